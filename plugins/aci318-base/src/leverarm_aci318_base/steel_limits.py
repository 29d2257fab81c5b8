"""The amounts of steel at which a section changes its way of failing. They are only shown: no verdict rests on them."""

from leverarm.framework import AREA, RATIO, Beam, Value, never, step, without_working

from .section import SectionStrength, axis_at, deducts_concrete, effective_profile, material_laws


def steel_limits(code: SectionStrength, beam: Beam) -> dict[str, Value]:
    """The balanced, maximum and tension-controlled areas of steel, to show in the result of one row."""
    if not beam.has("web_width"):
        return {}
    e_y = beam.f_y / code.steel_modulus
    least, e_tc = code.least_tension_strain(beam), code.tension_controlled_strain(beam)
    most = _steel_to_balance(code, beam, axis_at(code, beam, least))
    areas = {
        "balanced_steel": ("A_s,b", _steel_to_balance(code, beam, axis_at(code, beam, e_y)), "balanced"),
        "maximum_steel": ("A_s,max", most, "the most that a beam may have"),
        "tension_controlled_steel": (
            "A_s,tc",
            most if never(e_tc != least) else _steel_to_balance(code, beam, axis_at(code, beam, e_tc)),
            "the most for the full φ",
        ),
    }
    values = {name: step(symbol, x, AREA, note=note) for name, (symbol, x, note) in areas.items() if x is not None}
    if beam.compression.layers and not never(e_y < code.ultimate_strain):
        c = code.ultimate_strain / (code.ultimate_strain - e_y) * beam.compression.outer.depth
        if (area := _steel_to_balance(code, beam, c)) is not None:
            ratio, note = without_working(area / (beam.web_width * beam.d)), "from which the compression bars yield"
            values["compression_yield_ratio"] = step("ρ_y", ratio, RATIO, note=note)
    return values


def _steel_to_balance(code: SectionStrength, beam: Beam, c: Value) -> Value | None:
    """The tension steel, if any, that puts the neutral axis at c, beside the compression steel that is there."""
    if never(c < beam.d):
        return None
    (block, steel), slope = material_laws(code, beam), code.ultimate_strain / c
    a = block.depth_factor * c
    force = block.stress * effective_profile(code, beam).moment(a, 0)
    for layer in beam.compression.layers:
        stress = steel.stress(slope * (c - layer.depth))
        displaces = deducts_concrete(code) and not never(layer.depth <= a)
        force = force + layer.area * (stress - block.stress if displaces else stress)
    return without_working(force / steel.stress(slope * (beam.d - c)))
