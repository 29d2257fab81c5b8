"""What `design` may choose from: for each face, for the stirrups and for the side faces."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple, TypeAlias

import numpy as np

from leverarm.arrays import Floats, Indices
from leverarm.checking.placing import bar_columns, side_columns
from leverarm.checking.positions import ring_layers
from leverarm.framework.views.rows import Columns
from leverarm.model.bar_notation import Group
from leverarm.model.bar_sizes import BarSize
from leverarm.model.reinforcement import Layer, Stirrups
from leverarm.units.dimensions import AREA, LENGTH, Units

Index: TypeAlias = int | Indices  # of one candidate, or of several
Layout: TypeAlias = tuple[tuple[Group, ...], ...]  # the groups of bars in each layer
HOOK = 10  # bar sizes of extra length, at each end of a hoop or a tie
MOST_PER_LAYER = 40


def taken(columns: Columns, index: Index) -> Columns:
    """The columns of some candidates."""
    return {key: value[index] if isinstance(value, np.ndarray) else value for key, value in columns.items()}


class FaceChoices(NamedTuple):
    """The candidates for one face, in order of preference. Areas are in working units."""

    columns: Sequence[Columns]  # for each layer; an array holds a value for each candidate
    areas: Floats
    layers: Callable[[int], tuple[Layer, ...]]
    are_bars: bool = False  # from the catalogue, so they must be shown to fit
    rings: Sequence[str] = ()  # what each candidate is half of, in a circular column

    def take(self, index: Index) -> list[Columns]:
        """The layers of some candidates."""
        return [taken(columns, index) for columns in self.columns]


def given_face(columns: Sequence[Columns], layers: tuple[Layer, ...]) -> FaceChoices:
    """A face whose steel was given: one candidate."""
    return FaceChoices(columns, np.array([sum(layer["area"] for layer in columns)], float), lambda _: layers)


@lru_cache(maxsize=64)
def bar_face(bars: tuple[BarSize, ...], room: float, gap: float, layers: int, mixed: bool, units: Units) -> FaceChoices:
    """Every layout of two or more bars a layer that could fit in `room` with `gap` between them (both in mm)."""
    mm = LENGTH.scale(units)
    layouts = sorted(_layouts(bars, room, gap, layers, mixed), key=_preference)
    columns = _padded([[bar_columns(layer, mm) for layer in layout] for layout in layouts])
    areas = sum((layer["area"] for layer in columns), np.zeros(len(layouts)))
    return FaceChoices(columns, areas, lambda i: tuple(Layer(_written(layer)) for layer in layouts[i]), True)


@lru_cache(maxsize=16)
def ring_face(bars: tuple[BarSize, ...], across: float, units: Units) -> FaceChoices:
    """Half of each ring that could fit on a circle so many mm across."""
    most = {bar: min(int(math.pi * across / (2 * bar.diameter)), MOST_PER_LAYER) for bar in bars}
    groups = sorted(
        (Group(n, bar) for bar in bars for n in range(4, most[bar] + 1, 2)), key=lambda g: _preference(((g,),))
    )
    halves = [ring_layers(*group, LENGTH.scale(units)) for group in groups]
    columns = _padded(halves)
    areas = sum((layer["area"] for layer in columns), np.zeros(len(groups)))
    return FaceChoices(columns, areas, lambda _: (), True, [_written([group]) for group in groups])


def _padded(faces: Sequence[Sequence[dict[str, float]]]) -> list[Columns]:
    """The layers of many candidates as arrays; a candidate with fewer layers gets empty ones."""
    columns: list[Columns] = []
    for n in range(max(map(len, faces), default=0)):
        each = [face[n] if n < len(face) else face[-1] | {"area": 0, "count": 0, "breadth": 0} for face in faces]
        columns.append({key: np.array([row[key] for row in each], float) for key in faces[0][0]})
    return columns


def at_depth(choices: FaceChoices, depth: float, units: Units) -> FaceChoices:
    """Single layers of bars, at a depth that the user fixed."""
    columns = [{**layer, "depth": depth / LENGTH.scale(units)} for layer in choices.columns]
    return choices._replace(columns=columns, layers=lambda i: (Layer(choices.layers(i)[0].bars, depth=depth),))


def area_face(
    columns: Sequence[Columns], layers: tuple[Layer, ...], least: float, most: float, units: Units
) -> FaceChoices:
    """Areas from `least` to `most` in small steps, shared by the layers that are open."""
    shares = sum(layer.is_open for layer in layers)
    fixed = sum(c["area"] for c, layer in zip(columns, layers, strict=True) if not layer.is_open)
    start = (least - fixed if least > fixed else most / 400) / shares
    ladder = [start * factor for factor in (1, 1.001, 1.003, 1.01, *(1.02**n for n in range(1, 400)))]
    areas = [0.0] * (least <= fixed) + sorted({_rounded_up(x) for x in ladder if x * shares + fixed <= most})

    def written(index: int) -> tuple[Layer, ...]:
        area = f"{areas[index]:.10g} {AREA.working_unit(units)}"
        sized = (Layer(area=area, depth=x.depth) if x.is_open and areas[index] else x for x in layers)
        return tuple(layer for layer in sized if not layer.is_open)

    sizes = np.array(areas)
    each = [{**c, "area": sizes} if layer.is_open else c for c, layer in zip(columns, layers, strict=True)]
    return FaceChoices(each, sizes * shares + fixed, written)


def _rounded_up(value: float) -> float:
    """To four figures."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 3)
    return float(f"{math.ceil(value / unit - 1e-9) * unit:.4g}")


