#include "core/text/encoding.hpp"

#include "core/text/strings.hpp"

#include <algorithm>
#include <bit>

namespace cultivar {
namespace {

using namespace std::string_view_literals;

constexpr char32_t replacement_character = 0xfffd;

// Where Windows-1252 differs from Latin-1: bytes 0x80 to 0x9f.
constexpr std::u32string_view windows_extras = U"€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd"
                                               U"\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

bool is_utf8(std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size();) {
        const auto lead = static_cast<unsigned char>(bytes[i++]);
        if (lead < 0x80) continue;
        if (lead < 0xc2 || lead > 0xf4) return false;
        for (int tail = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3; tail > 0; --tail)
            if (i == bytes.size() || !is_continuation_byte(bytes[i++])) return false;
    }
    return true;
}

std::string from_windows_1252(std::string_view bytes) {
    std::string text;
    for (const char c : bytes) {
        const auto byte = static_cast<unsigned char>(c);
        append_utf8(text, byte >= 0x80 && byte < 0xa0 ? windows_extras[byte - 0x80] : byte);
    }
    return text;
}

std::string from_units(std::string_view bytes, std::size_t width, bool big_endian) {
    const auto unit_at = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width && at + width <= bytes.size(); ++i)
            unit = unit << 8 |
                   static_cast<unsigned char>(bytes[at + (big_endian ? i : width - 1 - i)]);
        return unit;
    };
    std::string text;
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t code = unit_at(at);
        if (code >> 10 == 0x36 && unit_at(at + width) >> 10 == 0x37) { // a surrogate pair
            at += width;
            code = 0x10000 + ((code & 0x3ff) << 10) + (unit_at(at) & 0x3ff);
        }
        append_utf8(text, code);
    }
    return text;
}

// Without a mark, UTF-16 shows in grammars as a zero in most even bytes or most odd ones.
bool mostly_zero(std::string_view bytes, std::size_t first) {
    std::size_t zeros = 0;
    for (std::size_t i = first; i < bytes.size(); i += 2) zeros += bytes[i] == 0;
    return zeros * 4 > bytes.size();
}

std::string to_utf8(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return from_units(bytes, 4, false);
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return from_units(bytes, 4, true);
    if (bytes.starts_with("\xff\xfe") || mostly_zero(bytes, 1)) return from_units(bytes, 2, false);
    if (bytes.starts_with("\xfe\xff") || mostly_zero(bytes, 0)) return from_units(bytes, 2, true);
    return is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
}

} // namespace

void append_utf8(std::string& text, char32_t code) {
    if (code > 0x10ffff || (code >= 0xd800 && code < 0xe000)) code = replacement_character;
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const int tail = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>((0xff80 >> tail) | (code >> (6 * tail)));
    for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> 6 * i) & 0x3f));
}

char32_t take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text[0]);
    char32_t code = lead & (0x7fU >> std::countl_one(lead));
    std::size_t length = 1;
    for (; lead >= 0x80 && length < text.size() && is_continuation_byte(text[length]); ++length)
        code = code << 6 | (text[length] & 0x3f);
    text.remove_prefix(length);
    return code;
}

std::optional<std::string> decode_text(std::string_view bytes) {
    constexpr std::string_view byte_order_mark = "\ufeff";
    const std::string utf8 = to_utf8(bytes);
    std::string_view rest = utf8;
    while (rest.starts_with(byte_order_mark)) rest.remove_prefix(byte_order_mark.size());
    if (rest.ends_with('\x1a')) rest.remove_suffix(1); // how DOS ends a file
    if (rest.find('\0') != std::string_view::npos) return {};

    std::string text;
    text.reserve(rest.size());
    for (std::size_t i = 0; i < rest.size(); ++i) {
        if (rest.substr(i, 2) != "\r\n") text += rest[i] == '\r' ? '\n' : rest[i];
    }
    return text;
}

} // namespace cultivar
