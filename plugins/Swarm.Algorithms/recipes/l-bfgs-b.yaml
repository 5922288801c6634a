name: l-bfgs-b
description: L-BFGS-B from the start point, restarted from random points until the budget is spent.
source: Byrd, Lu, Nocedal, Zhu, SIAM J. Sci. Comput. 16(5), 1995
notes:
  - Gradients are finite differences, and count. So the line search uses values alone, not Wolfe's test.
  - Integer variables change only at a restart.
population: { size: 1 }
steps:
  - { use: refine, search: l-bfgs-b, of: position, budget: budget }
  - { use: vary, label: restart, with: [reinitialize] }
