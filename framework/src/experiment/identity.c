/* What tells one experiment from another: the spec as written, and the content of its inputs.
 * Comments, layout and the folder that the command is typed in make no difference. */
#include "base/files.h"
#include "experiment/experiment.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <xxhash.h>

enum { CHUNK_SIZE = 1 << 16 };

/* Returns 0, or the cause of a failure. */
static int hash_file(const char *path, uint64_t *hash) {
    FILE *stream = fopen(path, "rbe");
    if (!stream) return errno;
    char chunk[CHUNK_SIZE];
    for (size_t size = sizeof chunk; size == sizeof chunk;) {
        size = fread(chunk, 1, sizeof chunk, stream);
        *hash = XXH3_64bits_withSeed(chunk, size, *hash);
    }
    const int cause = ferror(stream) ? errno : 0;
    fclose(stream);
    return cause;
}

static bool is_regular(const char *path) {
    struct stat about;
    return stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

static int is_visible(const struct dirent *file) { return file->d_name[0] != '.'; }

static int hash_folder(pool *memory, const char *folder, uint64_t *hash) {
    struct dirent **files = NULL;
    const int count = scandir(folder, &files, is_visible, alphasort);
    /* What is neither a file nor a folder, such as a pipe, can be read only once. */
    if (count < 0) return errno == ENOTDIR ? 0 : errno;
    int cause = 0;
    for (int i = 0; i < count; i++) {
        const char *path = path_join(memory, folder, files[i]->d_name);
        if (!path) cause = ENOMEM;
        if (!cause && is_regular(path)) {
            *hash = XXH3_64bits_withSeed(files[i]->d_name, strlen(files[i]->d_name), *hash);
            cause = hash_file(path, hash);
        }
        free(files[i]);
    }
    free(files);
    return cause;
}

static ow_status hash_spec(const spec *source, uint64_t *hash, ow_error *error) {
    byte_writer bytes = {0};
    write_value(&bytes, source->written);
    write_value(&bytes, source->sweep);
    write_value(&bytes, source->settings);
    *hash = XXH3_64bits(bytes.at, bytes.size);
    const bool failed = bytes.failed;
    writer_clear(&bytes);
    return failed ? OUT_OF_MEMORY(error) : OW_OK;
}

ow_status identity_find(ow_experiment *experiment, identity *found, ow_error *error) {
    pool *memory = &experiment->memory;
    found->input_count = ow_count(experiment->source.inputs);
    found->inputs = pool_allocate(memory, found->input_count, sizeof(uint64_t));
    found->paths = pool_allocate(memory, found->input_count, sizeof(char *));
    if (memory->exhausted) return OUT_OF_MEMORY(error);
    for (size_t i = 0; i < found->input_count; i++) {
        const char *path = found->paths[i] = ow_key(experiment->source.inputs, i);
        const int cause = is_regular(path) ? hash_file(path, &found->inputs[i])
                                           : hash_folder(memory, path, &found->inputs[i]);
        if (cause) return REFUSE(error, in_file(path), "cannot read: %s", strerror(cause));
    }
    return hash_spec(&experiment->source, &found->spec, error);
}

uint64_t identity_digest(const identity *found) {
    const uint64_t release = XXH3_64bits_withSeed(ow_version(), strlen(ow_version()), found->spec);
    return XXH3_64bits_withSeed(found->inputs, found->input_count * sizeof(uint64_t), release);
}
