#include "panel/plan/compose.h"

/* The chip scrolls and shifts along the glass. So in portrait, both are done in the dots. */
static bool chip_rolls(const struct scene *scene)
{
    return scene->rolls && !geometry_is_portrait(&scene->geometry);
}

/* To roll, the hidden rows hold a copy of the shown ones, 32 rows on, so that what leaves the top
 * of one half of the glass enters the bottom of the other. This maps a row to its twin, either way.
 */
static int roll_twin(const struct geometry *geometry, int y)
{
    const int height = geometry->size.height;
    return (y + SHOWN_ROWS) % height + (y < height ? height : 0);
}

/* The row of the scene that a row of the sheet shows. */
static int source_row(const struct scene *scene, int y)
{
    const int height = scene->geometry.size.height;
    if (chip_rolls(scene))
        return y < height ? y : roll_twin(&scene->geometry, y);
    return scene->rolls && y < height ? (y + scene->modes.scroll) % height : y;
}

int source_word(const struct scene *scene, int word)
{
    if (!chip_rolls(scene))
        return word;
    const struct point corner = geometry_corner(&scene->geometry, 2 * word);
    const struct point source = {corner.x, source_row(scene, corner.y)};
    return geometry_cell_at(&scene->geometry, source) / 2;
}

/* Scroll and shift run the other way on a panel that is upside down. */
static int turn_distance(const struct geometry *geometry, int distance, int period)
{
    if (geometry_is_portrait(geometry))
        return 0;
    return wrap(geometry->turn == TURN_180 ? -distance : distance, period);
}

static uint16_t word_code(const struct scene *scene, int word)
{
    const struct cell *cells = &scene->cells[2 * (size_t)word];
    return (uint16_t)(cells[0].code << 8 | cells[1].code);
}

/* The chip cannot turn the user's glyphs, so on a turned panel they are drawn like all text. */
static int drawn_slot(const struct scene *scene, int word)
{
    return scene->geometry.turn != TURN_0 ? glyph_slot(word_code(scene, word)) : -1;
}

static void draw_cells(const struct scene *scene, struct canvas *dots)
{
    const struct geometry *geometry = &scene->geometry;
    for (int word = 0; word < TEXT_WORDS; word++) {
        const struct cell *cells = &scene->cells[2 * (size_t)word];
        const int slot = drawn_slot(scene, word);
        if (slot < 0 && !cell_has_dots(&cells[0]) && !cell_has_dots(&cells[1]))
            continue;
        const struct point at =
            geometry_corner(geometry, geometry_shift(geometry, 2 * word, -scene->modes.shift));
        for (int y = 0; y < CELL_HEIGHT; y++) {
            const int drawn = cells[0].drawn[y] << 8 | cells[1].drawn[y];
            dots->words[(at.y + y) * dots->stride + at.x / WORD_DOTS] ^=
                (uint16_t)(slot >= 0 ? scene->glyphs[slot][y] : drawn);
        }
    }
}

static struct point cursor_corner(const struct scene *scene)
{
    const struct geometry *geometry = &scene->geometry;
    return geometry_corner(geometry,
                           geometry_shift(geometry, 2 * scene->cursor, -scene->modes.shift));
}

/* The chip's own underline would be at the side of a character. */
static void draw_cursor(const struct scene *scene, struct canvas *dots)
{
    const struct point corner = cursor_corner(scene);
    if (scene->modes.underline)
        canvas_invert(dots, (struct rect){.at = {corner.x, corner.y + CELL_HEIGHT - 1},
                                          .size = {WORD_DOTS, 1}});
}

static void roll(const struct scene *scene, struct canvas *dots)
{
    const struct canvas home = *dots;
    for (int y = 0; y < dots->size.height; y++)
        memcpy(&dots->words[y * dots->stride], &home.words[source_row(scene, y) * dots->stride],
               (size_t)dots->stride * sizeof *dots->words);
}

static void compose_graphics(const struct scene *scene, struct chip *chip)
{
    const struct geometry *geometry = &scene->geometry;
    struct canvas dots = scene->dots;
    draw_cells(scene, &dots);
    for (int row = 0; row < geometry->rows; row++)
        if (scene->reversed_rows[row])
            canvas_invert(&dots, (struct rect){.at = {0, row * CELL_HEIGHT},
                                               .size = {geometry->size.width, CELL_HEIGHT}});
    if (geometry_is_portrait(geometry))
        draw_cursor(scene, &dots);
    if (scene->rolls)
        roll(scene, &dots);
    fold_canvas(geometry, &dots, chip->gdram);
}

