# SPDX-License-Identifier: GPL-2.0
#
# The kselftests, and the other programs that run on the test board. KSELFTEST is
# tools/testing/selftests of a kernel from 6.12 on. In a guest of "make guest":
#
#	make -C selftests run_tests

KSELFTEST ?= /kselftest

TESTS_ := simulator wiring probe controls language ansi unicode overflow node
TESTS_ += differential kernel_core traffic recovery campaign lifecycle demo_picture examples
TESTS_debug := kunit rebind fuzz
TOOLS := lcd-demo lcd-bench lcd-shutdown

TEST_GEN_PROGS := $(or $(TESTS),$(TESTS_$(SUITE)))
# A guest has the programs but not their sources.
SOURCES := $(wildcard lib/*.c)
TEST_GEN_PROGS_EXTENDED := $(if $(SOURCES),$(filter-out $(TEST_GEN_PROGS),$(TESTS_) $(TESTS_debug) $(TOOLS)))

CFLAGS += -O2 -std=gnu11 -Wall -Wextra -Werror -pthread -isystem $(KSELFTEST) -Ilib
CFLAGS += -Wno-unused-parameter -Wno-sign-compare -Wno-missing-field-initializers
OVERRIDE_TARGETS := 1

ifeq ($(wildcard $(KSELFTEST)/lib.mk),)
$(error these tests need the simulated board: run "make test" or "make guest" one level up)
endif
OUTPUT ?= $(CURDIR)
include $(KSELFTEST)/lib.mk

ifneq ($(SOURCES),)
HEADERS := $(wildcard */*.h)
objects = $(patsubst %.c,$(OUTPUT)/objects/%.o,$(wildcard $(1)))
LIBRARY := $(call objects,lib/*.c)
.SECONDARY:
.SECONDEXPANSION:

$(OUTPUT)/objects/%.o: %.c $(HEADERS)
	mkdir -p $(@D)
	$(CC) $(CFLAGS) -c -o $@ $<

$(TOOLS:%=$(OUTPUT)/%): $(OUTPUT)/lcd-%: $$(call objects,$$*/*.c) $(LIBRARY)
	$(CC) $(CFLAGS) -s -o $@ $^

$(TESTS_:%=$(OUTPUT)/%): $(OUTPUT)/%: $(OUTPUT)/objects/%.o $(LIBRARY)
	$(CC) $(CFLAGS) -s -o $@ $^

$(TESTS_debug:%=$(OUTPUT)/%): $(OUTPUT)/%: $(call objects,debug/overlay.c) \
					      $(OUTPUT)/objects/debug/%.o $(LIBRARY)
	$(CC) $(CFLAGS) -s -o $@ $^
endif
