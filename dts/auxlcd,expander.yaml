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

required:
  - compatible
  - reg
  - gpio-controller
  - '#gpio-cells'

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        gpio@27 {
            compatible = "auxlcd,pcf8574-lcd";
            reg = <0x27>;
            gpio-controller;
            #gpio-cells = <2>;
        };
    };
...
