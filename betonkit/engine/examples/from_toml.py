"""Reading a lesson's examples and errata from its TOML file."""

from collections.abc import Callable, Mapping
from typing import Any

from ..working.errors import InputError
from ..working.lesson_data import blaming, built, read_toml, toml_beside
from ..working.sheet import Sheet
from .erratum import Erratum
from .worked_example import Example

Solvers = Mapping[str, Callable[..., Sheet]]


def load_examples(module: str, solvers: Solvers) -> list[Example | Erratum]:
    """Read the examples and errata in the TOML file beside a module, whose `__name__` is given.

    `solvers` gives each example's calculation by id, and an erratum's own proof. An example with `same_as` takes
    whatever it leaves out from that earlier one.
    """
    path = toml_beside(module)
    data = read_toml(path, ["book", "highlights", "book_only", "example", "erratum"])
    examples: list[Example] = []
    fields_by_id: dict[str, dict[str, Any]] = {}
    for stated in data.get("example", []):
        with blaming(path, stated):
            if "same_as" in stated:
                fields = fields_by_id[stated.pop("same_as")] | {"answer": "", "remark": ""} | stated
            else:
                shared = {name: data[name] for name in ("highlights", "book_only") if name in data}
                fields = {"code": "", "book": data["book"]} | shared | stated
            if stated["id"] in solvers:
                fields["solve"] = solvers[stated["id"]]
            if "solve" not in fields:
                raise InputError(f"id ini belum diberi hitungan di {path.stem}.py.")
            fields_by_id[stated["id"]] = fields
            examples.append(built(Example, fields))
    by_id = {example.id: example for example in examples}
    errata = []
    for stated in data.get("erratum", []):
        with blaming(path, stated):
            errata.append(_erratum(stated, data["book"], by_id, solvers))
    return [*examples, *errata]


def _erratum(stated: dict[str, Any], book: str, examples: Mapping[str, Example], solvers: Solvers) -> Erratum:
    """Make an erratum and add it to its example, which also lends it a place and a proof."""
    owner = examples.get(stated.get("example", ""))
    fields: dict[str, Any] = {"book": book} | stated
    if stated["id"] in solvers:
        fields["proof"] = solvers[stated["id"]]
    if owner is None:
        return built(Erratum, fields)
    fields.setdefault("place", owner.place)
    fields.setdefault("proof", lambda: owner.sheet)
    erratum = built(Erratum, fields)
    owner.errata.append(erratum)
    return erratum
