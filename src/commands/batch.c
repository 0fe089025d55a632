/* batch: runs lines through the parser and commands of a command line; only the showing waits. */
#include "cli/script.h"
#include "session/report.h"

#include <stdio.h>

static const struct option_spec arg = {.name = "arg",
                                       .value = "NAME=VALUE",
                                       .doc = "Let $NAME stand for a value, which stays text",
                                       .since = 2};
static const struct option_spec reply = {
    .name = "reply", .doc = "Answer each flush with a line, and outlive bad lines", .since = 2};

struct batch {
    struct session *session;
    struct reader reader;
    struct words words;
    /* With --reply, the first of this frame. */
    struct error fault;
    int fault_line;
};

static int answer(struct batch *batch, struct error *error)
{
    int status = 0;
    if (batch->fault.status) {
        session_drop(batch->session);
    } else if ((status = session_flush(batch->session, NULL, error))) {
        batch->fault = *error;
        batch->fault_line = batch->words.line;
    }
    if (batch->fault.status)
        printf("error %d: %s\n", batch->fault_line, defuse(batch->fault.text));
    else
        puts("ok");
    batch->fault.status = 0;
    if (fflush(stdout) != 0)
        return error_from_errno(error, EX_IOERR, "standard output");
    return status == EX_TEMPFAIL ? 0 : status; /* only a lock may be free next time */
}

static int run_lines(struct batch *batch, struct error *error)
{
    struct words *words = &batch->words;
    for (;;) {
        int status = words_read(words, &batch->reader, error);
        if (!status && !words->count)
            return 0;
        const bool flush =
            words->flushed || (!status && strcmp(*(char **)words->list.data, "flush") == 0);
        if (!status && flush && words->count > 1)
            status = FAIL(error, EX_USAGE, "flush: takes no arguments");
        if (!status && !flush && !batch->fault.status)
            status = script_run_line(batch->session, words, error);
        if (status && (!words->answers || batch->reader.failure.status))
            break;
        if (status && !batch->fault.status) {
            batch->fault = *error;
            batch->fault_line = words->line;
        }
        if (flush &&
            (words->answers ? answer(batch, error) : session_flush(batch->session, NULL, error)))
            return error->status;
    }
    /* A line that would be wrong usage on the command line is bad input here. */
    if (error->status == EX_USAGE)
        error->status = EX_DATAERR;
    return error_locate(error, "%s, line %d", batch->reader.name, words->line);
}

static int list_variables(const struct call *call, struct buffer *list, struct error *error)
{
    const struct given_option *given = call->given.data;
    for (size_t left = call->given.size / sizeof *given; left--; given++) {
        if (given->spec != &arg)
            continue;
        const size_t size = variable_name_size(given->value);
        if (!size || given->value[size] != '=')
            return FAIL(error, EX_USAGE,
                        "--arg: '%.40s' is not NAME=VALUE, with a name of letters, digits and _",
                        given->value);
        buffer_add(list, &given->value, sizeof given->value);
    }
    buffer_add(list, &(char *){NULL}, sizeof(char *));
    return 0;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct batch batch = {.session = session, .words.answers = call_option(call, &reply)};
    struct buffer variables = {0};
    int status = list_variables(call, &variables, error);
    if (!status && !(status = session_open_input(session, &batch.reader,
                                                 call->count ? call->args[0] : NULL, error))) {
        batch.words.variables = variables.data;
        session->batching = true;
        session->input_taken = batch.reader.fd == 0;
        status =
            reader_decode(&batch.reader, NULL, error) ? error->status : run_lines(&batch, error);
        session->batching = false;
        reader_close(&batch.reader);
    }
    if (batch.words.answers)
        session_drop(session);
    words_free(&batch.words);
    buffer_free(&variables);
    return status;
}

const struct command batch_command = {
    .name = "batch",
    .group = GROUP_SCREEN,
    .args = "[FILE]",
    .summary = "Run commands, one a line, as one update",
    .example =
        "printf 'clear\\ntext 1 $who\\ndraw line 0,16 127,16\\n' | lcd batch --arg who=\"$USER\"",
    .details = "A 'flush' line shows what precedes it.",
    .options = OPTIONS(&arg, &reply),
    .alone = true,
    .run = run,
};
