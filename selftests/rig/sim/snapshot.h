/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What a read of /sys/kernel/debug/lcdsim/NAME/snapshot returns: one simulated
 * panel at one instant. Shared by the module and the test programs. Two panels look
 * the same if "what a viewer sees" agrees, with rom and the first chip's bias and icons.
 */
#ifndef LCDSIM_SNAPSHOT_H
#define LCDSIM_SNAPSHOT_H

#include <linux/types.h>

#define LCDSIM_MAX_COLUMNS	64
#define LCDSIM_MAX_ROWS		4
#define LCDSIM_MAX_CHIPS	2
#define LCDSIM_DOT_ROWS		11
#define LCDSIM_COLOURS		3

enum lcdsim_violation {
	LCDSIM_BUSY,		/* access while the busy flag was set */
	LCDSIM_SETTLING,	/* byte completed just after the flag dropped */
	LCDSIM_NOT_READY,	/* access before the power-on or reset wait */
	LCDSIM_E_PULSE,
	LCDSIM_E_CYCLE,
	LCDSIM_SETUP,
	LCDSIM_HOLD,
	LCDSIM_EARLY_READ,	/* data pins sampled before they were valid */
	LCDSIM_CONTENTION,
	LCDSIM_WRITE_ONLY,	/* read of a chip that cannot be read */
	LCDSIM_CLOCK,		/* serial clock too fast, or the wrong SPI mode */
	LCDSIM_RESET_PULSE,
	LCDSIM_NO_SUCH_ADDRESS,
	LCDSIM_FORBIDDEN,	/* a combination of bits that the chip rules out */
	LCDSIM_ANALOGUE,	/* booster at 5 V; display on before V0 is stable */
	LCDSIM_UNPOWERED,	/* a line driven high while the supply is switched off */
	LCDSIM_OVERRUN,		/* a burst for an expander's port ran over its other registers */
	LCDSIM_ASLEEP,		/* a line or PWM channel set while its controller is suspended */
	LCDSIM_VIOLATION_KINDS
};

enum lcdsim_wiring {
	LCDSIM_PARALLEL,
	LCDSIM_PCF8574,
	LCDSIM_I2C,
	LCDSIM_SPI,
	LCDSIM_MCP23008,
	LCDSIM_MCP23017,
	LCDSIM_MCP23S17,
	LCDSIM_SENSOR,		/* no panel, but some other I2C device */
};

enum lcdsim_font {
	LCDSIM_FONT_5X8,
	LCDSIM_FONT_5X10,
	LCDSIM_FONT_DOUBLE,	/* tall_rows are drawn over two rows of the glass */
};

enum lcdsim_orientation {
	LCDSIM_UPRIGHT,
	LCDSIM_ROTATED,		/* by 180 degrees */
	LCDSIM_MIRROR_IMAGE,
};

/* What can be wrong with a picture whose RAM is right */
enum lcdsim_distortion {
	LCDSIM_MIRRORED = 0x01,
	LCDSIM_INVERTED = 0x02,
	LCDSIM_SCROLLED = 0x04,	/* by dots, or by rows */
	LCDSIM_WIDENED = 0x08,	/* cells six dots wide */
	LCDSIM_FADING = 0x10,
	LCDSIM_BLINKING = 0x20,	/* dots of a glyph */
	/* With these two, every lit cell has the code 0xff. */
	LCDSIM_GARBLED = 0x40,
	LCDSIM_GRAPHICS = 0x80,
};

/* Where the sources leave something open, a bit that is set takes the other reading. */
enum lcdsim_reading {
	/* MCP23xxx: an input that nothing pulls, E among them, is high and not low. */
	LCDSIM_FLOATS_HIGH = 0x001,
	/*
	 * With the display on, a WS0010's function set garbles the glass until one comes with
	 * it off; and instruction 0x72 of a US2066 or SSD1803A does until a Clear.
	 */
	LCDSIM_LIT_DISTURBS = 0x002,
	/*
	 * A WS0010 wakes decrementing, with its converter off. A US2066 or SSD1803A wakes with
	 * its rows displaced until a Home and, unless strapped, with one line and not four.
	 */
	LCDSIM_POOR_START = 0x004,

