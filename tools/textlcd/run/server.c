// SPDX-License-Identifier: GPL-2.0
/*
 * The server, which emulates the backpack. The program replaces the command by exec(), so its
 * signals and its exit status need no forwarding. The server is neither its parent nor its child.
 */

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/random.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <unistd.h>

#include "heirs.h"
#include "lib/file.h"
#include "lib/system.h"
#include "protocol.h"
#include "redraw.h"
#include "server.h"

enum timer {
	TIMER_PAINT,	/* batches changes into one write to the driver */
	TIMER_PAUSE,	/* the program has been silent, so its redraw is over */
	TIMER_REDRAW,	/* a redraw ends even if the program never pauses */
	TIMER_HINT,	/* the program has used GPIO or another address, but not the backpack */
	TIMER_LEAVE,	/* searches for heirs again, as /proc shows no environment during exec() */
	TIMERS
};

static const int timer_ms[TIMERS] = {
	[TIMER_PAINT] = 3,
	[TIMER_PAUSE] = 50,
	[TIMER_REDRAW] = 500,
	[TIMER_HINT] = 3000,
	[TIMER_LEAVE] = 100,
};

#define STOPPED	0

struct server {
	struct stage *stage;
	int socket;
	int watched;		/* pidfd of a process that may still need us, or -1 */
	bool panel_is_gone;
	const char *entry;	/* "TEXTLCD_RUN=...", as in the program's environment */
	struct decoder decoder;
	struct redraw redraw;
	const char *hint;
	bool silent;		/* standard error has been closed */
	int64_t due_ms[TIMERS];
};

static void start_timer(struct server *server, enum timer timer)
{
	server->due_ms[timer] = clock_ms(CLOCK_MONOTONIC) + timer_ms[timer];
}

/* Closes a file, but keeps its number from being used again. */
static void let_go_of(int fd)
{
	int null = open("/dev/null", O_RDWR);

	dup2(null, fd);
	close(null);
}

/* Closes standard error early, since a pipe's reader waits until every writer has closed it. */
static void fall_silent(struct server *server)
{
	if (server->silent)
		return;
	if (server->hint)
		note("%s", server->hint);
	let_go_of(STDERR_FILENO);
	server->silent = true;
}

static void remember_hint(struct server *server, const char *hint)
{
	if (!server->hint)
		start_timer(server, TIMER_HINT);
	server->hint = xasprintf("%s has not written to 0x%02x on bus %d; %s",
				 server->stage->program, server->stage->place.address,
				 server->stage->place.bus, hint);
}

static void hint_at_gpio(struct server *server)
{
	if (!server->silent && !server->hint)
		remember_hint(server, "if it drives GPIO pins itself, it cannot be served");
}

static void hint_at_address(struct server *server, struct sighting seen)
{
	if (!server->silent && is_expander_address(seen.address))
		remember_hint(server,
			      xasprintf("to serve what it tried, add --bus %d --address %#x",
					seen.bus, seen.address));
}

static void paint(struct server *server)
{
	struct picture picture;
	char *bytes;
	size_t size;
	FILE *stream = open_memstream(&bytes, &size);

	if (!stream)
		exit(EXIT_FAILURE);
	redraw_look(&server->redraw, &picture);
	window_draw(&server->stage->window, &picture, stream);
	if (fclose(stream))
		exit(EXIT_FAILURE);
	/*
	 * If the panel has gone, refuse further requests, but keep the socket open so that no
	 * other process can take its name. The driver recovers from any other fault.
	 */
	if (!server->panel_is_gone && !write_all(server->stage->panel, bytes, size) &&
	    errno == ENODEV) {
		server->panel_is_gone = true;
		shutdown(server->socket, SHUT_RD);
		let_go_of(server->stage->panel);
	}
	free(bytes);
	server->due_ms[TIMER_PAINT] = STOPPED;
}

