#pragma once

#include <QComboBox>

// Each holds the value of a setting of text whose keyword is "auto".

namespace gramscope::ui {

class EncodingBox : public QComboBox
{
    Q_OBJECT

public:
    /// `automatic` is what "auto" is called.
    explicit EncodingBox(const QString &automatic, QWidget *parent = nullptr);

    QString value() const { return currentData().toString(); }
    void setValue(const QString &encoding) { setCurrentIndex(std::max(0, findData(encoding))); }
};

/// A field of JSON records or a column of a table. One that is not on offer can be typed.
class FieldBox : public QComboBox
{
    Q_OBJECT

public:
    explicit FieldBox(QWidget *parent = nullptr);

    QString value() const;
    void setValue(const QString &value) { setEditText(value == u"auto" ? QString() : value); }
    void offer(const QStringList &fields);
    /// Shows it while nothing is typed, and offers it for editing.
    void showGuess(const QString &guess);
};

} // namespace gramscope::ui
