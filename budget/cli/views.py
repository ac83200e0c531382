"""How versions, runs and budgets read in a terminal."""

import statistics
from collections.abc import Sequence

from budget.cli.output import emit, facts, say, shown, table, warn
from budget.model.results import TOTAL, Json, Outcome, Term, Tolerance
from budget.store.runs import Run
from budget.store.versions import Version
from budget.text import probability_text

_TIGHTEST = 5


def percent(fraction: float | None, sign: str = "+") -> str:
    return "-" if fraction is None else f"{round(fraction, 6) + 0.0:{sign}.1%}"


def stored(version: Version, as_json: bool) -> None:
    def render() -> None:
        if version.created:
            say(f"Stored {version.kind} {version.ref}: {version.summary}")
        else:
            say(f"Unchanged: identical to {version.ref}, so no new version was stored.")
        for note in version.details.get("notes", []):
            say(f"  {note}", indent="  ")

    emit(as_json, version.as_json(), render, version.warnings)
    if as_json:
        warn(
            version.details.get("notes", []) if version.created else [f"Identical to {version.ref}; no new version."],
            "Note",
        )


def chance(outcome: Outcome) -> str | None:
    if outcome.probability is None:
        return None
    return f"{outcome.target:.4g}, met with probability {probability_text(outcome.probability)}"


def statistics_of(outcome: Outcome) -> None:
    quantiles = (f"{100 * float(key):.6g} %: {value:.4g}" for key, value in outcome.quantiles.items())
    facts(
        [
            ("Floor", outcome.floor),
            ("Mean contrast", f"{outcome.mean:.4g} ± {outcome.std:.3g} (standard deviation)"),
            ("Quantiles", "\n".join(",  ".join(line) for line in _in_threes(list(quantiles))) if outcome.std else None),
            ("Target", chance(outcome)),
        ]
    )


def _in_threes(items: list[str]) -> list[list[str]]:
    return [items[start : start + 3] for start in range(0, len(items), 3)]


def tolerances(rows: Sequence[Tolerance], every: bool) -> None:
    numbered = sorted((row for row in rows if row.sigma_pm is not None), key=lambda row: row.sigma_pm or 0)
    sigmas = [row.sigma_pm or 0.0 for row in numbered]
    say(
        f"\n{len(rows)} tolerances, RMS wavefront: {sigmas[0]:.4g} to {sigmas[-1]:.4g} pm, "
        f"median {statistics.median(sigmas):.4g} pm"
    )
    listed = rows if every or len(rows) <= _TIGHTEST else numbered[:_TIGHTEST]
    columns: dict[str, list[object]] = {
        "Term": [row.term or None for row in listed],
        "Label": [row.label for row in listed],
        "Ring": [row.ring for row in listed],
        "Tolerance (pm)": ["unconstrained" if row.sigma_pm is None else row.sigma_pm for row in listed],
        "In its own unit": [row.sigma and f"{row.sigma:.4g} {row.unit}" for row in listed],
        "Contrast": [f"{row.contrast:.3e}" for row in listed],
        "Held by": [row.held_by for row in listed],
    }
    used = {header: values for header, values in columns.items() if any(value is not None for value in values)}
    table(list(used), list(zip(*used.values(), strict=True)))
    if len(listed) < len(rows):
        say(f"These are the {len(listed)} tightest; --all lists every one.")


def tree(terms: Sequence[Term]) -> None:
    rows: list[list[object]] = []
    styles: list[str] = []
    waiting: list[tuple[int, Term]] = []

    def close(depth: int) -> None:
        while waiting and waiting[-1][0] >= depth:
            level, parent = waiting.pop()
            if parent.unallocated:
                share = percent(parent.unallocated / parent.allocation, "")
                rows.append([f"{'  ' * (level + 1)}(unallocated)", share, f"{parent.unallocated:.3e}", None, None])
                styles.append("dim")

    for term in terms:
        depth = 0 if term.name == TOTAL else term.name.count("/") + 1
        close(depth)
        share, name = percent(term.share, "") if depth else None, "  " * depth + term.name.rpartition("/")[2]
        rows.append([name, share, f"{term.allocation:.3e}", shown(term.estimate, ".3e"), percent(term.margin)])
        styles.append("red" if (term.margin or 0) < -1e-9 else "")
        waiting.append((depth, term))
    close(0)
    table(["Term", "Share", "Allocation", "Estimate", "Margin"], rows, styles)


