/* menu: a tree of actions, switches, numbers and choices. It prints the first answer, and its next
 * call opens at the same row. Its parts are in menu/. */
#include "cli/call.h"
#include "cli/command.h"
#include "cli/groups.h"
#include "commands/menu/path.h"
#include "render/numbers/number.h"
#include "session/dialogue.h"
#include "session/memory.h"

#include <stdio.h>

#define PLACE_LIFE (60 * SECOND)

struct options {
    const char *title;
    int64_t timeout;
    int64_t wait;
    struct box box;
    struct word_list rows;
};

static const struct option_spec option_table[] = {
    {
        .name = "title",
        AS_TEXT(struct options, title),
        .doc = "A heading, by which the menu also remembers its place",
    },
    {TIMEOUT_GROUP(struct options, timeout)},
    {
        .name = "wait",
        AS_DURATION(struct options, wait),
        .doc = "End after so long with nothing printed, to be called again with fresh values",
    },
    {BOX_GROUP(struct options, box)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_WORDS(struct options, rows), .ends_options = true, .shown = "ROW...", .hints = row_words},
    {0},
};

struct menu {
    struct dialogue dialogue;
    struct menu_rows rows;
    struct path path;
    struct place place;
    bool resumes_running; /* text, at its first drawing */
    int64_t refresh_at;   /* when --wait is up */
    bool is_refreshing;

    /* The number or the choice that is open, or NULL; and the one of these that it needs. */
    const struct menu_row *open;
    struct dial dial;
    struct list options;
    char unit[1 + UNIT_SIZE];
};

static const struct slice *options_of(const struct menu_row *choice)
{
    return choice->options.data;
}

static bool is_current(const struct menu_row *choice, int index)
{
    return slices_equal(slice_trimmed(options_of(choice)[index]), choice->value);
}

static struct list_row option_at(const void *choice, int index)
{
    const enum row_sign sign = is_current(choice, index) ? SIGN_CURRENT : SIGN_NONE;
    return (struct list_row){.label = options_of(choice)[index], .sign = sign};
}

static void set_open(struct menu *menu, const struct menu_row *row)
{
    menu->open = row;
    menu->dialogue.pause_at = row ? NEVER : menu->refresh_at;
    menu->dialogue.is_stale = true;
}

static void open_choice(struct menu *menu, const struct menu_row *row)
{
    struct list *options = &menu->options;
    *options = (struct list){
        .title = row_name(row),
        .count = (int)BUFFER_COUNT(&row->options, struct slice),
        .row_at = option_at,
        .owner = row,
    };
    if (!options->count)
        return;
    for (int i = options->count - 1; i >= 0; i--)
        if (is_current(row, i))
            options->marked = i;
    list_lay_out(options, menu->dialogue.box.size);
    set_open(menu, row);
}

static void open_number(struct menu *menu, const struct menu_row *row)
{
    /* The value lies within an argument, and only blanks can follow it there. */
    const char *text = row->value.bytes;
    struct number_read number;
    if (!number_read(text, &number))
        return;
    const char *unit = *number.unit ? strstr(text, number.unit) : NULL;
    snprintf(menu->unit, sizeof menu->unit, "%s%s",
             unit && unit > text && unit[-1] == ' ' ? " " : "", number.unit);
    menu->dial = (struct dial){.label = row_name(row), .unit = menu->unit};
    dial_set(&menu->dial, row->range, number_within(&number, row->range.min, row->range.max));
    set_open(menu, row);
}

static void answer(struct menu *menu, const struct menu_row *row, struct slice value)
{
    fputs(row->label, stdout);
    if (value.bytes) {
        putchar('=');
        fwrite(value.bytes, 1, value.size, stdout);
    }
    putchar('\n');
    dialogue_end(&menu->dialogue, ANSWER_GIVEN);
}

static void go_back(struct menu *menu)
{
    if (menu->path.depth == 1) {
        dialogue_end(&menu->dialogue, ANSWER_NO);
        return;
    }
    menu->path.depth--;
    menu->dialogue.is_stale = true;
}

static void take_row(struct menu *menu, const struct menu_row *row)
{
    switch (row->kind) {
    case ROW_ACTION:
        answer(menu, row, slice_of(NULL));
        break;
    case ROW_TOGGLE:
        answer(menu, row, slice_of(toggle_sign(row) == SIGN_ON ? "off" : "on"));
        break;
    case ROW_NUMBER:
        open_number(menu, row);
        break;
    case ROW_CHOICE:
        open_choice(menu, row);
        break;
    case ROW_SUBMENU:
        path_enter(&menu->path, row);
        menu->dialogue.is_stale = true;
        break;
    case ROW_OPTION:
    case ROW_VALUE:
        break;
    }
}

static void accept_open(struct menu *menu)
{
    const struct menu_row *row = menu->open;
    char number[DIAL_NUMBER_SIZE];
    dial_format(&menu->dial, number);
    answer(menu, row,
           row->kind == ROW_NUMBER ? slice_of(number) : options_of(row)[menu->options.marked]);
}

static bool move(struct menu *menu, struct press press)
{
    if (!menu->open)
        return list_press(path_list(&menu->path), press);
    if (menu->open->kind == ROW_NUMBER)
        return dial_press(&menu->dial, press);
    return list_press(&menu->options, press);
}

