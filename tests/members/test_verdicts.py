"""Members that were once passed and should not be. The right values were worked apart from the package."""

import random

import pytest
from calculator import assert_working_adds_up
from pytest import approx

import betonkit as bk
from betonkit.engine.bars import read_spaced, read_steel
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.beam.bar_choice import beam_bars, slab_bars
from betonkit.members.beam.k_method import k_method
from betonkit.members.beam.least_depth import least_depth
from betonkit.members.column.shear import design_ties
from betonkit.members.column.sizing import size_column
from betonkit.members.column.sway import magnify_sway
from betonkit.members.column.ties import detail_column
from betonkit.members.concrete.grade import grade_to_fc

CODES = ("1991", "2002", "2019")
NOW = {"fc": 25, "fy": 420, "code": "2019"}
every_code = pytest.mark.parametrize("code", CODES)


def failed(sheet):
    return [check.key for check in sheet.failures]


def square(**change):
    return bk.Column(**{"b": 400, "h": 400, "bars": "8D22", "edge": 61, "fc": 25, "fy": 400, "code": "2002"} | change)


@every_code
def test_bars_must_lie_inside_a_beam_with_their_cover(code):
    beam = NOW | {"b": 300, "steel": "3D25", "code": code}
    for more in ({"h": 500, "cover": 40}, {"h": 500}):
        assert [failed(bk.beam_strength(**beam, **more, d=d)) for d in (437.5, 438, 495)] == [
            [],
            *[["cover_bottom1"]] * 2,
        ]
        assert failed(bk.beam_strength(**beam, **more, d=430, top_steel="2D16", d_prime=57)) == ["cover_top2"]
    assert failed(bk.beam_strength(**beam, d=430, top_steel="2D25", d_prime=15)) == ["cover_top2"]
    assert "selimut dan letak batang" in bk.beam_strength(**beam, d=495).unchecked
    crowded = beam | {"steel": "7D16", "h": 500}  # five below and two above put the centroid 70 mm from the face
    assert [bk.beam_strength(**crowded, d=d).ok for d in (430, 440)] == [True, False]


@every_code
def test_every_call_fails_a_thin_cover(code):
    grades = NOW | {"code": code}
    thin, beam = square(edge=20, code=code), {"Mu": 150, "b": 250, "h": 450, "cover": 10}
    sheets = [
        bk.design_beam(**beam, **grades),
        k_method(**beam, bar=22, **grades),
        bk.design_column(Pu=800, Mu=150, b=350, h=350, edge=20, **grades),
        bk.design_stirrups(Vu=100, bw=300, d=495, h=500, **grades),
        thin.check(Pu=500),
        thin.axial(),
        detail_column(column=thin),
        design_ties(column=thin, Vu=50),
        square(bars=None, edge=None, layers=[(30, 900), (340, 900)], code=code).axial(),
    ]
    assert [set(failed(sheet)) for sheet in sheets] == [{"cover"}] * len(sheets)


def test_crack_control_asks_for_more_and_smaller_bars():
    wide = NOW | {"Mu": 190, "b": 450, "h": 500}
    assert failed(bk.beam_strength(**wide, d=435.5, steel="2D29")) == ["crack"]
    assert bk.beam_strength(**wide, d=435.5, steel="2D29").checks["crack"].right.value == approx(255)
    for design in (bk.design_beam(**wide), bk.design_beam(**wide, bar=29), k_method(**wide, bar=29)):
        assert design.ok and design.checks["crack"].left.value <= 255
    assert beam_bars(As=1200, bar=29, b=450, code="2019")["n"] == 3
    assert slab_bars(As=290, bar=13, h=150, code="2019")["s"] == 300
    assert "lebar retak" in bk.design_beam(**wide | {"code": "2002"}).unchecked


