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

/* The nearest value that lies from `least` to `most`. */
#define CLAMP(value, least, most) MIN(MAX(value, least), most)

/* The quotient, rounded up. Neither number is negative. */
static inline int divide_up(int value, int divisor)
{
    return (value + divisor - 1) / divisor;
}

/* With these two a loop visits each bit that is set in a mask, which must not be 0. */
static inline int lowest_bit(unsigned mask)
{
    return __builtin_ctz(mask);
}

static inline unsigned without_lowest_bit(unsigned mask)
{
    return mask & (mask - 1);
}

static inline bool has_bit(unsigned mask, int place)
{
    return (mask >> place) & 1;
}

static inline bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

/* FNV-1a. Start with HASH_START, or go on from an earlier result. */
#define HASH_START 2166136261U

static inline uint32_t hash_bytes(uint32_t hash, const void *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        hash = (hash ^ ((const uint8_t *)bytes)[i]) * 16777619U;
    return hash;
}

/* The value of a hexadecimal digit, or -1. */
static inline int hex_digit(int c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    if (c >= 'a' && c <= 'f')
        return c - 'a' + 10;
    if (c >= 'A' && c <= 'F')
        return c - 'A' + 10;
    return -1;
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
    static const char no_break[] = "\u00A0";
    static const char ideographic[] = "\u3000";
    char *out = text;
    for (; *text; out++) {
        if (starts_with(text, no_break)) {
            *out = ' ';
            text += strlen(no_break);
        } else if (starts_with(text, ideographic)) {
            *out = ' ';
            text += strlen(ideographic);
        } else {
            *out = *text;
            text++;
        }
    }
    *out = '\0';
}
