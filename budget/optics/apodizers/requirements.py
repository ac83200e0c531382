"""Which designs can have their apodizer optimised. Checked on the file's keys, before anything is computed."""

from budget.errors import BudgetError
from budget.optics.coronagraphs.base import Coronagraph
from budget.optics.coronagraphs.lyot import Lyot
from budget.optics.coronagraphs.shaped_pupil import ShapedPupil
from budget.specs.design import OPTIMISED, DesignSpec

_LOWEST_FLOOR = 1e-14  # the optimiser squares fields, so below this it sees its own round-off


def require_optimisable(spec: DesignSpec[Coronagraph]) -> None:
    """Passes any design that asks for no optimisation."""
    coronagraph = spec.coronagraph
    if coronagraph.apodizer != OPTIMISED:
        if coronagraph.design_floor is not None:
            raise BudgetError(
                "coronagraph: 'design_floor' applies only to an optimised apodizer.",
                'Set apodizer = "optimised", or remove that key.',
            )
        return
    if not isinstance(coronagraph, Lyot | ShapedPupil):
        raise BudgetError(
            f"coronagraph: An apodizer cannot be optimised for the {coronagraph.name} coronagraph.",
            "Use the type lyot or shaped-pupil, or give the apodizer as a file.",
        )
    if coronagraph.design_floor is None:
        raise BudgetError(
            "coronagraph: An optimised apodizer needs 'design_floor'.",
            "Add the mean contrast that it must reach, such as design_floor = 3e-11.",
        )
    if coronagraph.design_floor < _LOWEST_FLOOR:
        raise BudgetError(
            f"coronagraph: A 'design_floor' of {coronagraph.design_floor:g} is beyond the optimiser's precision.",
            f"Give {_LOWEST_FLOOR:g} or more.",
        )
    if spec.static and spec.static.phase:
        raise BudgetError(
            "An apodizer cannot be optimised behind 'static.phase'.",
            "Add the design without that key, write its masks with `budget design export`, and name that apodizer.",
        )
