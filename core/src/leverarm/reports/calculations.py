"""The calculation sheet of one member under one code."""

from collections.abc import Iterator
from typing import NamedTuple

from leverarm.checking.examination import Examination
from leverarm.checking.judging import Asked
from leverarm.files.trees import model_tree
from leverarm.framework.code import DesignCode, given_options
from leverarm.model.member import Member, has_open_layer
from leverarm.reports import blocks, wording
from leverarm.reports.blocks import Block
from leverarm.reports.drawings.diagrams import Examined, interaction_drawing, span_drawing
from leverarm.reports.drawings.member import member_figure
from leverarm.reports.drawings.section import section_drawing
from leverarm.reports.drawings.stresses import stress_drawing
from leverarm.results import Result
from leverarm.units.dimensions import Units
from leverarm.working.steps import Step
from leverarm.working.traced import raw

MOST_FORCES = 40  # listed among the inputs


class Calculation(NamedTuple):
    """One member's result under one code."""

    member: Member  # as it was given
    code: DesignCode
    result: Result

    def examined(self) -> Examined | None:
        """The member as it was checked, with its solvers' states; None if design found no steel for it."""
        arrangement = self.result.arrangement
        member = arrangement.applied_to(self.member) if arrangement else self.member
        if self.result.shortfall or has_open_layer(member):
            return None
        examination = Examination(member, self.code)
        return Examined(examination, examination.run(Asked(self.code.checks))[0])


def summary(result: Result) -> Iterator[Block]:
    """What is wrong, the steel, and a line for each check."""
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


def in_full(calculation: Calculation, examined: Examined | None, units: Units) -> Iterator[Block]:
    """The summary, the inputs, the drawings, the assumptions and the working."""
    result = calculation.result
    yield from summary(result)
    yield blocks.heading(2, "Inputs")
    yield from inputs(calculation.member, calculation.code)
    yield from _drawings(calculation, examined, units)
    yield from blocks.bullets("Assumptions", result.assumptions)
    yield from workings(result)


def workings(result: Result) -> Iterator[Block]:
    """Of the steel required, then of each check."""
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
    """A table of all that the member was given."""
    tree = model_tree(member)
    rows = [["", ""]] + ([["code", f"{code.id}: {wording.named(code)}"]] if code else [])
    rows += (
        [["options", _spelt({name: code.options[name] for name in given_options(code)})]]
        if code and given_options(code)
        else []
    )
    loads, forces = tree.get("span", {}).pop("loads", []), tree.pop("forces", [])
    rows += [[key.replace("_", " "), _spelt(value)] for key, value in tree.items() if key != "name"]
    rows += [[f"load {number}", _spelt(load)] for number, load in enumerate(loads, 1)]
    rows += [[f"forces {number}", _spelt(force)] for number, force in enumerate(forces[:MOST_FORCES], 1)]
    rows += [["", f"and {len(forces) - MOST_FORCES} more cases, all checked"]] * (len(forces) > MOST_FORCES)
    yield blocks.table(rows, "<<")


def _spelt(value: object) -> str:
    """A part of a job file's tree, in a line."""
    if isinstance(value, dict):
        return ", ".join(
            f"{key.replace('_', ' ')} " * (key not in ("shape", "kind", "bars")) + _spelt(x) for key, x in value.items()
        )
    return (
        "; ".join(map(_spelt, value))
        if isinstance(value, list)
        else wording.unit(str(value).replace("True", "yes").replace("False", "no"))
    )


def _drawings(calculation: Calculation, examined: Examined | None, units: Units) -> Iterator[Block]:
    if examined is None:
        yield from blocks.figures((section_drawing(calculation.member.section, units), "Section"))
        return
    code, (examination, governing) = calculation.code, examined
    stresses, caption = None, ""
    for outcome, case in (governing[id] for id in ("axial_flexure", "flexure") if id in governing):
        if not stresses and outcome.verdict is not None:
            roots = [criterion.capacity for criterion in outcome.verdict.criteria]
            stresses = stress_drawing(roots, raw(case.forces.moment), case.hogging, code.units, units)
            caption = "At the ultimate state" if code.basis == "factored" else f"Under {case.name}"
    yield from blocks.figures(member_figure(examination, units), (stresses, caption))
    if "flexure" in governing and (case := governing["flexure"][1]).span:
        yield from blocks.figures((span_drawing(case.span, code.units, units), f"The span's loads, under {case.name}"))
    yield from blocks.figures(
        (interaction_drawing([examined], units), "Design interaction diagram, with the load cases")
    )
