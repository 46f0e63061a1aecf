"""What each column of a point file holds."""

from __future__ import annotations

import re

from .headers import direction_in, hemisphere_of, odd_unit, roles_of

ROLES = ("name", "code", "north", "east", "height", "zone")
_CODE_TITLE = re.compile(r"(\w{1,20}_)?(epsg|srid|crs)[ _-]?(code|kode|代码|код)?", re.IGNORECASE)
_BAND_TITLE = re.compile(r"((utm|zone|lat(itude)?)[ _]?)*(band|letter)", re.IGNORECASE)
_HEMISPHERE_TITLE = re.compile(r"(utm[ _]?)?(hem(i|isphere|isphäre)?\.?|n/?s|halvkule|半球|полушарие)", re.IGNORECASE)


class Layout:
    """`roles` has one of ROLES, or nothing, for each column. Latitude counts as north and longitude as east."""

    def __init__(self, roles: list[str], titles: list[str], also_kept: tuple[int, ...] = ()) -> None:
        self.roles, self._also_kept = roles, also_kept
        self.titles = [
            (titles[place] if place < len(titles) else "") or f"field_{place + 1}" for place in range(len(roles))
        ]
        self.places = {role: [place for place, other in enumerate(roles) if other == role] for role in ROLES}
        self.others = [place for place, role in enumerate(roles) if role in ("", "zone") or place in also_kept]
        # As in the title "Longitude (°W)".
        self.hemispheres = {role: hemisphere_of(self.titles[self.places[role][0]]) for role in ("north", "east")}

    def swapped(self) -> Layout:
        return Layout(
            [{"north": "east", "east": "north"}.get(role, role) for role in self.roles], self.titles, self._also_kept
        )

    def describe(self) -> str:
        return ",".join(role or title for role, title in zip(self.roles, self.titles))

    def stated_degrees(self) -> tuple[int, int] | None:
        """Where a longitude and a latitude stand among the other columns."""
        roles = roles_of([self.titles[place] for place in self.others])
        return (roles.index("lon"), roles.index("lat")) if {"lon", "lat"} <= set(roles) else None

    def stated_code(self) -> int | None:
        """Where an EPSG code stands among the other columns."""
        return self._other_titled(_CODE_TITLE)

    def stated_band(self) -> int | None:
        """Where a UTM band's letter does."""
        return self._other_titled(_BAND_TITLE)

    def stated_hemisphere(self) -> int | None:
        return self._other_titled(_HEMISPHERE_TITLE)

    def _other_titled(self, pattern: re.Pattern[str]) -> int | None:
        titles = (self.titles[place] for place in self.others)
        return next((place for place, title in enumerate(titles) if pattern.fullmatch(title)), None)

    def contradicted_titles(self) -> list[str]:
        return [
            title
            for role, title in zip(self.roles, self.titles)
            if role in ("north", "east") and direction_in(title) not in ("", role)
        ]

    def odd_units(self) -> list[str]:
        return [
            title
            for role, title in zip(self.roles, self.titles)
            if role in ("north", "east", "height") and odd_unit(title)
        ]
