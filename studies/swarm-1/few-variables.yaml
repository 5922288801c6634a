name: swarm-1-few-variables
description: Designs swarm-1 for few variables. It chooses stages, their algorithms, their shares and their numbers.

# The default is rde26 alone.
algorithm:
  name: stages
  parameters:
    opening: []
    opening-share: 0
    main: rde26
    main-from: start
    effort: 100000
    spare: rde26
    closing: []
    closing-share: 0
    middle: ceil((1 - $opening-share - $closing-share) * budget)
    main-budget: if($effort * D^2 < 0.75 * $middle, round($effort * D^2), $middle)
  steps:
    - $opening
    - { use: run, label: main, algorithm: $main, from: $main-from, budget: $main-budget }
    - { use: run, label: spare, algorithm: $spare, budget: $middle - $main-budget }
    - $closing

parameters:
  opening:
    values:
      - []
      - use: run
        label: wide-search
        algorithm: { use: rcmaes, size: $samples, step: $step, tries: 5 }
        budget: $opening-share * budget
  opening-share: { min: 0.1, max: 0.5, if: opening == wide-search }
  samples: { min: 3, max: 25, scale: log, times: D }
  step: { min: 0.08, max: 0.4, scale: log }
  main:
    values:
      - { use: rdex, size: $size, perturbed: $perturbed, ordered: "if(tau < $switch, 0, 1 / max(1 - tau, 1e-9))" }
      - { use: l-srtde, size: $size }
      - { use: jso, size: $size }
  main-from: { values: [start, best], if: opening == wide-search }
  size: { min: 6, max: 25, scale: log, times: D }
  perturbed: { min: 0.01, max: 0.6, scale: log }
  switch: { min: 0.4, max: 0.95 }
  effort: { min: 150, max: 1500, scale: log }
  spare: { values: [arrde, rde26, rcmaes, jso] }
  closing:
    values:
      - []
      - use: run
        label: narrow-search
        algorithm: { use: rcmaes, size: 2*D, step: $last-step, tries: 5, narrowest: 1e-13 }
        from: best
        budget: $closing-share * budget
      - { use: refine, label: polish, search: sqp, of: position, budget: $closing-share * budget }
  closing-share: { min: 0.01, max: 0.2, scale: log, if: "closing in [narrow-search, polish]" }
  last-step: { min: 0.0001, max: 0.1, scale: log }

problems:
  - { use: cec2014/*, dimension: [10, 30] }
  - { use: cec2013/*, dimension: 10 }
  - { use: bbob/*, dimension: 10 }
  - { use: classic/rastrigin, dimension: 30, shift: true, rotate: true }
  - { use: classic/rosenbrock, dimension: 30, shift: true, rotate: true }
budget: 10000*D
target: 1e-8
runs: 6000
block: 4
seed: 1
