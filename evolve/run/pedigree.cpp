#include "evolve/run/format.hpp"
#include "evolve/run/run.hpp"

#include <algorithm>

namespace cultivar {

Pedigree Run::pedigree() const {
    const Database::Transaction view(*database_, Database::Transaction::reading);
    Pedigree pedigree;
    for (const Database::Row& row :
         database_->query("SELECT id, ifnull(parent, 0) FROM generation ORDER BY id"))
        pedigree.grids.push_back({row.whole(0), elder(*database_, row.whole(1), row.whole(0))});

    // One row for each parent of each cell, or a single one for a seed.
    auto grid = pedigree.grids.begin();
    for (const Database::Row& row :
         database_->query("SELECT generation, individual, fitness, ifnull(parent, 0) "
                          "FROM cell LEFT JOIN parentage ON child = individual "
                          "ORDER BY generation, individual, parentage.position")) {
        grid = std::ranges::find(grid, pedigree.grids.end(), row.whole(0), &Pedigree::Grid::id);
        if (grid == pedigree.grids.end()) throw database_->damaged("a cell has no generation");
        std::vector<Pedigree::Entry>& entries = grid->entries;
        if (entries.empty() || entries.back().individual != row.whole(1))
            entries.push_back({row.whole(1), count_in(row, 2)});
        if (row.whole(3) != 0)
            entries.back().parents.push_back(elder(*database_, row.whole(3), row.whole(1)));
    }
    return pedigree;
}

} // namespace cultivar
