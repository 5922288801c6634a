name: slpso
description: Social-learning swarm, in which each particle copies coordinates from better ones and drifts to the mean.
source: Cheng, Jin, Inf. Sci. 291, 2015
notes:
  - Above 100 variables, a particle that does not learn in a generation is not evaluated again; the authors' code spends
    an evaluation on it.
parameters: { size: 100 + floor(D/10), social: 0.01 * D / 100 }
population: { size: $size }
steps:
  - use: split
    by: { use: by-learning-chance, exponent: 0.5 * ln(ceil(D/100)) }
    groups:
      - - use: vary
          look: population
          with:
            - use: velocity
              inertia-draw: per-coordinate
              pulls: [{ toward: better-member }, { toward: group-mean, weight: $social }]
      - []
