/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The boards, one row each: its enum param, its name, and the members of struct board. The
 * includer defines BOARD(), so there is no include guard. selftests/host/setup/definition.sh
 * holds the overlay, the binding and the manual to this table.
 *
 * Where boards share a light's address, detection takes the first of them. So the one that
 * sets the lowest current comes first.
 */

BOARD(PCF8574, "pcf8574", "a PCF8574, as on most backpacks", "pcf8574-lcd", 8,
      .preset = { [ADDR] = "0x27", LINES(0, 2, 4, 5, 6, 7), [PIN_RW] = "1", [PIN_BL] = "3" })

BOARD(PCF8574A, "pcf8574a", "a PCF8574A, as on many backpacks", "pcf8574-lcd", 8,
      .preset = { [ADDR] = "0x3f", LINES(0, 2, 4, 5, 6, 7), [PIN_RW] = "1", [PIN_BL] = "3" })

BOARD(MJKDZ, "mjkdz", "a PCF8574 on a backpack marked mjkdz", "pcf8574-lcd", 8,
      .preset = { [ADDR] = "0x27", LINES(6, 4, 0, 1, 2, 3), [PIN_RW] = "5", [PIN_BL] = "7",
		  [BL_ACTIVE_LOW] = "on" })

BOARD(ADAFRUIT_BACKPACK, "adafruit_backpack", "an MCP23008, as on Adafruit's backpack",
      "mcp23008-lcd", 8,
      .preset = { [ADDR] = "0x20", LINES(1, 2, 3, 4, 5, 6), [PIN_BL] = "7" })

BOARD(ADAFRUIT_PLATE, "adafruit_plate", "an MCP23017, as on Adafruit's RGB plate",
      "mcp23017-lcd", 16, .has_buttons = true,
      .preset = { [ADDR] = "0x20", LINES(15, 13, 12, 11, 10, 9), [PIN_RW] = "14",
		  [PIN_RED] = "6", [PIN_GREEN] = "7", [PIN_BLUE] = "8", [BL_ACTIVE_LOW] = "on" })

BOARD(CLONE_PLATE, "clone_plate", "an MCP23017 on a copy of Adafruit's plate",
      "mcp23017-lcd", 16, .has_buttons = true,
      .preset = { [ADDR] = "0x20", LINES(15, 13, 12, 11, 10, 9), [PIN_RW] = "14",
		  [PIN_BL] = "5", [BL_ACTIVE_LOW] = "on" })

BOARD(GROVE_RGB, "grove_rgb", "the Grove LCD RGB Backlight", "aip31068", .preset[ADDR] = "0x3e",
      .light = { "grove-rgb", 3, { { 0x62, PCA9633 }, { 0x30, SGM31323 } } })

BOARD(WAVESHARE_RGB, "waveshare_rgb", "the Waveshare LCD1602 RGB", "aip31068",
      .preset[ADDR] = "0x3e", .light = { "waveshare-rgb", 3, { { 0x60, PCA9633 } } })

BOARD(DFROBOT_RGB, "dfrobot_rgb", "the DFRobot Gravity LCD1602 RGB", "aip31068",
      .preset[ADDR] = "0x3e",
      .light = { "dfrobot-rgb", 3, { { 0x60, PCA9633 }, { 0x2d, DFROBOT_V2 }, { 0x30, SGM31323 } } })

BOARD(DFROBOT, "dfrobot", "the DFRobot Gravity LCD1602 with a light of one colour", "aip31068",
      .preset[ADDR] = "0x3e", .light = { "dfrobot", 1, { { 0x6b, SN3193 }, { 0x60, PCA9633 } } })

BOARD(WAVESHARE, "waveshare", "the Waveshare LCD1602 I2C", "aip31068", .preset[ADDR] = "0x3e",
      .light = { "waveshare", 1, { { 0x6b, SN3193 } } })

BOARD(AIP31068, "aip31068", "an AiP31068 with a fixed light, such as the Grove 16x2", "aip31068",
      .preset[ADDR] = "0x3e")

BOARD(ST7032, "st7032", "an ST7032, such as the AQM1602", "st7032",
      .preset = { [ADDR] = "0x3e", [ROM] = "st7032" })
