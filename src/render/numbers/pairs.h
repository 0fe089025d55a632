/* Reads the numbers that follow their names, as in "time=12.4 ms" and in JSON. */
#pragma once

#include "render/numbers/number.h"

/* The text after the first "NAME=" or "NAME:", also in JSON's quotes; or NULL. */
const char *pair_find(const char *line, const char *name);

/* Reads the number that such a text starts with. */
bool pair_read(const char *value, struct number_read *number);

/* Whether the value is itself a list or an object. */
bool pair_is_nested(const char *value);

/* Whether two values of one line are in neighbouring objects of a list. */
bool pairs_are_in_a_list(const char *value, const char *next_value);
