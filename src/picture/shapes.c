#include "picture/shapes.h"

#include <stdlib.h>

/* The nearest whole number to `part` of `steps` along `distance`. */
static int part_way(int distance, int part, int steps)
{
    const int64_t length = ((int64_t)abs(distance) * part * 2 + steps) / (2 * (int64_t)steps);
    return (int)(distance < 0 ? -length : length);
}

void shape_line(struct canvas *canvas, struct point from, struct point to)
{
    /* Always from the same end, so that a line drawn backwards has the same dots. */
    const bool backwards = from.x > to.x || (from.x == to.x && from.y > to.y);
    const struct point start = backwards ? to : from;
    const struct point end = backwards ? from : to;
    const int across = end.x - start.x;
    const int down = end.y - start.y;
    const int steps = MAX(across, abs(down));
    canvas_set(canvas, start.x, start.y);
    for (int i = 1; i <= steps; i++)
        canvas_set(canvas, start.x + part_way(across, i, steps),
                   start.y + part_way(down, i, steps));
}

void shape_rect(struct canvas *canvas, struct rect rect)
{
    const struct point at = rect.at;
    const struct size size = rect.size;
    canvas_fill(canvas, rect_make(at.x, at.y, size.width, 1));
    canvas_fill(canvas, rect_make(at.x, at.y, 1, size.height));
    canvas_fill(canvas, rect_make(at.x, rect_bottom(rect) - 1, size.width, 1));
    canvas_fill(canvas, rect_make(rect_right(rect) - 1, at.y, 1, size.height));
}

/* Whether a dot's centre is less than half a dot outside the circle. */
static bool in_disc(int64_t x, int64_t y, int64_t radius)
{
    return x * x + y * y <= radius * (radius + 1);
}

void shape_circle(struct canvas *canvas, struct point centre, int radius, bool filled)
{
    for (int y = 0; y < canvas->size.height; y++) {
        for (int x = 0; x < canvas->size.width; x++) {
            const int across = abs(x - centre.x);
            const int down = abs(y - centre.y);
            const bool inner =
                in_disc(across + 1, down, radius) && in_disc(across, down + 1, radius);
            if (in_disc(across, down, radius) && (filled || !inner))
                canvas_set(canvas, x, y);
        }
    }
}

/* Where there is room a bar has a frame, and where there is more, a gap inside that. */
static int bar_margin(struct size size)
{
    const int thickness = MIN(size.width, size.height);
    if (thickness >= 5)
        return 2;
    return thickness >= 3 ? 1 : 0;
}

void shape_bar(struct canvas *canvas, struct rect rect, double percent)
{
    const int margin = bar_margin(rect.size);
    if (margin)
        shape_rect(canvas, rect);
    struct rect level = rect_inset(rect, margin, margin);
    const int length = (int)(MAX(level.size.width, level.size.height) * percent / 100 + 0.5);
    if (rect.size.height > rect.size.width) {
        level.at.y = rect_bottom(level) - length;
        level.size.height = length;
    } else {
        level.size.width = length;
    }
    canvas_fill(canvas, level);
}
