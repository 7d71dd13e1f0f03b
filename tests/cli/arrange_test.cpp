#include "tests/cli/shell.hpp"
#include "tests/support/motifs.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

namespace cultivar {
namespace {

struct Arranging : Shell {
    Arranging() {
        folder.write("daisy.cfdg", daisy_design);
        folder.write("wheel.cfdg", wheel_design);
        folder.write("bush.lsys", bush_recipe);
    }

    // What it says when it refuses, which must leave no file.
    std::string refusal(Words words, int status, const std::string& output = "out.l2") {
        words.insert(words.begin(), "arrange");
        words.insert(words.end(), {"-o", output});
        const Outcome outcome = run(words);
        CHECK(outcome.status == status);
        CHECK(!std::filesystem::exists(folder / output));
        return outcome.err;
    }
};

int occurrences(std::string_view text, std::string_view part) {
    int count = 0;
    for (auto at = text.find(part); at != text.npos; at = text.find(part, at + 1)) ++count;
    return count;
}

TEST_CASE_FIXTURE(Arranging, "an arrangement stands alone, and its seed makes it again") {
    const auto arranged = [&](const char* seed) {
        return output_of(
            {"arrange", "wreath", "bush.lsys", "daisy.cfdg", "-o", "-", "--seed", seed});
    };
    const std::string text = arranged("1");
    CHECK(arranged("1") == text);
    CHECK(arranged("2") != text);

    Shell elsewhere;
    elsewhere.folder.write("wreath.cfdg", text);
    const Outcome drawn = elsewhere.run({"render", "wreath.cfdg", "-o", "a.png", "--json"});
    CHECK(drawn.status == 0);
    CHECK(drawn.err.empty());
    CHECK(contains(drawn.out, "\"language\": \"l2\""));
}

TEST_CASE_FIXTURE(Arranging, "designs are arranged in the language that the output's name asks") {
    for (const char* output : {"a.l2", "a.cfdg"})
        output_of({"arrange", "toss", "daisy.cfdg", "wheel.cfdg", "-o", output, "--seed", "1"});
    CHECK(contains(read("a.l2"), "lscript"));
    CHECK(!contains(read("a.cfdg"), "lscript"));
    CHECK(contains(read("a.cfdg"), "CF::Tile"));
}

TEST_CASE_FIXTURE(Arranging, "the SVG and the PDF of a script define each of its parts once") {
    folder.write("ring.l2", fmt::format(R"(lscript Ring {{
    lsystem Main(repeat(9) {{ [ f(0.3) Daisy(0.2) f(0.1) Daisy(-0.03) Bush(0.1) ] R(40) }}, 0)
        using Turtle2D {{}};
    main call Main();
}};
part Daisy ```
{}```;
part Bush ```
{}```;)",
                                        daisy_design, bush_recipe));
    for (const char* output : {"a.svg", "a.pdf"})
        output_of({"render", "ring.l2", "-o", output, "--no-source"});
    CHECK(occurrences(read("a.svg"), "<g id=\"part") == 2);
    CHECK(occurrences(read("a.svg"), "<use ") == 27);
    CHECK(occurrences(read("a.svg"), "<polygon") == 24);
    CHECK(occurrences(read("a.pdf"), "/Subtype /Form") == 3); // the picture is one too
}

TEST_CASE_FIXTURE(Arranging, "the SVG of a repeat has many uses of few definitions") {
    output_of({"arrange", "toss", "bush.lsys", "daisy.cfdg", "-o", "a.l2", "--seed", "1"});
    output_of({"render", "a.l2", "-o", "a.svg"});
    const int definitions = occurrences(read("a.svg"), "<g id=\"part");
    CHECK(definitions >= 2);
    CHECK(occurrences(read("a.svg"), "<use ") > 5 * definitions);
}

TEST_CASE_FIXTURE(Arranging, "a mesh says that it leaves parts out") {
    output_of({"arrange", "fan", "daisy.cfdg", "-o", "a.l2", "--seed", "1"});
    CHECK(contains(run({"render", "a.l2", "-o", "a.obj"}).err, "left out of a mesh"));
}

TEST_CASE_FIXTURE(Arranging, "an entry of a Fractint collection can be a part") {
    folder.write("two.l", "Koch {\n Angle 6\n Axiom F--F--F\n F=F+F--F+F\n}\n\n"
                          "Weed { ; a plant\n Angle 14\n Axiom F\n F=F[+F]F[-F]F\n}\n");
    CHECK(contains(output_of({"arrange", "fan", "two.l", "-o", "-"}), "Koch"));
    CHECK(
        contains(output_of({"arrange", "fan", "two.l", "daisy.cfdg", "--entry", "weed", "-o", "-"}),
                 "Weed"));
}

