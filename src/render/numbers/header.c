#include "render/numbers/header.h"

#include "base/word_list.h"
#include "render/numbers/unit.h"

#include <strings.h>

static bool is_comment_mark(const struct table_cell *cell)
{
    return word_index(WORDS("#", "##", "//"), cell->text) >= 0;
}

/* As the "(°C)" of "Temp (°C)". */
static bool continues_heading(const struct cells *cells, int index)
{
    return cells->separator == SEPARATOR_BLANKS && index > 0 &&
           strpbrk(cells->at[index].text, "([") == cells->at[index].text &&
           !strpbrk(cells->at[index - 1].text, "([");
}

/* A heading may add a unit in brackets to the name, or end in a comma. */
static bool is_heading_for(const char *text, const char *name)
{
    if (*name != '#')
        text += strspn(text, "# ");
    if (strncasecmp(text, name, strlen(name)) != 0)
        return false;
    const char *rest = text + strlen(name);
    rest += strspn(rest, " ");
    return !*rest || strchr("([,", *rest);
}

/* The last cell of the name that starts at `first`, or NO_CELL. Blanks may have cut it up. */
static int end_of_name(const struct cells *cells, int first, const char *name)
{
    for (int i = first; i < cells->count; i++) {
        const char *text = cells->at[i].text;
        if (is_heading_for(text, name))
            return i;
        const size_t size = strlen(text);
        const bool goes_on = strncasecmp(text, name, size) == 0 && name[size] == ' ';
        if (!goes_on || cells->separator != SEPARATOR_BLANKS)
            break;
        name += size + 1;
    }
    return NO_CELL;
}

static bool find_name(struct header *header, const char *name)
{
    const struct cells *cells = &header->cells;
    bool is_found = false;
    for (int i = 0; i < cells_used(cells); i++) {
        const bool is_within_name = is_found && i <= header->last;
        if (is_within_name || continues_heading(cells, i))
            continue;
        const int last = end_of_name(cells, i, name);
        if (last != NO_CELL && is_found) {
            header->is_doubled = true;
        } else if (last != NO_CELL) {
            is_found = true;
            header->first = i;
            header->last = last;
            header->place = header->length;
        }
        header->length++;
    }
    return is_found;
}

bool header_take(struct header *header, const char *line, const char *name, enum decimal decimal)
{
    if (!strcasestr(line, name))
        return false;
    struct header taken = {0};
    cells_split(&taken.cells, line, cells_guess_separator(line, decimal));
    if (!find_name(&taken, name)) {
        header_free(&taken);
        return false;
    }
    header_free(header);
    *header = taken;
    return true;
}

void header_free(struct header *header)
{
    cells_free(&header->cells);
}

static bool share_an_edge(const struct table_cell *one, const struct table_cell *other)
{
    return one->left == other->left || one->right == other->right;
}

static bool is_unit_of_number(const struct cells *row, int index)
{
    return index > 0 && index < row->count && unit_is_known(row->at[index].text) &&
           row->at[index].left == row->at[index - 1].right + 1 &&
           cell_is_number(&row->at[index - 1]);
}

/* A number may be flush by itself, or with the unit after it. */
static bool is_flush(const struct cells *row, int index, const struct table_cell *heading)
{
    if (is_unit_of_number(row, index))
        return false;
    return share_an_edge(&row->at[index], heading) ||
           (is_unit_of_number(row, index + 1) && row->at[index + 1].right == heading->right);
}

static bool is_flush_with_any(const struct cells *row, int index, const struct cells *head)
{
    for (int i = 0; i < head->count; i++)
        if (is_flush(row, index, &head->at[i]))
            return true;
    return false;
}

/* Whether each number is flush with a word of the header. The last column may be free text. */
static bool is_aligned(const struct cells *head, const struct cells *row)
{
    if (!head->is_padded && !row->is_padded)
        return false;
    int numbers = 0;
    for (int i = 0; i < row->count; i++) {
        const struct table_cell *cell = &row->at[i];
        const bool is_number = cell_is_number(cell);
        if (!is_number && cell->left == head->at[head->count - 1].left)
            break;
        if (is_number && !is_flush_with_any(row, i, head))
            return false;
        if (is_number)
            numbers++;
    }
    return numbers > 0;
}

static bool stands_apart(const struct cells *head, int index)
{
    return index == 0 || index == head->count ||
           head->at[index].left - head->at[index - 1].right > 1;
}

