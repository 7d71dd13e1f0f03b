#include "evolve/operators/breeder.hpp"

#include "evolve/cfdg/breeder.hpp"
#include "evolve/lsystem/breeder.hpp"

#include <algorithm>
#include <array>

namespace cultivar {
namespace {

std::span<const Breeder> breeders() {
    static const std::array table{lsystem::l2_breeder(), cfdg::cfdg_breeder()};
    return table;
}

} // namespace

const Breeder& breeder_for(const Language& language) {
    return *std::ranges::find_if(breeders(),
                                 [&](const Breeder& breeder) { return breeder.takes(language); });
}

std::span<const OperatorInfo> operators() {
    static const std::vector<OperatorInfo> all = [] {
        std::vector<OperatorInfo> list;
        for (const Breeder& breeder : breeders())
            for (const OperatorInfo& info : breeder.operators)
                if (std::ranges::count(list, info.name, &OperatorInfo::name) == 0)
                    list.push_back(info);
        list.push_back(reseed_operator);
        return list;
    }();
    return all;
}

double weight_of(const OperatorInfo& info, const Settings& settings) {
    const std::string name(info.name);
    if (!settings.operators.empty() && std::ranges::count(settings.operators, name) == 0) return 0;
    if (settings.focus != Focus::all && info.changes != Focus::all &&
        info.changes != settings.focus)
        return 0;
    const auto chosen = settings.weights.find(name);
    return chosen == settings.weights.end() ? info.weight : chosen->second;
}

} // namespace cultivar
