"""The mathematics: arrays in, frozen dataclasses out, no I/O.

A row is one row of the PASTIS matrix: one mode of one segment, or one mode of the whole pupil. Amplitudes are RMS
wavefront in picometres (pm), unless a docstring says otherwise. Contrast is intensity over that of the star's peak, and
has no unit. "The paper" is Laginja et al. (2021), "Analytical tolerancing of segmented telescope co-phasing for
exo-Earth high-contrast imaging".
"""
