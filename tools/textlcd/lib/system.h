/* SPDX-License-Identifier: GPL-2.0 */
/* Other programs, modules, the kernel's log, and waiting. */
#ifndef LIB_SYSTEM_H
#define LIB_SYSTEM_H

#include <time.h>

#include "util.h"

#define NOT_INSTALLED	(-1)

/* Returns the exit status, or NOT_INSTALLED. @output gets both streams. */
int run(const char *const *argv, const char **output);
/* Searches PATH and then the sbin folders. Returns the program's path, or NULL. */
const char *find_program(const char *program);
bool is_installed(const char *program);
/* Loads @module unless the path @proof exists. Returns whether @proof exists afterwards. */
bool load_module(const char *module, const char *proof);
/* Where this command is installed */
const char *own_path(void);
/*
 * A line to append to a message, pointing to textlcd-troubleshooting(7); "" if the user cannot
 * read that page here.
 */
const char *troubleshooting_hint(void);

/* The driver's last error about a device such as 1-0027, or NULL. */
const char *probe_message(const char *device);
const char *kernel_release(void);
/* From the device tree, or NULL. */
const char *board_model(void);

long long clock_ms(clockid_t clock);

/*
 * From now on, a terminating signal takes effect only inside wait_ms() or wait_for_input(), and
 * through exit(), so that the program never stops halfway through a step.
 */
void defer_signals(void);
void wait_ms(int ms);
void wait_for_input(void);

#endif
