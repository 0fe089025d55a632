#include "state/store.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FORMAT_VERSION = 1, LAST_CHARACTER = 0x10FFFF };

struct stored {
    char setup[SETUP_SIZE];
    struct memory memory;
};

static void describe_scene(struct codec *codec, struct scene *scene)
{
    for (struct cell *cell = scene->cells; cell < scene->cells + CELLS; cell++) {
        codec_u32(codec, &cell->character);
        codec->invalid |= cell->character > LAST_CHARACTER;
        codec_bytes(codec, &cell->code, 1);
        codec_flag(codec, &cell->wide);
        codec_bytes(codec, cell->drawn, CELL_HEIGHT);
    }
    codec_words(codec, &scene->dots, GRAPHIC_WORDS);
    codec_words(codec, scene->glyphs, GLYPH_WORDS);
    modes_describe(codec, &scene->modes);
    codec_flag(codec, &scene->rolls);
    for (int row = 0; row < MAX_ROWS; row++)
        codec_flag(codec, &scene->reversed_rows[row]);
    codec_below(codec, &scene->cursor, TEXT_WORDS);
    codec_flag(codec, &scene->backlight);
}

static void describe(struct codec *codec, void *object)
{
    struct stored *stored = object;
    codec_bytes(codec, stored->setup, SETUP_SIZE);
    describe_scene(codec, &stored->memory.scene);
    chip_describe(codec, &stored->memory.chip);
    codec_below(codec, &stored->memory.trust, TRUST_COUNT);
    codec_flag(codec, &stored->memory.by_hand);
}

void store_init(struct store *store, int fd, off_t offset, const char *setup)
{
    *store = (struct store){.record = {fd, offset, FORMAT_VERSION, describe, .serial = 0}};
    snprintf(store->setup, SETUP_SIZE, "%s", setup);
}

enum record_health store_load(struct store *store, struct memory *memory)
{
    struct stored stored = {0};
    const enum record_health health =
        store->record.fd < 0 ? RECORD_ABSENT : record_read(&store->record, &stored);
    memory_init(memory);
    if (health != RECORD_WHOLE && health != RECORD_SALVAGED)
        return health;
    if (memcmp(stored.setup, store->setup, SETUP_SIZE) != 0) {
        /* Other options, but the same chip, and its toggles can be undone only by knowing them. */
        memory->chip.modes = stored.memory.chip.modes;
        return health;
    }
    *memory = stored.memory;
    if (health == RECORD_SALVAGED && memory->trust == TRUST_KNOWN)
        memory->trust = TRUST_DOUBTFUL;
    return health;
}

bool store_save(struct store *store, const struct memory *memory)
{
    struct stored stored = {.memory = *memory};
    memcpy(stored.setup, store->setup, SETUP_SIZE);
    return record_write(&store->record, &stored);
}

/* Panels on one clock are distinct only if both have a select line. So a new file without one
 * outdates all on its clock, and a new file with one outdates the file without. */
static void forget_overlapping(int folder, const char *stem, bool selected)
{
    const int fd = openat(folder, ".", O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *listing = fd < 0 ? NULL : fdopendir(fd);
    if (!listing)
        return;
    for (const struct dirent *entry; (entry = readdir(listing));)
        if (strncmp(entry->d_name, stem, strlen(stem)) == 0 &&
            (!selected || strcmp(entry->d_name + strlen(stem), "always") == 0))
            unlinkat(folder, entry->d_name, 0);
    closedir(listing);
}

/* No link is followed, and nothing is taken but a plain file with one name. */
static int open_plain(int folder, const char *name, int flags)
{
    const int fd =
        openat(folder, name, flags | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC, 0666);
    struct stat info;
    if (fd < 0 || (fstat(fd, &info) == 0 && S_ISREG(info.st_mode) && info.st_nlink == 1))
        return fd;
    close(fd);
    errno = EINVAL;
    return -1;
}

int store_open_file(int folder, const char *clock, int select, bool create)
{
    char stem[80], name[100];
    snprintf(stem, sizeof stem, "%s-", clock);
    if (select < 0)
        snprintf(name, sizeof name, "%salways", stem);
    else
        snprintf(name, sizeof name, "%scs%d", stem, select);

    int fd = open_plain(folder, name, create ? O_RDWR : O_RDONLY);
    if (fd >= 0 || !create)
        return fd;
    if (errno == EROFS) {
        fd = open_plain(folder, name, O_RDONLY);
        errno = EROFS;
        return fd;
    }
    if (unlinkat(folder, name, 0) != 0)
        unlinkat(folder, name, AT_REMOVEDIR);
    forget_overlapping(folder, stem, select >= 0);
    /* The folder decides who gets in. */
    const mode_t mask = umask(0);
    fd = open_plain(folder, name, O_RDWR | O_CREAT | O_EXCL);
    umask(mask);
    return fd;
}
