#include "render/numbers/table.h"

#include "base/word_list.h"
#include "render/numbers/pairs.h"
#include "render/numbers/unit.h"

#include <ctype.h>
#include <stdio.h>

static void note_doubt(struct table *table, enum table_doubt doubt)
{
    if (table->doubt == TABLE_IS_CLEAR)
        table->doubt = doubt;
}

static bool take_pairs(struct table *table, const char *value, struct series *series)
{
    bool has_no_word = true;
    while (value) {
        struct number_read number;
        if (pair_read(value, &number)) {
            series_add(series, &number);
        } else {
            series_add_gap(series);
            has_no_word = false;
        }
        const char *next = pair_find(value, table->name);
        if (pair_is_nested(value) || (next && !pairs_are_in_a_list(value, next))) {
            note_doubt(table, TABLE_IS_NESTED);
            break;
        }
        value = next;
    }
    return has_no_word;
}

/* Whether one of the line's values with that name is a number, or holds some. */
static bool has_pair(const char *line, const char *name)
{
    struct number_read number;
    for (const char *value = pair_find(line, name); value; value = pair_find(value, name))
        if (pair_read(value, &number) || pair_is_nested(value))
            return true;
    return false;
}

/* A sum would dwarf the other rows, and a mean is none of them. The tools of sysstat put theirs,
 * in any language, behind a label where the other rows have a time. */
static bool is_summary(const struct table *table)
{
    const struct cells *row = &table->row;
    const char *const *names = WORDS("total", "totals", "grand total", "sum", "summe", "gesamt",
                                     "insgesamt", "合计", "总计", "average", "average:", "mean");
    const bool has_label =
        cell_is_label(&row->at[0]) || (row->count > 1 && strcmp(row->at[1].text, ":") == 0);
    return word_index(names, row->at[0].text) >= 0 ||
           (table->last.starts_with_clock && has_label && !cell_is_clock(&row->at[0]));
}

static bool is_comment(const char *line)
{
    return starts_with(line, "# ") || starts_with(line, "// ");
}

static bool read_cell(const struct cells *row, int index, struct number_read *number)
{
    const char *text = row->at[index].text;
    if (!number_read(text, number))
        return false;
    if (row->separator == SEPARATOR_BLANKS) {
        if (index + 1 < row->count)
            number_take_unit(number, row->at[index + 1].text);
        return true;
    }
    /* Spreadsheets write a negative amount as "(5.00)" or "5.00-" too. */
    const char last = text[strlen(text) - 1];
    if (number->value > 0 && (last == '-' || (*text == '(' && last == ')'))) {
        number->value = -number->value;
        number->unit[strcspn(number->unit, "-")] = '\0';
    }
    return true;
}

static void add_number(struct table *table, const struct number_read *number, struct series *series)
{
    series_add(series, number);
    table->numbers++;
    table->last.separator = table->row.separator;
    table->last.length = table->row.count;
    table->last.starts_with_clock = cell_is_clock(&table->row.at[0]);
}

static bool take_under_heading(struct table *table, const char *line, struct series *series)
{
    const struct cells *row = &table->row;
    const struct match match = header_match(&table->header, line, &table->row);
    if (!cells_used(row) || is_summary(table))
        return true;
    /* Such as a title, a rule, or the upper line of a header that is repeated. */
    if (!match.is_certain && !cells_count_numbers(row))
        return true;
    if (!match.is_certain)
        note_doubt(table, TABLE_LENGTHS_DIFFER);
    if (table->header.is_doubled)
        note_doubt(table, TABLE_NAME_IS_DOUBLED);
    const char *text = match.index == NO_CELL ? "" : row->at[match.index].text;
    struct number_read number;
    if (*text && read_cell(row, match.index, &number)) {
        add_number(table, &number, series);
        return true;
    }
    const bool is_rule = strlen(text) > 2 && !text[strspn(text, "-=:+")];
    if (!is_rule)
        series_add_gap(series);
    return is_rule || !*text;
}

/* A row keeps to the separator of those before it, unless it has only blanks. */
static void split_row(struct table *table, const char *line)
{
    const enum separator own = cells_guess_separator(line, table->decimal);
    if (!table->numbers) {
        cells_split(&table->row, line, own);
        return;
    }
    cells_split(&table->row, line, table->last.separator);
    if (table->row.count == 1 && own == SEPARATOR_BLANKS)
        cells_split(&table->row, line, own);
}

/* As "1min" or "1K-blocks" may be. Among sizes, though, a bare number is bytes. */
static bool may_be_heading(const struct number_read *number)
{
    return isalpha((unsigned char)*number->unit) && number->decimal == DECIMAL_UNSAID &&
           !unit_is_size(number->unit);
}

/* A first number with a unit was a heading, if the second has none. */
static void take_number_in_place(struct table *table, const char *text,
                                 const struct number_read *number, struct series *series)
{
    if (table->numbers == 1 && *table->first_number && !*number->unit) {
        memcpy(table->heading, table->first_number, HEADING_SIZE);
        series_restart(series);
    }
    if (!table->numbers && may_be_heading(number))
        snprintf(table->first_number, HEADING_SIZE, "%s", text);
    add_number(table, number, series);
}

static bool take_in_place(struct table *table, const char *line, struct series *series)
{
    const struct cells *row = &table->row;
    split_row(table, line);
    if (table->place > row->count || !cells_used(row) || is_summary(table))
        return true;
    const char *text = row->at[table->place - 1].text;
    if (*text && strncmp(text, table->heading, HEADING_SIZE - 1) == 0)
        return true;
    struct number_read number;
    if (*text && read_cell(row, table->place - 1, &number)) {
        take_number_in_place(table, text, &number, series);
        return true;
    }
    if (!table->numbers) {
        snprintf(table->heading, HEADING_SIZE, "%s", text);
        return true;
    }
    const bool is_a_row = row->separator != SEPARATOR_BLANKS || row->count == table->last.length ||
                          number_is_missing(text);
    if (is_a_row)
        series_add_gap(series);
    return !is_a_row || !*text;
}

bool table_take(struct table *table, const char *line, struct series *series)
{
    if (!table->name)
        return is_comment(line) || take_in_place(table, line, series);
    const bool has_header = table->header.length > 0;
    if (!has_header && has_pair(line, table->name))
        table->by_pairs = true;
    if (table->by_pairs)
        return take_pairs(table, pair_find(line, table->name), series);
    if (table->numbers && is_comment(line))
        return true;
    if (header_take(&table->header, line, table->name, table->decimal))
        return true;
    return !has_header || is_comment(line) || take_under_heading(table, line, series);
}

void table_free(struct table *table)
{
    header_free(&table->header);
    cells_free(&table->row);
}