@pytest.mark.parametrize(("code", "spacing"), [("1991", 185), ("2002", 185), ("2019", 255)])
def test_a_deep_web_gets_skin_bars(code, spacing):
    design = bk.design_beam(Mu=1000, b=400, h=1200, bar=29, **NOW | {"code": code})
    assert design.ok and design["s_skin"] == spacing and design["n_skin"] * spacing >= design["d"] - 600
    assert "setiap sisi" in design.warnings[0] and picture_of(design).faults() == []
    assert "s_skin" not in bk.design_beam(Mu=500, b=400, h=900, **NOW | {"code": code})


@every_code
def test_compression_bars_are_tied(code):
    given = NOW | {"Mu": 370, "b": 300, "h": 500, "code": code}
    design = bk.design_beam(**given, bar=25, stirrup=8)
    assert design.ok and (design["stirrup"], design["s_tie"]) == (10, 300)
    assert failed(bk.beam_strength(**given, layers=design.layers, cover=40, stirrup=8)) == ["tie_size"]


@every_code
def test_a_tee_under_negative_moment_is_its_web(code):
    grades, tee = NOW | {"code": code}, {"b": 1200, "bw": 300, "hf": 120}
    hogging = bk.beam_strength(**tee, d=440, steel="4D22", Mu=-180, **grades)
    assert hogging["a"] == approx(1520.53 * 420 / (0.85 * 25 * 300), rel=1e-5) and hogging["Mu"] == 180
    assert dict(hogging) == dict(bk.beam_strength(**tee, d=440, steel="4D22", Mu=180, moment="negative", **grades))
    assert hogging["As_min"] == approx(440)
    assert bk.beam_strength(**tee, d=440, steel="4D22", moment="cantilever", **grades)["As_min"] == approx(880)
    design = bk.design_beam(**tee, h=500, Mu=-180, **grades)
    assert design.layers == bk.design_beam(b=300, h=500, Mu=180, **grades).layers
    assert bk.design_beam(**tee, h=500, Mu=20, moment="cantilever", **grades)["As"] > 870
    assert picture_of(design).faults() == picture_of(hogging).faults() == []


@every_code
def test_plain_bars_are_not_as_strong_as_deformed_ones(code):
    grades = NOW | {"code": code}
    sheets = [
        bk.beam_strength(b=300, d=440, steel="4P16", **grades),
        bk.design_beam(Mu=100, b=300, h=500, bar="Ø16", **grades),
        bk.shear_strength(bw=300, d=440, stirrups="P8-150", **grades),
        bk.design_stirrups(Vu=100, bw=300, d=440, stirrup="P8", **grades),
        square(bars="8P22", code=code).axial(),
        bk.design_column(Pu=800, Mu=100, b=400, h=400, edge=61, bar="P22", **grades),
        size_column(P_DL=900, P_LL=500, bar="P25", **grades),
    ]
    assert [set(failed(sheet)) - {"deformed"} for sheet in sheets] == [{"plain"}] * len(sheets)
    mild = bk.beam_strength(b=300, d=440, steel="4P16", **grades | {"fy": 240})
    if code == "2019":
        assert failed(mild) == ["deformed"]
    else:
        assert mild.ok and "ulir" in mild.warnings[0]


def test_ties_have_a_grade_of_their_own():
    load = {"column": square(), "Vu": 250, "Nu": 300}
    assert design_ties(**load)["s"] == 100
    for ties in (design_ties(**load, tie="P10"), design_ties(**load, fyt=240)):
        assert ties.ok and (ties["fy"], ties["fyt"], ties["s"]) == (400, 240, 60)
        assert ties["s_max"] == approx(62, abs=0.5)
    assert failed(design_ties(**load, legs=4)) == ["hooked_legs"]
    ring = square(b=None, h=None, D=450, spiral=True)
    assert (
        detail_column(column=ring, tie="P12")["rho_s_min"] == detail_column(column=ring, tie=12, fyt=240)["rho_s_min"]
    )


