/* setup: shows patterns and asks what is seen, for lcd.conf or for a report on the chip. */
#include "cli/ask.h"
#include "cli/config_edit.h"
#include "cli/script.h"
#include "cli/values.h"
#include "config.h"
#include "wire/header.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

static const struct option_spec check = {
    .name = "check", .doc = "Try what is inferred of the chip, and print a report"};

struct question {
    const char *pattern; /* commands, one a line */
    const char *text, *choices;
    /* For lcd.conf: the setting, and its value for each choice. */
    enum global setting;
    const char *values;
    /* For the report: its key, and the choice that lcd was built on, if it needs one. */
    const char *key, *expected;
    /* What no command sends. It follows the pattern in the same update. */
    void (*then)(struct plan *plan, const void *codes);
    char codes[3];
};

#define UPRIGHT_ARROW                                                                              \
    "clear\nprint '' '   ABC'\ndraw line 8,4 8,28\ndraw line 8,4 2,12\ndraw line 8,4 14,12"

static const struct question rows_question = {.pattern = "clear\nprint 1 2 3 4",
                                              .text =
                                                  "How many rows have a digit at their left end?",
                                              .choices = "4|2",
                                              .values = NULL};
static const struct question width_question = {
    .pattern = "clear\nprint abcdefghijklmnopqrstuvwxyz012345",
    .text = "Which is the last whole character of the top row?",
    .choices = "o|p|r|t|x|5",
    .setting = SETTING_PANEL,
    .values = "122x32|128x32|144x32|160x32|192x32|256x32"};
