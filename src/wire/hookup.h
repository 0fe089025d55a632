/* Tells a person where each pin of the module is to be connected. */
#pragma once

#include "wire/wiring.h"

/* Appends a table with a row for each pin. `on_header` is whether the lines are a Raspberry Pi's.
 * scripts/wiring-picture draws the picture in the docs from it. */
void hookup_print(const struct wiring *wiring, bool on_header, struct buffer *out);

/* Appends the pin's number on the module, and the names that are printed beside it. */
void hookup_name_pin(enum pin pin, struct buffer *out);

/* Appends where a pin would go on the SPI bus. */
void hookup_print_spi_pin(const struct wiring *wiring, enum pin pin, bool on_header,
                          struct buffer *out);
