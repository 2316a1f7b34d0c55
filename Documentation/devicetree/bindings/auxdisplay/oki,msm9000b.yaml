# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/oki,msm9000b.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: OKI MSM9000B character LCD controller

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description:
  The MSM9000B drives one or two rows of 12 characters and two rows of 60
  icons, which its datasheet calls arbitrators. With P/S high it is an SPI
  device in mode 3 that also needs WR, to latch each byte. With P/S low it has
  an 8080-style parallel interface. C/D is dc-gpios. Icons 0 to 59 are
  arbitrator 1, and 60 to 119 arbitrator 2.

properties:
  compatible:
    const: oki,msm9000b

  spi-max-frequency:
    maximum: 2500000

  enable-gpios: false
  rw-gpios: false

  busy-gpios:
    description:
      On SPI, the pin SO, if it is wired. It shows the busy flag as a level that
      the first clock replaces, so it goes to a GPIO and not to MISO. With a
      pull-up, a chip that has not enabled SO reads as busy, and is noticed.
    maxItems: 1

  reset-gpios:
    description:
      RESET, active low. Nothing else brings the contrast to a known stage.
    maxItems: 1

  clocks:
    description:
      An external clock on XT, and never a crystal. Divided by 1, 2, 4 or 8, its
      rate must lie between 26 and 47 kHz.
    maxItems: 1

  clock-frequency:
    description: The rate of the crystal or fixed clock on XT, without clocks.
    minimum: 26000
    maximum: 376000
    default: 32768

  display-height-chars:
    description: 2 with 9D/16D low (1/16 duty), 1 with it high (1/9 duty).
    enum: [1, 2]

  display-width-chars:
    const: 12

  oki,arbitrator-position:
    description: |
      The commons that the two rows of icons are on:
        top:    COM1 and COM2
        bottom: the last two commons
        split:  arbitrator 1 on the last common, arbitrator 2 on COM1
    $ref: /schemas/types.yaml#/definitions/string
    enum: [top, bottom, split]
    default: top

  oki,contrast-offset:
    description:
      The lowest contrast stage, as the pins N1 and N2 are strapped. Add 2 if N1
      is high and 1 if N2 is.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 3

  oki,max-contrast-stage:
    description:
      The highest stage, offset included, that keeps this board's bias voltage
      within 5.5 V. Above the default, that depends on the individual chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 10
    default: 6

  oki,contrast:
    description:
      The contrast that suits the glass, in steps above the lowest stage. The
      default gives stage 5, or the highest allowed stage if that is lower.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  oki,external-clock:
    description:
      XT is driven by a clock, and 32K/EXT is low. This is implied by clocks, and
      by a clock-frequency above 47 kHz.
    type: boolean

  oki,oscillator-startup-ms:
    description:
      How long the source oscillation may take to start, after power-on or
      standby. The datasheet gives no figure. The default is 1000 for a crystal
      and 50 for an external clock.
    maximum: 5000

  oki,lsb-first:
    description:
      The serial interface takes D0 first. By default it takes D7 first, which
      is not confirmed on hardware.
    type: boolean

  oki,arbitrator-lsb-first:
    description:
      Of the five icons at one address, D0 is on the lowest SEG pin. By default
      D4 is, which is not confirmed on hardware.
    type: boolean

required:
  - compatible
  - wr-gpios
  - reset-gpios
  - oki,contrast-offset

dependencies:
  reg: [spi-cpha, spi-cpol]
  busy-gpios: [reg]
  oki,lsb-first: [reg]

allOf:
  - $ref: character-lcd-common.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "oki,msm9000b";
            reg = <0>;
            spi-max-frequency = <2000000>;
            spi-cpha;
            spi-cpol;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            wr-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
            reset-gpios = <&gpio 23 GPIO_ACTIVE_LOW>;
            display-height-chars = <2>;
            display-width-chars = <12>;
            oki,contrast-offset = <0>;

            leds {
                #address-cells = <1>;
                #size-cells = <0>;

                led@3c {
                    reg = <60>;
                    function = "mail";
                };
            };
        };
    };
