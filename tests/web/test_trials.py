"""A trial gives what the sizing gave, and the form gives the figures of the short answer and of the report."""

import re

import polars as pl
import pytest

from retrofit.inventory.reader import read_inventory
from retrofit.language.printing import ratio_text
from retrofit.report.documents.structure import structure_html
from retrofit.run.results import evaluate
from retrofit.web.drafts import Draft
from retrofit.web.variations import values_in, varied
from tests.members import SAMPLES
from tests.report.test_design import manifest
from tests.web.test_members import WALL_ROW, text_of


def results_of(client):
    inputs = client.server.session.workspace.inputs()
    return evaluate(inputs.book, read_inventory(inputs.inventories, inputs.book), lang="en", count_usage=False)


def opened(client, structure_id):
    return {
        copy["cells"]["member_id"]: copy["cells"] for copy in client.page_data("structure", id=structure_id)["uploaded"]
    }


def as_tried(client, draft, **trial):
    """The cells of the column “As tried”: the verdict, and the measure."""
    table = client.api("trial", draft | trial)["html"].partition("</table>")[0]
    return [text_of(cell) for cell in re.findall(r"<td>(.+?)</td>", table)[-3::2]]


@pytest.mark.parametrize("sample", ["tunnel_wall.csv", "inventory.csv", "bridges.csv"])
def test_the_trial_of_each_chosen_measure_gives_the_size_and_the_ratio_of_the_run(client, sample):
    client.upload(sample, (SAMPLES / sample).read_text())
    run, seen = results_of(client), set()
    sized = run.tables()["measures"].sort("utilisation_after", descending=True, nulls_last=True)
    for (structure_id, element_id), rows in sized.group_by("structure_id", "element_id", maintain_order=True):
        if (worst := rows.row(0, named=True))["measure"] in seen:
            continue
        copies = opened(client, structure_id)
        if (row := copies.get(worst["member_id"]) or copies.get(element_id)) is None:
            continue  # a line that its deck lays out
        seen.add(worst["measure"])
        preset = client.api("measures", draft := {"id": structure_id, "rows": [row]})["presets"][0]
        verdict, words = as_tried(client, draft, tried=preset["cells"], measure=preset["measure"])
        assert preset["measure"] == worst["measure"]
        assert verdict.startswith(f"OK {ratio_text(worst['utilisation_after'])}".strip()), (worst, verdict)
        case = next(run.cases([structure_id]))
        assert words == next(own for own in case.members if own.id == worst["member_id"]).works["en"]
    assert len(seen) >= {"tunnel_wall.csv": 1, "inventory.csv": 3, "bridges.csv": 2}[sample]


def test_a_size_typed_without_choosing_a_measure_is_built_as_one_and_says_what_it_lacks(client):
    client.upload("w.csv", (SAMPLES / "tunnel_wall.csv").read_text())
    draft = {"id": "TOKYO-BAY-U", "rows": [opened(client, "TOKYO-BAY-U")["4-outer"]]}
    bars = {"post_installed_bar_area": "D22", "post_installed_spacing [cm]": "12.5"}
    assert as_tried(client, draft, tried=bars | {"post_installed_cross_spacing": "500"})[0].startswith("OK 0.48")
    assert 'data-try="post_installed_cross_spacing"' in client.api("trial", draft | {"tried": bars})["html"]
    wide = bars | {"post_installed_spacing [cm]": "90", "post_installed_cross_spacing": "150"}
    assert "A run would not choose this size" in client.api("trial", draft | {"tried": wide})["html"]
    (problem,) = client.api("trial", draft | {"tried": bars | {"post_installed_cross_spacing": "5"}})["problems"]
    assert "plausible range" in problem["text"]


@pytest.mark.parametrize(
    ("cells", "tried", "expected"),
    [
        ({"hoop_area": "2-D16@300"}, {"hoop_spacing [cm]": "15"}, {"hoop_area": 397.2, "hoop_spacing": 150}),
        ({"hoop_area": "2-D16@300"}, {"hoop_legs": "4"}, {"hoop_area": 794.4, "hoop_spacing": 300}),
        ({"hoop_area": "2-D16@300"}, {"hoop_area": "D19"}, {"hoop_area": 573, "hoop_spacing": 300}),
        ({"hoop_area": "400", "hoop_spacing": "300"}, {"hoop_area": "2-D16@150"}, {"hoop_spacing": 150}),
        (
            {"bar_diameter": "φ25@125 2段"},
            {"bar_spacing": "250"},
            {"bar_diameter": 25, "bar_layers": 2, "plain_bars": True},
        ),
        ({"bar_diameter": "φ25@125"}, {"bar_diameter": "D32"}, {"bar_spacing": 125, "plain_bars": False}),
    ],
)
def test_a_part_of_a_notation_is_varied_and_the_rest_stays(book, cells, tried, expected):
    (row,) = varied(Draft(id="S", rows=[{"member_id": "P", "kind": "pier"} | cells]), tried, book).rows
    values = values_in("S", row, book)
    assert {name: values.get(name) for name in expected} == pytest.approx(expected)


def test_the_form_the_short_answer_and_the_report_give_the_same_figures(client):
    client.upload("b.csv", pl.read_csv(SAMPLES / "bridges.csv", infer_schema=False).write_csv())
    draft = {"id": (bridge := "DEMO-RIVER-BRIDGE"), "rows": [opened(client, bridge)["P1"]]}
    whole = client.api("whole", draft, answer=1)
    report = text_of(structure_html(next(results_of(client).cases([bridge])), manifest("en")))
    failed = re.findall(r'badge ng">NG</span> <b>([\d.]+)</b>(.+?)</td>', client.api("edit", draft)["checks"])
    figures = {number for ratio, sides in failed for number in (ratio, *re.findall(r"\d[\d.]+", text_of(sides)))}
    assert len(figures) >= 6
    for text in (text_of(whole["answer"]), report):
        assert (figures - set(re.findall(r"\d[\d.]*\d", text)), whole["measures"]["P1-along"] in text) == (set(), True)
    rise = re.search(r"×([\d.]+)\)", whole["measures"]["P1-along"])[1]
    assert f"Rise in the base moment {rise}" in text_of(client.api("measures", draft)["html"])


def test_a_limit_is_tried_together_with_a_measure(client):
    draft = {"id": "S", "rows": [WALL_ROW | {"design_shear": "300"}]}
    preset = client.api("measures", draft)["presets"][0]
    trial = {"measure": preset["measure"], "tried": preset["cells"] | {"design_shear": "3000"}}
    assert as_tried(client, draft, **trial)[0].startswith("NG")
