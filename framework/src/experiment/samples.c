/* The mean of a case over its samples. It goes by the shape of the results, not by their names,
 * so it serves any estimator. */
#include "experiment/experiment.h"

#include <math.h>
#include <string.h>

/* The same item of every sample; NULL where a sample lacks it. */
typedef struct column {
    const ow_value **values;
    size_t count;
} column;

typedef struct average {
    ow_quantity mean;
    double spread;
} average;

static ow_quantity entry_of(const ow_value *value, size_t row, size_t index) {
    return ow_is_tensor(value) ? ow_tensor_entry(value, row, index) : ow_quantity_of(value);
}

/* The scatter already holds each sample's own noise. With few samples it can fall below that
 * noise by chance, so the noise is the floor. One undefined sample leaves the mean undefined. */
static average average_of(column items, size_t row, size_t index) {
    const double count = (double)items.count;
    const double origin = entry_of(items.values[0], row, index).value;
    double offset = 0;
    for (size_t i = 0; i < items.count; i++)
        offset += (entry_of(items.values[i], row, index).value - origin) / count;

    double scatter = 0;
    double noise = 0;
    for (size_t i = 0; i < items.count; i++) {
        const ow_quantity sample = entry_of(items.values[i], row, index);
        scatter = hypot(scatter, sample.value - origin - offset);
        noise = hypot(noise, sample.error);
    }
    const double spread = scatter / sqrt(count - 1);
    return (average){{origin + offset, fmax(spread / sqrt(count), noise / count)}, spread};
}

/* A plugin's tensor, or a checkpoint's, need not fit an ow_matrix. */
static void combine_tensors(column items, ow_value *tensor) {
    const ow_value *model = ow_get(items.values[0], "value");
    ow_value *values = ow_put_list(tensor, "value");
    ow_value *errors = ow_put_list(tensor, "error");
    for (size_t row = 0; row < ow_count(model); row++) {
        ow_value *value_row = ow_put_list(values, NULL);
        ow_value *error_row = ow_put_list(errors, NULL);
        for (size_t index = 0; index < ow_count(ow_item(model, row)); index++) {
            const ow_quantity mean = average_of(items, row, index).mean;
            ow_put_real(value_row, NULL, mean.value);
            ow_put_real(error_row, NULL, mean.error);
        }
    }
}

static void combine_notes(column items, ow_value *notes) {
    enum { MOST_NOTES = 8 };
    for (size_t i = 0; i < items.count; i++)
        for (size_t n = 0; n < ow_count(items.values[i]) && ow_count(notes) < MOST_NOTES; n++) {
            const ow_value *note = ow_item(items.values[i], n);
            size_t known = 0;
            while (known < ow_count(notes) && !ow_equal(ow_item(notes, known), note))
                known++;
            if (known == ow_count(notes)) ow_put_copy(notes, NULL, note);
        }
}

static bool all_equal(column items) {
    for (size_t i = 1; i < items.count; i++)
        if (!ow_equal(items.values[0], items.values[i])) return false;
    return true;
}

static const ow_value *first_given(column items) {
    for (size_t i = 0; i < items.count; i++)
        if (items.values[i]) return items.values[i];
    return NULL;
}

static void add_up(column items, ow_value *container, const char *key) {
    double sum = 0;
    for (size_t i = 0; i < items.count; i++)
        sum += items.values[i] ? ow_real(items.values[i]) : 0;
    if (ow_type_of(first_given(items)) == OW_INTEGER && fabs(sum) < 0x1p63)
        ow_put_integer(container, key, (int64_t)sum);
    else
        ow_put_real(container, key, sum);
}

static void combine(column items, ow_value *container, const char *key);

static void combine_part(column items, const char *key, size_t index, ow_value *combined) {
    column part = {pool_allocate(combined->memory, items.count, sizeof(ow_value *)), items.count};
    if (!part.values) return;
    for (size_t i = 0; i < items.count; i++)
        part.values[i] = key ? ow_get(items.values[i], key) : ow_item(items.values[i], index);
    combine(part, combined, key);
    pool_release(combined->memory, part.values);
}

static void combine_parts(column items, ow_value *combined) {
    for (size_t i = 0; combined && i < items.count; i++)
        for (size_t index = 0; index < ow_count(items.values[i]); index++) {
            const char *key = ow_key(items.values[i], index);
            const bool is_new = key ? !ow_get(combined, key) : index >= ow_count(combined);
            if (is_new) combine_part(items, key, index, combined);
        }
}

static bool is_named(const char *key, const char *name) { return key && strcmp(key, name) == 0; }

static bool is_taken_whole(column items, const char *key) {
    return is_named(key, "references") || is_named(key, "reason") ||
           (!value_is_container(first_given(items)) && all_equal(items));
}

static void combine(column items, ow_value *container, const char *key) {
    const ow_value *model = first_given(items);
    if (is_named(key, "seconds") || is_named(key, "moves")) {
        add_up(items, container, key);
    } else if (is_taken_whole(items, key)) {
        ow_put_copy(container, key, model);
    } else if (is_named(key, "notes")) {
        combine_notes(items, ow_put_list(container, key));
    } else if (ow_is_tensor(model) && items.values[0]) {
        combine_tensors(items, ow_put_map(container, key));
    } else if (ow_is_quantity(model)) {
        const average result = average_of(items, 0, 0);
        ow_put_real(ow_put_quantity(container, key, result.mean), "spread", result.spread);
    } else if (value_is_container(model)) {
        combine_parts(items, model->type == OW_MAP ? ow_put_map(container, key)
                                                   : ow_put_list(container, key));
    } else if (ow_type_of(model) == OW_BOOLEAN) {
        ow_put_boolean(container, key, false);
    } else {
        ow_put_real(container, key, average_of(items, 0, 0).mean.value);
    }
}

static void count_wrapping(column items, ow_value *network) {
    if (!ow_get(network, "wraps")) return;
    double wrapping = 0;
    for (size_t i = 0; i < items.count; i++)
        wrapping += ow_get_boolean(ow_get(items.values[i], "network"), "wraps");
    value_remove(network, "wraps");
    ow_put_real(network, "wrapping_fraction", wrapping / (double)items.count);
}

/* The first sample's reason stands for all, so say how many it stands for. */
static void count_unconverged(column items, ow_value *estimates) {
    for (size_t at = 0; at < ow_count(estimates); at++) {
        size_t failed = 0;
        for (size_t i = 0; i < items.count; i++)
            failed +=
                !ow_get_boolean(ow_item(ow_get(items.values[i], "estimates"), at), "converged");
        const char *reason = ow_get_text(estimates->items[at], "reason");
        if (failed)
            ow_unconverged(estimates->items[at], "in %zu of %zu samples: %s", failed, items.count,
                           reason ? reason : "no reason was given");
    }
}

void samples_combine(const ow_value *samples, ow_value *results) {
    if (!samples || !results) return;
    column items = {pool_allocate(results->memory, samples->count, sizeof(ow_value *)),
                    samples->count};
    if (!items.values) return;
    for (size_t i = 0; i < items.count; i++)
        items.values[i] = samples->items[i];
    combine_parts(items, results);
    value_remove(results, "surveys");
    count_wrapping(items, ow_edit(results, "network"));
    count_unconverged(items, ow_edit(results, "estimates"));
    pool_release(results->memory, items.values);
}
