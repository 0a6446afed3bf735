export QT_QPA_PLATFORM = offscreen
BIN = .venv/bin

.PHONY: demo test test-newer lint package bench reference models promise pictures translations tools

# make demo [INPUT=file] [COORDINATES=file] [OPTIONS="UNIT=3 CRS=EPSG:32633"]
demo:
	@scripts/setup.sh
	@/usr/bin/python3 -m scripts.demo --input="$$INPUT" COORDINATES="$$COORDINATES" $(OPTIONS)

test: tools
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n auto --maxprocesses 4 --dist worksteal

# The same on Debian 13 with QGIS 3.40, in a root under build/. It needs root's rights.
test-newer:
	scripts/newer.sh

lint: tools
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

package:
	@python3 scripts/package.py

bench: tools
	$(BIN)/python -m benchmarks $(ONLY)

reference: tools
	$(BIN)/python -m scripts.reference
	$(BIN)/python -m scripts.manual

models: tools
	$(BIN)/python -m scripts.models
	$(BIN)/python -m scripts.template

# Records what this version offers, when it is released. RELEASE=name records it under that name.
promise: tools
	$(BIN)/python -m tests.promise.offer $(RELEASE)

pictures: tools
	$(BIN)/python -m scripts.pictures
	$(BIN)/python -m scripts.manual_pictures

# Refreshes i18n/geonet_*.ts; NEW=fr starts a new one.
translations: tools
	pylupdate5 -noobsolete $$(find geonet_plugin -name '*.py' | sort) -ts $(wildcard i18n/*.ts) $(NEW:%=i18n/geonet_%.ts)
	sed -i '/<location /d' i18n/*.ts
	lrelease -silent i18n/*.ts

tools:
	@scripts/setup.sh dev
