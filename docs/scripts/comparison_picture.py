"""Makes docs/comparison.png, the README's picture: the first page of a comparison, without its title block."""

import json
from pathlib import Path

import numpy as np
import typst

import leverarm
from leverarm.reports import rendering
from leverarm.reports.calculations import Calculation
from leverarm.reports.document import Report

DOCS = Path(__file__).parents[1]
job = leverarm.load(DOCS / "examples/beam.toml")
[member] = job.members
codes = [leverarm.Registry().code(id) for id in ("aci318m-19", "bs8110-2005", "ec2-2004", "is456-lsm", "is456-wsm")]
comparison = leverarm.compare(member, codes)
sheets = [Calculation(member, code, result) for code, result in zip(codes, comparison.results, strict=True)]
tree = Report(title="", project=job.project, inputs={}, calculations=sheets, comparisons=[comparison]).tree()
with np.errstate(all="ignore"):
    blocks = list(tree["blocks"])
tree |= {"facts": [], "footer": "", "blocks": [*blocks[1:3], *blocks[5:8]]}  # the headline, the chart, the differences
tree |= {"is_whole": False, "is_first": True, "numbers": None, "logo": None}
template = rendering.template("report.typ").replace('paper: "a4"', "width: 180mm, height: auto")
template = template.replace("margin: (x: 16mm, y: 18mm)", "margin: 4mm")
picture = typst.compile(template.encode(), sys_inputs={"report": json.dumps(tree)}, format="png", ppi=120)
(DOCS / "comparison.png").write_bytes(picture)
