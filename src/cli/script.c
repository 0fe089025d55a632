#include "cli/script.h"

#include "cli/execute.h"
#include "cli/parse.h"

static int check_fits_batch(const struct call *call, const char *first_word, struct error *error)
{
    if (call->command && call->command->alone)
        return FAIL(error, EX_USAGE, "%s: cannot be part of a batch", call->command->name);
    if (!call->command || call_value(call, "help"))
        return FAIL(error, EX_USAGE, "%s: cannot be part of a batch", first_word);
    return 0;
}

int script_run_line(struct session *session, const struct word_list *given, struct error *error)
{
    /* The parser expects a program's name first. A line pasted from a script has it already. */
    struct word_list line = {0};
    if (strcmp(given->words[0], "lcd") != 0)
        word_list_add(&line, "lcd");
    for (int i = 0; i < given->count; i++)
        word_list_add(&line, given->words[i]);

    struct call call;
    int status = parse_call(&call, line.count, line.buffer.data, true, error);
    if (!status)
        status = check_fits_batch(&call, given->words[0], error);
    if (!status)
        status = call_run(&call, session, error);
    call_free(&call);
    word_list_free(&line);
    return status;
}

int script_run(struct session *session, const char *lines, struct error *error)
{
    struct reader reader;
    struct words words = {0};
    reader_open_memory(&reader, "", lines, strlen(lines));
    int status = words_read(&words, &reader, error);
    while (!status && words.list.count) {
        status = script_run_line(session, &words.list, error);
        if (!status)
            status = words_read(&words, &reader, error);
    }
    words_free(&words);
    return status;
}
