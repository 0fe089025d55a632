/* Small things that every folder needs. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>
#include <sys/param.h> /* MIN and MAX */

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))

enum { KIB = 1024, MIB = 1024 * 1024 };

/* The remainder that is never negative. */
static inline int wrap(int value, int modulus)
{
    return (value % modulus + modulus) % modulus;
}

/* The value of a hexadecimal digit, or -1. */
static inline int hex_digit(int c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    c |= 'a' - 'A';
    return c >= 'a' && c <= 'f' ? c - 'a' + 10 : -1;
}

/* The value of the two hexadecimal digits at `text`, or -1. Reads no further than a non-digit. */
static inline int hex_pair(const char *text)
{
    if (hex_digit(text[0]) < 0 || hex_digit(text[1]) < 0)
        return -1;
    return hex_digit(text[0]) * 16 + hex_digit(text[1]);
}

/* Replaces the blanks that come with text from a web page or a Chinese keyboard. */
static inline void make_blanks_plain(char *text)
{
    char *out = text;
    while (*text) {
        const int size = !strncmp(text, "\u00A0", 2) ? 2 : !strncmp(text, "\u3000", 3) ? 3 : 1;
        *out++ = (char)(size > 1 ? ' ' : *text);
        text += size;
    }
    *out = '\0';
}
