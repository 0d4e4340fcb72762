// SPDX-License-Identifier: GPL-2.0
/*
 * Keys on an expander's spare pins. The boards leave its interrupt unwired, and
 * Raspberry Pi OS does not build gpio-keys-polled, so they are polled from here.
 */

#include <linux/device.h>
#include <linux/input.h>
#include <linux/property.h>
#include <linux/string.h>

#include "bus.h"
#include "keys.h"
#include "probe.h"

/* The poll interval is longer than contact bounce, and shorter than a key press. */
#define POLL_MS			25
/* Number of consecutive failed polls that are ignored. After that, all keys are released. */
#define MAX_FAILED_POLLS	3
/* Auto-repeat is slow enough to step through a menu. */
#define REPEAT_DELAY_MS		500
#define REPEAT_PERIOD_MS	125

enum key_mode { MODE_KEYBOARD, MODE_BUTTONS, MODE_OFF };

static const char * const mode_names[] = {
	[MODE_KEYBOARD] = "keyboard", [MODE_BUTTONS] = "buttons", [MODE_OFF] = "off",
};

/* The keys of Adafruit's plate, in the order of their pins, and the buttons that replace them */
static const u32 plate_keys[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };
static const u32 plate_buttons[] = {
	BTN_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT,
};

static void poll_keys(struct input_dev *input)
{
	struct textlcd_keys *keys = input_get_drvdata(input);
	int down = keys->bus->read_keys(keys->bus);
	unsigned int i;

	if (down < 0 && keys->failed_polls < MAX_FAILED_POLLS) {
		keys->failed_polls++;
		return;
	}
	if (down >= 0)
		keys->failed_polls = 0;
	else
		down = 0;

	if (down != keys->down)
		textlcd_key_pressed(input->dev.parent);
	keys->down = down;
	for (i = 0; i < keys->count; i++)
		input_report_key(input, keys->codes[i], down & keys->pins[i]);
	input_sync(input);
}

/*
 * Maps a key code to a button code. The console opens every input device that has a code below
 * BTN_MISC and takes its keys as typed input, which key-mode "buttons" avoids.
 */
static u32 as_button(u32 code, unsigned int index)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(plate_keys); i++)
		if (code == plate_keys[i])
			return plate_buttons[i];
	return code < BTN_MISC ? BTN_0 + index : code;
}

static int read_codes(struct textlcd_keys *keys, struct device *dev)
{
	unsigned int i;

	while (keys->count < TEXTLCD_MAX_KEYS && keys->pins[keys->count])
		keys->count++;

	memcpy(keys->codes, plate_keys, sizeof(plate_keys));
	if (!device_property_present(dev, "key-pins") &&
	    !device_property_present(dev, "linux,keycodes"))
		return 0;

	if (device_property_count_u32(dev, "linux,keycodes") != keys->count ||
	    device_property_read_u32_array(dev, "linux,keycodes", keys->codes, keys->count))
		return dev_err_probe(dev, -EINVAL, "linux,keycodes needs one cell for each key\n");
	for (i = 0; i < keys->count; i++)
		if (keys->codes[i] > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "linux,keycodes: there is no key %u\n",
					     keys->codes[i]);
	return 0;
}

int textlcd_keys_describe(struct textlcd_keys *keys, struct device *dev)
{
	const char *name = mode_names[MODE_KEYBOARD];
	int mode = -EINVAL, err = read_codes(keys, dev);
	unsigned int i;

	if (err)
		return err;

	if (!device_property_present(dev, "key-mode") ||
	    !device_property_read_string(dev, "key-mode", &name))
		mode = match_string(mode_names, ARRAY_SIZE(mode_names), name);
	if (mode < 0)
		return dev_err_probe(dev, -EINVAL, "key-mode must be keyboard, buttons or off\n");

	if (mode == MODE_OFF)
		keys->count = 0;
	for (i = 0; mode == MODE_BUTTONS && i < keys->count; i++)
		keys->codes[i] = as_button(keys->codes[i], i);
	return 0;
}

int textlcd_keys_register(struct textlcd_keys *keys, struct device *dev)
{
	struct input_dev *input;
	unsigned int i;
	int err;

	if (!keys->count)
		return 0;

	input = devm_input_allocate_device(dev);
	if (!input)
		return -ENOMEM;

	input->name = "textlcd keys";
	input->id.bustype = BUS_I2C;
	input_set_drvdata(input, keys);
	for (i = 0; i < keys->count; i++)
		input_set_capability(input, EV_KEY, keys->codes[i]);

	__set_bit(EV_REP, input->evbit);
	input_enable_softrepeat(input, REPEAT_DELAY_MS, REPEAT_PERIOD_MS);

	err = input_setup_polling(input, poll_keys);
	if (err)
		return err;
	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
