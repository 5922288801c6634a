name: pso
description: Global-best particle swarm with an inertia weight, at the constriction values.
source: Kennedy, Eberhart, IEEE ICNN 1995; Clerc, Kennedy, IEEE Trans. Evol. Comput. 6(1), 2002
notes:
  - The whole swarm moves before the bests are updated.
  - Clamping keeps the velocity, so a swarm can stick to a bound. With bounds set to absorb it does not.
parameters:
  size: 40
  inertia: 0.7298
  cognitive: 1.49618
  social: 1.49618
  limit: 0.5
  bounds: clamp
  draw: per-coordinate
population: { size: $size }
start:
  - { use: draw-velocities, to: $limit }
steps:
  - use: vary
    with:
      - use: velocity
        inertia: $inertia
        pulls:
          - { toward: personal-best, weight: $cognitive, draw: $draw }
          - { toward: global-best, weight: $social, draw: $draw }
        limit: $limit
    bounds: $bounds
