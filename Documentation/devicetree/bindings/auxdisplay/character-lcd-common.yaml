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
    description:
      A name that tells this display from others on the board. It must be usable as
      a file's name.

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
      The character set in the controller's mask ROM. The HD44780's A00 is Japanese
      and its A02 European. "european" is the ST7066U-0B's set, and "cyrillic" that
      of Winstar's English and Russian modules. "ascii" is for a ROM of which only
      that part is known. The default is "a00" unless the controller's binding has
      another, and "ascii" for the NJU6423B.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, ascii, cyrillic, european, st7032, us2066-a]

  encoding:
    description:
      How the bytes of a text are read at first. With "raw" each is a code in the
      ROM. "latin1" is ISO 8859-1 with the characters of Windows-1252 from 0x80 on.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw, latin1]
    default: utf-8

  boot-text:
    description:
      Shown as soon as the display works. It has at most 255 bytes, and may hold
      control characters and escape sequences.
    $ref: /schemas/types.yaml#/definitions/string

  shutdown-text:
    description: The same, for when the system halts, powers off or reboots.
    $ref: /schemas/types.yaml#/definitions/string

  backlight:
    description: The device that lights the glass, in place of backlight-gpios.
    $ref: /schemas/types.yaml#/definitions/phandle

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

  refresh-ms:
    description:
      How often the display is written again, to repair what electrical noise has
      garbled. 0 means never. The default is 8000, or 9000 for a 40x4 behind a
      backpack.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000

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

  # Four rows of more than 20 columns take a second controller, and an E for it.
  - if:
      not:
        properties:
          compatible:
            enum: [hd44780-mcp23008, hd44780-pcf8574, ws0010-pcf8574]
          display-height-chars:
            const: 4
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

  - if:
      required:
        - backlight
    then:
      properties:
        backlight-gpios: false

additionalProperties: true
