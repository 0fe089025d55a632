#include "wire/virtual/module.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

#define LONG_AGO (-1000 * SECOND)

enum { SYNC_ONES = 5, SYNC_FLAGS = 3, BYTE_BITS = 16 };
enum { LATCHED_PINS = BUS_PINS & ~PIN_BIT(PIN_E) };

void module_complain(struct module *module, const char *format, ...)
{
    if (module->complaint[0])
        return;
    va_list args;
    va_start(args, format);
    vsnprintf(module->complaint, sizeof module->complaint, format, args);
    va_end(args);
}

static void fill_with_noise(void *memory, size_t size, uint32_t *seed)
{
    uint16_t *words = memory;
    for (size_t i = 0; i < size / sizeof *words; i++) {
        *seed = *seed * 1664525 + 1013904223;
        words[i] = (uint16_t)(*seed >> 16);
    }
}

static void reset(struct module *module)
{
    chip_reset(&module->chip);
    module->ones = 0;
    module->unconfirmed = 0;
    module->bits = -1;
    module->half = false;
    module->last_time = LONG_AGO;
}

void module_power_on(struct module *module, uint32_t seed)
{
    struct chip *chip = &module->chip;
    reset(module);
    fill_with_noise(chip->ddram, sizeof chip->ddram, &seed);
    fill_with_noise(chip->cgram, sizeof chip->cgram, &seed);
    fill_with_noise(chip->gdram, sizeof chip->gdram, &seed);
    module->clock_rose = LONG_AGO;
    module->clock_fell = LONG_AGO;
    module->inputs_changed = LONG_AGO;
    module->reset_fell = LONG_AGO;
}

void module_connect(struct module *module, const struct wiring *wiring, enum timing_profile profile)
{
    module->serial = bus_data_lines(wiring->bus) == 1;
    module->driven = wiring_signals(wiring);
    module->tied_high =
        (DATA_PINS | PIN_BIT(PIN_RST) | PIN_BIT(module->serial ? PIN_CS : PIN_PSB)) &
        ~module->driven;
    module->profile = profile;
    module->levels = module->tied_high | PIN_BIT(PIN_RST);
}

static void expect(struct module *module, const char *what, int64_t since, int64_t now,
                   int64_t least)
{
    if (now - since < least)
        module_complain(module, "%s was %" PRId64 " ns, and must be %" PRId64, what, now - since,
                        least);
}

/* A process cannot know the last function set, so one that changes several bits may be followed by
 * another, as at start-up. It is forbidden only to rely on it. */
static void confirm_function(struct module *module)
{
    if (module->unconfirmed)
        module_complain(module, "function set %02Xh changed more than one of DL, RE and G",
                        module->unconfirmed);
    module->unconfirmed = 0;
}

static void check_sequence(struct module *module, const struct chip *before, enum instruction what,
                           uint8_t byte)
{
    const struct chip *after = &module->chip;
    if (what == DO_FUNCTION) {
        const int changed = before->function ^ after->function;
        const int changes = (changed & FUNCTION_8_BIT ? 1 : 0) +
                            (changed & FUNCTION_EXTENDED ? 1 : 0) +
                            (before->graphics != after->graphics ? 1 : 0);
        module->unconfirmed = changes > 1 ? byte : 0;
    } else {
        confirm_function(module);
    }
    if (what == DO_DISPLAY && before->modes.display && !after->modes.display && after->graphics)
        module_complain(module, "the display was turned off with graphics on");
    if (what == DO_CGRAM_ADDRESS && after->scroll_select)
        module_complain(module, "CGRAM address %02Xh came with scrolling selected", byte);
}

static bool is_busy(const struct module *module, int64_t now)
{
    /* The standard profile allows for the slowest module; the flag tells of a typical one. */
    const enum timing_profile profile =
        module->profile == TIMING_STANDARD && module->last.pace == PACE_LONG ? TIMING_FAST
                                                                             : module->profile;
    return now - module->last_time < timing_rest(timing_get(profile), &module->last);
}

