// Marks as the operators of a PDF content stream, in pixel units.
#pragma once

#include "render/formats/marks.hpp"

#include <map>

namespace cultivar {

class PdfPainter {
public:
    explicit PdfPainter(const Scene& scene);

    void paint_background(std::string& out);
    void paint(std::string& out, Mark mark);

    // The entries of the ExtGState dictionary that the operators so far refer to.
    std::string graphics_states() const;

private:
    void set_paint(std::string& out, Colour colour, Blend blend, bool strokes);
    void set_pen(std::string& out, const Path& style);

    const Scene& scene_;
    std::string unit_circle_;
    std::map<std::string, std::size_t> states_; // numbered, by their dictionaries

    // What is in force, as the operators that set it.
    std::string state_, fill_, stroke_, width_, corners_;
};

// Appends `cm`.
void append_pdf_transform(std::string& out, const Placement& transform, int decimals);

} // namespace cultivar
