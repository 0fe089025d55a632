/* What the commands that take text share: reading it, and speaking of what could not be shown. */
#pragma once

#include "base/tail.h"
#include "base/word_list.h"
#include "render/text/set_cells.h"
#include "session/session.h"

/* A zeroed one takes UTF-8 as it is. */
struct decoding_options {
    bool escapes;
    const char *encoding;
    bool strict;
};

/* Decodes the words, which end in NULL, joined by blanks; or if `words` is NULL, standard input. */
int strings_read(struct session *session, const struct decoding_options *options,
                 const char *const *words, struct text *text, struct error *error);

/* Gives the same as UTF-8 bytes that are not checked. */
int strings_read_bytes(struct session *session, const char *const *words, struct buffer *bytes,
                       struct error *error);

/* Standard input as it arrives, line by line. */
struct string_stream {
    const struct decoding_options *options;
    struct reader reader;
    struct tail tail;
};

int strings_open(struct session *session, const struct decoding_options *options,
                 struct string_stream *stream, struct error *error);
int strings_take(struct string_stream *stream, const uint8_t *bytes, size_t size,
                 struct error *error);
int strings_line(struct session *session, struct string_stream *stream, size_t number,
                 struct text *text, struct error *error);
void strings_close(struct string_stream *stream);

/* Warns of a font that was missed, and of characters that were drawn too small to be read. */
void strings_check_type(struct session *session);

/* After a layout: does that, and warns of characters that had no glyph. --strict refuses those. */
int strings_check(struct session *session, const struct decoding_options *options,
                  struct error *error);

void strings_warn_cut(struct session *session);

/* Refuses to go on without Unifont, where all text would come from it. */
int strings_need_font(struct session *session, struct error *error);

/* Queues a patch of text. */
int strings_show(struct session *session, const struct text_patch *patch, struct error *error);
