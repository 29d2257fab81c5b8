"""How every report words numbers, statuses and steel."""

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence

from leverarm.framework.anatomy import anatomy_of
from leverarm.framework.code import DesignCode
from leverarm.model.reinforcement import Layer, Stirrups
from leverarm.results import Arrangement, CheckResult, CriterionResult, Measure, Result, Summary
from leverarm.units.dimensions import Quantity
from leverarm.working.formulas import figure
from leverarm.working.steps import Step

DISCLAIMER = "The engineer who signs remains responsible for the design."
COLUMNS = ("Clause", "Demand", "Capacity", "Ratio", "Status")
SUMMARY_COLUMNS = ["Member", "Code", "Status", "Ratio", "Governs", "Case", "Station", "Steel", "Remark"]
SUMMARY_ALIGN = "<<<><<<<<"
_POWERS = str.maketrans("234", "²³⁴")


def named(code: DesignCode) -> str:
    """A code's title, with its edition and the plugins that amend it."""
    anatomy = anatomy_of(code)
    title = code.title if code.edition in code.title else f"{code.title} {code.edition}".strip()
    amenders = ", ".join(dict.fromkeys(anatomy.sources[name] for name in anatomy.amended))
    return f"{title}, as amended by {amenders}" if amenders else title


def plain(text: str) -> str:
    """With control characters spelt out, so that a name cannot move a terminal's cursor or reorder a line."""
    return text if text.isprintable() else "".join(map(_visible, text))


def _visible(character: str) -> str:
    hidden = unicodedata.category(character) in ("Cc", "Cf", "Cs", "Zl", "Zp") and character not in "\u200c\u200d"
    return character.encode("unicode_escape").decode() if hidden else character


def unit(text: str) -> str:
    """A unit as it is printed, such as kN·m."""
    return re.sub(r"\^(\d)", lambda match: match[1].translate(_POWERS), text).replace("*", "·").replace("lbf", "lb")


def measure(value: Measure | str, figures: int = 4) -> str:
    """A figure with its unit; blank for none."""
    if isinstance(value, Quantity):
        return f"{figure(value.value, figures)} {unit(value.unit)}"
    return "" if value is None else value if isinstance(value, str) else figure(value, figures)


def sides(check: CheckResult | CriterionResult) -> tuple[str, str]:
    """The demand and the capacity, with enough figures to tell them apart if the check fails."""
    for figures in range(4, 12):
        demand, capacity = measure(check.demand, figures), measure(check.capacity, figures)
        if demand != capacity or check.status != "fail":
            break
    return demand, capacity


def utilisation(value: float | None, status: str) -> str:
    """A failure never shows as 1.00."""
    if value is None:
        return "∞" if status == "fail" else ""
    return f"{max(value, 1.01) if status == 'fail' else value:.2f}" if value < 1000 else figure(value, 3)


def status(name: str) -> str:
    """A check's status in words. Those that need attention are in capitals."""
    return name.replace("_", " ") if name in ("pass", "not_applicable", "not_checked") else name.upper()


def verdict(result: Result) -> str:
    """What governs, and how many checks were not made."""
    parts = []
    if governing(result):
        parts.append(f"{result.governing} governs, at {ratio_of(result)}")
    if unchecked := sum(check.status == "not_checked" for check in result.checks):
        parts.append(f"{unchecked} not checked")
    return "; ".join(parts)


def case(check: CheckResult) -> str:
    """A check's governing case, with its station."""
    return " at ".join(filter(None, (check.case, check.station)))


def tally(statuses: Sequence[str]) -> str:
    """How many results have each status."""
    counts = Counter(statuses)
    return ", ".join(f"{counts[name]} {name}" for name in ("pass", "fail", "incomplete") if counts[name])


def not_read(results: Sequence[Result]) -> list[str]:
    """A line for each member or sheet that could not be read."""
    return list(dict.fromkeys(f"{result.member}: {result.reasons[0]}" for result in results))


def layers(face: Sequence[Layer]) -> str:
    """A face's layers, as they were given."""
    each = ((x.bars or as_given(x.area) or "open") + (f" at {as_given(x.depth)}" if x.depth else "") for x in face)
    return ", ".join(each)


def cross_ties(stirrups: Stirrups | None) -> str:
    """What to add to the stirrups' text; blank if there are none."""
    count = stirrups.minor_legs - 2 if stirrups else 0
    return f" + {count} cross-tie{'s' * (count > 1)}" if count else ""


