name: nelder-mead
description: The adaptive Nelder-Mead simplex from the start point, restarted from random points until the budget is
  spent.
source: Nelder, Mead, Comput. J. 7(4), 1965; Gao, Han, Comput. Optim. Appl. 51, 2012
notes:
  - The papers have no bounds; trials are clamped to the box, and a collapsed simplex that gained is built anew.
  - Integer variables change only at a restart.
population: { size: 1 }
start:
  - { use: refine, search: nelder-mead, of: position, budget: budget }
steps:
  - { use: vary, label: restart, with: [reinitialize] }
  - { use: refine, search: nelder-mead, of: position, budget: budget }
