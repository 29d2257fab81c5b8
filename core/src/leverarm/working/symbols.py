"""The symbol that each named value is printed with."""

from collections.abc import Iterable, Mapping

from leverarm.working.traced import Label, Traced

MARK = "†"


class Symbols:
    """Gives each label of one check's working its printed symbol.

    Where a plugin uses one of the core's symbols for a different value, the core's is marked with a dagger.
    """

    def __init__(self, renamed: Mapping[str, str], named: Iterable[Traced] = (), only_the_cores: bool = False) -> None:
        """`renamed` has a code's own symbols. In a house rule's working, they replace `only_the_cores`."""
        self._renamed, self._only_the_cores = renamed, only_the_cores
        values: dict[tuple[str, bool], set[str]] = {}
        for each in named:
            if each.label:
                values.setdefault((self._plain(each.label), each.label.from_plugin), set()).add(f"{each.value:.9g}")
        self._contested = {
            symbol for (symbol, _), found in values.items() if not found <= values.get((symbol, False), found)
        }

    def __call__(self, label: Label) -> str:
        symbol = self._plain(label)
        return symbol + MARK if symbol in self._contested and not label.from_plugin else symbol

    def _plain(self, label: Label) -> str:
        is_kept = self._only_the_cores and label.from_plugin
        return label.symbol if is_kept else self._renamed.get(label.symbol, label.symbol)
