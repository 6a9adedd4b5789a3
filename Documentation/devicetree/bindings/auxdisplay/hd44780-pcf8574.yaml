# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD behind a PCF8574 backpack

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  A backpack is a small board, made by many and signed by none, whose PCF8574 or
  PCF8574A port expander drives the module's bus in four-bit mode and switches its
  backlight.

properties:
  compatible:
    const: hd44780-pcf8574

  reg:
    description: 0x20 to 0x27 for a PCF8574, and 0x38 to 0x3f for a PCF8574A.
    maxItems: 1

  pin-map:
    description:
      The expander's pins, 0 for P0 to 7 for P7, that are wired to RS, R/W, E, DB4,
      DB5, DB6, DB7 and the backlight's switch. Each pin appears once. The default
      is <0 1 2 4 5 6 7 3>.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 8
    maxItems: 8
    uniqueItems: true
    items:
      maximum: 7

  backlight-active-low:
    description: The backlight is on while its pin is low.
    type: boolean

required:
  - compatible
  - reg
  - display-height-chars
  - display-width-chars

allOf:
  - $ref: character-lcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "hd44780-pcf8574";
            reg = <0x20>;
            backlight-active-low;
            display-height-chars = <1>;
            display-width-chars = <16>;
            pin-map = <6 5 4 0 1 2 3 7>;
            split-row;
        };

        lcd@27 {
            compatible = "hd44780-pcf8574";
            reg = <0x27>;
            display-height-chars = <4>;
            display-width-chars = <20>;
        };
    };
