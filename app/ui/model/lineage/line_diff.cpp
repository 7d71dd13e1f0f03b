#include "app/ui/model/lineage/line_diff.hpp"

#include <algorithm>
#include <cctype>
#include <span>

namespace cultivar::ui {
namespace {

using Lines = std::span<const std::string_view>;

// Beyond this many pairs of lines, all between the first and the last difference counts as changed.
constexpr std::size_t most_pairs = 1 << 20;

std::vector<std::string_view> lines_of(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        lines.push_back(text.substr(0, text.find('\n')));
        text.remove_prefix(std::min(lines.back().size() + 1, text.size()));
    }
    return lines;
}

// How many items two sequences share at their starts, and then at their ends.
template <class Sequence>
std::pair<std::size_t, std::size_t> common_ends(const Sequence& a, const Sequence& b) {
    const auto head = std::ranges::mismatch(a, b).in1 - a.begin();
    return {head, std::mismatch(a.rbegin(), a.rend() - head, b.rbegin(), b.rend() - head).first -
                      a.rbegin()};
}

void append(Diff& diff, DiffLine::Kind kind, Lines lines) {
    for (const std::string_view line : lines) diff.push_back({kind, 0, std::string(line)});
}

// Keeps a longest common subsequence.
void append_aligned(Diff& diff, Lines before, Lines after) {
    std::size_t i = 0, j = 0;
    if (const std::size_t width = after.size() + 1; (before.size() + 1) * width <= most_pairs) {
        std::vector<int> table((before.size() + 1) * width);
        const auto common = [&](std::size_t a, std::size_t b) -> int& {
            return table[a * width + b];
        };
        for (std::size_t a = before.size(); a-- > 0;)
            for (std::size_t b = after.size(); b-- > 0;)
                common(a, b) = before[a] == after[b] ? common(a + 1, b + 1) + 1
                                                     : std::max(common(a + 1, b), common(a, b + 1));
        while (i < before.size() && j < after.size()) {
            if (before[i] == after[j]) {
                append(diff, DiffLine::kept, after.subspan(j++, 1));
                ++i;
            } else if (common(i + 1, j) >= common(i, j + 1)) {
                append(diff, DiffLine::removed, before.subspan(i++, 1));
            } else {
                append(diff, DiffLine::added, after.subspan(j++, 1));
            }
        }
    }
    append(diff, DiffLine::removed, before.subspan(i));
    append(diff, DiffLine::added, after.subspan(j));
}

bool is_in_word(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80 || std::isalnum(byte) != 0 || byte == '.';
}

// The marks take in whole words and numbers.
void mark_difference(DiffLine& old_line, DiffLine& new_line) {
    const std::string& text = old_line.text;
    auto [head, tail] = common_ends(text, new_line.text);
    while (head > 0 && is_in_word(text[head - 1])) --head;
    while (tail > 0 && is_in_word(text[text.size() - tail])) --tail;
    for (DiffLine* line : {&old_line, &new_line}) {
        line->from = head;
        line->to = line->text.size() - tail;
    }
}

// Lines have counterparts where as many were added as removed.
void mark_counterparts(Diff& diff) {
    const auto end_of = [&](Diff::iterator start, DiffLine::Kind kind) {
        return std::find_if(start, diff.end(),
                            [&](const DiffLine& line) { return line.kind != kind; });
    };
    for (auto next = diff.begin(); next != diff.end();) {
        const auto removed = end_of(next, DiffLine::kept);
        const auto added = end_of(removed, DiffLine::removed);
        next = end_of(added, DiffLine::added);
        if (added - removed != next - added) continue;
        for (std::ptrdiff_t i = 0; i < added - removed; ++i) mark_difference(removed[i], added[i]);
    }
}

} // namespace

Diff line_diff(std::string_view before, std::string_view after) {
    const std::vector<std::string_view> old_lines = lines_of(before), new_lines = lines_of(after);
    const auto [head, tail] = common_ends(old_lines, new_lines);
    Diff diff;
    append(diff, DiffLine::kept, Lines(new_lines).first(head));
    append_aligned(diff, Lines(old_lines).subspan(head, old_lines.size() - head - tail),
                   Lines(new_lines).subspan(head, new_lines.size() - head - tail));
    append(diff, DiffLine::kept, Lines(new_lines).last(tail));

    int number = 0;
    for (DiffLine& line : diff)
        if (line.kind != DiffLine::removed) line.number = ++number;
    mark_counterparts(diff);
    return diff;
}

Diff changes_in(Diff diff) {
    std::erase_if(diff, [](const DiffLine& line) { return line.kind == DiffLine::kept; });
    for (DiffLine& line : diff) {
        const std::size_t indent = std::min(line.text.find_first_not_of(" \t"), line.text.size());
        line.text.erase(0, indent);
        line.from -= std::min(line.from, indent);
        line.to -= std::min(line.to, indent);
    }
    return diff;
}

} // namespace cultivar::ui
