#include "render/image/likeness.h"

static void erase_piece(struct image *image, struct point start, struct buffer *stack)
{
    buffer_add(stack, &start, sizeof start);
    while (stack->size) {
        const struct point at = ((struct point *)stack->data)[stack->size / sizeof at - 1];
        buffer_truncate(stack, stack->size - sizeof at);
        for (int y = MAX(at.y - 1, 0); y <= MIN(at.y + 1, image->height - 1); y++) {
            for (int x = MAX(at.x - 1, 0); x <= MIN(at.x + 1, image->width - 1); x++) {
                if (image_row(image, y)[x] == BLACK)
                    buffer_add(stack, &(struct point){x, y}, sizeof start);
                image_row(image, y)[x] = WHITE;
            }
        }
    }
}

struct likeness likeness_of(struct image *image)
{
    struct likeness likeness = {0};
    struct buffer stack = {0};
    for (int y = 0; y < image->height; y++) {
        const uint8_t *row = image_row(image, y);
        for (int x = 0; x < image->width; x++) {
            likeness.changes +=
                (x && row[x] != row[x - 1]) + (y && row[x] != row[x - image->width]);
            likeness.seams += x && x % 8 == 0 && row[x] != row[x - 1];
        }
    }
    for (int i = 0; i < image->width * image->height; i++) {
        likeness.pieces += image->grey[i] == BLACK;
        if (image->grey[i] == BLACK)
            erase_piece(image, (struct point){i % image->width, i / image->width}, &stack);
    }
    buffer_free(&stack);
    return likeness;
}

/* Whether a count is less by some, and by a share in tenths. */
static bool is_less(long count, long other, int some, int tenths)
{
    return other - count >= some && 10 * count <= (10 - tenths) * other;
}

bool is_plainly_likelier(struct likeness one, struct likeness other, bool mirrored)
{
    const long rough = mirrored ? one.seams : one.changes;
    const long other_rough = mirrored ? other.seams : other.changes;
    return (is_less(rough, other_rough, 4, mirrored ? 2 : 3) && one.pieces <= other.pieces) ||
           (is_less(one.pieces, other.pieces, mirrored ? 1 : 2, mirrored ? 2 : 3) &&
            !is_less(other_rough, rough, 1, 1));
}
