#include "engine/core/error.h"

#include "engine/core/checkedspan.h"
#include "engine/core/tr.h"

namespace gramscope {

Error::Error(Kind kind, QString message)
    : m_kind(kind)
    , m_message(std::move(message))
    , m_what(m_message.toStdString())
{
}

Error Error::inQuery(QString message, std::size_t position)
{
    Error error(Kind::Query, std::move(message));
    error.m_position = position;
    return error;
}

Error Error::needingUpgrade(QString message)
{
    Error error(Kind::Usage, std::move(message));
    error.m_needsUpgrade = true;
    return error;
}

Error Error::current()
{
    try {
        throw;
    } catch (const Error &error) {
        return error;
    } catch (const std::bad_alloc &) {
        return {Kind::Internal, Tr::tr("There is not enough memory.")};
    } catch (const std::exception &error) {
        return {Kind::Internal, Tr::tr("Internal error: %1").arg(QString::fromUtf8(error.what()))};
    }
}

void throwDamaged()
{
    throw Error(Error::Kind::Damaged,
                Tr::tr("The corpus is damaged. Verify it to see which file is affected."));
}

} // namespace gramscope
