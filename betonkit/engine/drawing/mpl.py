"""A picture's shapes as a matplotlib figure, and that figure as a small PNG."""

import base64
import io
from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib import patches, path, patheffects
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.collections import PathCollection
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from PIL import Image

from .panel import Panel
from .shapes import Disc, Path
from .style import DASHES, PAPER

ROW = 960  # px
_DPI, _SHARPNESS = 100, 1.5
_POINT = 72 / _DPI


class NotebookFigure(Figure):
    """A figure that shows in a notebook without pyplot, with its description as the text form."""

    description = ""
    panels: Sequence[Sequence[int]] = ()  # left, top, width, height; the static site cuts along them

    def png(self) -> bytes:
        """Render the figure with a palette, which is a third of the size. That matters on a school's connection."""
        self.set_dpi(_DPI * _SHARPNESS)
        canvas = FigureCanvasAgg(self)
        canvas.draw()
        image = Image.fromarray(np.asarray(canvas.buffer_rgba())).convert("RGB")
        self.set_dpi(_DPI)
        out = io.BytesIO()
        palette = image.quantize(80, Image.Quantize.FASTOCTREE)
        levels = np.array(palette.getpalette()).reshape(-1, 3)
        levels[levels.min(axis=1) >= 250] = 255  # the octree averages white with its neighbours
        palette.putpalette(levels.ravel().tolist())
        palette.save(out, "png", optimize=True)
        return out.getvalue()

    def __repr__(self) -> str:
        return f"Gambar: {self.description}"

    def _repr_mimebundle_(self, **_: Any) -> tuple[dict[str, str], dict[str, Any]]:
        size = {"width": round(self.get_figwidth() * _DPI), "alt": self.description, "panels": self.panels}
        return {"image/png": base64.b64encode(self.png()).decode(), "text/plain": repr(self)}, {"image/png": size}


def draw(panels: Sequence[Panel], description: str, figure: Figure | None = None) -> Figure:
    """Draw the panels in rows, into `figure` or a new one."""
    corners = []
    x = y = width = height = 0
    for panel in panels:
        panel_width, panel_height = panel.size
        if x > 0 and x + panel_width > ROW:
            x, y = 0, height
        corners.append((x, y))
        x += panel_width
        width = max(width, x)
        height = max(height, y + panel_height)
    if figure is None:
        figure = NotebookFigure(dpi=_DPI, facecolor=PAPER)
        figure.description = description
        figure.panels = [[*corner, *panel.size] for panel, corner in zip(panels, corners, strict=True)]
    figure.set_size_inches(width / _DPI, height / _DPI)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(height, 0), xticks=[], yticks=[])
    axes.set_axis_off()
    for panel, corner in zip(panels, corners, strict=True):
        _panel(axes, panel, np.array(corner, dtype=float))
    return figure


def _panel(axes: Axes, panel: Panel, corner: Any) -> None:
    shapes = panel.shapes
    collection = PathCollection(  # one artist for the panel: a scaffold has thousands of shapes
        [_outline(shape, corner) for shape in shapes],
        facecolors=[_paint(shape, shape.fill) for shape in shapes],
        edgecolors=[_paint(shape, shape.colour) for shape in shapes],
        linewidths=[shape.width * _POINT for shape in shapes],
        linestyles=[_dashes(shape) for shape in shapes] or "solid",
        joinstyle="round",
    )
    axes.add_collection(collection, autolim=False)
    collection.set_clip_path(patches.Rectangle(corner, *panel.size, transform=axes.transData))
    halo = [patheffects.withStroke(linewidth=3 * _POINT, foreground=PAPER)]
    for label in panel.labels:
        for line, x, y in label.lines():
            axes.text(
                x + corner[0],
                y + corner[1],
                line,
                color=label.colour,
                fontfamily="DejaVu Sans",
                fontsize=label.size * _POINT,
                fontweight="bold" if label.bold else "normal",
                ha=label.align,
                va="baseline",
                rotation=90 if label.upright else 0,
                rotation_mode="anchor",
                parse_math=False,
                path_effects=halo,
            )


def _outline(shape: Path | Disc, corner: Any) -> path.Path:
    if isinstance(shape, Disc):
        return path.Path.circle(corner + shape.centre, shape.radius)
    points = corner + (shape.points + shape.points[:1] if shape.fill else shape.points)
    return path.Path(points, closed=bool(shape.fill))


def _paint(shape: Path | Disc, colour: str | None) -> tuple[float, float, float, float]:
    return to_rgba(colour or "none", shape.opacity if isinstance(shape, Path) else 1)


def _dashes(shape: Path | Disc) -> Any:
    if isinstance(shape, Path) and shape.dash:
        return 0, [length / shape.width for length in DASHES[shape.dash]]
    return "solid"
