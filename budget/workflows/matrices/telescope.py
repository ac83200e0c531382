"""What is known about a matrix that was not built here, and how such a matrix is stored."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from budget.errors import BudgetError, listing
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.matrix_files import Described
from budget.formats.tables.centres import read_centres
from budget.formats.tables.readers import Labelled
from budget.model.alignment import renumbered
from budget.model.geometry import misplaced
from budget.model.labelled import KeptFields, MatrixData, rows_or_pistons
from budget.model.labels import Label, labels_for, mode_names, modes_of, require_a_local_mode, segments_of
from budget.model.records import Sources
from budget.model.symmetric import Checked
from budget.model.telescopes import JWST_NUMBERING, SegmentNames, unusable_because
from budget.model.types import Array
from budget.model.unaberrated import UnaberratedField, recorded_field
from budget.optics.design import Design
from budget.optics.global_modes import pm_per_mas
from budget.specs import units
from budget.store.database import Database
from budget.store.matrices import matrix_draft
from budget.store.origins import ImportedMatrix, Repair
from budget.store.versions import Version
from budget.text import check_text
from budget.workflows.loading import fetch_design
from budget.workflows.saving import prepare, store

Modes = str | Sequence[str | int] | None

_LEAST_PLAUSIBLE_PER_NM2 = 1e-13
_MOST_PLAUSIBLE_PER_NM2 = 1e-4


@dataclass(frozen=True)
class Measured:
    """A matrix per nm² from elsewhere."""

    checked: Checked
    floor: float
    labels: list[Label] | None
    method: str
    described: Described = field(default_factory=Described)
    kept_fields: KeptFields | None = None


def _size_warnings(per_nm2: Array) -> list[str]:
    largest = float(np.diag(per_nm2).max())
    if not 0 < largest < 1e30:
        raise BudgetError(
            f"The matrix's largest diagonal element is {largest:g} per nm².", "Check the file and its unit."
        )
    if _LEAST_PLAUSIBLE_PER_NM2 < largest < _MOST_PLAUSIBLE_PER_NM2:
        return []
    return [f"A sensitivity of {largest:.3g} per nm² is implausible (1e-11 to 1e-6 is usual); check the unit."]


@dataclass
class Telescope:
    """What is known about the rows of a matrix that was not built here."""

    modes: list[str] | None
    design: Version | None = None
    wavelength: float | None = None
    centres: Array | None = None
    sources: Sources = field(default_factory=dict)
    segment_names: SegmentNames | None = None
    names_are_own: bool = False  # not the design's, so they are stored with the matrix
    warnings: list[str] = field(default_factory=list)
    masks: Design | None = None  # the design's

    @classmethod
    def of(
        cls,
        db: Database,
        modes: Modes,
        design: str | None,
        wavelength: str | None,
        centres: FilePath | None = None,
        centres_unit: str | None = None,
    ) -> "Telescope":
        telescope = cls(None if modes is None else [check_text(name, "mode") for name in mode_names(modes)])
        if design is not None:
            telescope.design, loaded = fetch_design(db, design)
            telescope.masks = loaded
            telescope.wavelength = loaded.wavelength
            telescope.centres = loaded.centres
            telescope.segment_names = loaded.segment_names
        if wavelength is not None:
            telescope.wavelength = units.positive(units.metres(wavelength, "wavelength"), "wavelength")
        if centres is not None:
            source = Source.of(centres)
            given = read_centres(source, centres_unit, "--centres-unit")
            if telescope.centres is not None and len(given.positions) != len(telescope.centres):
                raise BudgetError(
                    f"{source}: {len(given.positions)} centres do not fit the design.", "Give one per segment."
                )
            telescope.warnings += [*given.warnings, *misplaced(given.positions, telescope.centres)]
            telescope.centres = given.positions
            telescope.sources["centres"] = source.provenance()
            telescope.adopt(given.names)
        return telescope

    def adopt(self, names: SegmentNames | None) -> None:
        if names and self.segment_names is None:
            self.segment_names = names
            self.names_are_own = True

    def labels_of(self, read: Labelled) -> list[Label] | None:
        """A file's labels under the telescope's numbers. Where it has no segments yet, the file's names become its."""
        self.warnings += dict.fromkeys(read.warnings)
        if read.labels is None or read.segment_names is None:
            if self.segment_names and self.segment_names.is_jwst:
                self.warnings.append(f"The file goes by number. {JWST_NUMBERING}")
            return read.labels
        if by_name := renumbered(read.labels, read.segment_names, self.segment_names, read.numbered):
            return by_name
        if self.centres is not None and not read.numbered:
            self.warnings.append(
                f"The file names its segments ({listing(read.segment_names.names, 3)}), but the design or the centres "
                "have none of those names, so its rows were taken in the file's order."
            )
        if unusable_because(read.segment_names.names) is None:
            self.adopt(read.segment_names)
        return read.labels if read.numbered or self.modes or modes_of(read.labels) != ["piston"] else None

    def checked_labels(self, size: int, labels: list[Label] | None) -> list[Label] | None:
        labels = labels or (labels_for(size, self.modes) if self.modes else None)
        if labels:
            check_text("".join(sorted({label.mode for label in labels})), "mode names")
            require_a_local_mode(modes_of(labels))
        if self.centres is None:
            return labels
        count = len(self.centres)
        segments = segments_of(labels) if labels else set(range(1, size + 1))
        if segments != set(range(1, count + 1)):
            raise BudgetError(
                f"The {size} rows describe {len(segments)} segments, up to {max(segments)}, not {count}.",
                "Check the design or the centres; if there are several modes per segment, name them with --modes.",
            )
        return labels or labels_for(size, ["piston"])

    def _unaberrated_field(self, measured: Measured) -> UnaberratedField:
        """The design's, if the matrix has that field's floor; otherwise the one that the matrix's file records."""
        if self.masks and self.masks.unaberrated_field.accounts_for(measured.floor):
            return self.masks.unaberrated_field
        return recorded_field(measured.floor, measured.described.floor_assumed)

    def _matrix_data(self, measured: Measured) -> MatrixData:
        described = measured.described
        per_nm2 = measured.checked.matrix
        size = len(per_nm2)
        warnings = [*self.warnings, *_size_warnings(per_nm2)]
        if any(array is not None and len(array) != size for array in (described.linear_per_nm, described.pm_per_unit)):
            raise BudgetError("The file's extensions do not fit its matrix.", "Export it again.")
        unaberrated = self._unaberrated_field(measured)
        warnings += unaberrated.warnings()
        if self.centres is None:
            self.centres = described.centres
        labels = self.checked_labels(size, measured.labels)
        self.adopt(described.segment_names)
        data = MatrixData(
            per_nm2=per_nm2,
            floor=measured.floor,
            floor_assumed=unaberrated.is_assumed,
            labels=rows_or_pistons(labels, size),
            labels_assumed=labels is None,
            method=measured.method,
            wavelength=self.wavelength or described.wavelength,
            linear_per_nm=described.linear_per_nm,
            centres=self.centres,
            own_units=described.own_units,
            pm_per_unit=described.pm_per_unit,
            kept_fields=measured.kept_fields,
            segment_names=self.segment_names,
            names_are_own=self.names_are_own,
            notes=measured.checked.notes,
            warnings=warnings,
        )
        has_pointing = any(label.is_pointing for label in data.labels)
        return data.with_pointing(pm_per_mas(self.masks)) if has_pointing and self.masks else data

    def save(self, db: Database, name: str, message: str, measured: Measured, origin: ImportedMatrix) -> Version:
        stamp = prepare(db, name, "matrix", message)
        origin = replace(origin, sources=self.sources | origin.sources)
        repair = Repair.of(measured.checked.clipped_eigenvalue)
        return store(db, stamp, name, matrix_draft(self._matrix_data(measured), [origin, repair], self.design))
