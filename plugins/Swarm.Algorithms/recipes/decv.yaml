name: decv
description: Differential evolution for constraints, which turns from DE/rand/1 to DE/best/1 once enough are feasible.
source: Mezura-Montes, Miranda-Varela, Gómez-Ramón, Inf. Sci. 180(22), 2010
notes:
  - The steps and defaults are recalled, and not checked against the paper. They give the figures that Table 4 of the
    SP-QPSO paper quotes, among them its failure on g03.
  - Mirroring at the bounds is our choice.
  - Without constraints every point is feasible, so it is DE/best/1 throughout.
parameters: { size: 90, scale: 0.9, crossover: 1, switch: 0.1 }
population: { size: $size }
steps:
  - use: when
    if: { use: feasible, at-least: $switch }
    steps:
      - use: vary
        label: best/1
        with:
          - { use: differential-mutation, base: global-best, scale: $scale }
          - { use: binomial-crossover, rate: $crossover }
        bounds: reflect
        accept: if-not-worse
    else:
      - use: vary
        label: rand/1
        with:
          - { use: differential-mutation, scale: $scale }
          - { use: binomial-crossover, rate: $crossover }
        bounds: reflect
        accept: if-not-worse
