# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/lcdcore.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of bare-glass LCD controllers

maintainers:
  - lcdglass maintainers <maintainers@lcdglass.invalid>

select: false

properties:
  backlight:
    description: The backlight behind the glass.
    $ref: /schemas/types.yaml#/definitions/phandle

  retain-state-shutdown:
    description:
      Leave the picture on the glass when the system shuts down. The board keeps
      the chip's supply on, and its reset and chip select inactive.
    type: boolean

additionalProperties: true
