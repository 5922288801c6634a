name: reproduce-pso-atps
paper:
  citation: Zhao, Zhao, Zhao, "Particle Swarm Optimization Algorithm With Adaptive Two-Population Strategy", IEEE Access, 2023
  table: published/pso-atps.csv
  notes:
    - The paper runs 100 members for 1000 generations. We count every evaluation and stop at 100000, so its runs of PSO-ATPS had a few more, and those of MPA twice as many.
    - Most of its functions have their optimum at the origin or on the diagonal of the box. The 'moved' problems, which it does not have, are its ten scalable functions with the optimum elsewhere.
    - It does not say whether its plain PSO draws a random factor per coordinate or per particle. Only the second gives figures as poor as its own, so this study uses that.
  claims:
    - { algorithm: pso-atps, against: pso, only: &published [classic/*], dimension: 30 }
    - { algorithm: pso-atps, against: pso, only: &moved [moved/*], dimension: 30 }
    - { algorithm: pso-atps, against: jso, only: *published, dimension: 30 }
    - { algorithm: pso-atps, against: jso, only: *moved, dimension: 30 }
    - { algorithm: pso-atps, against: l-srtde, only: *published, dimension: 30 }
    - { algorithm: pso-atps, against: l-srtde, only: *moved, dimension: 30 }
algorithms:
  - pso-atps
  - { use: pso, parameters: { size: 100, draw: per-member } }
  - { use: cdiwpso, parameters: { size: 100 } }
  - { use: phasor-pso, parameters: { size: 100 } }
  - { use: sca, parameters: { size: 100 } }
  - { use: woa, parameters: { size: 100 } }
  - { use: gwo, parameters: { size: 100 } }
  - { use: mpa, parameters: { size: 100 } }
  - { use: pso-atps, label: pso-atps-wmin-0.1, parameters: { w-min: 0.1 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.2, parameters: { w-min: 0.2 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.3, parameters: { w-min: 0.3 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.4, parameters: { w-min: 0.4 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.5, parameters: { w-min: 0.5 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.6, parameters: { w-min: 0.6 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.7, parameters: { w-min: 0.7 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-wmin-0.8, parameters: { w-min: 0.8 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-10, parameters: { phi: 10 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-20, parameters: { phi: 20 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-30, parameters: { phi: 30 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-40, parameters: { phi: 40 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-50, parameters: { phi: 50 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-60, parameters: { phi: 60 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-70, parameters: { phi: 70 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-80, parameters: { phi: 80 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-90, parameters: { phi: 90 }, only: classic/levy, dimension: 30 }
  - { use: pso-atps, label: pso-atps-phi-100, parameters: { phi: 100 }, only: classic/levy, dimension: 30 }
  - { use: jso, dimension: 30 }
  - { use: l-srtde, dimension: 30 }
problems:
  - { use: classic/*, dimension: [10, 30, 50] }
  - { use: classic/sphere, label: moved/sphere, dimension: 30, shift: true }
  - { use: classic/schwefel-2-22, label: moved/schwefel-2-22, dimension: 30, shift: true }
  - { use: classic/schwefel-1-2, label: moved/schwefel-1-2, dimension: 30, shift: true }
  - { use: classic/schwefel-2-21, label: moved/schwefel-2-21, dimension: 30, shift: true }
  - { use: classic/rosenbrock, label: moved/rosenbrock, dimension: 30, shift: true }
  - { use: classic/rastrigin, label: moved/rastrigin, dimension: 30, shift: true }
  - { use: classic/ackley, label: moved/ackley, dimension: 30, shift: true }
  - { use: classic/griewank, label: moved/griewank, dimension: 30, shift: true }
  - { use: classic/levy, label: moved/levy, dimension: 30, shift: true }
  - { use: classic/schwefel, label: moved/schwefel, dimension: 30, shift: true }
runs: 25
budget: 100000
