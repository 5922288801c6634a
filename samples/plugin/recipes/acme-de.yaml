name: acme-de
description: Differential evolution with the plugin's mutation, Lévy flight, local search and constraint handler.
parameters: { size: 30 }
population: { size: $size }
constraints: acme-fewest-broken
steps:
  - use: vary
    with: [differential-mutation, binomial-crossover, acme-reset-mutation]
    bounds: midpoint
    accept: if-not-worse
  - use: when
    if: { use: chance, probability: 0.1 }
    steps:
      - { use: vary, with: [acme-levy-flight], accept: if-better }
      - { use: refine, search: acme-compass-search, budget: 20*D }
