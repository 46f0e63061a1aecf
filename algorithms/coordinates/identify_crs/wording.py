"""What the log says about the answers."""

from __future__ import annotations

from ....core.messages import tr
from ...common.html.lengths import length_text
from ...common.running.run import Run
from .answers import AGREEMENT, Answer, Identification
from .systems import Origin


def title_of(answer: Answer) -> str:
    system, repair = answer.placing
    return f"{system.name}; {repair.describe()}" if repair.step_count else system.name


def note_on(answer: Answer, found: Identification) -> str:
    if found.noise is None:
        text = tr("No shift to this datum is known, so the layer may be about 100 m from where QGIS draws it.")
        return text if answer.shift.is_vague else ""
    if answer.shift.is_known:
        return ""
    if not answer.shift.is_vague:
        return tr("No shift to the reference's datum is known. Both are modern, so they are a metre or so apart.")
    return tr("No shift to the reference's datum is known. A miss of about 100 m is usual; a small one proves nothing.")


def tell(run: Run, found: Identification, stated: str) -> None:
    """`stated` names the layer's own CRS, if it has one."""
    if stated:
        _tell_of_stated(run, found, stated)
    if found.noise is not None:
        message = tr("The layer's shapes were found in the reference. They agree to {noise}.")
        run.feedback.pushInfo(message.format(noise=length_text(max(found.noise, 0.001))))
    if not found.group:
        run.warn(_nothing_fits(run, found))
    elif found.is_decided:
        run.feedback.push_summary(tr("Decided: {answer}.").format(answer=title_of(found.rows[0])))
    else:
        run.warn(" ".join([_undecided(found), *_doubts(run, found)]))


def tell_of_shift(run: Run, found: Identification, rank: int) -> None:
    """Names the datum shift by which that row was compared with the reference."""
    answer = found.rows[rank - 1]
    if not answer.shift.name:
        return
    values = {"rank": rank, "operation": answer.shift.name}
    message = tr('Row {rank} was compared with the reference through the datum shift "{operation}".')
    run.feedback.pushInfo(message.format(**values))
    if (distance := found.search.drawn_off(answer.placing)) > AGREEMENT:
        message = tr(
            "QGIS takes another datum shift by itself, and will draw or reproject the layer up to {distance} from "
            'where row {rank} puts it. Choose "{operation}", or its inverse, in Project Properties > Transformations.'
        )
        run.warn(message.format(distance=length_text(distance), **values))


def _tell_of_stated(run: Run, found: Identification, name: str) -> None:
    if found.stated_crs and found.stated_crs.fits:
        run.feedback.pushInfo(tr("The layer's stated CRS, {crs}, fits.").format(crs=name))
    else:
        run.feedback.pushInfo(tr("The layer's stated CRS, {crs}, does not fit.").format(crs=name))


def _nothing_fits(run: Run, found: Identification) -> str:
    message = tr(
        'Nothing fits: use common points, with "Fit transformation". The layer seems to be in a site system or a '
        "local grid."
    )
    if found.rows:
        text = tr(
            "The nearest is {answer}, which misses by {miss}. It can be right only if the reference is that far off."
        )
        return f"{message} {text.format(answer=title_of(found.rows[0]), miss=length_text(found.rows[0].miss))}"
    if run.given("REFERENCE"):
        return f"{message} {tr('But first check the CRS of the reference.')}"
    text = tr("But first check {place} and {radius}.")
    return f"{message} {text.format(place=run.label('NEAR'), radius=run.label('RADIUS'))}"


def _undecided(found: Identification) -> str:
    if len(found.group) == 1:
        return tr("Not decided, though only one answer fits: {answer}.").format(answer=title_of(found.rows[0]))
    message = tr("Not decided: rows 1 to {count} all fit, and put the layer up to {spread} apart. Row 1 is {answer}.")
    spread = length_text(max(found.spread, 0.001))
    message = message.format(count=len(found.group), spread=spread, answer=title_of(found.rows[0]))
    if any(row.shift.is_vague for row in found.group):
        message += " " + tr(
            "The distances between the answers leave out the datum shifts that are not known, of about 100 m."
        )
    return message


def _doubts(run: Run, found: Identification) -> list[str]:
    """Why it is open, and what would settle it."""
    has_own_meridian = any(row.placing.system.origin == Origin.OWN_MERIDIAN for row in found.group)
    if found.noise is None:
        return [_without_shapes(run), *([_guessed_meridian()] if has_own_meridian else [])]
    doubts = []
    if found.is_ambiguous:
        doubts.append(
            tr(
                "The shapes match in more than one place, as a straight line or a regular grid does. A reference with "
                "more corners, or with irregular ones, would settle that."
            )
        )
    if unknown := [row for row in found.group if row.shift.is_vague]:
        message = tr(
            "No shift is known between the reference's datum and {datums}. So a miss of about 100 m is usual, and a "
            "miss of 0 shows only that one layer was made from the other without a shift. A reference on that datum "
            'would settle it; or use common points, with "Fit transformation".'
        )
        names = dict.fromkeys(row.placing.system.datum.name for row in unknown)
        doubts.append(message.format(datums=", ".join(names)))
    if any(row.is_loose for row in found.group):
        doubts.append(
            tr("Some answers fit only if the whole reference is a few metres off. A surveyed one would settle that.")
        )
    if not doubts and found.spread > AGREEMENT:
        doubts.append(
            tr(
                "The reference, or the known datum shifts, are not exact enough to tell these apart. A surveyed "
                "reference on one of these datums would settle it, or the papers that came with the layer."
            )
        )
    elif not doubts and all(row.offset > AGREEMENT for row in found.group):
        message = tr(
            "The whole layer lies {offset} off the reference. The datum shift or the reference may be that inexact, "
            "or the datum is another. A surveyed reference on that datum would settle it."
        )
        doubts.append(message.format(offset=length_text(found.rows[0].offset)))
    elif not doubts:
        doubts.append(tr("The match is too loose to be proof. A surveyed reference on that datum would settle it."))
    return doubts


def _without_shapes(run: Run) -> str:
    if run.given("REFERENCE"):
        return tr(
            "The layer's shapes were not found in the reference, so that served only as a rough place. Give a "
            "reference with more of the same things. If it has them already, nothing fits: use common points, with "
            '"Fit transformation".'
        )
    message = tr(
        "A rough place cannot tell datums apart, and a site system may fit it by chance. To settle it, give "
        "{reference}: some of the same things, with a true CRS."
    )
    return message.format(reference=run.label("REFERENCE"))


def _guessed_meridian() -> str:
    return tr(
        "An own central meridian fits almost any easting, and is only as good as the place: it may be kilometres off."
    )
