"""A run's own pages in headless Chromium: the short answer of index.html, and a report as one file."""

import pytest

import retrofit
from tests.browser import browser_page
from tests.members import PIER, command, frame, pdf_text

HOSTILE = '</template><img src=x onerror="window.ran=1">'


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patched:
        patched.setattr("retrofit.report.rendering.pango.is_available", lambda: False)
        return retrofit.assess(
            frame([PIER | {"member_id": HOSTILE}]), tmp_path_factory.mktemp("run"), lang="en", jobs=1
        )


def test_the_index_gives_the_commands_answer_and_opens_a_quantity_down_to_its_cell(run):
    with browser_page(run.out / "index.html") as page:
        page.click("#list tbody tr")
        shown = " ".join(page.inner_text(".answer").split())
        said = command("explain", run.out, "S0").stdout.splitlines()[1:-1]
        assert len(said) > 15
        assert [line for line in said if line.strip().removeprefix("ng  ").partition("  [")[0] not in shown] == []
        opened = page.locator(".answer [data-of]", has_text="Equivalent weight").last
        opened.locator("summary").click()
        opened.get_by_text("Weight of superstructure carried").click()
        assert "row 2, column “superstructure_weight”" in opened.inner_text()
        assert (HOSTILE in shown, page.evaluate("window.ran"), page.locator("img").count()) == (True, None, 0)


def test_a_report_is_one_file_that_a_browser_prints(run, tmp_path):
    (alone := tmp_path / "report.html").write_bytes(run.reports["S0"].read_bytes())
    with browser_page(alone) as page:
        assert page.evaluate("document.fonts.load('9pt Report').then((fonts) => fonts.length)") == 1
        page.pdf(path=tmp_path / "printed.pdf", prefer_css_page_size=True)
    assert all(text in pdf_text(tmp_path / "printed.pdf") for text in ("設計調書", "Seismiccoefficient", "onerror"))
