"""What must hold for every design code. Each law raises an AssertionError that says how it was broken."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import attrs
import numpy as np

from leverarm.checking.examination import Examination, check
from leverarm.designing.designer import design
from leverarm.files.trees import model_tree
from leverarm.framework.code import DesignCode
from leverarm.framework.evaluation import checks_for, evaluate
from leverarm.framework.rating import PASS
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.forces import forces_from
from leverarm.framework.views.rows import Columns
from leverarm.model import fields
from leverarm.model.loads import COMPONENTS, ForceCase
from leverarm.model.member import Member
from leverarm.model.reinforcement import Layer
from leverarm.results import Result
from leverarm.testing.calculator import calculate
from leverarm.units.dimensions import Quantity
from leverarm.working.traced import raw

_US = {"mm": "in", "m": "ft", "MPa": "ksi", "kN": "kip", "kN*m": "kip*ft", "kN/m": "klf"}
_BALANCES = (("C_c", "T"), ("S_c", "S_s"))
_HUGE = {"moment": "1e6 kN*m", "shear": "1e6 kN", "axial": "1e7 kN", "torsion": "1e6 kN*m"}


def require(holds: object, message: str) -> None:
    """An `assert` that Python's -O cannot remove."""
    if not holds:
        raise AssertionError(message)


def every_check_cites_a_clause_and_can_be_explained(code: DesignCode, member: Member) -> None:
    result = design(member, code, explain=True)
    for outcome in result.checks + check(member, code, explain=True).checks:
        require(outcome.clause.strip() and code.checks[outcome.id].clause.strip(), f"{outcome.id} cites no clause")
        require(outcome.status != "error", f"{outcome.id} ended in an error: {outcome.reason}")
        require(outcome.working or outcome.status not in ("pass", "fail"), f"{outcome.id} has no working")
    for working in [c.working for c in result.checks] + [need.working for need in (result.required or {}).values()]:
        for step in working:
            if step.substitution and step.value is not None:
                found = calculate(step.substitution)
                close = math.isclose(found, step.value, rel_tol=5e-4, abs_tol=1e-6)
                require(close, f"{step.symbol} = {step.substitution} gives {found}, not {step.value}")


def the_section_is_in_equilibrium(code: DesignCode, member: Member) -> None:
    for outcome in check(member, code, explain=True).checks:
        latest: dict[str, float] = {}
        for step in outcome.working if outcome.id == "flexure" else ():
            latest[step.symbol] = step.value or 0.0
            for one, other in ((code.symbols.get(a, a), code.symbols.get(b, b)) for a, b in _BALANCES):
                if step.symbol == other and one in latest and "balances" in step.note:
                    require(math.isclose(latest[one], latest[other], rel_tol=1e-6), f"{one} does not balance {other}")


def the_units_of_the_input_do_not_matter(code: DesignCode, member: Member) -> None:
    _require_same(
        check(member, code), check(fields.read(Member, _in_us_units(model_tree(member))), code), "in US units"
    )


def a_mirrored_rectangle_gives_the_same(code: DesignCode, member: Member) -> None:
    forces = [attrs.evolve(force, moment=f"{-(force.moment or 0.0)!r} N*mm") for force in member.forces]
    mirrored = attrs.evolve(member, top=member.bottom, bottom=member.top, forces=forces)
    _require_same(check(member, code), check(mirrored, code), "upside down")


def a_batch_equals_its_traced_rows(code: DesignCode, batch: Sequence[Member]) -> None:
    singles = [Examination(member, code) for member in batch]
    groups: dict[Any, list[Any]] = {}
    for single in singles:
        rows = single.rows
        for case in single.cases:
            key = rows.shape, rows.support, len(rows.bottom), len(rows.top), case.forces.kind, case.hogging
            groups.setdefault(key, []).append((attrs.evolve(rows, loads=(), service_moments={}), case.forces))
    for (*_, kind, hogging), group in groups.items():
        each = [rows for rows, _ in group]
        rows = attrs.evolve(
            each[0],
            member=_stacked([x.member for x in each]),
            bottom=[_stacked(layers) for layers in zip(*(x.bottom for x in each), strict=True)],
            top=[_stacked(layers) for layers in zip(*(x.top for x in each), strict=True)],
            stirrups=_stacked([x.stirrups for x in each]),
        )
        columns = [{name: float(raw(getattr(forces, name))) for name in COMPONENTS} for _, forces in group]
        beam, forces = Beam(code, rows, hogging), forces_from(kind, rows.role, dict(_stacked(columns)))
        for entry in checks_for(code, rows.role.name, kind):
            with np.errstate(all="ignore"):
                outcome = evaluate(entry, beam, forces, always=True)
                alone = [
                    evaluate(entry, Beam(code, x, hogging), forces_from(kind, x.role, row), always=True).rating
                    for x, row in zip(each, columns, strict=True)
                ]
            require(not outcome.error, f"{entry.id} ended in an error on a batch: {outcome.error}")
            for name, together, apart in zip(
                outcome.rating._fields, outcome.rating, zip(*alone, strict=True), strict=True
            ):
                same = np.allclose(together, apart, rtol=1e-8, atol=1e-12, equal_nan=True)
                require(same, f"{entry.id}: {name} is {together} in a batch, but {apart} one by one")


