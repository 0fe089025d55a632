#include "render/image/arrays/reading.h"

#include "render/image/arrays/likeness.h"

/* Image2Lcd can put its scan mode, depth, width and height before the bytes. */
enum { HEADER_SIZE = 6, SCAN_PAGES = 0x22, SCAN_XBM = 0x20, SCAN_HIGH_FIRST = 0x10 };
enum { FULL_WIDTH = 128, FULL_HEIGHT = 64 };

static size_t stride_of(const struct reading *reading, int width)
{
    return ((size_t)width + (size_t)reading->unit - 1) / (size_t)reading->unit;
}

uint64_t reading_values_needed(const struct reading *reading, struct size size, enum order order)
{
    if (order == ORDER_PAGES)
        return (uint64_t)size.width * stride_of(reading, size.height);
    return (uint64_t)stride_of(reading, size.width) * (uint64_t)size.height;
}

static bool dot_at(const struct reading *reading, int x, int y)
{
    const int unit = reading->unit;
    const int width = reading->size.width;
    if (reading->order == ORDER_PAGES) {
        const size_t page = (size_t)(y / unit) * (size_t)width;
        return has_bit(reading->values[page + (size_t)x], y % unit);
    }
    const size_t row = (size_t)y * stride_of(reading, width);
    const unsigned value = reading->values[row + (size_t)(x / unit)];
    if (reading->order == ORDER_XBM)
        return has_bit(value, x % unit);
    const int top_bit = reading->low_bits ? width - 1 : unit - 1;
    return has_bit(value, top_bit - x % unit);
}

void reading_draw(const struct reading *reading, struct image *image)
{
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_row(image, y)[x] = dot_at(reading, x, y) ? BLACK : WHITE;
}

static struct likeness judge(const struct reading *reading)
{
    enum { SAMPLE = 512 };
    struct image image = {.width = MIN(reading->size.width, SAMPLE),
                          .height = MIN(reading->size.height, SAMPLE),
                          .grey = NULL};
    image.grey = must_allocate((size_t)image.width * (size_t)image.height);
    reading_draw(reading, &image);
    const struct likeness likeness = likeness_of(&image);
    image_free(&image);
    return likeness;
}

static bool is_plainly_better(const struct reading *one, const struct reading *other)
{
    const bool mirrored =
        one->order != ORDER_PAGES && other->order != ORDER_PAGES && one->order != other->order;
    return is_plainly_likelier(judge(one), judge(other), mirrored);
}

/* The height that the values give at a width. */
static int height_at_width(const struct reading *reading, int width)
{
    if (reading->order == ORDER_PAGES)
        return (int)(reading->count / (size_t)width * (size_t)reading->unit);
    return (int)(reading->count / stride_of(reading, width));
}

/* Takes a size if the array has just the values for it. A height of 0 stands for any. */
static bool try_size(struct reading *reading, struct size size)
{
    if (size.width < 1 || size.width > IMAGE_MAX_SIDE)
        return false;
    const bool may_be_pages = size.height && !reading->said;
    if (!size.height)
        size.height = height_at_width(reading, size.width);
    if (reading_values_needed(reading, size, reading->order) != reading->count) {
        if (!may_be_pages || reading_values_needed(reading, size, ORDER_PAGES) != reading->count)
            return false;
        reading->order = ORDER_PAGES;
    }
    reading->size = size;
    return true;
}

/* A comment may say 64x128 of the usual panel, and a lone width may be of something else. */
static bool take_clue(void *context, struct size size, enum clue_kind kind)
{
    struct reading *reading = context;
    struct reading framed = *reading;
    if (!try_size(reading, size))
        return false;
    reading->defined = kind == CLUE_DEFINE && size.height;
    if ((kind == CLUE_COMMENT || !size.height) &&
        try_size(&framed, reading->wishes->fitting.frame) && is_plainly_better(&framed, reading))
        *reading = framed;
    return true;
}

static enum order order_of_scan(int scan)
{
    switch (scan & ~SCAN_HIGH_FIRST) {
    case 0:
        return ORDER_ROWS;
    case SCAN_XBM:
        return ORDER_XBM;
    case SCAN_PAGES:
        return ORDER_PAGES;
    default:
        return ORDER_UNSAID;
    }
}

static int header_number(const uint16_t *header, int at)
{
    if (header[0] & SCAN_HIGH_FIRST)
        return header[at] << 8 | header[at + 1];
    return header[at + 1] << 8 | header[at];
}

