#include "render/numbers/scan.h"

#include "render/numbers/unit.h"

#include <ctype.h>
#include <limits.h>
#include <stdio.h>

enum { LONGEST_PENDING = 16 * MIB };

static void note_wordy(struct number_scan *scan, const char *word)
{
    if (!*scan->wordy)
        snprintf(scan->wordy, sizeof scan->wordy, "%s", word);
}

static void add_number(struct number_scan *scan, const struct number_read *number)
{
    series_add(&scan->series, number);
    scan->line.numbers++;
    scan->lacks_unit = !*number->unit;
}

/* Reads the parts of "3,8,2" or "1,5;2,5", and adds them only if told to. Returns how many there
 * are, or 0 if one is neither a number nor empty. */
static int read_list(struct number_scan *scan, const char *word, bool adding)
{
    const char *separator = strchr(word, ';') ? ";" : ",";
    int count = 0;
    while (*word) {
        const size_t size = strcspn(word, separator);
        char part[SHOWN_WORD_SIZE];
        snprintf(part, sizeof part, "%.*s", (int)size, word);
        struct number_read number;
        if (size && !number_read(part, &number))
            return 0;
        if (adding && size)
            add_number(scan, &number);
        else if (adding)
            series_add_gap(&scan->series);
        count++;
        word += word[size] ? size + 1 : size;
    }
    return count;
}

static bool take_list(struct number_scan *scan, const char *word)
{
    if (!strpbrk(word, "0123456789") || read_list(scan, word, false) < 2)
        return false;
    read_list(scan, word, true);
    return true;
}

/* Notes whether lines such as "1,20", "2,35" and "3,10" count up before their commas. */
static void note_counting(struct number_scan *scan, const struct number_read *number)
{
    const int count = (int)CLAMP(number->value, 0, INT_MAX - 1);
    const bool has_comma = number->decimal == DECIMAL_COMMA || number->doubt == DECIMAL_COMMA;
    if (has_comma && (!scan->lines || count == scan->last_count + 1))
        scan->counted_lines++;
    scan->last_count = count;
}

/* Beside those that are known, any word will do that follows the only number of its line. */
static bool is_unit(const struct number_scan *scan, const char *word, bool ends_line)
{
    if (unit_is_known(word))
        return true;
    return ends_line && scan->line.words == 2 && !number_is_missing(word) &&
           !strpbrk(word, "0123456789");
}

static void take_word(struct number_scan *scan, const char *word, bool ends_line)
{
    const bool may_be_unit = scan->lacks_unit;
    scan->lacks_unit = false;
    scan->line.words++;
    scan->words++;
    if (scan->words == 1)
        snprintf(scan->first_word, sizeof scan->first_word, "%s", word);
    struct number_read number;
    if (number_read(word, &number)) {
        const bool comma_parts_values =
            scan->series.decimal == DECIMAL_POINT && number.decimal == DECIMAL_COMMA;
        if (comma_parts_values && take_list(scan, word))
            return;
        if (ends_line && scan->line.words == 1)
            note_counting(scan, &number);
        add_number(scan, &number);
    } else if (may_be_unit && is_unit(scan, word, ends_line)) {
        series_set_unit(&scan->series, word);
        scan->line.words--;
    } else if (!take_list(scan, word)) {
        /* Such as "mon,20", which is no number, but would have one for --column. */
        if (strpbrk(word, ",;") && strpbrk(word, "0123456789"))
            scan->line.numbers += 2;
        series_add_gap(&scan->series);
        note_wordy(scan, word);
    }
}

static void end_word(struct number_scan *scan, bool ends_line)
{
    if (!scan->pending.size)
        return;
    number_make_plain(scan->pending.data);
    char *rest;
    char *word = strtok_r(scan->pending.data, " ", &rest);
    while (word) {
        char *next = strtok_r(NULL, " ", &rest);
        take_word(scan, word, ends_line && !next);
        word = next;
    }
    buffer_truncate(&scan->pending, 0);
}

static void end_plain_line(struct number_scan *scan)
{
    end_word(scan, true);
    if (!scan->line.words)
        return;
    scan->lines++;
    if (scan->line.numbers > 1)
        scan->crowded_lines++;
    if (scan->line.numbers > 1 && scan->line.words - scan->line.numbers > 2)
        scan->has_prose = true;
    scan->line.words = 0;
    scan->line.numbers = 0;
    scan->lacks_unit = false;
}

static void end_column_line(struct number_scan *scan)
{
    if (!scan->pending.size)
        return;
    char shown[SHOWN_WORD_SIZE];
    snprintf(shown, sizeof shown, "%s", buffer_text(&scan->pending));
    number_make_plain(scan->pending.data);
    if (!table_take(&scan->table, scan->pending.data, &scan->series))
        note_wordy(scan, shown);
    buffer_truncate(&scan->pending, 0);
}

static void end_line(struct number_scan *scan)
{
    if (scan->by_column)
        end_column_line(scan);
    else
        end_plain_line(scan);
}

void scan_take(struct number_scan *scan, const uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        const uint8_t byte = bytes[i];
        if (byte == '\n' || byte == '\r')
            end_line(scan);
        else if (byte <= ' ' && !scan->by_column)
            end_word(scan, false);
        else if (scan->pending.size < LONGEST_PENDING)
            buffer_add_byte(&scan->pending, byte < ' ' && byte != '\t' ? ' ' : byte);
    }
}

void scan_take_argument(struct number_scan *scan, const char *argument)
{
    scan_take(scan, (const uint8_t *)argument, strlen(argument));
    if (scan->by_column)
        end_line(scan);
    else
        end_word(scan, false);
}

void scan_finish(struct number_scan *scan)
{
    end_line(scan);
    /* "100,200,300" could be one number, but not where it is all that there is to plot. */
    const char *word = scan->first_word;
    const bool is_alone = scan->words == 1 && series_count(&scan->series) == 1;
    if (is_alone && strchr(word, ',') != strrchr(word, ',') && !strchr(word, '.')) {
        buffer_truncate(&scan->series.samples, 0);
        take_list(scan, word);
    }
}

void scan_free(struct number_scan *scan)
{
    series_free(&scan->series);
    table_free(&scan->table);
    buffer_free(&scan->pending);
}

bool scan_looks_like_table(const struct number_scan *scan)
{
    enum { FEWEST_COUNTED = 3 };
    const bool counts_up =
        scan->counted_lines >= FEWEST_COUNTED && scan->counted_lines + 1 >= scan->lines;
    return scan->crowded_lines > 1 || scan->has_prose ||
           (counts_up && scan->series.decimal == DECIMAL_UNSAID);
}
