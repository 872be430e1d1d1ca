/* Scratch files and real processes. */
#include "harness.h"
#include "keep.h"

#include <ftw.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *walk) {
    (void)about, (void)kind, (void)walk;
    return remove(path);
}

static void remove_folder(void *folder) {
    nftw(folder, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
    free(folder);
}

const char *scratch_folder(void) {
    static char *folder;
    if (folder) return folder;
    const char *parent = getenv("TMPDIR");
    cr_assert(asprintf(&folder, "%s/ohmwalk-test-XXXXXX", parent ? parent : "/tmp") > 0);
    cr_assert(mkdtemp(folder), "cannot make %s", folder);
    return keep(folder, remove_folder);
}

const char *write_scratch(const char *name, const char *content) {
    const char *path = text_of("%s/%s", scratch_folder(), name);
    FILE *stream = fopen(path, "wb");
    cr_assert(stream && fputs(content, stream) >= 0 && fclose(stream) == 0, "cannot write %s",
              path);
    return path;
}

const char *read_whole(const char *path) {
    FILE *stream = fopen(path, "rb");
    cr_assert(stream, "cannot read %s", path);
    fseek(stream, 0, SEEK_END);
    const size_t size = (size_t)ftell(stream);
    rewind(stream);
    char *content = keep(calloc(size + 1, 1), free);
    cr_assert(fread(content, 1, size, stream) == size);
    fclose(stream);
    return content;
}

command_result run_command(const char *format, ...) {
    FORMATTED(command, format);
    const char *script =
        text_of("cd '%s' && export SOURCE='%s' BUILD='%s' && PATH=\"$BUILD/bin:$PATH\""
                " && exec </dev/null >.stdout 2>.stderr || exit 125\n%s",
                scratch_folder(), SOURCE_FOLDER, BUILD_FOLDER, command);
    const pid_t child = fork();
    if (child == 0) {
        execlp("bash", "bash", "-c", script, (char *)NULL);
        _exit(127);
    }
    int ended = 0;
    cr_assert(child > 0 && waitpid(child, &ended, 0) == child);
    return (command_result){WIFEXITED(ended) ? WEXITSTATUS(ended) : 128 + WTERMSIG(ended),
                            read_whole(text_of("%s/.stdout", scratch_folder())),
                            read_whole(text_of("%s/.stderr", scratch_folder()))};
}
