/* Arrays in C, Python and their like: values in brackets, or strings of bytes. */
#include "render/image/arrays/builder.h"

/* The byte that an escape stands for, as C and Python have it. `*at` follows the backslash, and
 * moves past the escape. */
static int read_escape(const char **at)
{
    static const char letters[] = "abtnvfr"; /* in the order of their codes */
    const char *text = *at;
    if (*text == 'x' && hex_pair(text + 1) >= 0) {
        *at += 3;
        return hex_pair(text + 1);
    }
    int octal_digits = 0;
    while (octal_digits < 3 && text[octal_digits] >= '0' && text[octal_digits] <= '7')
        octal_digits++;
    if (octal_digits) {
        *at += octal_digits;
        return (int)digits_number(text, octal_digits, 8).value & 0xFF;
    }
    *at += 1;
    const char *letter = *text ? strchr(letters, *text) : NULL;
    return letter ? '\a' + (int)(letter - letters) : (uint8_t)*text;
}

static bool is_bytes(const struct token *token)
{
    return token->kind == TOKEN_STRING && (*token->text == 'b' || token_has(token, "\\x"));
}

static void add_bytes(struct builder *builder, const struct token *token, const char *at,
                      const char *end)
{
    while (at < end) {
        struct number number = {.value = (uint8_t)*at, .base = 16, .digits = 2};
        const bool escaped = *at == '\\';
        at++;
        if (escaped && (*at == '\r' || *at == '\n')) {
            at += strspn(at, "\r\n");
            continue;
        }
        if (escaped)
            number.value = read_escape(&at);
        builder_add_number(builder, token, number);
    }
}

static void add_string(struct builder *builder, const struct token *token)
{
    const char *quote = *token->text == 'b' ? token->text + 1 : token->text;
    const char *start = quote + 1;
    const char *end = token->text + token->size - 1;
    const bool closed = end >= start && *end == *quote;
    if (!closed)
        builder->array.truncated = true;
    if (is_bytes(token))
        add_bytes(builder, token, start, end);
    else if (closed && !builder_add_art(builder, start, (size_t)(end - start)))
        builder_add_number(builder, token, (struct number){.value = -1});
}

/* Of the branches of an #if within an array, the first that is not "#if 0" is taken. Returns
 * whether to pass over the code after this comment. */
static bool follow_branch(struct builder *builder, const struct token *comment, bool passing)
{
    if (*comment->text != '#')
        return passing;
    const char *word = comment->text + 1 + strspn(comment->text + 1, " ");
    if (starts_with(word, "else") || starts_with(word, "elif")) {
        if (!passing)
            builder->array.doubt = "it has an #if, whose first branch was taken";
        return builder->array.doubt != NULL;
    }
    if (starts_with(word, "endif"))
        return false;
    return passing || starts_with(word, "if 0");
}

/* Commas, casts, and the type in Python's array('B', ...). */
static bool is_filler(const struct builder *builder, const struct token *token)
{
    if (token->kind == TOKEN_STRING)
        return token->size <= 3 && !array_count(&builder->array);
    return token_is_any(token, WORDS(",", "bytes", "bytearray", "byte"));
}

/* From an opening bracket to its partner; or up to a semicolon, which shows that this is code. */
static void read_group(struct builder *builder, struct token *token)
{
    bool passing = false;
    int depth = 1;
    while (depth) {
        if (!token_next(token)) {
            builder->array.truncated = true;
            return;
        }
        if (token->kind == TOKEN_COMMENT) {
            passing = follow_branch(builder, token, passing);
        } else if (passing || is_filler(builder, token)) {
            continue;
        } else if (token_is_sign(token, ";=")) {
            builder->numbers = 0;
            return;
        } else if (token_is_sign(token, "{[(")) {
            depth++;
        } else if (token_is_sign(token, "}])")) {
            depth--;
        } else if (token->kind == TOKEN_STRING) {
            add_string(builder, token);
        } else {
            builder_add_number(builder, token, token_number(token, true));
        }
    }
}

/* What a statement has said so far of the array that may follow. */
struct statement {
    struct array array;
    bool subscripted;
    bool assigns;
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

/* Moves on to the next part of a value, if there is one: another string of bytes, or bare row. */
static bool find_next_part(const struct statement *statement, struct token *token)
{
    struct token next = *token;
    token_next_code(&next);
    while (!statement->assigns && token_is(&next, ","))
        token_next_code(&next);
    const bool goes_on = statement->assigns ? token->kind == TOKEN_STRING && is_bytes(&next)
                                            : opens_bare_rows(&next);
    if (goes_on)
        *token = next;
    return goes_on;
}

/* Reads a value from its first bracket or string, and stops at its last token. */
static void read_value(struct source *source, const struct statement *statement,
                       struct token *token)
{
    struct builder builder = {.array = statement->array};
    builder.array.start = token->text;
    do {
        if (token->kind == TOKEN_STRING)
            add_string(&builder, token);
        else
            read_group(&builder, token);
    } while (find_next_part(statement, token));
    builder_finish(source, &builder, token->text + token->size);
}

static bool is_subscript(const struct token *token, const struct token *before)
{
    return token_is(token, "[") && before->kind == TOKEN_WORD;
}

static bool starts_value(const struct statement *statement, const struct token *token,
                         const struct token *before)
{
    const bool opens = token_is_sign(token, "{[(") && !is_subscript(token, before);
    if (!statement->assigns) {
        const bool starts_text = !before->size;
        return opens_bare_rows(token) || (starts_text && (opens || is_bytes(token)));
    }
    const bool is_call = token_is(token, "(") && before->kind == TOKEN_WORD &&
                         !token_has(before, "byte") && !token_has(before, "array");
    return (opens && !is_call) || is_bytes(token);
}

void code_parse(struct source *source)
{
    struct statement statement = {0};
    struct token before = {0};
    for (struct token token = {.text = source->text}; token_next_code(&token); before = token) {
        /* A line of Python ends with no sign. */
        if (token.starts_line && statement.assigns && !token_is(&before, "="))
            statement = (struct statement){0};
        if (starts_value(&statement, &token, &before)) {
            read_value(source, &statement, &token);
            statement = (struct statement){0};
        } else if (token.kind == TOKEN_WORD) {
            note_word(&statement, &token);
        } else if (token_is_sign(&token, ";{}")) {
            statement = (struct statement){0};
        } else if (is_subscript(&token, &before)) {
            statement.subscripted = true;
        }
        if (token_is(&token, "="))
            statement.assigns = true;
    }
}
