#include "session/items.h"

#include "render/numbers/number.h"
#include "render/text/decode.h"
#include "session/pictures.h"
#include "session/text_style.h"

#include <ctype.h>
#include <stdlib.h>

enum { MAX_VALUE_BYTES = 2 * KIB, PERCENT_COLUMNS = 4 };

const char *const item_names[] = {[ITEM_TITLE] = "title",
                                  [ITEM_TEXT] = "text",
                                  [ITEM_BIG] = "big",
                                  [ITEM_VALUE] = "value",
                                  [ITEM_BAR] = "bar",
                                  [ITEM_GRAPH] = "graph",
                                  [ITEM_ICON] = "icon",
                                  [ITEM_IMAGE] = "image",
                                  [ITEM_QR] = "qr",
                                  [ITEM_KINDS] = "+",
                                  NULL};

static const char *const item_arguments[] = {
    [ITEM_TITLE] = "TEXT",       [ITEM_TEXT] = "TEXT",        [ITEM_BIG] = "TEXT",
    [ITEM_VALUE] = "LABEL TEXT", [ITEM_BAR] = "LABEL AMOUNT", [ITEM_GRAPH] = "LABEL NUMBER",
    [ITEM_ICON] = "NAME",        [ITEM_IMAGE] = "FILE",       [ITEM_QR] = "TEXT"};

struct item_reading {
    struct session *session;
    struct easel *easel;
    struct page_item *item;
};

static bool continues_character(char byte)
{
    return ((unsigned char)byte & 0xC0) == 0x80;
}

int value_decode(struct session *session, struct easel *easel, const char *bytes, size_t size,
                 struct text *text, struct error *error)
{
    size_t kept = MIN(size, MAX_VALUE_BYTES);
    while (kept && kept < size && continues_character(bytes[kept]))
        kept--;
    struct buffer start = {0};
    buffer_add(&start, bytes, kept);
    const struct text_options options = {.rom = session->fonts.rom.kind, .lenient = true};
    enum reading reading;
    const int status = text_decode(text, &start, session->command, 0, &options, &reading, error);
    buffer_free(&start);
    if (status)
        return status;
    while (text->count && text->chars[text->count - 1].character == '\n')
        text->count--;
    return text_style_prepare(session, &easel->base, text, WRAP_NONE, error);
}

static int read_line(const struct item_reading *reading, const char *word, struct text *text,
                     struct error *error)
{
    if (value_decode(reading->session, reading->easel, word, strlen(word), text, error))
        return error->status;
    text_join_lines(text);
    return 0;
}

/* Such as 12.5 MB/s, a time or an address: at least a third of it is digits. */
static bool is_mostly_digits(const struct text *text)
{
    size_t digits = 0;
    for (size_t i = 0; i < text->count; i++)
        if (text->chars[i].character >= '0' && text->chars[i].character <= '9')
            digits++;
    return digits && 3 * digits >= text->count;
}

/* A part is no longer than its whole, except that it may have a smaller unit: 900M of 4G. */
static int columns_when_full(const char *amount)
{
    const char *slash = strchr(amount, '/');
    if (!slash)
        return PERCENT_COLUMNS;
    const int whole = (int)strlen(slash + 1);
    const bool has_unit = isalpha((unsigned char)slash[whole]);
    return whole + 1 + (has_unit ? MAX(whole, PERCENT_COLUMNS) : whole);
}

static int read_amount(const struct item_reading *reading, const char *word, struct error *error)
{
    struct page_item *item = reading->item;
    double percent;
    const bool is_amount = number_read_percent(word, &percent);
    item->percent = is_amount ? CLAMP(percent, 0, 100) : 0;
    item->columns = is_amount ? columns_when_full(word) : PERCENT_COLUMNS;
    struct buffer shown = {0};
    buffer_add_text(&shown, word + strspn(word, " "));
    if (is_amount && !word[strspn(word, " +-.,0123456789")])
        buffer_add_text(&shown, "%");
    const int status = read_line(reading, buffer_text(&shown), &item->text, error);
    buffer_free(&shown);
    return status;
}

/* vcgencmd's temp=51.2'C is shown as 51.2°C. */
static int read_reading(const struct item_reading *reading, const char *word, struct error *error)
{
    struct number_read number;
    const bool is_number = number_read(word, &number);
    const char *equals = strchr(word, '=');
    struct text *text = &reading->item->text;
    if (read_line(reading, is_number && equals ? equals + 1 : word, text, error))
        return error->status;
    if (is_number && starts_with(number.unit, "'C"))
        for (size_t i = 0; i < text->count; i++)
            if (text->chars[i].character == '\'')
                text->chars[i].character = U'°';
    return 0;
}

