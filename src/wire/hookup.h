/* Tells a person where each pin of the module is to be connected. */
#pragma once

#include "wire/wiring.h"

/* Appends a table with a row for each pin. `on_header` is whether the lines are a Raspberry Pi's.
 */
void hookup_print(const struct wiring *wiring, bool on_header, struct buffer *out);
