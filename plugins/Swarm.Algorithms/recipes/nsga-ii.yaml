name: nsga-ii
description: A genetic algorithm for several objectives that keeps the best fronts, and of the last the least crowded.
source: Deb, Pratap, Agarwal, Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002
objectives: several
notes:
  - As in pymoo, a tournament goes to the member that dominates, and no child repeats a point. With by-front it goes to
    the lower front, as in the paper and in pagmo.
  - A child that repeats a point is made again from the same parent. pymoo leaves a tenth of its children unmutated.
  - Tournaments use the crowding distances among the survivors, not those from before the cut.
  - With prune, crowded points are dropped one by one, which spreads the front more evenly.
parameters:
  size: 100
  crossover: 0.9
  crossover-index: 15
  mutation: min(0.5, 1/D)
  mutation-index: 20
  prune: false
  by-front: false
  parents: { use: crowded-tournament, shuffled: true, by-front: $by-front }
  offspring: N
  survive: { use: least-crowded, prune: $prune }
population: { size: $size }
steps:
  - use: breed
    label: breed
    parents: $parents
    offspring: $offspring
    with:
      - use: by-kind
        numbers:
          - { use: simulated-binary-crossover, probability: $crossover, index: $crossover-index }
          - { use: polynomial-mutation, rate: $mutation, index: $mutation-index }
    retries: 10
    survive: $survive
