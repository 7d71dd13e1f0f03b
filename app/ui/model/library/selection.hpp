// A list of items, some of them selected, as in a file manager.
#pragma once

#include "app/ui/model/library/items.hpp"

namespace cultivar::ui {

class Selection {
public:
    // What was selected stays so, if it is still there.
    void show(Items items);

    enum class Click {
        only,
        toggle,
        extend, // from the last one that was clicked otherwise
    };
    void click(std::size_t index, Click how = Click::only);
    void set_all(bool selected);

    const Items& items() const { return items_; }
    bool has(std::size_t index) const { return selected_[index]; }

    // In the order shown.
    const Items& chosen() const { return chosen_; }

    // The one that was clicked last, if any is selected.
    std::optional<std::size_t> cursor() const;

private:
    void gather_chosen();

    Items items_, chosen_;
    std::vector<bool> selected_;
    std::size_t anchor_ = 0, cursor_ = 0;
};

} // namespace cultivar::ui
