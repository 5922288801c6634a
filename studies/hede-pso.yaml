name: reproduce-hede-pso
paper:
  citation: Lin, Liu, Li, Hasanien, Shi, Complex Intell. Syst. 9(6), 2023
  notes:
    - Our copy of the paper has lost every table, so this checks the counts in its text. Most of HeDE-PSO's defaults, the budget of 10000·D and the ablations' dimension of 30 are our assumptions.
    - The paper counts wins by the signed-rank test on 30 runs. We use the rank-sum test. Rivals other than JADE have 10 runs, which finds fewer wins.
    - We found no definition of its rivals DTT-PSO, FMPSO, DMSDL-PSO and APSO-DEE.
    - It sweeps three parameters on six functions, and finds its defaults best. The other values are lost, so these are ours.
  claims:
    - { algorithm: hede-pso, against: blpso, only: cec2017/*, dimension: 10, published: 16 }
    - { algorithm: hede-pso, against: xpso, only: cec2017/*, dimension: 10, published: 23 }
    - { algorithm: hede-pso, against: phasor-pso, only: cec2017/*, dimension: 10, published: 27 }
    - { algorithm: hede-pso, against: blpso, only: cec2017/*, dimension: 30, published: 20 }
    - { algorithm: hede-pso, against: xpso, only: cec2017/*, dimension: 30, published: 27 }
    - { algorithm: hede-pso, against: phasor-pso, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: honey-badger, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: salp, only: cec2017/*, dimension: 30, published: 28 }
    - { algorithm: hede-pso, against: archimedes, only: cec2017/*, dimension: 30, published: 29 }
    - { algorithm: hede-pso, against: dwarf-mongoose, only: cec2017/*, dimension: 30, published: 25 }
    - { algorithm: hede-pso, against: jade, only: cec2017/*, dimension: 30, published: 16 }
    - { algorithm: hede-pso, against: no-bfgs, only: cec2017/*, dimension: 30, published: 23 }
    - { algorithm: hede-pso, against: no-contest, only: cec2017/*, dimension: 30, published: 20 }
    - { algorithm: hede-pso, against: no-mutation, only: cec2017/*, dimension: 30, published: 25 }
    - { algorithm: hede-pso, against: rand-1-only, only: cec2017/*, dimension: 30, published: 24 }
    - { algorithm: hede-pso, against: p-best-only, only: cec2017/*, dimension: 30, published: 21 }
    - { algorithm: hede-pso, only: design/refrigeration, counts: successes, published: 30, of: 30 }
    - { algorithm: blpso-epsilon, only: design/refrigeration, counts: successes, published: 0, of: 30 }
    - { algorithm: xpso-epsilon, only: design/refrigeration, counts: successes, published: 5, of: 30 }
    - { algorithm: phasor-pso-epsilon, only: design/refrigeration, counts: successes, published: 0, of: 30 }
    - { algorithm: hede-pso, against: ["hede-pso[explorers=0.125]", "hede-pso[explorers=0.625]"], counts: best-means, published: 4, of: 6 }
    - { algorithm: hede-pso, against: ["hede-pso[p=0.1]", "hede-pso[p=0.3]"], counts: best-means }
    - { algorithm: hede-pso, against: ["hede-pso[search-budget=50*D]", "hede-pso[search-budget=200*D]"], counts: best-means }
    - { algorithm: hede-pso, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: hede-pso, against: l-srtde, only: cec2017/*, dimension: 30 }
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
  - use: hede-pso
    dimension: 30
    sweep: { explorers: [0.125, 0.625] }
    only: [cec2017/f1, cec2017/f7, cec2017/f11, cec2017/f17, cec2017/f21, cec2017/f27]
  - use: hede-pso
    dimension: 30
    sweep: { p: [0.1, 0.3] }
    only: [cec2017/f1, cec2017/f7, cec2017/f11, cec2017/f17, cec2017/f21, cec2017/f27]
  - use: hede-pso
    dimension: 30
    sweep: { search-budget: [50*D, 200*D] }
    only: [cec2017/f1, cec2017/f7, cec2017/f11, cec2017/f17, cec2017/f21, cec2017/f27]
  - { use: jso, runs: 10, dimension: 30 }
  - { use: l-srtde, runs: 10, dimension: 30 }
problems:
  - { use: cec2017/*, dimension: [10, 30] }
  - { use: design/refrigeration, budget: 200000 }
runs: 30
budget: 10000*D
observe: [diversity]
