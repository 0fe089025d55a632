#include "st7920/chip.h"

#include <string.h>

enum { FUNCTION_BITS = FUNCTION_8_BIT | FUNCTION_EXTENDED | FUNCTION_GRAPHICS };

static void point_at(struct chip *chip, enum ram ram, int address)
{
    chip->ram = (int)ram;
    chip->address = address;
    chip->low_next = false;
    chip->primed = false;
}

void chip_reset(struct chip *chip)
{
    chip->modes = (struct modes){0};
    chip->function = FUNCTION_8_BIT;
    chip->graphics = false;
    chip->scroll_select = false;
    chip->y_given = false;
    point_at(chip, RAM_DDRAM, 0);
}

void chip_doubt(struct chip *chip)
{
    memset(chip->unknown, 0xFF, sizeof chip->unknown);
}

int ram_words(enum ram ram)
{
    static const int words[] = {
        [RAM_DDRAM] = TEXT_WORDS,
        [RAM_CGRAM] = GLYPH_WORDS,
        [RAM_GDRAM] = GRAPHIC_WORDS,
        [RAM_IRAM] = ICON_WORDS,
    };
    return words[ram];
}

int ram_lines(enum ram ram)
{
    return (ram_words(ram) + LINE_WORDS - 1) / LINE_WORDS;
}

uint16_t chip_word(const struct chip *chip, enum ram ram, int index)
{
    switch (ram) {
    case RAM_DDRAM:
        return chip->ddram[index];
    case RAM_CGRAM:
        return chip->cgram[index];
    case RAM_GDRAM:
        return chip->gdram[index / LINE_WORDS][index % LINE_WORDS];
    default:
        return index < ICON_WORDS ? chip->modes.icons[index] : 0;
    }
}

static void store_word(struct chip *chip, int index, uint16_t word)
{
    const unsigned its_bit = 1U << (index % LINE_WORDS);
    if (chip->low_next)
        chip->unknown[chip->ram][index / LINE_WORDS] &= (uint16_t)~its_bit;
    if (chip->ram == RAM_DDRAM) {
        chip->ddram[index] = word;
    } else if (chip->ram == RAM_CGRAM) {
        chip->cgram[index] = word;
    } else if (chip->ram == RAM_GDRAM) {
        chip->gdram[index / LINE_WORDS][index % LINE_WORDS] = word;
    } else {
        modes_set_icon(&chip->modes, index, word);
    }
}

int chip_index(const struct chip *chip)
{
    if (chip->ram == RAM_GDRAM)
        return chip->gdram_y * LINE_WORDS + chip->address % LINE_WORDS;
    return chip->address;
}

static void move(struct chip *chip, int step)
{
    const bool short_counter = chip->ram == RAM_GDRAM || chip->ram == RAM_IRAM;
    chip->address = wrap(chip->address + step, short_counter ? LINE_WORDS : TEXT_WORDS);
    chip->low_next = false;
}

static void pass_byte(struct chip *chip)
{
    if (chip->low_next)
        move(chip, chip->modes.leftward ? -1 : 1);
    else
        chip->low_next = true;
}

static void write_byte(struct chip *chip, uint8_t byte)
{
    struct modes *modes = &chip->modes;
    const uint16_t word = chip_word(chip, chip->ram, chip_index(chip));
    const unsigned high = chip->low_next ? word >> 8 : byte;
    const unsigned low = chip->low_next ? byte : word & 0xFF;
    store_word(chip, chip_index(chip), (uint16_t)(high << 8 | low));
    if (chip->low_next && chip->ram == RAM_DDRAM && modes->entry_shift)
        modes->shift = wrap(modes->shift + (modes->leftward ? -1 : 1), LINE_WORDS);
    pass_byte(chip);
}

uint8_t chip_read(struct chip *chip)
{
    if (!chip->primed) {
        chip->primed = true;
        return 0;
    }
    const uint16_t word = chip_word(chip, chip->ram, chip_index(chip));
    const uint8_t byte = (uint8_t)(chip->low_next ? word : word >> 8);
    pass_byte(chip);
    return byte;
}

enum instruction chip_decode(const struct chip *chip, uint8_t code)
{
    const struct decoding decoding = {.extended = chip->function & FUNCTION_EXTENDED,
                                      .scroll_select = chip->scroll_select,
                                      .y_given = chip->y_given};
    return instruction_decode(decoding, code);
}

