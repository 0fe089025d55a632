#include "session/widgets.h"

#include "render/page/kinds.h"
#include "session/memory.h"
#include "session/pictures.h"
#include "session/report.h"
#include "session/values.h"

#include <stdlib.h>

/* By enum joint, from JOINT_BESIDE on. */
static const char *const joint_words[] = {"+", "column", "row", NULL};

struct page_reading {
    struct session *session;
    struct view *view;
    struct page *page;
    struct memory memory;
};

void widgets_list_words(void (*offer)(void *context, const char *word), void *context)
{
    for (int i = 0; widget_kinds[i]; i++)
        offer(context, widget_kinds[i]->name);
    for (int i = 0; joint_words[i]; i++)
        offer(context, joint_words[i]);
}

bool widgets_have_word(const char *word)
{
    return widget_kind_named(word) || word_index(joint_words, word) >= 0;
}

static bool is_icon(const char *name)
{
    struct faces faces = {0};
    struct icon icon;
    struct error ignored;
    const bool is_found = !icon_find(&faces, name, &icon, &ignored);
    faces_close(&faces);
    return is_found;
}

static bool has_arguments(const struct widget_kind *kind, const char *const *arguments)
{
    for (int i = 0; i < kind->argument_count; i++)
        if (!arguments[i])
            return false;
    return kind->takes != TAKES_ICON || is_icon(arguments[0]);
}

bool widgets_are_whole(const char *const *words)
{
    for (; *words; words++) {
        if (word_index(joint_words, *words) >= 0)
            continue;
        const struct widget_kind *kind = widget_kind_named(*words);
        if (!kind || !has_arguments(kind, words + 1))
            return false;
        words += kind->argument_count;
    }
    return true;
}

void widgets_print_forms(struct buffer *out)
{
    for (int i = 0; widget_kinds[i]; i++)
        buffer_print(out, "%s%s %s", i ? ", " : "", widget_kinds[i]->name,
                     widget_kinds[i]->arguments);
}

static int decode(void *context, const char *bytes, struct text *text, struct error *error)
{
    const struct page_reading *reading = context;
    return value_decode(reading->session, reading->view, slice_of(bytes), text, error);
}

static int load_image(void *context, const char *path, struct image *image, struct error *error)
{
    const struct page_reading *reading = context;
    struct reader reader;
    if (session_open_input(reading->session, &reader, path, error))
        return error->status;
    const struct picture_options options = {.fit = FIT_IF_LARGER, .order = ORDER_UNSAID};
    const struct image_wishes wishes =
        pictures_wishes(reading->session, &options, reading->view->ink.size);
    struct image_stream stream = {.reader = &reader, .wishes = &wishes};
    const int status = image_stream_read(&stream, image, error);
    pictures_pass_remarks(&stream);
    image_stream_free(&stream);
    reader_close(&reader);
    return status;
}

/* The second graph of a page with some label has a history of its own, and so on. */
static int remember(void *context, struct widget *widget, const char *value, struct error *error)
{
    struct page_reading *reading = context;
    const uint32_t label = text_hash(&widget->label);
    uint32_t key = label;
    for (const struct widget *earlier = reading->page->widgets; earlier < widget; earlier++)
        if (earlier->kind == widget->kind && text_hash(&earlier->label) == label)
            key = hash_bytes(key, "+", 1);
    return memory_add_point(&reading->memory, key, value, widget, error);
}

static int refuse_word(const char *word, struct error *error)
{
    if (starts_with(word, "--"))
        return FAIL(error, EX_USAGE, "page: %.40s is no item; options come before the items", word);
    struct buffer names = {0};
    for (int i = 0; widget_kinds[i]; i++)
        buffer_print(&names, "%s, ", widget_kinds[i]->name);
    error_set(error, EX_USAGE,
              "page: '%.40s' is no item; those are %sand a value with blanks needs quotes", word,
              buffer_text(&names));
    buffer_free(&names);
    return EX_USAGE;
}

/* Moves `*words` past any that stand between two items. A column or a row with nothing in it is
 * passed over, as a script's loop may leave one. */
static int read_joint(const char *const **words, bool is_first, enum joint *joint,
                      struct error *error)
{
    *joint = JOINT_BELOW;
    for (; **words && word_index(joint_words, **words) >= 0; (*words)++) {
        const enum joint given = JOINT_BESIDE + word_index(joint_words, **words);
        const char *next = (*words)[1];
        const bool has_neighbours =
            !is_first && *joint == JOINT_BELOW && next && word_index(joint_words, next) < 0;
        if (given == JOINT_BESIDE && !has_neighbours)
            return FAIL(error, EX_USAGE, "page: '+' must stand between two items");
        *joint = MAX(*joint, given);
    }
    return 0;
}

static int read_widget(struct page_reading *reading, struct widget *widget,
                       const char *const *arguments, bool keeps_going, struct error *error)
{
    const struct widget_kind *kind = widget->kind;
    if (!arguments[0] || !arguments[kind->argument_count - 1])
        return FAIL(error, EX_USAGE,
                    "page: '%s' needs %s; put quotes around a value that may be empty", kind->name,
                    kind->arguments);
    const struct widget_inputs inputs = {
        .context = reading,
        .faces = &reading->session->fonts.faces,
        .decode = decode,
        .load_image = load_image,
        .remember = remember,
    };
    widget->name = arguments[0];
    const int status = kind->read(widget, arguments, &inputs, error);
    if (!status || !keeps_going || !widget_is_picture(widget))
        return status;
    report("%s", error->text);
    widget->is_blank = true;
    return 0;
}

static int read_all(struct page_reading *reading, const char *const *words, bool keeps_going,
                    struct error *error)
{
    struct page *page = reading->page;
    for (;;) {
        enum joint joint;
        if (read_joint(&words, !page->count, &joint, error))
            return error->status;
        if (!*words)
            return page->count ? 0
                               : FAIL(error, EX_USAGE, "page: there is no item, such as text TEXT");
        const struct widget_kind *kind = widget_kind_named(*words);
        if (!kind)
            return refuse_word(*words, error);
        if (page->count == MAX_WIDGETS)
            return FAIL(error, EX_USAGE, "page: more than the limit of %d items", MAX_WIDGETS);
        struct widget *widget = &page->widgets[page->count];
        *widget = (struct widget){.kind = kind, .joint = joint};
        page->count++;
        if (read_widget(reading, widget, words + 1, keeps_going, error))
            return error->status;
        words += 1 + kind->argument_count;
    }
}

int widgets_read(struct session *session, const char *const *words, bool keeps_going,
                 struct view *view, struct page *page, struct error *error)
{
    page->widgets = must_allocate(MAX_WIDGETS * sizeof *page->widgets);
    struct page_reading reading = {
        .session = session, .view = view, .page = page, .memory.session = session};
    const int status = read_all(&reading, words, keeps_going, error);
    memory_free(&reading.memory);
    return status;
}

void widgets_free(struct page *page)
{
    for (int i = 0; i < page->count; i++)
        widget_free(&page->widgets[i]);
    free(page->widgets);
}
