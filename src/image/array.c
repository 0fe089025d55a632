/* Images written as source code. It chooses an array, and works out how that is to be read. */
#include "image/clues.h"

#include "image/likeness.h"

#include <inttypes.h>

/* Image2Lcd can put its scan mode, depth, width and height before the bytes. */
enum { HEADER_SIZE = 6, SCAN_PAGES = 0x22, SCAN_XBM = 0x20, SCAN_HIGH_FIRST = 0x10 };
enum { FULL_WIDTH = 128, FULL_HEIGHT = 64, NAMED_OTHERS = 5 };

static const char *const order_names[] = {"rows", "xbm", "pages"};

struct reading {
    const struct array *array;
    const struct image_wishes *wishes;
    const uint16_t *values;
    size_t count;
    int unit; /* bits in each value */
    struct size size;
    enum order order;
    bool said;     /* the order was, by the user or the file */
    bool defined;  /* the size was, by defines */
    bool assumed;  /* the size is neither said nor the frame's */
    bool low_bits; /* narrow rows are at the right of their values */
};

static size_t stride_of(const struct reading *reading, int width)
{
    return ((size_t)width + (size_t)reading->unit - 1) / (size_t)reading->unit;
}

static uint64_t values_needed(const struct reading *reading, struct size size, enum order order)
{
    if (order == ORDER_PAGES)
        return (uint64_t)size.width * stride_of(reading, size.height);
    return (uint64_t)stride_of(reading, size.width) * (uint64_t)size.height;
}

static bool dot_at(const struct reading *reading, int x, int y)
{
    const int unit = reading->unit;
    if (reading->order == ORDER_PAGES)
        return reading->values[(size_t)(y / unit) * (size_t)reading->size.width + (size_t)x] >>
                   y % unit &
               1;
    const unsigned value =
        reading->values[(size_t)y * stride_of(reading, reading->size.width) + (size_t)(x / unit)];
    const int top = reading->low_bits ? reading->size.width - 1 : unit - 1;
    return value >> (reading->order == ORDER_XBM ? x % unit : top - x % unit) & 1;
}

static void draw(const struct reading *reading, struct image *image)
{
    for (int y = 0; y < image->height; y++)
        for (int x = 0; x < image->width; x++)
            image_row(image, y)[x] = dot_at(reading, x, y) ? BLACK : WHITE;
}

