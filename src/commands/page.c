/* page: shows items, and designs the screen for them. */
#include "render/page/page.h"
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "render/page/kinds.h"
#include "session/dialogue.h"
#include "session/memory.h"
#include "session/widgets.h"

#include <stdio.h>

struct options {
    struct box box;
    int size;
    enum align align;
    int64_t wait;
    bool no_keys;
    bool keep_going;
    struct word_list items;
};

static const struct option_spec option_table[] = {
    {
        .name = "wait",
        AS_DURATION(struct options, wait),
        .waits = true,
        .doc = "Stay so long, while long text runs; a key ends it and is printed",
    },
    {
        .name = "no-keys",
        AS_SWITCH(struct options, no_keys),
        .since = 4,
        .doc = "While waiting, leave the keys to other commands",
    },
    {
        .name = "keep-going",
        AS_SWITCH(struct options, keep_going),
        .since = 4,
        .doc = "Leave a missing image or an unknown icon blank, with a warning",
    },
    {BOX_GROUP(struct options, box)},
    {
        .name = "size",
        AS_INTEGER(struct options, size, SMALLEST_FACE, 64),
        .doc = "Height of the type in dots (default: the largest that fits)",
    },
    {ALIGN_GROUP(struct options, align)},
    {0},
};

static const struct option_spec *hints_after_item(const char *word)
{
    static const struct option_spec icon = {.type = &icon_type};
    static const struct option_spec image = {.type = &file_type};
    const struct widget_kind *kind = widget_kind_named(word);
    if (!kind || kind->takes == TAKES_TEXT)
        return NULL;
    return kind->takes == TAKES_ICON ? &icon : &image;
}

static const struct option_spec argument_table[] = {
    {
        AS_WORDS(struct options, items),
        .ends_options = true,
        .shown = "ITEM...",
        .list_hints = widgets_list_words,
        .hints_after = hints_after_item,
    },
    {0},
};

static void warn_of_those_left_out(struct session *session, const struct page *page)
{
    struct buffer names = {0};
    for (const struct widget *widget = page->widgets; widget < page->widgets + page->count;
         widget++)
        if (widget->is_left_out)
            buffer_print(&names, "%s%s '%.20s'", names.size ? ", " : "", widget->kind->name,
                         widget->name);
    if (names.size)
        session_warn(session, WARNING_LEFT_OUT, "page: no room for %s", buffer_text(&names));
    buffer_free(&names);
}

static int design(struct dialogue *dialogue, const struct options *options, struct error *error)
{
    struct session *session = dialogue->task.session;
    struct page page = {
        .size = options->size,
        .align = options->align,
        .is_negative = session->settings->glass == GLASS_NEGATIVE,
    };
    const int status = widgets_read(session, options->items.words, options->keep_going,
                                    &dialogue->view, &page, error);
    if (!status) {
        page_draw(&dialogue->view, &page);
        warn_of_those_left_out(session, &page);
    }
    widgets_free(&page);
    return status;
}

static void print_key(struct dialogue *dialogue, struct press press)
{
    puts(key_names[press.key]);
    dialogue_end(dialogue, ANSWER_GIVEN);
}

static int mark_running_texts(struct dialogue *dialogue, struct error *error)
{
    return memory_mark_running_texts(dialogue->task.session, &dialogue->view, dialogue->steps,
                                     error);
}

static int show(struct dialogue *dialogue, const struct options *options, struct error *error)
{
    dialogue->view.may_run = options->wait != NO_DURATION;
    if (design(dialogue, options, error))
        return error->status;
    if (options->wait == NO_DURATION)
        return dialogue_show_once(dialogue, error);
    if (memory_resume_running_texts(dialogue->task.session, &dialogue->view, error))
        return error->status;
    dialogue->timeout = options->wait;
    dialogue->role = options->no_keys ? ROLE_NONE : ROLE_PAGE;
    return dialogue_run(dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct dialogue dialogue = {.press = print_key, .finish = mark_running_texts};
    dialogue_init(&dialogue, session, options->box.rect);
    const int status = show(&dialogue, options, error);
    dialogue_free(&dialogue);
    return status;
}

static void print_details(struct buffer *out)
{
    buffer_add_text(out, "The items are: ");
    widgets_print_forms(out);
    buffer_add_text(out, ". A + puts two side by side. The word column starts a column beside the "
                         "items before it, and row ends the columns. Options come first.");
}

static bool has_whole_items(const struct call *call)
{
    return widgets_are_whole(call->arguments.words);
}

const struct command page_command = {
    .name = "page",
    .known_as = WORDS("screen", "dashboard", "layout"),
    .group = GROUP_PAGES,
    .summary = "Show titles, values, bars and graphs, laid out for you",
    .example = "lcd page title Server value IP 192.0.2.17 bar CPU 42 bar Disk 12G/32G",
    .print_details = print_details,
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .may_accept = has_whole_items,
    .run = run,
};
