/* Lines through libgpiod 1. Only its bulk calls are used: in 1.6.3, setting one line of a bulk
 * request writes the wrong ones. */
#include "base/buffer.h"
#include "wire/gpio/lines.h"

#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct lines {
    struct gpiod_line_bulk bulk;
    int values[GPIOD_LINE_BULK_MAX_LINES];
};

const char *lines_version(void)
{
    return gpiod_version_string();
}

struct gpiochip *gpiochip_open(const char *path, struct gpiochip_facts *facts)
{
    struct gpiod_chip *chip = gpiod_chip_open(path);
    if (chip) {
        snprintf(facts->name, sizeof facts->name, "%s", gpiod_chip_name(chip));
        snprintf(facts->label, sizeof facts->label, "%s", gpiod_chip_label(chip));
        facts->count = (int)gpiod_chip_num_lines(chip);
    }
    return (struct gpiochip *)chip;
}

void gpiochip_close(struct gpiochip *gpiochip)
{
    gpiod_chip_close((struct gpiod_chip *)gpiochip);
}

bool lines_inspect(struct gpiochip *gpiochip, unsigned offset, struct line_facts *facts)
{
    struct gpiod_line *line = gpiod_chip_get_line((struct gpiod_chip *)gpiochip, offset);
    if (!line)
        return false;
    const char *consumer = gpiod_line_consumer(line);
    facts->used = gpiod_line_is_used(line);
    snprintf(facts->consumer, sizeof facts->consumer, "%s", consumer ? consumer : "");
    return true;
}

static const int *unpack(struct lines *lines, unsigned values)
{
    for (unsigned i = 0; i < lines->bulk.num_lines; i++)
        lines->values[i] = (int)(values >> i & 1);
    return lines->values;
}

struct lines *lines_request(struct gpiochip *gpiochip, const struct lines_request *request)
{
    static const int flags[] = {
        [PULL_DOWN] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN,
        [PULL_UP] = GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP,
    };
    struct lines *lines = must_allocate(sizeof *lines);
    struct lines_request copy = *request; /* libgpiod does not take the offsets as const */
    int failed = gpiod_chip_get_lines((struct gpiod_chip *)gpiochip, copy.offsets,
                                      (unsigned)copy.count, &lines->bulk);
    if (!failed)
        failed = gpiod_line_request_bulk_output_flags(&lines->bulk, "lcd", flags[copy.pull],
                                                      unpack(lines, copy.values));
    if (!failed)
        return lines;
    free(lines);
    return NULL;
}

bool lines_set(struct lines *lines, unsigned values)
{
    return gpiod_line_set_value_bulk(&lines->bulk, unpack(lines, values)) == 0;
}

bool lines_get(struct lines *lines, unsigned *values)
{
    if (gpiod_line_get_value_bulk(&lines->bulk, lines->values) != 0)
        return false;
    *values = 0;
    for (unsigned i = 0; i < lines->bulk.num_lines; i++)
        *values |= (unsigned)(lines->values[i] != 0) << i;
    return true;
}

bool lines_turn(struct lines *lines, bool input, unsigned values)
{
    if (input)
        return gpiod_line_set_direction_input_bulk(&lines->bulk) == 0;
    return gpiod_line_set_direction_output_bulk(&lines->bulk, unpack(lines, values)) == 0;
}

void lines_release(struct lines *lines)
{
    gpiod_line_release_bulk(&lines->bulk);
    free(lines);
}
