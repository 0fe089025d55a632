/* Clean text, and what is known of each of its characters. */
#pragma once

#include "base/buffer.h"
#include "picture/scene.h"

/* Beyond Unicode: a code of the ROM, written as an escape, is added to this. */
enum { CHARACTER_ROM_CODE = 0x200000, FIRST_USER_GLYPH = 0xE000, FIRST_MARK = 0x300 };

struct text_char {
    uint32_t character;
    uint8_t level;  /* of Unicode's bidirectional algorithm: odd runs right to left */
    bool leftward;  /* its line starts at the right */
    bool among_han; /* its line holds Chinese or Japanese */
    bool breaks;    /* a row may end after it; known after text_find_breaks() */
};

/* Composed characters, in the order that they are read. The only controls are '\n', which ends a
 * line, and '\t'. */
struct text {
    struct text_char *chars;
    size_t count;
    bool mixed; /* some level is not 0 */
};

/* Adds the other text, as at least one whole line. */
void text_add_line(struct text *text, const struct text *line);
/* Makes one line of it: line ends within it become blanks, and those at its end go. */
void text_join_lines(struct text *text);
/* Removes the first items. */
void text_drop(struct text *text, size_t count);
/* Whether anything but blanks and line ends comes from an index on. */
bool text_has_ink(const struct text *text, size_t at);
/* Whether it has Chinese, or other characters that take two columns. */
bool text_has_wide(const struct text *text);
/* The index of the line's '\n', or the count. */
size_t text_line_end(const struct text *text, size_t at);
/* The index that follows a character and the marks on it. */
size_t text_next(const struct text *text, size_t at);
void text_free(struct text *text);

static inline bool text_is_blank(const struct text *text, size_t at)
{
    return text->chars[at].character == ' ' || text->chars[at].character == '\t';
}

static inline bool character_is_user_glyph(uint32_t character)
{
    return character >= FIRST_USER_GLYPH && character < FIRST_USER_GLYPH + GLYPHS;
}

bool character_is_wide(uint32_t character);
bool character_is_hangul(uint32_t character);
/* One of the letters that only Vietnamese has, with a horn, a hook, a dot below or two marks. */
bool character_is_vietnamese(uint32_t character);

/* Whether a character sits on the one before it. */
bool character_is_mark(uint32_t character);
void character_print(struct buffer *out, uint32_t character);
