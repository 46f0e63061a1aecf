"""A file among a run's outputs that is not a layer, such as a report."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any
from uuid import uuid4

from ....core.messages import InputError, tr
from ..html.title_block import TitleBlock
from ..running.run import Run
from .leftovers import on_failure, remove_file
from .replacing import refuse_unreplaceable


def text_destination(run: Run, name: str) -> str:
    """Empty if that file is not wanted."""
    return str(run.algorithm.parameterAsFileOutput(run.parameters, name, run.context)) if run.given(name) else ""


def title_block(run: Run) -> TitleBlock:
    return TitleBlock(run.text("PROJECT").strip(), run.text("AUTHOR").strip(), run.feedback.input_name)


@contextmanager
def writing_file(path: str, encoding: str | None = None, newline: str | None = None) -> Iterator[IO[Any]]:
    """An open file, binary unless it has an encoding. It gets its name only when whole, and goes if the run fails."""
    target = Path(os.path.realpath(path))
    partial = target.with_name(f"{uuid4().hex}.part")
    made = [str(partial)]
    on_failure(lambda: [file for file in made if not remove_file(file)])
    try:
        if target.exists() and not target.is_file():
            raise OSError(errno.EEXIST, os.strerror(errno.EEXIST))
        target.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("x" if encoding else "xb", encoding=encoding, newline=newline) as file:
            yield file
        refuse_unreplaceable([str(target)])
        partial.replace(target)
        made.append(str(target))
    except OSError as error:
        message = tr("{path} could not be written: {reason}. Choose another place.")
        raise InputError(message.format(path=path, reason=error.strerror)) from error
    finally:
        remove_file(str(partial))


def sum_up_export(run: Run, count: int) -> None:
    run.feedback.push_summary(tr("{count} feature(s) were written.").format(count=count))


def write_text(path: str, text: str) -> str:
    with writing_file(path, "utf-8") as file:
        file.write(text)
    return path
