"""How one case stands, from its tree in each zone."""

from itertools import chain

from budget.report.review.wording import shown_margin
from budget.report.workbook.sheets.tree.allocations import worst_margin
from budget.report.workbook.sheets.tree.grid import TreeGrid
from budget.report.workbook.sheets.tree.sheet import TreeSheet
from budget.report.workbook.sheets.verdicts import Standing
from budget.report.workbook.writer.layout import UNKNOWN, Formula, constant
from budget.results.assessment import Assessment
from budget.results.regions import Region
from budget.results.verdicts import Cause, State, Verdict
from budget.specs.terms import TermKind

_LIVE_CAUSES = (Cause.ESTIMATE_OVER, Cause.CHILDREN_OVER, Cause.STATED_OVER, Cause.NO_ESTIMATE)
_FACTORS = ("muf", "contrast_muf", "count")
_NUMBER_INPUTS = ("share", "allocation", "sensitivity", "power", "value", "raw", "contingency", "stated", *_FACTORS)


def is_unedited(tree: TreeSheet, grid: TreeGrid) -> str:
    content = grid.content
    root = grid.root
    inputs = {root.target: content.target or 0.0, root.floor: content.floor, root.reserve: content.findings.reserve}
    tests = [f"ABS(N({name})-{constant(value)})<={constant(1e-12 * value)}" for name, value in inputs.items() if name]
    tests += (f"SUM({each.outside_span('edited')})=0" for each in dict.fromkeys((grid, tree.grid)))
    if tree.grid.has("state"):
        tests.append(f"SUM({tree.grid.outside_span('moved')})=0")
    elif tree.tolerances:
        tests.append(tree.tolerances.is_unedited)
    return f"AND({','.join(tests)})"


def _is_impossible(grid: TreeGrid) -> str:
    target = grid.root.target
    return f"OR(SUM({grid.outside_span('overshared')})>0,AND(ISNUMBER({target}),N({target})<={grid.root.floor or 0}))"


def _inherits_pins_in_pm(tree: TreeSheet) -> list[str]:
    """Where only the case puts a term under a loop, it cannot take the base case's pins."""
    base = tree.base
    if base is None or base.tolerances is None:
        return []
    content = tree.content
    terms = dict.fromkeys(row.term for row in content.rates if not base.content.is_under_loop(row.term))
    heirs = (term for term in terms if not content.overrides(term, "pins"))
    return [f"{base.tolerances.count_pins(base.grid.rows[term])}>0" for term in heirs]


def _may_be_refused(tree: TreeSheet) -> list[str]:
    """Edits of a run that judges stability or zones, or has loops, which `update` may find impossible."""
    tests = _inherits_pins_in_pm(tree)
    if tree.grid.has("squeezed"):
        tests.append(f"SUM({tree.grid.outside_span('squeezed')})>0")
    base = tree.grid.base
    if base is None:
        return tests
    content = tree.content
    if not content.quantity.takes("contrast_muf") and base.has("contrast_muf"):  # which it inherits, and cannot take
        factors = base.outside_span("contrast_muf")
        tests.append(f"SUMPRODUCT(ISNUMBER({factors})*({factors}<>1))>0")
    if not content.quantity.takes("floor") and not content.has_matrix:
        tests.append("N(floor)>0")
    if tree.zones and (misfit := tree.zones.inherits_misfitting_targets):
        tests.append(misfit)
    return tests


def _has_refused_multiples(grid: TreeGrid) -> str:
    """A count that is not whole, and any multiple of a term on the matrix's rows or of a stated estimate alone."""
    tests = [f"MOD(SUM({grid.outside_span('count')}),1)>0", f"MAX({grid.outside_span('contingency')})>10"]
    for term in grid.terms[1:]:
        multiplied = f"{grid.outside_cell('multiple', term.name)}<>1"
        if term.basis or grid.content.term_specs[term.name].kind in (TermKind.COVARIANCE, TermKind.DRIFT):
            tests.append(multiplied)
        elif term.stated is not None:
            tests.append(
                f"AND({multiplied},{grid.outside_cell('estimate', term.name)}={grid.outside_cell('stated', term.name)})"
            )
    return "+".join(f"({test})" for test in tests) + ">0"  # OR takes only 255


