// SPDX-License-Identifier: GPL-2.0
/* textlcd status, on a machine with a name, readings and dummy interfaces of its own. */
#include <sched.h>
#include <sys/mount.h>
#include <time.h>

#include "../programs/command.h"

#define LONGEST_IPV4	"198.151.100.200"
#define LONGEST_IPV6	"2001:1db8:3333:4444:5555:6666:7777:8888"
#define TURN_MS		3000
/* The items that stand still */
#define QUIET		"--show host,address"
#define NAME_ABOVE(address)	"raspberrypi\n" address

static void fake(const char *path, const char *text)
{
	const char *file = format("/tmp/%s", strrchr(path, '/') + 1);

	must("printf '%s' >%s", text, file);
	if (mount(file, path, NULL, MS_BIND, NULL))
		die("cannot replace %s: %m", path);
}

FIXTURE(status) { };
PANEL_TEARDOWN(status)

FIXTURE_SETUP(status)
{
	const struct timespec at_12_34 = { .tv_sec = time(NULL) / 86400 * 86400 + 86400 + 45240 };

	ASSERT_EQ(0, unshare(CLONE_NEWNET | CLONE_NEWUTS | CLONE_NEWNS));
	fake("/proc/loadavg", "0.52 1 1");
	fake("/proc/meminfo", "MemTotal: 1000 kB\\nMemFree: 9 kB\\nMemAvailable: 770 kB\\n");
	must("set -e; hostname raspberrypi; echo 48312 >/tmp/sensor; ip link set lo up;"
	     "for i in eth0 wlan0; do ip link add $i type dummy; ip link set $i up; done;"
	     "mkdir -p /run; mount -t tmpfs run /run");
	ASSERT_EQ(0, clock_settime(CLOCK_REALTIME, &at_12_34));
}

static pid_t start_status(const char *options)
{
	start("exec textlcd status --sensor /tmp/sensor %s", options);
	sleep_ms(500);
	return child.pid;
}

