#include "app/workstation/plots/PlotFrame.h"
#include "core/clinic/importing/SavedMappings.h"
#include "tests/gui/WindowFixture.h"

#include <QApplication>
#include <QComboBox>
#include <QMessageBox>
#include <QSpinBox>
#include <QTest>

using namespace pulmo;
using namespace pulmo::test;

namespace {

class ColumnAssignment : public WindowFixture {
protected:
    /// The textbook blow in volts, 2 L/s for each above 0.5.
    QString logged(const QString& name, double scale) const
    {
        QByteArray text = "Date: 2024-06-01 09:30\nn;Kanal A;Kanal B\n";
        for (int i = 0; i < 800; ++i) {
            text += QString::asprintf("%d;21.5;%.4f\n", i, 0.5 + scale * textbook::flowAt(i / 100.0) / 2).toLatin1();
        }
        return file(name, text);
    }

    void expectSummary(const char* words)
    {
        EXPECT_TRUE(QTest::qWaitFor([&] { return label("mappedSummary").contains(words); }, 20'000))
            << label("mappedSummary").toStdString();
    }

    void agree()
    {
        inNextDialog([] { qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->buttons().front()->click(); });
    }

    static std::vector<ColumnMapping> saved()
    {
        Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
        return SavedMappings(clinic).all();
    }
};

} // namespace

TEST_F(ColumnAssignment, AnUnknownTableIsMappedDrawnSavedAndKnownTheNextTime)
{
    startEmpty();
    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("Cannot be read"));
        click("assignColumns");
        EXPECT_THAT(row("files", 0), testing::AllOf(Says("FVC 4.40 L"), Says("Recorded"), Says("2024")));
        EXPECT_THAT(row("files", 1), Says("FVC 3.96 L"));
        EXPECT_FALSE(shows("testDate"));
        click("cancel");
    });
    inNextDialog([&] {
        click("accept");
        expectSummary("mark one column as the flow");
        choose("role3", "Flow");
        expectSummary("needs one of these units");
        choose("unit3", "L/s");
        expectSummary("no sampling rate");
        type("rate", "100");
        click("scaled");
        type("scale3", "2");
        type("zero3", "0,5");
        expectSummary("FVC 4.40 L");
        EXPECT_FALSE(find<ui::PlotFrame>("mappedPlot")->figure().series.empty());
        type("mappingName", "Bench");
        click("accept");
    });
    drop({logged("a.csv", 1), logged("b.csv", 0.9)});
    ASSERT_EQ(saved().size(), 1U);

    inNextDialog([&] {
        EXPECT_THAT(row("files", 0), Says("FVC 2.20 L"));
        EXPECT_THAT(label("previewNotes"), Says("saved mapping \"Bench\""));
        click("assignColumns");
        EXPECT_THAT(row("files", 0), Says("FVC 3.30 L"));
        click("assignColumns");
        click("accept");
    });
    inNextDialog([&] {
        EXPECT_EQ(find<QComboBox>("savedMapping")->currentText(), "Bench");
        click("renameMapping");
        type("scale3", "3");
        click("accept");
    });
    inNextDialog([&] {
        type("newName", "Room 2");
        click("accept");
    });
    agree();
    inNextDialog([&] {
        EXPECT_EQ(saved().at(0).name, "Room 2");
        EXPECT_EQ(saved().at(0).columns.at(2).scale, 3);
        choose("savedMapping", "None");
        expectSummary("mark one column");
        choose("savedMapping", "Room 2");
        expectSummary("FVC 3.30 L");
        click("deleteMapping");
        click("cancel");
    });
    agree();
    drop({logged("c.csv", 0.5)});
    EXPECT_TRUE(saved().empty());
    EXPECT_THAT(row("results", 0), Says("3.30"));
}

TEST_F(ColumnAssignment, AListOfPatientsGoesOnToItsOwnPreview)
{
    startEmpty();
    inNextDialog([&] { click("assignColumns"); });
    inNextDialog([&] {
        EXPECT_EQ(find<QComboBox>("tableKind")->currentText(), "A list of patients");
        find<QSpinBox>("headerLine")->setValue(1);
        find<QSpinBox>("headerLine")->setValue(2);
        choose("role1", "Patient's ID");
        choose("role2", "Given name");
        choose("role3", "Family name");
        choose("role4", "Date of birth");
        expectSummary("2 of 2");
        EXPECT_THAT(row("mappedRows", 0), Says("García, Ana"));
        click("accept");
    });
    inNextDialog([&] { click("assignColumns"); });
    inNextDialog([&] {
        choose("role5", "Height");
        choose("unit5", "m");
        click("accept");
    });
    inNextDialog([&] {
        EXPECT_THAT(row("listRows", 1), Says("Ruiz"));
        click("accept");
    });
    drop({file("lista.csv", "Lista\nHistoria;Nombre;Apellido;Nacido;Estatura\nH7;Ana;García;1950-04-03;1,62\n"
                            "H8;Eva;Ruiz;1960-06-05;1,70\n")});
    Clinic clinic(Clinic::defaultArchivePath(), Opening::Existing);
    EXPECT_NEAR(clinic.findPatients("H7").at(0).body.heightCm.value(), 162, 1e-9);
}

TEST_F(ColumnAssignment, ADiaryThatLacksAKnownColumnAsksForItsColumns)
{
    startEmpty();
    inNextDialog([&] {
        EXPECT_THAT(label("mappingCause"), Says("diario.csv"));
        EXPECT_EQ(find<QComboBox>("role2")->currentText(), "PEF");
        choose("role1", "Date");
        expectSummary("day");
        choose("dateOrder", "Day first: 03/04 is 3 April");
        expectSummary("2 of 2");
        EXPECT_THAT(row("mappedRows", 0), testing::AllOf(Says("420"), Says("3.10")));
        click("cancel");
    });
    drop({file("diario.csv", "Fecha,PEF (L/min),FEV1 (L)\n03/04/2025,420,3.1\n04/04/2025,450,3.2\n")});
}
