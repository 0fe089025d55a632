#include "cli/script.h"

#include "cli/parse.h"

int script_run_line(struct session *session, const struct words *given, struct error *error)
{
    char **words = given->list.data;
    /* The parser expects a program's name first. A line pasted from a script has it already. */
    char program[] = "lcd";
    char *first = program;
    struct buffer line = {0};
    if (strcmp(words[0], program) != 0)
        buffer_add(&line, &first, sizeof first);
    buffer_add(&line, words, given->list.size);

    struct call call;
    int status = parse_call(&call, (int)(line.size / sizeof *words) - 1, line.data, true, error);
    if (!status &&
        (!call.command || call.command->alone || call_option(&call, &globals[GLOBAL_HELP])))
        status = FAIL(error, EX_USAGE, "%s: cannot be part of a batch",
                      call.command && call.command->alone ? call.command->name : words[0]);
    if (!status)
        status = call.command->run(session, &call, error);
    call_free(&call);
    buffer_free(&line);
    return status;
}

int script_run(struct session *session, const char *lines, struct error *error)
{
    struct reader reader;
    struct words words = {0};
    reader_open_memory(&reader, "", lines, strlen(lines));
    int status;
    while (!(status = words_read(&words, &reader, error)) && words.count)
        if ((status = script_run_line(session, &words, error)))
            break;
    words_free(&words);
    return status;
}
