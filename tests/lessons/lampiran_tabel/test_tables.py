"""The computed design tables against every figure that the book prints, and against the beam solver."""

import base64
import random
import re
from pathlib import Path

import pytest
from calculator import assert_working_adds_up
from pytest import approx

import betonkit as bk
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.engine.widgets.catalogues import EXPLORERS
from betonkit.formulas.bending import table_k
from betonkit.lessons.lampiran_tabel import downloads, tables as tabel
from betonkit.lessons.lampiran_tabel.tables_rho_k import look_up, rho_k_table
from betonkit.members.beam.bar_choice import bar_mass, beam_bars, slab_bars

LINES = Path(__file__).with_name("smk_tables.txt").read_text(encoding="utf-8").splitlines()
BOOK = [(name, row, cells.split()) for name, row, cells in (line.split("|") for line in LINES if line[0] != "#")]
CONSTANTS = tabel.design_constants(code="1991").rows
K_TABLES = [entry for entry in BOOK if ":" not in entry[2][0]]


def number(cell):
    return float(cell.replace("\u202f", "").replace(",", ".").lstrip("K"))


def assert_as_known(ours, printed):
    """Within one unit of the last printed digit, unless the figure is marked as a known mismatch."""
    figure = printed.rstrip("!")
    places = 3 if re.fullmatch(r"1\d\.\d{3}0", figure) else len(figure.partition(".")[2])  # k from 10 up is cut short
    assert (abs(ours - float(figure)) <= 1.000001 * 10**-places) != printed.endswith("!"), (ours, printed)


def cells_of(name):
    return [(row, *cell.split(":")) for table, row, cells in BOOK if table == name for cell in cells]


@pytest.mark.parametrize(("name", "heading", "cells"), K_TABLES, ids=[entry[0] for entry in K_TABLES])
def test_rho_k(name, heading, cells):
    fc, fy, first = map(float, heading.split())
    ours = {number(rho): number(k) for rho, k, *_ in rho_k_table(fc=fc, fy=fy, code="1991").rows}
    for i, printed in enumerate(cells):
        rho = round(first + i / 10_000, 4)
        if printed != "?":
            assert_as_known(table_k(rho, fc, fy), printed)
        if rho in ours or i < len(cells) - 1:  # the book may round its last row up past rho_max; ours stops short
            assert ours[rho] == approx(table_k(rho, fc, fy), abs=5.1e-5)
    assert [f"{fy:g}", f"{fc:g}", name] in [[*row[:2], row[-1]] for row in CONSTANTS]


def test_slab_areas():
    table = tabel.slab_areas()
    ours = {(row[0], s): cell for row in table.rows for s, cell in zip(table.header[1:], row[1:], strict=True)}
    printed = cells_of("A-5")
    assert {key for key, cell in ours.items() if cell != "–"} - {(size, s) for size, s, _ in printed} == {
        ("36", "100"),
        ("40", "100"),
    }
    for size, s, figure in printed:
        assert_as_known(number(ours[size, s]), figure)


def test_beam_widths():
    ours = {row[0]: row for row in tabel.beam_widths(code="1991").rows}
    for size, count, centimetres in cells_of("A-38"):
        assert number(ours[size][-1 if count == "per_extra_bar" else int(count) - 1]) == approx(10 * float(centimetres))
    assert tabel.beam_widths(code="2019").rows[0][:3] == ["10", "147", "184"]  # gaps of 4/3 × 20 mm, rounded up


def test_design_constants():
    ours = {f"{row[1]} {row[0]}": row for row in CONSTANTS}
    columns = {"rho_min": 3, "rho_min_repeat": 3, "rho_sm": 4, "rho_max": 5}
    for grades, column, figure in cells_of("A-6"):
        assert number(ours[grades][columns[column]]) == float(figure)


