"""What a column's title says about it, in English, Chinese, Russian, Ukrainian, German and Norwegian."""

from __future__ import annotations

import re

from ..number_text import normalised

# Where a title has words of several roles, the earlier role wins: "X (north)" is north, "Point X" is x.
# "x" and "y" settle no order, and "number" names a point only if no other column does.
_WORDS = {
    "lat": "lat latitude φ 纬度 北纬 南纬 大地纬度 широта breite breitengrad bredde breddegrad",
    "lon": "lon long lng longitude λ 经度 东经 西经 大地经度 долгота довгота länge laenge längengrad lengde lengdegrad",
    "north": "north northing northings 北 纵 北向 север северная північ північна абсцисса абсциса "
    "hochwert hoch nord nordwert norden nordlig nordkoordinat",
    "east": "east easting eastings 东 横 东向 восток восточная схід східна ордината "
    "rechtswert rechts ost ostwert osten øst oest aust østlig østkoordinat",
    "height": "height elevation elev altitude alt level rl msl 高程 高 高度 标高 海拔 大地高 正常高 正高 "
    "высота отметка висота відмітка позначка höhe hoehe hohe høyde hoyde hoeyde høgde kote",
    "zone": "zone sone 带号 зона зоны зони",
    "code": "code desc description feature 编码 代码 地物编码 地物代码 属性 код описание опис "
    "kode punktcode punktart temakode beschreibung beskrivelse",
    "x": "x х xcoord",
    "y": "y у ycoord",
    "z": "z h н",
    "n": "n",
    "e": "e ø o",
    "r": "r",
    "b": "b в",
    "l": "l",
    "name": "name point pointname pt station 点名 点号 名称 点 测点 点名称 点编号 测站 имя название наименование "
    "точка точки пункт пункта пункту назва ім найменування punkt punktname punktnummer punktnr pkt pktnr "
    "bezeichnung navn punktnavn namn",
    "number": "id no nr number num nummer pointid 序号 编号 номер",
}
_HEMISPHERES = {
    "N": "n north 北 北纬 nord с северная північна",
    "E": "e east 东 东经 ost øst ø восточная східна",
    "S": "s south 南 南纬 süd sør ю южная південна",
    "W": "w west 西 西经 v vest з западная західна",
}
# Seconds, a short form of WGS 84, and sign conventions such as "south negative" or "-S".
_NO_HEMISPHERE = re.compile(r"m(in)?\W*s(?![^\W\d_])|w\W?84|.*(neg|minus|отриц|минус|负|[(,]\s?-|<).*")
_PACKED = re.compile(r"[dgг][.,][mм]{2}\W?[sс]{2}|度[.,]分秒")
_DECIMAL = re.compile(r"decimal|dezimal|desimal|десятич|十进制")
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}
PAIRS = (("north", "east"), ("x", "y"), ("lat", "lon"))
_ORDER = list(_WORDS)
_FILLER = re.compile(
    "m|м|米|度|meters?|metres?|метр[а-я]*|moh|deg|degrees?|grad|grader|град[а-я]*|dd|dms|mmss|in|в|i|п|я|of|"
    "coord(inate)?s?|koordinat(e|en)?|координат[а-я]*|wert|value|grid|gk|utm|ntm|wgs|cgcs|ellipsoid(al)?|ortho(metric)?|reduced|nhn"
)
_ODD_UNIT = re.compile(
    r"(?<![^\W\d_])(ift|usft|ftus|ft|feet|foot|km|км|mm|мм|cm|см|gon|rad|千米|公里|毫米|厘米)(?![^\W\d_])"
)
_TOKEN = re.compile(r"[\u3400-\u9fff]+|[^\W\d_\u3400-\u9fff]+")
_BRACKETED = re.compile(r"[(\[【][^()\[\]【】]*[)\]】]")


