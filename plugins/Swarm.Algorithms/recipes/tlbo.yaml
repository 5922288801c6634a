name: tlbo
description: Teaching-learning-based optimisation, in which members learn from the best one and then from each other.
source: Rao, Savsani, Vakharia, Comput.-Aided Des. 43(3), 2011
notes:
  - A teaching factor of 2 pulls toward the origin, so it favours an optimum there.
  - It follows the paper. The authors' code also mutates duplicates, with evaluations that it does not count.
parameters: { size: 50 }
population: { size: $size }
steps:
  - use: vary
    label: teacher
    with:
      - use: formula
        x: x + uniform * (best - factor * mean)
        where: { best: group-best, mean: group-mean, factor: { use: choice, of: [1, 2] } }
    accept: if-better
  - use: vary
    label: learner
    with: [{ use: formula, x: x + uniform * (y - x), where: { y: better-side } }]
    accept: if-better
    batch: 1
