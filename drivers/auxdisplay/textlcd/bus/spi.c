// SPDX-License-Identifier: GPL-2.0
/*
 * SPI, with RS on a GPIO line or in a start byte.
 *
 * The clock is slowed until a word takes as long as the chip needs for it. Then
 * a run of words is one transfer that goes exactly as fast as the chip can.
 */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include "bus.h"
#include "probe.h"

#define START_BYTE		0xf8
#define   START_DATA		BIT(1)
#define START_BYTE_MIN_HZ	50000U
#define START_BYTE_MAX_HZ	1000000U

#define MAX_RUN			80

struct textlcd_spi {
	struct textlcd_bus bus;
	struct spi_device *spi;
	struct gpio_desc *rs;	/* NULL if the chip takes RS from a start byte */
	u32 hz;
	unsigned int max_words;	/* maximum number of words in one transfer */
	bool locks_bus;
	bool clock_settled;
	u8 *run;		/* transmit buffer; allocated separately, for DMA */
};

static int transmit(struct textlcd_spi *lcd, struct spi_transfer *transfer)
{
	struct spi_message message;
	int err;

	transfer->tx_buf = lcd->run;
	transfer->speed_hz = lcd->hz;
	spi_message_init_with_transfers(&message, transfer, 1);
	textlcd_bus_wait(&lcd->bus, ((lcd->rs ? 8 : 16) - 1) * (NSEC_PER_SEC / lcd->hz));
	err = lcd->locks_bus ? spi_sync_locked(lcd->spi, &message) : spi_sync(lcd->spi, &message);
	textlcd_bus_latched(&lcd->bus);
	return err;
}

/*
 * Some SPI controllers, the Pi 5's among them, bring the clock to its idle level only after a
 * GPIO chip select has fallen, and the chip takes that edge for a bit. So a dummy byte goes
 * first, with the chip deselected if the controller can do that. A transfer to another device
 * on the bus may change the clock's level again.
 */
static int settle_clock(struct textlcd_spi *lcd)
{
	struct spi_transfer transfer = { .len = 1, .cs_off = true };
	int err;

	/* The byte must be a no-op: cs_off may be ignored, or the module have no chip select. */
	lcd->run[0] = lcd->rs ? 0 : START_BYTE;
	gpiod_set_value_cansleep(lcd->rs, 0);
	err = transmit(lcd, &transfer);
	lcd->clock_settled = !err && lcd->spi->controller->num_chipselect == 1;
	return err;
}

/* Sends @words, which must all have the same RS, in one transfer. */
static int send_run(struct textlcd_spi *lcd, const u16 *words, unsigned int count)
{
	bool data = words[0] & TEXTLCD_WORD_DATA;
	struct spi_transfer transfer = { };
	u8 *next = lcd->run;

	if (lcd->rs) {
		gpiod_set_value_cansleep(lcd->rs, data);
		while (count--)
			*next++ = *words++;
	} else {
		/* One nibble in each byte, LSB first, so that no data looks like a start byte */
		*next++ = START_BYTE | (data ? START_DATA : 0);
		for (; count--; words++) {
			*next++ = bitrev8(*words & 0x0f);
			*next++ = bitrev8(*words >> 4 & 0x0f);
		}
	}
	transfer.len = next - lcd->run;
	return transmit(lcd, &transfer);
}

static int textlcd_spi_send(struct textlcd_bus *bus, const u16 *words, unsigned int count)
{
	struct textlcd_spi *lcd = container_of(bus, struct textlcd_spi, bus);
	unsigned int sent, run;
	int err = 0;

	/* Wait for a Clear before locking the bus, which other devices may need meanwhile. */
	textlcd_bus_wait(bus, bus->exec_ns);
	if (lcd->locks_bus)
		spi_bus_lock(lcd->spi->controller);
	if (!lcd->clock_settled || words[0] & TEXTLCD_WORD_UNSYNCED)
		err = settle_clock(lcd);

	for (sent = 0; sent < count && !err; sent += run) {
		for (run = 1; sent + run < count && run < lcd->max_words; run++)
			if ((words[sent + run] ^ words[sent]) & TEXTLCD_WORD_DATA)
				break;
		err = send_run(lcd, words + sent, run);
	}
	if (lcd->locks_bus)
		spi_bus_unlock(lcd->spi->controller);
	return err;
}

static void textlcd_spi_park(struct textlcd_bus *bus)
{
	struct textlcd_spi *lcd = container_of(bus, struct textlcd_spi, bus);

	gpiod_set_value_cansleep(lcd->rs, 0);
}

