/* The input is a NumPy file. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    write_file("image.npy", (input){bytes, size});
    try_formatted("network: {type: image, path: image.npy, phases: {0: 0, 1-9: 2, other: 1}%s}",
                  size % 2 ? ", crop: {x: {from: 1}}" : "");
    return 0;
}
