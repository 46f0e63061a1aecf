"""What a column's title says about it, in English, Chinese, Russian, Ukrainian, German and Norwegian."""

from __future__ import annotations

import re

from ..number_text import normalised

# The roles that make a position, in the order in which they are preferred for grid coordinates.
COORDINATE_PAIRS = (("north", "east"), ("x", "y"), ("lat", "lon"))

# Where a title has words of several roles, the earlier role wins: "X (north)" is north, "Point X" is x.
# "x" and "y" settle no order, and "number" names a point only if no other column does.
_WORDS_OF_ROLE = {
    "lat": "lat latitude φ 纬度 北纬 南纬 大地纬度 широта breite breitengrad bredde breddegrad",
    "lon": "lon long lng longitude λ 经度 东经 西经 大地经度 долгота довгота länge laenge längengrad lengde lengdegrad",
    "north": "north northing northings 北 纵 北向 север северная північ північна абсцисса абсциса "
    "hochwert hoch nord nordwert norden nordlig nordkoordinat norte",
    "east": "east easting eastings 东 横 东向 восток восточная схід східна ордината "
    "rechtswert rechts ost ostwert osten øst oest aust østlig østkoordinat este leste",
    "height": "height hgt ht elevation elev elv altitude alt level rl msl 高程 高 高度 标高 海拔 大地高 正常高 正高 "
    "высота отметка висота відмітка позначка höhe hoehe hohe høyde hoyde hoeyde høgde kote cota",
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
    "bezeichnung navn punktnavn namn punto ponto",
    "number": "id no nr number num nummer pointid 序号 编号 номер",
}
_WORDS_OF_HEMISPHERE = {
    "N": "n north 北 北纬 nord с северная північна",
    "E": "e east 东 东经 ost øst ø восточная східна",
    "S": "s south 南 南纬 süd sør ю южная південна",
    "W": "w west 西 西经 v vest з западная західна",
}
_ROLE_OF_WORD = {word: role for role, words in _WORDS_OF_ROLE.items() for word in words.split()}
_ROLES_BY_PRIORITY = list(_WORDS_OF_ROLE)
_LONGEST_TITLE = 200  # characters that are looked at

# Seconds, a short form of WGS 84, and sign conventions such as "south negative" or "-S".
_NO_HEMISPHERE = re.compile(r"m(in)?\W*s(?![^\W\d_])|w\W?84|.*(neg|minus|отриц|минус|负|[(,]\s?-|<).*")
_PACKED = re.compile(r"[dgг][.,][mм]{2}\W?[sс]{2}|度[.,]分秒")
_DECIMAL = re.compile(r"decimal|dezimal|desimal|десятич|十进制")
_FILLER_WORD = re.compile(
    "m|м|米|度|meters?|metres?|метр[а-я]*|moh|deg|degrees?|grad|grader|град[а-я]*|dd|dms|mmss|in|в|i|п|я|of|"
    "coord(inate)?s?|koordinat(e|en)?|координат[а-я]*|wert|value|grid|gk|utm|ntm|wgs|cgcs|ellipsoid(al)?|ortho(metric)?|reduced|nhn"
)
_OTHER_UNIT = re.compile(
    r"(?<![^\W\d_])(ift|usft|ftus|ft|feet|foot|km|км|mm|мм|cm|см|gon|rad|千米|公里|毫米|厘米)(?![^\W\d_])"
)
_WORD = re.compile(r"[\u3400-\u9fff]+|[^\W\d_\u3400-\u9fff]+")
_BRACKETED = re.compile(r"[(\[【][^()\[\]【】]*[)\]】]")
_METRES = re.compile(r"(?<![^\W\d_])(m|met(er|re)s?)(?![^\W\d_])")
_DEGREES_AND_MINUTES = re.compile(r"d+\W*mm\W*s*")  # whose "mm" are no millimetres


def _plain(title: str) -> str:
    return normalised(title[:_LONGEST_TITLE]).lower()


def role_of(title: str) -> str:
    """Empty if any word outside brackets is unknown: "sigma X" is no coordinate."""
    text = _OTHER_UNIT.sub(" ", _plain(title).replace("坐标", " "))
    words = _WORD.findall(_BRACKETED.sub(" ", text))
    if len(words) > 1:
        words = [word for word in words if word not in ("s", "w", "south", "west")]
        words = [word for word in words if not _FILLER_WORD.fullmatch(word)]
    if not words or any(word not in _ROLE_OF_WORD for word in words):
        return ""
    in_brackets = _WORD.findall(" ".join(_BRACKETED.findall(text)))
    words += [word for word in in_brackets if _ROLE_OF_WORD.get(word) in ("north", "east", "lat", "lon")]
    return min((_ROLE_OF_WORD[word] for word in words), key=_ROLES_BY_PRIORITY.index)


