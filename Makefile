# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
BOARD ?= raspberrypi

modules: ## Build the drivers against the running kernel's headers, or KDIR=
	@test -f "$(KDIR)/Makefile" || { echo "No kernel headers in $(KDIR):" \
		"install them, or name a kernel build with KDIR=" >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

overlays: ## Compile the overlays into out/overlays, for BOARD=raspberrypi
	@KDIR="$(KDIR)" tools/dt/build.sh $(BOARD) out/overlays/$(BOARD)

install: modules ## Install the drivers and all that goes with them; takes DESTDIR=
	@KDIR="$(KDIR)" tools/packaging/install.sh install

uninstall: ## Remove what install installed
	@KDIR="$(KDIR)" tools/packaging/install.sh uninstall

deb: ## Build the lcdkit-dkms package, in out/
	@tools/packaging/deb.sh

docs: ## Build the manual, in out/html
	@tools/scripts/docs.sh

demo: ## Boot the virtual board, and show what is on each display
	@tools/testing/demo/run.sh

shell: ## Open a shell on the virtual board, with the LCDs in view; takes LCDS=
	@tools/testing/demo/shell.sh

test: ## Run the tests on the virtual board; T=<name> picks some
	@set -f; tools/testing/selftests/run.sh $(T)

test-socs: ## Run the panel under three SoCs' own display drivers; takes PI_TREES=
	@tools/testing/selftests/run.sh socs-cm4 socs-imx8mm socs-rk3568

test-programs: ## Run the manual's recipes for labwc, Xorg, Qt and the other programs
	@tools/testing/selftests/run.sh wlroots weston older-compositors xorg qt sdl plymouth video \
		kiosk

test-pi: ## Boot an emulated Raspberry Pi 3B; takes PI_TREES= and DTMERGE=
	@tools/testing/selftests/run.sh pi

soak-panel: ## Cycle the panel's power 1,000 times, with lost packets
	@tools/testing/selftests/run.sh panel-soak

list-tests: ## Show the tests' names
	@tools/testing/selftests/run.sh --list '*'

check: ## Check the overlays, the bindings, the packaging and arm64
	@tools/testing/selftests/run.sh overlays-pi overlays-panel overlays-soc overlays-timing \
		overlays-released overlays-check bindings headers toolchains build-systems install arm64

matrix: ## Build for each kernel, CPU and compiler; test on the oldest and newest
	@tools/testing/matrix/run.sh

soak-lcd: ## Strike the LCDs with 10,000 random faults; LCDKIT_SEED= picks others
	@tools/testing/selftests/run.sh lcd-soak-long

lint: ## Run checkpatch, shellcheck, sparse and W=1
	@tools/scripts/lint.sh

compile_commands.json: ## Write that file, for clangd
	@tools/scripts/compile-commands.sh

bench: ## Measure our drivers beside mainline's
	@tools/testing/bench/run.sh

fuzz: ## Fuzz the LCD parser and screen for FUZZ_SECONDS=600
	@tools/testing/fuzz/run.sh

clean: ## Remove what was built here; the cache stays
	rm -rf out compile_commands.json
	test ! -f "$(KDIR)/Makefile" || $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean

help: ## Show this list
	@awk -F ':.*## ' 'NF > 1 && /^[a-z]/ { printf "  %-22s %s\n", $$1, $$2 }' Makefile

.PHONY: $(shell sed -n 's/^\([a-z_.-]*\):.*/\1/p' Makefile)
