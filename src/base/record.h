/* A record that is replaced atomically within its file.
 *
 * It has two slots, each with a version, a serial number and a checksum. A write goes to the older
 * slot, so the newer one stays whole until its successor is. Unlike a rename, this needs no free
 * space, no new inode and no right to the folder. The caller holds a lock.
 *
 * The pages of the two slots alternate in the file, so a later version can have more of them and
 * still find its first where an earlier version had it. */
#pragma once

#include "base/codec.h"

#include <sys/types.h>

enum { RECORD_PAGE = 8 * KIB, RECORD_MAX_PAGES = 3 };

#define RECORD_SIZE(pages) (2 * RECORD_PAGE * (pages))

struct record {
    int fd;
    off_t offset;
    int pages;        /* in each slot */
    uint16_t version; /* that is written */
    void (*describe)(struct codec *codec, void *object);
    uint32_t serial; /* of the newest slot, or 0; set by reading and writing */
};

enum record_health {
    RECORD_WHOLE,
    RECORD_SALVAGED, /* one slot is damaged, so the object may be the one before the last */
    RECORD_ABSENT,
    RECORD_DAMAGED,
    RECORD_NEWER, /* written by a later release */
};

/* The object is good after RECORD_WHOLE and RECORD_SALVAGED, and undefined otherwise. */
enum record_health record_read(struct record *record, void *object);

/* Sets errno when it fails. */
bool record_write(struct record *record, void *object);