static void invert_line(struct chip *chip, int line)
{
    for (int y = line * CELL_HEIGHT; y < (line + 1) * CELL_HEIGHT; y++)
        for (int x = 0; x < LINE_WORDS; x++)
            chip->gdram[y][x] ^= 0xFFFF;
}

/* The chip can be relied on to reverse only one line. Others, and rolling copies, are reversed in
 * graphics. */
static void reverse_lines(const struct scene *scene, struct chip *chip)
{
    bool taken = false;
    for (int line = 0; line < LINES; line++) {
        const bool by_chip = scene->modes.reversed_lines[line] && !taken;
        chip->modes.reversed_lines[line] = by_chip;
        if (by_chip)
            taken = true;
        const int source = chip_rolls(scene) ? line % SHOWN_LINES : line;
        if (scene->modes.reversed_lines[source] != by_chip)
            invert_line(chip, line);
    }
}

/* On a rolled picture the cursor goes to whichever copy of its word has its underline in view. */
static int cursor_address(const struct scene *scene)
{
    const struct geometry *geometry = &scene->geometry;
    const int line = address_of_word(geometry, scene->cursor) / LINE_WORDS;
    struct point corner = geometry_corner(geometry, 2 * scene->cursor);
    if (geometry_is_portrait(geometry)) {
        corner = cursor_corner(scene);
        corner.y = wrap(corner.y + CELL_HEIGHT / 2 - scene->modes.scroll, geometry->size.height);
    }
    if (chip_rolls(scene) && !is_row_in_view(&scene->modes, (line + 1) * CELL_HEIGHT - 1))
        corner.y = roll_twin(geometry, corner.y);
    return fold_word(geometry, geometry_cell_at(geometry, corner) / 2);
}

static void blank_cell_under(struct chip *chip, struct point dot)
{
    const int line = dot.y / CELL_HEIGHT;
    const int place = (dot.x / WORD_DOTS + chip->modes.shift) % LINE_WORDS;
    uint16_t *word = &chip->ddram[line * LINE_WORDS + place];
    if (word_is_wide(*word))
        *word = BLANK_WORD;
    else if (dot.x % WORD_DOTS < CELL_WIDTH)
        *word = (uint16_t)(' ' << 8 | (*word & 0x00FF));
    else
        *word = (uint16_t)((*word & 0xFF00) | ' ');
}

/* Puts the dots of one word on the chip, wherever `covered` has a bit. */
static void cover_word(struct chip *chip, struct point at, uint16_t dots, uint16_t covered)
{
    at.y = (at.y + chip->modes.scroll) % GDRAM_ROWS;
    const uint16_t wanted = chip->modes.reversed_lines[at.y / CELL_HEIGHT] ? (uint16_t)~dots : dots;
    uint16_t *word = &chip->gdram[at.y][at.x / WORD_DOTS];
    *word = (uint16_t)((*word & ~covered) | (wanted & covered));
    if (covered & 0xFF00)
        blank_cell_under(chip, at);
    if (covered & 0x00FF)
        blank_cell_under(chip, (struct point){at.x + CELL_WIDTH, at.y});
}

/* What lies over the scene goes into whatever RAM is in view, against any reverse, with no text
 * beneath it and no cursor. */
static void cover(const struct geometry *geometry, struct point at, const struct canvas *picture,
                  struct chip *chip)
{
    const struct rect place = {.at = at, .size = picture->size};
    if (rect_is_empty(place))
        return;
    struct canvas sheet;
    uint16_t dots[GDRAM_ROWS][LINE_WORDS];
    uint16_t covered[GDRAM_ROWS][LINE_WORDS];
    canvas_init(&sheet, geometry->sheet);
    canvas_paste(&sheet, at, picture);
    fold_canvas(geometry, &sheet, dots);
    canvas_fill(&sheet, place);
    fold_canvas(geometry, &sheet, covered);
    for (int y = 0; y < SHOWN_ROWS; y++)
        for (int x = 0; x < LINE_WORDS; x++)
            if (covered[y][x])
                cover_word(chip, (struct point){x * WORD_DOTS, y}, dots[y][x], covered[y][x]);
    chip->modes.underline = false;
    chip->modes.blink = false;
}

