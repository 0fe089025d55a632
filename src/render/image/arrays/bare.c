/* Arrays with no code around them: rows of dots and stars, or a list of numbers. */
#include "render/image/arrays/builder.h"

bool art_parse(struct source *source)
{
    struct builder builder = {.array.start = source->text};
    const char *at = source->text;
    bool art = true;
    while (art && *(at += strspn(at, " \t\r\n\x1A"))) {
        size_t size = strcspn(at, "\r\n\x1A");
        const char *next = at + size;
        while (at[size - 1] == ' ' || at[size - 1] == '\t')
            size--;
        art = builder_add_art(&builder, at, size);
        at = next;
    }
    builder.numbers *= art;
    builder_finish(source, &builder, at);
    return source->arrays.size;
}

/* PCtoLCD heads its list with an index of the characters, as in "字(0) 模(1)". */
static bool skip_index(struct token *token)
{
    struct token next = *token;
    if (!token_is(&next, "(") && !(token_next(&next) && token_is(&next, "(")))
        return false;
    if (!token_next(&next) || token_number(&next, false).value < 0 || !token_next(&next) ||
        !token_is(&next, ")"))
        return false;
    *token = next;
    return true;
}

/* A list of nothing but bytes: "FF 00", "FF00", "0xFF, 0x00" or "255, 0". Returns whether it is
 * one. */
bool list_parse(struct source *source)
{
    bool odd = false, lettered = false, padded = false, commas = false;
    const struct token first = {.text = source->text, .assembler = true};
    for (struct token token = first; token_next_code(&token);) {
        const bool digits = digits_number(token.text, token.size, 10).value >= 0;
        commas |= token_is(&token, ",");
        if (skip_index(&token) || token_is(&token, ","))
            continue;
        if (digits_number(token.text, token.size, 16).value < 0 &&
            token_number(&token, false).value < 0)
            return false;
        odd |= digits && token.size % 2;
        padded |= digits && token.size > 1 && *token.text == '0';
        lettered |= !digits;
    }
    struct builder builder = {.array = {.start = source->text, .unit = 8}};
    const bool decimal = odd && !lettered;
    for (struct token token = first; token_next_code(&token);) {
        if (skip_index(&token) || token_is(&token, ","))
            continue;
        const bool pairs =
            !decimal && token.size % 2 == 0 && digits_number(token.text, token.size, 16).value >= 0;
        builder.array.spare |= token.starts_line && assembler_unit(&token);
        builder.array.unit *= pairs;
        for (int i = 0; i < (pairs ? token.size : 1); i += 2)
            builder_add_number(&builder, &token,
                               pairs ? digits_number(token.text + i, 2, 16)
                                     : token_number(&token, false));
    }
    if (commas && !odd && !lettered && !padded)
        builder.array.doubt =
            "its numbers were taken as hexadecimal; for decimal, put them in braces";
    const bool sure = !builder.array.spare;
    builder_finish(source, &builder, strchr(source->text, '\0'));
    return sure;
}
