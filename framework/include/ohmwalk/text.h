/* Help with the wording of messages, and with gathering text. */
#ifndef OHMWALK_TEXT_H
#define OHMWALK_TEXT_H

#include <ohmwalk/status.h>
#include <stddef.h>
#include <stdio.h>

/* The name that `word` is most likely a slip for, or NULL when none is near. */
OW_API const char *ow_nearest_name(const char *word, const char *const *names, size_t count);

/* Appends to the string in `text`, a buffer of `size` bytes; what does not fit becomes "...". */
OW_API void ow_append(char *text, size_t size, const char *format, ...) OW_PRINTF(3, 4);

/* Like open_memstream, which in glibc drops what does not fit without a word. Here ferror tells.
 * Flushing updates `bytes` and `size`; the caller frees the bytes after closing. NULL on failure.
 */
OW_API FILE *ow_memory_stream(char **bytes, size_t *size);

#endif
