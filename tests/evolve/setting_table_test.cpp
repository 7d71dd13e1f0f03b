#include "evolve/settings/table.hpp"

#include <doctest/doctest.h>

#include <set>

using namespace cultivar;

TEST_CASE("settings have distinct keys, and the rows of a group are adjacent") {
    std::set<std::string_view> keys, groups;
    std::string_view group;
    for (const Setting& setting : setting_table()) {
        CHECK(keys.insert(setting.key).second);
        if (setting.group != group) CHECK(groups.insert(setting.group).second);
        group = setting.group;
    }
}

TEST_CASE("a choice's names are in the order of its enumeration") {
    const auto& focus = std::get<ChoiceSetting>(setting_with_key("focus")->kind);
    Settings settings;
    focus.set(settings, 2);
    CHECK(settings.focus == Focus::colour);
    CHECK(focus.names[focus.get(settings)] == "colour");
}
