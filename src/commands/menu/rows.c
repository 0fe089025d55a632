#include "commands/menu/rows.h"

#include "base/figures.h"
#include "cli/values.h"
#include "session/questions/list.h"

#include <stdlib.h>

const char *const row_words[] = {[ROW_ACTION] = "action",
                                 [ROW_TOGGLE] = "toggle",
                                 [ROW_NUMBER] = "number",
                                 [ROW_CHOICE] = "choice",
                                 [ROW_OPTION] = "option",
                                 [ROW_VALUE] = "value",
                                 NULL};

static const struct {
    const char *shown;
    int count;
} arguments_of[] = {
    [ROW_ACTION] = {.shown = "LABEL", .count = 1},
    [ROW_TOGGLE] = {.shown = "LABEL STATE", .count = 2},
    [ROW_NUMBER] = {.shown = "LABEL VALUE MIN..MAX[..STEP]", .count = 3},
    [ROW_CHOICE] = {.shown = "LABEL CURRENT", .count = 2},
    [ROW_OPTION] = {.shown = "TEXT", .count = 1},
    [ROW_VALUE] = {.shown = "LABEL TEXT", .count = 2},
};

void menu_rows_print_forms(struct buffer *out)
{
    for (int kind = 0; row_words[kind]; kind++)
        buffer_print(out, "%s%s %s", kind ? ", " : "", row_words[kind], arguments_of[kind].shown);
}

static int refuse_row(enum row_kind kind, const char *label, const char *fault, struct error *error)
{
    return FAIL(error, EX_USAGE, "menu: %s '%.60s': %s; the form is: %s %s", row_words[kind], label,
                fault, row_words[kind], arguments_of[kind].shown);
}

/* Takes the label up to its next slash. Returns what follows that, or NULL at its end. */
static const char *take_name(const char *label, struct buffer *name)
{
    for (; *label && *label != '/'; label++) {
        if (starts_with(label, "\\/"))
            label++;
        buffer_add_byte(name, *label);
    }
    return *label ? label + 1 : NULL;
}

/* Takes over the name. */
static struct menu_row *add_row(struct menu_rows *rows, struct menu_row *parent, struct buffer name)
{
    struct menu_row *row = &rows->all[rows->count];
    rows->count++;
    *row = (struct menu_row){
        .kind = ROW_SUBMENU,
        .name = name,
        .key = hash_bytes(HASH_START, name.data, name.size),
        .parent = parent,
    };
    if (parent)
        buffer_add(&parent->children, &row, sizeof(struct menu_row *));
    return row;
}

/* Finds the submenu of that name, or starts it. Takes over the name. */
static struct menu_row *enter_submenu(struct menu_rows *rows, struct menu_row *parent,
                                      struct buffer name)
{
    const uint32_t hash = hash_bytes((uint32_t)(parent - rows->all), name.data, name.size);
    struct menu_row **bucket = &rows->buckets[hash % COUNT(rows->buckets)];
    for (struct menu_row *row = *bucket; row; row = row->same_bucket) {
        if (row->parent == parent && buffers_equal(&row->name, &name)) {
            buffer_free(&name);
            return row;
        }
    }
    struct menu_row *row = add_row(rows, parent, name);
    row->same_bucket = *bucket;
    *bucket = row;
    return row;
}

static int place_row(struct menu_rows *rows, enum row_kind kind, const char *label,
                     struct menu_row **placed, struct error *error)
{
    struct menu_row *parent = rows->all;
    const char *rest = label;
    for (int depth = 1; depth <= MAX_MENU_DEPTH; depth++) {
        struct buffer name = {0};
        rest = take_name(rest, &name);
        const bool is_plain_text = kind == ROW_VALUE && !rest;
        if (!name.size && !is_plain_text)
            return refuse_row(
                kind, label,
                "a name is empty, as a / parts a submenu from its row and \\/ is a slash", error);
        if (!rest) {
            *placed = add_row(rows, parent, name);
            (*placed)->kind = kind;
            (*placed)->label = label;
            return 0;
        }
        parent = enter_submenu(rows, parent, name);
    }
    return FAIL(error, EX_USAGE, "menu: %s '%.60s': deeper than the limit of %d levels",
                row_words[kind], label, MAX_MENU_DEPTH);
}

