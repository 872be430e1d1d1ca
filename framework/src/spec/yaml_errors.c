#include "spec/yaml_reader.h"

#include <ohmwalk/text.h>
#include <string.h>

/* libyaml gives an encoding error only as a byte offset. */
static place place_of_byte(const char *file, const char *text, size_t offset) {
    place where = {file, 1, 1};
    for (size_t at = 0; at < offset; at++) {
        if (text[at] == '\n')
            where = (place){file, where.line + 1, 1};
        else if (((unsigned char)text[at] & 0xc0) != 0x80)
            where.column++;
    }
    return where;
}

static ow_status explain_encoding(const yaml_parser_t *parser, const char *file, const char *text,
                                  size_t length, ow_error *error) {
    const size_t offset = parser->problem_offset < length ? parser->problem_offset : length;
    const char *cause = "the file is not UTF-8 (it may be Latin-1 or Windows-1252)";
    if (strstr(parser->problem, "control")) cause = "the file is not plain text";
    if (memchr(text, '\0', length < 4 ? length : 4))
        cause = "the file looks like UTF-32, or UTF-16 without a byte-order mark";
    return REFUSE(error, place_of_byte(file, text, offset), "%s: %s; save it as UTF-8",
                  parser->problem, cause);
}

static bool line_has_tab(const char *text, size_t length, size_t line) {
    for (size_t at = 0, current = 0; at < length && current <= line; at++) {
        if (text[at] == '\t' && current == line) return true;
        current += text[at] == '\n';
    }
    return false;
}

ow_status yaml_explain(const yaml_parser_t *parser, const char *file, const char *text,
                       size_t length, ow_error *error) {
    if (parser->error == YAML_MEMORY_ERROR || !parser->problem) return OUT_OF_MEMORY(error);
    if (parser->error == YAML_READER_ERROR)
        return explain_encoding(parser, file, text, length, error);

    const yaml_mark_t mark = parser->problem_mark;
    error_set(error, OW_BAD_INPUT,
              (place){file, (uint32_t)mark.line + 1, (uint32_t)mark.column + 1},
              "not valid YAML: %s", parser->problem);
    if (parser->context && parser->context_mark.index != mark.index)
        ow_append(error->message, sizeof error->message, " (%s that starts at %zu:%zu)",
                  parser->context, parser->context_mark.line + 1, parser->context_mark.column + 1);
    if (line_has_tab(text, length, mark.line))
        ow_append(error->message, sizeof error->message,
                  "; this line has a tab, and YAML indents with spaces only");
    return OW_BAD_INPUT;
}
