"""PDFs on the machines of users, simulated: Windows with a Japanese user name, and Apple Silicon."""

import os
import platform
import subprocess
import sys
import tempfile

import pytest

from retrofit import RetrofitError
from retrofit.report.rendering import pdf

PAGE = '<link rel="stylesheet" href="asset:/page.css"><p>耐震照査 <b>計算書</b></p>'


@pytest.fixture
def japanese_user(tmp_path, monkeypatch):
    """As on Windows, Python knows the folder by its characters, and a C library by its CP932 bytes."""
    (folder := tmp_path / "山田").mkdir()
    (tmp_path / os.fsdecode("山田".encode("cp932"))).symlink_to(folder)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    monkeypatch.setattr("weasyprint.text.fonts.PREFERRED_ENCODING", "cp932")
    monkeypatch.setattr("locale.getpreferredencoding", lambda _=True: "cp932")
    return folder


def test_both_weights_of_the_font_are_attached_under_a_japanese_temporary_path(japanese_user):
    listed = subprocess.check_output(["pdffonts", "-"], input=pdf.to_pdf(PAGE)).decode().splitlines()[2:]
    assert sorted(line.split()[0].partition("+")[2] for line in listed) == ["Report", "Report-Bold"]
    assert tempfile.gettempdir() == str(japanese_user)


def test_without_any_folder_for_the_font_the_error_names_the_variable(japanese_user, tmp_path, monkeypatch):
    monkeypatch.setattr("retrofit.temporary._shared_folders", lambda: ["", str(tmp_path / "absent")])
    with pytest.raises(RetrofitError, match=r"山田\. Set TMPDIR"):
        pdf.to_pdf(PAGE)


@pytest.mark.parametrize("place", ["/opt/homebrew/lib", "/brewed/lib", "/usr/local/lib", "/mine", "/nowhere"])
def test_on_apple_silicon_pango_is_found_or_the_warning_names_the_variable(place, tmp_path, monkeypatch):
    from retrofit.report.rendering import pango

    # The search is the one that `ctypes`, and so WeasyPrint, makes on macOS.
    (tmp_path / "weasyprint.py").write_text(
        "from ctypes.macholib.dyld import dyld_default_search\n"
        f"if '{place}/libpango-1.0.dylib' not in dyld_default_search('libpango-1.0.dylib'): raise OSError"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setitem(sys.modules, "weasyprint", None)  # so that the real one is put back
    del sys.modules["weasyprint"]
    monkeypatch.setattr(sys, "platform", "darwin")
    monkeypatch.setattr(platform, "machine", lambda: "arm64")
    monkeypatch.setenv("HOMEBREW_PREFIX", "/brewed")
    monkeypatch.setenv("DYLD_FALLBACK_LIBRARY_PATH", "/mine")
    found = pango.load_weasyprint.__wrapped__()
    sys.modules.setdefault("weasyprint", None)
    assert (found is None, os.environ["DYLD_FALLBACK_LIBRARY_PATH"]) == (place == "/nowhere", "/mine")
    assert "export DYLD_FALLBACK_LIBRARY_PATH=" in pango.without_pango().ja
