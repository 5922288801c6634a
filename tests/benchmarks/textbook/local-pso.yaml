name: local-pso
description: A local swarm with pagmo's bound rule. In pagmo's grid no one informs itself.
parameters: { leader: { use: grid-best, self: false } }
population: { size: 25 }
start: [{ use: draw-velocities, to: 0.5 }]
steps:
  - use: vary
    with:
      - use: velocity
        inertia: 0.7298
        pulls: [{ toward: personal-best, weight: 1.49618 }, { toward: $leader, weight: 1.49618 }]
        limit: 0.5
    bounds: absorb
