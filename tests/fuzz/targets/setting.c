/* The input is what follows --set. */
#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

static const uint8_t SPEC[] = "network: square\n"
                              "modifiers: [{type: dilute, keep: 0.8}]\n"
                              "estimators: [marathon, {type: marathon, label: short, slices: 1}]\n"
                              "sweep: {network.size: [2, 3], boundary: [periodic, mirror]}";

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    if (names_a_file((input){bytes, size})) return 0;
    char *setting = strndup((const char *)bytes, size);
    try_spec((input){SPEC, sizeof SPEC - 1}, setting);
    free(setting);
    return 0;
}
