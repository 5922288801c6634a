name: reproduce-sqppso-sono
paper:
  citation: Hong, Yu, Tao, Özcan, Woodward, "A sequential quadratic programming based strategy for particle swarm optimization on single-objective numerical optimization", Complex Intell. Syst., 2023
  table: published/sqppso-sono.csv
  notes:
    - The worse group takes the inertia-weight move, as in the paper's Algorithm 1 and against its text. Every variant here keeps that.
    - The rivals' figures are in a supplement that we lack, so the paper's counts of best means stand in for them. It has a sixth rival, TCSPSO, for which we found no definition.
    - The paper also counts ranks at D = 50, and at 100 on CEC2017. Those are left out; add them to the dimensions below.
  claims:
    - { algorithm: sqppso-sono, against: &rivals [pso-sono, epso, pyramid-pso, mpso, hclpso], only: cec2013/*, dimension: 10, counts: best-means, published: 4 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2013/*, dimension: 30, counts: best-means, published: 7 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2014/*, dimension: 10, counts: best-means, published: 6 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2014/*, dimension: 30, counts: best-means, published: 9 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 10, counts: best-means, published: 9 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 30, counts: best-means, published: 11 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.3, dimension: 30, counts: best-means, published: 59 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.5, dimension: 30, counts: best-means, published: 65 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.7, dimension: 30, counts: best-means, published: 69 }
    - { algorithm: sqppso-sono, against: sqppso-sono-interior-point, dimension: 30, counts: best-means, published: 57 }
    - { algorithm: sqppso-sono, against: sqppso-sono-cma-es, dimension: 30, counts: best-means, published: 50 }
    - { algorithm: sqppso-sono, against: sqppso-sono-no-nras, dimension: 30 }
    - { algorithm: sqppso-sono, against: sqppso-sono-no-sqp, dimension: 30 }
    - { algorithm: sqppso-sono, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: sqppso-sono, against: l-srtde, only: cec2017/*, dimension: 30 }
algorithms:
  - sqppso-sono
  - use: sqppso-sono
    label: sqppso-sono-no-nras
    dimension: 30
    parameters: { split: { use: success-ratio, order: worst-first } }
  - use: sqppso-sono
    label: sqppso-sono-no-sqp
    dimension: 30
    parameters: { search-budget: 0 }
  - use: sqppso-sono
    label: sqppso-sono-ratio-0.3
    dimension: 30
    parameters: { split: { use: by-rank, first: 0.3, order: worst-first } }
  - use: sqppso-sono
    label: sqppso-sono-ratio-0.5
    dimension: 30
    parameters: { split: { use: by-rank, first: 0.5, order: worst-first } }
  - use: sqppso-sono
    label: sqppso-sono-ratio-0.7
    dimension: 30
    parameters: { split: { use: by-rank, first: 0.7, order: worst-first } }
  - use: sqppso-sono
    label: sqppso-sono-interior-point
    dimension: 30
    parameters: { search: interior-point }
  - use: sqppso-sono
    label: sqppso-sono-cma-es
    dimension: 30
    parameters: { search: cma-es }
  - pso-sono
  - epso
  - pyramid-pso
  - mpso
  - hclpso
  - { use: jso, runs: 10, only: cec2017/*, dimension: 30 }
  - { use: l-srtde, runs: 10, only: cec2017/*, dimension: 30 }
problems:
  - { use: cec2013/*, dimension: [10, 30, 50] }
  - { use: cec2014/*, dimension: [10, 30, 50] }
  - { use: cec2017/*, dimension: [10, 30, 50, 100] }
  - { use: cec2017/f2, dimension: [10, 30, 50, 100] }
runs: 50
budget: 10000*D
