/* Reads one number as people and programs write it: "23,5", "62%", "temp=41.2'C", "1.2G". */
#pragma once

#include "base/util.h"

enum { UNIT_SIZE = 16 };

/* Which mark is the decimal one. */
enum decimal { DECIMAL_POINT, DECIMAL_COMMA, DECIMAL_UNSAID };

struct number_read {
    double value;         /* in its own unit, with a mark that is in doubt taken as decimal */
    enum decimal decimal; /* what the number shows for certain */
    enum decimal doubt;   /* its one mark, if that could also part thousands, as in "1,200" */
    double last_digit;    /* what one of those is worth, as 0.01 in 1.25 */
    char unit[UNIT_SIZE]; /* what follows it */
};

/* Returns false if the text holds no number, or several. Signs around the number are passed over.
 */
bool number_read(const char *text, struct number_read *number);

/* Its value, where the decimal mark is known to be that one. */
double number_value(const struct number_read *number, enum decimal decimal);

/* Its value, where it should lie in a range. That decides between two readings; if both fit, or
 * neither, a point is decimal and a comma parts thousands. */
double number_within(const struct number_read *number, double least, double most);

/* Turns full-width digits and signs, and typographic blanks and minuses, into ASCII. */
void number_make_plain(char *text);

/* Gives a bare number the unit that follows it after a blank, if that word is one. */
void number_take_unit(struct number_read *number, const char *next_word);

/* Whether a word stands for a number that there is not, as "n/a" does. */
bool number_is_missing(const char *word);
