"""Loops as they are stored."""

from dataclasses import replace

from sqlalchemy import Connection

from budget.model.loops.controllers import INTEGRATOR
from budget.model.records import Sources
from budget.specs.loop import BEST, Loop, LoopSpec, Star
from budget.store.covariances import load_covariance
from budget.store.records import from_json, json_value, to_json
from budget.store.versions import Draft, Version, parents_of

NOISE_ROLE = "sensor noise"


def _light(star: Star) -> str:
    if star.magnitude is None:
        return f"{star.photons:.4g} photons/s"
    return f"{star.band if isinstance(star.band, str) else 'AB'} = {star.magnitude:g}"


def _summary(spec: LoopSpec) -> str:
    control = spec.control
    parts = [
        f"{spec.sensor.type} sensor",
        _light(spec.star) if spec.star else None,
        f"{control.type} with gain {control.gain}" if control.type == INTEGRATOR else control.type,
        "best exposure" if control.exposure == BEST else f"{control.exposure_s:.4g} s frames",
        f"delay {control.delay}" if control.delay else None,
    ]
    return ", ".join(filter(None, parts))


def _notes(star: Star | None) -> list[str]:
    if star is None or star.magnitude is None:
        return []
    band = star.passband
    return [
        f"Magnitude 0 is {band.janskys:.0f} Jy, over a band of {band.width:.0%}. With the throughput, that gives "
        f"{star.photons_on(1.0):.4g} photons/s per m² of the pupil."
    ]


def loop_draft(spec: LoopSpec, noise: Version | None, sources: Sources) -> Draft:
    """Its content names the sensor's noise without a version; its parent is the version that was meant."""
    if noise:
        spec = replace(spec, sensor=replace(spec.sensor, covariance=noise.name))
    details = {"sources": json_value(dict(sources)), "notes": _notes(spec.star)}
    return Draft("loop", _summary(spec), to_json(spec), details, parents={NOISE_ROLE: noise} if noise else {})


def loop_spec(version: Version) -> LoopSpec:
    return from_json(LoopSpec, version.content)


def load_loop(connection: Connection, version: Version) -> Loop:
    noise = parents_of(connection, version).get(NOISE_ROLE)
    return Loop(version.ref, loop_spec(version), load_covariance(connection, noise) if noise else None)
