/* The faces that lcd chooses by itself, each made for one height. They lie where Debian puts them,
 * so choosing needs no search, and a file is opened only for a glyph of its own. */
#pragma once

#include "render/font/font.h"
#include "render/font/pcf.h"
#include "render/font/retouch.h"

enum font_file {
    FILE_4X6_LATIN,
    FILE_4X6,
    FILE_5X7_LATIN,
    FILE_5X7,
    FILE_5X8_LATIN,
    FILE_5X8,
    FILE_6X9_LATIN,
    FILE_6X9,
    FILE_6X10_LATIN,
    FILE_6X10,
    FILE_6X13_LATIN,
    FILE_6X13,
    FILE_10X20_LATIN,
    FILE_10X20,
    FILE_TERMINUS,
    FILE_TERMINUS_BOLD,
    FILE_HAN_12,
    FILE_HAN_13,
    FILE_HAN_14,
    FILE_HAN_15,
    FILE_HELVETICA_10_LATIN,
    FILE_HELVETICA_10,
    FILE_HELVETICA_12_LATIN,
    FILE_HELVETICA_12,
    FILE_HELVETICA_14_LATIN,
    FILE_HELVETICA_14,
    FILE_HELVETICA_BOLD_10_LATIN,
    FILE_HELVETICA_BOLD_10,
    FILE_HELVETICA_BOLD_12_LATIN,
    FILE_HELVETICA_BOLD_12,
    FILE_HELVETICA_BOLD_14_LATIN,
    FILE_HELVETICA_BOLD_14,
    FILE_SANS,
    FILE_SANS_BOLD,
    FILE_ICONS,
    FILE_COUNT,
    FILE_UNIFONT = FILE_COUNT, /* which is not found here */
};

struct font_source {
    const char *path;
    const char *package;
    const char *purpose;
};

extern const struct font_source font_sources[FILE_COUNT];

/* The files that have been needed so far. A zeroed one has none. */
struct faces {
    struct face_file {
        enum { PRESENCE_UNKNOWN, PRESENCE_THERE, PRESENCE_MISSING } presence;
        struct font *font;
        struct pcf pcf;
    } files[FILE_COUNT];
    uint16_t retouched[RETOUCHED_ROWS]; /* the dots of the last glyph, if it needed that */
    const char *lacking;                /* the package of the first that was wanted, and missing */
};

bool faces_has(struct faces *faces, enum font_file file);

/* Returns NULL if it is missing, and notes that. */
struct font *faces_open(struct faces *faces, enum font_file file);
void faces_close(struct faces *faces);

struct face {
    enum font_file file;
    enum font_file latin; /* a much smaller file, for Latin-1 */
    enum font_file stops; /* one that has its . : and ; where its own look like crosses */
    int height;
    int ascent;
    int width; /* of each character; 0 if they differ */
};

enum face_variant {
    VARIANT_NARROW, /* no wider than Unifont at that height, as in layouts that were made for it */
    VARIANT_PLAIN,
    VARIANT_BOLD,
    VARIANT_PROPORTIONAL, /* where there is such a face; it has only Latin letters */
    VARIANT_PROPORTIONAL_BOLD,
    VARIANT_VIETNAMESE,
};

/* A face at a whole multiple of its size. */
struct face_choice {
    const struct face *face; /* NULL if none will do */
    int times;
};

/* The best that is no higher: for Latin, Greek and Cyrillic; and for Chinese. */
struct face_choice faces_choose(struct faces *faces, int height, enum face_variant variant);
struct face_choice faces_choose_han(struct faces *faces, int height);

/* The lowest face that has room for the two marks of a Vietnamese letter. */
extern const struct face vietnamese_face;

/* The glyph is valid until the next one. Not for Unifont. */
bool faces_find(struct faces *faces, const struct face *face, uint32_t character,
                struct glyph *glyph);

enum { SMALLEST_FACE = 6, SMALLEST_HAN = 12, SMALLEST_VIETNAMESE = 13, SMALLEST_HANGUL = 16 };
