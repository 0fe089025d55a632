#include "image/source_code.h"

#include <ctype.h>

/* An array that is being read. */
struct builder {
    struct array array;
    int line, in_line, lines;
    size_t numbers;
};

static void add_value(struct builder *builder, int64_t value)
{
    buffer_add(&builder->array.values, &(uint16_t){(uint16_t)value}, sizeof(uint16_t));
}

static void end_line(struct builder *builder)
{
    struct array *array = &builder->array;
    if (builder->in_line)
        array->per_line =
            !builder->lines++ || array->per_line == builder->in_line ? builder->in_line : 0;
    builder->in_line = 0;
}

static void add_number(struct builder *builder, const struct token *token, struct number number)
{
    struct array *array = &builder->array;
    const bool valid = number.value >= 0 && number.value <= UINT16_MAX;
    const int digits = number.base == 2 ? number.digits : 0;
    if (!valid && !array->bad.size)
        array->bad = *token;
    if (number.value > UINT8_MAX && !array->too_wide.size)
        array->too_wide = *token;
    if (token->line != builder->line)
        end_line(builder);
    builder->line = token->line;
    builder->in_line++;
    array->digits = !array_count(array) || array->digits == digits ? digits : 0;
    array->wide +=
        number.value > UINT8_MAX || digits > 8 || (number.base == 16 && number.digits >= 4);
    array->narrow += number.value > 0 && number.value <= UINT8_MAX && digits <= 8 &&
                     !(number.base == 16 && number.digits >= 4);
    builder->numbers += valid;
    add_value(builder, number.value);
}

/* Keeps the array if it is mostly numbers, and starts the builder anew. */
static void finish(struct source *source, struct builder *builder, const char *end)
{
    end_line(builder);
    builder->array.end = end;
    const bool numeric = builder->numbers && 2 * builder->numbers >= array_count(&builder->array);
    if (numeric && source->arrays.size <= MAX_ARRAYS * sizeof(struct array))
        buffer_add(&source->arrays, &builder->array, sizeof builder->array);
    else
        buffer_free(&builder->array.values);
    *builder = (struct builder){0};
}

/* Adds a row such as "..**..", if it is one, and as long as those before it. */
static bool add_art(struct builder *builder, const char *text, size_t size)
{
    const size_t before = builder->array.values.size;
    int width = 0, bits = 0;
    bool art = true;
    for (size_t at = 0; at < size && art; at++) {
        const bool block = strncmp(text + at, "█", 3) == 0, on = block || strchr("*#@XO", text[at]);
        art = on || strchr("._- ", text[at]);
        at += block ? 2 : 0;
        bits = (bits << 1 | on) & 0xFF;
        if (++width % 8 == 0 || at + 1 >= size)
            add_value(builder, bits << (-width & 7) & 0xFF);
    }
    if (!art || width < 3 || (before && width != builder->array.art_width)) {
        buffer_truncate(&builder->array.values, before);
        return false;
    }
    builder->array.art_width = width;
    builder->numbers = before ? array_count(&builder->array) : 0; /* one row is no picture */
    return true;
}

static bool parse_art(struct source *source)
{
    struct builder builder = {.array.start = source->text};
    const char *at = source->text;
    bool art = true;
    while (art && *(at += strspn(at, " \t\r\n\x1A"))) {
        size_t size = strcspn(at, "\r\n\x1A");
        const char *next = at + size;
        while (at[size - 1] == ' ' || at[size - 1] == '\t')
            size--;
        art = add_art(&builder, at, size);
        at = next;
    }
    builder.numbers *= art;
    finish(source, &builder, at);
    return source->arrays.size;
}

