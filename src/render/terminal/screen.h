/* A terminal's screen, which libvterm keeps, drawn in dots. */
#pragma once

#include "render/text/set_dots.h"

struct screen;

/* It has as many cells as `room` holds. With `adds_return`, LF also returns the carriage. */
int screen_open(struct screen **opened, const struct text_style *style, struct size room,
                bool adds_return, struct error *error);
struct size screen_cells(const struct screen *screen);
/* `answers` gets what a terminal would send back, as far as it stays small. */
void screen_write(struct screen *screen, const uint8_t *bytes, size_t size, struct buffer *answers);
void screen_draw(struct screen *screen, bool with_cursor, struct canvas *ink);
void screen_close(struct screen *screen);
