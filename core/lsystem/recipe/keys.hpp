// The keys of a recipe's settings, in all of their spellings.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cultivar::lsystem {

// The spelling that Cultivar prints, or nothing if this is no key.
std::string_view usual_key(std::string_view spelling);

// Whether a name follows this key, as in `data turns: 10, 20`.
bool takes_name(std::string_view key);

std::vector<std::string> known_keys();

} // namespace cultivar::lsystem
