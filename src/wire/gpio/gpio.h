/* Real pins: GPIO lines through libgpiod, and for the SPI bus a spidev device. */
#pragma once

#include "wire/pins.h"

int gpio_open(struct pins **opened, const struct pins_request *request, struct error *error);
