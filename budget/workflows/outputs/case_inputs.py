"""What a run and its cases were computed from."""

from budget.specs.budget import role_in_case
from budget.store.runs import Run
from budget.store.versions import Version


def inputs_of_all_cases(run: Run) -> dict[str, Version]:
    """By role, with those in which a case differs as `matrix@wide`."""
    inputs = dict(run.inputs)
    for case in run.cases:
        for role, version in case.inputs.items():
            if role not in run.inputs or run.inputs[role].id != version.id:
                inputs[role_in_case(role, case.case)] = version
    return inputs
