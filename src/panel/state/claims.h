/* Who has taken which part of the panel, so that a command which keeps running can give way to a
 * newer one. The caller holds the lock. */
#pragma once

#include "picture/canvas.h"

#include <sys/types.h>

struct claim {
    struct rect place; /* empty if the command claims nothing */
    bool gives_way;    /* it ends when a newer claim overlaps it */

    int64_t serial; /* 0 until it is on record */
    bool is_lost;
    int alarm; /* if it gives way and is on record: readable after each new claim; or -1 */
};

/* Puts a new claim on record, in `fd` from `offset` on, or sees whether an old one is lost. */
void claim_uphold(struct claim *claim, int fd, off_t offset);
void claim_free(struct claim *claim);

/* The file that is to be watched, or -1. */
int claim_alarm(const struct claim *claim);

enum { CLAIM_PAGES = 1 };
