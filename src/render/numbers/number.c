#include "render/numbers/number.h"

#include "base/word_list.h"
#include "render/numbers/unit.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define DIGITS "0123456789"

enum { LONGEST = 100, GROUP = 3 };

/* The ASCII for the sign at the start of a text, and that sign's length; or 0. */
static char plain_sign(const char *text, size_t *size)
{
    enum { FULL_WIDTH_OFFSET = 0x60 };
    const uint8_t *bytes = (const uint8_t *)text;
    *size = 3;
    if (bytes[0] == 0xEF && bytes[1] == 0xBC && bytes[2] >= 0x81 && bytes[2] <= 0xBF)
        return (char)(bytes[2] - FULL_WIDTH_OFFSET);
    if (starts_with(text, "\u2212") || starts_with(text, "\u2013"))
        return '-';
    /* The narrow blanks and the apostrophe that part thousands in France and Switzerland. */
    if (starts_with(text, "\u202F") || starts_with(text, "\u2009") || starts_with(text, "\u2019"))
        return '\'';
    return 0;
}

void number_make_plain(char *text)
{
    make_blanks_plain(text);
    char *out = text;
    for (; *text; out++) {
        size_t size;
        const char sign = plain_sign(text, &size);
        *out = (char)(sign ? sign : *text);
        text += sign ? size : 1;
    }
    *out = '\0';
}

/* Whether the digits are in groups of three, as in "12,345,678", with that mark between them. */
static bool is_grouped(const char *digits, size_t size, char mark)
{
    size_t at = strspn(digits, DIGITS);
    if (at < 1 || at > GROUP || at >= size)
        return false;
    for (; at < size; at += 1 + GROUP)
        if (digits[at] != mark || strspn(digits + at + 1, DIGITS) != GROUP)
            return false;
    return true;
}

static enum decimal decimal_of(char mark)
{
    return mark == ',' ? DECIMAL_COMMA : DECIMAL_POINT;
}

/* Where the fraction's mark stands among the digits and marks, or `size` if they have none; or -1
 * if they are no one number. Notes what they show of the decimal mark. */
static int find_fraction(const char *digits, int size, struct number_read *number)
{
    const int first = (int)strspn(digits, DIGITS);
    if (first >= size)
        return size;
    int last = size - 1;
    while (isdigit((unsigned char)digits[last]))
        last--;
    const char mark = digits[last];
    const bool may_be_decimal = mark == '.' || mark == ',';
    if (may_be_decimal && first == last) {
        if (*digits != '0' && is_grouped(digits, (size_t)size, mark))
            number->doubt = decimal_of(mark);
        else
            number->decimal = decimal_of(mark);
        return last;
    }
    if (is_grouped(digits, (size_t)size, mark)) {
        if (may_be_decimal)
            number->decimal = mark == ',' ? DECIMAL_POINT : DECIMAL_COMMA;
        return size;
    }
    if (!may_be_decimal || mark == digits[first] ||
        !is_grouped(digits, (size_t)last, digits[first]))
        return -1;
    number->decimal = decimal_of(mark);
    return last;
}

/* The length of the digits and the marks among them. A blank counts only before a group. */
static int digits_size(const char *text)
{
    int size = (int)strspn(text, DIGITS ".,'");
    while (size && text[size] == ' ' && strspn(text + size + 1, DIGITS) == GROUP)
        size += 1 + (int)strspn(text + size + 1, DIGITS ".,");
    while (size && !isdigit((unsigned char)text[size - 1]))
        size--;
    return size;
}

static int exponent_size(const char *text)
{
    if (*text != 'e' && *text != 'E')
        return 0;
    const int sign = text[1] == '+' || text[1] == '-' ? 1 : 0;
    const int digits = (int)strspn(text + 1 + sign, DIGITS);
    return digits ? 1 + sign + digits : 0;
}

