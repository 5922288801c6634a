name: sp-qpso
description: Shuffled complexes of quantum-behaved swarms, with an adaptive penalty for constraints.
source: Fatemeh, Loo, Kanagaraj, Ponnambalam, J. Mod. Manuf. Syst. Technol. 1(1), 2018
notes:
  - The paper gives an outline only. The check and the resampling are SP-UCI's; the inner steps, β and the CVT settings
    are our choice.
  - The penalty keeps Barbosa and Lemonge's floor max(f, ⟨f⟩), which the paper's eq. 6 lacks, and is refitted on each
    batch.
  - Equalities hold within 1e-4. The paper's figures point to a looser, one-sided rule.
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
