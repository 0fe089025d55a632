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
    if (builder->in_line)
        array->per_line =
            !builder->lines++ || array->per_line == builder->in_line ? builder->in_line : 0;
    builder->in_line = 0;
}

void builder_add_number(struct builder *builder, const struct token *token, struct number number)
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

void builder_finish(struct source *source, struct builder *builder, const char *end)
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

bool builder_add_art(struct builder *builder, const char *text, size_t size)
{
    const size_t before = builder->array.values.size;
    int width = 0;
    int bits = 0;
    bool art = true;
    for (size_t at = 0; at < size && art; at++) {
        const bool block = strncmp(text + at, "█", 3) == 0;
        const bool on = block || strchr("*#@XO", text[at]);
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
