#include "panel/state/format.h"

#include <stdio.h>

enum { FORMAT_VERSION = 2, LAST_CHARACTER = 0x10FFFF, VERSION_1_ROWS = 4 };

struct content {
    char setup[SETUP_SIZE];
    const char *wanted; /* the setup in use */
    struct state *state;
};

static void describe_character(struct codec *codec, uint32_t *character)
{
    codec_u32(codec, character);
    codec_require(codec, *character <= LAST_CHARACTER);
}

/* Most cells are blank or plain, so version 2 says first which parts follow. */
static void describe_cell(struct codec *codec, struct cell *cell)
{
    enum { WIDE = 1, CHARACTER = 2, DRAWN = 4, MARKS = 8, PARTS = 16 };
    int parts = CHARACTER | DRAWN;
    if (codec->version > 1) {
        parts = (cell->wide ? WIDE : 0) | (cell->character ? CHARACTER : 0) |
                (cell_has_dots(cell) ? DRAWN : 0) | (*cell->marks ? MARKS : 0);
        codec_below(codec, &parts, PARTS);
        cell->wide = parts & WIDE;
    }
    if (parts & CHARACTER)
        describe_character(codec, &cell->character);
    codec_bytes(codec, &cell->code, 1);
    if (codec->version == 1)
        codec_flag(codec, &cell->wide);
    if (parts & DRAWN)
        codec_bytes(codec, cell->drawn, CELL_HEIGHT);
    for (int i = 0; parts & MARKS && i < CELL_MARKS; i++)
        describe_character(codec, &cell->marks[i]);
}

/* Version 1 laid the scene out like the memory of a chip that is the right way up. */
static void unfold_scene(struct scene *scene)
{
    const struct scene folded = *scene;
    for (int address = 0; address < TEXT_WORDS; address++) {
        const int word = word_at_address(&scene->geometry, address);
        const struct point at = geometry_corner(&scene->geometry, 2 * word);
        const int first = address / LINE_WORDS * CELL_HEIGHT * LINE_WORDS + address % LINE_WORDS;
        memcpy(&scene->cells[2 * word], &folded.cells[2 * address], 2 * sizeof(struct cell));
        for (int y = 0; y < CELL_HEIGHT; y++)
            scene->dots.words[(at.y + y) * scene->dots.stride + at.x / WORD_DOTS] =
                folded.dots.words[first + y * LINE_WORDS];
    }
    scene->cursor = word_at_address(&scene->geometry, folded.cursor);
}

static void describe_notice(struct codec *codec, struct scene *scene)
{
    struct overlay *notice = &scene->notice;
    struct rect place = scene_covered(scene);
    codec_short(codec, &place.at.x);
    codec_short(codec, &place.at.y);
    codec_short(codec, &place.size.width);
    codec_short(codec, &place.size.height);
    codec_require(codec, rect_right(place) <= scene->geometry.size.width);
    codec_require(codec, rect_bottom(place) <= scene->geometry.size.height);
    if (codec->invalid || !place.size.width)
        return;
    if (codec->reading) {
        notice->at = place.at;
        canvas_init(&notice->dots, place.size);
    }
    codec_words(codec, notice->dots.words, (size_t)notice->dots.stride * (size_t)place.size.height);
    codec_time(codec, &notice->made);
    codec_time(codec, &notice->until);
}

static void describe_scene(struct codec *codec, struct scene *scene)
{
    for (int i = 0; i < CELLS; i++)
        describe_cell(codec, &scene->cells[i]);
    codec_words(codec, scene->dots.words, CANVAS_WORDS);
    codec_words(codec, scene->glyphs, GLYPH_WORDS);
    modes_describe(codec, &scene->modes);
    codec_flag(codec, &scene->rolls);
    for (int row = 0; row < (codec->version == 1 ? VERSION_1_ROWS : MAX_ROWS); row++)
        codec_flag(codec, &scene->reversed_rows[row]);
    codec_below(codec, &scene->cursor, TEXT_WORDS);
    codec_flag(codec, &scene->backlight);
    if (codec->version == 1 && codec->reading)
        unfold_scene(scene);
}

static void describe(struct codec *codec, void *object)
{
    struct content *content = object;
    struct state *state = content->state;
    codec_bytes(codec, content->setup, SETUP_SIZE);
    describe_scene(codec, &state->scene);
    chip_describe(codec, &state->chip);
    codec_below(codec, &state->trust, TRUST_COUNT);
    codec_flag(codec, &state->by_hand);
    if (codec->version == 1)
        return;
    for (int ram = 0; ram < RAM_COUNT; ram++)
        codec_words(codec, state->chip.unknown[ram], (size_t)ram_lines(ram));
    codec_time(codec, &state->repainted);
    codec_bytes(codec, state->boot.id, sizeof state->boot.id);
    /* That of another setup may not fit this one's glass. */
    if (memcmp(content->setup, content->wanted, SETUP_SIZE) == 0)
        describe_notice(codec, &state->scene);
}

void state_locate(struct stored_state *stored, int fd, off_t offset, const char *setup)
{
    *stored = (struct stored_state){.record = {.fd = fd,
                                               .offset = offset,
                                               .pages = STATE_PAGES,
                                               .version = FORMAT_VERSION,
                                               .describe = describe,
                                               .serial = 0}};
    snprintf(stored->setup, SETUP_SIZE, "%s", setup);
}

enum record_health state_load(struct stored_state *stored, struct geometry geometry,
                              struct state *state)
{
    state_init(state, geometry);
    struct content content = {.wanted = stored->setup, .state = state};
    const enum record_health health =
        stored->record.fd < 0 ? RECORD_ABSENT : record_read(&stored->record, &content);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED) {
        state_init(state, geometry);
    } else if (memcmp(content.setup, stored->setup, SETUP_SIZE) != 0) {
        /* Other options, but the same chip, and its toggles can be undone only by knowing them. */
        const struct modes modes = state->chip.modes;
        const struct boot boot = state->boot;
        state_init(state, geometry);
        state->chip.modes = modes;
        state->boot = boot;
    } else if (health == RECORD_SALVAGED && state->trust == TRUST_KNOWN) {
        state->trust = TRUST_DOUBTFUL;
    }
    return health;
}

bool state_save(struct stored_state *stored, struct state *state)
{
    struct content content = {.wanted = stored->setup, .state = state};
    memcpy(content.setup, stored->setup, SETUP_SIZE);
    return record_write(&stored->record, &content);
}
