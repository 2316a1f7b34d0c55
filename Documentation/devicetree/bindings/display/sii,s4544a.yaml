# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/sii,s4544a.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Seiko S-4544A dot-matrix LCD controller

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

description: |
  The S-4544A drives monochrome glass from 128 segment outputs (SEG), 32 common
  outputs (COM) and an icon common (COMICN). With P/SX strapped low it is an SPI
  device, in mode 0 or 3. With P/SX high it is wired to GPIOs, and its node sits
  under the root; C86 is then strapped low for wr-gpios (8080) or high for
  enable-gpios (6800). The pin A0 is dc-gpios, and CSX is the chip select. R/WX is
  wr-gpios or rw-gpios, and RDX is rd-gpios or enable-gpios.

  The properties describe the glass upright and from the front. "rotation" then
  turns all of it, icon row included. Without any of them the glass is:

              SEG1 ... SEG128
      COM1    +-------------+
       ...    |             |
      COM32   |             |
      COMICN  +-------------+

  Glass that is 256 dots wide has two halves, and each segment line crosses
  both. An icon dot therefore lights in both halves or in neither:

              SEG1 ... SEG128 SEG1 ... SEG128
      COM1    +--------------+--------------+  COM17
       ...    |              |              |   ...
      COM16   |              |              |  COM32
      COMICN  +--------------+--------------+  COMICN

properties:
  compatible:
    const: sii,s4544a

  spi-max-frequency:
    maximum: 1000000

  sii,sdo-connected:
    description: On SPI, the D2 (SDO) pin is wired to MISO.
    type: boolean

  width-mm:
    description: Width of the area that the dots cover.
    maximum: 1000

  height-mm:
    description: Height of the area that the dots cover.
    maximum: 1000

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: 180 if the glass is mounted upside down.
    enum: [0, 180]
    default: 0

  sii,width:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Dots in a row. 256 is the glass with two halves, whose height is 16 or 17
      and which needs 1/33 duty.
    oneOf:
      - minimum: 8
        maximum: 128
      - const: 256
    default: 128

  sii,height:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Rows of dots. 33 and 17 include an icon row; with 32 and 16, COMICN is
      open. Glass of 16 or 17 rows and at most 128 columns is wired to COM1 to
      COM16 and needs 1/17 duty, at which COM17 to COM32 repeat those outputs.
    enum: [16, 17, 32, 33]
    default: 33

  sii,icon-row-top:
    description: The icon row lies above COM1's row, not below the last row.
    type: boolean

  sii,column-offset:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      How many segment outputs, counted from SEG1, are left open by narrower
      glass. It is wired to SEG(offset + 1) to SEG(offset + width), whether or
      not it is mirrored.
    maximum: 120
    default: 0

  sii,mirror-columns:
    description:
      The highest segment output in use is at the left, and the lowest at the
      right. With two halves this applies within each, and moves neither.
    type: boolean

  sii,alternate-commons:
    description:
      The rows of 32- or 33-row glass are wired, from the top, to COM1, COM17,
      COM2, COM18 and so on to COM16, COM32.
    type: boolean

  sii,swap-halves:
    description: The half on COM17 to COM32 is the left one.
    type: boolean

  sii,mirror-second-half:
    description:
      In the half on COM17 to COM32, the segment lines run in the opposite
      order to those in the half on COM1 to COM16.
    type: boolean

  sii,external-lcd-voltage:
    description: |
      The board makes V1 to V5 itself, so the chip's LCD supply must stay off.

      The straps FNC1 and FNC2 choose which parts of that supply run, and they
      act from power-on, before any command. Only they can keep the chip's
      supply from clashing with the board's, which can destroy the chip.

        FNC1  FNC2  The board supplies  This property
        low   low   nothing             absent
        high  low   VOUT                absent
        high  high  V5                  absent
        low   high  V1 to V5            present
    type: boolean

  sii,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The glass is made for 1/4, 1/5 or (written as 7) 1/6.75 bias. The default
      is 7 at 1/33 duty and 5 at 1/17.
    enum: [4, 5, 7]

  sii,booster-divider:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The booster's capacitors are sized for the oscillator's frequency divided
      by this.
    enum: [2, 4, 8, 16]
    default: 2

  sii,no-temperature-compensation:
    description:
      The resistors on VCNT are chosen for the 2.2 V reference, which changes by
      +0.01 % per kelvin, and not for the lower one, which changes by -0.13 %.
    type: boolean

  sii,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The step of the LCD voltage's fine adjustment to start with. The default
      is 8, or sii,max-contrast if that is lower.
    maximum: 15

  sii,max-contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      The highest step at which the resistors on VCNT keep the LCD voltage
      within what the chip and the glass can bear.
    minimum: 1
    maximum: 15
    default: 15

  sii,invert:
    description:
      Start with dark pixels, not bright ones, lighting their dots, as suits
      glass whose lit dots are black. No wiring differs.
    type: boolean

  sii,d7-on-top:
    description:
      Bit D7 of a byte in pages 0 to 7 is the first of its eight lines, not D0.
      This is for the case that the chip differs from its relatives here.
    type: boolean

  sii,no-hardware-scroll:
    description:
      Leave the display start line at 0. This is for the case that lines do not
      wrap from 63 to 0, or that the icon row moves with them.
    type: boolean

required:
  - compatible

dependencies:
  sii,sdo-connected: [reg]

allOf:
  - $ref: /schemas/auxdisplay/lcdbus.yaml#

  - if:
      required: ['sii,width']
      properties:
        sii,width:
          const: 256
    then:
      required: ['sii,height']
      properties:
        sii,height:
          enum: [16, 17]
        sii,column-offset:
          const: 0
    else:
      properties:
        sii,swap-halves: false
        sii,mirror-second-half: false

  - if:
      required: ['sii,height']
      properties:
        sii,height:
          enum: [16, 17]
    then:
      properties:
        sii,alternate-commons: false

  - if:
      required: ['sii,height']
      properties:
        sii,height:
          enum: [16, 32]
    then:
      properties:
        sii,icon-row-top: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "sii,s4544a";
            reg = <0>;
            spi-max-frequency = <1000000>;
            dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            width-mm = <58>;
            height-mm = <16>;
            sii,icon-row-top;
        };
    };

  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "sii,s4544a";
        data-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 6 GPIO_ACTIVE_HIGH>,
                     <&gpio 12 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 19 GPIO_ACTIVE_HIGH>,
                     <&gpio 20 GPIO_ACTIVE_HIGH>, <&gpio 21 GPIO_ACTIVE_HIGH>;
        dc-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 24 GPIO_ACTIVE_LOW>;
        sii,width = <256>;
        sii,height = <17>;
        sii,mirror-second-half;
    };
