"""`budget matrix`."""

from pathlib import Path
from typing import Annotated, Any

import typer
from typer import Argument, Option

import budget
from budget.cli import options
from budget.cli.options import AsJson, Message, Name, Repair, Surface, database, group, part_of, refuse_unused
from budget.cli.output import progress_bar
from budget.cli.views.reports import report_stored, report_written
from budget.errors import BudgetError

app = group("matrix", "PASTIS matrices: build, import, export.", "budget matrix build narrow-piston --design narrow")

Design = Annotated[str | None, Option(metavar="REF", help="The design that it belongs to.")]


@app.command()
def build(
    context: typer.Context,
    name: Name,
    design: Design = None,
    modes: Annotated[
        str | None,
        Option(metavar="LIST", help="Zernikes (z1-z11), ripple:CYCLES:DEGREES, or some of the maps. Default: piston."),
    ] = None,
    global_modes: Annotated[
        str | None, Option(metavar="LIST", help="Zernikes over the whole pupil as further rows, such as 2-11.")
    ] = None,
    method: Annotated[str | None, Option(metavar="field|pairwise", help="Default: field.")] = None,
    amplitude: Annotated[str | None, Option(metavar="LENGTH", help="The pair-wise poke. Default: 1nm.")] = None,
    maps: Annotated[
        Path | None, Option(metavar="FILE", help="Your own modes: a cube, or a table of x, y and modes.")
    ] = None,
    map_unit: Annotated[str | None, Option(metavar="UNIT", help="The length unit of the maps' values.")] = None,
    per: Annotated[str | None, Option(metavar="UNIT", help="The maps' own unit of amplitude, such as mK.")] = None,
    map_names: Annotated[str | None, Option(metavar="LIST", help="A name for each map.")] = None,
    map_width: Annotated[
        str | None, Option(metavar="LENGTH", help="The width of a cube that shows one segment.")
    ] = None,
    map_angle: Annotated[
        str | None, Option(metavar="DEGREES|FILE", help="Turn the maps anticlockwise; a table has one per segment.")
    ] = None,
    map_scale: Annotated[
        str | None, Option(metavar="FACTOR", help="Multiply the maps' size, not their values.")
    ] = None,
    xy_unit: Annotated[str | None, Option(metavar="UNIT", help="The unit of a table's x and y.")] = None,
    surface: Surface = False,
    simulator: Annotated[
        str | None, Option(metavar="MODULE:FUNCTION", help="Your function from aberration vector to contrast.")
    ] = None,
    unit: Annotated[str | None, Option("--unit", metavar="UNIT", help="The unit of the simulator's vector.")] = None,
    segments: Annotated[
        int | None, Option(metavar="N", help="The simulator's segments, where there is no design.")
    ] = None,
    wavelength: options.Wavelength = None,
    checkpoint: Annotated[
        Path | None, Option(metavar="FILE", help="Where the simulator's results wait. Default: this folder.")
    ] = None,
    resume: Annotated[bool, Option("--resume", help="Trust the checkpoint although the simulator is noisy.")] = False,
    repair: Repair = False,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Build a matrix from a design, or with your own simulator.

    \b
    Examples:
      budget matrix build ptt --design narrow --modes piston,tip,tilt
      budget matrix build whole --design narrow --global-modes 2-11
      budget matrix build soak --design narrow --maps fem.csv --map-unit pm \\
          --per mK --xy-unit m
      budget matrix build bench --method pairwise --simulator bench:contrast \\
          --segments 36 --unit nm
    """
    map_options: dict[str, Any] = {
        "map_unit": map_unit,
        "per": per,
        "map_names": map_names,
        "map_width": map_width,
        "map_angle": map_angle,
        "map_scale": map_scale,
        "xy_unit": xy_unit,
    }
    simulator_options: dict[str, Any] = {
        "segments": segments,
        "wavelength": wavelength,
        "checkpoint": checkpoint,
        "resume": resume,
        "repair": repair,
    }
    db = database(context)
    with progress_bar() as progress:
        shared: dict[str, Any] = {"design": design, "modes": modes, "progress": progress, "message": message}
        if simulator is not None:
            other_method = None if method == "pairwise" else method
            refuse_unused("with --simulator, which is pair-wise", maps=maps, method=other_method, **map_options)
            refuse_unused("with --simulator, whose --modes can name global:2-11", global_modes=global_modes)
            if unit is None:
                raise BudgetError("The unit of the simulator's aberration vector is not known.", "Give it with --unit.")
            poke = amplitude or "1 nm"
            version = budget.simulate_matrix(
                db, name, simulator, unit=unit, amplitude=poke, surface=surface, **simulator_options, **shared
            )
        elif design is None:
            raise BudgetError("There is nothing to build from.", "Give --design, or --simulator.")
        else:
            refuse_unused("without --simulator", unit=unit, **simulator_options)
            if maps is None:
                refuse_unused("without --maps", surface=surface, **map_options)
                segment_maps = None
            else:
                segment_maps = budget.SegmentMaps(
                    maps, map_unit, per, map_names, map_width, xy_unit, surface, map_angle, map_scale
                )
            version = budget.build_matrix(
                db,
                name,
                global_modes=global_modes,
                method=method or "field",
                amplitude=amplitude,
                maps=segment_maps,
                **shared,
            )
    report_stored(version, as_json)


@app.command("import")
def import_(
    context: typer.Context,
    name: Name,
    file: options.DataFile,
    unit: Annotated[str | None, Option("--unit", metavar="UNIT", help="nm means contrast per nm².")] = None,
    floor: Annotated[str | None, Option(metavar="C0", help="The unaberrated contrast.")] = None,
    design: Design = None,
    modes: options.RowModes = None,
    centres: options.Centres = None,
    centres_unit: options.CentresUnit = None,
    wavelength: options.Wavelength = None,
    sheet: options.Sheet = None,
    surface: Surface = False,
    repair: Repair = False,
    pair_contrasts: Annotated[
        bool, Option("--pair-contrasts", help="The file holds contrasts of poked pairs.")
    ] = False,
    amplitude: Annotated[str | None, Option(metavar="LENGTH", help="The poke behind pair contrasts or fields.")] = None,
    floors: Annotated[Path | None, Option(metavar="FILE", help="The floor at each pair's measurement.")] = None,
    fields: Annotated[bool, Option("--fields", help="The file is a cube of electric fields, one per mode.")] = False,
    imag: Annotated[Path | None, Option(metavar="FILE", help="The fields' imaginary part.")] = None,
    unaberrated: Annotated[Path | None, Option(metavar="FILE", help="The unaberrated field.")] = None,
    unaberrated_imag: Annotated[Path | None, Option(metavar="FILE", help="Its imaginary part.")] = None,
    dark_hole: Annotated[Path | None, Option(metavar="FILE", help="1 inside the dark hole and 0 outside.")] = None,
    peak: Annotated[
        str | None, Option(metavar="NUMBER", help="The intensity that contrast is relative to, or one per wavelength.")
    ] = None,
    wavelength_axis: Annotated[
        int | None, Option(metavar="0|1", help="Of fields over a band, where they have as many rows.")
    ] = None,
    sampling: Annotated[str | None, Option(metavar="N", help="The fields' pixels per λ/D, which zones need.")] = None,
    star: Annotated[
        str | None, Option(metavar="COLUMN,ROW", help="The star's pixel, from 0. Default: the middle.")
    ] = None,
    message: Message = "",
    as_json: AsJson = False,
) -> None:
    """Store a matrix from elsewhere. Takes a file, a PASTIS result folder, pair contrasts or electric fields.

    \b
    Examples:
      budget matrix import luvoir matrix.fits --unit nm --floor 4.3e-11
      budget matrix import bench pairs.csv --pair-contrasts --amplitude 1nm \\
          --floors floors.csv
      budget matrix import other fields.npy --fields --amplitude 10pm \\
          --unaberrated e0.npy --dark-hole mask.fits --peak 1
    """
    db = database(context)
    path = part_of(file, sheet)
    shared: dict[str, Any] = {
        "design": design,
        "modes": modes,
        "centres": centres,
        "centres_unit": centres_unit,
        "wavelength": wavelength,
        "surface": surface,
        "message": message,
    }
    field_options: dict[str, Any] = {"unaberrated": unaberrated, "dark_hole": dark_hole, "peak": peak}
    optional: dict[str, Any] = {
        "imag": imag,
        "unaberrated_imag": unaberrated_imag,
        "sampling": sampling,
        "star": star,
        "wavelength_axis": wavelength_axis,
    }
    if fields:
        refuse_unused("with --fields", pair_contrasts=pair_contrasts, floor=floor, floors=floors, repair=repair)
        if None in field_options.values():
            raise BudgetError("Fields alone do not give a contrast.", "Add --unaberrated, --dark-hole and --peak.")
        version = budget.import_fields(
            db, name, path, unit=unit, amplitude=amplitude, **field_options, **optional, **shared
        )
    elif pair_contrasts:
        refuse_unused("without --fields", **field_options, **optional)
        if amplitude is None:
            raise BudgetError("The size of the pokes is not known.", "Give it with --amplitude, such as 1nm.")
        version = budget.import_pair_contrasts(
            db, name, path, amplitude=amplitude, floor=floor, floors=floors, repair=repair, **shared
        )
    else:
        refuse_unused("without --fields", **field_options, **optional)
        refuse_unused("without --pair-contrasts", amplitude=amplitude, floors=floors)
        version = budget.import_matrix(db, name, path, unit=unit, floor=floor, repair=repair, **shared)
    report_stored(version, as_json)


@app.command()
def export(
    context: typer.Context,
    ref: options.Ref,
    file: Annotated[Path, Argument(metavar="FILE", help=".fits, .npy or .csv.")],
    force: options.Force = False,
    as_json: AsJson = False,
) -> None:
    """Write a matrix per nm². A FITS file keeps unit, floor and labels, and imports again with no flags.

    \b
    Example:
      budget matrix export luvoir@2 luvoir.fits
    """
    report_written(budget.export_matrix(database(context), ref, file, force=force), as_json)
