// Small grammars that make good parts and hosts. Only the daisy draws triangles, so a picture that
// has one has a part of the daisy.
#pragma once

#include <string_view>

namespace cultivar {

inline constexpr std::string_view daisy_design = R"(// Daisy, by Anna Atkins
startshape Daisy
petalWidth = 0.3
shape Daisy {
    loop 12 [r 30] TRIANGLE [y 0.8 s petalWidth 1.2 h 20 sat 0.9 b 0.8]
    loop 12 [r 30] TRIANGLE [[r 15 y 0.5 s 0.2 0.6 h 45 sat 0.9 b 0.5]]
}
)";

inline constexpr std::string_view wheel_design = R"(// Wheel, by Mary Delany
startshape Wheel
shape Wheel {
    SQUARE [h 220 sat 0.7 b 0.5]
    loop 10 [r 36] Spoke [h 220 sat 0.7 b 0.5]
}
shape Spoke {
    SQUARE [y 2 s 0.15 3]
    Bead [y 4]
}
shape Bead {
    CIRCLE []
    CIRCLE [s 0.5 b 0.8]
}
)";

inline constexpr std::string_view bush_recipe = R"(# Bush, by Maria Merian
axiom: X
angle: 25
iterations: 4
X -> F[+X]F[-X]+X
F -> FF
)";

} // namespace cultivar
