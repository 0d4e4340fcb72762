// SPDX-License-Identifier: GPL-2.0
/* A panel's simulator: commands in, snapshots out. */
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"

void sim(const struct panel *p, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	file_write(format(SIM_DIR "/%s/control", p->name), vformat(fmt, args));
	va_end(args);
}

const struct lcdsim_snapshot *snapshot(struct panel *p)
{
	int fd = open(format(SIM_DIR "/%s/snapshot", p->name), O_RDONLY);

	if (fd < 0 || read(fd, &p->seen, sizeof(p->seen)) != sizeof(p->seen))
		die("%s: cannot take a snapshot: %m", p->name);
	close(fd);
	return &p->seen;
}

static char cell_byte(const struct lcdsim_cell *cell)
{
	if (!cell->lit)
		return ' ';
	return cell->from_cgram ? cell->code | 8 : cell->code;
}

static char *trim(const char *start, char *end, char unwanted)
{
	while (end > start && end[-1] == unwanted)
		end--;
	*end = '\0';
	return end;
}

static char *put_row(char *out, const struct lcdsim_snapshot *seen, unsigned int y)
{
	for (unsigned int x = 0; x < seen->columns; x++)
		out[x] = cell_byte(&seen->cell[y][x]);
	return trim(out, out + seen->columns, ' ');
}

const char *row(struct panel *p, unsigned int y)
{
	char *text;

	if (y >= snapshot(p)->rows)
		die("%s has no row %u", p->name, y);
	text = scratch();
	put_row(text, &p->seen, y);
	return text;
}

const char *glass(struct panel *p)
{
	const struct lcdsim_snapshot *seen = snapshot(p);
	char *text = scratch(), *end = text;

	for (unsigned int y = 0; y < seen->rows; y++) {
		end = put_row(end, seen, y);
		*end++ = '\n';
	}
	trim(text, end, '\n');
	return text;
}

const char *glass_within(struct panel *p, const char *text, unsigned int ms)
{
	uint64_t deadline = now_ns() + ms * 1000000ULL;
	char wanted[SCRATCH_SIZE] = "";

	/* @text may be in the ring, which polling goes round. */
	strncat(wanted, text, sizeof(wanted) - 1);
	while (strcmp(glass(p), wanted) && now_ns() < deadline)
		sleep_ms(1 + ms / 100);
	return glass(p);
}
