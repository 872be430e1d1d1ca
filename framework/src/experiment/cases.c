/* Runs all samples of all cases. Small ones run side by side, a large one alone on all threads. */
#include "experiment/experiment.h"
#include "runtime/team.h"

typedef struct ticket {
    uint32_t case_index;
    uint32_t sample;
    ow_value *results; /* in the experiment's pool; NULL until it has run */
} ticket;

typedef struct schedule {
    ow_experiment *experiment;
    session *run;
    ticket *tickets; /* case by case */
    size_t count;
    atomic_size_t next; /* the tickets from here to `end` are being handed out */
    size_t end;

    pthread_mutex_t lock; /* guards what follows, and the experiment's pool */
    size_t first_failure;
    ow_error *error;
} schedule;

static ow_status attempt(const schedule *plan, const ticket *turn, ow_value *results,
                         ow_error *error) {
    if (!results) return OUT_OF_MEMORY(error);
    ow_value *resolved = NULL;
    OW_TRY(
        spec_case(&plan->experiment->source, turn->case_index, results->memory, &resolved, error));
    const job current = {plan->experiment, plan->run, turn->case_index,
                         turn->sample,     resolved,  error};
    return job_run(&current, results);
}

static void record_failure(schedule *plan, size_t at, ow_error *error) {
    ticket *turn = &plan->tickets[at];
    char text[OW_ERROR_TEXT_SIZE];
    turn->results = value_new(&plan->experiment->memory, OW_MAP);
    ow_put_text(turn->results, "error", ow_error_text(error, text));
    if (at > plan->first_failure) return;
    plan->first_failure = at;
    spec_name_case(&plan->experiment->source, turn->case_index, error);
    *plan->error = *error;
}

static void run_ticket(schedule *plan, size_t at) {
    ticket *turn = &plan->tickets[at];
    pool memory = {0};
    ow_error error;
    ow_value *results = value_new(&memory, OW_MAP);
    const ow_status status = attempt(plan, turn, results, &error);

    pthread_mutex_lock(&plan->lock);
    if (status == OW_OK)
        turn->results = value_copy(&plan->experiment->memory, results);
    else if (status != OW_INTERRUPTED)
        record_failure(plan, at, &error);
    pthread_mutex_unlock(&plan->lock);
    pool_clear(&memory);
    if (turn->sample + 1 == plan->experiment->outlines[turn->case_index].samples)
        plan->run->cases_done++;
}

static void take_tickets(void *shared, size_t member) {
    (void)member;
    schedule *plan = shared;
    for (size_t at = plan->next++; at < plan->end && !plan->run->stopping; at = plan->next++)
        run_ticket(plan, at);
}

static bool is_small(const schedule *plan, size_t at) {
    return plan->experiment->outlines[plan->tickets[at].case_index].is_small;
}

static void run_tickets(schedule *plan) {
    const size_t threads = (size_t)plan->run->options.threads;
    for (size_t first = 0; first < plan->count; first = plan->end) {
        plan->next = first;
        plan->end = first + 1;
        while (plan->end < plan->count && is_small(plan, first) && is_small(plan, plan->end))
            plan->end++;
        if (plan->end - first > 1)
            team_run(threads, take_tickets, plan);
        else
            take_tickets(plan, 0);
    }
}

static ow_status issue_tickets(schedule *plan) {
    ow_experiment *experiment = plan->experiment;
    for (size_t index = 0; index < experiment->source.case_count; index++)
        plan->count += experiment->outlines[index].samples;
    plan->tickets = pool_allocate(&experiment->memory, plan->count, sizeof(ticket));
    if (!plan->tickets) return OUT_OF_MEMORY(plan->error);
    ticket *turn = plan->tickets;
    for (uint32_t index = 0; index < experiment->source.case_count; index++)
        for (uint32_t sample = 0; sample < experiment->outlines[index].samples; sample++)
            *turn++ = (ticket){.case_index = index, .sample = sample};
    return OW_OK;
}

static void adopt_items(ow_value *entry, const ow_value *results) {
    for (size_t i = 0; i < results->count; i++)
        value_attach(entry, ow_key(results, i), results->items[i]);
}

/* A case enters the results whole or not at all, and one failed sample fails it. */
static void collect_case(const schedule *plan, const ticket *first, size_t count, ow_value *cases) {
    const ow_value *alone = count == 1 ? first->results : NULL;
    for (size_t i = count; i-- > 0;) {
        if (!first[i].results) return;
        if (ow_get(first[i].results, "error")) alone = first[i].results;
    }
    plan->experiment->outlines[first->case_index].is_in_document = true;
    ow_value *entry = ow_put_map(cases, NULL);
    spec_case_parameters(&plan->experiment->source, first->case_index,
                         ow_put_map(entry, "parameters"));
    if (alone) {
        adopt_items(entry, alone);
        return;
    }
    ow_value *samples = value_new(&plan->experiment->memory, OW_LIST);
    for (size_t i = 0; i < count; i++)
        value_attach(samples, NULL, first[i].results);
    samples_combine(samples, entry);
    value_attach(entry, "samples", samples);
}

ow_status cases_run(ow_experiment *experiment, session *run, ow_value *cases, ow_error *error) {
    schedule plan = {.experiment = experiment,
                     .run = run,
                     .lock = PTHREAD_MUTEX_INITIALIZER,
                     .first_failure = SIZE_MAX,
                     .error = error};
    OW_TRY(issue_tickets(&plan));
    run_tickets(&plan);
    for (size_t at = 0, samples = 0; at < plan.count; at += samples) {
        samples = experiment->outlines[plan.tickets[at].case_index].samples;
        collect_case(&plan, &plan.tickets[at], samples, cases);
    }
    pthread_mutex_destroy(&plan.lock);
    if (run->stopping) return FAIL(error, OW_INTERRUPTED, NOWHERE, "interrupted");
    return plan.first_failure == SIZE_MAX ? OW_OK : error->status;
}
