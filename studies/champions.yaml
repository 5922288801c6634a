name: reproduce-champions
paper:
  citation: The entries of the CEC 2022, 2025 and 2026 competitions, and runs of their authors' code; the table names
    each source
  table: published/champions.csv
  notes:
    - The rows of the table own-runs are not published. They are 2 to 10 runs of the authors' code.
    - Four rows of rdex were reached outside the box. rdex-in-box is its authors' code with a repair added.
    - The authors' rcmaes starts at the centre of the box, and ours does not.
algorithms:
  - { use: rde26, only: cec2017/* }
  - { use: rdex, only: [cec2017/f5, cec2017/f10, cec2017/f12, cec2017/f21] }
  - { use: rdex, label: rdex-in-box, only: [cec2017/f4, cec2017/f25, cec2017/f27, cec2017/f30] }
  - { use: nl-shade-lbc, only: cec2022/* }
  - use: arrde
    only: &few
      [cec2017/f5, cec2017/f10, cec2017/f12, cec2022/f2, cec2022/f4, cec2022/f6, cec2022/f7, cec2022/f10, cec2022/f12]
    dimension: [10, 30]
  - { use: rcmaes, only: *few, dimension: [10, 30] }
problems:
  - { use: cec2017/*, dimension: 30 }
  - { use: cec2022/*, dimension: 10, budget: 200000 }
  - { use: cec2022/*, dimension: 20, budget: 1000000 }
runs: 25
budget: 10000*D
target: 1e-8
