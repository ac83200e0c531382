"""Two real programmes' budgets, entered from the reference data as their owners keep them."""

import csv

import numpy as np
import tomli_w

from tests.helpers import write

JWST_FILE = "jwst_wfe_summary_from_optical_budget.csv"
INSTRUMENTS = ("NIRCam", "NIRSpec", "MIRI", "NIRISS", "FGS")
# The file is flat. These are the paths of its rows, from the system's performance down.
JWST_PATHS = (
    "total",
    "ote",
    "ote/static",
    "ote/static/low",
    "ote/static/mid",
    "ote/static/high",
    "ote/dynamic",
    "ote/dynamic/vibe",
    "ote/dynamic/stability",
    "ote/dynamic/motion",
    "isim",
    "isim/internal",
    "isim/structural",
    "isim/instability",
)


def jwst_rows(folder):
    """By path."""
    lines = [line for line in (folder / JWST_FILE).read_text(encoding="utf-8-sig").splitlines() if line[:1] != "#"]
    return dict(zip(JWST_PATHS, list(csv.DictReader(lines))[1:], strict=True))


def _instrument(rows, name):
    terms = {
        path: {"allocation": float(row[f"{name}_req"]), "estimate": float(row[f"{name}_pred"])}
        for path, row in rows.items()
    }
    total = terms.pop("total")
    return {"target": total["allocation"], "estimate": total["estimate"], "terms": terms}


def jwst_budget(folder):
    """NIRCam is the base, and each of the five instruments a case."""
    rows = jwst_rows(folder)
    base = _instrument(rows, "NIRCam")
    for path, term in base["terms"].items():
        term["source"] = rows[path]["Optical Budget Source"]
    cases = {name: _instrument(rows, name) for name in INSTRUMENTS}
    return write("jwst.toml", tomli_w.dumps({"unit": "nm", "combine": "rss", **base, "cases": cases}))


def ebs_budget(folder):
    """A case for each of six angles, with the first as the base. Terms have no allocation; the target is our own."""
    wfe, control, sensitivity = (
        np.loadtxt(folder / f"baseline_{name}.csv", delimiter=",", skiprows=1, encoding="utf-8-sig")
        for name in ("wfe", "wfsc", "sensitivity")
    )
    residual = (wfe * control).tolist()
    bands = ("low", "mid", "high", "high+")
    terms = {}
    cases = {f"{row[0]:g} arcsec": {"terms": {}} for row in sensitivity}
    for column, band in enumerate(bands):
        terms[band] = {}
        slopes = [f"{slope} ppt" for slope in sensitivity[:, 1 + column]]
        for number, row in enumerate(residual, 1):
            path = f"{band}/temporal {number}"
            terms[path] = {"sensitivity": slopes[0], "per": "pm", "value": row[column]}
            for case, slope in zip(cases.values(), slopes, strict=True):
                case["terms"][path] = {"sensitivity": slope}
    return write("ebs.toml", tomli_w.dumps({"combine": "rss", "target": "10 ppt", "terms": terms, "cases": cases}))
