"""From a member to the rows that checks read. This is the one conversion to a code's working units."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from leverarm.arrays import Mask
from leverarm.checking.positions import positioned, ring_layers
from leverarm.checking.roles import faults_of_its_kind, kind_of, read_inputs, validate_own_forces
from leverarm.errors import NotChecked
from leverarm.framework.code import DesignCode
from leverarm.framework.extensions.kinds import role_of
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.rows import Columns, Rows, SpanLoad
from leverarm.model.bar_notation import Group, Hoop
from leverarm.model.loads import Load
from leverarm.model.materials import NamedMaterial, ultimate_strain
from leverarm.model.member import FACES, Member, cage_of
from leverarm.model.reinforcement import Layer
from leverarm.model.sections import is_standard
from leverarm.units.dimensions import FORCE, LENGTH, LINE_LOAD, RATIO, STRESS, UNIT_WEIGHT, Units
from leverarm.working.functions import never
from leverarm.working.traced import raw

CONCRETE = {
    "cylinder_strength": STRESS,
    "cube_strength": STRESS,
    "cylinder_to_cube": RATIO,
    "unit_weight": UNIT_WEIGHT,
    "aggregate_size": LENGTH,
}


def rows_of(member: Member, code: DesignCode) -> Rows:
    """One member, in the code's working units."""
    kind, cage, units = kind_of(code, member.role), cage_of(member), code.units
    validate_own_forces(member, kind)
    mm, section, span = LENGTH.scale(units), member.section, member.span
    materials = {
        "concrete": member.concrete,
        "steel": member.steel,
        "stirrup_steel": member.stirrup_steel or member.steel,
    }
    lengths = {"cover": member.cover, "anchorage": member.anchorage, "layer_gap": member.layer_gap}
    lengths |= {
        "effective_length": member.effective_length,
        "span_length": span.length if span else None,
        **section.dimensions(),
    }
    columns = {name: value / mm for name, value in lengths.items() if value is not None}
    concrete = member.concrete.properties()
    columns |= {name: concrete[name] / kind.scale(units) for name, kind in CONCRETE.items() if name in concrete}
    for name, part in (("f_y", "steel"), ("f_yv", "stirrup_steel")):
        if strength := materials[part].properties().get("yield_strength"):
            columns[name] = strength / STRESS.scale(units)
    if strain := ultimate_strain(member.steel):
        columns["ultimate_strain"] = strain
    outline = None if is_standard(section) else [[(x / mm, y / mm) for x, y in ring] for ring in section.outline()]
    loads = [_span_load(load, units) for load in span.loads] if span else []
    bottom, top = (
        [_layer_columns(layer, groups, mm) for layer, groups in zip(layers, cage.faces[face], strict=True)]
        for face, layers in (("bottom", member.bottom), ("top", member.top))
    )
    if cage.ring:
        bottom = top = [*ring_layers(*cage.ring, mm)]
    if member.bars:
        lower, upper, least = positioned(member, mm)
        bottom, top, columns = [*map(snapped, lower)], [*map(snapped, upper)], columns | least
    return Rows(
        role=role_of(kind),
        shape=section.shape,
        member=snapped(columns),
        bottom=bottom,
        top=top,
        side=side_columns(cage.side, mm) if cage.side else {},
        inputs=read_inputs(member, code) if member.inputs else {},
        materials={part: x for part, x in materials.items() if isinstance(x, NamedMaterial)},
        stirrups=_stirrup_columns(member, mm),
        spiral=bool(member.stirrups and member.stirrups.spiral),
        outline=outline,
        load_kinds=frozenset([*(force.kind for force in member.forces), *(load.kind for load in loads)]),
        support=span.support if span else None,
        loads=[*loads, SpanLoad("dead", None)] if span and span.carries_itself else loads,
    )


def unused_properties(member: Member) -> Iterator[str]:
    """A warning for each property, of a material of the user's own, that no check can read."""
    for part, material, read in (
        ("concrete", member.concrete, CONCRETE),
        ("steel", member.steel, ("yield_strength", "ultimate_strain")),
        ("stirrup steel", member.stirrup_steel, ("yield_strength",)),
    ):
        for name in material.properties() if material else ():
            if name not in read:
                yield f'The {part} has a property "{name}" that is not used; those read are {", ".join(read)}.'


def snapped(columns: Columns) -> dict[str, float]:
    """Without the dust of converting units, which would put 2500 psi just below a limit of 2500 psi."""
    return {name: value if value % 1 == 0 else float(f"{value:.13g}") for name, value in columns.items()}


