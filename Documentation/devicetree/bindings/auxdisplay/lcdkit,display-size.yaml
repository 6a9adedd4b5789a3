# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdkit,display-size.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The size of a character LCD, for programs that read it from the tree

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  Some programs for /dev/lcd read the display's size from the directory
  /sys/devices/platform/auxdisplay/of_node. This node, a child of the root, gives
  them that directory when the display's own node has another name or is on an I2C
  bus. No driver binds to it.

properties:
  $nodename:
    const: auxdisplay

  compatible:
    const: lcdkit,display-size

  display-width-chars:
    $ref: character-lcd-common.yaml#/properties/display-width-chars

  display-height-chars:
    $ref: character-lcd-common.yaml#/properties/display-height-chars

required:
  - compatible
  - display-height-chars
  - display-width-chars

additionalProperties: false

examples:
  - |
    auxdisplay {
        compatible = "lcdkit,display-size";
        display-height-chars = <4>;
        display-width-chars = <20>;
    };
