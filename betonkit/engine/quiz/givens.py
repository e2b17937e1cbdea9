"""The givens of a question as a learner types them for a problem of her own."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..working.errors import InputError
from ..working.numbers import as_typed, quoted
from ..working.ranges import CONCRETE, STEEL
from .reading import read_answer

_FARTHEST = 1000  # times the question's own value; a calculation's own ranges are narrower
_LONGEST_NOTATION = 40
_LONGEST_LIST = 40
_AS_PRINTED = {"m": "m", "%": "%"}  # the unit in which a text prints `{span:m}` or `{rho:%}`
_PRINTED_SIZE = {"m": 1000, "%": 0.01}
_GRADES = {"fc": CONCRETE, "fy": STEEL, "fyh": STEEL, "fyt": STEEL}  # givens that may be typed as K-250 or U-24


@dataclass(frozen=True, kw_only=True)
class Given:
    """How to ask for one given. A question declares one only where its solution does not record it under that name.

    Where the question's own value is a list, she types its numbers with semicolons between them.
    """

    label: str
    unit: str = ""  # of the value as it is stored
    options: Mapping[str, Any] = field(default_factory=dict)  # what she reads, and its value; for a menu
    whole: bool = False
    signed: bool = False  # it may be negative
    any_length: bool = False  # a list that may be longer or shorter than the question's own


def menu(label: str, values: Iterable[object]) -> Given:
    """Ask for one of these values, each shown as it is stored."""
    return Given(label=label, options={str(value): value for value in values})


@dataclass(frozen=True)
class Entry:
    """One box or menu of the form: a given, or one item of a given that is a list."""

    name: str
    index: int | None
    given: Given
    usual: Any  # the question's own value
    printed_as: str = ""  # the format that the question's text gives it

    @property
    def key(self) -> str:
        """What its text is stored under."""
        return self.name if self.index is None else f"{self.name}.{self.index}"

    @property
    def unit(self) -> str:
        """The unit of a number that is typed bare: that of the question's text."""
        return _AS_PRINTED.get(self.printed_as, self.given.unit)

    def value_in(self, givens: Mapping[str, Any]) -> Any:
        """Pick this entry's value out of a problem's givens."""
        return givens[self.name] if self.index is None else givens[self.name][self.index]

    def write(self, value: Any) -> str:
        """Write a value as she would type or pick it."""
        if self.given.options:
            return next((text for text, option in self.given.options.items() if option == value), str(value))
        if isinstance(value, list | tuple):
            return "; ".join(map(self.write, value))
        if isinstance(value, str):
            return value
        return as_typed(value / _PRINTED_SIZE.get(self.printed_as, 1))

    def read(self, text: str) -> Any:
        """Return the value that she means, or raise an `InputError`."""
        text = " ".join(text.split())
        if not text:
            raise InputError("Belum diisi.")
        if self.given.options:
            if text not in self.given.options:
                raise InputError("Pilih salah satu.")
            return self.given.options[text]
        if isinstance(self.usual, str):
            return self._notation(text)
        if isinstance(self.usual, list | tuple):
            return self._list(text)
        return self._number(text, self.usual)

    def _notation(self, text: str) -> str:
        """Complete a bare number: to a size where the question has one such as D10, and else to an area."""
        if len(text) > _LONGEST_NOTATION:
            raise InputError(f"Terlalu panjang. Tulis misalnya {self.usual}.")
        if any(letter.isalpha() for letter in text.lower().replace("mm", "").replace("cm", "")):
            return text
        if "-" in self.usual:
            return self.usual[0] + text
        if self.usual[0].isalpha():
            return self.usual[0] + as_typed(read_answer(text, "mm")[0].value)
        return f"{as_typed(max(reading.value for reading in read_answer(text, 'mm²')))} mm²"

    def _list(self, text: str) -> list[float]:
        items = text.strip("; ").split(";", _LONGEST_LIST)
        if len(items) != len(self.usual) and not self.given.any_length:
            raise InputError(f"Tulis {len(self.usual)} angka, dipisahkan titik koma: {self.write(self.usual)}.")
        largest = max(map(abs, self.usual))
        return [self._number(item.strip(), largest) for item in items]

    def _number(self, text: str, usual: float) -> float:
        """Read a number. Of the two readings of `1.500`, take the one that is nearer in size to the question's own."""
        named = _GRADES[self.name].named if self.name in _GRADES else None
        if named and text[:1].isalpha() and (grade := named(text.upper())):
            return grade
        size = _PRINTED_SIZE.get(self.printed_as, 1)
        values = [float(f"{reading.value * size:.12g}") for reading in read_answer(text, self.unit)]
        value = values[0]
        if 0 < abs(value) < abs(usual) / 30:
            value = next((other for other in values if abs(other) > 500 * abs(value)), value)
        if value < 0 and not self.given.signed:
            raise InputError(f"{quoted(text)} tidak boleh negatif.")
        if abs(value) > _FARTHEST * (abs(usual) or _FARTHEST):
            raise InputError(f"{quoted(text)} terlalu besar. Periksa satuannya.")
        if self.given.whole and value != int(value):
            raise InputError(f"{quoted(text)} harus bilangan bulat.")
        return int(value) if value == int(value) else value


def entries_for(name: str, usual: Any, asked: Given | Sequence[Given], printed_as: str) -> list[Entry]:
    """Make the entries of one given: one, or one for each item where `asked` is a list."""
    if isinstance(asked, Given):
        label = asked.label[0].upper() + asked.label[1:] if asked.label.split()[0][1:3].isalpha() else asked.label
        return [Entry(name, None, replace(asked, label=label), usual, printed_as)]
    return [Entry(name, i, given, item, printed_as) for i, (given, item) in enumerate(zip(asked, usual, strict=True))]
