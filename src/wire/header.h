/* The 40-pin header of a Raspberry Pi. */
#pragma once

enum { HEADER_PINS = 40, HEADER_LINES = 28 };

/* The BCM number at a pin of the header, or -1 if that is a supply or ground. */
int header_line(int pin);

/* The pin that has a BCM number, which is less than HEADER_LINES. */
int header_pin(int line);
