"""What to say at the end of a run, or of a batch or model: the worst problem first."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from ..algorithms.common.dialogs.announcer import Outcome
from ..core.messages import tr


class Severity(IntEnum):
    GOOD = 0
    DOUBTFUL = 1
    BAD = 2


class Summary(NamedTuple):
    severity: Severity
    heading: str  # a word or two
    text: str
    details: list[str]  # all problems, the worst first


def summary_of(outcomes: Sequence[Outcome]) -> Summary:
    summaries = [_of_one(outcome) for outcome in outcomes]
    if len(summaries) == 1:
        return summaries[0]
    ranked = sorted(zip(summaries, (one.name for one in outcomes)), key=lambda pair: -pair[0].severity)
    worst, name = ranked[0]
    if worst.severity == Severity.GOOD:
        text = tr("All {count} runs ended without a warning.").format(count=len(outcomes))
        return Summary(Severity.GOOD, tr("Done"), text, [])
    severities = [summary.severity for summary in summaries]
    counts = tr("Of {count} runs, {bad} failed and {doubtful} gave warnings.").format(
        count=len(outcomes), bad=severities.count(Severity.BAD), doubtful=severities.count(Severity.DOUBTFUL)
    )
    details = [f"{run}: {problem}" for summary, run in ranked for problem in summary.details]
    return Summary(worst.severity, worst.heading, f"{counts} {name}: {worst.text}", details)


def _of_one(outcome: Outcome) -> Summary:
    log, failed = outcome.log, outcome.results.get("FAILED", 0)
    # The cause that left features without a result is the one that concerns just that many.
    ranked = sorted(log.warnings, key=lambda warning: (warning.features != failed, -warning.features))
    warnings = list(dict.fromkeys(warning.text for warning in ranked))
    if outcome.was_cancelled:
        return Summary(Severity.DOUBTFUL, tr("Stopped"), outcome.error, [outcome.error])
    if outcome.error:
        return Summary(Severity.BAD, tr("No result"), outcome.error, [outcome.error, *warnings])
    if log.passed is False:
        return Summary(Severity.BAD, tr("FAILED"), " ".join([log.summary, *warnings[:1]]), [log.summary, *warnings])
    if not warnings and log.is_result_empty:
        return Summary(Severity.DOUBTFUL, tr("Warning"), log.summary, [log.summary])
    if not warnings:
        return Summary(
            Severity.GOOD, tr("PASSED") if log.passed else tr("Done"), " ".join([log.summary, *log.figures]), []
        )
    if log.passed:
        return Summary(
            Severity.DOUBTFUL,
            tr("Passed, with a warning"),
            f"{warnings[0]} {_rest(log.summary, warnings[0])}",
            warnings,
        )
    if failed:
        text = tr("{count} feature(s) have no result.").format(count=failed)
        return Summary(Severity.DOUBTFUL, tr("Warning"), f"{text} {warnings[0]}", warnings)
    return Summary(Severity.DOUBTFUL, tr("Warning"), warnings[0], warnings)


def _rest(verdict: str, said: str) -> str:
    return verdict.replace(f"{said} ", "")
