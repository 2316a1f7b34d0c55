# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sanyo,lc75853.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sanyo LC758xx segment LCD drivers

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description: |
  Drivers for bare segment glass on Sanyo's CCB bus, which an SPI controller can
  drive. Some scan up to 30 keys, and some have outputs. Those functions share
  segment pins, and a pin can have only one:

               commons   segments   outputs   KS1, KS2   INH
    LC75823    3         S1-S52     -         -          yes
    LC75824    4         S1-S51     S1-S12    -          yes
    LC75853    3         S1-S42     S1-S4     S41, S42   -
    LC75854    4         S1-S41     S1-S4     S40, S41   -
    LC75883    3         S1-S57     S1-S4     S56, S57   -

  KS3-KS6 and KI1-KI5 are pins of their own.

properties:
  compatible:
    oneOf:
      - enum:
          - sanyo,lc75823
          - sanyo,lc75824
          - sanyo,lc75853
          - sanyo,lc75854
          - sanyo,lc75883
      - items:
          - enum:
              - princeton,pt6523
              - silan,sc75823
          - const: sanyo,lc75823
      - items:
          - const: princeton,pt6524
          - const: sanyo,lc75824

  spi-max-frequency:
    minimum: 10000
    maximum: 2500000

  vdd-supply: true

  inhibit-gpios:
    description: INH, which is active low.
    maxItems: 1

  sanyo,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      2 is 1/2 bias, for a board that joins VDD1 and VDD2. 3 is 1/3 bias.
    enum: [2, 3]
    default: 3

  sanyo,low-current:
    type: boolean
    description: Draw less current, and drive the glass more weakly.

  linux,keymap:
    description:
      Row 0 is always KS1, and column 0 is KI1. BU9XXX_KEY(), from
      dt-bindings/auxdisplay/rohm,bu97520.h, makes an entry from the pins' numbers.
    minItems: 1
    maxItems: 30

  sanyo,key-rows:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many rows are scanned, counting down from KS6, or 0 if the board has
      no keys. The default is as many as linux,keymap needs, and at least 4.
    enum: [0, 4, 5, 6]

  sanyo,key-scan-clocks:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Oscillator periods from a key read to a held key's next request.
    minimum: 100
    maximum: 100000
    default: 800

  sanyo,needs-ghost-filter:
    type: boolean
    description:
      The keys have no diodes, so three corners of a rectangle also show the
      fourth. New presses that could be such a ghost are ignored.

  poll-interval:
    minimum: 1
    maximum: 1000
    default: 20

  wakeup-source: true

  sanyo,wakeup-rows:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many rows can wake the system, counting down from KS6. That is 1, 2,
      or by default all that are scanned.
    enum: [1, 2, 4, 5, 6]

  sanyo,outputs:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: How many pins, from S1 up, are outputs. P1 is GPIO 0.
    maximum: 12
    default: 0

  gpio-controller: true

  '#gpio-cells':
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 12

required:
  - compatible

dependencies:
  sanyo,wakeup-rows: [wakeup-source]

allOf:
  - $ref: ccb-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            enum: ['sanyo,lc75823', 'sanyo,lc75824']
    then:
      properties:
        interrupts: false
        linux,keymap: false
        sanyo,key-rows: false
        wakeup-source: false
    else:
      properties:
        inhibit-gpios: false
        sanyo,low-current: false
        sanyo,outputs:
          enum: [0, 2, 3, 4]
  - if:
      properties:
        compatible:
          contains:
            const: sanyo,lc75823
    then:
      properties:
        sanyo,low-current: false
        sanyo,outputs: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/rohm,bu97520.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sanyo,lc75853";
            reg = <0>;
            spi-max-frequency = <200000>;
            spi-cs-high;
            interrupts = <22 IRQ_TYPE_LEVEL_LOW>;
            linux,keymap = <BU9XXX_KEY(5, 5, KEY_UP)>, <BU9XXX_KEY(4, 5, KEY_DOWN)>;

            leds {
                led-stereo {
                    segments = <8 3>;
                };
            };
        };
    };
