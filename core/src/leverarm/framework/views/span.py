"""A beam's span, as checks see it."""

from collections.abc import Sequence

import numpy as np

from leverarm.errors import NotChecked
from leverarm.framework.views.bare_beam import BareBeam
from leverarm.framework.views.view import View, column, lazy
from leverarm.mechanics.spans import LoadedSpan
from leverarm.model.loads import COMBINED
from leverarm.units.dimensions import FORCE, LENGTH, LINE_LOAD
from leverarm.working.functions import minimum, step, total
from leverarm.working.traced import Value, given, raw

PARTIAL_LOADS = "needs all the loads, unfactored, on the span; the forces given show that there are more"


class SpanLoads(View):
    """A span's loads, as inputs to the working."""

    length = column("span_length", "L", LENGTH, "span")

    def __init__(self, beam: BareBeam) -> None:
        super().__init__(beam.scope.rows.member, beam.scope)
        self._beam, self._rows = beam, beam.scope.rows

    def loaded(self, factors: Sequence[Value | None], tag: str, clause: str = "") -> LoadedSpan:
        """The span with each load times its factor, or left off."""
        uniform: list[Value] = []
        points: list[tuple[Value, Value]] = []
        for factor, (size, at) in zip(factors, self.each, strict=True):
            if factor is not None:
                factored = size if isinstance(factor, int | float) and factor == 1 else factor * size
                if at is None:
                    uniform.append(factored)
                else:
                    points.append((step(f"P_{tag},{len(points) + 1}", factored, FORCE, clause=clause), at))
        w = step(f"w_{tag}", total(uniform), LINE_LOAD, clause=clause)
        return LoadedSpan(self.length, self._rows.support == "cantilever", w, points)

    @lazy
    def each(self) -> list[tuple[Value, Value | None]]:
        """The size of each load, and its position if it is a point load."""
        loads: list[tuple[Value, Value | None]] = []
        for n, load in enumerate(self._rows.loads, 1):
            if load.size is None:
                loads.append((step("w_self", self._beam.unit_weight * self._beam.area, LINE_LOAD), None))
            elif load.at is None:
                loads.append((given(f"w_{n}", load.size, LINE_LOAD, f"{load.kind} load", self._varies), None))
            else:
                at = given(f"a_{n}", load.at, LENGTH, f"position of P_{n}", self._varies)
                loads.append((given(f"P_{n}", load.size, FORCE, f"{load.kind} load", self._varies), at))
        return loads


def span_loads(beam: BareBeam) -> SpanLoads:
    """The same for all who ask, so that each load is in the working once."""
    if SpanLoads not in beam.scope.memo:
        beam.scope.memo[SpanLoads] = SpanLoads(beam)
    loads: SpanLoads = beam.scope.memo[SpanLoads]
    return loads


class BeamSpan:
    """The length, the supports and the unfactored loads of a beam."""

    def __init__(self, beam: BareBeam, support: str) -> None:
        self._rows, self._loads = beam.scope.rows, span_loads(beam)
        self.support = support  # "simple", "cantilever", "one_end_continuous" or "continuous"
        self.kinds = frozenset(load.kind for load in self._rows.loads)

    @property
    def length(self) -> Value:
        """Between the centres of the supports, or to a cantilever's tip."""
        return self._loads.length

    @property
    def has_moment_in_own_sense(self) -> bool:
        """Whether any of the member's cases is sagging (for a cantilever, hogging), as deflection needs."""
        return (self.support == "cantilever") in self._rows.senses

    @lazy
    def point_load_distance(self) -> Value:
        """From a support to the nearest point load that is not on it; the span if there is none."""
        distances = [self.length]
        for load, (_, at) in zip(self._rows.loads, self._loads.each, strict=True):
            if at is not None and load.at and load.at < raw(self.length) * (1 - 1e-9):
                distances += [at] if self.support == "cantilever" else [at, self.length - at]
        return minimum(*distances)

    def moment(self, **factors: Value) -> Value:
        """The greatest moment, as a magnitude, under the loads times their factors: `moment(dead=1, live=0.3)`."""
        return self._under(factors).greatest_moment()

    def deflection(self, stiffness: Value, **factors: Value) -> Value:
        """The greatest deflection under those loads, for a uniform stiffness EI."""
        return self._under(factors).deflection(stiffness)

    def _under(self, factors: dict[str, Value]) -> LoadedSpan:
        if not self.kinds or self.kinds & set(COMBINED):
            raise NotChecked("needs all the loads, unfactored, on a simple span or a cantilever")
        if self._rows.span_loads_are_partial:
            raise NotChecked(PARTIAL_LOADS)
        present = ((kind, raw(factor)) for kind, factor in factors.items() if kind in self.kinds)
        tag = (
            "+".join(kind if np.all(factor == 1) else f"{np.max(factor):.3g}{kind}" for kind, factor in present)
            or "none"
        )
        return self._loads.loaded([factors.get(load.kind) for load in self._rows.loads], tag)
