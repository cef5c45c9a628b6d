import pytest

from retrofit.engine.trace import Trace
from retrofit.inventory.model import cells_of
from retrofit.inventory.reader import read_inventory
from retrofit.report.figures.chart_rules import with_chart_rules
from retrofit.report.figures.pier_charts import pier_charts
from retrofit.rulebook import load_rules
from retrofit.run.folder import open_run
from tests.members import ROOT, SAMPLES


def first_pier(book, inventory):
    kind = book.kinds["pier"]
    return Trace(book, kind, cells_of(inventory.table.filter("valid", kind="pier").head(1), book, kind))


def sample_pier(book):
    return first_pier(book, read_inventory([SAMPLES / "by_rows" / "bridges.csv"], book))


def test_the_weaker_zone_of_the_chart_is_the_capacity_that_is_checked(book):
    pier = sample_pier(book)
    zones = [pier.value(f"chart.{zone}_shear_capacity") for zone in ("base", "upper")]
    assert min(zones) == pytest.approx(pier.value("jra.static_shear"))


@pytest.mark.parametrize("rule", ["chart.inertia_force=9000 kN", "chart.upper_shear_capacity=100 kN"])
def test_the_figure_follows_its_rules(book, rule, tmp_path):
    name, value = rule.split("=")
    (overlay := tmp_path / "o.yaml").write_text(
        f"rules: {{{name}: {{formula: {value}, source: {{ref: owner}}, evidence: policy}}}}"
    )
    built_in, changed = (next(pier_charts([sample_pier(own)], "en")) for own in (book, load_rules([overlay])))
    assert built_in != changed


def stored_pier(release):
    run = open_run(ROOT / "tests" / "released" / release / "run")
    return first_pier(run.book, run.inventory())


def test_a_run_of_0_2_borrows_the_rules_and_plots_its_own_values():
    pier = stored_pier("0.2")
    forces = [pier.value(f"{pack}.force") for pack in ("type_i", "type_ii")]
    assert with_chart_rules(pier).value("chart.inertia_force") == max(forces)
    assert [key for _, key in pier_charts([pier], "en")] == ["height_caption", "curves_caption"]


def test_a_run_of_0_1_keeps_the_figures_that_its_rules_can_give():
    assert [key for _, key in pier_charts([stored_pier("0.1")], "en")] == ["curves_caption"]