static int read_image(const struct item_reading *reading, const char *path, struct error *error)
{
    struct reader reader;
    if (session_open_input(reading->session, &reader, path, error))
        return error->status;
    const struct picture_options options = {.fit = FIT_IF_LARGER, .order = ORDER_UNSAID};
    const struct image_wishes wishes =
        pictures_wishes(reading->session, &options, reading->easel->ink.size);
    struct image_stream stream = {.reader = &reader, .wishes = &wishes};
    const int status = image_stream_read(&stream, &reading->item->image, error);
    pictures_pass_remarks(&stream);
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

/* Text that no code can hold gives none, and is then reported as left out. */
static int read_code(struct page_item *item, const char *word, struct error *error)
{
    struct buffer data = {0};
    buffer_add_text(&data, word);
    const int status = qr_encode(&item->qr, &data, error);
    buffer_free(&data);
    if (status)
        item->qr = (struct qr){0};
    return status == EX_UNAVAILABLE ? status : 0;
}

static int read_last_argument(const struct item_reading *reading, const char *word,
                              struct error *error)
{
    struct page_item *item = reading->item;
    switch (item->kind) {
    case ITEM_TEXT:
        return value_decode(reading->session, reading->easel, word, strlen(word), &item->text,
                            error);
    case ITEM_BAR:
        return read_amount(reading, word, error);
    case ITEM_GRAPH:
        return read_reading(reading, word, error);
    case ITEM_ICON:
        return icon_find(&reading->session->fonts.faces, word, &item->icon, error);
    case ITEM_IMAGE:
        return read_image(reading, word, error);
    case ITEM_QR:
        return read_code(item, word, error);
    default:
        return read_line(reading, word, &item->text, error);
    }
}

/* Moves `*words` past them. */
static int read_arguments(const struct item_reading *reading, const char *const **words,
                          struct error *error)
{
    struct page_item *item = reading->item;
    const char *const *arguments = *words;
    const int count = item_has_label(item) ? 2 : 1;
    if (!arguments[0] || !arguments[count - 1])
        return FAIL(error, EX_USAGE,
                    "page: '%s' needs %s; put quotes around a value that may be empty",
                    item_names[item->kind], item_arguments[item->kind]);
    *words += count;
    item->word = arguments[0];
    item->value = arguments[count - 1];
    if (count == 2 && read_line(reading, item->word, &item->label, error))
        return error->status;
    if (read_last_argument(reading, item->value, error))
        return error->status;
    item->is_number = is_mostly_digits(&item->text);
    return 0;
}

static int refuse_word(const char *word, struct error *error)
{
    if (starts_with(word, "--"))
        return FAIL(error, EX_USAGE, "page: %.40s is no item; options come before the items", word);
    return FAIL(error, EX_USAGE,
                "page: '%.40s' is no item; those are title, text, big, value, bar, graph, icon, "
                "image and qr, and a value with blanks needs quotes",
                word);
}

int items_read(struct session *session, const char *const *words, struct easel *easel,
               struct item_list *list, struct error *error)
{
    list->items = must_allocate(MAX_ITEMS * sizeof *list->items);
    while (*words) {
        const bool beside = strcmp(*words, "+") == 0;
        if (beside)
            words++;
        if (beside && (!list->count || !*words || strcmp(*words, "+") == 0))
            return FAIL(error, EX_USAGE, "page: '+' must stand between two items");
        const int kind = word_index(item_names, *words);
        if (kind < 0)
            return refuse_word(*words, error);
        if (list->count == MAX_ITEMS)
            return FAIL(error, EX_USAGE, "page: more than the limit of %d items", MAX_ITEMS);
        words++;
        const struct item_reading reading = {
            .session = session, .easel = easel, .item = &list->items[list->count]};
        *reading.item = (struct page_item){.kind = kind, .beside = beside};
        list->count++;
        if (read_arguments(&reading, &words, error))
            return error->status;
    }
    return 0;
}

void items_free(struct item_list *list)
{
    for (int i = 0; i < list->count; i++) {
        struct page_item *item = &list->items[i];
        text_free(&item->label);
        text_free(&item->text);
        buffer_free(&item->points);
        image_free(&item->image);
        qr_free(&item->qr);
    }
    free(list->items);
}
