"""Corrections reach a user's copies, and their own work is never lost."""

import errno
import json
import os
from pathlib import Path

import pytest

from betonkit.cli import main
from betonkit.workbook import copies, places

NAME = "kb1_balok_t.ipynb"
SHIPPED = (places.originals() / NAME).read_bytes()
RELEASED = (Path(__file__).parents[1] / "released" / "peragaan.json").read_bytes()


def earlier(edit=""):
    """KB1 as some other release stamped it, with `edit` typed into it afterwards."""
    notebook = json.loads(SHIPPED)
    notebook["cells"][0]["source"] = "# Teks lama"
    notebook["metadata"]["betonkit"] = copies.stamp(notebook)
    notebook["cells"][0]["source"] += edit
    notebook["cells"][1]["outputs"] = []  # running and saving is no edit
    notebook["cells"].append({"cell_type": "code", "source": [], "metadata": {}})  # nor is Shift+Enter at the end
    return json.dumps(notebook).encode()


def backups(folder):
    return [path.read_bytes() for path in folder.glob("cadangan/**/*.ipynb")]


def test_every_shipped_notebook_carries_its_own_stamp():
    for path in places.notebooks_in(places.originals()):
        notebook = json.loads(path.read_bytes())
        assert notebook["metadata"]["betonkit"] == copies.stamp(notebook), "run: python docs/generate.py"


@pytest.mark.parametrize("held", [earlier(), RELEASED, SHIPPED[:5000], RELEASED[:700], RELEASED[:-4]], ids=len)
def test_an_unedited_or_cut_copy_is_replaced_and_backed_up(tmp_path, held, capsys):
    (tmp_path / NAME).write_bytes(held)
    for _ in range(2):
        assert main(["init", str(tmp_path)]) == 0
    assert (tmp_path / NAME).read_bytes() == SHIPPED and backups(tmp_path) == [held]
    assert capsys.readouterr().out.count("1 diperbarui") == 1
    assert len(list(places.notebooks_in(tmp_path))) == len(list(places.notebooks_in(places.originals())))


@pytest.mark.parametrize(
    "held",
    [
        earlier(" dan catatanku"),
        RELEASED.replace(b"Peragaan", b"Punyaku"),
        b"catatanku",
        b"[]",
        b'{"cells": 3}',
        b"\xff",
    ],
    ids=len,
)
def test_an_edited_copy_stays_with_the_new_version_beside_it(tmp_path, held, capsys):
    (tmp_path / NAME).write_bytes(held)
    for _ in range(2):
        main(["init", str(tmp_path)])
    assert [path.read_bytes() for path in sorted(tmp_path.glob("kb1*"))] == [SHIPPED, held]
    assert "kb1_balok_t-baru.ipynb" in capsys.readouterr().out


def test_an_edited_new_version_stays_too(tmp_path):
    mine = {NAME: earlier(" a"), "kb1_balok_t-baru.ipynb": earlier(" b")}
    for name, content in mine.items():
        (tmp_path / name).write_bytes(content)
    copies.update(tmp_path)
    assert {x.name: x.read_bytes() for x in tmp_path.glob("kb1*")} == mine | {"kb1_balok_t-baru-2.ipynb": SHIPPED}


def test_an_edit_of_this_release_is_left_in_peace(tmp_path):
    mine = SHIPPED.replace(b"Tengadahlah", b"Lihatlah")
    (tmp_path / NAME).write_bytes(mine)
    copies.update(tmp_path)
    assert [path.read_bytes() for path in tmp_path.glob("kb1*")] == [mine]


def test_a_full_disk_leaves_nothing_half_written(tmp_path, monkeypatch, capsys):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    (tmp_path / places.START).write_bytes(RELEASED)
    monkeypatch.setattr(os, "fsync", full)
    assert main(["init", str(tmp_path)]) == 2 and "No space" in capsys.readouterr().err
    assert [path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()] == [RELEASED]
