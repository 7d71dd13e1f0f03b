// A picture in a gusting wind from the left. Its bones turn and never stretch, so joints stay
// joined; slender parts give, and squat or loose ones stand still.
#pragma once

#include "motion/rig.hpp"

namespace cultivar::motion {

class Wind {
public:
    Wind(Rig rig, double strength); // from 0, a breeze, to 1, a storm

    Scene at(double time) const; // it repeats with period 1

private:
    struct Spring {
        double give = 0;      // radians for each unit of force
        double quickness = 0; // 0 sways with the trunk; 1 flutters
        double phase = 0;
        Vector direction;
    };

    void make_springs();
    void keep_in_frame();
    std::vector<Pose> poses_at(double time, double gain) const;

    Rig rig_;
    double strength_;
    std::vector<Spring> springs_; // one for each bone
    double gain_ = 1;
};

} // namespace cultivar::motion
