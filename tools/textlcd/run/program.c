// SPDX-License-Identifier: GPL-2.0

#include <errno.h>
#include <fcntl.h>
#include <linux/elf.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "lib/file.h"
#include "lib/system.h"
#include "program.h"

#define LIBRARY		"libtextlcd-run.so"

/* Display programs sleep for 1 us between port writes, and Linux would add 50 us to each. */
#define TIMER_SLACK_NS	1000UL

/* The ELF structures for our own word size */
#ifdef __LP64__
#define elf_header	elf64_hdr
#define elf_segment	elf64_phdr
#else
#define elf_header	elf32_hdr
#define elf_segment	elf32_phdr
#endif

/* The exit statuses that a shell uses */
#define EXIT_CANNOT_RUN	126
#define EXIT_NOT_FOUND	127

const char *find_library(void)
{
	const char *folder = folder_of(own_path());
	/* The build leaves the library beside the command, so that place is tried first. */
	const char *path = resolved(xasprintf("%s/" LIBRARY, folder)) ?:
			   resolved(xasprintf("%s/../lib/textlcd/" LIBRARY, folder));

	if (!path)
		die("%s/../lib/textlcd/" LIBRARY " is missing; install textlcd again", folder);
	if (strpbrk(path, " :"))
		die("%s cannot be preloaded, as its path has a space or a colon", path);
	return path;
}

static bool read_elf_header(int fd, struct elf_header *header)
{
	return pread(fd, header, sizeof(*header), 0) == sizeof(*header) &&
	       !memcmp(header->e_ident, ELFMAG, SELFMAG);
}

static bool names_a_loader(int fd, const struct elf_header *header)
{
	struct elf_segment segment;

	for (size_t i = 0; i < header->e_phnum; i++)
		if (pread(fd, &segment, sizeof(segment), header->e_phoff + i * sizeof(segment)) ==
		    sizeof(segment) && segment.p_type == PT_INTERP)
			return true;
	return false;
}

/* The loader ignores LD_PRELOAD for a program that gains privileges. */
static bool gains_privileges(const char *path)
{
	struct stat status;

	if (stat(path, &status))
		return false;
	return (status.st_mode & S_ISUID && status.st_uid != getuid()) ||
	       (status.st_mode & S_ISGID && status.st_gid != getgid()) ||
	       (getuid() && getxattr(path, "security.capability", NULL, 0) > 0);
}

/* Why the program will not load the library, or NULL if no reason is known */
static const char *obstacle(const char *path, const char *library)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct elf_header ours, theirs;

	if (gains_privileges(path))
		return "is set-uid or has other privileges of its own (put sudo before textlcd)";
	if (!read_elf_header(fd, &theirs) ||
	    !read_elf_header(open(library, O_RDONLY | O_CLOEXEC), &ours))
		return NULL;
	if (theirs.e_ident[EI_CLASS] != ours.e_ident[EI_CLASS] ||
	    theirs.e_machine != ours.e_machine)
		return "is built for another architecture than textlcd";
	return names_a_loader(fd, &theirs) ? NULL : "is statically linked";
}

void become_program(char **argv, const char *library)
{
	const char *why = obstacle(find_program(argv[0]) ?: argv[0], library);
	const char *others = getenv("LD_PRELOAD");
	int status;

	/* The program is run anyway, since it may only be there to start another. */
	if (why)
		note("%s %s, so it will not find the panel as its backpack", argv[0], why);
	setenv("LD_PRELOAD", others ? xasprintf("%s %s", others, library) : library, true);
	prctl(PR_SET_TIMERSLACK, TIMER_SLACK_NS);
	execvp(argv[0], argv);

	status = errno == ENOENT ? EXIT_NOT_FOUND : EXIT_CANNOT_RUN;
	note("cannot run %s: %m", argv[0]);
	exit(status);
}
