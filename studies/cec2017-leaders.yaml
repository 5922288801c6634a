name: reproduce-cec2017-leaders
paper:
  citation: The entries of the CEC 2017 and CEC 2024 competitions, from their authors' result files; the table names
    each source
  table: published/cec2017-leaders.csv
  notes:
    - L-SRTDE's author seems to have split the hybrid functions differently from the official code. That is an
      inference; the rows that it would touch are marked.
algorithms: [jso, l-srtde]
problems:
  - { use: cec2017/*, dimension: 30 }
runs: 25
budget: 10000*D
