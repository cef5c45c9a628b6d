import os
import re
import subprocess
import sys
import tomllib
import zipfile

from packaging.requirements import Requirement

from retrofit.language import schema
from tests.members import ROOT, WALL, frame, pdf_text, spawned


def test_the_wheel_writes_a_report_outside_the_checkout(tmp_path):
    subprocess.run(
        [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", tmp_path, ROOT],
        check=True,
        capture_output=True,
    )
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site := tmp_path / "site")
    frame([WALL]).write_csv(tmp_path / "in.csv")
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site), "PYTHONDONTWRITEBYTECODE": ""}}
    located = "from retrofit.resources import bundled; print(bundled('rules'))"
    assert subprocess.check_output([sys.executable, "-c", located], text=True, **options).startswith(str(site))
    assert spawned("assess", "in.csv", "--out", "run", **options).returncode == 0
    assert "耐震照査計算書" in pdf_text(tmp_path / "run" / "reports" / "S0.pdf")


def test_pip_alone_installs_no_later_release_of_a_library_whose_insides_are_used():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    allowed = {own.name: own.specifier for own in map(Requirement, project["dependencies"])}
    pins = dict(line.lower().split("==") for line in (ROOT / "constraints.txt").read_text(encoding="utf-8").split())
    assert all(pins[name] in versions for name, versions in allowed.items())
    for name in ("fonttools", "polars", "typer", "weasyprint", "xlrd", "xlsxwriter"):
        major, minor = map(int, pins[name].split(".")[:2])
        assert (f"{major + 1}.0" if name == "weasyprint" else f"{major}.{minor + 1}") not in allowed[name]
    for name in ("noto-cjk-sans-jp-bold", "noto-cjk-sans-jp-regular"):
        assert str(allowed[name]) == f"=={pins[name]}"


def test_calls_that_have_a_public_alternative_stay_out():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "retrofit").rglob("*.py"))
    assert re.findall(r"pl\.(?:read|scan)_lines|\bbook\.(?:_\w+|mem\b|base\b)|\.__base__", source) == []


def test_every_key_of_the_rule_language_is_documented():
    text = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "docs").glob("*.md"))
    specs = [spec for name, spec in vars(schema).items() if name.endswith("Spec")]
    keys = {field.alias or name for spec in specs for name, field in spec.model_fields.items()}
    assert len(keys) > 100
    assert sorted(key for key in keys if not re.search(rf"`{key}[`:]|\b{key}: ", text)) == []