static void execute_basic(struct chip *chip, enum instruction what, uint8_t code)
{
    struct modes *modes = &chip->modes;
    switch (what) {
    case DO_CLEAR:
        for (int i = 0; i < TEXT_WORDS; i++)
            chip->ddram[i] = BLANK_WORD;
        memset(chip->unknown[RAM_DDRAM], 0, sizeof chip->unknown[RAM_DDRAM]);
        modes->leftward = false;
        point_at(chip, RAM_DDRAM, 0);
        break;
    case DO_HOME:
        modes->shift = 0;
        point_at(chip, RAM_DDRAM, 0);
        break;
    case DO_ENTRY:
        modes->leftward = !(code & ENTRY_RIGHTWARD);
        modes->entry_shift = code & ENTRY_SHIFT;
        break;
    case DO_DISPLAY:
        modes->display = code & DISPLAY_ON;
        modes->underline = code & DISPLAY_UNDERLINE;
        modes->blink = code & DISPLAY_BLINK;
        break;
    case DO_MOVE_CURSOR:
        move(chip, code & MOVE_RIGHT ? 1 : -1);
        break;
    case DO_SHIFT:
        modes->shift = wrap(modes->shift + (code & MOVE_RIGHT ? -1 : 1), LINE_WORDS);
        break;
    case DO_CGRAM_ADDRESS:
        if (!chip->scroll_select)
            point_at(chip, RAM_CGRAM, code % GLYPH_WORDS);
        break;
    case DO_DDRAM_ADDRESS:
        point_at(chip, RAM_DDRAM, code % TEXT_WORDS);
        break;
    default:
        break;
    }
}

static void execute_extended(struct chip *chip, enum instruction what, uint8_t code)
{
    struct modes *modes = &chip->modes;
    switch (what) {
    case DO_STANDBY:
        modes->power = POWER_STANDBY;
        break;
    case DO_SELECT:
        chip->scroll_select = code & SELECT_SCROLL;
        break;
    case DO_REVERSE:
        modes->reversed_lines[code % LINES] = !modes->reversed_lines[code % LINES];
        break;
    case DO_SLEEP:
        modes->power = code & SLEEP_AWAKE ? POWER_AWAKE : POWER_SLEEP;
        break;
    case DO_SCROLL:
        modes->scroll = code % GDRAM_ROWS;
        break;
    case DO_IRAM_ADDRESS:
        point_at(chip, RAM_IRAM, code % LINE_WORDS);
        break;
    case DO_GDRAM_Y:
        chip->gdram_y = code % GDRAM_ROWS;
        break;
    case DO_GDRAM_X:
        point_at(chip, RAM_GDRAM, code % LINE_WORDS);
        break;
    default:
        break;
    }
}

enum instruction chip_execute(struct chip *chip, bool data, uint8_t byte)
{
    const enum instruction what = data ? DO_WRITE : chip_decode(chip, byte);
    chip->y_given = what == DO_GDRAM_Y;
    if (chip->modes.power == POWER_STANDBY)
        chip->modes.power = POWER_AWAKE;

    if (what == DO_WRITE) {
        write_byte(chip, byte);
    } else if (what == DO_FUNCTION) {
        chip->function = byte & FUNCTION_BITS;
        if (byte & FUNCTION_EXTENDED)
            chip->graphics = byte & FUNCTION_GRAPHICS;
    } else if (chip->function & FUNCTION_EXTENDED) {
        execute_extended(chip, what, byte);
    } else {
        execute_basic(chip, what, byte);
    }
    return what;
}

void modes_describe(struct codec *codec, struct modes *modes)
{
    codec_flag(codec, &modes->display);
    codec_flag(codec, &modes->underline);
    codec_flag(codec, &modes->blink);
    codec_flag(codec, &modes->leftward);
    codec_flag(codec, &modes->entry_shift);
    codec_below(codec, &modes->power, POWER_STANDBY + 1);
    codec_below(codec, &modes->shift, LINE_WORDS);
    codec_below(codec, &modes->scroll, MAX_ROWS * CELL_HEIGHT);
    for (int line = 0; line < LINES; line++)
        codec_flag(codec, &modes->reversed_lines[line]);
    codec_words(codec, modes->icons, ICON_WORDS);
    codec_words(codec, &modes->icons_set, 1);
}

void chip_describe(struct codec *codec, void *object)
{
    struct chip *chip = object;
    codec_words(codec, chip->ddram, TEXT_WORDS);
    codec_words(codec, chip->cgram, GLYPH_WORDS);
    codec_words(codec, chip->gdram, GRAPHIC_WORDS);
    modes_describe(codec, &chip->modes);
    codec_require(codec, chip->modes.scroll < GDRAM_ROWS);
    codec_below(codec, &chip->function, FUNCTION_BITS + 1);
    chip->function &= FUNCTION_BITS;
    codec_flag(codec, &chip->graphics);
    codec_flag(codec, &chip->scroll_select);
    codec_below(codec, &chip->ram, RAM_COUNT);
    codec_below(codec, &chip->address, TEXT_WORDS);
    codec_below(codec, &chip->gdram_y, GDRAM_ROWS);
    codec_flag(codec, &chip->y_given);
    codec_flag(codec, &chip->low_next);
    codec_flag(codec, &chip->primed);
}
