#include "session/box.h"

struct painting {
    struct point at;
    struct stencil stencil;
};

static void paint(struct plan *plan, const void *data)
{
    const struct painting *painting = data;
    stencil_apply(&painting->stencil, &plan_edit(plan)->dots, painting->at);
}

static void cover(struct plan *plan, const void *data)
{
    const struct painting *painting = data;
    scene_blank_text(plan_edit(plan),
                     (struct rect){.at = painting->at, .size = painting->stencil.erase.size});
    paint(plan, data);
}

int box_show(struct session *session, struct rect box, const struct canvas *ink,
             struct error *error)
{
    if (rect_is_empty(box))
        return 0;
    struct painting painting;
    painting.at = box.at;
    stencil_place(&painting.stencil, box.size, (struct point){0, 0}, ink, BLEND_COPY);
    return session_edit(session, cover, &painting, sizeof painting, error);
}

int box_paint(struct session *session, struct point at, const struct stencil *stencil,
              struct error *error)
{
    const struct painting painting = {.at = at, .stencil = *stencil};
    return session_edit(session, paint, &painting, sizeof painting, error);
}

static void clear_all(struct plan *plan, const void *data)
{
    (void)data;
    scene_clear(plan_edit(plan));
}

int box_clear_all(struct session *session, struct error *error)
{
    return session_edit(session, clear_all, NULL, 0, error);
}
