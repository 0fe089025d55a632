/* A configuration file, down to its pins. */
#include "cli/settings.h"
#include "fuzz.h"

#include <stdio.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const int fd = fuzz_file(data, size);
    char path[32];
    snprintf(path, sizeof path, "/proc/self/fd/%d", fd);
    struct settings settings;
    const struct setting_flags flags = {.values[SETTING_CONFIG] = path};
    settings_load(&settings, &flags, &(struct error){0});
    settings_free(&settings);
    close(fd);
    return 0;
}
