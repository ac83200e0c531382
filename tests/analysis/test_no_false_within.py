"""Whenever a drawn budget is within, simulated images meet its target: at the estimates, and at the requirements.

`BUDGET_DRAWN=3000 pytest -s` draws that many, and prints the counts.
"""

import os
import random
from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
import tomli_w
from scipy import linalg

import budget
from tests.helpers import save, write
from tests.support import stability
from tests.support.image_simulation import STEP, Change, Controlled, Gaussian, Record, Uncorrected, two_images
from tests.support.loops import add_loop, import_rates
from tests.support.snapshots import prepared
from tests.support.stability import EDGES, HOLE, RADII, ROWS

DRAWN = int(os.environ.get("BUDGET_DRAWN", 240))
BATCHES = 4
REALISATIONS = 600
STANDARD_ERRORS = 4.5
FLOOR = 2e-11
PER_PM2 = 1.2e-13  # about the contrast of 1 pm on every row
NOISE = np.eye(ROWS) * 0.3**2
LOOPS = {
    "batch": {"type": "batch", "exposure": "1 s"},
    "late": {"type": "batch", "exposure": "2 s", "delay": 1},
    "timed": {"type": "batch", "exposure": "best", "shortest_exposure": "1 s"},
    "gentle": {"type": "integrator", "gain": 0.4, "exposure": "1 s", "delay": 1},
    "hard": {"type": "integrator", "gain": 1.8, "exposure": "1 s"},
    "tuned": {"type": "integrator", "gain": "best", "exposure": "2 s"},
    "kalman": {"type": "kalman", "exposure": "1 s"},
}
RATES = ("walk", "bend", "creep")
RECORDS = ("soak", "jumps", "swell", "hiss", "whine", "hum")
TREES = (("a",), ("a", "b"), ("a", "b", "c"), ("a", "a/x", "a/y", "b"), ("a", "b", "c", "d"))


def band(low, high, generator, count=2**16):
    """Gaussian samples of 1 pm RMS on each row, with a flat spectrum from `low` to `high` Hz."""
    frequencies = np.fft.rfftfreq(count, STEP)[:, None]
    amplitudes = generator.normal(size=(len(frequencies), ROWS, 2)) @ [1, 1j]
    samples = np.fft.irfft(amplitudes * ((frequencies >= low) & (frequencies <= high)), axis=0)
    return samples / samples.std(axis=0)


def import_table(db, name, first, axis, values, **options):
    headings = ",".join([first, *(f"S{row + 1}" for row in range(ROWS))])
    np.savetxt("table.csv", np.column_stack([axis, values]), delimiter=",", header=headings, comments="")
    budget.import_covariance(db, name, "table.csv", **options)


def store_records(db):
    generator = np.random.default_rng(5)
    times = np.arange(6000) * STEP
    shape = stability.DRIFT[:, 0] / 1.5
    series = {
        "soak": np.outer(times / 400 - 1, shape) + band(0, 0.02, generator)[: len(times)] / 2,
        "jumps": np.outer(np.cumsum(generator.choice([-2, 0, 2], len(times), p=[1e-3, 0.998, 1e-3])), shape) / 3,
        "swell": np.outer(np.sin(2.2 * times) * (1 + np.sin(times / 15)), shape),
    }
    for name, samples in series.items():
        import_table(db, name, "time (s)", times, samples, kind="series", unit="pm")
    bands = {"hiss": (0.002, 0.3), "whine": (0.29, 0.31)}
    for name, (low, high) in bands.items():
        densities = np.full((2, ROWS), 1 / (high - low))
        import_table(db, name, "frequency (Hz)", [low, high], densities, kind="spectrum", unit="pm^2/Hz", sided="one")
        series[name] = band(low, high, generator)
    import_table(db, "hum", "frequency (Hz)", [0.037], [shape], kind="lines", unit="pm", amplitude="rms", coherent=True)
    series["hum"] = np.outer(np.sqrt(2) * np.sin(2 * np.pi * 0.037 * times), shape)
    return {name: Record(samples) for name, samples in series.items()}


@prepared
def sources(db, imaged):
    """Each stored covariance, as the simulation knows it."""
    known = {
        "drift": Gaussian("still", stability.DRIFT),
        "jitter": Gaussian("still", stability.JITTER),
        "static": Gaussian("still", stability.STATIC),
        "walk": Gaussian("walk", np.eye(ROWS) * 0.6),
        "bend": Gaussian("walk", stability.DRIFT / 3),
        "creep": Gaussian("ramp", np.linalg.cholesky(0.1 * np.eye(ROWS) + 0.1)),
    }
    for name in RATES:
        factor = known[name].factor
        import_rates(db, name, factor @ factor.T, "pm/s" if known[name].kind == "ramp" else "pm/sqrt(s)")
    budget.import_covariance(db, "noise", save("noise.npy", NOISE), unit="pm")
    for name, control in LOOPS.items():
        add_loop(db, name, **control)
    return known | store_records(db)


