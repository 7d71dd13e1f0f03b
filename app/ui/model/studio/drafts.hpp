// Edits that are neither saved nor in the grid, kept as plain files so that they outlive the
// program however it ends.
#pragma once

#include "app/ui/model/studio/origin.hpp"

#include <optional>
#include <vector>

namespace cultivar::ui {

struct Draft {
    Origin origin;
    std::string text;
};

// There is one draft at most for each file or individual. Reading skips what is damaged; writing
// throws Error.
class Drafts {
public:
    explicit Drafts(std::filesystem::path folder) : folder_(std::move(folder)) {}

    void keep(const Origin& origin, std::string_view text) const;
    void drop(const Origin& origin) const;
    std::optional<Draft> find(const Origin& origin) const;

    // The newest first.
    std::vector<Draft> all() const;

    // The draft that was kept last, unless its writer has since turned to something else.
    std::optional<Draft> interrupted() const;
    void set_aside() const;

private:
    std::filesystem::path path_for(const Origin& origin) const;

    std::filesystem::path folder_;
};

} // namespace cultivar::ui
