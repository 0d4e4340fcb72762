// SPDX-License-Identifier: GPL-2.0
#include "fixture.h"
PANEL_FIXTURE(w);
TEST_F(w, hello) { struct panel p; panel_open(&p, "gpio_4bit"); panel_write(&p, "Hello"); EXPECT_STREQ("Hello", glass(&p)); }
TEST_HARNESS_MAIN
