"""Explorers of Kegiatan Belajar 3."""

from dataclasses import replace
from typing import Any

from betonkit.engine.drawing import Picture
from betonkit.engine.widgets import Explorer, Pick, Slider, bar_size, edition_switch
from betonkit.engine.working import Check, InputRange, Sheet, fmt, markup
from betonkit.members.column.figures.outline import section_panel
from betonkit.members.column.figures.strength import axial_panel, point
from betonkit.members.column.sizing import size_column
from betonkit.members.column.strength import Column
from betonkit.members.column.ties import detail_column

from .examples import built_column

_COUNT = InputRange("batang", 2, 40)
_SIZES = (16, 19, 22, 25, 29, 32)
_FC = Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=50, step=1, value=25)
_BINDER = Pick(
    name="spiral", label="Jenis kolom", options={"persegi bersengkang": False, "bulat berspiral": True}, value=False
)


def _column(count: float, bar: int, tie: int = 10, **given: Any) -> Column:
    bars = f"{_COUNT.whole('jumlah batang', count)}D{bar}"
    return built_column(bars=bars, tie=f"D{tie}", cover=40, fy=400, **given)


def _axial(size: float, spiral: bool, **given: Any) -> Sheet:
    given |= {"D": size} if spiral else {"b": size, "h": size}
    sheet = _column(spiral=spiral, **given).axial()
    Ast, fy, Po = sheet.terms("Ast fy Po")
    sheet.step("share", Ast * fy / (10 * Po), "%", "Bagian Po yang dipikul tulangan.", '"bagian baja"')
    return sheet


def _axial_picture(sheet: Sheet) -> Picture:
    picture = Picture(f"Kolom {sheet.curve.layout} dan kuat aksialnya, φPn,maks = {fmt(sheet['phiPn_max'], 'kN')}.")
    section_panel(picture, sheet.curve.layout)
    axial_panel(picture, sheet, longest=8000)
    return picture


axial = Explorer(
    id="kb3-kuat-aksial",
    title="Siapa memikul lebih banyak: beton atau baja?",
    inputs=[
        Slider(name="count", label="Jumlah batang", unit="", low=4, high=20, step=4, value=8),
        bar_size(19, sizes=_SIZES),
        Slider(name="size", label="Sisi atau diameter kolom", unit="mm", low=300, high=600, step=25, value=400),
        _FC,
        _BINDER,
        edition_switch(),
    ],
    calculate=_axial,
    headline=["rho_g", "share", "Po", "phiPn_max"],
    draw=_axial_picture,
)


def _tied(size: float, spacing: float, **given: Any) -> Sheet:
    """The checks on the ties of a square column."""
    column = _column(b=size, h=size, fc=25, **given)
    return detail_column(column=column, tie=given["tie"], spacing=spacing)


ties = Explorer(
    id="kb3-sengkang",
    title="Sengkang dan pengikat silang",
    inputs=[
        Slider(name="size", label="Sisi kolom", unit="mm", low=250, high=700, step=25, value=400),
        Slider(name="count", label="Jumlah batang", unit="", low=4, high=24, step=4, value=8),
        bar_size(25, sizes=(*_SIZES, 36)),
        bar_size(10, "tie", "Diameter sengkang", (8, 10, 12, 13)),
        Slider(name="spacing", label="Jarak sengkang s", unit="mm", low=100, high=600, step=25, value=300),
        edition_switch(),
    ],
    calculate=_tied,
    headline=["rho_g", "clear", "s_max", "cross_ties"],
)


def _wound(spacing: float, **given: Any) -> Sheet:
    """The checks on the spiral of a round column with eight D25 bars."""
    column = _column(count=8, bar=25, spiral=True, **given)
    return detail_column(column=column, tie=given["tie"], spacing=spacing)


