#include "kernel.h"

#ifdef __x86_64__
#include <immintrin.h>

#define TARGET __attribute__((target("avx512f")))
typedef uint32_t lanes __attribute__((vector_size(64), may_alias));

TARGET static inline uint32_t top_bits(lanes vector) {
    return _mm512_cmplt_epi32_mask((__m512i)vector, _mm512_setzero_si512());
}

#include "kernel_body.h"

const walk_kernel walk_kernel_avx512 = {"avx512", run};
#endif
