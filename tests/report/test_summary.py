"""What summary.pdf adds up, and what its map shows."""

import html

from retrofit.report.documents.summary import summary_html
from tests.members import WALL, manifest, results_of
from tests.rules.test_bridge import SUPPORT


def summary_of(rows):
    results = results_of(rows, count_usage=True)
    return html.unescape(summary_html(results, results.tables(), manifest("en")))


def test_every_device_of_a_support_line_is_counted_and_no_force_is_summed():
    # Restrainers take 1.5 times the reaction, and the seat must be 0.7 m + 0.005 × 30 m.
    summary = summary_of([SUPPORT, SUPPORT | {"dead_reaction": 2000}, SUPPORT | {"has_restrainer": True}])
    assert "Design force of the restrainers: 2250 – 3000 kN (for 2)" in summary
    assert "Width added to the seat: 250 mm" in summary


def test_a_mistyped_position_stays_off_the_map():
    row = {"kind": "ledger", "member_id": None, "spans": 1, "longitude": 138}
    rows = [row | {"latitude": 36 + index / 100} for index in range(12)] + [row | {"latitude": 3.6}]
    assert "12 of 13" in summary_of(rows)


def test_there_is_a_section_of_rules_only_where_it_lists_some():
    heading = "Rules to check against the books first"
    of_ledger = summary_of([{"kind": "ledger", "member_id": None, "spans": 1}])
    assert heading not in of_ledger and "rest on a recalled rule" in of_ledger
    assert heading in summary_of([WALL | {"design_shear": 50}])
