#include "render/numbers/cells.h"

#include <ctype.h>
#include <utf8proc.h>

#define BLANKS " \t"

bool cell_is_number(const struct table_cell *cell)
{
    struct number_read number;
    return number_read(cell->text, &number);
}

bool cell_is_clock(const struct table_cell *cell)
{
    const size_t hours = strspn(cell->text, "0123456789");
    const char *rest = cell->text + hours;
    return hours >= 1 && hours <= 2 && *rest == ':' && isdigit((unsigned char)rest[1]);
}

bool cell_is_label(const struct table_cell *cell)
{
    return *cell->text && cell->text[strlen(cell->text) - 1] == ':';
}

int cells_used(const struct cells *cells)
{
    int used = cells->count;
    while (used && !*cells->at[used - 1].text)
        used--;
    return used;
}

int cells_count_numbers(const struct cells *cells)
{
    int numbers = 0;
    for (int i = 0; i < cells->count; i++)
        if (cell_is_number(&cells->at[i]))
            numbers++;
    return numbers;
}

static bool parts_cells(const char *at, enum separator separator)
{
    switch (separator) {
    case SEPARATOR_COMMA:
        return *at == ',';
    case SEPARATOR_COMMA_BLANK:
        return *at == ',' && (at[1] == ' ' || at[1] == ',' || !at[1]);
    case SEPARATOR_SEMICOLON:
        return *at == ';';
    case SEPARATOR_TAB:
        return *at == '\t';
    case SEPARATOR_BAR:
        return *at == '|';
    default:
        return *at == ' ' || *at == '\t';
    }
}

/* The length of the cell that the text starts with. */
static size_t cell_size(const char *text, enum separator separator)
{
    bool quoted = false;
    size_t size = 0;
    while (text[size] && (quoted || !parts_cells(text + size, separator))) {
        if (text[size] == '"')
            quoted = !quoted;
        size++;
    }
    return size;
}

static int width_of(const char *text, size_t size)
{
    int width = 0;
    for (size_t at = 0; at < size;) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t taken = utf8proc_iterate((const utf8proc_uint8_t *)text + at,
                                                        (utf8proc_ssize_t)(size - at), &character);
        width += taken > 1 ? utf8proc_charwidth(character) : 1;
        at += (size_t)MAX(taken, 1);
    }
    return width;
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

void cells_split(struct cells *cells, const char *line, enum separator separator)
{
    buffer_truncate(&cells->line, 0);
    buffer_truncate(&cells->list, 0);
    buffer_add_text(&cells->line, line);
    cells->separator = separator;
    cells->is_padded = *line == ' ' || strstr(line, "  ");
    char *start = cells->line.data;
    int left = 0;
    for (bool is_last = !*line; !is_last;) {
        const size_t size = cell_size(start, separator);
        is_last = !start[size];
        start[size] = '\0';
        const int right = left + width_of(start, size);
        const struct table_cell cell = {.text = trimmed(start), .left = left, .right = right};
        if (size || separator != SEPARATOR_BLANKS)
            buffer_add(&cells->list, &cell, sizeof cell);
        left = right + 1;
        start += size + 1;
    }
    cells->at = cells->list.data;
    cells->count = (int)BUFFER_COUNT(&cells->list, struct table_cell);
}

void cells_free(struct cells *cells)
{
    buffer_free(&cells->line);
    buffer_free(&cells->list);
}

static bool has_separator(const char *line, enum separator separator)
{
    return line[cell_size(line, separator)] != '\0';
}

/* Commas part the cells if one stands within a word that is no number, or the line is one word. */
static bool has_comma_in_a_word(const struct cells *words, enum decimal decimal)
{
    if (words->count == 1)
        return decimal != DECIMAL_COMMA || !cell_is_number(&words->at[0]);
    for (int i = 0; i < words->count; i++) {
        const char *comma = strchr(words->at[i].text, ',');
        if (comma && comma[1] && comma[1] != ',' && !cell_is_number(&words->at[i]))
            return true;
    }
    return false;
}

/* Prose has commas too, but not only numbers and single words between them. A header has words. */
static bool is_list(const struct cells *parts)
{
    if (!strpbrk(parts->line.data, "0123456789") && !cells_count_numbers(parts))
        return parts->count > 1;
    for (int i = 1; i < parts->count; i++) {
        const struct table_cell *part = &parts->at[i];
        if (strchr(part->text, ' ') && strpbrk(part->text, "0123456789") && !cell_is_number(part))
            return false;
    }
    return parts->count > 1;
}

enum separator cells_guess_separator(const char *line, enum decimal decimal)
{
    if (has_separator(line, SEPARATOR_SEMICOLON))
        return SEPARATOR_SEMICOLON;
    if (has_separator(line, SEPARATOR_TAB))
        return SEPARATOR_TAB;
    if (has_separator(line, SEPARATOR_BAR))
        return SEPARATOR_BAR;
    if (!has_separator(line, SEPARATOR_COMMA))
        return SEPARATOR_BLANKS;
    struct cells cells = {0};
    enum separator separator = SEPARATOR_COMMA;
    cells_split(&cells, line, SEPARATOR_BLANKS);
    if (!has_comma_in_a_word(&cells, decimal)) {
        cells_split(&cells, line, SEPARATOR_COMMA_BLANK);
        separator = is_list(&cells) ? SEPARATOR_COMMA_BLANK : SEPARATOR_BLANKS;
    }
    cells_free(&cells);
    return separator;
}
