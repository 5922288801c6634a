name: swarm-1-test
description: The frozen swarm-1 against the champions, on suites that its design never saw.
algorithms: [swarm-1, rde26, l-srtde, rcmaes, arrde, jso, rdex, nl-shade-lbc]
problems:
  - { use: cec2017/*, dimension: [10, 30, 50] }
  - { use: cec2022/*, dimension: 10, budget: 200000 }
  - { use: cec2022/*, dimension: 20, budget: 1000000 }
runs: 25
target: 1e-8
