"""A learner's page: who she is, her scores, and the way to carry her record to another device."""

import functools
import re

from ..progress import files
from ..progress.device import Change, Device, device
from ..progress.events import Event
from ..progress.record import Record
from ..progress.sitting import scores_in
from ..working import markup
from ..working.errors import InputError, public
from .controls import Box, Download, Html, Upload, button, row
from .following import listen, notice_html
from .learners import LearnerChooser, told_apart
from .output import show_activity
from .scores import scores_table

_FLEETING = (
    "Binder menghapus semuanya setelah kamu diam sekitar sepuluh menit. Unduh kemajuanmu sebelum berhenti. "
    "Salinan di peramban ini hanya cadangan: ia tidak ditemukan kalau Binder memberimu alamat lain."
)


class ProgressPanel:
    """The controls of that page."""

    def __init__(self, device: Device) -> None:
        self.device = device
        self.chooser = LearnerChooser(device)
        self.notice, self.overview = Html(), Html()
        self.copies = Box()  # what the browser can give back
        self.asking, self.message = Box(), Html()  # about an upload
        self.download = Download(self._file, label="Unduh kemajuan")
        self.send = Download(self._file, shares=True, label="Kirim ke guru", css="bk-send")
        self.upload = Upload(".json,.txt", label="Unggah kemajuan")
        self.upload.on_change = lambda: self.receive(self.upload.content)
        heading = Html("<b>Bawa kemajuanmu</b>", layout={"margin": "0.8em 2px 0"})
        carrying = [heading, row(self.download, self.upload, self.send), self.asking, self.message]
        self.widget = Box([self.notice, self.copies, self.chooser.widget, *carrying, self.overview])
        self._offered: list[str] = []
        self._update(Change())
        listen(device, self.widget, self._update)

    def receive(self, content: bytes) -> None:
        """Open an uploaded file as the learner that it names. If it names none, ask."""
        self.asking.children = []
        try:
            contents = files.decode_upload(content)
        except InputError as error:
            self._say(f"{error} Kemajuanmu di sini tidak diubah.", "warn")
            return
        arriving = Record(contents.learner, contents.events)
        if not arriving.events:
            self._say("Berkas ini belum berisi pekerjaan apa pun. Kemajuanmu di sini tidak diubah.", "warn")
        elif arriving.names or any(record.learner == arriving.learner for record in self.device.records()):
            self._take(arriving.learner, arriving.events)
        else:
            self._ask_whose(arriving)

    def _ask_whose(self, arriving: Record) -> None:
        records = self.device.records()
        owners = [
            button(f"Milik {label}", functools.partial(self._take, record.learner, arriving.events))
            for record, label in zip(records, told_apart(records, []), strict=True)
        ]
        stranger = button("Milik siswa baru", functools.partial(self._take, arriving.learner, arriving.events))
        question = (
            "Berkas ini tidak memuat nama. Milik siapa? Isinya digabungkan dengan kemajuan siswa yang kamu pilih, dan "
            f"tidak dapat dipisahkan lagi. Ada {len(arriving.done)} kegiatan selesai di dalamnya."
        )
        self.message.value = ""
        self.asking.children = [Html(markup.box(question, "warn")), row(*owners, stranger, button("Batal", self._drop))]

    def _drop(self) -> None:
        self.asking.children = []

    def _take(self, learner: str, events: list[Event]) -> None:
        """Unite events with a learner's record, open it, and say what happened."""
        before = self.device.record
        had_work = bool(self.device.record_of(learner).touched)
        new = self.device.upload(learner, events)
        record = self.device.record
        if not new:
            lines = [f"Semua isi berkas itu sudah ada dalam kemajuan {record.label}."]
        elif had_work:
            lines = [
                f"Berkas itu digabungkan dengan kemajuan {record.label}.",
                "Jawaban yang berbeda tidak dibuang: lihat Riwayat jawabanmu di soalnya, atau daftar percobaan di tesnya.",
            ]
        else:
            lines = [f"Kemajuan {record.label} dibuka."]
        if before is not record and before.events:
            lines.append(f"Kemajuan {before.label} tetap terpisah, di bawah Ganti siswa.")
        self._say(" ".join(lines), "good")

    def _file(self) -> tuple[str, bytes]:
        content = self.device.download()
        record = self.device.record
        words = re.findall(r"[^\W_]+", record.label) if record.names else []
        return "-".join(["kemajuan", *words])[:80] + ".json", content

    def _say(self, words: str, tone: str) -> None:
        self.message.value = markup.box(markup.text(words), tone)

    def _update(self, change: Change) -> None:
        device, record = self.device, self.device.record
        if change.everything:
            self.message.value = ""
            self.asking.children = []
        fleeting = markup.box(_FLEETING, "warn") if device.fleeting else ""
        self.notice.value = notice_html(device) + fleeting
        self.overview.value = f"Kegiatan yang sudah selesai: <b>{len(record.done)}</b>."
        if handed_in := scores_in(record):
            self.overview.value += scores_table("Nilai tesmu", handed_in)._repr_html_()
        self._offer(device.copies())

    def _offer(self, copies: list[Record]) -> None:
        """Offer back the records of which only the browser still has a copy."""
        if [copy.learner for copy in copies] == self._offered:
            return
        self._offered = [copy.learner for copy in copies]
        buttons = [
            button(f"Pulihkan {label}", functools.partial(self._take, copy.learner, copy.events), "primary")
            for copy, label in zip(copies, told_apart(copies, []), strict=True)
        ]
        offer = Html("<b>Peramban ini menyimpan salinan dari kunjungan sebelumnya.</b>")
        self.copies.children = [offer, row(*buttons)] if copies else []


@public
def show_progress() -> None:
    """Show who is working, with the way to another learner, her scores, and download and upload of her record."""
    hint = markup.run_hint("melihat, mengunduh, atau mengunggah kemajuanmu")
    show_activity("Kemajuanmu", lambda: ProgressPanel(device()).widget, lambda: [hint])
