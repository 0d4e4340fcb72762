/* SPDX-License-Identifier: GPL-2.0 */
/* Changing a panel's description in config.txt, and nothing else there. */
#ifndef BOOT_EDIT_H
#define BOOT_EDIT_H

#include "config-txt.h"

/* A replacement of the bytes from @start to @end of a file by @text */
struct splice {
	const struct config_file *file;
	size_t start, end;
	const char *text;
};

struct edit {
	struct splice *splices;			/* in the order in which the firmware reads them */
	size_t count;
	const struct config_file *drafts;	/* the new text of each file that changes */
	const struct config *result;		/* the configuration as parsed from @drafts */
	const struct config_entry *entry;	/* the panel's entry in @result */
};

/*
 * Makes @entry describe @panel, or adds an entry if that is NULL. It writes nothing.
 * It fails if the result would not read as @panel, or would disturb another panel.
 */
struct edit config_edit(const struct config *config, const struct config_entry *entry,
			const struct overlay *panel);
/* Prints the removed and the added lines, like a diff. */
void edit_show(const struct edit *edit);

/* Waits until no other setup works on the file, and keeps the others out until exit. */
void config_lock(const char *path);
/* A failure leaves the file as it was. */
void edit_save(const struct edit *edit);

#endif
