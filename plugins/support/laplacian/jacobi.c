/* Divides by the diagonal: no set-up and little memory, but many iterations. */
#include "preconditioner.h"

#include <math.h>

typedef struct jacobi {
    const laplacian_matrix *matrix;
    double *inverses;
    const double *currents;
    double *potentials;
} jacobi;

static ow_status plan(ow_context *context, const laplacian_matrix *matrix, void **state,
                      laplacian_forecast *forecast) {
    jacobi *self;
    OW_NEW(context, self, 1);
    self->matrix = matrix;
    *state = self;
    const double rows = (double)matrix->rows;
    *forecast =
        (laplacian_forecast){.bytes = rows * sizeof(double), .patience = 1000 + 50 * sqrt(rows)};
    return OW_OK;
}

static ow_status prepare(ow_context *context, void *state) {
    jacobi *self = state;
    OW_NEW(context, self->inverses, self->matrix->rows);
    for (size_t row = 0; row < self->matrix->rows; row++)
        if (!self->matrix->grounded[row])
            self->inverses[row] = 1 / laplacian_diagonal(self->matrix, row);
    return OW_OK;
}

static void divide_chunk(void *state, size_t chunk) {
    const jacobi *self = state;
    const size_t end = laplacian_chunk_start(self->matrix, chunk + 1);
    for (size_t row = laplacian_chunk_start(self->matrix, chunk); row < end; row++)
        self->potentials[row] = self->inverses[row] * self->currents[row];
}

static ow_status apply(ow_context *context, void *state, const double *currents,
                       double *potentials) {
    jacobi *self = state;
    self->currents = currents;
    self->potentials = potentials;
    ow_parallel_for(context, laplacian_chunk_count(self->matrix), divide_chunk, self);
    return OW_OK;
}

const laplacian_preconditioner laplacian_jacobi = {"iterative", plan, prepare, apply};
