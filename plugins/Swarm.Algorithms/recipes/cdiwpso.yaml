name: cdiwpso
description: Global-best particle swarm with a chaotic, descending inertia weight.
source: Feng, Teng, Wang, Yao, ICICIC 2007
notes:
  - The inertia rule is that of the CIlib library, and c is from the PSO-ATPS paper. The authors' size, speed limit and
    bound rule are unknown, so they are those of pso.
  - It does not give the PSO-ATPS paper's figures. On the sphere those lie between the results of the two kinds of draw.
parameters: { size: 40, c: 2, w-max: 0.9, w-min: 0.4, limit: 0.5, draw: per-coordinate }
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    with:
      - use: velocity
        inertia: { use: chaotic, base: ($w-max - $w-min) * (1 - tau), amplitude: $w-min }
        pulls: [{ toward: personal-best, weight: $c, draw: $draw }, { toward: global-best, weight: $c, draw: $draw }]
        limit: $limit
