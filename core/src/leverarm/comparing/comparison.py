"""One member under several codes, side by side."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import attrs
import numpy as np

from leverarm.checking.examination import Examination, check, valid_units
from leverarm.checking.recording import Recorder
from leverarm.comparing.load_factor import standing
from leverarm.designing.designer import design
from leverarm.designing.sizing import Sizing
from leverarm.errors import InputError, unknown
from leverarm.framework.code import DesignCode
from leverarm.model.member import Member, units_of
from leverarm.plugins.options import refuse_two_meanings, resolved
from leverarm.plugins.registry import installed_registry
from leverarm.results import Comparison, Difference, Result, Standing
from leverarm.units.dimensions import Quantity, Units


def compare(
    member: Member,
    codes: Iterable[DesignCode | str] | None = None,
    *,
    units: Units | None = None,
    explain: bool = False,
    strict: bool = False,
) -> Comparison:
    """Check a member under each code (by default, all that are installed), or design it if its steel is open.

    Differences are taken from the first code. The results are in `units`; by default, those of the section.
    """
    if not isinstance(member, Member):
        raise InputError(f"expected a Member; found {type(member).__name__}")
    named = installed_registry().ids if codes is None else [codes] if isinstance(codes, str) else list(codes)
    each = _under_their_options([resolved(code, {}) for code in named], member.options)
    member, units = attrs.evolve(member, options={}), valid_units(units) or units_of(member.section)
    layers = (*member.bottom, *member.top)
    is_open = any(layer.is_open for layer in layers) or not (layers or member.ring or member.bars)
    results, standings = [], []
    with np.errstate(all="ignore"):
        for code in each:
            result = (design if is_open else check)(member, code, units=units, explain=explain, strict=strict)
            if not is_open:
                required = Sizing(Examination(member, code)).required(Recorder(code, units, explain))
                result = attrs.evolve(result, required=required)
            built = result.arrangement.applied_to(member) if result.arrangement else None if is_open else member
            reason = result.shortfall.reason if result.shortfall else next(iter(result.reasons), "")
            standings.append(
                standing(built, code) if built else Standing(code=code.id, basis=code.basis, reason=reason)
            )
            results.append(result)
    return Comparison(
        member=member.name,
        results=tuple(results),
        standings=tuple(standings),
        differences=() if is_open else tuple(_differences(results)),
        notes=tuple(_notes(results, standings, is_open)),
    )


def _under_their_options(codes: Sequence[DesignCode], options: Mapping[str, object]) -> list[DesignCode]:
    """Each code with those of the member's options that it has. One that none has is refused."""
    if not codes:
        raise InputError("there is no code to compare; name some, or install their plugins")
    names = {name: None for code in codes for name in code.options}
    for name, value in options.items():
        if not isinstance(value, Mapping) and name not in names:
            raise InputError(unknown("option", name, names)).within(f"options.{name}")
    refuse_two_meanings(codes, options)
    return [resolved(c, {name: x for name, x in options.items() if name in c.options or name == c.id}) for c in codes]


def _differences(results: Sequence[Result]) -> Iterator[Difference]:
    """Utilisation = (demand / nominal moment) × (nominal moment / capacity), so the ratio of two splits in three."""
    known = []
    for result in results:
        for flexure in (c for c in result.checks if c.id == "flexure" and c.utilisation):
            figures = flexure.demand, flexure.capacity, flexure.values.get("nominal_moment")
            demand, capacity, nominal = (x.value if isinstance(x, Quantity) else 0.0 for x in figures)
            known += [(result.code, demand, capacity, nominal)] * bool(demand and capacity)
    for code, demand, capacity, nominal in known[1:]:
        reference, demand_0, capacity_0, nominal_0 = known[0]
        safety = (nominal / capacity) / (nominal_0 / capacity_0) if nominal and nominal_0 else None
        yield Difference(
            code=code,
            reference=reference,
            ratio=(demand / capacity) / (demand_0 / capacity_0),
            load_factors=demand / demand_0,
            safety_factors=safety,
            section_model=nominal_0 / nominal if safety else capacity_0 / capacity,
        )


def _notes(results: Sequence[Result], standings: Sequence[Standing], is_open: bool) -> Iterator[str]:
    if any(each.load_factor is not None for each in standings):
        yield (
            "The load factor is how far all the unfactored loads, self-weight included, can grow before a check of "
            "strength fails. Each code applies its own combinations, so it alone is on one footing for all."
        )
    if len({each.basis for each in standings}) > 1:
        yield "A capacity under factored forces is a design strength; one under service forces is at working stresses."
    if is_open:
        yield "Each code has chosen its own steel, so the checks are of different beams: compare the steel."
    yield from dict.fromkeys(a for result in results for a in result.assumptions if "strength is converted" in a)
