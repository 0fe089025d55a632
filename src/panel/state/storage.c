#include "panel/state/storage.h"

#include "panel/state/file.h"
#include "panel/state/folder.h"
#include "wire/virtual/virtual.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/statvfs.h>
#include <unistd.h>

/* Upstream systemd closes /run/lock to users, and means to drop it. The package makes the second.
 */
#define FIRST_PARENT "/run/lock"
#define OWN_PARENT "/run/lcd"

/* Root does the package's work, so that users then share its picture. */
static void make_own_parent(void)
{
    const mode_t mask = umask(0);
    mkdir(OWN_PARENT, S_ISVTX | 0777);
    umask(mask);
}

int storage_open_folder(const struct panel_settings *settings, const char *name,
                        const struct stat *device, bool create, struct buffer *path)
{
    if (settings->state_dir)
        return folder_open((const char *[]){settings->state_dir, NULL}, name, device, create, path);
    /* Services have a /tmp of their own, so a device's state cannot be there. */
    const bool is_device = device->st_mode & S_IFMT;
    const char *const parents[] = {FIRST_PARENT, OWN_PARENT, is_device ? NULL : "/tmp", NULL};
    if (create && geteuid() == 0 && access(FIRST_PARENT, F_OK) != 0)
        make_own_parent();
    return folder_open(parents, name, device, create, path);
}

int storage_default_virtual(struct panel *panel, struct error *error)
{
    char name[32];
    snprintf(name, sizeof name, "virtual-%u", (unsigned)geteuid());
    const struct stat owner = {.st_uid = geteuid(), .st_mode = 0600};
    const int folder =
        storage_open_folder(panel->settings, name, &owner, panel->writing, &panel->path);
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

static const char *remedy(const struct panel *panel)
{
    if (errno == EROFS)
        return "A sandboxed service needs ReadWritePaths=-" FIRST_PARENT " -" OWN_PARENT;
    if (!panel->settings->state_dir && (errno == EACCES || errno == ENOENT))
        return "Install lcd's package, or after each boot run 'sudo install -d -m 1777 " OWN_PARENT
               "'";
    return "Once mended, run 'lcd refresh'";
}

static void warn_unstored(struct panel *panel)
{
    if (!panel->unstored)
        error_set(&panel->warning, EX_IOERR,
                  "%s: cannot store the picture: %s; later commands will not keep it. %s",
                  buffer_text(&panel->path), strerror(errno), remedy(panel));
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
        storage_open_folder(panel->settings, pins->name, &device, panel->writing, &panel->path);
    if (folder < 0)
        return -1;
    char clock[64];
    if (wiring->bus == BUS_SPI)
        snprintf(clock, sizeof clock, "%s", basename(wiring->spi));
    else
        snprintf(clock, sizeof clock, "line%d", wiring->lines[PIN_SCLK]);
    const int select = bus_data_lines(wiring->bus) == 1 ? wiring->lines[PIN_CS] : NOT_WIRED;
    const int fd = state_file_open(folder, clock, select, panel->writing);
    const int cause = errno;
    panel->shares_clock = !panel->writing && state_file_count(folder, clock) > 1;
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

/* A container's /run can outlive the boot, and the panel's power with it. */
static void check_boot(struct panel *panel, struct state *state)
{
    const struct boot boot = clock_boot();
    panel->outlived_boot = boots_differ(&boot, &state->boot);
    if (panel->outlived_boot)
        state_init(state, state->scene.geometry);
    if (*boot.id)
        state->boot = boot;
}

void storage_begin(struct panel *panel, struct state *state)
{
    const struct pins *pins = panel->pins;
    const bool real = pins && !pins->file;
    const int fd = real ? open_file(panel) : pins ? pins->fd : -1;
    const bool had_none = panel->unstored && panel->last;
    if (fd < 0 && panel->writing)
        warn_unstored(panel);

    struct buffer setup = {0};
    describe_setup(panel->settings, &setup);
    state_locate(&panel->stored, fd, real ? 0 : VIRTUAL_STATE_AT, buffer_text(&setup));
    buffer_free(&setup);
    const enum record_health health = state_load(&panel->stored, panel->settings->geometry, state);

    if (had_none) {
        *state = *panel->last;
        if (panel->writing)
            state->trust = TRUST_STALE; /* others may have drawn, and could not say so */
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
    if (real)
        check_boot(panel, state);
}

bool storage_save(struct panel *panel, struct state *state)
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

static const char *likely_parent(const struct panel_settings *settings)
{
    if (settings->state_dir)
        return settings->state_dir;
    if (access(FIRST_PARENT, W_OK) != 0 && access(OWN_PARENT, W_OK) == 0)
        return OWN_PARENT;
    return geteuid() == 0 && access(FIRST_PARENT, F_OK) != 0 ? "/run" : FIRST_PARENT;
}

bool storage_is_writable(const struct panel *panel)
{
    return !panel->unstored && (fcntl(panel->stored.record.fd, F_GETFL) & O_ACCMODE) == O_RDWR;
}

void storage_probe(struct panel *panel)
{
    struct statvfs space;
    if (panel->pins->file)
        return;
    if (!panel->stored.record.serial) {
        buffer_truncate(&panel->path, 0);
        buffer_print(&panel->path, "%s", likely_parent(panel->settings));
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
