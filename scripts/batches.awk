# Deals C++ files into batches that mean the same as one translation unit as they do apart, so that
# the compiler and clang-tidy read the system's headers once for each batch.
#
#     awk -v root=FOLDER -f batches.awk FILE...     prints a batch a line, with tabs between files
#
# A file joins the first batch in which no earlier file keeps private a name that it mentions. This
# reads C++ roughly, so both of its users fall back on single files if a batch does not compile.

BEGIN {
    most_lines = 4500 # larger batches save little, and share badly among processors
    for (i = 1; i < ARGC; ++i) place(ARGV[i])
    for (batch = 1; batch <= batch_count; ++batch) print members[batch]
}

function place(file,    batch, header) {
    scan(file)
    for (batch = 1; batch <= batch_count && !fits(file, batch); ++batch) {}
    if (batch > batch_count) {
        batch_count = batch
        first[batch] = members[batch] = file
    } else {
        members[batch] = members[batch] "\t" file
    }
    lines[batch] += line_count[file]
    kept[batch] = kept[batch] private[file]
    for (header in is_header)
        if ((file, header) in includes) includes[batch, header]
}

function fits(file, batch,    header, in_batch) {
    if (file in has_macros || first[batch] in has_macros) return 0
    if (directives[file] != directives[first[batch]]) return 0
    if (lines[batch] + line_count[file] > most_lines) return 0
    if (uses_any(file, kept[batch], mentions)) return 0
    for (header in is_header) {
        in_batch = (batch, header) in includes
        if (in_batch == ((file, header) in includes)) continue
        # The file would see a header that it did not ask for, or bring one that comes too late.
        if (in_batch && uses_any(header, private[file], declares)) return 0
        if (!in_batch && uses_any(header, kept[batch], mentions)) return 0
    }
    return 1
}

function uses_any(file, list, uses,    names, n) {
    for (n = split(list, names); n > 0; --n)
        if ((file, names[n]) in uses) return 1
    return 0
}

# Fills in all that `fits` asks about a file and the headers that it includes.
function scan(file,    line, text, parts, headers, n, header) {
    if (file in line_count) return
    line_count[file] = 0
    while ((getline line <file) > 0) {
        ++line_count[file]
        if (line !~ /^#/) text = text line "\n"
        else if (line !~ /^#include/ || line ~ /<X11/) has_macros[file]
        else if (split(line, parts, "\"") == 3) headers[++n] = root "/" parts[2]
    }
    close(file)
    find_names(file, bare_code(text))
    for (; n > 0; --n) {
        scan(headers[n])
        is_header[headers[n]]
        includes[file, headers[n]]
        for (header in is_header)
            if ((headers[n], header) in includes) includes[file, header]
    }
}

# Without comments, strings, characters and numbers.
function bare_code(text,    code, found, end) {
    while (match(text, /\/\/[^\n]*|\/\*|R"[a-z]*\(|"([^"\\]|\\.)*"|'([^'\\]|\\.)*'|[0-9]'/)) {
        code = code substr(text, 1, RSTART - 1) " "
        found = substr(text, RSTART, RLENGTH)
        text = substr(text, RSTART + RLENGTH)
        end = found == "/*" ? "*/" : found ~ /^R/ ? ")" substr(found, 3, RLENGTH - 3) "\"" : ""
        if (end != "") text = substr(text, index(text, end) + length(end))
    }
    return code text
}

# Notes each name that is not a member's, and hands on each statement outside functions and classes.
function find_names(file, code,    tokens, count, i, token, depth, level, unnamed, statement) {
    gsub(/::|->|[^A-Za-z0-9_ \n]/, " & ", code)
    gsub(/std +:: +[a-z_: ]*::|std +::/, " . ", code)
    count = split(code, tokens)
    for (i = 1; i <= count; ++i) {
        token = tokens[i]
        if (tokens[i - 1] != "." && tokens[i - 1] != "->") mentions[file, token]
        if (token == "{" && statement ~ /^ namespace/) {
            unnamed[level + 1] = unnamed[level + 0] || statement == " namespace"
            ++level
            statement = ""
        } else if (token == "}" && depth == 0) {
            --level
        } else {
            if (depth == 0 || (statement ~ /^ enum / && statement !~ /^ enum class/))
                statement = statement " " token
            depth += (token ~ /^[({[]$/) - (token ~ /^[])}]$/)
            if (depth == 0 && token ~ /^[;}]$/) {
                declare(file, statement, unnamed[level + 0])
                statement = ""
            }
        }
    }
}

# A statement comes without what is inside its brackets, except for a plain enumeration's values.
function declare(file, statement, is_unnamed,    n, parts) {
    if (statement ~ /^ using namespace/) {
        if (statement !~ /_literals/) directives[file] = directives[file] statement
        return
    }
    if (statement ~ /^ (namespace|static_assert|[A-Z_]+ \()| operator /) return
    if (statement ~ /^ using [^=]*$/) sub(/.*::/, " using", statement)
    if (statement ~ /^ (static|const|constexpr|using|struct|class|enum|template) /) is_unnamed = 1
    while (gsub(/ <[^<>]*>| final/, "", statement)) {}
    # The declared name is the last word before any of these, in each part of a list.
    if (statement ~ /^ enum /) sub(/{/, ",", statement)
    else sub(/ (\(|: ).*/, "", statement)
    for (n = split(statement, parts, ","); n > 0; --n) {
        sub(/ *([=;{}[]| : ).*| $/, "", parts[n])
        if (parts[n] ~ /:: [^ ]*$/ || !sub(/.* /, "", parts[n]) || parts[n] !~ /^[A-Za-z]/) continue
        declares[file, parts[n]]
        if (is_unnamed) private[file] = private[file] " " parts[n]
    }
}
