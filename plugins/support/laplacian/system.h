/* What the parts of the solver share. */
#ifndef OHMWALK_LAPLACIAN_SYSTEM_H
#define OHMWALK_LAPLACIAN_SYSTEM_H

#include "laplacian.h"
#include "preconditioner.h"
#include "tree.h"

typedef struct laplacian_engine {
    const laplacian_preconditioner *functions;
    void *state;
    laplacian_forecast forecast;
} laplacian_engine;

struct laplacian {
    ow_context *context;
    const ow_network *network;
    laplacian_options options;
    laplacian_matrix matrix;
    laplacian_tree tree;

    laplacian_engine engine;  /* prepared on first use */
    laplacian_engine reserve; /* planned, and takes over when `engine` proves slow */
    double allowance;         /* the iterations left until it does */

    double *residual; /* of each row: the current that fails to balance */
    double *spare[2];
    double *direction;
    double *chunk_sums;
};

/* The state of a solution, in the solver's units. */
typedef struct laplacian_audit {
    double objective; /* falls to the power for a field, and to minus the power for leads */
    double excess;    /* a bound on how far it has yet to fall */
    double error;     /* a bound on its whole error, rounding included */
    double distance;  /* as in laplacian_solution */
    double residual;
} laplacian_audit;

/* Works the residual out afresh, bond by bond, and bounds the error. */
laplacian_audit laplacian_assess(laplacian *system, const double *leads,
                                 const laplacian_solution *solution);

/* Improves the solution by conjugate gradients, from the residual that gave `audit`, until the
 * tolerance seems met, or progress ends, or the allowance does. */
OW_CHECKED ow_status laplacian_iterate(laplacian *system, const laplacian_load *load,
                                       const laplacian_audit *audit, laplacian_solution *solution);

#endif
