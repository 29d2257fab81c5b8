"""Where each public name of `leverarm` lives."""

from leverarm.bulk.frames import check_table
from leverarm.checking.examination import check
from leverarm.comparing.comparison import compare
from leverarm.designing.designer import design
from leverarm.errors import InputError, LeverarmError
from leverarm.files.jobs import load
from leverarm.files.serialising import from_json, to_json
from leverarm.framework.code import DesignCode
from leverarm.model.job import Job
from leverarm.model.loads import ForceCase, Load, Span
from leverarm.model.materials import Concrete, Material, Steel
from leverarm.model.member import Member
from leverarm.model.reinforcement import Bar, Layer, Preferences, Stirrups
from leverarm.model.sections import Circle, Ell, Polygon, Rectangle, Section, Tee
from leverarm.plugins.registry import Registry
from leverarm.reports import notebook
from leverarm.results import CheckResult, Comparison, Result
from leverarm.units.dimensions import Quantity

notebook.attach()
