# SPDX-License-Identifier: GPL-2.0
#
# The test bench. The top Makefile runs this one from the top of the checkout.

KERNELS ?= 6.1 6.12
KERNEL ?= 6.12
PANEL ?= bc1604a

export CROSS_COMPILE := aarch64-linux-gnu-
DRIVER := drivers/auxdisplay/textlcd
B := $(CURDIR)/build

.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: FORCE guest demo bench test test-debug

include selftests/qemu/cache.mk
include selftests/qemu/guest.mk
include selftests/pi/pi.mk
include selftests/qemu/lint.mk

boot = selftests/qemu/boot.sh $(CACHE)/linux-$(1)/Image $(B)/$(1)

guest: $(B)/$(KERNEL)/initramfs
	$(call boot,$(KERNEL)) "$${RUN:-shell}"

demo: $(B)/$(KERNEL)/initramfs
	selftests/demo/start.sh '$(PANEL)' $(call boot,$(KERNEL))

bench: $(B)/$(KERNEL)/initramfs
	$(call boot,$(KERNEL)) lcd-bench

# Each boot writes build/KERNEL/NAME.log, and the logs are judged together.
run = $(call boot,$(1)) '$(2)' </dev/null | tee $@ | $(REPORT) progress=$(1)
REPORT := awk $(if $(findstring mawk,$(realpath /usr/bin/awk)),-W interactive) \
	-f selftests/qemu/report.awk
ENDINGS := $(if $(TESTS),,poweroff halt reboot)

$(B)/%/tests.log: $(B)/%/initramfs FORCE
	$(call run,$*,run-tests $(TESTS))

$(foreach ending,poweroff halt reboot,$(B)/%/$(ending).log): $(B)/%/initramfs FORCE
	for ending in poweroff halt reboot; do \
		$(call boot,$*) "lcd-shutdown $$ending" </dev/null >$(B)/$*/$$ending.log; \
	done

test: $(foreach log,tests $(ENDINGS),$(KERNELS:%=$(B)/%/$(log).log))
	$(REPORT) $^

# An instruction-counted guest uses one host CPU, so two guests share the work.
$(B)/debug/%.log: export CPUS := 2
$(B)/debug/%.log: export TIME_LIMIT := 1800

$(B)/debug/stress.log: $(B)/debug/initramfs FORCE
	$(call run,debug,run-tests --debug $(STRESS))

test-debug: $(foreach log,tests stress $(ENDINGS),$(B)/debug/$(log).log)
	$(REPORT) $^
