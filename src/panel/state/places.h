/* Where the user was in each menu, so that its next call opens there. */
#pragma once

#include "base/record.h"

enum { MAX_MENU_DEPTH = 16, PLACE_PAGES = 1 };

struct place {
    uint32_t menu;   /* a hash of its title */
    int64_t left_at; /* 0 for none */

    /* The marked row of each open list, from the top. */
    int depth;
    struct level {
        uint32_t row; /* a hash of its name */
        uint32_t index;
        uint32_t below_first; /* how far it was from the first that showed */
    } levels[MAX_MENU_DEPTH];

    /* If it only ended for fresh values, the next call goes on as the same question. Else all 0. */
    int64_t since;
    int64_t seen_at;
    int64_t last_key_at;
    uint32_t picture; /* a hash of what it left in the scene */
};

/* `fd` may be -1. The caller holds the lock. */
struct place place_load(int fd, off_t offset, uint32_t menu);
void place_store(int fd, off_t offset, const struct place *place);
