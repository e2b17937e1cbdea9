"""Development lengths, worked by hand."""

import random

import pytest

from betonkit import InputError
from betonkit.engine.drawing.illustrations import picture_of
from betonkit.members.footing.anchorage import KINDS, development_length

BAR = {"bar": 25, "fc": 25, "fy": 400, "cover": 75, "spacing": 300, "top": False}


@pytest.mark.parametrize(
    ("code", "change", "ld"),
    [
        ("2002", {}, 720),
        ("2002", {"top": True}, 936),
        ("2002", {"bar": 19}, 437.76),
        ("2002", {"bar": 10}, 300),
        ("2002", {"cover": 37.5}, 900),
        ("2002", {"spacing": 75}, 1200),
        ("2002", {"spacing": 75, "Ktr": 12.5}, 900),
        ("2002", {"cover": 37.5, "spacing": 300}, 900),
        ("2002", {"fc": 100}, 432),
        ("2002", {"kind": "compression"}, 500),
        ("2002", {"kind": "compression", "fc": 49}, 400),
        ("2002", {"kind": "compression", "bar": 8}, 200),
        ("2002", {"kind": "hook", "fy": 300}, 375),
        ("2002", {"kind": "hook", "fy": 200, "fc": 64}, 200),
        ("2002", {"kind": "hook", "bar": 6}, 150),
        ("2019", {}, 727.27),
        ("2019", {"bar": 19, "top": True}, 574.84),
        ("2019", {"bar": 10}, 300),
        ("2019", {"kind": "compression"}, 480),
        ("2019", {"kind": "compression", "fc": 49}, 430),
        ("2019", {"kind": "compression", "bar": 8}, 200),
        ("2019", {"kind": "hook"}, 480),
        ("2019", {"kind": "hook", "fy": 200, "fc": 64}, 200),
        ("2019", {"kind": "hook", "bar": 6}, 150),
        ("1991", {}, 785.4),
        ("1991", {"bar": 16, "top": True}, 537.6),
        ("1991", {"bar": 10}, 300),
    ],
)
def test_length(code, change, ld):
    assert development_length(**BAR | change, code=code)["ld"] == pytest.approx(ld, rel=1e-4)


def test_available_length_is_checked():
    assert [development_length(**BAR, code="2002", available=room).ok for room in (719, 720)] == [False, True]


@pytest.mark.parametrize("change", [{"bar": "Ø10"}, {"spacing": 25}, {"kind": "kait"}, {"available": 0.5}, {"Ktr": -1}])
def test_nonsense_is_refused(change):
    with pytest.raises(InputError):
        development_length(**BAR | change, code="2019")


def test_wide_sweep():
    draw = random.Random(1)
    for _ in range(100):
        sheet = development_length(
            bar=draw.uniform(4, 60), fc=draw.uniform(10, 100), fy=draw.uniform(200, 700), kind=draw.choice(list(KINDS)),
            cover=draw.uniform(10, 500), spacing=draw.uniform(61, 2000), available=draw.uniform(20, 5000),
            code=draw.choice(["1991", "2002", "2019"]),
        )  # fmt: skip
        assert sheet["ld"] >= 150
        assert picture_of(sheet).faults() == []
