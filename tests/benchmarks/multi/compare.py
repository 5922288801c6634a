"""Hypervolume and CPU time of Swarm's algorithms for several objectives, beside pymoo's and pagmo's.

usage: compare.py BENCHMARKS quality|peers|speed|scaling [RUNS [ALGORITHM ...]]

BENCHMARKS is the built tests/Swarm.Benchmarks program. It needs pymoo and, for 'peers' and 'speed', g++ and pagmo's
headers. pymoo measures every hypervolume, on objectives scaled to the true front's box, up to 1.1 in each.
"""
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.indicators.hv import HV
from pymoo.optimize import minimize
from pymoo.problems import get_problem
from pymoo.util.ref_dirs import get_reference_directions

ALGORITHMS = ["nsga-ii", "nsga-iii", "moea-d", "sms-emoa", "gde3", "smpso"]

# The dimension, size, budget, ideal point and nadir of each problem.
PROBLEMS = {
    "zdt/zdt1": (30, 100, 25000, [0, 0], [1, 1]),
    "zdt/zdt2": (30, 100, 25000, [0, 0], [1, 1]),
    "zdt/zdt3": (30, 100, 25000, [0, -0.7733690123], [0.8518328654, 1]),
    "zdt/zdt4": (10, 100, 25000, [0, 0], [1, 1]),
    "zdt/zdt6": (10, 100, 25000, [0.2807753188, 0], [1, 0.9211652203]),
    "dtlz/dtlz2": (12, 92, 23000, [0, 0, 0], [1, 1, 1]),
}


def program(*command):
    """A function that has a program make one run, and returns its CPU seconds and its points."""
    process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def run(*request):
        print(*request, file=process.stdin, flush=True)
        seconds, *points = process.stdout.readline().split(";")
        return float(seconds), np.array([point.split() for point in points], dtype=float)

    return run


def pagmo():
    with tempfile.TemporaryDirectory() as folder:
        source, driver = Path(__file__).with_name("driver.cpp"), Path(folder, "driver")
        flags = "-std=c++17 -O3 -march=native -I/usr/include/eigen3 -lpagmo -lboost_serialization -ltbb".split()
        subprocess.run(["g++", source, "-o", driver, *flags], check=True)
        return program(driver)


def pymoo(algorithm, problem, dimension, size, budget, seed):
    if algorithm == "nsga-ii":
        method = NSGA2(pop_size=size)
    else:
        method = NSGA3(get_reference_directions("das-dennis", 3, n_partitions=12), pop_size=size)
    start = time.process_time()
    result = minimize(get_problem(problem.split("/")[1], n_var=dimension), method, ("n_evals", budget), seed=seed)
    return time.process_time() - start, result.F


def hypervolumes(library, algorithm, problem, runs):
    dimension, size, budget, ideal, nadir = PROBLEMS[problem]
    name, *parameters = algorithm.split(" ", 1)
    volume = HV(ref_point=np.full(len(ideal), 1.1))
    fronts = [library(name, problem, dimension, size, budget, seed + 1, *parameters)[1] for seed in range(runs)]
    return [volume((front - ideal) / np.subtract(nadir, ideal)) for front in fronts]


def row(*cells):
    print("|", " | ".join(cells), "|", flush=True)


def quality(contestants, runs):
    """The median hypervolume, and its standard deviation in units of the last digit."""
    row("", *PROBLEMS)
    for title, library, algorithm in contestants:
        samples = [hypervolumes(library, algorithm, problem, runs) for problem in PROBLEMS]
        row(title, *(f"{median(sample):.4f} ({np.std(sample, ddof=1) * 1e4:.0f})" for sample in samples))


def speed(libraries, runs):
    """Microseconds for each evaluation of NSGA-II. The libraries take turns, so that they meet the same load."""
    row("", *libraries)
    for problem in ["zdt/zdt1", "zdt/zdt4", "dtlz/dtlz2"]:
        dimension, size, budget, _, _ = PROBLEMS[problem]
        rounds = [
            [library("nsga-ii", problem, dimension, size, budget, seed + 1)[0] for library in libraries.values()]
            for seed in range(runs)
        ]
        row(problem, *(f"{seconds / budget * 1e6:.2f}" for seconds in np.median(rounds, axis=0)))


def scaling(swarm, algorithms, runs):
    """Microseconds for each evaluation with 100 members, and how much longer 100 generations take with 1,000."""
    row("", "zdt/zdt1", "dtlz/dtlz2")
    for algorithm in algorithms:
        cells = []
        for problem in ["zdt/zdt1", "dtlz/dtlz2"]:
            rounds = [
                [swarm(algorithm, problem, PROBLEMS[problem][0], size, 100 * size, seed + 1)[0] for size in (100, 1000)]
                for seed in range(runs)
            ]
            small, large = np.median(rounds, axis=0)
            cells.append(f"{small * 100:.2f}; {large / small:.1f}")
        row(algorithm, *cells)


def main(benchmarks, part, runs="11", *algorithms):
    swarm, runs, algorithms = program(benchmarks, "fronts"), int(runs), algorithms or ALGORITHMS
    if part == "quality":
        quality([(algorithm, swarm, algorithm) for algorithm in algorithms], runs)
    elif part == "peers":
        quality([("pagmo nsga-ii", pagmo(), "nsga-ii"), ("pymoo nsga-ii", pymoo, "nsga-ii")], runs)
        sample = hypervolumes(pymoo, "nsga-iii", "dtlz/dtlz2", runs)
        row("pymoo nsga-iii, dtlz/dtlz2", f"{median(sample):.4f} ({np.std(sample, ddof=1) * 1e4:.0f})")
    elif part == "speed":
        speed({"Swarm": swarm, "pagmo": pagmo(), "pymoo": pymoo}, runs)
    else:
        scaling(swarm, algorithms, runs)


if __name__ == "__main__":
    if len(sys.argv) < 3 or sys.argv[2] not in ("quality", "peers", "speed", "scaling"):
        sys.exit(__doc__)
    main(*sys.argv[1:])
