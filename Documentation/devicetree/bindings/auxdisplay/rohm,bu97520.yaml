# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/rohm,bu97520.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: ROHM BU97520 and BU91530 segment LCD drivers

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description: |
  Drivers for bare segment glass, with a scanner for up to 30 keys and a few
  outputs that are GPIOs or PWMs. These functions share the segment pins, and a
  pin can have only one:

                    BU97520    BU91530
    segments        S1-S69     S1-S90
    outputs P1...   S1-S6      S1-S9
    COM5            -          S78, at 1/5 duty
    KS1-KS6         S56-S61    S79-S84
    KI1-KI5         S62-S66    S85-S89, all five if any row is scanned
    clock input     S69        S90

properties:
  compatible:
    enum:
      - rohm,bu91530
      - rohm,bu97520

  spi-max-frequency:
    minimum: 1000
    maximum: 3125000

  vdd-supply:
    description:
      Its voltage decides which contrast steps the BU91530 may use. Without it,
      the glass is always driven at VDD.

  clocks:
    description:
      A clock of 30 kHz to 1 MHz on OSC, in place of the internal one. It should
      have a gate, as OSC is an output until the chip is set up.
    maxItems: 1

  clock-frequency:
    description:
      The rate of a free-running clock on OSC, which needs a series resistor. It
      is ignored if there is "clocks".
    minimum: 30000
    maximum: 1000000

  inhibit-gpios:
    description: INHb, which is active low.
    maxItems: 1

  rohm,example-board:
    type: boolean
    description:
      The outputs and keys in this node are an example and not known to be the
      board's. They put DC on any glass that is wired to their pins.

  rohm,duty:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The number of commons. 1 is static drive, and 4 is 1/4 duty.
    enum: [1, 3, 4, 5]
    default: 4

  rohm,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 2 is 1/2 bias, and 3 is 1/3 bias.
    enum: [2, 3]
    default: 3

  rohm,frame-inversion:
    type: boolean
    description: Invert the drive once a frame, not once a line.

  rohm,frame-rate-hz:
    description:
      The nearest rate that the chip can divide from its clock is used. The
      internal clock gives 49 to 195 Hz, or to 391 Hz on the BU91530.
    default: 80

  rohm,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The contrast at start-up. It counts the steps that are legal at the
      voltage of vdd-supply, from 0 for the palest. The default is the darkest.
    maximum: 15

  rohm,frame-layout:
    $ref: /schemas/types.yaml#/definitions/uint32-matrix
    description: |
      The datasheet's figure "3-SPI Data Transfer Format" for the chosen duty,
      from left to right and without the device codes, as pairs of a field from
      dt-bindings/auxdisplay/rohm,bu97520.h and its width in bits.

      - There are one to four frames, each of at most 32 whole bytes. BU9XXX_DD
        ends a frame, and holds its number: 0, 1, 2, 3 in turn. A single frame
        may leave it out.
      - BU9XXX_ZERO and BU9XXX_D may come any number of times. Each BU9XXX_D
        takes the next display bits, from D1 on, and together they hold exactly
        the bits of the chosen duty.
      - Every other field of the part comes once, at its documented width.
      - A field's lowest index (D1, KM0, PG1) is sent first, unless
        BU9XXX_REVERSED is added to the field.
    minItems: 4
    maxItems: 64
    items:
      items:
        - description: field
        - description: width in bits
          minimum: 1
          maximum: 256

  rohm,write-address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The device code before a frame, which is sent least significant bit first.
      The default is 0x42 for the BU97520 and 0x45 for the BU91530.
    maximum: 0xff

  rohm,read-address:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The code before a key read, sent in the same way.
    maximum: 0xff
    default: 0x43

  linux,keymap:
    description:
      Row 0 is always KS1, and column 0 is KI1. BU9XXX_KEY() makes an entry from
      the pins' numbers.
    minItems: 1
    maxItems: 30

  rohm,key-rows:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many rows are scanned, counting down from KS6. The default is as many
      as linux,keymap needs, and none without it.
    maximum: 6

  rohm,key-scan-clocks:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Oscillator periods from a key read to a held key's next request, which is
      the datasheet's t3.
    minimum: 100
    maximum: 100000
    default: 9840

  rohm,needs-ghost-filter:
    type: boolean
    description:
      The keys have no diodes, so three corners of a rectangle also show the
      fourth. New presses that could be such a ghost are ignored.

  poll-interval:
    minimum: 1
    maximum: 1000
    default: 20

  wakeup-source: true

  rohm,wakeup-rows:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many rows can wake the system, counting down from KS6. The default is
      all that are scanned.
    minimum: 1
    maximum: 6

  rohm,outputs:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many pins, from S1 up, are outputs. P1 is GPIO 0 and PWM 0, and is
      whichever of the two is requested.
    maximum: 9
    default: 0

  gpio-controller: true

  '#gpio-cells':
    const: 2

  gpio-line-names:
    minItems: 1
    maxItems: 9

  '#pwm-cells':
    const: 3

required:
  - compatible

dependencies:
  rohm,wakeup-rows: [wakeup-source]

allOf:
  - $ref: ccb-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: rohm,bu97520
    then:
      properties:
        rohm,duty:
          enum: [3, 4]
        rohm,outputs:
          maximum: 6
        rohm,contrast: false
    else:
      properties:
        inhibit-gpios: false
      required:
        - rohm,frame-layout

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/auxdisplay/rohm,bu97520.h>
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "rohm,bu97520";
            reg = <0>;
            spi-max-frequency = <1000000>;
            spi-cs-high;
            inhibit-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
            interrupts = <22 IRQ_TYPE_LEVEL_LOW>;
            linux,keymap = <BU9XXX_KEY(6, 1, KEY_UP)>, <BU9XXX_KEY(6, 2, KEY_DOWN)>;

            field-volume {
                #address-cells = <1>;
                #size-cells = <0>;
                align = "right";

                digit@0 {
                    reg = <0>;
                    segments = <0 0>, <9 1>, <9 1>, <0 0>, <0 0>, <0 0>, <0 0>;
                    point = <9 2>;
                };

                digit@1 {
                    reg = <1>;
                    segments = <7 1>, <7 2>, <7 3>, <7 4>, <8 1>, <8 2>, <8 3>;
                };
            };

            leds {
                led-mute {
                    segments = <8 4>;
                };
            };
        };
    };
