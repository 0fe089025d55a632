/* Right-to-left text: Unicode's bidirectional algorithm and Arabic joining, through FriBidi. */
#pragma once

#include "base/error.h"
#include "render/text/text.h"

/* Sets the levels, mirrors brackets and joins letters. Other text needs no library. */
int text_find_levels(struct text *text, struct error *error);
/* Gives a copy of one row's items in the order that they are seen, from the left. */
struct text text_as_seen(const struct text *text, size_t start, size_t end);
