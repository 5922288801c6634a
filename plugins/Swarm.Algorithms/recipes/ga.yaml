name: ga
description: A real-coded genetic algorithm with binary tournaments, simulated binary crossover and polynomial mutation.
source: Deb, Agrawal, Complex Syst. 9(2), 1995; Deb, Goyal, Comput. Sci. Inform. 26(4), 1996
notes:
  - The best of parents and children survive, and no child repeats a point, as in pymoo. In the papers the children
    replace their parents, which is survive set to comma.
parameters:
  size: 100
  crossover: 0.9
  crossover-index: 15
  mutation: min(0.5, 1/D)
  mutation-index: 20
  parents: { use: tournament, shuffled: true }
  survive: plus
population: { size: $size }
steps:
  - use: breed
    parents: $parents
    with:
      - { use: simulated-binary-crossover, probability: $crossover, index: $crossover-index }
      - { use: polynomial-mutation, rate: $mutation, index: $mutation-index }
    retries: 10
    survive: $survive