static void paint_finished(struct server *server)
{
	if (server->redraw.under_way || server->due_ms[TIMER_PAINT]) {
		redraw_end(&server->redraw);
		paint(server);
	}
	server->due_ms[TIMER_PAUSE] = STOPPED;
	server->due_ms[TIMER_REDRAW] = STOPPED;
}

static void take_states(struct server *server, const uint8_t *states, size_t count)
{
	server->hint = NULL;
	fall_silent(server);
	for (size_t i = 0; i < count; i++) {
		enum effect effect = decoder_write(&server->decoder, states[i]);

		if (effect == EFFECT_NONE)
			continue;
		if (redraw_follow(&server->redraw, &server->decoder, effect))
			start_timer(server, TIMER_REDRAW);
		if (server->redraw.under_way)
			start_timer(server, TIMER_PAUSE);
		if (!server->due_ms[TIMER_PAINT])
			start_timer(server, TIMER_PAINT);
	}
}

static void answer(const struct server *server, const struct sockaddr_un *sender, socklen_t size)
{
	uint8_t port = decoder_read(&server->decoder);

	sendto(server->socket, &port, sizeof(port), 0, sender, size);
}

/* Returns false if no request was waiting. */
static bool serve_request(struct server *server)
{
	struct {
		struct request header;
		union {
			uint8_t states[MAX_MESSAGE];
			struct sighting sighting;
		};
	} request;
	struct sockaddr_un sender;
	socklen_t sender_size = sizeof(sender);
	ssize_t size;

	size = recvfrom(server->socket, &request, sizeof(request), 0, &sender, &sender_size);
	if (size < (ssize_t)sizeof(request.header))
		return size >= 0;
	size -= sizeof(request.header);

	switch (request.header.kind) {
	case REQUEST_WRITE:
		take_states(server, request.states, size);
		break;
	case REQUEST_FINISH:
		paint_finished(server);
		fsync(server->stage->panel);
		answer(server, &sender, sender_size);
		break;
	case REQUEST_READ:
		answer(server, &sender, sender_size);
		break;
	case REQUEST_SAW_GPIO:
		hint_at_gpio(server);
		break;
	case REQUEST_SAW_ADDRESS:
		if (size == sizeof(request.sighting))
			hint_at_address(server, request.sighting);
		break;
	}
	return true;
}

static void expire(struct server *server, enum timer timer)
{
	switch (timer) {
	case TIMER_PAINT:
		paint(server);
		break;
	case TIMER_HINT:
		fall_silent(server);
		break;
	case TIMER_LEAVE:
		server->watched = watch_heir(server->entry);
		if (server->watched >= 0)
			break;
		paint_finished(server);
		exit(EXIT_SUCCESS);
	default:
		paint_finished(server);
	}
}

/* Returns the time until the next timer is due, as poll() takes it. */
static int run_timers(struct server *server)
{
	int64_t now = clock_ms(CLOCK_MONOTONIC);
	int wait = -1;

	for (enum timer timer = 0; timer < TIMERS; timer++) {
		int64_t left = server->due_ms[timer] - now;

		if (server->due_ms[timer] == STOPPED)
			continue;
		if (left <= 0) {
			server->due_ms[timer] = STOPPED;
			expire(server, timer);
		} else if (wait < 0 || left < wait) {
			wait = left;
		}
	}
	return wait;
}

static void watched_has_ended(struct server *server)
{
	paint_finished(server);
	fall_silent(server);
	close(server->watched);
	server->watched = watch_heir(server->entry);
	if (server->watched < 0)
		start_timer(server, TIMER_LEAVE);
}

static void __noreturn serve(struct server *server)
{
	for (;;) {
		int wait = run_timers(server);
		struct pollfd events[] = {
			{ .fd = server->socket, .events = POLLIN },
			{ .fd = server->watched, .events = POLLIN },
		};

		if (server->panel_is_gone) {
			if (serve_request(server))
				continue;
			/* A socket that is shut down always polls as readable. */
			events[0].fd = -1;
		}
		/* Serve all queued requests before handling the end of a process. */
		if (poll(events, ARRAY_SIZE(events), wait) > 0 && !serve_request(server) &&
		    events[1].revents)
			watched_has_ended(server);
	}
}

