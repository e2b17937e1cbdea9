"""Kegiatan Belajar 2: exercises like its worked examples."""

from dataclasses import replace

from . import cases, questions as asked

point_loads = replace(
    asked.two_point_loads,
    id="kb2-latihan-terpusat",
    title="Latihan: seperti contoh 2",
    parts=asked.two_point_loads.parts[:-1],
    given={**asked.two_point_loads.given, "span": 7500, "x": 2200, "Pu": 270, "wu": 14, "d": 720},
    aids=asked.POINT_LOAD_AIDS,
    cases=cases.SPAN,
    drill=True,
)

deep = replace(
    asked.task_3,
    id="kb2-latihan-tinggi",
    title="Latihan: seperti contoh 3",
    parts=asked.task_3.parts[1:],
    given={**asked.task_3.given, "span": 4000, "h": 2000, "d": 1800, "bw": 450, "steel": 4500, "w_LL": 750},
    drill=True,
)
