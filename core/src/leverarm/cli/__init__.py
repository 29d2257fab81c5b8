"""The `leverarm` command."""

import atexit
import gc
import io
import os
import sys

from leverarm.cli.flags import parser


def main() -> None:
    """Run the command on `sys.argv`, and exit with its status."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # the working has Greek letters, which a Windows code page lacks
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="backslashreplace")
    flags = parser().parse_args()
    if not (flags.command or flags.version):
        parser().print_help(sys.stderr)
        sys.exit(2)
    try:
        if "numpy" not in sys.modules:
            _start_quickly()
        from leverarm.cli.commands import carry_out

        status = carry_out(flags)
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = 130
    except BrokenPipeError:  # as into `head`; without this, Python complains again as it exits
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    sys.exit(status)


def _start_quickly() -> None:
    """No matrix is ever multiplied, so BLAS needs no threads; and loading modules leaves no garbage to look for."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
