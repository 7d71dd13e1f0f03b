#include "core/text/header.hpp"

#include "tests/support/l2_text.hpp"

#include <doctest/doctest.h>

using namespace cultivar;

TEST_CASE("setting the seed keeps the rest of the header and the text") {
    CHECK(with_header_seed("A\n", 7) == "// cultivar: seed=7\nA\n");
    CHECK(with_header_seed("// Mine\n// cultivar: frame=fit seed=1\nA\n", 7) ==
          "// Mine\n// cultivar: seed=7 frame=fit\nA\n");
}

TEST_CASE("only a header among the leading comments counts") {
    Diagnostics warnings;
    const Header header =
        read_header({"a", "\n// Mine\n// cultivar: seed=42 frame=canvas"}, warnings);
    CHECK(header.seed == 42);
    CHECK(header.framing == Framing::canvas);
    CHECK(read_header({"a", "$a = 1;\n// cultivar: seed=42"}, warnings).seed == 0);
    CHECK(warnings.empty());
}

TEST_CASE("a bad seed is a located error") {
    CHECK(error_of({"a.l2", "// cultivar: seed=-4\n"}) ==
          "a.l2:1:14: error: a seed is a whole number, as in seed=123");
}
