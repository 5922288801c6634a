name: mixed-search
description: For binaries, choices and permutations, with or without real variables. It solves a linear model of the
  problem, and then runs an iterated local search with restarts.
source: Our own combination of iterated local search (Lourenço, Martin, Stützle, Handbook of Metaheuristics, 2003) and
  branch and bound (Dakin, Comput. J. 8(3), 1965)
notes:
  - It restarts from a random point after 'patience' hops without a gain.
  - The search 'refit' fits any real variables again after each hop.
parameters: { patience: 50 + 2*D, refit: sqp }
shared:
  model: { use: linear-model, search: $refit }
  descent: { use: neighbourhood-descent, search: $refit }
population: { size: 1 }
start:
  - { use: refine, label: linear model, search: $model, of: position, budget: 0.3 * budget }
  - { use: refine, label: first descent, search: $descent, of: position, budget: budget }
steps:
  - use: hop
    label: hop
    with:
      - use: one-of
        times: { use: uniform, from: 1, to: 5 }
        with:
          - { use: discrete-mutation, always: true }
          - exchange-mutation
          - swap-mutation
          - displacement-mutation
          - { use: by-kind, numbers: [{ use: polynomial-mutation, index: 2 }], choices: [], permutations: [] }
    search: $descent
  - use: when
    if: { use: stagnation, generations: $patience }
    steps:
      - use: when
        if: same-best
        steps: [{ use: finish, because: restarts kept finding the same best }]
      - { use: hop, label: restart, with: [reinitialize], search: $model, budget: 0.05 * budget, accept: always }
      - { use: copy, from: position, into: personal-best }
