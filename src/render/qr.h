/* QR codes, through libqrencode. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"
#include "picture/canvas.h"

struct qr {
    size_t bytes;          /* that it holds */
    int side;              /* in modules */
    struct buffer modules; /* row after row; the lowest bit of each byte says dark */
};

/* Gives the smallest code, with as much error correction as that has room for. */
int qr_encode(struct qr *code, const struct buffer *data, struct error *error);
void qr_free(struct qr *code);

/* The side of the largest whole scale that fits a square, with its quiet zone; 0 if none does. */
int qr_side_within(const struct qr *code, int dots);

/* Sets the dark modules, centred in the place. Fails if that is too small. */
int qr_draw(const struct qr *code, struct canvas *ink, struct rect place, struct error *error);
