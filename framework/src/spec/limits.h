/* What a spec may ask for. Each is far above real use; docs/specs.md lists them. */
#ifndef OHMWALK_LIMITS_H
#define OHMWALK_LIMITS_H

enum {
    MOST_SPEC_BYTES = 16 << 20,
    MOST_NESTING = 32,
    MOST_SPEC_VALUES = 2000000, /* with every alias expanded */
    MOST_RUNS = 1000000         /* cases times samples */
};

#endif
