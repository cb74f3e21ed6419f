#include "core/kinds/OrderedKinds.h"

#include "core/kinds/Kinds.h"
#include "core/records/Strings.h"

#include <QRegularExpression>

namespace pulmo {

namespace {

struct KindWords {
    const char* kind;
    QRegularExpression words; ///< For folded text: English, Polish and German words, and LOINC, CPT and GDT codes.
};

const std::vector<KindWords>& wordsOfKinds()
{
    static const std::vector<KindWords> table{
        {"spirometry",
         QRegularExpression(R"(\bspiro(?!ergo)|\b(fvc|fev1|svc|mvv|fvl)\b|flow.volume|przeplyw.objetosc|fluss.volumen|)"
                            R"(\b(81459-0|18759-1|94010|94060|94375|lufu0[123])\b)")},
        {"volumes",
         QRegularExpression(R"(pleth|pletyzm|lung volumes?|washout|helium|\b(tlc|frc|94726|94727|lufu04)\b)")},
        {"transfer", QRegularExpression(R"(\b[dt]lco|diffusi|dyfuz|transfer factor|gas transfer|\b94729\b)")},
        {"challenge", QRegularExpression(R"(challenge|pro[vw]o[ck]a|meth?acholin|mannitol|\b(94070|95070)\b)")},
        {"interrupter", QRegularExpression(R"(\brint\b|\brocc\b|interrupter|occlusion|okluz|\blufu07\b)")},
        {"oscillometry",
         QRegularExpression(R"(oscillomet|oscylomet|oszillomet|forced oscill|\b(ios|fot|94728|lufu08)\b)")},
        {"feno", QRegularExpression(R"(\bfeno\b|nitric oxide|tlen\w+ azotu|\b95012\b)")},
        {"walk", QRegularExpression(
                     R"(\bwalk (test|dist)|minutes? walk|\b6mw[td]?\b|test\w* (marsz|chodu)|gehtest|\b94618\b)")},
        {"mouth-pressures", QRegularExpression(R"(\b(mip|mep|pimax|pemax)\b|mouth pressure|respiratory muscle)")},
        {"ecg", QRegularExpression(R"(\b(ecg|ekg|ekg0[01]|11524-6|93000|93005)\b|ele[ck]tro[ck]ardiogra)")}};
    return table;
}

} // namespace

OrderedService withKindsNamed(OrderedService service)
{
    static const QRegularExpression reversibility(
        R"(bronchodil|broncholy|reversib|rozkurcz|odwracal|salbutamol|albuterol|\bpre\b.{1,6}\bpost\b|\b(bdr?|94060)\b)");
    static const QRegularExpression without(R"(\b(without|no|bez|ohne)\b)");
    static const QRegularExpression lungFunction(
        R"(\b(pfts?|lufu|81458-2|58477-1)\b|(pulmonary|lung) function|lungenfunktion|czynnosciow\w+ pluc)");
    static const QRegularExpression whole(R"(\b(full|complete|pelne)\b)");
    const QStringList& code = service.code;
    const QString text = fold(QStringList{code.value(0), code.value(1), code.value(3), code.value(4)}.join(" | "));
    // What follows "without" is not asked for.
    const QString wanted = text.left(text.indexOf(without));
    QStringList keys;
    for (const KindWords& row : wordsOfKinds()) {
        if (wanted.contains(row.words)) {
            keys << row.kind;
        }
    }
    const bool isChallenge = keys.contains("challenge");
    if (isChallenge) {
        // It is measured by one of these, which is then no test of its own.
        keys.removeAll("spirometry");
        keys.removeAll("interrupter");
    } else if (wanted.contains(lungFunction) && wanted.contains(whole)) {
        keys = QStringList{"spirometry", "volumes", "transfer"} + keys;
    } else if (keys.isEmpty() && (wanted.contains(lungFunction) || wanted.contains(reversibility))) {
        keys << "spirometry";
    }
    keys.removeDuplicates();
    service.withBronchodilator = !isChallenge && wanted.contains(reversibility);
    service.kinds.clear();
    for (const QString& key : std::as_const(keys)) {
        if (const TestKind kind(key); findKind(kind) != nullptr) {
            service.kinds.push_back(kind);
        }
    }
    return service;
}

std::vector<TestKind> orderableKinds()
{
    std::vector<TestKind> kinds;
    for (const KindWords& row : wordsOfKinds()) {
        if (const TestKind kind(row.kind); findKind(kind) != nullptr) {
            kinds.push_back(kind);
        }
    }
    return kinds;
}

} // namespace pulmo
