name: nsga-iii
description: A genetic algorithm for three objectives or more that spreads its front along reference directions.
source: Deb, Jain, IEEE Trans. Evol. Comput. 18(4), 2014
extends: nsga-ii
notes:
  - The directions are the finest lattice with at most 'size' points, so 91 for three objectives and 91 to 104 members.
  - Extreme points are sought on objectives divided by the last intercepts, so that units do not matter.
parameters:
  crossover: 1
  crossover-index: 30
  parents: { use: less-violating, shuffled: true }
  survive: { use: reference-directions, directions: $size }
