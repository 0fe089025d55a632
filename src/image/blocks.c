/* A picture for a terminal: two rows of dots in each row of block characters, inside a frame. */
#include "image/formats.h"

static void write_rule(const struct image *image, const char *left, const char *right,
                       struct buffer *out)
{
    buffer_print(out, "%s", left);
    for (int x = 0; x < image->width; x++)
        buffer_add(out, "─", sizeof "─" - 1);
    buffer_print(out, "%s\n", right);
}

void blocks_write(const struct image *image, struct buffer *out)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    write_rule(image, "┌", "┐", out);
    for (int y = 0; y < image->height; y += 2) {
        buffer_print(out, "│");
        for (int x = 0; x < image->width; x++) {
            const bool lower = y + 1 < image->height && image_row(image, y + 1)[x] == BLACK;
            buffer_print(out, "%s", blocks[(image_row(image, y)[x] == BLACK) + 2 * lower]);
        }
        buffer_print(out, "│\n");
    }
    write_rule(image, "└", "┘", out);
}
