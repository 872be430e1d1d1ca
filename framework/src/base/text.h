/* The wording of messages, beyond what plugins are offered. */
#ifndef OHMWALK_BASE_TEXT_H
#define OHMWALK_BASE_TEXT_H

#include <ohmwalk/text.h>
#include <stdarg.h>

void text_append_list(char *text, size_t size, const char *format, va_list arguments)
    OW_PRINTF(3, 0);

/* Appends "; did you mean 'x'? Allowed: a, b, x", leaving out a guess that it does not have. */
void text_append_options(char *text, size_t size, const char *word, const char *const *names,
                         size_t count);

#endif
