// What the languages share in listing their genes.
#pragma once

#include "evolve/genes/gene.hpp"

namespace cultivar {

// Nothing for a node that is only implied, or that comes from an included file.
std::optional<TextRange> range_at(Place place);

// A number and the sign before it, unless a bracket or a comment stands between them.
std::optional<Literal> negative_literal(std::string_view text, Place sign, Place digits,
                                        double size, Spelling spelling);

Gene with_literal(Gene gene, Literal literal);
Literal colour_literal(TextRange range, Colour colour);

// "petalHue" as "Petal hue".
std::string label_from(std::string_view identifier);

// Has "what changed" speak of a variable by its label: "larger petals", "more curl".
void tell_by_name(Gene& gene);

// The words of a comment, without its marks.
std::string note_from(std::string_view comment);

// Whether `count` things that are this many degrees apart close a ring.
bool closes_ring(double count, double degrees);

// By how it is written: named, in a formula, or a right angle that closes a figure.
double weight_of(const Gene& gene);

// Adds the header's palette, puts all in the order of the text, and numbers those with one key.
std::vector<Gene> completed(std::vector<Gene> genes, const std::string& text);

} // namespace cultivar
