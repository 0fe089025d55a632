/* draw. */
#include "cli/commands/commands.h"

#include "cli/commands/pictures.h"
#include "cli/commands/strings.h"
#include "cli/values.h"
#include "image/shapes.h"
#include "text/lettering.h"

#include <string.h>

struct drawing {
    struct session *session;
    const struct call *call;
    char **args; /* after the first X,Y */
    struct point at;
    struct bitmap ink;
    struct bitmap box; /* the background, which the shape replaces */
};

static int draw_dot(struct drawing *drawing, struct error *error)
{
    (void)error;
    bitmap_set(&drawing->ink, drawing->at.x, drawing->at.y);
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
    (drawing->call->options[OPT_FILL_SHAPE] ? bitmap_fill : shape_rect)(&drawing->ink, drawing->at,
                                                                        size);
    return 0;
}

static int draw_circle(struct drawing *drawing, struct error *error)
{
    int radius;
    if (parse_number("R", drawing->args[0], 0, SHAPE_LIMIT, &radius, error))
        return error->status;
    shape_circle(&drawing->ink, drawing->at, radius, drawing->call->options[OPT_FILL_SHAPE]);
    return 0;
}

static int draw_bar(struct drawing *drawing, struct error *error)
{
    struct size size;
    double percent;
    char *number = drawing->args[1], *sign = strrchr(number, '%'); /* as df(1) writes it */
    if (sign && !sign[1])
        *sign = '\0';
    if (parse_size(drawing->args[0], &size, error) ||
        parse_real("PERCENT", number, 0, 100, &percent, error))
        return error->status;
    shape_bar(&drawing->ink, drawing->at, size, percent);
    bitmap_fill(&drawing->box, drawing->at, size);
    return 0;
}

static int check_lettering(const struct text *text, struct error *error)
{
    if (text->count > LETTERING_LIMIT)
        return FAIL(error, EX_DATAERR, "draw text: more than the limit of %d characters",
                    LETTERING_LIMIT);
    for (size_t i = 0; i < text->count; i++)
        if (text->items[i] >= ITEM_ROM_CODE)
            return FAIL(error, EX_DATAERR,
                        "draw text: \\xNN is a code of the ROM, which only 'text' uses");
    return 0;
}

static int draw_text(struct drawing *drawing, struct error *error)
{
    struct session *session = drawing->session;
    const struct call *call = drawing->call;
    const char *font = call->options[OPT_FONT];
    struct lettering lettering = {.letters = &session->letters};
    struct text text;
    if (call_number(call, OPT_FONT_SIZE, FONT_MIN_SIZE, FONT_MAX_SIZE, &lettering.size, error) ||
        strings_read(session, call, drawing->args, call->count - 2, &text, error))
        return error->status;
    int status = check_lettering(&text, error);
    if (!status)
        status = font ? font_open(&lettering.font, font, lettering.size, error)
                      : strings_need_font(session, error);
    if (!status) {
        struct bitmap unused = {0};
        lettering_draw(&lettering, &text, drawing->at, &drawing->ink,
                       call->options[OPT_FILL_SHAPE] ? &drawing->box : &unused);
        status = strings_check(session, call, error);
    }
    font_close(lettering.font);
    text_free(&text);
    return status;
}

/* In the order of the command's first argument. */
static const struct {
    int (*draw)(struct drawing *drawing, struct error *error);
    const char *args;
} shapes[] = {
    {draw_dot, "X,Y"},      {draw_line, "X,Y X,Y"},        {draw_rect, "X,Y WxH"},
    {draw_circle, "X,Y R"}, {draw_bar, "X,Y WxH PERCENT"}, {draw_text, "X,Y STRING..."},
};

/* The background gets the opposite of the ink. With xor there is no opposite, and it stays. */
static void make_stencil(const struct drawing *drawing, enum blend blend, struct stencil *stencil)
{
    struct bitmap glass = {0};
    bitmap_fill(&glass, (struct point){0, 0}, drawing->session->geometry->size);
    stencil_make(stencil, &drawing->ink, &glass, blend);
    for (int y = 0; y < BITMAP_HEIGHT && blend != BLEND_XOR; y++) {
        for (int x = 0; x < BITMAP_WORDS; x++) {
            const uint16_t background = (uint16_t)(drawing->box.words[y][x] & glass.words[y][x] &
                                                   ~drawing->ink.words[y][x]);
            stencil->erase.words[y][x] |= background;
            stencil->flip.words[y][x] |= blend == BLEND_ERASE ? background : 0;
        }
    }
}

int run_draw(struct session *session, const struct call *call, struct error *error)
{
    static const enum blend pens[] = {BLEND_OR, BLEND_ERASE, BLEND_XOR};
    int shape = 0, pen = 0;
    struct drawing drawing = {session, call, call->args + 2, .at = {0}};
    if (call_argument_choice(call, 0, &shape, error) || call_choice(call, OPT_PEN, &pen, error) ||
        call_check_count(call, 1, shapes[shape].args, error) ||
        parse_point(call->args[1], &drawing.at, error) || shapes[shape].draw(&drawing, error))
        return error->status;
    struct stencil stencil;
    make_stencil(&drawing, pens[pen], &stencil);
    return pictures_paint(session, &stencil, error);
}
