/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Questions on standard output, and their answers from standard input. If the input ends, or five
 * attempts bring no usable answer, the program fails and names @option, the command-line option
 * that gives the same answer.
 */
#ifndef LIB_ASK_H
#define LIB_ASK_H

#include "util.h"

#define NO_DEFAULT	(-1)

/* From now on a question is not asked: it gets its default, or fails. */
void ask_nothing(void);

/* @usual is the default, which an empty line selects. It may be NULL. */
const char *ask(const char *question, const char *usual, const char *option);
bool ask_yes(const char *question, bool usual, const char *option);
/* A yes/no question that cannot fail: anything but yes, even the end of input, means no. */
bool ask_offer(const char *question);
int ask_number(const char *question, int min, int max, int usual, const char *option);
/* Returns an index into @choices. */
int ask_choice(const char *question, const char *const *choices, int count, int usual,
	       const char *option);

#endif
