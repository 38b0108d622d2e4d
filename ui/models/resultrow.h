#pragma once

#include "engine/analysis/dispersion.h"
#include "engine/analysis/glosses.h"
#include "ui/models/linemarks.h"

#include <variant>

/// The rows of every table of results. They are copies, so showing them never touches the corpus.
namespace gramscope::ui {

struct Place;

struct ResultColumn
{
    /// How its cells are drawn, and how wide it is.
    enum class Style { Document, Label, Words, Number, Bar, Before, Match, After, Snippet, Strip, Mark };

    QString key; ///< Its name in exports. Without one it is not exported.
    QString title;
    Style style = Style::Number;
    QString help;
    bool hasGlosses = false;
    /// Where room is short, the lowest are left out first, and of those the last.
    enum class Need { Little, Some, Always } need = Need::Some;

    bool isText() const { return style != Style::Number && style != Style::Bar; }
    bool canSort() const { return !key.isEmpty() && style != Style::Snippet; }
};

struct RowOrder
{
    friend bool operator==(const RowOrder &, const RowOrder &) = default;

    QString column; ///< Its key. Without one, rows stay as they come.
    bool isFalling = false;
};

struct ResultCell
{
    /// A stretch of the text, in UTF-16 units, that stands out.
    struct Mark
    {
        static constexpr int Highlighted = -1;

        qsizetype start = 0;
        qsizetype length = 0;
        int colour = Highlighted; ///< Or an index for seriesColour().
    };

    static ResultCell ofText(const QString &text);
    /// It shows the name without what all names share. Not for the GUI thread.
    static ResultCell ofDocument(const corpus::Corpus &corpus, DocumentId document);
    static ResultCell ofCount(std::uint64_t count, double bar = 0);
    static ResultCell ofDecimal(double value, int decimals, double bar = 0);

    QString text; ///< As shown.
    std::variant<QString, std::uint64_t, double, QStringList> value; ///< As exported.
    std::vector<Mark> marks;
    std::vector<analysis::Gloss> glosses; ///< Drawn beneath their words.
    double bar = 0; ///< From 0 to 1.
    std::shared_ptr<const analysis::Strip> strip;
};

struct ResultRow
{
    std::vector<ResultCell> cells;
    QStringList words; ///< The word or n-gram that the row leads to, if any.
    bool areValues = false; ///< Those words are values of an attribute.
    std::optional<Match> hit; ///< The place in the text that it leads to, if any.
    std::optional<LineKey> line; ///< Of a concordance.
    QString note; ///< Says more about the row.
    bool rightToLeft = false;
    bool isStruckOut = false;
    /// Where its concordance is, if its words do not say; and that of the other side of a comparison.
    std::shared_ptr<const Place> lines;
    std::shared_ptr<const Place> otherLines;
};

using ResultRows = std::vector<ResultRow>;

/// `part / whole`, or 0 of nothing.
inline double shareOf(std::uint64_t part, std::uint64_t whole)
{
    return whole == 0 ? 0 : double(part) / double(whole);
}

} // namespace gramscope::ui
