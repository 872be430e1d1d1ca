/* Gives a target the files that are named, where libFuzzer would give it its own inputs. */
#include "fuzz.h"

#include <stdlib.h>
#include <sys/stat.h>

static void replay(const char *path) {
    struct stat about = {0};
    FILE *stream = fopen(path, "rb");
    require(stream && fstat(fileno(stream), &about) == 0, "an input can be opened");
    const size_t size = (size_t)about.st_size;
    uint8_t *bytes = malloc(size ? size : 1); /* no larger, so that ASan sees a read past it */
    require(bytes && fread(bytes, 1, size, stream) == size, "an input can be read");
    fclose(stream);
    fprintf(stderr, "%s\n", path);
    LLVMFuzzerTestOneInput(bytes, size);
    free(bytes);
}

int main(int count, char **words) {
    require(count > 1, "there are inputs to replay");
    LLVMFuzzerInitialize(&count, &words);
    for (int index = 1; index < count; index++)
        replay(words[index]);
    return 0;
}
