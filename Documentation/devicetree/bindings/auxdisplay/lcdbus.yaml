# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdbus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Wiring of a byte-wide LCD controller

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description: |
  These controllers take commands and data a byte at a time, in one of three
  ways. A chip's own binding says which of them it has.

    SPI   a child of the SPI controller, with reg
    8080  a node without reg, with data-gpios and wr-gpios
    6800  a node without reg, with data-gpios and enable-gpios

  The flags of each GPIO give the pin's polarity.

select: false

properties:
  reg:
    maxItems: 1

  spi-max-frequency:
    description: If absent, the fastest clock that the chip allows.
    minimum: 1000

  spi-cpha: true
  spi-cpol: true
  spi-cs-high: true
  spi-lsb-first: true

  dc-gpios:
    description:
      The pin that tells commands from data (A0, RS or C/D). Active high,
      whatever a high level means to the chip. Several displays may share it,
      unless one of them is on a parallel bus and has vdd-supply.
    maxItems: 1

  data-gpios:
    description: The parallel interface's data lines, D0 first.
    minItems: 8
    maxItems: 8

  cs-gpios:
    description:
      The parallel interface's chip select, active low. If absent, the pin is
      tied active.
    maxItems: 1

  wr-gpios:
    description:
      The 8080 write strobe, active low. On SPI, the strobe that latches each
      byte, for a chip that needs one.
    maxItems: 1

  rd-gpios:
    description:
      The 8080 read strobe, active low. If absent, the pin is tied high.
    maxItems: 1

  enable-gpios:
    description: The 6800 strobe E, active high.
    maxItems: 1

  rw-gpios:
    description:
      The 6800 direction, high for a read. If absent, the pin is tied low.
    maxItems: 1

  vdd-supply:
    description:
      The logic supply, if software can switch it. No input may be high while it
      is off, so on SPI it should be regulator-boot-on and regulator-always-on.

required:
  - dc-gpios

dependencies:
  cs-gpios: [data-gpios]
  rd-gpios: [data-gpios, wr-gpios]
  enable-gpios: [data-gpios]
  rw-gpios: [enable-gpios]
  spi-cpha: [spi-cpol]
  spi-cpol: [spi-cpha]

oneOf:
  - required: [reg]
  - required: [data-gpios, wr-gpios]
  - required: [data-gpios, enable-gpios]

allOf:
  - $ref: lcdcore.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#

additionalProperties: true
