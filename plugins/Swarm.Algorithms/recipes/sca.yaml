name: sca
description: Sine cosine algorithm. Each coordinate takes a random step, sized by its distance from a random multiple of
  the best point's.
source: Mirjalili, Knowl.-Based Syst. 96, 2016
notes:
  - It follows a third party's copy of the author's MATLAB code.
  - The coin between sine and cosine is left out, since both have the same distribution at a uniform angle.
  - Its steps shrink near the origin, so results change when a problem is shifted.
parameters: { size: 30, amplitude: 2 }
population: { size: $size }
steps:
  - use: vary
    with:
      - { use: sine-step, amplitude: $amplitude * (1 - tau) }
