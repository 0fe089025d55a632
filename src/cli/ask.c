#include "cli/ask.h"

#include "cli/values.h"

#include <ctype.h>
#include <stdio.h>

int ask_line(const char *question, const char *usual, struct buffer *answer, struct error *error)
{
    struct buffer typed = {0};
    int c = '\n';
    for (bool first = true; c != EOF && !typed.size && (first || !usual); first = false) {
        fprintf(stderr, "%s%s%s%s ", question, usual ? " [" : "", usual ? usual : "",
                usual ? "]" : "");
        while ((c = getchar()) != EOF && c != '\n')
            if (c && !isspace(c))
                buffer_add_byte(&typed, c);
    }
    if (!typed.size)
        buffer_print(&typed, "%s", usual ? usual : "");
    buffer_free(answer);
    *answer = typed;
    if (c != EOF)
        return 0;
    fputc('\n', stderr);
    return FAIL(error, EX_USAGE, "no answer, so nothing was saved");
}

static int match(const char *choices, const struct buffer *answer)
{
    int found = -1;
    int matches = 0;
    const char *choice;
    for (int index = 0, size; (size = next_choice(&choices, &choice)); index++) {
        if (answer->size > (size_t)size || strncasecmp(choice, answer->data, answer->size) != 0)
            continue;
        if (answer->size == (size_t)size)
            return index;
        found = index;
        matches++;
    }
    return matches == 1 ? found : -1;
}

int ask_choice(const char *question, const char *choices, const char *usual, int *index,
               struct error *error)
{
    struct buffer prompt = {0};
    struct buffer answer = {0};
    buffer_print(&prompt, "%s (%s)", question, choices);
    int status;
    while (!(status = ask_line(prompt.data, usual, &answer, error)) &&
           (*index = match(choices, &answer)) < 0)
        fprintf(stderr, "Please answer with one of %s.\n", choices);
    buffer_free(&prompt);
    buffer_free(&answer);
    return status;
}
