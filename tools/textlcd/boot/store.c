// SPDX-License-Identifier: GPL-2.0
/* Showing an edit of config.txt, and putting it on the card. */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/file.h>

#include "edit.h"
#include "lib/file.h"

#define BACKUP_SUFFIX	".textlcd-backup"

static void show_lines(char sign, const char *text)
{
	for (char **line = split(text, "\r\n"); *line; line++)
		printf("%c %s\n", sign, *line);
}

void edit_show(const struct edit *edit)
{
	for (size_t i = 0; i < edit->count; i++) {
		const struct splice *splice = &edit->splices[i];

		if (!i || splice->file != splice[-1].file)
			printf("In %s:\n", splice->file->path);
		show_lines('-', xasprintf("%.*s", (int)(splice->end - splice->start),
					  splice->file->data + splice->start));
		show_lines('+', splice->text);
	}
}

/* The lock is on the folder, since the file is replaced, and may include others. */
void config_lock(const char *path)
{
	int folder = open(folder_of(resolved(path) ?: path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	/* If the folder cannot be opened, reading the file will report the error. */
	if (folder < 0 || !flock(folder, LOCK_EX | LOCK_NB))
		return;
	if (errno == EWOULDBLOCK)
		note("waiting for another setup, which is working on %s", path);
	if (flock(folder, LOCK_EX))
		die("cannot lock the folder of %s: %m", path);
}

static const char *remedy(void)
{
	if (errno == EROFS)
		return "remount it with 'sudo mount -o remount,rw'";
	if (errno == EIO)
		return "check the card";
	return errno == EACCES || errno == EPERM ? "use sudo" : "make room on that partition";
}

static void save(const struct config_file *draft)
{
	const char *path = resolved(draft->path) ?: draft->path;
	const char *backup = xasprintf("%s" BACKUP_SUFFIX, path);
	size_t size;
	const char *old = read_file(path, &size);

	if ((old && !replace_file(backup, old, size, path)) ||
	    !replace_file(path, draft->data, draft->size, path))
		die("cannot write %s: %m. It is unchanged; %s, and run setup again", path,
		    remedy());
	if (old)
		printf("Wrote %s; the old one is %s.\n", path, kbasename(backup));
	else
		printf("Wrote %s.\n", path);
}

void edit_save(const struct edit *edit)
{
	/* A text editor does not take our lock, so a file may have changed since it was read. */
	for (size_t i = 0; i < edit->count; i++) {
		const struct config_file *file = edit->splices[i].file;
		size_t size;

		if (!streq(read_file(file->path, &size) ?: "", file->data))
			die("%s was changed meanwhile, and is left as it is; run setup again",
			    file->path);
	}
	for (const struct config_file *draft = edit->drafts; draft; draft = draft->next)
		save(draft);
}
