/* OpenBLAS, which igraph and CHOLMOD bring along, starts a thread for each processor as it is
 * loaded. We never use them, and idle ones cost nothing, but each claims 128 MiB of address space
 * and tries for ever if a limit refuses it. Only the environment can prevent that, and nothing set
 * in it before the C library starts survives. So under such a limit the command starts itself anew
 * with the setting, before any library has run. */
#include <stdbool.h>
#include <stddef.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/resource.h>
#include <unistd.h>

enum { MOST_VARIABLES = 4096 };

static bool is_limited(int resource) {
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY;
}

static void restart_without_blas_threads(int count, char **words, char **environment) {
    (void)count;
    if (!is_limited(RLIMIT_AS) && !is_limited(RLIMIT_DATA)) return;
    char setting[] = "OPENBLAS_NUM_THREADS=1";
    char *changed[MOST_VARIABLES + 2] = {setting}; /* the first of a name counts */
    for (size_t index = 0; environment[index]; index++) {
        if (index == MOST_VARIABLES || strcmp(environment[index], setting) == 0) return;
        changed[index + 1] = environment[index];
    }
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives the path's address as a number */
    execve((const char *)getauxval(AT_EXECFN), words, changed);
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_libraries)(int, char **,
                                                            char **) = restart_without_blas_threads;
