#!/usr/bin/env python3
"""Runs pycma and pymoo on the search's test problems, and prints the rows of bench/peers.csv.

    python bench/peers.py SEED [PROBLEM ...]

It needs cma and pymoo, and bench/target/benchmarks.jar (or a CLASSPATH). The problems are evaluated by the Java code that
tribopt's own runs use. Each peer runs once to the largest budget and is read at all three, as none plans for its budget.
"""
import os
import struct
import subprocess
import sys
import warnings
from pathlib import Path

os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import cma
import numpy as np
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.soo.nonconvex.de import DE
from pymoo.core.problem import Problem
from pymoo.core.termination import NoTermination
from pymoo.util.ref_dirs import get_reference_directions

BUDGETS = (1_000, 5_000, 20_000)
UNDEFINED = 1e30


class Done(Exception):
    """The budget is spent, or the problem is solved."""


class Run(Problem):
    """One peer's run on one problem, in the unit box. With one objective it notes the best feasible point at each budget."""

    def __init__(self, server, index, variables, objectives, limits):
        super().__init__(n_var=variables, n_obj=objectives, n_ieq_constr=limits, xl=0.0, xu=1.0)
        self.server, self.index = server, index
        self.spent, self.best, self.errors = 0, np.inf, []

    def ask(self, request, rows, count):
        self.server.stdin.write(request + struct.pack(">ii", self.index, len(rows)) + np.asarray(rows, ">f8").tobytes())
        self.server.stdin.flush()
        return np.frombuffer(self.server.stdout.read(8 * count), ">f8").astype(float)

    def note(self, designs):
        self.errors.append(self.ask(b"e", designs, 1)[0])
        if len(self.errors) == len(BUDGETS):
            raise Done

    def values(self, points):
        width = self.n_obj + self.n_ieq_constr
        values = self.ask(b"v", points, len(points) * width).reshape(-1, width)
        values[~np.isfinite(values)] = UNDEFINED
        if self.n_obj == 1:
            costs = np.where((values[:, 1:] <= 0).all(axis=1) & (values[:, 0] < UNDEFINED), values[:, 0], np.inf)
            while self.spent + len(points) >= BUDGETS[len(self.errors)]:
                self.note([[costs[: BUDGETS[len(self.errors)] - self.spent].min(initial=self.best)]])
            self.best = costs.min(initial=self.best)
        self.spent += len(points)
        return values

    def _evaluate(self, points, out, *args, **kwargs):
        values = self.values(points)
        out["F"], out["G"] = values[:, : self.n_obj], values[:, self.n_obj :]


def pycma(run, seed):
    """BIPOP restarts, the first from the middle of the box. With limits, restarts of its augmented Lagrangian."""
    random = np.random.default_rng(seed)
    options = {"bounds": [0, 1], "verbose": -9, "seed": seed}
    middle = [np.full(run.n_var, 0.5)]

    def start():
        return middle.pop() if middle else random.uniform(0.1, 0.9, run.n_var)

    def check(strategy):
        if run.ask(b"e", [[run.best]], 1)[0] < 1e-9:
            while True:
                run.note([[run.best]])

    if run.n_ieq_constr == 0:
        while True:
            cma.fmin2(None, start, 0.2, options, restarts=9, bipop=True, callback=check,
                      parallel_objective=lambda points: list(run.values(points)[:, 0]))
            options["seed"] += 1000
    while True:
        known = {}

        def value(point):
            return known[point.tobytes()] if point.tobytes() in known else run.values([point])[0]

        strategy = cma.CMAEvolutionStrategy(start(), 0.2, {**options, "tolstagnation": 0})
        lagrangian = cma.ConstrainedFitnessAL(lambda point: value(point)[0], lambda point: list(value(point)[1:]),
                                              logging=0, archives=False)
        while not strategy.stop():
            points = strategy.ask()
            known = dict(zip((point.tobytes() for point in points), run.values(points)))
            strategy.tell(points, [lagrangian(point) for point in points])
            lagrangian.update(strategy)
            check(strategy)
        options["seed"] += 1000


def evolve(run, algorithm, seed):
    """A front is read from the first generation that reaches a budget."""
    algorithm.setup(run, seed=seed, termination=NoTermination())
    while True:
        before = run.spent
        algorithm.next()
        while run.n_obj > 1 and run.spent >= BUDGETS[len(run.errors)]:
            run.note(algorithm.pop.get("F"))
        while run.spent == before:
            run.note([[run.best]])


def pymoo_de(run, seed):
    evolve(run, DE(pop_size=50, variant="DE/rand/1/bin", CR=0.9 if run.n_ieq_constr else 0.3), seed)


def pymoo_nsga2(run, seed):
    evolve(run, NSGA2(pop_size=100), seed)


def pymoo_nsga3(run, seed):
    """190 directions, the most that fit in a front of tribopt's size."""
    evolve(run, NSGA3(get_reference_directions("das-dennis", 3, n_partitions=18)), seed)


def main(seed, chosen):
    warnings.simplefilter("ignore")
    path = os.environ.get("CLASSPATH", Path(__file__).parent / "target" / "benchmarks.jar")
    server = subprocess.Popen(["java", "-cp", path, "tribopt.bench.search.PeerPipe", str(seed)],
                              stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    problems = [line.decode().split() for line in iter(lambda: server.stdout.readline().strip(), b"")]
    for index, (name, *shape) in enumerate(problems):
        if chosen and name not in chosen:
            continue
        for peer in (pycma, pymoo_de) if shape[1] == "1" else (pymoo_nsga2, pymoo_nsga3):
            run = Run(server, index, *map(int, shape))
            try:
                peer(run, seed)
            except Done:
                errors = (f"{error:.4g}".replace("inf", "Infinity") for error in run.errors)
                print(name, peer.__name__.replace("_", "-"), seed, *errors, sep=",", flush=True)
    server.stdin.close()


if __name__ == "__main__":
    if len(sys.argv) < 2 or not sys.argv[1].isdigit():
        sys.exit(__doc__)
    main(int(sys.argv[1]), sys.argv[2:])
