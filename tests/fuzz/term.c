/* What a program writes to its terminal. The first byte picks the size. */
#include "fuzz.h"
#include "render/terminal/screen.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct font_set fonts = {.unifont.path = "/usr/share/unifont/unifont.hex"};
    if (!size)
        return 0;
    struct screen *screen;
    struct buffer answers = {0};
    struct canvas ink;
    canvas_init(&ink, (struct size){16 + data[0] % 8 * 16, 16 + data[0] / 8 % 4 * 16});
    struct text_style style = {.fonts = &fonts};
    text_style_set_size(&style, 0);
    if (screen_open(&screen, &style, ink.size, data[0] & 32, &(struct error){0}))
        abort();
    screen_write(screen, data + 1, size - 1, &answers);
    screen_draw(screen, true, &ink);
    screen_close(screen);
    buffer_free(&answers);
    return 0;
}
