name: cso
description: The competitive swarm optimiser, in which the loser of each random pair learns from the winner.
source: Cheng, Jin, IEEE Trans. Cybern. 45(2), 2015
notes:
  - The defaults are those of Cheng's code below 500 variables. At 1000 it has a size of 500, and social is 0.1 or 0.15.
parameters: { size: 100, social: 0 }
population: { size: $size }
steps:
  - use: split
    by: duels
    groups:
      - []
      - - use: vary
          with:
            - use: velocity
              inertia-draw: per-coordinate
              pulls: [{ toward: opponent }, { toward: group-mean, weight: $social }]
          look: population
