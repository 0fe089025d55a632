#include "render/font/faces.h"

#include <unistd.h>

#define X11 "/usr/share/fonts/X11/misc/"
/* clang-format off */
#define SMALL(name)                                                                                \
    {                                                                                              \
        .path = X11 name ".pcf.gz", .package = "xfonts-base",                                      \
        .purpose = "text under 12 dots, and term"                                                  \
    }
#define TERMINUS(name)                                                                             \
    {                                                                                              \
        .path = "/usr/share/fonts/opentype/terminus/terminus-" name ".otb",                        \
        .package = "fonts-terminus-otb", .purpose = "text from 12 dots up"        \
    }
#define HAN(name)                                                                                  \
    {                                                                                              \
        .path = X11 "wenquanyi_" name ".pcf", .package = "xfonts-wqy",                             \
        .purpose = "Chinese at other sizes than 16 dots"                                           \
    }
#define HELVETICA(name)                                                                            \
    {                                                                                              \
        .path = "/usr/share/fonts/X11/75dpi/helv" name ".pcf.gz", .package = "xfonts-75dpi",       \
        .purpose = "pages and menus"                                                               \
    }
#define SANS(name)                                                                                 \
    {                                                                                              \
        .path = "/usr/share/fonts/truetype/dejavu/" name ".ttf", .package = "fonts-dejavu-core",   \
        .purpose = "big text in pages, and signs in small text"                                    \
    }
/* clang-format on */

const struct font_source font_sources[FILE_COUNT] = {
    [FILE_4X6_LATIN] = SMALL("4x6-ISO8859-1"),
    [FILE_4X6] = SMALL("4x6"),
    [FILE_5X7_LATIN] = SMALL("5x7-ISO8859-1"),
    [FILE_5X7] = SMALL("5x7"),
    [FILE_5X8_LATIN] = SMALL("5x8-ISO8859-1"),
    [FILE_5X8] = SMALL("5x8"),
    [FILE_6X9_LATIN] = SMALL("6x9-ISO8859-1"),
    [FILE_6X9] = SMALL("6x9"),
    [FILE_6X10_LATIN] = SMALL("6x10-ISO8859-1"),
    [FILE_6X10] = SMALL("6x10"),
    [FILE_6X13_LATIN] = SMALL("6x13-ISO8859-1"),
    [FILE_6X13] = SMALL("6x13"),
    [FILE_10X20_LATIN] = SMALL("10x20-ISO8859-1"),
    [FILE_10X20] = SMALL("10x20"),
    [FILE_TERMINUS] = TERMINUS("normal"),
    [FILE_TERMINUS_BOLD] = TERMINUS("bold"),
    [FILE_HAN_12] = HAN("9pt"),
    [FILE_HAN_13] = HAN("10pt"),
    [FILE_HAN_14] = HAN("13px"),
    [FILE_HAN_15] = HAN("11pt"),
    [FILE_HELVETICA_10_LATIN] = HELVETICA("R10-ISO8859-1"),
    [FILE_HELVETICA_10] = HELVETICA("R10"),
    [FILE_HELVETICA_12_LATIN] = HELVETICA("R12-ISO8859-1"),
    [FILE_HELVETICA_12] = HELVETICA("R12"),
    [FILE_HELVETICA_14_LATIN] = HELVETICA("R14-ISO8859-1"),
    [FILE_HELVETICA_14] = HELVETICA("R14"),
    [FILE_HELVETICA_BOLD_10_LATIN] = HELVETICA("B10-ISO8859-1"),
    [FILE_HELVETICA_BOLD_10] = HELVETICA("B10"),
    [FILE_HELVETICA_BOLD_12_LATIN] = HELVETICA("B12-ISO8859-1"),
    [FILE_HELVETICA_BOLD_12] = HELVETICA("B12"),
    [FILE_HELVETICA_BOLD_14_LATIN] = HELVETICA("B14-ISO8859-1"),
    [FILE_HELVETICA_BOLD_14] = HELVETICA("B14"),
    [FILE_SANS] = SANS("DejaVuSans"),
    [FILE_SANS_BOLD] = SANS("DejaVuSans-Bold"),
    [FILE_ICONS] =
        {
            .path = "/usr/share/fonts/truetype/materialdesignicons-webfont/"
                    "materialdesignicons-webfont.ttf",
            .package = "fonts-materialdesignicons-webfont",
            .purpose = "icons",
        },
};

/* clang-format off */
#define X11_FACE(name, stops_name, dots, above, across)                                            \
    {                                                                                              \
        .file = FILE_##name, .latin = FILE_##name##_LATIN, .stops = FILE_##stops_name##_LATIN,     \
        .height = (dots), .ascent = (above), .width = (across)                                     \
    }
#define WHOLE(name, dots, above, across)                                                           \
    {                                                                                              \
        .file = (name), .latin = (name), .stops = (name), .height = (dots), .ascent = (above),     \
        .width = (across)                                                                          \
    }
