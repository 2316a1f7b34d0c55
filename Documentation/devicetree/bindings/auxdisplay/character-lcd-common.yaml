# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/character-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of character LCD controllers with icons

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

select: false

properties:
  display-height-chars:
    description: Rows of characters on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32

  display-width-chars:
    description: Characters in each row of the glass.
    $ref: /schemas/types.yaml#/definitions/uint32

  linux,charset:
    description:
      How the bytes that are written to /dev/lcd are read at first. They are
      UTF-8, the codes of an HD44780's ROM A00, or the codes of this chip's ROM.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, hd44780, raw]
    default: utf-8

  leds:
    description: The icons that have names.
    type: object
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-9a-f]+$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description:
              The icon's number. Icon 0 is on SEG1 and icon 59 on SEG60. A
              second row of icons continues from 60.
            items:
              - maximum: 119

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

required:
  - display-height-chars
  - display-width-chars

allOf:
  - $ref: lcdbus.yaml#

additionalProperties: true
