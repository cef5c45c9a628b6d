"""The owner's sign-offs: their file, their fingerprints, and what a wrong rule withholds."""

import datetime
import json
import re

import polars as pl
import pytest
import xlsxwriter

import retrofit
from retrofit import RetrofitError
from retrofit.audit.verification import differences
from retrofit.language.fingerprint import fingerprint_in, signable
from retrofit.language.ruleset import merge
from retrofit.language.yaml_source import parse_yaml
from retrofit.report.documents.answer import answer_html
from retrofit.report.workbooks.signoff import write_signoff_sheet
from retrofit.rulebook import load_rules, packs, releases
from retrofit.run.folder import open_run
from retrofit.run.signoffs import (
    OUTLINE,
    correcting_overlay,
    fingerprint,
    lapsed,
    remove_signoff,
    save_signoff,
    standing,
    with_signoffs,
)
from tests.members import PILE_HEAD, SAMPLES, WALL, command, frame, pdf_text

LIMIT, ALPHA, CHECK = "pile_head.alpha_limit", "pile_head.alpha", "pile_head.hoop_check"
HEADER = "rule,result,book and page,checked by,date,fingerprint\n"
SOUND_HEAD = PILE_HEAD | {"design_moment": 300, "design_shear": 100}
WEAK_HEAD = PILE_HEAD | {"design_moment": 2000, "hoop_spacing": 200}
MODERN = "DEMO-MODERN-BRIDGE"


def signed(folder, book, wrong=(), confirmed=()):
    rows = [(rule, result) for result, rules in (("wrong", wrong), ("confirmed", confirmed)) for rule in rules]
    lines = (f"{rule},{result},道示V p.12,道路課,2026-04-01,{fingerprint(book, rule)}\n" for rule, result in rows)
    (path := folder / "checked.csv").write_text(HEADER + "".join(lines), encoding="utf-8")
    return path


def read(folder, book, text, encoding="utf-8"):
    (path := folder / "typed.csv").write_text(text, encoding=encoding)
    return with_signoffs(book, path)


def test_the_product_has_no_signoffs(book):
    assert not book.ruleset.signoffs and correcting_overlay(book) == ""


def test_one_holds_one_lapses_and_one_is_wrong_through_to_the_pdf(tmp_path, book):
    frame([SOUND_HEAD]).write_csv(tmp_path / "heads.csv")
    checked, out = signed(tmp_path, book, wrong=[ALPHA], confirmed=[CHECK, LIMIT]), tmp_path / "out"
    assert retrofit.assess(tmp_path / "heads.csv").members["verdict"].to_list() == ["ok"]
    options = ("--checked", checked, "--set", f"{LIMIT}=2.4", "--lang", "en", "--jobs", 1)
    run = command("assess", tmp_path / "heads.csv", "--out", out, *options)
    checked.unlink()
    lapse = f"The confirmation of {LIMIT} (道路課, 2026-04-01) has lapsed: the rule was changed by --set {LIMIT}=2.4."
    assert run.returncode == 0 and lapse in " ".join(run.stderr.split())
    assert "1 checked by the owner, 1 marked wrong, 1 lapsed" in run.stdout
    (problem,) = pl.read_csv(out / "problems.csv").rows(named=True)
    assert (problem["row"], problem["severity"]) == (4, "warning") and lapse in problem["problem"]
    member, structure = (pl.read_csv(out / f"{name}.csv").row(0, named=True) for name in ("members", "structures"))
    assert member["verdict"] == structure["verdict"] == "needs_data"
    assert member["recommendation"] == structure["recommendation"] == "engineer_review"
    assert member["notes"].startswith(f"withheld {ALPHA}:") and "No check applies" not in member["notes"]
    assert ALPHA in structure["reason"] and ALPHA in structure["next_step"] and "urvey" not in structure["next_step"]
    for pdf in (next((out / "reports").glob("*.pdf")), out / "summary.pdf"):
        text = pdf_text(pdf)
        assert f"{CHECK}publishedcheckedbytheowner道示Vp.12道路課" in text
        assert f"{ALPHA}publishedmarkedwrongbytheowner" in text and "".join(lapse.split()) in text
    assert "untilaruleiscorrected" in pdf_text(next((out / "reports").glob("*.pdf")))
    assert not list(differences(open_run(out))) and (out / OUTLINE).is_file()
    short = command("explain", out, member["structure_id"]).stdout
    assert "(published), checked by the owner: 道示V p.12" in short and lapse in short and "cannot be found OK" in short
    nodes = json.loads(command("explain", out, member["structure_id"], "--json").stdout)["nodes"]
    assert (nodes[CHECK]["evidence"], nodes[CHECK]["signoff"]["name"]) == ("published", "道路課")
    assert nodes[ALPHA]["signoff"]["is_wrong"] and nodes[LIMIT]["signoff"] is None


