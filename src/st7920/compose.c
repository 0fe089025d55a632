#include "st7920/compose.h"

#include <string.h>

bool is_row_in_view(const struct modes *modes, int y)
{
    return wrap(y - modes->scroll, BITMAP_HEIGHT) < SHOWN_DOT_ROWS;
}

bool is_line_in_view(const struct modes *modes, int line)
{
    return is_row_in_view(modes, line * CELL_HEIGHT) ||
           is_row_in_view(modes, (line + 1) * CELL_HEIGHT - 1);
}

/* To roll, the hidden rows hold a copy of the shown ones. On a folded panel the copy has its halves
 * swapped, so that what leaves the top of one half enters the bottom of the other. This maps a dot
 * to its counterpart, either way. */
static struct point roll_twin(const struct geometry *geometry, struct point dot)
{
    const int swap = geometry_is_folded(geometry) ? BITMAP_WIDTH / 2 : 0;
    return (struct point){dot.x ^ swap, dot.y ^ SHOWN_DOT_ROWS};
}

/* The dot of the scene that a dot of the upright chip shows. */
static struct point source_of(const struct scene *scene, const struct geometry *geometry,
                              struct point dot)
{
    return scene->rolls && dot.y >= SHOWN_DOT_ROWS ? roll_twin(geometry, dot) : dot;
}

int source_word(const struct scene *scene, const struct geometry *geometry, int word)
{
    return cell_at(source_of(scene, geometry, cell_corner(2 * word))) / 2;
}

static int turn_word(const struct geometry *geometry, int word)
{
    return cell_at(geometry_turn(geometry, cell_corner(2 * word))) / 2;
}

/* Scroll and shift run the other way on a rotated panel. */
static int turn_distance(const struct geometry *geometry, int distance, int period)
{
    return geometry->rotated ? wrap(-distance, period) : distance;
}

static uint16_t word_code(const struct scene *scene, int word)
{
    const struct cell *cells = &scene->cells[2 * (size_t)word];
    return (uint16_t)(cells[0].code << 8 | cells[1].code);
}

/* The chip cannot turn the user's glyphs, so on a rotated panel they are drawn like all text. */
static int drawn_slot(const struct scene *scene, const struct geometry *geometry, int word)
{
    return geometry->rotated ? glyph_slot(word_code(scene, word)) : -1;
}

static void draw_cells(const struct scene *scene, const struct geometry *geometry,
                       struct bitmap *dots)
{
    for (int word = 0; word < TEXT_WORDS; word++) {
        const struct cell *cells = &scene->cells[2 * (size_t)word];
        const int slot = drawn_slot(scene, geometry, word);
        const int top = word / LINE_WORDS * CELL_HEIGHT;
        const int x = wrap(word - scene->modes.shift, LINE_WORDS); /* the chip shifts only text */
        for (int y = 0; y < CELL_HEIGHT; y++) {
            const int drawn = cells[0].drawn[y] << 8 | cells[1].drawn[y];
            const uint16_t row = (uint16_t)(slot >= 0 ? scene->glyphs[slot][y] : drawn);
            dots->words[top + y][x] ^= row;
        }
    }
}

static void invert(struct bitmap *dots, struct point corner, int words)
{
    for (int y = corner.y; y < corner.y + CELL_HEIGHT; y++)
        for (int x = corner.x / 16; x < corner.x / 16 + words; x++)
            dots->words[y][x] ^= 0xFFFF;
}

static void roll(const struct scene *scene, const struct geometry *geometry, struct bitmap *dots)
{
    for (int y = SHOWN_DOT_ROWS; y < BITMAP_HEIGHT; y++) {
        /* Where the chip reverses a line but not its copy, the copy is reversed here. */
        const int line = geometry_turn(geometry, (struct point){0, y}).y / CELL_HEIGHT;
        const bool *reversed = scene->modes.reversed_lines;
        const uint16_t flip = reversed[line] != reversed[line ^ SHOWN_LINES] ? 0xFFFF : 0;
        for (int x = 0; x < BITMAP_WORDS; x++) {
            const struct point twin = roll_twin(geometry, (struct point){16 * x, y});
            dots->words[y][x] = dots->words[twin.y][twin.x / 16] ^ flip;
        }
    }
}

static void compose_graphics(const struct scene *scene, const struct geometry *geometry,
                             struct bitmap *gdram)
{
    struct bitmap dots = scene->dots;
    draw_cells(scene, geometry, &dots);
    for (int row = 0; row < geometry_rows(geometry); row++)
        if (scene->reversed_rows[row])
            invert(&dots, geometry_fold(geometry, (struct point){0, row * CELL_HEIGHT}),
                   (geometry->size.width + 15) / 16);
    if (scene->rolls)
        roll(scene, geometry, &dots);
    if (!geometry->rotated) {
        *gdram = dots;
        return;
    }
    for (int y = 0; y < BITMAP_HEIGHT; y++) {
        for (int x = 0; x < BITMAP_WIDTH; x++) {
            if (bitmap_get(&dots, x, y)) {
                const struct point turned = geometry_turn(geometry, (struct point){x, y});
                bitmap_set(gdram, turned.x, turned.y);
            }
        }
    }
}

