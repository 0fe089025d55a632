/* Requesting GPIO 9 to 11 takes them from the Pi's SPI controller until the next boot. The kernel
 * allows that in silence and does not show it, so lcd keeps a note. */
#pragma once

#include "panel/settings.h"
#include "wire/pins.h"

/* Sets the warning if the panel's lines are about to be taken, or were. Its status is
 * EX_UNAVAILABLE only if the panel itself is cut off. `pins` may be NULL. */
void spi_lines_check(const struct pins *pins, const struct panel_settings *settings, bool writing,
                     struct error *warning);
