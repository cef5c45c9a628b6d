PYTHON ?= python3
BIN := .venv/bin
PIP := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt

.PHONY: demo serve test pytest lint format docs bench clean

demo: .venv/.installed
	$(BIN)/retrofit assess samples/*.csv --boring samples/borings --out out/demo
	$(BIN)/retrofit assess samples/ledgers/town.csv --out out/town
	$(BIN)/retrofit plan out/town --budget 200000000 --start 2027 --years 10 --prices samples/programme/made_up_prices.csv --out out/plan

serve: .venv/.installed
	$(BIN)/retrofit serve

# Lint runs beside the tests. Compiling first spares each process that the tests start from doing so.
test: .venv/.installed-dev
	@$(MAKE) --no-print-directory -j2 lint pytest

pytest: .venv/.installed-dev
	$(BIN)/python -m compileall -q retrofit
	$(BIN)/pytest --numprocesses logical --maxprocesses 4 --dist worksteal

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache --no-logo

format: .venv/.installed-dev
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

clean:
	rm -rf out/demo out/town out/plan dist .mypy_cache .pytest_cache .ruff_cache .hypothesis

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or later is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -e .
	@touch $@

.venv/.installed-dev: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -e '.[dev]'
	@touch $@ .venv/.installed

docs: .venv/.installed
	$(BIN)/retrofit rules book --part rules --out docs/reference/rules.md --force
	$(BIN)/retrofit rules book --part inputs --out docs/reference/inputs.md --force

bench: .venv/.installed-peers
	$(BIN)/python -m benchmarks
	OMP_NUM_THREADS=1 $(BIN)/python -m benchmarks.dynamics

.venv/.installed-peers: pyproject.toml constraints.txt | $(BIN)/python
	$(PIP) -e '.[peers]'
	@touch $@ .venv/.installed
