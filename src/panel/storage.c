#include "panel/storage.h"

#include "panel/state/file.h"
#include "panel/state/folder.h"
#include "wire/virtual/virtual.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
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

int storage_default_virtual(struct storage *storage, struct error *error)
{
    char name[32];
    snprintf(name, sizeof name, "virtual-%u", (unsigned)geteuid());
    const struct stat owner = {.st_uid = geteuid(), .st_mode = 0600};
    const int folder =
        storage_open_folder(storage->settings, name, &owner, storage->writing, &storage->path);
    if (folder < 0 && storage->writing)
        return FAIL(error, EX_UNAVAILABLE,
                    "%s: %s; keep the virtual panel elsewhere with --chip virtual:FILE",
                    buffer_text(&storage->path), strerror(errno));
    /* With no folder of our own there is no panel yet; what bears its name is not to be read. */
    if (folder < 0) {
        buffer_truncate(&storage->path, 0);
        return 0;
    }
    close(folder);
    buffer_print(&storage->path, "/panel");
    return 0;
}

static const char *remedy(const struct storage *storage)
{
    if (errno == EROFS)
        return "A sandboxed service needs ReadWritePaths=-" FIRST_PARENT " -" OWN_PARENT;
    if (!storage->settings->state_dir && (errno == EACCES || errno == ENOENT))
        return "Install lcd's package, or after each boot run 'sudo install -d -m 1777 " OWN_PARENT
               "'";
    return "Once mended, run 'lcd refresh'";
}

static void warn_unstored(struct storage *storage)
{
    if (!storage->unstored)
        error_set(&storage->warning, EX_IOERR,
                  "%s: cannot store the picture: %s; later commands will not keep it. %s",
                  buffer_text(&storage->path), strerror(errno), remedy(storage));
    storage->unstored = true;
}

/* A real panel is known by the line that clocks it and the one that selects it. */
static int open_file(struct storage *storage, bool writing)
{
    const struct pins *pins = storage->pins;
    const struct wiring *wiring = &pins->wiring;
    struct stat device;
    if (fstat(pins->fd, &device) != 0)
        return -1;
    const int folder =
        storage_open_folder(storage->settings, pins->name, &device, writing, &storage->path);
    if (folder < 0)
        return -1;
    char clock[64];
    if (wiring->bus == BUS_SPI)
        snprintf(clock, sizeof clock, "%s", basename(wiring->spi));
    else
        snprintf(clock, sizeof clock, "line%d", wiring->lines[PIN_SCLK]);
    const int select = bus_data_lines(wiring->bus) == 1 ? wiring->lines[PIN_CS] : NOT_WIRED;
    const int fd = state_file_open(folder, clock, select, writing);
    const int cause = errno;
    char name[STATE_NAME_SIZE];
    state_file_name(clock, select, name);
    buffer_truncate(&storage->file, 0);
    buffer_add_text(&storage->file, buffer_text(&storage->path));
    buffer_add_byte(&storage->file, '/');
    buffer_add_text(&storage->file, name);
    storage->shares_clock = !storage->writing && state_file_count(folder, clock) > 1;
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
    wiring_print(&settings->wiring, BUS_PINS, setup);
}

static bool is_real(const struct pins *pins)
{
    return pins && !pins->file;
}

static off_t state_offset(const struct storage *storage)
{
    return is_real(storage->pins) ? 0 : VIRTUAL_STATE_AT;
}

static off_t claims_offset(const struct storage *storage)
{
    return state_offset(storage) + (off_t)RECORD_SIZE(STATE_PAGES);
}

static off_t history_offset(const struct storage *storage)
{
    return claims_offset(storage) + (off_t)RECORD_SIZE(CLAIM_PAGES);
}

static off_t places_offset(const struct storage *storage)
{
    return history_offset(storage) + (off_t)RECORD_SIZE(HISTORY_PAGES);
}

off_t storage_stack_offset(const struct storage *storage)
{
    return places_offset(storage) + (off_t)RECORD_SIZE(PLACE_PAGES);
}

struct place storage_load_place(const struct storage *storage, uint32_t menu)
{
    const int fd = storage->outlived_boot ? -1 : storage->stored.record.fd;
    return place_load(fd, places_offset(storage), menu);
}

void storage_store_place(const struct storage *storage, const struct place *place)
{
    place_store(storage->stored.record.fd, places_offset(storage), place);
}

const char *storage_file_path(const struct storage *storage)
{
    return is_real(storage->pins) ? buffer_text(&storage->file) : storage->pins->file;
}

int storage_open_existing(struct storage *storage, const struct pins *pins)
{
    storage->pins = pins;
    if (!is_real(pins))
        return fcntl(pins->fd, F_DUPFD_CLOEXEC, 0);
    const int checked = open_file(storage, false);
    if (checked < 0)
        return -1;
    close(checked);
    return open(storage_file_path(storage), O_RDWR | O_NOFOLLOW | O_NOCTTY | O_CLOEXEC);
}

