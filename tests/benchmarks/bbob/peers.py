#!/usr/bin/env python3
"""Runs pycma's and SciPy's solvers for the benchmark 'bbob' of tests/Swarm.Benchmarks. See docs/default-solver.md.

The benchmark evaluates and scores, so the peers meet the very functions that Swarm does. It sends a line
'SOLVER DIMENSION SEED' for each run. This answers with lines of points, and gets a line of values for each, or 'stop'.
It then prints 'done' and the processor seconds of the solver alone.
"""
import os
import sys
import time
import warnings

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"
warnings.simplefilter("ignore")

import cma
import numpy as np
from scipy import optimize

BOUND = 5
SIGMA = 2
QUIET = {"verbose": -9, "verb_log": 0, "verb_disp": 0}


class Stop(Exception):
    """The budget is spent, or the last target is reached."""


class Run:
    def __init__(self, dimension, seed, central):
        self.dimension, self.central = dimension, central
        self.bounds = [(-BOUND, BOUND)] * dimension
        self.random = np.random.default_rng(seed)
        self.waited = 0.0

    def start(self):
        """A random point; but the first is the box's centre for a solver whose name ends in '-centre'."""
        central, self.central = self.central, False
        return np.zeros(self.dimension) if central else self.random.uniform(-4, 4, self.dimension)

    def seed(self):
        return int(self.random.integers(1, 2**31))

    def values(self, points):
        began = time.process_time()
        print(" ".join(map(repr, np.ravel(points).tolist())), flush=True)
        reply = sys.stdin.readline().split()
        self.waited += time.process_time() - began
        if reply in (["stop"], []):
            raise Stop
        return [float(word) for word in reply]

    def value(self, point):
        return self.values([point])[0]


def pycma(run, **extra):
    options = {**QUIET, "bounds": [-BOUND, BOUND], "seed": run.seed()}
    cma.fmin2(run.value, run.start, SIGMA, options, restarts=9, parallel_objective=run.values, **extra)


def lq_cma_es(run):
    cma.fmin_lq_surr2(run.value, run.start, SIGMA, {**QUIET, "seed": run.seed()}, restarts=9)


def local(method, **options):
    return lambda run: optimize.minimize(run.value, run.start(), method=method, bounds=run.bounds, options=options)


SOLVERS = {
    "pycma": pycma,
    "pycma-bipop": lambda run: pycma(run, bipop=True),
    "pycma-noise": lambda run: pycma(run, noise_handler=cma.NoiseHandler(run.dimension, maxevals=[1, 1, 30])),
    "lq-cma-es": lq_cma_es,
    "slsqp": local("SLSQP", ftol=1e-12, maxiter=10**6),
    "l-bfgs-b": local("L-BFGS-B", ftol=1e-15, gtol=1e-10, maxiter=10**9, maxfun=10**9),
    "dual-annealing": lambda run: optimize.dual_annealing(run.value, run.bounds, seed=run.seed(), x0=run.start()),
}


def main():
    while order := sys.stdin.readline().split():
        name, dimension, seed = order
        run = Run(int(dimension), int(seed), central=name.endswith("-centre"))
        solver = SOLVERS[name.removesuffix("-centre")]
        began = time.process_time()
        try:
            while True:
                solver(run)
        except Stop:
            print("done", time.process_time() - began - run.waited, flush=True)


if __name__ == "__main__":
    main()