static struct match match_by_alignment(const struct header *header, const struct cells *row)
{
    const struct cells *head = &header->cells;
    const int first = header->first;
    int last = header->last;
    while (last + 1 < head->count && continues_heading(head, last + 1))
        last++;
    const struct table_cell name = {.left = head->at[first].left, .right = head->at[last].right};
    struct match match = {.index = NO_CELL};
    for (int i = 0; i < row->count; i++) {
        if (!is_flush(row, i, &name))
            continue;
        if (match.index != NO_CELL)
            return (struct match){.index = NO_CELL};
        match = (struct match){.index = i, .is_certain = true};
    }
    if (match.is_certain)
        return match;
    for (int i = 0; i < row->count; i++)
        if (row->at[i].left < name.right && row->at[i].right > name.left)
            return match;
    /* Nothing is under it. That is an empty cell, unless the heading may have more words. */
    match.is_certain = stands_apart(head, first) && stands_apart(head, last + 1);
    return match;
}

/* Whether a word belongs to the cell before it: a unit, or if asked the time of a date. */
static bool continues_cell(const struct cells *row, int index, bool joins_clocks)
{
    if (index == 0)
        return false;
    const struct table_cell *cell = &row->at[index];
    const struct table_cell *before = &row->at[index - 1];
    const bool follows_date = cell_is_clock(cell) && strpbrk(before->text, "-./");
    const bool follows_clock =
        cell_is_clock(before) && word_index(WORDS("am", "pm"), cell->text) >= 0;
    return is_unit_of_number(row, index) || (joins_clocks && (follows_date || follows_clock));
}

/* The cell at that place, if the row has just that length; else NO_CELL. */
static int count_to(const struct cells *row, bool joins_clocks, int place, int length)
{
    int index = NO_CELL;
    int counted = 0;
    for (int i = 0; i < row->count; i++) {
        if (continues_cell(row, i, joins_clocks))
            continue;
        if (counted == place)
            index = i;
        counted++;
    }
    return counted == length ? index : NO_CELL;
}

/* A date and its time may be one cell or two, and the header's first word may be no heading, as "#"
 * or "avg-cpu:". */
static struct match match_by_length(const struct header *header, const struct cells *row)
{
    const struct table_cell *start = &header->cells.at[0];
    const int most_skipped = is_comment_mark(start) || cell_is_label(start) ? 1 : 0;
    for (int skipped = 0; skipped <= most_skipped; skipped++) {
        const int place = header->place - skipped;
        const int length = header->length - skipped;
        int index = count_to(row, false, place, length);
        if (index == NO_CELL)
            index = count_to(row, true, place, length);
        if (index != NO_CELL)
            return (struct match){.index = index, .is_certain = true};
    }
    return (struct match){.index = NO_CELL};
}

static struct match counted_from_left(const struct cells *row, int index, bool is_certain)
{
    return (struct match){.index = index < row->count ? index : NO_CELL, .is_certain = is_certain};
}

static struct match match_among_blanks(const struct header *header, const struct cells *row)
{
    struct match match = {.index = NO_CELL};
    if (is_aligned(&header->cells, row))
        match = match_by_alignment(header, row);
    if (!match.is_certain)
        match = match_by_length(header, row);
    if (match.is_certain)
        return match;
    /* As in the output of free(1), whose rows have a label where the header is blank. */
    const bool has_own_label = header->cells.at[0].left > 0 && cell_is_label(&row->at[0]);
    if (has_own_label)
        return counted_from_left(row, header->place + 1, row->count <= header->length + 1);
    return counted_from_left(row, header->place, false);
}

static bool has_length_of(const struct header *header, const struct cells *row)
{
    return row->count >= header->length && cells_used(row) <= header->cells.count;
}

struct match header_match(const struct header *header, const char *line, struct cells *row)
{
    const enum separator separator = header->cells.separator;
    cells_split(row, line, separator);
    if (!row->count)
        return (struct match){.index = NO_CELL};
    if (separator == SEPARATOR_BLANKS)
        return match_among_blanks(header, row);
    /* The blanks after commas may be in the header only, or in the rows only. */
    const enum separator others[] = {SEPARATOR_COMMA_BLANK, SEPARATOR_COMMA, separator};
    const bool has_commas = separator == SEPARATOR_COMMA || separator == SEPARATOR_COMMA_BLANK;
    for (int i = 0; has_commas && i < COUNT(others) && !has_length_of(header, row); i++)
        cells_split(row, line, others[i]);
    return counted_from_left(row, header->place, has_length_of(header, row));
}
