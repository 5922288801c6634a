name: reproduce-htnpio
paper:
  citation: Wang, Zhao, "A novel high-level target navigation pigeon-inspired optimization for global optimization
    problems", Applied Intelligence, 2022
  table: published/htnpio.csv
  test: signed-rank
  notes:
    - HTNPIO as printed does not converge. 'swarm describe htnpio' lists the readings that make it.
    - Its Lévy factor is fitted to Table 3, and the velocity limit and bound rule of pso-dls to Table 5. Only the other
      rows check them independently.
    - The paper gives every rival 30 members, far from the defaults of L-SHADE and MPEDE; so does this study. jso and
      l-srtde, which the paper does not have, keep their defaults.
    - It states no budget for the dispatch and photovoltaic problems. We take 150000 evaluations for the first, as their
      competition does, and 10000·D for the second.
    - Our copy of its Table 9 is damaged. 'unassigned-lowest' is no algorithm, but the lowest figure in each line.
  claims:
    - { algorithm: htnpio, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: htnpio, against: l-srtde, only: cec2017/*, dimension: 30 }
    - { algorithm: htnpio, against: l-shade, only: cec2017/*, dimension: 30 }
  outputs:
    - name: Fig. 5
      show: snapshots
      caption: Pigeons and targets on Rastrigin's function
      of: [personal-best, target]
      generations: [1, 5, 10, 20]
      run:
        algorithms: [pio, htnpio]
        problems: [{ use: cec2017/f5, dimension: 2 }]
        budget: 1230
    - name: Fig. 6
      show: snapshots
      caption: Pigeons and targets on Schaffer's F7
      of: [personal-best, target]
      generations: [1, 5, 10, 20]
      run:
        algorithms: [pio, htnpio]
        problems: [{ use: cec2017/f6, dimension: 2 }]
        budget: 1230
    - name: Fig. 7
      show: snapshots
      caption: Pigeons and targets on Schwefel's function
      of: [personal-best, target]
      generations: [1, 5, 10, 20]
      run:
        algorithms: [pio, htnpio]
        problems: [{ use: cec2017/f10, dimension: 2 }]
        budget: 1230
    - name: Fig. 8
      show: violins
      caption: Errors at D = 30
      algorithms: &all [htnpio, sade, mpede, pso-dls, hclpso, hcldms-pso, l-shade]
      only: cec2017/*
      dimension: 30
    - { name: Fig. 9, show: violins, caption: Errors at D = 50, algorithms: *all, only: cec2017/*, dimension: 50 }
    - name: Fig. 10
      show: curves
      caption: Convergence at D = 30
      algorithms: [htnpio, l-shade, sade, pso-dls, hclpso]
      only: cec2017/*
      dimension: 30
    - name: Fig. 11
      show: curves
      caption: Convergence at D = 50
      algorithms: [htnpio, l-shade, sade, pso-dls, hclpso]
      only: cec2017/*
      dimension: 50
    - name: Fig. 13
      show: times
      caption: The time of each run
      algorithms: &applied [htnpio, l-shade, pso-dls, sade]
      only: &real [dispatch/*, pv/*]
    - name: Table 3
      show: statistics
      caption: Variants of PIO
      algorithms: [htnpio, pio, hclpio, lfpio, cpio-c, bqpio]
      only: cec2017/*
      dimension: 30
      of: [mean, sd, rank]
    - name: Table 4
      show: statistics
      caption: Variants of PIO
      algorithms: [htnpio, pio, hclpio, lfpio, cpio-c, bqpio]
      only: cec2017/*
      dimension: 50
      of: [mean, sd, rank]
    - name: Table 5
      show: statistics
      caption: Other algorithms
      algorithms: [htnpio, sade, mpede, pso-dls, hclpso, hcldms-pso, l-shade, delmfo, cmsrsssa, eeshho, debso]
      only: cec2017/*
      dimension: 30
      of: [mean, sd, rank]
    - name: Table 6
      show: statistics
      caption: Other algorithms
      algorithms: [htnpio, sade, mpede, pso-dls, hclpso, hcldms-pso, l-shade, delmfo, cmsrsssa, eeshho, debso]
      only: cec2017/*
      dimension: 50
      of: [mean, sd, rank]
    - name: Table 7
      show: statistics
      caption: The sweep of ψ
      algorithms: [htnpio, htnpio-psi-0.2, htnpio-psi-0.3, htnpio-psi-0.4, htnpio-psi-0.5, htnpio-psi-0.6,
        htnpio-psi-0.7, htnpio-psi-0.8]
      only: cec2017/*
      dimension: 30
      of: [mean, sd, rank]
    - name: Table 9
      show: statistics
      caption: Dispatch and photovoltaic problems
      algorithms: [htnpio, l-shade, pso-dls, sade, cmsrsssa, lfpio, hclpio, delmfo, unassigned-lowest]
      only: *real
      of: [worst, mean, best, sd]
    - { name: Best designs, show: designs, algorithms: *applied, only: [dispatch/eld15, pv/*] }
algorithms:
  - htnpio
  - { use: pio, only: cec2017/* }
  - { use: sade, parameters: { size: 30, crossover: 0.3 } }
  - { use: mpede, parameters: { size: 30 }, only: cec2017/* }
  - pso-dls
  - { use: hclpso, parameters: { size: 30, explorers: 0.5 }, only: cec2017/* }
  - { use: hcldms-pso, parameters: { size: 30 }, only: cec2017/* }
  - { use: l-shade, parameters: { size: 30, memory: 5, archive: 2.6 } }
  - { use: htnpio, label: htnpio-psi-0.2, parameters: { psi: 0.2 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.3, parameters: { psi: 0.3 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.4, parameters: { psi: 0.4 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.5, parameters: { psi: 0.5 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.6, parameters: { psi: 0.6 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.7, parameters: { psi: 0.7 }, only: cec2017/*, dimension: 30 }
  - { use: htnpio, label: htnpio-psi-0.8, parameters: { psi: 0.8 }, only: cec2017/*, dimension: 30 }
  - { use: jso, runs: 10, only: cec2017/*, dimension: 30 }
  - { use: l-srtde, runs: 10, only: cec2017/*, dimension: 30 }
problems:
  - { use: cec2017/*, dimension: [30, 50] }
  - { use: dispatch/eld15, budget: 150000 }
  - { use: dispatch/eld40, budget: 150000 }
  - { use: dispatch/eld140, budget: 150000 }
  - { use: dispatch/hydrothermal1, budget: 150000 }
  - pv/single-diode
  - pv/double-diode
  - pv/module
runs: 30
budget: 10000*D
