"""Reading a user's text file however it was saved, and writing one safely."""

import codecs
import os
import re
import secrets
from collections.abc import Iterable
from pathlib import Path

from leverarm.errors import Fault, InputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NAME_IT = "save it as UTF-8, or name its encoding, as in --encoding cp1251"
_SIGNS = "Øø²³×·°½¼¾±–—‘’“”\u00a0"  # those that an engineer's file has in any Western language
_SPECIAL = f"[^\x00-\x7f{_SIGNS}]"
_SPECIAL_WORD = re.compile(rf"\w{{0,20}}(?:{_SPECIAL}|(?<=[A-Za-z])[³¼¾±](?=[A-Za-z]))\w{{0,20}}")
_GARBLED = re.compile(f"{_SPECIAL}{{4,20}}|(?<![A-Za-z\x80-\uffff]){_SPECIAL}{{2,3}}(?![A-Za-z\x80-\uffff])")


def read_bytes(path: Path, most_megabytes: int) -> bytes:
    """A file that is too large is refused unread. A pipe has no size, so it is read as far as the limit."""
    most = most_megabytes << 20
    try:
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            data = file.read((size or most) + 1) if size <= most else b""
    except OSError as error:
        raise InputError(Fault("", f"cannot be read ({error.strerror})", str(path))) from None
    if max(size, len(data)) > most:
        raise InputError(Fault("", f"is larger than the limit of {most_megabytes} MB; split it", str(path)))
    return data


def decoded(data: bytes, encoding: str | None = None, notices: list[str] | None = None) -> str:
    """By its byte-order mark, or as UTF-8; failing those, in the `encoding` named or the Western Windows code page."""
    marked = next((name for mark, name in _MARKS if data.startswith(mark)), None)
    if marked is None and b"\0" in data[:4]:
        marked = "utf-16-be" if data[0] == 0 else "utf-16-le"
    for attempt in [marked] if marked else ["utf-8", encoding or "cp1252"]:
        try:
            text = data.decode(attempt)
        except UnicodeError:
            continue
        if attempt == "cp1252" and not encoding and (word := _SPECIAL_WORD.search(text)):
            if garbled := _GARBLED.search(text):
                raise InputError(f'is not UTF-8, and "{garbled[0]}" shows that it is not Western text; {_NAME_IT}')
            if notices is not None:
                notices.append(f'The file is read as Western text. If "{word[0]}" is misspelt, {_NAME_IT}.')
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise InputError(f"is not text in {encoding or 'an encoding that can be told'}; {_NAME_IT}")


def refuse_overwriting(output: Path, inputs: Iterable[Path]) -> None:
    """Raise if the output is one of the inputs, under any name."""
    if output.exists() and any(path.exists() and output.samefile(path) for path in inputs):
        raise InputError(Fault("", "is an input, and would be lost; choose another name for the output", str(output)))


def write_atomically(path: Path, data: bytes) -> None:
    """Whatever happens, the file is either whole or as it was."""
    temporary = path.with_name(f".{secrets.token_hex(8)}.tmp")
    try:
        with temporary.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(path)
    except OSError as error:
        raise InputError(Fault("", f"cannot be written ({error.strerror})", str(path))) from None
    finally:
        if temporary.exists():
            temporary.unlink()
