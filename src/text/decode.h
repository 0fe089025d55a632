/* From bytes as people save and type them to clean characters. */
#pragma once

#include "base/reader.h"
#include "text/rom.h"

enum { TEXT_LIMIT = 4 * MIB };
#define TEXT_LIMIT_NAME "4 MiB of text"

/* Beyond Unicode: a code of the ROM, written as an escape, is added to this. */
enum { ITEM_ROM_CODE = 0x200000, FIRST_USER_GLYPH = 0xE000 };

/* Composed characters. The only controls are '\n', which ends a row, and '\t'. */
struct text {
    uint32_t *items;
    size_t count;
    enum { READ_AS_UTF8, READ_AS_ROM, READ_IN_PART } reading;
};

struct text_options {
    enum rom_kind rom;
    bool escapes;
    bool lenient; /* bytes that cannot be decoded become '?' */
};

/* `bytes` is UTF-8 or the ROM's encoding, and stood at `offset` in what is called `name`. */
int text_decode(struct text *text, const struct buffer *bytes, const char *name, uint64_t offset,
                const struct text_options *options, struct error *error);
void text_free(struct text *text);

/* Whether a character sits on the one before it. */
bool character_is_mark(uint32_t character);

/* Whether it is a Latin letter with an accent. */
bool character_is_accented(uint32_t character);

void character_print(struct buffer *out, uint32_t character);
