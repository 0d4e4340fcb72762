// SPDX-License-Identifier: GPL-2.0
/*
 * Wrappers for the C library's functions. Its headers give each function several names, depending
 * on the size of off_t and time_t and on _FORTIFY_SOURCE. A program may have been built in any of
 * these ways, so every name is defined here, as an assembler label.
 *
 * close() and dup() need no wrapper, as our state is kept in the open file (see i2c-dev.c).
 */

#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "preload.h"

#pragma GCC visibility push(default)
int plain_open(const char *path, int flags, ...) __asm__("open");
int large_open(const char *path, int flags, ...) __asm__("open64");
int plain_openat(int folder, const char *path, int flags, ...) __asm__("openat");
int large_openat(int folder, const char *path, int flags, ...) __asm__("openat64");
int checked_open(const char *path, int flags) __asm__("__open_2");
int checked_large_open(const char *path, int flags) __asm__("__open64_2");
int checked_openat(int folder, const char *path, int flags) __asm__("__openat_2");
int checked_large_openat(int folder, const char *path, int flags) __asm__("__openat64_2");
FILE *plain_fopen(const char *path, const char *mode) __asm__("fopen");
FILE *large_fopen(const char *path, const char *mode) __asm__("fopen64");
ssize_t plain_read(int fd, void *buffer, size_t size) __asm__("read");
ssize_t checked_read(int fd, void *buffer, size_t size, size_t room) __asm__("__read_chk");
ssize_t plain_write(int fd, const void *buffer, size_t size) __asm__("write");
int plain_ioctl(int fd, unsigned long request, ...) __asm__("ioctl");
int time64_ioctl(int fd, unsigned long request, ...) __asm__("__ioctl_time64");
void plain_exit(int status) __asm__("_exit");
#pragma GCC visibility pop

static struct {
	typeof(plain_open) *open, *open64;
	typeof(plain_openat) *openat, *openat64;
	typeof(plain_fopen) *fopen, *fopen64;
	typeof(plain_read) *read;
	typeof(checked_read) *read_chk;
	typeof(plain_write) *write;
	typeof(plain_exit) *exit;
	typeof(plain_ioctl) *ioctl;
} functions;

/* Looks libc's functions up at start-up, since a signal handler may not call dlsym(). */
static void __attribute((constructor)) find_functions(void)
{
	functions.open = dlsym(RTLD_NEXT, "open");
	functions.open64 = dlsym(RTLD_NEXT, "open64");
	functions.openat = dlsym(RTLD_NEXT, "openat");
	functions.openat64 = dlsym(RTLD_NEXT, "openat64");
	functions.fopen = dlsym(RTLD_NEXT, "fopen");
	functions.fopen64 = dlsym(RTLD_NEXT, "fopen64");
	functions.read = dlsym(RTLD_NEXT, "read");
	functions.read_chk = dlsym(RTLD_NEXT, "__read_chk");
	functions.write = dlsym(RTLD_NEXT, "write");
	functions.exit = dlsym(RTLD_NEXT, "_exit");
	functions.ioctl = dlsym(RTLD_NEXT, "ioctl");
}

/* Another library's constructor may run before ours. */
static const typeof(functions) *next(void)
{
	if (!functions.ioctl)
		find_functions();
	return &functions;
}

static bool is_gpio_path(const char *path)
{
	static const char *const starts[] = { "/dev/gpio", "/dev/mem", "/sys/class/gpio/" };

	for (size_t i = 0; path && i < sizeof(starts) / sizeof(*starts); i++)
		if (!strncmp(path, starts[i], strlen(starts[i])))
			return true;
	return false;
}

static int open_bus(int flags)
{
	/* Drop O_CREAT, or a missing bus would be created as an ordinary file. */
	int fd = next()->open64(backpack()->path, flags & ~O_CREAT);

	return fd >= 0 ? fd : open_empty_bus(flags);
}

