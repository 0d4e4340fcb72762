# SPDX-License-Identifier: GPL-2.0
#
# Style and type checks. Any warning is a failure.

TRACKED = $(wildcard $(shell git ls-files --cached --others --exclude-standard))

.PHONY: lint lint-style lint-shell docs

lint: lint-style lint-shell lint-bindings lint-types-arm64 lint-types-armmp lint-types-amd64

lint-style: $(SOURCE)/ready
	echo '  LINT    checkpatch'
	$(SOURCE)/scripts/checkpatch.pl --strict --no-tree --quiet --terse --show-types --file \
		$(filter %.c %.h %/Kconfig,$(TRACKED))

lint-shell:
	echo '  LINT    shellcheck'
	shellcheck --external-sources --source-path=SCRIPTDIR \
		$$(grep -lE '^#!/bin/(ba)?sh|^# shellcheck shell' $(TRACKED))

TOOLCHAIN_arm64 := ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-
TOOLCHAIN_armmp := ARCH=arm CROSS_COMPILE=arm-linux-gnueabihf-
TOOLCHAIN_amd64 := ARCH=x86 CROSS_COMPILE=x86_64-linux-gnu-

# With the kernel's core, so that every file is built; hence the unresolved symbols.
lint-types-%: $(CACHE)/headers-%/ready FORCE
	echo '  LINT    W=1 and sparse for $*'
	rm -rf $(B)/lint/$*
	mkdir -p $(B)/lint/$*
	$(COPY) Kbuild drivers $(B)/lint/$*
	+$(MAKE) -C $(<D)/build $(TOOLCHAIN_$*) M=$(B)/lint/$* W=1 C=1 CFLAGS_MODULE=-g0 \
		CONFIG_DEBUG_INFO_BTF_MODULES= CONFIG_CHARLCD=m KCFLAGS=-DCONFIG_CHARLCD_MODULE \
		KBUILD_MODPOST_WARN=1 modules >$(B)/lint/$*.log 2>&1 || echo failed >>$(B)/lint/$*.log
	! grep -v 'modpost: "charlcd_[a-z]*" .* undefined' $(B)/lint/$*.log

docs:
	echo '  BUILD   build/html/index.html'
	sphinx-build -q -W -n Documentation $(B)/html
