"""Tells the code pages GBK, Windows-1251 and Windows-1252 apart by which of them makes words of the bytes."""

from __future__ import annotations

import re
import unicodedata
from typing import Callable, NamedTuple

from ...messages import InputError, tr
from ..column_titles import role_of

_PUNCTUATION = "°º№«»“”„‘’´–—…·±²³×\xa0"
# A run of letters and of anything outside ASCII.
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_ACCENTED_LETTERS = set("æøåäöüßéèêëáàâãíìîïóòôõúùûñçšžœðþý")
_CYRILLIC_LETTERS = set("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў")
# First bytes in GB 2312.
_EVERYDAY_HANZI = range(0xB0, 0xD8)
_SIGNS_AND_ALPHABETS = (0xA1, 0xA2, 0xA3, 0xA6, 0xA7)

# A word scores from 0 to 1. A code page is chosen if its words reach this mean, and lead every other's by this.
_LEAST_SCORE = 0.5
_LEAST_LEAD = 0.3


def _chinese_score(word: str) -> float:
    scores = [_chinese_character_score(character) for character in word if not character.isascii()]
    return sum(scores) / len(scores)


def _chinese_character_score(character: str) -> float:
    data = character.encode("gb2312", "ignore")
    if not data:
        return 0.0
    if data[0] in _EVERYDAY_HANZI or data[0] in _SIGNS_AND_ALPHABETS:
        return 1.0
    is_rare_hanzi = data[0] >= _EVERYDAY_HANZI.stop
    return 0.25 if is_rare_hanzi else 0.0


def _cyrillic_score(word: str) -> float:
    word = _without_punctuation(word)
    is_cyrillic = _CYRILLIC_LETTERS.issuperset(word.lower()) and _has_usual_case(word)
    return 1.0 if is_cyrillic or word.isascii() else 0.0


def _western_score(word: str) -> float:
    word = _without_punctuation(word)
    accented = [letter for letter in word.lower() if not letter.isascii()]
    is_mostly_accents = len(accented) > 1 and len(accented) >= 0.7 * len(word)
    if is_mostly_accents or not _ACCENTED_LETTERS.issuperset(accented):
        return 0.0
    return 1.0 if _has_usual_case(word) else 0.6


def _without_punctuation(word: str) -> str:
    return word.strip(_PUNCTUATION).replace("’", "").replace("\xa0", "")


def _has_usual_case(word: str) -> bool:
    word = word.replace("ß", "")
    return len(word) < 2 or word.isupper() or word[1:].islower()


class UnclearEncoding(InputError):
    """`possible` are the encodings in which the file can be read, the likeliest first."""

    def __init__(self, message: str, possible: list[str]) -> None:
        super().__init__(message)
        self.possible = possible


class CodePage(NamedTuple):
    name: str  # as users know it
    word_score: Callable[[str], float]


# By Python's name for the encoding.
CODE_PAGES = {
    "gb18030": CodePage("GBK", _chinese_score),
    "cp1251": CodePage("Windows-1251", _cyrillic_score),
    "cp1252": CodePage("Windows-1252", _western_score),
}


def likeliest_code_page(lines: list[bytes], possible: list[str]) -> str:
    """`lines` are those with bytes outside ASCII; `possible` the encodings that decode them all."""
    texts = {encoding: [line.decode(encoding, "ignore") for line in lines] for encoding in possible}
    scores = {encoding: _score(CODE_PAGES[encoding], text) for encoding, text in texts.items()}
    ranked = sorted(possible, key=lambda encoding: -scores[encoding])
    if ranked:
        best = ranked[0]
        # Encodings that give the same text, as for a degree sign, do not compete.
        second_score = max((scores[other] for other in ranked if texts[other] != texts[best]), default=0)
        if scores[best] >= _LEAST_SCORE and scores[best] - second_score >= _LEAST_LEAD:
            return best
    readings = "; ".join(f"{CODE_PAGES[encoding].name}: {_excerpt(texts[encoding][0])}" for encoding in ranked)
    message = tr(
        'The file\'s encoding cannot be told from its text. Set "Encoding" (ENCODING) to the one that reads right. '
        "{readings}"
    )
    raise UnclearEncoding(message.format(readings=readings), ranked)


def _excerpt(line: str) -> str:
    """Around its first letter outside ASCII, where the readings differ."""
    first = next((index for index, letter in enumerate(line) if not letter.isascii()), 0)
    return line[max(first - 15, 0) :][:40]


def _score(code_page: CodePage, lines: list[str]) -> float:
    words = _words_outside_ascii(lines)
    has_control_characters = any(unicodedata.category(letter) in ("Cc", "Co") for word in words for letter in word)
    if has_control_characters:
        return 0.0
    score = sum(map(code_page.word_score, words)) / max(len(words), 1)
    if any(len(word) > 1 and role_of(word) for word in _words_outside_ascii(lines[:3])):
        score += 1  # a column title that we know settles it
    return score


def _words_outside_ascii(lines: list[str]) -> set[str]:
    return {word for line in lines for word in _WORD.findall(line) if not word.isascii()}
