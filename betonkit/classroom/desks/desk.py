"""What the form for papers and the form for marking share."""

import contextlib
from collections.abc import Callable, Iterator, Mapping, Sequence

from betonkit.engine.widgets.controls import Control, Html, Tick, Upload, row
from betonkit.engine.widgets.output import download_link
from betonkit.engine.working import markup
from betonkit.engine.working.errors import InputError

from .. import jobs
from ..papers.assignment import Assignment

RUN_HINT = markup.run_hint("memunculkan formulirnya")
SPREADSHEETS = ".xlsx,.xls,.ods,.csv,.tsv,.txt,.zip"


def warning_html(message: object) -> str:
    """Put a message or an error in a yellow box."""
    return markup.box(markup.paragraphs(str(message)), "warn")


def links_html(files: Mapping[str, bytes], purposes: Sequence[str]) -> str:
    """Write a link to each file, with what it is for."""
    lines = [
        f"<div>{download_link(name, files[name])}: {why}</div>" for name, why in zip(files, purposes, strict=False)
    ]
    return "".join(lines)


def labelled(label: str, control: Control) -> Control:
    """Put a control after its label."""
    control.label = label
    return row(Html(label, layout={"width": "17em"}), control)


class Desk:
    """A form with a progress bar and one place for its outcome."""

    def __init__(self) -> None:
        self.bar, self.result = Html(), Html()
        self.two_sided = Tick(label="Akan dicetak bolak-balik")

    def report(self, stage: str, done: int, count: int) -> None:
        """Move the progress bar."""
        self.bar.value = f'<progress value="{done}" max="{count}"></progress> {markup.text(stage)}: {done} dari {count}'

    @contextlib.contextmanager
    def working(self, outcome: Html) -> Iterator[None]:
        """Show the bar meanwhile, and any `InputError` in `outcome`."""
        self.bar.value = "<progress></progress>"
        outcome.value = ""
        try:
            yield
        except InputError as error:
            outcome.value = warning_html(error)
        finally:
            self.bar.value = ""

    def papers_html(self, task: Assignment) -> str:
        """Make an assignment's files, and return the links to them."""
        files = jobs.make_papers(task, self.two_sided.value, self.report)
        links = links_html(files, list(jobs.PAPER_FILES.values()))
        html = markup.box(f"<b>Selesai: {len(task.papers)} siswa.</b>{links}", "good")
        if fonts := jobs.font_warning(task):
            html += warning_html(fonts)
        return html


class FileBox:
    """An upload button, with the name of the file that it holds."""

    def __init__(self, label: str, accept: str, on_upload: Callable[[], None] = lambda: None) -> None:
        self.name = Html()
        self.on_upload = on_upload
        self.control = Upload(accept, label=label, on_change=self._take, layout={"width": "16em"})
        self.widget = row(self.control, self.name)

    def read(self) -> bytes:
        """Return the file's content, or raise an `InputError` that asks for one."""
        if not self.control.name:
            raise InputError(f'Berkasnya belum ada. Klik "{self.control.label}" dahulu.')
        return self.control.content

    def _take(self) -> None:
        self.name.value = markup.text(self.control.name)
        self.on_upload()
