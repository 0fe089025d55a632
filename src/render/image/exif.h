/* Finds in a camera's notes which way up it was held. */
#pragma once

#include "base/util.h"

/* `data` starts at the TIFF header. Returns 1 to 8, or 0 if it does not say. */
int exif_orientation(const uint8_t *data, size_t size);
