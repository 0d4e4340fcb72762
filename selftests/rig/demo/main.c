// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: lcd-demo [-c] [-s] [-r ROWS] [-w COLUMNS] PANEL
 *
 * On a terminal, runs a shell below a live picture of the panel. Otherwise
 * writes its input to the panel and prints the picture, with -s as SVG. -c is
 * for colour; -r and -w give the terminal's size, which a serial line does not.
 */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "panel.h"
#include "picture.h"

#define SHELL_ROWS	10
#define BLINK_NS	400000000
#define MODULES		"bc1604a bc4002a dem16216 osd1601 rc1602b5 aqm1602 mcp23008 plate " \
			"grove_v4 grove_v5 waveshare ws0010 us2066 akizuki dogm204 dogs164"

static const char hints[] =
	"Try:  echo Hello > /dev/lcd\n"
	"      textlcd print --scroll 'A row too long for the glass, 21°C'\n"
	"      textlcd print --big 12:34; textlcd light off\n"
	"Leave with exit.\n";

static const char *describe_light(const struct lcdsim_snapshot *seen)
{
	if (!seen->coloured)
		return format("backlight %u", seen->backlight);
	return format("red %u, green %u, blue %u", seen->color[0], seen->color[1], seen->color[2]);
}

static unsigned int print(struct panel *p, const struct terminal *term, FILE *out)
{
	static const char *const buses[] = {
		[LCDSIM_PARALLEL] = "GPIO", [LCDSIM_I2C] = "I2C", [LCDSIM_SPI] = "SPI",
		[LCDSIM_PCF8574] = "a PCF8574", [LCDSIM_MCP23008] = "an MCP23008",
		[LCDSIM_MCP23017] = "an MCP23017", [LCDSIM_MCP23S17] = "an MCP23S17",
	};
	const struct lcdsim_snapshot *seen = snapshot(p);
	struct picture picture;
	unsigned int lines;

	picture_make(&picture, seen, now_ns() / BLINK_NS % 2);
	lines = picture_print(&picture, term, out);
	fprintf(out, "%s: %s on %s, %s, contrast %s%s%s\n", p->name, seen->chip_name,
		buses[seen->wiring], describe_light(seen),
		seen->contrast < 0 ? "fixed" : format("%d", seen->contrast),
		seen->distortion ? ", distorted" :
		seen->orientation == LCDSIM_ROTATED ? ", mounted upside down" : "",
		term->colour ? "\e[K" : "");
	return lines + 1;
}

static pid_t start_shell(void)
{
	pid_t shell = fork();

	if (shell)
		return shell;
	setenv("PS1", "lcd0 # ", 1);
	setenv("LANG", "C.UTF-8", 1);
	if (!chdir("/tmp"))
		execl("/bin/sh", "sh", NULL);
	die("cannot start a shell: %m");
}

/* The shell scrolls in the rows below the picture, which goes out in one write. */
static void run_live(struct panel *p, struct terminal term)
{
	struct winsize size = { term.rows, term.columns };
	unsigned int lines = 0, ticks = 0;
	char *shown = NULL;
	pid_t shell = 0;

	ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
	signal(SIGTTOU, SIG_IGN);
	term.rows -= SHELL_ROWS;

	do {
		unsigned int old_lines = lines;
		char *text;
		size_t len;
		FILE *out = open_memstream(&text, &len);

		fputs("\e7\e[?6l\e[H", out);
		lines = print(p, &term, out);
		fputs("\e8", out);
		fclose(out);

		/* In origin mode (\e[?6h), "clear" homes the cursor to the shell's first row. */
		if (lines != old_lines)
			dprintf(STDOUT_FILENO, "\e[r\e[2J\e[%u;%ur\e[?6h%s", lines + 2,
				size.ws_row, shell ? "" : hints);
		/* Now and then regardless, in case the shell has cleared the screen */
		if ((!shown || strcmp(text, shown) || ++ticks % 20 == 0) &&
		    write(STDOUT_FILENO, text, len) < 0)
			die("cannot draw: %m");
		free(shown);
		shown = text;

		shell = shell ?: start_shell();
		sleep_ms(50);
	} while (!waitpid(shell, NULL, WNOHANG));
	dprintf(STDOUT_FILENO, "\e[?6l\e[r\e[%uH\n", size.ws_row);
}

static void run_once(struct panel *p, const struct terminal *term, bool svg)
{
	struct picture picture;
	char text[4096];
	size_t len;

	while ((len = fread(text, 1, sizeof(text), stdin)))
		panel_write_bytes(p, text, len);

	if (svg) {
		picture_make(&picture, snapshot(p), false);
		picture_print_svg(&picture, stdout);
	} else {
		print(p, term, stdout);
		printf("cat /dev/lcd:\n%s", panel_read(p));
	}
}

int main(int argc, char **argv)
{
	struct terminal term = { .rows = 24, .columns = 80 };
	bool svg = false;
	struct panel p;
	int option;

	while ((option = getopt(argc, argv, "csr:w:")) > 0 && option != '?') {
		term.colour |= option == 'c';
		svg |= option == 's';
		if (option == 'r' && atoi(optarg) > SHELL_ROWS)
			term.rows = atoi(optarg);
		if (option == 'w' && atoi(optarg) > CELL_PITCH)
			term.columns = atoi(optarg);
	}
	if (option == '?' || optind != argc - 1)
		die("usage: lcd-demo [-c] [-s] [-r ROWS] [-w COLUMNS] PANEL");
	if (!file_exists(format(SIM_DIR "/%s", argv[optind])))
		die("no panel \"%s\": choose from " MODULES, argv[optind]);

	if (!strcmp(argv[optind], "piface"))
		piface_find(&p);
	else
		panel_find(&p, argv[optind]);
	panel_bind(&p, NULL);
	if (isatty(STDIN_FILENO))
		run_live(&p, term);
	else
		run_once(&p, &term, svg);
	return !!panels_release();
}
