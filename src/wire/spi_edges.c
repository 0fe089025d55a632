/* Plays an SPI transfer as levels, for those that must see its edges. */
#include "wire/pins.h"

int64_t pins_spi_edges(const uint8_t *bytes, size_t count, uint32_t hz, unsigned levels,
                       int64_t start, void (*edge)(void *context, unsigned levels, int64_t time),
                       void *context)
{
    const int64_t phase = (SECOND / 2 + hz - 1) / hz;
    int64_t time = start;
    for (size_t bit = 0; bit < 8 * count; bit++) {
        levels &= ~(PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID));
        if (has_bit(bytes[bit / 8], 7 - (int)(bit % 8)))
            levels |= PIN_BIT(PIN_SID);
        edge(context, levels, time);
        edge(context, levels | PIN_BIT(PIN_SCLK), time + phase);
        time += 2 * phase;
    }
    edge(context, levels, time);
    return time;
}
