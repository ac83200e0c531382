"""Random budgets against a brute-force Monte Carlo. Only the stored inputs go through the product."""

from dataclasses import dataclass

import numpy as np
import pytest
from astropy.io import fits

import budget
from tests.helpers import budget_file, save

SEGMENTS = 5
MODES = ("piston", "tip")
SIZE = SEGMENTS * len(MODES)
FLOOR = 3e-11
TARGET = 1e-10
DRAWS = 100_000
SURE = 5  # standard errors


@dataclass
class Optics:
    matrix: np.ndarray
    linear: np.ndarray

    def excess(self, draws):
        return np.sum(draws @ self.matrix * draws, axis=1) + draws @ self.linear


def random_optics(rng, db):
    fields = rng.normal(size=(SIZE, 14)) * 3e-8
    linear = rng.normal(size=SIZE) * 1e-13 * rng.integers(2)
    budget.import_matrix(db, "bare", save("m.npy", fields @ fields.T), unit="pm", floor=FLOOR, modes=MODES)
    with fits.open(budget.export_matrix(db, "bare", "m.fits").path, mode="append") as file:
        file.append(fits.ImageHDU(linear * 1000, name="linear"))
    budget.import_matrix(db, "m", "m.fits")
    return Optics(fields @ fields.T, linear)


def random_covariance(rng, db, name):
    """Stores a short series, and returns a function that draws from its mean and covariance."""
    rank = rng.choice([1, 2, SIZE])
    series = rng.normal(size=(14, rank)) @ rng.normal(size=(rank, SIZE)) * rng.uniform(1, 7) / np.sqrt(rank)
    series += rng.normal(size=SIZE) * 3 * rng.integers(2) - series.mean(axis=0)
    budget.import_covariance(db, name, save("s.npy", series), kind="series", unit="pm", time_column=False, modes=MODES)
    centred = (series - series.mean(axis=0)) / np.sqrt(len(series) - 1)
    return lambda: rng.normal(size=(DRAWS, len(series))) @ centred + series.mean(axis=0)


def random_tree(rng, prefix="", depth=0):
    terms = {}
    for index, share in enumerate(rng.dirichlet(np.full(rng.integers(2, 4), 4)) * rng.uniform(0.8, 1)):
        terms[f"{prefix}t{index}"] = {"share": float(share)}
        if depth < 2 and rng.random() < 0.35:
            terms |= random_tree(rng, f"{prefix}t{index}/", depth + 1)
    return terms


def random_rows(rng, count):
    """The keys and the rows of `count` disjoint parts of the matrix."""
    segments = np.repeat(np.arange(1, SEGMENTS + 1), 2)
    modes = np.tile(MODES, SEGMENTS)
    if count == 2 and rng.random() < 0.5:
        return [({"modes": mode}, modes == mode) for mode in MODES]
    parts = np.array_split(rng.permutation(SEGMENTS)[: rng.integers(count, SEGMENTS + 1)] + 1, count)
    return [({"segments": part.tolist()}, np.isin(segments, part)) for part in parts]


def random_rules(rng):
    rules = {"basis": str(rng.choice(["segment", "mode", "kl", "uniform", "scale", "none"]))}
    if rules["basis"] in ("segment", "mode") and rng.random() < 0.5:
        rules |= {"min": "0.01 pm", "max": "6 pm"}
    return rules | ({"confidence": float(rng.choice([0.6, 0.9, 0.99]))} if rng.random() < 0.4 else {})


def fill_leaves(rng, db, terms):
    """Gives the leaves their keys. Returns each one's aberrations, draw by draw, or its plain contrast."""
    waiting = [name for name in rng.permutation(list(terms)) if not any(o.startswith(f"{name}/") for o in terms)]
    aberrations = {}
    plain = {}
    while waiting:
        count = min(len(waiting), rng.integers(1, 4))
        leaves = waiting[:count]
        waiting = waiting[count:]
        if rng.random() < 0.2:
            for name in leaves:
                terms[name] |= {"estimate": rng.uniform(0, 4e-12), "muf": 1.3}
                plain[name] = terms[name]["estimate"] * 1.3**2
            continue
        covariance = f"c{len(waiting)}"
        draw = random_covariance(rng, db, covariance)
        shared = draw()
        whole_twice = rng.random() < 0.15
        for name, (keys, rows) in zip(leaves, random_rows(rng, count), strict=True):
            muf = rng.uniform(0.5, 2)
            contrast_muf = rng.uniform(0.5, 2)
            independent = rng.random() < 0.2
            terms[name] |= {"estimate": covariance, "muf": muf, "contrast_muf": contrast_muf, **random_rules(rng)}
            terms[name] |= ({} if whole_twice else keys) | ({"independent": True} if independent else {})
            own = draw() if independent or whole_twice else shared
            aberrations[name] = own * (whole_twice | rows) * muf * np.sqrt(contrast_muf)
    return aberrations, plain


def span(samples, confidence):
    """Where the mean, or that quantile, surely lies."""
    if confidence is None:
        error = SURE * samples.std() / np.sqrt(DRAWS) + 1e-9 * abs(samples.mean())
        return samples.mean() + np.array([-error, error])
    error = SURE * np.sqrt(confidence * (1 - confidence) / DRAWS)
    return np.quantile(samples, [confidence - error, confidence + error]) + np.array([-1e-22, 1e-22])


@pytest.mark.parametrize("seed", range(30))
def test_estimates_margins_and_verdict_match_brute_force(db, seed):
    rng = np.random.default_rng(seed)
    optics = random_optics(rng, db)
    terms = random_tree(rng)
    aberrations, plain = fill_leaves(rng, db, terms)
    root = {"reserve": rng.uniform(0, 0.3)} | ({"confidence": 0.95} if rng.random() < 0.4 else {})
    outcome = budget.create_budget(db, "b", budget_file(terms, **root)).outcome
    (state,) = budget.status(db, "b")

    available = (TARGET - FLOOR) * (1 - root["reserve"])
    handed_out = outcome.terms[0].allocation
    assert handed_out <= available if "confidence" in root else handed_out == pytest.approx(available, rel=1e-12, abs=0)
    for term in reversed(outcome.terms):
        names = [name for name in terms if term.name == "total" or f"{name}/".startswith(f"{term.name}/")]
        moving = sum((aberrations[name] for name in names if name in aberrations), np.zeros((DRAWS, SIZE)))
        excess = optics.excess(moving) + sum(plain.get(name, 0) for name in names)
        shares = [keys["share"] for name, keys in terms.items() if f"{term.name}/".startswith(f"{name}/")]
        allocation = handed_out * np.prod(shares)
        low, high = span(excess, None)
        assert low <= term.estimate <= high, term

        margins = 1 - span(excess, terms.get(term.name, {}).get("confidence")) / allocation
        if term.name == "total" and "confidence" in root:
            margins = np.minimum(margins, 1 - span(excess, root["confidence"]) / available)
        assert margins[1] <= term.margin <= margins[0], term
        if margins[0] * margins[1] > 0:
            assert (term.name in state.over) == (margins[0] < 0), term
    objections = ("no term counts", "overlapping rows", "at their requirements")
    is_doubted = any(words in warning for words in objections for warning in outcome.warnings)
    assert state.ok == (not state.over and not is_doubted)

    met = np.mean(FLOOR + excess <= TARGET)
    assert abs(outcome.probability - met) <= SURE * np.sqrt(met * (1 - met) / DRAWS) + 1e-4
    low, high = span((excess - excess.mean()) ** 2, None)
    assert low - 1e-40 <= outcome.variance <= high + 1e-40
