#include "base/word_list.h"

#include <strings.h>

void word_list_add(struct word_list *list, const char *word)
{
    buffer_extend(&list->buffer, list->count ? sizeof word : 2 * sizeof word);
    const char **words = list->buffer.data;
    words[list->count] = word;
    list->count++;
    words[list->count] = NULL;
    list->words = words;
}

void word_list_free(struct word_list *list)
{
    buffer_free(&list->buffer);
    *list = (struct word_list){0};
}

void word_list_join(const char *const *words, const char *separator, struct buffer *out)
{
    for (int i = 0; words[i]; i++) {
        if (i > 0)
            buffer_add_text(out, separator);
        buffer_add_text(out, words[i]);
    }
}

int word_index(const char *const *words, const char *word)
{
    /* This is how a word is nearly always typed, and much quicker to find. */
    for (int i = 0; words && words[i]; i++)
        if (*words[i] == *word && strcmp(words[i], word) == 0)
            return i;
    for (int i = 0; words && words[i]; i++)
        if (strcasecmp(words[i], word) == 0)
            return i;
    return -1;
}

void word_list_clear(struct word_list *list)
{
    list->buffer.size = 0;
    list->words = NULL;
    list->count = 0;
}
