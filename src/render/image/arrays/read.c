/* Images written as source code. It chooses among the arrays, and says what it had to assume. */
#include "render/image/arrays/reading.h"

#include "render/image/arrays/source.h"
#include "render/image/codecs.h"

#include <inttypes.h>

enum { NAMED_OTHERS = 5 };

static bool is_wanted(const struct array *array, const struct image_wishes *wishes)
{
    return !wishes->array || ((int)strlen(wishes->array) == array->name.size &&
                              strncmp(wishes->array, array->name.text, strlen(wishes->array)) == 0);
}

static void list_names(const struct source *source, const struct array *except,
                       struct buffer *names)
{
    int count = 0;
    for (size_t i = 0; i < source_count(source); i++) {
        const struct array *array = source_array(source, i);
        if (array == except || !array->name.size || array->bad.size || array_count(array) <= 1)
            continue;
        if (count < NAMED_OTHERS)
            buffer_print(names, "%s%.*s", count ? ", " : "", token_shown_size(&array->name),
                         array->name.text);
        count++;
    }
    if (count > NAMED_OTHERS)
        buffer_print(names, " and %d more", count - NAMED_OTHERS);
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

static const struct array *longest_wanted(const struct source *source,
                                          const struct image_wishes *wishes)
{
    const struct array *longest = NULL;
    for (size_t i = 0; i < source_count(source); i++) {
        const struct array *array = source_array(source, i);
        if (!is_wanted(array, wishes))
            continue;
        if (!longest || longest->spare ||
            (!array->spare && array_count(array) > array_count(longest)))
            longest = array;
    }
    return longest;
}

static int refuse_name(struct image_stream *stream, const struct source *source,
                       struct error *error)
{
    struct buffer names = {0};
    list_names(source, NULL, &names);
    reader_blame(stream->reader, error, "no array '%s'; it has %s", stream->wishes->array,
                 names.size ? buffer_text(&names) : "none with a name");
    buffer_free(&names);
    return error->status;
}

/* No array has a size. The longest is most likely the one that was meant. */
static int refuse(struct image_stream *stream, const struct source *source, struct error *error)
{
    const struct image_wishes *wishes = stream->wishes;
    const struct array *longest = longest_wanted(source, wishes);
    if (!longest && wishes->array && source_count(source))
        return refuse_name(stream, source, error);
    if (!longest)
        return READER_FAIL(
            stream->reader, error,
            "not an image: Netpbm, PNG, BMP, JPEG, GIF, XBM and byte arrays are read");
    const struct reading reading = reading_begin(longest, wishes, ORDER_UNSAID);
    if (check_values(&reading, stream->reader, error))
        return error->status;
    const struct size size = wishes->size.width ? wishes->size : wishes->fitting.frame;
    const size_t value_size = (size_t)reading.unit / 8;
    const uint64_t needed = reading_values_needed(&reading, size, reading.order);
    return READER_FAIL(stream->reader, error,
                       "%zu bytes, where %dx%d needs %" PRIu64 "; give the size with --size WxH",
                       reading.count * value_size, size.width, size.height, needed * value_size);
}

static bool find_first(struct reading *reading, const struct source *source,
                       const struct clues *clues, const struct image_wishes *wishes, bool guessing)
{
    for (size_t i = 0; i < source_count(source); i++) {
        const struct array *array = source_array(source, i);
        if (is_wanted(array, wishes) && reading_find(reading, clues, array, wishes, guessing))
            return true;
    }
    return false;
}

/* The first array whose size is known, or else the first whose size can be guessed. */
static bool choose(struct reading *reading, const struct source *source,
                   const struct image_wishes *wishes)
{
    struct clues clues;
    clues_gather(&clues, source);
    bool found = find_first(reading, source, &clues, wishes, false);
    if (!found)
        found = find_first(reading, source, &clues, wishes, true);
    clues_free(&clues);
    return found;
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
    const enum order best = reading_likeliest_order(reading);
    if (best != reading->order)
        image_stream_remark(stream, "read as %s, but it looks more like a picture with --order %s",
                            order_names[reading->order], order_names[best]);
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
    reading_draw(&reading, image);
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
