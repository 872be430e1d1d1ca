#include <math.h>
#include <ohmwalk/context.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

static double limit_in_file(const char *path) {
    char line[64] = "";
    FILE *stream = fopen(path, "re");
    if (!stream) return HUGE_VAL;
    const double limit = fgets(line, sizeof line, stream) ? strtod(line, NULL) : 0;
    fclose(stream);
    return limit > 0 ? limit : HUGE_VAL;
}

double ow_memory_limit(void) {
    double limit = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);
    struct rlimit address_space;
    if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY)
        limit = fmin(limit, (double)address_space.rlim_cur);
    limit = fmin(limit, limit_in_file("/sys/fs/cgroup/memory.max"));
    return fmin(limit, limit_in_file("/sys/fs/cgroup/memory/memory.limit_in_bytes"));
}
