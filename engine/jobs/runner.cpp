#include "engine/jobs/runner.h"

#include "engine/platform/process.h"

#include <QThreadPool>

namespace gramscope::jobs {

namespace {

/// Has threads to spare, so that no work queues behind other work.
struct AmplePool : QThreadPool
{
    AmplePool() { setMaxThreadCount(64); }
};

/// A thread cannot get its priority back, so those that give way have a pool of their own.
QThreadPool &runnerPool(bool givesWay)
{
    static std::array<AmplePool, 2> pools;
    return pools[givesWay];
}

} // namespace

/// The way from one piece of work back to its runner, which may close it at any time.
class Runner::Channel : public std::enable_shared_from_this<Channel>
{
public:
    explicit Channel(Runner *runner)
        : m_runner(runner)
    {
    }

    void post(std::function<void(Runner &)> message)
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_runner)
            return;
        const auto deliver = [self = shared_from_this(), runner = m_runner, message = std::move(message)] {
            if (runner->m_channel == self)
                message(*runner);
        };
        QMetaObject::invokeMethod(m_runner, deliver, Qt::QueuedConnection);
    }

    void close()
    {
        stop.request_stop();
        const std::scoped_lock lock(m_mutex);
        m_runner = nullptr;
    }

    std::stop_source stop;

private:
    std::mutex m_mutex;
    Runner *m_runner;
};

Runner::Runner(QObject *parent)
    : QObject(parent)
{
}

Runner::~Runner()
{
    if (m_channel)
        m_channel->close();
}

void Runner::requestStop()
{
    if (m_channel)
        m_channel->stop.request_stop();
}

void Runner::abandon()
{
    setChannel(nullptr);
}

void Runner::waitForAll()
{
    runnerPool(true).waitForDone();
    runnerPool(false).waitForDone();
}

void Runner::setChannel(std::shared_ptr<Channel> channel)
{
    const bool wasRunning = isRunning();
    if (wasRunning)
        m_channel->close();
    m_channel = std::move(channel);
    if (wasRunning != isRunning())
        Q_EMIT runningChanged(isRunning());
}

void Runner::start(std::function<Delivery(Job &)> work)
{
    const auto channel = std::make_shared<Channel>(this);
    setChannel(channel);
    runnerPool(m_givesWay).start([channel, givesWay = m_givesWay, work = std::move(work)] {
        if (givesWay)
            platform::lowerThreadPriority();
        Job job(channel->stop.get_token(), [&](const Progress &progress) {
            channel->post([progress](Runner &runner) { Q_EMIT runner.progressed(progress); });
        });
        try {
            channel->post([delivery = work(job)](Runner &runner) {
                runner.setChannel(nullptr);
                delivery();
            });
        } catch (...) {
            channel->post([error = Error::current()](Runner &runner) {
                runner.setChannel(nullptr);
                Q_EMIT runner.failed(error);
            });
        }
    });
}

} // namespace gramscope::jobs
