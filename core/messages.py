"""Text for the user: its translation, and the error that carries it."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str
_language = "en"


class InputError(ValueError):
    """Input that cannot work. It is a ValueError, and its message names the cause and the cure."""


def set_translator(translate: Callable[[str], str], language: str = "en") -> None:
    global _translate, _language
    _translate, _language = translate, language


def language() -> str:
    """The code of the language that `tr` gives, such as "zh"."""
    return _language


def tr(text: str) -> str:
    """The text in the user's language. Pass a literal, and format the result."""
    return _translate(text)
