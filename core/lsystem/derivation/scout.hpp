// A turtle that draws nothing, and only tells rules where it is.
#pragma once

#include "core/lsystem/derivation/scribe.hpp"

namespace cultivar::lsystem {

class Walker;

struct Bearing {
    double x = 0, y = 0, z = 0, heading = 0;
};

void set_facts(const Bearing& bearing, Scribe& scribe);

class Scout {
public:
    Scout(const Program& program, const TurtleSettings& settings);
    ~Scout();

    void walk(const Slot* module, const Slot* end, Scribe& scribe);
    Bearing bearing() const;

private:
    std::unique_ptr<Walker> walker_;
};

} // namespace cultivar::lsystem
