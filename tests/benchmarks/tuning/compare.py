#!/usr/bin/env python3
"""Compares 'swarm tune' with irace driving 'swarm solve'. docs/tuning.md has the method."""
import argparse
import csv
import json
import subprocess
import tempfile
import time
from collections import defaultdict
from pathlib import Path

import numpy as np
from scipy.stats import rankdata

DIMENSION, BUDGET, TEST_RUNS = 10, 5000, 25
TRAINING = ["classic/rastrigin", "classic/rosenbrock", "classic/ackley"]
TEST = [*TRAINING, "classic/griewank", "classic/levy"]
SIZE = {"min": 5, "max": 200, "integer": True, "scale": "log"}
SCENARIOS = {
    "de": {"size": SIZE, "scale": {"min": 0.1, "max": 1}, "bounds": {"values": ["midpoint", "reflect", "redraw"]}},
    "pso": {"size": SIZE, "inertia": {"min": 0.1, "max": 0.95}, "cognitive": {"min": 0.2, "max": 3}},
    "ga": {"size": SIZE, "crossover-index": {"min": 1, "max": 50}, "mutation-index": {"min": 1, "max": 200}},
}


def problems(names):
    return [{"use": name, "dimension": DIMENSION, "shift": True} for name in names]


def swarm(options, command, file, folder):
    folder.with_suffix(".json").write_text(json.dumps({**file, "budget": BUDGET}))
    arguments = [command, folder.with_suffix(".json"), "--out", folder, "--workers", "1"]
    subprocess.run([options.swarm, *arguments], check=True, capture_output=True)


def by_swarm(options, algorithm, seed, folder):
    tuning = {"algorithm": algorithm, "parameters": SCENARIOS[algorithm], "problems": problems(TRAINING)}
    swarm(options, "tune", {**tuning, "runs": options.runs, "seed": seed}, folder)
    return {"use": str(folder / "best.yaml")}


def by_irace(options, algorithm, seed, _):
    def line(name, axis):
        kind = "c" if "values" in axis else ("i" if "integer" in axis else "r") + (",log" if "scale" in axis else "")
        domain = axis.get("values") or [axis["min"], axis["max"]]
        return f'{name.replace("-", "_")} "" {kind} ({", ".join(map(str, domain))})'

    space = "\n".join(line(*entry) for entry in SCENARIOS[algorithm].items())
    arguments = [options.swarm, algorithm, space, options.runs, seed, DIMENSION, BUDGET, *TRAINING]
    command = [options.rscript, Path(__file__).with_name("race.R"), *map(str, arguments)]
    winner = subprocess.check_output(command, text=True)
    return {"use": algorithm, "parameters": dict(pair.split("=") for pair in winner.split())}


def mean_places(options, entries, folder):
    """Each entry's mean place among all runs on a test problem, from 0 for the best to 1 for the worst."""
    swarm(options, "run", {"algorithms": entries, "problems": problems(TEST), "runs": TEST_RUNS, "seed": 999}, folder)
    runs, places = defaultdict(list), defaultdict(list)
    with open(folder / "runs.csv", newline="", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            runs[row["problem"]].append((row["algorithm"], max(float(row["error"]), 1e-8)))
    for results in runs.values():
        for (label, _), rank in zip(results, rankdata([error for _, error in results])):
            places[label].append((rank - 1) / (len(results) - 1))
    return {label: np.mean(values) for label, values in places.items()}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("swarm", help="the swarm command")
    parser.add_argument("--rscript", default="Rscript", help="one that has irace")
    parser.add_argument("--runs", type=int, default=300)
    parser.add_argument("--seeds", type=int, default=3)
    options = parser.parse_args()
    tuners, seeds = {"swarm": by_swarm, "irace": by_irace}, range(1, options.seeds + 1)
    print("| recipe | default | `swarm tune` | irace | seconds | irace's seconds |\n|---|---|---|---|---|---|")
    for algorithm in SCENARIOS:
        with tempfile.TemporaryDirectory() as scratch:
            entries, seconds = [{"use": algorithm, "label": "default"}], defaultdict(list)
            for seed in seeds:
                for name, tuner in tuners.items():
                    start = time.perf_counter()
                    winner = tuner(options, algorithm, seed, Path(scratch, f"{name}{seed}"))
                    seconds[name].append(time.perf_counter() - start)
                    entries.append({**winner, "label": f"{name}{seed}"})
            places = mean_places(options, entries, Path(scratch, "test"))
        cells = [
            f"{places['default']:.2f}",
            *(", ".join(f"{places[f'{name}{seed}']:.2f}" for seed in seeds) for name in tuners),
            *(f"{np.median(seconds[name]):.1f}" for name in tuners),
        ]
        print(f"| `{algorithm}` | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