def nothing_passes_on_nan_or_without_steel(code: DesignCode, member: Member) -> None:
    bare = check(attrs.evolve(member, bottom=(), top=()), code)
    require(bare.status != "pass", "a beam with no bars passes")
    hair = [
        Layer(area="0.001 mm^2", depth=f"{share * member.section.dimensions()['height']} mm") for share in (0.9, 0.1)
    ]
    for outcome in check(attrs.evolve(member, bottom=hair[:1], top=hair[1:]), code).checks:
        require(outcome.id != "flexure" or outcome.status != "pass", "flexure passes with next to no steel")
    single = Examination(member, code)
    for case in single.cases:
        spoilt = {name: math.nan for name in single.rows.member if name.endswith("strength")}
        beam = Beam(
            code, attrs.evolve(single.rows, member={**single.rows.member, **spoilt, "f_y": math.nan}), case.hogging
        )
        for entry in checks_for(code, member.role, case.forces.kind):
            with np.errstate(all="ignore"):
                passes = entry.covers and evaluate(entry, beam, case.forces).rating.status == PASS
            require(not passes, f"{entry.id} passes when the strengths are NaN")


def no_force_is_ignored(code: DesignCode, member: Member) -> None:
    designed = design(member, code).arrangement
    sound = designed.applied_to(member) if designed else member
    for component, size in _HUGE.items():
        for sign in "+-":
            force = fields.read(ForceCase, {"kind": code.basis, component: sign + size})
            result = check(attrs.evolve(sound, forces=[*sound.forces, force]), code)
            require(result.status != "pass", f"a beam passes under a {component} of {sign}{size}")


def what_is_designed_passes_its_check(code: DesignCode, member: Member) -> None:
    result = design(member, code)
    require(not any("error" in reason for reason in result.reasons), "; ".join(result.reasons))
    for arrangement in (result.arrangement, *result.alternatives) if result.arrangement else ():
        failing = [c.id for c in check(arrangement.applied_to(member), code).checks if c.status in ("fail", "error")]
        require(not failing, f"a designed beam fails {failing}")


def the_required_steel_carries_the_moment(code: DesignCode, member: Member) -> None:
    height = member.section.dimensions()["height"]
    depths = {"bottom": f"{height - 60} mm", "top": "60 mm"}
    opened = attrs.evolve(member, cover=None, bottom=[Layer(depth=depths["bottom"])], top=[Layer(depth=depths["top"])])
    required = design(opened, code).required or {}
    needs = {face: required[face].strength for face in depths if face in required}
    if not needs or None in needs.values():
        return
    faces: Any = {f: [Layer(area=x, depth=depths[f])] if x and x.value else [] for f, x in needs.items()}
    for outcome in check(attrs.evolve(opened, **faces), code).checks:
        used = outcome.utilisation or math.inf
        if outcome.id == "flexure" and outcome.status in ("pass", "fail"):
            require(used < 1.01, f"with the steel that sizing requires, flexure is at {used:.3f}")


def _require_same(first: Result, second: Result, how: str) -> None:
    for one, other in zip(first.checks, second.checks, strict=True):
        same = one.status == other.status and math.isclose(one.utilisation or 0, other.utilisation or 0, rel_tol=1e-7)
        require(same, f"{one.id} is {one.status} at {one.utilisation}, but {how} {other.status} at {other.utilisation}")


def _stacked(rows: Sequence[Columns]) -> Columns:
    return {key: np.array([row[key] for row in rows], float) for key in rows[0] if key != "bars"}


def _in_us_units(tree: object) -> object:
    if isinstance(tree, dict):
        return {key: _in_us_units(value) for key, value in tree.items()}
    if isinstance(tree, list):
        return [*map(_in_us_units, tree)]
    match = re.fullmatch(r"(\S+) (\S+)", tree) if isinstance(tree, str) else None
    if match and match[2] in _US:
        return f"{Quantity(float(match[1]), match[2]).to(_US[match[2]])!r} {_US[match[2]]}"
    return tree


def laws() -> Iterator[tuple[Callable[..., None], dict[str, Any]]]:
    """Each law, with the keywords of the `members` strategy that it is tried on."""
    yield every_check_cites_a_clause_and_can_be_explained, {}
    yield the_section_is_in_equilibrium, {}
    yield the_units_of_the_input_do_not_matter, {}
    yield a_mirrored_rectangle_gives_the_same, {"shapes": ("rectangle",), "spans": False}
    yield a_batch_equals_its_traced_rows, {}
    yield nothing_passes_on_nan_or_without_steel, {}
    yield no_force_is_ignored, {"reinforced": False}
    yield what_is_designed_passes_its_check, {"reinforced": False}
    yield the_required_steel_carries_the_moment, {"reinforced": False}
