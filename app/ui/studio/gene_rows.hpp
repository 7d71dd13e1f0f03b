// A slider or a colour picker for each gene, with its pin, as rows of a region.
#pragma once

#include "app/ui/kit/widgets.hpp"
#include "app/ui/model/studio/studio.hpp"
#include "evolve/genes/gene.hpp"

#include <map>

namespace cultivar::ui {

// Genes are listed again at each keystroke, which a longer text would make slow.
inline constexpr std::size_t longest_adjusted = 200'000; // bytes

class GeneRows {
public:
    explicit GeneRows(Studio& studio) : studio_(studio) {}

    // The gene is of `source`, which is the Studio's text unless the gene has yet to be added.
    void draw(const Gene& gene, std::string_view source);

    // Takes its place from the right of a strip.
    void draw_pin(Rect& strip, std::string_view key, std::string_view source);

private:
    void draw_number(Rect area, const Gene& gene, std::string_view source);
    void draw_figure(Rect area, const Gene& gene, std::string_view source, std::string_view unit);
    void draw_colour(Rect area, const Gene& gene, std::string_view source);
    const SliderRange& range_for(const Gene& gene);

    Studio& studio_;
    int opening_ = 0;
    std::map<std::string, SliderRange> ranges_; // which must not shift under the pointer
    std::string typed_key_, typed_;             // the gene whose number is being typed
    int frames_typing_ = 0;
    Paint picked_;            // remembers the hue of a grey
    std::string pinned_text_; // which the pins are of; finding them may take a parse
    std::vector<std::string> pins_;
};

// The next row, as the name of those that follow.
void gene_heading(std::string_view words);

} // namespace cultivar::ui
