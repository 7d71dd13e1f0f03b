#include "core/cfdg/compile/adjustments.hpp"

#include "core/cfdg/compile/expressions.hpp"
#include "core/cfdg/flags.hpp"
#include "core/cfdg/vocabulary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace cultivar::cfdg {
namespace {

// A term's numbers, or one of the adjustments of a `trans`.
struct Piece {
    TermKind kind;
    Value value;
};

Values term_arguments(Unit& unit, const Term& term) {
    Values values;
    for (const Expression& argument : term.arguments) {
        // `x size (2 * size)` reads as a call, but is two arguments.
        const auto* call = std::get_if<Application>(&argument.node);
        if (const Value* variable = call ? unit.variable(call->name) : nullptr) {
            values.push_back(*variable);
            for (const Expression& more : call->arguments)
                values.push_back(compile_expression(unit, more));
        } else {
            values.push_back(compile_expression(unit, argument));
        }
    }
    return values;
}

void add_pieces(Unit& unit, const Term& term, std::vector<Piece>& pieces) {
    const Place outer = std::exchange(unit.place, term.place);
    const TermWord& word = word_for(term.kind);
    const Fault misuse{term.place, fmt::format("'{}' takes {}", word.word, word.arguments)};
    const Values values = term_arguments(unit, term);
    const auto all_are = [&](Kind kind) {
        return !values.empty() &&
               std::ranges::all_of(values, [&](const Value& value) { return value.kind == kind; });
    };
    if (term.aim != Aim::none) throw Fault{term.place, "'|' belongs to version 2"};

    if (term.kind == TermKind::transform && all_are(Kind::adjustment)) {
        for (const Value& value : values) pieces.push_back({term.kind, value});
    } else if (term.kind == TermKind::blend) {
        const bool is_flag = values.size() == 1 && all_are(Kind::flag) && values[0].is_known();
        const double mode = is_flag ? *unit.cells(values[0]) - flag::first_blend : -1;
        if (mode < 0 || mode > flag::last_blend - flag::first_blend) throw Fault(misuse);
        pieces.push_back({term.kind, unit.constant(mode)});
    } else {
        if (!all_are(Kind::number)) throw Fault(misuse);
        const Value numbers = unit.concatenated(values);
        if (numbers.size > 8 || !(word.counts >> numbers.size & 1)) throw Fault(misuse);
        unit.program.uses_z |=
            term.kind == TermKind::z || (term.kind == TermKind::x && numbers.size == 3);
        unit.program.uses_time |= term.kind == TermKind::time;
        pieces.push_back({term.kind, numbers});
    }
    unit.place = outer;
}

// Of two geometric terms of one kind, a basic adjustment keeps the later.
std::vector<const Term*> in_effect(Unit& unit, const Adjustment& adjustment) {
    std::vector<const Term*> terms;
    for (const Term& term : adjustment.terms) terms.push_back(&term);
    if (adjustment.ordered) return terms;

    // Its own colours come before those of a `trans`.
    std::ranges::stable_sort(terms, {}, [](const Term* term) {
        return is_geometric(term->kind) ? static_cast<int>(term->kind) : -1;
    });
    std::vector<const Term*> kept;
    for (const Term* term : terms) {
        if (!kept.empty() && is_geometric(term->kind) && kept.back()->kind == term->kind) {
            std::vector<Piece> unused;
            unit.dead([&] { return add_pieces(unit, *kept.back(), unused), 0; });
            unit.globals.warnings.push_back(
                {kept.back()->place,
                 fmt::format("this is ignored, because the adjustment has another '{}'",
                             word_for(term->kind).word)});
            kept.pop_back();
        }
        kept.push_back(term);
    }
    return kept;
}

std::vector<Piece> pieces_of(Unit& unit, const Adjustment& adjustment, Key part) {
    std::vector<Piece> pieces;
    std::array<std::uint64_t, static_cast<std::size_t>(TermKind::blend) + 1> seen{};
    for (const Term* term : in_effect(unit, adjustment)) {
        const auto kind = static_cast<std::size_t>(term->kind);
        unit.begin_subpart(part, 1 + kind + seen.size() * seen[kind]++);
        add_pieces(unit, *term, pieces);
    }
    return pieces;
}

Instruction with_term(Opcode opcode, const Piece& piece) {
    return {opcode, static_cast<std::uint8_t>(piece.kind),
            static_cast<std::uint16_t>(piece.value.size), 0, piece.value.at};
}

Change known_change(const Unit& unit, const Piece& piece) {
    const double* cells = unit.cells(piece.value);
    return piece.value.kind == Kind::adjustment
               ? load_change(cells)
               : term_change(piece.kind, {cells, piece.value.size});
}

void add_items(Unit& unit, std::span<const Expression> list, Values& items) {
    for (const Expression& expression : list) {
        if (const auto* tuple = std::get_if<Tuple>(&expression.node))
            add_items(unit, tuple->items, items);
        else
            items.push_back(compile_expression(unit, expression));
    }
}

} // namespace

