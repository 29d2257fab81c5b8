"""The width of cracks under the quasi-permanent load (7.3.1, 7.3.4)."""

from leverarm.framework import (
    AREA,
    LENGTH,
    RATIO,
    Beam,
    Forces,
    Value,
    factor,
    maximum,
    minimum,
    never,
    number,
    provision,
    shared,
    step,
    total,
    uses,
    where,
)
from leverarm_ec2.cover import Cover
from leverarm_ec2.members import Members, spread
from leverarm_ec2.service_stress import ServiceStress, axis_in_tension, is_all_in_tension, stress_in_bars_alone
from leverarm_ec2.topic import Topic

DRY = ("X0", "XC1")


class CrackWidth(Topic):
    """The calculated width of cracks, and its limit."""

    __cover = uses(Cover)
    __member = uses(Members)
    __service = uses(ServiceStress)

    crack_width_limit: Value | None = number(
        "w_lim", None, LENGTH, low=0.05, high=0.4, help="The widest crack allowed; by default, from the exposure"
    )

    duration_factor = factor("k_t", 0.4, clause="7.3.4(2)", note="long-term load")
    crack_cover_factor = factor("k_3", 3.4, clause="7.3.4(3)")
    crack_bar_factor = factor("k_4", 0.425, clause="7.3.4(3)")

    def tabulated_crack_width(self) -> float:
        """The greatest crack width for the exposure, from Table 7.1N, in mm."""
        return 0.4 if self.__cover.exposure in DRY else 0.3

    @provision("w_max", LENGTH, clause="7.3.1(5)")
    def greatest_crack_width(self, beam: Beam) -> Value:
        if self.crack_width_limit is not None:
            return self.crack_width_limit
        width = self.tabulated_crack_width()
        beam.assume(
            f"Cracks may be {width:g} mm wide (set exposure or crack_width_limit).", when=not self.__cover.exposure
        )
        return width

    @shared
    def _reinforced_width(self, beam: Beam) -> Value:
        """The width that the tension bars cover. Bars given by position may be bunched, or run into a flange."""
        return step("b_s", spread(beam.tension) + 2 * beam.tension.outer.offset, LENGTH, note="that the bars cover")

    @provision("s_t", LENGTH, clause="7.3.4(3)", note="or the width left without bars")
    def tension_bar_spacing(self, beam: Beam) -> Value:
        if beam.layout == "ring":
            return beam.tension.spacing
        width = beam.web_width if beam.has("web_width") else beam.profile().width_at(beam.tension.outer.depth)
        if not beam.has("web_width") and (beam.layout == "layers" or not never(beam.tension.outer.count < 2)):
            return width
        spacing, bare = beam.tension.spacing, width - self._reinforced_width(beam)
        return spacing if never(bare > spacing) else maximum(spacing, bare)

    @provision("ρ_p,eff", RATIO, clause="7.3.4(2)")
    def effective_steel_ratio(self, beam: Beam) -> Value:
        return self._steel_ratio(beam, (beam.height - self.__service.cracked_section(beam).neutral_axis) / 3)

    @provision("ρ_p,eff", RATIO, clause="7.3.4(2)", note="with axial tension")
    def _steel_ratio_in_tension(self, beam: Beam, forces: Forces) -> Value:
        h, x = beam.height, axis_in_tension(self.__service, beam, forces, self.__member)
        return self._steel_ratio(
            beam, where(is_all_in_tension(self.__service, beam, forces, self.__member), h / 2, (h - x) / 3)
        )

    def _steel_ratio(self, beam: Beam, deepest: Value) -> Value:
        """ρ_p,eff, with the effective tension zone no deeper than `deepest`."""
        h, (outer, *inner) = beam.height, beam.tension.layers
        h_c = step("h_c,ef", minimum(2.5 * (h - beam.d), deepest), LENGTH, clause="7.3.2(3)")
        within = total([outer.area, *(where(layer.offset <= h_c, layer.area, 0) for layer in inner)])
        if not beam.has("web_width"):
            return within / step("A_c,eff", beam.area - beam.profile().moment(h - h_c, 0), AREA)
        if not beam.flange_in_tension:
            return within / (beam.web_width * h_c)
        beam.assume("Cracks are checked where the top bars lie; the rest of the flange has its own (9.2.1.2(2)).")
        width = minimum(maximum(beam.web_width, self._reinforced_width(beam)), beam.flange_width)
        return within / (width * h_c)

    @provision("(ε_sm-ε_cm)", RATIO, clause="7.3.4(2)")
    def mean_strain(self, beam: Beam, forces: Forces) -> Value:
        sigma_s, rho = self.__service.service_steel_stress(beam, forces), self.effective_steel_ratio(beam)
        if not never(forces.axial < 0):
            rho = where(forces.axial < 0, self._steel_ratio_in_tension(beam, forces), rho)
        stiffening = (
            self.duration_factor
            * self.mean_tensile_strength(beam)
            / rho
            * (1 + self.__service.modular_ratio(beam) * rho)
        )
        return maximum(sigma_s - stiffening, 0.6 * sigma_s) / self.steel_modulus

    @provision("s_r,max", LENGTH, clause="7.3.4(3)", note="ribbed bars, in bending")
    def crack_spacing(self, beam: Beam) -> Value:
        return self._spacing(
            beam, self.effective_steel_ratio(beam), self.__service.cracked_section(beam).neutral_axis, 0.5
        )

    @provision("s_r,max", LENGTH, clause="7.3.4(3)", note="ribbed bars, with axial tension")
    def _crack_spacing_in_tension(self, beam: Beam, forces: Forces) -> Value:
        faces = (
            stress_in_bars_alone(self.__member, beam, forces, 0.0),
            stress_in_bars_alone(self.__member, beam, forces, beam.height),
        )
        k_2 = where(
            is_all_in_tension(self.__service, beam, forces, self.__member),
            (faces[0] + faces[1]) / (2 * maximum(*faces)),
            0.5,
        )
        rho, x = (
            self._steel_ratio_in_tension(beam, forces),
            axis_in_tension(self.__service, beam, forces, self.__member),
        )
        return self._spacing(
            beam, rho, x, step("k_2,cr", k_2, RATIO, clause="7.3.4(3)", note="for the spread of strain")
        )

    def _spacing(self, beam: Beam, rho: Value, x: Value, k_2: Value) -> Value:
        """s_r,max by (7.11), or by (7.14) if the bars are far apart."""
        c, phi = beam.tension.cover, beam.tension.largest_bar
        close = self.crack_cover_factor * c + 0.8 * k_2 * self.crack_bar_factor * phi / rho
        if never(wide := self.tension_bar_spacing(beam) > 5 * (c + phi / 2)):
            return close
        # In a shallow beam (7.14) gives less than (7.11), but spreading the bars cannot narrow the cracks.
        return where(wide, maximum(1.3 * (beam.height - x), close), close)

    @provision("w_k", LENGTH, clause="7.3.4(1)")
    def calculated_crack_width(self, beam: Beam, forces: Forces) -> Value:
        spacing = self.crack_spacing(beam)
        if not never(forces.axial < 0):
            spacing = where(forces.axial < 0, self._crack_spacing_in_tension(beam, forces), spacing)
        return spacing * self.mean_strain(beam, forces)
