#include "session/memory.h"

#include "session/tracks.h"

#include <stdlib.h>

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

static void store_point(const struct storage *storage, const void *data)
{
    struct history history;
    storage_load_history(storage, &history);
    tracks_add(&history, data);
    history_save(&history);
}

int memory_add_point(struct memory *memory, uint32_t key, const char *value, struct widget *graph,
                     struct error *error)
{
    if (!memory->history) {
        memory->history = must_allocate(sizeof *memory->history);
        if (read_history(memory->session, memory->history, error))
            return error->status;
    }
    struct new_point point = tracks_read_point(key, value);
    if (!tracks_plot(tracks_add(memory->history, &point), &point, graph))
        session_warn(memory->session, WARNING_GUESSED,
                     "graph: '%.40s' can be read in two ways, and the one nearer to its history "
                     "was taken; write it with no mark between thousands",
                     value);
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
