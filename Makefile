# FreeCAD comes from the system's packages, and the tools for testing go into .venv.
PYTHON := .venv/bin/python
SYSTEM_PYTHON ?= /usr/bin/python3
export OPENBLAS_NUM_THREADS := 1

.PHONY: demo test test-oldest lint benchmarks review-catalogue docs gallery install archive system

demo: install
	$(SYSTEM_PYTHON) tools/launch.py --gui tools/demo.py build/demo

install: system
	$(SYSTEM_PYTHON) tools/install_add_on.py

system:
	@tools/install-system-packages

.venv/ready: pyproject.toml | system
	$(SYSTEM_PYTHON) -m venv .venv
	$(PYTHON) tools/install_requirements.py
	touch $@

test: .venv/ready system
	$(MAKE) --jobs=2 --output-sync --keep-going --no-print-directory test-headless test-core test-main-job

test-core test-install test-referees: test-%: .venv/ready
	$(PYTHON) -m pytest -q tests/$*

test-oldest: | system
	$(SYSTEM_PYTHON) tools/test_oldest.py

test-gui test-headless test-journeys: test-%:
	$(SYSTEM_PYTHON) tools/freecad_tests.py $*

test-main-job:
	$(SYSTEM_PYTHON) tools/freecad_tests.py gui tests/gui/test_main_job.py

lint: .venv/ready
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m mypy
	$(PYTHON) tools/check_manual_types.py
	PYTHONPATH=core:. .venv/bin/lint-imports --no-cache

benchmarks: .venv/ready
	$(SYSTEM_PYTHON) benchmarks/release.py
	for topic in sections outlines distortion buckling curved_beams design threads; do \
		PYTHONPATH=core:validation $(PYTHON) benchmarks/$$topic.py || exit; done
	$(SYSTEM_PYTHON) tools/launch.py benchmarks/solids.py
	$(SYSTEM_PYTHON) tools/launch.py benchmarks/cores.py
	$(SYSTEM_PYTHON) tools/launch.py --gui benchmarks/workbench.py
	$(SYSTEM_PYTHON) tools/launch.py --gui benchmarks/pauses.py

review-catalogue: .venv/ready
	PYTHONPATH=core:validation:tests/support $(PYTHON) validation/catalogue_review.py

# The files that are made by a command.
docs: .venv/ready
	PYTHONPATH=core $(PYTHON) validation/make_page.py
	$(PYTHON) tools/extract_texts.py
	$(SYSTEM_PYTHON) tools/launch.py tools/write_object_types.py
	$(SYSTEM_PYTHON) tools/launch.py tools/write_api.py

gallery: system
	$(SYSTEM_PYTHON) tools/launch.py --gui tools/write_gallery.py

archive:
	mkdir -p dist
	git archive --format=zip --prefix=ThinWall/ --output=dist/ThinWall.zip HEAD
