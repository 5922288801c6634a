name: es
description: The (μ/2, λ) evolution strategy, in which each member carries a step size for each coordinate.
source: Bäck, Schwefel, Evol. Comput. 1(1), 1993
notes:
  - Points are recombined discretely and step sizes by averaging, as the paper recommends. It has no rotation angles.
  - Step sizes start at, and never pass, a share of the range, as in pymoo.
  - The paper draws a child anew until it is inside the box. This one mirrors it at the bound.
parameters: { size: 15, offspring: 100, crossover: 0.5, step: 1/sqrt(D), parents: uniform, survive: comma }
population: { size: $size }
steps:
  - use: breed
    parents: $parents
    offspring: $offspring
    with:
      - use: formula
        x: if(uniform < $crossover, y, x)
        where: { y: mate }
      - { use: self-adaptive-mutation, step: $step, recombine: true }
    bounds: reflect
    survive: $survive
