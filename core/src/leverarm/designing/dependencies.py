"""Find which bars a check reads, so that one failure rules out similar arrangements."""

import attrs

from leverarm.framework.views.rows import Rows


def watched(rows: Rows) -> tuple[Rows, set[str]]:
    """The rows without their empty layers, and a set that gains "bottom", "top", "side" or "pattern" when read."""
    read: set[str] = set()

    class Parts(frozenset[str]):  # a beam asks whether a part is withheld before it reads it
        def __contains__(self, part: object) -> bool:
            read.add(str(part))
            return False

    class Stirrups(dict[str, float]):
        def __getitem__(self, key: str) -> float:
            read.update(["pattern"] * (key != "diameter"))
            return super().__getitem__(key)

    bottom, top = ([layer for layer in face if layer["area"]] for face in (rows.bottom, rows.top))
    return attrs.evolve(rows, bottom=bottom, top=top, stirrups=Stirrups(rows.stirrups), withheld=Parts()), read
