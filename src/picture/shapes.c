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
    const struct size across = {size.width, 1};
    const struct size down = {1, size.height};
    canvas_fill(canvas, (struct rect){.at = at, .size = across});
    canvas_fill(canvas, (struct rect){.at = at, .size = down});
    canvas_fill(canvas, (struct rect){.at = {at.x, at.y + size.height - 1}, .size = across});
    canvas_fill(canvas, (struct rect){.at = {at.x + size.width - 1, at.y}, .size = down});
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

void shape_bar(struct canvas *canvas, struct rect rect, double percent)
{
    const struct point at = rect.at;
    const struct size size = rect.size;
    /* Where there is room there is a frame, and where there is more, a gap inside it. */
    const int thickness = MIN(size.width, size.height);
    const int margin = thickness >= 5 ? 2 : thickness >= 3;
    if (margin)
        shape_rect(canvas, rect);
    const struct size inner = {size.width - 2 * margin, size.height - 2 * margin};
    const int length = (int)(MAX(inner.width, inner.height) * percent / 100 + 0.5);
    if (size.height > size.width)
        canvas_fill(canvas,
                    (struct rect){.at = {at.x + margin, at.y + margin + inner.height - length},
                                  .size = {inner.width, length}});
    else
        canvas_fill(canvas, (struct rect){.at = {at.x + margin, at.y + margin},
                                          .size = {length, inner.height}});
}
