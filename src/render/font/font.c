#include "render/font/font.h"

#include "base/library.h"
#include "render/font/charset.h"
#include "render/font/locate.h"
#include "render/font/unpack.h"
#include "sonames.h"

#include <ft2build.h>
#include <stdlib.h>

#include FT_FREETYPE_H
#include FT_BDF_H

/* clang-format off */
#define CALLS(X) \
    X(FT_Init_FreeType) X(FT_Done_FreeType) X(FT_New_Face) X(FT_New_Memory_Face) \
    X(FT_Set_Pixel_Sizes) X(FT_Select_Size) X(FT_Set_Charmap) X(FT_Get_BDF_Charset_ID) \
    X(FT_Get_Char_Index) X(FT_Load_Glyph)
/* clang-format on */

/* FreeType counts in 64ths of a dot. */
enum { UNIT = 64, DEFAULT_SIZE = 16, LARGEST_GLYPH = 4 * FONT_MAX_SIZE };
enum { SHELF_FONTS = 8, KEPT_GLYPHS = 128 };

struct kept_glyph {
    uint32_t character;
    int size;           /* 0 while it is empty */
    struct stamp stamp; /* without words if the font lacks it */
};

struct font {
    struct font *next;
    struct buffer name;
    struct buffer unpacked;
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    FT_Library library;
    FT_Face face;
    int size; /* that the face is set to */
    struct charset charset;
    struct kept_glyph kept[KEPT_GLYPHS];
};

/* Of a bitmap font's sizes, the largest that is not too large, or else its first. */
static int best_strike(FT_Face face, int size)
{
    int best = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        const int height = face->available_sizes[i].height;
        const int so_far = face->available_sizes[best].height;
        if (height <= size && (height > so_far || so_far > size))
            best = i;
    }
    return best;
}

static bool set_size(struct font *font, int size)
{
    FT_Face face = font->face;
    if (size == font->size)
        return true;
    const FT_Error failed = FT_IS_SCALABLE(face)
                                ? font->lib.FT_Set_Pixel_Sizes(face, 0, (FT_UInt)size)
                                : font->lib.FT_Select_Size(face, best_strike(face, size));
    const FT_Size_Metrics *metrics = &face->size->metrics;
    const bool usable =
        !failed && metrics->ascender > metrics->descender &&
        MAX(labs(metrics->ascender), labs(metrics->descender)) / UNIT <= LARGEST_GLYPH;
    font->size = usable ? size : 0;
    return usable;
}

static void choose_charmap(struct font *font)
{
    FT_Face face = font->face;
    const char *registry;
    const char *encoding;
    if (face->charmap || !face->num_charmaps)
        return;
    font->lib.FT_Set_Charmap(face, face->charmaps[0]);
    if (face->charmaps[0]->encoding == FT_ENCODING_PRC)
        charset_open(&font->charset, "GBK", "");
    else if (face->charmaps[0]->encoding == FT_ENCODING_BIG5)
        charset_open(&font->charset, "BIG5", "");
    else if (!font->lib.FT_Get_BDF_Charset_ID(face, &encoding, &registry) && registry && encoding)
        charset_open(&font->charset, registry, encoding);
}

static int load(struct font *font, const char *path, int index, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    struct buffer *unpacked = &font->unpacked;
    if (library_load(LIBFREETYPE, names, &font->lib, error) || font_unpack(path, unpacked, error))
        return error->status;
    if (font->lib.FT_Init_FreeType(&font->library))
        return FAIL(error, EX_OSERR, "FreeType: cannot start");
    const FT_Error failed =
        unpacked->size ? font->lib.FT_New_Memory_Face(font->library, unpacked->data,
                                                      (FT_Long)unpacked->size, index, &font->face)
                       : font->lib.FT_New_Face(font->library, path, index, &font->face);
    if (failed)
        return FAIL(error, EX_DATAERR, "%s: not a font that FreeType reads (BDF, PCF, TTF, OTF)",
                    path);
    choose_charmap(font);
    if (!set_size(font, DEFAULT_SIZE))
        return FAIL(error, EX_DATAERR, "%s: the font has no usable size", path);
    return 0;
}

/* Takes the font of that name off the shelf. If it is not there, makes room for one more. */
static struct font *take_off(struct font **shelf, const char *name)
{
    struct font **link = shelf;
    for (int place = 1; *link; place++) {
        struct font *font = *link;
        if (strcmp(font->name.data, name) == 0) {
            *link = font->next;
            return font;
        }
        if (place == SHELF_FONTS) {
            font_close_shelf(font);
            *link = NULL;
        } else {
            link = &font->next;
        }
    }
    return NULL;
}

