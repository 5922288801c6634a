name: pagmo-jde
description: The recipe jde with pagmo's bound rule, and its random first values of F and CR.
population: { size: 100 }
steps:
  - use: vary
    with:
      - { use: differential-mutation, scale: { use: self-adaptive, draw: { use: uniform, from: 0.1 } } }
      - { use: binomial-crossover, rate: self-adaptive }
    bounds: redraw
    accept: if-not-worse
