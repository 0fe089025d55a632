#include "render/text/set_box.h"

enum { ELLIPSIS = 0x2026 };

struct set_row {
    struct row row;
    int height;
};

/* The rows that fit, from the top. */
struct block {
    struct buffer rows;
    size_t dropped; /* at the top, to make room */
    struct box_result result;
};

static const struct set_row *block_row(const struct block *block, int index)
{
    const struct set_row *rows = block->rows.data;
    return &rows[block->dropped + (size_t)index];
}

/* Sets a run only to look at it, so what it lacks is not counted. */
static void try_run(struct run *run, const struct text_style *style, const struct text *text,
                    const struct row *row)
{
    const int missing = style->fonts->missing;
    run_set(run, style, text, row->start, row->end);
    style->fonts->missing = missing;
}

static struct size measure_row(const struct text_style *style, const struct text *text,
                               const struct row *row)
{
    struct run run;
    try_run(&run, style, text, row);
    run_free(&run);
    return (struct size){run.width, run.height};
}

/* Drops old rows at the top until the height is free. Returns whether it is. */
static bool make_room(struct block *block, int height, int room, size_t old)
{
    struct box_result *result = &block->result;
    while (result->rows && result->size.height + height > room) {
        if (block_row(block, 0)->row.start >= old)
            return false;
        result->size.height -= block_row(block, 0)->height;
        result->rows--;
        block->dropped++;
    }
    return true;
}

/* The first row is taken even if it is too high. */
static void fill_block(struct block *block, const struct text_style *style, const struct text *text,
                       const struct box_layout *layout, struct size room)
{
    const struct ruler ruler = text_style_ruler(style);
    *block = (struct block){0};
    struct box_result *result = &block->result;
    size_t at = 0;
    while (at < text->count) {
        const struct row row =
            row_take(&ruler, text, at, 0, room.width, layout->wrap == WRAP_WORDS);
        const struct size size = measure_row(style, text, &row);
        if (!make_room(block, size.height, room.height, layout->old)) {
            result->left_over = text_has_ink(text, at);
            break;
        }
        const struct set_row set = {.row = row, .height = size.height};
        buffer_add(&block->rows, &set, sizeof set);
        result->rows++;
        result->size.width = MAX(result->size.width, size.width);
        result->size.height += size.height;
        if (row.wrapped)
            result->wrapped = true;
        if (row.split)
            result->split = true;
        const bool drops_rest_of_line = row.wrapped && layout->wrap == WRAP_NONE;
        at = drops_rest_of_line ? text_line_end(text, row.next) + 1 : row.next;
    }
    result->first = result->rows ? block_row(block, 0)->row.start : 0;
    result->cut = result->left_over;
}

struct box_result measure_box(const struct text_style *style, const struct text *text,
                              const struct box_layout *layout, struct size room)
{
    struct block block;
    fill_block(&block, style, text, layout, room);
    buffer_free(&block.rows);
    return block.result;
}

static int top_of(const struct block *block, const struct box_layout *layout, struct size room)
{
    const int spare = room.height - block->result.size.height;
    if (layout->valign == VALIGN_MIDDLE)
        return spare / 2;
    return layout->valign == VALIGN_BOTTOM ? spare : 0;
}

/* Only a first row can be higher than the room, and only one of a single letter wider. */
static bool block_crops(const struct block *block, const struct text_style *style,
                        const struct text *text, const struct box_layout *layout, struct size room)
{
    if (block->result.size.width > room.width)
        return true;
    if (block->result.size.height <= room.height)
        return false;
    struct run run;
    try_run(&run, style, text, &block_row(block, 0)->row);
    const struct rect ink = run_ink(&run, style);
    run_free(&run);
    const int top = top_of(block, layout, room);
    return !rect_is_empty(ink) && (top + ink.at.y < 0 || top + rect_bottom(ink) > room.height);
}

bool box_crops(const struct text_style *style, const struct text *text,
               const struct box_layout *layout, struct size room)
{
    struct block block;
    fill_block(&block, style, text, layout, room);
    const bool crops = block_crops(&block, style, text, layout, room);
    buffer_free(&block.rows);
    return crops;
}

/* A named font may lack one, and then its own full stops suit it best. */
static bool has_ellipsis(const struct text_style *style)
{
    return !style->font || font_find(style->font, style->sizing.own, ELLIPSIS);
}

void run_set_shortened(struct run *run, const struct text_style *style, const struct text *text,
                       size_t start, int width)
{
    const struct ruler ruler = text_style_ruler(style);
    const int dots = has_ellipsis(style) ? 1 : 3;
    struct text_char dot = {.character = dots == 1 ? ELLIPSIS : '.',
                            .level = text->chars[start].leftward};
    const struct text one_dot = {.chars = &dot, .count = 1};
    const int room = width - dots * ruler.advance(ruler.context, &one_dot, 0, 0);
    struct row row = row_take(&ruler, text, start, 0, room, false);
    if (measure_row(style, text, &row).width > room)
        row.end = start;
    struct buffer items = {0};
    buffer_add(&items, text->chars + start, (row.end - start) * sizeof dot);
    for (int i = 0; i < dots && room >= 0; i++)
        buffer_add(&items, &dot, sizeof dot);
    const struct text shortened = {.chars = items.data,
                                   .count = BUFFER_COUNT(&items, struct text_char)};
    run_set(run, style, &shortened, 0, shortened.count);
    buffer_free(&items);
}

struct box_result set_box(const struct text_style *style, const struct text *text,
                          const struct box_layout *layout, struct canvas *ink)
{
    const struct size room = ink->size;
    struct block block;
    fill_block(&block, style, text, layout, room);
    struct box_result result = block.result;
    result.size.width = 0;
    int y = top_of(&block, layout, room);
    for (int i = 0; i < result.rows; i++) {
        const struct set_row *set = block_row(&block, i);
        const bool is_cut_short = (set->row.wrapped && layout->wrap == WRAP_NONE) ||
                                  (result.left_over && i == result.rows - 1);
        struct run run;
        if (is_cut_short)
            run_set_shortened(&run, style, text, set->row.start, room.width);
        else
            run_set(&run, style, text, set->row.start, set->row.end);
        run_draw(&run, style,
                 (struct point){align_offset(layout->align, room.width - run.width), y}, ink);
        result.size.width = MAX(result.size.width, run.width);
        y += set->height;
        run_free(&run);
    }
    if (block_crops(&block, style, text, layout, room))
        result.cut = true;
    buffer_free(&block.rows);
    return result;
}
