"""A cell keeps its unit through every edit."""

import io
import re

import pytest
import xlsxwriter
from playwright.sync_api import expect

import retrofit
from retrofit.web.workspace import members_file
from tests.web.test_journey import PATIENCE, shows
from tests.web.test_members import WALL_ROW, text_of

TF = 9.80665
SLIP = """structure_id,member_id,kind,name,width [mm],depth [mm],effective_depth [mm],concrete_strength [N/mm2],\
tension_steel_area [mm2],bar_yield [N/mm2],hoop_area [mm2],design_moment [tf*m],design_shear [tf]
T-SLIP,W1,wall_section,誤記のある壁,1000,933,833,21,8565,300,0,35,7O
T-RIGHT,W1,wall_section,正しい壁,1000,933,833,21,8565,300,0,35,70
"""
METRES = """structure_id,member_id,kind,width [m],depth [m],effective_depth [m],concrete_strength,\
tension_steel_area [cm2],bar_yield,hoop_area,design_moment,design_shear,axial_force
T-M,W1,wall_section,1,933,0.833,21,85.65,300,0,350,200,-50
T-M,W2,wall_section,1,0.933,0.833,21,8-D25,300,0,350,200,-5 tf
"""


def opened(client, structure_id="T-SLIP"):
    """The rows as the form shows them."""
    data = client.page_data("structure", id=structure_id)
    assert not any(copy["locked"] for copy in data["uploaded"])
    rows = [*(copy["cells"] for copy in data["uploaded"]), *data["saved"]]
    return list({row.get("member_id"): row for row in rows}.values())


def cell(row, name):
    ((header, text),) = [(header, text) for header, text in row.items() if header.partition(" [")[0] == name]
    return header.partition(" ")[2], text


def save(client, rows, structure_id="T-SLIP"):
    client.api("save", {"id": structure_id, "rows": rows}, overwrite=1)


def in_a_run(client, name="design_shear", structure_id="T-SLIP"):
    inputs = client.server.session.workspace.inputs()
    result = retrofit.assess([*inputs.inventories, *inputs.members], mappings=inputs.mappings, values=name)
    return result.members.filter(structure_id=structure_id).select(f"^{name}( .*)?$").to_series().to_list()


def by_header(client, typed):
    client.upload("w.csv", SLIP.replace("7O", typed))


def by_row_of_units(client, typed):
    header, rows = SLIP.replace("7O", typed).split("\n", 1)
    units = ",".join(own.partition(" [")[2].rstrip("]") for own in header.split(","))
    client.upload("w.csv", "\n".join([re.sub(r" \[.*?\]", "", header), units, rows]))


def by_renaming(client, typed):
    client.upload("m.yaml", 'rename: {力: "design_shear [tf]"}')
    client.upload("w.csv", SLIP.replace("7O", typed).replace("design_shear [tf]", "力"))


def by_mapping(client, typed):
    header, rows = SLIP.replace("7O", typed).split("\n", 1)
    columns = "".join(f"  {own}: c{index}\n" for index, own in enumerate(header.split(",")))
    client.upload("m.yaml", f"kind: wall_section\ncolumns:\n{columns}")
    client.upload("w.csv", ",".join(f"c{index}" for index in range(13)) + "\n" + rows)


def by_number_format(client, typed):
    text = SLIP.replace("7O", typed).replace("design_shear [tf]", "design_shear")
    with xlsxwriter.Workbook(content := io.BytesIO(), {"strings_to_numbers": True}) as book:
        sheet, tonnes = book.add_worksheet(), book.add_format({"num_format": '0"tf"'})
        # A slip needs no other cell to show its unit.
        for number, line in enumerate(text.splitlines()[: 2 if typed else 3]):
            *cells, shear = line.split(",")
            sheet.write_row(number, 0, cells)
            sheet.write(number, len(cells), shear, tonnes if number else None)
    client.api("upload", content.getvalue(), name="w.xlsx")


@pytest.mark.parametrize("typed", ["7O", "", "不明", "10"])
@pytest.mark.parametrize("upload", [by_header, by_row_of_units, by_renaming, by_mapping, by_number_format])
def test_a_cell_is_mended_in_its_own_unit(client, upload, typed):
    upload(client, typed)
    (row,) = opened(client)
    assert cell(row, "design_shear") == ("[tf]", typed)
    save(client, [row | {"name": "another cell is edited first"}])
    (row,) = opened(client)
    assert cell(row, "design_shear") == ("[tf]", typed)
    answer = client.api("edit", {"id": "T-SLIP", "rows": [row := row | {"design_shear [tf]": "70"}]})
    assert (answer["verdict"], answer["read_as"]["design_shear"]) == ("ng", "686.47 kN")
    assert "Utilisation 2.01" in text_of(answer["outcome"])
    save(client, [row])
    assert in_a_run(client) == pytest.approx([70 * TF])


def test_a_cell_that_is_edited_again_or_cleared_keeps_its_unit_and_so_does_a_duplicate(client):
    by_header(client, "7O")
    (row,) = opened(client)
    rows = [row, {header: text for header, text in row.items() if "replaces" not in header} | {"member_id": "W2"}]
    for typed in ("70", "", "60~70", "6O", "65"):
        save(client, [row | {"design_shear [tf]": typed} for row in rows])
        rows = opened(client)
        assert [cell(row, "design_shear") for row in rows] == [("[tf]", typed)] * 2
    assert in_a_run(client) == pytest.approx([65 * TF] * 2)