class Drawer:
    """Estimates are drawn near their allocations, so that many budgets are only just within."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.is_stability = self.chance(0.65)
        self.target = self.random.choice([3e-12, 2e-11, 2e-10] if self.is_stability else [6e-11, 3e-10])
        self.loops = self.random.sample(sorted(LOOPS), 2)
        self.length = self.random.choice([0, 2, 8])
        self.apart = self.length + self.random.choice([0.75, 3, 12])

    def chance(self, probability):
        return self.random.random() < probability

    def light(self, share):
        """About the contrast that errors may add."""
        if self.is_stability:
            return (np.hypot(FLOOR, self.target * np.sqrt(2 * share)) - FLOOR) / 2
        return (self.target - FLOOR) * share

    def leaf(self, share):
        kind = self.random.choice(["stated", "plain", "plain", "record", "loop", "loop", "loop", "free"])
        size = self.random.uniform(0.4, 1.1)
        if kind == "stated":
            return {"estimate": size * share * (self.target if self.is_stability else self.target - FLOOR)}
        muf = size * float(np.sqrt(self.light(share) / PER_PM2))
        if kind == "loop":
            loop = self.loops[self.chance(0.2)]
            choices = RATES[:2] if loop == "kalman" else RATES if loop == "timed" else RATES * 3 + RECORDS
            return {"estimate": self.random.choice(choices), "loop": loop, "muf": muf}
        if kind == "free" and self.is_stability:
            estimate = self.random.choice(RATES)
            return {"estimate": estimate, "muf": muf / self.apart ** (1 if estimate == "creep" else 0.5)}
        if kind == "record":
            return {"estimate": self.random.choice(RECORDS), "muf": muf, "basis": "none"}
        basis = self.random.choice(["segment", "scale", "uniform"])
        return {"estimate": self.random.choice(["drift", "jitter"]), "muf": muf / 1.5, "basis": basis}

    def terms(self):
        names = self.random.choice(TREES)
        terms = {}
        for name in names:
            siblings = [each for each in names if each.count("/") == name.count("/")]
            terms[name] = {"share": 1 / len(siblings)}
            if f"{name}/x" not in names:
                terms[name] |= self.leaf(terms[name]["share"] * terms.get(name[:-2], {"share": 1})["share"])
        return terms

    def budget(self):
        root = {"matrix": "m", "target": self.target, "terms": self.terms()}
        if self.is_stability:
            root["metric"] = "stability"
            root["observations"] = {"length": f"{self.length} s", "apart": f"{self.apart} s"}
            root |= {"static": "static"} if self.chance(0.3) else {}
        if self.chance(0.4):
            root["zones"] = list(EDGES)
        if self.chance(0.2):
            later = {"observations": {"length": "0 s", "apart": "5 s"}} if self.is_stability else {}
            root["cases"] = {"other": {"target": self.target * 1.3, **later}}
        return root


class Telescope:
    """One case of a drawn budget in time. Of the results it takes only tolerances, limits and the loops' settings."""

    def __init__(self, drawn, result, sources, fields):
        self.fields = fields
        self.pixels = [(inner < RADII) & (outer >= RADII) for inner, outer in pairwise(drawn.get("zones", EDGES[::2]))]
        self.drawn = drawn
        self.result = result
        self.sources = sources
        self.is_stability = "metric" in drawn
        self.leaves = {name: term for name, term in drawn["terms"].items() if "estimate" in term}
        self.zones = result.get("zones") or [result]

    def loop_of(self, name, at):
        loops = {loop["at"]: loop for loop in self.result.get("loops", []) if loop["term"] == name}
        return loops.get(at) or loops.get("estimates")

    def estimated(self, name):
        term = self.leaves[name]
        return self.sources[term["estimate"]].scaled(term["muf"])

    def most_of_record(self, name):
        """The factor on its estimate: by the limit on its light in both images, or else by its allocation."""
        noise = (self.loop_of(name, "estimates") or {"noise": 0})["noise"]
        if self.is_stability:
            steady = next(each for each in self.result["steady_limits"] if each.get("term") == name)
            return np.sqrt((steady["limit"] - noise) / (steady["estimate"] - noise))
        terms = [next(term for term in zone["terms"] if term["name"] == name) for zone in self.zones]
        if "loop" in self.leaves[name]:  # a little less than it may be, since the noise does not grow
            left = self.loop_of(name, "estimates")["uncorrected"] + noise
            return np.sqrt(min(term["allocation"] / max(term["estimate"], left) for term in terms))
        added = np.tensordot(self.estimated(name).samples[::7], self.fields.per_pm, 1)
        powers = [(np.abs(added) ** 2).mean(axis=0), 2 * (added.mean(axis=0) * self.fields.unaberrated.conj()).real]
        return min(
            np.roots([*(power[pixels].mean() for power in powers), -term["allocation"]]).max()
            for term, pixels in zip(terms, self.pixels, strict=True)
        )

    def required(self, name):
        source = self.estimated(name)
        rows = [row for row in self.result["tolerances"] if row["term"] == name]
        if not rows:
            return source.scaled(self.most_of_record(name))
        if self.leaves[name].get("basis") == "scale":
            return source.scaled(rows[0]["sigma_pm"] / rows[0]["estimate_pm"])
        return Gaussian(source.kind, np.diag([row["sigma" if row["drift"] else "sigma_pm"] for row in rows]))

    def controlled(self, loop, by_name, at):
        setting = self.loop_of(next(iter(by_name)), at)
        control = LOOPS[loop]
        gain = np.eye(ROWS) * (setting["gain"] or 1)
        if control["type"] == "kalman":
            steps = sum(source.factor @ source.factor.T for source in by_name.values()) + 1e-12 * np.eye(ROWS)
            before = linalg.solve_discrete_are(np.eye(ROWS), np.eye(ROWS), steps, NOISE)
            values, shapes = np.linalg.eig(before @ np.linalg.inv(before + NOISE))
            gain = (shapes * np.where(values.real > 1e-4, values, 0) @ np.linalg.inv(shapes)).real
        integrates = control["type"] == "integrator"
        return Controlled([*by_name.values()], setting["exposure_s"], gain, control.get("delay", 0), integrates, NOISE)

    def in_time(self, at):
        moving = [self.sources["static"]] if "static" in self.drawn else []
        by_loop = {}
        for name, term in self.leaves.items():
            if not isinstance(term["estimate"], str):
                continue
            source = self.estimated(name) if at == "estimates" else self.required(name)
            if "loop" in term:
                by_loop.setdefault(term["loop"], {})[name] = source
            elif isinstance(source, Record) or not self.is_stability:
                moving.append(source)
            else:
                moving.append(Change(source) if source.kind == "still" else Uncorrected(source))
        return moving + [self.controlled(loop, by_name, at) for loop, by_name in by_loop.items()]

    def stated(self, zone, at):
        names = [name for name, term in self.leaves.items() if not isinstance(term["estimate"], str)]
        key = "estimate" if at == "estimates" else "allocation"
        return np.array([term[key] for term in zone["terms"] if term["name"] in names])

    def against_targets(self, at, generator):
        """By zone: the part of the target that the images use, and its standard error. For stability, of the square."""
        times = self.drawn.get("observations", {"length": "0 s", "apart": "40 s"})
        length, apart = (float(times[key].split()[0]) for key in ("length", "apart"))
        first, second = two_images(self.fields, HOLE, self.in_time(at), length, apart, REALISATIONS, generator)
        by_pixel = (second - first) ** 2 if self.is_stability else (first + second) / 2
        power = 2 if self.is_stability else 1
        for zone, pixels in zip(self.zones, self.pixels, strict=True):
            drawn = by_pixel[:, pixels[HOLE]].mean(axis=1)
            used = (drawn + np.sum(self.stated(zone, at) ** power)) / zone["target"] ** power
            yield used.mean(), used.std() / np.sqrt(len(used))


