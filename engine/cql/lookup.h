#pragma once

#include "engine/core/error.h"
#include "engine/cql/tests.h"

#include <deque>

namespace gramscope::cql {

/// All that a query asks of tokens, matches and documents, looked up in a corpus.
class Lookup
{
public:
    /// What is asked of one token of the query.
    struct Demand
    {
        Test alone; ///< What can be told from the token itself.
        Test withLabels; ///< The rest.
        std::uint32_t slot = Test::Here; ///< Of its label, if anything asks for that.
    };

    /// All must outlive it; Query explains the last. Throws Error::Kind::Query for an unknown name or a
    /// malformed expression.
    Lookup(const Syntax &syntax, const Source &source, const std::stop_token &stop,
           const std::vector<std::uint32_t> *given = nullptr);
    Q_DISABLE_COPY_MOVE(Lookup)

    /// As Syntax::tokens has them.
    const std::vector<Demand> &demands() const { return m_demands; }
    /// What must hold of a match, beside its document.
    const Test &ofMatch() const { return m_ofMatch; }
    /// Null for all.
    const DocumentChoice *documents() const { return m_documents ? &*m_documents : nullptr; }
    /// Whether a token or a match must be told from others.
    bool usesLabels() const { return m_usesLabels; }
    std::size_t slotCount() const { return m_slots.size(); }

    const std::deque<Values> &values() const { return m_values; }
    /// The comparisons that nothing in the corpus meets.
    const std::vector<const Condition *> &absent() const { return m_absent; }

private:
    Test testOf(const Condition &condition, const Token *token);
    std::uint32_t slotOf(const Operand &operand, const Token *token);
    const AttributeIndex &indexOf(const Operand &operand) const;
    std::optional<QString> fieldOf(const Operand &operand) const;
    const Values &valuesOf(const Condition &condition);
    const DocumentChoice &documentsOf(const Condition &condition, const QString &field);
    void addConditionOfMatch(Test test);

    const Syntax &m_syntax;
    const Source &m_source;
    const std::stop_token &m_stop;
    const std::vector<std::uint32_t> *m_given;
    std::vector<Demand> m_demands;
    Test m_ofMatch;
    std::optional<DocumentChoice> m_documents;
    bool m_usesLabels = false;
    std::vector<std::string_view> m_slots{FirstLabel, LastLabel};
    std::deque<Values> m_values;
    std::deque<DocumentChoice> m_choices;
    std::uint64_t m_valueCount = 0;
    std::vector<const Condition *> m_absent;
};

/// The refusal of a query that would take more memory than any should.
Error tooLargeError();

} // namespace gramscope::cql
