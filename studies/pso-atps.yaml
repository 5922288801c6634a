name: reproduce-pso-atps
paper:
  citation: Zhao, Zhao, Zhao, "Particle Swarm Optimization Algorithm With Adaptive Two-Population Strategy", IEEE
    Access, 2023
  table: published/pso-atps.csv
  notes:
    - The paper runs 100 members for 1000 generations. We count every evaluation and stop at 100000, so its runs of
      PSO-ATPS had a few more, and those of MPA twice as many.
    - Most of its functions have their optimum at the origin or on the diagonal of the box. The 'moved' problems, which
      it does not have, are its ten scalable functions with the optimum elsewhere.
    - It does not say whether its plain PSO draws a random factor per coordinate or per particle. Only the second gives
      figures as poor as its own, so this study uses that.
  claims:
    - { algorithm: pso-atps, against: pso, only: &published [classic/*], dimension: 30 }
    - { algorithm: pso-atps, against: pso, only: &moved [moved/*], dimension: 30 }
    - { algorithm: pso-atps, against: jso, only: *published, dimension: 30 }
    - { algorithm: pso-atps, against: jso, only: *moved, dimension: 30 }
    - { algorithm: pso-atps, against: l-srtde, only: *published, dimension: 30 }
    - { algorithm: pso-atps, against: l-srtde, only: *moved, dimension: 30 }
  outputs:
    - name: Fig. 2
      show: controls
      caption: The chaotic inertia, and a random one
      of: velocity.inertia
      run:
        algorithms:
          - { use: pso-atps, label: chaotic }
          - { use: recipes/random-inertia.yaml, label: random }
        problems: [{ use: classic/sphere, dimension: 30 }]
        budget: 100000
    - name: Fig. 3
      show: paths
      caption: A Lévy walk and its steps
      of: steps
      generations: 1000
      run:
        algorithms: [recipes/levy-walk.yaml]
        problems: [{ use: classic/griewank, label: walk, dimension: 2 }]
        budget: 1001
    - name: Fig. 4
      show: controls
      caption: The amplitude k of eq. 15
      of: oscillation.amplitude
      run:
        algorithms: [pso-atps]
        problems: [{ use: classic/sphere, dimension: 30 }]
        budget: 100000
    - name: Fig. 5
      show: curves
      caption: Convergence on the unimodal functions
      algorithms: &all [pso-atps, pso, cdiwpso, phasor-pso, sca, woa, gwo, mpa]
      only: [classic/sphere, classic/schwefel-2-22, classic/schwefel-1-2, classic/schwefel-2-21, classic/rosenbrock]
      dimension: 30
    - name: Fig. 6
      show: curves
      caption: Convergence on the multimodal functions
      algorithms: *all
      only: [classic/rastrigin, classic/ackley, classic/griewank, classic/levy, classic/schwefel]
      dimension: 30
    - name: Fig. 7
      show: paths
      caption: Paths on the unimodal functions at D = 2
      run:
        algorithms: [pso-atps]
        problems:
          - { use: classic/sphere, dimension: 2 }
          - { use: classic/schwefel-2-22, dimension: 2 }
          - { use: classic/schwefel-1-2, dimension: 2 }
          - { use: classic/schwefel-2-21, dimension: 2 }
          - { use: classic/rosenbrock, dimension: 2 }
        budget: 100000
    - name: Fig. 8
      show: paths
      caption: Paths on the multimodal functions at D = 2
      run:
        algorithms: [pso-atps]
        problems:
          - { use: classic/rastrigin, dimension: 2 }
          - { use: classic/ackley, dimension: 2 }
          - { use: classic/griewank, dimension: 2 }
          - { use: classic/levy, dimension: 2 }
          - { use: classic/schwefel, dimension: 2 }
        budget: 100000
    - name: Fig. 9
      show: paths
      caption: Paths on the unimodal functions at D = 3
      run:
        algorithms: [pso-atps]
        problems:
          - { use: classic/sphere, dimension: 3 }
          - { use: classic/schwefel-2-22, dimension: 3 }
          - { use: classic/schwefel-1-2, dimension: 3 }
          - { use: classic/schwefel-2-21, dimension: 3 }
          - { use: classic/rosenbrock, dimension: 3 }
        budget: 100000
    - name: Fig. 10
      show: paths
      caption: Paths on the multimodal functions at D = 3
      run:
        algorithms: [pso-atps]
        problems:
          - { use: classic/rastrigin, dimension: 3 }
          - { use: classic/ackley, dimension: 3 }
          - { use: classic/griewank, dimension: 3 }
          - { use: classic/levy, dimension: 3 }
          - { use: classic/schwefel, dimension: 3 }
        budget: 100000
    - name: Table 7
      show: statistics
      caption: The sweep of w-min
      algorithms: [pso-atps-wmin-0.1, pso-atps-wmin-0.2, pso-atps-wmin-0.3, pso-atps-wmin-0.4, pso-atps-wmin-0.5,
        pso-atps-wmin-0.6, pso-atps-wmin-0.7, pso-atps-wmin-0.8]
      of: [mean, rank]
    - name: Table 8
      show: statistics
      caption: The sweep of φ
      algorithms: [pso-atps-phi-10, pso-atps-phi-20, pso-atps-phi-30, pso-atps-phi-40, pso-atps-phi-50, pso-atps-phi-60,
        pso-atps-phi-70, pso-atps-phi-80, pso-atps-phi-90, pso-atps-phi-100]
      of: [mean, rank]
    - { name: Table 10, show: statistics, algorithms: *all, only: classic/*, dimension: 10, of: [mean, sd, best] }
    - { name: Table 11, show: statistics, algorithms: *all, only: classic/*, dimension: 30, of: [mean, sd, best] }
    - { name: Table 12, show: statistics, algorithms: *all, only: classic/*, dimension: 50, of: [mean, sd, best] }
    - { name: Table 13, show: statistics, algorithms: *all, only: classic/*, dimension: 2, of: [mean, sd, best] }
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