def test_stirrups_count_only_as_far_as_their_spacing_allows():
    web = NOW | {"bw": 300, "d": 500, "stirrups": "4D13-250"}
    assert bk.shear_strength(**web, Vu=200)["phiVn"] == approx(0.75 * (127.5 + 247.5))
    assert [bk.shear_strength(**web, Vu=Vu).ok for Vu in (281, 282)] == [True, False]


def test_a_spacing_written_in_cm_is_noticed_or_read():
    web = NOW | {"bw": 300, "d": 440, "fy": 240, "Vu": 250}
    assert failed(bk.shear_strength(**web, stirrups="D8-25")) == ["buildable"]
    assert bk.shear_strength(**web, stirrups="d8-25 cm")["phiVn"] == approx(116.0, abs=0.05)
    assert failed(detail_column(column=square(), spacing=25)) == ["buildable"]
    assert not bk.stirrup_layout(span=6000, wu=40, bw=300, d=440, trial=(25, 1000, 200), **NOW).ok


def test_a_round_cage_must_hold_when_it_is_turned():
    column = bk.Column(D=350, bars="6D25", edge=62.5, spiral=True, **NOW)
    for Mu in (105, -105):
        sheet = column.check(Pu=150, Mu=Mu)
        assert (sheet["phiMn"], sheet["phiMn_turned"]) == approx((106.0, 99.7), abs=0.05)
        assert failed(sheet) == ["turned"]
    assert column.check(Pu=150, Mu=99).ok


@every_code
def test_a_column_may_buckle_across_its_bending(code):
    blade = {"Pu": 1200, "b": 200, "h": 600, "lu": 5990, "k": 1, "fc": 25, "code": code}
    braced = bk.magnify_moment(**blade | {"lu": 6000}, M1=0, M2=60, beta_d=0.6)
    assert braced["Pc_b"] == approx(644.3, abs=0.1) and failed(braced) == ["stability_b"]
    assert "stability_b" in failed(magnify_sway(**blade, Ms=60))
    assert bk.magnify_moment(**blade, M1=0, M2=60, beta_d=0.6, lu_b=2000).ok


def test_a_side_load_needs_its_moment():
    column = {
        "Pu": 600,
        "M1": 0,
        "M2": 0,
        "b": 350,
        "h": 350,
        "lu": 5000,
        "k": 1,
        "beta_d": 0.6,
        "fc": 25,
        "code": "2019",
    }
    assert failed(bk.magnify_moment(**column, transverse=True)) == ["M_span_given"]
    loaded = bk.magnify_moment(**column, transverse=True, M_span=15 * 5**2 / 8)
    assert loaded.ok and loaded["Mc"] == approx(64.7, abs=0.05)


def test_a_sway_column_is_magnified_along_its_length():
    bare = magnify_sway(Pu=900, Ms=0, b=300, h=300, lu=3000, k=2, fc=25, code="2019")
    assert bare["Mc"] == approx(29.8, abs=0.05) and not bare.ok
    column = {
        "Pu": 1400,
        "Ms": 30,
        "Mns": 100,
        "b": 400,
        "h": 400,
        "lu": 5500,
        "k": 1.3,
        "sum_Pu": 1e4,
        "sum_Pc": 8e4,
        "fc": 25,
    }
    now, old = (magnify_sway(**column, k_braced=0.85, code=code) for code in ("2019", "1991"))
    assert (now["Mc_end"], now["Mc"], old["Mc_end"], old["Mc"]) == approx((136, 160, 137, 199), abs=0.6)
    assert magnify_sway(**column, code="2019")["Mc"] > 160
    assert magnify_sway(**column, Mns_far=-100, code="2019")["Mc"] == approx(136)


def test_weak_steel_buys_no_thinner_slab_and_weak_concrete_fails():
    slab = least_depth(span=3000, support="simple", fy=280, member="slab", code="2019")
    assert slab["h_min"] == approx(150) and "ACI" in repr(slab)
    assert failed(bk.beam_strength(b=300, d=440, steel="3D16", fc=10, fy=400, code="2002")) == ["fc_min"]


