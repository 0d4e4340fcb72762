// SPDX-License-Identifier: GPL-2.0
/* The attributes in /sys/class/misc/lcdN/, which Documentation/ABI specifies. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "panel.h"

#define SECONDS_PER_DAY		86400
#define MAX_REFRESH_MS		(SECONDS_PER_DAY * MSEC_PER_SEC)
#define MIN_SCROLL_STEP_MS	10
#define MAX_SCROLL_STEP_MS	60000

static const char * const overflow_names[] = {
	[TEXTLCD_OVERFLOW_CLIP] = "clip",
	[TEXTLCD_OVERFLOW_WRAP] = "wrap",
	[TEXTLCD_OVERFLOW_MARQUEE] = "marquee",
};

static const char * const legacy_names[] = {
	[TEXTLCD_LEGACY_ROM] = "rom",
	[TEXTLCD_LEGACY_CP1252] = "cp1252",
};

static const char * const farewell_names[] = {
	[TEXTLCD_FAREWELL_BLANK] = "blank",
	[TEXTLCD_FAREWELL_KEEP] = "keep",
	[TEXTLCD_FAREWELL_MESSAGE] = "message",
};

static struct textlcd *panel_of(const struct device *dev)
{
	return dev_get_drvdata(dev->parent);
}

static struct textlcd_settings settings_of(const struct device *dev)
{
	struct textlcd *lcd = panel_of(dev);

	guard(mutex)(&lcd->lock);
	return lcd->settings;
}

static void lock_settings(struct textlcd *lcd)
{
	mutex_lock(&lcd->io_lock);
	mutex_lock(&lcd->lock);
}

static void unlock_settings(struct textlcd *lcd)
{
	textlcd_display_configure(&lcd->display, &lcd->settings.text);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&lcd->io_lock);
}

DEFINE_GUARD(settings, struct textlcd *, lock_settings(_T), unlock_settings(_T))

/* Shows a new setting. It is stored even while the bus is down, so a bus error is not reported. */
static ssize_t apply(struct textlcd *lcd, size_t count)
{
	return textlcd_flush(lcd) == -ENODEV ? -ENODEV : (ssize_t)count;
}

static int set_number(struct textlcd *lcd, unsigned int *setting, const char *buf,
		      unsigned int min, unsigned int max)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value < min || value > max)
		return -EINVAL;

	guard(settings)(lcd);
	*setting = value;
	return 0;
}

static ssize_t store_number(struct textlcd *lcd, unsigned int *setting, const char *buf,
			    size_t count, unsigned int min, unsigned int max)
{
	int err = set_number(lcd, setting, buf, min, max);

	if (err)
		return err;
	return apply(lcd, count);
}

static ssize_t scroll_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev).text.scroll);
}

static ssize_t scroll_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct textlcd *lcd = panel_of(dev);
	unsigned int scroll;

	if (kstrtouint(buf, 10, &scroll) || scroll > TEXTLCD_SCROLL_FOR_TEXT)
		return -EINVAL;

	scoped_guard(settings, lcd)
		lcd->settings.text.scroll = scroll;
	return apply(lcd, count);
}
static DEVICE_ATTR_RW(scroll);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev).scroll_step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct textlcd *lcd = panel_of(dev);

	return store_number(lcd, &lcd->settings.scroll_step_ms, buf, count,
			    MIN_SCROLL_STEP_MS, MAX_SCROLL_STEP_MS);
}
static DEVICE_ATTR_RW(scroll_step_ms);

static ssize_t refresh_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev).refresh_ms);
}

static ssize_t refresh_ms_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct textlcd *lcd = panel_of(dev);

	return store_number(lcd, &lcd->settings.refresh_ms, buf, count, 0, MAX_REFRESH_MS);
}
static DEVICE_ATTR_RW(refresh_ms);

static ssize_t blank_after_s_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev).blank_after_s);
}

static ssize_t blank_after_s_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct textlcd *lcd = panel_of(dev);

	return store_number(lcd, &lcd->settings.blank_after_s, buf, count, 0, SECONDS_PER_DAY);
}
static DEVICE_ATTR_RW(blank_after_s);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", panel_of(dev)->config.glass.geometry.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", panel_of(dev)->config.glass.geometry.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t label_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", panel_of(dev)->config.label);
}
static DEVICE_ATTR_RO(label);

