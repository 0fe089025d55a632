#include "render/numbers/share.h"

#include "render/numbers/number.h"
#include "render/numbers/unit.h"

#include <ctype.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define DIGITS "0123456789"

/* A part may outgrow its whole, but not by so much. */
enum { LONGEST = 100, MOST_LIKELY_PERCENT = 200 };

/* "4:43" or "1:02:03", in seconds. */
static bool read_clock(const char *text, double *seconds)
{
    *seconds = 0;
    text += strspn(text, " ");
    if (!strchr(text, ':'))
        return false;
    for (;;) {
        const size_t size = strspn(text, DIGITS);
        if (!size)
            return false;
        *seconds = *seconds * 60 + (double)strtol(text, NULL, 10);
        text += size;
        if (*text != ':')
            return text[strspn(text, DIGITS ". ")] == '\0';
        text++;
    }
}

/* A mark that one of the two is certain of settles the other's. Else the likely share does. */
static double share_of(const struct number_read *part, double ratio,
                       const struct number_read *whole)
{
    const double usual =
        100 * ratio * number_value(part, DECIMAL_POINT) / number_value(whole, DECIMAL_POINT);
    const double other =
        100 * ratio * number_value(part, DECIMAL_COMMA) / number_value(whole, DECIMAL_COMMA);
    const enum decimal shown = part->decimal == DECIMAL_UNSAID ? whole->decimal : part->decimal;
    if (shown != DECIMAL_UNSAID)
        return shown == DECIMAL_POINT ? usual : other;
    return usual > MOST_LIKELY_PERCENT && other <= MOST_LIKELY_PERCENT ? other : usual;
}

static bool read_fraction(const char *part_text, const char *whole_text, double *percent)
{
    double played;
    double length;
    if (read_clock(part_text, &played) && read_clock(whole_text, &length)) {
        *percent = 100 * played / length;
        return length > 0 && isfinite(*percent);
    }
    struct number_read part;
    struct number_read whole;
    if (!number_read(part_text, &part) || !number_read(whole_text, &whole) || whole.value <= 0)
        return false;
    /* "3/4G" is three of four. */
    const double ratio = *part.unit ? unit_ratio(part.unit, whole.unit) : 1;
    *percent = share_of(&part, isnan(ratio) ? 1 : ratio, &whole);
    if (!isnan(ratio))
        return isfinite(*percent);
    /* They may be mere words, as in "3 used/8 total", but then the part is the smaller. */
    const bool are_measures = unit_takes_prefix(part.unit) && unit_takes_prefix(whole.unit);
    return !are_measures && *percent <= 100;
}

/* The slash before the whole, and not one within a unit; or NULL. */
static char *find_slash(char *text)
{
    for (char *slash = strchr(text, '/'); slash; slash = strchr(slash + 1, '/')) {
        const char *digit = slash + strcspn(slash, DIGITS);
        const char *letter = slash;
        while (letter < digit && !isalpha((unsigned char)*letter))
            letter++;
        if (*digit && letter == digit)
            return slash;
    }
    return NULL;
}

/* Finds the one word that is a percentage, as in "1:23/4:56 (28%)". */
static bool read_stated(const char *text, double *percent)
{
    const char *sign = strchr(text, '%');
    if (!sign || strchr(sign + 1, '%'))
        return false;
    const char *start = sign > text && sign[-1] == ' ' ? sign - 1 : sign;
    while (start > text && strchr(DIGITS ".,-", start[-1]))
        start--;
    const bool is_a_word = start == text || start[-1] == '(' ||
                           (start[-1] == ' ' && (start - 1 == text || start[-2] != '/'));
    char word[LONGEST];
    snprintf(word, sizeof word, "%.*s", (int)(sign - start), start);
    struct number_read number;
    if (!is_a_word || sign[1 + strspn(sign + 1, " ")] == '/' || !number_read(word, &number))
        return false;
    *percent = number.value;
    return true;
}

bool share_read(const char *text, double *percent)
{
    char plain[LONGEST];
    if (snprintf(plain, sizeof plain, "%s", text) >= (int)sizeof plain)
        return false;
    number_make_plain(plain);
    struct number_read number;
    if (number_read(plain, &number)) {
        *percent = number.value;
        return !*number.unit || *number.unit == '%';
    }
    if (read_stated(plain, percent))
        return true;
    char *slash = find_slash(plain);
    if (!slash)
        return false;
    *slash = '\0';
    return read_fraction(plain, slash + 1, percent);
}
