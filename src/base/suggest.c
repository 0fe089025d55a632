#include "base/suggest.h"

#include "base/util.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 32 };

/* Edits from one word to the other, with a swap of two neighbours counted as one. */
static int distance_between(const char *typed, int typed_size, const char *word, int word_size)
{
    /* The edits between the first i letters of the one and the first j of the other. */
    int edits[LONGEST + 1][LONGEST + 1] = {0};
    for (int i = 0; i <= typed_size; i++) {
        for (int j = 0; j <= word_size; j++) {
            if (!i || !j) {
                edits[i][j] = i + j;
                continue;
            }
            const bool differ = tolower((unsigned char)typed[i - 1]) != word[j - 1];
            const int by_changing = edits[i - 1][j - 1] + (differ ? 1 : 0);
            const int by_adding_or_dropping = MIN(edits[i - 1][j], edits[i][j - 1]) + 1;
            edits[i][j] = MIN(by_changing, by_adding_or_dropping);
            if (i > 1 && j > 1 && typed[i - 1] == word[j - 2] && typed[i - 2] == word[j - 1])
                edits[i][j] = MIN(edits[i][j], edits[i - 2][j - 2] + 1);
        }
    }
    return edits[typed_size][word_size];
}

int suggest_distance(const char *typed, const char *word)
{
    return distance_between(typed, (int)strnlen(typed, LONGEST), word, (int)strnlen(word, LONGEST));
}

void suggestion_consider(struct suggestion *suggestion, const char *candidate)
{
    const int size = (int)strnlen(suggestion->typed, LONGEST);
    int distance = suggest_distance(suggestion->typed, candidate);
    if (size >= 3 && strstr(candidate, suggestion->typed)) /* "blit" */
        distance = MIN(distance, 1);
    const bool is_near = distance <= MAX(1, (size + 1) / 3);
    if (is_near && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = candidate;
        suggestion->distance = distance;
    }
}
