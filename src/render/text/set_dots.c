#include "render/text/set_dots.h"

#include "render/text/order.h"

enum { TAB_BLANKS = 4, FAR_AWAY = 1 << 30 };

struct placed {
    uint32_t character; /* one that has a glyph, or 0 */
    int x;
};

/* Falls back on '?', and then on nothing at all. Returns the character that is to be drawn. */
static uint32_t measure_or_replace(const struct text_style *style, uint32_t character,
                                   struct letter *letter)
{
    if (character == '\t' && letter_measure(style, ' ', letter)) {
        letter->advance *= TAB_BLANKS;
        return character;
    }
    if (letter_measure(style, character, letter))
        return character;
    if (letter_measure(style, '?', letter))
        return '?';
    *letter = (struct letter){0};
    return 0;
}

void run_set(struct run *run, const struct text_style *style, const struct text *text, size_t start,
             size_t end)
{
    *run = (struct run){.ascent = style->ascent, .height = style->height};
    if (start == end)
        return;
    struct text seen = text_as_seen(text, start, end);
    struct placed *placed =
        (struct placed *)buffer_extend(&run->letters, seen.count * sizeof *placed);
    int ascent = 0;
    int descent = 0;
    for (size_t i = 0; i < seen.count; i++) {
        const uint32_t character = seen.chars[i].character;
        struct letter letter;
        placed[i].character = measure_or_replace(style, character, &letter);
        placed[i].x = run->width;
        if (placed[i].character != character)
            font_set_note_missing(style->fonts, character);
        ascent = MAX(ascent, letter.ascent);
        descent = MAX(descent, letter.descent);
        run->width = MIN(run->width + letter.advance, FAR_AWAY);
    }
    run->ascent = ascent;
    run->height = ascent + descent;
    text_free(&seen);
}

void run_free(struct run *run)
{
    buffer_free(&run->letters);
}

bool text_style_put(const struct text_style *style, uint32_t character, struct point pen,
                    struct canvas *ink)
{
    struct letter letter;
    if (!letter_find(style, character, &letter))
        return false;
    letter_print(&letter, pen, ink);
    struct font_set *fonts = style->fonts;
    if (letter.height_needed > fonts->height_needed && character != ' ') {
        fonts->illegible = character;
        fonts->height_needed = letter.height_needed;
    }
    return true;
}

void run_draw(const struct run *run, const struct text_style *style, struct point at,
              struct canvas *ink)
{
    /* No glyph reaches further from its pen than this. */
    const int reach = 4 * run->height + WORD_DOTS;
    const struct placed *placed = run->letters.data;
    for (size_t i = 0; i < BUFFER_COUNT(&run->letters, struct placed); i++) {
        const struct point pen = {at.x + placed[i].x, at.y + run->ascent};
        if (placed[i].character > '\t' && pen.x + reach >= 0 && pen.x - reach <= ink->size.width)
            text_style_put(style, placed[i].character, pen, ink);
    }
}

struct rect run_ink(const struct run *run, const struct text_style *style)
{
    struct rect all = {0};
    const struct placed *placed = run->letters.data;
    for (size_t i = 0; i < BUFFER_COUNT(&run->letters, struct placed); i++) {
        struct letter letter;
        if (placed[i].character <= '\t' || !letter_find(style, placed[i].character, &letter))
            continue;
        struct rect ink = letter_ink(&letter);
        ink.at.x += placed[i].x;
        ink.at.y += run->ascent;
        all = rect_union(all, ink);
    }
    return all;
}

static int measure(void *context, const struct text *text, size_t at, int x)
{
    for (const size_t next = text_next(text, at); at < next; at++) {
        struct letter letter;
        measure_or_replace(context, text->chars[at].character, &letter);
        x += letter.advance;
    }
    return x;
}

struct ruler text_style_ruler(const struct text_style *style)
{
    return (struct ruler){.advance = measure, .context = (void *)style};
}

void set_dots(const struct text_style *style, const struct text *text, struct point at,
              struct canvas *ink, struct canvas *paper)
{
    size_t start = 0;
    while (start < text->count) {
        const size_t end = text_line_end(text, start);
        struct run run;
        run_set(&run, style, text, start, end);
        run_draw(&run, style, at, ink);
        if (paper)
            canvas_fill(paper, rect_make(at.x, at.y, run.width, run.height));
        at.y += run.height;
        run_free(&run);
        start = end + 1;
    }
}
