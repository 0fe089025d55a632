#include "session/box.h"

#include "cli/values.h"
#include "session/report.h"

const struct option_spec box_option = {.name = "box",
                                       .value = "X,Y,WxH",
                                       .doc =
                                           "Keep to this rectangle of dots, and replace all in it",
                                       .since = 2};

int box_read(struct session *session, const struct call *call, struct rect *box,
             struct error *error)
{
    const struct rect panel = {.at = {0, 0}, .size = session->geometry->size};
    const char *given = call_option(call, &box_option);
    *box = panel;
    if (given && parse_box(given, box, error))
        return error->status;
    *box = rect_intersect(*box, panel);
    if (!box->size.width && session_warns(session, WARNING_OUTSIDE))
        report("--box: %s is outside the panel of %dx%d", given, panel.size.width,
               panel.size.height);
    return 0;
}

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
    struct painting painting;
    painting.at = box.at;
    stencil_place(&painting.stencil, box.size, (struct point){0, 0}, ink, BLEND_COPY);
    return box.size.width ? session_edit(session, cover, &painting, sizeof painting, error) : 0;
}

int box_paint(struct session *session, struct point at, const struct stencil *stencil,
              struct error *error)
{
    return session_edit(session, paint, &(struct painting){.at = at, .stencil = *stencil},
                        sizeof(struct painting), error);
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
