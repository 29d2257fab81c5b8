"""The calculation sheet of one member under one code."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from leverarm.checking.examination import Examination
from leverarm.files.trees import model_tree
from leverarm.framework.code import DesignCode
from leverarm.model.member import Member
from leverarm.reports import blocks, wording
from leverarm.reports.blocks import Block
from leverarm.reports.drawings.diagrams import interaction_drawing, span_drawing
from leverarm.reports.drawings.section import section_drawing
from leverarm.reports.drawings.stresses import stress_drawing
from leverarm.results import Result
from leverarm.units.dimensions import Units
from leverarm.working.steps import Step
from leverarm.working.traced import raw

MOST_FORCES = 40  # listed among the inputs


class Calculation(NamedTuple):
    member: Member  # as it was given
    code: DesignCode
    result: Result

    def examined(self) -> Examination | None:
        """The member as it was checked, with its solvers' states; None if design found no steel for it."""
        arrangement = self.result.arrangement
        member = arrangement.applied_to(self.member) if arrangement else self.member
        if self.result.shortfall or any(layer.is_open for layer in (*member.bottom, *member.top)):
            return None
        examination = Examination(member, self.code)
        examination.result()
        return examination


def summary(result: Result) -> Iterator[Block]:
    yield from blocks.bullets("Warnings", result.warnings)
    yield from blocks.bullets("Incomplete", result.reasons)
    yield from blocks.bullets("No design works", wording.shortfall(result))
    for rows, align in wording.design_tables(result):
        yield blocks.table(rows, align)
    if made := [check for check in result.checks if check.status != "not_applicable"]:
        rows = [[check.title, *wording.row(check), wording.cause(check)] for check in made]
        yield blocks.table([["Check", *wording.COLUMNS, "Governed by"], *rows], "<<>>><<")
    yield from blocks.bullets("Not checked", [wording.why(c) for c in made if c.reason and c.status != "error"])
    yield from blocks.bullets("Not applicable", [wording.why(c) for c in result.checks if c not in made])


def in_full(sheet: Calculation, examination: Examination | None, units: Units) -> Iterator[Block]:
    result = sheet.result
    yield from summary(result)
    yield blocks.heading(2, "Inputs")
    yield from inputs(sheet.member, sheet.code)
    yield from _drawings(sheet, examination, units)
    yield from blocks.bullets("Assumptions", result.assumptions)
    yield from workings(result)


def workings(result: Result) -> Iterator[Block]:
    for part, need in (result.required or {}).items():
        if need.working:
            yield blocks.heading(2, f"Steel required: {part}" + (f", under {need.case}" if need.case else ""))
            yield from blocks.working(need.working, (), set())
    seen: set[Step] = set()
    for check in result.checks:
        if check.working:
            case = f", under {wording.case(check)}" if check.case else ""
            title = f"{check.title} ({wording.citation(check.clause, check.source)}){case}"
            yield blocks.heading(2, title, status=wording.status(check.status))
            yield from blocks.working(check.working, check.criteria, seen)


def inputs(member: Member, code: DesignCode | None = None) -> Iterator[Block]:
    tree = model_tree(member)
    rows = [["", ""]] + ([["code", f"{code.id}: {wording.named(code)}"]] if code else [])
    rows += [["options", _spelt({name: code.options[name] for name in code._given})]] if code and code._given else []
    loads, forces = tree.get("span", {}).pop("loads", []), tree.pop("forces", [])
    rows += [[key.replace("_", " "), _spelt(value)] for key, value in tree.items() if key != "name"]
    rows += [[f"load {number}", _spelt(load)] for number, load in enumerate(loads, 1)]
    rows += [[f"forces {number}", _spelt(force)] for number, force in enumerate(forces[:MOST_FORCES], 1)]
    rows += [["", f"and {len(forces) - MOST_FORCES} more cases, all checked"]] * (len(forces) > MOST_FORCES)
    yield blocks.table(rows, "<<")


def _spelt(value: Any) -> str:
    if isinstance(value, dict):
        return ", ".join(
            f"{key.replace('_', ' ')} " * (key not in ("shape", "kind", "bars")) + _spelt(x) for key, x in value.items()
        )
    return (
        "; ".join(map(_spelt, value))
        if isinstance(value, list)
        else wording.unit(str(value).replace("True", "yes").replace("False", "no"))
    )


def _drawings(sheet: Calculation, examination: Examination | None, units: Units) -> Iterator[Block]:
    if examination is None:
        yield from blocks.figures((section_drawing(sheet.member.section, units), "Section"))
        return
    code, governing = sheet.code, examination.governing
    section = section_drawing(examination.member.section, units, examination.member, examination.beams[False])
    stresses, caption = None, ""
    for outcome, case in (governing[id] for id in ("axial_flexure", "flexure") if id in governing):
        if not stresses and outcome.verdict is not None:
            roots = [criterion.capacity for criterion in outcome.verdict.criteria]
            stresses = stress_drawing(roots, raw(case.forces.moment), case.hogging, code.units, units)
            caption = "At the ultimate state" if code.basis == "factored" else f"Under {case.name}"
    yield from blocks.figures((section, "Section, to scale"), (stresses, caption))
    if "flexure" in governing and (case := governing["flexure"][1]).span:
        yield from blocks.figures((span_drawing(case.span, code.units, units), f"The span's loads, under {case.name}"))
    yield from blocks.figures(
        (interaction_drawing([examination], units), "Design interaction diagram, with the load cases")
    )
