#include "core/cfdg/expand/state.hpp"

namespace cultivar::cfdg {

void set_life(State& state, const Life& life, Records& records) {
    state.rare.time = records.add(sizeof life / sizeof(double));
    std::memcpy(records[state.rare.time], &life, sizeof life);
}

void adjust_rarities(State& state, const Change& change, Records& records) {
    for (std::size_t i = 0; i < state.colour.size(); ++i)
        state.colour[i] = pulled(i, state.colour[i], change.pulls[i]);
    if (change.blend >= 0) state.rare.blend = change.blend;
    if (change.begin == 0 && change.end == 0 && change.time_scale == 1) return;

    const Life was = life_of(state, records);
    set_life(state,
             {was.begin + was.time_scale * change.begin, was.end + was.time_scale * change.end,
              was.time_scale * change.time_scale, was.joint},
             records);
}

} // namespace cultivar::cfdg
