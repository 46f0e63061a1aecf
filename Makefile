# PyQGIS belongs to the system's Python, which need not be the first on PATH.
PYTHON ?= /usr/bin/python3
PROFILE ?= default
export QT_QPA_PLATFORM ?= offscreen
IN_ENV = PYTHON=$(PYTHON) tools/in-env

.PHONY: help demo test coverage lint bench figures pictures reference translations zip install

help: ## list these commands
	@awk -F':.*## ' '/^[a-z]+:.*## / { printf "make %-13s %s\n", $$1, $$2 }' Makefile

demo: ## validate the plugin and run its main job in a throwaway QGIS profile
	@PYTHON=$(PYTHON) tools/system-packages qgis
	@$(PYTHON) tools/package.py
	@$(PYTHON) tools/demo.py

test: ## run the tests in real QGIS; ARGS="-k datum" picks some
	@OPENBLAS_NUM_THREADS=1 $(IN_ENV) test python -m pytest -n auto --maxprocesses 4 --dist worksteal $(ARGS)

coverage: ## run the tests, and list the lines that none of them reaches; ARGS as for the tests
	@$(MAKE) --no-print-directory test ARGS='--cov=core --cov=algorithms --cov=gui --cov-report=term-missing:skip-covered $(ARGS)'

lint: ## check style, types, Qt 6 rules and the plugin repository's security rules
	@$(IN_ENV) lint tools/lint

bench: ## measure speed against pyproj and QGIS's own tools; ARGS="core layers" picks some
	@$(IN_ENV) test python benchmarks/bench.py $(ARGS)

figures: ## redraw the figures in docs/, and print the measured accuracy
	@$(IN_ENV) test python tools/diagrams.py
	@$(IN_ENV) test python tools/figures.py

pictures: ## take the manual's screenshots in real QGIS; ARGS="railway_zones" picks some
	@PYTHON=$(PYTHON) tools/system-packages qgis screen
	@$(PYTHON) tools/pictures/take.py $(ARGS)

reference: ## rewrite docs/algorithms.md from the plugin's help, and docs/library.md from the docstrings
	@$(PYTHON) tools/reference.py

translations: ## update i18n/*.ts from the source, and compile them; NEW=nb starts a language
	@PYTHON=$(PYTHON) tools/system-packages linguist
	@$(PYTHON) tools/translations.py $(NEW)

zip: ## build dist/gk_tools.zip, for "Install from ZIP"
	@$(PYTHON) tools/package.py

install: ## install into your own QGIS profile; PROFILE=name picks another
	@$(PYTHON) tools/package.py --install "$(PROFILE)"
