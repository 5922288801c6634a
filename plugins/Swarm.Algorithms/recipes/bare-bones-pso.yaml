name: bare-bones-pso
description: A swarm without velocities, which samples each coordinate between the personal and the global best.
source: Kennedy, IEEE SIS 2003
notes:
  - The whole swarm moves before the bests are updated.
  - The paper has no bound rule; this one mirrors a coordinate at the bound.
parameters: { size: 20, leader: global-best }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: formula
        x: (p + g)/2 + abs(p - g) * normal
        where: { p: personal-best, g: $leader }
    bounds: reflect
