"""Kernel time for a slider move in every explorer, and memory over 500:  python tests/benchmarks/explorers.py [PREFIX]

The baseline is what `interact` does: calculate, draw the same picture on a new pyplot figure, and encode it as
the inline backend would. Ours goes through the real slider widget.
"""

import gc
import itertools
import sys
import tracemalloc

import matplotlib.pyplot as plt
from IPython.core.pylabtools import print_figure
from timing import report, side_by_side

from betonkit.engine.widgets.catalogues import EXPLORERS
from betonkit.engine.widgets.explorer import LiveExplorer
from betonkit.engine.widgets.inputs import Slider
from betonkit.engine.widgets.jupyter import WidgetMirror


def movers(explorer):
    """Two functions that each make the next move of the first slider: ours, and the baseline's."""
    entry = next(entry for entry in explorer.inputs if isinstance(entry, Slider))
    steps = round((entry.high - entry.low) / entry.step)
    values = [entry.low + entry.step * n for n in dict.fromkeys(round(steps * share) for share in (0.2, 0.4, 0.6, 0.8))]
    values = [int(value) if value == int(value) else value for value in values]
    live = LiveExplorer(explorer)
    WidgetMirror(live.widget)
    slider = live.controls[entry.name].children[1].children[0].mirror.widget
    mine, theirs = itertools.cycle(values), itertools.cycle(values)

    def ours():
        slider.value = next(mine)

    def baseline():
        figure = explorer.evaluate(explorer.defaults | {entry.name: next(theirs)})[1].figure(plt.figure())
        print_figure(figure, "png", bbox_inches="tight", base64=True)
        plt.close(figure)

    return ours, baseline


def growth(move):
    """kB still allocated after 500 moves that follow 50."""
    tracemalloc.start()
    sizes = []
    for count in (50, 500):
        for _ in range(count):
            move()
        gc.collect()
        sizes.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    return (sizes[1] - sizes[0]) / 1e3


if __name__ == "__main__":
    plt.switch_backend("agg")
    for explorer in EXPLORERS:
        if explorer.id.startswith(tuple(sys.argv[1:] or [""])):
            report(explorer.id, *side_by_side(*movers(explorer), rounds=8), 8)
    for id in ("kb1-blok-tekan", "kb3-garis-netral"):
        print(f"{id}: memory grew {growth(movers(EXPLORERS[id])[0]):.1f} kB over 500 moves")
