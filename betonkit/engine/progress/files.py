"""A record as the text of its file. The disk, the browser and a download all hold this one format."""

import functools
import json
import re
import types
from collections.abc import Callable, Iterable
from dataclasses import MISSING, Field, dataclass, fields
from typing import Any, get_args, get_origin

from ..working.errors import InputError
from . import events as e

FORMAT, VERSION = "betonkit-kemajuan", 2
LARGEST = 9_000_000  # bytes of an upload
LEARNER_ID = re.compile("[0-9a-f]{16}")  # it names the learner's file

_KINDS: dict[str, type[e.Event]] = {
    "named": e.Named,
    "visited": e.Visited,
    "finished": e.Finished,
    "begun": e.Begun,
    "resumed": e.Resumed,
    "typed": e.Typed,
    "answered": e.Answered,
    "marked": e.Marked,
    "hinted": e.Hinted,
    "shown": e.Shown,
    "peeked": e.Peeked,
    "handed_in": e.HandedIn,
    "assessed": e.Assessed,
}
_NAMES = {kind: name for name, kind in _KINDS.items()}
_CLOSING = "\n]}\n"
_DAMAGED = "Isi berkas kemajuan ini rusak."


class NewerFile(InputError):
    """Written by a later release: it is whole, so it is neither read nor replaced."""


@dataclass(frozen=True)
class Contents:
    """What a file holds. One of version 1 has no learner."""

    learner: str
    events: list[e.Event]


def decode_upload(content: bytes) -> Contents:
    """Do as `decode`, but refuse a file over the limit."""
    if len(content) > LARGEST:
        raise InputError(f"Berkas ini lebih besar dari batas berkas kemajuan, {LARGEST // 1_000_000} MB.")
    return decode(content)


def decode(content: bytes | str) -> Contents:
    """Read a file of any version, or raise an `InputError`."""
    try:
        data = json.loads(content)
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or data.get("format") != FORMAT or type(data.get("version")) is not int:
        raise InputError("Berkas ini bukan berkas kemajuan betonkit, atau isinya rusak.")
    if data["version"] > VERSION:
        raise NewerFile("Berkas kemajuan ini dibuat betonkit yang lebih baru. Perbarui betonkit untuk membukanya.")
    if data["version"] < VERSION:
        return _version_1(data.get("entries"))
    learner, listed = data.get("learner"), data.get("events")
    if not isinstance(learner, str) or not LEARNER_ID.fullmatch(learner) or not isinstance(listed, list):
        raise InputError(_DAMAGED)
    if not all(isinstance(item, dict) and isinstance(item.get("id"), str) and item["id"] for item in listed):
        raise InputError(_DAMAGED)
    return Contents(learner, [_event(item) for item in listed])


def encode(learner: str, events: Iterable[e.Event]) -> str:
    """Write a record as JSON, with an event on each line."""
    return _opening(learner) + ",\n".join(map(line, events)) + _CLOSING


def appended(text: str, learner: str, events: list[e.Event]) -> str:
    """Add events to the end of a file that `encode` or this function made. Nothing in it is encoded again."""
    if not events:
        return text
    comma = "" if text == encode(learner, []) else ",\n"
    return text.removesuffix(_CLOSING) + comma + ",\n".join(map(line, events)) + _CLOSING


def added_since(text: str, earlier: str, learner: str) -> str | None:
    """Return a file of just the events that `text` has after those of `earlier`. None if it does not go on from that."""
    start = earlier.removesuffix(_CLOSING) + ",\n"
    if not text.startswith(start):
        return None
    return _opening(learner) + text.removeprefix(start)


def is_appendable(text: str, learner: str) -> bool:
    """Tell whether a sound file is still laid out as `encode` does it, and no editor has saved it another way."""
    return text.startswith(_opening(learner) + "{") and text.endswith("}" + _CLOSING)


def _opening(learner: str) -> str:
    return f'{{"format": "{FORMAT}", "version": {VERSION}, "learner": "{learner}", "events": [\n'


def line(event: e.Event) -> str:
    """Write one event as JSON, without the fields that have their default."""
    kind = _NAMES[type(event)]
    stated = {"kind": kind}
    for name, default in _defaults(kind).items():
        if getattr(event, name) != default:
            stated[name] = getattr(event, name)
    return json.dumps(stated, separators=(",", ":"))


def _version_1(entries: Any) -> Contents:
    from . import version1  # it loads the questions of every lesson

    if not isinstance(entries, dict) or not all(version1.well_formed(entry) for entry in entries.values()):
        raise InputError(_DAMAGED)
    # Read back, so that nothing enters a record which could not be read from its file.
    return Contents("", [_event(json.loads(line(event))) for event in version1.events_of(entries)])


def _event(stated: dict[str, Any]) -> e.Event:
    """Make an event from its JSON fields, or raise an `InputError` if one of them has the wrong type."""
    try:
        kind = stated.pop("kind")
        tests = _tests(kind)
        if all(tests[name](value) for name, value in stated.items()):
            return _KINDS[kind](**stated)
    except (KeyError, TypeError):  # an unknown kind, or a field too many or too few
        pass
    raise InputError(_DAMAGED)


@functools.cache
def _defaults(kind: str) -> dict[str, Any]:
    def default(field: Field[Any]) -> Any:
        return field.default if field.default_factory is MISSING else field.default_factory()

    return {field.name: default(field) for field in fields(_KINDS[kind])}


@functools.cache
def _tests(kind: str) -> dict[str, Callable[[Any], bool]]:
    return {field.name: _test_of(field.type) for field in fields(_KINDS[kind])}


def _test_of(annotation: Any) -> Callable[[Any], bool]:
    """Make a function that tells whether a JSON value has a field's type. Every float is a score, so it lies in 0 to 100."""
    inner = [_test_of(argument) for argument in get_args(annotation)]
    if annotation is Any:
        return lambda value: True
    if annotation is float:
        return lambda value: type(value) in (int, float) and 0 <= value <= 100
    if isinstance(annotation, types.UnionType):
        return lambda value: any(test(value) for test in inner)
    if get_origin(annotation) is list:
        return lambda value: isinstance(value, list) and all(map(inner[0], value))
    if get_origin(annotation) is dict:
        return lambda value: isinstance(value, dict) and all(map(inner[1], value.values()))
    return lambda value: type(value) is annotation
