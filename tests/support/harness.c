/* Memory, paths and assertions for the tests. */
#include "harness.h"

#include "keep.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct kept {
    struct kept *next;
    void (*cleanup)(void *);
    void *object;
} kept;

static kept *everything;

static void clean_up(void) {
    while (everything) {
        kept *last = everything;
        everything = last->next;
        last->cleanup(last->object);
        free(last);
    }
}

void *keep(void *object, void (*cleanup)(void *)) {
    kept *entry = malloc(sizeof *entry);
    if (!entry || !object) abort();
    if (!everything) atexit(clean_up);
    *entry = (kept){everything, cleanup, object};
    everything = entry;
    return object;
}

char *text_of_list(const char *format, va_list arguments) {
    char *text = NULL;
    if (vasprintf(&text, format, arguments) < 0) abort();
    return keep(text, free);
}

const char *text_of(const char *format, ...) {
    FORMATTED(text, format);
    return text;
}

const ow_value *value_at(const ow_value *root, const char *format, ...) {
    FORMATTED(path, format);
    const ow_value *value = ow_find(root, path);
    char shown[2000];
    if (!value) cr_assert_fail("nothing at %s in %s", path, ow_show(root, shown, sizeof shown));
    return value;
}

ow_quantity quantity_at(const ow_value *root, const char *format, ...) {
    FORMATTED(path, format);
    const ow_quantity quantity = ow_quantity_of(value_at(root, "%s", path));
    if (isnan(quantity.value)) cr_assert_fail("%s is not a number", path);
    return quantity;
}

double number_at(const ow_value *root, const char *format, ...) {
    FORMATTED(path, format);
    return quantity_at(root, "%s", path).value;
}

void expect_contains_at(const char *file, int line, const char *text, const char *part) {
    cr_expect(text && strstr(text, part), "%s:%d: '%s' is not in: %s", file, line, part,
              text ? text : "(nothing)");
}

void expect_near_at(const char *file, int line, double found, double expected, double tolerance) {
    cr_expect(fabs(found - expected) <= tolerance, "%s:%d: found %.15g, expected %.15g within %.3g",
              file, line, found, expected, tolerance);
}

void expect_agrees_at(const char *file, int line, ow_quantity found, double exact) {
    expect_near_at(file, line, found.value, exact, 4 * found.error + 1e-12 * fabs(exact));
}
