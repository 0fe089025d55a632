/* testcard. Its labels come from the ROM and its patterns from graphics, so it tries both. */
#include "cli/commands/commands.h"

#include "cli/commands/strings.h"
#include "image/shapes.h"

enum { PATTERNS = 4, PATTERN_LEFT = 76, MARGIN = 3 };

struct card {
    struct page labels;
    struct stencil patterns;
};

static void show_card(struct plan *plan, const void *data)
{
    const struct card *card = data;
    struct scene *scene = plan_edit(plan);
    scene_clear(scene);
    scene_write(scene, &card->labels);
    scene_paint(scene, &plan->geometry, &card->patterns);
    scene->modes.display = true;
    scene->modes.power = POWER_AWAKE;
}

static void draw_patterns(struct size size, struct bitmap *dots)
{
    shape_rect(dots, (struct point){0, 0}, size);
    for (int y = MARGIN; y < size.height - MARGIN; y++) {
        for (int x = PATTERN_LEFT; x < size.width - MARGIN; x++) {
            const int patterns[PATTERNS] = {x, y, x + y, x / 4 + y / 4};
            if (patterns[y * PATTERNS / size.height] % 2)
                bitmap_set(dots, x, y);
        }
    }
}

/* The row's number and address. These numerals are in both ROMs, and keep clear of the border. */
static int write_label(struct session *session, const struct call *call, int row, struct page *page,
                       struct error *error)
{
    static const char *const numerals[MAX_ROWS] = {"一", "二", "三", "四"};
    struct position at = {row, 0};
    char label[32], *args = label;
    snprintf(label, sizeof label, " %d %02XH%s", row + 1,
             CODE_DDRAM_ADDRESS + geometry_cell(session->geometry, at) / 2,
             session->letters.rom.kind == ROM_NONE ? "" : numerals[row]);
    struct text text;
    if (strings_read(session, call, &args, 1, &text, error))
        return error->status;
    layout_page(&session->letters, &text, &(struct layout){0}, session->geometry, &at, page);
    text_free(&text);
    return 0;
}

int run_testcard(struct session *session, const struct call *call, struct error *error)
{
    struct card card = {0};
    draw_patterns(session->geometry->size, &card.patterns.flip);
    for (int row = 0; row < geometry_rows(session->geometry); row++)
        if (write_label(session, call, row, &card.labels, error))
            return error->status;
    return session_edit(session, show_card, &card, sizeof card, error);
}
