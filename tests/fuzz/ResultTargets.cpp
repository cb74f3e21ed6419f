#include "tests/fuzz/ResultTargets.h"

#include "core/formats/lists/LungColumns.h"
#include "core/formats/vendors/NddLargeExport.h"
#include "core/platform/MemoryFile.h"
#include "tests/fuzz/Targets.h"

namespace pulmo::fuzz {
namespace {

QByteArray gdtSeedOf(const QByteArray& fields)
{
    QByteArray text;
    for (const QByteArray& field : fields.split(';')) {
        text += QByteArray::number(field.size() + 5).rightJustified(3, '0') + field + "\r\n";
    }
    return text;
}

} // namespace

void readNddInParts(const QByteArray& input)
{
    const MemoryFile file(input);
    const FileContents contents = readLargeNddExport(file.path(), {.mayDeferCurves = true});
    for (std::size_t i = 0; i < contents.tests.size(); ++i) {
        analyse(contents.wholeTest(i));
    }
}

void readLungTable(const QByteArray& input)
{
    const SubjectTable subjects(input);
    const LungColumns columns(subjects.table());
    for (std::size_t position = 0; position < subjects.table().rowCount(); ++position) {
        std::vector<InputError> problems;
        for (const auto& [key, value] : columns.row(position, problems)) {
            ensure(lungInfoOf(fromKey<LungIndex>(key).value()).plausible.contains(value), "a value is plausible");
        }
    }
}

QByteArrayList mirSeeds()
{
    return {"SESSIONDATE\t03-04-2025\r\nSESSIONTIME\t10:14:52\r\nFVC\tL\t3,5\t3,9\t89,7\r\nFEV1\tL\t2,8\t3,1\t90,3\r\n"
            "FEV1/FVC\t%\t80\t79\t101\r\nELA\tYears\t52\t41\t126\r\nEVol\tmL\t70\t0\t0\r\n"};
}

QByteArrayList gdt3Seeds()
{
    return {
        gdtSeedOf("80006310;00013.5;8145Patient;8002Obj_0045;30007;3101Reed;310319760814;3110W;8003Obj_0045;36221.65;"
                  "8421m;8157Ergebnis;8002Obj_0057;8410FVC;84203.42;8421l;8225Messung;8002Obj_0054;727822042025;"
                  "7279093512;8003Obj_0054;8003Obj_0057;80016310"),
        gdtSeedOf("80006310;92061;3101M}ller;620001062024;6227]berbl{hung [l];8410FEV1;84202.1")};
}

QByteArrayList lungResultSeeds()
{
    return {
        ("MSH|^~\\&|LAB||||202406011200||ORU^R01|1|P|2.5.1\rPID|1||7||Reed^Anna||19800203|F\r"
         "OBR|1||1|X^Plethysmography|||202406010900\rOBX|1|NM|19862-2^TLC^LN||5200|mL|||||F\rOBX|2|NM|RV||2|L|||||W\r"
         "OBX|3|NM|VC||3.1|L|||||F\rOBR|2||2|X^DLCO|||202406010930\rOBX|1|NM|DLCO||20|mL/min/mm[Hg]|||||C\r"
         "OBX|2|NM|VA||4.9|L|||||F\rOBX|3|NM|718-7||121|g/L|||||F\r"),
        ("MSH|^~\\&|LAB||||202406011200||ORU^R01|1|P|2.5.1\rPID|1||7\rOBR|1||1|X^Oscillometry|||202406010900\r"
         "OBX|1|NM|R5Hz post||5.1|hPa/(L/s)|||||C\rOBX|2|NM|CAT||21||||||W\rOBX|3|NM|PImax||-8|kPa|||||F\r"
         "OBR|2||2|X^6MWT|||202406010930\rOBX|1|NM|64098-7||1500|ft|||||F\rOBX|2|NM|SpO2 nadir||87|%|||||F\r"),
        gdtSeedOf("80006310;30007;8402ERGO00;620001062024;84106MWD;8420420;8421m;8410FeNO;842038;8421ppb"),
        ("Patient ID,taken_at,kind,at_home,feno_ppb,MIP (kPa),r5_kpa_s_l_post,TLC (mL),fev1_l\n"
         "7,2024-03-15,spirometry,false,38,-8,0.4,6100,2.5\n"),
        gdtSeedOf("80006310;30007;8402LUFU04;620001062024;8410ITGV;84203,4;8421l;8410RV%TLC;842041;8421%"),
        ("<ndd><Patients><Patient ID='1'><Intervals><Interval><Tests><Test TypeOfTest='DLCO'><TestDate>2024-03-15"
         "</TestDate><Trials><Trial><ResultParameters><ResultParameter ID='DLCO'><DataValue>20</DataValue><Unit>"
         "ml/min/mmHg</Unit></ResultParameter></ResultParameters></Trial></Trials></Test><Test TypeOfTest='SVC'>"
         "<TestDate>2024-03-15</TestDate><BestValues><ResultParameter ID='VCmax'><DataValue>4</DataValue><Unit>L"
         "</Unit></ResultParameter></BestValues></Test></Tests></Interval></Intervals></Patient></Patients></ndd>")};
}

QByteArrayList lungTableSeeds()
{
    return {"sex,age_years,height_cm,tlc_l,RV (mL),RV/TLC %,DLCO (mmol/min/kPa),kco_trad,hb_g_dl\n"
            "m,30,178,7.1,1500,21,11,4.9,14\n"};
}

} // namespace pulmo::fuzz
