"""What a release gave its users still holds. Each folder here was written by that release, and is never edited."""

import json
import shutil
from functools import partial
from pathlib import Path

import pytest

import retrofit
from retrofit.audit.verification import differences
from retrofit.dynamics.job import shake
from retrofit.language.schema import DECIDING_FORMS
from retrofit.run.folder import open_run
from retrofit.web.workspace import Workspace
from tests.members import command, pdf_text
from tests.released.interface import GIVEN, MOTION, interface

HERE = Path(__file__).parent
RUN, DEMO_RUN = HERE / "0.1" / "run", HERE / "0.1" / "demo_run"


@pytest.fixture(scope="module")
def todays_names():
    return interface(RUN, DEMO_RUN)


@pytest.mark.parametrize("pinned", sorted(HERE.glob("*/interface.txt")), ids=lambda path: path.parent.name)
def test_no_released_name_disappears(pinned, todays_names):
    released = set(pinned.read_text(encoding="utf-8").splitlines())
    assert len(released) > 1000
    assert sorted(released - todays_names) == []


@pytest.mark.parametrize("manifest", sorted(HERE.glob("*/*/run.json")), ids=lambda path: "/".join(path.parts[-3:-1]))
def test_stored_rules_give_the_stored_numbers(manifest):
    assert list(differences(open_run(manifest.parent))) == []


def test_a_stored_run_has_every_kind_a_ledger_and_an_overlay():
    stored = open_run(RUN)
    assert set(stored.inventory().table["kind"]) == set(stored.book.kinds)
    assert stored.book.rules["owner.scour_check"].definition.overlaid


def test_a_stored_run_explains_and_reports(tmp_path):
    folder = shutil.copytree(RUN, tmp_path / "run")
    assert "owner.scour_check" in command("explain", folder, "PLATED").stdout
    assert "row shear_exceeded matched" in command("explain", folder, "TOKYO-BAY-U", "--full").stdout
    assert command("report", folder, "VIADUCT-PILE", "OLD", "LEDGER-ONLY", "--lang", "en", "--jobs", 1).returncode == 0
    assert "Morehoops" in pdf_text(folder / "reports" / "VIADUCT-PILE.pdf")
    assert "RCjacket" in pdf_text(folder / "reports" / "OLD.pdf")
    assert command("verify", folder).returncode == 0


def test_its_overlay_and_mapping_load_and_the_new_run_compares_with_the_stored_one(tmp_path):
    assess = partial(
        retrofit.assess,
        overlays=[GIVEN / "overlay.yaml", "era"],
        mappings=GIVEN / "mapping.yaml",
        settings={"pile_head.alpha_limit": 9},
        reports="none",
    )
    result = assess([GIVEN / "members.csv", GIVEN / "ledger.csv"])
    assert result.members.filter(structure_id="PLATED")["governing_rule"].item() == "owner.scour_check"
    assert result.structures.filter(structure_id="LEDGER-ONLY")["screening"].item() == "urgent"
    assert result.problems.filter(severity="error")["value"].to_list() == ["2"]
    # Each further structure costs diff more trials.
    header, *rows = (GIVEN / "members.csv").read_bytes().splitlines(keepends=True)
    kept = (row for row in rows if row.startswith((b"VIADUCT-PILE,", b"JACKETED,")))
    (few := tmp_path / "members.csv").write_bytes(b"".join((header, *kept)))
    assess(few, out := tmp_path / "out")
    changed = {entry["structure_id"]: entry for entry in json.loads(command("diff", RUN, out, "--json").stdout)}
    assert changed["VIADUCT-PILE"]["changed"]["verdict"] == ["ng", "ok"]
    assert "pile_head.alpha_limit" in [cause["name"] for cause in changed["VIADUCT-PILE"]["causes"]]
    of_verdict = {name: [c["name"] for c in changed[name]["causes"] if "verdict" in c["affects"]] for name in changed}
    # Release 0.1 passed a bridge that gave neither its spans nor its supports.
    assert of_verdict["JACKETED"] == ["bridge.is_open", "bridge.spans_known", "bridge.supports_listed"]


def test_its_template_loads():
    result = retrofit.assess(GIVEN / "template.xlsx")
    assert result.problems.filter(severity="error").is_empty()
    assert set(result.members["kind"]) == {"wall_section", "pier", "pile_head", "wall_pier", "shear_wall", "ledger"}


def test_its_shake_model_gives_the_same_forces_and_replaces_its_own_folder(tmp_path):
    folder = shutil.copytree(HERE / "0.1" / "shake", tmp_path / "shake")
    result = shake(GIVEN / "model.yaml", MOTION, folder, method="quick")
    assert result.set_aside == []
    old, new = (
        retrofit.assess(path / "forces.csv", values="design_moment").members["design_moment [kN*m]"].to_list()
        for path in (HERE / "0.1" / "shake", folder)
    )
    assert new == pytest.approx(old, rel=1e-3)


def test_rules_that_decide_keep_their_form_so_that_an_overlay_of_them_loads(book):
    forms = {name: rule.form for name, rule in open_run(DEMO_RUN).book.rules.items()}
    changed = {name for name, form in forms.items() if form != book.rules[name].form}
    assert [name for name in changed if {forms[name], book.rules[name].form} & set(DECIDING_FORMS)] == []


def test_a_stored_workspace_keeps_its_edit_and_its_options():
    inputs = Workspace(HERE / "0.2" / "workspace").inputs()
    result = retrofit.assess([inputs.root / name for name in (*inputs.inventories, *inputs.members)])
    assert inputs.overlays == ("kosa",)
    assert result.problems.filter(severity="error").is_empty()
    assert result.members.filter(verdict="ng")["recommendation"].to_list() == ["seat_extension"]
