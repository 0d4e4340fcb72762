/* SPDX-License-Identifier: GPL-2.0 */
/* Whether the firmware and the driver's probe will take a line of config.txt. */
#ifndef REFUSAL_H
#define REFUSAL_H

#include "boot/overlay.h"
#include "models.h"

/* What a parameter takes, in words: "a number from 1 to 4", "3.3 or 5". */
const char *parameter_form(const struct parameter *parameter);

/*
 * Returns why the panel of @line will not appear, or NULL. It checks each value, and that the
 * board, the controller, the size, the ROM, the contrast and the controller's settings fit
 * together. It checks neither the wiring nor unknown parameters, which the firmware skips.
 */
const char *why_refused(const struct overlay *line);

#endif
