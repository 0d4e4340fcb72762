/* SPDX-License-Identifier: GPL-2.0 */
/* One macro makes a panel; each further one adds a feature to both its nodes. */
#include <dt-bindings/gpio/gpio.h>
#include <dt-bindings/pwm/pwm.h>

#include "../sim/lines.h"

#define COMPATIBLE_hd44780	"hit,hd44780"
#define COMPATIBLE_hd44780u	"hit,hd44780u"
#define COMPATIBLE_ks0066	"samsung,ks0066"
#define COMPATIBLE_ks0070b	"samsung,ks0070b"
#define COMPATIBLE_st7066u	"sitronix,st7066u"
#define COMPATIBLE_pt6880	"princeton,pt6880"
#define COMPATIBLE_st7032	"sitronix,st7032"
#define COMPATIBLE_st7036	"sitronix,st7036"
#define COMPATIBLE_rw1063	"rockworks,rw1063"
#define COMPATIBLE_aip31068	"icore,aip31068"

/* Further properties for one node or the other */
#define SIM(id, ...)		&sim_##id { __VA_ARGS__ };
#define LCD(id, ...)		&lcd_##id { __VA_ARGS__ };

#define LINE(id, n)		<&sim_##id n GPIO_ACTIVE_HIGH>
#define DB4_7(id)		LINE(id, 4), LINE(id, 5), LINE(id, 6), LINE(id, 7)
#define DB0_7(id)		LINE(id, 0), LINE(id, 1), LINE(id, 2), LINE(id, 3), DB4_7(id)
#define SIZE(w, h)		display-width-chars = <w>; display-height-chars = <h>;
#define HAS_LINES(id)		SIM(id, gpio-controller; #gpio-cells = <2>;)
#define HAS_PWMS(id)		SIM(id, #pwm-cells = <3>;)

#define SIMULATOR(id, ic, w, h, how)						\
	/ {									\
		sim_##id: sim-id {						\
			compatible = "lcdsim,panel";				\
			lcdsim,chip = #ic;					\
			lcdsim,size = <w h>;					\
			lcdsim,wiring = how;					\
		};								\
	};

#define DESCRIBED(id, ic, w, h)	LCD(id, compatible = COMPATIBLE_##ic; SIZE(w, h))

/* GPIO. @pins is DB4_7 or DB0_7. R/W is grounded unless WITH_RW() follows. */

#define GPIO_WIRING(id, ic, w, h, pins)						\
	SIMULATOR(id, ic, w, h, "parallel")					\
	HAS_LINES(id)								\
	/ {									\
		lcd_##id: lcd-id {						\
			data-gpios = pins(id);					\
			rs-gpios = LINE(id, LCDSIM_RS);				\
			enable-gpios = LINE(id, LCDSIM_E1);			\
		};								\
	};

#define GPIO_PANEL(id, ic, w, h, pins)						\
	GPIO_WIRING(id, ic, w, h, pins) DESCRIBED(id, ic, w, h) GPIO_LIGHT(id)

#define WITH_RW(id)								\
	SIM(id, lcdsim,rw-wired;) LCD(id, rw-gpios = LINE(id, LCDSIM_RW);)

/* I2C. @at is the address in hex, without 0x. */

#define I2C_ADAPTER(b, ...)							\
	/ {									\
		i2c_##b: i2c-b {						\
			compatible = "lcdsim,i2c";				\
			#address-cells = <1>; #size-cells = <0>;		\
			__VA_ARGS__						\
		};								\
	};

#define KHZ(n)			clock-frequency = <(n * 1000)>;
#define SECRET_KHZ(n)		lcdsim,real-frequency = <(n * 1000)>;
#define SMBUS_BLOCK		lcdsim,smbus-only; lcdsim,i2c-block;
#define SMBUS_BYTE		lcdsim,smbus-only;
#define MAX_WRITE(n)		lcdsim,max-write-len = <n>;

