#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

using namespace cultivar;
namespace fs = std::filesystem;

namespace {

// The grammar is in gift/, and what it should not see is in private/.
struct Gift : Shell {
    Gift() {
        for (const char* name : {"private/notes", "gift/parts/leaf", "gift/.keys/notes", "gift/.rc",
                                 "gift-too/notes", "library/shared"})
            folder.write(name, "// the secret\n");
    }

    Outcome convert(std::string_view extension, const std::string& name, Words flags = {}) {
        const std::string grammar = "gift/a" + std::string(extension);
        folder.write(grammar, extension == ".l2" ? "include \"" + name + "\";\n" + read("twig.l2")
                                                 : "import \"" + name + "\"\nstartshape CIRCLE\n");
        flags.insert(flags.begin(), {"convert", grammar});
        return run(flags);
    }
};

} // namespace

TEST_CASE_FIXTURE(Gift, "a grammar reads outside its folder only if that folder is allowed") {
    fs::create_symlink("../private/notes", folder / "gift/link");
    fs::create_directory_symlink("../private", folder / "gift/door");
    const std::string absolute = folder / "private/notes";
    for (const char* extension : {".l2", ".cfdg"}) {
        for (const std::string& name :
             Words{"../private/notes", "parts/../../private/notes", "..\\private\\notes", absolute,
                   "link", "door/notes"}) {
            CAPTURE(name);
            const Outcome refused = convert(extension, name, {"--allow-folder", "library"});
            CHECK(refused.status == 1);
            CHECK(contains(refused.err, extension + std::string(":1:")));
            CHECK(contains(refused.err, "--allow-folder"));
            CHECK(!contains(refused.out + refused.err, "the secret"));
            CHECK(convert(extension, name, {"--allow-folder", "private"}).status == 0);
        }
    }
}

TEST_CASE_FIXTURE(Gift, "a grammar's own folder takes in those below, but nothing hidden") {
    CHECK(contains(convert(".l2", "parts/leaf").out, "the secret"));
    CHECK(convert(".l2", "../gift/parts/leaf").status == 0);
    for (const char* name : {".keys/notes", ".rc", "../gift-too/notes"})
        CHECK_MESSAGE(convert(".l2", name).status == 1, name);
}

TEST_CASE_FIXTURE(Gift, "the search path may be read, but is no way out") {
    environment = {"CULTIVAR_PATH=library"};
    CHECK(convert(".cfdg", "shared").status == 0);
    folder.write("library/onward", "import \"../private/notes\"\n");
    CHECK(contains(convert(".cfdg", "onward").err, "--allow-folder"));
}
