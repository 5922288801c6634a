name: sp-qpso
description: The experiment of the SP-QPSO paper on ten problems of CEC 2006, against the two algorithms that it
  combines.
algorithms: [sp-qpso, qpso, sp-uci]
# Equalities hold to the suite's 1e-4. Most of the paper's bests lie below the optima under that rule, and cannot be
# reached.
problems:
  - cec2006/g03
  - cec2006/g04
  - cec2006/g05
  - cec2006/g06
  - cec2006/g08
  - cec2006/g09
  - cec2006/g11
  - cec2006/g13
  - cec2006/g15
  - cec2006/g24
runs: 25
# The suite's budget. The paper gives 10000, once as iterations and once as evaluations.
budget: 500000
