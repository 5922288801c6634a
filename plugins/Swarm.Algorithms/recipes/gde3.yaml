name: gde3
description: Differential evolution for several objectives, DE/rand/1/bin, pruned by fronts and crowding.
source: Kukkonen, Lampinen, IEEE CEC 2005
objectives: several
notes:
  - The low crossover rate suits separable problems. Try 0.9 where variables interact.
parameters: { size: 100, scale: 0.5, crossover: 0.1, bounds: clamp }
population: { size: $size }
steps:
  - use: challenge
    with:
      - use: by-kind
        numbers:
          - { use: differential-mutation, scale: $scale }
          - { use: binomial-crossover, rate: $crossover }
    bounds: $bounds
