#include "cli/commands/pictures.h"

#include "cli/values.h"

int pictures_read_options(const struct call *call, struct size frame,
                          struct picture_options *options, struct error *error)
{
    int fit = FIT_IF_LARGER, dither = DITHER_FLOYD, blend = BLEND_COPY;
    struct size array_size = frame;
    struct point at = {0};
    const char *size = call->options[OPT_ARRAY_SIZE], *corner = call->options[OPT_AT_DOT];
    if (call_choice(call, OPT_FIT, &fit, error) || call_choice(call, OPT_DITHER, &dither, error) ||
        call_choice(call, OPT_BLEND, &blend, error) ||
        (size && parse_size(size, &array_size, error)) ||
        (corner && parse_point(corner, &at, error)))
        return error->status;
    *options = (struct picture_options){
        {frame, fit, corner, at, dither, call->options[OPT_INVERT]}, blend, array_size};
    return 0;
}

void pictures_stencil(const struct image *image, const struct picture_options *options,
                      struct stencil *stencil)
{
    struct bitmap ink, area;
    image_fit(image, &options->fitting, &ink, &area);
    stencil_make(stencil, &ink, &area, options->blend);
}

static void paint(struct plan *plan, const void *data)
{
    scene_paint(plan_edit(plan), &plan->geometry, data);
}

int pictures_paint(struct session *session, const struct stencil *stencil, struct error *error)
{
    return session_edit(session, paint, stencil, sizeof *stencil, error);
}

static void blank(struct plan *plan, const void *data)
{
    (void)data;
    scene_clear_text(plan_edit(plan));
    scene_clear_graphics(plan_edit(plan));
}

int pictures_blank(struct session *session, struct error *error)
{
    return session_edit(session, blank, NULL, 0, error);
}