static bool read_range(const char *text, struct dial_range *range)
{
    struct buffer plain = {0};
    buffer_add_text(&plain, " "); /* so that there is a text, even if that one is empty */
    figures_to_ascii(text, &plain);
    *range = (struct dial_range){.step = 1};
    double *const parts[] = {&range->min, &range->max, &range->step};
    char *rest = plain.data;
    int count = 0;
    bool is_sound = true;
    for (; rest && is_sound && count < COUNT(parts); count++) {
        const char *part = rest;
        rest = strstr(rest, "..");
        if (rest) {
            *rest = '\0';
            rest += strlen("..");
        }
        is_sound =
            !parse_amount("", part, -DIAL_LIMIT, DIAL_LIMIT, parts[count], &(struct error){0});
    }
    buffer_free(&plain);
    return is_sound && !rest && count >= 2 && range->min <= range->max &&
           range->step >= DIAL_LEAST_STEP;
}

static int add_options(struct menu_rows *rows, const char *text, struct error *error)
{
    struct menu_row *choice = &rows->all[rows->count - 1];
    if (choice->kind != ROW_CHOICE)
        return FAIL(error, EX_USAGE,
                    "menu: option '%.60s': it must follow a choice, as in: choice LABEL CURRENT "
                    "option TEXT",
                    text);
    struct slice rest = slice_of(text);
    while (rest.size) {
        const struct slice line = slice_take_line(&rest);
        if (slice_is_blank(line))
            continue;
        buffer_add(&choice->options, &line, sizeof line);
        rows->option_count++;
    }
    return 0;
}

static int read_row(struct menu_rows *rows, enum row_kind kind, const char *const *arguments,
                    struct error *error)
{
    for (int i = 0; i < arguments_of[kind].count; i++)
        if (!arguments[i])
            return refuse_row(kind, i ? arguments[0] : "",
                              "too few arguments, and one that may be empty needs quotes", error);
    if (kind == ROW_OPTION)
        return add_options(rows, arguments[0], error);
    struct menu_row *row;
    if (place_row(rows, kind, arguments[0], &row, error))
        return error->status;
    if (kind != ROW_ACTION)
        row->value = slice_trimmed(slice_of(arguments[1]));
    if (kind != ROW_NUMBER || read_range(arguments[2], &row->range))
        return 0;
    struct buffer fault = {0};
    buffer_print(&fault, "'%.40s' is no range such as 0..100 or -1..1..0.1", arguments[2]);
    const int status = refuse_row(kind, row->label, fault.data, error);
    buffer_free(&fault);
    return status;
}

static int refuse_word(const struct menu_rows *rows, const char *word, struct error *error)
{
    if (starts_with(word, "--"))
        return FAIL(error, EX_USAGE, "menu: %.40s is no row; options come before the rows", word);
    const struct menu_row *last = &rows->all[rows->count - 1];
    struct buffer text = {0};
    if (last->label)
        buffer_print(&text, " (after %s '%.40s', whose values need quotes)", row_words[last->kind],
                     last->label);
    buffer_add_text(&text, "; those are ");
    menu_rows_print_forms(&text);
    error_set(error, EX_USAGE, "menu: '%.40s' is no row%s", word, buffer_text(&text));
    buffer_free(&text);
    return EX_USAGE;
}

/* Each word makes a row at most, and each of its slashes a submenu. */
static size_t most_rows(const struct word_list *words)
{
    size_t count = 1 + (size_t)words->count;
    for (int i = 0; i < words->count; i++) {
        const char *slash = strchr(words->words[i], '/');
        for (int depth = 0; slash && depth < MAX_MENU_DEPTH; depth++, count++)
            slash = strchr(slash + 1, '/');
    }
    return count;
}

int menu_rows_read(struct menu_rows *rows, const struct word_list *words, struct error *error)
{
    rows->all = must_allocate(most_rows(words) * sizeof *rows->all);
    add_row(rows, NULL, (struct buffer){0});
    const char *const *word = words->words;
    while (*word) {
        const int kind = word_index(row_words, *word);
        if (kind < 0)
            return refuse_word(rows, *word, error);
        if (read_row(rows, kind, word + 1, error))
            return error->status;
        if (rows->count - 1 + rows->option_count > MAX_LIST_ROWS)
            return FAIL(error, EX_DATAERR, "menu: more than the limit of %d rows and options",
                        MAX_LIST_ROWS);
        word += 1 + arguments_of[kind].count;
    }
    return 0;
}

void menu_rows_free(struct menu_rows *rows)
{
    for (int i = 0; i < rows->count; i++) {
        buffer_free(&rows->all[i].name);
        buffer_free(&rows->all[i].options);
        buffer_free(&rows->all[i].children);
    }
    free(rows->all);
}
