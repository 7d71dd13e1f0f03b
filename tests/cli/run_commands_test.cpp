#include "tests/cli/shell.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <csignal>
#include <thread>

using namespace cultivar;
namespace fs = std::filesystem;

namespace {

using Numbers = std::vector<std::int64_t>;
constexpr const char* garden = "my garden é.cultivar";

struct Garden : Shell {
    explicit Garden(const Words& options = {}) {
        Words words{"run", "new", garden, "twig.l2", "ring.l2", "-n", "6", "--seed", "1"};
        words.insert(words.end(), options.begin(), options.end());
        output_of(words);
    }

    std::string shown() { return output_of({"run", "show", garden, "--json"}); }
    std::string first_id() { return std::to_string(json_numbers(shown(), "id").at(0)); }
};

} // namespace

TEST_CASE("a run goes from seeds through ratings to children, in one file") {
    Garden shell;
    CHECK(json_numbers(shell.shown(), "id") == Numbers{1, 2, 3, 4, 5, 6});
    shell.output_of({"run", "rate", garden, "2=5", "4=1"});
    const std::string rated = shell.shown();
    CHECK(json_numbers(rated, "generation") == Numbers{0});
    CHECK(json_numbers(rated, "fitness") == Numbers{0, 5, 0, 1, 0, 0});
    CHECK(contains(rated, "\"parents\": [],"));

    CHECK(shell.output_of({"run", "next", garden}) == "Bred generation 1\n");
    Numbers ids = json_numbers(shell.shown(), "id");
    std::ranges::sort(ids);
    CHECK(ids == Numbers{2, 4, 7, 8, 9, 10}); // both favourites, and four children
    CHECK(shell.output_of({"run", "show", garden, "--json", "--generation", "0"}) == rated);
    CHECK(contains(shell.run({"run", "show", garden, "--generation", "2"}).err, "its last is 1"));
    CHECK(shell.listing() == Words{"broken.l2", garden, "ring.l2", "twig.l2"});
}

TEST_CASE("run next crosses two individuals, or arranges one, whatever is rated") {
    Garden shell;
    shell.output_of({"run", "rate", garden, "5=5"});
    CHECK(shell.output_of({"run", "next", garden, "--cross", "2,1"}) == "Bred generation 1\n");
    CHECK(json_numbers(shell.shown(), "id") == Numbers{2, 1, 7, 8, 9, 10});
    shell.output_of({"run", "next", garden, "--arrange", "3"}); // of the generation before
    CHECK(json_numbers(shell.shown(), "id") == Numbers{3, 11, 12, 13, 14, 15});
}

TEST_CASE("run next invents all that is not rated") {
    Garden shell;
    shell.output_of({"run", "rate", garden, "2=5", "5=1"});
    shell.output_of({"run", "next", garden, "--invent"});
    CHECK(json_numbers(shell.shown(), "id") == Numbers{7, 2, 8, 9, 5, 10});
    CHECK(json_numbers(shell.shown(), "fitness") == Numbers{0, 5, 0, 0, 1, 0});
}

TEST_CASE("run next refuses a cross or an arrangement that makes no sense, and breeds nothing") {
    Garden shell;
    for (const char* ids : {"1", "1,1", "1,2,3", "1,x", "1,2,x"})
        CHECK(shell.run({"run", "next", garden, "--cross", ids}).status == 2);
    CHECK(shell.run({"run", "next", garden, "--cross", "1,2", "--arrange", "1"}).status == 2);
    CHECK(shell.run({"run", "next", garden, "--arrange", "1", "--invent"}).status == 2);
    CHECK(contains(shell.run({"run", "next", garden, "--arrange", "99"}).err, "99"));
    CHECK(json_numbers(shell.shown(), "generation") == Numbers{0});
}

TEST_CASE("an individual's pictures and its exported source agree") {
    Garden shell;
    shell.output_of({"run", "show", garden, "--pictures", "grid", "--size", "64"});
    CHECK(shell.listing("grid") == Words{"1.png", "2.png", "3.png", "4.png", "5.png", "6.png"});
    shell.output_of({"run", "export", garden, "5", "-o", "five.png", "--size", "64"});
    shell.input = shell.output_of({"run", "export", garden, "5", "-o", "-"});
    shell.output_of({"render", "-", "-o", "again.png", "--size", "64"});
    CHECK(shell.picture("five.png") == shell.picture("grid/5.png"));
    CHECK(shell.picture("again.png") == shell.picture("grid/5.png"));
}

