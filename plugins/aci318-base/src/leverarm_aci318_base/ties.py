"""Ties and spirals round the bars of a column (25.7), and stirrups round a beam's compression bars (9.7.6.4)."""

from collections.abc import Iterator, Sequence

from leverarm.framework import (
    LENGTH,
    RATIO,
    Beam,
    Condition,
    Forces,
    Value,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    check,
    maximum,
    minimum,
    negated,
    never,
    not_applicable,
    shared,
    step,
    uses,
    where,
)

from .cage import side_count
from .columns import Columns, acts_as_column
from .flexure import Flexure, light_compression
from .held_bars import all_bars_held, face_held
from .parts import so_far
from .section import SectionStrength, net_tension_strain, section_at_failure, web_width
from .spirals import Spirals, has_spiral, spiral_rules
from .stirrups import is_unsheared
from .topic import Topic


class Ties(Topic):
    """The ties or spiral of a column, and the stirrups round a beam's compression bars."""

    __columns = uses(Columns)
    __flexure = uses(Flexure)
    __section = uses(SectionStrength)
    __spirals = uses(Spirals)

    @check("compression_restraint", "Restraint of the compression bars", clause="9.7.6.4")
    def compression_restraint(self, beam: Beam, forces: Forces) -> Verdict:
        column, reason = acts_as_column(self.__columns, beam, forces), "no compression steel is relied on"
        parts = [] if never(column) else [self.ties(beam, forces).when(column, reason)]
        if not never(negated(column)):
            needed = self._needs_compression_steel(beam, forces) & negated(column)
            if not never(needed):
                parts.append(self._stirrups_round_compression_bars(beam, forces).when(needed, reason))
        return all_of(parts) if parts else not_applicable(reason)

    @check("ties", "Ties or spiral", clause="25.7.2", roles=("column",))
    def ties(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("stirrups"):
            is_a_study = False if beam.has("bars") else is_unsheared(beam, forces)
            return _no_stirrups("10.7.6.1").unless(is_a_study, "needs bars and stirrups")
        if has_spiral(beam):
            rules = (at_most(x.lesser, x.greater, x.label, clause=x.clause) for x in spiral_rules(self.__spirals, beam))
            return all_of(rules, all_bars_held(self, beam))
        spacing, side = beam.stirrups.spacing, minimum(web_width(self, beam), beam.height)

        def gap() -> Verdict:
            clear = step("s_clear", spacing - beam.stirrups.diameter, LENGTH, note="between ties")
            closest = step("s_clear,min", 4 * beam.aggregate_size / 3, LENGTH)
            return at_least(clear, closest, "gap between the stirrups", clause="25.7.2.1")

        return all_of(
            attempt(gap),
            at_most(spacing, side, "spacing within the least side", clause="25.7.2.1").when(spacing > side),
            attempt(lambda: all_of(self._ties_for_all_bars(beam))),
            all_bars_held(self, beam),
        )

    def _needs_compression_steel(self, beam: Beam, forces: Forces) -> Condition:
        """Whether the beam would lose its strength or its ductility without its compression bars."""
        if not beam.compression.layers:
            return False
        needed: Condition = False
        for axial in [None] if never(forces.axial > 0) else [None, light_compression(self.__columns, beam, forces)]:
            if limits := self._without_compression_steel(beam, axial):
                brittle, weaker, stronger = limits
                # Above the strength with those bars the beam fails, restrained or not.
                needed = needed | brittle | ((forces.moment > weaker) & (forces.moment <= stronger))
        return needed

    @shared
    def _without_compression_steel(self, beam: Beam, axial: Value | None) -> tuple[Condition, Value, Value] | None:
        """Whether the beam is brittle without the bars, and φM_n without and with them; None if not compressed."""
        state = (
            self.__section.at_nominal_strength(beam)
            if axial is None
            else section_at_failure(self.__section, beam, axial)
        )
        compressed = beam.compression.outer.depth < state.neutral_axis
        if never(compressed):
            return None
        alone = section_at_failure(self.__section, beam, axial, doubly=False)
        brittle = net_tension_strain(self.__section, beam, alone.neutral_axis) < self.__section.least_tension_strain(
            beam
        )
        stronger = where(compressed, self.__flexure.design_moment(beam, state) * (1 + 1e-6), 0.0)
        return compressed & brittle, self.__flexure.design_moment(beam, alone), stronger

    def _stirrups_round_compression_bars(self, beam: Beam, forces: Forces) -> Verdict:
        if not beam.has("stirrups"):
            return _no_stirrups("9.7.6.4.1").unless(is_unsheared(beam, forces), "needs stirrups")
        face, clauses = beam.compression, ("9.7.6.4.2", "9.7.6.4.3")
        return all_of(
            attempt(lambda: all_of(self._size_and_spacing(beam, face.smallest_bar, face.largest_bar, clauses))),
            so_far(face_held(self, beam, face, "9.7.6.4.4")),
        )

    def _ties_for_all_bars(self, beam: Beam) -> Iterator[Verdict]:
        """Check the size and spacing of the ties against the largest and smallest bars of the section."""
        smallest = minimum(*(face.smallest_bar for face in beam.faces))
        largest = maximum(*(face.largest_bar for face in beam.faces))
        if beam.role == "column" and not never(present := side_count(beam) > 0):
            side = beam.side.diameter
            smallest, largest = where(present, minimum(smallest, side), smallest), maximum(largest, side)
        return self._size_and_spacing(beam, smallest, largest, ("25.7.2.2", "25.7.2.1"))

    def _size_and_spacing(
        self, beam: Beam, smallest: Value, largest: Value, clauses: Sequence[str]
    ) -> Iterator[Verdict]:
        """Check the ties round bars of these sizes. `clauses` has that for their size, then that for their spacing."""
        sizes, ties = self.constants.bar_sizes, beam.stirrups
        size = step("d_v,min", where(largest <= sizes[10], sizes[3], sizes[4]), LENGTH, clause=clauses[0])
        yield at_least(ties.diameter, size, "size of the stirrups", clause=clauses[0])
        widest = minimum(16 * smallest, 48 * ties.diameter, web_width(self, beam), beam.height)
        yield at_most(ties.spacing, step("s_max", widest, LENGTH), "spacing of the stirrups", clause=clauses[1])


def _no_stirrups(clause: str) -> Verdict:
    """The failure of a member that needs closed stirrups and has none."""
    legs = step("n_legs", 0, RATIO, note="there are no stirrups")
    return at_least(legs, step("n_legs,min", 2, RATIO), "closed stirrups", clause=clause)
