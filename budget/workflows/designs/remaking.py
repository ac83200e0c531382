"""A design whose built-in geometry has been corrected, and its matrix, made again from what is stored."""

from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection

from budget.formats.design_files import load_design
from budget.optics.exact import Optics
from budget.optics.render import RENDERED_KEYS, render
from budget.store.database import Database, reading
from budget.store.entries import Stamp
from budget.store.versions import Draft, Version, newest_number, save_version
from budget.workflows.designs.adding import design_draft
from budget.workflows.integrity.input_faults import input_faults
from budget.workflows.matrices.building import compute_matrix, matrix_recipe
from budget.workflows.stored import MAP_PREFIX, MatrixData, optics_of


@dataclass(frozen=True)
class Remade:
    old_design: Version
    old_matrix: Version
    design: Draft
    matrix: MatrixData
    optics: Optics

    def save(self, connection: Connection, stamp: Stamp) -> Version:
        """Store both, and return the matrix."""
        design = save_version(connection, stamp, self.old_design.name, self.design)
        amplitude_pm = self.old_matrix.details["amplitude_pm"]
        recipe = matrix_recipe(design.sha256, self.optics.mode_names, amplitude_pm)
        draft = self.matrix.draft({"recipe": recipe, "amplitude_pm": amplitude_pm}, design, recipe)
        return save_version(connection, stamp, self.old_matrix.name, draft)


def remake(db: Database, matrix: Version) -> Remade | None:
    """None where nothing is wrong, where the design has a newer version, or where the user's maps would be needed."""
    with reading(db) as connection:
        faults = input_faults(connection, [matrix])
        old_optics = optics_of(db, connection, matrix)
        if not faults or old_optics is None or any(role.startswith(MAP_PREFIX) for role in matrix.arrays):
            return None
        old_design = faults[0].version
        if newest_number(connection, old_design.name) != old_design.version:
            return None
    settings = {key: value for key, value in old_design.content.items() if key not in RENDERED_KEYS}
    inputs = load_design(settings, Path(), old_optics.design.arrays)
    design, warnings = render(inputs)
    optics = Optics(design, old_optics.mode_names)
    draft = design_draft(inputs, design, {"sources": old_design.details["sources"], "warnings": warnings})
    return Remade(old_design, matrix, draft, compute_matrix(optics.modes, matrix.details["amplitude_pm"]), optics)
