"""Strict JSON for results, members, jobs and codes."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

import attrs

from leverarm.errors import InputError
from leverarm.files.jobs import job_from
from leverarm.files.trees import converter, job_tree, model_tree
from leverarm.framework.code import DesignCode, given_options
from leverarm.model.job import FORMAT, Job
from leverarm.model.member import Member
from leverarm.plugins.registry import Registry, installed_registry
from leverarm.results import Comparison, Result, overall


def to_json(value: Result | Comparison | Iterable[Result | Comparison] | Member | Job | DesignCode) -> str:
    """Results give the document that `--json` prints; a job gives a job file."""
    if isinstance(value, Member | Job):
        return dumps(job_tree(value) if isinstance(value, Job) else model_tree(value))
    if isinstance(value, DesignCode):
        return dumps({"id": value.id, "options": {name: value.options[name] for name in given_options(value)}})
    each = [value] if isinstance(value, Result | Comparison) else list(value)
    results = [result for x in each for result in (x.results if isinstance(x, Comparison) else [x])]
    return dumps(results_tree(results, [x for x in each if isinstance(x, Comparison)]))


def from_json(text: str | bytes, registry: Registry | None = None) -> Any:
    """What `to_json` was given; results and comparisons come back as a tuple. Plugins' names are the registry's."""
    import cattrs

    try:
        tree = json.loads(text)
        if "results" in tree:
            if tree["format"] != FORMAT:
                raise InputError(f"the results are in format {tree['format']}; a newer Leverarm may read them")
            results = converter().structure(tree["results"], tuple[Result, ...])
            comparisons = converter().structure(tree.get("comparisons", ()), tuple[Comparison, ...])
            whole = (attrs.evolve(c, results=tuple(r for r in results if r.member == c.member)) for c in comparisons)
            return tuple(whole) or results
        registry = registry or installed_registry()
        if "id" in tree:
            return registry.code(tree["id"], **tree["options"])
        return job_from(tree, registry) if "members" in tree else registry.member(**tree)
    except InputError:
        raise
    except cattrs.BaseValidationError as error:
        raise InputError(*cattrs.transform_error(error, "results")) from None
    except (ValueError, TypeError, LookupError, RecursionError) as error:
        raise InputError(f"not JSON that Leverarm wrote: {error}") from None


def results_tree(results: Sequence[Result], comparisons: Sequence[Comparison] = ()) -> dict[str, object]:
    """The document that `--json` prints."""
    trees = [converter().unstructure(result) for result in results]
    document: dict[str, object] = {
        "format": FORMAT,
        "status": overall({result.status for result in results}),
        "results": trees,
    }
    if comparisons:
        document["comparisons"] = [converter().unstructure(attrs.evolve(c, results=())) for c in comparisons]
    return document


def dumps(tree: object) -> str:
    """JSON that any parser takes: it has no NaN."""
    return json.dumps(tree, allow_nan=False, indent=2)
