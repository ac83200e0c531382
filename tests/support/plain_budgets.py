"""Budgets without a matrix."""

import tomli_w

from tests.helpers import write

WAVEFRONT = """
unit = "nm"
combine = "rss"
target = 122
[terms.static]
allocation = "0.081 um"
[terms."static/low"]
allocation = 33
estimate = 21
status = "measured"
source = "Cryogenic test"
[terms."static/mid"]
allocation = 56
estimate = 38
[terms.pointing]
share = 0.25
sensitivity = 4.0
per = "mas"
value = 7
[cases.miri]
target = 133
terms."static/low" = { allocation = 41, estimate = 30 }
"""


def plain_budget(terms, **root):
    return write("b.toml", tomli_w.dumps({"unit": "nm", "combine": "rss", "target": 100, **root, "terms": terms}))
