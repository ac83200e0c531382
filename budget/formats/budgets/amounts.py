"""A budget as users write it, with any tables that it names and amounts in any unit, as a spec."""

import re
from collections.abc import Container, Mapping
from dataclasses import dataclass
from pathlib import Path

from budget.errors import BudgetError
from budget.formats.budgets.marks import joined_marks, split_mark
from budget.formats.budgets.nesting import with_flat_terms
from budget.formats.spec_files import parse
from budget.model.metrics import CONTRAST
from budget.model.records import Json
from budget.specs import units
from budget.specs.budget import ROOT_AMOUNT_KEYS, BudgetSpec
from budget.specs.metrics import one_or_several
from budget.specs.rules import Rules
from budget.specs.terms import AMOUNT_KEYS
from budget.specs.units import Unit

_PER = re.compile(r" ?(?:/| per ) ?(?=(?P<per>.+?)(?P<square>²|\^2)?$)")


def _tables_in(table: Json, key: str) -> dict[str, Json]:
    """What is not a table is left for the parser to refuse."""
    inner = table.get(key)
    return {name: each for name, each in inner.items() if isinstance(each, dict)} if isinstance(inner, dict) else {}


def _with_tables(table: Json, key: str, changed: Mapping[str, Json]) -> Json:
    return table | {key: table[key] | changed} if changed else table


def _number(value: object, unit: str, key: str) -> float:
    try:
        return units.amount_in(value, unit)
    except BudgetError as error:
        raise error.within(key) from None


def _require_contrast(value: object, key: str, place: str) -> None:
    """What is not a number is left for the parser. A sensitivity can be of any size."""
    text = units.plain_digits(str(value))
    if key != "sensitivity" and value is not None and re.fullmatch(units.NUMBER, text) and not 0 <= float(text) <= 1:
        raise BudgetError(
            f"{place}: The {key} {float(text):g} is not a contrast.",
            "Give a number from 0 to 1, such as 1e-10, or name the budget's 'unit'.",
        )


@dataclass(frozen=True)
class _AmountReader:
    """Of the root or of one case. `path` leads to it, for a refusal."""

    unit: str
    has_matrix: bool
    covariances: Container[str]
    path: str

    def _is_amount(self, key: str, value: object) -> bool:
        unit = units.unit_in(value)
        if unit is None:
            return False
        if key != "estimate" or not self.has_matrix:
            return True
        return Unit.parse(unit).is_contrast and value not in self.covariances

    def numbers(self, table: Json, keys: tuple[str, ...], place: str) -> Json:
        if "target" in keys and isinstance(targets := one_or_several(table.get("target")), list):
            by_zone = [self.numbers({"target": each}, keys, place)["target"] for each in targets]
            return self.numbers(table, tuple(key for key in keys if key != "target"), place) | {"target": by_zone}
        given = (key for key in keys if self._is_amount(key, table.get(key)))
        table = table | {key: _number(table[key], self.unit, f"{self.path}{place}{key}") for key in given}
        if self.unit == CONTRAST:
            for key in keys:
                _require_contrast(table.get(key), key, f"{self.path}{place}{key}")
        return table

    def _takes(self, unit: str) -> bool:
        return Unit.parse(unit).factor_to(Unit.parse(self.unit)) is not None

    def _sensitivity(self, term: Json, inherited: Json) -> Json:
        """One that is written like `3 ppt/pm` also says what it is per."""
        unit = units.unit_in(term.get("sensitivity")) or ""
        quotients = list(_PER.finditer(unit, 1))
        if not quotients or self._takes(unit):
            return {}
        # In `nm/h/K`, the budget's own unit may be nm or nm/h.
        quotient = next((each for each in quotients if self._takes(unit[: each.start()])), quotients[0])
        power = 2 if quotient["square"] else 1
        given = {"per": quotient["per"], "power": power} | inherited | term
        if str(given["power"]) != str(power):
            raise BudgetError(f"'{unit}' is not a sensitivity of the power {given['power']}.", "Correct one of them.")
        amount = units.amount_in(term["sensitivity"].strip().removesuffix(unit) + unit[: quotient.start()], self.unit)
        sensitivity = units.per_other_unit(amount, power, quotient["per"], str(given["per"]))
        implied = {"per": quotient["per"]} | ({"power": power} if quotient["square"] else {})
        return (
            {key: value for key, value in implied.items() if key not in inherited} | term | {"sensitivity": sensitivity}
        )

    def _without_marks(self, term: Json) -> Json:
        """`12 (TBR)` as 12 and a mark, and `TBD` as only a mark."""
        texts = {key: term[key] for key in (*AMOUNT_KEYS, "value") if isinstance(term.get(key), str)}
        split = {key: split_mark(text) for key, text in texts.items() if text not in self.covariances}
        marks = {key: each.mark for key, each in split.items() if each.mark}
        plain = term | {key: split[key].amount for key in marks}
        plain = {key: value for key, value in plain.items() if value or key not in marks}
        mark = joined_marks(marks, has_estimate="estimate" in plain or "value" in plain)
        return plain | {"mark": mark} if mark else plain

    def term(self, name: str, term: Json, inherited: Json) -> Json:
        term = self._without_marks(term)
        try:
            term = term | self._sensitivity(term, inherited)
        except BudgetError as error:
            raise error.within(f"{self.path}terms.{name}.sensitivity") from None
        term = self.numbers(term, AMOUNT_KEYS, f"terms.{name}.")
        if units.unit_in(term.get("value")) is None:
            return term
        key = f"{self.path}terms.{name}.value"
        per = term.get("per", inherited.get("per"))
        if per is None:
            raise BudgetError(f"{key} has a unit, but the sensitivity names none.", "Add 'per'.")
        return term | {"value": _number(term["value"], str(per), key)}


