"""An error in a book, with the calculation that reveals it."""

from collections.abc import Callable
from dataclasses import dataclass, field

from ..working import markup
from ..working.numbers import fill
from ..working.sheet import Sheet

SEVERITIES = {"unsafe": "menyangkut keamanan", "wrong": "salah hitung atau salah rumus", "typo": "salah cetak"}


@dataclass(frozen=True, repr=False, kw_only=True)
class Erratum:
    """A place where the book and the arithmetic disagree. Its sentences take `{key}` from the sheet of `proof`."""

    id: str
    book: str
    place: str
    severity: str  # a key of SEVERITIES
    title: str
    printed: str
    correct: str
    why: str = ""
    example: str = ""  # id of the example it is shown with
    show: list[str] = field(default_factory=list)  # the steps and checks of the proof to print
    unconfirmed: bool = False  # the correction rests on a rule that no source confirms
    proof: Callable[[], Sheet] | None = None

    @property
    def bears_on_safety(self) -> bool:
        """Whether following the book could give an unsafe member. Only such an erratum is shown unasked."""
        return self.severity == "unsafe"

    def __repr__(self) -> str:
        sheet = self._worked()
        lines = [f"Ralat: {self.title}"]
        lines += [f"{label} {sentence}".strip() for label, sentence in self._sentences(sheet)]
        if self.proof and self.show:
            lines.append(repr(sheet.excerpt(self.show)))
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        sheet = self._worked()
        about = markup.small(f"{self.place}; {SEVERITIES[self.severity]}")
        html = f"<b>Ralat: {markup.text(self.title)}</b> {about}"
        for label, sentence in self._sentences(sheet):
            html += f"<div><i>{label}</i> {markup.text(sentence)}</div>"
        if self.proof and self.show:
            html += markup.folded("Lihat hitungannya", sheet.excerpt(self.show)._repr_html_())
        return markup.box(html, "bad" if self.bears_on_safety else "warn")

    def _worked(self) -> Sheet:
        return self.proof() if self.proof else Sheet("")

    def _sentences(self, sheet: Sheet) -> list[tuple[str, str]]:
        """Return each sentence after its label, with the sheet's figures put in."""
        lines = [("Di buku:", self.printed), ("Seharusnya:", self.correct), ("", self.why)]
        if self.unconfirmed:
            lines.append(("", "Koreksi ini bersandar pada aturan yang belum terkonfirmasi dari naskah standarnya."))
        figures = dict(sheet)
        return [(label, fill(sentence, figures)) for label, sentence in lines if sentence]
