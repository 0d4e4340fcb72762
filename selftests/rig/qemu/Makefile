# SPDX-License-Identifier: GPL-2.0
#
# The test bench. The top Makefile runs this one from the top of the checkout.

KERNELS ?= 6.1 6.12
KERNEL ?= 6.12
PANEL ?= bc1604a

export CROSS_COMPILE := aarch64-linux-gnu-
DRIVER := drivers/auxdisplay/textlcd
B := $(CURDIR)/build
# Mawk would hold progress back until its input buffer is full.
AWK := awk $(if $(findstring mawk,$(realpath /usr/bin/awk)),-W interactive)

.SECONDARY:
.DELETE_ON_ERROR:
.PHONY: FORCE guest demo bench test test-debug debug-kernel

include selftests/rig/qemu/cache.mk
include selftests/rig/qemu/lint.mk
# The rest of the rig. Each may add to ROOT_PARTS, the trees that go into a guest,
# and to HOST_LOGS, the results of tests that need none.
include $(sort $(wildcard selftests/rig/*/rules.mk))
include selftests/rig/qemu/guest.mk

boot = selftests/rig/qemu/boot.sh $(CACHE)/linux-$(1)/Image $(B)/$(1)

guest: $(B)/$(KERNEL)/initramfs
	$(call boot,$(KERNEL)) "$${RUN:-shell}"

demo: $(B)/$(KERNEL)/initramfs
	selftests/rig/demo/start.sh '$(PANEL)' $(call boot,$(KERNEL))

bench: $(B)/$(KERNEL)/initramfs
	$(call boot,$(KERNEL)) 'lcd-bench 1 speeds windows overheads wakeups status python run'
	SHIFT=3 $(call boot,$(KERNEL)) 'lcd-bench 8 speeds windows loaded'

# Each boot writes build/KERNEL/NAME.log, and the logs are judged together.
run = $(call boot,$(1)) '$(2)' </dev/null | tee $@ | $(REPORT) progress=$(1)
REPORT := $(AWK) -f selftests/rig/qemu/report.awk
SHUTDOWNS := $(if $(TESTS),,poweroff halt reboot)

SETTINGS_6.1 := SEED=$(SEED)1 FAULTS=1000 SUITE=older
SETTINGS_6.12 := SEED=$(SEED)2 FAULTS=1000
# The debug kernel has too little of a system for the real programs.
SETTINGS_debug := SEED=$(SEED)3 FAULTS=1000 SUITE=core

$(B)/%/tests.log: $(B)/%/initramfs FORCE
	$(call run,$*,$(SETTINGS_$*) run-tests $(TESTS))

# Most of the campaign's faults are on the benchmark's slow CPU, whose busy-waits take
# QEMU fewer instructions.
$(B)/%/campaign.log: export SHIFT := 3
$(B)/%/campaign.log: $(B)/%/initramfs FORCE
	$(call run,$*,SEED=$(SEED)4 FAULTS=8000 run-tests fault_campaign)

$(B)/%/poweroff.log: $(B)/%/initramfs FORCE
	$(call run,$*,lcd-shutdown poweroff)

$(B)/%/halt.log: $(B)/%/initramfs FORCE
	$(call run,$*,lcd-shutdown halt)

$(B)/%/reboot.log: $(B)/%/initramfs FORCE
	$(call run,$*,lcd-shutdown reboot)

# The longest come first, and none starts until all can, so that the cores finish together.
GUEST_LOGS := $(patsubst %,$(B)/%/tests.log,$(filter 6.12,$(KERNELS)) $(filter-out 6.12,$(KERNELS)))
GUEST_LOGS += $(if $(TESTS),,$(B)/$(firstword $(KERNELS))/campaign.log)
SHUTDOWN_LOGS := $(foreach log,$(SHUTDOWNS),$(KERNELS:%=$(B)/%/$(log).log))
$(GUEST_LOGS) $(SHUTDOWN_LOGS): | $(KERNELS:%=$(B)/%/initramfs)

test: $(GUEST_LOGS) $(if $(TESTS),,$(HOST_LOGS)) $(SHUTDOWN_LOGS)
	$(REPORT) $(filter %.log,$^)

# A guest that counts instructions uses one host CPU, so two guests share the work.
$(B)/debug/%.log: export CPUS := 2
$(B)/debug/%.log: export TIME_LIMIT := 2400

$(B)/debug/stress.log: $(B)/debug/initramfs FORCE
	$(call run,debug,$(SETTINGS_debug) run-tests --debug $(STRESS))

debug-kernel: $(B)/debug/driver/ready

test-debug: $(patsubst %,$(B)/debug/%.log,stress tests $(SHUTDOWNS))
	$(REPORT) $^
