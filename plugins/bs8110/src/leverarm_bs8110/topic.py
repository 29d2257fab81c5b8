"""What every topic builds on: design strengths (2.4.4, 3.1.7), the effective section (3.4.1), and the code's range."""

from collections.abc import Iterator

from leverarm.framework import (
    FORCE,
    LENGTH,
    STRESS,
    Beam,
    Condition,
    DesignCode,
    ElasticPlastic,
    Forces,
    Profile,
    StressBlock,
    Value,
    Verdict,
    all_of,
    at_most,
    factor,
    minimum,
    negated,
    never,
    not_checked,
    provision,
    shared,
    step,
)

ANY_ROLE = ("beam", "column")
MILD_STEEL, HIGH_YIELD_STEEL = 250, 460  # the columns of Table 3.25
STRONGEST_BARS = 600  # up to this, a bar can stand in for the edition's high-yield grade
BLOCK_DEPTH, ULTIMATE_STRAIN = 0.9, 0.0035  # Figure 3.3
CUBE_TO_BENDING = 0.67  # Figure 3.3, before the partial factor

# 3.4.1.5: the distance between points of zero moment, as a share of the span.
ZERO_MOMENT_SHARE = {"simple": 1.0, "cantilever": 1.0, "one_end_continuous": 0.7, "continuous": 0.7}


class Topic(DesignCode):
    """The base of each topic of BS 8110: the materials and the effective section."""

    steel_factor: Value
    strongest_steel: Value
    # The formulas of 3.4.4.4 rest on 0.45, not 0.67/1.5 = 0.447; with it, a check agrees with them exactly.
    concrete_factor = factor("k_c", 0.45, clause="3.4.4.1", note="0.67/γ_m, with γ_m = 1.5")
    steel_modulus = factor("E_s", 200_000, STRESS, clause="Figure 2.2")

    def outside_range(self, beam: Beam) -> Iterator[tuple[Condition, str]]:
        """The strengths and the deep beams that the code does not cover, each with its reason."""
        yield from super().outside_range(beam)
        yield (beam.f_cu < 20) | (beam.f_cu > 60), "the cube strength is outside the range 20 to 60 MPa"
        yield beam.f_y < MILD_STEEL, f"the bars are weaker than mild steel, {MILD_STEEL} MPa (Table 3.1)"
        yield beam.f_y > STRONGEST_BARS, f"the bars are above {STRONGEST_BARS} MPa, far from any grade of Table 3.1"
        if beam.role == "beam" and beam.has("span"):
            depths = 1 if beam.span.support == "cantilever" else 2
            yield beam.span.length < depths * beam.height, "a beam this deep for its span is not covered (3.4.1.1)"
            if beam.profile().from_outline:
                too_wide = beam.outline_overhang > ZERO_MOMENT_SHARE[beam.span.support] * beam.span.length / 5
                yield (
                    too_wide,
                    "some of its outline may be too far from the web to count (3.4.1.5); give it as a tee or an ell",
                )

    @provision("f_yd", STRESS, clause="2.4.4.1", note="design strength of the bars")
    def bar_strength(self, beam: Beam) -> Value:
        return self.steel_factor * yield_strength(self, beam)

    @provision("f_yv,lim", STRESS, clause="3.4.5.1", note="yield strength that the links may count on")
    def link_yield_strength(self, beam: Beam) -> Value:
        limit = self.strongest_steel
        beam.assume(f"The links count for no more than {float(limit):g} MPa (3.4.5.1).", when=beam.f_yv > limit)
        return minimum(beam.f_yv, limit)

    @provision("f_yvd", STRESS, clause="2.4.4.1", note="design strength of the links")
    def link_strength(self, beam: Beam) -> Value:
        return self.steel_factor * self.link_yield_strength(beam)

    def _unfactored_laws(self, beam: Beam) -> tuple[StressBlock, ElasticPlastic]:
        """The stress block and the steel's stress-strain law, with no partial factors."""
        block = StressBlock(CUBE_TO_BENDING * beam.f_cu, BLOCK_DEPTH, ULTIMATE_STRAIN)
        return block, ElasticPlastic(self.steel_modulus, yield_strength(self, beam))

    @provision("b", LENGTH, clause="3.4.1.5", note="effective width of the flange")
    def effective_flange_width(self, beam: Beam) -> Value:
        if not beam.has("span"):
            beam.assume("With no span given, the whole of flange_width is taken as effective (3.4.1.5).")
            return beam.flange_width
        l_z = step("l_z", ZERO_MOMENT_SHARE[beam.span.support] * beam.span.length, LENGTH, clause="3.4.1.5")
        b = beam.web_width + l_z / (5 if beam.shape == "tee" else 10)
        beam.assume("The span lets only part of the flange's width count (3.4.1.5).", when=b < beam.flange_width)
        return minimum(b, beam.flange_width)

    def _safe_width(self, beam: Beam) -> Value:
        """The width of the compression face or, in a shape that the code has no rule for, the least width."""
        return compression_width(self, beam) if beam.has("web_width") else beam.least_width

    @shared
    def _acts_as_tie(self, beam: Beam, forces: Forces) -> Condition:
        """Whether tension acts within the section, and is more than about a tenth of what would crack it."""
        if never(forces.axial < 0):
            return False
        least = step("N_tie", 0.01 * beam.f_cu * beam.area, FORCE, note="less tension does not make a tie")
        return (-forces.axial > least) & (forces.moment < -forces.axial * beam.height / 2)


