/* Every image format, and then fitting and dithering. The first byte picks the options. */
#include "fuzz.h"
#include "render/image/fit.h"
#include "render/image/formats.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!size)
        return 0;
    const struct fitting fitting = {
        {32, 16},         data[0] % 5,   data[0] & 8, {-3 * !!(data[0] & 8), 0},
        data[0] / 16 % 3, data[0] & 128, NULL};
    const struct image_wishes wishes = {fitting,
                                        size & 1,
                                        {size & 2 ? 13 : 0, size & 2 ? 7 : 0},
                                        size & 4 ? size / 8 % 3 : ORDER_UNSAID,
                                        NULL,
                                        NULL};
    struct reader reader;
    reader_open_memory(&reader, "input", data + 1, size - 1);
    struct image_stream stream = {&reader, &wishes, .format = NULL};
    int status;
    int64_t pixels = 0;
    do {
        struct image image;
        status = image_stream_read(&stream, &image, &(struct error){0});
        /* A few bytes of BMP runs can make a huge blank image, which only slows the search. */
        if (!status && image.width * image.height < MIB)
            image_fit(&image, &fitting, &(struct fitted){0});
        pixels += (int64_t)image.width * image.height;
        image_free(&image);
    } while (!status && pixels < MIB && image_stream_continues(&stream));
    image_stream_free(&stream);
    reader_close(&reader);
    return 0;
}
