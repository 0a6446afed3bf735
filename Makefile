export QT_QPA_PLATFORM = offscreen
BIN = .venv/bin

.PHONY: demo test lint package benchmark reference translations tools

# make demo [INPUT=file] [COORDINATES=file] [OPTIONS="UNIT=3 CRS=EPSG:32633"]
demo:
	@scripts/setup.sh
	@/usr/bin/python3 -m scripts.demo --input="$$INPUT" COORDINATES="$$COORDINATES" $(OPTIONS)

test: tools
	$(BIN)/pytest -q

lint: tools
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

package:
	@python3 scripts/package.py

benchmark: tools
	$(BIN)/python -m benchmarks $(ONLY)

reference: tools
	$(BIN)/python -m scripts.reference

# Refreshes i18n/geonet_*.ts; NEW=fr starts a new one.
translations: tools
	pylupdate5 -noobsolete $$(find geonet_plugin -name '*.py') -ts $(wildcard i18n/*.ts) $(NEW:%=i18n/geonet_%.ts)

tools:
	@scripts/setup.sh dev
