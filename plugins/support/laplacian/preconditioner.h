/* Approximate inverses of the grounded Laplacian. They set the speed, never the answer. */
#ifndef OHMWALK_LAPLACIAN_PRECONDITIONER_H
#define OHMWALK_LAPLACIAN_PRECONDITIONER_H

#include "matrix.h"

typedef struct laplacian_forecast {
    double bytes;      /* that `prepare` will need */
    double iterations; /* of Jacobi's, that take as long as `prepare` */
    double patience;   /* iterations without progress, after which none is to be expected */
} laplacian_forecast;

typedef struct laplacian_preconditioner {
    const char *name;

    /* The cheap part of the set-up. The state belongs to the context. */
    ow_status (*plan)(ow_context *context, const laplacian_matrix *matrix, void **state,
                      laplacian_forecast *forecast);
    ow_status (*prepare)(ow_context *context, void *state);

    /* Potentials that about balance `currents`, and are 0 in the grounded rows. */
    ow_status (*apply)(ow_context *context, void *state, const double *currents,
                       double *potentials);
} laplacian_preconditioner;

extern const laplacian_preconditioner laplacian_cholesky;
extern const laplacian_preconditioner laplacian_jacobi;

#endif
