#!/usr/bin/env python3
"""Evaluations until Rosenbrock's function falls to 1e-4, by the default solver and by SciPy's L-BFGS-B.

usage: rosenbrock.py SWARM [DIMENSION]

SciPy gets the exact gradient, and each call counts as the D + 1 evaluations that differences would take.
"""
import json
import subprocess
import sys
import tempfile

import numpy as np
from scipy.optimize import minimize, rosen, rosen_der

TARGET, BOUND = 1e-4, 30


def by_scipy(start):
    values = []

    def evaluate(x):
        values.append(rosen(x))
        return values[-1], rosen_der(x)

    limits = {"maxiter": 10**6, "maxfun": 10**6}
    minimize(evaluate, start, jac=True, method="L-BFGS-B", bounds=[(-BOUND, BOUND)] * len(start), options=limits)
    return next(((k + 1) * (len(start) + 1) for k, value in enumerate(values) if value <= TARGET), None)


def by_swarm(swarm, start):
    problem = {
        "variables": [{"name": "x", "size": len(start), "min": -BOUND, "max": BOUND, "start": start.tolist()}],
        "minimize": f"sum(100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2 for i in 1..{len(start) - 1})",
    }
    with tempfile.NamedTemporaryFile("w", suffix=".json") as file:
        json.dump(problem, file)
        file.flush()
        command = [swarm, "solve", file.name, "--budget", "12*D^2", "--target", str(TARGET), "--json"]
        answer = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)
    return answer["evaluations"] if answer["value"] <= TARGET else None


def main(swarm, dimension="1000"):
    for seed in range(1, 6):
        start = np.random.default_rng(seed).uniform(-BOUND, BOUND, int(dimension))
        print(f"seed {seed}: Swarm {by_swarm(swarm, start)}, SciPy {by_scipy(start)}", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
