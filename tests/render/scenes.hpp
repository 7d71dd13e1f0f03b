// Scenes for the tests of rendering, and measures of the pictures that they give.
#pragma once

#include "core/pictures/image.hpp"
#include "core/scene/scene.hpp"

#include <string>

namespace cultivar {

// White, with one world unit to a pixel and the origin at the bottom left.
Scene blank_scene(int width, int height, std::vector<Shape> shapes = {});

// Adds a path and returns a black shape that paints it.
Shape add_path(Scene& scene, const std::vector<PathNode>& nodes, Path style = {});
std::vector<PathNode> polygon_nodes(const std::vector<Point>& corners);

// Shapes of every kind and colour, from specks to `largest` pixels, some over the picture's edge.
Scene jumble(int width, int height, int count, double largest);

// Of black on white: from 0 to 1, and the sum in square pixels.
double ink_at(const Image& image, int x, int y);
double ink(const Image& image);

// A line for each row: `.` is white, `#` black, and a digit that many tenths of ink.
std::string ascii_art(const Image& image);

// The largest in any channel, in levels.
int difference(const Image& a, const Image& b);

} // namespace cultivar
