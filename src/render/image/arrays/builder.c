#include "render/image/arrays/builder.h"

const char *const order_names[] = {
    [ORDER_ROWS] = "rows", [ORDER_XBM] = "xbm", [ORDER_PAGES] = "pages", NULL};

static void add_value(struct builder *builder, int64_t value)
{
    buffer_add(&builder->array.values, &(uint16_t){(uint16_t)value}, sizeof(uint16_t));
}

static void end_line(struct builder *builder)
{
    struct array *array = &builder->array;
    if (!builder->in_line)
        return;
    if (builder->lines == 0)
        array->per_line = builder->in_line;
    else if (array->per_line != builder->in_line)
        array->per_line = 0;
    builder->lines++;
    builder->in_line = 0;
}

/* Notes how a number is written: as a byte or a word, and with how many binary digits. */
static void note_spelling(struct array *array, struct number number)
{
    const int binary_digits = number.base == 2 ? number.digits : 0;
    if (array_count(array) == 0)
        array->digits = binary_digits;
    else if (array->digits != binary_digits)
        array->digits = 0;
    if (number.value > UINT8_MAX || binary_digits > 8 || (number.base == 16 && number.digits >= 4))
        array->wide++;
    else if (number.value > 0)
        array->narrow++;
}

void builder_add_number(struct builder *builder, const struct token *token, struct number number)
{
    struct array *array = &builder->array;
    if (number.value >= 0 && number.value <= UINT16_MAX)
        builder->numbers++;
    else if (!array->bad.size)
        array->bad = *token;
    if (number.value > UINT8_MAX && !array->too_wide.size)
        array->too_wide = *token;
    if (token->line != builder->line)
        end_line(builder);
    builder->line = token->line;
    builder->in_line++;
    note_spelling(array, number);
    add_value(builder, number.value);
}

void builder_discard(struct builder *builder)
{
    buffer_free(&builder->array.values);
    *builder = (struct builder){0};
}

void builder_finish(struct source *source, struct builder *builder, const char *end)
{
    end_line(builder);
    builder->array.end = end;
    const bool numeric = builder->numbers && 2 * builder->numbers >= array_count(&builder->array);
    if (!numeric || source_count(source) > MAX_ARRAYS) {
        builder_discard(builder);
        return;
    }
    buffer_add(&source->arrays, &builder->array, sizeof builder->array);
    *builder = (struct builder){0};
}

/* Adds a row of dots and stars as bytes, and returns its width; or 0 if it is no such row. */
static int add_art_row(struct builder *builder, const char *text, size_t size)
{
    static const char block[] = "█";
    int width = 0;
    int bits = 0;
    for (size_t at = 0; at < size; width++) {
        const bool is_block = starts_with(text + at, block);
        if (is_block || strchr("*#@XO", text[at]))
            bits |= 0x80 >> (width % 8);
        else if (!strchr("._- ", text[at]))
            return 0;
        at += is_block ? strlen(block) : 1;
        if (width % 8 == 7 || at >= size) {
            add_value(builder, bits);
            bits = 0;
        }
    }
    return width;
}

bool builder_add_art(struct builder *builder, const char *text, size_t size)
{
    enum { NARROWEST = 3 };
    const size_t before = builder->array.values.size;
    const int width = add_art_row(builder, text, size);
    if (width < NARROWEST || (before && width != builder->array.art_width)) {
        buffer_truncate(&builder->array.values, before);
        return false;
    }
    builder->array.art_width = width;
    builder->numbers = before ? array_count(&builder->array) : 0; /* one row is no picture */
    return true;
}
