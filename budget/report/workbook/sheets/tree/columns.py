"""The columns of a Budget sheet: those that its budget uses, in its unit."""

from collections.abc import Sequence
from dataclasses import replace

from budget.model.metrics import CONTRAST, STABILITY
from budget.model.tree import RSS
from budget.report.content import CaseContent
from budget.report.workbook.writer.layout import Column, Layout
from budget.report.workbook.writer.styles import NumberFormat
from budget.results.outcomes import Term
from budget.specs.terms import TEXT_COLUMNS

ZONE_FIGURES = ("allocation", "estimate", "margin", "over")
_SHOWN_BY_ZONE = {"term", "share", "allocation", "excess", "tolerance", "at run", "estimate", "margin", "quantile"}


def amount_format(unit: str) -> NumberFormat:
    return "contrast" if unit in (CONTRAST, STABILITY) else "amount"


def amount_column(title: str, unit: str, width: float = 13) -> Column:
    return Column(f"{title} ({unit})", width, amount_format(unit))


def _of_zone(content: CaseContent, column: Column) -> Column:
    """For a figure that differs from zone to zone."""
    return column._replace(title=f"{column.title} in {content.zone.name} λ/D") if content.zone else column


def is_sum_of_shares(content: CaseContent) -> bool:
    has_rss = any(term.combine == RSS for term in content.run.terms)
    return not has_rss and all(spec.share is not None for spec in content.term_specs.values())


def _uses(content: CaseContent, key: str) -> bool:
    return any(getattr(spec, key) is not None for spec in content.term_specs.values())


def _multiplies(content: CaseContent) -> bool:
    return _uses(content, "count") or _uses(content, "contingency")


def _allocations(content: CaseContent, terms: Sequence[Term]) -> dict[str, Column | None]:
    unit = content.measure
    has_rss = any(term.combine == RSS for term in terms)
    share_title = "Share of parent (under rss, of its square)" if has_rss else "Share of parent"
    return {
        "combine": Column("Children add as", 11) if has_rss else None,
        "share": Column(share_title, 14 if has_rss else 10, "percent"),
        "allocation": _of_zone(content, amount_column("Allocation", unit)),
        "excess": None if is_sum_of_shares(content) else amount_column("Children's excess", unit, 11),
    }


def _sensitivities(unit: str) -> dict[str, Column | None]:
    return {
        "sensitivity": Column(f"Sensitivity ({unit} per unit^power)", 14, amount_format(unit)),
        "power": Column("Power", 8, "integer"),
        "value": Column("Value", 11, "amount"),
        "tolerance": Column("Tolerance", 11, "amount"),
        "per": Column("Unit of both", 9),
    }


def _estimates(content: CaseContent, terms: Sequence[Term]) -> dict[str, Column | None]:
    unit = content.measure
    has_inputs = bool(content.term_specs) or not content.has_fixed_figures
    has_muf = has_inputs and (content.has_matrix or _uses(content, "muf"))
    has_contrast_muf = (
        has_inputs and (content.has_matrix or _uses(content, "contrast_muf")) and content.quantity.takes("contrast_muf")
    )
    at_run = amount_column("At the run, with factors", unit, 14)
    has_stated = any(term.stated is not None for term in terms)
    return {
        "raw": amount_column("Raw estimate", unit) if has_inputs else None,
        "muf": Column("MUF on amplitude", 12, "number") if has_muf else None,
        "contrast_muf": Column("MUF on contrast", 11, "number") if has_contrast_muf else None,
        "count": Column("Count", 8, "integer") if _multiplies(content) else None,
        "contingency": Column("Contingency", 13, "percent") if _multiplies(content) else None,
        "stated": amount_column("Stated estimate", unit) if has_stated else None,
        "at run": _of_zone(content, at_run) if content.has_fixed_figures else None,
        "estimate": _of_zone(content, amount_column("Estimate", unit)),
    }


def _margins(content: CaseContent, terms: Sequence[Term]) -> dict[str, Column | None]:
    confident = any(term.confidence for term in terms)
    margin = Column("Margin", 19 if confident else 13 if content.has_fixed_figures else 11, "percent")
    return {
        "margin": _of_zone(content, margin),
        "worst": Column("Worst margin of any zone", 13, "percent") if content.zone else None,
        "worst zone": Column("Worst zone (λ/D)", 12) if content.zone else None,
    }


