"""A result that carries its working."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from dataclasses import replace
from typing import Any, TypeVar, overload

from .entries import Check, Entry, Heading, Note, Step
from .errors import InputError, UnknownKey
from .expr import Expr, Term, wrap
from .figure_names import plotted
from .ranges import InputRange

T = TypeVar("T")
_REVISE: ContextVar[Callable[[Step], float] | None] = ContextVar("revise", default=None)


@contextlib.contextmanager
def revising(revise: Callable[[Step], float]) -> Iterator[None]:
    """Give every step meanwhile the value that `revise` returns, and let the working go on from there. This is for marking."""
    token = _REVISE.set(revise)
    try:
        yield
    finally:
        _REVISE.reset(token)


def reworking() -> bool:
    """Tell whether this is such a second run, in which a search that no marked step rests on can be left out."""
    return _REVISE.get() is not None


class Sheet:
    """A result with its working: givens, steps and checks in order.

    `sheet["Mn"]` is a float, and `sheet.ok` is true when every check holds. Whatever is not a number (bar layers, a
    curve) is attached, and read as an attribute.

    Args:
        title: Heads the working.
        standard: The name of the edition that it follows.
        figure: Names the function that draws it, as `folder.module:function`, so that calculating loads no drawing.
    """

    def __init__(self, title: str, standard: str = "", figure: str = "") -> None:
        self.title = title
        self.standard = standard
        self.figure = figure
        self.entries: list[Entry] = []
        self.steps: dict[str, Step] = {}
        self.attached: dict[str, Any] = {}
        self._subjects: dict[str, bool] = {}  # whether each was looked at

    def given(self, key: str, value: object, kind: InputRange | str, label: str = "", symbol: str = "") -> Expr:
        """Record an input, and return its symbol. `kind` is its range, or a bare unit for any finite number."""
        if isinstance(kind, str):
            kind = InputRange(kind)
        number = kind.read(key, value)
        return self._record(Step(key, symbol or key, wrap(number), number, kind.unit, label, given=True))

    def step(self, key: str, formula: Term, unit: str = "", why: str = "", symbol: str = "") -> Expr:
        """Record one line of working, and return its symbol for use in later formulas."""
        expr = wrap(formula)
        value = float(expr.value)
        if not math.isfinite(value):
            raise InputError(f"{key} tidak dapat dihitung dari masukan ini. Periksa lagi angka dan satuannya.")
        return self._record(Step(key, symbol or key, expr, value, unit, why))

    def check(self, key: str, left: Term, relation: str, right: Term, unit: str, label: str, fix: str) -> bool:
        """Record a requirement such as `phiMn >= Mu`, and tell whether it holds.

        `relation` is "<=", ">=", "<" or ">". `label` names the requirement, and `fix` says what to change when it fails.
        """
        check = Check(key, wrap(left), relation, wrap(right), unit, label, fix)
        self.entries.append(check)
        return check.ok

    def require(self, key: str, left: Term, relation: str, right: Term, unit: str, label: str, fix: str) -> bool:
        """Do as `check`, for a limit that few members come near: it is shown only when it is broken."""
        holds = self.check(key, left, relation, right, unit, label, fix)
        if holds:
            self.entries.pop()
        return holds

    def fail(self, key: str, label: str, fix: str) -> None:
        """Record a requirement that is broken, where there are no figures to compare."""
        self.entries.append(Check(key, wrap(0), ">=", wrap(1), "", label, fix, measured=False))

    def require_all(self, other: Sheet, where: str = "", prefix: str = "") -> None:
        """Fail wherever `other` fails, without its working. `where` opens each label, and `prefix` each key."""
        for check in other.failures:
            label = f"{where}: {check.label}" if where else check.label
            own = replace(check, key=prefix + check.key, label=label)
            if not any(known.key == own.key or known.message == own.message for known in self.failures):
                self.entries.append(own)

    def assume(self, name: str, instead: str) -> None:
        """Say what is taken for the argument `name`, which was left out. That must be its unfavourable usual value."""
        self.note(f"{name} tidak diisi, jadi {instead}.", warning=True)

    def ask(self, name: str, why: str) -> None:
        """Withhold the pass until the argument `name` is given, where no usual value is safe."""
        self.fail(f"{name}_given", f"Data {name}", f"Isi {name}: {why}")

    def heading(self, text: str) -> None:
        """Add a title for the steps that follow."""
        self.entries.append(Heading(text))

    def note(self, text: str, *, warning: bool = False) -> None:
        """Add a sentence. A `warning` never stands for a failure: what the inputs show to be unsafe is a check."""
        self.entries.append(Note(text, warning))

    def leaves(self, *subjects: str) -> None:
        """Name what a real member needs and this verdict does not look at, in a few words each."""
        for subject in subjects:
            self._subjects.setdefault(subject, False)

    def covers(self, *subjects: str) -> None:
        """Say that this sheet does look at these, whichever of its parts `leaves` them."""
        self._subjects.update(dict.fromkeys(subjects, True))

    def attach(self, **things: Any) -> None:
        """Keep results that are no numbers, to be read as attributes."""
        self.attached.update(things)

    def include(
        self,
        other: Sheet,
        prefix: str = "",
        *,
        checks: bool = True,
        keys: str = "",
        until: str = "",
        as_steps: bool = False,
        fix: str = "",
    ) -> None:
        """Append another sheet's working, its keys under `prefix`. What this sheet already states is not repeated.

        `keys` takes only those steps and checks, where it has them; `until` stops before that step. `as_steps` shows
        its givens as results, as they are in a design. `fix` replaces the advice of its checks. `other` is not changed.
        """
        if keys:
            other = other.excerpt(key for key in keys.split() if key in other or key in other.checks)
        for entry in other.entries:
            if isinstance(entry, Step):
                if entry.key == until:
                    break
                self._include_step(entry.as_result() if as_steps else entry, prefix)
            elif isinstance(entry, Check):
                if checks:
                    self._include_check(replace(entry, fix=fix) if fix else entry, prefix)
            else:
                self.entries.append(entry)
        if checks:
            self.leaves(*other.unchecked)
        if not prefix:
            self.covers(*[subject for subject, looked in other._subjects.items() if looked])
            self.attached = other.attached | self.attached
            self.figure = self.figure or other.figure

    def excerpt(self, keys: Iterable[str], title: str = "") -> Sheet:
        """Make a sheet of only these steps and checks, in this order."""
        part = Sheet(title, self.standard)
        checks = self.checks
        for key in keys:
            if key in self.steps or key not in checks:  # a key that is neither raises an error here
                part._record(replace(self._step(key), given=False))
            if key in checks:
                part.entries.append(checks[key])
        if part.checks:
            part.leaves(*self.unchecked)
        return part

    def term(self, key: str) -> Expr:
        """Return the symbol of a recorded step, for use in a formula."""
        step = self._step(key)
        return Expr.symbol(step.symbol, step.value)

    def terms(self, keys: str) -> list[Expr]:
        """Return several symbols at once: `b, d = sheet.terms("b d")`."""
        return [self.term(key) for key in keys.split()]

    @property
    def checks(self) -> dict[str, Check]:
        """Every check, by key."""
        return {entry.key: entry for entry in self.entries if isinstance(entry, Check)}

    @property
    def failures(self) -> list[Check]:
        """The checks that do not hold."""
        return [entry for entry in self.entries if isinstance(entry, Check) and not entry.ok]

    def fails(self, key: str) -> bool:
        """Tell whether the sheet has the check `key`, and it does not hold."""
        return any(check.key == key for check in self.failures)

    @property
    def warnings(self) -> list[str]:
        """What was assumed, and cautions that are not failures."""
        return [entry.text for entry in self.entries if isinstance(entry, Note) and entry.warning]

    @property
    def cautions(self) -> list[str]:
        """What a table of several results must not drop: the warnings, and each failure that has no figures to show."""
        return self.warnings + [check.message for check in self.failures if not check.measured]

    @property
    def unchecked(self) -> list[str]:
        """What a real member needs and `ok` says nothing about."""
        return [subject for subject, looked in self._subjects.items() if not looked]

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return not self.failures

    def plot(self) -> Any:
        """Draw the result as a matplotlib figure."""
        return plotted(self.figure, self)

    @overload
    def get(self, key: str) -> float | None: ...
    @overload
    def get(self, key: str, default: T) -> float | T: ...
    def get(self, key: str, default: object = None) -> object:
        """Return a figure, or `default` if the sheet does not have it."""
        return self[key] if key in self.steps else default

    def keys(self) -> list[str]:
        """Return the key of every figure."""
        return list(self.steps)

    def __getitem__(self, key: str) -> float:
        return self._step(key).value

    def __iter__(self) -> Iterator[str]:
        return iter(self.steps)

    def __contains__(self, key: object) -> bool:
        return key in self.steps

    def __getattr__(self, name: str) -> Any:
        try:
            return self.__dict__["attached"][name]
        except KeyError:
            raise AttributeError(name) from None

    def __repr__(self) -> str:
        from .render import as_text  # calculating alone need not load it

        return as_text(self.title, self.standard, self.entries, self.unchecked)

    def _repr_html_(self) -> str:
        from .render import as_html

        return as_html(self.title, self.standard, self.entries, self.unchecked)

    def _include_step(self, step: Step, prefix: str) -> None:
        """Add another sheet's step, unless this one has it. Under a `prefix` it always gets its key, and a result is shown."""
        known = self.steps.get(step.key)
        is_new = known is None or not math.isclose(known.value, step.value, rel_tol=1e-12)
        if prefix:
            step = replace(step, key=prefix + step.key)
            self.steps[step.key] = step
            if is_new or not step.given:
                self.entries.append(step)
        elif is_new:
            self.steps[step.key] = step
            self.entries.append(step)

    def _include_check(self, check: Check, prefix: str) -> None:
        if prefix:
            self.entries.append(replace(check, key=prefix + check.key))
        elif check not in self.entries:
            self.entries.append(check)

    def _record(self, step: Step) -> Expr:
        if revise := _REVISE.get():
            step.value = revise(step)
        self.entries.append(step)
        self.steps[step.key] = step
        return Expr("symbol", (), step.value, step.symbol)

    def _step(self, key: str) -> Step:
        if key not in self.steps:
            raise UnknownKey(f'Hasil ini tidak memuat "{key}". Yang tersedia: {", ".join(self.steps)}.')
        return self.steps[key]
