/* A picture for a terminal: characters that each show several dots, inside a frame. */
#include "render/image/codecs.h"

struct mosaic {
    struct size tile;
    void (*print)(unsigned dots, struct buffer *out); /* by columns, the top left dot in bit 0 */
};

static void print_block(unsigned dots, struct buffer *out)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    buffer_print(out, "%s", blocks[dots]);
}

/* U+2800 and up, in UTF-8. The bottom row came late to Braille, and so has the top two bits. */
static void print_braille(unsigned dots, struct buffer *out)
{
    const unsigned code = (dots & 0x87) | ((dots & 0x70) >> 1) | ((dots & 0x08) << 3);
    buffer_print(out, "\xE2%c%c", (int)(0xA0 | code >> 6), (int)(0x80 | (code & 0x3F)));
}

static unsigned tile_dots(const struct image *image, struct point corner, struct size tile)
{
    unsigned dots = 0;
    for (int i = 0; i < tile.width * tile.height; i++) {
        const int x = corner.x + i / tile.height;
        const int y = corner.y + i % tile.height;
        if (x < image->width && y < image->height && image_row(image, y)[x] == BLACK)
            dots |= 1U << i;
    }
    return dots;
}

static void write_rule(const struct image *image, struct size tile, const char *left,
                       const char *right, struct buffer *out)
{
    buffer_print(out, "%s", left);
    for (int x = 0; x < image->width; x += tile.width)
        buffer_print(out, "─");
    buffer_print(out, "%s\n", right);
}

static void write_mosaic(const struct image *image, struct mosaic mosaic, struct buffer *out)
{
    write_rule(image, mosaic.tile, "┌", "┐", out);
    for (int y = 0; y < image->height; y += mosaic.tile.height) {
        buffer_print(out, "│");
        for (int x = 0; x < image->width; x += mosaic.tile.width)
            mosaic.print(tile_dots(image, (struct point){x, y}, mosaic.tile), out);
        buffer_print(out, "│\n");
    }
    write_rule(image, mosaic.tile, "└", "┘", out);
}

void blocks_write(const struct image *image, struct buffer *out)
{
    write_mosaic(image, (struct mosaic){.tile = {1, 2}, .print = print_block}, out);
}

void braille_write(const struct image *image, struct buffer *out)
{
    write_mosaic(image, (struct mosaic){.tile = {2, 4}, .print = print_braille}, out);
}
