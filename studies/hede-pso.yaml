name: reproduce-hede-pso
paper:
  citation: Lin, Liu, Li, Hasanien, Shi, Complex Intell. Syst. 9(6), 2023
  test: signed-rank
  notes:
    - Our copy of the paper has lost every table, so this checks the counts in its text. Most of HeDE-PSO's defaults,
      the budget of 10000·D and the ablations' dimension of 30 are our assumptions.
    - JADE's size is lost too. 'jade' has its authors' 100 members, and 'jade-40' as many as HeDE-PSO.
    - We have no definition of its rivals DTT-PSO, FMPSO and DMSDL-PSO.
    - It sweeps three parameters on six functions, and finds its defaults best. The other values are lost, so these are
      ours. So is the choice of F26 in Fig. 4.
  claims:
    - { algorithm: hede-pso, against: blpso, only: cec2017/*, dimension: 10, published: 16 }
    - { algorithm: hede-pso, against: xpso, only: cec2017/*, dimension: 10, published: 23 }
    - { algorithm: hede-pso, against: phasor-pso, only: cec2017/*, dimension: 10, published: 27 }
    - { algorithm: hede-pso, against: apso-dee, only: cec2017/*, dimension: 10, published: 26 }
    - { algorithm: hede-pso, against: blpso, only: cec2017/*, dimension: 30, published: 20 }
    - { algorithm: hede-pso, against: xpso, only: cec2017/*, dimension: 30, published: 27 }
    - { algorithm: hede-pso, against: phasor-pso, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: apso-dee, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: honey-badger, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: salp, only: cec2017/*, dimension: 30, published: 28 }
    - { algorithm: hede-pso, against: archimedes, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: dwarf-mongoose, only: cec2017/*, dimension: 30, published: 25 }
    - { algorithm: hede-pso, against: jade, only: cec2017/*, dimension: 30, published: 16 }
    - { algorithm: hede-pso, against: jade-40, only: cec2017/*, dimension: 30 }
    - { algorithm: hede-pso, against: no-bfgs, only: cec2017/*, dimension: 30, published: 23 }
    - { algorithm: hede-pso, against: no-contest, only: cec2017/*, dimension: 30, published: 20 }
    - { algorithm: hede-pso, against: no-mutation, only: cec2017/*, dimension: 30, published: 25 }
    - { algorithm: hede-pso, against: rand-1-only, only: cec2017/*, dimension: 30, published: 24 }
    - { algorithm: hede-pso, against: p-best-only, only: cec2017/*, dimension: 30, published: 21 }
    - { algorithm: hede-pso, only: design/refrigeration, counts: successes, published: 30, of: 30 }
    - { algorithm: blpso-epsilon, only: design/refrigeration, counts: successes, published: 0, of: 30 }
    - { algorithm: xpso-epsilon, only: design/refrigeration, counts: successes, published: 5, of: 30 }
    - { algorithm: phasor-pso-epsilon, only: design/refrigeration, counts: successes, published: 0, of: 30 }
    - { algorithm: hede-pso, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: hede-pso, against: l-srtde, only: cec2017/*, dimension: 30 }
    - algorithm: hede-pso
      against: ["hede-pso[explorers=0.125]", "hede-pso[explorers=0.625]"]
      counts: best-means
      published: 4
      of: 6
    - { algorithm: hede-pso, against: ["hede-pso[p=0.1]", "hede-pso[p=0.3]"], counts: best-means }
    - algorithm: hede-pso
      against: ["hede-pso[search-budget=50*D]", "hede-pso[search-budget=200*D]"]
      counts: best-means
  outputs:
    - name: Fig. 2
      show: ranks
      caption: Mean ranks among swarms
      algorithms: &swarms [hede-pso, blpso, xpso, phasor-pso, apso-dee]
      only: cec2017/*
    - name: Fig. 3
      show: ranks
      caption: Mean ranks among other methods
      algorithms: &others [hede-pso, honey-badger, salp, archimedes, dwarf-mongoose, jade]
      dimension: 30
    - name: Fig. 4
      show: curves
      caption: Convergence of the swarms
      algorithms: *swarms
      only: [cec2017/f1, cec2017/f6, cec2017/f16, cec2017/f26]
      dimension: 30
      of: mean-log
    - name: Fig. 5
      show: curves
      caption: Convergence and diversity with each mutation
      algorithms: [hede-pso, no-mutation, rand-1-only, p-best-only]
      only: [cec2017/f1, cec2017/f17]
      dimension: 30
      of: [mean-log, diversity]
    - { name: Table 2, show: statistics, caption: Swarms, algorithms: *swarms, only: cec2017/*, dimension: 10 }
    - { name: Table 3, show: statistics, caption: Swarms, algorithms: *swarms, only: cec2017/*, dimension: 30 }
    - { name: Table 4, show: statistics, caption: Other methods, algorithms: *others, dimension: 30 }
    - name: Table 6
      show: statistics
      caption: Ablations
      algorithms: [hede-pso, no-bfgs, no-contest, no-mutation, rand-1-only, p-best-only]
      dimension: 30
    - name: Table 7
      show: statistics
      caption: The share of explorers
      algorithms: [hede-pso, "hede-pso[explorers=0.125]", "hede-pso[explorers=0.625]"]
      only: &six [cec2017/f1, cec2017/f7, cec2017/f11, cec2017/f17, cec2017/f21, cec2017/f27]
      dimension: 30
    - name: Table 8
      show: statistics
      caption: The share p
      algorithms: [hede-pso, "hede-pso[p=0.1]", "hede-pso[p=0.3]"]
      only: *six
      dimension: 30
    - name: Table 9
      show: statistics
      caption: BFGS's budget
      algorithms: [hede-pso, "hede-pso[search-budget=50*D]", "hede-pso[search-budget=200*D]"]
      only: *six
      dimension: 30
    - name: Table 10
      show: statistics
      caption: The refrigeration design
      algorithms: &designers [hede-pso, blpso-epsilon, xpso-epsilon, phasor-pso-epsilon, apso-dee-epsilon]
      only: design/refrigeration
      of: [mean, violation, feasible, successes]
    - { name: Best designs, show: designs, algorithms: *designers, only: design/refrigeration }
algorithms:
  - hede-pso
  - { use: blpso, only: cec2017/* }
  - { use: xpso, only: cec2017/* }
  - { use: phasor-pso, only: cec2017/* }
  - { use: apso-dee, only: cec2017/* }
  - { use: recipes/blpso-epsilon.yaml, only: design/refrigeration }
  - { use: recipes/xpso-epsilon.yaml, only: design/refrigeration }
  - { use: recipes/phasor-pso-epsilon.yaml, only: design/refrigeration }
  - { use: recipes/apso-dee-epsilon.yaml, only: design/refrigeration }
  - { use: honey-badger, dimension: 30 }
  - { use: salp, dimension: 30 }
  - { use: archimedes, dimension: 30 }
  - { use: dwarf-mongoose, dimension: 30 }
  - { use: jade, dimension: 30 }
  - { use: jade, label: jade-40, dimension: 30, parameters: { size: 40 } }
  - { use: hede-pso, label: no-bfgs, dimension: 30, parameters: { search-budget: 0 } }
  - { use: hede-pso, label: no-contest, dimension: 30, parameters: { learners: { use: by-index, first: 1 } } }
  - { use: recipes/hede-pso-no-mutation.yaml, label: no-mutation, dimension: 30 }
  - { use: hede-pso, label: rand-1-only, dimension: 30, parameters: { explorers: 1 } }
  - { use: hede-pso, label: p-best-only, dimension: 30, parameters: { explorers: 0 } }
  - { use: hede-pso, sweep: { explorers: [0.125, 0.625] }, only: *six, dimension: 30 }
  - { use: hede-pso, sweep: { p: [0.1, 0.3] }, only: *six, dimension: 30 }
  - { use: hede-pso, sweep: { search-budget: [50*D, 200*D] }, only: *six, dimension: 30 }
  - { use: jso, runs: 10, dimension: 30 }
  - { use: l-srtde, runs: 10, dimension: 30 }
problems:
  - { use: cec2017/*, dimension: [10, 30] }
  - { use: design/refrigeration, budget: 200000 }
runs: 30
budget: 10000*D
observe: [diversity]
