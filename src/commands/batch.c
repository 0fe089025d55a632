/* batch: runs lines through the parser and commands of a command line; only the showing waits. */
#include "cli/script.h"

static int run_lines(struct session *session, struct reader *reader, struct words *words,
                     struct error *error)
{
    while (words_read(words, reader, error) == 0) {
        char **list = words->list.data;
        if (!words->count)
            return 0;
        if (strcmp(list[0], "flush") != 0) {
            if (script_run_line(session, words, error))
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
    if (session_open_input(session, &reader, call->count ? call->args[0] : NULL, error))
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
