/* Plots a series of numbers over all of a canvas. */
#pragma once

#include "picture/canvas.h"

enum plot_style { PLOT_LINE, PLOT_AREA, PLOT_BARS };

struct plot {
    enum plot_style style;
    double min, max; /* NAN for that of the values */
};

/* A value that is NAN is a gap. */
void plot_draw(struct canvas *canvas, struct plot plot, const double *values, int count);