/* A simulator with no driver node; @how is "i2c" or "pcf8574". */
#define I2C_TARGET(id, ic, w, h, how, b, at)					\
	SIMULATOR(id, ic, w, h, how)						\
	SIM(id, lcdsim,bus = <&i2c_##b>; lcdsim,address = <0x##at>;)

/* A driver node with no simulator */
#define I2C_NODE(id, b, at)	&i2c_##b { lcd_##id: lcd-id@at { reg = <0x##at>; }; };

#define I2C_PANEL(id, ic, w, h, b, at)						\
	I2C_TARGET(id, ic, w, h, "i2c", b, at) I2C_NODE(id, b, at) DESCRIBED(id, ic, w, h)

/* The same on an adapter of its own, whose properties follow. */
#define LONE_I2C_PANEL(id, ic, w, h, at, ...)					\
	I2C_ADAPTER(id, __VA_ARGS__) I2C_PANEL(id, ic, w, h, id, at)

#define BACKPACK(id, w, h, b, at)						\
	I2C_TARGET(id, hd44780u, w, h, "pcf8574", b, at) I2C_NODE(id, b, at)	\
	LCD(id, compatible = "hit,hd44780-pcf8574"; SIZE(w, h))

#define LONE_BACKPACK(id, w, h, ...)						\
	I2C_ADAPTER(id, __VA_ARGS__) BACKPACK(id, w, h, id, 27)

/* The simulator's port map: the panel line behind each of P0 to P7. */
#define NC			0xff
#define PORT(id, ...)		SIM(id, lcdsim,port = /bits/ 8 <__VA_ARGS__>;)

/* SPI, one controller a panel */

#define SPI_PANEL(id, ic, w, h)							\
	/ {									\
		spi_##id: spi-id {						\
			compatible = "lcdsim,spi";				\
			#address-cells = <1>; #size-cells = <0>;		\
			lcd_##id: lcd-id@0 {					\
				reg = <0>;					\
				spi-max-frequency = <1000000>;			\
				rs-gpios = LINE(id, LCDSIM_RS);			\
			};							\
		};								\
	};									\
	SIMULATOR(id, ic, w, h, "spi") HAS_LINES(id) DESCRIBED(id, ic, w, h)	\
	SIM(id, lcdsim,bus = <&spi_##id>;)

/* Features */

#define ROM(id, which)		SIM(id, lcdsim,rom = which;) LCD(id, character-rom = which;)
#define SPLIT_ROW(id)		SIM(id, lcdsim,split-row;) LCD(id, split-row;)
#define AT_5V(id)								\
	SIM(id, lcdsim,microvolt = <5000000>;) LCD(id, vdd-microvolt = <5000000>;)
#define GPIO_LIGHT(id)		HAS_LINES(id) LCD(id, backlight-gpios = LINE(id, LCDSIM_LIGHT);)
#define WITH_RESET(id)								\
	HAS_LINES(id) LCD(id, reset-gpios = <&sim_##id LCDSIM_RESET GPIO_ACTIVE_LOW>;)

#define PWM_LIGHT(id)								\
	HAS_PWMS(id)								\
	/ {									\
		light_##id: light-id {						\
			compatible = "pwm-backlight";				\
			pwms = <&sim_##id LCDSIM_PWM_LIGHT 255000 0>;		\
			power-supply = <&board_5v>;				\
			brightness-levels = <0 255>;				\
			num-interpolated-steps = <255>;				\
			default-brightness-level = <255>;			\
		};								\
	};									\
	LCD(id, backlight = <&light_##id>;)

#define PWM_CONTRAST(id, polarity)						\
	HAS_PWMS(id) SIM(id, lcdsim,contrast-pwm;)				\
	LCD(id, pwms = <&sim_##id LCDSIM_PWM_CONTRAST 25500 polarity>;)
#define PWM_ON_VO(id)		PWM_CONTRAST(id, PWM_POLARITY_INVERTED)
#define PWM_ON_VBT(id)		PWM_CONTRAST(id, 0) SIM(id, lcdsim,emissive;)

/* A regulator that really cuts the panel's power */
#define SWITCHED_VDD(id, uv)							\
	HAS_LINES(id) SIM(id, lcdsim,switched-vdd; lcdsim,microvolt = <uv>;)	\
	/ {									\
		vdd_##id: vdd-id {						\
			compatible = "regulator-fixed";				\
			regulator-name = #id;					\
			regulator-min-microvolt = <uv>;				\
			regulator-max-microvolt = <uv>;				\
			gpio = LINE(id, LCDSIM_VDD);				\
			enable-active-high;					\
		};								\
	};									\
	LCD(id, vdd-supply = <&vdd_##id>;)
