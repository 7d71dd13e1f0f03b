// Gathers the clauses that make one system: the whole of most recipes, or what follows `system A`.
#pragma once

#include "core/lsystem/recipe/clauses.hpp"
#include "core/lsystem/recipe/pens.hpp"
#include "core/lsystem/recipe/reading.hpp"

namespace cultivar::lsystem {

class RecipeSection {
public:
    RecipeSection(std::string name, const Clause& first, const RecipeReading& reading);

    // False if the clause is not a system's own. It must outlive this. Throws Error.
    bool take(const Clause& clause, bool is_main);

    // `systems` are the names of the recipe's other systems. Throws Error.
    Statement finish(const std::vector<std::string>& systems);

private:
    void take_rule(const Clause& clause);
    bool take_own_setting(const Clause& clause);
    void take_steps(const Clause& clause);
    std::vector<std::string> symbols_in(std::string_view list) const;
    void assume_axiom();
    void apply_own_settings();
    void choose_pens();

    const RecipeReading& reading_;
    System system_;
    Place place_;
    std::vector<std::string> comments_;
    std::set<std::string_view> keys_;
    std::optional<Symbols> drawers_;
    Symbols movers_;
    std::optional<Expression> own_angle_, own_length_;
    std::vector<const Clause*> definitions_;
};

} // namespace cultivar::lsystem
