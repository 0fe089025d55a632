/* What the commands that draw text in dots share: its font and its size. */
#pragma once

#include "render/text/set_box.h"
#include "session/strings.h"

extern const struct option_spec font_option, size_option, fitting_size_option;

/* Opens the font, which is `usual` if none is named; NULL stands for Unifont. */
int lettering_read(struct session *session, const struct call *call, const char *usual,
                   struct lettering *lettering, struct error *error);
bool lettering_is_fitted(const struct call *call);
/* Gets all else that the text needs, and with "--size fit" finds the size for that room. */
int lettering_prepare(struct session *session, const struct call *call, struct lettering *lettering,
                      struct text *text, enum wrap wrap, struct size room, struct error *error);
