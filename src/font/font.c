#include "font/font.h"

#include "base/library.h"
#include "config.h"

#include <errno.h>
#include <fcntl.h>
#include <ft2build.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include FT_FREETYPE_H

/* clang-format off */
#define CALLS(X) \
    X(FT_Init_FreeType) X(FT_Done_FreeType) X(FT_New_Face) X(FT_Set_Pixel_Sizes) \
    X(FT_Select_Size) X(FT_Set_Charmap) X(FT_Get_Char_Index) X(FT_Load_Glyph)
/* clang-format on */

/* FreeType counts in 64ths of a dot. */
enum { UNIT = 64, DEFAULT_SIZE = 16, LARGEST_GLYPH = 4 * FONT_MAX_SIZE };

struct font {
    struct {
        CALLS(LIBRARY_POINTER)
    } lib;
    FT_Library library;
    FT_Face face;
};

/* Looks for NAME.pcf.gz, NAME.ttf and so on where fonts are installed, nearest first. */
static bool find_by_name(const char *name, struct buffer *path)
{
    static const char *const folders[] = {
        "/usr/share/fonts/X11/misc",
        "{~/.local/share/fonts,~/.fonts,/usr/local/share/fonts,/usr/share/fonts}{,/*,/*/*}"};
    for (int i = 0; i < COUNT(folders) && !path->size && !strpbrk(name, "/*?[]{},\\"); i++) {
        struct buffer pattern = {0};
        buffer_print(&pattern, "%s/%s{.pcf.gz,.pcf,.bdf,.ttf,.otf,.ttc,}", folders[i], name);
        glob_t found;
        if (*name && glob(buffer_text(&pattern), GLOB_BRACE | GLOB_TILDE, NULL, &found) == 0) {
            buffer_print(path, "%s", found.gl_pathv[0]);
            globfree(&found);
        }
        buffer_free(&pattern);
    }
    return path->size > 0;
}

static int locate(const char *name, struct buffer *path, struct error *error)
{
    if (access(name, F_OK) == 0 || strchr(name, '/'))
        buffer_print(path, "%s", name);
    else if (!find_by_name(name, path))
        return FAIL(
            error, EX_NOINPUT,
            "%s: no such font; give a file, or install xfonts-base for 5x7, 6x10 and the like",
            name);
    struct stat info;
    if (access(buffer_text(path), R_OK) != 0 || stat(buffer_text(path), &info) != 0)
        return error_from_errno(error, EX_NOINPUT, buffer_text(path));
    return S_ISREG(info.st_mode)
               ? 0
               : FAIL(error, EX_NOINPUT, "%s: a font must be a regular file", name);
}

/* Of a bitmap font's sizes, the largest that is not too large, or else its first. */
static int best_strike(FT_Face face, int size)
{
    int best = 0;
    for (int i = 1; i < face->num_fixed_sizes; i++) {
        const int height = face->available_sizes[i].height,
                  so_far = face->available_sizes[best].height;
        if (height <= size && (height > so_far || so_far > size))
            best = i;
    }
    return best;
}

static int load(struct font *font, const char *path, int size, struct error *error)
{
    static const char *const names[] = {CALLS(LIBRARY_NAME) NULL};
    if (library_load(FREETYPE_SONAME, names, &font->lib, error))
        return error->status;
    if (font->lib.FT_Init_FreeType(&font->library))
        return FAIL(error, EX_OSERR, "FreeType: cannot start");
    if (font->lib.FT_New_Face(font->library, path, 0, &font->face))
        return FAIL(error, EX_DATAERR, "%s: not a font that FreeType reads (BDF, PCF, TTF, OTF)",
                    path);
    FT_Face face = font->face;
    if (!face->charmap && face->num_charmaps)
        font->lib.FT_Set_Charmap(face, face->charmaps[0]);
    const FT_Error failed = FT_IS_SCALABLE(face)
                                ? font->lib.FT_Set_Pixel_Sizes(face, 0, (FT_UInt)size)
                                : font->lib.FT_Select_Size(face, best_strike(face, size));
    const FT_Size_Metrics *metrics = &face->size->metrics;
    if (failed || metrics->ascender <= metrics->descender ||
        labs(metrics->ascender) / UNIT > LARGEST_GLYPH ||
        labs(metrics->descender) / UNIT > LARGEST_GLYPH)
        return FAIL(error, EX_DATAERR, "%s: the font has no usable size", path);
    return 0;
}

int font_open(struct font **opened, const char *name, int size, struct error *error)
{
    struct font *font = must_allocate(sizeof *font);
    struct buffer path = {0};
    int status = locate(name, &path, error);
    if (!status)
        status = load(font, buffer_text(&path), size ? size : DEFAULT_SIZE, error);
    buffer_free(&path);
    if (status)
        font_close(font);
    *opened = status ? NULL : font;
    return status;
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

bool font_find(struct font *font, uint32_t character, struct stamp *stamp)
{
    FT_Face face = font->face;
    /* Of a font in a legacy encoding, only ASCII can be trusted. */
    if (!face->charmap || (face->charmap->encoding != FT_ENCODING_UNICODE && character > '~'))
        return false;
    const FT_UInt index = font->lib.FT_Get_Char_Index(face, character);
    if (!index || font->lib.FT_Load_Glyph(face, index, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO))
        return false;
    const FT_GlyphSlotRec *glyph = face->glyph;
    const FT_Bitmap *bitmap = &glyph->bitmap;
    if (!depth_of(bitmap) || bitmap->pitch < 0 ||
        MAX(bitmap->width, bitmap->rows) > LARGEST_GLYPH ||
        MAX(abs(glyph->bitmap_left), abs(glyph->bitmap_top)) > LARGEST_GLYPH ||
        labs(glyph->advance.x) / UNIT > LARGEST_GLYPH)
        return false;
    *stamp = (struct stamp){
        .bits = bitmap->buffer,
        .stride = bitmap->pitch,
        .depth = depth_of(bitmap),
        .size = {(int)bitmap->width, (int)bitmap->rows},
        .offset = {glyph->bitmap_left, -glyph->bitmap_top},
        .advance = (int)((glyph->advance.x + UNIT / 2) / UNIT),
        .ascent = (int)(face->size->metrics.ascender / UNIT),
        .descent = (int)(-face->size->metrics.descender / UNIT),
    };
    stamp->native = FT_IS_SCALABLE(face) ? 0 : MAX(1, stamp->ascent + stamp->descent);
    return true;
}

void font_close(struct font *font)
{
    if (font && font->library)
        font->lib.FT_Done_FreeType(font->library);
    free(font);
}
