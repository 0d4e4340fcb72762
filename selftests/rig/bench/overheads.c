// SPDX-License-Identifier: GPL-2.0
/* What the driver costs besides a frame: the refresh, a call, memory, and company. */
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "bench.h"

#define IDLE_S		100

static double cpu_while_idle(void)
{
	double start = cpu_busy_us();

	sleep_ms(IDLE_S * 1000);
	return cpu_busy_us() - start;
}

static double slowest_write(struct panel *p, unsigned int writes)
{
	double slowest = 0;

	random_seed(1);
	for (unsigned int i = 0; i < writes; i++) {
		__u64 start = now_ns();
		double took;

		panel_printf(p, "\e[2H%u", i % 10);
		took = (now_ns() - start) / 1e3;
		slowest = took > slowest ? took : slowest;
		sleep_us(1000 + random_below(10000));
	}
	return slowest;
}

/* With every cell and all eight glyphs to repaint */
static void report_refresh(const char *label, const char *name)
{
	struct lcdsim_counters before;
	double cpu_us, bus_ns, delay_us, frame_us;
	struct panel p;

	bench_open(&p, name, NULL);
	frame_us = timed_write(&p, "\e[H", full_text(&p, 0));
	panel_write(&p, ALL_GLYPHS);
	cpu_us = -cpu_while_idle();
	delay_us = -slowest_write(&p, 20);

	attr_set(&p, "refresh_ms", "10000");
	sleep_ms(1000);
	before = snapshot(&p)->count;
	cpu_us += cpu_while_idle();
	bus_ns = snapshot(&p)->bus_hz ? p.seen.count.wire_ns - before.wire_ns :
					p.seen.count.busy_ns - before.busy_ns;

	attr_set(&p, "refresh_ms", "1");
	delay_us += slowest_write(&p, 2000);
	bench_close();
	printf("%-23s %7.2f%% %7.3f%% %8.1f ms %6.1f ms\n", label, bus_ns / IDLE_S / 1e7,
	       cpu_us / IDLE_S / 1e4, delay_us / 1e3, frame_us / 1e3);
}

static void report_calls(void)
{
	double slowest = 0;
	unsigned long events;
	struct panel p;

	bench_open(&p, "pcf8574", NULL);
	timed_write(&p, "\f", full_text(&p, 0));
	events = p.seen.count.bus_events;
	timed_write(&p, "\f", full_text(&p, 0));
	printf("An unchanged frame sends %llu bytes.\n", p.seen.count.bus_events - events);

	/* Both while the last frame is on its way and after it has arrived */
	fcntl(p.fd, F_SETFL, O_NONBLOCK);
	for (unsigned int n = 0; n < 50; n++) {
		const char *bytes = format("\f%s", full_text(&p, n));
		__u64 start = now_ns();
		double took;

		panel_write(&p, bytes);
		took = (now_ns() - start) / 1e3;
		slowest = took > slowest ? took : slowest;
		sleep_ms(n);
	}
	bench_close();
	printf("A non-blocking write of a full frame returns in %.0f us at worst.\n", slowest);
}

static double slab_bytes(void)
{
	unsigned long objects, size, bytes = 0;
	char line[256];
	FILE *info;

	/* Objects wait for RCU, and then in per-CPU lists, which count as in use. */
	file_write("/proc/sys/vm/drop_caches", "2");
	sleep_ms(10000);
	if (system("for cache in /sys/kernel/slab/*/shrink; do echo 1 >$cache; done"))
		die("cannot shrink the slab caches");
	info = fopen("/proc/slabinfo", "r");
	while (info && fgets(line, sizeof(line), info))
		if (sscanf(line, "%*s %lu %*u %lu", &objects, &size) == 2)
			bytes += objects * size;
	if (!bytes)
		die("cannot read /proc/slabinfo");
	fclose(info);
	return bytes;
}

static double bytes_for_a_panel(void)
{
	static const char *const names[] = {
		"gpio_4bit", "gpio_8bit", "gpio_16x2", "gpio_16x4", "gpio_20x2", "gpio_40x2",
		"gpio_40x4", "gpio_8x1", "pcf8574", "pcf8574_b", "pcf8574_c", "pcf8574_d",
		"pcf8574_40x4", "pcf8574_3e", "aqm1602", "spi_rw1063",
	};
	struct panel p;
	double bytes;

	for (unsigned int i = 0; i < ARRAY_SIZE(names); i++)
		panel_open(&p, names[i]);
	slab_bytes();
	bytes = slab_bytes();
	bench_close();
	bytes -= slab_bytes();
	return bytes / ARRAY_SIZE(names);
}

static int compare(const void *a, const void *b)
{
	const double *first = a, *second = b;

	return (*first > *second) - (*first < *second);
}

/* Other caches come and go meanwhile. */
static void report_memory(void)
{
	double bytes[5];

	for (unsigned int i = 0; i < ARRAY_SIZE(bytes); i++)
		bytes[i] = bytes_for_a_panel();
	qsort(bytes, ARRAY_SIZE(bytes), sizeof(*bytes), compare);
	printf("A panel with a backlight takes %.1f KiB, sysfs and device nodes included.\n",
	       bytes[ARRAY_SIZE(bytes) / 2] / 1024);
}

struct writer {
	struct panel p;
	pthread_t thread;
	double frame_us;
};

static void *write_frames(void *data)
{
	struct writer *writer = data;

	writer->frame_us = 0;
	for (unsigned int n = 1; n <= 20; n++)
		writer->frame_us += timed_write(&writer->p, "\e[H", full_text(&writer->p, n)) / 20;
	return NULL;
}

static void report_company(const char *label, const char *const names[4])
{
	struct writer writers[4];
	double worst = 0, alone[4];

	for (unsigned int i = 0; i < 4; i++) {
		bench_open(&writers[i].p, names[i], NULL);
		write_frames(&writers[i]);
		alone[i] = writers[i].frame_us;
	}
	for (unsigned int i = 0; i < 4; i++)
		pthread_create(&writers[i].thread, NULL, write_frames, &writers[i]);
	for (unsigned int i = 0; i < 4; i++) {
		pthread_join(writers[i].thread, NULL);
		if (writers[i].frame_us / alone[i] > worst)
			worst = writers[i].frame_us / alone[i];
	}
	bench_close();
	printf("With four %s at once on one CPU, a frame takes %.2f times as long.\n",
	       label, worst);
}

void report_overheads(void)
{
	static const char *const backpacks[] = { "pcf8574", "pcf8574_b", "pcf8574_c", "pcf8574_d" };
	static const char *const gpios[] = { "gpio_4bit", "gpio_8bit", "gpio_rw", "gpio_40x2" };

	printf("\n%-23s %8s %8s %11s %9s\n", "Refresh every 10 s", "Bus", "CPU", "Worst delay",
	       "A frame");
	report_refresh("GPIO 4-bit", "gpio_4bit");
	report_refresh("PCF8574, 100 kHz", "pcf8574");
	report_refresh("RW1063, 100 kHz", "rw1063");
	report_refresh("RW1063, SPI", "spi_rw1063");
	putchar('\n');
	report_calls();
	report_memory();
	report_company("backpacks", backpacks);
	report_company("GPIO panels", gpios);
}
