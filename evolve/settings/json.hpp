// Settings as JSON, for settings files and for the run file. The keys are the setting table's.
#pragma once

#include "core/text/source.hpp"
#include "evolve/settings/settings.hpp"

#include <string>

namespace cultivar {

// Every key, and the version of the format.
std::string settings_to_json(const Settings& settings);

// A key that is left out keeps its value in `base`, except that giving `elites` turns off
// `keep_favourites`, so that it means what it did before there was such a key. Throws a located
// Error for bad syntax, an unknown key, a value out of range or a newer format.
Settings settings_from_json(const Source& json, Settings base = {});

// The same for the settings in a run file, which has every key of its version. There, the elites of
// version 1 turn off `keep_favourites` only if they are not that version's default.
Settings stored_settings_from_json(const Source& json);

} // namespace cultivar