/* The notice lies over the questions, but for those at the top that have been lifted above it. */
static void compose_above(const struct scene *scene, const struct buffer *questions,
                          struct chip *chip)
{
    const struct layer *layers = questions->data;
    const size_t count = BUFFER_COUNT(questions, struct layer);
    size_t beneath = count;
    while (beneath && layers[beneath - 1].lifted_over == scene->notice.made)
        beneath--;
    for (size_t i = 0; i < beneath; i++)
        cover(&scene->geometry, layers[i].at, &layers[i].dots, chip);
    cover(&scene->geometry, scene->notice.at, &scene->notice.dots, chip);
    for (size_t i = beneath; i < count; i++)
        cover(&scene->geometry, layers[i].at, &layers[i].dots, chip);
}

static bool has_dots_in_view(const struct chip *chip)
{
    static const uint16_t blank[LINE_WORDS];
    for (int y = 0; y < GDRAM_ROWS; y++)
        if (is_row_in_view(&chip->modes, y) && memcmp(chip->gdram[y], blank, sizeof blank) != 0)
            return true;
    return false;
}

static void compose_beneath(const struct scene *scene, struct chip *chip)
{
    const struct geometry *geometry = &scene->geometry;
    *chip =
        (struct chip){.modes = scene->modes, .ram = RAM_DDRAM, .address = cursor_address(scene)};
    struct modes *modes = &chip->modes;
    modes->scroll = turn_distance(geometry, modes->scroll, GDRAM_ROWS);
    modes->shift = turn_distance(geometry, modes->shift, LINE_WORDS);
    if (geometry_is_portrait(geometry))
        modes->underline = false;
    /* Later chips have no sleep instruction, so saving power also turns the display off. */
    if (modes->power != POWER_AWAKE)
        modes->display = false;

    for (int word = 0; word < TEXT_WORDS; word++) {
        const int source = source_word(scene, word);
        chip->ddram[address_of_word(geometry, word)] =
            drawn_slot(scene, source) >= 0 ? BLANK_WORD : word_code(scene, source);
    }
    memcpy(chip->cgram, scene->glyphs, sizeof chip->cgram);
    compose_graphics(scene, chip);
    reverse_lines(scene, chip);
}

void compose(const struct scene *scene, const struct buffer *questions, struct chip *chip)
{
    compose_beneath(scene, chip);
    compose_above(scene, questions, chip);
    chip->graphics = chip->modes.display && has_dots_in_view(chip);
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

static void adopt_dots(struct scene *scene, int index, uint16_t word)
{
    struct chip composed;
    compose_beneath(scene, &composed);
    const uint16_t differing = word ^ chip_word(&composed, RAM_GDRAM, index);
    for (int bit = 0; bit < WORD_DOTS; bit++) {
        const struct point dot =
            unfold_dot(&scene->geometry,
                       (struct point){index % LINE_WORDS * WORD_DOTS + bit, index / LINE_WORDS});
        if (differing & dot_bit(bit))
            canvas_flip(&scene->dots, dot.x, source_row(scene, dot.y));
    }
}

void adopt_word(struct scene *scene, const struct chip *chip, enum ram ram, int index)
{
    const uint16_t word = chip_word(chip, ram, index);
    if (ram == RAM_DDRAM)
        adopt_text(scene, source_word(scene, word_at_address(&scene->geometry, index)), word);
    else if (ram == RAM_CGRAM)
        scene->glyphs[index / GLYPH_SIZE][index % GLYPH_SIZE] = word;
    else if (ram == RAM_GDRAM)
        adopt_dots(scene, index, word);
    else
        modes_set_icon(&scene->modes, index, word);
}

void adopt_modes(struct scene *scene, const struct chip *before, const struct chip *after)
{
    const struct geometry *geometry = &scene->geometry;
    struct modes *modes = &scene->modes;
    const struct modes *was = &before->modes;
    const struct modes *is = &after->modes;
    if (was->power != is->power)
        modes->power = is->power;
    if (was->scroll != is->scroll) {
        modes->scroll = turn_distance(geometry, is->scroll, GDRAM_ROWS);
        scene->rolls = false;
    }
    if (was->shift != is->shift)
        modes->shift = turn_distance(geometry, is->shift, LINE_WORDS);
    if (was->underline != is->underline || was->blink != is->blink) {
        modes->underline = is->underline;
        modes->blink = is->blink;
    }
    modes->leftward = is->leftward;
    modes->entry_shift = is->entry_shift;
    for (int line = 0; line < LINES; line++)
        if (was->reversed_lines[line] != is->reversed_lines[line])
            modes->reversed_lines[line] = !modes->reversed_lines[line];
    if (after->ram == RAM_DDRAM)
        scene->cursor = source_word(scene, unfold_word(geometry, after->address));
}