def steel(arrangement: Arrangement) -> list[str]:
    """Bottom, top, ring, side, stirrups, weight and cost; blank where there is none."""
    links = arrangement.stirrups
    stirrups = (links.bars or f"{as_given(links.area)} @ {as_given(links.spacing)}") if links else ""
    stirrups += cross_ties(links)
    parts = (layers(arrangement.bottom), layers(arrangement.top), arrangement.ring, arrangement.side, stirrups)
    return [*(part or "" for part in parts), measure(arrangement.weight, 3), measure(arrangement.cost)]


def steel_in_brief(arrangement: Arrangement) -> str:
    """An arrangement in one line."""
    names = ("bottom ", "top ", "ring ", "each side ", "", "", "")
    return "; ".join(name + part for name, part in zip(names, steel(arrangement), strict=True) if part)


def design_tables(result: Result) -> Iterator[tuple[list[list[str]], str]]:
    """The steel required and the steel chosen, each as rows and their alignment."""
    needs = [
        [part, *(measure(x) or "too small" for x in (need.strength, need.minimum, need.area)), need.case or ""]
        for part, need in (result.required or {}).items()
        if need.area is None or need.area.value
    ]
    if needs:
        yield [["Required", "Strength", "Minimum", "Governs", "Case"], *needs], "<>>><"
    if result.arrangement:
        choices = [["chosen", *steel(result.arrangement)], *(["or", *steel(other)] for other in result.alternatives)]
        yield [["Steel", "Bottom", "Top", "Ring", "Each side", "Stirrups", "Weight", "Cost"], *choices], "<<<<<<>>"


def shortfall(result: Result) -> list[str]:
    """Why no design works, and what height would."""
    if not result.shortfall:
        return []
    height = result.shortfall.smallest_height
    mend = f"a height of {measure(height)} would do" if height else "no greater height was found that would do"
    return [result.shortfall.reason, mend]


def row(check: CheckResult) -> list[str]:
    """Under `COLUMNS`."""
    ratio = utilisation(check.utilisation, check.status)
    return [citation(check.clause, check.source), *sides(check), ratio, status(check.status)]


def cause(check: CheckResult) -> str:
    """The criterion or the case that governs a check."""
    return check.criterion or case(check) if check.demand is not None else ""


def why(check: CheckResult) -> str:
    """With its values, if they are all that it gives."""
    values = ", ".join(f"{name.replace('_', ' ')} {measure(value)}" for name, value in check.values.items())
    return f"{check.id}: {check.reason}".rstrip(": ") + (f" ({values})" if values and check.capacity is None else "")


def governing(result: Result) -> CheckResult | None:
    """The check that governs, if any does."""
    return next((check for check in result.checks if check.id == result.governing), None)


def ratio_of(result: Result) -> str:
    """The governing utilisation, as it is printed."""
    check = governing(result)
    return utilisation(check.utilisation, check.status) if check else ""


def used(check: CheckResult) -> float | None:
    """A check's utilisation, which is infinite where a demand meets no capacity."""
    return math.inf if check.status == "fail" and check.utilisation is None else check.utilisation


def summary_of(result: Result) -> Summary:
    """A result in one line."""
    check = governing(result)
    return Summary(
        result.member,
        result.code,
        result.status,
        used(check) if check else None,
        result.governing or "",
        (check and check.case) or "",
        (check and check.station) or "",
        steel_in_brief(result.arrangement) if result.arrangement else "",
        next(iter([*shortfall(result), *result.reasons]), ""),
        {each.id: value for each in result.checks if (value := used(each)) is not None},
    )


def severity(summary: Summary) -> tuple[int, float]:
    """Sorts the worst first."""
    return ("fail", "incomplete", "pass").index(summary.status), -(summary.utilisation or 0.0)


def summary_row(summary: Summary) -> list[str]:
    """Under `SUMMARY_COLUMNS`."""
    ratio = "" if summary.utilisation is None else utilisation(summary.utilisation, summary.status)
    return [summary.member, summary.code, summary.status.upper(), ratio, *summary[4:-1]]


def result_of(step: Step) -> list[str]:
    """A step's value in working units, and then in the result's if they differ."""
    own = "no finite value" if step.value is None else f"{figure(step.value)} {unit(step.unit)}".strip()
    shown = step.shown
    differs = isinstance(shown, Quantity) and step.value and not math.isclose(shown.value, step.value)
    return [own, measure(shown)] if differs else [own]


def citation(clause: str, source: str) -> str:
    """A clause, with the plugin that changed it."""
    return f"{clause} ({source})".strip() if source else clause


def as_given(value: float | None) -> str:
    """A quantity as the user wrote it."""
    return unit(getattr(value, "text", ""))
