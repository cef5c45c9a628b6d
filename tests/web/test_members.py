"""The form's rows: what they are answered with, and how they are kept."""

import csv
import re

import polars as pl

import retrofit
from retrofit.inventory.values.amendments import REPLACES
from retrofit.web.workspace import members_file
from tests.members import SAMPLES, WALL, frame
from tests.web.test_guards import files_under

WALL_ROW = {"member_id": "W"} | {name: str(value) for name, value in WALL.items()}
IN_METRES = (
    "structure_id;member_id;kind;width [m];depth;effective_depth;concrete_strength;tension_steel_area;bar_yield;"
    "hoop_area;design_moment;design_shear [tf];owner\nS;W;wall_section;1;600;500;24,5;8-D25;SD345;0;200;10,5;roads\n"
)


def text_of(markup):
    return " ".join(re.sub(r"<[^>]+>", " ", markup).split())


def assessed(client):
    inputs = client.server.session.workspace.inputs()
    return retrofit.assess([*inputs.inventories, *inputs.members])


def test_the_form_has_every_input_that_a_kind_reads(client, book):
    form = client.api("form", kind="wall_section")
    typed = {name for name, item in book.kinds["wall_section"].inputs.items() if item.spec.is_typed}
    shown = set(re.findall(r'data-name="([\w.]+)"', form["html"])) - {"member_id", "name", "element_id"}
    assert shown == {name for name in typed if not book.inputs[name].spec.observation}


def test_an_edit_marks_what_is_missing_or_wrong_and_a_blank_is_never_ok(client):
    def edit(**cells):
        return client.api("edit", {"id": "S", "rows": [WALL_ROW | cells]})

    whole = edit(tension_steel_area="8-D25")
    assert (whole["verdict"], whole["read_as"]) == ("ok", {"tension_steel_area": "4053.6 mm²"})
    blank = edit(design_shear=" ")
    assert (blank["verdict"], blank["missing"][0]) == ("needs_data", "design_shear")
    wrong = edit(depth="<i>", member_id="<b>")
    assert (wrong["verdict"], [problem["column"] for problem in wrong["problems"]]) == ("invalid", ["depth"])
    assert "<b><b>" not in edit(member_id="<b>")["outcome"]


def test_a_support_takes_its_piers_response_as_in_a_run(client):
    rows = pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False).filter(
        structure_id="DEMO-MODERN-BRIDGE"
    )
    client.upload("b.csv", rows.write_csv())
    copies = client.page_data("structure", id="DEMO-MODERN-BRIDGE")["uploaded"]
    line = next(copy["cells"] for copy in copies if copy["cells"].get("carried_by"))
    line = line | {"girder_end": "true", "seat_length [mm]": "300", "has_restrainer": "true"}
    draft = {"id": "DEMO-MODERN-BRIDGE", "rows": [line]}
    answer = client.api("edit", draft)
    client.api("save", draft)
    run = assessed(client).members.row(by_predicate=pl.col("member_id") == line["member_id"], named=True)
    assert (answer["verdict"], run["verdict"], "relative_displacement" in answer["missing"]) == ("ng", "ng", False)
    assert abs(float(re.search(r"Utilisation ([\d.]+)", text_of(answer["outcome"]))[1]) - run["utilisation"]) <= 0.01


def test_a_trial_shows_what_a_measure_or_a_limit_changes_and_is_never_saved(client):
    draft = {"id": "S", "rows": [WALL_ROW | {"design_shear": "300"}]}
    preset = client.api("measures", draft)["presets"][0]
    assert re.search(
        r"Verdict NG 1\.34 .* OK 0\.", text_of(client.api("trial", draft | {"tried": preset["cells"]})["html"])
    )
    limit = text_of(client.api("trial", draft | {"tried": {"factor.structure": "1.5"}})["html"])
    assert "Quantities that changed" in limit and re.search(r"Verdict NG 1\.34 .* NG 2\.0", limit)
    assert "The measures with these values" in limit
    client.api("save", draft | {"tried": preset["cells"]})
    assert assessed(client).members["verdict"].to_list() == ["ng"]


