/* Reads a camera's notes. Both kinds are a TIFF header, at which `data` starts, and a directory. */
#pragma once

#include "base/util.h"

/* Which way up the camera was held: 1 to 8, or 0 if it does not say. */
int exif_orientation(const uint8_t *data, size_t size);

/* A phone may append a preview, a depth map or a gain map to its JPEG as further JPEGs. */
enum { MAX_APPENDICES = 8 };

struct appendices {
    int count;
    uint32_t sizes[MAX_APPENDICES]; /* in bytes */
};

/* From the index of the Multi-Picture Format. */
struct appendices exif_appendices(const uint8_t *data, size_t size);
