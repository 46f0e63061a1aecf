"""Tells GBK, Windows-1251 and Windows-1252 apart by which of them makes words of the bytes."""

from __future__ import annotations

import re
import unicodedata
from typing import Callable

from ..messages import InputError, tr
from .headers import role_of

_SIGNS = "°º№«»“”„‘’´–—…·±²³×\xa0"
# A run of letters and of anything outside ASCII.
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_LATIN = set("æøåäöüßéèêëáàâãíìîïóòôõúùûñçšžœðþý")
_CYRILLIC = set("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў")
_MARGIN = 0.3


def _chinese(word: str) -> float:
    """Punctuation, Greek, Cyrillic and the everyday characters come before the rare ones in GB 2312."""
    rows = [(letter.encode("gb2312", "ignore") or b"\0")[0] for letter in word if not letter.isascii()]
    return sum(0.25 if row > 0xD7 else float(row >= 0xB0 or row in b"\xa1\xa2\xa3\xa6\xa7") for row in rows) / len(rows)


def _letters(word: str) -> str:
    return word.strip(_SIGNS).replace("’", "").replace("\xa0", "")


def _has_usual_case(word: str) -> bool:
    word = word.replace("ß", "")
    return len(word) < 2 or word.isupper() or word[1:].islower()


def _cyrillic(word: str) -> float:
    word = _letters(word)
    return float(word.isascii() or (set(word.lower()) <= _CYRILLIC and _has_usual_case(word)))


def _western(word: str) -> float:
    word = _letters(word)
    accented = [letter for letter in word.lower() if not letter.isascii()]
    is_word = set(accented) <= _LATIN and (len(accented) <= 1 or len(accented) < 0.7 * len(word))
    return float(is_word) if _has_usual_case(word) else 0.6 * is_word


LEGACY_ENCODINGS: dict[str, Callable[[str], float]] = {"gb18030": _chinese, "cp1251": _cyrillic, "cp1252": _western}
NAMES = {"gb18030": "GBK", "cp1251": "Windows-1251", "cp1252": "Windows-1252"}


def likeliest_encoding(lines: list[bytes], possible: list[str]) -> str:
    """`lines` are those with bytes outside ASCII; `possible` the encodings that decode them all."""
    texts = {encoding: [line.decode(encoding, "ignore") for line in lines] for encoding in possible}
    scores = {encoding: _score(encoding, text) for encoding, text in texts.items()}
    ranked = sorted(possible, key=lambda encoding: -scores[encoding])
    # Encodings that give the same text, as for a degree sign, are no rivals.
    rivals = [scores[encoding] for encoding in ranked[1:] if texts[encoding] != texts[ranked[0]]]
    if ranked and scores[ranked[0]] >= 0.5 and scores[ranked[0]] - max(rivals, default=0) >= _MARGIN:
        return ranked[0]
    readings = "; ".join(f"{NAMES[encoding]}: {texts[encoding][0][:40]}" for encoding in ranked)
    message = tr(
        "The file's encoding cannot be told from its text. Set ENCODING to the one that reads right. {readings}"
    )
    raise InputError(message.format(readings=readings))


def _score(encoding: str, lines: list[str]) -> float:
    words = {word for line in lines for word in _WORD.findall(line) if not word.isascii()}
    if any(unicodedata.category(letter) in ("Cc", "Co") for word in words for letter in word):
        return 0.0
    # A column title that we know settles it.
    titled = any(len(word) > 1 and role_of(word) for word in _WORD.findall(" ".join(lines[:3])) if not word.isascii())
    return titled + sum(map(LEGACY_ENCODINGS[encoding], words)) / max(len(words), 1)
