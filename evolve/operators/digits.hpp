// Keeps the numbers that breeding writes short enough to read.
#pragma once

namespace cultivar {

double with_digits(double value, int significant_digits);

// Rounds `after` so that about two digits of its difference from `before` remain.
double rounded_change(double before, double after);

} // namespace cultivar
