// Settings as JSON, for settings files and for the run file. The keys are the setting table's.
#pragma once

#include "core/text/source.hpp"
#include "evolve/settings/settings.hpp"

#include <string>

namespace cultivar {

// Every key, and the version of the format.
std::string settings_to_json(const Settings& settings);

// A key that is left out keeps its value in `base`. Throws a located Error for bad syntax, an
// unknown key, a value out of range or a newer format.
Settings settings_from_json(const Source& json, Settings base = {});

} // namespace cultivar
