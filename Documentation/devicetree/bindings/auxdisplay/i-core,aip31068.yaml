# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/i-core,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wuxi I-Core AiP31068 character LCDs

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  The controller of the Grove, Waveshare and DFRobot 16x2 modules, and itself an I2C
  target. A read can hang it until its power is cycled. Where the backlight has a
  driver chip, that is another device on the bus. A PCA9633 there is taken to share
  the display's supply. The default size is 16x2.

properties:
  compatible:
    const: i-core,aip31068

  reg:
    const: 0x3e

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

        lcd@3e {
            compatible = "i-core,aip31068";
            reg = <0x3e>;
            boot-text = "Starting";
            shutdown-text = "\fSafe to unplug";
        };
    };
