#include <LiquidCrystal.h>

/* Wiring: D0 to D7. */
const int dataPins[] = {2, 3, 4, 5, 6, 7, 8, 9};
const int amber[] = {255, 128, 0};
LiquidCrystal lcd(12, 11, dataPins[4], dataPins[5], 8, 9);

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
