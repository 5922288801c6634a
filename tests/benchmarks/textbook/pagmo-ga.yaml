name: pagmo-ga
description: The recipe ga with pagmo's mutation, whose step is a share of the way to the bound and not of the range.
population: { size: 100 }
steps:
  - use: breed
    parents: tournament
    with:
      - simulated-binary-crossover
      - use: formula
        x: if(uniform < 0.1, x + (1 - uniform^(1 / 21)) * (if(uniform < 0.5, lower, upper) - x), x)