def role_of(title: str) -> str:
    """Empty if any word outside brackets is unknown: "sigma X" is no coordinate."""
    text = _ODD_UNIT.sub(" ", normalised(title[:200]).lower().replace("坐标", " "))
    words, asides = _TOKEN.findall(_BRACKETED.sub(" ", text)), _TOKEN.findall(" ".join(_BRACKETED.findall(text)))
    if len(words) > 1:
        words = [word for word in words if word not in ("s", "w", "south", "west")]
        words = [word for word in words if not _FILLER.fullmatch(word)]
    if not words or any(word not in _ROLES for word in words):
        return ""
    asides = [word for word in asides if _ROLES.get(word) in ("north", "east", "lat", "lon")]
    return min((_ROLES[word] for word in words + asides), key=_ORDER.index)


def hints_at_height(title: str) -> bool:
    """Unlike `role_of`, it passes over unknown words."""
    return any(_ROLES.get(word) == "height" for word in _TOKEN.findall(normalised(title[:200]).lower()))


def says_metres(title: str) -> bool:
    return bool(re.search(r"(?<![^\W\d_])(m|met(er|re)s?)(?![^\W\d_])", title.lower()))


def odd_unit(title: str) -> str:
    """A unit in the title other than metres or degrees."""
    match = _ODD_UNIT.search(re.sub(r"d+\W*mm\W*s*", "", normalised(title[:200]).lower()))
    return match[1] if match else ""


def hemisphere_of(title: str) -> str:
    """The letter S or W if the title says that its angles count that way: not in "N/S", nor in "D M S"."""
    words = set(_TOKEN.findall(_NO_HEMISPHERE.sub(" ", normalised(title[:200]).lower())))
    named = {letter for letter, marks in _HEMISPHERES.items() if words & set(marks.split())}
    return next(
        (letter for letter, opposite in (("S", "N"), ("W", "E")) if letter in named and opposite not in named), ""
    )


def says_packed(title: str) -> bool:
    return bool(_PACKED.search(normalised(title[:200]).lower()))


def says_decimal(title: str) -> bool:
    return bool(_DECIMAL.search(title[:200].lower())) and not says_packed(title)


def joined_titles(words: list[str], count: int) -> list[str]:
    """Between spaces, "Point name" looks like two titles. Joins such words until `count` are left."""
    titles = list(words)
    for place in reversed(range(len(titles) - 1)):
        pair = " ".join(titles[place : place + 2])
        roles = {role_of(title) for title in titles[place : place + 2]}
        if (
            len(titles) > count
            and role_of(pair)
            and (len(roles) == 1 or roles <= {"name", "number"} or not role_of(titles[place + 1]))
        ):
            titles[place : place + 2] = [pair]
    return titles


def roles_of(titles: list[str]) -> list[str]:
    """Single letters are read in the light of the other titles."""
    roles = [role_of(title) for title in titles]
    present = set(roles)
    meanings = {"z": "height", "n": "number", "e": "", "r": "", "b": "", "l": ""}
    if present & {"n", "north"} and present & {"e", "east"}:
        meanings.update({"n": "number" if "north" in present else "north", "e": "" if "east" in present else "east"})
    if {"b", "l"} <= present:
        meanings.update(b="lat", l="lon")
    if {"r", "z"} <= present and not present & {"north", "x", "b", "lat"}:  # Rechtswert and Hochwert
        roles[roles.index("r")], roles[roles.index("z")] = "east", "north"
    roles = [meanings.get(role, role) for role in roles]
    for role in ("name", "number", "code", "height", "zone"):
        for place in [place for place, other in enumerate(roles) if other == role][1:]:
            roles[place] = ""
    return [("" if "name" in roles else "name") if role == "number" else role for role in roles]


def direction_in(title: str) -> str:
    """North or east, if a title hints at one of them alone. Unlike `role_of`, it passes over unknown words."""
    text = normalised(title[:200]).lower()
    hints = {role_of(word) for word in _TOKEN.findall(text) if len(word) > 1} & {"north", "east"}
    hints |= {
        role for role, marks in (("north", "北纵"), ("east", "东横")) if set(marks) & set(text.replace("北京", ""))
    }
    return hints.pop() if len(hints) == 1 else ""
