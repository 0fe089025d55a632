/* Stands between untrusted output and libvterm, whose parser trusts too much. It passes only whole
 * characters and sequences of a sane size, and no strings such as titles or the clipboard. */
#pragma once

#include "base/buffer.h"

/* A zeroed one is at the start. */
struct filter {
    bool adds_return; /* to each LF, as a tty does */
    enum { IN_TEXT, IN_CHARACTER, IN_ESCAPE, IN_SEQUENCE, IN_STRING } state;
    uint8_t held[80],
        last[4]; /* what is unfinished; and the last character, which can be repeated */
    int held_size;
    int last_size;
    int marks;
};

void filter_pass(struct filter *filter, const uint8_t *bytes, size_t size, struct buffer *out);

/* Older libvterms take recent emoji for narrow. So each is passed as a code that Unicode keeps for
 * wide characters, and has not assigned. This gives the character that a code stands for. */
uint32_t filter_restore(uint32_t code);
