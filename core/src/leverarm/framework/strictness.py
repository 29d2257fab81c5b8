"""What version 2 of the plugin API refuses. Under version 1 each is only a warning."""

import inspect
from contextlib import suppress
from pathlib import Path

from leverarm.errors import NotChecked, ProvisionError
from leverarm.framework.checks import Check
from leverarm.framework.verdicts import Criterion, MissingInput, NotRun, Verdict, names_an_input
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import Forces
from leverarm.units.dimensions import described
from leverarm.working.formulas import OPPOSITES
from leverarm.working.traced import Traced

_OF_ONE_DIMENSION = ("+", "-", "min", "max", "where", *OPPOSITES)  # their operands must be alike


def under_its_api(entry: Check, beam: Beam, forces: Forces, verdict: Verdict) -> tuple[Verdict, tuple[str, ...]]:
    """The verdict as the check's version of the API has it, and any warnings for the result."""
    warnings, numbers = [], _bare_numbers(verdict, beam) if entry.is_house_rule else []
    if numbers and entry.replaces:  # it may hold the verdict of the code's own check, which knows its units
        with suppress(NotChecked):
            allowed = _bare_numbers(entry.replaces(beam, forces), beam)
            numbers = [number for number in numbers if number not in allowed]
    for number in numbers:
        fault = _fault(f"The check {entry.id} ({_file_of(entry)})", number)
        if entry.api > 1:
            raise ProvisionError(fault)
        warnings.append(f"{fault}.")
    if entry.api == 1 and any(unsaid := [*map(_is_unexplained, verdict.criteria)]):
        warnings.append(
            f"The check {entry.id} ({_file_of(entry)}) was not made, and is taken to lack an optional input. "
            'Under LEVERARM_API = 2, a reason that does not start with "needs" stops a pass.'
        )
        criteria = (
            c._replace(barriers=((True, MissingInput(c.barriers[0][1])),)) if excused else c
            for c, excused in zip(verdict.criteria, unsaid, strict=True)
        )
        verdict = verdict._replace(criteria=tuple(criteria))
    return verdict, tuple(dict.fromkeys(warnings))


def refuse_bare_numbers(what: str, value: object, beam: Beam) -> None:
    """For a rule of an amendment or of a kind of member, which may serve codes with different units."""
    if isinstance(value, Traced) and (numbers := _bare_numbers(Verdict((Criterion(value, None),)), beam)):
        raise ProvisionError(_fault(what, numbers[0]))


def _fault(what: str, number: str) -> str:
    return f'{what} has {number} with no unit, which differs between codes; write it like beam.quantity("150 mm")'


def _is_unexplained(criterion: Criterion) -> bool:
    """Whether it is a plain `not_checked`, which no value of the member brought about, and names no input."""
    if len(criterion.barriers) != 1 or criterion.conditions or criterion.demand is not None:
        return False
    reason = criterion.barriers[0][1]
    return not (names_an_input(reason) or isinstance(reason, NotRun))


def _file_of(entry: Check) -> str:
    code = getattr(inspect.unwrap(entry.function), "__code__", None) if entry.function else None
    return Path(code.co_filename).name if code else entry.source


def _bare_numbers(verdict: Verdict, beam: Beam) -> list[str]:
    """Each plain number that stands for a quantity, leaving out what the code itself worked out."""
    seen = {id(value) for value in vars(beam.code).values()}
    seen |= {id(kept[0]) for kept in beam.scope.memo.values() if type(kept) is tuple}
    groups: list[tuple[tuple[object, ...], complex | None]] = [((c.demand, c.capacity), None) for c in verdict.criteria]
    pending = [x for c in verdict.criteria for x in (c.demand, c.capacity, *(x for x, _ in c.conditions + c.barriers))]
    while pending:
        value = pending.pop()
        if isinstance(value, Traced) and id(value) not in seen and value.op != "solved":
            seen.add(id(value))
            pending += value.operands
            if value.op in (*_OF_ONE_DIMENSION, "step"):
                groups.append((value.operands, value.exponents))
    found = []
    for operands, stated in groups:
        exponents = stated or next((x.exponents for x in operands if isinstance(x, Traced) and x.exponents), None)
        for operand in operands if exponents else ():
            number = _plain_number(operand)
            if number and exponents:
                found.append(f"{number:g} for {described(exponents)}")
    return found


def _plain_number(value: object) -> float | None:
    """The number, if it was made of nothing but plain numbers: 150, or `where(deep, 100, 150)`."""
    if isinstance(value, Traced):
        is_choice = value.exponents is None and value.op in ("where", "min", "max")
        return _plain_number(value.operands[0]) if is_choice else None
    return float(value) if isinstance(value, int | float) and abs(value) < float("inf") else None
