"""The commands and their flags. This module is light, so that `--help` is quick and no plugin can break it."""

from argparse import ArgumentParser, ArgumentTypeError
from pathlib import Path

COMMANDS = {
    "check": "Check members whose steel is given.",
    "design": "Choose the lightest steel that passes every check.",
    "compare": "Run each member under every installed code, or those named, side by side.",
    "codes": "List the design codes, or one code's checks, clauses and options.",
    "plugins": "List the plugins, their versions and what each contributes.",
    "new-plugin": "Start a plugin project, with a working code and its tests, in a new folder.",
    "schema": "Print the JSON Schema of the job file or of the results.",
}


def parser() -> ArgumentParser:
    """Of every command."""
    main = ArgumentParser(
        prog="leverarm",
        description="Check and size reinforced-concrete members.",
        epilog="Exit status: 0 all pass, 1 something fails or is incomplete, 2 bad input or usage.",
        allow_abbrev=False,
    )
    main.add_argument("--version", action="store_true", help="show the version")
    commands = main.add_subparsers(dest="command", metavar="COMMAND")
    each = {
        name: commands.add_parser(name, help=text, description=text, allow_abbrev=False)
        for name, text in COMMANDS.items()
    }
    for name in ("check", "design", "compare"):
        _add_member_flags(each[name])
    for name in ("check", "design", "compare", "codes", "plugins", "schema"):
        add = each[name].add_argument
        if name != "schema":
            add("--json", action="store_true", help="print JSON")
        if name in ("design", "compare"):
            add("--objective", metavar="NAME", help="what to make least: weight, or a plugin's")
        add(
            "--plugin", action="append", default=[], type=Path, metavar="FILE.py", help="load a plugin file; repeatable"
        )
        add("--disable-plugin", action="append", default=[], metavar="NAME", help="switch a plugin off; repeatable")
    each["codes"].add_argument("id", nargs="?", metavar="ID", help="the code to show in full")
    each["new-plugin"].add_argument("name", metavar="NAME", help='such as "acme"; it names the folder and the code')
    each["schema"].add_argument("document", choices=("job", "results"))
    return main


def _add_member_flags(command: ArgumentParser) -> None:
    add = command.add_argument
    add("file", type=Path, metavar="FILE", help="a job file (.toml, .json) or a schedule (.csv, .xlsx)")
    add("--code", action="append", default=[], metavar="ID", help="use this code, not the file's; repeatable")
    add(
        "--option", action="append", default=[], type=_pair, metavar="KEY=VALUE", help="set a code's option; repeatable"
    )
    add("--units", choices=("si", "us"), type=str.lower, help="units of the results")
    add("--explain", action="store_true", help="show the working, clause by clause")
    add("--strict", action="store_true", help="count a member as incomplete if any check could not be made")
    add(
        "--output",
        type=Path,
        metavar="FILE",
        help="also write .html, .pdf, .xlsx, .csv, .json, .txt, (design) .toml, or a plugin's format",
    )
    add("--forces", type=Path, metavar="FILE", help="add the forces of an analysis export")
    add("--column", action="append", default=[], type=_pair, metavar="KEY=HEADER", help="map or skip a table's column")
    add("--case", action="append", default=[], type=_pair, metavar="NAME=KIND", help="say what a table's case is")
    add("--negligible", metavar="STRESS", help="axial, torsional and minor-axis forces below this are none (0.05 MPa)")
    add("--encoding", type=_encoding, metavar="NAME", help="of text files that are not UTF-8, such as cp1251")
    add("--decimal", choices=("point", "comma"), type=str.lower, help="a table's decimal mark, if it does not show")


def _encoding(name: str) -> str:
    try:
        b"\n".decode(name, "ignore")
    except LookupError:
        raise ArgumentTypeError(f"{name!r} is not known; use a name such as cp1250, cp1251, gbk or shift_jis") from None
    return name


def _pair(text: str) -> tuple[str, str]:
    key, _, value = text.partition("=")
    if not (key.strip() and value.strip()):
        raise ArgumentTypeError(f'{text!r} must be a pair, joined by "="')
    return key.strip(), value.strip()
