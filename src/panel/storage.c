#include "panel/storage.h"

#include "state/file.h"
#include "state/folder.h"
#include "virtual/virtual.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

int storage_default_virtual(struct panel *panel, struct error *error)
{
    char name[32];
    snprintf(name, sizeof name, "virtual-%u", (unsigned)geteuid());
    const struct stat owner = {.st_uid = geteuid(), .st_mode = 0600};
    const int folder =
        folder_open(panel->settings->state_dir, name, &owner, panel->writing, &panel->path);
    if (folder < 0 && panel->writing)
        return FAIL(error, EX_UNAVAILABLE,
                    "%s: %s; keep the virtual panel elsewhere with --chip virtual:FILE",
                    buffer_text(&panel->path), strerror(errno));
    /* With no folder of our own there is no panel yet; what bears its name is not to be read. */
    if (folder < 0) {
        buffer_truncate(&panel->path, 0);
        return 0;
    }
    close(folder);
    buffer_print(&panel->path, "/panel");
    return 0;
}

static void warn_unstored(struct panel *panel)
{
    if (!panel->unstored)
        error_set(&panel->warning, EX_IOERR,
                  "%s: cannot store the picture: %s; later commands will not keep it. Once mended, "
                  "run 'lcd refresh'",
                  buffer_text(&panel->path), strerror(errno));
    panel->unstored = true;
}

/* A real panel is known by the line that clocks it and the one that selects it. */
static int open_file(struct panel *panel)
{
    const struct pins *pins = panel->pins;
    const struct wiring *wiring = &pins->wiring;
    struct stat device;
    if (fstat(pins->fd, &device) != 0)
        return -1;
    const int folder =
        folder_open(panel->settings->state_dir, pins->name, &device, panel->writing, &panel->path);
    if (folder < 0)
        return -1;
    char clock[64];
    if (wiring->bus == BUS_SPI)
        snprintf(clock, sizeof clock, "%s", basename(wiring->spi));
    else
        snprintf(clock, sizeof clock, "line%d", wiring->lines[PIN_SCLK]);
    const int select = bus_data_lines(wiring->bus) == 1 ? wiring->lines[PIN_CS] : NOT_WIRED;
    const int fd = state_file_open(folder, clock, select, panel->writing), cause = errno;
    close(folder);
    errno = cause;
    return fd;
}

/* The optional pins, timing and read-back change nothing in the chip, and are left out. */
static void describe_setup(const struct panel_settings *settings, struct buffer *setup)
{
    static const int stored_turns[] = {[TURN_0] = 0, [TURN_180] = 1, [TURN_90] = 2, [TURN_270] = 3};
    const struct geometry *geometry = &settings->geometry;
    buffer_print(setup, "%d %dx%d %d %d ", (int)settings->wiring.bus, geometry->glass.width,
                 geometry->glass.height, stored_turns[geometry->turn], settings->rom);
    wiring_print(&settings->wiring, PIN_BIT(PIN_RST) - 1, setup);
}

void storage_begin(struct panel *panel, struct state *state)
{
    const struct pins *pins = panel->pins;
    const bool real = pins && !pins->file;
    const int fd = real ? open_file(panel) : pins ? pins->fd : -1;
    const bool had_none = panel->unstored;
    if (fd < 0 && panel->writing)
        warn_unstored(panel);

    struct buffer setup = {0};
    describe_setup(panel->settings, &setup);
    state_locate(&panel->stored, fd, real ? 0 : VIRTUAL_STATE_AT, buffer_text(&setup));
    buffer_free(&setup);
    const enum record_health health = state_load(&panel->stored, panel->settings->geometry, state);

    if (had_none) {
        *state = panel->last;
        if (panel->writing)
            state->trust = TRUST_DOUBTFUL; /* others may have drawn, and could not say so */
    } else if (health != RECORD_WHOLE && health != RECORD_ABSENT) {
        error_set(&panel->warning, EX_IOERR, "%s: the stored picture %s", buffer_text(&panel->path),
                  health == RECORD_SALVAGED ? "was damaged; repainting from its spare copy"
                  : health == RECORD_NEWER  ? "is from a later release; starting afresh"
                                            : "is damaged; starting afresh");
    } else if (pins && !real && health == RECORD_WHOLE && !virtual_read(fd, &(struct chip){0})) {
        if (state->trust != TRUST_COLD)
            error_set(&panel->warning, EX_IOERR, "%s: the virtual panel was damaged; repainting",
                      pins->file);
        state->trust = TRUST_COLD;
    }
    state->by_hand &= state->trust == TRUST_KNOWN;
}

bool storage_save(struct panel *panel, const struct state *state)
{
    const struct record *record = &panel->stored.record;
    if (record->fd >= 0 && state_save(&panel->stored, state)) {
        panel->unstored = false;
        return true;
    }
    if (errno == EBADF) /* it could be opened only for reading */
        errno = EROFS;
    warn_unstored(panel);
    /* What is stored will be out of date, and must not be believed once there is room again. */
    while (record->fd >= 0 && ftruncate(record->fd, record->offset) != 0 && errno == EINTR)
        continue;
    return false;
}

void storage_probe(struct panel *panel)
{
    struct statvfs space;
    if (panel->pins->file)
        return;
    if (!panel->stored.record.serial) {
        buffer_truncate(&panel->path, 0);
        buffer_print(&panel->path, "%s", panel->settings->state_dir);
    }
    if (access(buffer_text(&panel->path), W_OK) != 0) {
        warn_unstored(panel);
    } else if (!panel->stored.record.serial && statvfs(buffer_text(&panel->path), &space) == 0 &&
               space.f_bavail * space.f_frsize < RECORD_SIZE(STATE_PAGES)) {
        errno = ENOSPC;
        warn_unstored(panel);
    }
}

void storage_end(struct panel *panel)
{
    if (panel->stored.record.fd >= 0 && !panel->pins->file)
        close(panel->stored.record.fd);
}
