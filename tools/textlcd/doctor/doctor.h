/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Doctor checks the chain from the installed package to a working panel. Each step is a "link",
 * and gets a line in the output. The first broken link ends the program.
 */
#ifndef DOCTOR_DOCTOR_H
#define DOCTOR_DOCTOR_H

#include "boot/config-txt.h"

void link_holds(const char *link, const char *fmt, ...) __printf(2, 3);
/* Reports something that works, but not as the user may expect. */
void link_note(const char *link, const char *text);
/* Reports a fault and exits. The first line says what is wrong, and the others what to do. */
void __noreturn link_broken(const char *link, const char *fmt, ...) __printf(2, 3);

void check_kernels(void);
void note_loaded_driver(void);
void check_config(const struct config *config);
/* @config is NULL off a Pi. */
void check_devices(const struct config *config);
void check_nodes(void);

#endif
