/* Finds items of the caller's own array by key. It stores eight bytes an item and no keys, which
 * is what lets a lattice of tens of millions of sites be indexed. Starts as zeros. */
#ifndef OHMWALK_HASH_INDEX_H
#define OHMWALK_HASH_INDEX_H

#include "base/pool.h"

#include <stdint.h>

#define NO_ITEM UINT32_MAX

typedef struct hash_index {
    struct hash_slot *slots;
    size_t capacity; /* a power of two */
    size_t count;
} hash_index;

/* Whether the item at this position of the caller's array has the wanted key. */
typedef bool hash_match(const void *wanted, uint32_t item);

uint32_t hash_index_find(const hash_index *index, uint32_t hash, hash_match *match,
                         const void *wanted);

/* False when memory has run out. */
bool hash_index_add(pool *memory, hash_index *index, uint32_t hash, uint32_t item);
void hash_index_release(pool *memory, hash_index *index);

uint32_t hash_of_text(const char *text);

#endif
