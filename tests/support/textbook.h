/* The paper's walk, written plainly: one walker with a clock, and <R^2> / 2dt over windows cut from
 * one long path. It is the reference for the tuned walker's answers and the yardstick for its
 * speed. For connected networks with at most six bonds at a node. */
#ifndef OHMWALK_TESTS_TEXTBOOK_H
#define OHMWALK_TESTS_TEXTBOOK_H

#include <ohmwalk/plugin.h>

typedef struct textbook_walk {
    double window; /* in the paper's time */
    int64_t windows;

    ow_quantity diffusivity; /* too high by a term in 1 / window */
    double moves;
    double seconds; /* of the walk alone */
} textbook_walk;

/* A visitor of networks: reads the first two members of a textbook_walk and fills the others. */
ow_status textbook_visit(ow_context *context, const ow_network *network, void *data);

#endif
