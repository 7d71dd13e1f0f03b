#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/stretch.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"

#include <algorithm>

namespace cultivar::lsystem {
namespace {

// A changeable copy of one passage.
struct Draft {
    const Survey& survey;
    const Passage& passage;
    Random& random;
    Word word;

    std::optional<Stretch> stretch(std::size_t longest) {
        const std::vector<Stretch> stretches = stretches_of(word, longest);
        return stretches.empty() ? std::nullopt : std::optional(random.pick(stretches));
    }
};

// One of the modules or branches that the system's own rules of this kind write, made valid here.
std::optional<Word> terminal(Draft& draft) {
    const Passage* source =
        choose(draft.survey.passages(), draft.random, [&](const Passage& other) {
            if (other.context.system != draft.passage.context.system ||
                is_final(other.context) != is_final(draft.passage.context))
                return 0;
            return other.context.rule == draft.passage.context.rule ? 3 : 1;
        });
    const std::vector<Stretch> stretches = stretches_of(*source->word, 1);
    if (stretches.empty()) return {};
    Word items = copy_of(draft.random.pick(stretches).items());
    rebind(items, draft.survey, source->context, draft.survey, draft.passage.context, draft.random);
    return items;
}

// Each returns whether it found anything to do.

bool insert(Draft& draft) {
    std::optional<Word> items = terminal(draft);
    if (items) replace(random_gap(draft.word, draft.random), std::move(*items));
    return items.has_value();
}

bool remove(Draft& draft) {
    const std::optional<Stretch> stretch = draft.stretch(2);
    if (!stretch || stretch->count == stretch->level->size())
        return false; // L2JS has no empty word
    replace(*stretch, {});
    return true;
}

bool exchange(Draft& draft) {
    std::optional<Word> items = terminal(draft);
    const std::optional<Stretch> stretch = draft.stretch(1);
    if (items && stretch) replace(*stretch, std::move(*items));
    return items && stretch;
}

bool reorder(Draft& draft) {
    const std::optional<Stretch> stretch = draft.stretch(1);
    if (!stretch || stretch->level->size() == 1) return false;
    Word items = copy_of(stretch->items());
    replace(*stretch, {});
    replace(random_gap(draft.word, draft.random), std::move(items));
    return true;
}

} // namespace

Outcome mutate_rule(const Cross& cross, const Edit& edit) {
    constexpr bool (*mutations[])(Draft&) = {insert, remove, exchange, reorder};
    for (int tries = 0; tries < 6; ++tries) {
        const Passage* passage =
            choose(cross.child.passages(), edit.random, [](const Passage& one) {
                return !one.editable ? 0 : !one.successor ? 1 : is_final(one.context) ? 3 : 6;
            });
        if (!passage) return {};
        Draft draft{cross.child, *passage, edit.random, *passage->word};
        if (!edit.random.pick(mutations)(draft) || draft.word == *passage->word ||
            !has_room(draft.word, *passage))
            continue;
        install(*passage, std::move(draft.word), edit);
        return Change{Effect::rearranged, things_at(passage->context)};
    }
    return {};
}

} // namespace cultivar::lsystem
