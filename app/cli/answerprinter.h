#pragma once

#include "app/cli/arguments.h"
#include "engine/analysis/tablewriter.h"

#include <memory>

namespace gramscope::cli {

/// What an answer says before its rows.
struct Summary
{
    std::optional<std::string> query;
    std::uint64_t total = 0;
    double micros = 0;
    std::vector<std::pair<const char *, Cell>> more; ///< Further members of the JSON object.
};

/// Prints answers to standard output as they come, in the form that --json or --csv chose.
class AnswerPrinter
{
public:
    /// Throws unless at most one form was chosen.
    static void checkChoice(const Arguments &arguments);
    /// With --queries, CSV gets the query as its first column.
    static std::unique_ptr<AnswerPrinter> create(const Arguments &arguments, const QStringList &columns);

    virtual ~AnswerPrinter() = default;

    virtual void begin(const Summary &summary) = 0;
    virtual void addRow(std::span<const Cell> cells) = 0;
    virtual void end() = 0;

    /// Keeps the place of a query that was refused, where the form has one line a query.
    virtual void skip(const std::string & /*query*/, const Error & /*error*/) { }
};

} // namespace gramscope::cli