@pytest.mark.slow
@pytest.mark.parametrize("batch", range(BATCHES))
def test_simulated_images_meet_the_target_of_every_budget_that_is_within(db, imaged, sources, batch):
    verdicts = Counter()
    used_at_requirements = []
    false = []
    for seed in range(batch, DRAWN, BATCHES):
        drawn = Drawer(seed).budget()
        try:
            result = budget.create_budget(db, f"b{seed}", write("b.toml", tomli_w.dumps(drawn))).as_json()
        except budget.BudgetError as error:
            assert "sensor's own noise" in error.cause, seed
            result = {"verdict": "refused"}
        verdicts[result["verdict"]] += 1
        if result["verdict"] != "within":
            continue
        overrides = [{}, *drawn.get("cases", {}).values()]
        cases = [budget.show(db, each["run"]).thing.as_json() for each in result["cases"]]
        for override, case in zip(overrides, [result, *cases], strict=True):
            for at in ("estimates", "tolerances"):
                telescope = Telescope(drawn | override, case, sources, imaged)
                by_zone = list(telescope.against_targets(at, np.random.default_rng(seed)))
                false += [
                    (seed, at, used, error) for used, error in by_zone if used > 1 + 1e-9 + STANDARD_ERRORS * error
                ]
                used_at_requirements += [max(by_zone)[0]] if at == "tolerances" else []
    print(dict(verdicts), "median use at the requirements:", np.median(used_at_requirements))
    assert not false
    assert verdicts["within"] > 0.4 * verdicts.total()
    assert np.median(used_at_requirements) > 0.75  # or requirements could be safe by being useless
