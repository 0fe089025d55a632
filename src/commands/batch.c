/* batch: runs lines through the parser and commands of a command line; only the showing waits. */
#include "cli/command.h"
#include "cli/script.h"
#include "cli/types.h"
#include "session/report.h"

#include <stdio.h>
#include <unistd.h>

struct options {
    struct word_list variables;
    bool reply;
    const char *path;
};

static int add_variable(const struct given_value *value, void *field, struct error *error)
{
    const size_t size = variable_name_size(value->text);
    if (!size || value->text[size] != '=')
        return FAIL(error, EX_USAGE,
                    "--arg: '%.40s' is not NAME=VALUE, with a name of letters, digits and _",
                    value->text);
    word_list_add(field, value->text);
    return 0;
}

static const struct value_type variable_type = {
    .read = add_variable,
    .release = release_words,
    .shown = "NAME=VALUE",
};

static const struct option_spec option_table[] = {
    {
        .name = "arg",
        AS(variable_type, struct word_list, struct options, variables),
        .many = true,
        .since = 2,
        .doc = "Let $NAME stand for a value, which stays text",
    },
    {
        .name = "reply",
        AS_SWITCH(struct options, reply),
        .since = 2,
        .doc = "Answer each flush with a line, and outlive bad lines",
    },
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_FILE(struct options, path), .optional = true},
    {0},
};

struct batch {
    struct session *session;
    struct reader reader;
    struct words words;
    /* With --reply, the first of this frame. */
    struct error fault;
    int fault_line;
};

/* With --reply, keeps a frame's first failure for its answer. */
static void note_fault(struct batch *batch, const struct error *error)
{
    if (batch->fault.status)
        return;
    batch->fault = *error;
    batch->fault_line = batch->words.line;
}

static int answer(struct batch *batch, struct error *error)
{
    int status = 0;
    if (batch->fault.status)
        session_drop(batch->session);
    else
        status = session_flush(batch->session, NULL, error);
    if (status)
        note_fault(batch, error);
    if (batch->fault.status)
        printf("error %d: %s\n", batch->fault_line, defuse(batch->fault.text));
    else
        puts("ok");
    batch->fault.status = 0;
    if (fflush(stdout) != 0)
        return error_from_errno(error, EX_IOERR, "standard output");
    return status == EX_TEMPFAIL ? 0 : status; /* only a lock may be free next time */
}

static bool is_flush(const struct words *words)
{
    return words->flushed || (words->list.count && strcmp(words->list.words[0], "flush") == 0);
}

static int flush(struct batch *batch, struct error *error)
{
    if (batch->words.answers)
        return answer(batch, error);
    return session_flush(batch->session, NULL, error);
}

/* Checks the line that has been read, and queues its edits. */
static int take_line(struct batch *batch, struct error *error)
{
    const struct word_list *line = &batch->words.list;
    if (is_flush(&batch->words))
        return line->count > 1 ? FAIL(error, EX_USAGE, "flush: takes no arguments") : 0;
    if (batch->fault.status)
        return 0; /* the frame is lost already */
    return script_run_line(batch->session, line, error);
}

static int refuse_line(const struct batch *batch, struct error *error)
{
    /* A line that would be wrong usage on the command line is bad input here. */
    if (error->status == EX_USAGE)
        error->status = EX_DATAERR;
    return error_locate(error, "%s, line %d", batch->reader.name, batch->words.line);
}

static int run_lines(struct batch *batch, struct error *error)
{
    struct words *words = &batch->words;
    if (reader_decode(&batch->reader, NULL, error))
        return error->status;
    for (;;) {
        int status = words_read(words, &batch->reader, error);
        if (!status && !words->list.count)
            return 0;
        if (!status)
            status = take_line(batch, error);
        if (status && (!words->answers || batch->reader.failure.status))
            return refuse_line(batch, error);
        if (status)
            note_fault(batch, error);
        if (is_flush(words) && flush(batch, error))
            return error->status;
    }
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct batch batch = {
        .session = session,
        .words = {.variables = options->variables.words, .answers = options->reply},
    };
    if (session_open_input(session, &batch.reader, options->path, error))
        return error->status;
    session->batching = true;
    session->input_taken = batch.reader.fd == STDIN_FILENO;
    const int status = run_lines(&batch, error);
    session->batching = false;
    if (options->reply)
        session_drop(session);
    reader_close(&batch.reader);
    words_free(&batch.words);
    return status;
}

const struct command batch_command = {
    .name = "batch",
    .group = GROUP_SCREEN,
    .summary = "Run commands, one a line, as one update",
    .example =
        "printf 'clear\\ntext 1 $who\\ndraw line 0,16 127,16\\n' | lcd batch --arg who=\"$USER\"",
    .details = "A 'flush' line shows what precedes it.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
