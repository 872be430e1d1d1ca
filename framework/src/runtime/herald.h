/* The thread that keeps a run's ledger safe and shared: it saves checkpoints, and exchanges new
 * entries with the other ranks. The threads that compute never wait for either. */
#ifndef OHMWALK_HERALD_H
#define OHMWALK_HERALD_H

#include "cluster/cluster.h"
#include "ledger/checkpoint.h"
#include "runtime/session.h"

typedef struct herald {
    session *run;
    const char *checkpoint_path; /* NULL when this rank saves none */
    const identity *owner;
    void (*abandon)(void *data); /* NULL, or what to do when the run will not stop; never returns */
    void *data;

    /* Ranks pass the same milestones, in rising order. */
    atomic_uint_least64_t own_milestone;
    atomic_uint_least64_t least_milestone;
    atomic_uint_least64_t greatest_milestone;
    atomic_bool is_leaving;

    pthread_t thread;
    bool has_thread;
    double next_save;
    ow_error trouble; /* why the herald stopped the run, if it did */
} herald;

/* Set the first five members, and zero the rest. With nothing to do, no thread starts. */
ow_status herald_start(herald *self, ow_error *error);

/* Waits until all ranks have reached the milestone and their entries are here, or the run stops. */
void herald_meet(herald *self, uint64_t milestone);

/* Whether some rank is waiting for this one. */
bool herald_is_awaited(const herald *self);

/* Waits for all ranks to finish too. Returns what went wrong in the background. */
ow_status herald_finish(herald *self, ow_error *error);

#endif
