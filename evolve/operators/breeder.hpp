// What a language provides so that it can be bred. Selection, screening and the choice of operators
// see only these interfaces.
#pragma once

#include "core/random.hpp"
#include "evolve/generation.hpp"
#include "evolve/operators/operators.hpp"

#include <memory>
#include <optional>

namespace cultivar {

// What one application of an operator may draw on.
struct Edit {
    const Settings& settings;
    Random& random;
    double intensity = 1; // scales the amounts in the settings
};

// A sentence about what an operator did, or nothing if it found nothing to do and changed nothing.
using Outcome = std::optional<std::string>;

// A child that is being made: at first a copy of its mother.
class Embryo {
public:
    virtual ~Embryo() = default;

    // Applies the operator with this index in its breeder's list.
    virtual Outcome apply(std::size_t index, const Edit& edit) = 0;

    // Applies operators as often as its language's published algorithm does.
    virtual std::vector<Change> apply_published(const Edit& edit) = 0;

    virtual std::string finish(const Settings& settings) = 0;
};

// A parent, studied once for all of its children. Many threads may use it at once.
class Stock {
public:
    virtual ~Stock() = default;

    // `mate` is of the same language, or null. Both must outlive the embryo.
    virtual std::unique_ptr<Embryo> conceive(const Stock* mate) const = 0;
};

struct Breeder {
    bool (*takes)(const Language& language);
    std::vector<OperatorInfo> operators;
    std::unique_ptr<Stock> (*study)(const Genome& genome);
};

const Breeder& breeder_for(const Language& language);

} // namespace cultivar
