/* Lines through libgpiod 1. For outputs only its bulk calls are used: in 1.6.3, setting one line of
 * a bulk request writes the wrong ones. */
#include "base/clock.h"
#include "wire/gpio/lines.h"

#include <errno.h>
#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct lines {
    struct gpiod_line_bulk bulk;
    int values[GPIOD_LINE_BULK_MAX_LINES];
};

struct inputs {
    struct gpiod_line_bulk bulk;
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

/* Each line is a request of its own, as it is in the kernel anyway. So each can have its own pull.
 */
struct inputs *inputs_request(struct gpiochip *gpiochip, const struct inputs_request *request)
{
    struct inputs *inputs = must_allocate(sizeof *inputs);
    for (int i = 0; i < request->count; i++) {
        const int pull = has_bit(request->pulled_down, i) ? GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_DOWN
                                                          : GPIOD_LINE_REQUEST_FLAG_BIAS_PULL_UP;
        struct gpiod_line *line =
            gpiod_chip_get_line((struct gpiod_chip *)gpiochip, request->offsets[i]);
        if (!line || gpiod_line_request_both_edges_events_flags(line, INPUTS_CONSUMER, pull) != 0) {
            const int cause = errno;
            inputs_release(inputs);
            errno = cause;
            return NULL;
        }
        gpiod_line_bulk_add(&inputs->bulk, line);
    }
    return inputs;
}

bool inputs_get(struct inputs *inputs, unsigned *levels)
{
    *levels = 0;
    for (unsigned i = 0; i < inputs->bulk.num_lines; i++) {
        const int level = gpiod_line_get_value(inputs->bulk.lines[i]);
        if (level < 0)
            return false;
        *levels |= (unsigned)level << i;
    }
    return true;
}

int inputs_files(struct inputs *inputs, struct pollfd *files)
{
    for (unsigned i = 0; i < inputs->bulk.num_lines; i++)
        files[i] =
            (struct pollfd){.fd = gpiod_line_event_get_fd(inputs->bulk.lines[i]), .events = POLLIN};
    return (int)inputs->bulk.num_lines;
}

bool inputs_read(struct inputs *inputs, int file, struct buffer *edges)
{
    struct gpiod_line_event events[16];
    const int count =
        gpiod_line_event_read_multiple(inputs->bulk.lines[file], events, COUNT(events));
    for (int i = 0; i < count; i++) {
        const struct input_edge edge = {
            .index = file,
            .is_high = events[i].event_type == GPIOD_LINE_EVENT_RISING_EDGE,
            .time = events[i].ts.tv_sec * SECOND + events[i].ts.tv_nsec,
        };
        buffer_add(edges, &edge, sizeof edge);
    }
    return count > 0;
}

void inputs_release(struct inputs *inputs)
{
    gpiod_line_release_bulk(&inputs->bulk);
    free(inputs);
}
