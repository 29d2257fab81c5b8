"""The modular ratio and the permissible stresses (B-1.3, B-2)."""

from collections.abc import Iterator

from leverarm.framework import (
    RATIO,
    STRESS,
    Beam,
    Condition,
    Face,
    NotChecked,
    Value,
    ceil,
    constant,
    factor,
    interpolate,
    minimum,
    never,
    number,
    provision,
    where,
)
from leverarm_is456_base import Topic
from leverarm_is456_wsm import tables

# Up to these, a material beyond a table's last grade is taken as that last.
STRONGEST_CONCRETE, STRONGEST_STEEL = 60, 550
WEAKEST_CONCRETE, WEAKEST_STEEL = min(tables.BENDING_COMPRESSION), min(tables.COMPRESSION)


def _in_tension(beam: Beam, f_y: Value, over_20_mm: Condition) -> Value:
    """The permissible stress in tension, from Table 22."""
    mild, fe_415, fe_500 = tables.STEEL_GRADES
    between = (f_y != mild) & (f_y != fe_415) & (f_y != fe_500)
    beam.assume("The steel is not Fe 250, 415 or 500; its stresses are read between those of Table 22.", when=between)
    small = interpolate(f_y, tables.TENSION_UP_TO_20_MM)
    return small if never(over_20_mm) else where(over_20_mm, interpolate(f_y, tables.TENSION_OVER_20_MM), small)


class Materials(Topic):
    """The modular ratio and the permissible stresses, from the tables or from options."""

    modular_ratio: Value | None = number("m", None, low=4, high=40, help="In place of 280/(3 σ_cbc)")
    sigma_cbc: Value | None = number("σ_cbc", None, STRESS, low=1, high=30, help="Concrete in bending, for Table 21")
    sigma_cc: Value | None = number("σ_cc", None, STRESS, low=1, high=25, help="Concrete under axial load (Table 21)")
    sigma_st: Value | None = number("σ_st", None, STRESS, low=50, high=400, help="Steel in tension, for Table 22")
    sigma_sc: Value | None = number("σ_sc", None, STRESS, low=50, high=400, help="Steel in compression, for Table 22")
    sigma_sv: Value | None = number("σ_sv", None, STRESS, low=50, high=230, help="Stirrups, for Table 22")

    creep_factor = factor("k_m", 1.5, clause="Table 22", note="on m, for steel in compression")

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """Grades outside Tables 21 and 22 with no stress given, and given stresses that reach the strength."""
        yield from super().outside_range(beam)
        f_ck, f_y, f_yv = beam.f_cu, beam.f_y, beam.f_yv
        for name, given, strength, untabulated, what in (
            ("sigma_cbc", self.sigma_cbc, f_ck, (f_ck < WEAKEST_CONCRETE) | (f_ck > STRONGEST_CONCRETE), "Table 21's"),
            ("sigma_cc", self.sigma_cc, f_ck, False, "Table 21's"),
            ("sigma_st", self.sigma_st, f_y, (f_y < WEAKEST_STEEL) | (f_y > STRONGEST_STEEL), "Table 22's"),
            ("sigma_sc", self.sigma_sc, f_y, f_y < WEAKEST_STEEL, "Table 22's"),
            ("sigma_sv", self.sigma_sv, f_yv, f_yv < WEAKEST_STEEL, "Table 22's"),
        ):
            material = {"sigma_cbc": "concrete", "sigma_cc": "concrete", "sigma_sv": "stirrup steel"}.get(name, "steel")
            if given is None:
                yield untabulated, f"the {material} is outside {what} grades; give the option {name}"
            else:
                yield given >= strength, f"the option {name} is not below the strength of the {material}"

    @provision("m", RATIO, clause="B-1.3")
    def tension_modular_ratio(self, beam: Beam) -> Value:
        if self.modular_ratio is not None:
            return self.modular_ratio
        return constant(280, STRESS) / (3 * self.permissible_concrete_stress(beam))

    @provision("m_c", RATIO, clause="Table 22")
    def compression_modular_ratio(self, beam: Beam) -> Value:
        return self.creep_factor * self.tension_modular_ratio(beam)

    @provision("σ_cbc", STRESS, clause="Table 21")
    def permissible_concrete_stress(self, beam: Beam) -> Value:
        f_ck = beam.f_cu
        between = 5 * ceil(f_ck / 5 - 1e-9) - f_ck > 1e-6
        beam.assume("The concrete is between grades; its stresses are interpolated, up to M50 (B-2.1).", when=between)
        beam.assume("Table 21 stops at M50, whose stresses serve for stronger concrete.", when=f_ck > 50)
        beam.assume("The concrete is below M20, the least for new reinforced work (Table 5).", when=f_ck < 20)
        return _or_given(beam, "sigma_cbc", self.sigma_cbc, interpolate(f_ck, tables.BENDING_COMPRESSION))

    @provision("σ_cc", STRESS, clause="Table 21")
    def permissible_direct_stress(self, beam: Beam) -> Value:
        return _or_given(beam, "sigma_cc", self.sigma_cc, interpolate(beam.f_cu, tables.DIRECT_COMPRESSION))

    @provision("σ_st", STRESS, clause="Table 22")
    def permissible_tension_stress(self, beam: Beam) -> Value:
        size_matters = beam.f_y < tables.SIZE_MATTERS_BELOW
        try:
            large = False if never(size_matters) else beam.tension.largest_bar > 20
        except NotChecked:
            large = True
            if self.sigma_st is None:
                beam.assume("Mild steel given as an area has the lower stress of bars over 20 mm (Table 22).")
        return _or_given(beam, "sigma_st", self.sigma_st, _in_tension(beam, beam.f_y, large))

    @provision("σ_sc", STRESS, clause="Table 22")
    def permissible_compression_stress(self, beam: Beam) -> Value:
        return _or_given(beam, "sigma_sc", self.sigma_sc, interpolate(beam.f_y, tables.COMPRESSION))

    @provision("σ_sv", STRESS, clause="Table 22")
    def stirrup_stress(self, beam: Beam) -> Value:
        large: Condition = False
        if beam.has("stirrups") and not never(beam.f_yv < tables.SIZE_MATTERS_BELOW):
            try:
                large = beam.stirrups.diameter > 20
            except NotChecked:
                large = beam.stirrups.area > 629  # more than two legs of 20 mm
                beam.assume("Mild steel stirrups given as so large an area may be over 20 mm (Table 22).", when=large)
        beam.assume("The stress in stirrups is capped at 230 MPa (B-5.4).", when=beam.f_yv > 415)
        return _or_given(beam, "sigma_sv", self.sigma_sv, minimum(_in_tension(beam, beam.f_yv, large), 230))

    @provision("τ_bd,plain", STRESS, clause="Table 21")
    def plain_bond_stress(self, beam: Beam) -> Value:
        return interpolate(beam.f_cu, tables.PLAIN_BOND)

    def anchored_stress(self, beam: Beam, face: Face) -> Value:
        """σ_s, the stress that a face's bars must develop: the permissible stress in tension or compression."""
        return self.permissible_tension_stress(beam) if face.in_tension else self.permissible_compression_stress(beam)


def _or_given(beam: Beam, name: str, given: Value | None, tabulated: Value) -> Value:
    """The stress from the option `name` if it is given, or else the tabulated one."""
    if given is None:
        return tabulated
    beam.assume(f"The option {name} is above the stress that Annex B gives.", when=given > tabulated * (1 + 1e-9))
    return given
