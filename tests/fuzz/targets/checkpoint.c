/* The input is a checkpoint without its checksum, or only the entries of one. The run is resumed
 * from it, so whatever is accepted goes on through the samples' means and into the outputs. */
#include "fuzz.h"

#include <endian.h>
#include <stdlib.h>
#include <string.h>
#include <xxhash.h>

static const uint8_t SPEC[] = "network: square\nestimators: [{type: marathon, slices: 2}]\n"
                              "sweep: {samples: [1, 2]}";
static const char MAGIC[] = "ohmwalk progress";

enum { NUMBER_SIZE = 8, HEADER_NUMBERS = 5, MOST_HEADER_BYTES = 128 };

static ow_status resume(void) {
    ow_experiment *experiment = parse((input){SPEC, sizeof SPEC - 1}, NULL);
    require(experiment, "the spec is sound");
    ow_run_options options = OW_RUN_OPTIONS;
    options.threads = 1;
    options.folder = scratch_path("");
    options.resume = true;
    ow_error error = {0};
    const ow_status status = ow_experiment_run(experiment, &options, &error);
    require(status == OW_OK || error.status != OW_OK, "a failure is explained");
    FILE *sink = fopen("/dev/null", "w");
    if (ow_experiment_document(experiment))
        require(ow_experiment_write(experiment, "table", sink, &error) == OW_OK, error.message);
    fclose(sink);
    ow_experiment_free(experiment);
    return status;
}

/* From a real run, since it names the version and the spec. */
static input true_header(void) {
    static uint8_t bytes[MOST_HEADER_BYTES];
    const size_t size = strlen(MAGIC) + strlen(ow_version()) + HEADER_NUMBERS * NUMBER_SIZE;
    if (bytes[0]) return (input){bytes, size};
    require(resume() == OW_OK, "the spec runs");
    FILE *stream = fopen(scratch_path("checkpoint.bin"), "rb");
    require(stream && fread(bytes, 1, size, stream) == size, "a run leaves a checkpoint");
    fclose(stream);
    return (input){bytes, size};
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    input header = true_header();
    if (size >= strlen(MAGIC) && memcmp(bytes, MAGIC, strlen(MAGIC)) == 0) header.size = 0;
    const size_t covered = header.size + size;
    uint8_t *whole = malloc(covered + NUMBER_SIZE);
    require(whole, "there is memory");
    memcpy(whole, header.at, header.size);
    memcpy(whole + header.size, bytes, size);
    const uint64_t checksum = htole64(XXH3_64bits(whole, covered));
    memcpy(whole + covered, &checksum, NUMBER_SIZE);
    write_file("checkpoint.bin", (input){whole, covered + NUMBER_SIZE});
    free(whole);
    (void)resume();
    return 0;
}
