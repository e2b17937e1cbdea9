"""The teacher's form for the class's phones: sharing the workbook, and seeing who has done what."""

import asyncio
import contextlib
import os

from betonkit.engine.widgets.confirmation import Confirmation
from betonkit.engine.widgets.controls import Box, Fold, Html, Upload, button, row
from betonkit.engine.widgets.output import download_link, show_activity
from betonkit.engine.working import markup

from .. import deposits, network
from ..marks import progress_tables
from ..marks.class_progress import ClassProgress, files_in
from ..sharing import Running, Sharing
from .desk import RUN_HINT, Desk, results_folder, warning_html, workbook_folder

_LOOK_EVERY = 1  # s
_NOT_HER_LAPTOP = (
    "Halaman ini berjalan di sebuah server. Membagikan ke ponsel hanya dapat dilakukan dari laptop Anda sendiri."
)


class SharingDesk:
    """A button that starts and stops `bagikan`, and its QR code. It finds one that is already running."""

    def __init__(self, sharing: Sharing) -> None:
        self.sharing = sharing
        self.start_button = button("Mulai bagikan ke ponsel", self.start, "primary")
        self.stop_button = button("Hentikan", self.stop)
        self.state = Html()
        self.widget = Box([row(self.start_button, self.stop_button), self.state], on_close=self._close)
        self._open = True
        self._shown: tuple[Running | None, str] | None = None
        self._watch()

    def start(self) -> None:
        """Start sharing."""
        try:
            self.sharing.start()
        except OSError as error:
            self.state.value = warning_html(f"Tidak dapat memakai {error.filename}: {error.strerror}.")
        else:
            self.show()

    def stop(self) -> None:
        """Stop sharing. The copies of the students' records stay."""
        self.sharing.stop()
        self.show()

    def show(self) -> None:
        """Show how things stand, if that has changed."""
        running, words = self.sharing.running(), self.sharing.last_words()
        if (running, words) == self._shown:
            return
        self._shown = running, words
        self.start_button.disabled = running is not None
        self.stop_button.disabled = running is None
        if running is None:
            self.state.value = warning_html(words) if words else "Tidak sedang dibagikan."
        elif not running.poster:
            self.state.value = f"<progress></progress> Menyiapkan situsnya, kira-kira semenit. {markup.small(words)}"
        else:
            large = f'<a href="{markup.attribute(running.poster)}" target="_blank" style="{markup.LINK}">Buka layar penuh</a>'
            advice = warning_html("\n".join(running.advice)) if running.advice else ""
            self.state.value = f'{advice}<div style="max-width:20em">{network.codes_html(running.urls)}</div>{large}'

    def _watch(self) -> None:
        self.show()
        with contextlib.suppress(RuntimeError):  # no event loop
            if self._open:
                asyncio.get_running_loop().call_later(_LOOK_EVERY, self._watch)

    def _close(self) -> None:
        self._open = False


class ProgressDesk(Desk):
    """The class view, from the copies that phones have left on this computer and from uploaded files."""

    def __init__(self) -> None:
        super().__init__()
        self.progress = ClassProgress()
        self.files = Upload(several=True, label="Unggah berkas kemajuan", on_change=self._add)
        self.clearing = Confirmation()
        self.codes = Html()
        self.codes_fold = Fold([self.codes], label="Kode siswa (jangan ditayangkan)", on_change=self._show_codes)
        buttons = [
            button("Lihat kemajuan kelas", self.show_progress, "primary"),
            button("Kosongkan unggahan", self._ask_to_clear),
        ]
        self.widget = Box(
            [
                Html(
                    "Salinan dari ponsel ikut terbaca. Berkas yang dikirim siswa dapat diunggah sekaligus, atau sebagai satu zip."
                ),
                row(self.files, *buttons),
                self.clearing.widget,
                self.bar,
                self.result,
                self.codes_fold,
            ]
        )

    def show_progress(self) -> None:
        """Show the tables of every record that is here now."""
        self._show_codes()
        with self.working(self.result):
            if (folder := results_folder() / deposits.FOLDER).is_dir():
                self.progress.add(
                    (f"{deposits.FOLDER}/{os.path.basename(path)}", held) for path, held in files_in(folder)
                )
            tables = progress_tables.tables(self.progress, self.report)
            link = download_link(progress_tables.FILE_NAME, progress_tables.as_xlsx(tables))
            folded = [markup.folded(table.title, table._repr_html_()) for table in tables[1:]]
            weakest = markup.paragraphs(progress_tables.weakest(tables))
            self.result.value = markup.box(link, "good") + weakest + tables[0]._repr_html_() + "".join(folded)

    def _show_codes(self) -> None:
        self.codes.value = ""
        if self.codes_fold.value:
            table = deposits.Deposits(results_folder() / deposits.FOLDER).codes_table()
            self.codes.value = table._repr_html_() if table.rows else "Belum ada salinan dari ponsel."

    def _add(self) -> None:
        self.progress.add([(self.files.name, self.files.content)])
        self.result.value = f"Berkas dari {len(self.progress.by_name())} siswa sudah diunggah."
        if self.progress.unread:
            self.result.value += f" {len(self.progress.unread)} berkas tidak terbaca."

    def _ask_to_clear(self) -> None:
        question = "Lupakan berkas yang diunggah? Aslinya dan salinan dari ponsel tidak berubah."
        self.clearing.ask(question, "Ya, kosongkan", self._clear)

    def _clear(self) -> None:
        self.progress = ClassProgress()
        self.result.value = "Unggahannya kosong."


def _class_desk() -> Box:
    on_a_server = any(name.startswith(("JUPYTERHUB_", "BINDER_")) for name in os.environ)
    sharing = Html(_NOT_HER_LAPTOP) if on_a_server else SharingDesk(Sharing(workbook_folder())).widget
    heading = Html("<b>Kemajuan belajar sekelas</b>", layout={"margin": "1.2em 2px 0"})
    return Box([sharing, heading, ProgressDesk().widget])


def show_class_desk() -> None:
    """Show the teacher's form for sharing the workbook with phones, and for the class's progress."""
    show_activity("Ponsel dan kemajuan kelas", live=_class_desk, saved=lambda: [RUN_HINT])
