#include "render/text/text.h"

#include <stdlib.h>
#include <utf8proc.h>

void text_add_line(struct text *text, const struct text *line)
{
    const size_t size = text->count * sizeof *text->chars;
    struct buffer items = {.data = text->chars, .size = size, .capacity = size};
    buffer_add(&items, line->chars, line->count * sizeof *line->chars);
    if (!line->count || line->chars[line->count - 1].character != '\n')
        buffer_add(&items, &(struct text_char){.character = '\n'}, sizeof(struct text_char));
    *text = (struct text){.chars = items.data,
                          .count = items.size / sizeof *text->chars,
                          .mixed = text->mixed || line->mixed};
}

void text_join_lines(struct text *text)
{
    while (text->count && text->chars[text->count - 1].character == '\n')
        text->count--;
    for (size_t i = 0; i < text->count; i++)
        if (text->chars[i].character == '\n')
            text->chars[i].character = ' ';
}

void text_drop(struct text *text, size_t count)
{
    text->count -= count;
    if (count)
        memmove(text->chars, text->chars + count, text->count * sizeof *text->chars);
}

size_t text_line_end(const struct text *text, size_t at)
{
    while (at < text->count && text->chars[at].character != '\n')
        at++;
    return at;
}

size_t text_next(const struct text *text, size_t at)
{
    size_t next = at + 1;
    while (next < text->count && character_is_mark(text->chars[next].character))
        next++;
    return next;
}

void text_free(struct text *text)
{
    free(text->chars);
    *text = (struct text){0};
}

static utf8proc_category_t category(uint32_t character)
{
    return utf8proc_category((utf8proc_int32_t)character);
}

bool character_is_mark(uint32_t character)
{
    return character >= FIRST_MARK && character < CHARACTER_ROM_CODE &&
           (category(character) == UTF8PROC_CATEGORY_MN ||
            category(character) == UTF8PROC_CATEGORY_ME);
}

void character_print(struct buffer *out, uint32_t character)
{
    utf8proc_uint8_t bytes[4];
    buffer_add(out, bytes, (size_t)utf8proc_encode_char((utf8proc_int32_t)character, bytes));
}

bool text_has_ink(const struct text *text, size_t at)
{
    while (at < text->count && (text_is_blank(text, at) || text->chars[at].character == '\n'))
        at++;
    return at < text->count;
}

bool character_is_wide(uint32_t character)
{
    return character >= FIRST_MARK && character < CHARACTER_ROM_CODE &&
           utf8proc_charwidth((utf8proc_int32_t)character) == 2;
}

bool character_is_hangul(uint32_t character)
{
    const bool is_syllable = character >= 0xAC00 && character <= 0xD7A3;
    return is_syllable || (character >= 0x3131 && character <= 0x318E);
}

bool character_is_vietnamese(uint32_t character)
{
    const bool has_horn =
        character == U'Ơ' || character == U'ơ' || character == U'Ư' || character == U'ư';
    return has_horn || (character >= U'Ạ' && character <= U'ỹ');
}

bool text_has_wide(const struct text *text)
{
    for (size_t i = 0; i < text->count; i++)
        if (character_is_wide(text->chars[i].character))
            return true;
    return false;
}