static bool is_in_time(struct module *module, bool data, uint8_t byte, int64_t now)
{
    const int64_t gap = timing_gap(timing_get(module->profile), &module->last, data);
    if (module->seen_ready || now - module->last_time >= gap)
        return true;
    module_complain(module,
                    "early byte: %02Xh came %" PRId64 " ns after %s, which takes %" PRId64
                    ", and was lost",
                    byte, now - module->last_time, instruction_name(module->last.what), gap);
    return false;
}

static void start_work(struct module *module, enum instruction what, uint8_t byte, int64_t now)
{
    module->last = (struct op){.what = what, .pace = instruction_pace(what), .byte = byte};
    module->last_time = now;
    module->seen_ready = false;
}

/* Where reports of real chips differ from the datasheet, this one does what is harder to drive: it
 * has one reverse toggle for all lines, and waking it turns the display on. */
static void take_harsh_reading(struct module *module, const struct chip *before)
{
    struct modes *modes = &module->chip.modes;
    const struct op *op = &module->last;
    if (op->what == DO_SLEEP && op->byte & SLEEP_AWAKE)
        modes->display = true;
    if (op->what != DO_REVERSE || before->modes.reversed_lines[op->byte % LINES])
        return;
    for (int line = 0; line < LINES; line++) {
        if (before->modes.reversed_lines[line]) {
            modes->reversed_lines[line] = false;
            modes->reversed_lines[op->byte % LINES] = false;
        }
    }
}

static void receive(struct module *module, bool data, uint8_t byte, int64_t now)
{
    if (!is_in_time(module, data, byte, now))
        return;
    if (data) {
        confirm_function(module);
        start_work(module, chip_execute(&module->chip, true, byte), byte, now);
        return;
    }
    const struct chip before = module->chip;
    start_work(module, chip_execute(&module->chip, false, byte), byte, now);
    take_harsh_reading(module, &before);
    check_sequence(module, &before, module->last.what, byte);
}

static void receive_bit(struct module *module, bool bit, int64_t now)
{
    enum { SYNC_READ = 4, SYNC_DATA = 2 };
    module->ones = bit ? module->ones + 1 : 0;
    module->shift = module->shift << 1 | bit;
    if (module->bits >= 0)
        module->bits++;
    if (module->ones >= SYNC_ONES) {
        module->bits = 0;
    } else if (module->bits == SYNC_FLAGS) {
        module->serial_ignored = module->shift & SYNC_READ; /* which this bus cannot do */
        module->serial_data = module->shift & SYNC_DATA;
    } else if (module->bits == SYNC_FLAGS + BYTE_BITS) {
        const unsigned high = (module->shift >> 12) & 0x0F;
        const unsigned low = (module->shift >> 4) & 0x0F;
        module->bits = SYNC_FLAGS;
        if (!module->serial_ignored)
            receive(module, module->serial_data, (uint8_t)(high << 4 | low), now);
    }
}

static void drive_serial(struct module *module, unsigned was, unsigned is, int64_t now)
{
    const int64_t phase = timing_get(module->profile)->clock_phase;
    const unsigned changed = was ^ is;
    if (!(is & PIN_BIT(PIN_CS))) {
        if (!(was & PIN_BIT(PIN_CS)) && changed & (PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID)))
            module_complain(module, "SCLK or SID moved while CS was low");
        module->bits = -1;
        module->ones = 0;
    } else if (changed & is & PIN_BIT(PIN_SCLK)) {
        expect(module, "SCLK's low time", module->clock_fell, now, phase);
        expect(module, "the set-up time of SID and CS", module->inputs_changed, now, phase);
        receive_bit(module, is & PIN_BIT(PIN_SID), now);
    } else if (changed & PIN_BIT(PIN_SCLK)) {
        expect(module, "SCLK's high time", module->clock_rose, now, phase);
    }
}

