#include "app/ui/model/session/families.hpp"

#include <algorithm>

namespace cultivar::ui {

const Family* Families::of(const Genome& genome) {
    if (std::ranges::count(family_.members, genome) == 0) {
        family_ = {{genome}};
        const Work work = [this, genome](const std::stop_token& stop) {
            Family family = family_of(genome, members - 1, stop);
            family.members.insert(family.members.begin(), genome);
            return [this, family = std::move(family)] { family_ = family; };
        };
        job_ = worker_.start(work, [](const Diagnostic&) {}); // its picture shows the failure
    }
    worker_.collect();
    return family_.members.size() > 1 ? &family_ : nullptr;
}

std::string in_words(const Family& family) {
    const std::string style = family.consistency > 0.8   ? "one style"
                              : family.consistency > 0.5 ? "related styles"
                                                         : "mixed styles";
    return style + (family.diversity < 0.2    ? ", similar layouts"
                    : family.diversity < 0.55 ? ", varied layouts"
                                              : ", unlike layouts");
}

} // namespace cultivar::ui