def test_a_wrong_rule_holds_until_its_outline_is_corrected(tmp_path, book):
    rows, checked = frame([SOUND_HEAD, WEAK_HEAD, WALL | {"design_shear": 50}]), signed(tmp_path, book, [LIMIT])
    plain, marked = retrofit.assess(rows), retrofit.assess(rows, tmp_path / "out", checked=checked, reports="none")
    assert plain.members["verdict"].to_list() == ["ok", "ng", "ok"] and plain.measures.height == 1
    assert marked.members["verdict"].to_list() == ["needs_data", "ng", "ok"] and marked.measures.is_empty()
    assert f"advisory {LIMIT}" in marked.members["notes"][1] and marked.members[2].equals(plain.members[2])
    outline = (tmp_path / "out" / OUTLINE).read_text(encoding="utf-8")
    (overlay := tmp_path / "ours.yaml").write_text(outline.replace("'2.5'", "2.50"), encoding="utf-8")
    assert retrofit.assess(rows, checked=checked, overlays=overlay).members["verdict"][0] == "needs_data"
    overlay.write_text(outline.replace("'2.5'", "2.4"), encoding="utf-8")
    corrected = retrofit.assess(rows, checked=checked, overlays=overlay)
    assert corrected.members["verdict"][0] == "ok" and corrected.measures.height == 1
    assert "is wrong (道路課, 2026-04-01) has lapsed" in corrected.problems["problem"][0]


def test_correcting_one_kinds_definition_lifts_no_mark_from_another(tmp_path, book):
    rule, rows = "section.moment_capacity", frame([WALL | {"design_shear": 50}])
    checked = signed(tmp_path, book, [rule], ["section.shear_capacity"])
    (overlay := tmp_path / "ours.yaml").write_text(
        'written_for: "0.3"\nrules:\n'
        + "".join(
            f"  {name}: {{formula: {text}, applies_to: [pier], source: {{ref: owner}}, evidence: policy}}\n"
            for name, text in ((rule, "9000 kN*m"), ("section.shear_capacity", "1000 kN"))
        ),
        encoding="utf-8",
    )
    result = retrofit.assess(rows, checked=checked, overlays=overlay)
    assert result.members["verdict"].to_list() == ["needs_data"]
    lapse, holds = result.problems["problem"]
    assert "The confirmation of section.shear_capacity" in lapse
    assert "has not changed for column, frame, pile_head, shear_wall, wall_pier, wall_section." in holds
    outline = correcting_overlay(with_signoffs(load_rules([overlay]), checked))
    assert "- wall_section" in outline and "- pier" not in outline
    assert not with_signoffs(load_rules(settings={rule: "700 kN*m"}), checked).wrong


def test_a_withheld_verdict_is_not_said_to_lack_data_alone(tmp_path, book):
    def term(signed_book):
        return signed_book.terms_in("ja")["needs_data"]

    assert term(with_signoffs(book, signed(tmp_path, book, confirmed=[LIMIT]))) == "データ不足"
    path = signed(tmp_path, book, [LIMIT])
    assert term(with_signoffs(with_signoffs(book, path), path)) == "データ不足／保留"


def test_the_outline_of_every_rule_loads_and_lifts_no_mark(tmp_path, book):
    every = sorted(signable(book.ruleset))
    marked = with_signoffs(book, signed(tmp_path, book, every))
    (overlay := tmp_path / "all.yaml").write_text(correcting_overlay(marked), encoding="utf-8")
    assert list(with_signoffs(load_rules([overlay]), tmp_path / "checked.csv").wrong) == every


def test_only_rows_that_read_a_wrong_default_rest_on_it(tmp_path, book):
    rows = frame([WALL | {"design_shear": 50, "axial_force": force} for force in (None, 0)])
    members = retrofit.assess(rows, checked=signed(tmp_path, book, ["axial_force"])).members
    assert members["verdict"].to_list() == ["needs_data", "ok"]


@pytest.fixture(scope="module")
def modern(tmp_path_factory):
    rows = pl.read_csv(SAMPLES / "bridges.csv", infer_schema=False)
    rows.filter(pl.nth(0) == MODERN).write_csv(path := tmp_path_factory.mktemp("modern") / "bridge.csv")
    return path


