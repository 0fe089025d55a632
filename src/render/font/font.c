#include "render/font/font.h"

#include "base/library.h"
#include "render/font/charset.h"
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
    X(FT_Get_BDF_Property) X(FT_Get_Char_Index) X(FT_Load_Glyph) X(FT_Get_Name_Index) \
    X(FT_Get_Glyph_Name)
/* clang-format on */

/* FreeType counts in 64ths of a dot. */
enum { UNIT = 64, LARGEST_GLYPH = 4 * FONT_MAX_SIZE };
enum { KEPT_GLYPHS = 128 };

struct kept_glyph {
    FT_UInt index;
    int size;           /* 0 while it is empty */
    struct glyph glyph; /* without words if the font lacks it */
};

struct font {
    struct buffer unpacked;
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    FT_Library library;
    FT_Face face;
    int size; /* that the face is set to */
    struct charset charset;
    struct known_index {
        uint32_t character;
        FT_UInt index;
    } indexes[KEPT_GLYPHS]; /* as last looked up, which in an old encoding takes long */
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

/* Some fonts state their encoding only at the end of their X11 name: "-ETen-...-Big5.ETen-0". */
static void open_charset_of_name(struct font *font)
{
    BDF_PropertyRec name;
    if (font->lib.FT_Get_BDF_Property(font->face, "FONT", &name) ||
        name.type != BDF_PROPERTY_TYPE_ATOM || !name.u.atom)
        return;
    struct buffer copy = {0};
    buffer_add_text(&copy, name.u.atom);
    char *encoding = strrchr(copy.data, '-');
    if (encoding) {
        *encoding = '\0';
        const char *registry = strrchr(copy.data, '-');
        charset_open(&font->charset, registry ? registry + 1 : "", encoding + 1);
    }
    buffer_free(&copy);
}

static void choose_charmap(struct font *font)
{
    FT_Face face = font->face;
    if (face->charmap || !face->num_charmaps)
        return;
    font->lib.FT_Set_Charmap(face, face->charmaps[0]);
    const char *registry = NULL;
    const char *encoding = NULL;
    font->lib.FT_Get_BDF_Charset_ID(face, &encoding, &registry);
    if (face->charmaps[0]->encoding == FT_ENCODING_PRC)
        charset_open(&font->charset, "GBK", "");
    else if (face->charmaps[0]->encoding == FT_ENCODING_BIG5)
        charset_open(&font->charset, "BIG5", "");
    else if (registry && encoding)
        charset_open(&font->charset, registry, encoding);
    else
        open_charset_of_name(font);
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
    if (!set_size(font, FONT_USUAL_SIZE))
        return FAIL(error, EX_DATAERR, "%s: the font has no usable size", path);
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
        /* A byte of a black-and-white glyph is eight dots at once. */
        for (unsigned x = 0; depth == 1 && x < bitmap->width; x += 8) {
            const unsigned dots = row[x / 8] & ~(0xFFU >> MIN(bitmap->width - x, 8));
            words[x / WORD_DOTS * bitmap->rows + y] |= (uint16_t)(dots << (8 - x % WORD_DOTS));
        }
        for (unsigned x = 0; depth > 1 && x < bitmap->width; x++) {
            const unsigned top_bit = x * depth; /* of the pixel: it is on from half grey */
            if (has_bit(row[top_bit / 8], 7 - (int)(top_bit % 8)))
                words[x / WORD_DOTS * bitmap->rows + y] |= dot_bit((int)x);
        }
    }
    return words;
}

int font_open(const char *path, int index, struct font **font, struct error *error)
{
    *font = must_allocate(sizeof **font);
    if (load(*font, path, index, error) == 0)
        return 0;
    font_close(*font);
    *font = NULL;
    return error->status;
}

void font_close(struct font *font)
{
    if (!font)
        return;
    for (int i = 0; i < KEPT_GLYPHS; i++)
        free((void *)font->kept[i].glyph.words);
    if (font->library)
        font->lib.FT_Done_FreeType(font->library);
    charset_close(&font->charset);
    buffer_free(&font->unpacked);
    free(font);
}

/* Of a font with several sizes: the one whose whole multiple comes nearest, from below. */
static struct font_sizing among_strikes(FT_Face face, int size)
{
    struct font_sizing best = {.from = 1};
    for (int i = 0; i < face->num_fixed_sizes; i++) {
        const int height = MAX(face->available_sizes[i].height, 1);
        const int times = size / height;
        const int gain = height * times - best.own * best.to;
        if (times && (gain > 0 || (gain == 0 && times < best.to)))
            best = (struct font_sizing){.own = height, .from = 1, .to = times, .is_clean = true};
    }
    return best;
}

