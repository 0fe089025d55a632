#include "session/memory.h"

#include "render/numbers/number.h"
#include "render/numbers/unit.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

struct new_point {
    uint32_t key;
    double value; /* NAN for a gap */
    char unit[UNIT_SIZE];
};

static struct new_point point_of(const struct page_item *item)
{
    struct new_point point = {.key = text_hash(&item->label), .value = NAN};
    struct number_read number;
    double percent;
    if (number_read(item->value, &number)) {
        /* A mark in doubt is a decimal point, or a comma between thousands. */
        point.value =
            number_value(&number, number.doubt == DECIMAL_UNSAID ? number.decimal : DECIMAL_POINT);
        const bool is_celsius = strcmp(number.unit, "'C") == 0;
        snprintf(point.unit, sizeof point.unit, "%s", is_celsius ? "°C" : number.unit);
    } else if (strchr(item->value, '/') && number_read_percent(item->value, &percent)) {
        point.value = percent;
        point.unit[0] = '%';
    }
    return point;
}

/* A track keeps its first unit. A number of another kind starts it anew. */
static const struct track *add_point(struct history *history, const struct new_point *point)
{
    struct track *track = history_track(history, point->key);
    double ratio = strcmp(point->unit, track->unit) == 0 ? 1 : unit_ratio(point->unit, track->unit);
    if (isnan(point->value) || point->value == 0) /* which df writes with no unit */
        ratio = track->count ? 1 : NAN;
    if (isnan(ratio) || !track->count) {
        track->count = 0;
        snprintf(track->unit, sizeof track->unit, "%s", point->unit);
        ratio = 1;
    }
    const double value = point->value * ratio;
    track_add(track, isnan(value) ? NAN : (float)CLAMP(value, -FLT_MAX, FLT_MAX));
    return track;
}

static void store_point(const struct storage *storage, const void *data)
{
    struct history history;
    storage_load_history(storage, &history);
    add_point(&history, data);
    history_save(&history);
}

static void give_points(struct page_item *item, const struct track *track)
{
    item->is_percentage = strcmp(track->unit, "%") == 0;
    for (int i = 0; i < track->count; i++) {
        const double point = isfinite(track->points[i]) ? track->points[i] : NAN;
        buffer_add(&item->points, &point, sizeof point);
    }
}

int memory_add_points(struct session *session, struct item_list *list, struct error *error)
{
    struct history history;
    bool is_loaded = false;
    for (int i = 0; i < list->count; i++) {
        struct page_item *item = &list->items[i];
        if (item->kind != ITEM_GRAPH)
            continue;
        if (!is_loaded && session_read_history(session, &history, error))
            return error->status;
        is_loaded = true;
        struct new_point point = point_of(item);
        give_points(item, add_point(&history, &point));
        const struct edit edit = {.record = store_point, .data = &point};
        if (session_queue(session, edit, sizeof point, error))
            return error->status;
    }
    return 0;
}

int memory_resume_runners(struct session *session, struct easel *easel, struct error *error)
{
    struct runner *runners = easel->runners.data;
    const size_t count = BUFFER_COUNT(&easel->runners, struct runner);
    struct history history;
    if (count && session_read_history(session, &history, error))
        return error->status;
    for (size_t i = 0; i < count; i++)
        runners[i].steps = history_steps(&history, runners[i].key);
    return 0;
}

static void store_bookmark(const struct storage *storage, const void *data)
{
    struct history history;
    storage_load_history(storage, &history);
    history_mark(&history, *(const struct bookmark *)data);
    history_save(&history);
}

int memory_mark_runners(struct session *session, const struct easel *easel, uint32_t steps,
                        struct error *error)
{
    const struct runner *runners = easel->runners.data;
    for (size_t i = 0; i < BUFFER_COUNT(&easel->runners, struct runner); i++) {
        struct bookmark bookmark = {.key = runners[i].key, .steps = runners[i].steps + steps};
        const struct edit edit = {.record = store_bookmark, .data = &bookmark};
        if (session_queue(session, edit, sizeof bookmark, error))
            return error->status;
    }
    return 0;
}
