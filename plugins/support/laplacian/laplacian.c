/* The outer loop: assess, choose a preconditioner, iterate, and assess again. */
#include "system.h"

#include <float.h>
#include <math.h>
#include <string.h>

#define GIBIBYTE 1073741824.0

enum {
    QUICK_FACTOR = 200,   /* iterations' worth of time, below which iterating is not worth a try */
    MOST_SETBACKS = 3,    /* rounds that fail to halve the error, before giving up */
    BYTES_PER_NODE = 140, /* held by the network and the solver before any factor */
    BYTES_PER_BOND = 90
};

laplacian_options laplacian_options_of(const ow_value *parameters) {
    const char *solver = ow_get_text(parameters, "solver");
    laplacian_options options = {LAPLACIAN_AUTO, ow_get_real(parameters, "tolerance"),
                                 ow_memory_limit()};
    if (strcmp(solver, "direct") == 0) options.method = LAPLACIAN_DIRECT;
    if (strcmp(solver, "iterative") == 0) options.method = LAPLACIAN_ITERATIVE;
    return options;
}

ow_status laplacian_open(ow_context *context, const ow_network *network, const bool *chosen,
                         laplacian_options options, laplacian **system) {
    laplacian *self;
    OW_NEW(context, self, 1);
    *self = (laplacian){context, network, options, .allowance = HUGE_VAL};
    OW_TRY(laplacian_assemble(context, network, chosen, &self->matrix));
    OW_TRY(ow_progress(context, 0));
    OW_TRY(laplacian_span(context, &self->matrix, &self->tree));
    OW_NEW(context, self->residual, self->matrix.rows);
    OW_NEW(context, self->spare[0], self->matrix.rows);
    OW_NEW(context, self->spare[1], self->matrix.rows);
    OW_NEW(context, self->direction, self->matrix.rows);
    OW_NEW(context, self->chunk_sums, laplacian_chunk_count(&self->matrix));
    *system = self;
    return OW_OK;
}

const char *laplacian_solver_name(const laplacian *system) {
    if (system->engine.functions) return system->engine.functions->name;
    if (system->options.method == LAPLACIAN_AUTO) return "none";
    return system->options.method == LAPLACIAN_DIRECT ? laplacian_cholesky.name
                                                      : laplacian_jacobi.name;
}

static ow_status plan(laplacian *system, const laplacian_preconditioner *functions,
                      laplacian_engine *engine) {
    engine->functions = functions;
    return functions->plan(system->context, &system->matrix, &engine->state, &engine->forecast);
}

static ow_status start_jacobi(laplacian *system) {
    OW_TRY(plan(system, &laplacian_jacobi, &system->engine));
    return laplacian_jacobi.prepare(system->context, system->engine.state);
}

static ow_status call_reserve(laplacian *system) {
    system->engine = system->reserve;
    system->reserve = (laplacian_engine){0};
    system->allowance = HUGE_VAL;
    return system->engine.functions->prepare(system->context, system->engine.state);
}

/* Where a factor is dear, iterating gets as much time as the factor would take, so that the
 * automatic choice costs at most about twice the better one. */
static ow_status choose_engine(laplacian *system, double progress) {
    const laplacian_options *options = &system->options;
    if (options->method == LAPLACIAN_ITERATIVE) return start_jacobi(system);

    laplacian_engine factor;
    OW_TRY(plan(system, &laplacian_cholesky, &factor));
    OW_TRY(ow_progress(system->context, progress));
    const double bytes = factor.forecast.bytes +
                         BYTES_PER_NODE * (double)system->network->node_count +
                         BYTES_PER_BOND * (double)system->network->bond_count;
    if (bytes > options->memory && options->method == LAPLACIAN_DIRECT)
        return OW_FAIL(system->context,
                       "a direct solve of %zu nodes needs about %.3g GiB, and there are %.3g; use "
                       "'solver: iterative'",
                       system->matrix.rows, bytes / GIBIBYTE, options->memory / GIBIBYTE);
    if (bytes > options->memory) return start_jacobi(system);

    system->reserve = factor;
    if (options->method == LAPLACIAN_DIRECT || factor.forecast.iterations < QUICK_FACTOR)
        return call_reserve(system);
    system->allowance = factor.forecast.iterations;
    return start_jacobi(system);
}

static int exponent_of(double magnitude) {
    return magnitude > 0 && isfinite(magnitude) ? ilogb(magnitude) : 0;
}

/* Picks a power of two as the unit of voltage, so that the solver's numbers lie near 1. */
static void choose_units(const laplacian *system, const laplacian_load *load,
                         laplacian_solution *solution) {
    const ow_network *network = system->network;
    double largest = 0;
    if (load->leads) {
        for (size_t node = 0; node < network->node_count; node++)
            if (fabs(load->leads[node]) > largest) largest = fabs(load->leads[node]);
        solution->voltage_exponent = exponent_of(largest) - system->matrix.exponent;
        return;
    }
    for (int32_t axis = 0; axis < OW_AXES; axis++)
        largest = fmax(largest, fabs(ow_dot(load->field, network->vectors.row[axis])));
    solution->voltage_exponent = exponent_of(largest);
    solution->field = ow_scaled(ldexp(1, -solution->voltage_exponent), load->field);
}

static bool meets_tolerance(const laplacian *system, const laplacian_audit *audit) {
    return isfinite(audit->error) &&
           audit->error <= system->options.tolerance * fabs(audit->objective);
}

/* A power beyond the range of a double, or among the subnormals, has lost its digits. */
static void conclude(const laplacian *system, const laplacian_audit *audit,
                     laplacian_solution *solution) {
    const int exponent = system->matrix.exponent + 2 * solution->voltage_exponent;
    const double power = ldexp(fabs(audit->objective), exponent);
    const bool in_range = isnormal(power) || audit->objective == 0;
    solution->power =
        (ow_quantity){power, ldexp(audit->error, exponent) + (in_range ? 0 : DBL_MIN)};
    solution->converged = in_range && meets_tolerance(system, audit);
    solution->residual = audit->residual;
    solution->distance = audit->distance;
}

/* An iteration's own residual drifts from the true one, so each round starts from a fresh one. */
ow_status laplacian_solve(laplacian *system, const laplacian_load *load,
                          laplacian_solution *solution) {
    *solution = (laplacian_solution){0};
    OW_NEW(system->context, solution->potentials, system->matrix.rows);
    choose_units(system, load, solution);

    laplacian_audit audit = laplacian_assess(system, load->leads, solution);
    double least_error = HUGE_VAL;
    int32_t setbacks = 0;
    while (!meets_tolerance(system, &audit) && isfinite(audit.error) && setbacks < MOST_SETBACKS) {
        if (!system->engine.functions) OW_TRY(choose_engine(system, load->progress_from));
        if (system->reserve.functions && (system->allowance <= 0 || setbacks > 0))
            OW_TRY(call_reserve(system));
        OW_TRY(laplacian_iterate(system, load, &audit, solution));
        audit = laplacian_assess(system, load->leads, solution);
        setbacks += !(audit.error < least_error / 2);
        least_error = fmin(least_error, audit.error);
    }
    conclude(system, &audit, solution);
    return ow_progress(system->context, load->progress_to);
}
