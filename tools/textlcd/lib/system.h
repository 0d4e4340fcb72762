/* SPDX-License-Identifier: GPL-2.0 */
/* Other programs, modules, the kernel's log, and waiting. */
#ifndef LIB_SYSTEM_H
#define LIB_SYSTEM_H

#include <time.h>

#include "util.h"

#define NOT_INSTALLED	(-1)

/* Returns the exit status, or NOT_INSTALLED. @output gets both streams. */
int run(const char *const *argv, const char **output);
/* Its path, through PATH and then the sbin folders; or NULL. */
const char *find_program(const char *program);
bool is_installed(const char *program);
/* Loads @module unless @proof exists, and returns whether that exists then. */
bool load_module(const char *module, const char *proof);
/* Where this command is installed */
const char *own_path(void);
/* A further line for a message, which points to that manual page; or "" if it cannot be read. */
const char *troubleshooting_hint(void);

/* The driver's last error about a device such as 1-0027, or NULL. */
const char *probe_message(const char *device);
const char *kernel_release(void);
/* From the device tree, or NULL. */
const char *board_model(void);

long long clock_ms(clockid_t clock);

/*
 * From now on a signal that would end the program does so only during a wait,
 * and through exit(), so that it never stops halfway through a step.
 */
void defer_signals(void);
void wait_ms(int ms);
void wait_for_input(void);

#endif
