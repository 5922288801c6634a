name: island-de
description: Differential evolution on islands in a ring, each of which sends its best member to the next now and then.
source: Izzo, Ruciński, Biscani, The generalized island model, 2012; Storn, Price, J. Global Optim. 11, 1997
notes:
  - The size is that of each island. They advance in step, so a seed repeats its run.
  - A migrant replaces the worst member if it is better.
parameters:
  size: 25
  islands: 4
  topology: ring
  every: 20
  migrants: 1
  scale: 0.5
  crossover: 0.9
  bounds: midpoint
steps:
  - use: islands
    algorithms: [{ use: de, parameters: { size: $size, scale: $scale, crossover: $crossover, bounds: $bounds } }]
    copies: $islands
    topology: $topology
    every: $every
    migrants: $migrants
