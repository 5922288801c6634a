name: reproduce-sqppso-sono
paper:
  citation: Hong, Yu, Tao, Özcan, Woodward, "A sequential quadratic programming based strategy for particle swarm
    optimization on single-objective numerical optimization", Complex Intell. Syst., 2023
  table: published/sqppso-sono.csv
  cells: published/sqppso-sono-cells.csv
  test: signed-rank
  notes:
    - The worse group takes the inertia-weight move, as in the paper's Algorithm 1 and against its text. Every variant
      here keeps that.
    - SQP's first Hessian is fitted to CEC2017's F13 in Table 5, so that row is no independent check.
    - Its places are among seven algorithms and ours among six, since we have no definition of TCSPSO.
    - Tables SF-1 to SF-10 are in a supplement that we lack, so they show our figures alone. Our copy does not name the
      functions of Fig. 3.
  claims:
    - algorithm: sqppso-sono
      against: &rivals [pso-sono, epso, pyramid-pso, mpso, hclpso]
      only: cec2013/*
      dimension: 10
      counts: best-means
      published: 4
    - { algorithm: sqppso-sono, against: *rivals, only: cec2013/*, dimension: 30, counts: best-means, published: 7 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2013/*, dimension: 50, counts: best-means, published: 7 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2014/*, dimension: 10, counts: best-means, published: 6 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2014/*, dimension: 30, counts: best-means, published: 9 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2014/*, dimension: 50, counts: best-means, published: 9 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 10, counts: best-means, published: 9 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 30, counts: best-means, published: 11 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 50, counts: best-means, published: 10 }
    - { algorithm: sqppso-sono, against: *rivals, only: cec2017/*, dimension: 100, counts: best-means, published: 11 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.3, dimension: 30, counts: best-means, published: 59 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.5, dimension: 30, counts: best-means, published: 65 }
    - { algorithm: sqppso-sono, against: sqppso-sono-ratio-0.7, dimension: 30, counts: best-means, published: 69 }
    - { algorithm: sqppso-sono, against: sqppso-sono-interior-point, dimension: 30, counts: best-means, published: 57 }
    - { algorithm: sqppso-sono, against: sqppso-sono-cma-es, dimension: 30, counts: best-means, published: 50 }
    - { algorithm: sqppso-sono, against: sqppso-sono-no-nras, dimension: 30 }
    - { algorithm: sqppso-sono, against: sqppso-sono-no-sqp, dimension: 30 }
    - { algorithm: sqppso-sono, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: sqppso-sono, against: l-srtde, only: cec2017/*, dimension: 30 }
  outputs:
    - name: Fig. 2
      show: radar
      caption: Ranks at D = 50
      algorithms: &all [sqppso-sono, pso-sono, epso, pyramid-pso, mpso, hclpso]
      dimension: 50
      of: [mean, best]
    - name: Fig. 3
      show: leaders
      caption: Where the best point came from
      run:
        algorithms: [sqppso-sono]
        problems: [{ use: cec2017/*, dimension: 30 }]
        budget: 10000*D
    - name: Fig. 4
      show: snapshots
      caption: The swarm on CEC2017's F4
      generations: [0, 10, 20, 30]
      run:
        algorithms: &ablations
          - sqppso-sono
          - { use: sqppso-sono, label: no-nras, parameters: { split: { use: success-ratio, order: worst-first } } }
          - { use: sqppso-sono, label: no-sqp, parameters: { search-budget: 0 } }
        problems: [{ use: cec2017/f4, dimension: 2 }]
        budget: 10000*D
    - name: Fig. 5
      show: snapshots
      caption: The swarm on CEC2017's F8
      generations: [0, 10, 20, 30]
      run:
        algorithms: *ablations
        problems: [{ use: cec2017/f8, dimension: 2 }]
        budget: 10000*D
    - name: Fig. 6
      show: snapshots
      caption: The swarm on CEC2017's F26
      generations: [0, 10, 20, 30]
      run:
        algorithms: *ablations
        problems: [{ use: cec2017/f26, dimension: 2 }]
        budget: 10000*D
    - name: Fig. 7
      show: curves
      caption: F1 to F15 at D = 100
      algorithms: *all
      only: ["cec2017/f?", cec2017/f10, cec2017/f11, cec2017/f12, cec2017/f13, cec2017/f14, cec2017/f15]
      dimension: 100
    - name: Fig. 8
      show: curves
      caption: F16 to F30 at D = 100
      algorithms: *all
      only: [cec2017/f16, cec2017/f17, cec2017/f18, cec2017/f19, "cec2017/f2?", cec2017/f30]
      dimension: 100
    - { name: Table 2, show: places, caption: Places on CEC2013, algorithms: *all, only: cec2013/* }
    - { name: Table 3, show: places, caption: Places on CEC2014, algorithms: *all, only: cec2014/* }
    - { name: Table 4, show: places, caption: Places on CEC2017, algorithms: *all, only: cec2017/* }
    - name: Table 5
      show: statistics
      caption: Without the adaptive ratio, and without SQP
      algorithms: [sqppso-sono, sqppso-sono-no-nras, sqppso-sono-no-sqp]
      dimension: 30
    - name: Table 6
      show: statistics
      caption: Fixed ratios
      algorithms: [sqppso-sono, sqppso-sono-ratio-0.3, sqppso-sono-ratio-0.5, sqppso-sono-ratio-0.7]
      dimension: 30
    - name: Table 7
      show: statistics
      caption: Other local searches
      algorithms: [sqppso-sono, sqppso-sono-interior-point, sqppso-sono-cma-es]
      dimension: 30
    - name: Table 8
      show: timing
      caption: Time on CEC2017's F18
      run:
        algorithms: [sqppso-sono]
        problems: [{ use: cec2017/f18, dimension: [10, 30, 50, 100] }]
        budget: 200000
    - name: Table 9
      show: timing
      caption: Time against the rivals
      run:
        algorithms:
          - sqppso-sono
          - { use: sqppso-sono, label: no-nras, parameters: { split: { use: success-ratio, order: worst-first } } }
          - { use: sqppso-sono, label: no-sqp, parameters: { search-budget: 0 } }
          - pso-sono
          - epso
          - pyramid-pso
          - mpso
          - hclpso
        problems: [{ use: cec2017/f18, dimension: 30 }]
        budget: 200000
    - name: Table SF-1
      show: statistics
      algorithms: *all
      only: cec2013/*
      dimension: 10
      of: &sf [best, median, mean, sd, rank]
    - { name: Table SF-2, show: statistics, algorithms: *all, only: cec2013/*, dimension: 30, of: *sf }
    - { name: Table SF-3, show: statistics, algorithms: *all, only: cec2013/*, dimension: 50, of: *sf }
    - { name: Table SF-4, show: statistics, algorithms: *all, only: cec2014/*, dimension: 10, of: *sf }
    - { name: Table SF-5, show: statistics, algorithms: *all, only: cec2014/*, dimension: 30, of: *sf }
    - { name: Table SF-6, show: statistics, algorithms: *all, only: cec2014/*, dimension: 50, of: *sf }
    - { name: Table SF-7, show: statistics, algorithms: *all, only: cec2017/*, dimension: 10, of: *sf }
    - { name: Table SF-8, show: statistics, algorithms: *all, only: cec2017/*, dimension: 30, of: *sf }
    - { name: Table SF-9, show: statistics, algorithms: *all, only: cec2017/*, dimension: 50, of: *sf }
    - { name: Table SF-10, show: statistics, algorithms: *all, only: cec2017/*, dimension: 100, of: *sf }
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
