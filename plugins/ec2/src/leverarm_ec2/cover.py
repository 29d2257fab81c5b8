"""Cover for bond and durability (4.4.1)."""

from leverarm.framework import (
    LENGTH,
    Beam,
    Forces,
    NotChecked,
    Value,
    Verdict,
    all_of,
    at_least,
    attempt,
    check,
    choice,
    maximum,
    number,
    provision,
    step,
    uses,
    where,
)
from leverarm_ec2.detailing import bar_sizes
from leverarm_ec2.fire import Fire
from leverarm_ec2.members import BOTH
from leverarm_ec2.topic import Topic

STRUCTURAL_CLASSES = ("S1", "S2", "S3", "S4", "S5", "S6")
# Table 4.4N: c_min,dur in mm, for each structural class.
DURABILITY = {
    "X0": (10, 10, 10, 10, 15, 20),
    "XC1": (10, 10, 10, 15, 20, 25),
    **dict.fromkeys(("XC2", "XC3"), (10, 15, 20, 25, 30, 35)),
    "XC4": (15, 20, 25, 30, 35, 40),
    **dict.fromkeys(("XD1", "XS1"), (20, 25, 30, 35, 40, 45)),
    **dict.fromkeys(("XD2", "XS2"), (25, 30, 35, 40, 45, 50)),
    **dict.fromkeys(("XD3", "XS3"), (30, 35, 40, 45, 50, 55)),
}
LEAST_COVER = 10  # mm, 4.4.1.2(2)


class Cover(Topic):
    """The check of cover."""

    __fire = uses(Fire)

    exposure: str | None = choice(*sorted(DURABILITY), default=None, help="Exposure class (Table 4.1)")
    structural_class: str = choice(
        *STRUCTURAL_CLASSES, default="S4", help="S4 is for 50 years, before any change by Table 4.3N"
    )
    durability_cover: Value | None = number(
        "c_nom,dur", None, LENGTH, low=10, high=150, help="Nominal cover that durability needs, in place of Table 4.4N"
    )
    cover_deviation: Value = number("Δc_dev", "10 mm", LENGTH, low=0, high=25, help="Allowance for deviation (4.4.1.3)")

    @provision("c_min,dur", LENGTH, clause="Table 4.4N")
    def minimum_durability_cover(self, beam: Beam) -> Value:
        if self.exposure is None:
            raise NotChecked("needs the option exposure")
        return DURABILITY[self.exposure][STRUCTURAL_CLASSES.index(self.structural_class)]

    @provision("c_min,b", LENGTH, clause="Table 4.2")
    def minimum_bond_cover(self, beam: Beam, bar: Value) -> Value:
        return where(beam.aggregate_size > 32, bar + 5, bar)

    @check("cover", "Cover", clause="4.4.1", forces=None, roles=BOTH)
    def cover(self, beam: Beam, forces: Forces) -> Verdict:
        return all_of(attempt(lambda: self._nominal_cover(beam)), self.__fire.cover_for_fire(beam))

    def _nominal_cover(self, beam: Beam) -> Verdict:
        """Check the nominal cover for bond and for durability."""
        try:
            least, links = beam.least_cover, [beam.stirrups.diameter] if beam.has("stirrups") else []
        except NotChecked:  # links of no stated size: bond says so, and the cover as given can still fail
            least, links = beam.cover, []
        c = step("c_prov", least, LENGTH, note="to the outermost steel")

        def nominal(name: str, c_min: Value) -> Value:
            return step(f"c_nom,{name}", c_min + self.cover_deviation, LENGTH, clause="4.4.1.1")

        def durability() -> Verdict:
            given = self.durability_cover
            needed = nominal("dur", self.minimum_durability_cover(beam)) if given is None else given
            return at_least(c, needed, "durability", clause="4.4.1.2(5)")

        def bond() -> Verdict:
            link = beam.stirrups.diameter if beam.has("stirrups") else None
            c_main = c if link is None else step("c_main", c + link, LENGTH, note="to the main bars")
            needed = nominal("b", self.minimum_bond_cover(beam, bar_sizes(beam)[1]))
            return at_least(c_main, needed, "bond of the bars", clause="4.4.1.2(3)")

        c_min = maximum(LEAST_COVER, *(self.minimum_bond_cover(beam, link) for link in links))
        floor = at_least(c, nominal("min", c_min), "any exposure", clause="4.4.1.2(2)")
        return all_of(floor, attempt(bond), attempt(durability))
