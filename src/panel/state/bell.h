/* Wakes a waiting command when another has news for it. Nothing else wakes it: an ordinary update
 * only writes the panel's file, and the news is told by other things that are done to that. */
#pragma once

#include "base/util.h"

enum news {
    NEWS_CLAIM = 1, /* the file's times were touched */
    NEWS_STACK = 2, /* it was closed by someone who had it open for reading */
};

/* A zeroed one listens to nothing. */
struct bell {
    unsigned wanted; /* news */
    int fd; /* if any is wanted: readable when some has come; or -1 if it must be asked for */
    int64_t stack_news_at;
};

/* Adds to what it listens for. */
void bell_listen(struct bell *bell, const char *path, unsigned news);
void bell_close(struct bell *bell);

/* The file to poll, or -1. */
int bell_fd(const struct bell *bell);
/* Whether the system had no watch left to give, so that any news may have come at any time. */
bool bell_is_deaf(const struct bell *bell);

/* Returns the news that has come since the last call. */
unsigned bell_hear(struct bell *bell);