def _layouts(bars: tuple[BarSize, ...], room: float, gap: float, layers: int, mixed: bool) -> Iterator[Layout]:
    """Layers of one size, each as full as the first but for the last; if `mixed`, with some smaller bars too."""

    def fits(*groups: Group) -> bool:
        count, clear = sum(group.number for group in groups), max(gap, groups[0].bar.diameter)
        return sum(n * bar.diameter for n, bar in groups) + (count - 1) * clear <= room * (1 + 1e-9)

    for index, bar in enumerate(bars):
        smaller = bars[max(index - 2, 0) : index] if mixed else ()
        for count in range(2, MOST_PER_LAYER + 1):
            outer = (Group(count, bar),)
            for other in smaller if count > 2 else ():  # smaller bars between two in the corners
                if fits(Group(2, bar), Group(count - 2, other)):
                    yield ((Group(2, bar), Group(count - 2, other)),)
            if fits(*outer):
                yield (outer,)
                for full, other, last in product(range(1, layers), (bar, *smaller), range(2, count + 1)):
                    yield (*[outer] * full, (Group(last, other),))


def _preference(layout: Layout) -> tuple[float, int, int, int]:
    """Sorts the least steel first, then the fewest layers and bars."""
    groups = [group for layer in layout for group in layer]
    area = round(sum(n * bar.area for n, bar in groups), 6)
    return area, len(layout), sum(n for n, _ in groups), -layout[0][0].number


def _written(groups: Sequence[Group]) -> str:
    """As a job file would have them, such as "2Ø25+1Ø20"."""
    return "+".join(f"{n}{'-' * bar.name[0].isdigit()}{bar.name}" for n, bar in groups)


class StirrupChoices(NamedTuple):
    """Each size with each pattern of legs and spacing."""

    sizes: Columns
    patterns: Columns
    areas: Floats  # by size and pattern: of a straight bar that weighs as much
    stirrups: Callable[[int, int], Stirrups | None]
    tie_areas: Floats  # of one cross-tie, likewise

    def take(self, size: Index, pattern: Index) -> Columns:
        columns = {**taken(self.sizes, size), **taken(self.patterns, pattern)}
        return columns | {"area": columns["leg_area"] * columns["legs"]} if "leg_area" in columns else columns


