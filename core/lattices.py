"""Positions on a lattice, and values between its nodes. Positions are two rows: across, and up or down."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .maths import Array


def lattice(columns: Array, rows: Array) -> Array:
    """Every pair, row by row."""
    return np.array(np.meshgrid(columns, rows)).reshape(2, -1)


def square_lattice(west: float, south: float, spacing: float, columns: int, rows: int) -> Array:
    """Row by row from the south, each from the west."""
    return lattice(west + spacing * np.arange(columns), south + spacing * np.arange(rows))


def bilinear(corners: Sequence[Array] | Array, fractions: Array) -> Array:
    """`corners` are a cell's four values, row by row. `fractions` are positions in the cell, from 0 to 1."""
    across, to_next_row = fractions
    in_first_row = corners[0] * (1 - across) + corners[1] * across
    in_next_row = corners[2] * (1 - across) + corners[3] * across
    return in_first_row * (1 - to_next_row) + in_next_row * to_next_row