def test_notation_as_drawings_write_it():
    assert [str(read_steel("x", text)) for text in ("8d 12 mm", "4ф12", "4Ф12", "3 D.16mm + 2d13")] == [
        "8D12",
        "4Ø12",
        "4Ø12",
        "3D16+2D13",
    ]
    assert [read_spaced("x", text)[1] for text in ("d8-10 cm", "Ø8 - 12,5CM", "ф8 mm - 150 mm")] == [100, 125, 150]


@pytest.mark.parametrize(
    ("name", "text", "number"),
    [("fc", "K-225", 18.3), ("fc", "k 300", 24.4), ("fc", "fc' 22,5", 22.5), ("fy", "U-24", 240), ("fy", "U39", 390),
     ("fy", "BJTS 420", 420), ("fy", "BjTS 420B", 420), ("fy", "BJTD-40", 400), ("fy", "BJTP 280", 280)],
)  # fmt: skip
def test_a_grade_by_name_is_answered_with_the_number_to_write(name, text, number):
    with pytest.raises(bk.InputError, match=f"tulis {name}={number}\\."):
        bk.beam_strength(b=300, d=440, steel="3D19", **NOW | {name: text})
    assert grade_to_fc(K=225)["fc"] == approx(18.3, abs=0.05)


def test_one_column_has_one_verdict_and_what_passes_can_be_built():
    draw, passed = random.Random(12), 0
    for i in range(90):
        b = draw.randrange(250, 700, 50)
        h = draw.randrange(250, 800, 50)
        edge = draw.uniform(50, 80)
        bar = draw.choice([16, 22, 29])
        load = {"Pu": draw.uniform(0, 0.5) * 25 * b * h / 1e3, "Mu": draw.uniform(0, 0.1) * 25 * b * h * h / 1e6}
        design = bk.design_column(
            **load, b=b, h=h, edge=edge, bar=bar, faces=draw.choice([2, 4]), **NOW | {"code": CODES[i % 3]}
        )
        if (column := design.column) is None:
            assert not design.ok
            continue
        others = column.check(**load), column.axial(), detail_column(column=column), design_ties(column=column, Vu=10)
        assert [sheet.ok for sheet in others] == [design.ok] * 4 and all(sheet.unchecked for sheet in (design, *others))
        assert design.ok == (edge - bar / 2 - 10 >= 40)
        if design.ok:
            passed += 1
            across = int(column.layers[0][1].split("D")[0])
            assert (b - 2 * edge) / (across - 1) - bar >= max(40, 1.5 * bar) - 1e-6
    assert passed > 25


def test_one_web_has_one_verdict():
    draw, passed = random.Random(13), 0
    for i in range(150):
        d = draw.randrange(200, 900, 10)
        size = draw.choice(["D10", "P8", "D13"])
        legs = draw.choice([2, 2, 4])
        web = {
            "bw": draw.randrange(100, 500, 50),
            "d": d,
            "h": d + draw.choice([30, 60, 90]),
            "fc": 25,
            "code": CODES[i % 3],
        }
        web |= {"fy": draw.choice([240, 240, 420]), "span": 12 * d}
        layout = bk.stirrup_layout(**web, wu=draw.uniform(0.02, 0.4) * web["bw"], stirrup=size, legs=legs)
        design = bk.design_stirrups(**web, Vu=layout["Vu_crit"], stirrup=size, legs=legs)
        assert (design.ok, design.get("s")) == (layout.ok, layout.get("s"))
        if "s" in design:
            check = bk.shear_strength(**web, Vu=layout["Vu_crit"], stirrups=f"{legs}{size}-{design['s']:g}")
            assert (check.ok, check["phiVn"]) == (design.ok, approx(design["phiVn"]))
            assert_working_adds_up(check)
        if design.ok:
            passed += 1
            assert web["h"] - d >= 48 and web["bw"] >= 80 + 8 * legs + 25 * (legs - 1)
            assert layout.zones[0].spacing == design["s"] or len(layout.zones) > 1
    assert passed > 40


