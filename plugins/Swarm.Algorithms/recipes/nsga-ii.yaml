name: nsga-ii
description: A genetic algorithm for several objectives that keeps the best fronts, and of the last the least crowded.
source: Deb, Pratap, Agarwal, Meyarivan, IEEE Trans. Evol. Comput. 6(2), 2002
objectives: several
notes:
  - A tournament goes to the lower front. With by-front set to false it goes to the member that dominates, as in pymoo.
  - As in pymoo, no child repeats a point. One that does is made again from the same parent.
  - Tournaments use the crowding distances among the survivors, not those from before the cut.
  - With prune, crowded points are dropped one by one, which spreads the front more evenly.
parameters:
  size: 100
  crossover: 0.9
  crossover-index: 15
  mutation: min(0.5, 1/D)
  mutation-index: 20
  prune: false
  by-front: true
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