TEST_CASE_FIXTURE(Arranging, "an arrangement may be a file of the user's own") {
    folder.write("pair.l2", "lscript Pair { lsystem Main(Stem(0.3) f(0.4) Bloom(0.3), 0) using "
                            "Turtle2D {}; main call Main(); };");
    output_of({"arrange", "pair.l2", "daisy.cfdg", "-o", "a.l2", "--seed", "1"});
    CHECK(json_numbers(output_of({"render", "a.l2", "-o", "a.png", "--json"}), "shapes") ==
          std::vector<std::int64_t>{2 * 24});
}

TEST_CASE_FIXTURE(Arranging, "arrange says what is wrong with its arguments") {
    CHECK(contains(refusal({"wreth", "daisy.cfdg"}, 2), "'wreath'"));
    CHECK(contains(refusal({"heap", "daisy.cfdg"}, 2), "phyllotaxis"));
    CHECK(contains(refusal({"fan", "daisy.cfdg", "wheel.cfdg", "bush.lsys"}, 2), "one or two"));
    CHECK(contains(refusal({"fan", "bush.lsys"}, 2, "out.lsys"), "must end in .l2"));
    CHECK(contains(refusal({"fan", "daisy.cfdg", "bush.lsys"}, 1, "out.cfdg"),
                   "bush.lsys: error: this is not a design"));
}

TEST_CASE_FIXTURE(Arranging, "arrange names a part that is blank, too costly or nested too deep") {
    folder.write("blank.cfdg", "startshape A\nshape A {}\n");
    const std::string blank = refusal({"fan", "daisy.cfdg", "blank.cfdg"}, 1);
    CHECK(blank.starts_with("blank.cfdg: error: "));
    CHECK(contains(blank, "draws nothing"));

    folder.write("costly.l2", "lscript S { lsystem Main(repeat(800) { repeat(800) { F(0.001) R(1) "
                              "} }, 0) using Turtle2D {}; main call Main(); };");
    const std::string costly = refusal({"fan", "costly.l2"}, 1);
    CHECK(contains(costly, "costly.l2: error: "));
    CHECK(contains(costly, "too costly"));

    std::string text(daisy_design);
    for (std::string fence = "```"; fence.size() <= 6; fence += '`')
        text =
            fmt::format("lscript S {{ lsystem Main(Inner(0.5), 0) using Turtle2D {{}}; main call "
                        "Main(); }};\npart Inner {0}\n{1}{0};\n",
                        fence, text);
    folder.write("deep.l2", text);
    CHECK(
        contains(refusal({"fan", "deep.l2"}, 1), "deep.l2: error: this already has parts 4 deep"));
}

TEST_CASE_FIXTURE(Arranging, "recipes alone breed only recipes, however parts are favoured") {
    folder.write("weed.lsys", "axiom: F\nangle: 20\niterations: 3\nF -> F[+F]F[-F]F\n");
    folder.write("parts.json", R"({"weights": {"arrange": 100, "part-graft": 100}})");
    const auto scripts_from = [&](const std::string& mate) {
        const std::filesystem::path litter = mate + "-litter";
        output_of({"breed", "bush.lsys", mate, "-o", litter, "-n", "8", "--size", "16", "--seed",
                   "1", "--no-screening", "--settings", "parts.json"});
        int scripts = 0;
        for (const std::string& name : listing(litter))
            scripts += !name.ends_with(".png") && contains(read(litter / name), "lscript");
        return scripts;
    };
    CHECK(scripts_from("weed.lsys") == 0);
    CHECK(scripts_from("daisy.cfdg") > 0);
}

TEST_CASE_FIXTURE(Arranging, "a recipe's L2 descendant is exported as L2 under a recipe's name") {
    output_of({"run", "new", "a.cultivar", "bush.lsys", "-n", "4", "--seed", "1", "--operators",
               "arrange"});
    const Outcome outcome = run({"run", "export", "a.cultivar", "2", "-o", "child.lsys"});
    CHECK(outcome.status == 0);
    CHECK(contains(outcome.err, "warning: this individual is an L2 script"));
    CHECK(read("child.lsys") == output_of({"run", "export", "a.cultivar", "2", "-o", "-"}));
    CHECK(contains(output_of({"render", "child.lsys", "-o", "a.png", "--size", "64", "--json"}),
                   "\"language\": \"l2\""));
}

} // namespace
} // namespace cultivar