/* clang-format on */

/* Of two that come out as high, the earlier is taken. The light Terminus is spindly from 18 dots
 * up, and the bold one is blurred under 14. */
static const struct face latin_faces[] = {
    WHOLE(FILE_TERMINUS_BOLD, 32, 26, 16), WHOLE(FILE_TERMINUS_BOLD, 28, 22, 14),
    WHOLE(FILE_TERMINUS_BOLD, 24, 19, 12), WHOLE(FILE_TERMINUS_BOLD, 22, 17, 11),
    WHOLE(FILE_TERMINUS_BOLD, 20, 16, 10), WHOLE(FILE_TERMINUS_BOLD, 18, 15, 9),
    X11_FACE(10X20, 10X20, 20, 16, 10),    WHOLE(FILE_TERMINUS, 16, 12, 8),
    WHOLE(FILE_UNIFONT, 16, 14, 8),        WHOLE(FILE_TERMINUS, 14, 12, 7),
    WHOLE(FILE_TERMINUS, 12, 10, 6),       X11_FACE(6X10, 6X9, 10, 8, 6),
    X11_FACE(6X9, 6X9, 9, 7, 6),           X11_FACE(5X8, 5X7, 8, 7, 5),
    X11_FACE(5X7, 5X7, 7, 6, 5),           X11_FACE(4X6, 4X6, 6, 5, 4),
};

static const struct face bold_faces[] = {
    WHOLE(FILE_TERMINUS_BOLD, 16, 12, 8),
    WHOLE(FILE_TERMINUS_BOLD, 14, 12, 8),
};

/* The highest first. Helvetica 8 is too blotchy. */
static const struct face proportional_faces[] = {
    X11_FACE(HELVETICA_14, HELVETICA_14, 16, 13, 0),
    X11_FACE(HELVETICA_12, HELVETICA_12, 14, 11, 0),
    X11_FACE(HELVETICA_10, HELVETICA_10, 12, 10, 0),
};

static const struct face proportional_bold_faces[COUNT(proportional_faces)] = {
    X11_FACE(HELVETICA_BOLD_14, HELVETICA_BOLD_14, 16, 13, 0),
    X11_FACE(HELVETICA_BOLD_12, HELVETICA_BOLD_12, 14, 11, 0),
    X11_FACE(HELVETICA_BOLD_10, HELVETICA_BOLD_10, 12, 10, 0),
};

const struct face vietnamese_face = X11_FACE(6X13, 6X9, 13, 11, 6);

static const struct face han_faces[] = {
    WHOLE(FILE_UNIFONT, 16, 14, 16), WHOLE(FILE_HAN_15, 15, 13, 15), WHOLE(FILE_HAN_14, 14, 12, 14),
    WHOLE(FILE_HAN_13, 13, 11, 13),  WHOLE(FILE_HAN_12, 12, 10, 12),
};

bool faces_has(struct faces *faces, enum font_file file)
{
    if (file == FILE_UNIFONT)
        return true;
    struct face_file *known = &faces->files[file];
    if (known->presence == PRESENCE_UNKNOWN)
        known->presence =
            access(font_sources[file].path, R_OK) == 0 ? PRESENCE_THERE : PRESENCE_MISSING;
    return known->presence == PRESENCE_THERE;
}

static void note_lack(struct faces *faces, enum font_file file)
{
    faces->files[file].presence = PRESENCE_MISSING;
    if (!faces->lacking)
        faces->lacking = font_sources[file].package;
}

struct font *faces_open(struct faces *faces, enum font_file file)
{
    struct face_file *known = &faces->files[file];
    struct error ignored;
    if (!known->font && faces_has(faces, file))
        font_open(font_sources[file].path, 0, &known->font, &ignored);
    if (!known->font)
        note_lack(faces, file);
    return known->font;
}

void faces_close(struct faces *faces)
{
    for (int file = 0; file < FILE_COUNT; file++) {
        font_close(faces->files[file].font);
        pcf_close(&faces->files[file].pcf);
    }
}

struct wish {
    int height;
    int width;
    int least_enlarged; /* a lower face than this is only taken at its own size */
};

static int height_of(struct face_choice choice)
{
    return choice.face ? choice.face->height * choice.times : 0;
}

static struct face_choice enlarged(const struct face *face, struct wish wish)
{
    int times = MIN(wish.height / face->height, wish.width / face->width);
    if (face->height < wish.least_enlarged)
        times = MIN(times, 1);
    return (struct face_choice){.face = times ? face : NULL, .times = times};
}

static bool is_better(struct face_choice one, struct face_choice other)
{
    if (height_of(one) != height_of(other))
        return height_of(one) > height_of(other);
    return one.face && one.times < other.times;
}