/* The byte after a backslash, as C and Python have it. Moves past it. */
static int read_escape(const char **at)
{
    static const char letters[] = "abtnvfr";
    const char *text = (*at)++, *letter = *text ? strchr(letters, *text) : NULL;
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
    const char *at = token->text + (*token->text == 'b') + 1, *end = token->text + token->size - 1;
    if (end < at || *end != at[-1]) {
        builder->array.truncated = true;
    } else if (!is_bytes(token) && !add_art(builder, at, (size_t)(end - at))) {
        add_number(builder, token, (struct number){.value = -1});
    }
    while (is_bytes(token) && at < end) {
        const bool escaped = *at++ == '\\';
        if (escaped && (*at == '\r' || *at == '\n'))
            at += strspn(at, "\r\n");
        else
            add_number(builder, token,
                       (struct number){escaped ? read_escape(&at) : (uint8_t)at[-1], 16, 2});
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
        else if (passing || token_is(token, ",") || token_is(token, "bytes") ||
                 token_is(token, "bytearray") || token_is(token, "byte"))
            continue;
        else if (token_is(token, ";") || token_is(token, "="))
            depth = (int)(builder->numbers = 0);
        else if (token->kind == TOKEN_SIGN && strchr("{[(}])", *token->text))
            depth += strchr("{[(", *token->text) ? 1 : -1;
        else if (token->kind == TOKEN_STRING && token->size <= 3 && !array_count(&builder->array))
            continue; /* the type in Python's array('B', ...) */
        else if (token->kind == TOKEN_STRING)
            add_string(builder, token);
        else
            add_number(builder, token, token_number(token, true));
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
    finish(source, &builder, token->text + token->size);
}

static void parse_code(struct source *source)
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

static int directive_unit(const struct token *token)
{
    static const char *const names[] = {"db",  ".db", ".byte", "defb",  "dcb",  "dc.b",
                                        "fcb", "dw",  ".dw",   ".word", "defw", "dc.w"};
    enum { FIRST_WORD = 7 };
    for (int i = 0; i < COUNT(names); i++)
        if (token_is(token, names[i]))
            return i < FIRST_WORD ? 8 : 16;
    return 0;
}

/* With `by_label` each label starts an array. */
static void parse_assembler(struct source *source, bool by_label)
{
    struct builder builder = {.array = {.start = source->text, .spare = !by_label}};
    struct token label = {0};
    bool data = false;
    for (struct token token = {.text = source->text, .assembler = true}; token_next_code(&token);) {
        data &= !token.starts_line;
        if (data && !token_is(&token, ",")) {
            add_number(&builder, &token, token_number(&token, false));
        } else if (!data && directive_unit(&token)) {
            if (label.size && by_label) {
                finish(source, &builder, label.text);
                builder.array = (struct array){label, .start = label.text};
            }
            builder.array.unit = directive_unit(&token);
            label.size = 0;
            data = true;
        } else if (token.starts_line && token.kind == TOKEN_WORD) {
            label = token;
        }
    }
    finish(source, &builder, strchr(source->text, '\0'));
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
static bool parse_list(struct source *source)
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
        builder.array.spare |= token.starts_line && directive_unit(&token);
        builder.array.unit *= pairs;
        for (int i = 0; i < (pairs ? token.size : 1); i += 2)
            add_number(&builder, &token,
                       pairs ? digits_number(token.text + i, 2, 16) : token_number(&token, false));
    }
    if (commas && !odd && !lettered && !padded)
        builder.array.doubt =
            "its numbers were taken as hexadecimal; for decimal, put them in braces";
    const bool sure = !builder.array.spare;
    finish(source, &builder, strchr(source->text, '\0'));
    return sure;
}

static bool is_assembler(const char *text)
{
    for (struct token token = {.text = text, .assembler = true}; token_next_code(&token);) {
        struct token next = token;
        if (directive_unit(&token) && token_next_code(&next) &&
            token_number(&next, false).value >= 0)
            return true;
    }
    return false;
}

void source_parse(struct source *source, const char *text)
{
    *source = (struct source){text, .assembler = true};
    if (parse_art(source) || parse_list(source))
        return;
    if (!(source->assembler = is_assembler(text))) {
        parse_code(source);
        return;
    }
    const size_t before = source->arrays.size;
    parse_assembler(source, true);
    if (source->arrays.size - before > sizeof(struct array))
        parse_assembler(source, false);
}

void source_free(struct source *source)
{
    struct array *arrays = source->arrays.data;
    for (size_t i = 0; i < source->arrays.size / sizeof *arrays; i++)
        buffer_free(&arrays[i].values);
    buffer_free(&source->arrays);
}
