/* The stack's part in an update: which questions lie over the scene, and which are then in sight.
 */
#pragma once

#include "panel/stack/file.h"
#include "panel/state/state.h"

/* What the updating process does to its own question. */
struct question_change {
    const struct canvas *picture; /* its new one, or NULL */
    struct point at;
    bool lifts; /* above the notice */
    bool ends;
};

struct questions {
    struct stack_file *file; /* NULL if nobody waits */
    struct buffer layers;    /* of struct layer, the lowest first */
    struct layer *last; /* the picture that a question leaves in the scene as it ends, or NULL */
    bool has_changed;   /* since the last update */
    int64_t look;
};

/* Starts a visit, if anybody waits. */
void questions_begin(struct questions *questions, struct stack_file *file,
                     const struct question_change *change, const struct scene *scene);

/* Notes which questions are drawn beneath. `edit` makes the update's edits to a scene. */
void questions_note_drawing(const struct questions *questions, const struct scene *scene,
                            void (*edit)(const void *context, struct scene *scene),
                            const void *context);

/* Before anything is sent, notes which are going out of sight. This ends the visit. */
void questions_plan(const struct questions *questions, const struct state *before,
                    const struct state *after);

/* `shown` is the state that has reached the glass, or NULL after a failure. */
void questions_end(struct questions *questions, const struct state *shown);