/* The best that is installed. If a better one is not, its package is noted. */
static struct face_choice choose_among(struct faces *faces, const struct face *table, int count,
                                       struct wish wish)
{
    struct face_choice ideal = {0};
    for (int i = 0; i < count; i++)
        if (is_better(enlarged(&table[i], wish), ideal))
            ideal = enlarged(&table[i], wish);
    if (!ideal.face || faces_has(faces, ideal.face->latin))
        return ideal;
    note_lack(faces, ideal.face->latin);
    struct face_choice best = {0};
    for (int i = 0; i < count; i++)
        if (is_better(enlarged(&table[i], wish), best) && faces_has(faces, table[i].latin))
            best = enlarged(&table[i], wish);
    return best;
}

/* NULL if the variant has no face of its own that is of about that height, and installed. */
static const struct face *special_face(struct faces *faces, int height, enum face_variant variant)
{
    const struct face *table = &vietnamese_face;
    int count = variant == VARIANT_VIETNAMESE ? 1 : 0;
    if (variant == VARIANT_PROPORTIONAL || variant == VARIANT_PROPORTIONAL_BOLD) {
        table = variant == VARIANT_PROPORTIONAL ? proportional_faces : proportional_bold_faces;
        count = COUNT(proportional_faces);
    }
    for (int i = 0; i < count; i++) {
        if (height != table[i].height && height != table[i].height + 1)
            continue;
        if (faces_has(faces, table[i].latin))
            return &table[i];
        note_lack(faces, table[i].latin);
    }
    return NULL;
}

struct face_choice faces_choose(struct faces *faces, int height, enum face_variant variant)
{
    enum { NARROWEST = 4, UNIFONT_HEIGHT = 16 };
    const struct face *special = special_face(faces, height, variant);
    if (special)
        return (struct face_choice){.face = special, .times = 1};
    struct wish wish = {.height = height, .width = height, .least_enlarged = UNIFONT_HEIGHT};
    if (variant == VARIANT_NARROW)
        wish.width = MAX((height + 1) / 2, NARROWEST);
    const struct face_choice plain = choose_among(faces, latin_faces, COUNT(latin_faces), wish);
    if (variant != VARIANT_BOLD && variant != VARIANT_PROPORTIONAL_BOLD)
        return plain;
    const struct face_choice bold = choose_among(faces, bold_faces, COUNT(bold_faces), wish);
    return is_better(plain, bold) ? plain : bold;
}

struct face_choice faces_choose_han(struct faces *faces, int height)
{
    return choose_among(faces, han_faces, COUNT(han_faces),
                        (struct wish){.height = height, .width = height});
}

static bool find_in_pcf(struct faces *faces, enum font_file file, uint32_t character,
                        struct glyph *glyph)
{
    struct pcf *pcf = &faces->files[file].pcf;
    if (!pcf->file && (!faces_has(faces, file) || !pcf_open(pcf, font_sources[file].path))) {
        note_lack(faces, file);
        return false;
    }
    return pcf_find(pcf, character, glyph);
}

static enum font_file file_for(const struct face *face, uint32_t character)
{
    if (character == '.' || character == ':' || character == ';')
        return face->stops;
    return character <= 0xFF ? face->latin : face->file;
}

static bool find_by_freetype(struct faces *faces, const struct face *face, uint32_t character,
                             struct glyph *glyph)
{
    struct font *font = faces_open(faces, file_for(face, character));
    const struct glyph *found = font ? font_find(font, face->height, character) : NULL;
    if (found)
        *glyph = *found;
    return found != NULL;
}

static bool is_cyrillic_i(uint32_t character)
{
    return character == U'и' || character == U'й' || character == U'ѝ' || character == U'ӣ' ||
           character == U'ӥ';
}

static bool find_in_terminus(struct faces *faces, const struct face *face, uint32_t character,
                             struct glyph *glyph)
{
    if (!is_cyrillic_i(character) || !find_by_freetype(faces, face, U'н', glyph))
        return find_by_freetype(faces, face, character, glyph);
    const struct rect en = glyph_ink(glyph);
    const int stem = glyph_stem(glyph);
    if (!find_by_freetype(faces, face, character, glyph))
        return false;
    retouch_cyrillic_i(glyph, en, stem, faces->retouched);
    return true;
}

bool faces_find(struct faces *faces, const struct face *face, uint32_t character,
                struct glyph *glyph)
{
    if (face->file >= FILE_HAN_12 && face->file <= FILE_HAN_15)
        return find_in_pcf(faces, face->file, character, glyph);
    if (!face->width) {
        const bool is_found = find_in_pcf(faces, file_for(face, character), character, glyph);
        if (is_found && character == 'I')
            retouch_capital_i(glyph, faces->retouched);
        if (is_found && character == U'°')
            retouch_degree(glyph, face->ascent - 2);
        return is_found;
    }
    if (face->file == FILE_TERMINUS || face->file == FILE_TERMINUS_BOLD)
        return find_in_terminus(faces, face, character, glyph);
    return find_by_freetype(faces, face, character, glyph);
}