/* On a rolled picture the cursor goes to whichever copy of its word has its underline in view. */
static int cursor_word(const struct scene *scene, const struct geometry *geometry)
{
    struct point corner = cell_corner(2 * scene->cursor);
    if (scene->rolls && !is_row_in_view(&scene->modes, corner.y + CELL_HEIGHT - 1))
        corner = roll_twin(geometry, corner);
    return turn_word(geometry, cell_at(corner) / 2);
}

void compose(const struct scene *scene, const struct geometry *geometry, struct chip *chip)
{
    *chip = (struct chip){
        .modes = scene->modes, .ram = RAM_DDRAM, .address = cursor_word(scene, geometry)};
    for (int word = 0; word < TEXT_WORDS; word++) {
        const int source = source_word(scene, geometry, word);
        chip->ddram[word] =
            drawn_slot(scene, geometry, source) >= 0 ? BLANK_WORD : word_code(scene, source);
    }
    memcpy(chip->cgram, scene->glyphs, sizeof chip->cgram);
    compose_graphics(scene, geometry, &chip->gdram);

    struct modes *modes = &chip->modes;
    modes->scroll = turn_distance(geometry, modes->scroll, BITMAP_HEIGHT);
    modes->shift = turn_distance(geometry, modes->shift, LINE_WORDS);
    /* Later chips have no sleep instruction, so saving power also turns the display off. */
    modes->display &= modes->power == POWER_AWAKE;
    for (int y = 0; y < BITMAP_HEIGHT && modes->display && !chip->graphics; y++)
        for (int x = 0; x < BITMAP_WORDS; x++)
            chip->graphics |= chip->gdram.words[y][x] && is_row_in_view(modes, y);
}

static void adopt_text(struct scene *scene, int word, uint16_t code)
{
    const bool wide = word_is_wide(code);
    const uint8_t halves[] = {(uint8_t)(code >> 8), (uint8_t)code};
    for (int i = 0; i < 2; i++) {
        struct cell *cell = &scene->cells[2 * word + i];
        if (cell->code != halves[i] || cell->wide || wide)
            *cell = (struct cell){.code = halves[i], .wide = wide};
    }
}

static void adopt_dots(struct scene *scene, const struct geometry *geometry, int index,
                       uint16_t word)
{
    struct chip composed;
    compose(scene, geometry, &composed);
    const uint16_t differing = word ^ chip_word(&composed, RAM_GDRAM, index);
    for (int bit = 0; bit < 16; bit++) {
        const struct point dot = {index % BITMAP_WORDS * 16 + bit, index / BITMAP_WORDS};
        const struct point source = source_of(scene, geometry, geometry_turn(geometry, dot));
        if (differing & 0x8000 >> bit)
            bitmap_flip(&scene->dots, source.x, source.y);
    }
}

void adopt_word(struct scene *scene, const struct geometry *geometry, const struct chip *chip,
                enum ram ram, int index)
{
    const uint16_t word = chip_word(chip, ram, index);
    if (ram == RAM_DDRAM) {
        adopt_text(scene, source_word(scene, geometry, index), word);
    } else if (ram == RAM_CGRAM) {
        scene->glyphs[index / GLYPH_SIZE][index % GLYPH_SIZE] = word;
    } else if (ram == RAM_GDRAM) {
        adopt_dots(scene, geometry, index, word);
    } else {
        modes_set_icon(&scene->modes, index, word);
    }
}

void adopt_modes(struct scene *scene, const struct geometry *geometry, const struct chip *before,
                 const struct chip *after)
{
    struct modes *modes = &scene->modes;
    const struct modes *was = &before->modes, *is = &after->modes;
    if (was->display != is->display)
        modes->display = is->display;
    if (was->power != is->power)
        modes->power = is->power;
    if (was->scroll != is->scroll) {
        modes->scroll = turn_distance(geometry, is->scroll, BITMAP_HEIGHT);
        scene->rolls = false;
    }
    modes->underline = is->underline;
    modes->blink = is->blink;
    modes->leftward = is->leftward;
    modes->entry_shift = is->entry_shift;
    modes->shift = turn_distance(geometry, is->shift, LINE_WORDS);
    memcpy(modes->reversed_lines, is->reversed_lines, sizeof modes->reversed_lines);
    if (after->ram == RAM_DDRAM)
        scene->cursor = source_word(scene, geometry, turn_word(geometry, after->address));
}
