# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxlcd,i2c-controller.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD controller with an I2C interface

maintainers:
  - Auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  The I2C device of such a board. The display is an auxlcd,hd44780 node, which refers
  to this one in auxlcd,controller. The bus's clock-frequency sets how closely
  bytes follow each other; without it 400 kHz is assumed.

properties:
  compatible:
    enum:
      - auxlcd,aip31068
      - auxlcd,st7032

  reg:
    maxItems: 1

required:
  - compatible
  - reg

additionalProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        lcd@3e {
            compatible = "auxlcd,aip31068";
            reg = <0x3e>;
        };
    };
...
