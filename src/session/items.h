/* Reads the words of a page into its items. A value can be anything, and is never refused. */
#pragma once

#include "render/page/easel.h"
#include "render/page/item.h"
#include "session/session.h"

/* By kind, and then "+". */
extern const char *const item_names[];

/* `words` ends in NULL. The caller frees the list, also after a failure. */
int items_read(struct session *session, const char *const *words, struct easel *easel,
               struct item_list *list, struct error *error);
void items_free(struct item_list *list);

/* Decodes as much of a value as could ever be shown. A bad byte becomes '?'. */
int value_decode(struct session *session, struct easel *easel, const char *bytes, size_t size,
                 struct text *text, struct error *error);
