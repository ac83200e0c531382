PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint bench docs example

demo: $(VENV)/.installed
	$(BIN)/budget demo

test: $(VENV)/.installed-dev
	$(BIN)/python -m compileall -q budget migrations
	$(BIN)/pytest -n auto --maxprocesses 4 --dist worksteal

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
example: $(VENV)/.installed
	rm -rf build/budget-demo
	$(BIN)/budget demo --in build
	mkdir -p reports/example
	cp build/budget-demo/reports/stability.xlsx reports/example/
	$(BIN)/budget plot masks -o reports/example/trade-map.png --force
	$(BIN)/budget plot stability -o reports/example/margins.png --force
	$(BIN)/budget plot stability --kind map -o reports/example/tolerance-map.png --force
	$(BIN)/budget plot run@7 -o reports/example/monte-carlo.png --force
	$(BIN)/python scripts/concepts_figure.py docs/concepts.png

$(VENV)/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

$(VENV)/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	touch $(VENV)/.installed $@

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)
