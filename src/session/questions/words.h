/* The few words that lcd itself puts on the panel. */
#pragma once

#include "session/values.h"

struct own_words {
    const char *no;
    const char *yes;
    const char *back;
};

/* They are in Chinese beside a text that has any, and else in English. */
const struct own_words *own_words_for(struct slice text);
