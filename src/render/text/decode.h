/* From bytes as people save and type them to clean characters. */
#pragma once

#include "base/reader.h"
#include "render/text/rom.h"
#include "render/text/text.h"

enum { TEXT_LIMIT = 4 * MIB };
#define TEXT_LIMIT_NAME "4 MiB of text"

struct text_options {
    enum rom_kind rom;
    bool escapes;
    bool lenient; /* bytes that cannot be decoded become '?' */
};

enum reading { READ_AS_UTF8, READ_AS_ROM, READ_AS_GBK, READ_IN_PART };

/* `bytes` is UTF-8 or the ROM's encoding, and stood at `offset` in what is called `name`. */
int text_decode(struct text *text, const struct buffer *bytes, const char *name, uint64_t offset,
                const struct text_options *options, enum reading *reading, struct error *error);
