name: sqppso-sono
description: A swarm split by an adaptive ratio into inertia-weight and social learners, with SQP as an adaptive local
  search.
source: Hong, Yu, Tao, Özcan, Woodward, Complex Intell. Syst., 2023
notes:
  - The worse group takes the inertia-weight move, as in Algorithm 1, which the published results follow. The text says
    the better; set order to best-first for that.
  - The random factors of the pulls are one number per particle, as in PSO-sono's code, not one per coordinate as in
    eqs. 5 and 7.
  - SQP uses forward differences, and central ones after a failed line search. All its evaluations count.
parameters:
  size: 100
  order: worst-first
  split: { use: adaptive-ratio, order: $order }  # eqs. 10 to 14
  search: sqp
  search-budget: 0.02 * budget
  polish: { use: adaptive-chance, probability: 0.1, after-failure: 0.01 }  # Algorithm 1, lines 15 to 22
population: { size: $size }
start:
  - { use: draw-velocities, to: 0.15 }
steps:
  - use: vary
    label: swarm
    with:
      - use: divide
        by: $split  # Algorithm 1, lines 7 to 12
        groups:
          - - use: velocity  # eqs. 5 and 2
              inertia: { use: linear, from: 0.9, to: 0.4 }
              pulls:
                - { toward: personal-best, weight: { use: linear, from: 2.5, to: 0.5 }, draw: per-member }
                - { toward: global-best, weight: { use: linear, from: 0.5, to: 2.5 }, draw: per-member }
          - - use: velocity  # eqs. 7 and 2
              inertia-draw: per-coordinate
              pulls:
                - { toward: better-member, draw: per-member }
                - { toward: group-mean, weight: 0.01 * D / N, draw: per-member }
    bounds: redraw-near
  - use: when
    if: $polish
    steps: [{ use: refine, search: $search, budget: $search-budget }]  # eqs. 15 to 17
