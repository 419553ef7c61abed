PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
LOWEST ?= $(VENV)/lowest
TESTS ?= -n auto --dist worksteal

.PHONY: demo test test-thorough test-lowest lint bench gallery reference

demo: $(VENV)/.base
	$(BIN)/dialgen build configs/cologne.yaml

test: $(VENV)/.dev
	$(BIN)/python -m pytest $(TESTS) -m "not thorough"

test-thorough: $(VENV)/.dev
	$(BIN)/python -m pytest $(TESTS) -m thorough

# All the tests, with every dependency at its floor. The floors have wheels for the oldest Python allowed.
test-lowest: $(LOWEST)/.installed
	$(LOWEST)/bin/python -m pytest $(TESTS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: $(VENV)/.bench
	$(BIN)/python benchmarks/run.py

gallery: $(VENV)/.dev
	$(BIN)/python scripts/gallery.py

reference: $(VENV)/.base
	$(BIN)/dialgen schema > docs/config.schema.json
	$(BIN)/dialgen schema --markdown > docs/config.md

$(VENV)/.base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet -e .
	touch $@

$(LOWEST)/.installed: pyproject.toml
	$(PYTHON) -m venv $(LOWEST)
	$(LOWEST)/bin/python scripts/lowest_versions.py > $(LOWEST)/constraints.txt
	$(LOWEST)/bin/python -m pip install --quiet --constraint $(LOWEST)/constraints.txt -e ".[dev]"
	touch $@

$(VENV)/.dev $(VENV)/.bench: $(VENV)/.%: $(VENV)/.base
	$(BIN)/python -m pip install --quiet -e ".[$*]"
	touch $@
