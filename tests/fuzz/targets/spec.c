/* The input is a spec. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    const input yaml = {bytes, size};
    if (!names_a_file(yaml)) try_spec(yaml, NULL);
    return 0;
}
