"""Every output of a drawn budget gives the same verdict, worst term and worst case."""

import html
import re
from collections import Counter
from pathlib import Path

import pytest
import tomli_w

import budget
from tests.helpers import connect, write
from tests.support import reviews
from tests.support.drawn_budgets import Drawer, store_inputs

BUDGETS = 32
HEADLINES = {"over": "OVER BUDGET", "not proven": "NOT PROVEN", "incomplete": "INCOMPLETE", "within": "within budget"}


def trees(created):
    """Each case's terms in each zone, as plain figures."""
    for case in (created, *created["cases"]):
        name = case.get("name", "base") if case is not created else "base"
        zones = [(zone["name"], zone["terms"]) for zone in case.get("zones") or []]
        for zone, terms in zones or [(None, [case["total"], *case["terms"]])]:
            yield name, zone, terms


def by_the_table(drawn, created):
    """The manual's table of verdicts, applied to the figures and to what was drawn."""
    terms = [term for _, _, tree in trees(created) for term in tree]
    if any((term.get("margin") or 0) < -1e-9 or term.get("excess") for term in terms):
        return "over"
    estimates = {term.get("estimate") for term in drawn["terms"].values()}
    is_approximate = drawn.get("matrix") == "bare" and "metric" in drawn
    fails_check = any("beyond the small-aberration range" in warning for warning in created["warnings"])
    lacks_observations = "walk" in estimates and "metric" in drawn and "observations" not in drawn
    lacks_room = any("at their requirements" in warning for warning in created["warnings"])
    if "old@1" in estimates or is_approximate or fails_check or lacks_observations or lacks_room:
        return "not proven"
    is_missing = any(term.get("allocation") is not None and term.get("estimate") is None for term in terms)
    return "incomplete" if is_missing else "within"


def place_of(worst, created):
    case = worst["case"] if created["cases"] else None
    return ", ".join(filter(None, (case, worst["zone"] and f"{worst['zone']} λ/D")))


def first_row_of_worst(page):
    table = page.partition("The three worst terms")[2].partition("</div>")[0]
    row = re.search(r"<tbody>\s*<tr.*?</tr>", table, re.DOTALL)
    return [html.unescape(cell) for cell in re.findall(r"<t[dh][^>]*>([^<]*)<", row[0])] if row else []


def assert_names_the_worst(row, created):
    worst = created["worst"]
    if worst is None:
        assert not row
        return
    assert row[0] == worst["term"]
    place = place_of(worst, created)
    assert not place or place in row


def assert_worst_is_least(created):
    """Of a budget in which nothing fails, where margins alone decide."""
    leaves = [
        (term["margin"], term["name"], case, zone)
        for case, zone, tree in trees(created)
        for term in tree
        if term.get("margin") is not None and not term.get("combine")
    ]
    worst = created["worst"]
    if not leaves:
        assert worst is None
        return
    least = min(leaf[0] for leaf in leaves)
    assert (worst["term"], worst["case"], worst["zone"]) in [leaf[1:] for leaf in leaves if leaf[0] < least + 1e-7]


def assert_commands_agree(cli, url, name, created):
    verdict = created["verdict"]
    (status,) = cli("status", name, "--check", status=int(verdict in ("over", "not proven")))["budgets"]
    for other in (status, cli("show", name)):
        assert [other[key] for key in ("verdict", "reasons", "worst")] == [
            created[key] for key in ("verdict", "reasons", "worst")
        ]
    assert [reason["verdict"] for reason in created["reasons"][:1]] == ([] if verdict == "within" else [verdict])

    text = " ".join(cli.text("status", name, "--check", "--strict", status=int(verdict != "within")).stdout.split())
    assert f"Verdict: {HEADLINES[verdict]}." in text
    if worst := created["worst"]:
        place = place_of(worst, created)
        assert f"The worst term is {worst['term']}{place and f' in {place}'}, at" in text
        term = next(each for each in (status["total"], *status["terms"]) if each["name"] == worst["term"])
        assert term["worst_case"] == worst["case"]

    with connect(url) as connection:
        rows = connection.execute("SELECT DISTINCT verdict FROM run_summary WHERE budget = ?", [name]).fetchall()
    assert rows == [(verdict,)]


def assert_page_agrees(file, created):
    page = Path(file).read_text(encoding="utf-8")
    assert f'<meta name="verdict" content="{created["verdict"]}">' in page
    assert f"<strong>{HEADLINES[created['verdict']]}</strong>" in page
    assert_names_the_worst(first_row_of_worst(page), created)


def assert_workbook_agrees(file, created):
    book = reviews.saved(file)
    sheet, cell = next(book.defined_names["verdict"].destinations)
    assert book[sheet][cell.replace("$", "")].value == created["verdict"]
    assert reviews.verdict(book) == HEADLINES[created["verdict"]]
    rows = reviews.section(book, "The three worst terms")[1:]
    assert_names_the_worst(rows[0] if rows else [], created)


@pytest.mark.slow
def test_every_output_gives_the_same_verdict_and_the_same_worst(db, url, cli, imaged, libreoffice):
    store_inputs(db)
    results = {}
    for seed in range(BUDGETS):
        name = f"b{seed}"
        drawn = Drawer(seed).budget()
        created = cli("create", name, write("b.toml", tomli_w.dumps(drawn)))
        assert created["verdict"] == by_the_table(drawn, created), name
        if created["verdict"] in ("within", "incomplete"):
            assert_worst_is_least(created)
        assert_commands_agree(cli, url, name, created)
        for suffix in ("html", "xlsx"):
            budget.export(db, name, f"{name}.{suffix}", figures=False)
        assert_page_agrees(f"{name}.html", created)
        assert_workbook_agrees(f"{name}.xlsx", created)
        results[f"{name}.xlsx"] = created

    for recalculated, created in zip(libreoffice(*results), results.values(), strict=True):
        assert_workbook_agrees(recalculated, created)
    counts = Counter(created["verdict"] for created in results.values())
    assert min(counts[verdict] for verdict in HEADLINES) >= 3
