#include "evolve/run/special_generations.hpp"

#include "core/text/diagnostic.hpp"
#include "evolve/invent.hpp"

#include <algorithm>

namespace cultivar {
namespace {

// A grid with vacancies.
class OpenGrid {
public:
    explicit OpenGrid(int population) : places_(population) {}

    // A cell that lay beyond the population goes at the end.
    void keep(std::size_t place, Cell cell) {
        (place < places_.size() ? places_[place] : places_.emplace_back()) = std::move(cell);
    }

    // In the first vacancy, if there is one.
    void add(Individual individual) {
        const auto vacant = std::ranges::find(places_, false, &Place::has_value);
        if (vacant != places_.end()) *vacant = Cell{std::move(individual)};
    }

    bool holds(IndividualId id) const {
        return std::ranges::any_of(
            places_, [&](const Place& place) { return place && place->individual.id == id; });
    }

    std::size_t vacancies() const { return std::ranges::count(places_, false, &Place::has_value); }

    std::vector<Cell> cells() const {
        std::vector<Cell> cells;
        for (const Place& place : places_)
            if (place) cells.push_back(*place);
        return cells;
    }

private:
    using Place = std::optional<Cell>;
    std::vector<Place> places_;
};

std::vector<Cell> generation_of(Wanted wanted, const std::vector<Individual>& parents,
                                Breeding breeding, const std::stop_token& stop) {
    OpenGrid grid(breeding.settings.population);
    for (std::size_t i = 0; i < breeding.cells.size(); ++i)
        if (breeding.cells[i].locked) grid.keep(i, {breeding.cells[i].individual, 0, true});
    for (const Individual& parent : parents)
        if (!grid.holds(parent.id)) grid.add(parent);
    if (grid.vacancies() == 0) throw Error("there is no room for new pictures; unlock some first");

    breeding.earlier.insert(breeding.earlier.begin(), std::move(breeding.cells));
    breeding.cells.clear();
    for (const Individual& parent : parents) breeding.cells.push_back({parent, favourite_fitness});
    breeding.wanted = wanted;
    for (Cell& cell : next_generation(breeding, stop))
        if (cell.individual.id == 0) grid.add(std::move(cell.individual));
    return grid.cells();
}

} // namespace

std::vector<Cell> hybrid_generation(const Breeding& breeding, const Individual& mother,
                                    const Individual& father, const std::stop_token& stop) {
    if (mother.id == father.id) throw Error("a cross needs two different pictures");
    return generation_of(Wanted::hybrids, {mother, father}, breeding, stop);
}

std::vector<Cell> arranged_generation(const Breeding& breeding, const Individual& parent,
                                      const std::stop_token& stop) {
    return generation_of(Wanted::arrangements, {parent}, breeding, stop);
}

std::vector<Cell> invented_generation(const Breeding& breeding, const std::stop_token& stop) {
    OpenGrid grid(breeding.settings.population);
    for (std::size_t i = 0; i < breeding.cells.size(); ++i)
        if (const Cell& cell = breeding.cells[i]; cell.locked || cell.fitness > 0)
            grid.keep(i, cell);
    if (grid.vacancies() == 0)
        throw Error("there is no room for new pictures, as every one is rated or locked");
    const Key key = child_key(breeding.key, name_key("invented"));
    for (Individual& seed : invent(grid.vacancies(), key, stop)) grid.add(std::move(seed));
    return grid.cells();
}

} // namespace cultivar
