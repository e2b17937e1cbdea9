"""One page at a time, or all of them: the stages of an example, the questions of a test."""

from collections.abc import Callable, Sequence

from .controls import Menu, button, row

ALL = "Tampilkan semua"


class Pager:
    """Buttons and a menu that call `turn` with the pages to show. They stand above the page, and so stay under the finger."""

    def __init__(self, titles: Sequence[str], turn: Callable[[Sequence[int]], None], start: int = 0) -> None:
        self.count, self.turn = len(titles), turn
        self.whole = False  # whether all pages are shown at once
        options = [(f"{i + 1} dari {self.count}: {title}", i) for i, title in enumerate(titles)]
        self.menu = Menu(
            options, start, label="Pilih", on_change=self._show, layout={"width": "24em", "max_width": "95%"}
        )
        self.back = button("‹ Kembali", lambda: self._step(-1))
        self.next = button("Lanjut ›", lambda: self._step(1), "primary")
        self.all = button(ALL, self._toggle)
        self.widget = row(self.back, self.next, self.menu, self.all, css="bk-pager")
        self.widget.visible = self.count > 1
        self._show()

    def _step(self, by: int) -> None:
        self.menu.value = min(max(self.menu.value + by, 0), self.count - 1)

    def _toggle(self) -> None:
        self.whole = not self.whole
        self._show()

    def _show(self) -> None:
        self.back.disabled = self.whole or self.menu.value == 0
        self.next.disabled = self.whole or self.menu.value == self.count - 1
        self.menu.disabled = self.whole
        self.all.label = "Satu per satu" if self.whole else ALL
        self.turn(range(self.count) if self.whole else [self.menu.value])
