name: honey-badger
description: Honey badger algorithm. Each member tries one of two kinds of step from the best point, and keeps it if it
  is better.
source: Hashim, Houssein, Hussain, Mabrouk, Al-Atabany, Math. Comput. Simul. 192, 2022
notes:
  - It follows a third party's copy of the authors' MATLAB code. The size of 30 is our choice.
  - The first kind of step scales the best point about the origin, so results change when a problem is shifted.
parameters: { size: 30, beta: 6, c: 2 }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-chance, probability: 0.5 }
        groups:
          - - { use: cardioid-step, intensity: $beta, weight: $c * exp(-tau) }
          - - { use: signed-step, weight: $c * exp(-tau), sign: per-member }
    accept: if-better
