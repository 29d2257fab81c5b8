"""The sets of load factors that a code's combinations give for some loads."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from leverarm.framework.combinations import Combination

ONE_AT_A_TIME = ("wind", "earthquake")  # several forces of such a kind are its directions, never its parts
REVERSIBLE = ("earthquake",)


class Action(NamedTuple):
    """An unfactored load."""

    kind: str
    effects: Mapping[str, float]  # on each force: only their signs matter
    on_span: bool = False


def factor_sets(combinations: Iterable[Combination], actions: Sequence[Action]) -> dict[tuple[float, ...], str]:
    """Each set that could govern, with a factor for every action, and its clause."""
    kinds = list(dict.fromkeys(action.kind for action in actions))
    found: dict[tuple[float, ...], str] = {}
    for combination in combinations:
        patterns = [_patterns(kind, *combination.factors.get(kind, (0.0, 0.0)), actions) for kind in kinds]
        for parts in product(*patterns):
            factors = tuple(map(sum, zip(*parts, strict=True)))
            if any(factors):
                found.setdefault(factors, combination.clause)
    if all(_more_is_worse(force, [action.effects.get(force, 0.0) for action in actions]) for force in _forces(actions)):
        # Every load pushes the same way, so a set that another exceeds throughout cannot govern.
        return {factors: clause for factors, clause in found.items() if not any(_exceeds(x, factors) for x in found)}
    return found


def _forces(actions: Sequence[Action]) -> list[str]:
    return list(dict.fromkeys(force for action in actions for force in action.effects))


def _more_is_worse(force: str, effects: Sequence[float]) -> bool:
    """An axial force, or one that a kind of member names, may help in one check and harm in another."""
    return (min(effects) >= 0 or max(effects) <= 0) if force in ("moment", "shear", "torsion") else not any(effects)


def _exceeds(first: tuple[float, ...], second: tuple[float, ...]) -> bool:
    return first != second and all(a >= b >= 0 for a, b in zip(first, second, strict=True))


def _patterns(kind: str, high: float, low: float, actions: Sequence[Action]) -> list[tuple[float, ...]]:
    """For the actions of one kind: all, none, and just those that push each way."""
    own = [index for index, action in enumerate(actions) if action.kind == kind]
    if kind in ONE_AT_A_TIME:
        on_span = [index for index in own if actions[index].on_span]
        groups = [on_span, *([index, *on_span] for index in own if index not in on_span)]
    else:
        groups = [own]
    subsets = [[], *groups]
    for group, effect, sign in product(groups, _forces(actions), (1, -1)):
        subsets.append([index for index in group if sign * actions[index].effects.get(effect, 0.0) > 0])
    patterns = (
        tuple(sign * high if index in subset else low if index in own else 0.0 for index in range(len(actions)))
        for subset in reversed(subsets)
        for sign in ((1, -1) if kind in REVERSIBLE else (1,))
    )
    return list(dict.fromkeys(patterns))
