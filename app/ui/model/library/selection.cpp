#include "app/ui/model/library/selection.hpp"

#include <algorithm>
#include <set>

namespace cultivar::ui {

void Selection::show(Items items) {
    std::set<Item::Key> kept;
    for (const Item& item : chosen_) kept.insert(item.key());
    items_ = std::move(items);
    selected_.clear();
    for (const Item& item : items_) selected_.push_back(kept.contains(item.key()));
    if (std::max(anchor_, cursor_) >= items_.size()) anchor_ = cursor_ = 0;
    gather_chosen();
}

void Selection::click(std::size_t index, Click how) {
    if (index >= items_.size()) return;
    if (how != Click::extend || chosen_.empty()) anchor_ = index;
    cursor_ = index;
    if (how == Click::toggle) {
        selected_[index].flip();
    } else {
        for (std::size_t i = 0; i < items_.size(); ++i)
            selected_[i] = i >= std::min(anchor_, index) && i <= std::max(anchor_, index);
    }
    gather_chosen();
}

void Selection::set_all(bool selected) {
    selected_.assign(items_.size(), selected);
    gather_chosen();
}

std::optional<std::size_t> Selection::cursor() const {
    return chosen_.empty() ? std::nullopt : std::optional(cursor_);
}

void Selection::gather_chosen() {
    chosen_.clear();
    for (std::size_t i = 0; i < items_.size(); ++i)
        if (selected_[i]) chosen_.push_back(items_[i]);
}

} // namespace cultivar::ui