spiral = Explorer(
    id="kb3-spiral",
    title="Seberapa rapat spiral harus dililit?",
    inputs=[
        Slider(name="fc", label="Mutu beton fc'", unit="MPa", low=17, high=60, step=1, value=25),
        Slider(name="spacing", label="Jarak lilitan s", unit="mm", low=30, high=120, step=5, value=55),
        bar_size(10, "tie", "Diameter spiral", (8, 10, 13, 16)),
        Slider(name="D", label="Diameter kolom", unit="mm", low=300, high=700, step=25, value=450),
        edition_switch(),
    ],
    calculate=_wound,
    headline=["rho_s_min", "rho_s", "s_max", "clear_pitch"],
)


def _sized(percent: float, **given: Any) -> Sheet:
    """A column sized for a steel ratio given in percent."""
    rho_g = InputRange("%", 1, 8).read("rasio tulangan", percent) / 100
    return size_column(rho_g=rho_g, fy=400, **given)


sizing = Explorer(
    id="kb3-ukuran",
    title="Dari beban ke gambar kolom",
    inputs=[
        Slider(name="percent", label="Rasio tulangan yang diinginkan", unit="%", low=1, high=6, step=0.5, value=3),
        Slider(name="P_DL", label="Beban mati", unit="kN", low=200, high=4000, step=100, value=1400),
        Slider(name="P_LL", label="Beban hidup", unit="kN", low=0, high=2500, step=50, value=850),
        replace(_FC, value=30),
        bar_size(29, sizes=_SIZES),
        _BINDER,
        edition_switch(),
    ],
    calculate=_sized,
    headline=["Pu", "h_req", "h", "Ast_req", "rho_g", "phiPn_max"],
)


def _sliding(c: float, Pu: float, Mu: float, top: float, bottom: float, code: str) -> Sheet:
    """One point of the curve, and the verdict on a load."""
    layers = [(depth, f"{_COUNT.whole('jumlah batang', count)}D25") for depth, count in ((62.5, top), (437.5, bottom))]
    column = Column(b=400, h=500, layers=layers, fc=25, fy=400, code=code)
    sheet = column.at(c=c)
    load = column.check(Pu=Pu, Mu=Mu)
    sheet.heading("Bebanmu")
    sheet.given("Pu", Pu, "kN", "beban aksial terfaktor")
    sheet.given("Mu", Mu, "kNm", "momen terfaktor")
    if "phiMn" in load:
        if load.reverse:
            why = "Momen tahanan pada Pu, ke arah Mu."
        else:
            why = f"Momen tahanan pada Pu. Untuk melihat hitungannya, isi c = {fmt(load['c'], 'mm')}."
        sheet.step("Mr", load["phiMn"], "kNm", why, '"momen tahanan pada Pu"')
    sheet.entries += [entry for entry in load.entries if isinstance(entry, Check)]
    sheet.leaves(*load.unchecked)
    sheet.attach(load=load)
    return sheet


def _whose(sheet: Sheet) -> str:
    carried = f" Pada Pu itu, kurva rencana memberi {fmt(sheet['Mr'], 'kNm')}." if "Mr" in sheet else ""
    return markup.small(
        f"Angka tebal adalah titik pada c yang kamu pilih. Tanda ✓ atau ✗ adalah untuk bebanmu.{carried}"
    )


neutral_axis = Explorer(
    id="kb3-garis-netral",
    title="Geser garis netral, telusuri kurvanya",
    inputs=[
        Slider(name="c", label="Kedalaman garis netral c", unit="mm", low=10, high=900, step=10, value=400),
        Slider(name="Pu", label="Beban aksial Pu", unit="kN", low=-1500, high=4000, step=50, value=1200),
        Slider(name="Mu", label="Momen Mu", unit="kNm", low=-500, high=500, step=10, value=250),
        Slider(name="top", label="Batang D25 di sisi atas", unit="", low=2, high=5, step=1, value=4),
        Slider(name="bottom", label="Batang D25 di sisi bawah", unit="", low=2, high=5, step=1, value=4),
        edition_switch(),
    ],
    calculate=_sliding,
    headline=["Pn", "Mn", "phi", "phiPn", "phiMn"],
    draw=lambda sheet: point(sheet, sheet.load),
    more_html=_whose,
)
