name: all-algorithms
description: Every built-in algorithm, at its defaults, on CEC2017 at D = 10.
algorithms:
  [archimedes, bfgs, blpso, cdiwpso, clpso, cma-es, de, dwarf-mongoose, epso, gwo, hcldms-pso, hclpso, hede-pso,
   honey-badger, htnpio, interior-point, jade, jso, l-shade, l-srtde, mpa, mpede, mpso, nelder-mead, phasor-pso, pio,
   pso, pso-atps, pso-dls, pso-sono, pyramid-pso, qpso, random-search, sade, salp, sca, shade-sqp, slpso, sp-qpso,
   sp-uci, sqp, sqppso-sono, woa, xpso]
problems: [{ use: cec2017/*, dimension: 10 }]
runs: 5