static int textlcd_spi_prepare(struct textlcd_bus *bus)
{
	struct textlcd_spi *lcd = container_of(bus, struct textlcd_spi, bus);
	bool start_byte = bus->framing == TEXTLCD_FRAMING_START_BYTE;
	unsigned int word_size = start_byte ? 2 : 1;
	struct spi_device *spi = lcd->spi;
	u32 paced_hz = NSEC_PER_SEC / DIV_ROUND_UP(bus->exec_ns, word_size * BITS_PER_BYTE);
	size_t room = (spi_max_transfer_size(spi) - start_byte) / word_size;

	if (start_byte == !!lcd->rs)
		return dev_err_probe(&spi->dev, -EINVAL, "this chip %s rs-gpios\n",
				     start_byte ? "has no" : "needs");

	lcd->hz = min_not_zero(paced_hz, spi->max_speed_hz);
	if (start_byte)
		lcd->hz = clamp(lcd->hz, START_BYTE_MIN_HZ, START_BYTE_MAX_HZ);
	lcd->hz = max(lcd->hz, spi->controller->min_speed_hz);
	bus->wire_ns = NSEC_PER_SEC / DIV_ROUND_UP(lcd->hz, word_size * BITS_PER_BYTE);
	/* If the clock cannot go slowly enough, send one word at a time and wait in between. */
	lcd->max_words = lcd->hz > paced_hz ? 1 : clamp_t(size_t, room, 1, MAX_RUN);

	lcd->run = devm_kmalloc(&spi->dev, start_byte + word_size * MAX_RUN, GFP_KERNEL);
	return lcd->run ? 0 : -ENOMEM;
}

static const struct textlcd_bus_ops textlcd_spi_ops = {
	.prepare = textlcd_spi_prepare,
	.send = textlcd_spi_send,
	.park = textlcd_spi_park,
};

/* Not spi_get_device_match_data(), which oopses on a device bound by driver_override. */
static const struct textlcd_chip *chip_of(const struct spi_device *spi)
{
	const struct spi_device_id *id = spi_get_device_id(spi);

	return device_get_match_data(&spi->dev) ?: id ? (const void *)id->driver_data : NULL;
}

static int textlcd_spi_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct textlcd_spi *lcd;
	int err;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	lcd->rs = devm_gpiod_get_optional(dev, "rs", GPIOD_OUT_LOW);
	if (IS_ERR(lcd->rs))
		return dev_err_probe(dev, PTR_ERR(lcd->rs), "cannot get rs-gpios\n");

	/* An RS line that sleeps may be on an expander on this bus, which we must not lock out. */
	lcd->locks_bus = !gpiod_cansleep(lcd->rs);

	spi->mode |= SPI_MODE_3;
	err = spi_setup(spi);
	if (err)
		return dev_err_probe(dev, err, "cannot select SPI mode 3\n");

	lcd->spi = spi;
	lcd->bus = (struct textlcd_bus) {
		.ops = &textlcd_spi_ops,
		.name = "the SPI bus",
		.wiring = TEXTLCD_WIRING_SERIAL,
		.chips = 1,
		/* Skipping a cell costs a word too (Set DDRAM Address), and two more transfers. */
		.max_bridge = 1,
	};
	return textlcd_probe(dev, &lcd->bus, chip_of(spi));
}

static void textlcd_spi_shutdown(struct spi_device *spi)
{
	textlcd_shutdown(&spi->dev);
}

static const struct of_device_id textlcd_spi_of_match[] = {
	{ .compatible = "rockworks,rw1063", .data = &textlcd_rw1063 },
	{ .compatible = "sitronix,st7032", .data = &textlcd_st7032 },
	{ .compatible = "sitronix,st7036", .data = &textlcd_st7036 },
	{ .compatible = "solomon,ssd1311", .data = &textlcd_us2066 },
	{ .compatible = "solomon,ssd1803a", .data = &textlcd_ssd1803a },
	{ .compatible = "wisechip,us2066", .data = &textlcd_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, textlcd_spi_of_match);

static const struct spi_device_id textlcd_spi_ids[] = {
	{ .name = "rw1063", .driver_data = (kernel_ulong_t)&textlcd_rw1063 },
	{ .name = "ssd1311", .driver_data = (kernel_ulong_t)&textlcd_us2066 },
	{ .name = "ssd1803a", .driver_data = (kernel_ulong_t)&textlcd_ssd1803a },
	{ .name = "st7032", .driver_data = (kernel_ulong_t)&textlcd_st7032 },
	{ .name = "st7036", .driver_data = (kernel_ulong_t)&textlcd_st7036 },
	{ .name = "us2066", .driver_data = (kernel_ulong_t)&textlcd_us2066 },
	{ }
};
MODULE_DEVICE_TABLE(spi, textlcd_spi_ids);

static struct spi_driver textlcd_spi_driver = {
	.driver = {
		.name = "textlcd-spi",
		.of_match_table = textlcd_spi_of_match,
		.pm = pm_sleep_ptr(&textlcd_pm_ops),
	},
	.id_table = textlcd_spi_ids,
	.probe = textlcd_spi_probe,
	.shutdown = textlcd_spi_shutdown,
};
module_spi_driver(textlcd_spi_driver);

MODULE_DESCRIPTION("HD44780-family character displays on SPI");
MODULE_LICENSE("GPL");
