#pragma once

#include "engine/phrase/documentmap.h"
#include "engine/store/spool.h"
#include "engine/succinct/risingblock.h"

namespace gramscope::phrase {

/// Writes the lists that PostingLists reads, one after another. A list may be of any length.
class ListWriter
{
public:
    /// What a document gets of the most that the current list's words can score, given the list's
    /// frequency in it.
    using Share = std::function<double(LocalDocument, std::uint32_t frequency)>;

    /// All must outlive the writer, and nothing else may go to the file before finish().
    ListWriter(store::FileWriter &file, const store::Output &output, const DocumentMap &documents,
               Share share);

    std::uint64_t listCount() const { return m_heads.size(); }

    /// Gives the current list a frequency table, unless it turns out short. Call it before add().
    void requestTable() { m_list.wantsTable = true; }

    void add(Position position)
    {
        if (m_buffered == m_buffer.size())
            writeBlock();
        m_buffer[m_buffered++] = position;
    }

    /// Makes the lists that it applies to store the byte that addNeighbours() takes for each position.
    void keepNeighbours(const layout::NeighbourRule &rule) { m_rule = rule; }
    void addNeighbours(std::uint8_t codes)
    {
        if (m_neighbours.size() <= m_rule.longestList)
            m_neighbours.push_back(char(codes));
    }

    void endList();
    void finish();

private:
    struct OpenList
    {
        bool wantsTable = false;
        std::uint64_t size = 0;
        std::uint64_t blockBytes = 0;
        std::uint32_t documents = 0;
        Position base = 0;

        // The last document, which may go on in the next block.
        LocalDocument document = 0;
        Position documentEnd = 0;
        std::uint32_t frequency = 0;

        /// The latest block's, held back for that document's share.
        std::optional<layout::Skip> heldSkip;
    };

    void writeBlock();
    double closeDocument();
    void releaseSkip(double share);
    std::uint64_t writeTable();

    store::FileWriter &m_file;
    const DocumentMap &m_documents;
    Share m_share;
    store::Spool<std::uint64_t> m_heads;
    store::Spool<layout::Skip> m_skips;
    store::Spool<succinct::RankedWord> m_tables;

    std::array<Position, succinct::RisingBlockSize> m_buffer{};
    std::size_t m_buffered = 0;
    OpenList m_list;
    layout::NeighbourRule m_rule;
    std::string m_neighbours; ///< Up to one more than the rule takes.
    std::vector<std::uint32_t> m_tableBits;
    std::vector<std::uint64_t> m_tableFrequencies;
    std::string m_bytes;
};

} // namespace gramscope::phrase