def hoop_area(columns: Columns, width: float, height: float) -> Floats:
    """The area of a straight bar that weighs as much. `width` and `height` are outside the hoop."""
    size, legs = columns.get("diameter", 0.0), columns.get("legs", 2)
    length = 2 * (width - size) + legs * (height - size) + 2 * HOOK * size * (legs - 1)
    return np.asarray(columns["area"] / legs * length / columns["spacing"], float)


def tie_area(columns: Columns, width: float) -> Floats:
    """The same for one cross-tie."""
    size = columns.get("diameter", 0.0)
    length = width - size + 2 * HOOK * size
    return np.asarray(columns["area"] / columns.get("legs", 2) * length / columns["spacing"], float)


def given_stirrups(columns: Columns, stirrups: Stirrups | None, width: float, height: float) -> StirrupChoices:
    """Stirrups that were given, or none: one candidate."""
    hoop, tie = (hoop_area(columns, width, height), tie_area(columns, width)) if columns else (0.0, 0.0)
    return StirrupChoices(columns, {}, np.array([[hoop]]), lambda *_: stirrups, np.array([[tie]]))


def stirrup_choices(
    bars: Sequence[BarSize], legs: Sequence[int], spacings: Sequence[float], width: float, height: float, units: Units
) -> StirrupChoices:
    """Every size, with every count of legs at every spacing. All lengths are in working units."""
    mm, patterns = LENGTH.scale(units), list(product(legs, spacings))

    def written(size: int, pattern: int) -> Stirrups:
        count, spacing = patterns[pattern]
        unit = " in" if units == "us" else " mm" if bars[size].name[0] == "#" or spacing < 40 else ""
        return Stirrups(f"{f'{count}L-' * (count != 2)}{bars[size].name}@{spacing:.10g}{unit}")

    choices = StirrupChoices(
        {
            "diameter": np.array([round(bar.diameter / mm, 11) for bar in bars]),
            "leg_area": np.array([bar.area / mm**2 for bar in bars]),
        },
        dict(zip(("legs", "spacing"), np.array(patterns, float).T, strict=True)),
        np.empty(0),
        written,
        np.empty(0),
    )
    every = choices.take(np.arange(len(bars))[:, None], np.arange(len(patterns)))
    return choices._replace(areas=hoop_area(every, width, height), tie_areas=tie_area(every, width))


class SideChoices(NamedTuple):
    """The candidates for the bars of the side faces, the least steel first."""

    columns: Columns
    areas: Floats
    names: Sequence[str | None]
    ties: Floats | None = None  # the cross-ties that go with each, if any has some

    def with_ties(self, counts: Callable[[int], Iterable[int]]) -> "SideChoices":
        """Each candidate with each number of cross-ties that `counts` gives for its bars in a side face."""
        bars = np.broadcast_to(self.columns.get("count", 0), len(self.names))
        index, ties = np.array([(n, x) for n, each in enumerate(bars) for x in sorted(set(counts(int(each))))]).T
        names = [self.names[n] for n in index]
        return SideChoices(taken(self.columns, index), self.areas[index], names, ties * 1.0) if ties.any() else self


class Space(NamedTuple):
    """Every arrangement that one search may choose from."""

    bottom: FaceChoices
    top: FaceChoices
    stirrups: StirrupChoices
    side: SideChoices
    symmetric: bool = False  # the top is the same candidate as the bottom, and side bars are of their size


def given_side(columns: Columns, side: str | None) -> SideChoices:
    """Side bars that were given, or none: one candidate."""
    return SideChoices(columns, np.array([columns.get("area", 0.0)]), [side])


@lru_cache(maxsize=64)
def side_choices(bars: tuple[BarSize, ...], most: int, units: Units) -> SideChoices:
    """None, then from one to `most` bars in each side face."""
    groups = sorted((Group(n, bar) for n in range(1, most + 1) for bar in bars), key=lambda g: g.number * g.bar.area)
    each = [side_columns([group], LENGTH.scale(units)) for group in groups]
    columns = {key: np.array([0.0, *(row[key] for row in each)]) for key in ("count", "diameter", "area")}
    return SideChoices(columns, columns["area"], [None, *(_written([group]) for group in groups)])
