name: all-algorithms
description: Every built-in algorithm for one objective of real variables, at its defaults, on CEC2017 at D = 10.
algorithms:
  [abc, aco-r, apso-dee, archimedes, arrde, auto, bare-bones-pso, bat, bfgs, bfgs-cma-es, blpso, cdiwpso, clpso,
   cma-es, code, colshade, cso, cuckoo, de, decv, dwarf-mongoose, epso, es, firefly, ga, gwo, harmony, hcldms-pso,
   hclpso, hede-pso, honey-badger, htnpio, interior-point, ipop-de, island-de, jade, jaya, jde, jso, l-bfgs-b,
   l-shade, l-srtde, mpa, mpede, mpso, nelder-mead, nl-shade-lbc, noisy-cma-es, phasor-pso, pio, pso, pso-atps,
   pso-dls, pso-sono, pyramid-pso, qpso, random-search, rcmaes, rde26, rdex, sade, salp, sca, shade, shade-sqp,
   simulated-annealing, slpso, sp-qpso, sp-uci, spso-2011, sqp, sqp-shade, sqppso-sono, swarm-1, tlbo, trust-region,
   woa, xpso]
problems: [{ use: cec2017/*, dimension: 10 }]
runs: 5
