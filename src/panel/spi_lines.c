#include "panel/spi_lines.h"

#include "panel/state/file.h"
#include "panel/storage.h"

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

/* Adds lines to the note in an open file, and returns those that it had. */
static unsigned update_note(int fd, unsigned lines)
{
    uint8_t note[NOTE_SIZE] = {NOTE_VERSION};
    memcpy(note + 1, clock_boot().id, sizeof(struct boot));
    uint8_t old[NOTE_SIZE];
    const bool of_this_boot =
        read(fd, old, NOTE_SIZE) == NOTE_SIZE && memcmp(old, note, NOTE_LINES) == 0;
    const unsigned had = of_this_boot ? old[NOTE_LINES] : 0;
    if (!(lines & ~had))
        return had;
    note[NOTE_LINES] = (uint8_t)(had | lines);
    return pwrite(fd, note, NOTE_SIZE, 0) < 0 ? 0 : had;
}

/* Does that to the note of the SPI device, which is made only if there are lines to add. */
static unsigned swap_note(const struct panel_settings *settings, const struct stat *device,
                          unsigned lines)
{
    const bool create = lines != 0;
    struct buffer path = {0};
    const int folder = storage_open_folder(settings, SPI_0, device, create, &path);
    buffer_free(&path);
    if (folder < 0)
        return 0;
    const int fd = state_file_open(folder, "taken", -1, create);
    close(folder);
    if (fd < 0)
        return 0;
    const unsigned had = update_note(fd, lines);
    close(fd);
    return had;
}

void spi_lines_check(const struct pins *pins, const struct panel_settings *settings, bool writing,
                     struct error *warning)
{
    enum { MISO_BIT = 1 };
    if (!pins || pins->file)
        return;
    const bool uses_spi = pins->wiring.bus == BUS_SPI && strstr(pins->wiring.spi, "spidev0.");
    const unsigned wanted = lines_wanted(pins);
    struct stat device;
    if ((!wanted && !uses_spi) || stat("/dev/" SPI_0, &device) != 0)
        return;
    const unsigned taken = swap_note(settings, &device, writing ? wanted : 0);
    const unsigned to_warn_of = writing ? wanted & ~taken : wanted;
    if (uses_spi && (taken & ~MISO_BIT))
        error_set(
            warning, EX_UNAVAILABLE,
            "%s: cut off from its pins, because --pins has used GPIO 10 or 11 since boot; reboot",
            pins->wiring.spi);
    else if (to_warn_of)
        error_set(warning, EX_CONFIG,
                  "SPI is on, and using GPIO 9 to 11 cuts it from its pins until reboot; use --bus "
                  "spi, or other lines");
}
