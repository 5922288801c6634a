name: least-squares
description: For a fit. Levenberg–Marquardt from the start, restarted until it keeps finding the same best.
source: Our own combination of Levenberg–Marquardt (Moré, Lecture Notes in Math. 630, 1978) and restarts
notes:
  - It needs the residuals of a fit, and takes no constraints besides the bounds.
  - Derivatives are finite differences, and their evaluations count.
  - With a budget of the user's it restarts until that is spent.
parameters: { restarts: 100, effort: 200000 }
population: { size: 1 }
steps:
  - use: multistart
    search:
      use: integer-neighbours
      search: { use: levenberg-marquardt, merge: true }
    budget: 50*(D + 1)
    restarts: $restarts
    effort: $effort
