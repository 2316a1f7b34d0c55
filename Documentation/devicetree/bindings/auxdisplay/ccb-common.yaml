# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/ccb-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the ROHM and Sanyo segment LCD drivers

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

select: false

properties:
  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true
  spi-cs-high: true

  backlight:
    description:
      A backlight that is on while the display is. It cannot be one that this
      chip drives, as each would wait for the other to probe.

  interrupts:
    description:
      A second wire from SDO or DO, besides the one to MISO. It is low while the
      chip has keys to report. Without it, the keys are polled.
    maxItems: 1

patternProperties:
  '^.+-hog(-[0-9]+)?$':
    type: object
    required:
      - gpio-hog

required:
  - reg
  - spi-cs-high

dependencies:
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

allOf:
  - $ref: lcdcore.yaml#
  - $ref: segment-lcd-common.yaml#
  - $ref: /schemas/input/input.yaml#
  - $ref: /schemas/input/matrix-keymap.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

additionalProperties: true
