#include "core/lsystem/syntax/walk.hpp"
#include "evolve/lsystem/operators.hpp"
#include "evolve/lsystem/stretch.hpp"
#include "evolve/lsystem/traits.hpp"
#include "evolve/operators/choose.hpp"

#include <fmt/core.h>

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

// Returns whether there was a turn to mirror.
bool mirror(std::span<Item> items) {
    bool turned = false;
    for (Item& item : items) {
        if (auto* branch = std::get_if<Branch>(&item.node)) turned |= mirror(branch->word);
        auto* module = std::get_if<Module>(&item.node);
        if (!module || (module->symbol != "L" && module->symbol != "R")) continue;
        module->symbol = module->symbol == "L" ? "R" : "L";
        turned = true;
    }
    return turned;
}

Outcome insert(Draft& draft) {
    std::optional<Word> items = terminal(draft);
    if (!items) return {};
    const std::string what = describe(*items);
    replace(random_gap(draft.word, draft.random), std::move(*items));
    return "added " + what;
}

// A side shoot: a turn, then something that the system already grows.
Outcome sprout(Draft& draft) {
    Word shoot;
    for (int tries = 0; tries < 12 && shoot.size() < 2; ++tries) {
        std::optional<Word> items = terminal(draft);
        if (!items || !std::holds_alternative<Module>(items->front().node)) continue;
        Word turned = *items;
        if (mirror(turned) != shoot.empty()) continue;
        shoot.push_back(draft.random.chance(0.5) ? turned.front() : items->front());
    }
    if (shoot.size() < 2) return {};
    replace(random_gap(draft.word, draft.random), {Item{Branch{std::move(shoot)}}});
    return "added a side branch";
}

Outcome add_mirror_image(Draft& draft) {
    const std::vector<Stretch> stretches = stretches_of(draft.word, 1);
    const Stretch* branch = choose(stretches, draft.random, [](const Stretch& stretch) {
        return std::holds_alternative<Branch>(stretch.items().front().node);
    });
    if (!branch) return {};
    Word image = copy_of(branch->items());
    if (!mirror(image) || std::ranges::count(*branch->level, image.front()) > 0) return {};
    replace({branch->level, branch->first + 1, 0}, std::move(image));
    return "added a branch's mirror image";
}

Outcome remove(Draft& draft) {
    const std::optional<Stretch> stretch = draft.stretch(2);
    if (!stretch || stretch->count == stretch->level->size())
        return {}; // plain L2 has no empty word
    const std::string what = describe(stretch->items());
    replace(*stretch, {});
    return "removed " + what;
}

Outcome exchange(Draft& draft) {
    std::optional<Word> items = terminal(draft);
    const std::optional<Stretch> stretch = draft.stretch(1);
    if (!items || !stretch) return {};
    const std::string sentence =
        fmt::format("replaced {} with {}", describe(stretch->items()), describe(*items));
    replace(*stretch, std::move(*items));
    return sentence;
}

Outcome reorder(Draft& draft) {
    const std::optional<Stretch> stretch = draft.stretch(1);
    if (!stretch || stretch->level->size() == 1) return {};
    Word items = copy_of(stretch->items());
    const std::string what = describe(items);
    replace(*stretch, {});
    replace(random_gap(draft.word, draft.random), std::move(items));
    return "moved " + what;
}

Outcome reverse_turn(Draft& draft) {
    const std::optional<Stretch> stretch = draft.stretch(1);
    if (!stretch || !mirror(stretch->items())) return {};
    return "mirrored " + describe(stretch->items());
}

struct Mutation {
    Outcome (*apply)(Draft&);
    double weight;
    bool published;
};

constexpr Mutation mutations[] = {
    {insert, 2, true},        {remove, 2, true},  {exchange, 1, true},
    {reorder, 1, true},       {sprout, 2, false}, {add_mirror_image, 2, false},
    {reverse_turn, 2, false},
};

} // namespace

Outcome mutate_rule(const Cross& cross, const Edit& edit) {
    const bool plain = edit.settings.plain;
    for (int tries = 0; tries < 6; ++tries) {
        const Passage* passage =
            choose(cross.child.passages(), edit.random, [](const Passage& candidate) {
                return !candidate.editable           ? 0
                       : !candidate.successor        ? 0.3
                       : is_final(candidate.context) ? 1
                                                     : 2;
            });
        if (!passage) return {};
        const Mutation* mutation = choose(mutations, edit.random, [&](const Mutation& candidate) {
            return plain ? candidate.published : candidate.weight;
        });
        Draft draft{cross.child, *passage, edit.random, *passage->word};
        const Outcome outcome = mutation->apply(draft);
        if (outcome && draft.word != *passage->word &&
            has_room(draft.word, *passage, edit.settings))
            return install(cross.child, *passage, std::move(draft.word),
                           *outcome + " in " + place_name(passage->context), edit);
    }
    return {};
}

} // namespace cultivar::lsystem
