"""The `betonkit` command."""

import pkgutil
import sys

from .engine.console import spell_out_symbols
from .engine.working.errors import InputError
from .options import OPEN_LAB, command_line

_REASONS = {FileNotFoundError: "tidak ditemukan", PermissionError: "tidak diizinkan, atau sedang dibuka program lain"}


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return 0; or print what is wrong with its input, and return 2."""
    spell_out_symbols()  # even in UTF-8, a file's name may not be printable
    parser = command_line()
    options, unknown = parser.parse_known_args(arguments)
    if unknown and options.run != OPEN_LAB:
        parser.error(f"tidak dikenal: {' '.join(unknown)}")
    options.for_jupyterlab = unknown
    try:
        pkgutil.resolve_name(options.run)(options)
    except InputError as error:
        print(error, file=sys.stderr)
        return 2
    except OSError as error:
        reason = _REASONS.get(type(error), error.strerror)
        print(f"Tidak dapat memakai {error.filename or 'berkas itu'}: {reason}.", file=sys.stderr)
        return 2
    return 0
