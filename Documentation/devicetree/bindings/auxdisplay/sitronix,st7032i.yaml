# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032i.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032i and ST7036i character LCDs

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  These controllers are bonded to the glass, are themselves I2C targets that cannot
  be read, and make the glass's voltage from their supply. That voltage is
  VDD * gain * (contrast + 36) / 100. The default size is 16x2 for the ST7032i and
  20x2 for the ST7036i, and the default ROM is "st7032".

properties:
  compatible:
    enum:
      - sitronix,st7032i
      - sitronix,st7036i

  reg:
    enum: [0x3c, 0x3d, 0x3e, 0x3f]

  contrast:
    description: The fine setting of the glass's voltage.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63
    default: 32

  follower-ratio:
    description:
      The coarse setting, Rab in the datasheets. The gains from 0 to 7 are 1, 1.25,
      1.5, 1.8, 2, 2.5, 3 and 3.75. The default is 4 for the ST7032i and 5 for the
      ST7036i.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  five-volt:
    description:
      VDD is 5 V and not 3.3 V, so the booster must stay off. A vdd-supply of more
      than 3.5 V says the same. One of a lower voltage excludes this property.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: character-lcd-common.yaml#

  - if:
      properties:
        compatible:
          const: sitronix,st7032i
    then:
      properties:
        reg:
          const: 0x3e
        display-height-chars:
          maximum: 2
        display-width-chars:
          maximum: 16
    else:
      properties:
        display-height-chars:
          maximum: 3
        display-width-chars:
          maximum: 20

  - if:
      required:
        - display-height-chars
      properties:
        display-height-chars:
          const: 3
    then:
      required:
        - display-width-chars
      properties:
        display-width-chars:
          maximum: 16

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3c {
            compatible = "sitronix,st7036i";
            reg = <0x3c>;
            contrast = <40>;
        };

        lcd@3e {
            compatible = "sitronix,st7032i";
            reg = <0x3e>;
            contrast = <19>;
            five-volt;
            follower-ratio = <4>;
        };
    };
