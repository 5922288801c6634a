name: archimedes
description: Archimedes optimisation. Members step toward random others and later around the best point, by factors that
  they pass on to one another.
source: Hashim, Hussain, Houssein, Mabrouk, Al-Atabany, Appl. Intell. 51(3), 2021
notes:
  - It follows the authors' MATLAB code, which changes the move when exp(tau − 1) reaches 0.4 and the partner at 0.45.
    The paper seems to have 0.5 for both.
  - Public copies of that code differ in their bound rule; this one clamps.
  - The defaults of c3 and c4 are the authors' for CEC and engineering problems. For classical functions they use 1 and
    2.
  - Its steps shrink near the origin, so results change when a problem is shifted.
parameters: { size: 30, c1: 2, c2: 6, c3: 2, c4: 0.5, decay: exp(1 - tau) - tau }
shared:
  acceleration: { use: acceleration, random-until: 1 + ln(0.45) }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: divide
        by: { use: by-stage, until: [1 + ln(0.4)] }
        groups:
          - - use: signed-step
              base: current
              toward: random-coordinates
              weight: $c1 * $decay
              factors: $acceleration
              sign: none
          - - use: signed-step
              weight: $c2 * $decay
              factors: $acceleration
              stretch: min(1, $c3 * exp(tau - 1))
              minus: max(0, 0.75 - $c4 / 2)
    accept: if-better
