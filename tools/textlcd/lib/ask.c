// SPDX-License-Identifier: GPL-2.0

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "ask.h"
#include "system.h"

#define MAX_ANSWER	80
#define MAX_REPEATS	5

static bool silent;
/* The question that has had no usable answer yet */
static const char *pending;
static int repeats;

void ask_nothing(void)
{
	silent = true;
}

/* Reads byte by byte, since poll() cannot see stdio's buffer. Returns NULL at the end of input. */
static const char *read_line(void)
{
	char line[MAX_ANSWER + 1] = "", c;
	size_t len = 0;

	for (;;) {
		wait_for_input();
		if (read(STDIN_FILENO, &c, 1) != 1)
			return len ? trimmed(line) : NULL;
		if (c == '\n')
			return trimmed(line);
		if (len < MAX_ANSWER)
			line[len++] = c;
	}
}

static void __noreturn fail_unanswered(const char *question, const char *option)
{
	die("no answer to \"%s\"; give it with %s", question, option);
}

/* A program such as yes(1) would go on giving the same useless answer for ever. */
static void limit_repeats(const char *question, const char *option)
{
	repeats = streq(question, pending) ? repeats + 1 : 0;
	pending = question;
	if (repeats == MAX_REPEATS)
		fail_unanswered(question, option);
}

static const char *prompt(const char *question, const char *usual)
{
	const char *answer;

	printf("%s %s", question, usual ? xasprintf("[%s] ", usual) : "");
	fflush(stdout);
	answer = read_line();
	if (!answer || !isatty(STDIN_FILENO))
		puts(answer ?: "");
	return answer;
}

const char *ask(const char *question, const char *usual, const char *option)
{
	const char *answer;

	if (silent && !usual)
		fail_unanswered(question, option);
	if (silent)
		return usual;

	if (!isatty(STDIN_FILENO))
		limit_repeats(question, option);
	answer = prompt(question, usual);
	if (!answer)
		fail_unanswered(question, option);
	return *answer ? answer : usual ?: "";
}

static bool is_yes(const char *answer)
{
	return !strcasecmp(answer, "y") || !strcasecmp(answer, "yes");
}

bool ask_offer(const char *question)
{
	return !silent && is_yes(prompt(question, "no") ?: "");
}

bool ask_yes(const char *question, bool usual, const char *option)
{
	for (;;) {
		const char *answer = ask(question, usual ? "yes" : "no", option);

		if (is_yes(answer) || !strcasecmp(answer, "n") || !strcasecmp(answer, "no")) {
			pending = NULL;
			return is_yes(answer);
		}
		puts("Answer y or n.");
	}
}

int ask_number(const char *question, int min, int max, int usual, const char *option)
{
	const char *shown = usual == NO_DEFAULT ? NULL : xasprintf("%d", usual);
	int number;

	while (!parse_number(ask(question, shown, option), min, max, &number)) {
		if (silent)
			fail_unanswered(question, option);
		printf("Answer with a number from %d to %d.\n", min, max);
	}
	return number;
}

int ask_choice(const char *question, const char *const *choices, int count, int usual,
	       const char *option)
{
	for (int i = 0; i < count && !silent; i++)
		printf("  %2d  %s\n", i + 1, choices[i]);
	return ask_number(question, 1, count, usual == NO_DEFAULT ? usual : usual + 1, option) - 1;
}