/* Returns its exit status. */
static int stop(pid_t pid)
{
	int status;

	kill(pid, SIGTERM);
	waitpid(pid, &status, 0);
	return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static const char *first_screen(const char *name, const char *options)
{
	const char *screen;
	struct panel p;

	panel_open(&p, name);
	must("textlcd status --once --sensor /tmp/sensor %s", options);
	screen = glass(&p);
	panel_unbind(&p);
	return screen;
}

static const char *in_a_second(struct panel *p)
{
	sleep_ms(1000);
	return glass(p);
}

TEST_F(status, is_laid_out_for_the_size)
{
	const char *items = "--show host,address,time,temperature,load,memory", *disk;

	must("ip addr add 192.0.2.7/24 dev eth0");
	EXPECT_STREQ("raspberrypi    12:34\n192.0.2.7\n48\337C       load 0.52\nmem 23%",
		     first_screen("gpio_4bit", items));
	EXPECT_STREQ("raspberrypi 48\337C\n192.0.2.7\n12:34  load 0.52\nmem 23%",
		     first_screen("gpio_16x4", items));
	EXPECT_STREQ("raspberrypi 12:34 48\337C load 0.52 mem 23%\n192.0.2.7",
		     first_screen("gpio_40x2", items));
	EXPECT_STREQ("192.0.2.7  12:34", first_screen("gpio_16x1", items));
	EXPECT_STREQ("load0.52\nraspbe..", first_screen("gpio_8x2", "--show load,host"));

	must("set -- $(stat -fc '%%b %%f' /); printf %%s $(((100 * ($1 - $2) + $1 - 1) / $1))");
	disk = format("disk %s%%", child.text);
	EXPECT_STREQ(disk, first_screen("gpio_16x2", "--show disk"));

	must("echo -5600 >/tmp/sensor && hostname \"$(printf 'a\\fb\\033[L-')\"");
	EXPECT_STREQ("a?b??L-     -6\337C", first_screen("gpio_16x2", "--show host,temperature"));
}

TEST_F(status, follows_the_network)
{
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	pid = start_status(QUIET " --interval 60");
	EXPECT_STREQ(NAME_ABOVE("no address"), glass(&p));
	must("ip addr add 169.254.3.4/16 dev eth0");
	EXPECT_STREQ(NAME_ABOVE("169.254.3.4"), in_a_second(&p));
	must("ip addr add 192.0.2.7/24 dev eth0");
	EXPECT_STREQ(NAME_ABOVE("192.0.2.7"), in_a_second(&p));

	must("ip addr add 203.0.113.9/24 dev wlan0 && ip route add default dev wlan0 metric 600");
	EXPECT_STREQ(NAME_ABOVE("203.0.113.9"), in_a_second(&p));
	must("ip route add default dev eth0 metric 100");
	EXPECT_STREQ(NAME_ABOVE("192.0.2.7"), in_a_second(&p));

	/* A cable that is pulled leaves the address and the route behind. */
	must("mkdir -p /tmp/sys && mount -t sysfs sys /tmp/sys");
	must("echo 0 >/tmp/sys/class/net/eth0/carrier && sleep 1");
	EXPECT_STREQ(NAME_ABOVE("203.0.113.9"), in_a_second(&p));
	must("ip link set wlan0 down");
	EXPECT_STREQ(NAME_ABOVE("no address"), in_a_second(&p));

	/* A network with IPv6 alone, beside an interface that leads nowhere */
	must("set -e; echo 1 >/tmp/sys/class/net/eth0/carrier; ip route del default dev eth0;"
	     "ip -4 addr flush dev wlan0; ip link set wlan0 up; sleep 1;"
	     "ip addr add 2001:db8::9/64 dev wlan0; ip -6 route add default dev wlan0");
	EXPECT_STREQ(NAME_ABOVE("2001:db8::9"), in_a_second(&p));
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ("", glass(&p));

	must("textlcd status --once --interface eth0 " QUIET);
	EXPECT_STREQ(NAME_ABOVE("192.0.2.7"), glass(&p));
}

TEST_F(status, the_address_stays_while_the_rest_takes_turns)
{
	static const char *const texts[] = {
		"raspberrypi", "12:34", "48\337C", "load 0.52", "mem 23%", "disk ",
	};
	char seen[128] = "";
	struct panel p;
	pid_t pid;

	must("ip addr add " LONGEST_IPV4 "/24 dev eth0");
	panel_open(&p, "gpio_16x2");
	/* Neither may move a full row. */
	attr_set(&p, "overflow", "wrap");
	attr_set(&p, "scroll", "1");
	pid = start_status("");
	for (unsigned int ms = 0; ms < 3 * TURN_MS; ms += 100) {
		ASSERT_STREQ(LONGEST_IPV4, row(&p, 1));
		if (ms % TURN_MS == 0)
			strcat(seen, row(&p, 0));
		sleep_ms(100);
	}
	for (size_t i = 0; i < ARRAY_SIZE(texts); i++)
		EXPECT_STREQ(texts[i], strstr(seen, texts[i]) ? texts[i] : seen);
	stop(pid);
}

TEST_F(status, an_address_is_never_cut_into_another)
{
	struct panel p;
	pid_t pid;

	must("ip addr add " LONGEST_IPV4 "/24 dev eth0; ip addr add " LONGEST_IPV6 "/64 dev wlan0");
	EXPECT_STREQ(LONGEST_IPV4, first_screen("gpio_16x1", ""));
	EXPECT_STREQ("198.151.\n100.200", first_screen("gpio_8x2", ""));
	EXPECT_STREQ("2001:1db8:3333:4444:\n5555:6666:7777:8888",
		     first_screen("gpio_20x2", "-i wlan0"));
	EXPECT_STREQ("2001:1db8:3333:\n:4444:5555:6666:", first_screen("gpio_16x2", "-i wlan0"));

	/* 2001:db8:1:2:3:: would be an address. */
	must("ip addr flush dev wlan0; ip addr add 2001:db8:1:2:3::45/64 dev wlan0");
	EXPECT_STREQ("2001:db8:1:2:\n3::45", first_screen("gpio_16x2", "-i wlan0"));
	/* This one fits only if the rows are full. */
	must("ip addr flush dev wlan0; ip addr add 2001:1db8:3333:4444:5555:666:0:7/64 dev wlan0");
	EXPECT_STREQ("2001:1db8:3333:4\n444:5555:666:0:7", first_screen("gpio_16x2", "-i wlan0"));

	panel_open(&p, "gpio_8x1");
	pid = start_status("");
	EXPECT_STREQ("198.151.", glass(&p));
	EXPECT_STREQ(".100.200", glass_within(&p, ".100.200", TURN_MS));
	stop(pid);
}

TEST_F_TIMEOUT(status, gives_way_to_other_programs, 100)
{
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	panel_write(&p, "from before");
	pid = start_status(QUIET);
	EXPECT_STREQ(NAME_ABOVE("no address"), glass(&p));

	must("echo one >/dev/lcd; ip addr add 192.0.2.7/24 dev eth0; sleep 9; echo two >/dev/lcd");
	sleep_ms(3 * TURN_MS);
	EXPECT_STREQ("one\ntwo", glass(&p));

	/* A pause between two frames is no invitation. */
	must("printf '\\f' >/dev/lcd; sleep 4; printf three >/dev/lcd; sleep 9");
	EXPECT_STREQ("three", glass(&p));

	must("textlcd clear");
	EXPECT_STREQ(NAME_ABOVE("192.0.2.7"), glass_within(&p, NAME_ABOVE("192.0.2.7"), 10000));

	show(&p, "\fmine");
	EXPECT_EQ(0, stop(pid));
	EXPECT_STREQ("mine", glass(&p));
}

TEST_F(status, keeps_the_rows_that_are_left_to_it_up_to_date)
{
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	pid = start_status(QUIET);
	must("printf 'Backup of /home' >/dev/lcd; ip addr add 192.0.2.7/24 dev eth0");
	EXPECT_STREQ("Backup of /home\n192.0.2.7", in_a_second(&p));
	must("printf ! >/dev/lcd");
	EXPECT_STREQ("Backup of /home!\n192.0.2.7", glass(&p));

	/* As when its terminal closes */
	kill(pid, SIGHUP);
	EXPECT_STREQ("Backup of /home!", in_a_second(&p));
	EXPECT_EQ(0, stop(pid));
}

TEST_F(status, goes_on_after_an_alert)
{
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	pid = start_status(QUIET);
	panel_write(&p, "\e[=2;1;2wDoor open");
	must("ip addr add 192.0.2.7/24 dev eth0; sleep 9");
	EXPECT_STREQ("Door open", row(&p, 1));
	panel_close(&p);
	EXPECT_STREQ(NAME_ABOVE("192.0.2.7"), glass_within(&p, NAME_ABOVE("192.0.2.7"), TURN_MS));
	stop(pid);
}

TEST_F(status, says_that_the_system_goes_down)
{
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	must("touch /run/nologin");
	pid = start_status("");
	panel_write(&p, "\fabout to go");
	stop(pid);
	EXPECT_STREQ("Shutting down", glass(&p));

	attr_set(&p, "on_shutdown", "keep");
	pid = start_status("");
	show(&p, "\fmeant to stay");
	stop(pid);
	EXPECT_STREQ("meant to stay", glass(&p));
	panel_unbind(&p);

	panel_open(&p, "gpio_8x1");
	stop(start_status(""));
	EXPECT_STREQ("Shutdown", glass(&p));
}

/* It would stop for good if it took its own degree sign for another program's text. */
TEST_F(status, goes_on_with_every_rom)
{
	static const char *const roms[] = {
		"a02", "european", "cyrillic", "st7032", "us2066", "hebrew", "raw", "a00",
	};
	struct panel p;
	pid_t pid;

	panel_open(&p, "gpio_16x2");
	pid = start_status("--show temperature --interval 1");
	for (size_t i = 0; i < ARRAY_SIZE(roms); i++) {
		attr_set(&p, "charset", "%s", roms[i]);
		file_write("/tmp/sensor", format("2%zu000", i));
		sleep_ms(1100);
		EXPECT_EQ(20 + i, atoi(glass(&p))) TH_LOG("with %s", roms[i]);
	}
	stop(pid);
}

TEST_F(status, outlives_a_loose_wire_but_not_the_panel)
{
	struct panel p;
	int status;
	pid_t pid;

	panel_open(&p, "from_boot");
	pid = start_status(QUIET);
	sim(&p, "unplug");
	must("ip addr add 192.0.2.7/24 dev eth0; sleep 1; ip addr flush dev eth0; sleep 1;"
	     "ip addr add 192.0.2.8/24 dev eth0; sleep 1");
	sim(&p, "plug");
	EXPECT_STREQ(NAME_ABOVE("192.0.2.8"), glass_within(&p, NAME_ABOVE("192.0.2.8"), 10000));
	sim(&p, "forgive");

	panel_unbind(&p);
	waitpid(pid, &status, 0);
	EXPECT_EQ(0, status);
}

static long own_kib(pid_t pid)
{
	return atol(strstr(file_text(format("/proc/%d/smaps_rollup", pid)), "Anonymous:") + 10);
}

/* The benchmark's report "status-day" watches a whole day. */
TEST_F_TIMEOUT(status, needs_no_more_memory_and_no_children, 400)
{
	static const char outages[] =
		"for i in $(seq 10); do ip link set eth0 down; sleep 2; ip link set eth0 up;"
		"ip route add default dev eth0; sleep 2; done";
	struct panel p;
	long before;
	pid_t pid;

	must("ip addr add 192.0.2.7/24 dev eth0");
	panel_open(&p, "gpio_4bit");
	attr_set(&p, "refresh_ms", "0");
	pid = start_status("--interval 1");
	/* Malloc's caches take some rounds to fill. */
	must("%s", outages);
	before = own_kib(pid);
	must("%s; sleep 100", outages);
	EXPECT_EQ(before, own_kib(pid));
	EXPECT_LT(before, 2000);

	/* A child would have left page faults in this field, or be there still. */
	must("cut -d ' ' -f 11 /proc/%d/stat; grep -l 'PPid:.%d$' /proc/*/status || :", pid, pid);
	EXPECT_STREQ("0\n", child.text);
	stop(pid);
}

TEST_HARNESS_MAIN
