"""For the cells in which a learner reads and edits Python: formulas from their source, and a curve on a slider."""

import base64
import inspect
import io
from collections.abc import Callable
from typing import Any

from ..working import markup
from ..working.errors import InputError, public
from .output import display

_DPI, _SHARPNESS = 100, 1.5


@public
def show_formulas(*formulas: Callable[..., Any]) -> None:
    """Show these `formulas`, which are functions of `betonkit.formulas`, as they are written."""
    if not formulas or not all(map(inspect.isfunction, formulas)):
        raise InputError(
            "Tulis nama rumusnya tanpa kurung dan tanda kutip, misalnya bk.show_formulas(bending.block_depth)."
        )
    source = "\n".join(map(inspect.getsource, formulas))
    display({"text/markdown": f"```python\n{source}```", "text/plain": source})


@public
def slide(draw: Callable[..., Any], /, **sliders: Any) -> None:
    """Show a plot that follows sliders. This is `ipywidgets.interact` with a first picture that the saved notebook keeps.

    Args:
        draw: A function that plots with pyplot. Its docstring names the picture.
        sliders: An ipywidget for each of its arguments, by name.
    """
    import ipywidgets as w
    from IPython.display import Image

    from . import jupyter

    if not callable(draw) or not all(isinstance(slider, w.ValueWidget) for slider in sliders.values()):
        raise InputError("Tulis nama fungsimu, lalu penggesernya: bk.slide(gambar, fc=IntSlider(20, min=17, max=40)).")
    name = inspect.getdoc(draw) or "Grafik"
    shown = w.HTML()

    def redraw() -> Image:
        png, width = _plotted(lambda: draw(**{key: slider.value for key, slider in sliders.items()}))
        address = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        shown.value = f'<img src="{address}" width="{width}" alt="{markup.attribute(name)}" style="max-width:100%">'
        return Image(png, width=width, alt=name)

    def moved(_: object) -> None:
        try:
            redraw()
        except Exception as error:  # the learner's own code; raised from a slider, it would be seen by no one
            shown.value = markup.box(markup.text(f"Fungsimu gagal pada nilai ini: {error}"), "warn")

    first = redraw()
    for key, slider in sliders.items():
        slider.description = slider.description or key
        if not jupyter.drags():
            slider.continuous_update = False
        slider.observe(moved, "value")
    controls = w.Box(list(sliders.values()), layout={"flex_flow": "row wrap"})
    jupyter.show(w.VBox([controls, shown]), name, [markup.run_hint("memunculkan penggesernya"), first])


def _plotted(draw: Callable[[], Any]) -> tuple[bytes, int]:
    """Return the last figure that `draw` makes, as PNG with its width in pixels. None of its figures stays open."""
    import matplotlib.pyplot as plt

    before = set(plt.get_fignums())
    out = io.BytesIO()
    try:
        plt.figure(figsize=(5.6, 3.6), layout="constrained")
        show_now = plt.show
        plt.show = lambda *_, **__: None  # a habitual plt.show() would add a picture at every move
        try:
            draw()
        finally:
            plt.show = show_now
        figure = plt.gcf()
        figure.savefig(out, format="png", dpi=_DPI * _SHARPNESS, facecolor="white")
        return out.getvalue(), round(figure.get_figwidth() * _DPI)
    finally:
        for number in set(plt.get_fignums()) - before:
            plt.close(number)
