name: abc
description: The artificial bee colony, which tries one coordinate at a time, more often at the better points.
source: Karaboga, Basturk, J. Global Optim. 39(3), 2007
notes:
  - The size is the number of food sources, which is half the colony.
  - Onlookers choose by roulette on 1/(1 + f), so the search changes if a constant is added to the objective.
  - A candidate is compared by its value, not by 1/(1 + f), which cannot tell values below 1e-16 apart.
parameters:
  size: 25
  limit: $size * D
  search: [donor-step, { use: binomial-crossover, rate: 0 }]
population: { size: $size }
steps:
  - { use: vary, label: employed, with: $search, accept: if-better, batch: 1 }
  - use: with-chosen
    by: { use: roulette, weight: inverse }
    steps: [{ use: vary, label: onlookers, with: $search, accept: if-better, look: population }]
  - use: split
    by: { use: most-rejected, limit: $limit }
    groups: [[{ use: vary, label: scout, with: [reinitialize] }], []]
