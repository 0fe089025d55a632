/* A virtual panel: a simulated module in a file. Its clock advances instead of waiting. */
#pragma once

#include "base/record.h"
#include "st7920/chip.h"
#include "wire/pins.h"

/* The file: a line that names it, the module's chip, and then room for what lcd remembers of the
 * panel. Copying or deleting the file thus keeps the two in step. */
enum { VIRTUAL_CHIP_AT = 32, VIRTUAL_STATE_AT = VIRTUAL_CHIP_AT + RECORD_SIZE(1) };

int virtual_open(struct pins **opened, const struct pins_request *request, struct error *error);

/* Reads the chip from the file. If it has none, gives one just powered on, and false. */
bool virtual_read(int fd, struct chip *chip);
