/* confirm: asks for yes or no, and answers with its status. */
#include "cli/command.h"
#include "cli/groups.h"
#include "session/dialogue.h"
#include "session/keys/motion.h"
#include "session/questions/list.h"
#include "session/questions/words.h"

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

/* A frame with round corners, which is filled if the answer is marked. */
static void draw_button(struct view *view, struct passage answer, struct rect place, bool is_marked)
{
    if (rect_is_empty(rect_inset(place, 1, 1)))
        return;
    canvas_fill(&view->ink, rect_inset(place, 1, 0));
    canvas_fill(&view->ink, rect_inset(place, 0, 1));
    if (!is_marked)
        canvas_erase(&view->ink, rect_inset(place, 1, 1));
    const struct placement inside = {.place = rect_inset(place, 1, 1),
                                     .align = ALIGN_CENTER,
                                     .inverted = is_marked,
                                     .is_still = true};
    view_write(view, answer, inside);
}

static int draw(struct dialogue *dialogue, struct error *error)
{
    enum { WIDEST_BUTTON = 48, GAP = 6 };
    (void)error;
    const struct confirmation *confirmation = (struct confirmation *)dialogue;
    struct view *view = &dialogue->view;
    const struct size room = view->ink.size;
    struct passage answer = {
        .text = confirmation->answers, .size = question_size(room), .weight = WEIGHT_BOLD};
    const bool is_low = answer.size < USUAL_SIZE;
    const int margin = measures_for(answer.size).margin;
    const int height = passage_line(answer) + (is_low ? 3 : 4);
    const int width = MIN((room.width - GAP) / 2 - margin, WIDEST_BUTTON);
    const int top = room.height - height - (is_low ? 0 : margin);
    const int lefts[SIDES] = {(room.width - GAP) / 2 - width, (room.width + GAP) / 2};
    for (int side = 0; side < SIDES; side++) {
        answer.text = &confirmation->answers[side];
        draw_button(view, answer, rect_make(lefts[side], top, width, height),
                    side == (int)confirmation->side);
    }
    const struct passage question = {
        .text = &confirmation->question,
        .size = room.width < NARROW_ROOM ? USUAL_SIZE : LARGEST_SIZE,
        .least = LEAST_PLEASANT_SIZE,
    };
    const struct rect place = rect_make(margin, 0, room.width - 2 * margin, top - 1);
    view_write(view, question, (struct placement){.place = place, .align = ALIGN_CENTER});
    return 0;
}

static int ask(struct confirmation *confirmation, const char *question, struct error *error)
{
    struct dialogue *dialogue = &confirmation->dialogue;
    struct session *session = dialogue->task.session;
    if (value_decode(session, &dialogue->view, slice_of(question), &confirmation->question, error))
        return error->status;
    const struct own_words *words = own_words_for(slice_of(question));
    const char *const answers[SIDES] = {[SIDE_NO] = words->no, [SIDE_YES] = words->yes};
    for (int side = 0; side < SIDES; side++)
        if (value_decode(session, &dialogue->view, slice_of(answers[side]),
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
