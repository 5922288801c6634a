name: swarm-1
description: A wide search by CMA-ES, then differential evolution from scratch, then a narrow CMA-ES from the best
  point of both.
source: Our own combination, found by 'swarm tune'; docs/choosing.md has its design and its test
notes:
  - It was tuned on CEC2013, CEC2014, BBOB and classic functions, at D = 10 and 30 with 10000·D evaluations.
  - Up to 17 variables the evolution is jso, which starts again if 'effort' leaves much over. Beyond, it is rde26.
parameters:
  opening: 0.2
  closing: 0.15
  size: 16.5*D
  effort: 500*D^2
  middle: ceil((1 - $opening - $closing) * budget)
  first: if($effort < 0.75 * $middle, $effort, $middle)
steps:
  - use: run
    label: wide search
    algorithm: { use: rcmaes, size: 14*D, step: 0.11, tries: 5 }
    budget: $opening * budget
  - use: when
    if: { use: problem, has: variables, at-most: 17 }
    steps:
      - { use: run, label: jso, algorithm: { use: jso, size: $size }, budget: $first }
      - { use: run, label: second jso, algorithm: jso, budget: $middle - $first }
    else: [{ use: run, label: rde26, algorithm: { use: rde26, size: $size }, budget: $middle }]
  - use: run
    label: narrow search
    algorithm: { use: rcmaes, size: "max(2*D, 8)", step: 0.004, tries: 5, narrowest: 1e-13 }
    from: best
