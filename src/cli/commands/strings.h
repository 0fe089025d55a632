/* What the commands that take text share: reading it, and speaking of what could not be shown. */
#pragma once

#include "cli/session.h"
#include "text/layout.h"

/* Decodes `count` arguments, joined by blanks, or standard input if there are none. */
int strings_read(struct session *session, const struct call *call, char *const *args, int count,
                 struct text *text, struct error *error);

/* Decodes bytes that a reader has given, from `offset` on. */
int strings_decode(struct session *session, const struct call *call, const struct buffer *bytes,
                   const char *name, uint64_t offset, struct text *text, struct error *error);

/* After a layout: warns of characters that had no glyph, or with --strict refuses them. */
int strings_check(struct session *session, const struct call *call, struct error *error);

/* Refuses to go on without Unifont, where all text would come from it. */
int strings_need_font(struct session *session, struct error *error);

/* Queues a page of text. */
int strings_show(struct session *session, const struct page *page, struct error *error);
