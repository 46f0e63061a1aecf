"""What each column of a point file holds."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...messages import InputError
from ..column_titles import direction_in, hemisphere_of, other_unit_in, roles_of
from .rows import padded

ROLES = ("name", "code", "north", "east", "height", "zone")
_EPSG_TITLE = re.compile(r"(\w{1,20}_)?(epsg|srid|crs)[ _-]?(code|kode|代码|код)?", re.IGNORECASE)
_BAND_TITLE = re.compile(r"((utm|zone|lat(itude)?)[ _]?)*(band|letter)", re.IGNORECASE)
_HEMISPHERE_TITLE = re.compile(r"(utm[ _]?)?(hem(i|isphere|isphäre)?\.?|n/?s|halvkule|半球|полушарие)", re.IGNORECASE)


class UnclearColumns(InputError):
    """`options` are the values of COLUMNS that might settle it."""

    def __init__(self, message: str, options: list[str]) -> None:
        super().__init__(message)
        self.options = options


class Layout:
    """`roles` has one of ROLES, or an empty text, for each column. Latitude counts as north and longitude as east.

    The *extra* columns become fields of their own: those without a role, the zone, and those in `also_extra`.
    """

    # Whether the file or the user says which coordinate is the northing. Otherwise it was taken from the values.
    is_order_stated = True

    def __init__(self, roles: Sequence[str], titles: Sequence[str] = (), also_extra: tuple[int, ...] = ()) -> None:
        self.roles = list(roles)
        self._also_extra = also_extra
        titles = padded(titles, len(roles))[: len(roles)]
        self.titles = [title or f"field_{number}" for number, title in enumerate(titles, 1)]
        # A role has several columns where degrees, minutes and seconds stand apart.
        self.indices = {role: [index for index, other in enumerate(roles) if other == role] for role in ROLES}
        self.extra_indices = [index for index, role in enumerate(roles) if role in ("", "zone") or index in also_extra]
        self.coordinate_indices = self.indices["north"] + self.indices["east"]
        # As in the title "Longitude (°W)".
        self.hemispheres = {role: hemisphere_of(self.title_of(role)) for role in ("north", "east")}

    def has(self, role: str) -> bool:
        return bool(self.indices[role])

    def titles_of(self, role: str) -> list[str]:
        return [self.titles[index] for index in self.indices[role]]

    def title_of(self, role: str) -> str:
        """Of the role's first column."""
        return self.titles_of(role)[0]

    def extra_titles(self) -> list[str]:
        return [self.titles[index] for index in self.extra_indices]

    def swapped(self) -> Layout:
        """With north and east exchanged."""
        opposite = {"north": "east", "east": "north"}
        return Layout([opposite.get(role, role) for role in self.roles], self.titles, self._also_extra)

    def describe(self) -> str:
        """As COLUMNS takes it."""
        return ",".join(role or title for role, title in zip(self.roles, self.titles))

    def lon_lat_columns(self) -> tuple[int, int] | None:
        """The indices of a longitude and a latitude among the extra columns."""
        roles = roles_of(self.extra_titles())
        if "lon" in roles and "lat" in roles:
            return roles.index("lon"), roles.index("lat")
        return None

    def epsg_column(self) -> int | None:
        """The index of an EPSG code among the extra columns."""
        return self._extra_titled(_EPSG_TITLE)

    def band_column(self) -> int | None:
        """The index of a UTM band's letter among the extra columns."""
        return self._extra_titled(_BAND_TITLE)

    def hemisphere_column(self) -> int | None:
        """The index of N or S among the extra columns."""
        return self._extra_titled(_HEMISPHERE_TITLE)

    def _extra_titled(self, pattern: re.Pattern[str]) -> int | None:
        return next((index for index, title in enumerate(self.extra_titles()) if pattern.fullmatch(title)), None)

    def titles_of_the_other_axis(self) -> list[str]:
        """Those that say east over the northings, or north over the eastings."""
        return [
            title
            for role, title in zip(self.roles, self.titles)
            if role in ("north", "east") and direction_in(title) not in ("", role)
        ]

    def titles_with_other_units(self) -> list[str]:
        """Those of coordinates and heights that name a unit other than metres or degrees."""
        return [
            title
            for role, title in zip(self.roles, self.titles)
            if role in ("north", "east", "height") and other_unit_in(title)
        ]
