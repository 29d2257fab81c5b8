"""Moment and shear along a span, interaction diagrams, and steel against moment."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from leverarm.checking.cases import Case
from leverarm.checking.examination import Examination
from leverarm.comparing.steel_curve import steel_curve
from leverarm.framework.evaluation import Outcome
from leverarm.framework.interaction import Interaction
from leverarm.mechanics.spans import LoadedSpan
from leverarm.reports import wording
from leverarm.reports.drawings.canvas import COMPRESSION, TENSION, Canvas, Series, chart
from leverarm.units import spelling
from leverarm.units.dimensions import AREA, FORCE, LENGTH, MOMENT, Dimension, Units
from leverarm.working.steps import attached
from leverarm.working.traced import raw, solved


class Examined(NamedTuple):
    """A member whose checks have been run."""

    examination: Examination
    worst: Mapping[str, tuple[Outcome, Case]]  # by check


def span_drawing(span: LoadedSpan, code_units: Units, units: Units) -> str:
    """The moment and the shear along a span."""
    canvas, length, (left, right) = Canvas(640, 270, "Moment and shear"), raw(span.length), (110, 590)
    places = sorted({*np.linspace(0, length, 81), *(raw(a) for _, a in span.points), *(s.x for s in span.stations())})
    moments = [(x, raw(span.moment(solved(x)))) for x in places]
    sides = ((x, after) for x in places for after in (False, True) if not (after and x == length))
    shears = [(x, raw(span.shear(solved(x), after))) for x, after in sides]
    for top, name, values, dimension, down in ((22, "Moment", moments, MOMENT, 1), (140, "Shear", shears, FORCE, -1)):
        low, high = min(0, *(down * v for _, v in values)), max(0, *(down * v for _, v in values))

        def at(x: float, value: float, top: float = top, low: float = low, high: float = high) -> tuple[float, float]:
            return left + (right - left) * x / length, top + 76 * (value - low) / (high - low or 1)

        curve = [at(0, 0), *(at(x, down * value) for x, value in values), at(length, 0)]
        canvas.path([curve], fill=TENSION if down > 0 else COMPRESSION)
        canvas.text((4, top + 38), name, font_weight="bold")
        for x, value in {min(values, key=lambda p: p[1]), max(values, key=lambda p: p[1])}:
            if abs(value) > 1e-6 * (high - low):
                across, level = at(x, down * value)
                words = wording.measure(dimension.shown(value, code_units, units))
                canvas.text((across, level + (10 if down * value > 0 else -10)), words, "middle")
    canvas.dimension((left, 260), (right, 260), wording.measure(LENGTH.shown(length, code_units, units)))
    return canvas.svg()


def interaction_drawing(examined: Sequence[Examined], units: Units) -> str | None:
    """Each code's design diagram, with its own load points."""
    series = []
    for examination, worst in examined:
        code, (outcome, _) = examination.code, worst.get("axial_flexure", (None, None))
        roots = [c.capacity for c in outcome.verdict.criteria] if outcome and outcome.verdict is not None else []
        for _, diagram in list(attached(roots, Interaction))[:1]:
            (sagging, axial), (hogging, other) = (diagram.curve(examination.beams[sense]) for sense in (False, True))
            m, n = _factor(MOMENT, code.units, units), _factor(FORCE, code.units, units)
            cases = [case for case in examination.cases if case.forces.kind == code.basis]
            dots = [(m * raw(c.forces.moment) * (-1 if c.hogging else 1), n * raw(c.forces.axial)) for c in cases]
            series.append(
                Series(code.id, m * np.append(sagging, -hogging[::-1]), n * np.append(axial, other[::-1]), dots[:500])
            )
    labels = (
        _label("Moment, sagging positive", MOMENT, units),
        _label("Axial force, compression positive", FORCE, units),
    )
    return chart("Interaction diagram", series, *labels) if series else None


def steel_drawing(examinations: Sequence[Examination], units: Units) -> str | None:
    """Each code's steel for strength, against the unfactored moment."""
    series, given = [], None
    for examination in examinations:
        code = examination.code
        if curve := steel_curve(examination.member, code):
            moments, areas = curve[0] * _factor(MOMENT, code.units, units), curve[1] * _factor(AREA, code.units, units)
            most = 0.06 * raw(examination.beams[False].area) * _factor(AREA, code.units, units)
            series.append(Series(code.id, moments, np.where(areas <= most, areas, np.nan)))
            given = moments[-1] / 2
    labels = _label("Unfactored moment", MOMENT, units), _label("Steel for strength, both faces", AREA, units)
    return chart("Steel required against unfactored moment", series, *labels, mark=given) if series else None


def _factor(dimension: Dimension, code_units: Units, units: Units) -> float:
    """From a code's working units to those shown."""
    return dimension.scale(code_units) / spelling.unit(getattr(dimension, units))[0]


def _label(name: str, dimension: Dimension, units: Units) -> str:
    return f"{name} ({wording.unit(getattr(dimension, units))})"