static struct likeness judge(const struct reading *reading)
{
    enum { SAMPLE = 512 };
    struct image image = {MIN(reading->size.width, SAMPLE), MIN(reading->size.height, SAMPLE),
                          .grey = NULL};
    image.grey = must_allocate((size_t)image.width * (size_t)image.height);
    draw(reading, &image);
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

/* Takes a size if the array has just the values for it. */
static bool try_size(struct reading *reading, struct size size)
{
    if (size.width < 1 || size.width > IMAGE_MAX_SIDE)
        return false;
    const bool pages = reading->order == ORDER_PAGES, whole = size.height;
    if (!whole)
        size.height = (int)(pages ? reading->count / (size_t)size.width * (size_t)reading->unit
                                  : reading->count / stride_of(reading, size.width));
    if (values_needed(reading, size, reading->order) != reading->count) {
        if (reading->said || !whole || values_needed(reading, size, ORDER_PAGES) != reading->count)
            return false;
        reading->order = ORDER_PAGES;
    }
    reading->size = size;
    return true;
}

/* A comment may say 64x128 of the usual panel, or speak of something else that is as large. */
static bool take_clue(void *context, struct size size, enum clue_kind kind)
{
    struct reading *reading = context, framed = *reading;
    if (!try_size(reading, size))
        return false;
    reading->defined = kind == CLUE_DEFINE && size.height;
    if (kind == CLUE_COMMENT && try_size(&framed, reading->wishes->fitting.frame) &&
        is_plainly_better(&framed, reading))
        *reading = framed;
    return true;
}

static bool take_header(struct reading *reading)
{
    const uint16_t *header = reading->values;
    if (reading->unit != 8 || reading->count <= HEADER_SIZE || header[1] != 1)
        return false;
    const int high = !(header[0] & SCAN_HIGH_FIRST), scan = header[0] & ~SCAN_HIGH_FIRST;
    struct reading rest = *reading;
    rest.values += HEADER_SIZE;
    rest.count -= HEADER_SIZE;
    rest.said |= scan == 0 || scan == SCAN_XBM || scan == SCAN_PAGES;
    if (reading->wishes->order == ORDER_UNSAID)
        rest.order = scan == SCAN_PAGES ? ORDER_PAGES : scan == SCAN_XBM ? ORDER_XBM : ORDER_ROWS;
    const struct size size = {header[2 + high] << 8 | header[3 - high],
                              header[4 + high] << 8 | header[5 - high]};
    if (!rest.said || !size.height || !try_size(&rest, size))
        return false;
    *reading = rest;
    return true;
}

/* Binary numbers are laid out so that the picture can be seen in them. */
static bool guess_size(struct reading *reading)
{
    const struct array *array = reading->array;
    const bool narrow = array->digits && array->digits < reading->unit;
    return reading->assumed =
               (array->digits &&
                try_size(
                    reading,
                    (struct size){narrow ? array->digits : array->per_line * reading->unit, 0})) ||
               try_size(reading, (struct size){FULL_WIDTH, FULL_HEIGHT});
}

static struct reading begin_reading(const struct array *array, const struct image_wishes *wishes,
                                    enum order said)
{
    const bool words = array->wide && (array->unit == 16 ||
                                       (!array->unit && !array->narrow && array_count(array) > 1));
    const enum order order = array->art_width                ? ORDER_ROWS
                             : wishes->order != ORDER_UNSAID ? wishes->order
                                                             : said;
    return (struct reading){array,
                            wishes,
                            array->values.data,
                            array_count(array),
                            words ? 16 : 8,
                            .order = order == ORDER_UNSAID ? ORDER_ROWS : order,
                            .said = order != ORDER_UNSAID};
}

/* Returns whether the array's size is known, or with `guessing` can be guessed. */
static bool find_reading(struct reading *reading, const struct clues *clues,
                         const struct array *array, const struct image_wishes *wishes,
                         bool guessing)
{
    *reading = begin_reading(array, wishes, clues_order(clues, array, false));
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
        *reading = begin_reading(array, wishes, order);
        return try_size(reading, size);
    }
    return wishes->size.width ? try_size(reading, wishes->size) || is_xbm
                              : stated || try_size(reading, wishes->fitting.frame);
}

static bool is_wanted(const struct array *array, const struct image_wishes *wishes)
{
    return !wishes->array || ((int)strlen(wishes->array) == array->name.size &&
                              strncmp(wishes->array, array->name.text, strlen(wishes->array)) == 0);
}

static void list_names(const struct source *source, const struct array *except,
                       struct buffer *names)
{
    const struct array *array = source->arrays.data;
    int listed = 0;
    for (size_t left = source->arrays.size / sizeof *array; left--; array++)
        if (array != except && array->name.size && !array->bad.size && listed++ < NAMED_OTHERS)
            buffer_print(names, "%s%.*s", names->size ? ", " : "", token_shown_size(&array->name),
                         array->name.text);
    if (listed > NAMED_OTHERS)
        buffer_print(names, " and %d more", listed - NAMED_OTHERS);
}

static int check_values(const struct reading *reading, struct reader *reader, struct error *error)
{
    const struct array *array = reading->array;
    const struct token *bad =
        array->bad.size || reading->unit == 16 ? &array->bad : &array->too_wide;
    if (array->truncated)
        return READER_FAIL(reader, error, "the array is truncated: it is never closed");
    if (bad->size)
        return READER_FAIL(reader, error, "line %d: '%.*s' is not a byte", bad->line,
                           token_shown_size(bad), bad->text);
    return 0;
}

/* No array has a size. The longest is most likely the one that was meant. */
static int refuse(struct image_stream *stream, const struct source *source, struct error *error)
{
    const struct image_wishes *wishes = stream->wishes;
    const struct array *array = source->arrays.data, *longest = NULL;
    for (size_t left = source->arrays.size / sizeof *array; left--; array++)
        if (is_wanted(array, wishes) &&
            (!longest || longest->spare ||
             (!array->spare && array_count(array) > array_count(longest))))
            longest = array;
    if (!longest && wishes->array && source->arrays.size) {
        struct buffer names = {0};
        list_names(source, NULL, &names);
        reader_blame(stream->reader, error, "no array '%s'; it has %s", wishes->array,
                     names.size ? buffer_text(&names) : "none with a name");
        buffer_free(&names);
        return error->status;
    }
    if (!longest)
        return READER_FAIL(
            stream->reader, error,
            "not an image: Netpbm, PNG, BMP, JPEG, GIF, XBM and byte arrays are read");
    const struct reading reading = begin_reading(longest, wishes, ORDER_UNSAID);
    const struct size size = wishes->size.width ? wishes->size : wishes->fitting.frame;
    if (check_values(&reading, stream->reader, error))
        return error->status;
    return READER_FAIL(stream->reader, error,
                       "%zu bytes, where %dx%d needs %" PRIu64 "; give the size with --size WxH",
                       reading.count * (size_t)reading.unit / 8, size.width, size.height,
                       values_needed(&reading, size, reading.order) * (unsigned)reading.unit / 8);
}

