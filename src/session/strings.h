/* What the commands that take text share: reading it, and speaking of what could not be shown. */
#pragma once

#include "base/tail.h"
#include "render/text/set_cells.h"
#include "session/session.h"

extern const struct option_spec decoding_options;

/* For a command's `text_follows`. */
bool strings_follow_first(const struct call *call);

/* Decodes `count` arguments, joined by blanks, or standard input if there are none. */
int strings_read(struct session *session, const struct call *call, char *const *args, int count,
                 struct text *text, struct error *error);

/* Gives the same as bytes, and their offset after any byte-order mark. */
int strings_read_bytes(struct session *session, const struct call *call, char *const *args,
                       int count, struct buffer *bytes, uint64_t *offset, struct error *error);

/* Standard input as it arrives, line by line. */
struct string_stream {
    struct reader reader;
    struct tail tail;
};

int strings_open(struct session *session, const struct call *call, struct string_stream *stream,
                 struct error *error);
int strings_take(struct string_stream *stream, const uint8_t *bytes, size_t size,
                 struct error *error);
int strings_line(struct session *session, const struct call *call, struct string_stream *stream,
                 size_t number, struct text *text, struct error *error);
void strings_close(struct string_stream *stream);

/* After a layout: warns of characters that had no glyph, or with --strict refuses them. */
int strings_check(struct session *session, const struct call *call, struct error *error);

void strings_note_cut(struct session *session, const struct call *call, bool cut);
/* Refuses to go on without Unifont, where all text would come from it. */
int strings_need_font(struct session *session, struct error *error);

/* Queues a page of text. */
int strings_show(struct session *session, const struct page *page, struct error *error);
