#include "base/word_list.h"

#include <strings.h>

void word_list_add(struct word_list *list, const char *word)
{
    const char *const last_two[] = {word, NULL};
    buffer_truncate(&list->buffer, (size_t)list->count * sizeof word);
    buffer_add(&list->buffer, last_two, sizeof last_two);
    list->words = list->buffer.data;
    list->count++;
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
    for (int i = 0; words && words[i]; i++)
        if (strcasecmp(words[i], word) == 0)
            return i;
    return -1;
}
