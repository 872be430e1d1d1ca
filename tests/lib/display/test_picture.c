/* Pictures of networks. */
#include "harness.h"

#include <display/picture/scene.h>
#include <math.h>
#include <string.h>

static const char *const GASKET = "network: {type: sierpinski, level: 1}";

static double distance(ow_vector a, ow_vector b) {
    const ow_vector gap = ow_add_scaled(a, -1, b);
    return sqrt(ow_dot(gap, gap));
}

/* The sum of the midpoints of the bonds, as they are drawn in the outlined cell. */
static ow_status add_midpoints(ow_context *context, const ow_network *network, void *data) {
    ow_vector *sum = data;
    scene picture = {.context = context, .network = network};
    OW_TRY(scene_lay_out(&picture));
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        ow_vector ends[2];
        scene_bond_ends(&picture, bond, OW_POINT(0), ends);
        *sum = ow_add_scaled(ow_add_scaled(*sum, 0.5, ends[0]), 0.5, ends[1]);
    }
    return OW_OK;
}

Test(picture, a_glued_piece_is_drawn_as_it_was_built) {
    static const char FRAME[] =
        "{type: cell, vectors: [[1, 0], [0, 1]],"
        " nodes: {c: [1, 1], a: [0, 0], b: [1, 0], d: [0, 1]},"
        " bonds: [{from: a, to: b}, {from: b, to: c}, {from: c, to: d}, {from: d, to: a}]}";
    static const char *const PIECES[] = {"{type: sierpinski, level: 0}",
                                         "{type: sierpinski, level: 3}",
                                         "{type: equilateral, level: 2}",
                                         "{type: flake, sides: 6, level: 1}",
                                         "{type: flake, sides: 6, level: 2}",
                                         "{type: flake, sides: 6, level: 2, centre: true}",
                                         FRAME};
    for (size_t i = 0; i < sizeof PIECES / sizeof *PIECES; i++) {
        ow_vector glued = {{0}}, loose = {{0}};
        visit_network(text_of("network: %s", PIECES[i]), add_midpoints, &glued);
        visit_network(text_of("{network: %s, boundary: open}", PIECES[i]), add_midpoints, &loose);
        EXPECT_NEAR(distance(glued, loose), 0, 1e-9);
    }
}

/* Counts the bonds that end on a plate. In these lattices each should lie along y. */
static ow_status check_contacts(ow_context *context, const ow_network *network, void *data) {
    size_t *count = data;
    scene picture = {.context = context, .network = network};
    OW_TRY(scene_lay_out(&picture));
    for (size_t index = 0; index < network->bond_count; index++) {
        const ow_bond bond = network->bonds[index];
        if (bond.tail != network->plate && bond.head != network->plate) continue;
        ow_vector ends[2];
        scene_bond_ends(&picture, index, OW_POINT(0), ends);
        EXPECT_NEAR(distance(ends[0], ends[1]), fabs(ends[1].at[1] - ends[0].at[1]), 1e-12);
        const double height = ends[bond.head == network->plate].at[1];
        const double near = scene_cell_corner(&picture, 0).at[1];
        const double far = scene_cell_corner(&picture, 1).at[1];
        EXPECT_NEAR(fmin(fabs(height - near), fabs(height - far)), 0, 1e-12);
        ++*count;
    }
    return OW_OK;
}

Test(picture, bonds_meet_an_electrode_all_over_its_face) {
    static const struct {
        const char *network;
        size_t contacts;
    } SAMPLES[] = {{"{type: square, size: 5}", 10},
                   {"{type: cubic, size: 3}", 18},
                   {"{type: image, rows: ['101', '111', '011'], phases: {0: 0, 1: 1}}", 4}};
    for (size_t i = 0; i < sizeof SAMPLES / sizeof *SAMPLES; i++) {
        size_t count = 0;
        visit_network(
            text_of("{network: %s, boundary: {type: electrodes, axis: y}}", SAMPLES[i].network),
            check_contacts, &count);
        cr_expect_eq(count, SAMPLES[i].contacts, "%zu in %s", count, SAMPLES[i].network);
    }
}

