"""The edition of the rules that computes runs, and what it corrects in earlier ones."""

from enum import Enum

FIRST_RULES = 1  # of runs that record none
RULES = 2  # raise this, and add a correction below, whenever a change alters results


class Correction(Enum):
    """Why a run of earlier rules can differ from today's. A computation reports those that it made use of."""

    CONFIDENT_MARGIN = "A margin with a confidence is now that of the quantile, not of the mean."
    SHARED_COVARIANCE = "Terms that split one covariance now keep its correlation."
    BRANCH_CROSS_TERMS = "Cross terms now count in the branch that they arise in."
    GLOBAL_PISTON = "Global piston is now unconstrained, and the other modes share its part."
    OWN_UNITS = "Rows that share a tolerance now share it in their own unit."
    STILL_ROWS = "The scale basis no longer gives a tolerance of zero to rows without spread."
    MODEL_RANGE = "Runs are now checked against exact propagation, which contradicts this one."
    PAIRED_VERDICT = "A validation now judges exact optics draw by draw, and a budget at its tolerances too."
