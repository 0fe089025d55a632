#include "render/font/unifont.h"

#include <fcntl.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

bool unifont_is_installed(struct unifont *font)
{
    if (font->opened)
        return font->text != NULL;
    font->opened = true;
    const int fd = open(font->path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (fd < 0)
        return false;
    struct stat info;
    if (fstat(fd, &info) == 0) {
        const void *text = mmap(NULL, (size_t)info.st_size, PROT_READ, MAP_PRIVATE, fd, 0);
        font->text = text == MAP_FAILED ? NULL : text;
        font->size = (size_t)info.st_size;
    }
    close(fd);
    return font->text != NULL;
}

/* `at` follows the colon. */
static bool parse_glyph(const char *at, const char *end, struct glyph *glyph)
{
    int digits = 0;
    while (at + digits < end && hex_digit(at[digits]) >= 0)
        digits++;
    if (digits != 2 * CELL_HEIGHT && digits != 4 * CELL_HEIGHT)
        return false;
    glyph->wide = digits == 4 * CELL_HEIGHT;
    for (int y = 0; y < CELL_HEIGHT; y++) {
        const char *row = at + y * digits / CELL_HEIGHT;
        const unsigned left = (unsigned)hex_pair(row);
        const unsigned right = glyph->wide ? (unsigned)hex_pair(row + 2) : 0;
        glyph->rows[y] = (uint16_t)(left << 8 | right);
    }
    return true;
}

static bool find_in_hex(struct unifont *font, uint32_t character, struct glyph *glyph)
{
    if (!unifont_is_installed(font))
        return false;
    const char *low = font->text;
    const char *high = font->text + font->size;
    while (low < high) {
        const char *middle = low + (high - low) / 2;
        const char *before = memrchr(low, '\n', (size_t)(middle - low));
        const char *after = memchr(middle, '\n', (size_t)(high - middle));
        const char *start = before ? before + 1 : low;
        const char *end = after ? after + 1 : high;

        uint32_t found = 0;
        const char *at = start;
        for (; at < end && hex_digit(*at) >= 0; at++)
            found = found << 4 | (uint32_t)hex_digit(*at);
        if (found == character && at < end && *at == ':')
            return parse_glyph(at + 1, end, glyph);
        if (found < character)
            low = end;
        else
            high = start;
    }
    return false;
}

/* Its outlines are squares that fall on whole dots at this size. */
static bool find_in_upper(struct unifont *font, uint32_t character, struct glyph *glyph)
{
    if (!font->upper_tried)
        font_take(&font->upper, "unifont_upper", &(struct font *){NULL}, &(struct error){0});
    font->upper_tried = true;
    const struct stamp *stamp = font->upper ? font_find(font->upper, CELL_HEIGHT, character) : NULL;
    if (!stamp)
        return false;
    struct canvas cell;
    canvas_init(&cell, (struct size){WORD_DOTS, CELL_HEIGHT});
    const int left = stamp->offset.x + (stamp->advance || stamp->offset.x >= 0 ? 0 : WORD_DOTS);
    canvas_put_column(&cell, (struct point){left, UNIFONT_ASCENT + stamp->offset.y}, stamp->words,
                      stamp->size.width ? stamp->size.height : 0);
    glyph->wide = stamp->advance != CELL_WIDTH;
    memcpy(glyph->rows, cell.words, sizeof glyph->rows);
    return true;
}

bool unifont_find(struct unifont *font, uint32_t character, struct glyph *glyph)
{
    return find_in_hex(font, character, glyph) ||
           (character > LAST_IN_HEX && find_in_upper(font, character, glyph));
}

void unifont_close(struct unifont *font)
{
    font_close_shelf(font->upper);
    if (font->text)
        munmap((void *)font->text, font->size);
}
