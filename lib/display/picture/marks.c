/* The outline of the cell, its plates, lone nodes, terminals, and the ends of a path. */
#include "scene.h"

#include <math.h>

enum { MOST_NAMED_TERMINALS = 16, MOST_MARKED_TERMINALS = 256 };

static const double FULL_TURN = 6.283185307179586;
static const double MARK_RADIUS = 4.2;
static const double PLATE_WIDTH = 3.5;

static void paint_disc(cairo_t *cairo, spot centre, double radius, canvas_colour colour) {
    canvas_set_colour(cairo, colour);
    cairo_set_line_width(cairo, 2 * radius); /* a round cap is far shorter in a file than an arc */
    cairo_move_to(cairo, centre.x, centre.y);
    cairo_line_to(cairo, centre.x + 0.01, centre.y);
    cairo_stroke(cairo);
}

static void paint_ring(cairo_t *cairo, spot centre, canvas_colour rim, canvas_colour inside) {
    cairo_new_path(cairo);
    cairo_arc(cairo, centre.x, centre.y, MARK_RADIUS, 0, FULL_TURN);
    canvas_set_colour(cairo, inside);
    cairo_fill_preserve(cairo);
    canvas_set_colour(cairo, rim);
    cairo_set_line_width(cairo, 1.4);
    cairo_stroke(cairo);
}

/* The edges along the cell vectors from `first` on. */
static void trace_cell(cairo_t *cairo, const scene *picture, int32_t first) {
    const int32_t dimension = picture->network->dimension;
    for (uint32_t bits = 0; bits < 1U << dimension; bits++) {
        const spot from = scene_spot(picture, scene_cell_corner(picture, bits));
        if (dimension == 1) {
            cairo_move_to(cairo, from.x, from.y - 14);
            cairo_line_to(cairo, from.x, from.y + 14);
        }
        for (int32_t axis = first; dimension > 1 && axis < dimension; axis++) {
            if (bits >> axis & 1) continue;
            const spot to = scene_spot(picture, scene_cell_corner(picture, bits | 1U << axis));
            cairo_move_to(cairo, from.x, from.y);
            cairo_line_to(cairo, to.x, to.y);
        }
    }
}

void paint_cell(cairo_t *cairo, const scene *picture) {
    if (picture->network->period_count == 0) return;
    const canvas_colour blue = canvas_series_colour(0);
    cairo_save(cairo);
    static const uint32_t ROUND_THE_CELL[] = {0, 1, 3, 2};
    for (size_t i = 0; picture->network->dimension == 2 && i < 4; i++) {
        const spot at = scene_spot(picture, scene_cell_corner(picture, ROUND_THE_CELL[i]));
        cairo_line_to(cairo, at.x, at.y);
    }
    canvas_set_colour(cairo, canvas_mix(blue, CANVAS_PAPER, 0.9));
    cairo_fill(cairo);
    canvas_set_colour(cairo, blue);
    if (picture->network->has_plate) {
        trace_cell(cairo, picture, 1);
        cairo_set_line_width(cairo, PLATE_WIDTH);
        cairo_stroke(cairo);
    }
    trace_cell(cairo, picture, 0);
    cairo_set_dash(cairo, (const double[]){3, 3}, 2, 0);
    cairo_set_line_width(cairo, picture->network->dimension == 3 ? 1.4 : 0.8);
    cairo_stroke(cairo);
    cairo_restore(cairo);
}

/* Gluing may have made several terminals one node; that gets one label, as in "a = b = c". */
static void name_terminal(cairo_t *cairo, const scene *picture, size_t index) {
    const ow_network *network = picture->network;
    const ow_node node = network->terminals[index].node;
    char text[128] = "";
    for (size_t i = 0; i < network->terminal_count; i++) {
        if (network->terminals[i].node != node) continue;
        if (i < index) return;
        ow_append(text, sizeof text, "%s%s", i > index ? " = " : "", network->terminals[i].name);
    }
    const canvas_lettering style = {.size = 10, .across = 0.5, .down = 0.5, .literal = true};
    const spot at = scene_spot(picture, network->positions[node]);
    const double half = canvas_text_width(cairo, style, text) / 2 + 2;
    const double x = fmax(half, fmin(at.x, picture->width - half));
    const double y = at.y + (at.y < picture->height / 2 - 1 ? -13 : 13);
    canvas_set_colour(cairo, CANVAS_PAPER);
    cairo_rectangle(cairo, x - half, y - 6, 2 * half, 12);
    cairo_fill(cairo);
    canvas_set_colour(cairo, CANVAS_INK);
    canvas_text(cairo, x, y, style, text);
}

/* Marks a node wherever a bond of the outlined cell ends on it, once in each place. */
static void mark_terminal(cairo_t *cairo, const scene *picture, ow_node node) {
    const ow_network *network = picture->network;
    const spot own = scene_spot(picture, network->positions[node]);
    paint_ring(cairo, own, CANVAS_INK, CANVAS_PAPER);
    if (network->period_count == 0 || (network->has_plate && node == network->plate)) return;
    for (size_t index = 0; index < network->bond_count; index++)
        for (size_t end = 0; end < 2; end++) {
            if ((end ? network->bonds[index].head : network->bonds[index].tail) != node) continue;
            ow_vector ends[2];
            scene_bond_ends(picture, index, OW_POINT(0), ends);
            const spot at = scene_spot(picture, ends[end]);
            if (hypot(at.x - own.x, at.y - own.y) > 1)
                paint_ring(cairo, at, CANVAS_INK, CANVAS_PAPER);
        }
}

void paint_marks(cairo_t *cairo, const scene *picture) {
    const ow_network *network = picture->network;
    const size_t count = network->terminal_count;
    for (size_t i = 0; count <= MOST_MARKED_TERMINALS && i < count; i++)
        mark_terminal(cairo, picture, network->terminals[i].node);
    /* In a patch the names would hide the next cell. */
    const bool named = count <= MOST_NAMED_TERMINALS && scene_cell_count(picture) == 1;
    for (size_t i = 0; named && i < count; i++)
        name_terminal(cairo, picture, i);
    if (!picture->path) return;
    paint_ring(cairo, scene_spot(picture, picture->path[0]), CANVAS_INK, scene_path_colour(0));
    paint_ring(cairo, scene_spot(picture, picture->path[picture->options.walk]), CANVAS_PAPER,
               scene_path_colour(1));
}

ow_status paint_lone_nodes(cairo_t *cairo, const scene *picture) {
    const ow_network *network = picture->network;
    const size_t cells = (size_t)scene_cell_count(picture);
    const size_t lone = network->node_count - network->topology.conducting_nodes;
    if (picture->bond_length < SHORTEST_DOTTED_BOND || lone * cells > PICTURE_MOST_STROKES)
        return OW_OK;
    ow_incidence incidence;
    OW_TRY(ow_incidence_of(picture->context, network, &incidence));
    for (size_t node = 0; node < network->node_count; node++)
        for (size_t i = 0; incidence.first[node] == incidence.first[node + 1] && i < cells; i++) {
            const ow_vector moved = ow_combine(&network->vectors, scene_cell(picture, i));
            const spot at = scene_spot(picture, ow_add_scaled(network->positions[node], 1, moved));
            paint_disc(cairo, at, picture->line_width, canvas_mix(CANVAS_GREY, CANVAS_PAPER, 0.5));
        }
    return OW_OK;
}