def _layer_columns(layer: Layer, groups: Sequence[Group], mm: float) -> Columns:
    depth = {} if layer.depth is None else snapped({"depth": layer.depth / mm})
    if layer.bars:
        return {**depth, **bar_columns(groups, mm), "bars": layer.bars}
    return {**depth, "area": (layer.area or 0.0) / mm**2}


def bar_columns(groups: Sequence[Group], mm: float) -> dict[str, float]:
    """Of one layer. Here and below, `mm` is the millimetres in a working unit of length."""
    sizes = [group.bar.diameter / mm for group in groups]
    return snapped(
        {
            "area": sum(number * bar.area for number, bar in groups) / mm**2,
            "count": float(sum(group.number for group in groups)),
            "diameter": max(sizes),
            "smallest": min(sizes),
            "breadth": sum(number * bar.diameter for number, bar in groups) / mm,
        }
    )


def side_columns(groups: Sequence[Group], mm: float) -> Columns:
    """From the bars of one side face; the area is that of both."""
    bars = bar_columns(groups, mm)
    return {"count": bars["count"], "diameter": bars["smallest"], "area": 2 * bars["area"]}


def link_columns(hoop: Hoop, mm: float) -> Columns:
    """Of one set of stirrups."""
    bar, legs, spacing = hoop
    return snapped(
        {"area": legs * bar.area / mm**2, "spacing": spacing / mm, "diameter": bar.diameter / mm, "legs": legs}
    )


def _stirrup_columns(member: Member, mm: float) -> Columns:
    stirrups = member.stirrups
    across = {"minor_legs": float(stirrups.minor_legs)} if stirrups and stirrups.minor_legs > 2 else {}
    if hoop := cage_of(member).hoop:
        return {**link_columns(hoop, mm), **across}
    if stirrups and stirrups.area and stirrups.spacing:
        return snapped({"area": stirrups.area / mm**2, "spacing": stirrups.spacing / mm, **across})
    return {}


def _span_load(load: Load, units: Units) -> SpanLoad:
    if load.point is None or load.at is None:
        return SpanLoad(load.kind, (load.uniform or 0.0) / LINE_LOAD.scale(units))
    return SpanLoad(load.kind, load.point / FORCE.scale(units), load.at / LENGTH.scale(units))


def input_faults(beam: Beam) -> Iterator[tuple[str, Mask, str]]:
    """Faults that show only once the member is under a code: the place, the rows, and what is wrong."""
    rows = beam.scope.rows
    hoop, width = rows.stirrups, rows.member.get("web_width", rows.member["height"])
    if "legs" in hoop and not never(crowded := 2 * hoop["legs"] * hoop["diameter"] > width):
        yield "stirrups", crowded, "has more legs than the width can hold"
    for face in (face for face in FACES if len(rows.face(face)) > 1 or any("count" in x for x in rows.face(face))):
        yield from _misplaced(beam, face)
    yield from faults_of_its_kind(beam)


def _misplaced(beam: Beam, face: str) -> Iterator[tuple[str, Mask, str]]:
    """Layers that are outside the concrete, or out of order, once they have been placed from the cover."""
    rows, layers = beam.scope.rows, getattr(beam, face).layers
    try:
        offsets, height = [raw(layer.offset) for layer in layers], rows.member["height"]
    except NotChecked as reason:
        yield face, True, f"cannot be placed from the cover: it {reason}; or give each layer a depth"
        return
    for index, (layer, columns, offset) in enumerate(zip(layers, rows.face(face), offsets, strict=True)):
        if not never(outside := offset + columns.get("diameter", 0) / 2 >= height):
            yield f"{face}[{index}]", outside, "placed from the cover, these bars are outside the concrete"
        if rows.outline and "breadth" in columns and not beam.has("web_width"):
            radius, profile = columns["diameter"] / 2, beam.profile()
            width = min(raw(profile.width_at(raw(layer.depth) + side)) for side in (-radius, 0, radius))
            if 2 * (columns["breadth"] - radius + rows.member.get("cover", 0)) > width:
                yield f"{face}[{index}]", True, "at that depth the concrete is too narrow for these bars"
    for index, (outer, inner) in enumerate(pairwise(offsets), 1):
        if not never(disordered := inner < outer - 1e-9 * height):
            yield f"{face}[{index}]", disordered, "is nearer its face than the last; list layers outermost first"
