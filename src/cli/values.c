#include "cli/values.h"

#include "picture/shapes.h"
#include "st7920/fold.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { FIRST_ADDRESS = 0x80, LAST_ADDRESS = FIRST_ADDRESS + TEXT_WORDS - 1, TOO_LARGE = 1 << 30 };

static bool read_digits(const char *text, size_t size, int base, int *value)
{
    *value = 0;
    for (size_t i = 0; i < size; i++) {
        const int digit = hex_digit(text[i]);
        if (digit < 0 || digit >= base)
            return false;
        *value = (int)MIN((int64_t)*value * base + digit, TOO_LARGE);
    }
    return size > 0;
}

/* `base` is that of a number with no mark. Blanks around it are what wc(1) and people leave. */
static bool read_number(const char *text, size_t size, int base, int *value)
{
    for (; size && isspace((unsigned char)*text); size--)
        text++;
    while (size && isspace((unsigned char)text[size - 1]))
        size--;
    const bool negative = size && *text == '-';
    text += negative;
    size -= negative;
    const bool prefix = size > 2 && strncasecmp(text, "0x", 2) == 0;
    const bool suffix = !prefix && size > 1 && tolower((unsigned char)text[size - 1]) == 'h';
    const bool read = read_digits(prefix ? text + 2 : text, prefix ? size - 2 : size - suffix,
                                  prefix || suffix ? 16 : base, value);
    *value = negative ? -*value : *value;
    return read;
}

static bool read_pair(const char *text, const char *separators, int *first, int *second)
{
    const char *rest = strpbrk(text, separators);
    return rest && read_number(text, (size_t)(rest - text), 10, first) &&
           read_number(rest + 1, strlen(rest + 1), 10, second);
}

int parse_number(const char *what, const char *text, int least, int most, int *value,
                 struct error *error)
{
    if (!read_number(text, strlen(text), 10, value) || *value < least || *value > most)
        return FAIL(error, EX_USAGE, "%s: '%s' is not a number from %d to %d", what, text, least,
                    most);
    return 0;
}

int parse_real(const char *what, const char *text, double least, double most, double *value,
               struct error *error)
{
    char *end;
    *value = strtod(text, &end);
    if (end == text || *end || !(*value >= least && *value <= most))
        return FAIL(error, EX_USAGE, "%s: '%s' is not a number from %g to %g", what, text, least,
                    most);
    return 0;
}

int parse_hex_byte(const char *text, uint8_t *byte, struct error *error)
{
    int value;
    if (!read_number(text, strlen(text), 16, &value) || value < 0 || value > 0xFF)
        return FAIL(error, EX_USAGE, "BYTE: '%s' is not hexadecimal from 00 to FF", text);
    *byte = (uint8_t)value;
    return 0;
}

int next_choice(const char **list, const char **choice)
{
    const size_t size = strcspn(*list, "|");
    *choice = *list;
    *list += size + ((*list)[size] == '|');
    return (int)size;
}

const char *choice_name(const char *choices, int index, char name[CHOICE_SIZE])
{
    const char *choice;
    int size = next_choice(&choices, &choice);
    while (index-- > 0)
        size = next_choice(&choices, &choice);
    snprintf(name, CHOICE_SIZE, "%.*s", size, choice);
    return name;
}

int parse_choice(const char *what, const char *text, const char *choices, int *index,
                 struct error *error)
{
    const char *rest = choices;
    const char *choice;
    *index = 0;
    for (int size; (size = next_choice(&rest, &choice)); ++*index)
        if ((int)strlen(text) == size && strncasecmp(text, choice, (size_t)size) == 0)
            return 0;
    *index = 0;
    return FAIL(error, EX_USAGE, "%s: '%s' is not one of %s", what, text, choices);
}

int parse_switch(const char *what, const char *text, bool *value, struct error *error)
{
    int index;
    const int status = parse_choice(what, text, "on|off|yes|no|true|false|1|0", &index, error);
    *value = index % 2 == 0;
    return status;
}

