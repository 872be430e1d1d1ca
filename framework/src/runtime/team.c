#include "runtime/team.h"

#include "base/c_locale.h"

#include <omp.h>

/* Threads that wait at the barrier pick up the tasks of teams started inside. */
static void start_threads(size_t size, void (*member)(void *shared, size_t number), void *shared) {
#pragma omp parallel num_threads((int)size)
    {
        const locale_t previous = c_locale_enter();
        const size_t stride = (size_t)omp_get_num_threads();
        for (size_t number = (size_t)omp_get_thread_num(); number < size; number += stride)
            member(shared, number);
#pragma omp barrier
        c_locale_leave(previous);
    }
}

/* clang 14 crashes on a task whose body is a call through a pointer. */
static void call(void (*member)(void *shared, size_t number), void *shared, size_t number) {
    member(shared, number);
}

void team_run(size_t size, void (*member)(void *shared, size_t number), void *shared) {
    if (size > 1 && !omp_in_parallel()) {
        start_threads(size, member, shared);
        return;
    }
    for (size_t number = 1; number < size; number++) {
#pragma omp task firstprivate(number)
        call(member, shared, number);
    }
    if (size > 0) member(shared, 0);
#pragma omp taskwait
}
