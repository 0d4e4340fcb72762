# SPDX-License-Identifier: GPL-2.0
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character displays behind a PCF8574

maintainers:
  - textlcd maintainers <textlcd@example.invalid>

description:
  An I2C backpack whose PCF8574 or PCF8574A serves nothing but the panel's 4-bit
  bus. Pins are bits of its port, each used once. The defaults are the common
  wiring.

properties:
  compatible:
    const: hit,hd44780-pcf8574

  reg:
    maxItems: 1

  data-pins:
    description: D4 to D7; 4, 5, 6 and 7 by default.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  enable-pins:
    description: E, 2 by default, and then the second E of a 40x4.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 2
    items:
      maximum: 7

  rs-pin:
    description: RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  rw-pin:
    description: R/W. It is held low, as is every bit without a signal.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-pin:
    description: Switches the backlight; 3 by default, if that bit is free.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  backlight-active-low:
    description: The backlight is on when backlight-pin is low.
    type: boolean

required:
  - reg

allOf:
  - $ref: hd44780-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* An mjkdz backpack */
        lcd@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            data-pins = <0 1 2 3>;
            enable-pins = <4>;
            rw-pin = <5>;
            rs-pin = <6>;
            backlight-pin = <7>;
            backlight-active-low;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
