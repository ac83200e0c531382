"""A matrix from another simulator's electric fields, and where their pixels lie on the sky."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from budget.errors import BudgetError
from budget.formats.files.output import FilePath
from budget.formats.files.sources import Source
from budget.formats.matrix_files import Described
from budget.formats.tables.readers import read_image
from budget.model.labelled import PM_PER_NM, KeptFields
from budget.model.measurement import model_from_fields
from budget.model.records import Sources
from budget.model.symmetric import Checked
from budget.model.types import Array
from budget.optics.design import Design
from budget.specs import units
from budget.specs.metrics import one_or_several
from budget.store.database import Database
from budget.store.origins import ImportedMatrix
from budget.store.versions import Version
from budget.workflows.loading import fetch_design
from budget.workflows.matrices.telescope import Measured, Modes, Telescope


@dataclass(frozen=True)
class ImageScale:
    places: Array  # x and y of each pixel of the dark hole, in λ/D
    extent: Array  # the radii that the dark hole spans
    note: str


def _given_star(star: str, shape: tuple[int, ...]) -> tuple[float, float]:
    parts = star.split(",")
    if len(parts) != 2:
        raise BudgetError(f"'{star}' is not the star's place.", "Give its column and row, from 0, like 48,48.")
    column, row = (units.number(part, "star's place") for part in parts)
    if not (-1 <= column <= shape[1] and -1 <= row <= shape[0]):
        raise BudgetError(f"The star at {star} is outside the image.", "Give its column and row, from 0.")
    return column, row


def _evident_star(inside: Array) -> tuple[float, float]:
    """The middle of an odd array. An even one has two conventions, which only a whole ring tells apart."""
    rows, columns = np.nonzero(inside)
    height, width = inside.shape
    if height % 2 and width % 2:
        return width // 2, height // 2
    for column, row in ((width // 2, height // 2), ((width - 1) / 2, (height - 1) / 2)):
        # The first row and column of an array centred on a pixel have no opposite.
        has_opposite = (2 * column - columns < width) & (2 * row - rows < height)
        opposite = (int(2 * row) - rows[has_opposite], int(2 * column) - columns[has_opposite])
        if has_opposite.any() and inside[opposite].all():
            return column, row
    raise BudgetError(
        f"The star could be on a pixel of this {height} × {width} image, or between four.",
        "Give its column and row, from 0, with --star.",
    )


def image_scale(
    inside: Array, sampling: float | str | None, star: str | None, design: Design | None
) -> ImageScale | None:
    """None if neither `sampling` says it, nor a design with the same dark hole."""
    if sampling is not None:
        per_angle = units.positive(units.number(sampling, "sampling"), "sampling")
    elif design is not None and np.array_equal(inside, design.dark_hole):
        per_angle = design.spec.dark_hole.sampling
    elif star is not None:
        raise BudgetError("The star's place alone gives no angles.", "Add --sampling, the pixels per λ/D.")
    else:
        return None
    column, row = _evident_star(inside) if star is None else _given_star(star, inside.shape)
    rows, columns = np.nonzero(inside)
    places = np.array([columns - column, rows - row]) / per_angle
    radii = np.hypot(*places)
    # The dark hole's true edge lies within a pixel of its last one.
    extent = np.array([max(radii.min() - 1 / per_angle, 0), radii.max() + 1 / per_angle])
    note = (
        f"With the star at column {column:g} and row {row:g}, they lie from {radii.min():.3g} to {radii.max():.3g} λ/D."
    )
    return ImageScale(places, extent, note)


def _complex_image(
    role: str, real: FilePath, imaginary: FilePath | None, axes: tuple[int, ...], sources: Sources
) -> Array:
    parts = []
    for key, file in ((role, real), (f"{role} (imaginary)", imaginary)):
        if file is not None:
            source = Source.of(file)
            parts.append(read_image(source, axes, real=imaginary is not None, max_side=None).values)
            sources[key] = source.provenance()
    if len(parts) == 1 and np.iscomplexobj(parts[0]):
        return parts[0]
    if len(parts) == 1 or parts[0].shape != parts[1].shape:
        raise BudgetError(
            f"{real}: The {role} must be complex, or have an imaginary part of the same shape.",
            "Give that part with --imag, or for the unaberrated field with --unaberrated-imag.",
        )
    return parts[0] + 1j * parts[1]


def _by_wavelength(fields: Array, unaberrated: Array, axis: int | None) -> tuple[Array, Array]:
    """With the shapes (rows, wavelengths, y, x) and (wavelengths, y, x)."""
    if unaberrated.ndim == 2 or len(unaberrated) == 1:
        image = unaberrated.reshape(1, *unaberrated.shape[-2:])
        if fields.ndim == 3 or 1 in fields.shape[:2]:
            return fields.reshape(-1, 1, *fields.shape[-2:]), image
    count = len(unaberrated) if unaberrated.ndim == 3 else 1
    fitting = [each for each in (0, 1) if fields.ndim == 4 and fields.shape[each] == count and axis in (None, each)]
    if len(fitting) != 1:
        raise BudgetError(
            f"The fields are {fields.shape}, and the unaberrated field has {count} wavelength(s): "
            f"{'either of their first two axes' if fitting else 'no axis of theirs'} could be wavelength.",
            "Give both the same wavelengths. If there are as many rows, add --wavelength-axis 0 or 1.",
        )
    return np.moveaxis(fields, fitting[0], 1), unaberrated


def _peaks(peak: float | str | Sequence[float], count: int) -> Array:
    """One for each wavelength."""
    given = one_or_several(peak)
    listed = given if isinstance(given, Sequence) and not isinstance(given, str) else [given]
    if len(listed) not in (1, count):
        raise BudgetError(f"There are {len(listed)} peaks for {count} wavelength(s).", "Give one, or one for each.")
    return np.resize([units.positive(units.number(each, "peak"), "peak") for each in listed], count)


def _dark_hole_pixels(source: Source, fields: Array, unaberrated: Array) -> Array:
    mask = read_image(source).values
    if not fields.shape[2:] == unaberrated.shape[1:] == mask.shape:
        raise BudgetError(
            f"The fields are {fields.shape[2:]}, the unaberrated field {unaberrated.shape[1:]} and the dark hole "
            f"{mask.shape}.",
            "Give all three on one grid, with the modes along the cube's first axis.",
        )
    if not mask.any() or not np.isin(mask, (0, 1)).all():
        raise BudgetError(f"{source}: The dark hole is empty, or not a mask.", "Use 1 inside it and 0 outside.")
    return np.asarray(mask == 1)


def import_fields(
    db: Database,
    name: str,
    file: FilePath,
    *,
    unaberrated: FilePath,
    dark_hole: FilePath,
    peak: float | str | Sequence[float],
    unit: str | None = None,
    amplitude: str | None = None,
    imag: FilePath | None = None,
    unaberrated_imag: FilePath | None = None,
    sampling: float | str | None = None,
    star: str | None = None,
    wavelength_axis: int | None = None,
    surface: bool = False,
    modes: Modes = None,
    design: str | None = None,
    wavelength: str | None = None,
    centres: FilePath | None = None,
    centres_unit: str | None = None,
    message: str = "",
) -> Version:
    """Make a PASTIS matrix from another simulator's image-plane electric fields, and store it with them.

    `db` is the database, `name` the name to store it under, and `message` a note for the history.
    `file` is a cube of complex fields, with one plane for each row of the matrix.
    `unaberrated` is a file with the field without errors, and `dark_hole` one with 1 inside the dark hole, 0 outside.
    `peak` is the intensity that contrast is relative to, in the fields' unit squared.
    `amplitude`, such as "10 pm", says that each plane is the whole field with one row poked by that much wavefront.
    `unit`, such as "nm", says instead that each plane is the change of the field per that unit. Give one of the two.
    `imag` and `unaberrated_imag` are files of the imaginary parts, where the others hold only the real parts.
    `sampling` is the pixels per λ/D. Zones need it, unless the design has the same dark hole.
    `star` is the star's pixel as "COLUMN,ROW", from 0; the default is the middle, where that is evident.
    `surface` says that the amplitude or the unit is of mirror surface, which is half the wavefront.
    `modes` names each segment's modes, such as "piston,tip,tilt".
    `design` is the stored design that it belongs to, which gives the segments' positions and the wavelength.
    `wavelength`, such as "500 nm", converts waves and radians; the default is the design's.
    `centres` is a table of the segments' x and y, and `centres_unit` their unit where it states none.

    Over a band, both fields have a further axis of wavelengths, which count equally and share their pixels on the sky.
    `peak` may then have one value for each. `wavelength_axis`, 0 or 1, is needed only if there are as many rows.

    Returns the matrix's `Version`.
    """
    if (unit is None) == (amplitude is None):
        raise BudgetError(
            "It is not clear what the fields are.",
            "Give either --amplitude, for whole fields with one poke each, or --unit, for changes per unit.",
        )
    telescope = Telescope.of(db, modes, design, wavelength, centres, centres_unit)
    step_pm = units.poke_pm(amplitude or f"1 {unit}", telescope.wavelength, surface)
    sources: Sources = {}
    fields = _complex_image("fields", file, imag, (3, 4), sources)
    unaberrated_field = _complex_image("unaberrated field", unaberrated, unaberrated_imag, (2, 3), sources)
    fields, unaberrated_field = _by_wavelength(fields, unaberrated_field, wavelength_axis)
    mask_source = Source.of(dark_hole)
    inside = _dark_hole_pixels(mask_source, fields, unaberrated_field)
    sources["dark hole"] = mask_source.provenance()
    labels = telescope.checked_labels(len(fields), None)

    count = len(unaberrated_field)
    in_dark_hole = unaberrated_field[:, inside]
    changes_per_pm = (fields[:, :, inside] - (in_dark_hole if amplitude else 0)) / step_pm
    all_fields = np.concatenate([in_dark_hole[None], changes_per_pm]) / np.sqrt(_peaks(peak, count))[:, None]
    side_by_side = all_fields.reshape(len(all_fields), -1)
    model = model_from_fields(side_by_side[1:], side_by_side[0], 1.0)
    band = f", at {count} wavelengths" if count > 1 else ""
    note = f"Read {len(fields)} fields over {inside.sum()} dark-hole pixels{band}."
    checked = Checked(model.matrix * PM_PER_NM**2, [note])
    scale = image_scale(inside, sampling, star, None if design is None else fetch_design(db, design)[1])
    if scale:
        checked.notes.append(scale.note)
    parts = np.ascontiguousarray(all_fields.swapaxes(1, 2) / np.sqrt(count), dtype=complex).view(float)
    kept = KeptFields(parts, scale.places if scale else None, scale.extent if scale else None)
    described = Described(linear_per_nm=model.linear * PM_PER_NM)
    measured = Measured(checked, units.contrast(model.floor, "floor"), labels, "fields", described, kept)
    origin = ImportedMatrix(sources=sources, amplitude_pm=step_pm, surface=surface)
    return telescope.save(db, name, message, measured, origin)
