/* Texts of pages and questions. They come from other programs, and so are never refused. */
#pragma once

#include "render/page/view.h"
#include "session/session.h"

/* Bytes that need not end in a NUL. */
struct slice {
    const char *bytes;
    size_t size;
    bool has_only_cr; /* as far as slice_take_line() has found */
};

static inline struct slice slice_of(const char *text)
{
    return (struct slice){.bytes = text, .size = text ? strlen(text) : 0};
}

static inline bool slices_equal(struct slice one, struct slice other)
{
    return one.size == other.size && (!one.size || memcmp(one.bytes, other.bytes, one.size) == 0);
}

/* Less the white space around it. */
struct slice slice_trimmed(struct slice slice);

static inline bool slice_is_blank(struct slice slice)
{
    return slice_trimmed(slice).size == 0;
}

/* Takes the first line off `rest`. Lines end in LF or CRLF, or where there is no LF at all, in CR.
 */
struct slice slice_take_line(struct slice *rest);

/* Decodes as much of a value as could ever be shown. A bad byte becomes '?'. */
int value_decode(struct session *session, struct view *view, struct slice value, struct text *text,
                 struct error *error);
/* The same as one line. */
int value_decode_line(struct session *session, struct view *view, struct slice value,
                      struct text *text, struct error *error);
