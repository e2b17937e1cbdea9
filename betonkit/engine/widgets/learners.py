"""Who is working: her name, and the way to another learner. There are no passwords."""

import functools

from ..progress.device import Change, Device
from ..progress.events import Named, new_id
from ..progress.record import Record
from ..working import markup
from .controls import Box, Control, Fold, Html, Text, button, row
from .following import listen

_LONGEST = 60  # letters of a name, number or class
_INVITATION = "Isi namamu supaya pekerjaanmu tidak tertukar. Tanpa nama pun kamu boleh langsung belajar."
_UNCLAIMED = (
    "Sudah ada pekerjaan di sini, tetapi belum bernama. Kalau itu milikmu, isi namamu. Kalau bukan, pilih Siswa baru."
)
_ELSEWHERE = "Sudah pernah belajar di perangkat lain? Unggah berkas kemajuanmu dari sana; namamu ikut terbawa."


class LearnerChooser:
    """Shows who is working, asks for her name, and lists the device's other learners."""

    def __init__(self, device: Device) -> None:
        self.device, self.widget = device, Box()
        self._shown: object = None
        self._update(Change(everything=True))
        listen(device, self.widget, self._update)

    def _update(self, change: Change) -> None:
        """Lay it out again only if it would read otherwise, since a name may be half typed."""
        record = self.device.record
        shown = record.learner, record.label, bool(record.events)
        if change.everything or shown != self._shown:
            self._shown = shown
            current = Html(f"Yang sedang belajar: <b>{markup.text(record.label)}</b>")
            self.widget.children = [current, *self._naming(record), *self._others(record)]

    def _naming(self, record: Record) -> list[Control]:
        named = record.names[-1] if record.names else Named(name="")
        self.name = Text(named.name, "Nama", label="Namamu", layout={"width": "17em"})
        self.number = Text(named.number, "NIS atau NIM", label="NIS atau NIM", layout={"width": "9em"})
        self.group = Text(named.group, "Kelas", label="Kelas", layout={"width": "7.5em"})
        self.message = Html()
        save = button("Simpan namaku", functools.partial(self._save, record), "primary")
        form = [row(self.name, self.number, self.group, save), self.message]
        if not record.names:
            advice = _UNCLAIMED if record.events else f"{_INVITATION} {_ELSEWHERE}"
            return [Html(markup.text(advice)), *form]
        if any(other.label.casefold() == record.label.casefold() for other in self._others_than(record)):
            twice = (
                "Nama ini sudah ada di daftar di bawah. Kalau itu kamu, ketuk nama itu. Kalau bukan, tambahkan NIS-mu."
            )
            return [Html(markup.box(twice, "warn")), *form]
        caution = Html(markup.small("Hanya untuk membetulkan tulisan. Kalau kamu orang lain, pilih Siswa baru."))
        return [Fold([Box([caution, *form])], label="Perbaiki nama, NIS, atau kelas")]

    def _others_than(self, record: Record) -> list[Record]:
        """Return the device's other learners, apart from a named one whose whole record this one has taken in."""
        others = [other for other in self.device.records() if other is not record]
        return [other for other in others if not (other.names and other.ids <= record.ids)]

    def _others(self, record: Record) -> list[Control]:
        others = self._others_than(record)
        buttons = [
            button(label, functools.partial(self.device.open, other.learner))
            for other, label in zip(others, told_apart(others, [record]), strict=True)
        ]
        if record.events:
            buttons.append(button("+ Siswa baru", self._newcomer))
        if not buttons:
            return []
        heading = f"<b>Ganti siswa</b> {markup.small('Tidak ada kata sandi: bukalah hanya milikmu.')}"
        return [Html(heading, layout={"margin": "0.8em 2px 0"}), row(*buttons)]

    def _newcomer(self) -> None:
        self.device.open(new_id())

    def _save(self, record: Record) -> None:
        name, number, group = (_one_line(box.value) for box in (self.name, self.number, self.group))
        if name:
            record.add(Named(name=name, number=number, group=group))
        else:
            self.message.value = markup.box("Namanya belum diisi.", "warn")


def told_apart(records: list[Record], beside: list[Record]) -> list[str]:
    """Return each record's label. One that is nameless, or like another here or `beside`, also says when it was last used."""
    labels = [record.label.casefold() for record in (*records, *beside)]
    found = []
    for record in records:
        if record.names and labels.count(record.label.casefold()) == 1:
            found.append(record.label)
        else:
            found.append(f"{record.label}, terakhir {record.last_date}, {len(record.done)} kegiatan selesai")
    return found


def _one_line(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return " ".join(printable.split())[:_LONGEST]
