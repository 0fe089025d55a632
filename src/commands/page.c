/* page: shows items, and designs the screen for them. */
#include "render/page/page.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "session/dialogue.h"
#include "session/items.h"
#include "session/memory.h"

#include <stdio.h>

struct options {
    struct box box;
    int size;
    enum align align;
    int64_t wait;
    bool no_keys;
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
    if (strcmp(word, "icon") == 0)
        return &icon;
    return strcmp(word, "image") == 0 ? &image : NULL;
}

static const struct option_spec argument_table[] = {
    {
        AS_WORDS(struct options, items),
        .ends_options = true,
        .shown = "ITEM...",
        .hints = item_names,
        .hints_after = hints_after_item,
    },
    {0},
};

static void warn_of_those_left_out(struct session *session, const struct item_list *list)
{
    struct buffer names = {0};
    for (int i = 0; i < list->count; i++) {
        const struct page_item *item = &list->items[i];
        if (rect_is_empty(item->place))
            buffer_print(&names, "%s%s '%.20s'", names.size ? ", " : "", item_names[item->kind],
                         item->word);
    }
    if (names.size)
        session_warn(session, WARNING_LEFT_OUT, "page: no room for %s", buffer_text(&names));
    buffer_free(&names);
}

static int design(struct dialogue *dialogue, const struct options *options, struct error *error)
{
    struct session *session = dialogue->task.session;
    struct item_list list = {
        .size = options->size,
        .align = options->align,
        .negative = session->settings->glass == GLASS_NEGATIVE,
    };
    int status = items_read(session, options->items.words, &dialogue->easel, &list, error);
    if (!status)
        status = memory_add_points(session, &list, error);
    if (!status) {
        page_draw(&dialogue->easel, &list);
        warn_of_those_left_out(session, &list);
    }
    items_free(&list);
    return status;
}

static void print_key(struct dialogue *dialogue, struct press press)
{
    puts(key_names[press.key]);
    dialogue_end(dialogue, ANSWER_GIVEN);
}

static int mark_runners(struct dialogue *dialogue, struct error *error)
{
    return memory_mark_runners(dialogue->task.session, &dialogue->easel, dialogue->steps, error);
}

static int show(struct dialogue *dialogue, const struct options *options, struct error *error)
{
    dialogue->easel.may_run = options->wait != NO_DURATION;
    if (design(dialogue, options, error))
        return error->status;
    if (options->wait == NO_DURATION)
        return dialogue_show_once(dialogue, error);
    if (memory_resume_runners(dialogue->task.session, &dialogue->easel, error))
        return error->status;
    dialogue->timeout = options->wait;
    dialogue->role = options->no_keys ? ROLE_NONE : ROLE_PAGE;
    return dialogue_run(dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct dialogue dialogue = {.press = print_key, .finish = mark_runners};
    dialogue_init(&dialogue, session, options->box.rect);
    const int status = show(&dialogue, options, error);
    dialogue_free(&dialogue);
    return status;
}

const struct command page_command = {
    .name = "page",
    .known_as = WORDS("screen", "dashboard", "layout", "show"),
    .group = GROUP_PAGES,
    .summary = "Show titles, values, bars and graphs, laid out for you",
    .example = "lcd page title Server value IP 192.0.2.17 bar CPU 42 bar Disk 12G/32G",
    .details =
        "The items are: title TEXT, text TEXT, big TEXT, value LABEL TEXT, bar LABEL AMOUNT, "
        "graph LABEL NUMBER, icon NAME, image FILE and qr TEXT. A + puts two side by side. "
        "Options come first.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .run = run,
};
