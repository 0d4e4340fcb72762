# SPDX-License-Identifier: GPL-2.0
#
# "make help" lists the targets. Kbuild is what the kernel's own build reads.

KDIR ?= /lib/modules/$(shell uname -r)/build
MAKEFLAGS += --no-print-directory

BENCH_TARGETS := demo guest test test-host test-debug debug-kernel test-install fuzz bench
BENCH_TARGETS += lint lint-bindings lint-layers tables docs

.PHONY: modules clean help $(BENCH_TARGETS)

modules:
	@packaging/check-headers $(KDIR)
	$(MAKE) -C $(KDIR) M=$(CURDIR) modules

include packaging/install.mk

# These reach the guest as they were typed.
override TEXT := $(value TEXT)
override RUN := $(value RUN)
export TEXT RUN
MAKEOVERRIDES := $(filter-out TEXT=% RUN=%,$(MAKEOVERRIDES))

$(BENCH_TARGETS):
	@selftests/rig/qemu/install-tools.sh $@
	@$(MAKE) -s -j$(shell nproc) -f selftests/rig/qemu/Makefile $@

clean:
	rm -rf build Module.symvers modules.order .*.cmd .*.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod*' -o -name '.*.cmd' \
		-o -name modules.order \) -delete

help:
	@echo 'modules        build the driver against the headers in KDIR (default)'
	@echo 'install        install it through DKMS, with overlays, udev rules and the command'
	@echo 'uninstall      undo that'
	@echo 'deb            the same as three Debian packages, in build/'
	@echo 'overlays       compile the Raspberry Pi overlays into build/pi/overlays'
	@echo 'demo           a shell beside a simulated panel [PANEL=name] [TEXT=text]'
	@echo 'test           the tests, on Debian kernels [KERNELS=6.12] [TESTS=name]'
	@echo 'test-host      those of the windows, terminal and screen, which need no kernel'
	@echo 'fuzz           libFuzzer on the same [FUZZ_SECONDS=3600]'
	@echo 'test-debug     the tests and the fuzzers, on a kernel with every checker on'
	@echo 'debug-kernel   only build that kernel'
	@echo 'test-install   the overlays, the packages and "install", on emulated Pis'
	@echo "bench          this driver's speed beside the kernel's own"
	@echo 'guest          a shell on the test board [KERNEL=6.1] [RUN=command]'
	@echo 'lint           style and types of every language, the layers and the bindings'
	@echo 'lint-bindings  the bindings alone, with their examples and the overlays'
	@echo 'lint-layers    the layers alone'
	@echo 'tables         generate the Unicode tables and those of the catalogue again'
	@echo 'docs           the manual, in build/html'
	@echo 'clean          remove what was built; downloads stay cached'
