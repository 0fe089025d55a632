#include "commands/setup/check.h"

#include "cli/ask.h"
#include "commands/status.h"
#include "config.h"

#include <stdio.h>

struct check {
    const char *key; /* in the report */
    struct pattern pattern;
    const char *question;
    const char *const *choices;
    const char *expected; /* the choice that lcd was built on, if it needs one */
};

static void send_extended(struct plan *plan, const void *codes)
{
    plan_raw(plan, false, (uint8_t)function_code(&plan->sequence, true, false));
    for (const uint8_t *code = codes; *code; code++)
        plan_raw(plan, false, *code);
}

static void stumble(struct plan *plan, const void *codes)
{
    (void)codes;
    plan_stumble(plan);
    plan_edit(plan)->cells[0].code = 'O';
    plan_edit(plan)->cells[1].code = 'K';
}

#define MARKED "clear\nprint '' ABCDEF\ndraw --fill rect 96,18 12x12\n"

static const struct check checks[] = {
    {
        .key = "testcard",
        .pattern.commands = "testcard",
        .question = "Is the card clean, with a whole border and no stray dot?",
        .choices = WORDS("yes", "no"),
        .expected = "yes",
    },
    {
        .key = "scroll-moves-up",
        .pattern.commands = MARKED "scroll --hardware 16",
        .question = "ABCDEF and a square were in row 2. Which of them are in row 1 now?",
        .choices = WORDS("both", "letters", "square", "neither"),
        .expected = "both",
    },
    {
        .key = "shift-starts-at",
        .pattern.commands = MARKED "shift left",
        .question = "Which letter starts row 2?",
        .choices = WORDS("a", "b", "c", "other"),
        .expected = "c",
    },
    {
        .key = "shift-leaves-square",
        .pattern.commands = "clear\nprint 'AB||'\ndraw --fill rect 16,16 16x16\nshift left",
        .question = "Is the square at the left edge, or set in from it?",
        .choices = WORDS("edge", "in"),
        .expected = "in",
    },
    {
        .key = "clear-after-shift-starts-at",
        .pattern.commands = "clear\nshift left\nraw 01 80\nraw --data 41 42 43 44",
        .question = "Which letter starts row 1?",
        .choices = WORDS("a", "c", "other"),
    },
    {
        .key = "reverse-twice",
        .pattern.commands = "init\nprint one two",
        .pattern.then = send_extended,
        .pattern.codes = {CODE_REVERSE, CODE_REVERSE | 1},
        .question = "Which of the top two rows are reversed?",
        .choices = WORDS("both", "first", "second", "neither"),
    },
    {
        .key = "lit-in-sleep",
        .pattern.commands = "init\nprint asleep",
        .pattern.then = send_extended,
        .pattern.codes = {CODE_SLEEP},
        .question = "Can you read 'asleep'?",
        .choices = WORDS("yes", "no"),
    },
    {
        .key = "lit-by-wake",
        .pattern.commands = "init\nprint awake\ndisplay off",
        .pattern.then = send_extended,
        .pattern.codes = {CODE_SLEEP, CODE_SLEEP | SLEEP_AWAKE},
        .question = "Can you read 'awake'?",
        .choices = WORDS("yes", "no"),
    },
    {
        .key = "recovers-from-half-a-byte",
        .pattern.commands = "init",
        .pattern.then = stumble,
        .question = "Half a byte was sent, as by a kill. Does the panel read 'OK'?",
        .choices = WORDS("yes", "no"),
        .expected = "yes",
    },
};

static int ask_all(struct interview *interview, int answers[COUNT(checks)], struct error *error)
{
    for (int i = 0; i < COUNT(checks); i++) {
        if (interview_show(interview, &checks[i].pattern, error))
            return error->status;
        if (ask_choice(checks[i].question, checks[i].choices, NULL, &answers[i], error))
            return error->status;
    }
    return 0;
}

static int print_report(const int answers[COUNT(checks)], struct session *session,
                        struct error *error)
{
    fputs("\nPlease open an issue where you got lcd's source. Give this report, and what is\n"
          "printed on your module:\n\n",
          stderr);
    printf("lcd=%s\n", LCD_VERSION);
    for (int i = 0; i < COUNT(checks); i++) {
        const char *answer = checks[i].choices[answers[i]];
        const bool unexpected = checks[i].expected && strcmp(checks[i].expected, answer) != 0;
        printf("%s=%s%s\n", checks[i].key, answer, unexpected ? " (unexpected)" : "");
    }
    return status_print(session, error);
}

int check_chip(struct interview *interview, struct session *session, struct error *error)
{
    fputs("This replaces the picture with patterns. Hold the panel so that its text is upright.\n",
          stderr);
    bool confirmed;
    if (interview_confirm(&session->settings->panel, &confirmed, error))
        return error->status;
    if (!confirmed)
        return FAIL(error, EX_CONFIG, "the wiring was not confirmed; 'lcd setup' changes it");

    int answers[COUNT(checks)] = {0};
    if (ask_all(interview, answers, error)) {
        /* Even if the questions were cut short, the panel must not stay dark or reversed. */
        struct error ignored;
        interview_run(interview, "init", &ignored);
        return error->status;
    }
    if (interview_run(interview, "init", error))
        return error->status;
    return print_report(answers, session, error);
}