static bool take_header(struct reading *reading)
{
    enum { DEPTH_AT = 1, WIDTH_AT = 2, HEIGHT_AT = 4 };
    const uint16_t *header = reading->values;
    if (reading->unit != 8 || reading->count <= HEADER_SIZE || header[DEPTH_AT] != 1)
        return false;
    const enum order order = order_of_scan(header[0]);
    struct reading rest = *reading;
    rest.values += HEADER_SIZE;
    rest.count -= HEADER_SIZE;
    if (order != ORDER_UNSAID)
        rest.said = true;
    if (reading->wishes->order == ORDER_UNSAID)
        rest.order = order == ORDER_UNSAID ? ORDER_ROWS : order;
    const struct size size = {header_number(header, WIDTH_AT), header_number(header, HEIGHT_AT)};
    if (!rest.said || !size.height || !try_size(&rest, size))
        return false;
    *reading = rest;
    return true;
}

/* Binary numbers are laid out so that the picture can be seen in them. */
static bool guess_size(struct reading *reading)
{
    const struct array *array = reading->array;
    reading->assumed = true;
    if (array->digits) {
        const bool narrow = array->digits < reading->unit;
        const int width = narrow ? array->digits : array->per_line * reading->unit;
        if (try_size(reading, (struct size){width, 0}))
            return true;
    }
    return try_size(reading, (struct size){FULL_WIDTH, FULL_HEIGHT});
}

static bool holds_words(const struct array *array)
{
    if (!array->wide)
        return false;
    if (array->unit)
        return array->unit == 16;
    return !array->narrow && array->too_wide.size && array_count(array) > 1;
}

struct reading reading_begin(const struct array *array, const struct image_wishes *wishes,
                             enum order said)
{
    enum order order = wishes->order == ORDER_UNSAID ? said : wishes->order;
    if (array->art_width)
        order = ORDER_ROWS;
    return (struct reading){
        .array = array,
        .wishes = wishes,
        .values = array->values.data,
        .count = array_count(array),
        .unit = holds_words(array) ? 16 : 8,
        .order = order == ORDER_UNSAID ? ORDER_ROWS : order,
        .said = order != ORDER_UNSAID,
    };
}

static bool find_size(struct reading *reading, const struct clues *clues, const struct array *array,
                      const struct image_wishes *wishes, bool guessing)
{
    *reading = reading_begin(array, wishes, clues_order(clues, array, false));
    if (guessing)
        return !wishes->size.width && guess_size(reading);
    if (array->art_width)
        return try_size(reading, (struct size){array->art_width, 0});
    if (take_header(reading))
        return true;
    const bool stated = clues_offer_sizes(clues, array, take_clue, reading);
    const enum order order = clues_order(clues, array, reading->defined);
    const bool is_xbm = stated && reading->defined && token_ends_with(&array->name, "bits");
    if (is_xbm && !reading->said) {
        const struct size size = reading->size;
        *reading = reading_begin(array, wishes, order);
        return try_size(reading, size);
    }
    if (wishes->size.width)
        return try_size(reading, wishes->size) || is_xbm;
    return stated || try_size(reading, wishes->fitting.frame);
}

/* Glyphs for character displays have their five dots in the low bits. */
static bool has_low_bits(const struct reading *reading)
{
    const int width = reading->size.width;
    const int spare = reading->unit - width;
    if (width >= WORD_DOTS || spare <= 0 || reading->order != ORDER_ROWS ||
        reading->array->art_width)
        return false;
    unsigned all = 0;
    for (size_t i = 0; i < reading->count; i++)
        all |= reading->values[i];
    return all >> width == 0 && (all % (1U << spare) || reading->array->digits == width);
}

bool reading_find(struct reading *reading, const struct clues *clues, const struct array *array,
                  const struct image_wishes *wishes, bool guessing)
{
    if (!find_size(reading, clues, array, wishes, guessing))
        return false;
    reading->low_bits = has_low_bits(reading);
    return true;
}

enum order reading_likeliest_order(const struct reading *reading)
{
    struct reading best = *reading;
    for (enum order order = 0; order < ORDER_UNSAID && !reading->low_bits; order++) {
        struct reading other = *reading;
        other.order = order;
        if (order != reading->order &&
            reading_values_needed(&other, other.size, order) == other.count &&
            is_plainly_better(&other, &best))
            best = other;
    }
    return best.order;
}
