name: sp-qpso
description: Shuffled complexes of quantum-behaved swarms, with an adaptive penalty for constraints.
source: Fatemeh, Loo, Kanagaraj, Ponnambalam, J. Mod. Manuf. Syst. Technol. 1(1), 2018
notes:
  - The paper gives an outline only. The check and the resampling are SP-UCI's; the inner steps, β and the CVT settings
    are our choice.
  - α and β in eqs. 4 and 5 are taken as one number. Points outside the box are clamped.
  - The penalty keeps Barbosa and Lemonge's floor max(f, ⟨f⟩), which eq. 6 lacks. It is refitted on each batch by eq. 7,
    and stored points are scored again. Eq. 8, which lacks the absolute value, is not used.
  - The CVT start of step 2 fills the box, not the feasible space.
  - In steps 4 and 5 points are dealt to the complexes by rank, and each swarm starts again from its personal bests.
  - The result is the best feasible point ever evaluated, not the best by eq. 6.
  - Equalities hold as the problem says. The paper's figures fit h ≤ 0.01, which the cec2006 problems offer as their
    options equalities and tolerance.
  - Its size is that of one complex.
parameters:
  size: 100
  complexes: 2
  inner-steps: 10
  contraction: { use: linear, from: 1, to: 0.5 }
  initializer: cvt  # step 2 of the procedure
  constraints: adaptive-penalty  # eqs. 6 and 7
population: { size: $size * $complexes, initializer: $initializer }
constraints: $constraints
steps:
  - restore-dimensions  # step 3
  - use: split
    by: { use: shuffled-complexes, count: $complexes }  # steps 4 and 7
    each:
      - { use: copy, from: personal-best, into: position }  # step 5b
      - use: repeat  # step 5e
        times: $inner-steps
        steps:
          - { use: vary, with: [{ use: quantum-jump, contraction: $contraction }] }  # eqs. 2 to 5
      - resample-multinormal  # step 6