@every_code
def test_the_far_end_of_a_sway_column_can_govern(code):
    given = {"Pu": 900, "Ms": 30, "Mns": 20, "Mns_far": -200, "fc": 25, "code": code}
    assert magnify_sway(**given, b=500, h=500, lu=2600, k=1.2)["Mc"] == approx(230)
    slender = magnify_sway(**given, b=400, h=400, lu=3500, k=1.3)
    assert slender["Mc"] >= 200 + 30 * slender["delta"] - 1e-9


def test_a_short_column_does_not_hide_a_storey_near_buckling_or_an_impossible_sum():
    given = {"Pu": 900, "Ms": 30, "b": 500, "h": 500, "lu": 2600, "k": 1.2, "fc": 25, "code": "2019"}
    assert failed(magnify_sway(**given, sum_Pu=20_000, sum_Pc=30_000)) == ["magnifier"]
    assert failed(magnify_sway(**given, sum_Pu=20, sum_Pc=30_000)) == ["storey_load"]


def test_small_end_moments_do_not_make_a_side_loaded_column_short():
    given = {"Pu": 2400, "M_span": 150, "b": 400, "h": 400, "lu": 4750, "k": 1, "beta_d": 0.6, "fc": 25, "code": "2002"}
    sheet = bk.magnify_moment(**given, M1=1, M2=1, curvature="double")
    assert sheet["Mc"] == approx(150 / (1 - 2400 / (0.75 * 5482)), rel=1e-3)


def test_the_concretes_inertia_is_not_taken_for_the_bars():
    given = {"Pu": 1000, "M1": 40, "M2": 40, "b": 300, "h": 300, "lu": 7000, "k": 1, "beta_d": 0.6, "fc": 25}
    assert failed(bk.magnify_moment(**given, code="2019", Ise=300**4 / 12)) == ["Ise"]


def test_a_flange_counts_only_as_wide_as_its_thickness_allows():
    given = {"bw": 350, "hf": 50, "h": 600, "cover": 40, **NOW}
    wide = bk.beam_strength(b=2500, layers=[(535, "4D29"), (481, "4D29")], Mu=960, **given)
    assert wide["phiMn"] > 960 and wide["phiMn_effective"] == approx(832, abs=1)
    assert "strength_effective" in failed(wide) and "lebar efektif flens" in wide.unchecked
    design = bk.design_beam(b=2500, Mu=700, **given)
    assert design.ok and bk.beam_strength(b=1150, layers=design.layers, Mu=700, **given).ok


def test_ties_are_detailed_with_every_leg_that_their_shear_counts():
    column = bk.Column(b=400, h=400, bars="8D22", edge=61, **NOW)
    assert [design_ties(column=column, Vu=240, legs=legs)["cross_ties_b"] for legs in (2, 3)] == [0, 1]
    assert failed(design_ties(column=column, Vu=50, legs=1)) == ["closed"]
    assert failed(design_ties(column=column, Vu=50, d=345)) == ["depth"]


@pytest.mark.parametrize("layers", [[(337, "4D25")], [(65, "1D25"), (335, "3D25")]])
def test_a_tie_needs_a_bar_in_each_corner(layers):
    assert "corners" in failed(bk.Column(b=400, h=400, layers=layers, **NOW).check(Pu=300, Mu=50))


def test_choosing_bars_obeys_the_rules_on_grade_and_cover():
    assert str(beam_bars(As=800, bar="P16", b=300, code="2019").bars) == "4Ø16"
    assert failed(beam_bars(As=800, bar=16, b=300, code="2019", fy=700)) == ["fy_max"]
    assert failed(slab_bars(As=300, bar="P10", h=120, code="2019", fy=420)) == ["plain", "deformed"]
    assert failed(slab_bars(As=200, bar=10, h=120, code="2019", cover=10)) == ["cover"]


def test_a_narrow_beam_gets_thin_bars():
    assert bk.design_beam(b=150, h=200, Mu=5, **NOW).layers == [(145, "2D10")]
