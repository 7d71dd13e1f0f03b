#include "motion/recording.hpp"

#include "core/cancel.hpp"
#include "core/child_process.hpp"
#include "core/platform.hpp"
#include "core/text.hpp"
#include "render/cpu/rasterise.hpp"
#include "render/formats/png.hpp"

#include <fmt/core.h>

#include <iterator>
#include <sstream>

namespace cultivar {
namespace {

namespace fs = std::filesystem;

struct VideoFormat {
    std::string_view extension;
    std::string_view options; // ffmpeg's, with a space between each
    std::string_view pause;   // further ones that hold the last frame before it starts again
    bool has_alpha;
};

// A GIF gets a palette of its own, and a dither that does not crawl. Players want an MP4's sides
// even, and assume the colours of HDTV.
constexpr VideoFormat video_formats[] = {
    {".gif",
     "-filter_complex split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=bayer:bayer_scale=5 -f "
     "gif",
     "-final_delay 150", true},
    {".mp4",
     "-vf scale=ceil(iw/2)*2:ceil(ih/2)*2:out_color_matrix=bt709 -pix_fmt yuv420p -crf 17 "
     "-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart -f mp4",
     "", false},
};

const VideoFormat* video_format(const fs::path& path) {
    const std::string extension = lower_case(path.extension().string());
    const auto* format = std::ranges::find(video_formats, extension, &VideoFormat::extension);
    return format == std::end(video_formats) ? nullptr : format;
}

// ffmpeg has to seek in what it writes, so it cannot pour into the file's own draft.
struct Reel {
    Reel() {
        if (!create_file(path, "")) throw Error("cannot make a temporary file", path.string());
    }
    ~Reel() {
        std::error_code ignored;
        fs::remove(path, ignored);
    }

    fs::path path =
        fs::absolute(fs::temp_directory_path()) / fmt::format("cultivar-{:x}", fresh_entropy());
};

std::vector<std::string> ffmpeg_words(const VideoFormat& format, const View& view, int frame_rate,
                                      bool loops, const Reel& reel) {
    std::istringstream line(fmt::format(
        "ffmpeg -loglevel error -y -f rawvideo -pix_fmt rgba -s {}x{} -r {} -i pipe:0 {} {}",
        view.width, view.height, frame_rate, format.options, loops ? "" : format.pause));
    std::vector<std::string> words(std::istream_iterator<std::string>(line), {});
    words.push_back("file:" + reel.path.string());
    return words;
}

void lay_on_white(Image& image) {
    for (Pixel& pixel : image.pixels) {
        if (pixel.a == 255) continue;
        for (std::uint8_t* channel : {&pixel.r, &pixel.g, &pixel.b})
            *channel = 255 - ((255 - *channel) * pixel.a + 127) / 255;
    }
}

void record_video(const Animation& animation, const Recording& recording, const VideoFormat& format,
                  const std::function<void()>& advance, const std::stop_token& stop) {
    stream_file(recording.path, [&](const ByteSink& out) {
        const Reel reel;
        std::optional<ChildProcess> ffmpeg;
        const auto pulse = [&] {
            throw_if_stopped(stop);
            out({}); // throws if the program has been interrupted
        };
        for (int i = 0; i < recording.count; ++i) {
            const Scene scene = animation.scene_of(recording.first + i, stop);
            if (!ffmpeg)
                ffmpeg.emplace(
                    ffmpeg_words(format, scene.view, recording.frame_rate, animation.loops, reel),
                    pulse);
            Image image = rasterise(scene, stop);
            if (!format.has_alpha) lay_on_white(image);
            if (!ffmpeg->feed({reinterpret_cast<const char*>(image.pixels.data()),
                               image.pixels.size() * sizeof(Pixel)}))
                break;
            advance();
        }
        if (!ffmpeg->finish())
            throw Error(
                fmt::format("ffmpeg could not make this video: {}", trimmed(ffmpeg->messages())),
                recording.path.string());
        out(read_file(reel.path));
    });
}

// The width of the number depends on the whole animation, so that ranges of it agree.
fs::path frame_path(const fs::path& path, int frame, int frames) {
    const std::size_t digits = std::max<std::size_t>(4, std::to_string(frames).size());
    const std::string number = fmt::format("{:0{}}.png", frame + 1, digits);
    return path.has_extension() ? path.parent_path() / (path.stem().string() + '-' + number)
                                : path / number;
}

} // namespace

void check_can_record(const fs::path& path) {
    if (video_format(path)) {
        if (is_installed("ffmpeg")) return;
        throw Error("a video needs ffmpeg, which is not installed; get it with 'sudo apt install "
                    "ffmpeg' or from ffmpeg.org, or write numbered PNG files",
                    path.string());
    }
    if (path.empty() || path == "-" ||
        (path.has_extension() && lower_case(path.extension().string()) != ".png"))
        throw Error("cannot write an animation to this; end the name with .gif, .mp4 or .png, or "
                    "with / for a folder of frames",
                    path.string());
}

void record(const Animation& animation, const Recording& recording,
            const std::function<void()>& advance, const std::stop_token& stop) {
    check_can_record(recording.path);
    if (const VideoFormat* format = video_format(recording.path))
        return record_video(animation, recording, *format, advance, stop);

    std::error_code ignored; // writing the first frame says what is wrong
    fs::create_directories(frame_path(recording.path, 0, 1).parent_path(), ignored);
    for (int frame = recording.first; frame < recording.first + recording.count; ++frame) {
        throw_if_stopped(stop);
        const Scene scene = animation.scene_of(frame, stop);
        stream_file(frame_path(recording.path, frame, animation.frames),
                    [&](const ByteSink& out) { write_png(scene, out, stop); });
        advance();
    }
}

} // namespace cultivar
