// A picture that grows out along its skeleton. Each part swells from its base and carries what is
// attached to it, and forks open as they ripen.
#pragma once

#include "motion/rig.hpp"

namespace cultivar::motion {

class Sprouting {
public:
    explicit Sprouting(Rig rig);

    Scene at(double time) const; // nothing at 0, and the whole picture at 1

private:
    struct Bud {
        double birth = 0;
        double opening = 0; // the angle by which it starts closed
    };

    Rig rig_;
    std::vector<Bud> buds_; // one for each bone
    double span_ = 1;       // the time that one part takes
};

} // namespace cultivar::motion
