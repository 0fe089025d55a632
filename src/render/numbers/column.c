#include "render/numbers/column.h"

#include "base/word_list.h"
#include "render/numbers/unit.h"

#include <ctype.h>
#include <stdio.h>
#include <strings.h>

#define BLANKS " \t"

enum { WORD_SIZE = 100 };

/* Copies the first word, and returns what follows it. */
static const char *copy_word(const char *text, char word[WORD_SIZE])
{
    text += strspn(text, BLANKS);
    const size_t size = strcspn(text, BLANKS);
    snprintf(word, WORD_SIZE, "%.*s", (int)size, text);
    return text + size;
}

/* A unit may follow its number after a blank. */
static void take_unit(struct number_read *number, const char *next_word)
{
    char unit[UNIT_SIZE];
    snprintf(unit, sizeof unit, "%.*s", (int)strcspn(next_word, ",;)"), next_word);
    if (!*number->unit && unit_is_known(unit))
        memcpy(number->unit, unit, sizeof unit);
}

/* The text after "NAME=" or "NAME:", also in JSON's quotes; or NULL. */
static const char *after_label(const char *line, const char *name)
{
    for (const char *at = strcasestr(line, name); at; at = strcasestr(at + 1, name)) {
        const bool starts_word = at == line || !(isalnum((unsigned char)at[-1]) || at[-1] == '_');
        const char *sign = at + strlen(name);
        sign += strspn(sign, " \"");
        if (starts_word && (*sign == '=' || *sign == ':'))
            return sign + 1;
    }
    return NULL;
}

static enum cell_kind read_labelled(const char *value, struct number_read *number)
{
    char word[WORD_SIZE];
    const char *rest = copy_word(value, word);
    word[strcspn(word, ";&}")] = '\0';
    /* A comma ends it too, unless it is within the number. */
    for (char *comma = strchr(word, ','); comma; comma = strchr(comma + 1, ','))
        if (!isdigit((unsigned char)comma[1]))
            *comma = '\0';
    if (!number_read(word, number))
        return CELL_WORDY;
    copy_word(rest, word);
    take_unit(number, word);
    return CELL_NUMBER;
}

static bool has_unquoted(const char *line, char sign)
{
    bool quoted = false;
    for (; *line; line++) {
        if (*line == '"')
            quoted = !quoted;
        else if (*line == sign && !quoted)
            return true;
    }
    return false;
}

/* Commas part the cells if one stands within a word that is no number, or the line is one word. */
static bool is_parted_by_commas(const char *line, enum decimal decimal)
{
    if (!has_unquoted(line, ','))
        return false;
    char word[WORD_SIZE];
    const char *rest = copy_word(line, word);
    if (!rest[strspn(rest, BLANKS)]) {
        struct number_read whole;
        return decimal != DECIMAL_COMMA || !number_read(word, &whole);
    }
    for (; *word; rest = copy_word(rest, word)) {
        const char *comma = strchr(word, ',');
        struct number_read number;
        if (comma && comma[1] && !number_read(word, &number))
            return true;
    }
    return false;
}

static char separator_of(const char *line, enum decimal decimal)
{
    if (has_unquoted(line, ';'))
        return ';';
    if (has_unquoted(line, '\t'))
        return '\t';
    if (has_unquoted(line, '|'))
        return '|';
    return is_parted_by_commas(line, decimal) ? ',' : ' ';
}

static char *trimmed(char *cell)
{
    cell += strspn(cell, BLANKS "\"");
    size_t size = strlen(cell);
    while (size && strchr(BLANKS "\"", cell[size - 1]))
        size--;
    cell[size] = '\0';
    return cell;
}

