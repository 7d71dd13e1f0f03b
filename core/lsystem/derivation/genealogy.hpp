// Which module each module came from, and by which rule. Modules are known by their keys.
#pragma once

#include "core/random.hpp"

#include <vector>

namespace cultivar::lsystem {

struct Birth {
    Key key = 0, parent = 0;
    std::uint32_t rule = 0; // its offset in the source, or `nowhere`
};

class Genealogy {
public:
    void add(Birth birth) { births_.push_back(birth); }
    void close(); // before anything is looked up
    bool empty() const { return births_.empty(); }
    std::size_t size() const { return births_.size(); }

    // Null for the main call's parent. The brackets of one successor all have one key.
    const Birth* birth_of(Key key) const;

    // The offset of the nearest rule above a module that stands in the text.
    std::uint32_t rule_behind(Key key) const;

private:
    std::vector<Birth> births_;
};

} // namespace cultivar::lsystem
