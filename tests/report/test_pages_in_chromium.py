"""The pages as a reader meets them. Every test also fails on a console message or a request."""

import numpy as np
import pytest
import tomli_w

import budget
from tests.helpers import FLOOR, close, every, save, write
from tests.support.browser import PHONE, Visits, chromium
from tests.support.reviews import HOSTILE, RINGED, tree_file
from tests.support.snapshots import prepared
from tests.support.workbooks import IN_NANOMETRES

SCALES = {"m10": 10, "m2": 2, "m0.3": 0.3, "m900": 900}


@pytest.fixture(scope="module")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def visits(browser):
    opened = Visits(browser)
    yield opened
    opened.close()
    assert opened.faults == []


@prepared
def site(db, toy):
    for name, scale in SCALES.items():
        budget.import_matrix(db, name, save("scaled.npy", toy * scale), unit="pm", floor=FLOOR)
    budget.run_trade(
        db, "masks", write("trade.toml", tomli_w.dumps({"matrices": list(SCALES), "targets": [1e-10, 1e-11]}))
    )
    budget.create_budget(db, "ringed", write("t.toml", RINGED), message="First draft")
    budget.tag(db, "ringed", "PDR")
    budget.update_budget(db, "ringed", settings={"pointing.value": 2}, message="Quieter wheels")
    budget.create_budget(db, "cases", write("cases.toml", IN_NANOMETRES))
    budget.create_budget(db, "sixty", tree_file([6, 9]))
    budget.validate(db, "ringed", draws=2000)
    return budget.write_report(db, "site")


def column(table, heading):
    index = [text.strip() for text in table.locator("th").all_text_contents()].index(heading)
    return table.locator(f"td:nth-child({index + 1})").all_text_contents()


@pytest.mark.parametrize("with_script", [True, False])
def test_the_tree_folds_by_mouse_and_by_keyboard(site, visits, with_script):
    page = visits.open("site/budget-ringed.html", with_script=with_script)
    leaf = page.locator("#tree .name", has_text="thermal")
    branch = page.locator("#tree summary", has_text="structure")
    assert leaf.is_visible()
    branch.click()
    assert not leaf.is_visible()
    branch.press("Enter")
    assert leaf.is_visible()


@pytest.mark.parametrize("with_script", [True, False])
def test_a_segment_gives_its_figures_on_hover_and_on_focus(toy, site, visits, with_script):
    page = visits.open("site/budget-ringed.html", with_script=with_script)
    shown = page.locator(".tip:visible")
    assert shown.count() == 0
    page.locator(".segment").nth(2).focus()
    page.keyboard.press("Tab")
    assert shown.text_content().startswith("Segment 4")
    page.locator(".segment use").first.hover()
    sigma = np.sqrt(0.5 * (1e-10 - FLOOR) / 7 / toy[0, 0])
    assert shown.text_content() == f"Segment 1tolerance {sigma:.4g} pm, estimate 12 pm"


def test_the_keyboard_can_skip_a_map(site, visits):
    page = visits.open("site/budget-ringed.html")
    page.locator(".skip").press("Enter")
    page.keyboard.press("Tab")
    assert page.locator(":focus").text_content() == "All 14 tolerances"


def test_a_trade_sorts_by_number_with_blanks_last(site, visits):
    page = visits.open("site/trade-masks.html")
    table = page.locator("#points table")
    button = table.get_by_role("button", name="Tightest tolerance")
    button.click()
    assert column(table, "Design")[:4] == ["m900", "m10", "m2", "m0.3"]
    button.press("Space")
    assert column(table, "Design")[:4] == ["m0.3", "m2", "m10", "m900"]
    assert column(table, "Caution")[4:] == ["INFEASIBLE"] * 4
    assert table.locator("[aria-sort=descending]").count() == 1


def test_the_pareto_plot_places_its_points_by_their_figures(db, site, visits):
    page = visits.open("site/trade-masks.html", with_script=False)
    rows = [row for row in budget.show_trade(db, "masks").rows if row["run"]]
    heights = [float(point.get_attribute("transform").split()[1][:-1]) for point in page.locator(".point").all()]
    close(np.corrcoef(heights, [row["tightest_pm"] for row in rows])[0, 1], -1, rtol=1e-5)
    assert page.locator(".ring").count() == sum(row["pareto"] for row in rows) == 1


