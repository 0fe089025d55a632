/* The 40-pin header of a Raspberry Pi, and how a module is wired to it. */
#pragma once

#include "wire/wiring.h"

enum { HEADER_LINES = 28 };

/* The BCM number at a pin of the header, or NOT_WIRED. */
int header_line(int header_pin);
/* Appends a table with a row for each pin of the module. */
void header_print_wiring(const struct wiring *wiring, bool on_header, struct buffer *out);