def _on_matrix(content: CaseContent) -> dict[str, Column | None]:
    is_live = not content.rests_on_fields
    has_only_rates = bool(content.rates) and not content.without_rates.tolerances
    has_states = content.rates if is_live else content.run.tolerances
    return {
        "used": Column("Contrast at its tolerances", 14, "contrast") if is_live else None,
        "left": Column("Allocation that they leave unused", 16, "percent") if is_live and not has_only_rates else None,
        "state": Column("Its tolerances", 16) if has_states else None,
        "basis": Column("Basis", 11),
        "covariance": Column("Estimate from", 18),
        "loop": Column("Loop", 14) if _uses(content, "loop") else None,
    }


def _remarks(content: CaseContent) -> dict[str, Column | None]:
    """Those that every sheet has come first, so that they stay in their places."""
    usual_first = sorted(TEXT_COLUMNS.items(), key=lambda item: not item[1].is_always_shown)
    return {
        key: Column(text.title, text.width) if text.is_always_shown or _uses(content, key) else None
        for key, text in usual_first
    }


def _statistics(terms: Sequence[Term]) -> dict[str, Column | None]:
    confident = any(term.confidence for term in terms)
    has_counts = any(term.rows_over is not None for term in terms)
    has_parts = any(term.std is not None for term in terms)
    return {
        "confidence": Column("Confidence", 13, "fine percent") if confident else None,
        "quantile": Column("Estimate at that confidence", 15, "contrast") if confident else None,
        "rows over": Column("Rows over tolerance", 11, "integer") if has_counts else None,
        "std": Column("Standard deviation at the run", 13, "contrast") if has_parts else None,
        "probability": Column("Probability at the run", 13, "fine percent") if has_parts else None,
    }


def _hidden(content: CaseContent) -> dict[str, Column | None]:
    columns: dict[str, Column | None] = {
        "parent": Column("Parent row", 0, "integer"),
        "level": Column("Level", 0, "contrast") if content.has_matrix else None,
        "edited": Column("Edited", 0, "integer"),
        "overshared": Column("Shares over 1", 0, "integer"),
        "share in force": Column("Share in force", 0, "percent"),
        "claim": Column("Claim on parent", 0, "general"),
        "amplitude": Column("Factor on amplitude", 0, "number") if content.has_matrix else None,
        "multiple": Column("Factor from counts and contingencies", 0, "number") if _multiplies(content) else None,
        "over": Column("Over", 0, "integer"),
    }
    if is_sum_of_shares(content):
        columns["excess"] = Column("Children's excess", 0, "general")
    if _uses(content, "confidence"):
        columns["reshaped"] = Column("Confidence's factor outdated", 0, "integer")
    if content.has_fixed_figures:
        columns["rescaled"] = Column("Covariance's factor edited", 0, "integer")
        columns["moved"] = Column("Allocation or pins edited", 0, "integer")
        columns["squeezed"] = Column("Pins may cost too much", 0, "integer")
    return columns


def _across_zones(content: CaseContent) -> dict[str, Column | None]:
    """Hidden. Each figure of each zone, side by side."""
    zones = content.findings.zones
    columns: dict[str, Column | None] = {
        f"{figure} {index}": Column(f"{zone.name} λ/D: {figure}", 0, "general")
        for figure in ZONE_FIGURES
        for index, zone in enumerate(zones)
    }
    columns["worst estimate"] = Column("In the worst zone", 0, "general")
    columns["over anywhere"] = Column("Over in any zone", 0, "integer")
    return columns


def tree_layout(content: CaseContent, terms: Sequence[Term]) -> Layout:
    groups: list[dict[str, Column | None]] = [
        {"term": Column("Term", 28)},
        _allocations(content, terms),
        _sensitivities(content.measure) if _uses(content, "sensitivity") else {},
        _estimates(content, terms),
        _margins(content, terms),
        _on_matrix(content) if content.has_matrix else {},
        _remarks(content),
        _statistics(terms),
        _hidden(content),
        _across_zones(content) if content.zone else {},
    ]
    return Layout({name: column for group in groups for name, column in group.items() if column})


def by_zone_layout(content: CaseContent, terms: Sequence[Term]) -> Layout:
    """That of the Budget sheet, with what is the same in every zone hidden."""
    columns = tree_layout(replace(content, zone=None), terms).columns
    shown = {name: column for name, column in columns.items() if name in _SHOWN_BY_ZONE and column.width}
    left_out = {*shown, *_remarks(content)} - {"mark"}
    hidden = {name: column._replace(width=0) for name, column in columns.items() if name not in left_out}
    return Layout({"zone": Column("Zone (λ/D)", 11), **shown, **hidden})


def print_breaks(layout: Layout) -> list[str]:
    """Where a page may end: before the estimates, and before what follows the margins."""
    groups = (("raw", "stated", "at run", "estimate"), ("used", "state", "basis", "owner"), ("confidence",))
    firsts = (next((name for name in group if name in layout.columns), None) for group in groups)
    return list(filter(None, firsts))
