/* Reads how full something is. */
#pragma once

#include "base/util.h"

/* It reads "42", "42%", or a part of a whole, as in "283/811", "1.2G/4G" and "4:43/13:31". Where a
 * percentage stands beside other figures, it counts. The result may lie beyond 0 to 100. */
bool share_read(const char *text, double *percent);
