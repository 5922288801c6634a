"""Times fits of 5 parameters in Swarm and in SciPy's least_squares, from the same files and starts.

usage: compare.py SWARM BENCHMARKS [ROWS...]    the programs swarm and Swarm.Benchmarks; Python needs SciPy

Each figure is the median processor time of five turns, in which the two take turns.
"""
import json
import os
import statistics
import subprocess
import sys
import tempfile
import time

os.environ["OPENBLAS_NUM_THREADS"] = "1"
import numpy as np
from scipy.optimize import least_squares

TURNS = 5
MODELS = {  # the formula, the values that make the data, and the start
    "decay": ("a*exp(-b*x) + c*exp(-d*x) + f", [5, 2, 3, 0.3, 1], [3, 1, 1, 0.1, 0.5]),
    "peak": ("a*exp(-((x - b)/c)^2) + d + f*x", [5, 4, 0.7, 1, 0.2], [3, 4.5, 1, 0.5, 0.1]),
}
NAMES = "abcdf"


def predict(model, p, x):
    return eval(MODELS[model][0].replace("^", "**"), {"exp": np.exp, "x": x, **dict(zip(NAMES, p))})


def scipy_fit(model, data):
    x, y = np.loadtxt(data, delimiter=",", skiprows=1, unpack=True)
    x, y, start = x.copy(), y.copy(), time.process_time()
    fit = least_squares(lambda p: predict(model, p, x) - y, MODELS[model][2])
    print(json.dumps({"value": 2 * fit.cost, "seconds": time.process_time() - start}))


def write(folder, model, rows):
    formula, truth, start = MODELS[model]
    x = np.linspace(0, 10, rows)
    y = predict(model, truth, x) + np.random.default_rng(1).normal(0, 0.05, rows)
    np.savetxt(f"{folder}/data.csv", np.c_[x, y], "%.10g", ",", header="x,y", comments="")
    variables = [{"name": name, "start": value} for name, value in zip(NAMES, start)]
    with open(f"{folder}/fit.json", "w") as file:
        json.dump({"variables": variables, "fit": {"data": "data.csv", "model": f"y = {formula}"}}, file)


def measure(*command):
    """What a program prints as JSON, with the processor time and the peak memory of its whole process."""
    child = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
    printed = json.load(child.stdout)
    usage = os.wait4(child.pid, 0)[2]
    return printed | {"process": usage.ru_utime + usage.ru_stime, "memory": usage.ru_maxrss / 1024}


def compare(swarm, benchmarks, *sizes):
    print("| model | rows | fit: Swarm | SciPy | command: Swarm | SciPy | memory: Swarm | SciPy |")
    print("|-" * 8 + "|")
    for model in MODELS:
        for rows in map(int, sizes or [100_000, 1_000_000]):
            with tempfile.TemporaryDirectory() as folder:
                write(folder, model, rows)
                commands = (
                    [swarm, "solve", f"{folder}/fit.json", "--json"],
                    [sys.executable, __file__, "--scipy", model, f"{folder}/data.csv"],
                )
                ours, theirs = zip(*([measure(*command) for command in commands] for _ in range(TURNS)))
                warm = measure(benchmarks, "fit", f"{folder}/fit.json")
            assert ours[0]["value"] <= theirs[0]["value"] * (1 + 1e-9)
            median = lambda turns, key: statistics.median(turn[key] for turn in turns)
            times = [warm["seconds"], median(theirs, "seconds"), median(ours, "process"), median(theirs, "process")]
            cells = [f"{t:.2f} s" for t in times] + [f"{median(turns, 'memory'):.0f} MB" for turns in (ours, theirs)]
            print(f"| {model} | {rows:,} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    scipy_fit(*sys.argv[2:]) if sys.argv[1] == "--scipy" else compare(*sys.argv[1:])
