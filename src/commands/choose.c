/* choose: shows a menu, and prints the item that is chosen. */
#include "cli/command.h"
#include "cli/groups.h"
#include "cli/values.h"
#include "render/page/questions.h"
#include "session/dialogue.h"
#include "session/items.h"
#include "session/keys/motion.h"

#include <limits.h>
#include <stdio.h>

enum { MAX_ENTRIES = 100000 };

struct options {
    const char *title;
    const char *selected;
    bool index;
    int64_t timeout;
    struct box box;
    struct word_list items;
};

static const struct option_spec option_table[] = {
    {.name = "title",
     AS_TEXT(struct options, title),
     .shown = "TEXT",
     .doc = "A heading above the menu"},
    {
        .name = "selected",
        AS_TEXT(struct options, selected),
        .shown = "ITEM",
        .doc = "Start at this item; with --index, also by its number",
    },
    {.name = "index", AS_SWITCH(struct options, index), .doc = "Print the item's number, from 1"},
    {TIMEOUT_GROUP(struct options, timeout)},
    {BOX_GROUP(struct options, box)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, items), .optional = true, .shown = "ITEM..."},
    {0},
};

/* An item stays bytes, and is decoded only while it shows. So a long menu costs no more. */
struct entry {
    const char *bytes;
    size_t size;
    int number; /* of its line or argument, from 1 */
};

struct menu {
    struct dialogue dialogue;
    const struct options *options;
    struct buffer input;
    struct buffer entries;
    int lines; /* that have been read, blank ones too */
    struct menu_layout layout;
    int chosen;
    int first; /* that shows */
};

static const struct entry *entry_at(const struct menu *menu, int index)
{
    return (const struct entry *)menu->entries.data + index;
}

/* In UTF-8, Chinese and all other wide characters start with such a byte. */
static bool may_have_han(const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if ((unsigned char)bytes[i] >= 0xE3)
            return true;
    return false;
}

static bool is_blank(const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (bytes[i] != ' ' && bytes[i] != '\t')
            return false;
    return true;
}

static void add_entry(struct menu *menu, const char *bytes, size_t size)
{
    menu->lines++;
    const struct entry entry = {.bytes = bytes, .size = size, .number = menu->lines};
    if (!is_blank(bytes, size))
        buffer_add(&menu->entries, &entry, sizeof entry);
}

static int read_entries(struct menu *menu, struct error *error)
{
    const struct word_list *items = &menu->options->items;
    for (int i = 0; i < items->count; i++)
        add_entry(menu, items->words[i], strlen(items->words[i]));
    if (!items->count && strings_read_bytes(menu->dialogue.task.session, NULL, &menu->input, error))
        return error->status;
    const char *at = buffer_text(&menu->input);
    const char *end = at + menu->input.size;
    const bool has_lf = memchr(at, '\n', menu->input.size);
    const char line_end = has_lf ? '\n' : '\r'; /* as an old Mac saves */
    while (at < end) {
        const char *newline = memchr(at, line_end, (size_t)(end - at));
        const char *stop = newline ? newline : end;
        const bool ends_in_cr = stop > at && stop[-1] == '\r';
        add_entry(menu, at, (size_t)(stop - at) - (ends_in_cr ? 1 : 0));
        at = stop + 1;
    }
    /* A script's empty list is often one blank line. It shows as an empty menu, and is no error. */
    if (menu->lines && !menu->entries.size)
        buffer_add(&menu->entries, &(struct entry){.bytes = "", .number = 1}, sizeof(struct entry));
    const size_t count = BUFFER_COUNT(&menu->entries, struct entry);
    if (!count)
        return FAIL(error, EX_DATAERR,
                    "choose: no items; give them as arguments, or as lines of input");
    if (count > MAX_ENTRIES)
        return FAIL(error, EX_DATAERR, "choose: more than the limit of %d items", MAX_ENTRIES);
    return 0;
}

static void move_to(struct menu *menu, int index)
{
    const int chosen = CLAMP(index, 0, menu->layout.count - 1);
    if (chosen != menu->chosen)
        menu->dialogue.is_stale = true;
    menu->chosen = chosen;
    menu->first = CLAMP(menu->first, chosen - menu->layout.rows + 1, chosen);
}

/* An item that is not there leaves the menu at its first, as when a script has no last choice yet.
 */