static double convert(const char *digits, int size, int fraction, int exponent)
{
    char plain[LONGEST + 1];
    char *out = plain;
    for (int i = 0; i < size + exponent; i++) {
        if (i < size && i != fraction && !isdigit((unsigned char)digits[i]))
            continue;
        *out = (char)(i == fraction && i < size ? '.' : digits[i]);
        out++;
    }
    *out = '\0';
    return strtod(plain, NULL);
}

/* It is the same number with a 1 for its last digit, and zeros before that. */
static double last_digit_of(const char *digits, int size, int fraction, int exponent)
{
    char one[LONGEST + 1];
    memcpy(one, digits, (size_t)size + (size_t)exponent);
    for (int i = 0; i < size; i++)
        if (isdigit((unsigned char)one[i]))
            one[i] = i == size - 1 ? '1' : '0';
    return convert(one, size, fraction, exponent);
}

static void copy_unit(const char *rest, char unit[UNIT_SIZE])
{
    rest += strspn(rest, " ");
    snprintf(unit, UNIT_SIZE, "%.*s", (int)strcspn(rest, " \t\r\n,;:)]\""), rest);
    const size_t size = strlen(unit);
    if (size && unit[size - 1] == '.')
        unit[size - 1] = '\0';
}

/* A unit's only digit is that of an area or a volume, as in "µg/m3". */
static bool has_another_number(const char *rest)
{
    const char *digit = strpbrk(rest, DIGITS);
    if (!digit)
        return false;
    const bool is_power = digit > rest && digit[-1] == 'm' && (*digit == '2' || *digit == '3');
    return !is_power || strpbrk(digit + 1, DIGITS) || isalpha((unsigned char)digit[1]);
}

bool number_read(const char *text, struct number_read *number)
{
    *number =
        (struct number_read){.value = NAN, .decimal = DECIMAL_UNSAID, .doubt = DECIMAL_UNSAID};
    char plain[LONGEST];
    if (snprintf(plain, sizeof plain, "%s", text) >= (int)sizeof plain)
        return false;
    number_make_plain(plain);
    const char *equals = strrchr(plain, '=');
    const char *at = equals ? equals + 1 : plain;
    bool negative = false;
    for (; *at && !isalnum((unsigned char)*at) && !strchr(".,", *at); at++)
        if (*at == '-')
            negative = true;
    const int size = digits_size(at);
    const int fraction = size ? find_fraction(at, size, number) : -1;
    const int exponent = exponent_size(at + size);
    const char *rest = at + size + exponent;
    if (fraction < 0 || has_another_number(rest))
        return false;
    const double magnitude = convert(at, size, fraction, exponent);
    if (!isfinite(magnitude))
        return false;
    number->value = negative ? -magnitude : magnitude;
    number->last_digit = last_digit_of(at, size, fraction, exponent);
    copy_unit(rest, number->unit);
    return true;
}

double number_value(const struct number_read *number, enum decimal decimal)
{
    const bool parts_thousands =
        number->doubt != DECIMAL_UNSAID && decimal != DECIMAL_UNSAID && number->doubt != decimal;
    return parts_thousands ? number->value * 1000 : number->value;
}

double number_within(const struct number_read *number, double least, double most)
{
    const double usual = number_value(number, DECIMAL_POINT);
    const double other = number_value(number, DECIMAL_COMMA);
    const bool is_usual_within = usual >= least && usual <= most;
    return !is_usual_within && other >= least && other <= most ? other : usual;
}

void number_take_unit(struct number_read *number, const char *next_word)
{
    char unit[UNIT_SIZE];
    snprintf(unit, sizeof unit, "%.*s", (int)strcspn(next_word, ",;)"), next_word);
    if (!*number->unit && unit_is_known(unit))
        memcpy(number->unit, unit, sizeof unit);
}

bool number_is_missing(const char *word)
{
    return word_index(WORDS("n/a", "na", "nan", "nil", "none", "null", "-", "--", "?"), word) >= 0;
}
