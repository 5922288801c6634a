name: pso-dls
description: Small fixed sub-swarms whose particles follow their own leader or, by a chance that changes over the run,
  the mean of all leaders.
source: Ye, Feng, Fan, Appl. Soft Comput. 61, 2017
notes:
  - It follows a third party's variant without its additions, with the settings of the HTNPIO paper.
  - The velocity limit and the bound rule are fitted to that paper's Table 5. The variant has no limit and redraws, as
    Swarm 0.1.0 did; for that set limit to 1e9, first-speed to 0.5 and bounds to redraw.
  - The mean is followed with probability 1 − τ, as in the variant. The original may have τ.
parameters:
  size: 30
  sub-swarm: 3
  c: 1.49445
  communication: 1 - tau
  limit: 0.2
  first-speed: 0.2
  bounds: skip
population: { size: $size }
start:
  - { use: draw-velocities, to: $first-speed }
steps:
  - use: split
    by: { use: sub-swarms, size: $sub-swarm }
    shared-state: true
    each:
      - use: vary
        batch: 1
        with:
          - use: velocity
            inertia: { use: linear, from: 0.9, to: 0.4 }
            pulls:
              - { toward: personal-best, weight: $c }
              - weight: $c
                toward:
                  use: either
                  probability: $communication
                  first:
                    use: lagged
                    guide: { use: mean-of-leaders, of: personal-best, by: { use: sub-swarms, size: $sub-swarm } }
                  second: { use: group-best, of: personal-best }
            limit: $limit
        bounds: $bounds
