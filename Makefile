# SPDX-License-Identifier: GPL-2.0
#
# "make help" prints the comments that begin with two hashes.

KDIR ?= /lib/modules/$(shell uname -r)/build
# Kbuild runs elsewhere, and the shell may have left a "~" for wildcard to expand.
ksrc := $(abspath $(or $(wildcard $(KSRC)),$(KSRC)))

# These reach the scripts as they were typed: make is not to expand a "$" in them.
literal := TEXT IMAGE T KERNEL FILES
$(foreach name,$(literal),$(if $(value $(name)), \
	$(eval override export $(name) := $$(value $(name)))))

# The scripts run builds of their own, which must not inherit this one's settings.
script := env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS

MAKEFLAGS += --no-print-directory

.PHONY: modules install uninstall deb graft demo test soak bench mutants coverage lint html clean help

## Building
modules: ## build every driver that the kernel can support (the default)
##   KDIR=dir      the kernel's headers, if not the running kernel's
##   ARCH=, CROSS_COMPILE=, W=, C=   as for the kernel
##   CHIPS='...'   only for these chips, such as s4562a bu97520
##   KSRC=path     kernel source tree or archive, for a kernel without charlcd
##   KUNIT=1       also the KUnit suites
##   GCOV=1        with gcov profiling
	@sh drivers/compat/check-headers.sh $(KDIR)
	@$(MAKE) -C $(KDIR) M='$(CURDIR)' KSRC='$(ksrc)' modules

html: ## build the manual, in build/html
	@$(script) tools/lint/html

clean: ## remove all that was built; the lab's cache stays
	@rm -rf build
	@find . -name .git -prune -o -type f \( -name '*.[oa]' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o -name '*.gcno' \
		-o -name modules.order -o -name Module.symvers \
		-o -path './drivers/compat/charlcd/charlcd.[ch]' \) -exec rm -f {} +

## Installing
install: ## install the modules through DKMS, the overlays, glassctl and udev rules
##   KDIR=dir      for this kernel only, not for each that has headers
##   PREFIX=dir    for glassctl and the overlays' originals (/usr/local)
##   DESTDIR=dir   only lay the files out, below dir
	@$(script) tools/packaging/install

uninstall: ## undo that
	@$(script) tools/packaging/uninstall

deb: ## build a Debian package that installs the same, in build/deb
	@$(script) tools/packaging/deb

graft: ## put the drivers, bindings and ABI pages into a kernel source tree
##   KSRC=dir      that tree
	@$(script) KSRC='$(ksrc)' tools/packaging/graft

## Trying and testing, in QEMU
demo: ## drive the displays, and draw their glass
##   TEXT='...' IMAGE=file   with your own text and picture
	@$(script) tools/lab/demo

test: ## run the KUnit suites and the selftests
##   T=pattern     only the tests whose "area/file:case" matches
##   LIST=1        print their names, and run nothing
##   KERNEL=name   on stock, debug (the default), latest or quick
##   BOARD=name    all on pi4 or pi5, whatever each file asks for
##   SEED=n        with other timing; a seed always gives the same run
	@$(script) tools/testing/run

soak: ## run the long versions of the tests
	@$(script) SOAK=1 tools/testing/run

bench: ## measure the drivers beside the kernel's own
	@$(script) tools/testing/bench/run

mutants: ## plant faults in the drivers, and see the tests catch each
##   COUNT=n       in their place, n random ones in the pure code; SEED picks them
	@$(script) tools/testing/mutants/$(if $(COUNT),random,run)

coverage: ## measure the drivers' line coverage
	@$(script) tools/testing/coverage

lint: ## run checkpatch, shellcheck, sparse, W=1, the binding checks and Sphinx
##   FILES='...'   only on these files or directories
	@$(script) tools/lint/run

help: ## print this
	@sed -En -e 's/^## ([A-Z].*)/\n\1:/p' -e 's/^##   /              /p' \
		-e 's/^([a-z]+):.* ## /  \1          \t/; T; s/^(.{12}) *\t/\1/p' Makefile | sed 1d
