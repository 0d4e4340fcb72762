# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character displays with a native I2C controller

maintainers:
  - textlcd maintainers <textlcd@example.invalid>

description:
  Give the adapter a clock-frequency, since these controllers are paced by the
  wire. Without one, 400 kHz is assumed.

# The same names are used on SPI, where there is an RS line.
select:
  properties:
    compatible:
      contains:
        enum:
          - icore,aip31068
          - rockworks,rw1063
          - sitronix,st7032
          - sitronix,st7036
    rs-gpios: false
  required:
    - compatible

properties:
  compatible:
    enum:
      - icore,aip31068
      - rockworks,rw1063
      - sitronix,st7032
      - sitronix,st7036

  reg:
    items:
      - minimum: 0x3c
        maximum: 0x3f

required:
  - reg

allOf:
  - $ref: hd44780-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <8>;
            display-height-chars = <2>;
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            vdd-microvolt = <5000000>;
            default-contrast = <19>;
        };
    };
