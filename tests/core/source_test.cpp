#include "core/text/source.hpp"

#include "core/text/encoding.hpp"

#include <doctest/doctest.h>

using namespace cultivar;
using namespace std::string_view_literals;

TEST_CASE("every encoding and line ending of a text reads the same") {
    const std::string_view saved[] = {
        "// é\nA\n",
        "\xef\xbb\xbf// é\r\nA\r\n",
        "// \xe9\rA\r",
        "// é\nA\n\x1a",
        "\xff\xfe/\0/\0 \0\xe9\0\r\0\n\0A\0\n\0"sv,
        "\xfe\xff\0/\0/\0 \0\xe9\0\n\0A\0\n"sv,
        "/\0/\0 \0\xe9\0\n\0A\0\n\0"sv,
        "\0/\0/\0 \0\xe9\0\n\0A\0\n"sv,
    };
    for (const std::string_view bytes : saved) CHECK(decode_text(bytes) == "// é\nA\n");
}

TEST_CASE("surrogate pairs and Windows punctuation become UTF-8") {
    CHECK(decode_text("\xff\xfe\x3c\xd8\x38\xdf"sv) == "🌸");
    CHECK(decode_text("\x93\x80\x94\x96") == "“€”–");
}

TEST_CASE("a binary file is refused by name") {
    CHECK_THROWS_WITH(decode_source("a.gif", "GIF89a\x01\x1a\n\0\0\0\r and so on, \0\x01\x02"sv),
                      "a.gif: error: this is not a text file; a grammar is plain text");
}

TEST_CASE("a diagnostic shows its line and a caret, counting characters") {
    const SourceFiles files({"a.l2", "one\n\té = ?;\nthree"});
    CHECK(std::string(files.error({0, 10}, "what is this").what()) ==
          "a.l2:2:6: error: what is this\n     é = ?;\n         ^");
}
