# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/wisechip,us2066.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: WiseChip US2066 character OLEDs

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  A controller for up to four rows of 20 characters, also sold as the SSD1311, with
  its pins BS2 to BS0 tied for I2C. The default size is 16x2.

properties:
  compatible:
    const: wisechip,us2066

  reg:
    description: Set by the pin SA0, which is D/C# on the other buses.
    enum: [0x3c, 0x3d]

  contrast:
    description: The current through the dots, and so their brightness.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 127

  five-volt:
    description:
      The supply is 5 V and REGVDD is high, so the internal regulator must stay on.
      A vdd-supply of more than 3.5 V says the same. One of a lower voltage
      excludes this property.
    type: boolean

  character-rom:
    const: us2066-a

  display-width-chars:
    maximum: 20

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

        oled@3c {
            compatible = "wisechip,us2066";
            reg = <0x3c>;
            contrast = <64>;
            display-height-chars = <4>;
            display-width-chars = <20>;
        };
    };
