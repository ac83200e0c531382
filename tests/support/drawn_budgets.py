"""Seeded budgets of every shape, over the small telescope of `tests.support.stability`."""

import random

import numpy as np

import budget
from tests.helpers import save
from tests.support import stability
from tests.support.loops import add_loop, import_rates

_TREES = (
    ("a",),
    ("a", "b", "c"),
    ("a", "a/x", "a/y", "b"),
    ("a", "a/x", "a/x/deep", "a/y", "b", "b/z", "c"),
)
_COVARIANCES = ("drift", "jitter", "drift", "jitter", "old@1")


def store_inputs(db):
    """Beside those of the fixture `imaged`. `old@1` is stale, and the matrix `bare` has no fields."""
    budget.export_matrix(db, "m", "m.npy")
    budget.import_matrix(db, "bare", "m.npy", unit="nm", floor=2e-11)
    for name, size in (("old", 1), ("old", 2), ("noise", 0.3)):
        budget.import_covariance(db, name, save("c.npy", np.full(stability.ROWS, size)), kind="sigmas", unit="pm")
    import_rates(db, "walk", np.full(stability.ROWS, 0.5))
    add_loop(db, "loop", exposure="2 s")


class Drawer:
    """Amounts are drawn around what is allocated, so that all verdicts are common."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.matrix = self.random.choice(["m", "m", "m", "bare", None])
        self.is_stability = self.chance(0.4)
        self.has_zones = self.matrix == "m" and self.chance(0.5)
        self.target = self.random.choice([1e-10, 3e-10, 1e-9, 1e-9, 1e-4])  # the last fails the check of the model

    def chance(self, probability):
        return self.random.random() < probability

    def amount(self):
        return self.target * 10 ** self.random.uniform(-3, -0.4)

    def estimate(self):
        kinds = ["stated", "sensitivity", *(["covariance", "covariance", "drift"] if self.matrix else [])]
        kind = self.random.choice(kinds)
        if self.chance(0.2):
            return {}
        if kind == "stated":
            return {"estimate": self.amount()}
        if kind == "sensitivity":
            return {"sensitivity": self.amount() / 2, "per": "mK", "value": 2, "muf": 1.2}
        if kind == "drift":
            return {"estimate": "walk", "loop": "loop"}
        return {"estimate": self.random.choice(_COVARIANCES), "muf": self.random.choice([1, 1.5, 3])}

    def terms(self):
        names = self.random.choice(_TREES)
        terms = {}
        for name in names:
            parent = name.rpartition("/")[0]
            siblings = [each for each in names if each.rpartition("/")[0] == parent]
            is_leaf = not any(each.startswith(f"{name}/") for each in names)
            terms[name] = self.estimate() if is_leaf else {}
            if self.chance(0.06):
                terms[name]["allocation"] = self.target * self.random.uniform(0.2, 0.9)
            elif not is_leaf or self.chance(0.9):
                terms[name]["share"] = self.random.uniform(0.6, 1) / len(siblings)
        return terms

    def case(self, terms):
        name = self.random.choice(list(terms))
        is_leaf = not any(each.startswith(f"{name}/") for each in terms)
        overrides = [
            {"target": self.target * self.random.uniform(0.6, 2)},
            {"terms": {name: {"allocation": self.target * self.random.uniform(0.2, 0.9)}}},
            {"terms": {name: {"muf": 2}}} if is_leaf else {"reserve": 0.2},
        ]
        return self.random.choice(overrides)

    def budget(self):
        terms = self.terms()
        root = {"target": self.target, "reserve": self.random.choice([0, 0.1]), "terms": terms}
        if self.matrix:
            root["matrix"] = self.matrix
        if self.is_stability:
            root["metric"] = "stability"
            root |= {"observations": {"length": "10 s", "apart": "1 min"}} if self.target < 1e-9 else {}
        if self.has_zones:
            root["zones"] = list(stability.EDGES)
        if count := self.random.choice([0, 0, 1, 2]):
            root["cases"] = {f"case{number}": self.case(terms) for number in range(count)}
        return root
