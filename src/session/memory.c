#include "session/memory.h"

#include "render/numbers/number.h"
#include "render/numbers/unit.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

struct new_point {
    uint32_t key;
    double value; /* NAN for a gap */
    char unit[UNIT_SIZE];
    double last_digit; /* what one of those is worth */
};

static void load_history(const struct storage *storage, const struct state *state, void *history)
{
    (void)state;
    storage_load_history(storage, history);
}

static int read_history(struct session *session, struct history *history, struct error *error)
{
    history_load(history, -1, 0);
    return session_read(session, (struct inquiry){.read = load_history, .data = history}, error);
}

static struct new_point point_of(uint32_t key, const char *value)
{
    struct new_point point = {.key = key, .value = NAN};
    struct number_read number;
    double percent;
    if (number_read(value, &number)) {
        /* A mark in doubt is a decimal point, or a comma between thousands. */
        point.value =
            number_value(&number, number.doubt == DECIMAL_UNSAID ? number.decimal : DECIMAL_POINT);
        point.last_digit = number.last_digit;
        const bool is_celsius = strcmp(number.unit, "'C") == 0;
        snprintf(point.unit, sizeof point.unit, "%s", is_celsius ? "°C" : number.unit);
    } else if (strchr(value, '/') && number_read_percent(value, &percent)) {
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

static void give_points(struct widget *graph, const struct track *track,
                        const struct new_point *newest)
{
    enum { LEAST_SPAN_IN_DIGITS = 10 };
    const double ratio = unit_ratio(newest->unit, track->unit);
    const double last_digit = newest->last_digit * (isnan(ratio) ? 1 : ratio);
    const bool is_percentage = strcmp(track->unit, "%") == 0;
    graph->least_span = is_percentage ? 0 : MAX(LEAST_SPAN_IN_DIGITS * last_digit, FLT_MIN);
    for (int i = 0; i < track->count; i++) {
        const double point = isfinite(track->points[i]) ? track->points[i] : NAN;
        buffer_add(&graph->points, &point, sizeof point);
    }
}

int memory_add_point(struct memory *memory, uint32_t key, const char *value, struct widget *graph,
                     struct error *error)
{
    if (!memory->history) {
        memory->history = must_allocate(sizeof *memory->history);
        if (read_history(memory->session, memory->history, error))
            return error->status;
    }
    struct new_point point = point_of(key, value);
    give_points(graph, add_point(memory->history, &point), &point);
    const struct edit edit = {.record = store_point, .data = &point};
    return session_queue(memory->session, edit, sizeof point, error);
}

void memory_free(struct memory *memory)
{
    free(memory->history);
}

int memory_resume_running_texts(struct session *session, struct view *view, struct error *error)
{
    struct running_text *running = view->running.data;
    const size_t count = BUFFER_COUNT(&view->running, struct running_text);
    struct history history;
    if (count && read_history(session, &history, error))
        return error->status;
    for (size_t i = 0; i < count; i++)
        running[i].steps = history_steps(&history, running[i].key);
    return 0;
}

static void store_bookmark(const struct storage *storage, const void *data)
{
    struct history history;
    storage_load_history(storage, &history);
    history_mark(&history, *(const struct bookmark *)data);
    history_save(&history);
}

int memory_mark_running_texts(struct session *session, const struct view *view, uint32_t steps,
                              struct error *error)
{
    const struct running_text *running = view->running.data;
    for (size_t i = 0; i < BUFFER_COUNT(&view->running, struct running_text); i++) {
        struct bookmark bookmark = {.key = running[i].key, .steps = running[i].steps + steps};
        const struct edit edit = {.record = store_bookmark, .data = &bookmark};
        if (session_queue(session, edit, sizeof bookmark, error))
            return error->status;
    }
    return 0;
}

struct place_inquiry {
    struct rect box;
    struct place *place;
    bool is_still_shown;
};

static void load_place(const struct storage *storage, const struct state *state, void *data)
{
    struct place_inquiry *inquiry = data;
    const struct scene *scene = &state->scene;
    *inquiry->place = storage_load_place(storage, inquiry->place->menu);
    struct canvas shown;
    canvas_init(&shown, inquiry->box.size);
    canvas_paste(&shown, (struct point){-inquiry->box.at.x, -inquiry->box.at.y}, &scene->dots);
    inquiry->is_still_shown = canvas_hash(&shown) == inquiry->place->picture &&
                              state_is_lit(state) &&
                              !rects_overlap(scene_covered(scene), inquiry->box);
}

int memory_load_place(struct session *session, struct rect box, struct place *place,
                      bool *is_still_shown, struct error *error)
{
    struct place_inquiry inquiry = {.box = box, .place = place};
    const int status =
        session_read(session, (struct inquiry){.read = load_place, .data = &inquiry}, error);
    *is_still_shown = inquiry.is_still_shown;
    return status;
}

static void store_place(const struct storage *storage, const void *place)
{
    storage_store_place(storage, place);
}

int memory_store_place(struct session *session, struct place *place, struct error *error)
{
    return session_queue(session, (struct edit){.record = store_place, .data = place},
                         sizeof *place, error);
}
