/* draw: puts a shape, or text in any font, on the graphics layer. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "picture/shapes.h"

enum { MAX_CHARACTERS = 1024 };

enum shape { SHAPE_DOT, SHAPE_LINE, SHAPE_RECT, SHAPE_CIRCLE, SHAPE_BAR, SHAPE_TEXT, SHAPE_ICON };
enum pen { PEN_SET, PEN_CLEAR, PEN_XOR };

static const char *const shape_names[] = {
    [SHAPE_DOT] = "dot", [SHAPE_LINE] = "line", [SHAPE_RECT] = "rect", [SHAPE_CIRCLE] = "circle",
    [SHAPE_BAR] = "bar", [SHAPE_TEXT] = "text", [SHAPE_ICON] = "icon", NULL};
static const char *const pen_names[] = {
    [PEN_SET] = "set", [PEN_CLEAR] = "clear", [PEN_XOR] = "xor", NULL};

struct options {
    bool fill;
    enum pen pen;
    struct type_options type;
    struct decoding_options decoding;

    enum shape shape;
    struct given_point at;
    /* Each shape has some of these. */
    struct given_point to;
    struct size size;
    int radius;
    double percent;
    struct word_list strings;
    struct icon icon;
};

static const struct option_spec option_table[] = {
    {
        .name = "fill",
        AS_SWITCH(struct options, fill),
        .doc = "Fill a rect or circle; give text or an icon a background",
    },
    {
        .name = "op",
        AS_CHOICE(struct options, pen, pen_names),
        .usual = "set",
        .doc = "What happens to the dots",
    },
    {TYPE_GROUP(struct options, type)},
    {DECODING_GROUP(struct options, decoding)},
    {0},
};

static const struct option_spec dot_form[] = {
    {AS_POINT(struct options, at)},
    {0},
};

static const struct option_spec line_form[] = {
    {AS_POINT(struct options, at)},
    {AS_POINT(struct options, to)},
    {0},
};

static const struct option_spec rect_form[] = {
    {AS_POINT(struct options, at)},
    {AS_SIZE(struct options, size)},
    {0},
};

static const struct option_spec circle_form[] = {
    {AS_POINT(struct options, at)},
    {.name = "R", AS_INTEGER(struct options, radius, 0, SHAPE_LIMIT), .shown = "R"},
    {0},
};

static const struct option_spec bar_form[] = {
    {AS_POINT(struct options, at)},
    {AS_SIZE(struct options, size)},
    {AS_PERCENT(struct options, percent)},
    {0},
};

static const struct option_spec text_form[] = {
    {AS_POINT(struct options, at), .ends_options = true},
    {AS_WORDS(struct options, strings)},
    {0},
};

static const struct option_spec icon_form[] = {
    {AS_POINT(struct options, at)},
    {AS_ICON(struct options, icon)},
    {0},
};

static const struct option_spec *const forms[] = {
    [SHAPE_DOT] = dot_form,       [SHAPE_LINE] = line_form, [SHAPE_RECT] = rect_form,
    [SHAPE_CIRCLE] = circle_form, [SHAPE_BAR] = bar_form,   [SHAPE_TEXT] = text_form,
    [SHAPE_ICON] = icon_form,
};

static const struct option_spec argument_table[] = {
    {AS_CHOICE(struct options, shape, shape_names), .forms = forms},
    {0},
};

struct drawing {
    struct canvas ink;
    struct canvas paper; /* the background, which gets the opposite of the ink */
};

static int set_text(struct session *session, const struct options *options,
                    struct text_style *style, struct text *text, struct drawing *drawing,
                    struct error *error)
{
    if (text->count > MAX_CHARACTERS)
        return FAIL(error, EX_DATAERR, "draw text: more than the limit of %d characters",
                    MAX_CHARACTERS);
    if (text_style_prepare(session, style, text, WRAP_NONE, error))
        return error->status;
    set_dots(style, text, options->at.point, &drawing->ink, options->fill ? &drawing->paper : NULL);
    return strings_check(session, &options->decoding, error);
}

static int draw_text(struct session *session, const struct options *options,
                     struct drawing *drawing, struct error *error)
{
    struct text_style style;
    if (text_style_open(session, &options->type, &style, error))
        return error->status;
    struct text text;
    if (strings_read(session, &options->decoding, options->strings.words, &text, error))
        return error->status;
    const int status = set_text(session, options, &style, &text, drawing, error);
    text_free(&text);
    return status;
}

static void draw_icon(const struct options *options, struct drawing *drawing)
{
    const struct point at = options->at.point;
    const int size = options->type.size ? options->type.size : ICON_USUAL_SIZE;
    icon_draw(&options->icon, at, size, &drawing->ink);
    if (options->fill)
        canvas_fill(&drawing->paper, rect_make(at.x, at.y, size, size));
}

static int draw_shape(struct session *session, const struct options *options,
                      struct drawing *drawing, struct error *error)
{
    struct canvas *ink = &drawing->ink;
    const struct point at = options->at.point;
    const struct rect rect = {.at = at, .size = options->size};
    switch (options->shape) {
    case SHAPE_DOT:
        canvas_set(ink, at.x, at.y);
        break;
    case SHAPE_LINE:
        shape_line(ink, at, options->to.point);
        break;
    case SHAPE_RECT:
        if (options->fill)
            canvas_fill(ink, rect);
        else
            shape_rect(ink, rect);
        break;
    case SHAPE_CIRCLE:
        shape_circle(ink, at, options->radius, options->fill);
        break;
    case SHAPE_BAR:
        shape_bar(ink, rect, options->percent);
        canvas_fill(&drawing->paper, rect);
        break;
    case SHAPE_ICON:
        draw_icon(options, drawing);
        break;
    case SHAPE_TEXT:
        return draw_text(session, options, drawing, error);
    }
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    static const enum blend blends[] = {
        [PEN_SET] = BLEND_COPY,
        [PEN_CLEAR] = BLEND_ERASE,
        [PEN_XOR] = BLEND_XOR,
    };
    struct drawing drawing;
    canvas_init(&drawing.ink, session->geometry->size);
    canvas_init(&drawing.paper, session->geometry->size);
    if (draw_shape(session, options, &drawing, error))
        return error->status;
    struct stencil stencil;
    stencil_make(&stencil, &drawing.ink, &drawing.paper, blends[options->pen]);
    return box_paint(session, (struct point){0, 0}, &stencil, error);
}

static bool ignores(const struct call *call, const char *option)
{
    const bool has_type =
        call->arguments.count && word_index(WORDS("text", "icon"), call->arguments.words[0]) >= 0;
    return strcmp(option, "size") == 0 && !has_type;
}

const struct command draw_command = {
    .name = "draw",
    .known_as = WORDS("line", "rect", "circle", "bar", "dot", "pixel"),
    .group = GROUP_PICTURES,
    .summary = "Draw a shape, an icon, or text in any font",
    .example = "lcd draw bar 0,54 128x10 75",
    .details = "Shapes:\n  dot X,Y          rect X,Y WxH     bar X,Y WxH PERCENT\n"
               "  line X,Y X,Y     circle X,Y R     text X,Y STRING...\n"
               "  icon X,Y NAME",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .ignores = ignores,
    .run = run,
};
