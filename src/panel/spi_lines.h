/* Requesting GPIO 9 to 11 takes them from the Pi's SPI controller until the next boot. The kernel
 * allows that in silence and does not show it, so lcd keeps a note. */
#pragma once

#include "panel/panel.h"

/* Sets the panel's SPI warning if its lines are about to be taken, or were. Its status is
 * EX_UNAVAILABLE only if the panel itself is cut off. */
void spi_lines_check(struct panel *panel);
