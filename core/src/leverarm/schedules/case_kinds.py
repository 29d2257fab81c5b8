"""The kind of each of a schedule's rows: as the user gave it, or factored where nothing suggests otherwise."""

from collections.abc import Mapping, Sequence

import numpy as np

from leverarm.arrays import Flags, Floats
from leverarm.model import loads
from leverarm.schedules import case_names
from leverarm.tables import cells
from leverarm.tables.cells import Texts
from leverarm.tables.table import Table


def kinds_of(table: Table, forces: Mapping[str, Floats], said: Sequence[tuple[str, str]]) -> tuple[Texts, Flags]:
    """Each row's kind of load, and whether that is only assumed to be factored. A doubtful row is marked as bad."""
    written, cases = table.texts("kind"), table.texts("case")
    kinds = Texts(written.codes, [x or "" for x in table.parsed(written, "kind", loads.kind)])
    kinds = cells.replaced(kinds, cases, case_names.kinds_said(cases.values, said))
    unstated = kinds.where("")
    kinds = cells.merged(kinds.codes, [kind or loads.FACTORED for kind in kinds.values])
    if unstated.any():
        assumed = unstated & np.logical_or.reduce(
            [np.zeros(table.size, bool), *(~np.isnan(x) for x in forces.values())]
        )
        why = "is needed, as the case is named for a load or a service state; add that column, or use --case"
        table.flag(assumed & cases.spread([*map(case_names.may_be_unfactored, cases.values)]), "kind", why)
        if (unfactored := ~kinds.where(*loads.COMBINED, case_names.SKIP)).any():
            names = table.texts("name")
            beside = np.isin(names.codes, names.codes[unfactored]) & ~names.where("")
            table.flag(assumed & beside, "kind", "is empty, beside unfactored rows")
    return kinds, unstated