static bool choose(struct reading *reading, const struct source *source,
                   const struct image_wishes *wishes)
{
    const struct array *arrays = source->arrays.data;
    const size_t count = source->arrays.size / sizeof *arrays;
    struct clues clues;
    bool found = false;
    clues_gather(&clues, source);
    for (size_t i = 0; i < 2 * count && !found; i++)
        found = is_wanted(&arrays[i % count], wishes) &&
                find_reading(reading, &clues, &arrays[i % count], wishes, i >= count);
    clues_free(&clues);
    return found;
}

/* Glyphs for character displays have their five dots in the low bits. */
static bool has_low_bits(const struct reading *reading)
{
    const int width = reading->size.width, spare = reading->unit - width;
    unsigned all = 0;
    for (size_t i = 0; spare > 0 && i < reading->count; i++)
        all |= reading->values[i];
    return reading->order == ORDER_ROWS && spare > 0 && !reading->array->art_width &&
           all >> width == 0 && (all % (1U << spare) || reading->array->digits == width);
}

static void remark(struct image_stream *stream, const struct source *source,
                   const struct reading *reading)
{
    const struct array *array = reading->array;
    struct buffer names = {0};
    list_names(source, array, &names);
    if (names.size && !stream->wishes->array && !array->spare)
        image_stream_remark(stream, "showing %.*s; it also has %s, for --array",
                            token_shown_size(&array->name),
                            array->name.text ? array->name.text : "", buffer_text(&names));
    buffer_free(&names);
    if (array->doubt)
        image_stream_remark(stream, "%s", array->doubt);
    if (reading->assumed)
        image_stream_remark(stream, "taken to be %dx%d; --size WxH says otherwise",
                            reading->size.width, reading->size.height);
    if (reading->said)
        return;
    struct reading best = *reading;
    for (enum order order = 0; order < ORDER_UNSAID; order++) {
        struct reading other = *reading;
        other.order = order;
        if (!reading->low_bits && order != reading->order &&
            values_needed(&other, other.size, order) == other.count &&
            is_plainly_better(&other, &best))
            best = other;
    }
    if (best.order != reading->order)
        image_stream_remark(stream, "read as %s, but it looks more like a picture with --order %s",
                            order_names[reading->order], order_names[best.order]);
    else if (reading->order == ORDER_PAGES)
        image_stream_remark(stream, "taken as --order pages, since only that fits its size");
}

static int unpack(struct image_stream *stream, const struct source *source, struct image *image,
                  struct error *error)
{
    struct reading reading;
    if (source->arrays.size > MAX_ARRAYS * sizeof(struct array))
        return READER_FAIL(stream->reader, error, "more than the limit of %d arrays", MAX_ARRAYS);
    if (!choose(&reading, source, stream->wishes))
        return refuse(stream, source, error);
    if (check_values(&reading, stream->reader, error) ||
        image_create(image, reading.size.width, reading.size.height, 0, stream->reader, error))
        return error->status;
    reading.low_bits = has_low_bits(&reading);
    draw(&reading, image);
    remark(stream, source, &reading);
    return 0;
}

int array_read(struct image_stream *stream, struct image *image, struct error *error)
{
    struct buffer text = {0};
    struct source source = {.text = ""};
    reader_rest(stream->reader, &text);
    int status = reader_check(stream->reader, error);
    if (!status && !memchr(text.data, '\0', text.size)) {
        make_blanks_plain(text.data);
        source_parse(&source, text.data);
    }
    if (!status)
        status = unpack(stream, &source, image, error);
    source_free(&source);
    buffer_free(&text);
    return status;
}
