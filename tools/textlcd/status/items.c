// SPDX-License-Identifier: GPL-2.0

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>

#include "items.h"
#include "lib/file.h"

#define MAX_MILLIDEGREES	999000

const char *const item_names[ITEM_COUNT] = {
	[ITEM_HOST] = "host",
	[ITEM_ADDRESS] = "address",
	[ITEM_TIME] = "time",
	[ITEM_TEMPERATURE] = "temperature",
	[ITEM_LOAD] = "load",
	[ITEM_MEMORY] = "memory",
	[ITEM_DISK] = "disk",
};

static const char *host_name(void)
{
	struct utsname system;

	if (uname(&system))
		return NULL;
	/* The kernel accepts any bytes in a host name, including escape sequences. */
	for (char *c = system.nodename; *c; c++)
		if (!isalnum((unsigned char)*c) && !strchr("-_.()", *c))
			*c = '?';
	return xasprintf("%s", system.nodename);
}

static const char *time_of_day(void)
{
	struct timespec now;
	const struct tm *local;

	/* time() lags by up to a tick, and localtime_r() would miss a new time zone. */
	clock_gettime(CLOCK_REALTIME, &now);
	local = localtime(&now.tv_sec);
	return local ? xasprintf("%02d:%02d", local->tm_hour, local->tm_min) : NULL;
}

static const char *temperature(const struct sources *sources)
{
	const char *text = read_value(sources->sensor ?: "/sys/class/thermal/thermal_zone0/temp");
	int millidegrees, degrees;

	if (!text && !sources->sensor)
		text = read_value("/sys/class/hwmon/hwmon0/temp1_input");
	if (!parse_number(skip_prefix(text, "-") ?: text, 0, MAX_MILLIDEGREES, &millidegrees))
		return NULL;
	degrees = (millidegrees + 500) / 1000;
	return xasprintf("%d%sC", *text == '-' ? -degrees : degrees,
			 sources->ascii_only ? "" : DEGREE_SIGN);
}

static const char *load_average(void)
{
	const char *text = read_value("/proc/loadavg");
	double average = text ? atof(text) : 0;

	/* The load keeps the same width, so that the items beside it do not move. */
	return text ? xasprintf("load %.*f", (average < 10) + (average < 99.95), average) : NULL;
}

static double meminfo_field(const char *meminfo, const char *name)
{
	const char *field = meminfo ? strstr(meminfo, name) : NULL;

	return field ? atof(field + strlen(name)) : 0;
}

static const char *memory_used(void)
{
	const char *meminfo = read_value("/proc/meminfo");
	double total = meminfo_field(meminfo, "MemTotal:");

	if (!total)
		return NULL;
	return xasprintf("mem %.0f%%", 100 - 100 * meminfo_field(meminfo, "MemAvailable:") / total);
}

/* Computed as df does: rounded up, and without the blocks that are reserved for root. */
static const char *disk_used(void)
{
	unsigned long long used, total;
	struct statvfs disk;

	if (statvfs("/", &disk))
		return NULL;
	used = disk.f_blocks - disk.f_bfree;
	total = used + disk.f_bavail;
	return total ? xasprintf("disk %llu%%", howmany(100 * used, total)) : NULL;
}

const char *item_text(enum item item, const struct sources *sources)
{
	switch (item) {
	case ITEM_HOST:
		return host_name();
	case ITEM_ADDRESS:
		return sources->address;
	case ITEM_TIME:
		return time_of_day();
	case ITEM_TEMPERATURE:
		return temperature(sources);
	case ITEM_LOAD:
		return load_average();
	case ITEM_MEMORY:
		return memory_used();
	case ITEM_DISK:
		return disk_used();
	default:
		return NULL;
	}
}