static int open_font(const char *name, struct font **opened, struct error *error)
{
    struct font *font = must_allocate(sizeof *font);
    buffer_add_text(&font->name, name);
    struct buffer path = {0};
    int index;
    int status = font_locate(name, &path, &index, error);
    if (!status)
        status = load(font, path.data, index, error);
    buffer_free(&path);
    if (status)
        font_close_shelf(font);
    else
        *opened = font;
    return status;
}

int font_take(struct font **shelf, const char *name, struct font **font, struct error *error)
{
    *font = take_off(shelf, name);
    if (!*font && open_font(name, font, error))
        return error->status;
    (*font)->next = *shelf;
    *shelf = *font;
    return 0;
}

static int depth_of(const FT_Bitmap *bitmap)
{
    switch (bitmap->pixel_mode) {
    case FT_PIXEL_MODE_MONO:
        return 1;
    case FT_PIXEL_MODE_GRAY2:
        return 2;
    case FT_PIXEL_MODE_GRAY4:
        return 4;
    case FT_PIXEL_MODE_GRAY:
        return 8;
    default:
        return 0;
    }
}

static uint16_t *words_of(const FT_Bitmap *bitmap)
{
    const unsigned depth = (unsigned)depth_of(bitmap);
    const unsigned columns = (bitmap->width + WORD_DOTS - 1) / WORD_DOTS;
    uint16_t *words = must_allocate((size_t)columns * bitmap->rows * sizeof *words);
    for (unsigned y = 0; y < bitmap->rows; y++) {
        const uint8_t *row = bitmap->buffer + (size_t)y * (unsigned)bitmap->pitch;
        for (unsigned x = 0; x < bitmap->width; x++) {
            const unsigned top_bit = x * depth; /* of the pixel: it is on from half grey */
            if (has_bit(row[top_bit / 8], 7 - (int)(top_bit % 8)))
                words[x / WORD_DOTS * bitmap->rows + y] |= dot_bit((int)x);
        }
    }
    return words;
}

static struct stamp render(struct font *font, int size, uint32_t character)
{
    FT_Face face = font->face;
    const bool unicode = face->charmap && face->charmap->encoding == FT_ENCODING_UNICODE;
    const uint32_t code = unicode ? character : charset_code(&font->charset, character);
    const FT_UInt index = code ? font->lib.FT_Get_Char_Index(face, code) : 0;
    if (!index || !set_size(font, size) ||
        font->lib.FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
        return (struct stamp){0};
    const FT_GlyphSlotRec *glyph = face->glyph;
    const FT_Bitmap *bitmap = &glyph->bitmap;
    if (!depth_of(bitmap) || bitmap->pitch < 0 ||
        MAX(bitmap->width, bitmap->rows) > LARGEST_GLYPH ||
        MAX(abs(glyph->bitmap_left), abs(glyph->bitmap_top)) > LARGEST_GLYPH ||
        glyph->advance.x < 0 || glyph->advance.x / UNIT > LARGEST_GLYPH)
        return (struct stamp){0};
    struct stamp stamp = {
        .words = words_of(bitmap),
        .size = {(int)bitmap->width, (int)bitmap->rows},
        .offset = {glyph->bitmap_left, -glyph->bitmap_top},
        .advance = (int)((glyph->advance.x + UNIT / 2) / UNIT),
        .ascent = (int)(face->size->metrics.ascender / UNIT),
        .descent = (int)(-face->size->metrics.descender / UNIT),
    };
    stamp.native = FT_IS_SCALABLE(face) ? 0 : MAX(1, stamp.ascent + stamp.descent);
    return stamp;
}

const struct stamp *font_find(struct font *font, int size, uint32_t character)
{
    struct kept_glyph *kept = &font->kept[character % KEPT_GLYPHS];
    size = size ? size : DEFAULT_SIZE;
    if (kept->size != size || kept->character != character) {
        free((void *)kept->stamp.words);
        *kept = (struct kept_glyph){
            .character = character, .size = size, .stamp = render(font, size, character)};
    }
    return kept->stamp.words ? &kept->stamp : NULL;
}

void font_close_shelf(struct font *shelf)
{
    for (struct font *font = shelf; font; font = shelf) {
        shelf = font->next;
        for (int i = 0; i < KEPT_GLYPHS; i++)
            free((void *)font->kept[i].stamp.words);
        if (font->library)
            font->lib.FT_Done_FreeType(font->library);
        charset_close(&font->charset);
        buffer_free(&font->name);
        buffer_free(&font->unpacked);
        free(font);
    }
}
