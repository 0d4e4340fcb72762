// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: lcd-bench NS REPORT...
 *
 * NS is what an instruction takes in this guest, and a REPORT is speeds, loaded or
 * one of reports[] below. Documentation/performance.rst has the method.
 */
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench.h"

/* A timer's tick falls into some frames, and under load another task's turn does. */
#define FRAMES		20
#define LOADED_FRAMES	100
#define SPINNERS	2

static unsigned int load;

void bench_bind(struct panel *p, const char *driver)
{
	panel_bind(p, driver);
	if (attr_exists(p, "refresh_ms"))
		attr_set(p, "refresh_ms", "0");
	panel_write(p, "\f");
	sleep_ms(50);
	snapshot(p);
}

void bench_open(struct panel *p, const char *name, const char *driver)
{
	panel_find(p, name);
	bench_bind(p, driver);
}

void bench_close(void)
{
	if (panels_release())
		die("the timing rules were broken");
}

const char *full_text(const struct panel *p, unsigned int n)
{
	char *text = scratch(), *end = text;

	for (unsigned int y = 0; y < p->seen.rows; y++) {
		for (unsigned int x = 0; x < p->seen.columns; x++)
			*end++ = 'A' + (x + y + n) % 26;
		*end++ = '\n';
	}
	end[-1] = '\0';
	return text;
}

static const char *clock_text(const struct panel *p, unsigned int n)
{
	char *text = (char *)format("%s", full_text(p, 0));

	text[7] = '0' + n % 10;
	return text;
}

double timed_write(struct panel *p, const char *prefix, const char *text)
{
	const char *bytes = format("%s%s", prefix, text);
	__u64 start = now_ns();

	panel_write(p, bytes);
	if (strcmp(glass(p), text))
		die("%s shows \"%s\", not \"%s\"", p->name, glass(p), text);
	return (p->seen.count.last_latch_ns - start) / 1e3;
}

double cpu_busy_us(void)
{
	return atof(file_text(SIM_DIR "/cpu0-busy-us"));
}

static double cpu_for_write(struct panel *p, const char *bytes)
{
	double start = cpu_busy_us();

	if (bytes)
		panel_write(p, bytes);
	return cpu_busy_us() - start;
}

void bench_set_load(unsigned int spinners)
{
	load = spinners;
}

static pid_t start_spinner(void)
{
	pid_t child = fork();

	if (child < 0)
		die("cannot fork: %m");
	while (!child)
		;
	return child;
}

static struct cost frames(struct panel *p, const char *prefix,
			  const char *(*text)(const struct panel *p, unsigned int n))
{
	unsigned int count = load ? LOADED_FRAMES : FRAMES;
	pid_t spinners[SPINNERS];
	struct cost cost = { };

	panel_printf(p, "%s%s", prefix, text(p, 0));
	for (unsigned int i = 0; i < load; i++)
		spinners[i] = start_spinner();

	for (unsigned int n = 1; n < 2 * count; n += 2) {
		double time;

		/* Not a whole number of ticks, on which the kernel's Clear depends. */
		sleep_us(20000 + 1300 * n % 40000);
		time = timed_write(p, prefix, text(p, n));
		cost.time += time / count;
		cost.worst = time > cost.worst ? time : cost.worst;
		if (load)
			continue;
		sleep_ms(20);
		cost.cpu += (cpu_for_write(p, format("%s%s", prefix, text(p, n + 1))) -
			     cpu_for_write(p, NULL)) / count;
	}

	for (unsigned int i = 0; i < load; i++) {
		kill(spinners[i], SIGKILL);
		waitpid(spinners[i], NULL, 0);
	}
	return cost;
}

struct cost full_frames(struct panel *p)
{
	return frames(p, "\e[H", full_text);
}

struct cost clock_frames(struct panel *p)
{
	return frames(p, "\f", clock_text);
}

/* The reports that take no argument */
static const struct {
	const char *name;
	void (*print)(void);
} reports[] = {
	{ "overheads", report_overheads },
	{ "python", report_python },
	{ "run", report_run },
	{ "status", report_status },
	{ "status-day", report_status_day },
	{ "wakeups", report_wakeups },
	{ "windows", report_windows },
};

static void print_report(const char *name)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(reports); i++)
		if (!strcmp(name, reports[i].name))
			return reports[i].print();
	die("there is no report \"%s\"", name);
}

int main(int argc, char **argv)
{
	struct utsname uts;

	setlinebuf(stdout);
	uname(&uts);
	peer_load();
	module_load("peer/gpio-pcf857x", NULL);
	/* The kernel is still tidying up after its boot. */
	sleep_ms(30000);

	for (int i = 2; i < argc; i++) {
		bool loaded = !strcmp(argv[i], "loaded");

		if (!loaded && strcmp(argv[i], "speeds")) {
			print_report(argv[i]);
			continue;
		}
		printf("\nSimulated panels on Linux %s, at %s ns an instruction%s\n\n", uts.release,
		       argv[1], loaded ? ", beside two spinning processes" : "");
		report_speeds(loaded ? SPINNERS : 0);
	}
	return 0;
}
