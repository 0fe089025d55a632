/* A growing list of strings, which belong to someone else. A zeroed one is empty. */
#pragma once

#include "base/buffer.h"

struct word_list {
    const char *const *words; /* they end in NULL, once there is one */
    int count;
    struct buffer buffer;
};

void word_list_add(struct word_list *list, const char *word);
void word_list_clear(struct word_list *list);
void word_list_free(struct word_list *list);

/* Appends the words to a text, with a separator between each two. */
void word_list_join(const char *const *words, const char *separator, struct buffer *out);

/* A constant list of words, which ends in NULL. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* The place of a word in such a list, whatever its letter case; or -1. The list may be NULL. */
int word_index(const char *const *words, const char *word);
