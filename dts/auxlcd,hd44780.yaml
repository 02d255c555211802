# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxlcd,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character LCD with contrast, dimming and colour

maintainers:
  - Auxlcd maintainers <maintainers@users.noreply.auxlcd.example>

description:
  A panel built on one or two HD44780, KS0066 or similar controllers, wired to
  GPIOs. Every node that is valid for hit,hd44780 is valid here. An alias lcdN
  sets the number of the device. If all lines but the backlight's are on one
  auxlcd,expander chip, many changes go to it in each I2C message. A board whose
  controller is an I2C device itself has auxlcd,controller in place of the lines.

properties:
  compatible:
    const: auxlcd,hd44780

  auxlcd,controller:
    description:
      The board's I2C device, as in auxlcd,i2c-controller.yaml. With this, all
      lists of GPIOs and auxlcd,read-back are ignored.
    $ref: /schemas/types.yaml#/definitions/phandle

  auxlcd,backlight:
    description:
      The kind of light on such a board. Some kinds come with one of several
      chips, and the one that answers is used.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [grove-rgb, waveshare-rgb, waveshare, dfrobot-rgb, dfrobot]

  auxlcd,supply-microvolt:
    description:
      The supply of an ST7032. Its booster is on only if this says 3.3 V, so without
      this a panel on 3.3 V stays blank.
    enum: [3300000, 5000000]

  auxlcd,follower-ratio:
    description:
      The Rab bits of an ST7032, which set the gain of the voltage for its panel.
      The default is 4 at 3.3 V, and otherwise 1.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E of the only controller, or of the one for rows 1 and 2
      - description: E of the controller for rows 3 and 4

  rs-gpios:
    description: Register select.
    maxItems: 1

  rw-gpios:
    description: Read/write. Leave it out if the pin is grounded.
    maxItems: 1

  backlight-gpios:
    oneOf:
      - items:
          - description: a backlight of one colour
      - items:
          - description: red
          - description: green
          - description: blue

  pwms:
    description:
      Light grows with the duty cycle. VO does too, so contrast falls with it.
    minItems: 1
    maxItems: 4

  pwm-names:
    minItems: 1
    maxItems: 4
    items:
      enum: [contrast, backlight, red, green, blue]

  io-channels:
    description: A DAC or digital potentiometer whose output is VO.
    maxItems: 1

  io-channel-names:
    const: contrast

  display-height-chars:
    description: Rows of text.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  display-width-chars:
    description: Visible columns of text.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  internal-buffer-width:
    description:
      Columns of a row in the controller's memory, hidden ones included.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  auxlcd,split-row:
    description: The controller sees the right half of the one row as a second line.
    type: boolean

  auxlcd,rom:
    description: The character set in the controller's ROM. On an ST7032 the default is st7032.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, european-0b, hebrew, ascii, st7032]
    default: a00

  auxlcd,timing:
    description:
      How long the controller takes over an instruction. With auxlcd,controller,
      standard means the times of that chip, and the others change only the waits.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [standard, fast, slow, ws0010]
    default: standard

  auxlcd,encoding:
    description: How the bytes that are written to the device are read.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [utf-8, raw]
    default: utf-8

  auxlcd,refresh-ms:
    description: The time between repairs, or 0 for none.
    oneOf:
      - const: 0
      - minimum: 100
        maximum: 86400000
    default: 2000

  auxlcd,on-shutdown:
    description: What the panel is left showing.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [blank, keep]
    default: blank

  auxlcd,idle-timeout-sec:
    description:
      The time without a change of text before the backlight goes off, or 0 for never.
    maximum: 86400
    default: 0

  auxlcd,backlight-level:
    description: The backlight's level at start-up. With 0 it starts off.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 255

  auxlcd,color:
    description: The colour of an RGB backlight at start-up, as 0xRRGGBB.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 0xffffff
    default: 0xffffff

  auxlcd,halt-text:
    description:
      UTF-8 text of up to 160 bytes that the panel shows at halt and power-off. The
      two characters \n start a row, and \xNN stands for that byte, so \x5c for a backslash.
    $ref: /schemas/types.yaml#/definitions/string

  auxlcd,read-back:
    description:
      The GPIOs tolerate the voltage that the panel drives, so it may be read.
    type: boolean

  auxlcd,contrast:
    description:
      The contrast at start-up. Higher is darker. An ST7032 gets a quarter of it, or
      less if that would pass 7 V; its default is the value for 4.5 V.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255
    default: 215

  auxlcd,contrast-max-raw:
    description: The full scale of an IIO channel that does not report its range.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1

required:
  - compatible
  - display-height-chars
  - display-width-chars

anyOf:
  - required: [data-gpios, enable-gpios, rs-gpios]
  - required: ['auxlcd,controller']

dependencies:
  pwms: [pwm-names]
  io-channels: [io-channel-names]
  auxlcd,read-back: [rw-gpios]
  auxlcd,backlight: ['auxlcd,controller']
  auxlcd,supply-microvolt: ['auxlcd,controller']
  auxlcd,follower-ratio: ['auxlcd,controller']
  auxlcd,contrast-max-raw: [io-channels]

allOf:
  - if:
      required:
        - auxlcd,split-row
    then:
      properties:
        display-height-chars:
          const: 1

  - if:
      properties:
        display-height-chars:
          enum: [2, 3, 4]
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        enable-gpios:
          minItems: 2
          maxItems: 2
      required:
        - enable-gpios
    then:
      properties:
        display-height-chars:
          const: 4
    else:
      if:
        properties:
          display-height-chars:
            enum: [3, 4]
      then:
        properties:
          display-width-chars:
            maximum: 20

  # One source of contrast.
  - if:
      required:
        - io-channels
    then:
      properties:
        pwm-names:
          not:
            contains:
              const: contrast

  # One source of light.
  - if:
      required:
        - backlight-gpios
    then:
      properties:
        pwm-names:
          const: contrast

additionalProperties: false

examples:
  - |
    /* A 16x2 with an RGB backlight on PWMs, and contrast from a DAC. */
    display-controller {
        compatible = "auxlcd,hd44780";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        pwms = <&pwm 0 1000000 0>, <&pwm 1 1000000 0>, <&pwm 2 1000000 0>;
        pwm-names = "red", "green", "blue";
        io-channels = <&dac 0>;
        io-channel-names = "contrast";
        display-height-chars = <2>;
        display-width-chars = <16>;
        auxlcd,contrast = <230>;
        auxlcd,contrast-max-raw = <4095>;
    };

  - |
    /* A Cyrillic 40x4 on eight lines of a 5 V expander, which can read it. */
    display-controller {
        compatible = "auxlcd,hd44780";
        data-gpios = <&gpio 0 0>, <&gpio 1 0>, <&gpio 2 0>, <&gpio 3 0>,
                     <&gpio 4 0>, <&gpio 5 0>, <&gpio 6 0>, <&gpio 7 0>;
        enable-gpios = <&gpio 8 0>, <&gpio 9 0>;
        rs-gpios = <&gpio 10 0>;
        rw-gpios = <&gpio 11 0>;
        backlight-gpios = <&gpio 12 1>;
        display-height-chars = <4>;
        display-width-chars = <40>;
        auxlcd,rom = "cyrillic";
        auxlcd,read-back;
    };

  - |
    /* A Grove LCD RGB Backlight. */
    display-controller {
        compatible = "auxlcd,hd44780";
        auxlcd,controller = <&aip31068>;
        auxlcd,backlight = "grove-rgb";
        display-height-chars = <2>;
        display-width-chars = <16>;
    };
...