Value compile_adjustment_value(Unit& unit, const Adjustment& adjustment) {
    const Value type{Kind::adjustment, change_cells};
    std::optional<Value> whole;
    for (const Piece& piece : pieces_of(unit, adjustment, unit.next_slot())) {
        const Value next = piece.value.kind == Kind::adjustment
                               ? piece.value
                               : unit.compute(with_term(Opcode::make_change, piece), type);
        whole = whole
                    ? unit.compute({.opcode = Opcode::compose, .a = whole->at, .b = next.at}, type)
                    : next;
    }
    return whole ? *whole : unit.constant(Change{});
}

AdjustmentCode compile_adjustment(Unit& unit, const Adjustment& adjustment, Key part) {
    AdjustmentCode code;
    Change folded;
    const auto take_folded = [&]() -> std::uint32_t {
        if (folded == Change{}) return 0;
        unit.globals.reserve(change_cells / 4, unit.place);
        unit.program.changes.push_back(std::exchange(folded, {}));
        return static_cast<std::uint32_t>(unit.program.changes.size() - 1);
    };
    const auto flush = [&] {
        if (const std::uint32_t change = take_folded())
            code.instructions.push_back({.opcode = Opcode::adjust, .change = change});
    };
    for (const Piece& piece : pieces_of(unit, adjustment, part)) {
        if (piece.value.is_known()) {
            const Change next = known_change(unit, piece);
            if (!can_follow(folded, next)) flush();
            folded = followed_by(folded, next);
            continue;
        }
        flush();
        const bool only_moves =
            is_geometric(piece.kind) && piece.kind != TermKind::z && piece.value.size != 3;
        code.instructions.push_back(with_term(piece.value.kind == Kind::adjustment
                                                  ? Opcode::adjust_by
                                              : only_moves ? Opcode::move
                                                           : Opcode::adjust_term,
                                              piece));
    }
    code.change = take_folded();
    return code;
}

Instruction compile_list(Unit& unit, std::span<const Expression> list) {
    Values items;
    add_items(unit, list, items);
    std::vector<Kind> kinds;
    for (const Value& item : items) {
        const bool follows_group = !kinds.empty() && kinds.back() != Kind::adjustment;
        if (item.kind == Kind::shape || (item.kind == Kind::number && !follows_group))
            throw Fault{unit.place, "expected adjustments, or a symmetry such as CF::Cyclic, 6"};
        kinds.insert(kinds.end(), item.kind == Kind::number ? item.size : 1, item.kind);
    }
    if (kinds.empty()) throw Fault{unit.place, "this list of adjustments is empty"};
    unit.program.list_kinds.push_back(std::move(kinds));
    return {.opcode = Opcode::open_list,
            .a = unit.concatenated(items).at,
            .target = static_cast<std::int32_t>(unit.program.list_kinds.size() - 1)};
}

} // namespace cultivar::cfdg
