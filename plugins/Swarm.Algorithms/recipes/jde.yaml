name: jde
description: DE/rand/1/bin in which each member carries its own F and CR, and keeps new ones that succeed.
source: Brest, Greiner, Bošković, Mernik, Žumer, IEEE Trans. Evol. Comput. 10(6), 2006
parameters: { size: 100, renewal: 0.1, bounds: clamp }
population: { size: $size }
steps:
  - use: vary
    with:
      - use: differential-mutation
        scale: { use: self-adaptive, initial: 0.5, draw: { use: uniform, from: 0.1 }, probability: $renewal }
      - use: binomial-crossover
        rate: { use: self-adaptive, initial: 0.9, draw: uniform, probability: $renewal }
    bounds: $bounds
    accept: if-better
