name: random-inertia
description: A swarm with the inertia of PSO-ATPS, but a uniform number for its logistic map, for that paper's Fig. 2.
population: { size: 100 }
steps:
  - use: vary
    with:
      - use: velocity
        inertia: { use: uniform, from: 0.3 * (1 - tau), to: 0.3 * (1 - tau) + 0.6, per: generation }
        pulls: [{ toward: global-best, weight: 1.49618 }, { toward: personal-best, weight: 1.49618 }]