void storage_uphold_claim(const struct storage *storage, struct claim *claim)
{
    claim_uphold(claim, storage->stored.record.fd, claims_offset(storage));
}

void storage_load_history(const struct storage *storage, struct history *history)
{
    const int fd = storage->outlived_boot && !storage->writing ? -1 : storage->stored.record.fd;
    history_load(history, fd, history_offset(storage));
}

void storage_forget_history(const struct storage *storage)
{
    history_forget(storage->stored.record.fd, history_offset(storage));
}

/* A container's /run can outlive the boot, and the panel's power with it. */
static void check_boot(struct storage *storage, struct state *state)
{
    const struct boot boot = clock_boot();
    storage->outlived_boot = boots_differ(&boot, &state->boot);
    if (storage->outlived_boot)
        state_init(state, state->scene.geometry);
    if (storage->outlived_boot && storage->writing)
        storage_forget_history(storage);
    if (*boot.id)
        state->boot = boot;
}

static enum record_health load(struct storage *storage, struct state *state)
{
    const struct pins *pins = storage->pins;
    int fd = -1;
    if (is_real(pins))
        fd = open_file(storage, storage->writing);
    else if (pins)
        fd = pins->fd;
    if (fd < 0 && storage->writing)
        warn_unstored(storage);
    struct buffer setup = {0};
    describe_setup(storage->settings, &setup);
    state_locate(&storage->stored, fd, state_offset(storage), buffer_text(&setup));
    buffer_free(&setup);
    return state_load(&storage->stored, storage->settings->geometry, state);
}

static void warn_of_damage(struct storage *storage, enum record_health health)
{
    const char *what = "is damaged; starting afresh";
    if (health == RECORD_SALVAGED)
        what = "was damaged; repainting from its spare copy";
    else if (health == RECORD_NEWER)
        what = "is from a later release; starting afresh";
    error_set(&storage->warning, EX_IOERR, "%s: the stored picture %s", buffer_text(&storage->path),
              what);
}

/* A virtual panel's chip is a record of its own, and can be damaged while the state is whole. */
static void check_virtual_chip(struct storage *storage, struct state *state)
{
    struct chip chip;
    if (virtual_read(storage->pins->fd, &chip))
        return;
    if (state->trust != TRUST_COLD)
        error_set(&storage->warning, EX_IOERR, "%s: the virtual panel was damaged; repainting",
                  storage->pins->file);
    state->trust = TRUST_COLD;
}

void storage_begin(struct storage *storage, const struct pins *pins, struct state *state)
{
    const bool has_only_copy = storage->unstored && storage->copy;
    storage->pins = pins;
    const enum record_health health = load(storage, state);
    if (has_only_copy) {
        *state = *storage->copy;
        if (storage->writing)
            state->trust = TRUST_STALE; /* others may have drawn, and could not say so */
    } else if (health != RECORD_WHOLE && health != RECORD_ABSENT) {
        warn_of_damage(storage, health);
    } else if (health == RECORD_WHOLE && pins && pins->file) {
        check_virtual_chip(storage, state);
    }
    if (state->trust != TRUST_KNOWN)
        state->by_hand = false;
    if (is_real(pins))
        check_boot(storage, state);
}

bool storage_save(struct storage *storage, struct state *state)
{
    const struct record *record = &storage->stored.record;
    if (record->fd >= 0 && state_save(&storage->stored, state)) {
        storage->unstored = false;
        return true;
    }
    if (errno == EBADF) /* it could be opened only for reading */
        errno = EROFS;
    warn_unstored(storage);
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

bool storage_is_writable(const struct storage *storage)
{
    return !storage->unstored && (fcntl(storage->stored.record.fd, F_GETFL) & O_ACCMODE) == O_RDWR;
}

void storage_probe(struct storage *storage)
{
    struct statvfs space;
    if (storage->pins->file)
        return;
    if (!storage->stored.record.serial) {
        buffer_truncate(&storage->path, 0);
        buffer_print(&storage->path, "%s", likely_parent(storage->settings));
    }
    if (access(buffer_text(&storage->path), W_OK) != 0) {
        warn_unstored(storage);
    } else if (!storage->stored.record.serial &&
               statvfs(buffer_text(&storage->path), &space) == 0 &&
               space.f_bavail * space.f_frsize < RECORD_SIZE(STATE_PAGES)) {
        errno = ENOSPC;
        warn_unstored(storage);
    }
}

void storage_end(struct storage *storage)
{
    if (storage->stored.record.fd >= 0 && !storage->pins->file)
        close(storage->stored.record.fd);
}

void storage_keep_if_unstored(struct storage *storage, const struct state *state)
{
    if (!storage->writing)
        storage->unstored = true;
    if (!storage->unstored)
        return;
    if (!storage->copy)
        storage->copy = must_allocate(sizeof *storage->copy);
    *storage->copy = *state;
}

void storage_free(struct storage *storage)
{
    buffer_free(&storage->path);
    buffer_free(&storage->file);
    free(storage->copy);
}
