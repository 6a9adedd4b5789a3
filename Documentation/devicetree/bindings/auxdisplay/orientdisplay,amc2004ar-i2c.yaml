# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/orientdisplay,amc2004ar-i2c.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Orient Display AMC2004AR-I2C character LCD

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  A 20x4 module whose controller, an AC780S or an RW1063, is itself an I2C target.
  It cannot be read, and takes a clock of up to 400 kHz. The size properties are for
  other modules with that controller.

properties:
  compatible:
    const: orientdisplay,amc2004ar-i2c

  reg:
    description: Set by the jumpers J7 to J10.
    enum: [0x3c, 0x3d, 0x3e, 0x3f]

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

        lcd@3c {
            compatible = "orientdisplay,amc2004ar-i2c";
            reg = <0x3c>;
            vdd-supply = <&reg_5v0>;
        };
    };
