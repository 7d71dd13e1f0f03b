// Any bytes as a colour, and as a settings file.
#include "core/scene/colour.hpp"
#include "evolve/settings/json.hpp"
#include "tests/fuzz/target.hpp"

namespace cultivar {

void exercise(std::string_view bytes) {
    parse_colour(bytes);
    const std::string saved = settings_to_json(settings_from_json(decode_source("input", bytes)));
    insist(accepts([&] { settings_from_json({"saved", saved}); }), "what is saved can be read");
}

} // namespace cultivar
