"""
The algorithms that neither pagmo nor pymoo has, written straight from their equations at the recipes' defaults. They
share no code with Swarm, so they check that a recipe adds up to its algorithm, but not the reading of its source.
All runs advance together: points are indexed by (run, member, coordinate).
"""
import itertools
import math

import numpy as np

from functions import BUDGET, D, HIGH, LOW


class Swarm:
    """The members of all runs, with their values."""

    def __init__(self, evaluate, size):
        self.evaluate, self.size, self.runs = evaluate, size, np.arange(len(evaluate.best))[:, None]
        self.random = np.random.default_rng(1)
        self.x = LOW + (HIGH - LOW) * self.uniform()
        self.f = evaluate(self.x)

    def uniform(self, members=None, coordinates=D):
        return self.random.random((len(self.runs), members or self.size, coordinates))

    def normal(self, members=None):
        return self.random.standard_normal((len(self.runs), members or self.size, D))

    def integers(self, limit, members=None):
        return self.random.integers(limit, size=(len(self.runs), members or self.size))

    def shuffle(self):
        return self.uniform(coordinates=1)[..., 0].argsort(1)

    def others(self, count):
        """For each member, that many distinct others."""
        order = (self.uniform(coordinates=self.size) + 2 * np.eye(self.size)).argsort(2)
        return [order[..., k] for k in range(count)]

    def at(self, members):
        return self.x[self.runs, members]

    def best(self):
        return self.at(self.f.argmin(1)[:, None])

    def offer(self, trial, members=slice(None), rule=np.less):
        """Evaluates trials, lets them replace their members by a rule, and returns their values."""
        values = self.evaluate(trial)
        kept = rule(values, self.f[:, members])
        self.x[:, members] = np.where(kept[..., None], trial, self.x[:, members])
        self.f[:, members] = np.where(kept, values, self.f[:, members])
        return values

    def cross(self, mutant, parent, rate):
        always = np.arange(D) == self.integers(D)[..., None]
        return np.where((self.uniform() < rate) | always, mutant, parent)


def clamp(x):
    return np.clip(x, LOW, HIGH)


def reflect(x):
    return clamp(2 * clamp(x) - x)


def cuckoo(evaluate):
    s = Swarm(evaluate, 25)
    sigma = (math.gamma(2.5) * math.sin(0.75 * math.pi) / (math.gamma(1.25) * 1.5 * 2 ** 0.25)) ** (2 / 3)
    while True:
        levy = sigma * s.normal() / abs(s.normal()) ** (2 / 3)
        s.offer(clamp(s.x + 0.01 * levy * (s.x - s.best()) * s.normal()), rule=np.less_equal)
        step = s.uniform(1, 1) * (s.at(s.shuffle()) - s.at(s.shuffle()))
        s.offer(clamp(s.x + step * (s.uniform() > 0.25)), rule=np.less_equal)


def firefly(evaluate):
    s = Swarm(evaluate, 20)
    while True:
        noise, moved = 0.5 * (1e-4 / 0.9) ** (1 - evaluate.left / BUDGET), s.x.copy()
        for j in s.f.argsort(1).T:
            way = s.at(j[:, None]) - moved
            beta = 0.2 + 0.8 * np.exp(-(way ** 2).sum(2, keepdims=True))
            brighter = (s.f[s.runs, j[:, None]] < s.f)[..., None]
            moved += brighter * (beta * way + noise * (s.uniform() - 0.5) * (HIGH - LOW))
        s.x = clamp(moved)
        s.f = evaluate(s.x)


def aco_r(evaluate):
    # At q = 1e-4 all the weight is the best point's.
    s = Swarm(evaluate, 50)
    while True:
        ants = reflect(s.best() + 0.85 * abs(s.x - s.best()).sum(1, keepdims=True) / 49 * s.normal(2))
        x, f = np.concatenate([s.x, ants], 1), np.concatenate([s.f, evaluate(ants)], 1)
        kept = f.argsort(1)[:, :50]
        s.x, s.f = x[s.runs, kept], f[s.runs, kept]


def bat(evaluate):
    s = Swarm(evaluate, 20)
    v, best = np.zeros_like(s.x), s.best()
    for t in itertools.count(1):
        loudness, pulse = 0.97 ** t, 1 - math.exp(-0.1 * t)
        for i in ([k] for k in range(s.size)):
            v[:, i] += (s.x[:, i] - best) * 2 * s.uniform(1, 1)
            trial = clamp(np.where(s.uniform(1, 1) < pulse, best + 0.1 * loudness * s.normal(1), s.x[:, i] + v[:, i]))
            record, heard = evaluate.best[:, None], s.uniform(1, 1)[..., 0] > loudness
            values = s.offer(trial, i, lambda new, old: (new <= old) & heard)
            best = np.where((values <= record)[..., None], trial, best)


def tlbo(evaluate):
    s = Swarm(evaluate, 50)
    while True:
        factor = 1 + s.integers(2)[..., None]
        s.offer(clamp(s.x + s.uniform() * (s.best() - factor * s.x.mean(1, keepdims=True))))
        for i in range(s.size):
            j = (i + 1 + s.integers(s.size - 1, 1)) % s.size
            sign = np.where(s.f[:, [i]] < s.f[s.runs, j], 1, -1)[..., None]
            s.offer(clamp(s.x[:, [i]] + s.uniform(1) * sign * (s.x[:, [i]] - s.at(j))), [i])


