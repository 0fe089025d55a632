/* What the commands that draw text in dots share: its font and its size. */
#pragma once

#include "render/text/sizing.h"
#include "session/strings.h"

enum { SIZE_TO_FIT = -1 };

struct type_options {
    const char *font; /* NULL for lcd's own choice */
    int size;         /* 0 for the font's own, or SIZE_TO_FIT */
};

static inline bool type_is_given(const struct type_options *type)
{
    return type->font || type->size;
}

/* Opens the font. */
int text_style_open(struct session *session, const struct type_options *type,
                    struct text_style *style, struct error *error);

/* Gets all else that the text needs: the user's glyphs, and if it wraps at words, its breaks. */
int text_style_prepare(struct session *session, struct text_style *style, struct text *text,
                       enum wrap wrap, struct error *error);

/* Gives the style for one text in one room: fitted if that was asked for, and in any case such
 * that no letter is cut through. */
struct text_style text_style_for(const struct text_style *opened, const struct type_options *type,
                                 const struct text *text, const struct box_layout *layout,
                                 struct size room);
