/* testcard: shows labels from the ROM and patterns from graphics, and so tries both. */
#include "picture/shapes.h"
#include "session/strings.h"

enum { PATTERNS = 4, PATTERN_LEFT = 76, PORTRAIT_LEFT = 26, MARGIN = 3 };

struct card {
    struct page labels;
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

static void draw_patterns(struct size size, struct canvas *dots)
{
    canvas_init(dots, size);
    shape_rect(dots, canvas_rect(dots));
    for (int y = MARGIN; y < size.height - MARGIN; y++) {
        for (int x = size.width > size.height ? PATTERN_LEFT : PORTRAIT_LEFT;
             x < size.width - MARGIN; x++) {
            const int patterns[PATTERNS] = {x, y, x + y, x / 4 + y / 4};
            if (patterns[y * PATTERNS / size.height] % 2)
                canvas_set(dots, x, y);
        }
    }
}

/* The row's number and address. These numerals are in both ROMs, and keep clear of the border. */
static int write_label(struct session *session, const struct call *call, int row, struct page *page,
                       struct error *error)
{
    static const char *const numerals[] = {"一", "二", "三", "四"};
    struct position at = {.row = row, .column = 0};
    char label[32];
    char *args = label;
    if (geometry_is_portrait(session->geometry))
        snprintf(label, sizeof label, " %d", row + 1);
    else
        snprintf(label, sizeof label, " %d %02XH%s", row + 1,
                 CODE_DDRAM_ADDRESS +
                     address_of_word(session->geometry, geometry_cell(session->geometry, at) / 2),
                 session->repertoire.rom.kind == ROM_NONE ? "" : numerals[row]);
    struct text text;
    if (strings_read(session, call, &args, 1, &text, error))
        return error->status;
    set_page(&session->repertoire, &text, &(struct layout){0}, session->geometry, &at, page);
    text_free(&text);
    return 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct card card = {0};
    draw_patterns(session->geometry->size, &card.patterns);
    for (int row = 0; row < session->geometry->rows; row++)
        if (write_label(session, call, row, &card.labels, error))
            return error->status;
    return session_edit(session, show_card, &card, sizeof card, error);
}

const struct command testcard_command = {
    .name = "testcard",
    .known_as = "test|demo",
    .group = GROUP_CHECK,
    .args = "",
    .summary = "Show a border, stripes, checks and a label on each row",
    .example = "lcd testcard",
    .run = run,
};
