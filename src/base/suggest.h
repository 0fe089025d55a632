/* Finds the word that a mistyped one was meant to be. */
#pragma once

struct suggestion {
    const char *typed;
    const char *best; /* NULL while nothing was near enough */
    int distance;
};

void suggestion_consider(struct suggestion *suggestion, const char *candidate);

/* How many letters must be added, dropped, changed or swapped to make the one word the other. */
int suggest_distance(const char *typed, const char *word);
