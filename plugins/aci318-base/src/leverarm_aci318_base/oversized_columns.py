"""A column that is larger than its loads need may have the minimum steel of a smaller one: 10.3.1.2."""

from collections.abc import Iterator

from leverarm.framework import (
    AREA,
    FORCE,
    MOMENT,
    RATIO,
    Beam,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    maximum,
    minimum,
    negated,
    never,
    step,
    switch,
    uses,
)

from .axial import Axial, interaction, within_diagram
from .columns import Columns
from .parts import NO_FORCE, is_idle, relabelled, so_far
from .section import SectionStrength, material_laws
from .shear import Shear, design_shear
from .spirals import Spirals, has_spiral
from .topic import ALLOWANCE, Topic
from .torsion import Torsion, negligible_torsion

CLAUSE = "10.3.1.2"
LEAST_SHARE = 0.5  # of the gross area


class OversizedColumns(Topic):
    """A column's minimum steel, which may be that of a smaller column: narrower, with the same depth and bars."""

    __axial = uses(Axial)
    __columns = uses(Columns)
    __section = uses(SectionStrength)
    __shear = uses(Shear)
    __spirals = uses(Spirals)
    __torsion = uses(Torsion)

    reduced_effective_area: bool = switch(
        True, help="An oversized column may have down to 0.5 % of steel (10.3.1.2); not one that chapter 18 governs"
    )

    def column_steel_by_chapter_10(self, beam: Beam, forces: Forces) -> Verdict:
        """Check a column's minimum area of steel and number of bars (10.6.1.1, 10.7.3.1)."""

        def enough_bars() -> Verdict:
            fewest = self.__spirals.fewest_bars_in_spiral if has_spiral(beam) else self.__columns.fewest_bars_in_ties
            return at_least(beam.bar_count, fewest, "number of bars", clause="10.7.3.1").when(beam.bar_count < fewest)

        least = step("A_st,min", self.__columns.least_column_ratio * beam.area, AREA)
        return all_of(self._least_column_area(beam, forces, least), attempt(enough_bars))

    def _least_column_area(self, beam: Beam, forces: Forces, least: Value) -> Verdict:
        """Check the area of steel against `least`, or on a reduced effective area where 10.3.1.2 allows it."""
        whole, A_st = at_least(beam.steel_area, least, clause="10.6.1.1"), ALLOWANCE * beam.steel_area
        reduced = (A_st < least) & (A_st >= LEAST_SHARE * least)
        if not self.reduced_effective_area or "earthquake" in beam.load_kinds or never(reduced):
            return whole
        text = "With under 1 % of steel, the column is taken as oversized (10.3.1.2). Chapter 18 does not allow that"
        beam.assume(f"{text} (set reduced_effective_area = false).", reduced)
        share = minimum(maximum(beam.steel_area / least, LEAST_SHARE), 1)
        share = step("k_eff", share, RATIO, clause=CLAUSE, note="the share of A_g for which the steel is enough")
        floor = at_least(beam.steel_area, step("A_st,least", LEAST_SHARE * least, AREA), "oversized", clause=CLAUSE)
        loaded = negated(is_idle(forces))
        relief = all_of(floor, so_far(self._strength_when_reduced(beam, forces, share))).when(loaded, NO_FORCE)
        return all_of(whole.when(negated(reduced), NO_FORCE), relief.when(reduced))

    def _strength_when_reduced(self, beam: Beam, forces: Forces, share: Value) -> Iterator[Verdict]:
        """Check the strength of a column that has only this share of the gross area."""
        A_eff, A_st = step("A_eff", share * beam.area, AREA, clause=CLAUSE, note="effective area"), beam.steel_area
        concrete = step("k_conc", (A_eff - A_st) / (beam.area - A_st), RATIO, note="the share of the concrete")
        diagram, block = interaction(self.__axial, self.__section, beam), material_laws(self.__section, beam)[0]
        lost = (
            (1 - concrete)
            * self.__section.block_stress(beam)
            * (beam.area - A_st)
            / self.__axial.squash_load(beam, A_st)
        )
        most = step("φP_n,max,eff", (1 - lost) * self.__axial.greatest_compression(beam, A_st), FORCE)
        diagram = diagram._replace(concrete=block._replace(stress=concrete * block.stress), most_compression=most)
        label = "under 1 %: {} on the reduced area"
        yield relabelled(
            within_diagram(self.__section, self.__spirals, diagram, forces),
            label.format("axial force and bending"),
            CLAUSE,
        )
        if not never(forces.shear > 0):
            capacity = step("φV_n,eff", share * design_shear(self.__shear, beam, forces), FORCE)
            yield at_most(forces.shear, capacity, label.format("shear"), clause=CLAUSE)
        if not never(forces.torsion > 0):
            threshold = step(
                "φT_th,eff", share**2 * negligible_torsion(self.__torsion, beam, forces, self.__shear), MOMENT
            )
            yield at_most(forces.torsion, threshold, label.format("threshold torsion"), clause=CLAUSE)