@shared
def yield_strength(code: Topic, beam: Beam) -> Value:
    """f_y, held to the edition's strongest grade."""
    limit = code.strongest_steel
    if never(beam.f_y > limit):
        return beam.f_y
    beam.assume(f"The bars count for no more than {float(limit):g} MPa, in every check (Table 3.1).")
    return step("f_y,lim", minimum(beam.f_y, limit), STRESS, clause="Table 3.1", note="as much as may count")


@shared
def design_laws(code: Topic, beam: Beam) -> tuple[StressBlock, ElasticPlastic]:
    """The design stress block and the steel's stress-strain law, for the solvers."""
    beam.assume("The concrete is below C25, the usual least grade for reinforced concrete.", when=beam.f_cu < 25)
    f_cd = step("f_cd", code.concrete_factor * beam.f_cu, STRESS, clause="3.4.4.1", note="stress in the block")
    steel = ElasticPlastic(code.steel_modulus, code.bar_strength(beam))
    return StressBlock(f_cd, BLOCK_DEPTH, ULTIMATE_STRAIN), steel


def compression_width(code: Topic, beam: Beam) -> Value:
    """The width of the compression face: the effective flange or the web."""
    return code.effective_flange_width(beam) if beam.flange_in_compression else beam.web_width


@shared
def effective_profile(code: Topic, beam: Beam) -> Profile:
    """The concrete that counts, with a beam's flange cut to its effective width."""
    reduced = beam.role == "beam" and beam.has("flange_width")
    profile = beam.profile(code.effective_flange_width(beam) if reduced else None)
    if profile.from_outline and beam.role == "beam" and beam.shape != "circle":
        beam.assume("The whole outline is taken as effective (3.4.1.5).")
    return profile


@shared
def acts_as_column(code: Topic, beam: Beam, forces: Forces) -> Condition:
    """Whether the rules for a column apply, as they do to a beam with more compression than 3.4.4.1 ignores."""
    if beam.role == "column" or never(forces.axial > 0):
        return beam.role == "column"
    heavy = forces.axial > step("N_beam", 0.1 * beam.f_cu * beam.area, FORCE, clause="3.4.4.1")
    beam.assume("Under compression above 0.1 f_cu A_c, the beam must meet the rules for a column too.", when=heavy)
    return heavy


def screening(demand: Value, limit: Value, otherwise: str) -> Verdict:
    """Pass a demand within its limit, and leave one beyond it incomplete for the reason `otherwise`."""
    beyond = demand > limit
    return all_of(at_most(demand, limit).when(negated(beyond)), not_checked(otherwise).when(beyond))
