import zipfile

import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.audit.verification import differences
from retrofit.inventory.formats import hazard_grid
from retrofit.run.folder import open_run
from tests.members import frame

# Worked by hand. 35.681° N is 53 × 40′ + 4 × 5′ + 1 × 30″ + 21.6″, and 139.767° E is 139° + 6 × 7.5′ + 1 × 45″ + 16.2″.
# That is the north-west half of the 1 km cell 53394611, and the south-east quarter of that.
CELL, PLACE = 5339461132, {"latitude": 35.681, "longitude": 139.767}
HEADER = "# 作成\n#\n# CODE, T30_I45_PS, T30_I50_PS, T30_I55_PS, T30_I60_PS\n"
HAZARD = f"{HEADER}5339461131, 1, 1, -, -\n{CELL}, 9.9e-01, 0.9, 6.0e-01, 2.5e-01\n"
GROUND = f"# CODE, JCODE, AVS, ARV\r\n{CELL}N, 20, 150.0, 2.3\r\n"
BRIDGE = {"kind": "ledger", "member_id": None, "year_built": 1970, "spans": 3, **PLACE}


def test_the_cell_of_a_point_and_of_its_corner():
    points = pl.DataFrame({"y": [35.681, 35 + 40 / 60, -35.0], "x": [139.767, 139.75, 139.0]})
    assert points.select(hazard_grid.quarter_mesh(pl.col("y"), pl.col("x"))).to_series().to_list() == [
        CELL,
        5339460011,
        None,
    ]


def test_grids_feed_the_priority_and_the_damage_chance_and_are_stored(tmp_path, monkeypatch):
    monkeypatch.setattr(hazard_grid, "PIECE", 8)
    with zipfile.ZipFile(archive := tmp_path / "p.zip", "w") as opened:
        opened.writestr("a/P.csv", HAZARD.encode("cp932"))
        opened.writestr("terms.csv", "not a grid")
    (ground := tmp_path / "z.csv").write_text(GROUND)
    changes = [
        {"latitude": 36},
        {},
        {"year_built": 1990},
        {"pier_retrofit": "済"},
        {"spans": 1},
        {"latitude": None},
        {"longitude": 139.763},
    ]
    result = retrofit.assess(
        frame([BRIDGE | own for own in changes]), tmp_path / "run", hazards=[archive, ground], reports="none"
    )
    assert result.structures.sort("structure_id")["damage_chance"].to_list() == pytest.approx(
        [None, 0.25 * 0.082, 0, None, None, None, None]
    )
    assert result.hazard.row(0) == ("S1", CELL, 0.6, 0.25, 20)
    assert "概算" in result.structures["reason"][0]
    assert [text[:27] for text in result.problems["problem"]] == [
        "1 structure(s), such as S5,",
        "1 structure(s), such as S0,",
    ]
    archive.unlink()
    assert list(differences(open_run(tmp_path / "run"))) == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("a,b\n1,2\n", "holds no J-SHIS grid"),
        ("PK damaged", "ZIP file is damaged"),
        (f"{HEADER}{CELL}, 99, 90, 60, 25\n", f"cell {CELL}, T30_I55_PS: '60' is not a number from 0 to 1"),
        (f"{HEADER}53394611, 1, 1, 1, 1\n", "ten-digit code"),
        (f"{HEADER}{CELL}, 1, 1\n", "fewer values"),
        (f"{HAZARD}{CELL}, 1, 1, 1, 1\n", "give different T30_I55_PS"),
    ],
)
def test_a_bad_grid_is_refused(content, cause, tmp_path):
    (path := tmp_path / "p.csv").write_text(content, encoding="utf-8")
    with pytest.raises(RetrofitError, match=cause):
        retrofit.assess(frame([BRIDGE]), hazards=path)
