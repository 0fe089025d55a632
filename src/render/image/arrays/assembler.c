/* Arrays in assembler: the values of DB and its like. */
#include "render/image/arrays/builder.h"

int assembler_unit(const struct token *token)
{
    if (token_is_any(token, WORDS("db", ".db", ".byte", "defb", "dcb", "dc.b", "fcb")))
        return 8;
    return token_is_any(token, WORDS("dw", ".dw", ".word", "defw", "dc.w")) ? 16 : 0;
}

/* With `by_label` each label starts an array. */
static void read_directives(struct source *source, bool by_label)
{
    struct builder builder = {.array = {.start = source->text, .spare = !by_label}};
    struct token label = {0};
    bool data = false;
    for (struct token token = {.text = source->text, .assembler = true}; token_next_code(&token);) {
        if (token.starts_line)
            data = false;
        if (data && !token_is(&token, ",")) {
            builder_add_number(&builder, &token, token_number(&token, false));
        } else if (!data && assembler_unit(&token)) {
            if (label.size && by_label) {
                builder_finish(source, &builder, label.text);
                builder.array = (struct array){.name = label, .start = label.text};
            }
            builder.array.unit = assembler_unit(&token);
            label.size = 0;
            data = true;
        } else if (token.starts_line && token.kind == TOKEN_WORD) {
            label = token;
        }
    }
    builder_finish(source, &builder, strchr(source->text, '\0'));
}

static bool is_assembler(const char *text)
{
    for (struct token token = {.text = text, .assembler = true}; token_next_code(&token);) {
        struct token next = token;
        if (assembler_unit(&token) && token_next_code(&next) &&
            token_number(&next, false).value >= 0)
            return true;
    }
    return false;
}

bool assembler_parse(struct source *source)
{
    if (!is_assembler(source->text))
        return false;
    const size_t before = source->arrays.size;
    read_directives(source, true);
    if (source->arrays.size - before > sizeof(struct array))
        read_directives(source, false);
    return true;
}