	/* WS0010: zero nibbles with RS high count towards the five of a resync. */
	LCDSIM_DATA_ZEROS_COUNT = 0x008,
	/* WS0010: DDRAM is an HD44780's, which runs from 0x27 to 0x40; else it has 128 cells. */
	LCDSIM_80_CELLS = 0x010,
	/* WS0010: DB0 to DB3 are high and not low when they are not wired. */
	LCDSIM_LOW_LINES_HIGH = 0x020,
	/* WS0010: the font tables FT=01 and 11 are garbled on a 4-bit bus. */
	LCDSIM_ODD_ROM_NEEDS_8_BITS = 0x040,
	/* WS0010: five zero nibbles put it back in 8-bit mode; else they leave a 0 pending. */
	LCDSIM_ZEROS_RESET = 0x1000,
	/* WS0010: the instruction for mode and power takes 600 us, and the first one 10 ms. */
	LCDSIM_SLOW_MODE = 0x2000,

	/*
	 * US2066 and SSD1803A: an instruction that comes while 0x71, 0x72 or 0x76 waits for its
	 * data runs, and ends the wait or lets it go on. With neither bit it is taken as that data.
	 */
	LCDSIM_WAIT_CANCELLED = 0x080,
	LCDSIM_WAIT_GOES_ON = 0x100,
	/* US2066: a function set is obeyed while SD=1. */
	LCDSIM_FUNCTION_SET_IN_SD = 0x200,
	/* US2066: codes 0x08 to 0x0f come from the ROM, whatever instruction 0x72 says. */
	LCDSIM_GLYPH_PINS_WIN = 0x400,
	/* SSD1803A: the byte that sets the view takes 5 ms. */
	LCDSIM_SLOW_VIEW = 0x800,
	/* SGM31323: it stays dark from power-on until a write resets it. */
	LCDSIM_LIGHT_NEEDS_RESET = 0x4000,
};

enum lcdsim_ram {
	LCDSIM_DDRAM,
	LCDSIM_CGRAM,
	LCDSIM_ICON_RAM,
};

/* The second argument of the command "scramble" is a sum of these. */
enum lcdsim_scramble {
	LCDSIM_SCRAMBLE_DDRAM = 1,
	LCDSIM_SCRAMBLE_CGRAM = 2,
	LCDSIM_SCRAMBLE_MODES = 4,	/* every register and state of chip, expander and light */
	/*
	 * Spares the modes that want the display off or cannot be known: the choice of ROM,
	 * a WS0010's function set, and a strapped module's glass settings.
	 */
	LCDSIM_SCRAMBLE_SPARING = 8,
};

/* The registers that decide how the RAM looks on the glass. */
struct lcdsim_look {
	__u8 display, cursor, blink;
	__u8 two_lines;		/* N */
	__u8 tall;		/* F, or DH */
	__u8 shift;		/* cells to the left, modulo the size of DDRAM */
	/* ST703x and SSD1803A; the contrast is a US2066's too */
	__u8 contrast, booster, follower, follower_ratio;
	__u8 bias;		/* 5 for 1/5 */
	__u8 frame_rate, icons;
	/* WS0010, US2066 and SSD1803A */
	__u8 rom;		/* FT, or ROM A, B, C */
	__u8 disturbed;		/* by an instruction that wanted the display off */
	/* WS0010 */
	__u8 graphics, converter_off, testing, bad_rom;
	/* US2066 and SSD1803A */
	__u8 four_lines;	/* NW */
	__u8 tall_choice;	/* UD2, UD1 */
	__u8 shift_by_line;	/* DH' */
	__u8 shifting_lines, scrolling_lines, scroll_dots;
	__u8 direction, wide, inverse, inverse_cursor, cgram_blink, displaced, asleep;
	/* US2066 */
	__u8 glyph_option, clock, phases, segment_pins, vcomh, function_c, fade;
	/* SSD1803A */
	__u8 bias_bits, temperature;
};

struct lcdsim_regs {
	__u8 ddram[128];	/* by address */
	__u8 cgram[64];
	struct lcdsim_look look;
	__u8 ac;
	__u8 ram;		/* enum lcdsim_ram: where ac points */
	__u8 increment, entry_shift;
	__u8 eight_bit;
	__u8 table;		/* IS */
	__u8 nibble_pending, nibble;
	__u8 last_data;		/* what a read gets until RAM has been fetched */
	__u8 fetched;
	__u8 zeros;		/* WS0010: nibbles in a row */
	__u8 begun;		/* WS0010: it has had an instruction */
	__u8 had_mode;		/* WS0010: and one for its mode and power */
	__u8 extended;		/* RE */
	__u8 oled_table;	/* SD */
	/* An opcode whose parameter is to come, as data or as an instruction; or 0 */
	__u8 awaiting, oled_awaiting;
};

