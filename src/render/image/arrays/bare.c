/* Arrays with no code around them: rows of dots and stars, or a list of numbers. */
#include "render/image/arrays/builder.h"

bool art_parse(struct source *source)
{
    struct builder builder = {.array.start = source->text};
    const char *at = source->text;
    for (;;) {
        at += strspn(at, " \t\r\n\x1A");
        if (!*at)
            break;
        const size_t line = strcspn(at, "\r\n\x1A");
        size_t size = line;
        while (at[size - 1] == ' ' || at[size - 1] == '\t')
            size--;
        if (!builder_add_art(&builder, at, size)) {
            builder_discard(&builder);
            return false;
        }
        at += line;
    }
    builder_finish(source, &builder, at);
    return source_count(source) > 0;
}

/* PCtoLCD heads its list with an index of the characters, as in "字(0) 模(1)". */
static bool skip_index(struct token *token)
{
    struct token next = *token;
    if (!token_is(&next, "("))
        token_next(&next);
    if (!token_is(&next, "("))
        return false;
    token_next(&next);
    if (token_number(&next, false).value < 0)
        return false;
    token_next(&next);
    if (!token_is(&next, ")"))
        return false;
    *token = next;
    return true;
}

/* How the numbers of a list are written, which tells decimal from hexadecimal. */
struct spelling {
    bool odd;      /* some have an odd number of digits */
    bool lettered; /* some have more than digits */
    bool padded;   /* some have a leading zero */
    bool commas;
};

/* Returns false if the text is not just a list. */
static bool survey_list(const char *text, struct spelling *spelling)
{
    *spelling = (struct spelling){0};
    for (struct token token = {.text = text, .assembler = true}; token_next_code(&token);) {
        if (token_is(&token, ","))
            spelling->commas = true;
        if (skip_index(&token) || token_is(&token, ","))
            continue;
        const bool is_hex = digits_number(token.text, token.size, 16).value >= 0;
        if (!is_hex && token_number(&token, false).value < 0)
            return false;
        if (digits_number(token.text, token.size, 10).value < 0) {
            spelling->lettered = true;
            continue;
        }
        if (token.size % 2)
            spelling->odd = true;
        if (token.size > 1 && *token.text == '0')
            spelling->padded = true;
    }
    return true;
}

static void add_list_item(struct builder *builder, const struct token *token, bool decimal)
{
    const bool is_hex = digits_number(token->text, token->size, 16).value >= 0;
    if (decimal || !is_hex || token->size % 2) {
        builder->array.unit = 0;
        builder_add_number(builder, token, token_number(token, false));
        return;
    }
    for (int i = 0; i < token->size; i += 2)
        builder_add_number(builder, token, digits_number(token->text + i, 2, 16));
}

/* A list of nothing but bytes: "FF 00", "FF00", "0xFF, 0x00" or "255, 0". */
bool list_parse(struct source *source)
{
    struct spelling spelling;
    if (!survey_list(source->text, &spelling))
        return false;
    const bool decimal = spelling.odd && !spelling.lettered;
    struct builder builder = {.array = {.start = source->text, .unit = 8}};
    for (struct token token = {.text = source->text, .assembler = true}; token_next_code(&token);) {
        if (skip_index(&token) || token_is(&token, ","))
            continue;
        /* "DB" is a byte, but at the start of a line more likely assembler. */
        if (token.starts_line && assembler_unit(&token))
            builder.array.spare = true;
        add_list_item(&builder, &token, decimal);
    }
    if (spelling.commas && !spelling.odd && !spelling.lettered && !spelling.padded)
        builder.array.doubt =
            "its numbers were taken as hexadecimal; for decimal, put them in braces";
    const bool sure = !builder.array.spare;
    builder_finish(source, &builder, strchr(source->text, '\0'));
    return sure;
}
