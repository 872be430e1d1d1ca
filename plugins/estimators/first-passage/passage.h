/* Rounds of random walks from a start to the first of several goals. */
#ifndef OHMWALK_PASSAGE_H
#define OHMWALK_PASSAGE_H

#include <ohmwalk/plugin.h>
#include <spread/links.h>

enum { PASSAGE_BINS_IN_OCTAVE = 4, PASSAGE_BINS = 64 * PASSAGE_BINS_IN_OCTAVE };

typedef struct passage_course {
    spread_links links;
    double *below; /* of each link: the chance of it or an earlier one of its node */
    bool *is_goal;
    ow_node start;
    ow_seed seed;
    uint64_t streams_used;
} passage_course;

typedef struct passage_tally {
    double moves;      /* all that were made, also by walks that did not arrive */
    double unfinished; /* walks; unless this is 0, the rest favours the short ones */
    double walks;
    double squares;
    double bins[PASSAGE_BINS]; /* walks by the logarithm of their length */
} passage_tally;

/* `walks` is rounded down by less than 1 part in 64; the rest is as in ow_work. */
typedef struct passage_round {
    double walks;
    double max_moves;
    double progress_from;
    double progress_to;
} passage_round;

/* No node is a goal yet. */
OW_CHECKED ow_status passage_open(ow_context *context, const ow_network *network, ow_node start,
                                  passage_course *course);

/* Adds a round of fresh walks to `tally`. */
OW_CHECKED ow_status passage_run(ow_context *context, passage_course *course, passage_round round,
                                 passage_tally *tally);

#endif
