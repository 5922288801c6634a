name: reproduce-sp-qpso
paper:
  citation: Fatemeh, Loo, Kanagaraj, Ponnambalam, "A hybrid SP-QPSO algorithm with parameter free adaptive penalty
    method for constrained global optimization problems", J. Mod. Manuf. Syst. Technol., 2018
  table: published/sp-qpso.csv
  notes:
    - The paper gives 10000 as iterations in one table and as evaluations in another. We use the suite's 500000
      evaluations.
    - The suite's equalities hold where |h| ≤ 1e-4. The paper's figures below the optima of g03, g05, g11, g13 and g15
      fit a one-sided rule, h ≤ 0.01, which is our inference from them. The 'loose' problems have that rule, and Fig. 2
      shows them.
    - Its Table 4 quotes four other algorithms from earlier work. Of those we have only DECV.
  claims:
    - { algorithm: sp-qpso, against: qpso, only: cec2006/* }
    - { algorithm: sp-qpso, against: sp-uci, only: cec2006/* }
    - { algorithm: sp-qpso, against: qpso, only: loose/* }
    - { algorithm: sp-qpso, against: sp-uci, only: loose/* }
    - { algorithm: sp-qpso, against: jso, only: cec2006/* }
    - { algorithm: sp-qpso, against: l-srtde, only: cec2006/* }
  outputs:
    - name: Fig. 2
      show: curves
      caption: Convergence of the hybrid and its parents
      algorithms: &three [sp-qpso, qpso, sp-uci]
      only: [loose/g03, cec2006/g04, loose/g05, loose/g11, loose/g13, cec2006/g24]
      of: median
    - name: Table 3
      show: statistics
      caption: Under the suite's rule, |h| ≤ 1e-4
      algorithms: *three
      only: cec2006/*
      of: [best, median, worst, mean, sd]
    - name: Table 3 loose
      show: statistics
      caption: Under the rule h ≤ 0.01
      algorithms: *three
      only: loose/*
      of: [best, median, worst, mean, sd]
    - name: Table 4
      show: statistics
      caption: Against earlier work
      algorithms: [sp-qpso, decv, cvi-pso, aatm, tcell]
      only: cec2006/*
      of: [best, worst, mean, sd]
    - { name: Best designs, show: designs, algorithms: *three }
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
