name: firefly
description: The firefly algorithm, in which each member moves toward every better one, the more the nearer it is.
source: Yang, Nature-Inspired Metaheuristic Algorithms, 2nd ed., 2010
notes:
  - It follows Yang's MATLAB code, with its floor under the attraction, its dwindling noise, and one evaluation for
    each member after all its moves. The best member stays, and is evaluated again.
  - Distances are measured to where the other member was. The code measures to where it has moved, but moves toward
    where it was.
  - Fading is in the variables' own units, so in a wide box the attraction is at its floor until members are close.
parameters: { size: 20, noise: 0.5, floor: 0.2, fading: 1 }
population: { size: $size }
steps:
  - use: vary
    with: [{ use: attraction, far: $floor, fading: $fading, noise: $noise * (1e-4 / 0.9)^tau }]
