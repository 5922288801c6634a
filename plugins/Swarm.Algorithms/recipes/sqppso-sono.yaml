name: sqppso-sono
description: A swarm split by an adaptive ratio into inertia-weight and social learners, with SQP as an adaptive local
  search.
source: Hong, Yu, Tao, Özcan, Woodward, Complex Intell. Syst., 2023
notes:
  - The worse group takes the inertia-weight move, as in Algorithm 1, which the published results follow. The text says
    the better; set order to best-first for that.
  - Eq. 5 gives no c₁ or c₂. Their schedules, the first velocities and the bound rule are those of PSO-sono's code.
  - The random factors of eqs. 5 and 7 are one number per particle, as in that code, and not one per coordinate.
  - The learning probability of eqs. 6 and 8 is left out. It is 1 up to D = 100.
  - The quality share of eq. 10 is ½ unless both values are positive.
  - The ratio of eqs. 13 and 14 is renewed every N/2 generations, as in Algorithm 1. The text says every generation.
  - SQP (eq. 17) starts from the identity as its Hessian, and does not rescale it. The paper is silent on this, and the
    choice is fitted to CEC2017's F13 in its Table 5. Set search to sqp for the scaled start of Swarm 0.1.0.
  - The cap of 2% of the budget on one search is ours. SQP takes forward differences, and central ones after a failed
    line search. All its evaluations count.
  - In line 19 of Algorithm 1, SQP's point replaces the personal best, and the particle stays where it is.
parameters:
  size: 100
  order: worst-first
  split: { use: adaptive-ratio, order: $order }  # eqs. 10 to 14
  search: { use: sqp, hessian: identity }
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