TEST_CASE("options of a new run stay with it, and those of one generation do not") {
    Garden shell({"--operators", "colour"});
    shell.output_of({"run", "next", garden, "--operators", "variation", "--elites", "0"});
    CHECK(contains(shell.shown(), "\"variation\""));
    CHECK_FALSE(contains(shell.shown(), "\"colour\""));

    shell.folder.write("no-elites.json", R"({"elites": 0})");
    shell.output_of({"run", "next", garden, "--settings", "no-elites.json"});
    CHECK(contains(shell.shown(), "\"colour\""));
    CHECK_FALSE(contains(shell.shown(), "\"variation\""));
}

TEST_CASE("a refused command has status 1 and leaves the run as it was") {
    Garden shell;
    shell.folder.write("typo.json", R"({"strenght": 1})");
    const std::string before = shell.read(garden);
    const std::pair<Words, std::string_view> cases[] = {
        {{"run", "new", garden, "ring.l2"}, "never overwrites"},
        {{"run", "rate", garden, "1=5", "99=5"}, "99 is not in this generation"},
        {{"run", "export", garden, "99", "-o", "a.l2"}, "no individual 99"},
        {{"run", "export", garden, "1", "-o", "a.gif"}, ".l2 or .png or .svg"},
        {{"run", "next", garden, "--settings", "typo.json"}, "typo.json:1:2: error"},
        {{"run", "show", "twig.l2"}, "not a Cultivar run"},
        {{"run", "show", "absent.cultivar"}, "No such file"},
    };
    for (const auto& example : cases) {
        const Outcome outcome = shell.run(example.first);
        CAPTURE(outcome.err);
        CHECK(outcome.status == 1);
        CHECK(contains(outcome.err, example.second));
    }
    CHECK(shell.read(garden) == before);
}

TEST_CASE("a read-only run can be read, and says why it cannot be rated") {
    Garden shell;
    const std::string shown = shell.shown();
    fs::permissions(shell.folder / garden, fs::perms{0444});
    shell.unprivileged = true;
    CHECK(shell.shown() == shown);
    CHECK(contains(shell.run({"run", "rate", garden, "1=5"}).err, "read-only"));
}

TEST_CASE("a generation that does not fit on the disk leaves the run as it was") {
    Garden shell;
    shell.folder.write("large.json", R"({"population": 40})");
    const std::string shown = shell.shown();
    shell.disk_space = fs::file_size(shell.folder / garden);
    CHECK(shell.run({"run", "next", garden, "--settings", "large.json"}).status == 1);
    shell.disk_space = 0;
    CHECK(shell.shown() == shown);
}

TEST_CASE("after kill -9 a run is as it was, or one whole generation on") {
    Garden shell;
    const fs::path journal = shell.folder / (std::string(garden) + "-journal");
    for (int round = 0; round < 20; ++round) {
        // Rating also clears away any journal of the last round.
        shell.output_of({"run", "rate", garden, shell.first_id() + "=" + (round % 2 ? "4" : "5")});
        const std::string before = shell.shown();

        // The moments that matter are few, so aim at them: they start when the journal appears.
        const pid_t process = shell.start({"run", "next", garden});
        const auto deadline = std::chrono::steady_clock::now() + std::chrono::milliseconds(300);
        while (!fs::exists(journal) && std::chrono::steady_clock::now() < deadline)
            std::this_thread::sleep_for(std::chrono::microseconds(50));
        std::this_thread::sleep_for(std::chrono::microseconds(10 * round * round));
        ::kill(process, SIGKILL);
        const bool finished = shell.finish(process).status == 0;

        const std::string after = shell.shown();
        const bool advanced =
            json_numbers(after, "generation").at(0) == json_numbers(before, "generation").at(0) + 1;
        CHECK((advanced || (after == before && !finished)));
        CHECK(json_numbers(after, "id").size() == 6);
    }
}

TEST_CASE("a run breeds by itself toward a picture or in the viewer's taste, and rates nothing") {
    Garden shell;
    shell.output_of({"render", "ring.l2", "-o", "goal.png", "--size", "100"});
    const Words toward{"run", "auto", garden, "--target", "goal.png", "--generations", "2"};
    CHECK(contains(shell.output_of(toward), "Bred up to generation 2; its best is 2"));
    CHECK(json_numbers(shell.shown(), "fitness") == Numbers(6, 0));

    const Words onward{"run", "auto", garden, "--taste", "--generations", "1", "--diversity", "1"};
    CHECK(contains(shell.run(onward).err, "rate a few favourites first"));
    shell.output_of({"run", "rate", garden, shell.first_id() + "=5"});
    CHECK(contains(shell.output_of(onward), "generation 3"));
    shell.output_of({"run", "forget", garden});
    CHECK(shell.run(onward).status == 1);

    CHECK(shell.run({"run", "auto", garden}).status == 2);
    CHECK(
        contains(shell.run({"run", "auto", garden, "--target", "twig.l2"}).err, "twig.l2: error"));
    CHECK(json_numbers(shell.shown(), "generation") == Numbers{3});
}
