#include "app/ui/model/studio/document.hpp"

#include "core/text/strings.hpp"

#include <algorithm>

namespace cultivar::ui {
namespace {

bool is_inside_character(std::string_view text, std::size_t offset) {
    return offset > 0 && offset < text.size() && is_continuation_byte(text[offset]);
}

} // namespace

void Document::reset(std::string text) {
    text_ = std::move(text);
    selection_ = {};
    done_.clear();
    undone_.clear();
    flowing_ = false;
    ++revision_;
}

void Document::select(TextSelection selection) {
    const auto settled = [this](std::size_t offset) {
        offset = std::min(offset, text_.size());
        while (is_inside_character(text_, offset)) --offset;
        return offset;
    };
    selection_ = {settled(selection.anchor), settled(selection.caret)};
    end_flow();
}

void Document::replace(TextRange range, std::string_view with, Undoing undoing) {
    const std::size_t end = range.from + with.size();
    record(range, with, undoing);
    selection_ = {end, end};
}

void Document::rewrite(std::string_view text, Undoing undoing) {
    const std::string_view old = text_;
    auto from = static_cast<std::size_t>(std::ranges::mismatch(old, text).in1 - old.begin());
    while (is_inside_character(old, from)) --from;
    auto kept = static_cast<std::size_t>(
        std::mismatch(old.rbegin(), old.rend() - from, text.rbegin(), text.rend() - from).first -
        old.rbegin());
    while (is_inside_character(old, old.size() - kept)) --kept;

    const TextRange gone{from, old.size() - kept}, come{from, text.size() - kept};
    record(gone, come.of(text), undoing);
    for (std::size_t* end : {&selection_.anchor, &selection_.caret})
        if (*end > from) *end = *end >= gone.to ? *end - gone.to + come.to : from;
}

Document::Splice Document::apply(TextRange range, std::string_view with) {
    Splice inverse{{range.from, range.from + with.size()}, std::string(range.of(text_))};
    text_.replace(range.from, range.size(), with);
    ++revision_;
    return inverse;
}

void Document::record(TextRange range, std::string_view with, Undoing undoing) {
    if (range.of(text_) == with) return;
    if (!flowing_ || undoing == Undoing::alone) done_.push_back({{}, selection_});
    flowing_ = undoing == Undoing::flowing;
    done_.back().splices.push_back(apply(range, with));
    undone_.clear();
}

void Document::travel(std::vector<Step>& from, std::vector<Step>& to) {
    if (from.empty()) return;
    const Step& step = from.back();
    Step& inverse = to.emplace_back(Step{{}, selection_});
    for (auto splice = step.splices.rbegin(); splice != step.splices.rend(); ++splice)
        inverse.splices.push_back(apply(splice->range, splice->text));
    select(step.selection);
    from.pop_back();
}

} // namespace cultivar::ui
