# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxlcd,expander.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: I2C port expander on the backpack of a character LCD

maintainers:
  - Auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  A GPIO chip that can also take a run of port states as one message. The bus's
  clock-frequency sets the padding between them; without it 1 MHz is assumed.

properties:
  compatible:
    enum:
      - auxlcd,mcp23008-lcd
      - auxlcd,mcp23017-lcd
      - auxlcd,pcf8574-lcd

  reg:
    maxItems: 1

  gpio-controller: true

  '#gpio-cells':
    const: 2

  gpio-line-names: true

  auxlcd,key-lines:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      Spare lines that each have a key to ground. They get pull-ups, and become the
      input device "auxlcd keys" in place of GPIOs. It is polled while it is open,
      and keys repeat. A key that is down when it is opened counts only once it is
      pressed again.
    minItems: 1
    maxItems: 16
    items:
      maximum: 15

  linux,keycodes:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: The code of each of those keys.
    minItems: 1
    maxItems: 16

dependencies:
  auxlcd,key-lines: [ 'linux,keycodes' ]
  linux,keycodes: [ 'auxlcd,key-lines' ]

required:
  - compatible
  - reg
  - gpio-controller
  - '#gpio-cells'

additionalProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        gpio@27 {
            compatible = "auxlcd,pcf8574-lcd";
            reg = <0x27>;
            gpio-controller;
            #gpio-cells = <2>;
        };

        /* Adafruit's RGB plate */
        gpio@20 {
            compatible = "auxlcd,mcp23017-lcd";
            reg = <0x20>;
            gpio-controller;
            #gpio-cells = <2>;
            gpio-line-names = "select", "right", "down", "up", "left";
            auxlcd,key-lines = <0 1 2 3 4>;
            linux,keycodes = <KEY_SELECT BTN_DPAD_RIGHT BTN_DPAD_DOWN
                              BTN_DPAD_UP BTN_DPAD_LEFT>;
        };
    };
...
