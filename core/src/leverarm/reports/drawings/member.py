"""The picture of a member: its kind's own drawing, or else its cross-section."""

import math

from leverarm.checking.examination import Examination
from leverarm.checking.roles import kind_of
from leverarm.errors import NotChecked, ProvisionError
from leverarm.framework.extensions import kinds
from leverarm.framework.mistakes import described
from leverarm.framework.views.beam import Beam
from leverarm.model.geometry import Point
from leverarm.reports import wording
from leverarm.reports.drawings.canvas import CONCRETE, INK, STEEL, Canvas
from leverarm.reports.drawings.section import section_drawing
from leverarm.units.dimensions import LENGTH, Units
from leverarm.working.traced import raw

MARGIN, TALLEST, WIDEST = 44, 280, 420


def member_figure(examination: Examination, units: Units) -> tuple[str, str]:
    """As SVG, with its caption."""
    member, code = examination.member, examination.code
    try:
        beam = Beam(code, examination.rows, examination.rows.rests_on_top_steel, row_by_row=True)
        drawing = kind_of(code, member.role)().drawing(beam)
        if drawing is not None:
            return _drawn(drawing, code.units, units), drawing.caption
    except NotChecked as reason:  # such as bars that were not given
        return section_drawing(member.section, units), f"Section; the {member.role} is not drawn: {reason.text}"
    except Exception as error:
        raise ProvisionError(f"the drawing of a {member.role} ended in an error: {described(error)}") from None
    return section_drawing(member.section, units, member, examination.beams[False]), "Section, to scale"


def _drawn(drawing: kinds.Drawing, code_units: Units, units: Units) -> str:
    lines = (*drawing.concrete, *drawing.steel, *drawing.dimensions, *(arrow[:2] for arrow in drawing.arrows))
    xs, ys = zip(*((float(raw(x)), float(raw(y))) for line in lines for x, y in line), strict=True)
    scale = min(WIDEST / (max(xs) - min(xs)), TALLEST / (max(ys) - min(ys)))
    width, height = ((max(each) - min(each)) * scale + 2 * MARGIN for each in (xs, ys))
    canvas = Canvas(width, height, drawing.caption)

    def at(point: kinds.Point) -> Point:
        return MARGIN + (raw(point[0]) - min(xs)) * scale, MARGIN + (raw(point[1]) - min(ys)) * scale

    for outline in drawing.concrete:
        canvas.path([[*map(at, outline)]], fill=CONCRETE)
    canvas.path(([*map(at, bar)] for bar in drawing.steel), stroke=STEEL, stroke_width=1.8)
    for start, end in (map(at, pair) for pair in drawing.dimensions):
        canvas.dimension(start, end, wording.measure(LENGTH.shown(math.dist(start, end) / scale, code_units, units)))
    for tail, head, label in ((at(tail), at(head), label) for tail, head, label in drawing.arrows):
        angle = math.atan2(head[1] - tail[1], head[0] - tail[0])
        barbs = [(head[0] - 8 * math.cos(angle + x), head[1] - 8 * math.sin(angle + x)) for x in (-0.4, 0.4)]
        canvas.line(tail, head, stroke_width=1.3)
        canvas.path([[head, *barbs]], fill=INK)
        canvas.text(((tail[0] + head[0]) / 2 + 6 * abs(math.sin(angle)), min(tail[1], head[1]) - 9), label)
    return canvas.svg()
