#include "cli/values.h"

#include "base/word_list.h"
#include "picture/shapes.h"
#include "render/numbers/number.h"
#include "st7920/fold.h"

#include <ctype.h>
#include <math.h>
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

/* A number without a sign. `base` is that of one which has neither "0x" nor "H". */
static bool read_magnitude(const char *text, size_t size, int base, int *value)
{
    if (size > 2 && strncasecmp(text, "0x", 2) == 0)
        return read_digits(text + 2, size - 2, 16, value);
    if (size > 1 && tolower((unsigned char)text[size - 1]) == 'h')
        return read_digits(text, size - 1, 16, value);
    return read_digits(text, size, base, value);
}

/* Blanks around a number are what wc(1) and people leave. */
static bool read_number(const char *text, size_t size, int base, int *value)
{
    while (size && isspace((unsigned char)*text)) {
        text++;
        size--;
    }
    while (size && isspace((unsigned char)text[size - 1]))
        size--;
    if (!size || *text != '-')
        return read_magnitude(text, size, base, value);
    const bool is_number = read_magnitude(text + 1, size - 1, base, value);
    *value = -*value;
    return is_number;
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

int parse_amount(const char *what, const char *text, double least, double most, double *value,
                 struct error *error)
{
    struct number_read number;
    const int status = parse_real(what, text, least, most, value, error);
    if (!status || !number_read(text, &number))
        return status;
    if (number.doubt == DECIMAL_COMMA)
        return FAIL(
            error, EX_USAGE,
            "%s: '%s' can be read in two ways; write it with a decimal point, or with no comma",
            what, text);
    *value = number.value;
    return *value >= least && *value <= most ? 0 : status;
}

int parse_hex_byte(const char *text, uint8_t *byte, struct error *error)
{
    int value;
    if (!read_number(text, strlen(text), 16, &value) || value < 0 || value > 0xFF)
        return FAIL(error, EX_USAGE, "BYTE: '%s' is not hexadecimal from 00 to FF", text);
    *byte = (uint8_t)value;
    return 0;
}

int parse_choice(const char *what, const char *text, const char *const *choices, int *index,
                 struct error *error)
{
    *index = word_index(choices, text);
    if (*index >= 0)
        return 0;
    struct buffer names = {0};
    word_list_join(choices, "|", &names);
    error_set(error, EX_USAGE, "%s: '%s' is not one of %s", what, text, buffer_text(&names));
    buffer_free(&names);
    return EX_USAGE;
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

/* One of a box's four numbers, in dots that need not be whole. Moves `*text` past its `end`. */
static bool read_share(const char **text, const char *ends, int whole, double *dots)
{
    char *rest;
    *dots = strtod(*text, &rest);
    const bool is_plain = rest > *text && strspn(*text, "-0123456789.") >= (size_t)(rest - *text);
    if (*rest == '%') {
        *dots = *dots * whole / 100;
        rest++;
    }
    const bool is_ended = *ends ? *rest && strchr(ends, *rest) : !*rest;
    *text = *rest ? rest + 1 : rest;
    return is_plain && is_ended && fabs(*dots) <= (double)SHAPE_LIMIT;
}

/* The nearest whole number. The small term absorbs the error of adding two shares. */
static int edge_at(double dots)
{
    return (int)(dots + (double)SHAPE_LIMIT + 0.5 + 1e-6) - SHAPE_LIMIT;
}

/* Edges are rounded, and not lengths, so that neighbours neither overlap nor leave a gap. */
static int parse_shares(const char *text, struct size panel, struct rect *box, struct error *error)
{
    const char *at = text;
    double x;
    double y;
    double width;
    double height;
    if (!read_share(&at, ",", panel.width, &x) || !read_share(&at, ",", panel.height, &y) ||
        !read_share(&at, "xX", panel.width, &width) ||
        !read_share(&at, "", panel.height, &height) || width <= 0 || height <= 0)
        return FAIL(error, EX_USAGE, "--box: '%s' is not X,Y,WxH, as in 50%%,0,50%%x100%%", text);
    box->at = (struct point){edge_at(x), edge_at(y)};
    box->size = (struct size){edge_at(x + width) - box->at.x, edge_at(y + height) - box->at.y};
    return 0;
}

int parse_box(const char *text, struct size panel, struct rect *box, struct error *error)
{
    if (strchr(text, '%'))
        return parse_shares(text, panel, box, error);
    const char *comma = strrchr(text, ',');
    const size_t corner_size = comma ? (size_t)(comma - text) : 0;
    char corner[32];
    if (!comma || corner_size >= sizeof corner || !memchr(text, ',', corner_size) ||
        !strpbrk(comma, "xX"))
        return FAIL(error, EX_USAGE, "--box: '%s' is not X,Y,WxH, as in 0,16,64x32", text);
    snprintf(corner, sizeof corner, "%.*s", (int)corner_size, text);
    if (parse_point(corner, &box->at, error) || parse_size(comma + 1, &box->size, error))
        return error_locate(error, "--box");
    return 0;
}

int parse_row(const char *text, const struct geometry *geometry, int *row, struct error *error)
{
    int number;
    if (read_number(text, strlen(text), 10, &number) && number == 0)
        return FAIL(error, EX_USAGE, "ROW: rows count from 1 to %d, so the top one is 1",
                    geometry->rows);
    if (parse_number("ROW", text, 1, geometry->rows, &number, error))
        return error->status;
    *row = number - 1;
    return 0;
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

static int refuse_position(const char *text, const struct geometry *geometry, struct error *error)
{
    int address;
    if (read_digits(text, strlen(text), 16, &address) && is_address(address))
        return FAIL(error, EX_USAGE, "POS: '%s' is no row; for the address, write 0x%s", text,
                    text);
    int row = 1;
    int column = 0;
    const bool is_pair = read_pair(text, ",", &row, &column);
    const bool is_single = !is_pair && read_number(text, strlen(text), 10, &row);
    const bool counts_from_zero = (is_single && !row) || (is_pair && (!row || !column));
    if (counts_from_zero && isdigit((unsigned char)*text) && !strpbrk(text, "xXhH"))
        return FAIL(error, EX_USAGE,
                    "POS: '%s': rows and columns count from 1, up to %d,%d; did you mean %d,%d?",
                    text, geometry->rows, geometry->columns, row + 1, column + 1);
    return FAIL(error, EX_USAGE,
                "POS: '%s' is neither ROW[,COL] up to %d,%d nor an address from 0x80 to 0xBF", text,
                geometry->rows, geometry->columns);
}

int parse_position(const char *text, const struct geometry *geometry, struct position *position,
                   struct error *error)
{
    int number = 0;
    const bool is_single = read_number(text, strlen(text), 10, &number);
    if (is_single && is_address(number)) {
        if (refuse_in_portrait("POS: an address", geometry, error))
            return error->status;
        const int word = word_at_address(geometry, number - FIRST_ADDRESS);
        *position = geometry_position(geometry, 2 * word);
        return 0;
    }
    int row = number;
    int column = 1;
    /* 0x01 is an address that lacks its top bit, rather than a row. */
    const bool is_decimal = !strpbrk(text, "xXhH");
    if (!is_decimal || (!is_single && !read_pair(text, ",", &row, &column)))
        return refuse_position(text, geometry, error);
    if (row < 1 || row > geometry->rows || column < 1 || column > geometry->columns)
        return refuse_position(text, geometry, error);
    *position = (struct position){.row = row - 1, .column = column - 1};
    return 0;
}
