/* Decoding, escapes and layout. The first four bytes pick the options. */
#include "fuzz.h"
#include "render/text/set_cells.h"
#include "render/text/sizing.h"

/* Whatever the text, a wide character fills exactly one word. */
static void check_words(const struct text_patch *patch)
{
    for (int i = 0; i < CELLS; i++)
        if (patch->written[i] && patch->cells[i].wide &&
            !(patch->written[i ^ 1] && patch->cells[i ^ 1].wide))
            abort();
}

/* What fits is not cut, and no dot falls beyond the box. */
static void check_box(struct font_set *fonts, struct text *text, const uint8_t *data)
{
    struct text_style style = {.fonts = fonts};
    text_style_set_size(&style, data[2] % 3 * 11);
    const struct box_layout layout = {data[1] % 3, data[1] / 3 % 3, data[3] % 3,
                                      data[3] & 64 ? text->count / 2 : 0};
    struct canvas ink;
    canvas_init(&ink, (struct size){1 + data[1] % 128, 1 + data[2] % 24});
    for (size_t i = 0; i < text->count; i++)
        text->chars[i].character %= CHARACTER_ROM_CODE; /* commands refuse these */
    const bool fitted = data[3] & 128 && sizing_fit(&style, text, layout.wrap, ink.size, 32);
    sizing_stand_whole(&style, text, &layout, ink.size);
    if (set_box(&style, text, &layout, &ink).cut && fitted && !layout.old)
        abort();
    for (int y = 0; y < ink.size.height && ink.size.width % WORD_DOTS; y++)
        if (ink.words[(y + 1) * ink.stride - 1] & 0xFFFF >> ink.size.width % WORD_DOTS)
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct size sizes[] = {{128, 64}, {122, 32}, {144, 32}, {256, 32}};
    static struct font_set roms[] = {
        {.rom.kind = ROM_GB2312}, {.rom.kind = ROM_BIG5}, {.rom.kind = ROM_NONE}};
    if (size < 4)
        return 0;
    struct font_set *fonts = &roms[data[0] % 3];
    fonts->unifont.path = "/usr/share/unifont/unifont.hex";
    fonts->missing = 0;
    fonts->ambiguous = data[3] / 16 % 3;
    fonts->all_drawn = data[0] & 16;
    const struct geometry geometry =
        geometry_make(sizes[data[0] / 4 % 4], data[0] & 16 ? 1 + data[3] / 4 % 3 : TURN_0);
    const struct text_options options = {fonts->rom.kind, data[0] & 32, data[0] & 64};
    const struct layout layout = {data[1] % 32 - 1, data[1] / 32 % 3, data[3] % 3,
                                  data[0] & 128,    data[1] & 128,    0};
    struct position at = geometry_position(&geometry, data[2] % CELLS);
    if (geometry_is_portrait(&geometry))
        at = (struct position){at.row % geometry.rows, at.column % geometry.columns};

    struct reader reader;
    struct buffer bytes = {0}, cells = {0};
    struct error error;
    struct text text;
    reader_open_memory(&reader, "input", data + 4, size - 4);
    if (reader_decode(&reader, NULL, &error) == 0)
        reader_rest(&reader, &bytes);
    if (text_decode(&text, &bytes, "input", 0, &options, &(enum reading){0}, &error) == 0) {
        text_find_breaks(&text, &error);
        struct text_patch patch = {0};
        set_page(fonts, &text, &layout, &geometry, &at, &patch);
        check_words(&patch);
        const int columns = geometry.columns;
        set_strip(fonts, &text, &(struct strip){columns, layout.wrap, 2 * (size_t)columns}, &cells);
        if (cells.size / sizeof(struct cell) % (size_t)columns)
            abort();
        check_box(fonts, &text, data);
        text_free(&text);
    }
    reader_close(&reader);
    buffer_free(&bytes);
    buffer_free(&cells);
    return 0;
}
