#include "app/ui/model/rules/derivation_step.hpp"
#include "tests/support/recipe_text.hpp"

#include <doctest/doctest.h>

namespace cultivar::ui {
namespace {

std::string labels_in(const SetWord& word) {
    std::string text;
    for (std::size_t i = 0; i < word.size(); ++i) text += word.label(i);
    return text;
}

// The index of each module's parent; `=` for one that stayed, and `.` if it has none.
std::string parents_in(const DerivationStep& step) {
    std::string text;
    for (std::size_t i = 0; i < step.after.size(); ++i) {
        const auto descent = step.descent_of(i);
        text += !descent ? "." : descent->stayed ? "=" : std::to_string(descent->parent);
    }
    return text;
}

TEST_CASE("each module of a step knows the one that it came from, and by which rule") {
    const Source source = recipe("axiom: A\nn: 9\nangle: 20\nA -> F[+A]B\nB -> ε\nF -> FF\n");
    const DerivationStep step(source, 2, 5);
    CHECK(labels_in(step.before) == "F[+A]B");
    CHECK(labels_in(step.after) == "FF[+F[+A]B]");
    CHECK(parents_in(step) == "00.=333333.");
    CHECK(step.descent_of(0)->rule == source.text.find("F -> FF"));
    CHECK(step.first_child(3) == 4);
    std::string rewritten;
    for (std::size_t i = 0; i < step.before.size(); ++i)
        if (step.was_rewritten(i)) rewritten += step.before.label(i);
    CHECK(rewritten == "FAB");
    CHECK(step.after.line_count() == 3);
    CHECK(step.after.line_of(5) == 1);
}

TEST_CASE(
    "descent is followed through repeats and decomposition, and values are spelt on request") {
    const DerivationStep step(
        recipe("dialect: programmable\naxiom: AB\nn: 1\nB -> {2C}\nC -d> F(1/3)D\n"), 1, 40);
    CHECK(parents_in(step) == "=1111");
    CHECK(step.after.text(1) == "F(0.333)");
}

TEST_CASE("a step comes with the grammar at the steps around it, as far as its own last") {
    const Source algae = recipe("axiom: A\n#define k 3\nn: 2 * k\nA -> AB\nB -> A\n");
    const DerivationStep last(algae, 99, 40);
    CHECK(last.step == 6);
    CHECK(last.after.size() == 21);
    CHECK(last.neighbours.front().first == 2);
    CHECK(raw_word(source_of(last.neighbours.front().second)) == "ABA");
    CHECK(parents_in(DerivationStep(algae, 0, 40)) == ".");
}

TEST_CASE("a huge word is traced to its end, and one over the budget says so") {
    const Source doubling = recipe("axiom: F\nn: 40\nF -> FF\n");
    const DerivationStep huge(doubling, 18, 32);
    CHECK(huge.descent_of(262'143)->parent == 131'071);
    CHECK(huge.first_child(100'000) == 200'000);
    CHECK(contains(DerivationStep(doubling, 40, 32).problem, "over the limit of 1,500,000"));
}

} // namespace
} // namespace cultivar::ui
