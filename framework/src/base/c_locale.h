/* Numbers are read and printed in the C locale, whatever the host program has chosen. The switch
 * is for the calling thread alone. */
#ifndef OHMWALK_C_LOCALE_H
#define OHMWALK_C_LOCALE_H

#include <locale.h>

/* Returns what c_locale_leave needs. */
static inline locale_t c_locale_enter(void) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    return plain ? uselocale(plain) : (locale_t)0;
}

static inline void c_locale_leave(locale_t previous) {
    if (previous) freelocale(uselocale(previous));
}

#endif
