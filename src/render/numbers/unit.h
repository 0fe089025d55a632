/* Units of one kind, and how they compare: sizes, times, rates and electrical measures. */
#pragma once

#include "base/util.h"

/* How many of `to` make one `from`; NAN if the two are of different kinds. */
double unit_ratio(const char *from, const char *to);

/* Whether it counts bytes, or bytes a second. */
bool unit_is_size(const char *unit);

/* Whether it has larger and smaller relatives, as W has kW, and s has min. */
bool unit_takes_prefix(const char *unit);

/* Whether a word that stands alone after a number is its unit. */
bool unit_is_known(const char *word);
