#include <LiquidCrystal.h>

/* Wiring: RS, E, D4 to D7. */
const int pins[] = {12, 11, 5, 4, 3, 2};
LiquidCrystal lcd(pins[0], pins[1], 5, 4, 3, 2);

// Glöckchen, 5×8
byte bell[8] = {
  B00100, // row 1
  B01110,
  B01110,
  B01110,
  B11111,
  B00000,
  B00100,
  B00000
};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(0, bell);
  lcd.print("{1, 2, 3}");
}

void loop() { }