/* Cuts the line into its cells, each without the blanks and quotes around it. */
static void split(char *line, char separator, struct word_list *cells)
{
    char *start = separator == ' ' ? line + strspn(line, BLANKS) : line;
    bool quoted = false;
    for (char *at = start; *at; at++) {
        if (*at == '"')
            quoted = !quoted;
        const bool parts = separator == ' ' ? strchr(BLANKS, *at) != NULL : *at == separator;
        if (quoted || !parts)
            continue;
        *at = '\0';
        if (separator != ' ' || at > start)
            word_list_add(cells, trimmed(start));
        start = at + 1;
    }
    if (separator != ' ' || *start)
        word_list_add(cells, trimmed(start));
}

/* A heading may add a unit in brackets to the name, or end in a comma. */
static bool is_heading_for(const char *cell, const char *name)
{
    if (strncasecmp(cell, name, strlen(name)) != 0)
        return false;
    const char *rest = cell + strlen(name);
    rest += strspn(rest, " ");
    return !*rest || strchr("([,", *rest);
}

static bool take_header(struct column *column, const struct word_list *cells)
{
    for (int i = 0; i < cells->count; i++) {
        if (is_heading_for(cells->words[i], column->name)) {
            column->place = i + 1;
            column->has_started = true;
            return true;
        }
    }
    return false;
}

static bool is_blank_row(const struct word_list *cells)
{
    for (int i = 0; i < cells->count; i++)
        if (*cells->words[i])
            return false;
    return true;
}

/* The sum of a table would dwarf its other rows. */
static bool is_total_row(const struct word_list *cells)
{
    const char *const *names = WORDS("total", "totals", "grand total", "sum", "summe", "gesamt",
                                     "insgesamt", "合计", "总计");
    return word_index(names, cells->words[0]) >= 0;
}

/* Spreadsheets write a negative amount as "(5.00)" or "5.00-" too. */
static bool is_negative_by_form(const char *cell)
{
    const char last = cell[strlen(cell) - 1];
    return last == '-' || (*cell == '(' && last == ')');
}

static enum cell_kind read_cell(const struct column *column, const struct word_list *cells,
                                char separator, struct number_read *number)
{
    if (!column->place || is_blank_row(cells) || is_total_row(cells))
        return CELL_NONE;
    /* As in the output of free(1). */
    const char *first = cells->words[0];
    const bool has_own_label = column->header_indented && first[strlen(first) - 1] == ':';
    const int index = has_own_label ? column->place : column->place - 1;
    if (index >= cells->count)
        return CELL_NONE;
    const char *cell = cells->words[index];
    if (!*cell)
        return CELL_EMPTY;
    if (!number_read(cell, number))
        return separator == ' ' && strlen(cell) > 3 ? CELL_NONE : CELL_WORDY;
    if (separator == ' ' && index + 1 < cells->count)
        take_unit(number, cells->words[index + 1]);
    if (separator != ' ' && number->value > 0 && is_negative_by_form(cell)) {
        number->value = -number->value;
        number->unit[strcspn(number->unit, "-")] = '\0';
    }
    return CELL_NUMBER;
}

static enum cell_kind take_row(struct column *column, char *line, struct number_read *number)
{
    const char separator =
        (char)(column->separator ? column->separator : separator_of(line, column->decimal));
    const bool indented = separator == ' ' && *line == ' ';
    struct word_list cells = {0};
    split(line, separator, &cells);
    enum cell_kind kind = CELL_NONE;
    if (column->name && take_header(column, &cells)) {
        column->separator = separator;
        column->header_indented = indented;
    } else {
        kind = read_cell(column, &cells, separator, number);
    }
    word_list_free(&cells);
    if (kind == CELL_NUMBER) {
        column->has_started = true;
        column->separator = separator;
    }
    /* Titles and headings come before the first number. */
    return column->has_started ? kind : CELL_NONE;
}

enum cell_kind column_take(struct column *column, char *line, struct number_read *number)
{
    const char *labelled = column->name && !column->place ? after_label(line, column->name) : NULL;
    if (labelled && read_labelled(labelled, number) == CELL_NUMBER) {
        column->by_label = true;
        return CELL_NUMBER;
    }
    if (column->by_label)
        return labelled ? CELL_WORDY : CELL_NONE;
    return take_row(column, line, number);
}