@pytest.mark.parametrize("typed", ["70", "0", "7O", "", "不明", "60~70"])
def test_rows_in_different_units_share_a_saved_file(client, typed):
    by_header(client, typed)
    new = {header: text for header, text in WALL_ROW.items() if header != "design_shear"} | {"design_shear [kN]": "90"}
    for order in (1, -1):
        save(client, [new, opened(client)[0]][::order])
        assert [cell(row, "design_shear") for row in opened(client)] == [("[tf]", typed), ("[kN]", "90")]
        assert in_a_run(client) == pytest.approx([float(typed) * TF if typed.isdigit() else None, 90])


def test_a_ratio_and_a_percentage_share_a_saved_file(client):
    rows = [{"member_id": "A", "cutoff_bar_ratio [%]": "50"}, {"member_id": "B", "cutoff_bar_ratio": "0.6"}]
    save(client, [row | {"kind": "pier"} for row in rows])
    assert [cell(row, "cutoff_bar_ratio") for row in opened(client)] == [("[%]", "50"), ("", "0.6")]
    assert in_a_run(client, "cutoff_bar_ratio") == pytest.approx([0.5, 0.6])


def test_a_unit_in_the_cell_becomes_the_fields_and_a_notation_needs_none(client):
    client.upload("w.csv", METRES)
    first, second = opened(client, "T-M")
    assert [cell(first, "depth"), cell(first, "axial_force")] == [("[m]", "933"), ("[kN]", "-50")]
    assert [cell(second, "tension_steel_area"), cell(second, "axial_force")] == [("[cm2]", "8-D25"), ("[tf]", "-5")]
    assert client.api("edit", {"id": "T-M", "rows": [first]})["verdict"] == "invalid"
    new = {"member_id": "W", "kind": "wall_section", "tension_steel_area [mm2]": "5000"}
    save(client, [new, first | {"depth [m]": "933 mm"}, second], "T-M")
    first, again, _ = opened(client, "T-M")
    assert (cell(first, "depth"), again) == (("[mm]", "933"), second)
    assert in_a_run(client, "tension_steel_area", "T-M")[:2] == pytest.approx([8565, 8 * 506.7])
    assert in_a_run(client, "axial_force", "T-M")[:2] == pytest.approx([-50, -5 * TF])


def test_a_comma_that_could_not_be_read_stays_wrong_without_the_other_rows(client):
    client.upload("w.csv", METRES + 'T-M,W3,wall_section,1,2,1,21,85,300,0,350,"2,00",0\n')
    assert client.api("edit", {"id": "T-M", "rows": opened(client, "T-M")[2:]})["verdict"] == "invalid"


def test_a_trial_takes_the_place_of_a_cell_in_any_unit_and_a_measure_is_offered_in_the_rows(client):
    by_header(client, "10")
    draft = {"id": "T-SLIP", "rows": opened(client)}
    for tried in ({"design_shear [tf]": "70"}, {"design_shear [kN]": "686.47"}):
        assert re.search(r"Verdict OK .* NG 2\.01", text_of(client.api("trial", draft | {"tried": tried})["html"]))
    row = WALL_ROW | {"design_shear": "300"}
    usual = client.api("measures", {"id": "S", "rows": [row]})["presets"][0]["cells"]
    header = next(header for header in usual if header.endswith("[mm]"))
    draft = {"id": "S", "rows": [row | {header.replace("[mm]", "[cm]"): ""}]}
    preset = client.api("measures", draft)["presets"][0]["cells"]
    assert float(preset[header.replace("[mm]", "[cm]")]) == pytest.approx(float(usual[header]) / 10)
    assert re.search(r"Verdict NG .* OK 0\.", text_of(client.api("trial", draft | {"tried": preset})["html"]))


def test_a_row_that_0_2_saved_keeps_its_numbers_and_a_slip_in_it_gets_its_unit_back(client):
    by_header(client, "7O")
    (path := client.root / members_file("T-SLIP")).parent.mkdir()
    path.write_text(
        "structure_id,member_id,kind,design_moment [kN*m],design_shear [kN],replaces_earlier_row\n"
        "T-SLIP,W1,wall_section,343.23275,7O,true\n"
    )
    (row,) = opened(client)
    assert [cell(row, "design_moment"), cell(row, "design_shear")] == [("[kN*m]", "343.23275"), ("[tf]", "7O")]


@pytest.mark.parametrize("lang", ["", "en/"])
def test_the_field_shows_its_unit_and_is_mended_in_it(client, page, lang):
    by_header(client, "7O")
    trouble, shear = [], page.locator("#form [data-name=design_shear]")
    page.on("pageerror", trouble.append)

    def holds(text):
        expect(shear.locator("input")).to_have_value(text, timeout=PATIENCE)
        expect(shear.locator(".unit")).to_have_text("tf")

    def save_and_reload():
        with page.expect_response("**/api/save*"):
            page.click("#save")
        page.wait_for_function("() => !isUnsaved()")
        page.reload()

    page.goto(f"{client.server.address}{lang}structure?id=T-SLIP")
    holds("7O")
    expect(shear).to_have_class(re.compile("wrong"), timeout=PATIENCE)
    assert page.text_content("[data-name=design_moment] .unit") == "tf·m"
    shear.locator("input").fill("")
    page.click("#duplicate")
    holds("")
    shear.locator("input").fill("10")
    save_and_reload()
    holds("10")
    page.click("#members [role=tab] >> nth=0")
    holds("")
    shear.locator("input").fill("70")
    shows(page, "#outcome", "2.01")
    assert (page.text_content("#outcome .badge"), shear.locator(".said").text_content()) == ("NG", "= 686.47 kN")
    page.click("#views [value=trial]")
    page.select_option("#triable", "design_shear [kN]")
    page.click("#try")
    assert page.text_content("#tried .unit") == "tf"
    page.fill("#tried input", "35")
    shows(page, "#trial", "1.0")
    save_and_reload()
    holds("70")
    assert (in_a_run(client), trouble) == (pytest.approx([70 * TF, 10 * TF]), [])