def jaya(evaluate):
    s = Swarm(evaluate, 25)
    while True:
        worst = s.at(s.f.argmax(1)[:, None])
        s.offer(clamp(s.x + s.uniform() * (s.best() - abs(s.x)) - s.uniform() * (worst - abs(s.x))))


def code(evaluate):
    s = Swarm(evaluate, 30)
    pool = np.array([[1, 0.1], [1, 0.9], [0.8, 0.2]])
    while True:
        (f1, cr1), (f2, _), (f3, cr3) = (np.split(pool[s.integers(3)], 2, axis=2) for _ in range(3))
        a, b, c = map(s.at, s.others(3))
        first = s.cross(a + f1 * (b - c), s.x, cr1)
        a, b, c = (s.at(s.integers(s.size)) for _ in range(3))
        second = s.x + s.uniform(coordinates=1) * (a - s.x) + f2 * (b - c)
        a, b, c, d, e = map(s.at, s.others(5))
        third = s.cross(a + s.uniform(coordinates=1) * (b - c) + f3 * (d - e), s.x, cr3)
        for trial in (first, second, third):
            s.offer(reflect(trial), rule=np.less_equal)


def shade(evaluate):
    s = Swarm(evaluate, 100)
    centres, turns = np.full((len(s.runs), 100, 2), 0.5), [0] * len(s.runs)
    archives = [np.empty((0, D))] * len(s.runs)
    while True:
        centre = centres[s.runs, s.integers(100)]
        cr, f = np.clip(s.random.normal(centre[..., 1], 0.1), 0, 1), np.zeros_like(s.f)
        while (f <= 0).any():
            f = np.where(f > 0, f, np.minimum(1, centre[..., 0] + 0.1 * s.random.standard_cauchy(f.shape)))
        leader = s.f.argsort(1)[s.runs, s.integers(np.rint(s.random.uniform(2, 20, f.shape)).astype(int))]
        donor, = s.others(1)
        far = np.empty_like(s.x)
        for run, archive in enumerate(archives):
            odds = s.random.random((s.size, s.size + len(archive)))
            odds[range(s.size), range(s.size)] = odds[range(s.size), donor[run]] = 0
            far[run] = np.concatenate([s.x[run], archive])[odds.argmax(1)]
        trial = s.cross(s.x + f[..., None] * (s.at(leader) - s.x + s.at(donor) - far), s.x, cr[..., None])
        parents, before = s.x.copy(), s.f.copy()
        s.offer(np.where(trial == clamp(trial), trial, (clamp(trial) + s.x) / 2), rule=np.less_equal)
        for run, gain in enumerate(before - s.f):
            if gain.any():
                archives[run] = s.random.permutation(np.concatenate([archives[run], parents[run, gain > 0]]))[:s.size]
                centres[run, turns[run]] = gain @ f[run] ** 2 / (gain @ f[run]), gain @ cr[run] / gain.sum()
                turns[run] = (turns[run] + 1) % 100


def bare_bones_pso(evaluate):
    s = Swarm(evaluate, 20)
    while True:
        s.offer(reflect((s.x + s.best()) / 2 + abs(s.x - s.best()) * s.normal()))


def spso_2011(evaluate):
    # The swarm holds the personal bests.
    s = Swarm(evaluate, 40)
    w, c = 1 / (2 * math.log(2)), 0.5 + math.log(2)
    x, v = s.x.copy(), LOW + (HIGH - LOW) * s.uniform() - s.x
    links, stalled = False, np.full(len(s.runs), True)
    while True:
        fresh = (s.uniform(coordinates=40) < 1 - (1 - 1 / 40) ** 3) | np.eye(40, dtype=bool)
        links = np.where(stalled[:, None, None], fresh, links)
        informant = np.where(links, s.f[:, None, :], np.inf).argmin(2)
        alone = (informant == np.arange(40))[..., None]
        way = c * np.where(alone, (s.x - x) / 2, (s.x + s.at(informant) - 2 * x) / 3)
        z = s.normal()
        length, radius = (np.linalg.norm(vector, axis=2, keepdims=True) for vector in (z, way))
        v = w * v + way + z / length * radius * s.uniform(coordinates=1)
        x, v = clamp(x + v), np.where(clamp(x + v) == x + v, v, -0.5 * v)
        record = s.f.min(1)
        s.offer(x)
        stalled = s.f.min(1) >= record


def cso(evaluate):
    s = Swarm(evaluate, 100)
    v = np.zeros_like(s.x)
    while True:
        a, b = np.split(s.shuffle(), 2, axis=1)
        winner, loser = np.where(s.f[s.runs, a] <= s.f[s.runs, b], [a, b], [b, a])
        v[s.runs, loser] = s.uniform(50) * v[s.runs, loser] + s.uniform(50) * (s.at(winner) - s.at(loser))
        s.x[s.runs, loser] = clamp(s.at(loser) + v[s.runs, loser])
        s.f[s.runs, loser] = evaluate(s.at(loser))


ALGORITHMS = {
    search.__name__.replace("_", "-"): search
    for search in (cuckoo, firefly, aco_r, bat, tlbo, jaya, code, shade, bare_bones_pso, spso_2011, cso)
}
