#include "core/formats/lists/DiaryJson.h"

#include "core/formats/lists/Lists.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

namespace pulmo {
namespace {

constexpr qsizetype mostJsonColumns = 100;
constexpr qsizetype mostJsonTries = 9;

QString jsonCellText(const QJsonValue& value)
{
    if (value.isDouble()) {
        // Four decimals cannot be taken for digits in groups.
        const QString digits = QString::number(value.toDouble(), 'g', 15);
        return digits.section('.', 1).size() == 3 ? digits + '0' : digits;
    }
    if (value.isBool()) {
        return value.toBool() ? "true" : "false";
    }
    return value.toString().left(200).simplified().remove('"');
}

bool isListOfEntries(const QJsonValue& value)
{
    return !value.toArray().isEmpty() && value.toArray().first().isObject();
}

/// What stands beside the entries may name the patient.
QString jsonAsides(const QJsonObject& object, const QString& owner)
{
    QString lines;
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.value().isObject() && owner.isEmpty()) {
            lines += jsonAsides(member.value().toObject(), member.key().left(40) + ' ');
        } else if (const QString text = jsonCellText(member.value()); !text.isEmpty() && member.key() != "id") {
            lines += "# " + (owner + member.key().left(40)).simplified() + ": " + text + '\n';
        } else if (!text.isEmpty() && !owner.isEmpty()) {
            lines += "# " + owner.simplified() + " id: " + text + '\n';
        }
    }
    return lines;
}

class JsonRows {
public:
    void add(const QJsonObject& entry)
    {
        QStringList cells;
        for (auto member = entry.begin(); member != entry.end(); ++member) {
            const QString key = member.key().left(100).simplified();
            const QJsonArray tries = member.value().toArray();
            if (tries.size() > mostJsonTries && tries.first().isDouble()) {
                throw InputError(Text::tr("the entry has more than 9 tries"), m_count + 1);
            }
            for (qsizetype i = 0; i < tries.size() && tries.first().isDouble(); ++i) {
                put(cells, key + ' ' + QString::number(i + 1), tries[i]);
            }
            // A bare "id" is the entry's own.
            if (key.compare("id", Qt::CaseInsensitive) != 0) {
                put(cells, key, member.value());
            }
        }
        m_text += cells.join('\t') + '\n';
        ++m_count;
    }

    Table table(const QString& asides) const
    {
        TableLayout layout{.delimiter = '\t', .hasHeader = true};
        for (const QString& title : m_titles) {
            layout.columns.push_back({title, parseHeading(title)});
        }
        return {std::move(layout), m_text + asides, Rows::Records};
    }

private:
    void put(QStringList& cells, const QString& title, const QJsonValue& value)
    {
        const QString text = jsonCellText(value);
        if (text.isEmpty()) {
            return;
        }
        if (!m_titles.contains(title)) {
            m_titles << title;
        }
        if (m_titles.size() > mostJsonColumns) {
            throw InputError(Text::tr("the entries have more than the limit of 100 keys"), m_count + 1);
        }
        cells.resize(m_titles.size());
        cells[m_titles.indexOf(title)] = text;
    }

    QStringList m_titles;
    QString m_text;
    int m_count = 0;
};

} // namespace

bool isJsonText(QStringView text)
{
    static const QRegularExpression opening(R"(^\s*(\[\s*)?\{\s*")");
    return text.left(500).toString().contains(opening);
}

Table tableOfJsonDiary(const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error != QJsonParseError::NoError) {
        throw InputError(Text::tr("the JSON is cut off or damaged"),
                         static_cast<int>(bytes.left(error.offset).count('\n')) + 1);
    }
    QJsonArray entries = document.array();
    const QJsonObject top = document.object();
    for (const QJsonValue value : top) {
        if (isListOfEntries(value) && !entries.isEmpty()) {
            throw InputError(Text::tr("the JSON holds several lists, and a diary is one list of entries"));
        }
        entries = isListOfEntries(value) ? value.toArray() : entries;
    }
    if (entries.isEmpty()) {
        throw InputError(Text::tr("the JSON holds no list of entries"));
    }
    if (entries.size() > static_cast<qsizetype>(mostListRows)) {
        throw InputError(Text::tr("the table has more than %1 rows").arg(mostListRows));
    }
    JsonRows rows;
    for (const QJsonValue entry : std::as_const(entries)) {
        rows.add(entry.toObject());
    }
    return rows.table(jsonAsides(top, {}));
}

} // namespace pulmo
