name: mpa
description: Marine predators algorithm. Brownian and then Lévy walks in three phases, each followed by a random jump or
  a difference of two members.
source: Faramarzi, Heidarinejad, Mirjalili, Gandomi, Expert Syst. Appl. 152, 2020
notes:
  - It follows the authors' code. A generation costs 2N evaluations, so at an equal number of generations it needs twice
    the budget of most rivals.
  - The two members of a difference are drawn afresh for each member and differ from it. The code reads them from two
    permutations.
  - Its steps shrink near the origin, so results change when a problem is shifted.
parameters: { size: 25, p: 0.5, fads: 0.2, decay: (1 - tau)^(2 * tau) }
population: { size: $size }
steps:
  - use: vary
    label: walk
    with:
      - use: divide
        by: { use: by-stage, until: [1/3, 2/3] }
        groups:
          - - { use: random-walk, weight: $p }
          - - use: divide
              by: { use: by-index, first: 0.5, rounding: down }
              groups:
                - - { use: random-walk, weight: $p, steps: levy, scale: 0.05 }
                - - { use: random-walk, base: global-best, toward: current, weight: -$p * $decay, draw: none }
          - - use: random-walk
              base: global-best
              toward: current
              weight: -$p * $decay
              draw: none
              steps: levy
              scale: 0.05
    accept: if-not-worse
  - use: when
    if: { use: chance, probability: $fads }
    steps:
      - { use: vary, with: [{ use: box-jump, scale: $decay, probability: $fads }], accept: if-not-worse }
    else:
      - use: vary
        with: [{ use: differential-mutation, base: current, scale: { use: uniform, from: $fads, per: generation } }]
        accept: if-not-worse
