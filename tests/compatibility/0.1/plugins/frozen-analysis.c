/* The factor by which sigma changes from each case to the next. Over the levels of a fractal it
 * tends to a constant. */
#include <math.h>
#include <ohmwalk/plugin.h>

/* The cases are independent, so their errors add in quadrature. */
static ow_quantity ratio_of(ow_quantity top, ow_quantity bottom) {
    const double value = top.value / bottom.value;
    return (ow_quantity){value, hypot(top.error, value * bottom.error) / fabs(bottom.value)};
}

/* Lookups chain without checks: what is missing reads as NaN, and is recorded as null. */
static ow_quantity sigma_of(const ow_value *cases, size_t index, const char *label) {
    const ow_value *estimates = ow_get(ow_item(cases, index), "estimates");
    return ow_quantity_of(ow_get(ow_get(estimates, label), "sigma"));
}

/* Runs once, after all cases. `document` is what --json prints. */
static ow_status analyse(ow_context *context, const ow_value *parameters, const ow_value *document,
                         ow_value *results) {
    const ow_value *cases = ow_get(document, "cases");
    const char *label = ow_get_text(parameters, "estimator");
    ow_value *rows = ow_put_list(results, "ratios"); /* a list of maps is shown as a table */
    ow_value *plot = ow_put_plot(results, "ratios", "Ratio of successive conductivities",
                                 (ow_axis){.label = "case"}, (ow_axis){.label = "ratio"});
    ow_value *points = ow_add_series(plot, label, OW_POINTS);

    bool any = false;
    for (size_t index = 1; index < ow_count(cases); index++) {
        const ow_quantity ratio =
            ratio_of(sigma_of(cases, index, label), sigma_of(cases, index - 1, label));
        ow_value *row = ow_put_map(rows, NULL);
        ow_put_integer(row, "case", (int64_t)index);
        ow_put_quantity(row, "ratio", ratio);
        ow_add_point(points, (double)index, ratio);
        any = any || isfinite(ratio.value);
    }
    if (any) return OW_OK;
    return OW_REFUSE(context, ow_get(parameters, "estimator"),
                     "a ratio needs two successive cases in which '%s' gives a sigma", label);
}

/* Defaults, checks and `ohmwalk describe` all come from this table. */
static const ow_parameter table[] = {
    {"estimator", "the label of the estimator to read", "kirchhoff", .form = OW_NAME},
    {0},
};

OW_PLUGIN(.kind = OW_ANALYSIS, .name = "frozen-analysis",
          .summary = "The ratio of sigma in successive cases", .parameters = table,
          .analyse = analyse);
