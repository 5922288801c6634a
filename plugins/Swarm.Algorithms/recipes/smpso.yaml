name: smpso
description: A particle swarm for several objectives with a limited speed, led by an archive of undominated points.
source: Nebro, Durillo, García-Nieto, Coello, Luna, Alba, IEEE MCDM 2009
objectives: several
notes:
  - The archive is the result. It takes in a whole generation, and then drops its most crowded points one by one.
  - A fixed sixth of the particles is mutated, but choices are mutated in all.
  - Choices and permutations have no velocity. They are crossed with the leader's.
parameters: { size: 100, inertia: 0.1, mutation: "min(0.5, 1/D)", mutation-index: 20 }
shared:
  leader: { use: front-archive, capacity: $size }
  c1: { use: uniform, from: 1.5, to: 2.5 }
  c2: { use: uniform, from: 1.5, to: 2.5 }
  chi: { use: constriction, of: [$c1, $c2] }
  sixth: { use: by-index, shares: [1, 5], rounding: up }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: by-kind
        numbers:
          - use: velocity
            inertia: { use: product, of: [$chi, $inertia] }
            pulls:
              - { toward: undominated-best, weight: { use: product, of: [$chi, $c1] }, draw: per-member }
              - { toward: $leader, weight: { use: product, of: [$chi, $c2] }, draw: per-member }
            limit: 0.5
          - { use: repair, bounds: rebound }
          - use: divide
            by: $sixth
            groups: [[{ use: polynomial-mutation, rate: $mutation, index: $mutation-index }], []]
        choices: [{ use: uniform-crossover, mate: $leader }, discrete-mutation]
        permutations:
          - { use: order-crossover, mate: $leader }
          - use: divide
            by: $sixth
            groups: [[{ use: one-of, with: [inversion-mutation, swap-mutation, insertion-mutation] }], []]
