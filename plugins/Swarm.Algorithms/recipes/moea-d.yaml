name: moea-d
description: Splits several objectives into one problem for each member, and lets neighbours share their children.
source: Zhang, Li, IEEE Trans. Evol. Comput. 11(6), 2007
objectives: several
notes:
  - There is one member for each direction of the finest lattice with at most 'size' points, so 91 of 100 for three
    objectives.
  - Objectives are divided by their ranges in the population. The paper's first version, and pymoo, do not normalize.
  - With constraints, the smaller violation wins.
parameters:
  size: 100
  neighbours: 20
  local: 0.9
  normalize: true
  crossover-index: 20
  mutation: min(0.5, 1/D)
  mutation-index: 20
population: { size: $size }
steps:
  - use: decompose
    directions: $size
    neighbours: $neighbours
    local: $local
    normalize: $normalize
    with:
      - use: by-kind
        numbers:
          - { use: simulated-binary-crossover, probability: 1, index: $crossover-index }
          - { use: polynomial-mutation, rate: $mutation, index: $mutation-index }
