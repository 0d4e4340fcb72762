// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "guard.h"
#include "util.h"

static struct guard {
	pid_t pid;
	int socket;		/* sending a byte dismisses the guard; closing it runs undo */
	struct guard *outer;
} *latest;

static void undo_all(void)
{
	while (latest)
		guard_undo();
}

void guard_begin(void (*undo)(const void *data), const void *data)
{
	struct guard *guard = xzalloc(sizeof(*guard));
	int ends[2];
	char byte;

	fflush(stdout);
	guard->pid = socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) ?: fork();
	if (guard->pid < 0)
		die("cannot start a process: %m");

	if (!guard->pid) {
		/* Avoid being killed by a signal to the whole job, or by "killall textlcd". */
		setsid();
		prctl(PR_SET_NAME, "lcd-guard");
		latest = NULL;
		close(ends[1]);
		if (!read(ends[0], &byte, 1))
			undo(data);
		fflush(stdout);
		_exit(EXIT_SUCCESS);
	}

	close(ends[0]);
	guard->socket = ends[1];
	guard->outer = latest;
	latest = guard;
	atexit(undo_all);
}

void guard_undo(void)
{
	close(latest->socket);
	waitpid(latest->pid, NULL, 0);
	latest = latest->outer;
}

void guard_dismiss(void)
{
	send(latest->socket, "", 1, MSG_NOSIGNAL);
	guard_undo();
}
