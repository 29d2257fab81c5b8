"""Which of a member's steel `design` chooses, and from what."""

from collections.abc import Iterator, Sequence

import attrs
import numpy as np

from leverarm.checking.examination import Examination
from leverarm.checking.roles import kind_of
from leverarm.designing import catalogue
from leverarm.designing.catalogue import FaceChoices, SideChoices, Space, StirrupChoices
from leverarm.designing.sizing import Sizing
from leverarm.errors import Fault, InputError
from leverarm.framework.code import DesignCode
from leverarm.model import fields
from leverarm.model.bar_notation import bar_size
from leverarm.model.bar_sizes import BarSize
from leverarm.model.member import FACES, Member, cage_of
from leverarm.model.reinforcement import Layer
from leverarm.units.amounts import Amount
from leverarm.units.dimensions import LENGTH
from leverarm.working.traced import raw

MOST_STEEL = 0.04  # of the gross area, for a face that is sized by area: no code allows more, or it cannot be built
WIDEST_SPACING = 610  # mm
SIDE_SIZES = 4  # the smallest sizes of the catalogue serve as side bars


def prepared(member: Member, code: DesignCode) -> Member:
    """The member with a notation for the code's "#" bars, and with an open layer on a face that no cover can place."""
    if any("#" in name for name in (*code.bars, *code.stirrup_bars)) and member.notation is None:
        member = attrs.evolve(member, bar_notation="us")
    if _can_place_bars(member) or _takes_a_ring(member) or member.ring or member.bars:
        return member
    if not (member.bottom or member.top):
        needs = "a cover" if member.cover is None else "a section with a web_width"
        raise InputError(
            Fault("cover", f'design needs {needs} to place bars, or a layer such as {{ depth = "550 mm" }}')
        )
    for face, other in (FACES, FACES[::-1]):
        depth = getattr(member, other)[0].depth if getattr(member, other) else None
        if not getattr(member, face) and depth and face in kind_of(code, member.role).faces:
            mirrored = Layer(depth=length(member.section.dimensions()["height"] - depth, code))
            return attrs.evolve(member, **{face: [mirrored]})  # type: ignore[arg-type]
    return member


def length(mm: float, code: DesignCode) -> Amount:
    """A length that is written in the code's working units."""
    return Amount(mm, f"{mm / LENGTH.scale(code.units):.10g} {LENGTH.working_unit(code.units)}")


def provisional(member: Member, code: DesignCode) -> Member:
    """The member with some steel wherever `design` will put some, so that its cases and its needs can be worked out."""
    smallest = _bars(member, code, "bars")[0].name
    if _takes_a_ring(member):
        return attrs.evolve(member, ring=f"6-{smallest}")
    faces = {
        face: [Layer(area="1 mm^2", depth=x.depth) if x.is_open else x for x in getattr(member, face)]
        or [Layer(f"2-{smallest}")] * (_can_place_bars(member) and face in kind_of(code, member.role).faces)
        for face in FACES
    }
    return attrs.evolve(member, **faces)  # type: ignore[arg-type]


def spaces(member: Member, examination: Examination) -> Iterator[Space]:
    """Bars wherever they can be placed; then, at a fixed depth, areas, which can stand for several layers."""
    if _takes_a_ring(member):
        across = member.section.dimensions()["height"] - 2 * (member.cover or 0)
        ring = catalogue.ring_face(_bars(member, examination.code, "bars"), across, examination.code.units)
        yield Space(ring, ring, _stirrups(member, examination, True), _side(member, examination), symmetric=True)
        return
    single = any(_is_one_open_layer(getattr(member, face)) for face in FACES)
    for as_bars in (True, False) if single and _can_place_bars(member) else (False,):
        bottom, top = (_face(member, examination, face, as_bars) for face in FACES)
        any_bars = member.cover is not None and any("count" in layer for layer in (*bottom.columns, *top.columns))
        symmetric = examination.rows.role.bars_all_round and np.array_equal(bottom.areas, top.areas)
        yield Space(bottom, top, _stirrups(member, examination, any_bars), _side(member, examination), symmetric)


def _can_place_bars(member: Member) -> bool:
    return member.cover is not None and "web_width" in member.section.dimensions() and not member.bars


def _takes_a_ring(member: Member) -> bool:
    has_steel = member.ring or member.bars or member.bottom or member.top
    return member.section.shape == "circle" and member.cover is not None and not has_steel


def _is_one_open_layer(layers: Sequence[Layer]) -> bool:
    return len(layers) == 1 and layers[0].is_open


def _bars(member: Member, code: DesignCode, key: str) -> tuple[BarSize, ...]:
    """The sizes to choose from, smallest first. `key` is "bars" or "stirrups"."""
    if not (bars := set(cage_of(member).preferred.get(key, ()))):
        bars = {bar_size(name, "us") for name in (code.bars if key == "bars" else code.stirrup_bars)}
        if member.notation not in (None, "us") and any("#" in bar.name for bar in bars):
            raise InputError(Fault(f"preferences.{key}", f"is needed, as the bars of {code.id} are in US sizes"))
    return tuple(sorted(bars, key=lambda bar: (bar.diameter, bar.name)))


