/* Sets up the board, looks at its panel, and does to it what no command can.
 *
 *   board new CHIP BUS PINS TIMING   wires a panel, just powered on, to gpiochipCHIP
 *   board picture WxH [ROM]          prints the glass as PBM; fails if the panel has complained
 *   board counts                     prints what has happened since it last did
 *   board load FILE                  gives the chip all that a virtual panel's holds
 *   board wait SECONDS               moves the simulated clock on
 *   board power-cut SEED
 *   board noise SEED                 feeds the chip stray bytes, and leaves it within one
 */
#include "board.h"
#include "cli/globals.h"
#include "cli/values.h"
#include "render/image/codecs.h"
#include "render/text/font_set.h"
#include "st7920/glass.h"
#include "wire/virtual/virtual.h"

#include <err.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static int choose(enum setting id, const char *text)
{
    struct error error;
    int index;
    if (parse_choice(setting_options[id].name, text, setting_options[id].choices, &index, &error))
        errx(99, "%s", error.text);
    return index;
}

static void make(char **args)
{
    struct error error;
    struct wiring wiring = {.bus = choose(SETTING_BUS, args[1])};
    wiring_use_defaults(&wiring);
    if (wiring_parse(&wiring, args[2], false, &error))
        errx(99, "%s", error.text);
    struct board *board = board_map(true);
    memcpy(board->lines, wiring.lines, sizeof board->lines);
    board->chip = (int)strtol(args[0], NULL, 10);
    board->pulled_up = 0x1FF; /* GPIO 0-8, as a Pi boots */
    board->now = SECOND;
    module_power_on(&board->module, 1);
    module_connect(&board->module, &wiring, choose(SETTING_TIMING, args[3]));
    board->module.levels = board->module.tied_high;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (wiring.lines[pin] != NOT_WIRED && board->pulled_up >> wiring.lines[pin] & 1)
            board->module.levels |= PIN_BIT(pin);
}

static int print_picture(const char *size, const char *rom)
{
    const struct module *module = &board_map(false)->module;
    struct size glass;
    struct error error;
    if (parse_size(size, &glass, &error))
        errx(99, "%s", error.text);
    const struct geometry geometry = geometry_make(glass, TURN_0);
    struct font_set fonts = {.rom.kind = choose(SETTING_ROM, rom),
                             .unifont.path = "/usr/share/unifont/unifont.hex"};
    struct canvas dots;
    struct image image;
    struct buffer out = {0};
    glass_render(&module->chip, &geometry,
                 (struct rom_face){.draw = font_set_draw_code, .context = &fonts}, &dots);
    image_enlarge(&image, &dots, 1);
    netpbm_write(&image, &out);
    fwrite(out.data, 1, out.size, stdout);
    if (module->complaint[0])
        warnx("the panel complains: %s", module->complaint);
    return module->complaint[0] != '\0';
}

static void print_counts(void)
{
    struct counts *counts = &board_map(false)->counts;
    printf("requests=%ld\nstrays=%ld\ncalls=%ld\nbytes=%ld\nreads=%ld\nnanoseconds=%" PRId64 "\n",
           counts->requests, counts->strays, counts->calls, counts->bytes, counts->reads,
           counts->last - counts->first);
    printf("clock_reads=%ld\n", counts->clock_reads);
    *counts = (struct counts){0};
}

static void add_noise(struct module *module, unsigned seed)
{
    srandom(seed);
    for (int i = 0; i < 40; i++) {
        const bool data = random() % 2;
        const uint8_t byte = (uint8_t)(random() % 256 >> random() % 6);
        /* No program can undo a toggle that it does not know of. */
        if (data || chip_decode(&module->chip, byte) != DO_REVERSE)
            chip_execute(&module->chip, data, byte);
    }
    module->half = !(module->chip.function & FUNCTION_8_BIT) && random() % 2;
    /* Whatever ends this byte, it must not be a CGRAM address that the panel blames on lcd. */
    module->high = (uint8_t)(random() & (module->chip.scroll_select ? ~CODE_CGRAM_ADDRESS : ~0));
    if (module->levels & PIN_BIT(PIN_CS))
        module->bits = (int)(random() % 12);
}

int main(int argc, char **argv)
{
    const char *verb = argc > 1 ? argv[1] : "";
    const unsigned seed = argc > 2 ? (unsigned)strtoul(argv[2], NULL, 10) : 0;
    if (strcmp(verb, "new") == 0 && argc == 6)
        make(argv + 2);
    else if (strcmp(verb, "picture") == 0 && argc >= 3)
        return print_picture(argv[2], argc > 3 ? argv[3] : "gb2312");
    else if (strcmp(verb, "counts") == 0)
        print_counts();
    else if (strcmp(verb, "load") == 0 && argc == 3)
        return !virtual_read(open(argv[2], O_RDONLY), &board_map(false)->module.chip);
    else if (strcmp(verb, "wait") == 0)
        board_map(false)->now += seed * SECOND;
    else if (strcmp(verb, "power-cut") == 0)
        module_power_on(&board_map(false)->module, seed);
    else if (strcmp(verb, "noise") == 0)
        add_noise(&board_map(false)->module, seed);
    else
        errx(99, "unknown use; see the top of tests/rig/tool.c");
    return 0;
}
