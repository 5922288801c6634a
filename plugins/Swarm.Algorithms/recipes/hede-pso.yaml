name: hede-pso
description: Two differential mutations improve the personal bests, particles follow their own, and BFGS polishes the
  result.
source: Lin, Liu, Li, Hasanien, Shi, Complex Intell. Syst. 9(6), 2023
notes:
  - The paper's text gives 15 explorers, p = 0.2 and 100·D evaluations for BFGS. Our copy lacks its tables, so the other
    defaults are ours, and only the refrigeration design can check them.
  - F and CR in eqs. 7, 10 and 11 adapt as in JADE. The paper describes no adaptation.
  - Eq. 10 is read with p_b − y, where a plus is printed. The first 15 members take it, as it says; the section on
    parameters gives them eq. 11.
  - The velocity limit and the clamp of eq. 14 are ours. Its contest compares personal bests, where step 5 says fitness.
  - In steps 8 and 9 BFGS gets at most a tenth of the budget, and what it leaves goes back to the swarm.
  - The power in eq. 15 is 1. In eq. 18 ε falls with t/T_c, where the constant T_λ/T_c = 0.95 is printed.
  - Members move in batches, not one by one.
parameters:
  size: 40
  explorers: 0.375
  p: 0.2
  learners: by-contest
  search: bfgs
  search-budget: min(100*D, budget/10)
  constraints: epsilon  # eqs. 15 to 18
shared:
  scale: { use: success-history, distribution: cauchy }
  archive: { use: archive, evict: worst }
population: { size: $size }
constraints: $constraints
start:
  - { use: draw-velocities, to: 0.2 }
steps:
  - use: vary
    label: differential mutation
    from: personal-best
    with:
      - use: divide
        by: { use: by-index, first: $explorers }
        groups:
          - - { use: differential-mutation, scale: $scale, differences: [{ from: $archive }] }  # eq. 10
          - - use: differential-mutation  # eq. 11
              scale: $scale
              base: current
              differences: [{ to: { use: p-best, share: $p }, from: current }, { from: $archive }]
      - { use: binomial-crossover, rate: { use: success-history, distribution: normal, mean: arithmetic } }  # eq. 7
    bounds: midpoint  # eqs. 12 and 13
    accept: if-better  # eq. 8, but a tie keeps the old one, as the text says
  - use: split
    label: accompanying learning
    by: $learners  # the condition on eq. 14
    groups:
      - - use: vary
          with:
            - use: velocity  # eq. 14
              inertia: { use: linear, from: 0.9, to: 0.4 }
              pulls: [{ toward: personal-best, weight: 1.49445 }]
              limit: 0.2
      - []
  - use: when
    if: { use: all-of, conditions: [unconstrained, { use: budget-left, at-most: $search-budget, once: true }] }
    steps: [{ use: refine, search: $search, budget: $search-budget }]  # Algorithm 1
