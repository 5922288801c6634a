name: clpso
description: Comprehensive-learning swarm, in which each particle follows an exemplar pieced together from many personal
  bests.
source: Liang, Qin, Suganthan, Baskar, IEEE Trans. Evol. Comput. 10(3), 2006
notes:
  - "The defaults follow the authors' code. Their paper has w-end: 0.4, gap: 7, ages-by: failures-in-a-row and chance: {
    use: graded, from: 0.05, to: 0.5, curvature: 10 }."
  - The authors use 10 particles at D = 10 and 40 at D = 30; the line between is ours.
  - Particles outside the box cost nothing, so the run can outlast its planned generations. The inertia then stays at
    its last value.
parameters:
  size: min(40, max(10, 1.5*D - 5))
  c: 1.49445
  w-end: 0.2
  gap: 5
  ages-by: failures
  chance: { use: graded, from: 0, to: 0.5, curvature: 5 }
  limit: 0.2
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    batch: 1
    with:
      - use: velocity
        inertia: 0.9 + ($w-end - 0.9) * min(1, t*N/budget)
        pulls: [{ toward: { use: exemplar, chance: $chance, gap: $gap, ages-by: $ages-by }, weight: $c }]
        limit: $limit
    bounds: skip