/* As an MCP23008 numbers them */
enum lcdsim_expander_register {
	LCDSIM_IODIR, LCDSIM_IPOL, LCDSIM_GPINTEN, LCDSIM_DEFVAL, LCDSIM_INTCON, LCDSIM_IOCON,
	LCDSIM_GPPU, LCDSIM_INTF, LCDSIM_INTCAP, LCDSIM_GPIO, LCDSIM_OLAT,
	LCDSIM_EXPANDER_REGISTERS
};

struct lcdsim_expander {
	__u8 reg[2][LCDSIM_EXPANDER_REGISTERS];	/* by port; IOCON is A's, and GPIO unused */
	__u8 pointer;
};

struct lcdsim_light {
	__u8 reg[32];
	__u8 latched[LCDSIM_COLOURS];	/* SN3193 */
	__u8 pointer;
	__u8 was_reset;			/* by a write, since it got its power */
};

struct lcdsim_cell {
	__u8 lit;		/* 0: not driven, and the rest is 0 too */
	__u8 code;
	__u8 from_cgram;	/* dots[] is valid */
	__u8 cursor, blink;
	__u8 dots[LCDSIM_DOT_ROWS];	/* bit 4 is the leftmost */
};

struct lcdsim_counters {
	__u64 instructions;	/* executed, Clears included */
	__u64 data_bytes;
	__u64 clears;
	__u64 bus_events;	/* E strobes on GPIO; else bytes, I2C addresses too */
	__u64 transfers;	/* I2C messages or SPI transfers */
	__u64 empty_writes, write_messages, read_messages;	/* the I2C messages by kind */
	__u64 light_messages;	/* those of them that were for the light chip */
	__u64 wire_ns;		/* the serial bus was taken, or E was high */
	__u64 busy_ns;		/* the chips were executing */
	__u64 last_latch_ns;	/* CLOCK_MONOTONIC */
	__u64 reads;
	__u64 rw_rises;
	__u64 resets;		/* pulses on the reset pin */
	__u64 power_ups;
	__u64 expander_resets;	/* without the rest of the panel */
	__u64 backlight_ons, backlight_offs;
	__u64 visible_changes;	/* bytes that changed the glass, cursor moves aside */
	__u64 visible_cgram_changes;
	__u64 faults;		/* armed commands that struck, and bytes refused */
	__u64 last_fault_ns;	/* when the last command was carried out */
	__u64 dark_suspends;	/* system sleeps with both glass and light off */
	__u64 violations;
	__u64 by_kind[LCDSIM_VIOLATION_KINDS];
	char first_violation[128];
};

struct lcdsim_snapshot {
	/* How the panel is built */
	char chip_name[16];
	char rom[16];		/* the one in use, where software chooses */
	__u32 columns, rows;
	__u32 wiring;		/* enum lcdsim_wiring */
	__u32 bus_number, address, bus_hz;	/* I2C; bus_hz is the real clock */
	__u32 emissive;		/* PLED or OLED: bright dots, no backlight */
	__u32 coloured;		/* the light has three channels */
	__u32 readings;		/* the bits of enum lcdsim_reading that apply */

	/* What a viewer sees */
	__u32 powered;
	__u32 on;		/* some cell is lit */
	__u32 font;		/* enum lcdsim_font */
	__u32 cursors;		/* cells with an underline or a blinking block */
	__s32 cursor_row, cursor_column;	/* the first of them, or -1 */
	__u32 tall_rows;	/* a bit for each; the row below it has no lit cell */
	__u32 orientation;	/* enum lcdsim_orientation; cells are as they read that way up */
	__u32 distortion;	/* enum lcdsim_distortion; 0 while nothing is lit */
	__u32 backlight;	/* 0..255: the strongest of the next three */
	__u32 color[LCDSIM_COLOURS];	/* red, green and blue; all the same on a plain light */
	__u32 light_microamp;	/* SN3193: the current that 255 stands for */
	__s32 contrast;		/* ST703x and SSD1803A 0..63, PWM and US2066 0..255, else -1 */
	__u32 v0_millivolts;	/* ST703x and SSD1803A drive voltage */
	__u32 tuning;		/* the chip's other drive settings, packed; only for comparing */
	struct lcdsim_cell cell[LCDSIM_MAX_ROWS][LCDSIM_MAX_COLUMNS];

	/* Inside */
	struct lcdsim_regs chip[LCDSIM_MAX_CHIPS];
	struct lcdsim_expander expander;
	struct lcdsim_light light;
	__u32 armed;		/* a command still waits for its bus event */
	struct lcdsim_counters count;
};

#endif