def test_versions_have_their_margins_changes_and_messages(site, visits):
    table = visits.open("site/budget-ringed.html", with_script=False).locator("#versions table")
    assert column(table, "Version") == ["2", "1 PDR"]
    assert column(table, "Message") == ["Quieter wheels", "First draft"]
    assert column(table, "What changed")[0] == "pointing.value: 3 → 2"
    assert column(table, "Worst of any term")[1] == f"{1 - 20.25 / 12:+.1%} over"


def test_every_page_fits_a_phone_and_every_link_leads_somewhere(site, visits):
    page = visits.open(site.index, PHONE)
    links = set()
    for file in (site.index, *site.pages):
        page.goto(file.resolve().as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE, file
        links.update(page.evaluate("[...document.links].map(link => link.href)"))
        links.add(page.url)
    for address in {link.partition("#")[0] for link in links}:
        page.goto(address)
        anchors = {link.partition("#")[2] for link in links if link.startswith(f"{address}#")}
        assert anchors <= set(page.evaluate("[...document.querySelectorAll('[id]')].map(each => each.id)"))


def test_the_index_gives_each_state_in_words_and_leads_to_the_page(site, visits):
    page = visits.open(site.index)
    assert column(page.locator("#budgets table"), "State")[::2] == ["OVER BUDGET", "OVER BUDGET"]
    page.locator("#budgets").get_by_role("link", name="sixty").click()
    assert page.locator("h1").text_content() == "Budget sixty, version 1"


def test_nothing_is_told_by_colour_alone(site, visits):
    page = visits.open("site/budget-cases.html")
    reds = page.locator(".red").all_text_contents()
    assert len(reds) > 8
    assert every(any(word in text.lower() for word in ("over", "no", "-")) for text in reds)


@pytest.mark.parametrize("with_script", [True, False])
def test_a_folded_branch_is_printed(site, visits, with_script):
    page = visits.open("site/budget-sixty.html", with_script=with_script)
    page.locator("#tree summary").first.click()
    page.emulate_media(media="print")
    assert page.locator("#tree .state.red").bounding_box()["height"] > 0
    assert page.locator("#tree").bounding_box()["height"] > 60 * 15


def test_users_text_stays_text(db, toy, visits):
    name = HOSTILE.replace("/", "|")
    short = "</text><b>&"
    centres = "name,x,y\n" + "".join(f"{short}{'abcdefg'[index]},{index},0\n" for index in range(7))
    budget.import_matrix(
        db, HOSTILE, "m.npy", unit="nm", floor=FLOOR, centres=write("c.csv", centres), centres_unit="m"
    )
    term = {"share": 0.5, "estimate": "noise", **dict.fromkeys(("owner", "requirement", "note"), HOSTILE)}
    tables = {"description": HOSTILE, "matrix": HOSTILE, "target": 1e-10, "terms": {name: term}}
    file = write("t.toml", tomli_w.dumps(tables | {"cases": {name: {"target": 2e-10}}}))
    budget.create_budget(db, f"../{HOSTILE}", file, message=HOSTILE)
    budget.tag(db, f"../{HOSTILE}", HOSTILE)
    budget.update_budget(db, f"../{HOSTILE}", settings={"reserve": 0.1}, message=HOSTILE)
    trade = {"description": HOSTILE, "matrices": [HOSTILE, "m"], "targets": [1e-10]}
    budget.run_trade(db, f"{HOSTILE}!", write("trade.toml", tomli_w.dumps(trade)))
    site = budget.write_report(db, "site")
    for file in (site.index, *site.pages):
        page = visits.open(file)
        assert file.parent.name == "site"
        assert (page.locator("img").count(), page.locator("script").count()) == (0, 1)
        assert HOSTILE in page.locator("body").text_content() or file.name == "run-6.html"
    page = visits.open(site.pages[0])
    assert page.title() == f"Budget ../{HOSTILE}, version 2"
    assert page.locator(".segment title").first.text_content().startswith(f"Segment {short}a")
