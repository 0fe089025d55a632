/* batch: runs lines through the parser and commands of a command line; only the showing waits. */
#include "cli/parse.h"
#include "cli/session.h"
#include "cli/words.h"

static int run_line(struct session *session, int count, char **words, struct error *error)
{
    /* The parser expects a program's name first. A line pasted from a script has it already. */
    char program[] = "lcd", *first = program;
    struct buffer line = {0};
    if (strcmp(words[0], program) != 0)
        buffer_add(&line, &first, sizeof first);
    buffer_add(&line, words, (size_t)(count + 1) * sizeof *words);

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

static int run_lines(struct session *session, struct reader *reader, struct words *words,
                     struct error *error)
{
    while (words_read(words, reader, error) == 0) {
        char **list = words->list.data;
        if (!words->count)
            return 0;
        if (strcmp(list[0], "flush") != 0) {
            if (run_line(session, words->count, list, error))
                break;
        } else if (words->count > 1) {
            error_set(error, EX_USAGE, "flush: takes no arguments");
            break;
        } else if (session_flush(session, NULL, error)) {
            return error->status;
        }
    }
    /* A line that would be wrong usage on the command line is bad input here. */
    if (error->status == EX_USAGE)
        error->status = EX_DATAERR;
    return error_locate(error, "%s, line %d", reader->name, words->line);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct reader reader;
    if (reader_open(&reader, call->count ? call->args[0] : NULL, error))
        return error->status;
    session->batching = true;
    session->input_taken = reader.fd == 0;
    struct words words = {0};
    int status = reader_decode(&reader, NULL, error);
    if (!status)
        status = run_lines(session, &reader, &words, error);
    session->batching = false;
    words_free(&words);
    reader_close(&reader);
    return status;
}

const struct command batch_command = {
    .name = "batch",
    .group = GROUP_SCREEN,
    .args = "[FILE]",
    .summary = "Run commands, one a line, as one update",
    .example = "printf 'clear\\ntext 1 Hello\\ndraw line 0,16 127,16\\n' | lcd batch",
    .details = "A 'flush' line shows what precedes it.",
    .alone = true,
    .run = run,
};
