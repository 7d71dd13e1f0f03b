// What automatic breeding can aim at: a picture from a file, or a sketch.
#pragma once

#include "app/ui/model/workers.hpp"
#include "core/pictures/image.hpp"
#include "core/scene/geometry.hpp"

#include <filesystem>

namespace cultivar::ui {

// Strokes of a thick pen on a square, which runs from 0 to 1 rightwards and downwards.
struct Sketch {
    static constexpr float pen_width = 0.045F;
    std::vector<std::vector<Point>> strokes;
};

// Black on white.
Image picture_of(const Sketch& sketch);

// What the dialog remembers from one use to the next.
struct AutomaticChoices {
    enum class Aim { taste, picture, sketch };
    Aim aim = Aim::taste;
    Sketch sketch;
    double generations = 10, consistency = 0, diversity = 0;
};

// Reads a picture in the background.
class TargetFile {
public:
    static constexpr int most_side = 640; // pixels; a larger picture is reduced

    explicit TargetFile(Wake wake) : worker_(1, std::move(wake)) {}

    // If the file is no picture, the one from before stays.
    void open(const std::filesystem::path& path);

    // Takes in finished work. Returns whether a picture arrived.
    bool update();

    bool is_reading() const { return reading_; }
    const Image& picture() const { return picture_; } // empty until there is one
    const std::filesystem::path& path() const { return path_; }
    const std::string& problem() const { return problem_; } // with the last file

private:
    Image picture_;
    std::filesystem::path path_;
    std::string problem_;
    bool reading_ = false;
    Workers worker_;
    Job job_;
};

} // namespace cultivar::ui
