#include "cli/ask.h"

#include "base/word_list.h"

#include <ctype.h>
#include <stdio.h>
#include <strings.h>

/* Reads a line, less its blanks. Returns false at the end of the input. */
static bool read_answer(struct buffer *answer)
{
    buffer_truncate(answer, 0);
    for (int c = getchar(); c != '\n'; c = getchar()) {
        if (c == EOF)
            return false;
        if (c && !isspace(c))
            buffer_add_byte(answer, c);
    }
    return true;
}

static int refuse_end(struct error *error)
{
    fputc('\n', stderr);
    return FAIL(error, EX_USAGE, "no answer, so nothing was saved");
}

int ask_to(const char *request, struct error *error)
{
    fprintf(stderr, "%s, and then press Enter here. ", request);
    struct buffer answer = {0};
    const bool is_done = read_answer(&answer);
    buffer_free(&answer);
    return is_done ? 0 : refuse_end(error);
}

int ask_line(const char *question, const char *usual, struct buffer *answer, struct error *error)
{
    do {
        if (usual)
            fprintf(stderr, "%s [%s] ", question, usual);
        else
            fprintf(stderr, "%s ", question);
        if (!read_answer(answer))
            return refuse_end(error);
    } while (!answer->size && !usual);
    if (!answer->size)
        buffer_add_text(answer, usual);
    return 0;
}

/* The choice that the answer is, or is the start of; -1 if there is none, or several. */
static int match(const char *const *choices, const char *answer)
{
    const int exact = word_index(choices, answer);
    if (exact >= 0)
        return exact;
    int found = -1;
    for (int i = 0; choices[i]; i++) {
        if (strncasecmp(choices[i], answer, strlen(answer)) != 0)
            continue;
        if (found >= 0)
            return -1;
        found = i;
    }
    return found;
}

int ask_choice(const char *question, const char *const *choices, const char *usual, int *index,
               struct error *error)
{
    struct buffer names = {0};
    word_list_join(choices, "|", &names);
    struct buffer prompt = {0};
    buffer_print(&prompt, "%s (%s)", question, buffer_text(&names));
    struct buffer answer = {0};
    int status;
    for (;;) {
        status = ask_line(prompt.data, usual, &answer, error);
        *index = match(choices, buffer_text(&answer));
        if (status || *index >= 0)
            break;
        fprintf(stderr, "Please answer with one of %s.\n", buffer_text(&names));
    }
    buffer_free(&names);
    buffer_free(&prompt);
    buffer_free(&answer);
    return status;
}

int ask_yes(const char *question, const char *usual, bool *yes, struct error *error)
{
    int index;
    const int status = ask_choice(question, WORDS("yes", "no"), usual, &index, error);
    *yes = !status && index == 0;
    return status;
}
