#include "core/clinic/importing/NameMatch.h"

#include "tests/support/Fixtures.h"

using namespace pulmo;

namespace {

/// Each name is "family|given". The answer must not depend on which is the file's.
void expectNames(NameMatch expected, const std::vector<std::pair<QString, QString>>& pairs)
{
    const auto person = [](const QString& name) {
        return Patient{.familyName = name.section('|', 0, 0), .givenName = name.section('|', 1)};
    };
    for (const auto& [one, other] : pairs) {
        SCOPED_TRACE((one + " and " + other).toStdString());
        EXPECT_EQ(compareNames(person(one), person(other)), expected);
        EXPECT_EQ(compareNames(person(other), person(one)), expected);
    }
}

} // namespace

TEST(NameMatches, SpellingOrderAndASecondGivenNameMakeNoOtherPerson)
{
    expectNames(NameMatch::Same, {{"Żółć|Łukasz", "ZOLC|LUKASZ"},
                                  {"Müller|Jörg", "Mueller|Joerg"},
                                  {"Müller|Jörg", "Muller|Jorg"},
                                  {"Nowak|Łukasz", "Nowak|?ukasz"},
                                  {"Петров|Иван", "Petrov|Ivan"},
                                  {"O'Brien|Anne-Marie", "O Brien|Annemarie"},
                                  {"Lis-Kot|Anne-Marie", "Kot Lis|Anne Marie"},
                                  {"Nowak|Anna Maria", "Nowak|Anna"},
                                  {"Nowak|Anna Maria", "Nowak|Anna M."},
                                  {"Nowak|Anna", "Anna|Nowak"},
                                  {"Nowak|Anna", "Nowak|"},
                                  {"Nowak|Anna", "|"},
                                  {"Nowak|Anna", "Mrs Anna Maria Nowak|"},
                                  {"Nowak|Anna", "Nowak, Anna|"},
                                  {"van der Berg|Jan", "van der Berg Jan|"},
                                  {"Anna Nowak|", "NOWAK_ANNA|"}});
}

TEST(NameMatches, AnotherGivenNameIsAnotherPerson)
{
    expectNames(NameMatch::OtherPerson, {{"Smith|Tom", "Smith|Jack"},
                                         {"Smith|Tom", "Jack|Smith"},
                                         {"Smith|Tom", "Smith|J."},
                                         {"Smith|Tom", "|Jack"},
                                         {"Smith|Tom", "Smith|???"},
                                         {"Smith|Daniel", "Smith|Daniela"},
                                         {"Smith|Twin 1", "Smith|Twin 2"},
                                         {"Li|Wei", "Weiss|Lisa"},
                                         {"张|伟", "张|薇"},
                                         {"Roux|Jean-Pierre", "Roux|Jean-Paul"},
                                         {"Roux|Jean-Pierre", "Roux|Jean"},
                                         {"Nowak|Anna Maria", "Nowak|Maria Anna"},
                                         {"Nowak|Anna Zofia", "Anna Maria Nowak|"},
                                         {"Nowak|Janina", "Jan Nowak|"},
                                         {"Nowak|Janina", "John Smith|"},
                                         {"Tom Smith|", "Jack Smith|"}});
}

TEST(NameMatches, ASurnameAloneAndAnInitialAreToldApart)
{
    expectNames(NameMatch::OtherFamilyName, {{"Nowak|Anna", "Lis|Anna"},
                                             {"Nowak|Anna", "Nowak-Lis|Anna"},
                                             {"Nowak|Anna", "Nowakowska|Anna"},
                                             {"Nowak|Anna", "Anna Lis|"},
                                             {"Nowak|Anna", "Lis|"}});
    expectNames(NameMatch::InitialOnly, {{"Smith|Tom", "Smith|T."}, {"Smith|Tom", "T. Smith|"}});
}
