name: aco-r
description: Ant colony optimisation for real variables, which samples around the better points of an archive.
source: Socha, Dorigo, Eur. J. Oper. Res. 185(3), 2008
notes:
  - The population is the archive. At the paper's locality q = 1e-4 every ant samples around the best point; 0.1 spreads
    the search.
  - It samples along the axes. The paper's turning of the axes, for correlated variables, is left out.
  - The paper has no bound rule; this one mirrors a coordinate at the bound.
parameters: { size: 50, ants: 2, locality: 1e-4, spread: 0.85 }
population: { size: $size }
steps:
  - use: breed
    parents: { use: rank, width: $locality }
    offspring: $ants
    with: [{ use: formula, x: x + $spread * d * normal, where: { d: mean-distance } }]
    bounds: reflect
    survive: plus
