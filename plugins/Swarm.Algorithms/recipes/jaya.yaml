name: jaya
description: Jaya, in which each member moves toward the best and away from the worst.
source: Rao, Int. J. Ind. Eng. Comput. 7(1), 2016
notes:
  - The absolute values are the paper's. They make the search depend on the origin, and hinder it where the optimum has
    negative coordinates.
  - Each member draws its own random factors. In the paper's worked example all members share them.
parameters: { size: 25 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: formula
        x: x + uniform * (best - abs(x)) - uniform * (worst - abs(x))
        where: { best: group-best, worst: group-worst }
    accept: if-better
