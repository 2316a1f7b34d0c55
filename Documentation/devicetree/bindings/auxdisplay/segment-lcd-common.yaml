# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/segment-lcd-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Digits and icons on the glass of a segment LCD driver

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description:
  A segment of the glass is a pair of cells with the datasheet's pin numbers.
  <12 3> is where S12 crosses COM3. A segment belongs to at most one digit,
  point, colon or icon. The glass need not be described at all.

select: false

properties:
  leds:
    type: object
    description: The icons. One without a label or function is named as its node.
    additionalProperties: false

    patternProperties:
      '^led-[a-z0-9-]+$':
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: The segments that light together.
            minItems: 1
            maxItems: 16
            items:
              items:
                - description: S pin
                - description: COM pin

        required:
          - segments

patternProperties:
  '^field-[a-z0-9-]+$':
    type: object
    description: A row of digits that shows a text. Its name follows "field-".
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

      align:
        $ref: /schemas/types.yaml#/definitions/string
        description: The side that a short text keeps to.
        enum: [left, right]
        default: left

    patternProperties:
      '^digit@[0-9a-f]+$':
        type: object
        additionalProperties: false

        properties:
          reg:
            description: The place in the field, from 0 at the left, without gaps.
            maxItems: 1

          segments:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: |
              Either 7 pairs, for a b c d e f g, or 14, for a b c d e f g1 g2 h i
              j k l m. All digits of a field have the same number.

                 --a--      ----a----
                f     b    f  h i j  b
                 --g--      -g1- -g2-
                e     c    e  k l m  c
                 --d--      ----d----

              <0 0> is a stroke that the digit lacks. Strokes that are joined on
              the glass have the same pair.
            minItems: 7
            maxItems: 14
            items:
              items:
                - description: S pin
                - description: COM pin

          point:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: The decimal point to the right of the digit.
            maxItems: 1
            items:
              items:
                - description: S pin
                - description: COM pin

          colon:
            $ref: /schemas/types.yaml#/definitions/uint32-matrix
            description: The colon to the right of the digit, or each of its dots.
            minItems: 1
            maxItems: 2
            items:
              items:
                - description: S pin
                - description: COM pin

        required:
          - reg
          - segments

    required:
      - '#address-cells'
      - '#size-cells'

additionalProperties: true
