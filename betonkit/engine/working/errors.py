"""The one error a learner meets, and the wrapper that gives mistyped calls the same form."""

import functools
import inspect
from collections.abc import Callable
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
R = TypeVar("R")


class InputError(ValueError):
    """Impossible or implausible input. The message is Indonesian and says what to change."""

    def __str__(self) -> str:
        return str(self.args[0]) if self.args else ""

    def _render_traceback_(self) -> list[str]:
        """Return the lines that Jupyter prints in place of a traceback."""
        return [f"Periksa masukanmu. {self}"]


class CallError(InputError, TypeError):
    """An argument is missing, unknown or unnamed."""


class Misdeclared(InputError):
    """A slip of whoever wrote a lesson, such as a repeated id or a misspelt field."""


class UnknownKey(InputError, KeyError):
    """A result or a catalogue has no entry of that name."""


def public(function: Callable[P, R]) -> Callable[P, R]:
    """Explain a call that does not fit the signature in Indonesian, as an `InputError`."""

    @functools.wraps(function)
    def wrapper(*args: P.args, **kwargs: P.kwargs) -> R:
        try:
            return function(*args, **kwargs)
        except TypeError:
            problem = _misfit(function, len(args), set(kwargs))
            if not problem:
                raise
            raise CallError(problem) from None

    return wrapper


def _misfit(function: Callable[..., object], unnamed: int, named: set[str]) -> str:
    """Say why a call with this many unnamed arguments, and these named ones, does not fit. Empty if it does."""
    parameters = list(inspect.signature(function).parameters.values())
    may_be_unnamed = [parameter for parameter in parameters if parameter.kind is parameter.POSITIONAL_OR_KEYWORD]
    if unnamed > len(may_be_unnamed):
        return "Tulis setiap nilai bersama namanya, dengan titik desimal, misalnya fc=22.5."
    takes_any_name = any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters)
    rest = {
        parameter.name: parameter for parameter in parameters[unnamed:] if parameter.kind is not parameter.VAR_KEYWORD
    }
    unknown = sorted(named - rest.keys())
    if unknown and not takes_any_name:
        return f"Nama {', '.join(unknown)} tidak dikenal. Yang tersedia: {', '.join(rest) or 'tidak ada'}."
    missing = [name for name, parameter in rest.items() if parameter.default is parameter.empty and name not in named]
    if not missing:
        return ""
    editions = ' Pilih code="1991", "2002" atau "2019".' if "code" in missing else ""
    return f"Nilai {', '.join(missing)} belum diisi.{editions}"
