#include "core/clinic/importing/ListImport.h"
#include "core/clinic/monitoring/Monitor.h"
#include "tests/clinic/ClinicFixture.h"

#include <future>
#include <random>

using namespace pulmo;
using namespace pulmo::test;
using testing::HasSubstr;

namespace {

class LongLists : public ClinicFixture {
protected:
    static List patientList(int count)
    {
        QString text = "ID,Surname,DOB\n";
        for (int i = 0; i < count; ++i) {
            text += QString("%1,Fam%1,%2\n").arg(1000 + i).arg(QDate(1950, 1, 1).addDays(i).toString(Qt::ISODate));
        }
        return readList(text.toUtf8());
    }

    QStringList outcomesOf(const List& list, const QString& patient, BatchMode mode)
    {
        QStringList lines;
        for (const RowOutcome& outcome : ListImport(clinic).run(list, patient, mode)) {
            lines << keyText(outcome.action) + ' ' + outcome.reason;
        }
        return lines;
    }

    /// From so few values that many rows repeat or contradict an earlier one.
    QByteArray crowdedRows(const std::vector<QByteArrayList>& columns)
    {
        QByteArray text;
        for (int row = 0; row < 40; ++row) {
            for (const QByteArrayList& choices : columns) {
                text += choices[static_cast<qsizetype>(m_random() % 1000) % choices.size()] + ',';
            }
            text += '\n';
        }
        return text;
    }

private:
    std::mt19937 m_random{19};
};

} // namespace

TEST_F(LongLists, APreviewRunsWhileAnotherHoldsTheWriteLock)
{
    addPatient();
    Archive other(path, Opening::Again);
    const Transaction writing = other.write();
    EXPECT_EQ(outcomesOf(patientList(2), {}, BatchMode::Preview), QStringList(2, "stored "));
    EXPECT_EQ(outcomesOf(readList("Date,PEF\n2026-02-03,400\n"), "100", BatchMode::Preview), QStringList{"stored "});
}

TEST_F(LongLists, APreviewSaysWhatTheImportThenDoes)
{
    addPatient();
    const QByteArrayList ids{"100", "1", "2", "3", "4", "5", "6"};
    const QByteArrayList names{"Nowak,Łukasz", "Grey,Ann", "GREY,Ann", "Grey,Tom"};
    const QByteArrayList births{"1984-06-01", "1972-02-03"};
    const auto diary = [&](const QByteArrayList& owners) {
        return "ID,Surname,First name,DOB,Date,Time,PEF\n" +
               crowdedRows({owners, names, births, {"2026-02-03", "2026-02-04"}, {"", "8:00"}, {"400", "410"}});
    };
    const std::vector<std::pair<QByteArray, QString>> lists{
        {diary({"8", "9"}), {}},
        {"ID,Surname,First name,DOB,Height\n" + crowdedRows({ids, names, births, {"170", "180"}}), {}},
        {diary(ids), {}},
        {diary({"100", ""}), "100"},
        {"Date,Time,PEF\n" + crowdedRows({{"2026-03-03", "2026-03-04"}, {"", "8:00", "AM"}, {"400", "410"}}), "100"}};
    for (const auto& [text, patient] : lists) {
        const List list = readList(text);
        const QStringList previewed = outcomesOf(list, patient, BatchMode::Preview);
        const QStringList stored = outcomesOf(list, patient, BatchMode::Store);
        for (qsizetype row = 0; row < stored.size(); ++row) {
            EXPECT_EQ(previewed[row].section(' ', 0, 0), stored[row].section(' ', 0, 0))
                << text.split('\n')[row + 1].toStdString() << '\n'
                << stored[row].toStdString();
        }
    }
}

TEST_F(LongLists, AnotherWriterGetsItsTurnWhileAnImportRuns)
{
    constexpr int mostRows = 20'000;
    std::future<void> writer;
    int doneThen = 0;
    const auto progress = [&](int done, int /*total*/) {
        if (done > 0 && !writer.valid()) {
            writer = std::async(std::launch::async, [&] { Archive(path, Opening::Again).saveSettings({{"a", "b"}}); });
        }
        doneThen = done;
        return done == 0 || writer.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
    };
    const List list = patientList(mostRows);
    const std::string stopped = errorOf([&] { ListImport(clinic).run(list, {}, BatchMode::Store, progress); });
    EXPECT_NO_THROW(writer.get());
    EXPECT_THAT(stopped, HasSubstr("Rows left: " + std::to_string(mostRows - doneThen)));
    EXPECT_EQ(clinic.patientCount(), doneThen);
    EXPECT_EQ(Monitor(clinic).staleCount(), 0) << "the other writer would have to work out their alerts";
}

TEST_F(LongLists, AStoppedImportGoesOnWhereItWas)
{
    const List list = patientList(510);
    EXPECT_THAT(
        errorOf([&] { ListImport(clinic).run(list, {}, BatchMode::Store, [](int done, int) { return done == 0; }); }),
        HasSubstr("Import the same file again"));
    const int before = clinic.patientCount();
    EXPECT_EQ(outcomesOf(list, {}, BatchMode::Store).count("already-stored "), before);
    EXPECT_EQ(clinic.patientCount(), 510);
}