int parse_point(const char *text, struct point *point, struct error *error)
{
    if (!read_pair(text, ",", &point->x, &point->y))
        return FAIL(error, EX_USAGE, "X,Y: '%s' is not two whole numbers, as in 10,20", text);
    if (MAX(abs(point->x), abs(point->y)) > SHAPE_LIMIT)
        return FAIL(error, EX_USAGE, "X,Y: '%s' is beyond the limit of %d either way", text,
                    SHAPE_LIMIT);
    return 0;
}

int parse_size(const char *text, struct size *size, struct error *error)
{
    if (!read_pair(text, "xX", &size->width, &size->height) || MIN(size->width, size->height) < 1 ||
        MAX(size->width, size->height) > SHAPE_LIMIT)
        return FAIL(error, EX_USAGE,
                    "WxH: '%s' is not two numbers from 1 to the limit of %d, as in 32x16", text,
                    SHAPE_LIMIT);
    return 0;
}

int parse_box(const char *text, struct rect *box, struct error *error)
{
    const char *comma = strrchr(text, ',');
    char corner[32];
    snprintf(corner, sizeof corner, "%.*s", comma ? (int)(comma - text) : 0, text);
    if (!comma || !strchr(corner, ',') || comma - text >= (int)sizeof corner ||
        !strpbrk(comma, "xX"))
        return FAIL(error, EX_USAGE, "--box: '%s' is not X,Y,WxH, as in 0,16,64x32", text);
    if (parse_point(corner, &box->at, error) || parse_size(comma + 1, &box->size, error))
        return error_locate(error, "--box");
    return 0;
}

int parse_row(const char *text, const struct geometry *geometry, int *row, struct error *error)
{
    if (read_number(text, strlen(text), 10, row) && *row == 0)
        return FAIL(error, EX_USAGE, "ROW: rows count from 1 to %d, so the top one is 1",
                    geometry->rows);
    const int status = parse_number("ROW", text, 1, geometry->rows, row, error);
    --*row;
    return status;
}

int refuse_in_portrait(const char *what, const struct geometry *geometry, struct error *error)
{
    if (!geometry_is_portrait(geometry))
        return 0;
    return FAIL(error, EX_USAGE, "%s has no meaning with --rotate 90 or 270", what);
}

static bool is_address(int number)
{
    return number >= FIRST_ADDRESS && number <= LAST_ADDRESS;
}

int parse_position(const char *text, const struct geometry *geometry, struct position *position,
                   struct error *error)
{
    const int rows = geometry->rows;
    const int columns = geometry->columns;
    int row = 0;
    int column = 1;
    int address;
    const bool single = read_number(text, strlen(text), 10, &row);
    if (single && is_address(row)) {
        if (refuse_in_portrait("POS: an address", geometry, error))
            return error->status;
        *position = geometry_position(geometry, 2 * word_at_address(geometry, row - FIRST_ADDRESS));
        return 0;
    }
    /* 0x01 is an address that lacks its top bit, rather than a row. */
    if ((single || read_pair(text, ",", &row, &column)) && !strpbrk(text, "xXhH") && row >= 1 &&
        row <= rows && column >= 1 && column <= columns) {
        *position = (struct position){.row = row - 1, .column = column - 1};
        return 0;
    }
    if (read_digits(text, strlen(text), 16, &address) && is_address(address))
        return FAIL(error, EX_USAGE, "POS: '%s' is no row; for the address, write 0x%s", text,
                    text);
    if ((single || strchr(text, ',')) && isdigit((unsigned char)*text) && !strpbrk(text, "xXhH") &&
        (!row || !column))
        return FAIL(error, EX_USAGE,
                    "POS: '%s': rows and columns count from 1, up to %d,%d; did you mean %d,%d?",
                    text, rows, columns, row + 1, column + !single);
    return FAIL(error, EX_USAGE,
                "POS: '%s' is neither ROW[,COL] up to %d,%d nor an address from 0x80 to 0xBF", text,
                rows, columns);
}
