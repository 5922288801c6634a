name: swarm-1-many-variables
description: Designs swarm-1 for many variables, where the winner of few-variables.yaml loses to rde26.

# The default is that winner's opening and closing around rde26.
algorithm:
  name: stages
  parameters:
    opening: { use: run, label: wide-search, algorithm: $wide, budget: $opening-share * budget }
    wide: { use: rcmaes, size: $samples, step: $step, tries: 5 }
    opening-share: 0.2
    samples: 14*D
    step: 0.11
    main: { use: rde26, size: $size, perturbed: $perturbed }
    main-from: start
    size: 16.5*D
    perturbed: 0.02
    closing-share: 0.15
    last-step: 0.004
  steps:
    - $opening
    - use: run
      label: main
      algorithm: $main
      from: $main-from
      budget: (1 - $opening-share - $closing-share) * budget
    - use: run
      label: narrow-search
      algorithm: { use: rcmaes, size: 2*D, step: $last-step, tries: 5, narrowest: 1e-13 }
      from: best

parameters:
  opening-share: { min: 0.05, max: 0.4 }
  samples: { min: 3, max: 20, scale: log, times: D }
  step: { min: 0.08, max: 0.3, scale: log }
  main: { values: [{ use: rde26, size: $size, perturbed: $perturbed }, { use: l-srtde, size: $size }] }
  main-from: { values: [start, best] }
  size: { min: 7, max: 22, scale: log, times: D }
  perturbed: { min: 0.01, max: 0.3, scale: log, if: main == rde26 }
  closing-share: { min: 0.02, max: 0.2, scale: log }
  last-step: { min: 0.0003, max: 0.03, scale: log }

problems: [{ use: cec2014/*, dimension: 30 }]
budget: 10000*D
target: 1e-8
runs: 3000
block: 6
seed: 1
