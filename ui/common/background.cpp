#include "ui/common/background.h"

#include <QThreadPool>

namespace gramscope::ui {

void releaseInBackground(std::shared_ptr<const void> reference)
{
    // There is no pool once the application has gone.
    if (QThreadPool *pool = QThreadPool::globalInstance()) {
        const auto shared = std::make_shared<std::shared_ptr<const void>>(std::move(reference));
        pool->start([shared] { shared->reset(); });
    }
}

} // namespace gramscope::ui