static void detach(const struct server *server)
{
	/*
	 * These signals reach all processes of a service at once. The server must survive them,
	 * since the program may still write a last text.
	 */
	static const int ignored[] = {
		SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGPIPE,
	};

	setsid();
	for (size_t i = 0; i < ARRAY_SIZE(ignored); i++)
		signal(ignored[i], SIG_IGN);
	if (chdir("/"))
		die("cannot leave the current folder: %m");

	for (char **path = matches("/proc/self/fd/*"); *path; path++) {
		int fd = atoi(kbasename(*path));

		if (fd != server->socket && fd != server->watched && fd != server->stage->panel &&
		    fd != STDERR_FILENO)
			close(fd);
	}
}

/* A socket filter checks the key, so that requests without it cannot fill the queue. */
static int admit_only(int socket, const char *key)
{
	struct sock_filter steps[3 * KEY_LENGTH / sizeof(uint32_t) + 1], *step = steps;
	const struct sock_fprog filter = { ARRAY_SIZE(steps), steps };
	uint32_t word;

	for (size_t at = 0; at < KEY_LENGTH; at += sizeof(word)) {
		memcpy(&word, &key[at], sizeof(word));
		*step++ = (struct sock_filter)BPF_STMT(BPF_LD | BPF_W | BPF_ABS, at);
		*step++ = (struct sock_filter)BPF_JUMP(BPF_JMP | BPF_JEQ, ntohl(word), 1, 0);
		*step++ = (struct sock_filter)BPF_STMT(BPF_RET, 0);
	}
	*step = (struct sock_filter)BPF_STMT(BPF_RET, UINT32_MAX);
	return setsockopt(socket, SOL_SOCKET, SO_ATTACH_FILTER, &filter, sizeof(filter));
}

static void open_socket(struct server *server)
{
	struct sockaddr_un name = { .sun_family = AF_UNIX };
	const char *key = "", *value;
	socklen_t size = sizeof(name);
	uint8_t secret[KEY_LENGTH / 2];

	if (getentropy(secret, sizeof(secret)))
		die("cannot get random numbers: %m");
	for (size_t i = 0; i < sizeof(secret); i++)
		key = xasprintf("%s%02x", key, secret[i]);

	server->socket = socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
	if (server->socket < 0 || admit_only(server->socket, key) ||
	    bind(server->socket, &name, sizeof(name.sun_family)) ||
	    getsockname(server->socket, &name, &size))
		die("cannot make a socket for the program to talk to: %m");

	value = xasprintf("%d %d %s %s", server->stage->place.bus, server->stage->place.address,
			  &name.sun_path[1], key);
	server->entry = xasprintf(RUN_VARIABLE "=%s", value);
	setenv(RUN_VARIABLE, value, true);
}

void server_start(struct stage *stage)
{
	struct server server = { .stage = stage, .watched = watch_process(getpid()) };
	int status = EXIT_SUCCESS;
	pid_t child;

	if (server.watched < 0)
		die("cannot watch for the program's end: %m");
	open_socket(&server);
	decoder_init(&server.decoder, &stage->wiring, &stage->window.glass);
	redraw_init(&server.redraw, &server.decoder);

	/* Forks twice, so that the program finds no child that it does not know. */
	child = fork();
	if (!child) {
		detach(&server);
		child = fork();
		if (!child)
			serve(&server);
		_exit(child < 0 ? EXIT_FAILURE : EXIT_SUCCESS);
	}
	/* If we inherited SIGCHLD as ignored, waitpid() fails and leaves status at success. */
	if (child > 0)
		waitpid(child, &status, 0);
	if (child < 0 || status)
		die("cannot start a process to play the backpack");
}
