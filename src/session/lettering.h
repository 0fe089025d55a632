/* What the commands that draw text in dots share: its font and its size. */
#pragma once

#include "render/text/set_box.h"
#include "session/strings.h"

enum { SIZE_TO_FIT = -1 };

struct type_options {
    const char *font; /* NULL for the usual one */
    int size;         /* 0 for the font's own, or SIZE_TO_FIT */
};

static inline bool type_is_given(const struct type_options *type)
{
    return type->font || type->size;
}

/* Opens the font. */
int lettering_open(struct session *session, const struct type_options *type,
                   struct lettering *lettering, struct error *error);

/* Gets all else that the text needs, and if the size is to fit, finds it for that room. */
int lettering_prepare(struct session *session, const struct type_options *type,
                      struct lettering *lettering, struct text *text, enum wrap wrap,
                      struct size room, struct error *error);
