PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
# Node comes from PyPI with the other checks, so the machine needs none of its own.
NPM := PATH="$(abspath $(BIN)):$$PATH" npm
PYTEST := $(BIN)/pytest -n 2 --dist worksteal
CHECKS := $(VENV)/dev.stamp node_modules/ci.stamp
# Empty unless the environment is missing, broken, or from too old a Python.
NEW_VENV := $(shell $(BIN)/python tools/environment.py --check 2>/dev/null || echo venv)

# The tests start many Python processes, and each would compile fairviz anew.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test tours quick lint bundle site lock bench venv

run: $(VENV)/run.stamp
	$(BIN)/python -m fairviz $(ARGS)

test: $(CHECKS)
	$(NPM) test
	$(PYTEST) -m "not tour" $(ARGS)

tours: $(CHECKS)
	$(PYTEST) -m tour tests/browser $(ARGS)

quick: lint
	$(NPM) test
	$(PYTEST) --quiet --ignore tests/browser -m "not slow" $(ARGS)

lint: $(CHECKS)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/lint-imports --no-logo
	$(BIN)/mypy
	$(NPM) run lint

bundle: $(CHECKS)
	$(NPM) run bundle

site: $(CHECKS)
	$(BIN)/python -m tools.make_site $(ARGS)

lock: $(VENV)/dev.stamp
	$(BIN)/uv pip compile --quiet --universal --python-version 3.11 --no-annotate \
		--custom-compile-command "make lock" --output-file requirements.lock \
		requirements.txt requirements-dev.txt $(ARGS)

bench: $(VENV)/dev.stamp
	$(BIN)/pip install --quiet -r benchmarks/requirements.txt
	$(BIN)/python -m benchmarks $(ARGS)

venv:
	@$(PYTHON) tools/environment.py $(VENV)

$(VENV)/run.stamp: requirements.txt pyproject.toml $(NEW_VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/dev.stamp: requirements.lock pyproject.toml $(NEW_VENV)
	$(BIN)/pip install --quiet -r requirements.lock
	$(BIN)/pip install --quiet --no-deps --no-build-isolation --editable .
	touch $@

node_modules/ci.stamp: package.json package-lock.json | $(VENV)/dev.stamp
	$(NPM) ci --no-audit --no-fund
	touch $@
