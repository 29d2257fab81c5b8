"""Where each public name of `leverarm` lives. A type checker sees only those that are imported with `as`."""

from leverarm.bulk.frames import check_table as check_table
from leverarm.checking.examination import check as check
from leverarm.comparing.comparison import compare as compare
from leverarm.designing.designer import design as design
from leverarm.errors import Fault as Fault, InputError as InputError, LeverarmError as LeverarmError
from leverarm.files.jobs import load as load
from leverarm.files.serialising import from_json as from_json, to_json as to_json
from leverarm.framework.code import DesignCode as DesignCode
from leverarm.model.job import Job as Job, Project as Project
from leverarm.model.loads import ForceCase as ForceCase, Load as Load, Span as Span
from leverarm.model.materials import Concrete as Concrete, Material as Material, Steel as Steel
from leverarm.model.member import Member as Member
from leverarm.model.reinforcement import Bar as Bar, Layer as Layer, Preferences as Preferences, Stirrups as Stirrups
from leverarm.model.sections import (
    Circle as Circle,
    Ell as Ell,
    Polygon as Polygon,
    Rectangle as Rectangle,
    Section as Section,
    Tee as Tee,
)
from leverarm.plugins.registry import Registry as Registry
from leverarm.reports import notebook
from leverarm.results import (
    Arrangement as Arrangement,
    CheckResult as CheckResult,
    Comparison as Comparison,
    CriterionResult as CriterionResult,
    Difference as Difference,
    Requirement as Requirement,
    Result as Result,
    Shortfall as Shortfall,
    Standing as Standing,
)
from leverarm.units.dimensions import Quantity as Quantity
from leverarm.working.steps import Step as Step

notebook.attach()
