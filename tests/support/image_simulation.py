"""Images of a telescope that moves in time, frame by frame. It uses no statistics, and nothing of the package.

Times are in seconds and errors in pm. A source gives the errors at `times`, of shape (instants, realisations), as an
array of shape (instants, realisations, rows).
"""

from dataclasses import dataclass, replace

import numpy as np

STEP = 0.25  # between the instants that an image is averaged over
_PER_FRAME = 4
_SETTLING = 11  # time constants. A ramp's lag can be ten thousand times what changes.
_NEVER = 1000  # frames. A loop that is slower was tuned to do next to nothing.


@dataclass
class Gaussian:
    """Errors `factor` z for standard normal z. They are "still", or the rate of a "walk" or a "ramp"."""

    kind: str
    factor: np.ndarray

    def scaled(self, amplitudes):
        return replace(self, factor=self.factor * np.reshape(amplitudes, (-1, 1)))

    def at(self, times, random):
        if self.kind == "walk":
            steps = random.standard_normal((*times.shape, self.factor.shape[1]), dtype=np.float32)
            return (steps * np.sqrt(np.diff(times, axis=0, prepend=times[:1]))[..., None]).cumsum(0) @ self.factor.T
        drawn = random.standard_normal((times.shape[1], self.factor.shape[1])) @ self.factor.T
        return drawn * (times[..., None] if self.kind == "ramp" else np.ones((*times.shape, 1)))


@dataclass
class Record:
    """Samples `STEP` apart. Each realisation starts somewhere else in them."""

    samples: np.ndarray

    def scaled(self, amplitudes):
        return Record(self.samples * amplitudes)

    def at(self, times, random):
        places = np.rint((times - times[0]) / STEP).astype(int)
        # A loop of low gain may take longer to settle than the record lasts, which is then played back and forth.
        is_short = places.max() >= len(self.samples)
        samples = np.pad(self.samples, ((0, places.max() * is_short), (0, 0)), "reflect")
        return samples[places + random.integers(len(samples) - places.max(), size=times.shape[1])]


@dataclass
class Controlled:
    """Sources under one loop. Its sensor averages over a frame, and has the covariance `noise` in one second."""

    sources: list
    exposure: float
    gain: np.ndarray  # a matrix over the rows
    delay: int
    integrates: bool
    noise: np.ndarray

    def _settling_frames(self):
        poles = 1 - np.linalg.eigvals(self.gain)
        if self.integrates:
            polynomial = np.array([1.0, -1, *np.zeros(self.delay)])
            polynomial[-1] += self.gain[0, 0]
            poles = np.roots(polynomial)
        slowest = np.abs(poles[np.abs(poles) < 1 - 1e-9]).max(initial=0.0)
        frames = _SETTLING / -np.log(max(slowest, 0.1))
        return (int(frames) if frames < _NEVER else 0) + self.delay + 2

    def at(self, times, random):
        count = times.shape[1]
        in_frames = self._settling_frames() + random.random(count) + times / self.exposure
        frames = int(in_frames.max()) + 1
        grid = np.arange(frames * _PER_FRAME)[:, None] * np.full(count, self.exposure / _PER_FRAME)
        moving = sum(source.at(grid, random) for source in self.sources)
        averages = moving.reshape(frames, _PER_FRAME, count, -1).mean(axis=1)
        noise = random.standard_normal(averages.shape) @ np.linalg.cholesky(self.noise / self.exposure).T
        commands = np.zeros_like(averages) + averages[0].mean(axis=0)
        for frame in range(self.delay, frames - 1):
            taken = frame - self.delay
            measured = averages[taken] - commands[taken] + noise[taken]
            unexpected = measured if self.integrates else measured + commands[taken] - commands[frame]
            commands[frame + 1] = commands[frame] + unexpected @ self.gain.T
        places = (in_frames * _PER_FRAME).astype(int)
        return moving[places, np.arange(count)] - commands[places // _PER_FRAME, np.arange(count)]


@dataclass
class Change:
    """Errors that are in the second image only."""

    source: Gaussian

    def at(self, times, random):
        errors = self.source.at(times, random)
        errors[: len(times) // 2] = 0
        return errors


@dataclass
class Uncorrected:
    """A drift, counted from where it stands in the first image."""

    source: Gaussian

    def at(self, times, random):
        errors = self.source.at(times, random)
        return errors - errors[: len(times) // 2].mean(axis=0)


def two_images(fields, pixels, sources, length, apart, count, random):
    """The contrast at the `pixels` in each of two observations, with shape (2, realisations, pixels)."""
    within = np.arange(max(round(length / STEP), 1)) * STEP
    times = np.concatenate([within, within + apart])[:, None] * np.ones(count)
    errors = sum((source.at(times, random) for source in sources), np.zeros((*times.shape, len(fields.per_pm))))
    amplitudes = np.concatenate([np.ones((*times.shape, 1)), errors], axis=2).reshape(2, len(within), count, -1)
    by_image = amplitudes.transpose(0, 2, 1, 3)
    products = by_image.swapaxes(2, 3) @ by_image / len(within)
    responses = np.concatenate([fields.unaberrated[None], fields.per_pm])[:, pixels]
    beats = (responses[:, None] * responses.conj()).real
    return products.reshape(2, count, -1) @ beats.reshape(-1, pixels.sum())
