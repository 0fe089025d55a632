/* Draws lines, rectangles, circles and bars on a canvas, clipped at its edges. */
#pragma once

#include "picture/canvas.h"

/* The largest coordinate, length and radius; it bounds the time that a shape takes. */
enum { SHAPE_LIMIT = 32767 };

void shape_line(struct canvas *canvas, struct point from, struct point to);
void shape_rect(struct canvas *canvas, struct rect rect);
void shape_circle(struct canvas *canvas, struct point centre, int radius, bool filled);

/* A frame that fills from the left, or from the bottom if it is higher than wide. */
void shape_bar(struct canvas *canvas, struct rect rect, double percent);
