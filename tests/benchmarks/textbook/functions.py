"""The test functions, on [-5, 5]^10 with the optimum 0 off the centre. driver.cpp has the same three."""
import numpy as np

D, LOW, HIGH = 10, -5.0, 5.0
BUDGET = 10_000
INDICES = range(1, D + 1)

# As Swarm's problem files state them.
FORMULAS = {
    "ellipsoid": " + ".join(f"{i * i} * (x{i} - 1.5)^2" for i in INDICES),
    "rosenbrock": " + ".join(f"100 * (x{i + 1} - x{i}^2)^2 + (1 - x{i})^2" for i in INDICES[:-1]),
    "rastrigin": " + ".join(f"(x{i} - 1.5)^2 + 10 - 10 * cos(2 * pi * (x{i} - 1.5))" for i in INDICES),
}

# Over the last axis of an array.
FUNCTIONS = {
    "ellipsoid": lambda x: ((np.array(INDICES) * (x - 1.5)) ** 2).sum(-1),
    "rosenbrock": lambda x: (100 * (x[..., 1:] - x[..., :-1] ** 2) ** 2 + (1 - x[..., :-1]) ** 2).sum(-1),
    "rastrigin": lambda x: ((x - 1.5) ** 2 + 10 - 10 * np.cos(2 * np.pi * (x - 1.5))).sum(-1),
}


class Spent(Exception):
    """Ends a search."""


class Tally:
    """Scores runs as Swarm does, by the best value within the budget. Points come as (run, member, coordinate)."""

    def __init__(self, function, runs):
        self.function, self.left, self.best = FUNCTIONS[function], BUDGET, np.full(runs, np.inf)

    def __call__(self, x):
        values = self.function(x)
        self.best = np.minimum(self.best, values[:, :self.left].min(1))
        self.left -= x.shape[1]
        if self.left <= 0:
            raise Spent
        return values

    def score(self, search):
        try:
            search(self)
        except Spent:
            return list(self.best)
        raise RuntimeError("The search ended before its budget.")
