import subprocess

import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.audit.answer import short_answer
from retrofit.inventory.reader import read_inventory
from retrofit.language.printing import ratio_text
from retrofit.report.documents.structure import structure_html
from retrofit.report.rendering import pdf
from retrofit.run.results import evaluate
from tests.members import PILE_HEAD, SAMPLES, WALL, cases_of, frame, html_text, manifest, pdf_text, rules

OVERLAY = "rules:\n  %s: {value: %s, source: {ref: owner, at: Manual 7}, evidence: policy}\n"


@pytest.mark.parametrize(
    ("lang", "phrases"),
    [
        (
            "ja",
            [
                "耐震照査計算書",
                "703.1kNが606.6kNを上回る（照査値1.16）",
                "十分な余裕があるため許容する",
                "有資格技術者",
                "原典で確認していない規則",
            ],
        ),
        (
            "en",
            [
                "703.1kNagainst606.6kN,ratio1.16",
                "acceptedforitsreserve",
                "qualifiedengineer",
                "Rulesnotattestedinanoriginal",
            ],
        ),
    ],
)
def test_the_tunnel_report(lang, phrases, tmp_path):
    path = retrofit.assess(SAMPLES / "tunnel_wall.csv", tmp_path, lang=lang).reports["TOKYO-BAY-U"]
    text = pdf_text(path)
    # (703.1 - 606.6) kN * 1.1 / (0.6 * 345 N/mm2 * 833 mm / 1.15)
    for phrase in [*phrases, "0.7079mm²/mm", "0.6×345N/mm²×724.3mm", "4-inner(0.424≤0.5)", "D13"]:
        assert phrase in text
    assert "(A4)" in subprocess.check_output(["pdfinfo", path], text=True)
    fonts = subprocess.check_output(["pdffonts", path], text=True).splitlines()[2:]
    assert fonts and all("+Report" in font for font in fonts)


def test_an_overlay_of_the_alpha_limit_changes_the_result_and_the_report(tmp_path, html_reports):
    (overlay := tmp_path / "owner.yaml").write_text(OVERLAY % ("pile_head.alpha_limit", 2.2))
    assert retrofit.assess(frame([PILE_HEAD])).members["verdict"][0] == "ok"
    result = retrofit.assess(frame([PILE_HEAD]), tmp_path / "run", overlays=overlay, lang="en")
    assert result.members["verdict"][0] == "ng"
    text = html_text(result.reports["S0"])
    assert "2.416against2.2," in text
    assert "]Manual7policy,changed" in text


def test_an_overlay_of_the_bar_factor_changes_the_result_and_the_report(tmp_path, html_reports):
    (overlay := tmp_path / "owner.yaml").write_text(OVERLAY % ("post_installed.factor", 0.3))
    weak, area = frame([WALL | {"design_shear": 400, "section.shear_capacity": 310}]), "post_installed.required_area"
    result = retrofit.assess(weak, tmp_path / "run", overlays=overlay, values=area, lang="en")
    assert result.members[f"{area} [mm2/mm]"][0] == pytest.approx(90_000 * 1.1 / (0.3 * 345 * 500 / 1.15))
    assert "0.3×345N/mm²" in html_text(result.reports["S0"])


def test_users_text_stays_text(tmp_path):
    name = '<img src="note.png"><b>髙﨑</b> {{ 7*7 }}'
    rows = [
        WALL | {"structure_id": "</title>", "member_id": "<i>{x}", "name": name},
        WALL | {"structure_id": "</title>", "width": "<u>"},
    ]
    result = retrofit.assess(frame(rows), tmp_path)
    text = pdf_text(result.reports["</title>"])
    assert all(typed.replace(" ", "") in text for typed in (name, "</title>", "<i>{x}", "<u>"))


def test_the_renderer_reads_no_file_but_its_assets(tmp_path):
    (style := tmp_path / "mine.css").write_text("p { color: red }")
    with pytest.raises(RetrofitError, match="only its own assets"):
        pdf.to_pdf(f'<link rel="stylesheet" href="{style.as_uri()}"><p>x</p>')


def test_a_narrow_failure_shows_the_digits_that_fail():
    (case,) = cases_of([WALL | {"design_shear": 300.001, "section.shear_capacity": 300}])
    report = structure_html(case, manifest("en"))
    assert "300.001" in report
    assert "ratio 1.000003" in report
    assert [ratio_text(ratio) for ratio in (1.0, 0.999, 1.155)] == ["1.00", "0.999", "1.16"]


def test_a_member_that_fails_over_its_ranges_is_ng_in_every_table():
    (case,) = cases_of([WALL | {"design_shear": "400~500"}])
    report = structure_html(case, manifest("en"))
    assert (case.summary["verdict"], "NG over the ranges" in report, "Needs data" in report) == (
        "ng",
        True,
        False,
    )
    assert short_answer(case, None, None, "en").parts["governs"][0].text.startswith("Shear: 500 kN / ")


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_an_error_of_a_whole_row_names_no_cell(tmp_path, lang):
    (path := tmp_path / "shifted.csv").write_text(frame([WALL]).write_csv().rstrip() + ",9\n")
    (case,) = evaluate(rules(), read_inventory([path], rules()), ()).cases()
    (error,) = short_answer(case, None, None, lang).parts["errors"]
    assert error.text.startswith(place := {"en": "Row 2: ", "ja": "2 行目： "}[lang])
    assert place in structure_html(case, manifest(lang))