static int find_entry(const struct menu *menu, const char *wanted)
{
    for (int i = 0; wanted && i < menu->layout.count; i++) {
        const struct entry *entry = entry_at(menu, i);
        if (entry->size == strlen(wanted) && memcmp(entry->bytes, wanted, entry->size) == 0)
            return i;
    }
    int number;
    struct error ignored;
    if (!wanted || !menu->options->index || parse_number("", wanted, 1, INT_MAX, &number, &ignored))
        return 0;
    for (int i = 0; i < menu->layout.count; i++)
        if (entry_at(menu, i)->number >= number)
            return i;
    return 0;
}

static void lay_out(struct menu *menu)
{
    const char *title = menu->options->title;
    const struct size room = menu->dialogue.box.size;
    const int count = (int)BUFFER_COUNT(&menu->entries, struct entry);
    bool has_han = title && may_have_han(title, strlen(title));
    for (int i = 0; i < count && !has_han && menu_type_may_be_small(room); i++)
        has_han = may_have_han(entry_at(menu, i)->bytes, entry_at(menu, i)->size);
    menu->layout = menu_lay_out(room, count, title != NULL, has_han);
    move_to(menu, find_entry(menu, menu->options->selected));
}

static void print_choice(const struct menu *menu)
{
    const struct entry *entry = entry_at(menu, menu->chosen);
    if (menu->options->index)
        printf("%d", entry->number);
    else
        fwrite(entry->bytes, 1, entry->size, stdout);
    putchar('\n');
}

static void press(struct dialogue *dialogue, struct press press)
{
    struct menu *menu = (struct menu *)dialogue;
    if (press.key == KEY_OK) {
        print_choice(menu);
        dialogue_end(dialogue, ANSWER_GIVEN);
    } else if (press.key == KEY_BACK) {
        dialogue_end(dialogue, ANSWER_NO);
    } else {
        const struct span rows = {.most = menu->layout.count - 1, .step = 1};
        move_to(menu, (int)motion_apply(press, AXIS_LIST, rows, menu->chosen));
    }
}

static int decode(struct dialogue *dialogue, struct entry entry, struct text *text,
                  struct error *error)
{
    if (value_decode(dialogue->task.session, &dialogue->easel, entry.bytes, entry.size, text,
                     error))
        return error->status;
    text_join_lines(text);
    return 0;
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    const struct menu *menu = (struct menu *)dialogue;
    const struct menu_layout *layout = &menu->layout;
    const char *title = menu->options->title;
    struct text text;
    if (!rect_is_empty(layout->title)) {
        if (decode(dialogue, (struct entry){.bytes = title, .size = strlen(title)}, &text, error))
            return error->status;
        easel_title(&dialogue->easel, &text, layout->size, layout->title, ALIGN_CENTER);
        text_free(&text);
    }
    for (int row = 0; row < MIN(layout->rows, layout->count); row++) {
        if (decode(dialogue, *entry_at(menu, menu->first + row), &text, error))
            return error->status;
        menu_draw_row(&dialogue->easel, layout, row, &text, menu->first + row == menu->chosen);
        text_free(&text);
    }
    menu_draw_scroll_bar(&dialogue->easel, layout, menu->first);
    return 0;
}

static int ask(struct menu *menu, struct error *error)
{
    if (read_entries(menu, error))
        return error->status;
    lay_out(menu);
    if (dialogue_run(&menu->dialogue, error))
        return error->status;
    return dialogue_status(&menu->dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct menu menu = {
        .dialogue = {.role = ROLE_QUESTION,
                     .press = press,
                     .draw = draw,
                     .timeout = options->timeout,
                     .takes_repeats = true},
        .options = options,
    };
    dialogue_init(&menu.dialogue, session, options->box.rect);
    const int status = ask(&menu, error);
    dialogue_free(&menu.dialogue);
    buffer_free(&menu.entries);
    buffer_free(&menu.input);
    return status;
}

const struct command choose_command = {
    .name = "choose",
    .known_as = WORDS("menu", "select", "pick", "list"),
    .group = GROUP_PAGES,
    .summary = "Show a menu, and print the item that is chosen",
    .example = "lcd choose --timeout 0.1 --title Menu Radio Volume \"Shut down\" || echo none",
    .details = "With no ITEM, the items are the lines of standard input.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