def test_a_mark_crosses_links(tmp_path, book, modern):
    """The piers take their weight from the deck's load, and none of their own rules is marked."""
    assert "deck.load" not in book.kinds["pier"]
    result = retrofit.assess(modern, tmp_path / "out", checked=signed(tmp_path, book, ["deck.load"]), reports="none")
    piers, stored = result.members.filter(kind="pier"), open_run(tmp_path / "out")
    assert set(piers["verdict"]) == {"needs_data"} and piers["notes"].str.contains("withheld deck.load").all()
    assert result.structures["verdict"][0] == "needs_data" and not list(differences(stored))
    assert all(member.trace.verdict.code == member.verdict for member in stored.case(MODERN).members)
    assert "marked wrong by the owner" in answer_html(stored.case(MODERN), "en")


@pytest.mark.parametrize(
    ("rule", "verdict", "screening"),
    [("bridge.piers", "needs_data", "low"), ("screening.result", "ok", "survey"), (LIMIT, "ok", "low")],
)
def test_a_bridge_loses_the_ok_or_the_low_that_rests_on_it(tmp_path, book, modern, rule, verdict, screening):
    result = retrofit.assess(modern, checked=signed(tmp_path, book, [rule]))
    found = result.structures.row(0, named=True)
    assert (found["verdict"], found["screening"]) == (verdict, screening) and set(result.members["verdict"]) == {"ok"}
    assert (rule in found["reason"]) == (rule != LIMIT)


@pytest.mark.parametrize("rule", ["type_ii.plateau", "seat.least_length"])
def test_a_low_that_counts_on_members_passing_goes_with_their_ok(tmp_path, book, modern, rule):
    result = retrofit.assess(modern, tmp_path / "out", checked=signed(tmp_path, book, [rule]), reports="none")
    assert result.structures.select("verdict", "screening").row(0) == ("needs_data", "survey")
    assert not list(differences(stored := open_run(tmp_path / "out")))
    assert rule in stored.case(MODERN).trace.judgement.resting


def test_a_measure_is_not_proved_by_a_wrong_rule_of_its_own(tmp_path, book):
    station = pl.read_csv(SAMPLES / "inventory.csv", infer_schema=False).filter(pl.nth(0) == "DEMO-STATION")
    result = retrofit.assess(station, checked=signed(tmp_path, book, ["foundation.is_spared"]))
    doubt = "Not proved, as it may rest on foundation.is_spared"
    assert result.measures["specification"][0].startswith(doubt) and doubt in result.members["notes"][0]


def of_overlay(definition, rule=LIMIT):
    text = f'written_for: "0.3"\nrules:\n  {rule}: {{{definition}, source: {{ref: owner}}, evidence: policy}}'
    return fingerprint_in(merge(packs(), [parse_yaml(text, "ours.yaml")], {}, releases()), rule)


def test_fingerprints_are_of_content_and_never_move(book):
    """Owners keep these in their files. One may change only where its rule's content does."""
    pinned = {LIMIT: "r892e8ab0c338", CHECK: "r0d5c7200c10b", ALPHA: "rb2a4a9a79878"}
    assert {rule: fingerprint(book, rule) for rule in pinned} == pinned
    assert of_overlay("formula: (2.50), title: Other words, symbol: x") == pinned[LIMIT] != of_overlay("value: 2.51")
    assert of_overlay("value: 2.5, applies_when: hoop_area > 0") != pinned[LIMIT]
    same = [of_overlay(f"check: {text}", CHECK) for text in ("alpha*1m<=0.6 m", f"{ALPHA} * 100 cm <= 600.0 mm")]
    assert same[0] == same[1] != of_overlay("check: alpha*1m<=0.6 mm", CHECK)


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_sheet_is_read_back_among_others(tmp_path, book, lang):
    marked = with_signoffs(book, signed(tmp_path, book, [LIMIT], [CHECK]))
    with xlsxwriter.Workbook(path := tmp_path / "worklist.xlsx") as workbook:
        workbook.add_worksheet("influence").write_row(0, 0, ["rule", "source", "verdicts"])
        leading = {"source": ["=1+1", "b", "c"], "page": [1, 2, 3]}
        write_signoff_sheet(workbook, marked, [LIMIT, ALPHA, "axial_force"], leading, lang)
        sheet = workbook.worksheets()[1]
        sheet.write_row(2, 3, ["一致", "便覧 3頁", "維持係"])
        sheet.write_datetime(2, 6, datetime.date(2026, 5, 2), workbook.add_format({"num_format": "m/d/yy"}))
    found = {
        rule: (own.is_wrong, own.source, own.date.month) for rule, own in standing(with_signoffs(book, path)).items()
    }
    assert found == {LIMIT: (True, "道示V p.12", 4), CHECK: (False, "道示V p.12", 4), ALPHA: (False, "便覧 3頁", 5)}