def changes(title: str, edits: Sequence[Json], most: int = 40) -> None:
    if edits:
        say(f"{title}:")
        for edit in edits[:most]:
            say(f"  {edit['key']}: {shown(edit['old'], '.6g')} → {shown(edit['new'], '.6g')}", indent="    ")
        if len(edits) > most:
            say(f"  and {len(edits) - most} more; --json lists them all")


def margin_changes(moves: Sequence[Json]) -> None:
    changes(
        "Margins", [{"key": move["name"], "old": percent(move["old"]), "new": percent(move["new"])} for move in moves]
    )


def _validation(run: Run) -> None:
    samples = list(filter(None, (run.details["empirical"], run.details["e2e"])))
    rows: list[list[object]] = [["analytical", None, f"{run.mean:.4e}", f"{run.std:.4e}", None]]
    for each in samples:
        scores = f"{each['mean_score']:+.1f}, {each['std_score']:+.1f}"
        rows.append([each["model"], each["draws"], f"{each['mean']:.4e}", f"{each['std']:.4e}", scores])
    table(["Model", "Draws", "Mean", "Std", "Standard errors"], rows)
    if run.details["e2e"]:
        say(
            f"Draw by draw, the quadratic model is within {run.details['e2e']['largest_departure']:.2g} of propagation."
        )
    if run.details["departure_pm"]:
        say(f"The quadratic model departs by 1 % at {run.details['departure_pm']:,.0f} pm RMS.")
    verdict = "agree" if run.details["agrees"] else "DISAGREE"
    say(f"The samples {verdict} with run@{run.parent_run} (limit: 4 standard errors; seed {run.seed}).")


def _contributions(run: Run) -> None:
    def largest(items: Sequence[Json], key: str) -> str:
        top = sorted(items, key=lambda item: -abs(item["contrast"]))[:3]
        return ", ".join(f"{item[key]} ({item['contrast']:.3g})" for item in top)

    parts = run.details["contributions"]
    say("Largest contributions:")
    facts(
        [
            ("Segments", largest(parts["segments"], "segment")),
            ("Local modes", largest(parts["modes"], "mode")),
            ("Eigenmodes", largest(run.details["eigenmodes"], "mode")),
        ]
    )


def run_results(run: Run, every: bool = False) -> None:
    say(f"{run.ref}: {run.kind} on {', '.join(dict.fromkeys(version.ref for version in run.inputs.values()))}")
    if run.kind == "validation":
        _validation(run)
        return
    if run.terms:
        tree(run.terms)
        say("At the current estimates:")
    statistics_of(run)
    if run.kind == "allocation" and (run.details["basis"] == "scale" or run.parameters.get("confidence")):
        of = "the covariance" if run.details["basis"] == "scale" else "the allocation that meets the target on average"
        say(f"  Amplitudes are {run.details['scale']:.4f} times those of {of}.")
    if run.margin is not None and not run.terms:
        say(f"  The estimate is {run.details['estimate']:.4g} above the floor: margin {percent(run.margin)}.")
    if run.kind == "evaluation":
        _contributions(run)
    if run.tolerances:
        tolerances(run.tolerances, every)


def modal_view(run: Run) -> None:
    say()
    keys = ("mode", "eigenvalue", "sigma_pm", "contrast", "cumulative")
    table(
        ["PASTIS mode", "Eigenvalue (per pm²)", "σ (pm)", "Contrast", "Cumulative"],
        [[mode[key] for key in keys] for mode in run.details["eigenmodes"]],
    )
