#include "render/page/share.h"

#include <stddef.h>

int share_out(struct share *shares, int count, int spare)
{
    for (; spare > 0; spare--) {
        struct share *shortest = NULL;
        for (struct share *share = shares; share < shares + count; share++)
            if (share->size < share->most && (!shortest || share->size < shortest->size))
                shortest = share;
        if (!shortest)
            break;
        shortest->size++;
    }
    return spare;
}
