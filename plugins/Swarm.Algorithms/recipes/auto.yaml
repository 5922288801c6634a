name: auto
description: The default of 'swarm solve'. It chooses among other recipes by what the problem reveals.
source: Our own combination; docs/default-solver.md has its reasons and its measurements
notes:
  - In each list, the first 'entrust' whose condition holds takes the rest of the run.
  - It looks for noise at the start, and again at the best point each time that the evaluations have doubled.
  - A budget that the user gave is spent. Otherwise it stops once restarts keep finding the same best.
objectives: any
parameters: { noisy: { use: noisy, draws: "clamp(budget/1000, 1, 5)" } }
steps:
  - { use: entrust, if: { use: problem, has: objectives, at-least: 3 }, to: nsga-iii }
  - { use: entrust, if: { use: problem, has: objectives, at-least: 2 }, to: { use: nsga-ii, prune: true } }
  - use: entrust
    if: { use: all-of, conditions: [{ use: problem, has: residuals }, unconstrained] }
    to: least-squares
  - evaluate-start
  - use: when
    if: { use: all-of, conditions: [{ use: not, condition: $noisy }, tried-all, { use: not, condition: $noisy }] }
    steps: [{ use: finish, because: it had tried every point }]
  - use: entrust
    if: { use: not, condition: { use: noisy, draws: 0 } }
    to: { use: on-both-scales, search: by-kind }
    until: { use: noisy, sparing: true }
  - { use: entrust, to: { use: on-both-scales, search: under-noise } }
recipes:
  on-both-scales:
    parameters: { search: by-kind }
    steps:
      - use: when
        if: { use: problem, has: wide-ranges }
        steps: [{ use: run, label: logarithms, algorithm: $search, from: best, scale: log, budget: 0.4 * budget }]
      - { use: entrust, to: $search }
  under-noise:
    steps:
      # CMA-ES alone is weak on these, and slight noise hardly troubles the other searches.
      - use: when
        if: { use: problem, has: [constraints, choices, permuted-items] }
        steps: [{ use: run, algorithm: by-kind, from: best, budget: 0.4 * budget }]
      - { use: entrust, if: { use: problem, has: variables, at-most: 100 }, to: noisy-cma-es }
      - { use: entrust, to: { use: noisy-cma-es, diagonal: true } }
  by-kind:
    parameters: { no-reals: { use: problem, has: reals, at-most: 0 } }
    steps:
      - use: entrust
        if:
          use: any-of
          conditions:
            - { use: problem, has: [choices, permuted-items] }
            - { use: problem, has: binaries, at-least: 9 }
            - { use: all-of, conditions: [$no-reals, { use: problem, has: variables, at-least: 101 }] }
        to: by-neighbours
      - { use: entrust, if: $no-reals, to: integers-only }
      - use: when
        if: { use: problem, has: integers }
        steps: [{ use: run, algorithm: by-neighbours, from: best, budget: 500*D }]
        else: [{ use: entrust, if: unconstrained, to: bounded }]
      - { use: entrust, if: { use: problem, has: variables, at-most: 1000 }, to: sqp-shade }
      - { use: entrust, to: { use: sqp-shade, search: l-bfgs-b } }
  integers-only:
    steps:
      # Steps between neighbours are best on a small budget, and a population sees further over wide ranges.
      - { use: run, algorithm: mixed-search, from: best, budget: "max(0.2 * budget, 500*D)" }
      - { use: entrust, to: shade-sqp }
  by-neighbours:
    steps:
      - { use: entrust, if: { use: problem, has: reals, at-most: 1000 }, to: mixed-search }
      - { use: entrust, to: { use: mixed-search, refit: l-bfgs-b } }
  bounded:
    steps:
      - use: entrust
        if: { use: problem, has: variables, at-most: 100 }
        to:
          use: bfgs-cma-es
          # Restarts that still disagree after half of a large budget show a rugged problem.
          after-each:
            - { use: entrust, if: { use: budget-left, at-most: "if(budget >= 15000*D, budget/2, 0)" }, to: swarm-1 }
      - { use: entrust, to: { use: bfgs-cma-es, search: l-bfgs-b, diagonal: true, share: 0.7, times: 3 } }
