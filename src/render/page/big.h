/* Text as large as its place allows. */
#pragma once

#include "render/page/easel.h"

/* Size and position are those that `model` would have with zeros for its digits, so that a changing
 * digit moves nothing. The model is the text itself, or the widest that it can become. */
void big_draw(struct easel *easel, const struct text *text, const struct text *model,
              struct rect place, enum align align);
