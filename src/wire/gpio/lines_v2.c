/* Lines through libgpiod 2. */
#include "wire/gpio/lines.h"

#include <gpiod.h>
#include <stdio.h>
#include <stdlib.h>

struct lines {
    struct gpiod_line_request *handle;
    struct lines_request request;
    enum gpiod_line_value values[16];
};

enum { KERNEL_EDGES = 1024, EDGES_AT_ONCE = 64 };

struct inputs {
    struct gpiod_line_request *handle;
    struct inputs_request request;
    struct gpiod_edge_event_buffer *events;
};

const char *lines_version(void)
{
    return gpiod_api_version();
}

struct gpiochip *gpiochip_open(const char *path, struct gpiochip_facts *facts)
{
    struct gpiod_chip *chip = gpiod_chip_open(path);
    struct gpiod_chip_info *info = chip ? gpiod_chip_get_info(chip) : NULL;
    if (!info) {
        gpiod_chip_close(chip);
        return NULL;
    }
    snprintf(facts->name, sizeof facts->name, "%s", gpiod_chip_info_get_name(info));
    snprintf(facts->label, sizeof facts->label, "%s", gpiod_chip_info_get_label(info));
    facts->count = (int)gpiod_chip_info_get_num_lines(info);
    gpiod_chip_info_free(info);
    return (struct gpiochip *)chip;
}

void gpiochip_close(struct gpiochip *gpiochip)
{
    gpiod_chip_close((struct gpiod_chip *)gpiochip);
}

bool lines_inspect(struct gpiochip *gpiochip, unsigned offset, struct line_facts *facts)
{
    struct gpiod_line_info *info = gpiod_chip_get_line_info((struct gpiod_chip *)gpiochip, offset);
    if (!info)
        return false;
    const char *consumer = gpiod_line_info_get_consumer(info);
    facts->used = gpiod_line_info_is_used(info);
    snprintf(facts->consumer, sizeof facts->consumer, "%s", consumer ? consumer : "");
    gpiod_line_info_free(info);
    return true;
}

static const enum gpiod_line_value *unpack(struct lines *lines, unsigned values)
{
    for (int i = 0; i < lines->request.count; i++)
        lines->values[i] = values >> i & 1 ? GPIOD_LINE_VALUE_ACTIVE : GPIOD_LINE_VALUE_INACTIVE;
    return lines->values;
}

static bool fill_config(struct gpiod_line_config *config, struct gpiod_line_settings *settings,
                        struct lines *lines, bool input, unsigned values)
{
    static const enum gpiod_line_bias biases[] = {
        [PULL_AS_IS] = GPIOD_LINE_BIAS_AS_IS,
        [PULL_DOWN] = GPIOD_LINE_BIAS_PULL_DOWN,
        [PULL_UP] = GPIOD_LINE_BIAS_PULL_UP,
    };
    const size_t count = (size_t)lines->request.count;
    const enum gpiod_line_direction direction =
        input ? GPIOD_LINE_DIRECTION_INPUT : GPIOD_LINE_DIRECTION_OUTPUT;
    if (gpiod_line_settings_set_direction(settings, direction) != 0)
        return false;
    if (gpiod_line_settings_set_bias(settings, biases[lines->request.pull]) != 0)
        return false;
    if (gpiod_line_config_add_line_settings(config, lines->request.offsets, count, settings) != 0)
        return false;
    return input || gpiod_line_config_set_output_values(config, unpack(lines, values), count) == 0;
}

static struct gpiod_line_config *configure(struct lines *lines, bool input, unsigned values)
{
    struct gpiod_line_settings *settings = gpiod_line_settings_new();
    struct gpiod_line_config *config = gpiod_line_config_new();
    const bool made = settings && config && fill_config(config, settings, lines, input, values);
    gpiod_line_settings_free(settings);
    if (made)
        return config;
    gpiod_line_config_free(config);
    return NULL;
}

struct lines *lines_request(struct gpiochip *gpiochip, const struct lines_request *request)
{
    struct lines *lines = must_allocate(sizeof *lines);
    lines->request = *request;
    struct gpiod_request_config *consumer = gpiod_request_config_new();
    struct gpiod_line_config *config = configure(lines, false, request->values);
    if (consumer && config) {
        gpiod_request_config_set_consumer(consumer, "lcd");
        lines->handle = gpiod_chip_request_lines((struct gpiod_chip *)gpiochip, consumer, config);
    }
    gpiod_line_config_free(config);
    gpiod_request_config_free(consumer);
    if (lines->handle)
        return lines;
    free(lines);
    return NULL;
}

