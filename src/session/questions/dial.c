#include "session/questions/dial.h"

#include "picture/shapes.h"
#include "render/page/figures.h"
#include "session/questions/list.h"

#include <stdio.h>

enum { ONE = 1000000, MAX_DECIMALS = 6 };

static int64_t millionths(double number)
{
    const double limited = CLAMP(number, -DIAL_LIMIT, DIAL_LIMIT);
    return (int64_t)(limited * (double)ONE + (number < 0 ? -0.5 : 0.5));
}

static int decimals_of(int64_t number)
{
    int decimals = MAX_DECIMALS;
    for (; decimals && number % 10 == 0; decimals--)
        number /= 10;
    return decimals;
}

void dial_set(struct dial *dial, struct dial_range range, double value)
{
    struct span *span = &dial->span;
    *span = (struct span){.least = millionths(range.min),
                          .most = millionths(range.max),
                          .step = millionths(range.step)};
    const int64_t given = millionths(value);
    dial->value = CLAMP(given, span->least, span->most);
    dial->decimals = 0;
    const int64_t all[] = {span->least, span->most, span->step, dial->value};
    for (int i = 0; i < COUNT(all); i++)
        dial->decimals = MAX(dial->decimals, decimals_of(all[i]));
}

bool dial_press(struct dial *dial, struct press press)
{
    const int64_t before = dial->value;
    dial->value = motion_apply(press, AXIS_NUMBER, dial->span, before);
    return dial->value != before;
}

static void format(const struct dial *dial, int64_t number, char text[DIAL_NUMBER_SIZE])
{
    const int decimals = MAX(dial->decimals, decimals_of(number));
    snprintf(text, DIAL_NUMBER_SIZE, "%.*f", MIN(decimals, MAX_DECIMALS),
             (double)number / (double)ONE);
}

void dial_format(const struct dial *dial, char text[DIAL_NUMBER_SIZE])
{
    format(dial, dial->value, text);
}

void dial_format_other(const struct dial *dial, double number, char text[DIAL_NUMBER_SIZE])
{
    format(dial, millionths(number), text);
}

/* With its unit, and with `as_zeros` each digit a zero. */
static void print_shown(const struct dial *dial, int64_t number, bool as_zeros, struct buffer *out)
{
    char text[DIAL_NUMBER_SIZE];
    format(dial, number, text);
    for (char *at = text; *at && as_zeros; at++)
        if (*at >= '1' && *at <= '9')
            *at = '0';
    buffer_print(out, "%s%s", text, dial->unit ? dial->unit : "");
}

enum { LABEL, NUMBER, LEAST, MOST, PARTS };

static void draw_parts(const struct dial *dial, const struct text texts[PARTS], struct view *view)
{
    const struct size room = view->ink.size;
    const struct passage label = {
        .text = &texts[LABEL], .size = question_size(room), .weight = WEIGHT_BOLD};
    const struct measures measures = measures_for(label.size);
    const bool is_low = label.size < USUAL_SIZE;
    const int margin = is_low ? 0 : measures.margin;
    const struct rect band = rect_make(0, 0, room.width, passage_line(label) + 1);
    view_write_band(view, label, rect_intersect(band, canvas_rect(&view->ink)), ALIGN_CENTER);

    const int bar_height = is_low ? 5 : measures.bar_height;
    struct rect bar = rect_make(measures.margin, room.height - margin - bar_height,
                                room.width - 2 * measures.margin, bar_height);
    const int top = rect_bottom(band) + margin;
    struct rect place = rect_make(bar.at.x, top, bar.size.width, bar.at.y - margin - top);
    if (place.size.height > place.size.width) { /* in portrait the bar stays with its number */
        place = rect_inset(place, 0, (place.size.height - 2 * place.size.width / 3) / 2);
        bar.at.y = rect_bottom(place) + margin;
    }
    if (rect_is_empty(place))
        return;
    const int for_least = figures_fit(&view->typeface, &texts[LEAST], place.size);
    const int for_most = figures_fit(&view->typeface, &texts[MOST], place.size);
    figures_draw(view, &texts[NUMBER], MIN(for_least, for_most), place, ALIGN_CENTER);
    const int64_t range = MAX(dial->span.most - dial->span.least, 1);
    if (bar.size.width >= bar.size.height)
        shape_bar(&view->ink, bar, 100 * (double)(dial->value - dial->span.least) / (double)range);
}

int dial_draw(const struct dial *dial, struct session *session, struct view *view,
              struct error *error)
{
    struct buffer words[PARTS] = {0};
    buffer_add(&words[LABEL], dial->label.bytes, dial->label.size);
    print_shown(dial, dial->value, false, &words[NUMBER]);
    print_shown(dial, dial->span.least, true, &words[LEAST]);
    print_shown(dial, dial->span.most, true, &words[MOST]);
    struct text texts[PARTS] = {0};
    int status = 0;
    for (int i = 0; i < PARTS && !status; i++)
        status =
            value_decode_line(session, view, slice_of(buffer_text(&words[i])), &texts[i], error);
    if (!status)
        draw_parts(dial, texts, view);
    for (int i = 0; i < PARTS; i++) {
        text_free(&texts[i]);
        buffer_free(&words[i]);
    }
    return status;
}
