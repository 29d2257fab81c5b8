"""What every topic builds on: the effective section (23.1.2), the code's range (29), and the effect of axial force."""

from collections.abc import Iterator

from leverarm.framework import (
    FACTORED,
    FORCE,
    LENGTH,
    STRESS,
    Beam,
    Condition,
    DesignCode,
    Forces,
    Profile,
    Value,
    factor,
    maximum,
    minimum,
    never,
    provision,
    shared,
    step,
    switch,
    total,
)

GREATEST_LOAD_FACTOR = 1.5  # Table 18
CENTRED_WITHIN = 0.01  # of the overall depth

# 29.1: span over overall depth. The standard is silent on a cantilever, which is taken as half of a simple span.
DEEP_BELOW = {"simple": 2.0, "one_end_continuous": 2.5, "continuous": 2.5, "cantilever": 1.0}


class Topic(DesignCode):
    """The base of each topic of IS 456: the effective section, and how axial force acts on it."""

    isolated: bool = switch(False, help="The flange is the beam's own, not part of a slab (23.1.2c)")

    E_s = factor("E_s", 200_000, STRESS, clause="5.6.3")
    zero_moment_ratio = factor("k_0", 0.7, clause="23.1.2", note="l_0 over a continuous span")
    # IS 456 does not say where a beam ends and a column begins.
    strut_stress_ratio = factor("k_strut", 0.08, clause="", note="factored P over f_ck A_g, up to which it is a beam")

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """A deep beam or a very wide outline, which are not covered, with the reason."""
        yield from super().outside_range(beam)
        if beam.role == "beam" and beam.has("span"):
            least = DEEP_BELOW[beam.span.support]
            deep = beam.span.length < least * beam.height
            yield deep, f"it is a deep beam, with a span under {least:g} times its depth (29.1)"
            if beam.profile().from_outline:
                share = self.zero_moment_ratio if beam.span.support.endswith("continuous") else 1
                too_wide = beam.outline_overhang > share * beam.span.length / 6
                yield (
                    too_wide,
                    "some of its outline may be too far from the web to count (23.1.2); give it as a tee or an ell",
                )

    @provision("b_ef", LENGTH, clause="23.1.2", note="effective width of the flange")
    def effective_flange_width(self, beam: Beam) -> Value:
        b, b_w, D_f = beam.flange_width, beam.web_width, beam.flange_thickness
        if not beam.has("span"):
            beam.assume("With no span, the whole flange width is taken as effective (23.1.2).")
            return b
        continuous = beam.span.support.endswith("continuous")
        l_0 = step("l_0", self.zero_moment_ratio * beam.span.length if continuous else beam.span.length, LENGTH)
        outstands = l_0 / (l_0 / b + 4) if self.isolated else l_0 / 6 + 6 * D_f
        by_rule = b_w + (outstands if beam.shape == "tee" else outstands / 2)
        beam.assume("Only part of the flange width is effective (23.1.2).", when=by_rule < b)
        return minimum(by_rule, b)

    def compression_width(self, beam: Beam) -> Value:
        """The width of the compression face: the effective flange, or else the least width."""
        return self.effective_flange_width(beam) if beam.flange_in_compression else beam.least_width

    @shared
    def effective_profile(self, beam: Beam) -> Profile:
        """The concrete that counts in bending, with a compressed flange cut to its effective width."""
        profile = beam.profile()
        if profile.from_outline:
            beam.assume("The whole outline is taken as effective in bending (23.1.2).", when=beam.shape != "circle")
            return profile
        return beam.profile(self.effective_flange_width(beam)) if beam.flange_in_compression else profile

    def breadth(self, beam: Beam) -> Value:
        """The b of the rules for minimum steel: the web's width, a circle's diameter, or else the mean width."""
        if beam.has("web_width"):
            return beam.web_width
        if beam.shape == "circle":
            return beam.height
        beam.assume("For least steel and stirrups, b is the mean width of the section (26.5.1).")
        return step("b", beam.area / beam.height, LENGTH, note="mean width")

    @shared
    def axial_profile(self, beam: Beam) -> Profile:
        """The concrete that counts under axial force, when a beam's flange can be compressed in either sense."""
        flanged = beam.role == "beam" and beam.has("flange_width")
        return beam.profile(self.effective_flange_width(beam) if flanged else None)

    @provision("P_beam", FORCE, clause="25.1.1", note="the most compression with which it counts as a beam")
    def _slight_force(self, beam: Beam) -> Value:
        factored = self.strut_stress_ratio * beam.f_cu * beam.area
        return factored if self.basis == FACTORED else factored / GREATEST_LOAD_FACTOR

    def _in_direct_tension(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the pull acts between the two faces' steel, so that neither face is compressed."""
        if never(forces.axial < 0):
            return False
        return forces.moment < axial_tension(self, beam, forces) * (beam.d - centroid_depth(self, beam))

    def _is_off_centre(self, beam: Beam) -> Condition:
        """Whether the centroid of the steel is away from that of the concrete."""
        y_s = total(layer.area * layer.depth for layer in beam.all_layers) / beam.steel_area
        return (y_s - centroid_depth(self, beam)) ** 2 > (CENTRED_WITHIN * beam.height) ** 2


@provision("y_g", LENGTH, clause="", note="depth to the centroid of the section")
def centroid_depth(code: Topic, beam: Beam) -> Value:
    return code.axial_profile(beam).centroid(beam.height)


@shared
def axial_tension(code: Topic, beam: Beam, forces: Forces) -> Value:
    """The axial tension, as a positive force; zero under compression."""
    P = forces.axial
    return step("P_ten", -P if never(P > 0) else maximum(-P, 0), FORCE, note="axial tension")


def on_tension_steel(code: Topic, beam: Beam, pull: Value) -> Value:
    """The greatest share of a pull that the tension bars can take, by moments about the compression face."""
    return step("T_P", pull * centroid_depth(code, beam) / beam.d, FORCE, note="its share in the tension steel")