bool lines_set(struct lines *lines, unsigned values)
{
    return gpiod_line_request_set_values(lines->handle, unpack(lines, values)) == 0;
}

bool lines_get(struct lines *lines, unsigned *values)
{
    if (gpiod_line_request_get_values(lines->handle, lines->values) != 0)
        return false;
    *values = 0;
    for (int i = 0; i < lines->request.count; i++)
        *values |= (unsigned)(lines->values[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
    return true;
}

bool lines_turn(struct lines *lines, bool input, unsigned values)
{
    struct gpiod_line_config *config = configure(lines, input, values);
    const bool turned = config && gpiod_line_request_reconfigure_lines(lines->handle, config) == 0;
    gpiod_line_config_free(config);
    return turned;
}

void lines_release(struct lines *lines)
{
    gpiod_line_request_release(lines->handle);
    free(lines);
}

static bool fill_input_config(struct gpiod_line_config *config,
                              struct gpiod_line_settings *settings,
                              const struct inputs_request *request)
{
    if (gpiod_line_settings_set_direction(settings, GPIOD_LINE_DIRECTION_INPUT) != 0)
        return false;
    if (gpiod_line_settings_set_edge_detection(settings, GPIOD_LINE_EDGE_BOTH) != 0)
        return false;
    for (int i = 0; i < request->count; i++) {
        const enum gpiod_line_bias bias =
            has_bit(request->pulled_down, i) ? GPIOD_LINE_BIAS_PULL_DOWN : GPIOD_LINE_BIAS_PULL_UP;
        if (gpiod_line_settings_set_bias(settings, bias) != 0)
            return false;
        if (gpiod_line_config_add_line_settings(config, &request->offsets[i], 1, settings) != 0)
            return false;
    }
    return true;
}

struct inputs *inputs_request(struct gpiochip *gpiochip, const struct inputs_request *request)
{
    struct inputs *inputs = must_allocate(sizeof *inputs);
    inputs->request = *request;
    inputs->events = gpiod_edge_event_buffer_new(EDGES_AT_ONCE);
    struct gpiod_request_config *consumer = gpiod_request_config_new();
    struct gpiod_line_settings *settings = gpiod_line_settings_new();
    struct gpiod_line_config *config = gpiod_line_config_new();
    if (inputs->events && consumer && settings && config &&
        fill_input_config(config, settings, request)) {
        gpiod_request_config_set_consumer(consumer, INPUTS_CONSUMER);
        gpiod_request_config_set_event_buffer_size(consumer, KERNEL_EDGES);
        inputs->handle = gpiod_chip_request_lines((struct gpiod_chip *)gpiochip, consumer, config);
    }
    gpiod_line_config_free(config);
    gpiod_line_settings_free(settings);
    gpiod_request_config_free(consumer);
    if (!inputs->handle) {
        inputs_release(inputs);
        return NULL;
    }
    return inputs;
}

bool inputs_get(struct inputs *inputs, unsigned *levels)
{
    enum gpiod_line_value values[COUNT(inputs->request.offsets)];
    if (gpiod_line_request_get_values(inputs->handle, values) != 0)
        return false;
    *levels = 0;
    for (int i = 0; i < inputs->request.count; i++)
        *levels |= (unsigned)(values[i] == GPIOD_LINE_VALUE_ACTIVE) << i;
    return true;
}

int inputs_files(struct inputs *inputs, struct pollfd *files)
{
    files[0] = (struct pollfd){.fd = gpiod_line_request_get_fd(inputs->handle), .events = POLLIN};
    return 1;
}

bool inputs_read(struct inputs *inputs, int file, struct buffer *edges)
{
    (void)file;
    const int count =
        gpiod_line_request_read_edge_events(inputs->handle, inputs->events, EDGES_AT_ONCE);
    for (int i = 0; i < count; i++) {
        struct gpiod_edge_event *event =
            gpiod_edge_event_buffer_get_event(inputs->events, (unsigned long)i);
        struct input_edge edge = {
            .is_high = gpiod_edge_event_get_event_type(event) == GPIOD_EDGE_EVENT_RISING_EDGE,
            .time = (int64_t)gpiod_edge_event_get_timestamp_ns(event),
        };
        for (int line = 0; line < inputs->request.count; line++)
            if (inputs->request.offsets[line] == gpiod_edge_event_get_line_offset(event))
                edge.index = line;
        buffer_add(edges, &edge, sizeof edge);
    }
    return count > 0;
}

void inputs_release(struct inputs *inputs)
{
    if (inputs->handle)
        gpiod_line_request_release(inputs->handle);
    gpiod_edge_event_buffer_free(inputs->events);
    free(inputs);
}
