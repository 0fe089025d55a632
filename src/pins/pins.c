#include "pins/gpio.h"
#include "pins/trace.h"
#include "pins/virtual.h"

int pins_open(struct pins **opened, const struct pins_request *request, struct error *error)
{
    struct pins *pins = NULL;
    if ((request->virtual_file ? virtual_open : gpio_open)(&pins, request, error))
        return error->status;
    if (request->trace && request->writing && trace_wrap(&pins, request->trace, error)) {
        pins->ops->close(pins);
        return error->status;
    }
    *opened = pins;
    return 0;
}
