"""Mode shapes as the command exports them."""

import pandas as pd


def shapes_of(cli, ref, *words):
    return pd.read_csv(cli("shapes", ref, "shapes.csv", "--force", *words)["path"], index_col=0)
