#include "voxels.h"

#include <math.h>

ow_status voxels_crop(ow_context *context, const ow_value *crop, extent whole, voxel_map *map) {
    static const char *const axes[] = {"x", "y", "z"}, *const units[] = {"columns", "rows",
                                                                         "pages"};
    for (int32_t axis = 0; axis < OW_AXES; axis++) {
        const ow_value *range = ow_get(crop, axes[axis]);
        const size_t last = whole.at[axis] - 1, from = (size_t)ow_get_integer(range, "from");
        const size_t to = ow_get(range, "to") ? (size_t)ow_get_integer(range, "to") : last;
        if (from > to || to > last)
            return OW_REFUSE(context, range,
                             "crop: cannot keep %s from %zu to %zu; the image's %s run from 0 to "
                             "%zu, and both ends are kept",
                             axes[axis], from, to, units[axis], last);
        map->corner.at[axis] = from;
        map->size.at[axis] = to - from + 1;
    }
    return OW_OK;
}

ow_status voxels_allocate(ow_context *context, voxel_map *map) {
    map->stray_index = SIZE_MAX;
    map->lowest = HUGE_VAL;
    map->highest = -HUGE_VAL;
    OW_NEW(context, map->phases, (size_t)extent_volume(map->size));
    return OW_OK;
}

/* Formats store their pixels in various orders, so "first" goes by the index. */
static phase_id classify(voxel_map *map, pixel found, size_t index) {
    const phase_id id = phase_of(&map->table, found);
    if (found.kind == PIXEL_NUMBER && found.value < map->lowest) map->lowest = found.value;
    if (found.kind == PIXEL_NUMBER && found.value > map->highest) map->highest = found.value;
    if (id == NO_PHASE && index < map->stray_index) {
        map->stray_index = index;
        map->stray = found;
    }
    return id;
}

void voxels_put(voxel_map *map, pixel_run run, const pixel_format *format, const uint8_t *bytes) {
    const size_t strides[] = {1, map->size.at[0], map->size.at[0] * map->size.at[1]};
    run.start.at[2] += map->page;
    /* A place before the corner wraps round to a huge one, and so lies outside too. */
    size_t base = 0;
    for (int32_t axis = 0; axis < OW_AXES; axis++) {
        run.start.at[axis] -= map->corner.at[axis];
        if (axis == run.axis) continue;
        if (run.start.at[axis] >= map->size.at[axis]) return;
        base += run.start.at[axis] * strides[axis];
    }
    pixel previous = {0};
    phase_id id = NO_PHASE;
    for (size_t item = 0; item < run.count; item++) {
        const size_t place = run.start.at[run.axis] + item * run.step;
        if (place >= map->size.at[run.axis]) continue;
        const size_t index = base + place * strides[run.axis];
        const pixel found = pixel_at(format, bytes, item);
        if (id == NO_PHASE || found.kind != previous.kind || found.value != previous.value)
            id = classify(map, found, index);
        previous = found;
        map->phases[index] = id;
    }
}

extent voxels_stray_place(const voxel_map *map) {
    extent place = map->corner;
    size_t rest = map->stray_index;
    for (int32_t axis = 0; axis < OW_AXES; axis++) {
        place.at[axis] += rest % map->size.at[axis];
        rest /= map->size.at[axis];
    }
    return place;
}
