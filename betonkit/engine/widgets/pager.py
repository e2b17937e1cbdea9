"""One page at a time, or all of them: the stages of an example, the steps of an exercise, the questions of a test."""

from collections.abc import Callable, Sequence

from .controls import Button, Menu, row

ALL = "Tampilkan semua"


class Pager:
    """Buttons and a menu that call `turn` with the pages to show. The menu's last option is all the pages at once.

    `onward` is a button of the caller's own for the next page. `closing` names a last page that is not numbered.
    Put `widget` and the pages in a box of the class "bk-paged": a phone then keeps them in view together.
    """

    def __init__(
        self,
        titles: Sequence[str],
        turn: Callable[[Sequence[int]], None],
        start: int = 0,
        onward: Button | None = None,
        offers_all: bool = True,
        closing: str = "",
    ) -> None:
        options = [(f"{i + 1} dari {len(titles)}: {title}", i) for i, title in enumerate(titles)]
        if closing:
            options.append((closing, len(titles)))
        self.count, self.turn = len(options), turn
        if offers_all:
            options.append(("Semua", self.count))
        layout = {"width": "20em", "max_width": "95%"}
        self.menu = Menu(options, start, label="Pilih", css="bk-pages", on_change=self._show, layout=layout)
        self.back = self._wired(Button(label="‹ Kembali"), "bk-back")
        self.next = self._wired(onward or Button("primary", label="Lanjut ›"), "bk-next")
        self.all = self._wired(Button(visible=offers_all), "bk-all bk-toggle")
        self.widget = row(self.back, self.next, self.menu, self.all, css="bk-pager")
        self.widget.visible = self.count > 1
        self._show()

    @property
    def whole(self) -> bool:
        """Whether all pages are shown at once."""
        return self.menu.value == self.count

    def _wired(self, button: Button, css: str) -> Button:
        button.css = css
        button.on_change = lambda: self.menu.receive(button.leads_to)
        return button

    def _show(self) -> None:
        page = self.menu.value
        self.back.leads_to, self.next.leads_to = max(page - 1, 0), min(page + 1, self.count - 1)
        self.back.disabled = self.whole or page == 0
        self.next.disabled = self.whole or page == self.count - 1
        self.all.label = "Satu per satu" if self.whole else ALL
        self.all.leads_to = 0 if self.whole else self.count
        self.turn(range(self.count) if self.whole else [page])
