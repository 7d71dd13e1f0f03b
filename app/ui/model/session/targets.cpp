#include "app/ui/model/session/targets.hpp"

#include "core/pictures/decode_image.hpp"
#include "core/platform/platform.hpp"
#include "render/cpu/rasterise.hpp"

namespace cultivar::ui {
namespace {

constexpr int sketch_side = 192; // pixels
constexpr std::size_t most_file_bytes = 256 << 20;

// The mean of a square of pixels, which may reach past the edge.
Pixel mean_of(const Image& picture, int left, int top, int side) {
    std::int64_t r = 0, g = 0, b = 0, alpha = 0, count = 0;
    for (int y = top; y < std::min(top + side, picture.height); ++y) {
        for (int x = left; x < std::min(left + side, picture.width); ++x, ++count) {
            const Pixel p = picture.at(x, y);
            r += p.r * p.a, g += p.g * p.a, b += p.b * p.a, alpha += p.a;
        }
    }
    if (alpha == 0) return {};
    const auto byte = [](std::int64_t level) { return static_cast<std::uint8_t>(level); };
    return {byte(r / alpha), byte(g / alpha), byte(b / alpha), byte(alpha / count)};
}

Image reduced(const Image& picture, int most_side) {
    const auto parts = [](int length, int part) { return (length + part - 1) / part; };
    const int step = parts(std::max({picture.width, picture.height, 1}), most_side);
    Image small(parts(picture.width, step), parts(picture.height, step));
    for (int y = 0; y < small.height; ++y)
        for (int x = 0; x < small.width; ++x)
            small.at(x, y) = mean_of(picture, x * step, y * step, step);
    return small;
}

} // namespace

Image picture_of(const Sketch& sketch) {
    Scene scene{.view = {sketch_side, sketch_side, 0.5, -0.5, sketch_side}};
    const auto in_world = [](Point point) { return Point{point.x, -point.y}; };
    for (const std::vector<Point>& stroke : sketch.strokes)
        for (std::size_t i = 0; i < stroke.size(); ++i)
            scene.shapes.push_back(stroke_shape(in_world(stroke[i > 0 ? i - 1 : 0]),
                                                in_world(stroke[i]), Sketch::pen_width, black));
    return rasterise(scene);
}

void TargetFile::open(const std::filesystem::path& path) {
    reading_ = true;
    problem_.clear();
    const Work work = [this, path](const std::stop_token&) {
        const Image whole = decode_image(read_file(path, most_file_bytes), path.string());
        return [this, path, picture = reduced(whole, most_side)] {
            picture_ = picture;
            path_ = path;
            reading_ = false;
        };
    };
    job_ = worker_.start(work, [this, path](const Diagnostic& problem) {
        problem_ = path.filename().string() + ": " + problem.message;
        reading_ = false;
    });
}

bool TargetFile::update() {
    const bool was_reading = reading_;
    worker_.collect();
    return was_reading && !reading_ && problem_.empty();
}

} // namespace cultivar::ui
