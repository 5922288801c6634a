#!/usr/bin/env python3
"""Compares the textbook recipes with pagmo, pymoo and plain.py. docs/textbook.md has the method."""
import argparse
import csv
import json
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.stats import mannwhitneyu

import plain
from functions import BUDGET, D, FORMULAS, HIGH, INDICES, LOW, Tally

HERE = Path(__file__).resolve().parent
LEVEL = 0.05
# Below this, rounding decides the order of two values.
FLOOR = 1e-12

# For each peer, its algorithms, each with the entry of a Swarm experiment that has the same settings.
CASES = {
    "pagmo": {
        "ga": {"use": str(HERE / "pagmo-ga.yaml")},
        "simulated-annealing": {"use": "simulated-annealing", "parameters": {"stages": 50}},
        "abc": {"use": "abc"},
        "harmony": {"use": "harmony"},
        "jde": {"use": str(HERE / "pagmo-jde.yaml")},
        "island-de": {"use": "island-de", "parameters": {"topology": "full", "bounds": "redraw"}},
        "exponential-crossover": {"use": str(HERE / "de-exponential.yaml")},
        "grid-best": {"use": str(HERE / "local-pso.yaml")},
        "informants-best": {"use": str(HERE / "local-pso.yaml"), "parameters": {"leader": "informants-best"}},
    },
    "pymoo": {
        "ga": {"use": "ga"},
        "es": {"use": "es", "parameters": {"crossover": 0, "parents": {"use": "uniform", "shuffled": True}}},
    },
    "plain": {name: {"use": name} for name in plain.ALGORITHMS},
}


def run_swarm(options, cases, folder):
    for name, formula in FORMULAS.items():
        variables = [{"name": f"x{i}", "min": LOW, "max": HIGH} for i in INDICES]
        (folder / f"{name}.json").write_text(json.dumps({"name": name, "variables": variables, "minimize": formula}))
    experiment = folder / "textbook.json"
    experiment.write_text(json.dumps({
        "name": "textbook",
        "algorithms": [{**CASES[peer][name], "label": f"{peer}-{name}"} for peer, name in cases],
        "problems": [f"./{name}.json" for name in FORMULAS],
        "runs": options.runs,
        "budget": BUDGET,
        "seed": 1,
    }))
    command = [options.swarm, "run", experiment, "--out", folder / "results", "--workers", "1"]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    values = defaultdict(list)
    with open(folder / "results" / "runs.csv", encoding="utf-8-sig", newline="") as file:
        for row in csv.DictReader(file):
            values[row["algorithm"], row["problem"]].append(float(row["value"]))
    return values


def run_pagmo(name, function, runs, folder):
    driver = folder / "driver"
    if not driver.exists():
        flags = ["-std=c++17", "-O1", "-I/usr/include/eigen3", "-lpagmo", "-lboost_serialization", "-ltbb"]
        subprocess.run(["g++", HERE / "driver.cpp", "-o", driver, *flags], check=True)
    return [float(line) for line in subprocess.check_output([driver, name, function, str(runs)], text=True).split()]


def run_pymoo(name, function, runs, _):
    from pymoo.algorithms.soo.nonconvex.es import ES
    from pymoo.algorithms.soo.nonconvex.ga import GA
    from pymoo.core.problem import Problem
    from pymoo.operators.mutation.pm import PM
    from pymoo.optimize import minimize

    def search(evaluate, seed):
        class Function(Problem):
            def _evaluate(self, x, out, *args, **kwargs):
                out["F"] = evaluate(x[None])[0]

        # By default its GA leaves a tenth of the children unmutated, and its ES adds a differential step.
        algorithm = GA(mutation=PM(prob=1.0)) if name == "ga" else ES(n_offsprings=100, pop_size=15, gamma=None)
        minimize(Function(n_var=D, xl=LOW, xu=HIGH), algorithm, ("n_eval", 2 * BUDGET), seed=seed)

    return [Tally(function, 1).score(lambda evaluate: search(evaluate, seed))[0] for seed in range(1, runs + 1)]


def run_plain(name, function, runs, _):
    return Tally(function, runs).score(plain.ALGORITHMS[name])


def count_differences(p_values):
    """How many tests Holm's procedure rejects."""
    ordered = sorted(p_values)
    return next((k for k, p in enumerate(ordered) if p * (len(ordered) - k) >= LEVEL), len(ordered))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("swarm", help="the swarm command")
    parser.add_argument("--runs", type=int, default=25)
    parser.add_argument("--peers", nargs="+", choices=CASES, default=list(CASES))
    parser.add_argument("--algorithms", nargs="+", choices=sorted({name for peer in CASES.values() for name in peer}))
    options = parser.parse_args()
    cases = [(peer, name) for peer in options.peers for name in CASES[peer] if name in (options.algorithms or [name])]
    runners = {"pagmo": run_pagmo, "pymoo": run_pymoo, "plain": run_plain}

    p_values = []
    with tempfile.TemporaryDirectory() as scratch:
        results = run_swarm(options, cases, Path(scratch))
        print(f"| | peer | {' | '.join(FORMULAS)} |\n|---|---|---|---|---|")
        for peer, name in cases:
            cells = []
            for function in FORMULAS:
                ours = np.maximum(results[f"{peer}-{name}", function], FLOOR)
                theirs = np.maximum(runners[peer](name, function, options.runs, Path(scratch)), FLOOR)
                p_values.append(mannwhitneyu(ours, theirs).pvalue)
                cells.append(f"{statistics.median(ours):.2g}, {statistics.median(theirs):.2g} ({p_values[-1]:.1g})")
            print(f"| `{name}` | {peer} | {' | '.join(cells)} |", flush=True)

    differences = count_differences(p_values)
    print(f"\n{differences} of {len(p_values)} pairs differ after Holm's correction.")
    return 1 if differences else 0


if __name__ == "__main__":
    sys.exit(main())