static const struct question looks[] = {
    {.pattern = "clear\nprint -e '1 \\xC4\\xE3\\xBA\\xC3' '2 \\xA7\\x41\\xA6\\x6E'",
     .text = "Which row reads 你好?",
     .choices = "1|2|neither",
     .setting = SETTING_ROM,
     .values = "gb2312|big5|none"},
    {.pattern = "clear\nprint Letters",
     .text = "Are the letters dark, or light as on a blue panel?",
     .choices = "dark|light",
     .setting = SETTING_GLASS,
     .values = "positive|negative"},
    {.pattern = UPRIGHT_ARROW,
     .text = "As the panel is mounted, which way does the arrow point?",
     .choices = "up|left|down|right",
     .setting = SETTING_ROTATE,
     .values = "0|90|180|270"},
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

static const struct question checks[] = {
    {.pattern = "testcard",
     .text = "Is the card clean, with a whole border and no stray dot?",
     .choices = "yes|no",
     .key = "testcard",
     .expected = "yes"},
    {.pattern = MARKED "scroll --hardware 16",
     .text = "ABCDEF and a square were in row 2. Which of them are in row 1 now?",
     .choices = "both|letters|square|neither",
     .key = "scroll-moves-up",
     .expected = "both"},
    {.pattern = MARKED "shift left",
     .text = "Which letter starts row 2?",
     .choices = "a|b|c|other",
     .key = "shift-starts-at",
     .expected = "c"},
    {.pattern = "clear\nprint 'AB||'\ndraw --fill rect 16,16 16x16\nshift left",
     .text = "Is the square at the left edge, or set in from it?",
     .choices = "edge|in",
     .key = "shift-leaves-square",
     .expected = "in"},
    {.pattern = "clear\nshift left\nraw 01 80\nraw --data 41 42 43 44",
     .text = "Which letter starts row 1?",
     .choices = "a|c|other",
     .key = "clear-after-shift-starts-at"},
    {.pattern = "init\nprint one two",
     .text = "Which of the top two rows are reversed?",
     .choices = "both|first|second|neither",
     .key = "reverse-twice",
     .then = send_extended,
     .codes = {CODE_REVERSE, CODE_REVERSE | 1}},
    {.pattern = "init\nprint asleep",
     .text = "Can you read 'asleep'?",
     .choices = "yes|no",
     .key = "lit-in-sleep",
     .then = send_extended,
     .codes = {CODE_SLEEP}},
    {.pattern = "init\nprint awake\ndisplay off",
     .text = "Can you read 'awake'?",
     .choices = "yes|no",
     .key = "lit-by-wake",
     .then = send_extended,
     .codes = {CODE_SLEEP, CODE_SLEEP | SLEEP_AWAKE}},
    {.pattern = "init",
     .text = "Half a byte was sent, as by a kill. Does the panel read 'OK'?",
     .choices = "yes|no",
     .key = "recovers-from-half-a-byte",
     .expected = "yes",
     .then = stumble},
};

struct interview {
    const struct call *call;
    struct buffer answers[SETTING_COUNT];
    /* The patterns are shown with these in place of the answers, unless they are NULL. */
    const char *trial[SETTING_COUNT];
    struct settings settings;
};

static void set_answer(struct interview *interview, enum global id, const char *value)
{
    buffer_truncate(&interview->answers[id], 0);
    buffer_print(&interview->answers[id], "%s", value);
}

/* The answers count as flags, and so are checked like any others. */
static int load(struct interview *interview, struct error *error)
{
    struct call call = {.command = interview->call->command};
    buffer_add(&call.given, interview->call->given.data, interview->call->given.size);
    for (int id = 0; id < SETTING_COUNT; id++) {
        const struct given_option given = {
            .spec = &globals[id],
            .value = interview->trial[id] ? interview->trial[id] : interview->answers[id].data};
        if (given.value && *given.value)
            buffer_add(&call.given, &given, sizeof given);
    }
    settings_free(&interview->settings);
    const int status = settings_load(&interview->settings, &call, error);
    call_free(&call);
    return status;
}

static int show(struct interview *interview, const struct question *question, struct error *error)
{
    if (load(interview, error))
        return error->status;
    struct session session;
    session_init(&session, &interview->settings);
    const bool failed = script_run(&session, question->pattern, error) ||
                        (question->then && session_edit(&session, question->then, question->codes,
                                                        sizeof question->codes, error)) ||
                        session_show(&session, error);
    session_close(&session);
    return failed ? error->status : 0;
}

static int put(struct interview *interview, const struct question *question, int *choice,
               struct error *error)
{
    char value[CHOICE_SIZE];
    if (show(interview, question, error) ||
        ask_choice(question->text, question->choices, NULL, choice, error))
        return error->status;
    if (question->values)
        set_answer(interview, question->setting, choice_name(question->values, *choice, value));
    return 0;
}

static int ask_pin(struct wiring *wiring, enum pin pin, struct error *error)
{
    struct buffer item = {0};
    struct buffer answer = {0};
    struct buffer question = {0};
    wiring_print(wiring, PIN_BIT(pin), &item);
    buffer_print(&question, "  %s?", pin_name(wiring->bus, pin));
    int status;
    while (!(status = ask_line(question.data, strchr(item.data, '=') + 1, &answer, error))) {
        struct buffer given = {0};
        buffer_print(&given, "%s=%s", pin_name(wiring->bus, pin), buffer_text(&answer));
        status = wiring_parse(wiring, given.data, false, error);
        buffer_free(&given);
        if (!status)
            break;
        fprintf(stderr, "%s\n", error->text);
    }
    buffer_free(&item);
    buffer_free(&answer);
    buffer_free(&question);
    return status;
}

static int ask_wiring(struct interview *interview, struct wiring *wiring, struct error *error)
{
    char name[CHOICE_SIZE];
    const char *buses = globals[SETTING_BUS].value;
    int bus;
    if (ask_choice("Which bus is the panel on?", buses, choice_name(buses, (int)wiring->bus, name),
                   &bus, error))
        return error->status;
    if (bus != (int)wiring->bus) {
        if (wiring->read_back)
            set_answer(interview, SETTING_READ_BACK, "off");
        *wiring = (struct wiring){.bus = bus, .spi = wiring->spi};
        wiring_use_defaults(wiring);
    }
    fputs("Where does each pin go? Give a BCM number, a header pin such as pin15, or none.\n",
          stderr);
    for (int i = 0; i < PIN_COUNT; i++)
        if (bus_has_pin(bus, pin_in_order(i)) && ask_pin(wiring, pin_in_order(i), error))
            return error->status;
    set_answer(interview, SETTING_BUS, choice_name(buses, bus, name));
    set_answer(interview, SETTING_PINS, "");
    wiring_print(wiring, ~0U, &interview->answers[SETTING_PINS]);
    return 0;
}

/* No pin is driven before this has had a yes. */
static int confirm(const struct panel_settings *panel, bool *confirmed, struct error *error)
{
    struct buffer table = {0};
    header_print_wiring(&panel->wiring, !panel->gpiochip || panel_is_virtual(panel), &table);
    fprintf(stderr, "\n%s\nBoards link PSB to either rail, so measure it before you tie it.\n",
            buffer_text(&table));
    buffer_free(&table);
    int no = 1;
    const int status =
        ask_choice("Is it wired so, and may lcd drive these lines?", "yes|no", "no", &no, error);
    *confirmed = !status && !no;
    return status;
}

enum sight { SIGHT_CLEAN, SIGHT_GARBLED, SIGHT_NOTHING };

/* Gives advice until the card shows, or the wiring is to be asked for again. */
static int try_card(struct interview *interview, bool *works, struct error *error)
{
    for (int sight, next = 0; !next;) {
        if (show(interview, &(struct question){.pattern = "testcard"}, error) ||
            ask_choice("Labels, stripes and a border should show. What do you see?",
                       "clean|garbled|nothing", NULL, &sight, error))
            return error->status;
        if ((*works = sight == SIGHT_CLEAN))
            break;
        if (sight == SIGHT_GARBLED && interview->settings.panel.profile != TIMING_SLOW) {
            fputs("Trying slower timing.\n", stderr);
            set_answer(interview, SETTING_TIMING, "slow");
            continue;
        }
        fputs(
            sight == SIGHT_NOTHING
                ? "Turn the contrast trimmer through its whole range; check PSB, and the supply.\n"
                : "Shorten the wires, and let nothing else use them. A 5 V module may need a level "
                  "shifter.\n",
            stderr);
        if (ask_choice("What next?", "retry|wiring", "retry", &next, error))
            return error->status;
    }
    return 0;
}

static int find_wiring(struct interview *interview, struct wiring wiring, struct error *error)
{
    for (bool works = false; !works;) {
        bool confirmed = false;
        if (ask_wiring(interview, &wiring, error))
            return error->status;
        if (load(interview, error))
            fprintf(stderr, "%s\n", error->text);
        else if (confirm(&interview->settings.panel, &confirmed, error) ||
                 (confirmed && try_card(interview, &works, error)))
            return error->status;
    }
    return 0;
}

static int find_looks(struct interview *interview, struct error *error)
{
    int low;
    int choice;
    if (put(interview, &rows_question, &low, error))
        return error->status;
    set_answer(interview, SETTING_PANEL, "128x64");
    interview->trial[SETTING_PANEL] = "256x32";
    if (low && put(interview, &width_question, &choice, error))
        return error->status;
    interview->trial[SETTING_PANEL] = NULL;
    for (int i = 0; i < COUNT(looks); i++)
        if (put(interview, &looks[i], &choice, error))
            return error->status;
    return 0;
}

static int configure(struct interview *interview, const struct settings *before,
                     struct error *error)
{
    struct stat file;
    if (stat(before->config, &file) == 0 && !S_ISREG(file.st_mode))
        return FAIL(error, EX_CONFIG, "%s: not a file that settings can be saved in",
                    before->config);
    fprintf(stderr, "This writes %s at its end. Ctrl-C leaves it as it is.\n", before->config);
    /* What flags gave was part of the trial, and so is saved with the answers. */
    static const enum global kept[] = {SETTING_CHIP, SETTING_SPI, SETTING_TIMING};
    for (const enum global *id = kept; id < kept + COUNT(kept); id++)
        if (call_option(interview->call, &globals[*id]) &&
            !(*id == SETTING_CHIP && panel_is_virtual(&before->panel)))
            set_answer(interview, *id, call_option(interview->call, &globals[*id]));
    interview->trial[SETTING_PANEL] = "128x64";
    if (find_wiring(interview, before->panel.wiring, error) || find_looks(interview, error) ||
        config_edit(before->config, interview->answers, error))
        return error->status;
    fprintf(stderr, "Saved in %s.\n", before->config);
    for (int id = 0; id < SETTING_COUNT; id++) {
        char name[VARIABLE_SIZE];
        if (interview->answers[id].size && settings_variable(id, name))
            fprintf(stderr, "%s is set, and beats the file: unset it.\n", name);
    }
    interview->trial[SETTING_ROTATE] = NULL;
    return show(interview, &(struct question){.pattern = "clear\nprint Ready"}, error);
}

static int survey(struct interview *interview, struct session *session, struct error *error)
{
    bool confirmed;
    fputs("This replaces the picture with patterns. Hold the panel so that its text is upright.\n",
          stderr);
    if (confirm(&session->settings->panel, &confirmed, error))
        return error->status;
    if (!confirmed)
        return FAIL(error, EX_CONFIG, "the wiring was not confirmed; 'lcd setup' changes it");
    int answers[COUNT(checks)];
    int status = 0;
    for (int i = 0; i < COUNT(checks) && !status; i++)
        status = put(interview, &checks[i], &answers[i], error);
    /* Even if the questions were cut short, the panel must not stay dark or reversed. */
    if (show(interview, &(struct question){.pattern = "init"},
             status ? &(struct error){0} : error) ||
        status)
        return error->status;
    const struct command *report;
    fputs("\nPlease send this report to the project, with what is printed on your module:\n\n",
          stderr);
    printf("lcd=%s\n", LCD_VERSION);
    for (int i = 0; i < COUNT(checks); i++) {
        char name[CHOICE_SIZE];
        choice_name(checks[i].choices, answers[i], name);
        printf("%s=%s%s\n", checks[i].key, name,
               checks[i].expected && strcmp(checks[i].expected, name) != 0 ? " (unexpected)" : "");
    }
    return command_find("status", &report, error) ? error->status
                                                  : report->run(session, interview->call, error);
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    if (!isatty(STDIN_FILENO))
        return FAIL(
            error, EX_USAGE,
            "setup: needs a terminal to ask in; lcd.conf(5) tells how to write the file by hand");
    struct interview interview = {.call = call, .trial = {[SETTING_ROTATE] = "0"}};
    const int status = call_option(call, &check) ? survey(&interview, session, error)
                                                 : configure(&interview, session->settings, error);
    for (int id = 0; id < SETTING_COUNT; id++)
        buffer_free(&interview.answers[id]);
    settings_free(&interview.settings);
    return status;
}

const struct command setup_command = {
    .name = "setup",
    .known_as = "config|configure",
    .group = GROUP_CHECK,
    .args = "",
    .summary = "Ask for the wiring, try the panel, and write lcd.conf",
    .example = "lcd setup",
    .options = OPTIONS(&check),
    .alone = true,
    .makes_config = true,
    .run = run,
};
