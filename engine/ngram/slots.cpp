#include "engine/ngram/slots.h"

#include "engine/core/qstrings.h"
#include "engine/core/tr.h"

#include <QStringList>

namespace gramscope::ngram {

namespace {

QString eitherOf(const QStringList &choices)
{
    if (choices.size() == 1)
        return choices.first();
    return Tr::tr("%1 or %2").arg(choices.first(choices.size() - 1).join(u", "), choices.last());
}

QString describeSlot(const Slot &slot)
{
    if (slot.kind != Slot::Kind::Choice)
        return slot.kind == Slot::Kind::Any ? Tr::tr("any word") : Tr::tr("any word (summed)");
    QStringList choices;
    for (const Slot::Option &option : slot.options)
        choices << (option.isPattern ? Tr::tr("a word matching “%1”") : Tr::tr("“%1”"))
                       .arg(toQString(option.text));
    return eitherOf(choices);
}

QString describePart(const SlotQuery::Part &part, const std::vector<Slot> &slots)
{
    using Kind = SlotQuery::Part::Kind;
    if (part.kind == Kind::Gap)
        return Tr::tr("any number of words");

    QStringList pieces;
    if (part.kind == Kind::AnyOrder) {
        for (const SlotQuery::Part &member : part.members)
            pieces << describePart(member, slots);
        return Tr::tr("%1 in any order").arg(pieces.join(u", "));
    }
    for (const Shape &shape : part.shapes) {
        QStringList words;
        for (const std::uint16_t number : shape.numbers())
            words << describeSlot(slots[number]);
        pieces << words.join(u' ');
    }
    return eitherOf(pieces);
}

} // namespace

std::string Slot::label() const
{
    if (kind != Kind::Choice)
        return kind == Kind::Any ? "*" : "_";
    std::string text;
    for (const Option &option : options)
        text.append(text.empty() ? "" : " ").append(option.text);
    return options.size() == 1 ? text : '[' + text + ']';
}

QString SlotQuery::description() const
{
    QString text;
    for (const Part &part : parts) {
        const QString next = describePart(part, slots);
        text = text.isEmpty() ? next : Tr::tr("%1, then %2").arg(text, next);
    }
    return shorter ? Tr::tr("%1; also without the last wildcards").arg(text) : text;
}

} // namespace gramscope::ngram
