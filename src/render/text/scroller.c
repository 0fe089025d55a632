#include "render/text/scroller.h"

enum { RESTING_STEPS = 20 };

static int length_with_gap(const struct scroller *scroller)
{
    return scroller->run.width + 2 * scroller->run.height;
}

int scroller_period(const struct scroller *scroller)
{
    return RESTING_STEPS + length_with_gap(scroller);
}

void scroller_draw(const struct scroller *scroller, int64_t steps, struct canvas *picture)
{
    const struct run *run = &scroller->run;
    const int length = length_with_gap(scroller);
    const int moved = MAX((int)(steps % scroller_period(scroller)) - RESTING_STEPS, 0);
    const int hidden = run->width - scroller->place.size.width;
    const int first = wrap(scroller->leftward ? hidden - moved : moved, length);
    struct canvas part;
    canvas_init(&part, scroller->place.size);
    run_draw(run, &scroller->style, (struct point){-first, scroller->top}, &part);
    run_draw(run, &scroller->style, (struct point){length - first, scroller->top}, &part);
    if (scroller->inverted) {
        canvas_invert(&part, canvas_rect(&part));
        canvas_erase(picture, scroller->place);
    }
    canvas_paste(picture, scroller->place.at, &part);
}
