/* Shapes. Each sets dots in a bitmap, clipped at its edges. */
#pragma once

#include "image/bitmap.h"

/* The largest coordinate, length and radius; it bounds the time that a shape takes. */
enum { SHAPE_LIMIT = 32767 };

void shape_line(struct bitmap *bitmap, struct point from, struct point to);
void shape_rect(struct bitmap *bitmap, struct point at, struct size size);
void shape_circle(struct bitmap *bitmap, struct point centre, int radius, bool filled);

/* A frame that fills from the left, or from the bottom if it is higher than wide. */
void shape_bar(struct bitmap *bitmap, struct point at, struct size size, double percent);
