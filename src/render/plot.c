#include "render/plot.h"

#include "picture/shapes.h"

#include <math.h>

/* How far up a value is, from 0 to 1. The halves keep a difference from overflowing. */
static double share(const struct plot *plot, double value)
{
    return MIN(MAX((value / 2 - plot->min / 2) / (plot->max / 2 - plot->min / 2), 0), 1);
}

/* Values that are all the same lie at the end that was given, or else in the middle. */
static void find_range(struct plot *plot, const double *values, int count)
{
    double least = INFINITY;
    double most = -INFINITY;
    for (int i = 0; i < count; i++) {
        least = values[i] < least ? values[i] : least;
        most = values[i] > most ? values[i] : most;
    }
    const bool free_min = isnan(plot->min);
    const bool free_max = isnan(plot->max);
    plot->min = free_min ? least : plot->min;
    plot->max = free_max ? most : plot->max;
    if (plot->max / 2 > plot->min / 2)
        return;
    const double level = free_min ? plot->max : plot->min;
    const double room = 1 + fabs(level) / 1e6;
    plot->min = level - (free_min ? room : 0);
    plot->max = level + (free_max ? room : 0);
}

static void draw_bars(struct canvas *canvas, const struct plot *plot, const double *values,
                      int count)
{
    const struct size size = canvas->size;
    const int gap = size.width / count >= 3;
    for (int i = 0; i < count; i++) {
        if (isnan(values[i]))
            continue;
        const int left = (int)((int64_t)i * (size.width + gap) / count);
        const int right = (int)((int64_t)(i + 1) * (size.width + gap) / count) - gap;
        const int height = MAX((int)(share(plot, values[i]) * size.height + 0.5), 1);
        canvas_fill(canvas, (struct rect){.at = {left, size.height - height},
                                          .size = {MAX(right - left, 1), height}});
    }
}

static void draw_line(struct canvas *canvas, const struct plot *plot, const double *values,
                      int count)
{
    const int right = canvas->size.width - 1;
    const int bottom = canvas->size.height - 1;
    struct point before = {0, 0};
    for (int i = 0; i < count; i++) {
        if (isnan(values[i]))
            continue;
        const struct point at = {
            count > 1 ? (int)(((int64_t)i * right + (count - 1) / 2) / (count - 1)) : right,
            bottom - (int)(share(plot, values[i]) * bottom + 0.5)};
        if (!i || isnan(values[i - 1]))
            before = (struct point){count > 1 ? at.x : 0, at.y};
        /* An area has one height in each column, where a steep line has several dots. */
        for (int x = before.x; plot->style == PLOT_AREA && x < at.x; x++)
            canvas_set(canvas, x,
                       (int)(before.y +
                             (double)(at.y - before.y) * (x - before.x) / (at.x - before.x) + 0.5));
        shape_line(canvas, plot->style == PLOT_AREA ? at : before, at);
        before = at;
    }
}

void plot_draw(struct canvas *canvas, struct plot plot, const double *values, int count)
{
    if (!count)
        return;
    find_range(&plot, values, count);
    (plot.style == PLOT_BARS ? draw_bars : draw_line)(canvas, &plot, values, count);
    for (int i = canvas->stride;
         plot.style == PLOT_AREA && i < canvas->stride * canvas->size.height; i++)
        canvas->words[i] |= canvas->words[i - canvas->stride];
}
