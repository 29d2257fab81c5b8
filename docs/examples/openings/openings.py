"""A house rule with an input of each member, and an option."""

from leverarm.framework import (
    LENGTH,
    Beam,
    DesignCode,
    Forces,
    Verdict,
    at_most,
    check,
    choice,
    hookimpl,
    member_input,
    not_applicable,
    number,
    step,
)

LEVERARM_API = 2


class Openings(DesignCode):
    opening = member_input(number("d_op", None, LENGTH, low=0, high=2000, help="Diameter of an opening in the web"))
    seismic_class = choice("low", "high", default="high", help="Openings must be smaller where it is high")

    @check("opening", "Web opening", clause="House 3", forces=None)
    def web_opening(self, beam: Beam, forces: Forces) -> Verdict:
        if not self.opening.is_given(beam):
            return not_applicable("there is no opening")
        share = 0.15 if self.seismic_class == "high" else 0.25
        largest = step("d_op,max", share * beam.height, LENGTH)
        return at_most(self.opening(beam), largest, f"seismic class {self.seismic_class}")


@hookimpl
def leverarm_amendments() -> list[type]:
    return [Openings]
