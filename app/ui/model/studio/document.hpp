// Text that is being edited, with its selection and its history. Offsets are in bytes of UTF-8.
#pragma once

#include "core/text/text_range.hpp"

#include <cstdint>
#include <string>
#include <vector>

namespace cultivar::ui {

struct TextSelection {
    std::size_t anchor = 0, caret = 0;

    bool operator==(const TextSelection&) const = default;
    TextRange range() const { return {std::min(anchor, caret), std::max(anchor, caret)}; }
};

// Whether a change is undone by itself, or with the flowing changes before it: the letters of a
// word, or the moves of a slider.
enum class Undoing { alone, flowing };

class Document {
public:
    const std::string& text() const { return text_; }

    // Differs whenever the text does.
    std::uint64_t revision() const { return revision_; }

    // Starts again, with no history.
    void reset(std::string text);

    TextSelection selection() const { return selection_; }
    void select(TextSelection selection);

    // Leaves the caret after what was put in.
    void replace(TextRange range, std::string_view with, Undoing undoing = Undoing::alone);

    // Changes only the part that differs. The selection stays with the text around it.
    void rewrite(std::string_view text, Undoing undoing = Undoing::alone);

    // The next change will be undone apart from those before it.
    void end_flow() { flowing_ = false; }

    bool can_undo() const { return !done_.empty(); }
    bool can_redo() const { return !undone_.empty(); }
    void undo() { travel(done_, undone_); }
    void redo() { travel(undone_, done_); }

private:
    // Takes the text back to what it was.
    struct Splice {
        TextRange range;
        std::string text;
    };
    struct Step {
        std::vector<Splice> splices; // to be applied from the last
        TextSelection selection;
    };

    // Returns its inverse.
    Splice apply(TextRange range, std::string_view with);
    void record(TextRange range, std::string_view with, Undoing undoing);
    void travel(std::vector<Step>& from, std::vector<Step>& to);

    std::string text_;
    TextSelection selection_;
    std::vector<Step> done_, undone_;
    std::uint64_t revision_ = 1;
    bool flowing_ = false;
};

} // namespace cultivar::ui
