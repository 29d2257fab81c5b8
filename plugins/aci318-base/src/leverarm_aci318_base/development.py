"""Development of bars in tension, straight or hooked: 25.4.2 and 25.4.3."""

from abc import abstractmethod
from contextlib import suppress

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    NotChecked,
    Value,
    maximum,
    minimum,
    never,
    provision,
    shared,
    step,
    switch,
    uses,
    where,
)

from .shear import Shear, has_minimum_stirrups
from .topic import ALLOWANCE, Topic, is_light


class Development(Topic):
    """Development lengths of the largest bar of the tension face, in its most crowded layer."""

    __shear = uses(Shear)

    epoxy_coated: bool = switch(False, help="The bars are epoxy-coated")
    stirrups_along_anchorage: bool = switch(False, help="The stirrups go on along anchorages and laps, so they count")
    covered_hooks: bool = switch(False, help="Hooks have the side cover that shortens them (Table 25.4.3.2)")
    confined_hooks: bool = switch(False, help="Hooks have the ties that shorten them (Table 25.4.3.2)")

    @provision("l_d", LENGTH, clause="25.4.2.1")
    def development_length(self, beam: Beam) -> Value:
        return maximum(bond_length(self, beam), self.constants.least_lengths["straight"])

    @provision("l_d,simple", LENGTH, clause="25.4.2.3")
    def simplified_development_length(self, beam: Beam) -> Value:
        d_b, (cover, clear) = beam.tension.largest_bar, self._room(beam)
        tied = self.stirrups_along_anchorage and has_minimum_stirrups(self.__shear, beam)
        good = (cover >= d_b) & ((clear >= 2 * d_b) | ((clear >= d_b) & tied))
        small, table = d_b <= self.constants.bar_sizes[6], self.constants.simplified_development
        k = step("k_d", where(good, where(small, *table["good"]), where(small, *table["other"])), RATIO)
        return beam.f_y * self._bar_factors(beam) * d_b / (k * bond_lambda(self, beam) * self._capped_root(beam))

    @provision("l_d,general", LENGTH, clause="25.4.2.4")
    def general_development_length(self, beam: Beam) -> Value:
        d_b, (cover, clear) = beam.tension.largest_bar, self._room(beam)
        c_b = step("c_b", minimum(cover + d_b / 2, (clear + d_b) / 2), LENGTH)
        confinement = step("k_c", minimum((c_b + self._transverse_index(beam)) / d_b, 2.5), RATIO)
        psi_s = step("ψ_s", where(d_b <= self.constants.bar_sizes[6], 0.8, 1.0), RATIO, note="bar size")
        bond = self.constants.development * bond_lambda(self, beam) * self._capped_root(beam) * confinement
        return beam.f_y * self._bar_factors(beam) * psi_s * d_b / bond

    @provision("l_dh", LENGTH, clause="25.4.3.1")
    def hook_length(self, beam: Beam) -> Value:
        psi_e = step("ψ_e,h", 1.2 if self.epoxy_coated else 1.0, RATIO, note="coating of a hook")
        least = self.constants.least_lengths["hook"]
        return maximum(self._hook_equation(beam, psi_e), 8 * beam.tension.largest_bar, least)

    @abstractmethod
    def _hook_equation(self, beam: Beam, psi_e: Value) -> Value:
        """The edition's l_dh, before its minimum."""

    def _grade_factor(self, beam: Beam) -> Value | None:
        """ψ_g, for the grade of the bars. Only 318-19 has one."""
        return None

    @shared
    def _room(self, beam: Beam) -> tuple[Value, Value]:
        """The clear cover and the clear spacing of the tension bars."""
        face = beam.tension
        cover = face.cover if face.cover is beam.bar_cover else minimum(face.cover, beam.bar_cover)
        clear = minimum(*(layer.clear_spacing for layer in face.layers))
        with suppress(NotChecked):
            if beam.layout != "layers":  # then the layers give no least gap or side cover
                least = beam.least_cover + (beam.bar_cover - beam.cover)
                cover = cover if never(least * ALLOWANCE < cover) else minimum(cover, least)
                clear = clear if never(beam.gaps[0].clear < clear) else minimum(clear, beam.gaps[0].clear)
        return cover, clear

    @shared
    def _transverse_index(self, beam: Beam) -> Value:
        """K_tr, which is zero unless the stirrups run along the anchorage."""
        if not (self.stirrups_along_anchorage and beam.has("stirrups")):
            return step("K_tr", 0.0, LENGTH, note="no stirrups are counted")
        return self._index_of_the_stirrups(beam)

    @shared
    def _index_of_the_stirrups(self, beam: Beam) -> Value:
        """K_tr of the stirrups that the beam has."""
        bars = maximum(*(layer.count for layer in beam.tension.layers))
        return step("K_tr", 40 * beam.stirrups.per_length / bars, LENGTH)

    @shared
    def _bar_factors(self, beam: Beam) -> Value:
        """The product ψ_t ψ_e ψ_g, for casting position, coating and grade."""
        face, (cover, clear) = beam.tension, self._room(beam)
        beneath = face.outer.depth if beam.hogging else face.inner_offset
        psi = step("ψ_t", where(beneath > self.constants.top_bar_depth, 1.3, 1.0), RATIO, note="casting position")
        if self.epoxy_coated:
            crowded = (cover < 3 * face.largest_bar) | (clear < 6 * face.largest_bar)
            psi = minimum(psi * step("ψ_e", where(crowded, 1.5, 1.2), RATIO, note="coating"), 1.7)
        psi_g = self._grade_factor(beam)
        return psi if psi_g is None else psi * psi_g


@shared
def bond_length(code: Development, beam: Beam) -> Value:
    """l_d before its minimum. Either equation is allowed."""
    shorter = minimum(code.simplified_development_length(beam), code.general_development_length(beam))
    return step("l_d0", shorter, LENGTH)


@shared
def bond_lambda(code: Topic, beam: Beam) -> Value:
    """λ for development, which is 0.75 for any lightweight concrete."""
    light = (code.lightweight(beam) < 1) | is_light(code, beam)
    return step("λ_b", where(light, 0.75, 1.0), RATIO, note="λ for bond")
