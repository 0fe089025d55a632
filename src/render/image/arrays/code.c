/* Arrays in C, Python and their like: values in brackets, or strings of bytes. */
#include "render/image/arrays/builder.h"

/* The byte after a backslash, as C and Python have it. Moves past it. */
static int read_escape(const char **at)
{
    static const char letters[] = "abtnvfr";
    const char *text = (*at)++;
    const char *letter = *text ? strchr(letters, *text) : NULL;
    int value = 0;
    if (*text == 'x' && hex_pair(text + 1) >= 0) {
        *at += 2;
        return hex_pair(text + 1);
    }
    for (int i = 0; i < 3 && text[i] >= '0' && text[i] <= '7'; *at = text + ++i)
        value = value * 8 + text[i] - '0';
    return *text >= '0' && *text <= '7' ? value & 0xFF
           : letter                     ? '\a' + (int)(letter - letters)
                                        : (uint8_t)*text;
}

static bool is_bytes(const struct token *token)
{
    return token->kind == TOKEN_STRING && (*token->text == 'b' || token_has(token, "\\x"));
}

static void add_string(struct builder *builder, const struct token *token)
{
    const char *at = token->text + (*token->text == 'b') + 1;
    const char *end = token->text + token->size - 1;
    if (end < at || *end != at[-1]) {
        builder->array.truncated = true;
    } else if (!is_bytes(token) && !builder_add_art(builder, at, (size_t)(end - at))) {
        builder_add_number(builder, token, (struct number){.value = -1});
    }
    while (is_bytes(token) && at < end) {
        const bool escaped = *at++ == '\\';
        if (escaped && (*at == '\r' || *at == '\n'))
            at += strspn(at, "\r\n");
        else
            builder_add_number(
                builder, token,
                (struct number){.value = escaped ? read_escape(&at) : (uint8_t)at[-1],
                                .base = 16,
                                .digits = 2});
    }
}

/* Of the branches of an #if within an array, the first is taken. Returns whether to pass over code.
 */
static bool follow_branch(struct builder *builder, const struct token *comment, bool passing)
{
    const char *word =
        *comment->text == '#' ? comment->text + 1 + strspn(comment->text + 1, " ") : "";
    const bool other = strncmp(word, "else", 4) == 0 || strncmp(word, "elif", 4) == 0;
    if (other && !passing)
        builder->array.doubt = "it has an #if, whose first branch was taken";
    return other ? !passing || builder->array.doubt
                 : strncmp(word, "if 0", 4) == 0 || (passing && strncmp(word, "endif", 5) != 0);
}

/* Commas, casts, and the type in Python's array('B', ...). */
static bool is_filler(const struct builder *builder, const struct token *token)
{
    return token_is(token, ",") || token_is(token, "bytes") || token_is(token, "bytearray") ||
           token_is(token, "byte") ||
           (token->kind == TOKEN_STRING && token->size <= 3 && !array_count(&builder->array));
}

/* From an opening bracket to its partner; or up to a semicolon, which shows that this is code. */
static void read_group(struct builder *builder, struct token *token)
{
    bool passing = false;
    for (int depth = 1; depth;) {
        if (!token_next(token)) {
            builder->array.truncated = true;
            return;
        }
        if (token->kind == TOKEN_COMMENT)
            passing = follow_branch(builder, token, passing);
        else if (passing || is_filler(builder, token))
            continue;
        else if (token_is(token, ";") || token_is(token, "="))
            depth = (int)(builder->numbers = 0);
        else if (token->kind == TOKEN_SIGN && strchr("{[(}])", *token->text))
            depth += strchr("{[(", *token->text) ? 1 : -1;
        else if (token->kind == TOKEN_STRING)
            add_string(builder, token);
        else
            builder_add_number(builder, token, token_number(token, true));
    }
}

/* What a statement has said so far of the array that may follow. */
struct statement {
    struct array array;
    bool subscripted, assigns;
};

static void note_word(struct statement *statement, const struct token *token)
{
    struct array *array = &statement->array;
    if (token_has(token, "U8X8_PROGMEM"))
        array->u8x8 = true;
    else if (token_is(token, "short") || token_is(token, "word") || token_is(token, "u16") ||
             token_has(token, "int16"))
        array->unit = 16;
    else if (token_ends_with(token, "char") || token_is(token, "byte") || token_is(token, "u8") ||
             token_has(token, "int8"))
        array->unit = 8;
    else if (!statement->subscripted && !statement->assigns && !token_has(token, "PROGMEM"))
        array->name = *token;
}

/* Some converters write rows in braces, with none around them all. */
static bool opens_bare_rows(const struct token *token)
{
    struct token next = *token;
    return token_is(token, "{") && token_next_code(&next) &&
           (token_is(&next, "{") || token_number(&next, true).value >= 0);
}

/* Reads a value from its first bracket or string, and stops at its last token. */
static void read_value(struct source *source, const struct statement *statement,
                       struct token *token)
{
    struct builder builder = {.array = statement->array};
    struct token next = *token;
    builder.array.start = token->text;
    do {
        *token = next;
        if (token->kind == TOKEN_STRING)
            add_string(&builder, token);
        else
            read_group(&builder, token);
        next = *token;
        while (token_next_code(&next) && !statement->assigns && token_is(&next, ","))
            continue;
    } while (statement->assigns ? token->kind == TOKEN_STRING && is_bytes(&next)
                                : opens_bare_rows(&next));
    builder_finish(source, &builder, token->text + token->size);
}

void code_parse(struct source *source)
{
    struct statement statement = {0};
    struct token before = {0};
    for (struct token token = {.text = source->text}; token_next_code(&token); before = token) {
        /* A line of Python ends with no sign. */
        if (token.starts_line && statement.assigns && !token_is(&before, "="))
            statement = (struct statement){0};
        const bool subscript = token_is(&token, "[") && before.kind == TOKEN_WORD;
        const bool opens = token.kind == TOKEN_SIGN && strchr("{[(", *token.text) && !subscript;
        const bool is_call = token_is(&token, "(") && before.kind == TOKEN_WORD &&
                             !token_has(&before, "byte") && !token_has(&before, "array");
        const bool bare = opens_bare_rows(&token) || (!before.size && (opens || is_bytes(&token)));
        if (statement.assigns ? (opens && !is_call) || is_bytes(&token) : bare) {
            read_value(source, &statement, &token);
            statement = (struct statement){0};
        } else if (token.kind == TOKEN_WORD) {
            note_word(&statement, &token);
        } else if (token.kind == TOKEN_SIGN && strchr(";{}", *token.text)) {
            statement = (struct statement){0};
        }
        statement.subscripted |= subscript;
        statement.assigns |= token_is(&token, "=");
    }
}