struct font_sizing font_sizing(struct font *font, int size)
{
    FT_Face face = font->face;
    struct font_sizing sizing = {
        .own = size ? size : FONT_USUAL_SIZE, .from = 1, .to = 1, .is_clean = true};
    if (!size || FT_IS_SCALABLE(face) || !set_size(font, size))
        return sizing;
    const FT_Size_Metrics *metrics = &face->size->metrics;
    const int line = MAX((int)((metrics->ascender - metrics->descender) / UNIT), 1);
    const int em = metrics->y_ppem;
    if (size % line && face->num_fixed_sizes > 1 && among_strikes(face, size).to)
        return among_strikes(face, size);
    /* Chinese fonts are named for their em, and leave room around it. */
    if (size % line && em && em < line && (size % em == 0 || (size > em && size < line))) {
        sizing.to = size / em;
        sizing.trim = line - size / sizing.to;
        return sizing;
    }
    sizing.from = line;
    sizing.to = size;
    sizing.is_clean = size % line == 0;
    return sizing;
}

static bool is_of_sane_size(const FT_GlyphSlotRec *slot)
{
    if (MAX(slot->bitmap.width, slot->bitmap.rows) > LARGEST_GLYPH)
        return false;
    if (MAX(abs(slot->bitmap_left), abs(slot->bitmap_top)) > LARGEST_GLYPH)
        return false;
    return slot->advance.x >= 0 && slot->advance.x / UNIT <= LARGEST_GLYPH;
}

/* The glyph has no words if the glyph cannot be drawn. */
static struct glyph render(struct font *font, int size, FT_UInt index)
{
    FT_Face face = font->face;
    if (!set_size(font, size))
        return (struct glyph){0};
    if (font->lib.FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
        return (struct glyph){0};
    const FT_GlyphSlotRec *slot = face->glyph;
    const FT_Bitmap *bitmap = &slot->bitmap;
    if (!depth_of(bitmap) || bitmap->pitch < 0 || !is_of_sane_size(slot))
        return (struct glyph){0};
    return (struct glyph){
        .words = words_of(bitmap),
        .size = {(int)bitmap->width, (int)bitmap->rows},
        .offset = {slot->bitmap_left, -slot->bitmap_top},
        .advance = (int)((slot->advance.x + UNIT / 2) / UNIT),
        .ascent = (int)(face->size->metrics.ascender / UNIT),
        .descent = (int)(-face->size->metrics.descender / UNIT),
    };
}

const struct glyph *font_find_glyph(struct font *font, int size, int number)
{
    if (!number)
        return NULL;
    struct kept_glyph *kept = &font->kept[(unsigned)(number + 7 * size) % KEPT_GLYPHS];
    if (kept->size != size || kept->index != (FT_UInt)number) {
        free((void *)kept->glyph.words);
        *kept = (struct kept_glyph){
            .index = (FT_UInt)number,
            .size = size,
            .glyph = render(font, size, (FT_UInt)number),
        };
    }
    return kept->glyph.words ? &kept->glyph : NULL;
}

static bool is_unicode(const struct font *font)
{
    return font->face->charmap && font->face->charmap->encoding == FT_ENCODING_UNICODE;
}

bool font_is_understood(const struct font *font)
{
    return is_unicode(font) || font->charset.known;
}

const struct glyph *font_find(struct font *font, int own_size, uint32_t character)
{
    struct known_index *known = &font->indexes[character % KEPT_GLYPHS];
    if (known->character != character) {
        const uint32_t code =
            is_unicode(font) ? character : charset_code(&font->charset, character);
        known->character = character;
        known->index = code ? font->lib.FT_Get_Char_Index(font->face, code) : 0;
    }
    return font_find_glyph(font, own_size, (int)known->index);
}

int font_glyph_count(const struct font *font)
{
    return (int)font->face->num_glyphs - 1;
}

int font_glyph_named(struct font *font, const char *name)
{
    return (int)font->lib.FT_Get_Name_Index(font->face, name);
}

void font_glyph_name(struct font *font, int number, char name[GLYPH_NAME_SIZE])
{
    if (font->lib.FT_Get_Glyph_Name(font->face, (FT_UInt)number, name, GLYPH_NAME_SIZE))
        *name = '\0';
}
