#include "panel/spi_lines.h"

#include "panel/state/file.h"
#include "panel/state/storage.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define SPI_0 "spidev0.0"

enum { MISO = 9, MOSI = 10, SCLK = 11 };

/* As stored: its version, the boot, and a bit for each line from MISO on. */
enum { NOTE_VERSION = 1, NOTE_LINES = 1 + sizeof(struct boot), NOTE_SIZE };

static unsigned lines_wanted(const struct pins *pins)
{
    const int first = pins->wiring.bus == BUS_SPI ? MOSI : MISO;
    unsigned lines = 0;
    for (int pin = 0; pin < PIN_COUNT && pins->on_header; pin++)
        if (pins->wiring.lines[pin] >= first && pins->wiring.lines[pin] <= SCLK)
            lines |= 1U << (pins->wiring.lines[pin] - MISO);
    return lines;
}

/* Adds lines to the note, and returns those that it had. */
static unsigned swap_note(const struct panel *panel, const struct stat *device, unsigned lines)
{
    struct buffer path = {0};
    const int folder = storage_open_folder(panel->settings, SPI_0, device, lines, &path);
    const int fd = folder < 0 ? -1 : state_file_open(folder, "taken", -1, lines);
    uint8_t note[NOTE_SIZE] = {NOTE_VERSION};
    uint8_t old[NOTE_SIZE];
    memcpy(note + 1, clock_boot().id, sizeof(struct boot));
    const bool valid =
        fd >= 0 && read(fd, old, NOTE_SIZE) == NOTE_SIZE && memcmp(old, note, NOTE_LINES) == 0;
    unsigned had = valid ? old[NOTE_LINES] : 0;
    note[NOTE_LINES] = (uint8_t)(had | lines);
    if (fd >= 0 && lines & ~had && pwrite(fd, note, NOTE_SIZE, 0) < 0)
        had = 0;
    if (fd >= 0)
        close(fd);
    if (folder >= 0)
        close(folder);
    buffer_free(&path);
    return had;
}

void spi_lines_check(struct panel *panel)
{
    const struct pins *pins = panel->pins;
    if (!pins || pins->file)
        return;
    const bool uses_spi = pins->wiring.bus == BUS_SPI && strstr(pins->wiring.spi, "spidev0.");
    const unsigned wanted = lines_wanted(pins);
    struct stat device;
    if ((!wanted && !uses_spi) || stat("/dev/" SPI_0, &device) != 0)
        return;
    const unsigned taken = swap_note(panel, &device, panel->writing ? wanted : 0);
    if (uses_spi && taken >> 1)
        error_set(
            &panel->spi_warning, EX_UNAVAILABLE,
            "%s: cut off from its pins, because --pins has used GPIO 10 or 11 since boot; reboot",
            pins->wiring.spi);
    else if (panel->writing ? wanted & ~taken : wanted)
        error_set(&panel->spi_warning, EX_CONFIG,
                  "SPI is on, and using GPIO 9 to 11 cuts it from its pins until reboot; use "
                  "--bus spi, or other lines");
}
