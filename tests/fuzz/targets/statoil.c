/* The input is a choice of model and the four files, with '@' between them. */
#include "fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    input rest = {bytes, size};
    const char *model = next_choice(&rest, (const char *[]){"series", "unit", NULL});
    write_file("s_node1.dat", next_part(&rest));
    write_file("s_link1.dat", next_part(&rest));
    write_file("s_node2.dat", next_part(&rest));
    write_file("s_link2.dat", rest);
    try_formatted("network: {type: file, path: s_node1.dat, model: %s}\nboundary: open", model);
    return 0;
}
