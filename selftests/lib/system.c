// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#include "system.h"

void die(const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	printf("# %s\n", vformat(fmt, args));
	va_end(args);
	exit(EXIT_FAILURE);
}

char *scratch(void)
{
	static __thread char ring[32][SCRATCH_SIZE];
	static __thread unsigned int next;

	return ring[next++ % ARRAY_SIZE(ring)];
}

const char *vformat(const char *fmt, va_list args)
{
	char *text = scratch();

	if (vsnprintf(text, SCRATCH_SIZE, fmt, args) >= SCRATCH_SIZE)
		die("\"%s\" expands to more than %d bytes", fmt, SCRATCH_SIZE);
	return text;
}

const char *format(const char *fmt, ...)
{
	const char *text;
	va_list args;

	va_start(args, fmt);
	text = vformat(fmt, args);
	va_end(args);
	return text;
}

bool file_exists(const char *path)
{
	return !access(path, F_OK);
}

const char *file_text(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *text = scratch();
	size_t len = 0;
	ssize_t got;

	if (fd < 0)
		die("cannot open %s: %m", path);
	while ((got = read(fd, text + len, SCRATCH_SIZE - 1 - len)) > 0)
		len += got;
	if (got < 0)
		die("cannot read %s: %m", path);
	close(fd);
	text[len] = '\0';
	return text;
}

const char *file_line(const char *path)
{
	const char *text = file_text(path);
	int len = strlen(text);

	return format("%.*s", len - (len && text[len - 1] == '\n'), text);
}

int file_try_write(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);
	int err;

	if (fd < 0)
		return -errno;
	err = write(fd, text, strlen(text)) < 0 ? -errno : 0;
	close(fd);
	return err;
}

void file_write(const char *path, const char *text)
{
	int err = file_try_write(path, text);

	if (err)
		die("cannot write \"%s\" to %s: %s", text, path, strerror(-err));
}

uint64_t now_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1000000000ULL + t.tv_nsec;
}

void sleep_us(uint64_t us)
{
	struct timespec left = { us / 1000000, us % 1000000 * 1000 };

	while (nanosleep(&left, &left) && errno == EINTR)
		;
}

void sleep_ms(uint64_t ms)
{
	sleep_us(ms * 1000);
}

/* "peer/gpio-pcf857x" is known to the kernel as "gpio_pcf857x". */
static const char *kernel_name(const char *name)
{
	const char *slash = strrchr(name, '/');
	char *copy = scratch();

	snprintf(copy, SCRATCH_SIZE, "%s", slash ? slash + 1 : name);
	for (char *c = copy; *c; c++)
		if (*c == '-')
			*c = '_';
	return copy;
}

int module_try_load(const char *name, const char *params)
{
	int fd = open(format("/modules/%s.ko", name), O_RDONLY);
	int err;

	if (fd < 0)
		return -errno;
	err = syscall(SYS_finit_module, fd, params ?: "", 0) ? -errno : 0;
	close(fd);
	return err;
}

void module_load(const char *name, const char *params)
{
	int err = module_try_load(name, params);

	if (err)
		die("cannot load %s: %s", name, strerror(-err));
}

int module_try_unload(const char *name)
{
	return syscall(SYS_delete_module, kernel_name(name), O_NONBLOCK) ? -errno : 0;
}

void module_unload(const char *name)
{
	int err = module_try_unload(name);

	if (err)
		die("cannot unload %s: %s", name, strerror(-err));
}

bool module_is_loaded(const char *name)
{
	return file_exists(format("/sys/module/%s/initstate", kernel_name(name)));
}

static const char *const peer_modules[] = {
	"peer/charlcd", "peer/hd44780_common", "peer/hd44780",
};

void peer_load(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(peer_modules); i++)
		if (!module_is_loaded(peer_modules[i]))
			module_load(peer_modules[i], NULL);
}

void peer_unload(void)
{
	for (size_t i = ARRAY_SIZE(peer_modules); i--;)
		if (module_is_loaded(peer_modules[i]))
			module_unload(peer_modules[i]);
}
