// SPDX-License-Identifier: GPL-2.0
/*
 * The pins come from Raspberry Pi's overlays of June 2026. An overlay that is not listed is
 * assumed to use none, so a clash may be missed, but is never reported falsely.
 */

#include "table.h"

#define I2C0		PINS(0, 1)
#define I2C1		PINS(2, 3)
#define I2S		PINS(18, 21)
#define UART		PINS(14, 15)
#define SPI0		PINS(7, 11), .shared = BY_SPI0, .unless_overlay = "spi0-?cs*"

#define PARALLEL	"textlcd-gpio hd44780-lcd"
#define ON_I2C		"textlcd-pcf8574 textlcd-mcp230* textlcd-i2c hd44780-i2c-lcd"
#define OTHER_BUSES	"i2c[02-6] i2c_csi_dsi i2c?gpio i2c-path"
#define LOW_DATA	"pin_d[0-3]"
#define NO_RS_LINE	"controller=[us]s* board=nhd-* board=uc-* board=dogm204 board=dogs*"
#define SMALL_SPI_TFTS	"adafruit18 adafruit-st7735r sainsmart18 sh1106-spi ssd13*-spi"

/* A rule leaves out what it does not need. */
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"

const struct pin_rule pin_rules[] = {
	/* Character panels */
	{ PARALLEL, PIN(20), "pin_rs" },
	{ PARALLEL, PIN(21), "pin_en" },
	{ PARALLEL, PIN(6), "pin_d4" },
	{ PARALLEL, PIN(13), "pin_d5" },
	{ PARALLEL, PIN(19), "pin_d6" },
	{ PARALLEL, PIN(26), "pin_d7" },
	{ "textlcd-gpio", PIN(22), "pin_d0", .with = LOW_DATA },
	{ "textlcd-gpio", PIN(23), "pin_d1", .with = LOW_DATA },
	{ "textlcd-gpio", PIN(24), "pin_d2", .with = LOW_DATA },
	{ "textlcd-gpio", PIN(25), "pin_d3", .with = LOW_DATA },
	{ "textlcd-gpio", 0, "pin_en2" },
	{ "textlcd-gpio", 0, "pin_rw" },
	{ PARALLEL " textlcd-i2c textlcd-spi", 0, "pin_bl" },
	{ "textlcd-i2c textlcd-spi", 0, "pin_reset" },
	{ ON_I2C, I2C1, .without = OTHER_BUSES, .shared = BY_I2C1 },
	{ "textlcd-spi textlcd-piface", SPI0 },
	{ "textlcd-spi", PIN(25), "pin_rs", .without = NO_RS_LINE },
	{ "textlcd-piface", PIN(25) },
	{ "textlcd-*", 0, "pwm_bl" },
	{ "textlcd-*", 0, "pwm_contrast" },
	{ "textlcd-*", 0, "pwm_vbt" },
	{ "textlcd-*", PWM, .with = "pwm_*", .shared = BY_PWM },

	/* The base tree */
	{ SETTING, PWM, .with = "audio", .family = BEFORE_PI5 },
	{ SETTING, I2C0, .with = "i2c0 i2c_vc" },
	{ SETTING, I2C1, .with = "i2c i2c1 i2c_arm", .shared = BY_I2C1 },
	{ SETTING, I2S, .with = "i2s" },
	{ SETTING, SPI0, .with = "spi" },
	{ SETTING, UART, .with = "enable_uart" },
	{ SETTING, UART, .with = "uart0 uart0_console", .family = FROM_PI5 },

	/* Sound cards: I2S, and what some have besides for clocks, mute and reset */
	{ "adau*-adc adau7002-simple akkordion-* allo-* applepi-dac audioinjector-*", I2S },
	{ "audiosense-pi chipdip-dac cirrus-wm5102 dacberry400 dionaudio-* draws ezsound-*", I2S },
	{ "fe-pi-audio ghost-amp googlevoicehat-* hifiberry-* i-sabre-q2m i2s-*dac", I2S },
	{ "interludeaudio-* iqaudio-* justboom-* max98357a mbed-dac merus-amp pibell", I2S },
	{ "pifi-* pisound* proto-codec rpi-codeczero rpi-dac* rpi-digiampplus rpi-proto", I2S },
	{ "rra-digidac1-* superaudioboard tc358743-audio udrc ugreen-dabboard wm8960-*", I2S },
	{ "adau1977-adc audioinjector-ultra hifiberry-dac8x", PIN(5) },
	{ "allo-boss-dac-*", PIN(6) },
	{ "allo-boss2-* allo-digione hifiberry-digi-pro", PINS(5, 6) },
	{ "allo-digione hifiberry-amp100 hifiberry-amp3", PIN(17) },
	{ "allo-piano-dac-plus-*", PIN(6) | PIN(25) },
	{ "audioinjector-addons", PIN(5) | PINS(22, 24) | PIN(27) },
	{ "audioinjector-isolated-*", PIN(5) | PIN(17) },
	{ "audiosense-pi dacberry400", PIN(26) },
	{ "chipdip-dac", PINS(4, 6) | PINS(12, 13) | PIN(24) | PIN(27) },
	{ "cirrus-wm5102", PINS(7, 8) | PIN(17) | PIN(22) | PIN(27) },
	{ "ghost-amp", PIN(5) | PINS(22, 24) },
	{ "googlevoicehat-* hifiberry-dacplushd", PIN(16) },
	{ "hifiberry-amp100 hifiberry-amp4pro", PIN(4) },
	{ "hifiberry-amp3 pifi-40", PIN(23) },
	{ "interludeaudio-analog", PIN(24), "gpiopin" },
	{ "interludeaudio-digital", PIN(6) | PINS(12, 13) | PINS(22, 23) | PIN(27) },
	{ "iqaudio-dacplus rpi-digiampplus", PIN(22), .with = "*mute_amp" },
	{ "max98357a", PIN(4), "sdmode-pin", .without = "no-sdmode" },
	{ "merus-amp", PIN(8) | PINS(14, 15) | PIN(17) | PIN(23) },
	{ "pifi-mini-210", PINS(23, 24) },
	{ "pisound pisound-pi5", PINS(12, 13) | PINS(16, 17) | PINS(24, 26) },
	{ "pisound-micro", PIN(16) | PIN(26) },
	{ "superaudioboard", PIN(26), "gpiopin" },
	{ "audremap", PINS(12, 13), PAIR },

	/* Further buses and ports */
	{ "i2c-gpio i2c-rtc-gpio", PIN(23), "i2c_gpio_sda" },
	{ "i2c-gpio i2c-rtc-gpio", PIN(24), "i2c_gpio_scl" },
	{ "i2c0 i2c0-pi5", I2C0, PAIR },
	{ "i2c1 i2c1-pi5", I2C1, PAIR, .shared = BY_I2C1 },
	{ "i2c2 i2c2-pi5", PINS(4, 5), PAIR },
	{ "i2c3", PINS(4, 5), PAIR, .family = BEFORE_PI5 },
	{ "i2c3", PINS(6, 7), PAIR, .family = FROM_PI5 },
	{ "i2c3-pi5", PINS(6, 7), PAIR },
	{ "i2c4", PINS(8, 9), PAIR },
	{ "i2c5", PINS(12, 13), PAIR },
	{ "i2c6", PINS(22, 23), PAIR },
	{ "spi0-?cs*", PINS(10, 11), .shared = BY_SPI0 },
	{ "spi0-?cs*", PIN(9), .without = "no_miso", .shared = BY_SPI0 },
	{ "spi0-[12]cs*", PIN(8), "cs0_pin", .shared = BY_SPI0 },
	{ "spi0-2cs", PIN(7), "cs1_pin", .shared = BY_SPI0 },
	{ "spi[16]-?cs", PINS(19, 21) },
	{ "spi[16]-?cs", PIN(18), "cs0_pin" },
	{ "spi1-[23]cs", PIN(17), "cs1_pin" },
	{ "spi1-3cs", PIN(16), "cs2_pin" },
	{ "spi4-?cs spi3-?cs-pi5", PINS(5, 7) },
	{ "spi4-?cs spi3-?cs-pi5", PIN(4), "cs0_pin" },
	{ "spi4-2cs spi3-2cs-pi5", PIN(25), "cs1_pin" },
	{ "spi5-?cs*", PINS(13, 15) },
	{ "spi5-?cs*", PIN(12), "cs0_pin" },
	{ "spi5-2cs*", PIN(26), "cs1_pin" },
	{ "spi6-2cs", PIN(27), "cs1_pin" },
	{ "uart0 uart0-pi5", UART, .without = "txd0_pin" },
	{ "uart1", UART, .without = "txd1_pin", .family = BEFORE_PI5 },
	{ "uart3", PINS(4, 5), .family = BEFORE_PI5 },
	{ "uart3", PINS(6, 7), .with = "ctsrts", .family = BEFORE_PI5 },
	{ "uart4", PINS(8, 9), .family = BEFORE_PI5 },
	{ "uart5 uart4-pi5", PINS(12, 13) },
	{ "uart2-pi5", PINS(4, 5) },
	{ "uart2-pi5", PINS(6, 7), .with = "ctsrts" },
	{ "uart3-pi5", PINS(8, 9) },
	{ "sdio sdio-pi5", PINS(22, 27), .without = "gpios_*" },
	{ "dpi18", PINS(0, 21) },
	{ "dpi24", PINS(0, 27) },
	{ "vga666 vc4-kms-vga666", PINS(2, 21) },

	/* Devices on a pin or two */
	{ "w1-gpio* dht11", PIN(4), "gpiopin" },
	{ "w1-gpio-pullup*", PIN(5), "extpullup" },
	{ "gpio-fan", PIN(12), "gpiopin" },
	{ "gpio-ir gpio-ir-tx pwm-ir-tx", PIN(18), "gpio_pin" },
	{ "gpio-key", PIN(3), "gpio" },
	{ "gpio-led", PIN(19), "gpio" },
	{ "gpio-poweroff", PIN(26), "gpiopin" },
	{ "gpio-shutdown", PIN(3), "gpio_pin" },
	{ "gpio-charger pwm-gpio pwm-pio ws2812-pio", PIN(4), "gpio" },
	{ "pps-gpio", PIN(18), "gpiopin" },
	{ "pwm pwm-2chan", PIN(18), "pin" },
	{ "pwm-2chan", PIN(19), "pin2" },
	{ "pwm-gpio-fan", PIN(18), "fan_gpio" },
	{ "rotary-encoder", PIN(4), "pin_a" },
	{ "rotary-encoder", PIN(17), "pin_b" },
	{ "rpi-sense rpi-sense-v2", PIN(23) },

	/* Devices on SPI0 */
	{ "enc28j60 w5500 mcp2515-can? pifacedigital piscreen* pitft* pisound pisound-pi5", SPI0 },
	{ SMALL_SPI_TFTS, SPI0 },
	{ SMALL_SPI_TFTS, PIN(24), "dc_pin" },
	{ SMALL_SPI_TFTS, PIN(25), "reset_pin" },
	{ "enc28j60 w5500", PIN(25), "int_pin" },
	{ "mcp2515-can?", PIN(25), "interrupt" },
	{ "pifacedigital pitft22", PIN(25) },
	{ "piscreen*", PIN(17) | PIN(22) | PINS(24, 25) },
	{ "pitft28-* pitft35-*", PINS(24, 25) },
	{ }
};