static void press(struct dialogue *dialogue, struct press press)
{
    struct menu *menu = (struct menu *)dialogue;
    const struct menu_row *marked = path_marked(&menu->path);
    menu->resumes_running = false;
    if (press.key != KEY_OK && press.key != KEY_BACK) {
        if (move(menu, press))
            dialogue->is_stale = true;
    } else if (menu->open) {
        if (press.key == KEY_OK)
            accept_open(menu);
        set_open(menu, NULL);
    } else if (press.key == KEY_BACK || !marked) {
        go_back(menu);
    } else {
        take_row(menu, marked);
    }
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    struct menu *menu = (struct menu *)dialogue;
    struct session *session = dialogue->task.session;
    if (menu->open && menu->open->kind == ROW_NUMBER)
        return dial_draw(&menu->dial, session, &dialogue->view, error);
    if (list_draw(menu->open ? &menu->options : path_list(&menu->path), session, &dialogue->view,
                  error))
        return error->status;
    return menu->resumes_running ? memory_resume_running_texts(session, &dialogue->view, error) : 0;
}

static void expire(struct dialogue *dialogue)
{
    struct menu *menu = (struct menu *)dialogue;
    menu->is_refreshing = clock_now() < dialogue->deadline;
    dialogue_end(dialogue, menu->is_refreshing ? ANSWER_GIVEN : ANSWER_TIMED_OUT);
}

/* After `back` at the top, a timeout or a signal, it stores a place that is none. */
static int store_place(struct dialogue *dialogue, struct error *error)
{
    const struct menu *menu = (struct menu *)dialogue;
    struct session *session = dialogue->task.session;
    struct place place = {.menu = menu->place.menu};
    if (dialogue->answer == ANSWER_GIVEN) {
        place.left_at = clock_now();
        path_record(&menu->path, &place);
    }
    if (menu->is_refreshing) {
        place.since = dialogue->listener.own.since;
        place.seen_at = dialogue->listener.own.seen_at;
        place.last_key_at = dialogue->last_key_at;
        place.picture = canvas_hash(&dialogue->picture);
    }
    if (memory_store_place(session, &place, error))
        return error->status;
    return memory_mark_running_texts(session, &dialogue->view, dialogue->steps, error);
}

static int return_to_place(struct menu *menu, const char *title, struct error *error)
{
    struct dialogue *dialogue = &menu->dialogue;
    const struct slice name = slice_of(title);
    struct place *place = &menu->place;
    bool is_still_shown;
    place->menu = hash_bytes(HASH_START, name.bytes, name.size);
    if (memory_load_place(dialogue->task.session, dialogue->box, place, &is_still_shown, error))
        return error->status;
    const int64_t age = clock_now() - place->left_at;
    if (!place->left_at || age < 0 || age > PLACE_LIFE)
        return 0;
    const bool has_row = path_restore(&menu->path, place);
    menu->resumes_running = true;
    dialogue->resumed.since = place->since;
    dialogue->last_key_at = place->last_key_at;
    /* An ok between the two calls was meant for this row, if that showed all along. */
    if (has_row && is_still_shown)
        dialogue->resumed.seen_at = place->seen_at;
    return 0;
}

static int ask(struct menu *menu, const struct options *options, struct error *error)
{
    struct dialogue *dialogue = &menu->dialogue;
    if (menu_rows_read(&menu->rows, &options->rows, error))
        return error->status;
    path_start(&menu->path, &menu->rows, options->title, dialogue->box.size);
    if (return_to_place(menu, options->title, error))
        return error->status;
    menu->refresh_at = options->wait == NO_DURATION ? NEVER : clock_now() + options->wait;
    set_open(menu, NULL);
    if (dialogue_run(dialogue, error))
        return error->status;
    return dialogue_status(dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct menu menu = {
        .dialogue =
            {
                .role = ROLE_QUESTION,
                .press = press,
                .draw = draw,
                .finish = store_place,
                .expire = expire,
                .timeout = options->timeout,
                .takes_repeats = true,
            },
    };
    dialogue_init(&menu.dialogue, session, options->box.rect);
    const int status = ask(&menu, options, error);
    dialogue_free(&menu.dialogue);
    menu_rows_free(&menu.rows);
    return status;
}

static void print_details(struct buffer *out)
{
    buffer_add_text(out, "The rows are: ");
    menu_rows_print_forms(out);
    buffer_add_text(out, ". A / in a label makes a submenu. It prints LABEL or LABEL=VALUE, and "
                         "the next call opens at the same row. Options come first.");
}

static bool starts_with_a_row(const struct call *call)
{
    return word_index(row_words, call->arguments.words[0]) >= 0;
}

const struct command menu_command = {
    .name = "menu",
    .known_as = WORDS("settings", "tree"),
    .group = GROUP_PAGES,
    .summary = "Show a tree of settings, and print what the user changes",
    .example = "lcd menu --timeout 0.1 toggle Light on number Fan 40% 0..100..5 action "
               "System/Reboot || echo none",
    .print_details = print_details,
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .may_accept = starts_with_a_row,
    .run = run,
};
