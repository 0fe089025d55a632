/* Decoding, escapes and layout. The first three bytes pick the options. */
#include "fuzz.h"
#include "text/set_cells.h"

/* Whatever the text, a wide character fills exactly one word. */
static void check_words(const struct page *page)
{
    for (int i = 0; i < CELLS; i++)
        if (page->written[i] && page->cells[i].wide &&
            !(page->written[i ^ 1] && page->cells[i ^ 1].wide))
            abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const struct size sizes[] = {{128, 64}, {122, 32}, {144, 32}, {256, 32}};
    static struct repertoire roms[] = {
        {.rom.kind = ROM_GB2312}, {.rom.kind = ROM_BIG5}, {.rom.kind = ROM_NONE}};
    if (size < 3)
        return 0;
    struct repertoire *repertoire = &roms[data[0] % 3];
    repertoire->unifont.path = "/usr/share/unifont/unifont.hex";
    repertoire->missing = 0;
    repertoire->all_drawn = data[0] & 16;
    const struct geometry geometry =
        geometry_make(sizes[data[0] / 4 % 4], data[0] & 16 ? TURN_180 : TURN_0);
    const struct text_options options = {repertoire->rom.kind, data[0] & 32, data[0] & 64};
    const struct layout layout = {data[1] % 32 - 1, data[1] / 32 % 3, data[1] & 128, data[0] & 128};
    struct position at = geometry_position(&geometry, data[2] % CELLS);

    struct reader reader;
    struct buffer bytes = {0}, cells = {0};
    struct error error;
    struct text text;
    reader_open_memory(&reader, "input", data + 3, size - 3);
    if (reader_decode(&reader, NULL, &error) == 0)
        reader_rest(&reader, &bytes);
    if (text_decode(&text, &bytes, "input", 0, &options, &error) == 0) {
        struct page page = {0};
        set_page(repertoire, &text, &layout, &geometry, &at, &page);
        check_words(&page);
        const int columns = geometry.columns;
        set_strip(repertoire, &text, &(struct strip){columns, layout.no_wrap, 2 * (size_t)columns},
                  &cells);
        if (cells.size / sizeof(struct cell) % (size_t)columns)
            abort();
        text_free(&text);
    }
    reader_close(&reader);
    buffer_free(&bytes);
    buffer_free(&cells);
    return 0;
}
