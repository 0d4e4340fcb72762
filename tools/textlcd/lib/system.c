// SPDX-License-Identifier: GPL-2.0

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "file.h"
#include "system.h"

#define KLOG_READ_ALL		3
#define KLOG_SIZE		10
#define EXIT_BY_SIGNAL		128

const char *find_program(const char *program)
{
	const char *path = xasprintf("%s:/usr/sbin:/sbin", getenv("PATH") ?: "/usr/bin:/bin");

	if (strchr(program, '/'))
		return access(program, X_OK) ? NULL : program;
	for (char **folder = split(path, ":"); *folder; folder++)
		if (!access(xasprintf("%s/%s", *folder, program), X_OK))
			return xasprintf("%s/%s", *folder, program);
	return NULL;
}

bool is_installed(const char *program)
{
	return find_program(program);
}

int run(const char *const *argv, const char **output)
{
	const char *program = find_program(argv[0]);
	posix_spawn_file_actions_t actions;
	int channel[2], status, err;
	size_t size;
	pid_t child;

	*output = "";
	if (!program)
		return NOT_INSTALLED;
	if (pipe2(channel, O_CLOEXEC))
		die("cannot start %s: %m", program);

	/* The child inherits our blocked signals, so Ctrl-C leaves no overlay half applied. */
	posix_spawn_file_actions_init(&actions);
	posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
	posix_spawn_file_actions_adddup2(&actions, channel[1], STDOUT_FILENO);
	posix_spawn_file_actions_adddup2(&actions, channel[1], STDERR_FILENO);
	err = posix_spawn(&child, program, &actions, NULL, (char *const *)argv, environ);
	posix_spawn_file_actions_destroy(&actions);
	close(channel[1]);

	*output = err ? strerror(err) : trimmed(read_all(channel[0], &size) ?: "");
	close(channel[0]);
	if (err || waitpid(child, &status, 0) < 0 || !WIFEXITED(status))
		return EXIT_FAILURE;
	return WEXITSTATUS(status);
}

bool load_module(const char *module, const char *proof)
{
	const char *output;

	/* Pass modprobe's message on: doctor loads no module, so it cannot tell why this failed. */
	if (!exists(proof) && run((const char *[]){ "modprobe", module, NULL }, &output) && *output)
		note("%s", output);
	return exists(proof);
}

const char *own_path(void)
{
	return resolved("/proc/self/exe") ?: "/usr/bin/textlcd";
}

const char *troubleshooting_hint(void)
{
	const char *folder = folder_of(own_path());

	if (!is_installed("man") ||
	    !matches(xasprintf("%s/../share/man/man7/textlcd-troubleshooting.7*", folder))[0])
		return "";
	return "\nThere is more, by symptom, in 'man textlcd-troubleshooting'.";
}

static char **kernel_log(void)
{
	int size = MAX(klogctl(KLOG_SIZE, NULL, 0), 0);
	char *log = xzalloc(size + 1);

	return split(klogctl(KLOG_READ_ALL, log, size) > 0 ? log : "", "\n");
}

const char *probe_message(const char *device)
{
	const char *tag = xasprintf(" %s: ", device), *message = NULL;

	/* <3>[    5.120000] textlcd-i2c 1-003e: error -EINVAL: rs-gpios is missing */
	for (char **line = kernel_log(); *line; line++) {
		const char *text = strstr(*line, tag);

		if (!text || !skip_prefix(*line, "<3>") || !strstr(*line, "textlcd-"))
			continue;
		text += strlen(tag);
		/*
		 * A probe's own reason has this form, unlike the errors of a running panel.
		 * Prefer it to the driver core's summary, which follows it.
		 */
		if (skip_prefix(text, "error -") && strstr(text, ": "))
			message = strstr(text, ": ") + 2;
		else if (!message && skip_prefix(text, "probe with driver"))
			message = text;
	}
	return message;
}

const char *kernel_release(void)
{
	struct utsname system;

	return uname(&system) ? "unknown" : xasprintf("%s", system.release);
}

const char *board_model(void)
{
	return read_value("/sys/firmware/devicetree/base/model");
}

long long clock_ms(clockid_t clock)
{
	struct timespec now;

	clock_gettime(clock, &now);
	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

static atomic_int caught;

static void catch_signal(int number)
{
	caught = number;
}

void defer_signals(void)
{
	static const int numbers[] = { SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM, SIGXFSZ };
	struct sigaction action = { .sa_handler = catch_signal }, old;
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&blocked, numbers[i]);
	sigprocmask(SIG_BLOCK, &blocked, NULL);

	/* Leave ignored signals ignored, as nohup expects. */
	for (size_t i = 0; i < ARRAY_SIZE(numbers); i++)
		if (!sigaction(numbers[i], NULL, &old) && old.sa_handler != SIG_IGN)
			sigaction(numbers[i], &action, NULL);
}

/* The only place where deferred signals arrive */
static void wait_for(struct pollfd *input, const struct timespec *time)
{
	sigset_t none;

	sigemptyset(&none);
	ppoll(input, input ? 1 : 0, time, &none);
}

void wait_ms(int ms)
{
	wait_for(NULL, &(struct timespec){ ms / 1000, ms % 1000 * 1000000L });
	if (caught)
		exit(EXIT_BY_SIGNAL + caught);
}

void wait_for_input(void)
{
	wait_for(&(struct pollfd){ .fd = STDIN_FILENO, .events = POLLIN }, NULL);
	/* With input ready, ppoll() has left any signal pending. */
	wait_for(NULL, &(struct timespec){ });
	if (caught) {
		/* End the question's line, or the shell's prompt would appear on it. */
		putchar('\n');
		exit(EXIT_BY_SIGNAL + caught);
	}
}
