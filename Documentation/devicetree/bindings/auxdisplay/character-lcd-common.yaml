# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/character-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of HD44780-class character LCDs

maintainers:
  - lcdkit maintainers <lcdkit@example.org>

description:
  A controller of this class has memory for 80 characters, as one line or as two
  lines of 40. Rows three and four of a module are the far ends of those lines.

select: false

properties:
  label:
    description: A name that tells this display from others on the board.

  vdd-supply:
    description: The logic supply, on the module's VDD pin.

  display-width-chars:
    description: Columns on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      How far into the controller's two lines rows three and four begin. It is at
      least the width, which is also the default. Where one controller has more
      than two rows, this and the width add up to at most 40.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  split-row:
    description:
      The left half of the only row is wired to the controller's first line, and
      the right half to its second, as on most 16x1 modules.
    type: boolean

  character-rom:
    description:
      The character set in the controller's mask ROM. A00 is Japanese and A02
      European; "ascii" is for a ROM of which only that part is known. The
      default is "a00", and "ascii" for the NJU6423B.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, ascii]

  instruction-time-us:
    description:
      The longest time that the controller takes over an ordinary instruction or
      a character, for a part that is slower than its datasheet.
    minimum: 1
    maximum: 10000

  clear-time-us:
    description: The same for the instructions Clear Display and Return Home.
    minimum: 1
    maximum: 50000

allOf:
  - if:
      required:
        - display-height-chars
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40
        split-row: false

  # Four rows of more than 20 columns take a second controller.
  - if:
      required:
        - display-height-chars
      properties:
        display-height-chars:
          minimum: 3
        enable-gpios:
          maxItems: 1
    then:
      properties:
        display-width-chars:
          maximum: 20

  - if:
      required:
        - split-row
    then:
      properties:
        display-width-chars:
          multipleOf: 2

additionalProperties: true
