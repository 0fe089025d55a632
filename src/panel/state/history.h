/* What pages remember from one call to the next: the points of their graphs, and how far their
 * running texts have come. It is a record of its own, so other commands never read it. */
#pragma once

#include "base/record.h"

enum { MAX_TRACKS = 32, MAX_POINTS = 128, MAX_BOOKMARKS = 16, TRACK_UNIT_SIZE = 16 };
enum { HISTORY_PAGES = 3 };

/* What a number showed of its decimal mark. */
enum point_mark {
    MARK_NONE,
    MARK_POINT,
    MARK_COMMA,
    MARK_POINT_IN_DOUBT, /* it may part thousands, as in 1.200 */
    MARK_COMMA_IN_DOUBT,
    MARK_COUNT,
};

struct track {
    uint32_t key; /* a hash of its label */
    char unit[TRACK_UNIT_SIZE];
    bool may_have_lost_units; /* format 1 dropped them all, if the first value had none */
    int count;
    float points[MAX_POINTS]; /* the oldest first; NAN is a gap */
    uint8_t marks[MAX_POINTS];
};

struct bookmark {
    uint32_t key; /* a hash of the text */
    uint32_t steps;
};

/* In both lists, what was used last comes first. */
struct history {
    int track_count;
    struct track tracks[MAX_TRACKS];
    struct bookmark bookmarks[MAX_BOOKMARKS];
    struct record record;
};

/* Gives an empty history if `fd`, which may be -1, has none at `offset`. */
void history_load(struct history *history, int fd, off_t offset);
void history_save(struct history *history);
void history_forget(int fd, off_t offset);

/* Finds or starts a track. A new one may take the place of the one that has lain longest. */
struct track *history_track(struct history *history, uint32_t key);
void track_add(struct track *track, float point, enum point_mark mark);

/* The steps are 0 for a text that has no bookmark. */
uint32_t history_steps(const struct history *history, uint32_t key);
void history_mark(struct history *history, struct bookmark bookmark);
