#include "render/plot.h"

#include "picture/shapes.h"

#include <math.h>

/* A plot with both its bounds known. */
struct frame {
    double min;
    double max;
    bool has_negative; /* some value is */
    bool is_empty;     /* all values are zero, and no range was given */
};

/* How far up a value is, from 0 to 1. The halves keep a difference from overflowing. */
static double share(const struct frame *frame, double value)
{
    const double part = (value / 2 - frame->min / 2) / (frame->max / 2 - frame->min / 2);
    return CLAMP(part, 0, 1);
}

/* The nearest whole number to that share of a length. */
static int dots_of(const struct frame *frame, double value, int length)
{
    return (int)(share(frame, value) * length + 0.5);
}

/* Values that are all the same lie at the end that was given, or else in the middle; zeros at the
 * bottom. */
static struct frame find_frame(const struct plot *plot, const double *values, int count)
{
    double least = INFINITY;
    double most = -INFINITY;
    for (int i = 0; i < count; i++) {
        if (values[i] < least)
            least = values[i];
        if (values[i] > most)
            most = values[i];
    }
    const bool free_min = isnan(plot->min);
    const bool free_max = isnan(plot->max);
    struct frame frame = {
        .min = free_min ? least : plot->min,
        .max = free_max ? most : plot->max,
        .has_negative = least < 0,
    };
    if (frame.max / 2 > frame.min / 2)
        return frame;
    const double level = free_min ? frame.max : frame.min;
    const double room = 1 + fabs(level) / 1e6;
    frame.is_empty = free_min && free_max && level == 0;
    frame.min = free_min && !frame.is_empty ? level - room : level;
    frame.max = free_max ? level + room : level;
    return frame;
}

/* A bar grows from the bottom, or if there are values below zero, up or down from zero. Even the
 * least is a dot high. */
static struct rect bar_of(const struct frame *frame, double value, int height)
{
    const bool from_zero = frame->has_negative && frame->min < 0 && frame->max >= 0;
    const int level = dots_of(frame, value, height);
    int base = from_zero ? dots_of(frame, 0, height) : 0;
    if (from_zero && value < 0) {
        base = MAX(base, 1);
        return rect_make(0, height - base, 0, MAX(base - level, 1));
    }
    base = MIN(base, height - 1);
    const int length = MAX(level - base, 1);
    return rect_make(0, height - base - length, 0, length);
}

static void draw_bars(struct canvas *canvas, const struct frame *frame, const double *values,
                      int count)
{
    const struct size size = canvas->size;
    const int gap = size.width / count >= 3 ? 1 : 0;
    for (int i = 0; i < count && !frame->is_empty; i++) {
        if (isnan(values[i]))
            continue;
        const int left = (int)((int64_t)i * (size.width + gap) / count);
        const int right = (int)((int64_t)(i + 1) * (size.width + gap) / count) - gap;
        struct rect bar = bar_of(frame, values[i], size.height);
        bar.at.x = left;
        bar.size.width = MAX(right - left, 1);
        canvas_fill(canvas, bar);
    }
}

/* The upper edge of an area has one dot in each column, where a steep line would have several. */
static void draw_edge(struct canvas *canvas, struct point from, struct point to)
{
    for (int x = from.x; x < to.x; x++) {
        const double rise = (double)(to.y - from.y) * (x - from.x) / (to.x - from.x);
        canvas_set(canvas, x, (int)(from.y + rise + 0.5));
    }
    canvas_set(canvas, to.x, to.y);
}

static void draw_line(struct canvas *canvas, enum plot_style style, const struct frame *frame,
                      const double *values, int count)
{
    const int right = canvas->size.width - 1;
    const int bottom = canvas->size.height - 1;
    struct point before = {0, 0};
    for (int i = 0; i < count; i++) {
        if (isnan(values[i]))
            continue;
        struct point at = {right, bottom - dots_of(frame, values[i], bottom)};
        if (count > 1)
            at.x = (int)(((int64_t)i * right + (count - 1) / 2) / (count - 1));
        /* A single value is a level line, and one after a gap starts anew. */
        if (count == 1)
            before = (struct point){0, at.y};
        else if (i == 0 || isnan(values[i - 1]))
            before = at;
        if (style == PLOT_AREA)
            draw_edge(canvas, before, at);
        else
            shape_line(canvas, before, at);
        before = at;
    }
}

static void fill_below(struct canvas *canvas)
{
    for (int i = canvas->stride; i < canvas->stride * canvas->size.height; i++)
        canvas->words[i] |= canvas->words[i - canvas->stride];
}

void plot_draw(struct canvas *canvas, struct plot plot, const double *values, int count)
{
    if (!count)
        return;
    const struct frame frame = find_frame(&plot, values, count);
    if (plot.style == PLOT_BARS)
        draw_bars(canvas, &frame, values, count);
    else
        draw_line(canvas, plot.style, &frame, values, count);
    if (plot.style == PLOT_AREA)
        fill_below(canvas);
}
