/* Finds the word that a mistyped one was meant to be. */
#pragma once

struct suggestion {
    const char *typed;
    const char *best; /* NULL while nothing was near enough */
    int distance;
};

void suggestion_consider(struct suggestion *suggestion, const char *candidate);
