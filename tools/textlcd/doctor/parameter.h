/* SPDX-License-Identifier: GPL-2.0 */
/* Mistakes in the parameters of our overlays, and the nearest right form. */
#ifndef DOCTOR_PARAMETER_H
#define DOCTOR_PARAMETER_H

#include "boot/overlay.h"

/*
 * For a "name=value" whose name is not among @known, returns what to write instead, or NULL. With
 * @cautious, it suggests nothing if the parameter could be meant for the base tree.
 */
const char *parameter_meant(const char *parameter, const char *const *known, bool cautious);
/* Returns a line on why the parameter's value is wrong and one on how to fix it, or NULL. */
const char *value_problem(const struct overlay *overlay, const char *name);

#endif
