/* choose: shows a menu, and prints the item that is chosen. */
#include "cli/command.h"
#include "cli/groups.h"
#include "cli/values.h"
#include "session/dialogue.h"
#include "session/questions/list.h"
#include "session/strings.h"

#include <limits.h>
#include <stdio.h>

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
     .doc = "A heading above the list"},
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

/* An item stays bytes, and is decoded only while it shows. */
struct entry {
    struct slice text;
    int number; /* of its line or argument, from 1 */
};

struct choice {
    struct dialogue dialogue;
    const struct options *options;
    struct buffer input;
    struct buffer entries;
    int lines; /* that have been read, blank ones too */
    struct list list;
};

static const struct entry *entry_at(const struct choice *choice, int index)
{
    return (const struct entry *)choice->entries.data + index;
}

static struct list_row row_at(const void *choice, int index)
{
    return (struct list_row){.label = entry_at(choice, index)->text};
}

static void add_entry(struct choice *choice, struct slice text)
{
    choice->lines++;
    const struct entry entry = {.text = text, .number = choice->lines};
    if (!slice_is_blank(text))
        buffer_add(&choice->entries, &entry, sizeof entry);
}

static int read_entries(struct choice *choice, struct error *error)
{
    const struct word_list *items = &choice->options->items;
    for (int i = 0; i < items->count; i++)
        add_entry(choice, slice_of(items->words[i]));
    if (!items->count &&
        strings_read_bytes(choice->dialogue.task.session, NULL, &choice->input, error))
        return error->status;
    struct slice rest = {.bytes = choice->input.data, .size = choice->input.size};
    while (rest.size)
        add_entry(choice, slice_take_line(&rest));
    if (!choice->lines)
        return FAIL(error, EX_DATAERR,
                    "choose: no items; give them as arguments, or as lines of input");
    /* A script's empty list is often one blank line. It shows as an empty menu, and is no error. */
    if (!choice->entries.size)
        buffer_add(&choice->entries, &(struct entry){.text.bytes = "", .number = 1},
                   sizeof(struct entry));
    choice->list.count = (int)BUFFER_COUNT(&choice->entries, struct entry);
    if (choice->list.count > MAX_LIST_ROWS)
        return FAIL(error, EX_DATAERR, "choose: more than the limit of %d items", MAX_LIST_ROWS);
    return 0;
}

/* An item that is not there leaves the mark at the first, as when a script has no last choice yet.
 */
static int find_selected(const struct choice *choice)
{
    const char *wanted = choice->options->selected;
    if (!wanted)
        return 0;
    for (int i = 0; i < choice->list.count; i++)
        if (slices_equal(entry_at(choice, i)->text, slice_of(wanted)))
            return i;
    int number;
    struct error ignored;
    if (!choice->options->index || parse_number("", wanted, 1, INT_MAX, &number, &ignored))
        return 0;
    for (int i = 0; i < choice->list.count; i++)
        if (entry_at(choice, i)->number >= number)
            return i;
    return 0;
}

static void print_choice(const struct choice *choice)
{
    const struct entry *entry = entry_at(choice, choice->list.marked);
    if (choice->options->index)
        printf("%d", entry->number);
    else
        fwrite(entry->text.bytes, 1, entry->text.size, stdout);
    putchar('\n');
}

static void press(struct dialogue *dialogue, struct press press)
{
    struct choice *choice = (struct choice *)dialogue;
    if (press.key == KEY_OK) {
        print_choice(choice);
        dialogue_end(dialogue, ANSWER_GIVEN);
    } else if (press.key == KEY_BACK) {
        dialogue_end(dialogue, ANSWER_NO);
    } else if (list_press(&choice->list, press)) {
        dialogue->is_stale = true;
    }
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    const struct choice *choice = (struct choice *)dialogue;
    return list_draw(&choice->list, dialogue->task.session, &dialogue->view, error);
}

static int ask(struct choice *choice, struct error *error)
{
    if (read_entries(choice, error))
        return error->status;
    choice->list.marked = find_selected(choice);
    list_lay_out(&choice->list, choice->dialogue.box.size);
    if (dialogue_run(&choice->dialogue, error))
        return error->status;
    return dialogue_status(&choice->dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct choice choice = {
        .dialogue = {.role = ROLE_QUESTION,
                     .press = press,
                     .draw = draw,
                     .timeout = options->timeout,
                     .takes_repeats = true},
        .options = options,
        .list = {.title = slice_of(options->title), .row_at = row_at, .owner = &choice},
    };
    dialogue_init(&choice.dialogue, session, options->box.rect);
    const int status = ask(&choice, error);
    dialogue_free(&choice.dialogue);
    buffer_free(&choice.entries);
    buffer_free(&choice.input);
    return status;
}

const struct command choose_command = {
    .name = "choose",
    .known_as = WORDS("select", "pick", "list"),
    .group = GROUP_PAGES,
    .summary = "Show a list, and print the item that is chosen",
    .example = "lcd choose --timeout 0.1 --title Menu Radio Volume \"Shut down\" || echo none",
    .details = "With no ITEM, the items are the lines of standard input.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
