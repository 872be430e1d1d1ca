/* The only code that knows how threads are started. */
#ifndef OHMWALK_TEAM_H
#define OHMWALK_TEAM_H

#include <stddef.h>

/* Calls `member` with each number below `size`, side by side as far as threads are free, and
 * waits for all. Members must not wait for each other. A member may start a team of its own, in
 * which the threads whose members have finished take part: that is how the last long case of a
 * sweep comes to have the whole machine. */
void team_run(size_t size, void (*member)(void *shared, size_t number), void *shared);

#endif
