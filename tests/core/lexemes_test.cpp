#include "core/lexemes.hpp"

#include "core/language.hpp"
#include "core/random.hpp"

#include <doctest/doctest.h>

namespace cultivar {
namespace {

std::string all_of_kind(LexemeKind kind, std::string_view text, std::string_view language) {
    std::string found;
    for (const Lexeme& lexeme : lexemes_of(text, *language_named(language)))
        if (lexeme.kind == kind) found.append(lexeme.range.of(text)).append("|");
    return found;
}

TEST_CASE("numbers are told from ranges, names and comments") {
    const std::string_view text = "leaf2 [r -1..2.5 s .5e-2] # 7\n/* 8 */ 9.";
    CHECK(all_of_kind(LexemeKind::number, text, "cfdg") == "1|2.5|.5e-2|9.|");
    CHECK(all_of_kind(LexemeKind::comment, text, "cfdg") == "# 7|/* 8 */|");
    CHECK(all_of_kind(LexemeKind::variable, "A(x) --> F($x*2)", "l2") == "$x|");
}

TEST_CASE("a recipe's comments are those that its reader takes") {
    const std::string_view text = "A -> F //F\nB -> F\t# a twig\nC -> F//F // a stem\n; last";
    CHECK(all_of_kind(LexemeKind::comment, text, "recipe") == "# a twig|// a stem|; last|");
}

TEST_CASE("a part is read in its own language, and is one rule") {
    const std::string_view text = "lscript S { };\npart Dot ```\nstartshape A # a dot\n"
                                  "shape A { CIRCLE [] } /* open\n```;\nderive S; # 7";
    CHECK(all_of_kind(LexemeKind::keyword, text, "l2") == "lscript|part|startshape|shape|derive|");
    CHECK(all_of_kind(LexemeKind::comment, text, "l2") == "# a dot|/* open\n|");
    CHECK(all_of_kind(LexemeKind::string, text, "l2") == "```|```|");
    CHECK(rule_range(text, *language_named("l2"), text.find("startshape")).of(text) ==
          "startshape A # a dot\nshape A { CIRCLE [] } /* open\n");
}

TEST_CASE("any bytes are split into lexemes that are in order and inside the text") {
    Random random(5);
    constexpr std::string_view bytes = "`````/*\"#$.e-+>:; \n1aF{}\xe2\x86\x92\xff";
    for (int i = 0; i < 300; ++i) {
        std::string text;
        while (text.size() < 30) text += bytes[random.below(bytes.size())];
        for (const Language& language : languages()) {
            std::size_t end = 0;
            for (const Lexeme& lexeme : lexemes_of(text, language)) {
                REQUIRE((end <= lexeme.range.from && lexeme.range.from < lexeme.range.to));
                end = lexeme.range.to;
            }
            CHECK(end <= text.size());
        }
    }
}

TEST_CASE("a rule reaches to its semicolon, or to the brace that closes it") {
    const std::string_view l2 = "A --> F /* ; */ A; B --> F;";
    CHECK(rule_range(l2, *language_named("l2"), 0).of(l2) == "A --> F /* ; */ A;");
    const std::string_view cfdg = "rule { loop 2 [] { A [] } B [] } rule { }";
    CHECK(rule_range(cfdg, *language_named("cfdg"), 5).of(cfdg) ==
          "rule { loop 2 [] { A [] } B [] }");
}

} // namespace
} // namespace cultivar
