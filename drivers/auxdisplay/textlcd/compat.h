/* SPDX-License-Identifier: GPL-2.0 */
/* Every difference between the supported kernels. */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/hrtimer.h>
#include <linux/i2c.h>
#include <linux/property.h>
#include <linux/pwm.h>
#include <linux/spi/spi.h>
#include <linux/version.h>

#define TEXTLCD_KERNEL_BEFORE(major, minor) \
	(LINUX_VERSION_MAJOR * 1000 + LINUX_VERSION_PATCHLEVEL < (major) * 1000 + (minor))

/* For hex_to_bin() */
#if TEXTLCD_KERNEL_BEFORE(6, 4)
#include <linux/kernel.h>
#else
#include <linux/hex.h>
#endif

#if TEXTLCD_KERNEL_BEFORE(6, 3)
#define textlcd_i2c_probe probe_new
#else
#define textlcd_i2c_probe probe
#endif

/* Here and below, macros hide the real functions that some stable kernels have gained. */
#if TEXTLCD_KERNEL_BEFORE(6, 6)
static inline const void *textlcd_i2c_match_data(const struct i2c_client *client)
{
	const struct i2c_driver *driver = to_i2c_driver(client->dev.driver);
	const struct i2c_device_id *id = i2c_match_id(driver->id_table, client);

	return device_get_match_data(&client->dev) ?: id ? (const void *)id->driver_data : NULL;
}

static inline const void *textlcd_spi_match_data(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: id ? (const void *)id->driver_data : NULL;
}

#define i2c_get_match_data textlcd_i2c_match_data
#define spi_get_device_match_data textlcd_spi_match_data
#endif

#if TEXTLCD_KERNEL_BEFORE(6, 8)
#define pwm_apply_might_sleep pwm_apply_state
#endif

#if TEXTLCD_KERNEL_BEFORE(6, 13)
static inline void textlcd_hrtimer_setup(struct hrtimer *timer,
					 enum hrtimer_restart (*function)(struct hrtimer *),
					 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}

#define hrtimer_setup textlcd_hrtimer_setup
#endif

/* The callback by which a backlight says whether it belongs to a framebuffer. */
#if TEXTLCD_KERNEL_BEFORE(6, 10)
#define textlcd_controls_device check_fb
#define textlcd_controls_t int
#define textlcd_display fb_info
#else
#define textlcd_controls_device controls_device
#define textlcd_controls_t bool
#define textlcd_display device
#endif

#endif
