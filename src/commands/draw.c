/* draw: puts a shape, or text in any font, on the graphics layer. */
#include "cli/values.h"
#include "picture/shapes.h"
#include "session/bar.h"
#include "session/box.h"
#include "session/lettering.h"

static const struct option_spec fill = {.name = "fill",
                                        .doc = "Fill a rect or circle; give text a background"};
static const struct option_spec op = {
    .name = "op", .value = "set|clear|xor", .doc = "What happens to the dots (default: set)"};

enum { MAX_CHARACTERS = 1024 };

struct drawing {
    struct session *session;
    const struct call *call;
    char **args; /* after the first X,Y */
    struct point at;
    struct canvas ink;
    struct canvas paper; /* the background, which gets the opposite of the ink */
};

static int draw_dot(struct drawing *drawing, struct error *error)
{
    (void)error;
    canvas_set(&drawing->ink, drawing->at.x, drawing->at.y);
    return 0;
}

static int draw_line(struct drawing *drawing, struct error *error)
{
    struct point to;
    if (parse_point(drawing->args[0], &to, error))
        return error->status;
    shape_line(&drawing->ink, drawing->at, to);
    return 0;
}

static int draw_rect(struct drawing *drawing, struct error *error)
{
    struct size size;
    if (parse_size(drawing->args[0], &size, error))
        return error->status;
    (call_option(drawing->call, &fill) ? canvas_fill : shape_rect)(
        &drawing->ink, (struct rect){.at = drawing->at, .size = size});
    return 0;
}

static int draw_circle(struct drawing *drawing, struct error *error)
{
    int radius;
    if (parse_number("R", drawing->args[0], 0, SHAPE_LIMIT, &radius, error))
        return error->status;
    shape_circle(&drawing->ink, drawing->at, radius, call_option(drawing->call, &fill));
    return 0;
}

static int draw_bar(struct drawing *drawing, struct error *error)
{
    struct size size;
    double percent;
    if (parse_size(drawing->args[0], &size, error) ||
        bar_read_percent(drawing->session, drawing->args[1], &percent, error))
        return error->status;
    shape_bar(&drawing->ink, (struct rect){.at = drawing->at, .size = size}, percent);
    canvas_fill(&drawing->paper, (struct rect){.at = drawing->at, .size = size});
    return 0;
}

static int draw_text(struct drawing *drawing, struct error *error)
{
    struct session *session = drawing->session;
    const struct call *call = drawing->call;
    struct lettering lettering;
    struct text text;
    if (lettering_read(session, call, NULL, &lettering, error) ||
        strings_read(session, call, drawing->args, call->count - 2, &text, error))
        return error->status;
    int status = text.count > MAX_CHARACTERS
                     ? FAIL(error, EX_DATAERR, "draw text: more than the limit of %d characters",
                            MAX_CHARACTERS)
                     : lettering_prepare(session, call, &lettering, &text, WRAP_NONE,
                                         drawing->ink.size, error);
    if (!status) {
        set_dots(&lettering, &text, drawing->at, &drawing->ink,
                 call_option(call, &fill) ? &drawing->paper : NULL);
        status = strings_check(session, call, error);
    }
    text_free(&text);
    return status;
}

/* In the order of the command's first argument. */
static const struct {
    int (*draw)(struct drawing *drawing, struct error *error);
    const char *args;
} shapes[] = {
    {.draw = draw_dot, .args = "X,Y"},
    {.draw = draw_line, .args = "X,Y X,Y"},
    {.draw = draw_rect, .args = "X,Y WxH"},
    {.draw = draw_circle, .args = "X,Y R"},
    {.draw = draw_bar, .args = "X,Y WxH PERCENT"},
    {.draw = draw_text, .args = "X,Y STRING..."},
};

static bool text_follows(const struct call *call)
{
    return call->count >= 2 && strcmp(call->args[0], "text") == 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    static const enum blend pens[] = {BLEND_COPY, BLEND_ERASE, BLEND_XOR};
    int shape = 0;
    int pen = 0;
    struct drawing drawing = {.session = session, .call = call, .args = call->args + 2, .at = {0}};
    canvas_init(&drawing.ink, session->geometry->size);
    canvas_init(&drawing.paper, session->geometry->size);
    if (call_argument_choice(call, 0, &shape, error) || call_choice(call, &op, &pen, error) ||
        call_check_count(call, 1, shapes[shape].args, error) ||
        parse_point(call->args[1], &drawing.at, error) || shapes[shape].draw(&drawing, error))
        return error->status;
    struct stencil stencil;
    stencil_make(&stencil, &drawing.ink, &drawing.paper, pens[pen]);
    return box_paint(session, (struct point){0, 0}, &stencil, error);
}

const struct command draw_command = {
    .name = "draw",
    .known_as = "line|rect|circle|bar|dot|pixel",
    .group = GROUP_PICTURES,
    .args = "dot|line|rect|circle|bar|text ARG...",
    .summary = "Draw a shape, or text in any font",
    .example = "lcd draw bar 0,54 128x10 75",
    .details = "Shapes:\n  dot X,Y          rect X,Y WxH     bar X,Y WxH PERCENT\n"
               "  line X,Y X,Y     circle X,Y R     text X,Y STRING...",
    .options = OPTIONS(&fill, &op, &font_option, &size_option, &decoding_options),
    .text_follows = text_follows,
    .run = run,
};
