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
};

/* Puts a new claim on record, in `fd` from `offset` on, or sees whether an old one is lost. */
void claim_uphold(struct claim *claim, int fd, off_t offset);

enum { CLAIM_PAGES = 1 };