static void begin_read(struct module *module, bool data, int64_t now)
{
    if (!data) {
        module->seen_ready = !is_busy(module, now);
        module->output = (uint8_t)((module->seen_ready ? 0 : STATUS_BUSY) | module->chip.address);
    } else if (is_in_time(module, true, 0, now)) {
        module->output = chip_read(&module->chip);
        start_work(module, DO_READ, 0, now);
    }
}

/* E has fallen, with these levels on the other pins. */
static void latch(struct module *module, unsigned levels, int64_t now)
{
    const bool writing = !(levels & PIN_BIT(PIN_RW));
    const bool data = levels & PIN_BIT(PIN_RS);
    const uint8_t bits = (uint8_t)(levels >> PIN_D0);
    if (module->half) {
        module->half = false;
        if (writing)
            receive(module, data, (uint8_t)((module->high & 0xF0) | bits >> 4), now);
    } else if (module->chip.function & FUNCTION_8_BIT) {
        if (writing)
            receive(module, data, bits, now);
    } else {
        /* A busy chip takes no nibble. */
        const bool must_be_in_time = writing && !timing_get(module->profile)->early_nibble;
        module->half = !must_be_in_time || is_in_time(module, data, bits & 0xF0, now);
    }
    module->high = bits;
}

static void drive_parallel(struct module *module, unsigned was, unsigned is, int64_t now)
{
    const struct timing *timing = timing_get(module->profile);
    const unsigned changed = was ^ is;
    if (changed & LATCHED_PINS) {
        const int64_t fell = was & PIN_BIT(PIN_E) ? now : module->clock_fell;
        expect(module, "the hold time after E", fell, now, timing->e_setup);
    }
    if (changed & is & PIN_BIT(PIN_E)) {
        expect(module, "the set-up time before E", module->inputs_changed, now, timing->e_setup);
        expect(module, "E's cycle", module->clock_rose, now, timing->e_cycle);
        if (is & PIN_BIT(PIN_RW) && !module->half)
            begin_read(module, is & PIN_BIT(PIN_RS), now);
    } else if (changed & PIN_BIT(PIN_E)) {
        expect(module, "E's high time", module->clock_rose, now, timing->e_high);
        latch(module, was, now);
    }
}

unsigned module_output(const struct module *module)
{
    return (unsigned)(uint8_t)(module->half ? module->output << 4 : module->output) << PIN_D0;
}

void module_drive(struct module *module, unsigned levels, int64_t now)
{
    const unsigned was = module->levels;
    const unsigned is = (levels & module->driven) | module->tied_high;
    const unsigned rose = is & ~was;
    const unsigned fell = was & ~is;
    module->levels = is;
    if ((rose | fell) & LATCHED_PINS)
        module->inputs_changed = now;

    if (has_bit(fell, PIN_RST)) {
        module->reset_fell = now;
        reset(module);
    } else if (has_bit(rose, PIN_RST)) {
        expect(module, "the reset pulse", module->reset_fell, now, RESET_PULSE / 2);
    }
    if (has_bit(rose | fell, PIN_E) && module->serial == has_bit(is, PIN_PSB))
        module_complain(module, "PSB selects the other bus");

    if (has_bit(is, PIN_RST) && module->serial)
        drive_serial(module, was, is, now);
    else if (has_bit(is, PIN_RST))
        drive_parallel(module, was, is, now);

    if (has_bit(rose, PIN_E))
        module->clock_rose = now;
    if (has_bit(fell, PIN_E))
        module->clock_fell = now;
}

void module_rest(struct module *module, int64_t now)
{
    confirm_function(module);
    if (!module->seen_ready)
        expect(module, "the wait after the last byte", module->last_time, now,
               timing_rest(timing_get(module->profile), &module->last));
    if (module->levels & (PIN_BIT(PIN_E) | PIN_BIT(PIN_RW)))
        module_complain(module, "the bus was not left idle");
}
