PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo quick test lowest lint bench docs example

demo: $(VENV)/.installed
	$(BIN)/budget demo

QUICK := model specs analysis/test_rollup.py analysis/test_stability.py workflows/budgets test_architecture.py

quick: $(VENV)/.installed-dev
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal -m "not slow and not other_programs" $(addprefix tests/,$(QUICK))

test: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q budget migrations
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

# The oldest release of each library that pyproject.toml allows, in an environment of its own.
lowest: | $(BIN)/python
	$(BIN)/python -m pip install --quiet uv
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python build/lowest
	$(BIN)/uv pip install --quiet --python build/lowest --resolution lowest-direct --editable '.[postgres]'
	$(BIN)/uv pip install --quiet --python build/lowest pytest pytest-xdist hypothesis
	build/lowest/bin/pytest -n auto --maxprocesses 4 --dist worksteal -m "not slow and not other_programs" \
		$(addprefix tests/,$(QUICK) formats workflows/outputs)

lint: $(VENV)/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.installed-dev
	$(BIN)/python -m benchmarks

docs: $(VENV)/.installed-dev
	$(BIN)/python scripts/cli_reference.py > docs/cli.md

example: export BUDGET_AUTHOR = demo
example: export BUDGET_DB = build/budget-demo/demo.db
example: $(VENV)/.installed-dev
	rm -rf build/budget-demo reports/example
	$(BIN)/budget demo --in build
	mkdir -p reports/example
	cp build/budget-demo/reports/stability.xlsx build/budget-demo/reports/stability.html reports/example/
	$(BIN)/budget export masks -o reports/example/masks.html
	$(BIN)/budget plot stability --kind tree -o reports/example/tree.png
	$(BIN)/budget plot masks -o reports/example/trade-map.png
	$(BIN)/python scripts/readme_picture.py reports/example/stability.html reports/example/review.png
	$(BIN)/python scripts/concepts_figure.py docs/concepts.png

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $(VENV)/.installed $@

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)
