/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A guard is a child process that undoes a change however the program ends, SIGKILL included. It
 * is forked in guard_begin(), so @undo sees memory as it was then, and open files stay open until
 * @undo has run. Guards nest, and end in reverse order.
 */
#ifndef LIB_GUARD_H
#define LIB_GUARD_H

void guard_begin(void (*undo)(const void *data), const void *data);
/* Makes the latest guard undo its change now, and waits for it. exit() does so for all guards. */
void guard_undo(void);
/* Ends the latest guard without undoing its change. */
void guard_dismiss(void);

#endif
