name: de-exponential
description: DE/rand/1/exp, with pagmo's bound rule.
population: { size: 50 }
steps:
  - { use: vary, with: [differential-mutation, exponential-crossover], bounds: redraw, accept: if-not-worse }
