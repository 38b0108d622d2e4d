#pragma once

#include "engine/store/output.h"

#include <optional>

/// Sections of any length, written in bounded memory.
namespace gramscope::store {

/// Writes a section for MappedFile::packed() number by number.
class PackedWriter
{
public:
    /// Exactly `count` numbers must follow, none above `maximum`, before anything else goes to the file.
    PackedWriter(FileWriter &file, std::string_view section, std::uint64_t count, std::uint64_t maximum)
        : m_file(file)
        , m_width(succinct::PackedArray::widthFor(maximum))
    {
        file.beginSection(section);
        m_bits.write(count, 64);
        m_bits.write(m_width, 64);
    }

    void add(std::uint64_t value)
    {
        m_bits.write(value, m_width);
        if (++m_added % 8192 == 0)
            m_file.append(m_bits.takeFullWords());
    }

    void finish()
    {
        m_bits.write(0, 64);
        m_file.append(m_bits.finish());
    }

private:
    FileWriter &m_file;
    unsigned m_width;
    succinct::BitWriter m_bits;
    std::uint64_t m_added = 0;
};

/// Collects items for later, in memory while they are few and then in a scratch file.
template<typename T>
class Spool
{
public:
    /// The output must outlive it.
    explicit Spool(const Output &output)
        : m_output(&output)
    {
    }

    void add(const T &item)
    {
        m_items.push_back(item);
        if (m_items.size() == BufferBytes / sizeof(T))
            spill();
    }

    /// For succinct::readVarint().
    void addVarint(std::uint64_t value) requires std::same_as<T, char>
    {
        for (; value >= 0x80; value >>= 7)
            add(char(value | 0x80));
        add(char(value));
    }

    std::uint64_t size() const { return m_spilledItems + m_items.size(); }

    /// All items; valid until the next is added.
    std::span<const T> items()
    {
        if (!m_file)
            return m_items;
        spill();
        return m_file->template map<T>();
    }

private:
    static constexpr std::size_t BufferBytes = 64 << 10;

    void spill()
    {
        if (!m_file)
            m_file = m_output->scratch();
        m_file->append(m_items);
        m_spilledItems += m_items.size();
        m_items.clear();
    }

    const Output *m_output;
    std::vector<T> m_items;
    std::optional<ScratchFile> m_file;
    std::uint64_t m_spilledItems = 0;
};

/// Like FileWriter::writePacked(), without holding the section in memory.
inline void streamPacked(FileWriter &file, std::string_view section, std::span<const std::uint64_t> numbers)
{
    PackedWriter writer(file, section, numbers.size(), numbers.empty() ? 0 : std::ranges::max(numbers));
    for (const std::uint64_t value : numbers)
        writer.add(value);
    writer.finish();
}

} // namespace gramscope::store