def test_an_uploaded_row_is_copied_without_changing_its_meaning_and_replaced_without_altering_its_file(client):
    name = client.upload("w.csv", IN_METRES)["name"]
    before, (copy,) = assessed(client).members, client.page_data("structure", id="S")["uploaded"]
    cells = copy["cells"]
    assert [cells[h] for h in ("width [m]", "design_shear [tf]", "bar_yield [N/mm2]")] == ["1", "10.5", "SD345"]
    revision = client.api("save", {"id": "S", "rows": [cells]})["revision"]
    result = assessed(client)
    assert (copy["locked"], result.problems["severity"].to_list()) == (False, ["warning"])
    assert result.members.select("verdict", "owner").rows() == [("ok", "roads")]
    assert abs(result.members["utilisation"][0] - before["utilisation"][0]) < 1e-12
    assert "is used in place of this row" in result.problems["problem"][0]
    assert (client.root / name).read_text() == IN_METRES

    # The owner's next table has a greater force, which the earlier edit must not hide.
    client.upload("w.csv", IN_METRES.replace("10,5", "40,5"), replace=1)
    assert assessed(client).members["verdict"].to_list() == ["invalid"]
    client.api("save", {"id": "S", "rows": [], "revision": revision})
    assert assessed(client).members["verdict"].to_list() == ["ng"]


def test_a_row_that_a_copy_would_make_valid_stays_wrong_or_is_locked(client):
    rows = [WALL | {"structure_id": "S", "member_id": name} for name in ("far", "shifted", "twice", "twice", "fine")]
    lines = frame([row | {"width": 1} for row in rows]).rename({"width": "width [m]"}).write_csv().splitlines()
    lines[1], lines[2] = lines[1].replace(",1,", ",1000,"), lines[2] + ",9"
    client.upload("w.csv", "\n".join(lines))
    copies = client.page_data("structure", id="S")["uploaded"]
    assert [copy["locked"] for copy in copies] == [False, True, True, True, False]
    assert client.api("edit", {"id": "S", "rows": [copies[0]["cells"]]})["verdict"] == "invalid"


def test_only_a_marked_row_of_a_later_file_replaces_another():
    first, marked = frame([WALL | {"design_shear": 400}]), frame([WALL | {REPLACES: "TRUE"}])
    for files, verdicts in (([first, marked], ["ok"]), ([marked, first], ["invalid"] * 2), ([marked], ["ok"])):
        assert retrofit.assess(files).members["verdict"].to_list() == verdicts


def test_two_tabs_cannot_overwrite_each_other_unnoticed(client):
    def save(depth, revision, status=200, **query):
        body = {"id": "S", "rows": [WALL_ROW | {"depth": depth}], "revision": revision}
        return client.api("save", body, status, **query)

    first = save("600", "")["revision"]
    assert "another tab" in save("700", "", 409)["message"]
    save("800", first)
    save("900", first, 409)
    save("900", first, overwrite=1)
    assert client.page_data("structure", id="S")["saved"][0]["depth"] == "900"
    kept = [pl.read_csv(content)["depth"][0] for _, content in sorted(files_under(client.root / "earlier").items())]
    assert kept == [600, 800]


def test_saved_text_is_no_formula_and_comes_back_as_typed(client):
    row = WALL_ROW | {"name": "=1+1", "member_id": "@W", "note": 'a,"b"\nc'}
    client.api("save", {"id": "+S", "rows": [row]})
    with (client.root / members_file("+S")).open(encoding="utf-8-sig", newline="") as file:
        assert [cell for line in csv.reader(file) for cell in line if cell.startswith(("=", "+", "@"))] == []
    assert client.page_data("structure", id="+S")["saved"] == [row | {"structure_id": "+S"}]
    assert assessed(client).structures.select("structure_id", "name", "verdict").rows() == [("+S", "=1+1", "ok")]
    client.api("save", {"id": "T", "rows": [WALL_ROW | {"depth [m]": "1"}]}, 400)
    assert not (client.root / members_file("T")).exists()


def test_the_form_does_not_judge_a_structure_without_the_rows_that_a_run_would_read(client):
    for structure_id in "ST":
        client.api("save", {"id": structure_id, "rows": [WALL_ROW]})
    frame([WALL | {"structure_id": "S", "design_shear": 400}]).write_csv(client.root / "members" / "more.csv")
    assert dict(assessed(client).structures.select("structure_id", "verdict").rows()) == {"S": "ng", "T": "ok"}
    page = client.send("GET", "en/structure?id=S")
    assert (page.status, "more.csv, listed as" in page.text) == (409, True)
    assert len(client.page_data("structure", id="T")["saved"]) == 1


def test_the_advice_on_a_wrong_cell_can_be_followed_in_the_form(client):
    draft = {"id": "S", "rows": [WALL_ROW | {"depth": "0.6"}]}
    assert "write m after the number" in client.api("edit", draft)["outcome"]
    assert "problems.csv" not in client.api("whole", draft)["summary"]
    assert client.api("edit", {"id": "S", "rows": [WALL_ROW | {"depth": "0.6 m"}]})["verdict"] == "ok"


def test_each_sketch_has_its_own_captions(client):
    pier, support = (client.api("form", kind=kind)["sketch"] for kind in ("pier", "support"))
    assert ("Section," in pier, "Section," in support, "Seen from above" in support) == (True, False, True)
