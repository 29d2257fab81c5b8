"""All that a plugin imports. docs/plugins.md is its guide, and docs/framework.md its reference."""

from leverarm.arrays import Numbers
from leverarm.errors import InputError, NotChecked
from leverarm.framework.checks import check
from leverarm.framework.code import DesignCode
from leverarm.framework.combinations import Combination
from leverarm.framework.evaluation import utilisation
from leverarm.framework.extensions.inputs import member_input
from leverarm.framework.extensions.kinds import Drawing, MemberKind
from leverarm.framework.extensions.objectives import Objective, Steelwork
from leverarm.framework.extensions.outputs import Findings, OutputFormat, ReportStyle
from leverarm.framework.extensions.readers import ForceRows, Sheet
from leverarm.framework.hooks import hookimpl
from leverarm.framework.interaction import Interaction
from leverarm.framework.provisions import choice, factor, number, provision, shared, step, switch
from leverarm.framework.topics import uses
from leverarm.framework.verdicts import (
    Required,
    Verdict,
    all_of,
    at_least,
    at_most,
    attempt,
    not_applicable,
    not_checked,
)
from leverarm.framework.views.beam import Beam
from leverarm.framework.views.faces import Face, Gap
from leverarm.framework.views.forces import Forces
from leverarm.mechanics.couples import steel_for_moment
from leverarm.mechanics.curves import Multilinear, ParabolaRectangle
from leverarm.mechanics.elastic import Cracked, cracked
from leverarm.mechanics.laws import ConcreteLaw, ElasticPlastic, SteelLaw, StressBlock
from leverarm.mechanics.profiles import Profile
from leverarm.mechanics.roots import root
from leverarm.mechanics.rupture import Brittle
from leverarm.mechanics.ultimate import Ultimate, ultimate
from leverarm.model.loads import FACTORED, SERVICE
from leverarm.model.materials import NamedMaterial
from leverarm.model.sections import NamedSection
from leverarm.units.dimensions import (
    AREA,
    AREA_PER_LENGTH,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    RATIO,
    STRESS,
    UNIT_WEIGHT,
    VOLUME,
)
from leverarm.working.functions import (
    cbrt,
    ceil,
    constant,
    interpolate,
    log10,
    look_up,
    magnitude,
    maximum,
    minimum,
    negated,
    never,
    sqrt,
    total,
    where,
    without_working,
)
from leverarm.working.traced import Condition, Value

__all__ = [
    "AREA", "AREA_PER_LENGTH", "FACTORED", "FORCE", "INERTIA", "LENGTH", "LINE_LOAD", "MOMENT", "RATIO", "SERVICE",
    "STRESS", "UNIT_WEIGHT", "VOLUME", "Beam", "Brittle", "Combination", "ConcreteLaw", "Condition", "Cracked",
    "DesignCode", "Drawing", "ElasticPlastic", "Face", "Findings", "ForceRows", "Forces", "Gap",
    "InputError", "Interaction", "MemberKind", "Multilinear", "NamedMaterial", "NamedSection", "NotChecked",
    "Numbers", "Objective", "OutputFormat", "ParabolaRectangle", "Profile", "ReportStyle", "Required", "Sheet",
    "SteelLaw", "Steelwork", "StressBlock", "Ultimate", "Value", "Verdict", "all_of", "at_least", "at_most",
    "attempt", "cbrt", "ceil", "check", "choice", "constant", "cracked", "factor", "hookimpl", "interpolate", "log10",
    "look_up", "magnitude", "maximum", "member_input", "minimum", "negated", "never", "not_applicable", "not_checked",
    "number", "provision", "root", "shared", "sqrt", "steel_for_moment", "step", "switch", "total", "ultimate",
    "uses", "utilisation", "where", "without_working",
]  # fmt: skip
