# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,rgb-lcd-plate.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Adafruit's RGB LCD plate

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  A character LCD, five keys and a red, a green and a blue LED, all on one MCP23017.
  The LEDs are the display's backlight. The default size is 16x2.

properties:
  compatible:
    const: adafruit,rgb-lcd-plate

  reg:
    minimum: 0x20
    maximum: 0x27

  separate-backlight:
    description:
      The backlight has one colour, and is lit while GPA5 is low. The three LEDs are
      beside the screen. SainSmart's clone is built this way.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: character-lcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@20 {
            compatible = "adafruit,rgb-lcd-plate";
            reg = <0x20>;
        };
    };
