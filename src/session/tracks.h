/* The history of a page's graph, as numbers. They are read as those of the command graph are. */
#pragma once

#include "panel/state/history.h"
#include "render/numbers/number.h"
#include "render/page/widget.h"

struct new_point {
    uint32_t key;
    struct number_read number; /* its value is NAN for a gap */
};

struct new_point tracks_read_point(uint32_t key, const char *value);

/* A track keeps the first unit that it gets. A number of another kind starts it anew. */
const struct track *tracks_add(struct history *history, const struct new_point *point);

/* Gives a graph the points. Returns false if the reading of the newest one is a guess. */
bool tracks_plot(const struct track *track, const struct new_point *newest, struct widget *graph);
