/* Reads the words of a page into its widgets. */
#pragma once

#include "render/page/layout.h"
#include "session/session.h"

/* Offers each word that can start an item, or stand between two. */
void widgets_list_words(void (*offer)(void *context, const char *word), void *context);
bool widgets_have_word(const char *word);
/* Whether the words, up to a NULL, are items with all their arguments. */
bool widgets_are_whole(const char *const *words);

/* Appends "title TEXT, text TEXT, ...". */
void widgets_print_forms(struct buffer *out);

/* `words` ends in NULL. With `keeps_going`, a picture that cannot be had is left blank, with a
 * warning. The caller frees the widgets, also after a failure. */
int widgets_read(struct session *session, const char *const *words, bool keeps_going,
                 struct view *view, struct page *page, struct error *error);
void widgets_free(struct page *page);
