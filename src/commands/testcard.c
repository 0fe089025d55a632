/* testcard: shows labels from the ROM and patterns from graphics, and so tries both. */
#include "cli/command.h"
#include "picture/shapes.h"
#include "session/strings.h"

enum { PATTERNS = 4, PATTERN_LEFT = 76, PORTRAIT_LEFT = 26, MARGIN = 3 };

struct card {
    struct text_patch labels;
    struct canvas patterns;
};

static void show_card(struct plan *plan, const void *data)
{
    const struct card *card = data;
    struct scene *scene = plan_edit(plan);
    scene_clear(scene);
    scene_write(scene, &card->labels);
    canvas_paste(&scene->dots, (struct point){0, 0}, &card->patterns);
    scene->modes.display = true;
    scene->modes.power = POWER_AWAKE;
    plan->state.trust = TRUST_COLD; /* whoever asks for this card has been at the wires */
}

/* From the top: upright stripes, level stripes, fine checks and coarse ones. */
static bool pattern_has_dot(int pattern, int x, int y)
{
    const int stripes[PATTERNS] = {x, y, x + y, x / 4 + y / 4};
    return stripes[pattern] % 2 == 1;
}

static void draw_patterns(struct size size, struct canvas *dots)
{
    const int left = size.width > size.height ? PATTERN_LEFT : PORTRAIT_LEFT;
    canvas_init(dots, size);
    shape_rect(dots, canvas_rect(dots));
    for (int y = MARGIN; y < size.height - MARGIN; y++)
        for (int x = left; x < size.width - MARGIN; x++)
            if (pattern_has_dot(y * PATTERNS / size.height, x, y))
                canvas_set(dots, x, y);
}

/* The row's number and address. These numerals are in both ROMs, and keep clear of the border. */
static int write_label(struct session *session, int row, struct text_patch *patch,
                       struct error *error)
{
    static const char *const numerals[] = {"一", "二", "三", "四"};
    const struct geometry *geometry = session->geometry;
    struct position at = {.row = row};
    char label[32];
    if (geometry_is_portrait(geometry)) {
        snprintf(label, sizeof label, " %d", row + 1);
    } else {
        const int address = address_of_word(geometry, geometry_cell(geometry, at) / 2);
        const char *numeral = session->fonts.rom.kind == ROM_NONE ? "" : numerals[row];
        snprintf(label, sizeof label, " %d %02XH%s", row + 1, CODE_DDRAM_ADDRESS + address,
                 numeral);
    }
    struct text text;
    if (strings_read(session, &(struct decoding_options){0}, WORDS(label), &text, error))
        return error->status;
    set_page(&session->fonts, &text, &(struct layout){0}, geometry, &at, patch);
    text_free(&text);
    return 0;
}

static int run(struct session *session, const void *values, struct error *error)
{
    (void)values;
    struct card card = {0};
    draw_patterns(session->geometry->size, &card.patterns);
    for (int row = 0; row < session->geometry->rows; row++)
        if (write_label(session, row, &card.labels, error))
            return error->status;
    return session_edit(session, show_card, &card, sizeof card, error);
}

const struct command testcard_command = {
    .name = "testcard",
    .known_as = WORDS("test", "demo"),
    .group = GROUP_CHECK,
    .summary = "Show a border, stripes, checks and a label on each row",
    .example = "lcd testcard",
    .run = run,
};
