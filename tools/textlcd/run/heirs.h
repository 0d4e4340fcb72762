/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Waiting for processes that are not our children. An heir is a process that has inherited the
 * program's environment, and so may still use the backpack.
 */
#ifndef RUN_HEIRS_H
#define RUN_HEIRS_H

#include <sys/types.h>

/* A descriptor that is readable once the process has ended, or -1 */
int watch_process(pid_t pid);
/* Like watch_process(), for any one process with @entry, "NAME=value", in its environment */
int watch_heir(const char *entry);

#endif
