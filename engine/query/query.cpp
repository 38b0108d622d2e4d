#include "engine/query/query.h"

#include "engine/core/choice.h"
#include "engine/core/qstrings.h"
#include "engine/core/tr.h"
#include "engine/query/kind.h"

namespace gramscope::query {

int Query::choice(std::string_view option) const
{
    const auto found = choices.find(option);
    return found == choices.end() ? 0 : found->second;
}

Query &Query::choose(std::string_view option, int choice)
{
    if (choice == 0)
        choices.erase(std::string(option));
    else
        choices[std::string(option)] = choice;
    return *this;
}

Query &Query::set(const QString &option, const QString &value)
{
    const std::vector<Option> options = kind->options();
    const auto found = std::ranges::find(options, option.toStdString(), &Option::name);
    if (found == options.end())
        throw Error(Error::Kind::Usage,
                    Tr::tr("“%1” is not an option of %2 queries.").arg(option, kind->name()));
    if (found->isCount && value.toInt() < 1)
        throw invalidValue(value, option, Tr::tr("%1 to %2").arg(1).arg(INT_MAX));
    return choose(found->name, found->isCount ? value.toInt() : placeAmong(found->values(), value, option));
}

bool Query::isBlank() const
{
    return kind->traits().mostWords == 0 ? text.empty() : toQString(text).trimmed().isEmpty();
}

AnswerPtr Query::answer(const corpus::Corpus &corpus, Page page, const Effort &effort) const
{
    return kind->answer(corpus, *this, page, effort);
}

HitsPtr Query::hits(const corpus::CorpusPtr &corpus) const
{
    return kind->hits(corpus, *this);
}

} // namespace gramscope::query