def _face(member: Member, examination: Examination, face: str, as_bars: bool) -> FaceChoices:
    """The steel that was given; or bars from the catalogue; or, for an open layer, areas."""
    code, layers, columns = examination.code, getattr(member, face), getattr(examination.rows, face)
    fixed_depth, role = as_bars and _is_one_open_layer(layers), examination.rows.role
    if fixed_depth or (not layers and _can_place_bars(member) and face in role.faces):
        is_chosen = not member.stirrups and kind_of(code, member.role).has_stirrups
        stirrup = _bars(member, code, "stirrups")[0].diameter if is_chosen else 0.0
        room = member.section.dimensions()["web_width"] - 2 * (member.cover or 0) - 2 * stirrup
        layered = 1 if role.bars_all_round or fixed_depth else member.preferences.layers
        rules = layered, member.preferences.mixed_sizes and not role.bars_all_round
        choices = catalogue.bar_face(_bars(member, code, "bars"), room, fields.size(code.layer_gap), *rules, code.units)
        return catalogue.at_depth(choices, layers[0].depth, code.units) if fixed_depth else choices
    if not any(layer.is_open for layer in layers):
        return catalogue.given_face(columns, layers)
    need, most = Sizing(examination).needs.get(face), MOST_STEEL * float(raw(examination.beams[False].area))
    in_tension = any(case.hogging == (face == "top") for case in examination.cases)
    least = most / 400 if role.bars_all_round else need.area if need and need.area else most / 400 * in_tension
    return catalogue.area_face(columns, layers, least, most, code.units)


def _stirrups(member: Member, examination: Examination, any_bars: bool) -> StirrupChoices:
    """Those given, or none if nothing needs them; otherwise every size, count of legs and spacing."""
    code, sizes, preferences = examination.code, examination.rows.member, member.preferences
    mm, cover = LENGTH.scale(code.units), sizes.get("cover", 0.0)
    width, height = sizes.get("web_width", 0.0) - 2 * cover, sizes["height"] - 2 * cover
    round_hoops = member.section.shape == "circle"
    if round_hoops or "web_width" not in sizes:  # for its weight: a square hoop as long as a round one
        width = height = height * np.pi / 4
    sheared = any(raw(x) for c in examination.cases for x in (c.forces.shear, c.forces.torsion, *c.forces.own.values()))
    are_wanted = (any_bars or sheared) and kind_of(code, member.role).has_stirrups
    if member.stirrups or not are_wanted or not (round_hoops or "web_width" in sizes):
        return catalogue.given_stirrups(examination.rows.stirrups, member.stirrups, width, height)
    bars = _bars(member, code, "stirrups")
    step = preferences.spacing_step or fields.size(code.spacing_step)
    least = max(preferences.least_spacing or fields.size(code.least_spacing), 2 * bars[-1].diameter)
    first = int(np.ceil(least / step - 1e-9))
    last = max(first, int(min(WIDEST_SPACING, sizes["height"] * mm) / step))
    spacings = [float(f"{n * step / mm:.10g}") for n in range(last, first - 1, -1)]
    legs = (
        [2]
        if round_hoops
        else [preferences.legs]
        if preferences.legs
        else range(2, min(max(int(width * mm / 100) + 1, 2), 8) + 1)
    )
    return catalogue.stirrup_choices(bars, legs, spacings, width, height, code.units)


def _side(member: Member, examination: Examination) -> SideChoices:
    """The side bars, with the cross-ties that hold them: none, every other bar's, or every bar's."""
    choices, beam = _side_bars(member, examination), examination.beams[False]
    if not beam.has("web_width"):
        return choices
    given = member.stirrups.minor_legs - 2 if member.stirrups else 0
    if not examination.rows.role.bars_all_round:
        return choices.with_ties(lambda _: [given])
    inner = int(raw(beam.bars_up_each_side) - examination.rows.side.get("count", 0))
    if examination.code.ties_every_side_bar:
        return choices.with_ties(lambda bars: [max(bars + inner, given)])
    return choices.with_ties(lambda bars: [given] if member.stirrups else [0, (bars + inner) // 2, bars + inner])


def _side_bars(member: Member, examination: Examination) -> SideChoices:
    if member.side or not _can_place_bars(member):
        return catalogue.given_side(examination.rows.side, member.side)
    most = min(int(member.section.dimensions()["height"] / 150), 20)
    bars = _bars(member, examination.code, "bars")
    return catalogue.side_choices(
        bars if examination.rows.role.bars_all_round else bars[:SIDE_SIZES], most, examination.code.units
    )
