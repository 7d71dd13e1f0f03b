// One frame of a grammar's own time. A language that has no time draws its still picture.
#pragma once

namespace cultivar {

struct Moment {
    int frame = 0; // from 0
    int frames = 1;
};

} // namespace cultivar
