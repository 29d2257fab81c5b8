"""Running a code through every law."""

import warnings
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

import hypothesis
from hypothesis import HealthCheck, Phase, strategies as st

from leverarm.checking.examination import check
from leverarm.files.trees import model_tree
from leverarm.framework.checks import api_of
from leverarm.framework.code import DesignCode, unused_members
from leverarm.model.member import Member
from leverarm.plugins.options import resolved
from leverarm.testing import laws
from leverarm.testing.safety_laws import safety_laws
from leverarm.testing.strategies import members

T = TypeVar("T")


def assert_conforms(
    code: DesignCode | type[DesignCode] | str, *, examples: int = 25, seed: int = 0, skip: Sequence[str] = ()
) -> None:
    """Raise an AssertionError that names every law that the code breaks, each with a beam that shows it.

    `skip` leaves out the laws whose names hold its words: ["mirrored"] for a rule that is only for the bottom bars.
    """
    instance = resolved(code() if isinstance(code, type) else code, {})
    broken, rated = [], list[str]()

    def can_be_rated(code: DesignCode, member: Member) -> None:
        rated.extend(
            c.id for c in check(member, code).checks if c.status in ("pass", "fail") and code.checks[c.id].covers
        )

    each: list[tuple[Callable[..., None], dict[str, Any]]] = [*laws.laws(), (can_be_rated, {})]
    for law, keywords in each:
        if any(word in law.__name__.replace("_", " ") for word in skip):
            continue
        strategy: Any = members(**keywords)
        if law is laws.a_batch_equals_its_traced_rows:
            strategy = st.lists(strategy, min_size=12, max_size=12)
        count = max(examples // 5, 2) if law is laws.a_batch_equals_its_traced_rows else examples
        if fault := _first_fault(partial(law, instance), strategy, count, seed):
            broken.append(f"{law.__name__.replace('_', ' ')}: {fault}")
    for law, strategy, share in safety_laws():
        name = law.__name__.replace("_", " ")
        is_wanted = not any(word in name for word in skip)
        if is_wanted and (fault := _first_fault(partial(law, instance), strategy, int(examples * share) + 1, seed)):
            if api_of(type(instance)) > 1:
                broken.append(f"{name}: {fault}")
            else:
                warnings.warn(f"{instance.id} would not conform under LEVERARM_API = 2: {name}: {fault}", stacklevel=2)
    broken += unused_members(instance)
    if not rated:
        broken.append('no check of strength was ever made; give one `covers="moment"`')
    laws.require(not broken, "\n- ".join([f"{instance.id} does not conform:", *broken]))


def _first_fault(law: Callable[[T], None], strategy: st.SearchStrategy[T], examples: int, seed: int) -> str:
    """How a law is first broken, with the member that shows it; empty if it holds."""
    faults = []

    @hypothesis.seed(seed)
    @hypothesis.settings(
        max_examples=examples,
        phases=[Phase.generate],
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    @hypothesis.given(strategy)
    def trial(subject: T) -> None:
        try:
            law(subject)
        except AssertionError as error:
            faults.append(
                f"{error}" + (f"\n  on Member(**{model_tree(subject)})" if isinstance(subject, Member) else "")
            )

    trial()
    return faults[0] if faults else ""
