/* scroll: rolls the whole picture up. */
#include "cli/values.h"
#include "session/session.h"

static const struct option_spec hardware = {.name = "hardware",
                                            .doc = "Use the chip's instruction as it is"};

struct scrolling {
    int dots;
    bool hardware;
};

static void scroll(struct plan *plan, const void *data)
{
    const struct scrolling *scrolling = data;
    struct scene *scene = plan_edit(plan);
    scene->modes.scroll = scrolling->dots;
    scene->rolls = scrolling->dots && !scrolling->hardware;
}

static int run(struct session *session, const struct call *call, struct error *error)
{
    struct scrolling scrolling = {.hardware = call_option(call, &hardware)};
    const int most = MAX(session->geometry->size.height, GDRAM_ROWS) - 1;
    if ((scrolling.hardware && refuse_in_portrait("--hardware", session->geometry, error)) ||
        parse_number("scroll", call->args[0], 0, most, &scrolling.dots, error))
        return error->status;
    return session_edit(session, scroll, &scrolling, sizeof scrolling, error);
}

const struct command scroll_command = {
    .name = "scroll",
    .group = GROUP_SCREEN,
    .args = "N",
    .summary = "Roll the whole picture up by N dots from its home",
    .example = "lcd scroll 16",
    .options = OPTIONS(&hardware),
    .run = run,
};
