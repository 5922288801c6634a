name: reproduce-htnpio
paper:
  citation: Wang, Zhao, "A novel high-level target navigation pigeon-inspired optimization for global optimization problems", Applied Intelligence, 2022
  table: published/htnpio.csv
  notes:
    - HTNPIO as printed does not converge. 'swarm describe htnpio' lists the readings that make it.
    - The paper gives every rival 30 members, far from the defaults of L-SHADE and MPEDE; so does this study. jso and l-srtde, which the paper does not have, keep their defaults.
    - It states no budget for the dispatch and photovoltaic problems. We take 150000 evaluations for the first, as their competition does, and 10000·D for the second.
    - Our copy of its Table 9 is damaged. 'unassigned-lowest' is no algorithm, but the lowest figure in each line.
  claims:
    - { algorithm: htnpio, against: jso, only: cec2017/*, dimension: 30 }
    - { algorithm: htnpio, against: l-srtde, only: cec2017/*, dimension: 30 }
    - { algorithm: htnpio, against: l-shade, only: cec2017/*, dimension: 30 }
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
