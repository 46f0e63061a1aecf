"""What the numbers of the shared options mean."""

from __future__ import annotations

from ....core.messages import tr

OWN_MERIDIAN, FROM_CRS, FROM_LAYER, AUTOMATIC = 4, 5, 6, 7  # the others
IN_GRID = 1  # of PLACE


def grid_names() -> list[str]:
    gauss_kruger = [tr("Gauss-Krüger {width}°").format(width=width) for width in (6, 3)]
    return [
        *gauss_kruger,
        "NTM",
        "UTM",
        tr("Own central meridian"),
        tr("A projected CRS"),
        tr("The input's own CRS"),
        tr("Automatic: the input's own grid, or else 6°"),
    ]


def method_titles() -> dict[str, str]:
    """By the keys of `METHODS`."""
    return {
        "kruger": tr("Krüger series, sixth order"),
        "analytic": tr("Analytic (whole ellipsoid)"),
        "classical": tr("Classical power series"),
        "kruger1912": tr("Krüger 1912, fourth order"),
    }


def method_names() -> list[str]:
    """The options of METHOD."""
    return list(method_titles().values())