/* Gives the power and the current out of the first terminal. All conductances are 1. */
static ow_status sum_currents(ow_context *context, const ow_network *network, void *data) {
    double *sums = data;
    scene picture = {.context = context, .network = network};
    OW_TRY(scene_solve(&picture));
    const ow_node source = network->terminals[0].node;
    for (size_t bond = 0; bond < network->bond_count; bond++) {
        const double current = picture.currents[bond];
        sums[0] += current * current;
        sums[1] += current *
                   ((network->bonds[bond].tail == source) - (network->bonds[bond].head == source));
    }
    return OW_OK;
}

Test(picture, currents_give_the_known_resistance_and_conductivity) {
    double leads[2] = {0}, field[2] = {0};
    visit_network(text_of("%s\nboundary: open", GASKET), sum_currents, leads);
    EXPECT_NEAR(leads[0], 10.0 / 9, 1e-8);
    EXPECT_NEAR(leads[1], 1, 1e-8);
    visit_network(GASKET, sum_currents, field);
    EXPECT_NEAR(field[0], 0.6 * 1.5 * 4, 1e-8); /* sigma, phi and the host's sites */
}

static ow_status check_walk(ow_context *context, const ow_network *network, void *data) {
    (void)data;
    enum { MOVES = 4000 };
    scene picture = {.context = context, .network = network, .options.walk = MOVES};
    OW_TRY(scene_lay_out(&picture));
    OW_TRY(scene_walk(&picture));
    scene_frame(&picture);
    double along_x = 0;
    for (size_t move = 1; move <= MOVES; move++) {
        const spot at = scene_spot(&picture, picture.path[move]);
        cr_assert(at.x > 0 && at.x < picture.width && at.y > 0 && at.y < picture.height);
        EXPECT_NEAR(distance(picture.path[move], picture.path[move - 1]), 1, 1e-9);
        along_x += fabs(picture.path[move].at[0] - picture.path[move - 1].at[0]) / MOVES;
    }
    EXPECT_AGREES(((ow_quantity){along_x, sqrt(0.75 * 0.25 / MOVES)}), 0.75);
    return OW_OK;
}

Test(picture, a_walk_follows_conductances_and_stays_on_the_page) {
    visit_network("network: {type: square, size: 2, conductance: [3, 1]}", check_walk, NULL);
}

static ow_status count_bows(ow_context *context, const ow_network *network, void *data) {
    (void)data;
    scene picture = {.context = context, .network = network};
    OW_TRY(scene_lay_out(&picture));
    cr_assert(picture.bowed[0] && !picture.bowed[1] && !picture.bowed[2]);
    return OW_OK;
}

Test(picture, on_a_line_a_long_bond_arches_over_short_ones) {
    visit_network("network: {type: cell, vectors: [[3]], nodes: {a: [0], b: [1], c: [2]},"
                  " bonds: [{from: a, to: c}, {from: a, to: b}, {from: b, to: c}]}",
                  count_bows, NULL);
}

Test(picture, scripts_are_set_smaller_and_names_are_left_alone) {
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1);
    cairo_t *cairo = cairo_create(surface);
    const canvas_lettering marked = {.size = 10}, literal = {.size = 10, .literal = true};
    static const char *const SCRIPTS[][2] = {
        {"D_w", "Dw"}, {"t_ξ", "tξ"}, {"10^-3", "10-3"}, {"max_{a b}", "maxa b"}};
    for (size_t i = 0; i < sizeof SCRIPTS / sizeof *SCRIPTS; i++)
        cr_assert_lt(canvas_text_width(cairo, marked, SCRIPTS[i][0]),
                     canvas_text_width(cairo, literal, SCRIPTS[i][1]));
    EXPECT_NEAR(canvas_text_width(cairo, marked, "max_moves"),
                canvas_text_width(cairo, literal, "max_moves"), 1e-9);
    cairo_destroy(cairo);
    cairo_surface_destroy(surface);
}
