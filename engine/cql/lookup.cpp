#include "engine/cql/lookup.h"

#include "engine/core/qstrings.h"
#include "engine/core/query.h"
#include "engine/core/tr.h"
#include "engine/cql/querytext.h"
#include "engine/fields/filter.h"
#include "engine/lexicon/matcher.h"
#include "engine/text/accents.h"
#include "engine/text/utf8.h"

namespace gramscope::cql {

namespace {

constexpr std::size_t MostComparisons = 1000;
constexpr std::uint64_t MostValues = 64 << 20;
constexpr std::size_t MostOpenLists = 1 << 16;

void chooseWayToFind(Values &values, std::uint64_t allTokens)
{
    std::uint64_t inLists = 0;
    for (const std::uint32_t value : values.set.values()) {
        const std::uint64_t count = values.index.attribute().count(value);
        values.tokens += count;
        if (values.index.hasBitmap(count)) {
            values.bitmaps.push_back(values.index.bitmap(value));
        } else {
            values.listed.push_back(value);
            inLists += count;
        }
    }
    const auto all = double(allTokens);
    const double listing = 1.5 * double(inLists) + double(values.listed.size()) * (30 + all / 1e5)
                           + double(values.bitmaps.size()) * all / 500;
    const double scanning = 0.6 * all;
    values.isScanned = (!values.listed.empty() && !values.index.hasLists())
                       || values.listed.size() > MostOpenLists || listing > scanning + 2000;
    values.nanos = values.isScanned ? scanning : listing;
}

/// The rarest values are worth the most time, since a search can start from them. One token alone needs no
/// search for its total, and unless it is very rare, a scan soon has its first hits.
void borrowLists(std::deque<Values> &all, bool isOneToken, const Source &source, const std::stop_token &stop)
{
    std::vector<Values *> scanned;
    for (Values &values : all) {
        if (values.isScanned && values.bitmaps.empty())
            scanned.push_back(&values);
    }
    std::ranges::sort(scanned, {}, &Values::tokens);
    for (std::uint64_t share = isOneToken ? 20'000 : 2500; Values *const values : scanned) {
        values->borrowed = BorrowedList::of(values->index.attribute(), values->set, source,
                                            64 + source.tokens.count() / share, stop);
        if (values->borrowed) {
            expectIntact(values->borrowed->size() == values->tokens);
            values->isScanned = false;
            values->nanos = 1.5 * double(values->tokens);
            share = 50'000;
        }
    }
}

template<typename Visit>
void forEachConjunct(Test test, Visit visit)
{
    if (test.kind != Test::Kind::All)
        return visit(std::move(test));
    for (Test &part : test.parts)
        forEachConjunct(std::move(part), visit);
}

/// The documents that pass, if the test asks nothing else.
std::optional<DocumentChoice> documentsPassing(const Test &test, std::uint32_t documents)
{
    if (test.parts.empty())
        return test.documents ? std::optional(*test.documents) : std::nullopt;
    DocumentChoice all = DocumentChoice(documents).inverted();
    for (const Test &part : test.parts) {
        const std::optional<DocumentChoice> own = documentsPassing(part, documents);
        if (!own)
            return std::nullopt;
        all.intersect(test.kind == Test::Kind::Any ? own->inverted() : *own);
    }
    return test.kind == Test::Kind::All ? all : all.inverted();
}

/// Calls `work`, and gives its fault in an expression a place in the query.
template<typename Work>
auto withPlacedFault(const Syntax &syntax, const Condition &condition, Work work)
{
    try {
        return work();
    } catch (const Error &error) {
        if (error.kind() != Error::Kind::Query)
            throw;
        const std::size_t opening =
            text::characterCount(std::string_view(syntax.text).substr(0, condition.expressionPlace));
        throw Error::inQuery(
            error.message() + u' ' + Tr::tr("To search for a sign such as ? or (, put \\ before it."),
            std::min(opening + error.position().value_or(0), text::characterCount(syntax.text)));
    }
}

} // namespace

Error tooLargeError()
{
    return Error::inQuery(Tr::tr("The pattern is too large."), 0);
}

Lookup::Lookup(const Syntax &syntax, const Source &source, const std::stop_token &stop,
               const std::vector<std::uint32_t> *given)
    : m_syntax(syntax)
    , m_source(source)
    , m_stop(stop)
    , m_given(given)
    , m_demands(syntax.tokens.size())
{
    for (std::size_t at = 0; at < m_demands.size(); ++at) {
        Demand &demand = m_demands[at];
        forEachConjunct(testOf(syntax.tokens[at].condition, &syntax.tokens[at]), [&](Test part) {
            (part.usesLabels() ? demand.withLabels : demand.alone).parts.push_back(std::move(part));
        });
        // The rarest goes first, since it leaves the others least to do.
        std::ranges::sort(demand.alone.parts, {},
                          [&](const Test &part) { return part.share(source.tokens.count()); });
        if (demand.alone.parts.size() == 1)
            demand.alone = Test(std::move(demand.alone.parts.front()));
        m_usesLabels |= !demand.withLabels.isTrivial();
    }
    forEachConjunct(testOf(syntax.condition, nullptr),
                    [this](Test part) { addConditionOfMatch(std::move(part)); });
    borrowLists(m_values, syntax.pattern.kind == Pattern::Kind::Token, source, stop);
    m_usesLabels |= !m_ofMatch.isTrivial();
    for (std::size_t at = 0; at < m_demands.size(); ++at) {
        if (const auto slot = std::ranges::find(m_slots, syntax.tokens[at].label); slot != m_slots.end())
            m_demands[at].slot = std::uint32_t(slot - m_slots.begin());
    }
}

void Lookup::addConditionOfMatch(Test test)
{
    std::optional<DocumentChoice> passing = documentsPassing(test, m_source.tokens.documents().count());
    if (!passing)
        m_ofMatch.parts.push_back(std::move(test));
    else if (m_documents)
        m_documents->intersect(*passing);
    else
        m_documents = std::move(passing);
}

/// Without a token, it is a condition of the whole match.
Test Lookup::testOf(const Condition &condition, const Token *token)
{
    throwIfStopped(m_stop);
    Test test{.kind = condition.kind, .flags = condition.flags};
    for (const Condition &part : condition.parts)
        test.parts.push_back(testOf(part, token));
    if (!condition.parts.empty() || condition.isTrivial())
        return test;
    if (m_values.size() + m_choices.size() >= MostComparisons)
        throw tooLargeError();

    const std::optional<QString> field = fieldOf(condition.operand);
    if (field && condition.kind == Condition::Kind::Matches) {
        if (!condition.operand.label.empty()
            && std::ranges::count(m_syntax.tokens, condition.operand.label, &Token::label) == 0)
            slotOf(condition.operand, token);
        test.documents = &documentsOf(condition, *field);
        test.tokens = &m_source.tokens;
        return test;
    }
    test.side.slot = slotOf(condition.operand, token);
    if (condition.kind == Condition::Kind::Matches) {
        test.values = &valuesOf(condition);
    } else if (condition.kind == Condition::Kind::Equals) {
        const Operand &other = condition.other;
        if (other.label.empty()
            && !columns::attributeAmong(m_source.tokens.attributeNames(), toQString(other.attribute)))
            throw faultAt(m_syntax.text, other.place, Tr::tr("A value in quotation marks is due here."));
        test.side.attribute = &indexOf(condition.operand).attribute();
        test.otherSide = {slotOf(other, token), &indexOf(other).attribute()};
    }
    return test;
}

std::uint32_t Lookup::slotOf(const Operand &operand, const Token *token)
{
    const std::string_view label = operand.label;
    if (label.empty() && !token)
        throw faultAt(m_syntax.text, operand.place,
                      Tr::tr("Say which token is meant, as in match.%1, or with a label.")
                          .arg(toQString(operand.attribute)));
    if (label.empty() || (token && label == token->label))
        return Test::Here;
    const Token *const end = token ? token : m_syntax.tokens.data() + m_syntax.tokens.size();
    if (label != FirstLabel && (label != LastLabel || token)
        && std::ranges::count(m_syntax.tokens.data(), end, label, &Token::label) == 0)
        throw faultAt(m_syntax.text, operand.place,
                      Tr::tr("No token before this has the label “%1”.").arg(toQString(label)));
    const auto slot = std::uint32_t(std::ranges::find(m_slots, label) - m_slots.begin());
    if (slot == m_slots.size())
        m_slots.push_back(label);
    return slot;
}

const AttributeIndex &Lookup::indexOf(const Operand &operand) const
{
    try {
        return m_source.indexOf(operand.attribute);
    } catch (const Error &error) {
        throw faultAt(m_syntax.text, operand.place, error.message());
    }
}

std::optional<QString> Lookup::fieldOf(const Operand &operand) const
{
    for (const std::string_view prefix : {FieldPrefix, std::string_view("doc_")}) {
        if (operand.attribute.starts_with(prefix)
            && !m_source.tokens.attributeNames().contains(toQString(operand.attribute)))
            return toQString(operand.attribute.substr(prefix.size()));
    }
    return std::nullopt;
}

const Values &Lookup::valuesOf(const Condition &condition)
{
    const AttributeIndex &index = indexOf(condition.operand);
    const auto same = std::ranges::find_if(m_values, [&](const Values &values) {
        return &values.index == &index && values.written.expression == condition.expression
               && values.written.flags == condition.flags;
    });
    if (same != m_values.end())
        return *same;
    std::vector<std::uint32_t> found = withPlacedFault(m_syntax, condition, [&] {
        return m_given ? *m_given : index.valuesMatching(condition.expression, condition.flags, m_stop);
    });
    if ((m_valueCount += found.size()) > MostValues)
        throw tooLargeError();
    if (found.empty())
        m_absent.push_back(&condition);
    m_values.push_back({index, columns::ValueSet(std::move(found)), condition, m_values.size()});
    chooseWayToFind(m_values.back(), m_source.tokens.count());
    return m_values.back();
}

const DocumentChoice &Lookup::documentsOf(const Condition &condition, const QString &field)
{
    const fields::Table &table = m_source.fields();
    const fields::Column *column = table.named(field);
    if (!column && field != u"id" && field != fields::NameField)
        throw faultAt(m_syntax.text, condition.operand.place,
                      fields::unknownFieldError(field, table).message());

    const Flags flags = condition.flags;
    const vocabulary::Vocabulary &any = m_source.tokens.attributes().front().column().vocabulary;
    const std::optional<std::vector<std::string>> literals =
        flags.ignoresCase || flags.ignoresAccents ? std::nullopt : literalsOf(condition.expression, flags);
    const auto matcher = withPlacedFault(m_syntax, condition, [&] {
        return literals ? nullptr
                        : std::make_unique<lexicon::Matcher>(
                            lexicon::Pattern(wordPatternFor(condition.expression, flags, true), any),
                            !flags.ignoresCase, any);
    });
    const auto matches = [&](std::string_view value) {
        throwIfStopped(m_stop);
        if (literals)
            return std::ranges::count(*literals, value) > 0;
        std::string compared = flags.ignoresCase ? text::foldWord(value, any.folding()) : std::string(value);
        if (flags.ignoresAccents)
            compared = text::withoutAccents(compared);
        const std::size_t size = compared.size();
        return matcher->matches(
            std::string_view(compared.append(sizeof(std::uint64_t), '\0')).substr(0, size));
    };

    const documents::Collection &documents = m_source.tokens.documents();
    std::vector<bool> passes(column ? column->valueCount() + 1 : 0);
    for (std::uint32_t value = 0; value < passes.size(); ++value)
        passes[value] = matches(value < column->valueCount() ? column->text(value) : "");
    DocumentChoice &choice = m_choices.emplace_back(documents.count());
    for (DocumentId document{}; number(document) < documents.count();
         document = DocumentId(number(document) + 1)) {
        if (column ? passes[column->valueOf(document).value_or(column->valueCount())]
                   : matches(documents.name(document)))
            choice.insert(document);
    }
    if (choice.isEmpty())
        m_absent.push_back(&condition);
    return choice;
}

} // namespace gramscope::cql