def _case_as_numbers(case: Json, base: Json, covariances: Container[str], path: str) -> Json:
    unit = str(case.get("unit") or base.get("unit") or CONTRAST)
    reader = _AmountReader(unit, "matrix" in case or "matrix" in base, covariances, path)
    inherited = _tables_in(base, "terms")
    terms = {name: reader.term(name, term, inherited.get(name, {})) for name, term in _tables_in(case, "terms").items()}
    return _with_tables(reader.numbers(case, ROOT_AMOUNT_KEYS, ""), "terms", terms)


def with_plain_amounts(data: Json, covariances: Container[str]) -> Json:
    """An estimate such as `3ppb` stays a name if one of the `covariances` has it."""
    data = _case_as_numbers(data, {}, covariances, "")
    cases = {
        name: _case_as_numbers(case, data, covariances, f"cases.{name}.")
        for name, case in _tables_in(data, "cases").items()
    }
    return _with_tables(data, "cases", cases)


def _with_unit(table: Json, keys: tuple[str, ...], unit: str) -> None:
    times = "× " if re.match(r"[\d.]", str(unit)) else ""  # a unit such as `10 ms` would run into the number
    for key in keys:
        if isinstance(table.get(key), int | float):
            table[key] = f"{table[key]!r} {times}{unit}"


def name_unit(data: Json, unit: str) -> None:
    """Write `unit` after every plain amount, but for those of a case that has its own."""
    cases = [case for case in _tables_in(data, "cases").values() if "unit" not in case]
    for root in (data, *cases):
        _with_unit(root, ROOT_AMOUNT_KEYS, unit)
        for term in _tables_in(root, "terms").values():
            _with_unit(term, AMOUNT_KEYS, unit)


def common_unit(data: Json) -> str | None:
    """The first unit that an allocation or estimate is written with, if all have one that converts to it."""
    terms = _tables_in(data, "terms").values()
    stated = [units.unit_in(term[key]) for term in terms for key in ("allocation", "estimate") if key in term]
    if not stated or not stated[0]:
        return None
    first = Unit.parse(stated[0])
    return stated[0] if all(unit and Unit.parse(unit).factor_to(first) for unit in stated) else None


def name_per(data: Json, root: Json, name: str) -> None:
    """Write out the units of a term's value and sensitivity: in the budget or case `root`, and in its heirs."""
    base = data["terms"][name]
    heirs = [case for case in _tables_in(data, "cases").values() if "per" not in case.get("terms", {}).get(name, {})]
    for each in [root, *heirs] if root is data else [root]:
        term = each.get("terms", {}).get(name, {})
        keys = base | term
        if "per" not in keys:
            continue
        _with_unit(term, ("value",), keys["per"])
        _with_unit(term, ("sensitivity",), each.get("unit") or data.get("unit") or CONTRAST)
        if "sensitivity" in term:
            term["sensitivity"] += f"/{keys['per']}" + ("^2" if keys.get("power") == 2 else "")


def _names_a_file(key: str, value: object) -> bool:
    if not isinstance(value, str | Path):
        return False
    return key == "weights" or (key == "group" and bool(re.search(r"[./\\]", str(value))))


def _table_in(file: str | Path, folder: Path | None) -> Mapping[str, object]:
    from budget.formats.files.sources import Source
    from budget.formats.tables.readers import read_pairs  # most rules name no file, and the readers are slow to import

    return read_pairs(Source.of(file, folder))


def _with_tables_read(rules: Json, folder: Path | None) -> Json:
    """The names of weight and group files become their rows, so that a run needs no outside file."""
    return {key: _table_in(value, folder) if _names_a_file(key, value) else value for key, value in rules.items()}


def parse_rules(data: Json) -> Rules:
    return parse(Rules, _with_tables_read(data, None))


def _with_terms_read(root: object, folder: Path | None) -> object:
    """`root` is the budget, or one of its cases."""
    if not isinstance(root, dict) or not isinstance(root.get("terms"), dict):
        return root
    terms = root["terms"].items()
    read = {name: _with_tables_read(term, folder) if isinstance(term, dict) else term for name, term in terms}
    return root | {"terms": read}


def parse_budget(data: Json, folder: Path | None, covariances: Container[str] = ()) -> BudgetSpec:
    """`covariances` are the names that an estimate can refer to."""
    read = _with_terms_read(with_plain_amounts(with_flat_terms(data), covariances), folder)
    assert isinstance(read, dict)
    if isinstance(read.get("cases"), dict):
        read["cases"] = {name: _with_terms_read(case, folder) for name, case in read["cases"].items()} or None
    return parse(BudgetSpec, read)