def _has_refused_inputs(grid: TreeGrid) -> list[str]:
    """Numbers that `update` refuses, and cleared cells that it needs."""
    tests = [f"N({each})<0" for each in (grid.root.floor, grid.root.reserve) if each]
    tests.append(f"N({grid.root.reserve})>=1")
    for cells in map(grid.outside_span, filter(grid.has, _NUMBER_INPUTS)):
        tests.append(f"SUMPRODUCT(ISTEXT({cells})*LEN({cells}))>0")
        tests.append(f"MIN({cells})<-1E-9*MAX({cells})")
    tests += (f"COUNTIF({grid.outside_span(each)},0)>0" for each in _FACTORS if grid.has(each))
    if grid.has("multiple"):
        tests.append(_has_refused_multiples(grid))
    allocated = sum(term.allocation is not None for term in grid.terms[1:])
    is_allocated = f"ISNUMBER({grid.outside_span('parent')})*ISNUMBER({grid.outside_span('allocation')})"
    tests.append(f"SUMPRODUCT({is_allocated})<{allocated}")
    if grid.has("sensitivity"):
        count = sum(spec.sensitivity is not None for spec in grid.content.term_specs.values())
        powers = grid.outside_span("power")
        tests.append(f"COUNT({grid.outside_span('sensitivity')})<{count}")
        tests.append(f"COUNT({powers})>COUNTIF({powers},1)+COUNTIF({powers},2)")
    return tests


def _outdates_a_confidence(tree: TreeSheet, grid: TreeGrid) -> list[str]:
    """The factor that a confidence puts on an allocation is the run's, and depends on how that is shared out."""
    tests = [f"NOT({is_unedited(tree, grid)})"] if tree.content.findings.confidence else []
    if tree.grid.has("reshaped"):
        tests.append(f"SUM({tree.grid.outside_span('reshaped')})>0")
    return tests


def _cannot_be_judged(tree: TreeSheet, grid: TreeGrid) -> str:
    """Text such as `81 nm` is an amount to `update`, but not to a formula."""
    tests = [
        _is_impossible(grid),
        f"COUNT({grid.root.target})=0",
        f'COUNTIF({grid.outside_span("margin")},"{UNKNOWN}")>0',
    ]
    tests += [*_has_refused_inputs(grid), *_outdates_a_confidence(tree, grid)]
    if tree.content.findings.ties_allocations:  # in a way that no formula has
        tests.append(grid.any_allocation_moved if grid.has_tied_allocations else f"NOT({is_unedited(tree, grid)})")
    if tree.content.case.has_light_in_quadrature:  # whose plain sum no formula has
        tests.append(f"NOT({is_unedited(tree, grid)})")
    if grid.has("left"):
        tests.append(f"MIN({grid.outside_span('left')})<-1E-9")
    return f"OR({','.join([*tests, *_may_be_refused(tree)])})"


def fixed_states(region: Region) -> dict[str | None, set[State]]:
    """The states of the reasons that no formula follows, by term. Those of all terms are under None."""
    states: dict[str | None, set[State]] = {}
    for reason in (*region.case.reasons, *region.reasons):
        if reason.cause not in _LIVE_CAUSES:
            states.setdefault(reason.term, set()).add(reason.cause.state)
    return states


def _has_stated_over(grid: TreeGrid) -> str | None:
    if not grid.has("stated"):
        return None
    stated = grid.outside_span("stated")
    allocations = grid.outside_span("allocation")
    return f"SUMPRODUCT(ISNUMBER({stated})*ISNUMBER({allocations})*({stated}>{allocations}))>0"


def _verdict(tree: TreeSheet, grid: TreeGrid, region: Region, cannot_be_judged: str) -> Formula:
    """The live counterpart of the assessment's rules. What exact optics found holds for the unedited budget."""
    fixed = set(chain.from_iterable(fixed_states(region).values()))
    is_over = f"SUM({grid.outside_span('over')})>0"
    tests = {
        Verdict.OVER.value: f"OR({is_over},{is_unedited(tree, grid)})" if State.OVER in fixed else is_over,
        UNKNOWN: cannot_be_judged,
        Verdict.NOT_PROVEN.value: "1=1" if fixed else _has_stated_over(grid),
        Verdict.INCOMPLETE.value: grid.lacks_estimates(),
    }
    text = f'"{Verdict.WITHIN}"'
    for word, test in reversed(tests.items()):
        if test:
            text = f'IF({test},"{word}",{text})'
    value = UNKNOWN if grid.content.target is None else region.worst_state.verdict.value
    return Formula(f'IFERROR({text},"{UNKNOWN}")', value)


def _standing_in(tree: TreeSheet, grid: TreeGrid, region: Region) -> Standing:
    worst = worst_margin(grid.outside_span("margin"), map(shown_margin, grid.terms))
    cannot_be_judged = _cannot_be_judged(tree, grid)
    verdict = _verdict(tree, grid, region, cannot_be_judged)
    return Standing(verdict, worst, is_unedited(tree, grid), _is_impossible(grid), cannot_be_judged)


def write_standing(tree: TreeSheet, assessment: Assessment) -> Standing:
    """With zones, that of each goes on the Zones sheet."""
    pairs = zip(tree.region_grids, assessment.regions_of(tree.content.case), strict=True)
    standings = [_standing_in(tree, grid, region) for grid, region in pairs]
    return tree.zones.write(tree.region_grids, standings) if tree.zones else standings[0]
