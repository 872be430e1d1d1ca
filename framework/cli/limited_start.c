/* Starting under a limit on memory.
 *
 * OpenBLAS, which igraph and CHOLMOD bring along, starts a thread for each processor as it is
 * loaded. We never use them, and idle ones cost nothing, but each claims 128 MiB of address space
 * and tries for ever if a limit refuses it. Only the environment can prevent that, and nothing set
 * in it before the C library starts survives. So under such a limit the command starts itself anew
 * with the setting, before any library has run. */
#include <stdbool.h>
#include <stddef.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MOST_VARIABLES = 4096, ROOM_TO_START = 4 << 20 };

static bool is_memory_limited(void) {
    struct rlimit space, data;
    return getrlimit(RLIMIT_AS, &space) == 0 && getrlimit(RLIMIT_DATA, &data) == 0 &&
           (space.rlim_cur != RLIM_INFINITY || data.rlim_cur != RLIM_INFINITY);
}

/* Some libraries crash when their very first allocation fails. */
static void require_room_to_start(void) {
    static const char MESSAGE[] = "ohmwalk: out of memory: the limit leaves no room to start\n";
    void *trial =
        mmap(NULL, ROOM_TO_START, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (trial != MAP_FAILED && munmap(trial, ROOM_TO_START) == 0) return;
    (void)!write(STDERR_FILENO, MESSAGE, sizeof MESSAGE - 1);
    _exit(1);
}

static void restart_without_blas_threads(char **words, char **environment) {
    char setting[] = "OPENBLAS_NUM_THREADS=1";
    char *changed[MOST_VARIABLES + 2] = {setting}; /* the first of a name counts */
    for (size_t index = 0; environment[index]; index++) {
        if (index == MOST_VARIABLES || strcmp(environment[index], setting) == 0) return;
        changed[index + 1] = environment[index];
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives the path's address as a number */
    execve((const char *)getauxval(AT_EXECFN), words, changed);
}

static void start(int count, char **words, char **environment) {
    (void)count;
    if (!is_memory_limited()) return;
    require_room_to_start();
    restart_without_blas_threads(words, environment);
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(int, char **, char **) = start;
