/* SPDX-License-Identifier: GPL-2.0 */
/* The one header that a test includes. */
#ifndef LIB_FIXTURE_H
#define LIB_FIXTURE_H

#include "kselftest_harness.h"
#include "panel.h"

/*
 * Unbinds every panel that the test found, and fails it on any violation. It
 * runs in the parent process, so also after a test that has died. A test that
 * provokes violations forgives them with sim(p, "forgive").
 */
#define PANEL_TEARDOWN(fixture)				\
	FIXTURE_TEARDOWN_PARENT(fixture)		\
	{						\
		EXPECT_EQ(0, panels_release());		\
	}

/* A whole fixture, for tests that open their own panels. */
#define PANEL_FIXTURE(fixture)				\
	FIXTURE(fixture) { };				\
	FIXTURE_SETUP(fixture) { }			\
	PANEL_TEARDOWN(fixture)

#endif
