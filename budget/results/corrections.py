"""The edition of the rules that computes runs, and what it corrects in earlier ones."""

from enum import Enum

FIRST_RULES = 1  # of runs that record none
RULES = 3  # raise this, and add a correction below, whenever a change alters results


class Correction(Enum):
    """Why a run of earlier rules can differ from today's. A computation reports those that it made use of."""

    CONFIDENT_MARGIN = 2, "A margin with a confidence is now that of the quantile, not of the mean."
    SHARED_COVARIANCE = 2, "Terms that split one covariance now keep its correlation."
    BRANCH_CROSS_TERMS = 2, "Cross terms now count in the branch that they arise in."
    GLOBAL_PISTON = 2, "Global piston is now unconstrained, and the other modes share its part."
    OWN_UNITS = 2, "Rows that share a tolerance now share it in their own unit."
    STILL_ROWS = 2, "The scale basis no longer gives a tolerance of zero to rows without spread."
    MODEL_RANGE = 2, "Runs are now checked against exact propagation, which contradicts this one."
    PAIRED_VERDICT = 2, "A validation now judges exact optics draw by draw, and a budget at its tolerances too."
    TWO_IMAGES = 3, "What moves in time now counts in both images of a stability, and by its change between them."
    ONE_CONTROLLER = 3, "Terms on one loop now share its gain and exposure, and count its sensor's noise once."
    WITHIN_FRAME = 3, "A loop's residual now includes the motion within each frame."
    CROSS_ALLOCATION = 3, "Stability now keeps back what its terms add by acting together, before it is shared out."
    JUDGED_ZONE = 3, "The flux-ratio noise is now that of the zone that is judged."
    REQUIRED_QUANTITY = 3, "The model is now judged on the quantity that is required, against the target."
    MAY_BE_LOW = 3, "Whatever may make a figure too low now leaves it not proven, and something here may."

    def __init__(self, edition: int, sentence: str) -> None:
        self.edition = edition  # of the rules that made it
        self.sentence = sentence
