/* confirm: asks for yes or no, and answers with its status. */
#include "cli/command.h"
#include "cli/groups.h"
#include "render/page/questions.h"
#include "session/dialogue.h"
#include "session/items.h"
#include "session/keys/motion.h"

/* A key that comes sooner was meant for whatever showed before. */
#define TIME_TO_READ (300 * MILLISECOND)

enum side { SIDE_NO, SIDE_YES, SIDES };

struct options {
    enum side first;
    int64_t timeout;
    struct box box;
    const char *question;
};

static const char *const side_names[] = {[SIDE_NO] = "no", [SIDE_YES] = "yes", NULL};

static const struct option_spec option_table[] = {
    {
        .name = "default",
        AS_CHOICE(struct options, first, side_names),
        .usual = "no",
        .doc = "The answer that is marked at first",
    },
    {TIMEOUT_GROUP(struct options, timeout)},
    {BOX_GROUP(struct options, box)},
    {0},
};

static const struct option_spec argument_table[] = {
    {AS_TEXT(struct options, question), .shown = "QUESTION"},
    {0},
};

struct confirmation {
    struct dialogue dialogue;
    struct text question;
    struct text answers[SIDES];
    enum side side;
};

static void press(struct dialogue *dialogue, struct press press)
{
    struct confirmation *confirmation = (struct confirmation *)dialogue;
    if (press.letter) {
        if (press.letter == 'y' || press.letter == 'n') {
            confirmation->side = press.letter == 'y' ? SIDE_YES : SIDE_NO;
            dialogue->is_stale = true;
            dialogue_end(dialogue, press.letter == 'y' ? ANSWER_GIVEN : ANSWER_NO);
        }
        return;
    }
    if (press.key == KEY_OK || press.key == KEY_BACK) {
        const bool is_yes = press.key == KEY_OK && confirmation->side == SIDE_YES;
        dialogue_end(dialogue, is_yes ? ANSWER_GIVEN : ANSWER_NO);
        return;
    }
    const struct span sides = {.least = SIDE_NO, .most = SIDE_YES, .step = 1};
    confirmation->side = (enum side)motion_apply(press, AXIS_LIST, sides, confirmation->side);
    dialogue->is_stale = true;
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    (void)error;
    struct confirmation *confirmation = (struct confirmation *)dialogue;
    confirm_draw(&dialogue->easel, &confirmation->question, confirmation->answers,
                 (int)confirmation->side);
    return 0;
}

/* A question in Chinese gets its answers in Chinese. */
static int ask(struct confirmation *confirmation, const char *question, struct error *error)
{
    static const char *const english[] = {[SIDE_NO] = "No", [SIDE_YES] = "Yes"};
    static const char *const chinese[] = {[SIDE_NO] = "否", [SIDE_YES] = "是"};
    struct dialogue *dialogue = &confirmation->dialogue;
    struct session *session = dialogue->task.session;
    if (value_decode(session, &dialogue->easel, question, strlen(question), &confirmation->question,
                     error))
        return error->status;
    const bool is_chinese = confirmation->question.count && confirmation->question.chars->among_han;
    const char *const *words = is_chinese ? chinese : english;
    for (int side = 0; side < SIDES; side++)
        if (value_decode(session, &dialogue->easel, words[side], strlen(words[side]),
                         &confirmation->answers[side], error))
            return error->status;
    if (dialogue_run(dialogue, error))
        return error->status;
    return dialogue_status(dialogue, error);
}

static int run(struct session *session, const void *values, struct error *error)
{
    const struct options *options = values;
    struct confirmation confirmation = {
        .dialogue = {.role = ROLE_QUESTION,
                     .press = press,
                     .draw = draw,
                     .timeout = options->timeout,
                     .guard = TIME_TO_READ,
                     .takes_letters = true},
        .side = options->first,
    };
    dialogue_init(&confirmation.dialogue, session, options->box.rect);
    const int status = ask(&confirmation, options->question, error);
    dialogue_free(&confirmation.dialogue);
    text_free(&confirmation.question);
    for (int side = 0; side < SIDES; side++)
        text_free(&confirmation.answers[side]);
    return status;
}

const struct command confirm_command = {
    .name = "confirm",
    .known_as = WORDS("yesno", "ask"),
    .group = GROUP_PAGES,
    .summary = "Ask for yes or no",
    .example = "lcd confirm --timeout 0.1 \"Reboot now?\" || echo no",
    .details = "The status is 0 for yes, 1 for no or back, and 124 after the timeout.",
    .options = option_table,
    .arguments = argument_table,
    .size = sizeof(struct options),
    .alone = true,
    .run = run,
};
