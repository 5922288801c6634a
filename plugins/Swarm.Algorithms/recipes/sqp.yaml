name: sqp
description: Sequential quadratic programming from the start point, restarted from random points until the budget is
  spent.
source: Powell, Lecture Notes in Math. 630, 1978
notes:
  - Gradients are finite differences, and their evaluations count.
  - Integer variables change only at a restart.
population: { size: 1 }
start:
  - { use: refine, search: sqp, of: position, budget: budget }
steps:
  - { use: vary, label: restart, with: [reinitialize] }
  - { use: refine, search: sqp, of: position, budget: budget }
