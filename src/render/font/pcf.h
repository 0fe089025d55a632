/* Single glyphs from a PCF font in Unicode or Latin-1.
 *
 * FreeType reads the metrics of every glyph as it opens such a font, which for 30,000 Chinese ones
 * takes ten times as long as all else that a command does. This reads only what it is asked for. */
#pragma once

#include "base/buffer.h"
#include "render/font/glyph.h"

enum { PCF_LARGEST = 16 };

struct pcf_table {
    const uint8_t *bytes; /* after its format */
    size_t size;
    uint32_t format;
};

struct pcf {
    struct buffer unpacked; /* if it is compressed */
    const uint8_t *file;
    size_t size;
    struct pcf_table metrics;
    struct pcf_table bitmaps;
    struct pcf_table encodings;
    uint16_t words[PCF_LARGEST]; /* of the last glyph */
};

/* Returns false for a file that is missing, or not laid out as X11's own tools do it. */
bool pcf_open(struct pcf *font, const char *path);
void pcf_close(struct pcf *font);

/* The glyph is valid until the next one, and has no ascent or descent. */
bool pcf_find(struct pcf *font, uint32_t character, struct glyph *glyph);