static ssize_t connected_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(panel_of(dev)->connected));
}
static DEVICE_ATTR_RO(connected);

static ssize_t max_contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", panel_of(dev)->config.glass.max_contrast);
}
static DEVICE_ATTR_RO(max_contrast);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", settings_of(dev).contrast);
}

/* As with text, a contrast that does not reach the panel gives an error but is still stored. */
static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct textlcd *lcd = panel_of(dev);
	int err;

	err = set_number(lcd, &lcd->settings.contrast, buf, 0, lcd->config.glass.max_contrast);
	if (err)
		return err;
	return textlcd_flush(lcd) ?: (ssize_t)count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct textlcd_text_settings text = settings_of(dev).text;

	return sysfs_emit(buf, "%s\n", text.raw ? "raw" : textlcd_rom_names[text.rom]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	int rom = sysfs_match_string(textlcd_rom_names, buf);
	struct textlcd *lcd = panel_of(dev);

	if (rom < 0 ? !sysfs_streq(buf, "raw") : !(lcd->config.glass.roms & BIT(rom)))
		return -EINVAL;

	scoped_guard(settings, lcd) {
		lcd->settings.text.raw = rom < 0;
		if (rom >= 0)
			lcd->settings.text.rom = rom;
	}
	return apply(lcd, count);
}
static DEVICE_ATTR_RW(charset);

static ssize_t legacy_encoding_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", legacy_names[settings_of(dev).text.legacy]);
}

static ssize_t legacy_encoding_store(struct device *dev, struct device_attribute *attr,
				     const char *buf, size_t count)
{
	int legacy = sysfs_match_string(legacy_names, buf);
	struct textlcd *lcd = panel_of(dev);

	if (legacy < 0)
		return -EINVAL;

	guard(settings)(lcd);
	lcd->settings.text.legacy = legacy;
	return count;
}
static DEVICE_ATTR_RW(legacy_encoding);

static ssize_t overflow_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", overflow_names[settings_of(dev).text.overflow]);
}

static ssize_t overflow_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	int overflow = sysfs_match_string(overflow_names, buf);
	struct textlcd *lcd = panel_of(dev);

	if (overflow < 0)
		return -EINVAL;

	scoped_guard(settings, lcd)
		lcd->settings.text.overflow = overflow;
	return apply(lcd, count);
}
static DEVICE_ATTR_RW(overflow);

static ssize_t on_shutdown_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", farewell_names[settings_of(dev).on_shutdown]);
}

static ssize_t on_shutdown_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	int farewell = sysfs_match_string(farewell_names, buf);
	struct textlcd *lcd = panel_of(dev);

	if (farewell < 0)
		return -EINVAL;

	guard(settings)(lcd);
	lcd->settings.on_shutdown = farewell;
	return count;
}
static DEVICE_ATTR_RW(on_shutdown);

static struct attribute *textlcd_attributes[] = {
	&dev_attr_blank_after_s.attr,
	&dev_attr_charset.attr,
	&dev_attr_columns.attr,
	&dev_attr_connected.attr,
	&dev_attr_contrast.attr,
	&dev_attr_label.attr,
	&dev_attr_legacy_encoding.attr,
	&dev_attr_max_contrast.attr,
	&dev_attr_on_shutdown.attr,
	&dev_attr_overflow.attr,
	&dev_attr_refresh_ms.attr,
	&dev_attr_rows.attr,
	&dev_attr_scroll.attr,
	&dev_attr_scroll_step_ms.attr,
	NULL
};

static umode_t textlcd_attribute_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	const struct textlcd_config *config = &panel_of(kobj_to_dev(kobj))->config;

	if (attr == &dev_attr_contrast.attr || attr == &dev_attr_max_contrast.attr)
		return config->glass.max_contrast ? attr->mode : 0;
	if (attr == &dev_attr_label.attr)
		return config->label ? attr->mode : 0;
	return attr->mode;
}

static const struct attribute_group textlcd_attribute_group = {
	.attrs = textlcd_attributes,
	.is_visible = textlcd_attribute_mode,
};

const struct attribute_group *textlcd_attribute_groups[] = {
	&textlcd_attribute_group,
	NULL
};