def roles_of(titles: list[str]) -> list[str]:
    """The role of each title of a header. Only coordinates may have the same role twice."""
    roles = _with_letters_resolved([role_of(title) for title in titles])
    for role in ("name", "number", "code", "height", "zone"):
        indices = [index for index, other in enumerate(roles) if other == role]
        for index in indices[1:]:
            roles[index] = ""
    if "number" in roles:
        roles[roles.index("number")] = "" if "name" in roles else "name"
    return roles


def _with_letters_resolved(roles: list[str]) -> list[str]:
    """A single letter is read in the light of the other titles: N is north beside E, and else a number."""
    roles, present = list(roles), set(roles)
    meanings = {"z": "height", "n": "number", "e": "", "r": "", "b": "", "l": ""}
    if present & {"n", "north"} and present & {"e", "east"}:
        if "north" not in present:
            meanings["n"] = "north"
        if "east" not in present:
            meanings["e"] = "east"
    if present.issuperset({"b", "l"}):
        meanings.update(b="lat", l="lon")
    if present.issuperset({"r", "z"}) and present.isdisjoint({"north", "x", "b", "lat"}):
        # R and H are Rechtswert and Hochwert.
        roles[roles.index("r")] = "east"
        roles[roles.index("z")] = "north"
    return [meanings.get(role, role) for role in roles]


def names_coordinates(titles: list[str]) -> bool:
    """Whether two of the titles make a position."""
    roles = set(roles_of(titles))
    return any(roles.issuperset(pair) for pair in COORDINATE_PAIRS)


def joined_titles(words: list[str], count: int) -> list[str]:
    """Between spaces, "Point name" looks like two titles. Joins such words until `count` are left."""
    titles = list(words)
    for index in reversed(range(len(titles) - 1)):
        first, second = titles[index : index + 2]
        if len(titles) > count and _are_one_title(first, second):
            titles[index : index + 2] = [f"{first} {second}"]
    return titles


def _are_one_title(first: str, second: str) -> bool:
    if not role_of(f"{first} {second}"):
        return False
    roles = {role_of(first), role_of(second)}
    return len(roles) == 1 or roles == {"name", "number"} or not role_of(second)


def hints_at_height(title: str) -> bool:
    """Unlike `role_of`, it passes over unknown words."""
    return any(_ROLE_OF_WORD.get(word) == "height" for word in _WORD.findall(_plain(title)))


def may_name_height(title: str) -> bool:
    """Also as in "LocalZ", "Hm" or "Z_1954"."""
    words = _WORD.findall(_plain(re.sub("(?<=[a-z])(?=[A-Z])", " ", title[:_LONGEST_TITLE])))
    return any(_ROLE_OF_WORD.get(word.removesuffix("m") or word) in ("height", "z") for word in words) or "高" in title


def direction_in(title: str) -> str:
    """North or east, if a title hints at one of them alone. Unlike `role_of`, it passes over unknown words."""
    text = _plain(title)
    hints = {role_of(word) for word in _WORD.findall(text) if len(word) > 1} & {"north", "east"}
    characters = set(text.replace("北京", ""))  # the 北 of Beijing is no direction
    if characters & set("北纵"):
        hints.add("north")
    if characters & set("东横"):
        hints.add("east")
    return hints.pop() if len(hints) == 1 else ""


def has_east_first(first: str, second: str) -> bool:
    """For the titles of two columns that make a position. Single letters count too, as in E_old, N_old."""
    one, other = ({_ROLE_OF_WORD.get(word) for word in _WORD.findall(_plain(title))} for title in (first, second))
    by_words = bool((one - other) & {"e", "east", "lon", "l"}) and bool((other - one) & {"n", "north", "lat", "b"})
    return by_words or direction_in(first) == "east"


def hemisphere_of(title: str) -> str:
    """The letter S or W if the title says that its angles count that way: not in "N/S", nor in "D M S"."""
    words = set(_WORD.findall(_NO_HEMISPHERE.sub(" ", _plain(title))))
    named = {letter for letter, known in _WORDS_OF_HEMISPHERE.items() if words & set(known.split())}
    if "S" in named and "N" not in named:
        return "S"
    if "W" in named and "E" not in named:
        return "W"
    return ""


def other_unit_in(title: str) -> str:
    """A unit in the title other than metres or degrees."""
    match = _OTHER_UNIT.search(_DEGREES_AND_MINUTES.sub("", _plain(title)))
    return match[1] if match else ""


def says_metres(title: str) -> bool:
    return bool(_METRES.search(title.lower()))


def says_packed(title: str) -> bool:
    return bool(_PACKED.search(_plain(title)))


def says_decimal(title: str) -> bool:
    return bool(_DECIMAL.search(title[:_LONGEST_TITLE].lower())) and not says_packed(title)
