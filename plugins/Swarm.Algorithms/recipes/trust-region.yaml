name: trust-region
description: A trust region on a quadratic model, from the start point and then from random points.
source: After Powell, The NEWUOA software, 2006, and The BOBYQA algorithm, 2009
notes:
  - It solves the interpolation afresh at each step, which is simpler and dearer than Powell's updates.
  - Integer variables change only at a restart.
population: { size: 1 }
steps:
  - { use: refine, search: trust-region, of: position, budget: budget }
  - { use: vary, label: restart, with: [reinitialize] }
