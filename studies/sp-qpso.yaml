name: reproduce-sp-qpso
paper:
  citation: Fatemeh, Loo, Kanagaraj, Ponnambalam, "A hybrid SP-QPSO algorithm with parameter free adaptive penalty method for constrained global optimization problems", J. Mod. Manuf. Syst. Technol., 2018
  table: published/sp-qpso.csv
  notes:
    - The paper gives 10000 as iterations in one table and as evaluations in another. We use the suite's 500000 evaluations.
    - Equalities hold within 1e-4, as the suite rules. The paper's figures below the optima of g03, g11, g13 and g15 fit a one-sided rule, h ≤ 0.01.
    - Its Table 4 quotes four other algorithms from earlier work.
  claims:
    - { algorithm: sp-qpso, against: qpso }
    - { algorithm: sp-qpso, against: sp-uci }
    - { algorithm: sp-qpso, against: jso }
    - { algorithm: sp-qpso, against: l-srtde }
algorithms:
  - sp-qpso
  - qpso
  - sp-uci
  - { use: decv, only: cec2006/*, runs: 30, budget: 240000 }
  - { use: jso, only: cec2006/* }
  - { use: l-srtde, only: cec2006/* }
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
  - { use: cec2006/g03, label: loose/g03, equalities: one-sided, tolerance: 0.01 }
  - { use: cec2006/g05, label: loose/g05, equalities: one-sided, tolerance: 0.01 }
  - { use: cec2006/g11, label: loose/g11, equalities: one-sided, tolerance: 0.01 }
  - { use: cec2006/g13, label: loose/g13, equalities: one-sided, tolerance: 0.01 }
  - { use: cec2006/g15, label: loose/g15, equalities: one-sided, tolerance: 0.01 }
runs: 25
budget: 500000
