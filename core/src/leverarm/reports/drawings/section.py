"""The cross-section, to scale."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from leverarm.framework.views.beam import Beam
from leverarm.model.geometry import Point
from leverarm.model.member import FACES, Member, cage_of
from leverarm.model.sections import Section
from leverarm.reports import wording
from leverarm.reports.drawings.canvas import CONCRETE, INK, STEEL, Canvas
from leverarm.units.dimensions import LENGTH, Units
from leverarm.working.traced import raw

MARGIN, TALLEST, WIDEST, LABELS = 36, 220, 300, 150


class Frame(NamedTuple):
    """Maps the section's millimetres to the drawing."""

    left: float
    scale: float

    def __call__(self, x: float, y: float) -> Point:
        return MARGIN + (x - self.left) * self.scale, MARGIN + y * self.scale


def section_drawing(section: Section, units: Units, member: Member | None = None, beam: Beam | None = None) -> str:
    """With a member and its beam, the steel is drawn too."""
    rings, sizes = section.outline(), section.dimensions()
    left, right, height = min(x for x, _ in rings[0]), max(x for x, _ in rings[0]), sizes["height"]
    at = Frame(left, min(TALLEST / height, WIDEST / (right - left)))
    corner = at(right, height)
    canvas = Canvas(corner[0] + (LABELS if member else MARGIN), corner[1] + MARGIN + 22, "Cross-section")

    def length(mm: float) -> str:
        return wording.measure(LENGTH.shown(mm, "si", units))

    canvas.path(([at(*point) for point in ring] for ring in rings), fill=CONCRETE)
    canvas.dimension((MARGIN - 14, MARGIN), (MARGIN - 14, corner[1]), length(height))
    canvas.dimension(
        (MARGIN, MARGIN - 12), (corner[0], MARGIN - 12), length(height if section.shape == "circle" else right - left)
    )
    soffit = [x for x, y in rings[0] if math.isclose(y, height)]
    web = min(soffit), max(soffit)
    if "web_width" in sizes:  # where the checks take the bars to be, even if the soffit is wider
        web = (sum(web) - sizes["web_width"]) / 2, (sum(web) + sizes["web_width"]) / 2
    if "flange_width" in sizes:
        canvas.dimension(
            (at(web[0], 0)[0], corner[1] + 22), (at(web[1], 0)[0], corner[1] + 22), length(web[1] - web[0])
        )
    labels = (
        [(at(0, sizes["flange_thickness"])[1], f"flange {length(sizes['flange_thickness'])}")]
        if "flange_width" in sizes
        else []
    )
    if member and beam:
        labels += _steel(canvas, at, member, beam, web)
        if member.cover:
            canvas.text((MARGIN, canvas.height - 14), f"cover {length(member.cover)}")
        canvas.labels(corner[0] + 8, labels)
    return canvas.svg()


def _tied_depths(member: Member, beam: Beam) -> list[float]:
    """Of the undersides of the bars that cross-ties hold, evenly chosen from those up the sides; in mm."""
    is_in_bars = all(layer.bars for layer in (*member.bottom, *member.top))
    if not (beam.has("web_width") and len(beam.faces) == 2 and member.cover and is_in_bars):
        return []
    levels = {(raw(x.depth), raw(x.diameter)) for face in beam.faces for x in face.layers[1:]}
    levels |= {(raw(x.depth), raw(beam.side.diameter)) for x in (beam.side.layers if member.side else ())}
    depths = sorted((depth + size / 2) * LENGTH.scale(beam.code.units) for depth, size in levels)
    given = member.stirrups.minor_legs - 2 if member.stirrups else 0
    count = min(len(depths), max(given, int(raw(beam.stirrups.cross_ties))))
    return [depths[round(place) - 1] for place in np.linspace(0, len(depths) + 1, count + 2)[1:-1]]


def _steel(
    canvas: Canvas, at: Frame, member: Member, beam: Beam, web: tuple[float, float]
) -> Iterator[tuple[float, str]]:
    """Draw the bars and the stirrups. Yields each label, with its level in the drawing."""
    height, mm = member.section.dimensions()["height"], LENGTH.scale(beam.code.units)
    cage = cage_of(member)
    hoop = cage.hoop
    inset = (member.cover or 0.06 * height) + (hoop.bar.diameter if hoop else 0)
    if member.section.shape == "circle":
        web = 0.3 * height - inset, 0.7 * height + inset
    left, right = web[0] + inset, web[1] - inset

    def bar(x: float, y: float, size: float) -> None:
        canvas.dot(at(x, y), max(size / 2 * at.scale, 1.2))

    if hoop and member.stirrups:
        half, pen = hoop.bar.diameter / 2, max(hoop.bar.diameter * at.scale, 0.8)
        top, bottom = inset - half, height - inset + half
        if member.section.shape == "circle":
            canvas.dot(
                at(height / 2, height / 2), (height / 2 - top) * at.scale, "none", stroke="#5b6470", stroke_width=pen
            )
        elif beam.has("web_width"):
            legs = np.linspace(left - half, right + half, max(hoop.legs, 2))
            lines = [[at(x, top), at(x, bottom)] for x in legs] + [
                [at(legs[0], y), at(legs[-1], y)] for y in (top, bottom)
            ]
            lines += [[at(legs[0], y + half), at(legs[-1], y + half)] for y in _tied_depths(member, beam)]
            canvas.path(lines, stroke="#5b6470", stroke_width=f"{pen:.1f}", stroke_linecap="round")
        yield at(0, height * 0.45)[1], f"{'spiral' if member.stirrups.spiral else 'stirrups'} {member.stirrups.bars}"
        if ties := len(_tied_depths(member, beam)):
            yield at(0, height * 0.5)[1], f"{ties} cross-tie{'s' * (ties > 1)}"
    for each, size in zip(member.bars, cage.positioned, strict=True):
        bar(each.across, each.depth, size.diameter)
    if member.ring and cage.ring:
        count, size = cage.ring
        radius = height / 2 - inset - size.diameter / 2
        for angle in np.linspace(0, 2 * math.pi, count, endpoint=False):
            bar(height / 2 + radius * math.sin(angle), height / 2 + radius * math.cos(angle), size.diameter)
        yield at(0, height * 0.6)[1], member.ring
    for face in FACES:
        for layer, groups, placed in zip(
            getattr(member, face), cage.faces[face], getattr(beam, face).layers, strict=False
        ):
            y = raw(placed.depth) * mm
            sizes = sorted(b.diameter for n, b in groups for _ in range(n))
            sizes = sizes[::-1][0::2] + sizes[::-1][1::2][::-1]  # the largest in the corners
            places = (
                np.linspace(left + sizes[0] / 2, right - sizes[-1] / 2, len(sizes))
                if len(sizes) > 1
                else [sum(web) / 2] * len(sizes)
            )
            for x, diameter in zip(places, sizes, strict=True):
                bar(x, y, diameter)
            if not sizes:
                canvas.line(
                    at(left, y), at(right, y), STEEL if layer.area else INK, stroke_width=3 if layer.area else 0.5
                )
            yield at(0, y)[1], layer.bars or wording.as_given(layer.area) or "to be sized"
    if member.side:
        groups = cage.side
        diameter = min(b.diameter for _, b in groups)
        top, bottom = (raw(face.inner_offset) * mm if face.layers else inset for face in (beam.top, beam.bottom))
        for y in np.linspace(top, height - bottom, sum(n for n, _ in groups) + 2)[1:-1]:
            bar(left + diameter / 2, y, diameter)
            bar(right - diameter / 2, y, diameter)
        yield at(0, height * 0.6)[1], f"{member.side} each side"
