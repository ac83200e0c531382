"""A design whose built-in geometry has been corrected, and its matrix, made again from what is stored."""

from dataclasses import dataclass
from pathlib import Path

from sqlalchemy import Connection

from budget.analysis.matrices import compute_matrix
from budget.formats.design_files import read_design_files
from budget.model.labelled import MatrixData
from budget.optics.exact import Optics
from budget.optics.render import rendering_of
from budget.store.database import Database, reading
from budget.store.designs import design_draft
from budget.store.entries import Stamp
from budget.store.input_faults import input_faults
from budget.store.matrices import built_matrix_draft, map_hashes
from budget.store.origins import DesignOrigin, remarks_of
from budget.store.saving import save_version
from budget.store.versions import Draft, Version, newest_number
from budget.workflows.loading import optics_of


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
        draft = built_matrix_draft(self.matrix, design, remarks_of(self.old_matrix).amplitude_pm)
        return save_version(connection, stamp, self.old_matrix.name, draft)


def remake(db: Database, matrix: Version) -> Remade | None:
    """None where nothing is wrong, where the design has a newer version, or where the user's maps would be needed."""
    with reading(db) as connection:
        faults = input_faults(connection, [matrix])
        old_optics = optics_of(db, connection, matrix)
        if not faults or old_optics is None or map_hashes(matrix):
            return None
        old_version = faults[0].version
        if newest_number(connection, old_version.name) != old_version.version:
            return None
    old_design = old_optics.design
    inputs = read_design_files(old_design.spec, Path(), old_design.arrays, old_design.given_names)
    rendering = rendering_of(inputs)
    sources = remarks_of(old_version).sources
    origin = DesignOrigin(sources=sources, warnings=rendering.warnings, optimisation=rendering.optimisation)
    draft = design_draft(inputs, rendering.design, origin)
    optics = Optics(rendering.design, old_optics.mode_names)
    return Remade(old_version, matrix, draft, compute_matrix(optics.modes, remarks_of(matrix).amplitude_pm), optics)
