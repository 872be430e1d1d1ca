/* The output folder: one run at a time, and never at the cost of what is already there. */
#ifndef OHMWALK_FOLDER_H
#define OHMWALK_FOLDER_H

#include "experiment/experiment.h"

typedef struct output_folder {
    const char *checkpoint_path; /* NULL until it is claimed */
    int lock;                    /* a descriptor, while `is_locked` */
    bool is_locked;
} output_folder;

/* Makes and locks the folder of the run's options, and under `resume` fills the ledger from it.
 * Start from zeros, and release it whatever this returns. */
ow_status folder_claim(ow_experiment *experiment, session *run, const identity *owner,
                       output_folder *claimed, ow_error *error);
void folder_release(output_folder *claimed);

#endif
