"""A budget's estimates against its allocations, as bars."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from budget.model.results import BASE_CASE, CONTRAST, Outcome, Term
from budget.report.figures.canvas import GREEN, GREY, RED, literal, panels
from budget.specs.amounts import factor_between
from budget.store.findings import findings_of

_MOST_BARS = 40
_AMOUNTS = ("allocation", "estimate", "quantile", "excess")


def _badness(term: Term) -> tuple[bool, float, float]:
    """Lower is worse: those that fail, then by margin, and without one by the size of the estimate."""
    passes = not (term.is_over or term.excess)
    if term.margin is not None:
        return passes, term.margin, 0.0
    return passes, -math.inf if term.is_over else math.inf, -(term.estimate or 0.0)


def _terms_of_case(case: Outcome, unit: str) -> list[Term]:
    """In `unit`, and named for the case."""
    factor = float(factor_between(case.unit, unit) or 1)
    terms = []
    for term in case.terms:
        amounts: dict[str, Any] = {key: value * factor for key in _AMOUNTS if (value := getattr(term, key))}
        terms.append(replace(term, name=f"{term.name} [{case.case or BASE_CASE}]", **amounts))
    return terms


def _in_worst_cases(outcome: Outcome) -> list[Term]:
    by_case = [_terms_of_case(case, outcome.unit) for case in (outcome, *outcome.cases)]
    return [min(alternatives, key=_badness) for alternatives in zip(*by_case, strict=True)]


def _draw_estimates(axes: Any, terms: Sequence[Term]) -> None:
    known = {place: term for place, term in enumerate(terms) if term.estimate is not None}
    over = [place for place, term in known.items() if term.is_over]
    unallocated = [place for place, term in known.items() if term.allocation is None]
    within = [place for place in known if place not in over and place not in unallocated]
    for places, colour, label in ((within, GREEN, "within"), (over, RED, "over"), (unallocated, GREY, "no allocation")):
        if places:
            estimates = [terms[place].estimate for place in places]
            axes.barh(places, estimates, 0.4, color=colour, label=f"Estimate, {label}")


def _draw_excesses(axes: Any, terms: Sequence[Term]) -> None:
    places = [place for place, term in enumerate(terms) if term.excess]
    if places:
        excesses = [terms[place].excess for place in places]
        starts = [terms[place].allocation for place in places]
        label = "Excess of children's allocations"
        bars = axes.barh(places, excesses, 0.8, starts, fill=False, hatch="////", edgecolor=RED, label=label)
        for bar in bars:
            bar.sticky_edges.x.clear()


def _draw_quantiles(axes: Any, terms: Sequence[Term]) -> None:
    places = [place for place, term in enumerate(terms) if term.quantile is not None]
    if places:
        quantiles = [terms[place].quantile for place in places]
        axes.plot(quantiles, places, "|", color="black", markersize=14, markeredgewidth=2, label="At confidence")


def _margin_text(term: Term) -> str:
    words = []
    if term.margin is not None:
        words.append(f"{term.margin:+.0%}")
    elif term.is_over:
        words.append("over")
    if term.excess:
        words.append("excess")
    return ", ".join(words)


def _write_margins(axes: Any, terms: Sequence[Term]) -> None:
    for place, term in enumerate(terms):
        if text := _margin_text(term):
            tip = (max((term.allocation or 0) + (term.excess or 0), term.estimate or 0, term.quantile or 0), place)
            colour = RED if term.is_over or term.excess else "black"
            axes.annotate(text, tip, (4, 0), textcoords="offset points", va="center", fontsize=9, color=colour)


def _axis_label(outcome: Outcome) -> str:
    of_stability = [findings_of(case).is_stability for case in (outcome, *outcome.cases)]
    if any(of_stability):
        amount = "Stability" if all(of_stability) else "Stability, or contrast above the floor, by case"
        return literal(f"{amount} ({'fraction of the peak' if outcome.unit == CONTRAST else outcome.unit})")
    if outcome.unit == CONTRAST:
        return "Contrast above the floor (fraction of the peak)"
    return literal(f"Amount above the floor ({outcome.unit})" if outcome.floor else f"Amount ({outcome.unit})")


def _name(term: Term) -> str:
    name = literal(term.name, 34)
    return f"{name}\n{term.zone} λ/D" if term.zone else name


def _bars(title: str, terms: Sequence[Term], axis_label: str) -> Figure:
    figure, (axes,) = panels(title, size=(7.2, min(12.0, 1.3 + 0.4 * len(terms))))
    places = np.arange(len(terms))
    axes.barh(places, [term.allocation or 0.0 for term in terms], 0.8, color="#d5dde8", label="Allocation")
    _draw_estimates(axes, terms)
    _draw_excesses(axes, terms)
    _draw_quantiles(axes, terms)
    _write_margins(axes, terms)
    axes.set_yticks(places, [_name(term) for term in terms])
    axes.set(xlabel=axis_label, ylim=(len(terms) - 0.4, -0.6))
    axes.margins(x=0.3 if any(term.excess for term in terms) else 0.12)
    figure.legend(loc="outside lower center", ncols=3, fontsize=9)
    return figure


def margins(title: str, outcome: Outcome) -> Figure:
    """Of a long tree only the worst are drawn, without the root, which dwarfs them."""
    terms = _in_worst_cases(outcome) if outcome.cases else outcome.terms
    root, *others = terms
    captions = [f"Each term in the worst of its {len(outcome.cases) + 1} cases"] if outcome.cases else []
    if any(term.zone for term in terms):
        captions.append("Each term in the zone where it does worst")
    if len(others) > _MOST_BARS:
        terms = sorted(others, key=_badness)[:_MOST_BARS]
        of_root = f"; the total's is {_margin_text(root)}" if _margin_text(root) else ""
        captions.append(f"The {_MOST_BARS} lowest margins of {len(others):,} terms{of_root}")
    figure = _bars(title, terms, _axis_label(outcome))
    figure.axes[0].set_title("\n".join(captions), fontsize=10)
    return figure