def test_dates_and_headers_as_people_write_them(tmp_path, book):
    dates = [
        "2026/4/1",
        "令和8年4月1日",
        "R8.4.1",
        "２０２６年４月１日",
        "20260401",
        "46113",
        "1 April 2026",
        "Apr 1 2026",
    ]
    rows = "".join(f"{LIMIT},確認済,道示V,12,道路課,{date}\n" for date in dates)
    found = read(tmp_path, book, f"照合の記録\n規則,結果,図書,頁,確認者,確認日\n{rows}", "cp932").ruleset.signoffs
    assert [(own.date, own.source) for own in found] == [(datetime.date(2026, 4, 1), "道示V p. 12")] * len(dates)


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("pile_head.alpha_limt,wrong,b,道路課,2026-04-01,", f"Did you mean '{LIMIT}'"),
        (f"{LIMIT},wrong,,道路課,2026-04-01,", "needs its 'book and page'"),
        (f"{LIMIT},wrong,b, ,2026-04-01,", "needs its 'checked by'"),
        (f"{LIMIT},,b,道路課,2026-04-01,", "needs its 'result'"),
        (f"{LIMIT},maybe,b,道路課,2026-04-01,", "neither confirmed nor wrong"),
        (f"{LIMIT},wrong,b,道路課,4/1/2026,", "cannot be read as a date"),
        (f"{LIMIT},wrong,b,道路課,2026-02-30,", "cannot be read as a date"),
        (f"{LIMIT},wrong,b,道路課,2026-04-01,r892e", "is no fingerprint"),
        (f"{LIMIT},wrong,{'b' * 501},道路課,2026-04-01,", "at most 500"),
    ],
)
def test_a_bad_row_is_refused_with_its_number(tmp_path, book, row, message):
    with pytest.raises(RetrofitError, match=rf"typed\.csv, row 3: .*{re.escape(message)}"):
        read(tmp_path, book, f"{HEADER}{CHECK},,,,,r0d5c7200c10b\n{row}\n")


def test_a_wrong_outweighs_a_later_confirmation_and_a_typed_row_means_the_built_in_rule(tmp_path, book):
    text = f"{HEADER}{LIMIT},wrong,b,道路課,2026-04-01,\n{LIMIT},confirmed,b,維持係,2026-05-01,\n"
    assert standing(read(tmp_path, book, text))[LIMIT].is_wrong
    warnings = retrofit.assess(frame([WALL]), checked=tmp_path / "typed.csv").problems["problem"].str.join(" ").item()
    assert "does not count, as row 2" in warnings and "Enter r892e8ab0c338" in warnings
    changed = read(tmp_path, load_rules(settings={LIMIT: 2.4}), text)
    assert not standing(changed) and len(lapsed(changed)) == 1


def test_saving_replaces_one_rule_and_keeps_the_rest(tmp_path, book):
    (path := tmp_path / "ours.csv").write_text(
        f"規則,結果,出典,氏名,日付,棚\n{CHECK},誤り,b,道路課,R8.4.1,3段目\n", "cp932"
    )
    for is_wrong in (True, False):
        save_signoff(path, book, LIMIT, is_wrong=is_wrong, source="=A1", name="道路課", date="2026-04-02")
    found = standing(with_signoffs(book, path))
    assert found[CHECK].is_wrong and (found[LIMIT].is_wrong, found[LIMIT].source) == (False, "=A1")
    assert "3段目" in (text := path.read_text(encoding="utf-8")) and "'=A1" in text
    remove_signoff(path, CHECK)
    assert list(standing(with_signoffs(book, path))) == [LIMIT]
    with pytest.raises(RetrofitError, match="needs its 'checked by'"):
        save_signoff(tmp_path / "new.csv", book, LIMIT, is_wrong=True, source="b", name="", date="2026-04-02")
    save_signoff(tmp_path / "new.csv", book, LIMIT, is_wrong=True, source="b", name="道路課", date="2026-04-02")
    assert with_signoffs(book, tmp_path / "new.csv").wrong == (LIMIT,)


def test_an_owners_column_does_not_take_the_place_of_ours(tmp_path, book):
    row = f"7,{LIMIT},Wrong.,p. 1,道路課,2026-04-01,It says 2.0,OK,filed\n"
    (found,) = read(tmp_path, book, "id,rule,result,book,name,date,remark,status,Remarks\n" + row).ruleset.signoffs
    assert (found.rule, found.is_wrong, found.remark) == (LIMIT, True, "It says 2.0")
    with pytest.raises(RetrofitError, match="both 'finding' and 'status' may hold the result"):
        read(tmp_path, book, "id,rule,finding,book,name,date,remark,status,Remarks\n" + row)
