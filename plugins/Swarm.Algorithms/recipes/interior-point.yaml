name: interior-point
description: A primal-dual interior-point method from the start point, restarted from random points until the budget is
  spent.
source: Nocedal, Wright, Numerical Optimization, 2006, chapter 19
notes:
  - Gradients are finite differences, and their evaluations count.
  - Integer variables change only at a restart.
population: { size: 1 }
start:
  - { use: refine, search: interior-point, of: position, budget: budget }
steps:
  - { use: vary, label: restart, with: [reinitialize] }
  - { use: refine, search: interior-point, of: position, budget: budget }
