"""What is particular to ACI 318-14."""

from collections.abc import Mapping
from typing import ClassVar

from leverarm.framework import RATIO, Beam, Condition, Forces, Value, maximum, minimum, never, step, where

from .development import bond_lambda
from .provisions import Provisions
from .section import gross_section
from .shear import axial_stress, web_area


class Edition14(Provisions):
    """The provisions of the 2014 edition, in either system of units."""

    edition = "2014"
    clauses: ClassVar[Mapping[str, str]] = {
        "minimum_stirrups": "9.6.3.3",
        "min_stirrups": "9.6.3.3",
        "required_cover": "20.6.1.3.1",
        "cover": "20.6.1.3.1",
        "stirrup_shear": "22.5.10.5.3",
        "simplified_development_length": "25.4.2.2",
        "general_development_length": "25.4.2.3",
    }

    def least_tension_strain(self, beam: Beam) -> Value:
        """The least net tensile strain in a beam at nominal strength."""
        return 0.004

    def stirrup_threshold(self, beam: Beam, forces: Forces) -> Value:
        """The shear above which a beam needs minimum stirrups: half of φV_c."""
        return 0.5 * self.phi_shear * self.concrete_shear(beam, forces, False)

    def tension_controlled_strain(self, beam: Beam) -> Value:
        """The net tensile strain from which a section is tension-controlled."""
        return 0.005

    def concrete_shear(self, beam: Beam, forces: Forces, has_minimum_stirrups: Condition) -> Value:
        """V_c by the simplified equation, with the factor for axial force."""
        k, root = self.constants, self._shear_root(beam, has_minimum_stirrups)
        V_c = k.concrete_shear * self.lightweight(beam) * root * web_area(self, beam)
        if never(forces.axial != 0):
            return V_c
        sigma = axial_stress(self, beam, forces)
        k_N = where(sigma >= 0, 1 + sigma / k.compression_stress, maximum(1 + sigma / k.tension_stress, 0))
        return V_c * step("k_N,v", k_N, RATIO, clause="22.5.6.1, 22.5.7.1", note="for the axial force")

    def effective_inertia(self, beam: Beam, moment: Value) -> Value:
        """I_e by Branson's equation."""
        M_cr, I_g = self.cracking_moment(beam), gross_section(self, beam)[0]
        share = (M_cr / moment) ** 3
        return where(moment > M_cr, minimum(share * I_g + (1 - share) * self._cracked_inertia(beam), I_g), I_g)

    def _hook_equation(self, beam: Beam, psi_e: Value) -> Value:
        d_b = beam.tension.largest_bar
        small = d_b <= self.constants.bar_sizes[11]
        psi_c = step("ψ_c", where(small & self.covered_hooks, 0.7, 1.0), RATIO, note="cover")
        psi_r = step("ψ_r", where(small & self.confined_hooks, 0.8, 1.0), RATIO, note="confining ties")
        bond = bond_lambda(self, beam) * self._capped_root(beam)
        return self.constants.hook_14 * beam.f_y * psi_e * psi_c * psi_r * d_b / bond
