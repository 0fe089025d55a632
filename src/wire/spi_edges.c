/* Plays an SPI transfer as levels, for those that must see its edges. */
#include "wire/pins.h"

int64_t pins_spi_edges(const uint8_t *bytes, size_t count, uint32_t hz, unsigned levels,
                       int64_t start, void (*edge)(void *context, unsigned levels, int64_t time),
                       void *context)
{
    const int64_t phase = (SECOND / 2 + hz - 1) / hz;
    int64_t time = start;
    for (size_t bit = 0; bit < 8 * count; bit++, time += 2 * phase) {
        levels &= ~(PIN_BIT(PIN_SCLK) | PIN_BIT(PIN_SID));
        levels |= bytes[bit / 8] & 0x80 >> bit % 8 ? PIN_BIT(PIN_SID) : 0;
        edge(context, levels, time);
        edge(context, levels | PIN_BIT(PIN_SCLK), time + phase);
    }
    edge(context, levels, time);
    return time;
}
