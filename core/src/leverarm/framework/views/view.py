"""What every view of a member is built on."""

from collections.abc import Hashable
from typing import TYPE_CHECKING, Any, NamedTuple

from leverarm.errors import NotChecked
from leverarm.framework.views.rows import Columns, Rows
from leverarm.units.dimensions import Dimension
from leverarm.working.traced import Value, given

if TYPE_CHECKING:
    from functools import cached_property as lazy
else:

    class lazy:
        """`cached_property`, without the lock that it has in Python 3.11."""

        def __init__(self, function):
            self.function, self.__doc__ = function, function.__doc__

        def __set_name__(self, owner, name):
            self.name = name

        def __get__(self, view, owner=None):
            if view is None:
                return self
            value = view.__dict__[self.name] = self.function(view)
            return value


class Scope(NamedTuple):
    """What a beam shares with its views and with the core. It is no part of the plugin API."""

    rows: Rows
    varies: bool  # False for a row-by-row check, which may use `if`
    assumptions: dict[str, None]  # in the order that they were made
    memo: dict[Hashable, Any]  # whatever is computed once for a beam


class View:
    """Reads columns as inputs to the working. Reading one that was not given ends the check as `not_checked`."""

    def __init__(self, columns: Columns, scope: Scope) -> None:
        self._columns, self._varies = columns, scope.varies

    def _needs(self, name: str) -> str:
        return f"needs {name}"

    def _read(self, name: str, symbol: str, dimension: Dimension, note: str = "") -> Value:
        if name not in self._columns:
            raise NotChecked(self._needs(name))
        return given(symbol, self._columns[name], dimension, note, self._varies)


def column(name: str, symbol: str, dimension: Dimension, note: str) -> "lazy[Value]":
    """An attribute of a view that is simply one of its columns."""

    def read(self: View) -> Value:
        return self._read(name, symbol, dimension, note)

    read.__doc__ = f"The {note}."
    return lazy(read)


__all__ = ["Scope", "View", "column", "lazy"]