def test_tee_limits():
    ours = {f"{row[0]} {row[1]}": row for row in tabel.tee_limits().rows}
    for grades, column, figure in cells_of("Daftar 3-1"):
        cell = number(ours[grades][{"coefficient": 2, "depth_factor": 3, "K_index": 4}[column]])
        assert_as_known(cell, figure)
        assert column != "K_index" or figure.endswith("!") or cell == float(figure)
    for fc, fy, C, m, _ in ([number(cell) for cell in row] for row in ours.values()):
        beam = bk.beam_strength(b=900, bw=300, hf=90, d=520, steel=2000, fc=fc, fy=fy, code="1991")
        assert C * (900 * 90 + 300 * (m * 520 - 90)) == approx(beam["As_max"], rel=0.003)


def test_bar_areas_and_masses():
    row = next(row for row in tabel.bar_areas().rows if row[0] == "25")
    assert [row[1], row[2], row[8]] == ["3,853", "490,9", "3436,1"]
    assert bar_mass(10) == approx(0.6165, abs=5e-5)


def test_look_up_agrees_with_the_solver_and_with_itself():
    rng = random.Random(4)
    for i in range(200):
        grades = {"fc": rng.uniform(17, 70), "fy": rng.uniform(240, 550), "code": rng.choice(["1991", "2002", "2019"])}
        rho = rng.uniform(0.001, 0.04)
        sheet, beam = look_up(rho=rho, **grades), bk.beam_strength(b=300, d=500, steel=rho * 150_000, **grades)
        assert sheet.ok == beam.checks["ductility"].ok == ("k" in sheet)
        assert sheet["rho_min"] == approx(beam["As_min"] / 150_000)
        if sheet.ok:
            assert 0.998 * beam["Mn"] < sheet["k"] * 75 <= beam["Mn"]
            assert sheet["phi"] == approx(beam["phi"])
            assert look_up(k=sheet["k"], **grades)["rho"] == approx(rho)
            assert len(sheet.warnings) == (rho < sheet["rho_min"]) + (grades["code"] == "2019" and beam["phi"] < 0.9)
        assert "rho" not in look_up(k=sheet["k_max"] * 1.001, **grades)
        if i % 20 == 0:
            assert_working_adds_up(sheet)
            assert not picture_of(sheet).faults()


def test_2019_table_lowers_phi_towards_its_end():
    rows = rho_k_table(fc=28, fy=400, code="2019").rows  # rho_max = 0.85² × 0.07 × 3/7 = 0.021675
    assert rows[-1][0] == "0,0216" and number(rows[-1][2]) == approx(0.819, abs=0.001)
    assert [row[2:] for row in rows[33:35]] == [["0,900", "di bawah ρmin"], ["0,900", ""]]


def test_choosing_bars():
    sheet = beam_bars(As=1400, bar="D22", b=263, code="1991")
    assert (sheet["n"], sheet["b_min"], sheet.ok) == (4, 263, True)
    assert not beam_bars(As=1400, bar=22, b=262, code="1991").ok
    assert beam_bars(As=100, bar=22, b=263, code="1991")["n"] == 2
    slab = {"bar": 10, "h": 100, "code": "2019"}
    assert [slab_bars(As=As, **slab).get("s") for As in (100, 480, 1900, 2000)] == [300, 160, 40, None]
    assert slab_bars(As=480, **slab)["As_used"] == approx(490.87, abs=0.01)


@pytest.mark.parametrize("slip", [{}, {"rho": 0.01, "k": 3}, {"rho": 1.2}, {"k": 3000}, {"rho": 0.01, "fc": 250}])
def test_slips_are_refused(slip):
    with pytest.raises(bk.InputError):
        look_up(**{"fc": 20, "fy": 400, "code": "1991"} | slip)


def files(html):
    return [base64.b64decode(data).decode("utf-8-sig") for data in re.findall(r"base64,([^\"]+)", html)]


def test_downloads_hold_the_whole_tables(monkeypatch):
    explorer = EXPLORERS["tabel-k-ke-rho"]
    (text,) = files(explorer.summary(explorer.evaluate(explorer.defaults)[0]))
    assert "0,0100;3,5280;0,800;" in text.splitlines() and len(text.splitlines()) == 1 + 162
    shown = []
    monkeypatch.setattr(downloads, "show_activity", lambda _, live, __: shown.append(live().value))
    downloads.download_tables(fc=20, fy=400, code="1991")
    assert len(files(shown[0])) == 6 and text in files(shown[0])