static bool opens_bus(const char *path)
{
	if (is_gpio_path(path))
		backpack_tell(REQUEST_SAW_GPIO, NULL, 0);
	return is_bus_path(path);
}

static mode_t mode_argument(int flags, va_list args)
{
	return flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(args, mode_t) : 0;
}

int plain_open(const char *path, int flags, ...)
{
	va_list args;
	mode_t mode;

	va_start(args, flags);
	mode = mode_argument(flags, args);
	va_end(args);
	return opens_bus(path) ? open_bus(flags) : next()->open(path, flags, mode);
}

int large_open(const char *path, int flags, ...)
{
	va_list args;
	mode_t mode;

	va_start(args, flags);
	mode = mode_argument(flags, args);
	va_end(args);
	return opens_bus(path) ? open_bus(flags) : next()->open64(path, flags, mode);
}

int plain_openat(int folder, const char *path, int flags, ...)
{
	va_list args;
	mode_t mode;

	va_start(args, flags);
	mode = mode_argument(flags, args);
	va_end(args);
	return opens_bus(path) ? open_bus(flags) : next()->openat(folder, path, flags, mode);
}

int large_openat(int folder, const char *path, int flags, ...)
{
	va_list args;
	mode_t mode;

	va_start(args, flags);
	mode = mode_argument(flags, args);
	va_end(args);
	return opens_bus(path) ? open_bus(flags) : next()->openat64(folder, path, flags, mode);
}

int checked_open(const char *path, int flags)
{
	return plain_open(path, flags, 0);
}

int checked_large_open(const char *path, int flags)
{
	return large_open(path, flags, 0);
}

int checked_openat(int folder, const char *path, int flags)
{
	return plain_openat(folder, path, flags, 0);
}

int checked_large_openat(int folder, const char *path, int flags)
{
	return large_openat(folder, path, flags, 0);
}

/* Stdio bypasses our read() and write(), so this serves only programs that use fileno(). */
static FILE *fopen_bus(const char *mode)
{
	int fd = open_bus(O_RDWR | (strchr(mode, 'e') ? O_CLOEXEC : 0));
	FILE *file = fd < 0 ? NULL : fdopen(fd, mode);

	if (fd >= 0 && !file)
		close(fd);
	return file;
}

FILE *plain_fopen(const char *path, const char *mode)
{
	return opens_bus(path) ? fopen_bus(mode) : next()->fopen(path, mode);
}

FILE *large_fopen(const char *path, const char *mode)
{
	return opens_bus(path) ? fopen_bus(mode) : next()->fopen64(path, mode);
}

ssize_t plain_read(int fd, void *buffer, size_t size)
{
	if (is_diverted(fd))
		return bus_transfer(fd, true, buffer, size);
	return next()->read(fd, buffer, size);
}

ssize_t checked_read(int fd, void *buffer, size_t size, size_t room)
{
	/* The C library's own function reports the buffer overflow. */
	if (size > room)
		return next()->read_chk(fd, buffer, size, room);
	return plain_read(fd, buffer, size);
}

ssize_t plain_write(int fd, const void *buffer, size_t size)
{
	if (is_diverted(fd))
		return bus_transfer(fd, false, (void *)buffer, size);
	return next()->write(fd, buffer, size);
}

int next_ioctl(int fd, unsigned long request, void *argument)
{
	return next()->ioctl(fd, request, argument);
}

int plain_ioctl(int fd, unsigned long request, ...)
{
	void *argument;
	va_list args;

	va_start(args, request);
	argument = va_arg(args, void *);
	va_end(args);
	return bus_ioctl(fd, request, argument);
}

/* In glibc, __ioctl_time64() is only a second name for ioctl(). */
int time64_ioctl(int fd, unsigned long request, ...) __attribute((alias("ioctl")));

/* _exit() runs no destructor, and LCDd ends that way. */
void plain_exit(int status)
{
	backpack_finish();
	next()->exit(status);
}
