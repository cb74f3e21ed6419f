<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl">
<context>
    <name>Text</name>
    <message>
        <source>This is a backup.</source>
        <translation>To jest kopia zapasowa.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>Plik jest uszkodzony: %1</translation>
    </message>
    <message>
        <source>A row of %1 points to a missing row of %2.</source>
        <translation>Wiersz tabeli %1 wskazuje na brakujący wiersz tabeli %2.</translation>
    </message>
    <message>
        <source>This archive has moved to %1, and takes no more changes. Open it there.</source>
        <translation>To archiwum przeniesiono do %1 i nie przyjmuje już zmian. Otwórz je w nowym miejscu.</translation>
    </message>
    <message>
        <source>The archive %1 has lost the end of its audit trail.</source>
        <translation>Archiwum %1 utraciło koniec dziennika audytu.</translation>
    </message>
    <message>
        <source>The audit trail lacks what came before entry %1.</source>
        <translation>W dzienniku audytu brakuje tego, co poprzedzało wpis %1.</translation>
    </message>
    <message>
        <source>Entry %1 of the audit trail is not as it was written.</source>
        <translation>Wpis %1 dziennika audytu różni się od zapisanego.</translation>
    </message>
    <message>
        <source>Test %1 was stored, and is gone with no erasure to account for it.</source>
        <translation>Badanie %1 zapisano, ale zniknęło bez odnotowanego usunięcia.</translation>
    </message>
    <message>
        <source>Entry %1 of the audit trail has lost its reason.</source>
        <translation>Wpis %1 dziennika audytu utracił swój powód.</translation>
    </message>
    <message>
        <source>The audit trail does not end as it should: with entry %1.</source>
        <translation>Dziennik audytu nie kończy się tak, jak powinien: wpisem %1.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>Zatrzymano. Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>The copy in %1 did not read back as it was written, and was not kept.</source>
        <translation>Kopia w %1 po odczycie różniła się od zapisanej i nie została zachowana.</translation>
    </message>
    <message>
        <source>The archive&apos;s address must be a file, or have the form postgresql://USER:PASSWORD@HOST:PORT/DATABASE. Write @ : / ? # in a password as %40 %3A %2F %3F %23.</source>
        <translation>Adres archiwum musi być plikiem lub mieć postać postgresql://UŻYTKOWNIK:HASŁO@HOST:PORT/BAZA. Znaki @ : / ? # w haśle zapisz jako %40 %3A %2F %3F %23.</translation>
    </message>
    <message>
        <source>There is no archive at %1.</source>
        <translation>W %1 nie ma archiwum.</translation>
    </message>
    <message>
        <source>The archive %1 cannot be opened: %2</source>
        <translation>Nie można otworzyć archiwum %1: %2</translation>
    </message>
    <message>
        <source>The archive %1 is damaged (%2). It is left untouched, and nothing more is written to it. Restore a backup with: pulmo archive restore FILE</source>
        <translation>Archiwum %1 jest uszkodzone (%2). Pozostaje bez zmian i nic więcej nie będzie w nim zapisywane. Przywróć kopię zapasową poleceniem: pulmo archive restore PLIK</translation>
    </message>
    <message>
        <source>The connection to %1 was lost at the last moment, so this may or may not have been stored. Look before you repeat it.</source>
        <translation>Połączenie z %1 zerwano w ostatniej chwili, więc nie wiadomo, czy dane zapisano. Sprawdź to przed powtórzeniem.</translation>
    </message>
    <message>
        <source>The connection to %1 was lost, and nothing of this was stored. Try again.</source>
        <translation>Utracono połączenie z %1 i niczego nie zapisano. Spróbuj ponownie.</translation>
    </message>
    <message>
        <source>The archive %1 reported: %2. What was stored before is unchanged.</source>
        <translation>Archiwum %1 zgłosiło: %2. Wcześniej zapisane dane pozostają bez zmian.</translation>
    </message>
    <message>
        <source>ECG model %1 is missing, or not as it was stored.</source>
        <translation>Modelu EKG %1 brakuje lub różni się od zapisanego.</translation>
    </message>
    <message>
        <source>The archive needs an upgrade, and was left as it is because its backup cannot be written. %1</source>
        <translation>Archiwum wymaga aktualizacji, ale pozostawiono je bez zmian, bo nie można zapisać jego kopii. %1</translation>
    </message>
    <message>
        <source>%1 is not a PulmoDesk archive. It was left untouched.</source>
        <translation>%1 nie jest archiwum PulmoDesk. Niczego w nim nie zmieniono.</translation>
    </message>
    <message>
        <source>The archive %1 was written by a newer PulmoDesk (format %2; this one reads up to %3). It was left untouched. Update the program to open it.</source>
        <translation>Archiwum %1 zapisała nowsza wersja PulmoDesk (format %2; ta wersja czyta do %3). Pozostawiono je bez zmian. Aby je otworzyć, zaktualizuj program.</translation>
    </message>
    <message>
        <source>There is no archive at %1: it is empty.</source>
        <translation>W %1 nie ma archiwum: jest tam pusto.</translation>
    </message>
    <message>
        <source>it has lost the table %1</source>
        <translation>brakuje w nim tabeli %1</translation>
    </message>
    <message>
        <source>Signed version %1 of test %2 is not as it was stored.</source>
        <translation>Podpisana wersja %1 badania %2 różni się od zapisanej.</translation>
    </message>
    <message>
        <source>Test %1 is damaged in the archive: %2. Other tests are not affected.</source>
        <translation>Badanie %1 jest uszkodzone w archiwum: %2. Nie dotyczy to innych badań.</translation>
    </message>
    <message>
        <source>The archive has no test %1.</source>
        <translation>W archiwum nie ma badania %1.</translation>
    </message>
    <message>
        <source>trial %1 is not as it was stored</source>
        <translation>próba %1 różni się od zapisanej</translation>
    </message>
    <message>
        <source>the device&apos;s own record is not as it was stored</source>
        <translation>oryginalny zapis urządzenia różni się od zachowanego</translation>
    </message>
    <message>
        <source>it has %1 of its %2 trials</source>
        <translation>ma %1 z %2 prób</translation>
    </message>
    <message>
        <source>Give a user name of up to 60 characters, with no blanks.</source>
        <translation>Podaj nazwę użytkownika do 60 znaków, bez spacji.</translation>
    </message>
    <message>
        <source>Give the person&apos;s name, in up to 80 characters. It stands under what they sign and write.</source>
        <translation>Podaj imię i nazwisko, do 80 znaków. Będzie widnieć pod tym, co ta osoba podpisze i napisze.</translation>
    </message>
    <message>
        <source>Give the account a role.</source>
        <translation>Nadaj kontu rolę.</translation>
    </message>
    <message>
        <source>Say which patient&apos;s results the account may see.</source>
        <translation>Wskaż pacjenta, którego wyniki może widzieć to konto.</translation>
    </message>
    <message>
        <source>The user name %1 is taken.</source>
        <translation>Nazwa użytkownika %1 jest zajęta.</translation>
    </message>
    <message>
        <source>This is the last active physician. Without one, nobody would see the results.</source>
        <translation>To ostatni aktywny lekarz. Bez lekarza nikt nie widziałby wyników.</translation>
    </message>
    <message>
        <source>This is the last active account that can manage accounts.</source>
        <translation>To ostatnie aktywne konto, które może zarządzać kontami.</translation>
    </message>
    <message>
        <source>%1 (system account)</source>
        <translation>%1 (konto systemowe)</translation>
    </message>
    <message>
        <source>Unknown user name</source>
        <translation>Nieznana nazwa użytkownika</translation>
    </message>
    <message>
        <source>Erased account</source>
        <translation>Usunięte konto</translation>
    </message>
    <message>
        <source>Erased patient</source>
        <translation>Usunięty pacjent</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Nie można zapisać %1: %2.</translation>
    </message>
    <message>
        <source>It is empty.</source>
        <translation>Plik jest pusty.</translation>
    </message>
    <message>
        <source>It is not as it was written.</source>
        <translation>Plik różni się od zapisanego.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is no backup. The archive was left as it is.</source>
        <translation>Plik %1 jest uszkodzony lub nie jest kopią zapasową. Archiwum pozostawiono bez zmian.</translation>
    </message>
    <message>
        <source>%1 was not restored, and the archive was left as it is. %2</source>
        <translation>Nie przywrócono %1, a archiwum pozostawiono bez zmian. %2</translation>
    </message>
    <message>
        <source>%1 exists, and was not overwritten. Choose another name, or a folder.</source>
        <translation>Plik %1 istnieje i nie został nadpisany. Wybierz inną nazwę lub folder.</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Nie ma folderu %1.</translation>
    </message>
    <message>
        <source>An archive moves from a file to a postgresql:// address. For the way back, restore a backup to a file.</source>
        <translation>Archiwum przenosi się z pliku pod adres postgresql://. Aby wrócić, przywróć kopię zapasową do pliku.</translation>
    </message>
    <message>
        <source>The archive was not moved, since its check fails. %1</source>
        <translation>Archiwum nie przeniesiono, bo nie przeszło kontroli. %1</translation>
    </message>
    <message>
        <source>%1 holds an archive already. Nothing was changed.</source>
        <translation>%1 zawiera już archiwum. Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>The check was stopped before its end.</source>
        <translation>Kontrolę zatrzymano przed końcem.</translation>
    </message>
    <message>
        <source>The ID %1 is listed twice.</source>
        <translation>ID %1 podano dwa razy.</translation>
    </message>
    <message>
        <source>The ID %1 already belongs to %2.</source>
        <translation>ID %1 jest już zajęty: %2.</translation>
    </message>
    <message>
        <source>another physician&apos;s patient</source>
        <translation>pacjent innego lekarza</translation>
    </message>
    <message>
        <source>The patient&apos;s name or ID was changed.</source>
        <translation>Zmieniono imię, nazwisko lub ID pacjenta.</translation>
    </message>
    <message>
        <source>The patient&apos;s birth date or sex was corrected from (%1) to (%2).</source>
        <translation>Poprawiono datę urodzenia lub płeć pacjenta z (%1) na (%2).</translation>
    </message>
    <message>
        <source>The patient has no tests.</source>
        <translation>Pacjent nie ma badań.</translation>
    </message>
    <message>
        <source>The test of %1 would be older than the patient, born %2.</source>
        <translation>Badanie z %1 poprzedzałoby datę urodzenia pacjenta, %2.</translation>
    </message>
    <message>
        <source>Write a message of up to 2,000 characters.</source>
        <translation>Napisz wiadomość o długości do 2000 znaków.</translation>
    </message>
    <message>
        <source>Give an interval of 1 to 365 days, or 0 for none.</source>
        <translation>Podaj odstęp od 1 do 365 dni lub 0, aby nie zlecać.</translation>
    </message>
    <message>
        <source>Only a patient can send their own phone test.</source>
        <translation>Tylko pacjent może wysłać własne badanie telefonem.</translation>
    </message>
    <message>
        <source>The phone gave the date %1, so the test is dated by its arrival.</source>
        <translation>Telefon podał datę %1, więc badanie ma datę nadejścia.</translation>
    </message>
    <message>
        <source>The portal&apos;s phone test</source>
        <translation>Badanie telefonem w portalu</translation>
    </message>
    <message>
        <source>Sent through the portal.</source>
        <translation>Wysłano przez portal.</translation>
    </message>
    <message>
        <source>Simulated for the demo clinic.</source>
        <translation>Symulacja dla poradni demo.</translation>
    </message>
    <message>
        <source>Simulated phone</source>
        <translation>Symulowany telefon</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Symulator</translation>
    </message>
    <message>
        <source>Simulated home meter</source>
        <translation>Symulowany miernik domowy</translation>
    </message>
    <message>
        <source>Demo Lung Function Clinic</source>
        <translation>Pracownia Badań Czynnościowych Płuc (demo)</translation>
    </message>
    <message>
        <source>Every patient here is simulated</source>
        <translation>Wszyscy pacjenci są tu symulowani</translation>
    </message>
    <message>
        <source>Give the group a name of up to 40 letters.</source>
        <translation>Nadaj grupie nazwę do 40 znaków.</translation>
    </message>
    <message>
        <source>There is a group &quot;%1&quot; already.</source>
        <translation>Grupa „%1” już istnieje.</translation>
    </message>
    <message>
        <source>Only an ECG that has its patient can be a case.</source>
        <translation>Przypadkiem może być tylko EKG przypisane do pacjenta.</translation>
    </message>
    <message>
        <source>Stopped before %1.</source>
        <translation>Zatrzymano przed %1.</translation>
    </message>
    <message>
        <source>it is labelled %1 already. Change that in the list of ECGs.</source>
        <translation>ma już etykietę %1. Zmień ją na liście zapisów EKG.</translation>
    </message>
    <message>
        <source>the study code %1 has other ECGs already. For the same person, list one of those too; otherwise use another code.</source>
        <translation>kod uczestnika %1 ma już inne zapisy EKG. Jeśli to ta sama osoba, wpisz także jeden z nich; w przeciwnym razie użyj innego kodu.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>ST change</source>
        <translation>Zmiany ST</translation>
    </message>
    <message>
        <source>Infarction</source>
        <translation>Zawał</translation>
    </message>
    <message>
        <source>Hypertrophy</source>
        <translation>Przerost</translation>
    </message>
    <message>
        <source>Simulated cases, since there are real ones: %1.</source>
        <translation>Przypadki symulowane, ponieważ są prawdziwe: %1.</translation>
    </message>
    <message>
        <source>Stopped. No model was made.</source>
        <translation>Zatrzymano. Nie utworzono modelu.</translation>
    </message>
    <message>
        <source>Each group needs usable ECGs of %1 patients or more. These have fewer: %2.</source>
        <translation>Każda grupa wymaga użytecznych EKG co najmniej %1 pacjentów. Mniej mają: %2.</translation>
    </message>
    <message>
        <source>Too few leads are usable in the cases of every group.</source>
        <translation>Zbyt mało odprowadzeń jest użytecznych w przypadkach ze wszystkich grup.</translation>
    </message>
    <message>
        <source>A model needs labelled cases of two groups or more.</source>
        <translation>Model wymaga oznaczonych przypadków z co najmniej dwóch grup.</translation>
    </message>
    <message>
        <source>it has under %1 regular cycles</source>
        <translation>liczba miarowych cykli jest mniejsza niż %1</translation>
    </message>
    <message>
        <source>it has under %1 usable leads of the standard twelve</source>
        <translation>liczba użytecznych odprowadzeń z dwunastu standardowych jest mniejsza niż %1</translation>
    </message>
    <message>
        <source>%1: it is a copy of %2.</source>
        <translation>%1: to kopia %2.</translation>
    </message>
    <message>
        <source>Cases left out: %1, such as %2</source>
        <translation>Pominięte przypadki: %1, np. %2</translation>
    </message>
    <message>
        <source>The model learnt from simulated ECGs, and says nothing about a real one.</source>
        <translation>Model uczył się na symulowanych EKG i nic nie mówi o prawdziwym zapisie.</translation>
    </message>
    <message>
        <source>The archive has its first account already. Open it again, and sign in.</source>
        <translation>Archiwum ma już pierwsze konto. Otwórz je ponownie i zaloguj się.</translation>
    </message>
    <message>
        <source>There were too many wrong tries. Try again in %1 s.</source>
        <translation>Zbyt wiele błędnych prób. Spróbuj ponownie za %1 s.</translation>
    </message>
    <message>
        <source>The user name or the password is wrong, or the account is not active.</source>
        <translation>Nazwa użytkownika lub hasło są błędne albo konto jest nieaktywne.</translation>
    </message>
    <message>
        <source>The password is wrong.</source>
        <translation>Błędne hasło.</translation>
    </message>
    <message>
        <source>This is no demo clinic. Sign in.</source>
        <translation>To nie jest poradnia demo. Zaloguj się.</translation>
    </message>
    <message>
        <source>Demo user</source>
        <translation>Użytkownik demo</translation>
    </message>
    <message>
        <source>The device gives no serial number, so its tests could not be told from another&apos;s.</source>
        <translation>Urządzenie nie podaje numeru seryjnego, więc jego badań nie dałoby się odróżnić od innych.</translation>
    </message>
    <message>
        <source>The device %1 is new here, and only technical staff can register it.</source>
        <translation>Urządzenie %1 jest tu nowe i może je zarejestrować tylko personel techniczny.</translation>
    </message>
    <message>
        <source>The serial number %1 belongs to another kind of device.</source>
        <translation>Numer seryjny %1 należy do urządzenia innego rodzaju.</translation>
    </message>
    <message>
        <source>The archive has no such device or patient.</source>
        <translation>W archiwum nie ma takiego urządzenia lub pacjenta.</translation>
    </message>
    <message>
        <source>That patient is not assigned to %1.</source>
        <translation>Ten pacjent nie jest przypisany do %1.</translation>
    </message>
    <message>
        <source>This meter cannot tell people apart, so it has one patient. Remove the other first.</source>
        <translation>Ten miernik nie rozróżnia osób, więc ma jednego pacjenta. Najpierw odłącz poprzedniego.</translation>
    </message>
    <message>
        <source>A phone is one patient&apos;s for good. Add another phone for this patient.</source>
        <translation>Telefon jest na stałe przypisany do jednego pacjenta. Dla tego pacjenta dodaj inny telefon.</translation>
    </message>
    <message>
        <source>A unit holds %1 patients at most.</source>
        <translation>Aparat mieści najwyżej %1 pacjentów.</translation>
    </message>
    <message>
        <source>The device %1 had no patient.</source>
        <translation>Urządzenie %1 nie miało pacjenta.</translation>
    </message>
    <message>
        <source>The unit %1 named a patient who was never assigned to it here.</source>
        <translation>Aparat %1 wskazał pacjenta, którego nigdy tu do niego nie przypisano.</translation>
    </message>
    <message>
        <source>It was done under the name of %1 after they were removed from the unit, so it may be another person&apos;s.</source>
        <translation>Wykonano je jako %1 po odłączeniu tej osoby od aparatu, więc może należeć do kogoś innego.</translation>
    </message>
    <message>
        <source>The device&apos;s date of %1 is not plausible.</source>
        <translation>Data %1 podana przez urządzenie jest niewiarygodna.</translation>
    </message>
    <message>
        <source>Downloaded from %1.</source>
        <translation>Pobrano z %1.</translation>
    </message>
    <message>
        <source>Sent over the network by %1.</source>
        <translation>Przesłano przez sieć z %1.</translation>
    </message>
    <message>
        <source>The archive has no device %1.</source>
        <translation>W archiwum nie ma urządzenia %1.</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Only a home unit can get a new key. For a phone, revoke its key and add it anew.</source>
        <translation>Nowy klucz może dostać tylko aparat domowy. W przypadku telefonu unieważnij klucz i dodaj telefon od nowa.</translation>
    </message>
    <message>
        <source>%1 has no key.</source>
        <translation>%1 nie ma klucza.</translation>
    </message>
    <message>
        <source>Your account is no longer active.</source>
        <translation>Twoje konto nie jest już aktywne.</translation>
    </message>
    <message>
        <source>Only the patient&apos;s own physician may do this.</source>
        <translation>Może to zrobić tylko lekarz prowadzący pacjenta.</translation>
    </message>
    <message>
        <source>This is another physician&apos;s patient. To open them, choose File, Open another physician&apos;s patient, and give a reason.</source>
        <translation>To pacjent innego lekarza. Aby uzyskać dostęp, wybierz Plik, Otwórz pacjenta innego lekarza i podaj powód.</translation>
    </message>
    <message>
        <source>Your role does not allow this.</source>
        <translation>Twoja rola na to nie pozwala.</translation>
    </message>
    <message>
        <source>The file gives no date, so the test is dated by its import.</source>
        <translation>Plik nie podaje daty, więc badanie ma datę importu.</translation>
    </message>
    <message>
        <source>To the Unassigned tray. %1</source>
        <translation>Na listę „Nieprzypisane”. %1</translation>
    </message>
    <message>
        <source>New test for a new patient, %1.</source>
        <translation>Nowe badanie nowego pacjenta: %1.</translation>
    </message>
    <message>
        <source>New test for %1.</source>
        <translation>Nowe badanie: %1.</translation>
    </message>
    <message>
        <source>Updates the stored test of %1 for %2. New trials: %3.</source>
        <translation>Aktualizuje zapisane badanie z %1 (%2). Nowe próby: %3.</translation>
    </message>
    <message>
        <source>the Unassigned tray</source>
        <translation>lista „Nieprzypisane”</translation>
    </message>
    <message>
        <source>Moves the stored test from the Unassigned tray to %1.</source>
        <translation>Przenosi zapisane badanie z listy „Nieprzypisane” do: %1.</translation>
    </message>
    <message>
        <source>Already stored for %1.</source>
        <translation>Już zapisane dla: %1.</translation>
    </message>
    <message>
        <source>Already in the Unassigned tray.</source>
        <translation>Jest już na liście „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>That test is withdrawn.</source>
        <translation>To badanie jest wycofane.</translation>
    </message>
    <message>
        <source>These curves are stored already, in another test. Nothing was changed. To join them, withdraw that test and import them again.</source>
        <translation>Te krzywe są już zapisane w innym badaniu. Niczego nie zmieniono. Aby je dołączyć, wycofaj tamto badanie i zaimportuj je ponownie.</translation>
    </message>
    <message>
        <source>This test is stored already for %1. Nothing was changed. If that is wrong, reassign it there.</source>
        <translation>To badanie jest już zapisane dla: %1. Niczego nie zmieniono. Jeśli to błąd, zmień tam jego przypisanie.</translation>
    </message>
    <message>
        <source>It keeps its date of %1.</source>
        <translation>Zachowuje datę %1.</translation>
    </message>
    <message>
        <source>Trials that were copies of another were stored once.</source>
        <translation>Próby będące kopiami innych zapisano raz.</translation>
    </message>
    <message>
        <source>Recorded on %1. %2</source>
        <translation>Zarejestrowano urządzeniem %1. %2</translation>
    </message>
    <message>
        <source>Imported from %1. %2</source>
        <translation>Zaimportowano z %1. %2</translation>
    </message>
    <message>
        <source>The files are of different patients, %1 and %2, and cannot form one test.</source>
        <translation>Pliki należą do różnych pacjentów (%1 i %2) i nie mogą tworzyć jednego badania.</translation>
    </message>
    <message>
        <source>The trials of this test come from different days.</source>
        <translation>Próby tego badania pochodzą z różnych dni.</translation>
    </message>
    <message>
        <source>Single occlusion</source>
        <translation>Pojedyncza okluzja</translation>
    </message>
    <message>
        <source>PulmoTel, four breaths</source>
        <translation>PulmoTel, cztery oddechy</translation>
    </message>
    <message>
        <source>Preschool series of ten</source>
        <translation>Przedszkolna seria dziesięciu</translation>
    </message>
    <message>
        <source>Three in one breath</source>
        <translation>Trzy w jednym oddechu</translation>
    </message>
    <message>
        <source>Give the preset a name of up to 60 letters.</source>
        <translation>Nadaj profilowi nazwę do 60 znaków.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is built in. Choose another name.</source>
        <translation>„%1” to nazwa wbudowana. Wybierz inną.</translation>
    </message>
    <message>
        <source>Give the sensor a name of up to 40 letters.</source>
        <translation>Nadaj czujnikowi nazwę do 40 znaków.</translation>
    </message>
    <message>
        <source>The scale cannot be 0.</source>
        <translation>Skala nie może wynosić 0.</translation>
    </message>
    <message>
        <source>The study code is empty.</source>
        <translation>Kod uczestnika jest pusty.</translation>
    </message>
    <message>
        <source>%1 is the ID of a patient, %2. Choose that patient, or another code.</source>
        <translation>%1 to ID pacjenta: %2. Wybierz tego pacjenta lub inny kod.</translation>
    </message>
    <message>
        <source>The archive has no such patient.</source>
        <translation>W archiwum nie ma takiego pacjenta.</translation>
    </message>
    <message>
        <source>Write what was done about it, or why nothing need be.</source>
        <translation>Napisz, co zrobiono lub dlaczego nic nie trzeba robić.</translation>
    </message>
    <message>
        <source>Give the day of the event, between the patient&apos;s birth and today.</source>
        <translation>Podaj dzień zdarzenia, od urodzenia pacjenta do dziś.</translation>
    </message>
    <message>
        <source>A stage of CLAD is confirmed from its finding.</source>
        <translation>Stadium CLAD potwierdza się przy dotyczącym go wniosku.</translation>
    </message>
    <message>
        <source>Say what happened.</source>
        <translation>Opisz, co się stało.</translation>
    </message>
    <message>
        <source>The tests show no possible CLAD to confirm.</source>
        <translation>Badania nie wskazują na możliwą CLAD do potwierdzenia.</translation>
    </message>
    <message>
        <source>No patient has the ID %1.</source>
        <translation>Żaden pacjent nie ma ID %1.</translation>
    </message>
    <message>
        <source>Several patients have the ID %1.</source>
        <translation>Kilku pacjentów ma ID %1.</translation>
    </message>
    <message>
        <source>The file names no patient.</source>
        <translation>Plik nie wskazuje pacjenta.</translation>
    </message>
    <message>
        <source>The ID %1 is new, but %2 has the same name and birth date.</source>
        <translation>ID %1 jest nowy, ale %2 ma to samo imię, nazwisko i datę urodzenia.</translation>
    </message>
    <message>
        <source>The ID %1 is that of %2, but there is no birth date to confirm it.</source>
        <translation>ID %1 wskazuje pacjenta %2, ale brak daty urodzenia, która by to potwierdziła.</translation>
    </message>
    <message>
        <source>The test is dated before the birth of %1.</source>
        <translation>Data badania poprzedza datę urodzenia pacjenta: %1.</translation>
    </message>
    <message>
        <source>Give a reason. It is kept in the audit trail.</source>
        <translation>Podaj powód. Zostanie zapisany w dzienniku audytu.</translation>
    </message>
    <message>
        <source>Assigned to %1</source>
        <translation>Przypisano do: %1</translation>
    </message>
    <message>
        <source>Only an active physician can be a patient&apos;s.</source>
        <translation>Lekarzem prowadzącym może być tylko aktywny lekarz.</translation>
    </message>
    <message>
        <source>Choose a patient.</source>
        <translation>Wybierz pacjenta.</translation>
    </message>
    <message>
        <source>Choose two different records.</source>
        <translation>Wybierz dwie różne kartoteki.</translation>
    </message>
    <message>
        <source>A simulated patient cannot be merged with a real one.</source>
        <translation>Nie można scalić pacjenta symulowanego z prawdziwym.</translation>
    </message>
    <message>
        <source>The birth dates or sexes of the two differ. If they are one person, correct the wrong one first.</source>
        <translation>Daty urodzenia lub płeć tych osób się różnią. Jeśli to jedna osoba, najpierw popraw błędne dane.</translation>
    </message>
    <message>
        <source>Removed with an erased patient.</source>
        <translation>Usunięto wraz z pacjentem.</translation>
    </message>
    <message>
        <source>an erased patient had another</source>
        <translation>usunięty pacjent miał inną</translation>
    </message>
    <message>
        <source>an erased patient</source>
        <translation>usunięty pacjent</translation>
    </message>
    <message>
        <source>A test of %1 in the Unassigned tray may be this patient&apos;s. Assign it, or withdraw it to have it erased too. Nothing was erased.</source>
        <translation>Badanie z %1 na liście „Nieprzypisane” może należeć do tego pacjenta. Przypisz je albo wycofaj, aby także zostało usunięte. Niczego nie usunięto.</translation>
    </message>
    <message>
        <source>There is not enough memory to work with the password.</source>
        <translation>Za mało pamięci, aby przetworzyć hasło.</translation>
    </message>
    <message>
        <source>The stored key for backups is damaged. Set the passphrase again.</source>
        <translation>Zapisany klucz kopii zapasowych jest uszkodzony. Ustaw hasło szyfrowania ponownie.</translation>
    </message>
    <message>
        <source>The passphrase is wrong, or %1 is damaged.</source>
        <translation>Hasło szyfrowania jest błędne lub plik %1 jest uszkodzony.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short.</source>
        <translation>Plik %1 jest uszkodzony lub ucięty.</translation>
    </message>
    <message>
        <source>Choose a password of %1 or more characters, not all alike. A few words in a row serve well.</source>
        <translation>Wybierz hasło z co najmniej %1 znaków, nie wszystkich jednakowych. Dobrze sprawdza się kilka słów z rzędu.</translation>
    </message>
    <message>
        <source>%1 did not read back as it was written.</source>
        <translation>Plik %1 po odczycie różnił się od zapisanego.</translation>
    </message>
    <message>
        <source>Only a physician who has signed in can sign.</source>
        <translation>Podpisać może tylko zalogowany lekarz.</translation>
    </message>
    <message>
        <source>A withdrawn test cannot be signed.</source>
        <translation>Nie można podpisać wycofanego badania.</translation>
    </message>
    <message>
        <source>Assign the test to its patient first.</source>
        <translation>Najpierw przypisz badanie do pacjenta.</translation>
    </message>
    <message>
        <source>%1 has signed this version already.</source>
        <translation>Ta wersja ma już podpis: %1.</translation>
    </message>
    <message>
        <source>Signed as version %1.</source>
        <translation>Podpisano jako wersję %1.</translation>
    </message>
    <message>
        <source>The test has no signed version %1.</source>
        <translation>Badanie nie ma podpisanej wersji %1.</translation>
    </message>
    <message>
        <source>Give a reason. It is kept with the test.</source>
        <translation>Podaj powód. Zostanie zapisany z badaniem.</translation>
    </message>
    <message>
        <source>slow %1</source>
        <translation>spokojna %1</translation>
    </message>
    <message>
        <source>Trial %1</source>
        <translation>Próba %1</translation>
    </message>
    <message>
        <source>Post trial %1</source>
        <translation>Próba %1 po leku</translation>
    </message>
    <message>
        <source>The test has no such trial.</source>
        <translation>Badanie nie ma takiej próby.</translation>
    </message>
    <message>
        <source>date</source>
        <translation>data</translation>
    </message>
    <message>
        <source>sex</source>
        <translation>płeć</translation>
    </message>
    <message>
        <source>height</source>
        <translation>wzrost</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>masa ciała</translation>
    </message>
    <message>
        <source>group</source>
        <translation>grupa</translation>
    </message>
    <message>
        <source>reference set</source>
        <translation>zestaw norm</translation>
    </message>
    <message>
        <source>second set</source>
        <translation>zestaw uzupełniający</translation>
    </message>
    <message>
        <source>rules</source>
        <translation>kryteria</translation>
    </message>
    <message>
        <source>drug</source>
        <translation>lek</translation>
    </message>
    <message>
        <source>dose</source>
        <translation>dawka</translation>
    </message>
    <message>
        <source>time of dose</source>
        <translation>godzina podania</translation>
    </message>
    <message>
        <source>age</source>
        <translation>wiek</translation>
    </message>
    <message>
        <source>headline value</source>
        <translation>wynik główny</translation>
    </message>
    <message>
        <source>average</source>
        <translation>uśrednianie</translation>
    </message>
    <message>
        <source>occlusions needed</source>
        <translation>wymagane okluzje</translation>
    </message>
    <message>
        <source>time of Rint C in ms</source>
        <translation>czas Rint C w ms</translation>
    </message>
    <message>
        <source>none</source>
        <translation>(brak)</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 z %2 na %3</translation>
    </message>
    <message>
        <source>This test has been signed, so only the patient&apos;s physician can correct it.</source>
        <translation>To badanie jest podpisane, więc może je poprawić tylko lekarz prowadzący.</translation>
    </message>
    <message>
        <source>The comment is empty.</source>
        <translation>Komentarz jest pusty.</translation>
    </message>
    <message>
        <source>%1 has no blow to judge.</source>
        <translation>%1 nie zawiera wydechu do oceny.</translation>
    </message>
    <message>
        <source>%1 is judged automatically again: %2</source>
        <translation>%1 jest znów oceniana automatycznie: %2</translation>
    </message>
    <message>
        <source>%1 was set to VC %2: %3</source>
        <translation>%1 otrzymała ocenę VC %2: %3</translation>
    </message>
    <message>
        <source>%1 was set to FEV1 %2, FVC %3: %4</source>
        <translation>%1 otrzymała ocenę FEV1 %2, FVC %3: %4</translation>
    </message>
    <message>
        <source>Occlusion %1</source>
        <translation>Okluzja %1</translation>
    </message>
    <message>
        <source>Post occlusion %1</source>
        <translation>Okluzja %1 po leku</translation>
    </message>
    <message>
        <source>%1 has no Rint, so it cannot be accepted.</source>
        <translation>%1 nie ma Rint, więc nie można jej przyjąć.</translation>
    </message>
    <message>
        <source>%1 was accepted: %2</source>
        <translation>%1 została przyjęta: %2</translation>
    </message>
    <message>
        <source>%1 was rejected: %2</source>
        <translation>%1 została odrzucona: %2</translation>
    </message>
    <message>
        <source>The test has no such occlusion.</source>
        <translation>Badanie nie ma takiej okluzji.</translation>
    </message>
    <message>
        <source>This kind of test has no stages.</source>
        <translation>Ten rodzaj badania nie ma etapów.</translation>
    </message>
    <message>
        <source>%1 holds no such manoeuvre.</source>
        <translation>%1 nie zawiera takiego manewru.</translation>
    </message>
    <message>
        <source>%1 is now read as a slow manoeuvre.</source>
        <translation>%1 jest teraz odczytywana jako manewr spokojny.</translation>
    </message>
    <message>
        <source>%1 is now read as a forced blow.</source>
        <translation>%1 jest teraz odczytywana jako natężony wydech.</translation>
    </message>
    <message>
        <source>%1 was moved to after the bronchodilator.</source>
        <translation>%1 została przeniesiona do etapu po leku.</translation>
    </message>
    <message>
        <source>%1 was moved to before the bronchodilator.</source>
        <translation>%1 została przeniesiona do etapu przed lekiem.</translation>
    </message>
    <message>
        <source>Changed %1.</source>
        <translation>Zmieniono: %1.</translation>
    </message>
    <message>
        <source>The model is for spirometry, with a measurement error of 0.1 to 20 %.</source>
        <translation>Model dotyczy spirometrii, z błędem pomiaru od 0,1 do 20 %.</translation>
    </message>
    <message>
        <source>The model was put on the report, in mode %1 with an error of %2 %.</source>
        <translation>Model dodano do raportu, w trybie %1 z błędem %2 %.</translation>
    </message>
    <message>
        <source>The model was taken off the report.</source>
        <translation>Model usunięto z raportu.</translation>
    </message>
    <message>
        <source>Taken off a patient&apos;s timeline: %1</source>
        <translation>Zdjęto z osi czasu pacjenta: %1</translation>
    </message>
    <message>
        <source>Returned to the Unassigned tray</source>
        <translation>Zwrócono na listę „Nieprzypisane”</translation>
    </message>
    <message>
        <source> from %1</source>
        <translation> (poprzednio: %1)</translation>
    </message>
    <message>
        <source>The test no longer has that comment.</source>
        <translation>Badanie nie ma już tego komentarza.</translation>
    </message>
    <message>
        <source>The comment of %1 was retracted: %2
It read: %3</source>
        <translation>Wycofano komentarz (%1): %2
Jego treść: %3</translation>
    </message>
    <message>
        <source>Withdrawn: %1</source>
        <translation>Wycofano: %1</translation>
    </message>
    <message>
        <source>Restored: %1</source>
        <translation>Przywrócono: %1</translation>
    </message>
    <message>
        <source>This file names another person than the first did; check whose test it is.</source>
        <translation>Ten plik wskazuje inną osobę niż pierwszy; sprawdź, czyje to badanie.</translation>
    </message>
    <message>
        <source>It keeps its height of %1 cm, not %2 cm; change that in its details if it is wrong.</source>
        <translation>Zachowuje wzrost %1 cm, a nie %2 cm; jeśli to błąd, zmień go w szczegółach badania.</translation>
    </message>
    <message>
        <source>Stored trials stay forced or slow as they were; change that in the window.</source>
        <translation>Zapisane próby pozostają natężone lub spokojne jak dotąd; zmień to w oknie programu.</translation>
    </message>
    <message>
        <source>Stored trials stay before or after the bronchodilator as they were; move them in the window.</source>
        <translation>Zapisane próby pozostają przed lekiem lub po leku jak dotąd; przenieś je w oknie programu.</translation>
    </message>
    <message>
        <source>A height of %1 cm is not plausible. Give it in centimetres.</source>
        <translation>Wzrost %1 cm jest niewiarygodny. Podaj go w centymetrach.</translation>
    </message>
    <message>
        <source>A weight of %1 kg is not plausible. Give it in kilograms.</source>
        <translation>Masa ciała %1 kg jest niewiarygodna. Podaj ją w kilogramach.</translation>
    </message>
    <message>
        <source>A patient needs a name or an ID.</source>
        <translation>Pacjent musi mieć nazwisko lub ID.</translation>
    </message>
    <message>
        <source>A birth date of %1 is not plausible.</source>
        <translation>Data urodzenia %1 jest niewiarygodna.</translation>
    </message>
    <message>
        <source>There is no reference set &quot;%1&quot;.</source>
        <translation>Nie ma zestawu norm „%1”.</translation>
    </message>
    <message>
        <source>The headline value must be a resistance.</source>
        <translation>Wynik główny musi być oporem.</translation>
    </message>
    <message>
        <source>The number of occlusions needed must lie between 1 and 120.</source>
        <translation>Liczba wymaganych okluzji musi wynosić od 1 do 120.</translation>
    </message>
    <message>
        <source>Rint C must be read between 0 and 40 ms after the command to close.</source>
        <translation>Rint C trzeba odczytywać od 0 do 40 ms po poleceniu zamknięcia.</translation>
    </message>
    <message>
        <source>An age of %1 years is not plausible.</source>
        <translation>Wiek %1 (w latach) jest niewiarygodny.</translation>
    </message>
    <message>
        <source>A test date of %1 is not plausible.</source>
        <translation>Data badania %1 jest niewiarygodna.</translation>
    </message>
    <message>
        <source>The screen must lock after 1 to 240 minutes.</source>
        <translation>Ekran musi się blokować po czasie od 1 do 240 minut.</translation>
    </message>
    <message>
        <source>Falls can be watched in FEV1, FVC or PEF.</source>
        <translation>Można śledzić spadki FEV1, FVC lub PEF.</translation>
    </message>
    <message>
        <source>The limit of a fall must lie between 5 and 50 %.</source>
        <translation>Próg spadku musi wynosić od 5 do 50 %.</translation>
    </message>
    <message>
        <source>Of five tests, from 0 to 5 can be poor.</source>
        <translation>Liczba słabych badań na pięć musi wynosić od 0 do 5.</translation>
    </message>
    <message>
        <source>The days without a test must number from 0 to 400.</source>
        <translation>Liczba dni bez badania musi wynosić od 0 do 400.</translation>
    </message>
    <message>
        <source>That is no plausible peak flow.</source>
        <translation>To niewiarygodna wartość przepływu szczytowego.</translation>
    </message>
    <message>
        <source>The red zone must begin below the yellow one, and both below the personal best.</source>
        <translation>Strefa czerwona musi zaczynać się poniżej żółtej, a obie poniżej najlepszego własnego wyniku.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be written. %2</source>
        <translation>Nie można zapisać w folderze %1. %2</translation>
    </message>
    <message>
        <source>pressure</source>
        <translation>ciśnienie</translation>
    </message>
    <message>
        <source>flow</source>
        <translation>przepływ</translation>
    </message>
    <message>
        <source>one column cannot be two channels</source>
        <translation>jedna kolumna nie może być dwoma kanałami</translation>
    </message>
    <message>
        <source>there is no column %1; the columns are %2</source>
        <translation>nie ma kolumny %1; kolumny to %2</translation>
    </message>
    <message>
        <source>no heading names the %1; the columns are %2</source>
        <translation>żaden nagłówek nie wskazuje kanału „%1”; kolumny to %2</translation>
    </message>
    <message>
        <source>several columns could be the %1; the columns are %2</source>
        <translation>kilka kolumn może zawierać %1; kolumny to %2</translation>
    </message>
    <message>
        <source>several columns could be the valve</source>
        <translation>kilka kolumn może być kanałem zaworu</translation>
    </message>
    <message>
        <source>the column %1 states its own unit, which is not what was asked for</source>
        <translation>kolumna %1 podaje własną jednostkę, inną niż żądana</translation>
    </message>
    <message>
        <source>the column %1 has no unit of %2</source>
        <translation>kolumna %1 nie ma jednostki wielkości „%2”</translation>
    </message>
    <message>
        <source>The column %1 was read with a zero of %2 and a scale of %3.</source>
        <translation>Kolumnę %1 odczytano z zerem %2 i skalą %3.</translation>
    </message>
    <message>
        <source>the times do not fit a rate of %1 Hz in any unit</source>
        <translation>czasy w żadnej jednostce nie pasują do częstotliwości %1 Hz</translation>
    </message>
    <message>
        <source>the file is too short to hold an occlusion, or is cut off</source>
        <translation>plik jest za krótki, by zawierać okluzję, lub jest ucięty</translation>
    </message>
    <message>
        <source>there is no time column and no sampling rate</source>
        <translation>brak kolumny czasu i częstotliwości próbkowania</translation>
    </message>
    <message>
        <source>the column %1 has no unit of time</source>
        <translation>kolumna %1 nie ma jednostki czasu</translation>
    </message>
    <message>
        <source>The times have too few decimals to show a missing row, and are taken as evenly spaced.</source>
        <translation>Czasy mają za mało miejsc dziesiętnych, by wykazać brak wiersza; przyjęto równe odstępy.</translation>
    </message>
    <message>
        <source>The samples are unevenly spaced, and were interpolated to %1 Hz.</source>
        <translation>Próbki mają nierówne odstępy i interpolowano je do %1 Hz.</translation>
    </message>
    <message>
        <source>pressures from %1 to %2 kPa are not plausible; check this value and the unit</source>
        <translation>ciśnienia od %1 do %2 kPa są niewiarygodne; sprawdź tę wartość i jednostkę</translation>
    </message>
    <message>
        <source>a flow of %1 L/s is not plausible in quiet breathing; check this value and the unit</source>
        <translation>przepływ %1 L/s jest niewiarygodny przy spokojnym oddychaniu; sprawdź tę wartość i jednostkę</translation>
    </message>
    <message>
        <source>The valve channel never changes, and was not used.</source>
        <translation>Kanał zaworu nigdy się nie zmienia i nie został użyty.</translation>
    </message>
    <message>
        <source>The valve is closed where the column %1 is low.</source>
        <translation>Zawór jest zamknięty, gdy kolumna %1 ma stan niski.</translation>
    </message>
    <message>
        <source>%1 closures are more than the limit of %2; check which column is the valve</source>
        <translation>liczba zamknięć (%1) przekracza limit %2; sprawdź, która kolumna jest kanałem zaworu</translation>
    </message>
    <message>
        <source>there is no Rint: nowhere does the flow stop suddenly while the pressure jumps. If it should, check the columns and their units</source>
        <translation>brak Rint: nigdzie przepływ nie ustaje nagle wraz ze skokiem ciśnienia. Jeśli powinien, sprawdź kolumny i ich jednostki</translation>
    </message>
    <message>
        <source>Expiration is negative in the file, and the flow was turned over.</source>
        <translation>Wydech jest w pliku ujemny, więc odwrócono znak przepływu.</translation>
    </message>
    <message>
        <source>Flow and pressure have opposite signs, so expiration is taken as negative and the flow was turned over. If it is the pressure that is upside down, the phase is wrong: read the file with expiration positive.</source>
        <translation>Przepływ i ciśnienie mają przeciwne znaki, więc przyjęto, że wydech jest ujemny, i odwrócono znak przepływu. Jeśli to ciśnienie jest odwrócone, faza jest błędna: odczytaj plik z dodatnim wydechem.</translation>
    </message>
    <message>
        <source>The pressure falls where it must rise, and was turned over.</source>
        <translation>Ciśnienie spada tam, gdzie musi rosnąć, więc odwrócono jego znak.</translation>
    </message>
    <message>
        <source>the table has %1 columns and no heading that names time, flow or volume</source>
        <translation>tabela (liczba kolumn: %1) nie ma nagłówka wskazującego czas, przepływ lub objętość</translation>
    </message>
    <message>
        <source>no column holds values of flow or volume; the headings are %1</source>
        <translation>żadna kolumna nie zawiera przepływu ani objętości; nagłówki to %1</translation>
    </message>
    <message>
        <source>several columns could hold the blow: %1</source>
        <translation>kilka kolumn może zawierać wydech: %1</translation>
    </message>
    <message>
        <source>the column %1 has no unit</source>
        <translation>kolumna %1 nie ma jednostki</translation>
    </message>
    <message>
        <source>the unit %1 is not known, or does not fit the column %2</source>
        <translation>jednostka %1 jest nieznana lub nie pasuje do kolumny %2</translation>
    </message>
    <message>
        <source>nothing says whether this is flow or volume, or in which unit</source>
        <translation>nic nie wskazuje, czy to przepływ, czy objętość, ani w jakiej jednostce</translation>
    </message>
    <message>
        <source>the unit does not fit the column %1</source>
        <translation>jednostka nie pasuje do kolumny %1</translation>
    </message>
    <message>
        <source>nothing says in which unit the first column counts time</source>
        <translation>nic nie wskazuje, w jakiej jednostce pierwsza kolumna podaje czas</translation>
    </message>
    <message>
        <source>the %1 is missing from the last row; the file may be cut off</source>
        <translation>w ostatnim wierszu brak wartości „%1”; plik może być ucięty</translation>
    </message>
    <message>
        <source>the %1 is missing or is not a number</source>
        <translation>wartości „%1” brakuje lub nie jest liczbą</translation>
    </message>
    <message>
        <source>time</source>
        <translation>czas</translation>
    </message>
    <message>
        <source>volume</source>
        <translation>objętość</translation>
    </message>
    <message>
        <source>time does not go forward here; a file holds one trial, in order</source>
        <translation>czas w tym miejscu nie rośnie; plik ma zawierać jedną próbę, po kolei</translation>
    </message>
    <message>
        <source>There are no samples for %1 s before line %2. A straight line fills the gap.</source>
        <translation>Przed wierszem %2 brak próbek przez %1 s. Lukę wypełniono linią prostą.</translation>
    </message>
    <message>
        <source>the file is cut off in the middle of a number</source>
        <translation>plik jest ucięty w środku liczby</translation>
    </message>
    <message>
        <source>the recording holds no breath that is far deeper than the others; if it should, check the units</source>
        <translation>zapis nie zawiera oddechu znacznie głębszego od pozostałych; jeśli powinien, sprawdź jednostki</translation>
    </message>
    <message>
        <source>the recording holds no forced expiration; if it should, check the units</source>
        <translation>zapis nie zawiera natężonego wydechu; jeśli powinien, sprawdź jednostki</translation>
    </message>
    <message>
        <source>the shape of the curve does not show which way is breathing out</source>
        <translation>kształt krzywej nie wskazuje kierunku wydechu</translation>
    </message>
    <message>
        <source>Which way is out was judged from the quiet breaths. If that is wrong, IC and ERV are too.</source>
        <translation>Kierunek wydechu ustalono ze spokojnych oddechów. Jeśli jest błędny, błędne są też IC i ERV.</translation>
    </message>
    <message>
        <source>Expiration is negative in the file, and was turned over.</source>
        <translation>Wydech jest w pliku ujemny, więc odwrócono jego znak.</translation>
    </message>
    <message>
        <source>the file does not say plainly whether the curve is BTPS already</source>
        <translation>plik nie podaje jasno, czy krzywa jest już w BTPS</translation>
    </message>
    <message>
        <source>the file says that the curve is BTPS, so it is not corrected again</source>
        <translation>plik podaje, że krzywa jest w BTPS, więc nie jest korygowana ponownie</translation>
    </message>
    <message>
        <source>the curve is not BTPS, and there is no plausible temperature and pressure to correct it</source>
        <translation>krzywa nie jest w BTPS, a brak wiarygodnej temperatury i ciśnienia do jej korekcji</translation>
    </message>
    <message>
        <source>No ambient conditions were given, so the curve is taken as BTPS already.</source>
        <translation>Nie podano warunków otoczenia, więc przyjęto, że krzywa jest już w BTPS.</translation>
    </message>
    <message>
        <source>The file says that the curve is not BTPS, and the operator said that it is.</source>
        <translation>Według pliku krzywa nie jest w BTPS, a według operatora jest.</translation>
    </message>
    <message>
        <source>The curve is BTPS already, and was not corrected again.</source>
        <translation>Krzywa jest już w BTPS i nie korygowano jej ponownie.</translation>
    </message>
    <message>
        <source>No humidity was given, so the air is taken as saturated.</source>
        <translation>Nie podano wilgotności, więc przyjęto powietrze nasycone.</translation>
    </message>
    <message>
        <source>a VC of %1 L is not plausible; check the units</source>
        <translation>wartość VC %1 L jest niewiarygodna; sprawdź jednostki</translation>
    </message>
    <message>
        <source>the recording is cut off %1 s into the blow</source>
        <translation>zapis urywa się po %1 s wydechu</translation>
    </message>
    <message>
        <source>the date %1 could have the day or the month first</source>
        <translation>w dacie %1 pierwszy może być dzień lub miesiąc</translation>
    </message>
    <message>
        <source>a sampling rate of %1 Hz is outside 50 to 20,000 Hz</source>
        <translation>częstotliwość próbkowania %1 Hz jest poza zakresem od 50 do 20 000 Hz</translation>
    </message>
    <message>
        <source>the record is over the limit of 24 million samples</source>
        <translation>zapis przekracza limit 24 milionów próbek</translation>
    </message>
    <message>
        <source>no signal of the record is a voltage</source>
        <translation>żaden sygnał zapisu nie jest napięciem</translation>
    </message>
    <message>
        <source>the record is shorter than a second</source>
        <translation>zapis jest krótszy niż sekunda</translation>
    </message>
    <message>
        <source>two signals are called %1</source>
        <translation>dwa sygnały mają nazwę %1</translation>
    </message>
    <message>
        <source>the leads swing by %1 mV, which no heart does; check the units</source>
        <translation>amplituda odprowadzeń wynosi %1 mV, czego nie daje żadne serce; sprawdź jednostki</translation>
    </message>
    <message>
        <source>the table has no column &quot;%1&quot;; it needs record, group and patient</source>
        <translation>tabela nie ma kolumny „%1”; wymagane są record, group i patient</translation>
    </message>
    <message>
        <source>the %1 is missing</source>
        <translation>brak wartości w kolumnie %1</translation>
    </message>
    <message>
        <source>the record %1 is listed twice</source>
        <translation>zapis %1 podano dwa razy</translation>
    </message>
    <message>
        <source>no column is headed by a lead, such as I, aVR, V1, MLII or ECG</source>
        <translation>żadna kolumna nie ma w nagłówku odprowadzenia, np. I, aVR, V1, MLII lub ECG</translation>
    </message>
    <message>
        <source>Columns that are no leads were left out: %1.</source>
        <translation>Pominięto kolumny, które nie są odprowadzeniami: %1.</translation>
    </message>
    <message>
        <source>the table has no column of time and states no rate</source>
        <translation>tabela nie ma kolumny czasu i nie podaje częstotliwości</translation>
    </message>
    <message>
        <source>the leads have no unit, and their size is not that of millivolts</source>
        <translation>odprowadzenia nie mają jednostki, a ich wielkość nie odpowiada miliwoltom</translation>
    </message>
    <message>
        <source>The leads have no unit. By their size they were read as millivolts.</source>
        <translation>Odprowadzenia nie mają jednostki. Na podstawie wielkości odczytano je jako miliwolty.</translation>
    </message>
    <message>
        <source>the column of time has no unit</source>
        <translation>kolumna czasu nie ma jednostki</translation>
    </message>
    <message>
        <source>the EDF header is damaged or cut short</source>
        <translation>nagłówek EDF jest uszkodzony lub ucięty</translation>
    </message>
    <message>
        <source>the file is shorter than its header says: it holds %1 of %2 data records</source>
        <translation>plik jest krótszy, niż podaje nagłówek: zawiera %1 z %2 rekordów danych</translation>
    </message>
    <message>
        <source>the signal %1 cannot be read</source>
        <translation>nie można odczytać sygnału %1</translation>
    </message>
    <message>
        <source>Left out, as no ECG leads in volts at the first one&apos;s rate: %1.</source>
        <translation>Pominięto sygnały, które nie są odprowadzeniami EKG w woltach o częstotliwości pierwszego: %1.</translation>
    </message>
    <message>
        <source>there is no memory to read the file</source>
        <translation>brak pamięci do odczytu pliku</translation>
    </message>
    <message>
        <source>an EDF+ recording with interruptions is not read; export one unbroken part</source>
        <translation>zapis EDF+ z przerwami nie jest odczytywany; wyeksportuj jeden ciągły fragment</translation>
    </message>
    <message>
        <source>the EDF header does not keep to the format</source>
        <translation>nagłówek EDF jest niezgodny z formatem</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, wiersz %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the LabVIEW file has no rows of values under a line of headings</source>
        <translation>plik LabVIEW nie ma wierszy wartości pod wierszem nagłówków</translation>
    </message>
    <message>
        <source>this segment has no channels, or others than the first</source>
        <translation>ten segment nie ma kanałów lub ma inne niż pierwszy</translation>
    </message>
    <message>
        <source>%1 is not a number</source>
        <translation>%1 nie jest liczbą</translation>
    </message>
    <message>
        <source>the file is cut off in the middle of a row</source>
        <translation>plik jest ucięty w środku wiersza</translation>
    </message>
    <message>
        <source>the file holds more than the limit of 32 million values</source>
        <translation>plik przekracza limit 32 milionów wartości</translation>
    </message>
    <message>
        <source>%1 in &lt;%2&gt; is not a number</source>
        <translation>%1 w &lt;%2&gt; nie jest liczbą</translation>
    </message>
    <message>
        <source>the test has no date</source>
        <translation>badanie nie ma daty</translation>
    </message>
    <message>
        <source>An ndd export is BTPS already, and was not corrected again.</source>
        <translation>Eksport ndd jest już w BTPS i nie korygowano go ponownie.</translation>
    </message>
    <message>
        <source>%1 in &lt;%2&gt; is not a date</source>
        <translation>%1 w &lt;%2&gt; nie jest datą</translation>
    </message>
    <message>
        <source>The file&apos;s %1 of %2 is not plausible, and was left out.</source>
        <translation>Pominięto niewiarygodną wartość z pliku: %1 %2.</translation>
    </message>
    <message>
        <source>The file&apos;s ethnicity %1 is no group of the reference sets, and was left out.</source>
        <translation>Grupa etniczna %1 z pliku nie występuje w zestawach norm i została pominięta.</translation>
    </message>
    <message>
        <source>The device worked the birth date out from an age, so it is approximate.</source>
        <translation>Urządzenie wyliczyło datę urodzenia z wieku, więc jest ona przybliżona.</translation>
    </message>
    <message>
        <source>The device marks this person as a biological control.</source>
        <translation>Urządzenie oznacza tę osobę jako kontrolę biologiczną.</translation>
    </message>
    <message>
        <source>the sample %1 is not a number</source>
        <translation>próbka %1 nie jest liczbą</translation>
    </message>
    <message>
        <source>The test at line %1 has neither trials nor results, and was left out.</source>
        <translation>Badanie w wierszu %1 nie ma prób ani wyników i zostało pominięte.</translation>
    </message>
    <message>
        <source>this XML is not an ndd export: its root is %1</source>
        <translation>ten XML nie jest eksportem ndd: jego element główny to %1</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MiB for its kind</source>
        <translation>plik przekracza limit %1 MiB dla swojego rodzaju</translation>
    </message>
    <message>
        <source>occlusions</source>
        <translation>okluzje</translation>
    </message>
    <message>
        <source>an ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>a sound</source>
        <translation>dźwięk</translation>
    </message>
    <message>
        <source>spirometry</source>
        <translation>spirometria</translation>
    </message>
    <message>
        <source>the file holds %1, not %2</source>
        <translation>zawartość pliku to %1, a nie %2</translation>
    </message>
    <message>
        <source>only a table of one curve can be read as a slow manoeuvre</source>
        <translation>jako manewr spokojny można odczytać tylko tabelę jednej krzywej</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>to folder, a nie plik</translation>
    </message>
    <message>
        <source>the file cannot be opened: %1</source>
        <translation>nie można otworzyć pliku: %1</translation>
    </message>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>nie można odczytać pliku: %1</translation>
    </message>
    <message>
        <source>The encoding of the file is not certain. It was read as %1; check the spelling of the name.</source>
        <translation>Kodowanie pliku jest niepewne. Odczytano go jako %1; sprawdź pisownię nazwiska.</translation>
    </message>
    <message>
        <source>a recording of %1 s is too long to be one trial</source>
        <translation>zapis trwający %1 s jest za długi na jedną próbę</translation>
    </message>
    <message>
        <source>a sample of %1 is not plausible in any unit</source>
        <translation>próbka o wartości %1 jest niewiarygodna w każdej jednostce</translation>
    </message>
    <message>
        <source>an FVC of %1 L is not plausible; check the units</source>
        <translation>wartość FVC %1 L jest niewiarygodna; sprawdź jednostki</translation>
    </message>
    <message>
        <source>a peak flow of %1 L/s is not plausible; check the units and the samples</source>
        <translation>przepływ szczytowy %1 L/s jest niewiarygodny; sprawdź jednostki i próbki</translation>
    </message>
    <message>
        <source>the sound file is cut short: it holds less sound than its header states</source>
        <translation>plik dźwiękowy jest ucięty: zawiera mniej dźwięku, niż podaje nagłówek</translation>
    </message>
    <message>
        <source>the sound lasts more than %1 s</source>
        <translation>dźwięk trwa dłużej niż %1 s</translation>
    </message>
    <message>
        <source>the sound file&apos;s header is damaged or cut short, or names an unknown encoding</source>
        <translation>nagłówek pliku dźwiękowego jest uszkodzony, ucięty lub podaje nieznane kodowanie</translation>
    </message>
    <message>
        <source>the sound has %1 channels, and at most %2 are read</source>
        <translation>liczba kanałów dźwięku wynosi %1, a limit to %2</translation>
    </message>
    <message>
        <source>the sampling rate of %1 Hz is outside %2 to %3 Hz</source>
        <translation>częstotliwość próbkowania %1 Hz jest poza zakresem od %2 do %3 Hz</translation>
    </message>
    <message>
        <source>the sound file holds no samples</source>
        <translation>plik dźwiękowy nie zawiera próbek</translation>
    </message>
    <message>
        <source>the sound file is larger than %1 MiB</source>
        <translation>plik dźwiękowy jest większy niż %1 MiB</translation>
    </message>
    <message>
        <source>a sound cannot be written at %1 Hz</source>
        <translation>nie można zapisać dźwięku z częstotliwością %1 Hz</translation>
    </message>
    <message>
        <source>the recording is too short to hold a blow</source>
        <translation>nagranie jest za krótkie, by zawierać wydech</translation>
    </message>
    <message>
        <source>no blow can be heard in the recording</source>
        <translation>w nagraniu nie słychać wydechu</translation>
    </message>
    <message>
        <source>A phone test needs an id, its time, and one to eight sounds, in at most 8 MiB.</source>
        <translation>Badanie telefonem wymaga identyfikatora, czasu i od jednego do ośmiu nagrań, łącznie do 8 MiB.</translation>
    </message>
    <message>
        <source>it is no WAV file</source>
        <translation>to nie jest plik WAV</translation>
    </message>
    <message>
        <source>it is a copy of another</source>
        <translation>to kopia innego</translation>
    </message>
    <message>
        <source>Recording %1 was left out: %2.</source>
        <translation>Nagranie %1 pominięto: %2.</translation>
    </message>
    <message>
        <source>the unit of the column %1 does not fit it</source>
        <translation>jednostka kolumny %1 do niej nie pasuje</translation>
    </message>
    <message>
        <source>the column %1 repeats an earlier one; remove one</source>
        <translation>kolumna %1 powtarza wcześniejszą; usuń jedną z nich</translation>
    </message>
    <message>
        <source>years</source>
        <translation>lat</translation>
    </message>
    <message>
        <source>the table has no column for %1</source>
        <translation>w tabeli brak kolumn: %1</translation>
    </message>
    <message>
        <source>%1 has no value</source>
        <translation>%1 nie ma wartości</translation>
    </message>
    <message>
        <source>%1 of %2 is not a plausible fraction; put % in the heading for per cent</source>
        <translation>%1: %2 nie jest wiarygodnym ułamkiem; dla procentów wpisz % w nagłówku</translation>
    </message>
    <message>
        <source>%1 of %2 is not plausible</source>
        <translation>%1: wartość %2 jest niewiarygodna</translation>
    </message>
    <message>
        <source>the sex %1 is neither female nor male</source>
        <translation>płeć %1 nie jest ani żeńska, ani męska</translation>
    </message>
    <message>
        <source>FEV1 is larger than FVC; check both</source>
        <translation>FEV1 jest większa niż FVC; sprawdź obie wartości</translation>
    </message>
    <message>
        <source>no table was found: there is neither a known column heading nor a row of numbers</source>
        <translation>nie znaleziono tabeli: brak znanego nagłówka kolumny i wiersza liczb</translation>
    </message>
    <message>
        <source>the table has a header and no values</source>
        <translation>tabela ma nagłówek, ale nie ma wartości</translation>
    </message>
    <message>
        <source>%1 in column %2 is not a number</source>
        <translation>%1 w kolumnie %2 nie jest liczbą</translation>
    </message>
    <message>
        <source>; decimal commas need semicolons between the cells</source>
        <translation>; przecinki dziesiętne wymagają średników między komórkami</translation>
    </message>
    <message>
        <source>the row has %1 cells and the table %2 columns%3</source>
        <translation>liczba komórek wiersza to %1, a kolumn tabeli %2%3</translation>
    </message>
    <message>
        <source>the file is cut off or damaged in the middle of a character</source>
        <translation>plik jest ucięty lub uszkodzony w środku znaku</translation>
    </message>
    <message>
        <source>this is not a text file, or it is damaged: it holds binary data</source>
        <translation>to nie jest plik tekstowy lub jest uszkodzony: zawiera dane binarne</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>plik jest pusty</translation>
    </message>
    <message>
        <source>the time is missing</source>
        <translation>brak czasu</translation>
    </message>
    <message>
        <source>time goes backwards here; a file holds one recording, in order</source>
        <translation>czas w tym miejscu się cofa; plik ma zawierać jeden zapis, po kolei</translation>
    </message>
    <message>
        <source>time does not go forward here</source>
        <translation>czas w tym miejscu nie rośnie</translation>
    </message>
    <message>
        <source>a pulse period is not plausible</source>
        <translation>okres impulsu jest niewiarygodny</translation>
    </message>
    <message>
        <source>a blow is longer than two minutes</source>
        <translation>wydech trwa dłużej niż dwie minuty</translation>
    </message>
    <message>
        <source>its sampling is not plausible</source>
        <translation>jego próbkowanie jest niewiarygodne</translation>
    </message>
    <message>
        <source>a closure lies outside its samples</source>
        <translation>zamknięcie leży poza jego próbkami</translation>
    </message>
    <message>
        <source>The unit gives %1 °C and %2 kPa, so the volumes are not at BTPS, and read about a tenth low.</source>
        <translation>Aparat podaje %1 °C i %2 kPa, więc objętości nie są w BTPS i są zaniżone o około jedną dziesiątą.</translation>
    </message>
    <message>
        <source>it holds %1 blows</source>
        <translation>liczba wydechów wynosi w nim %1</translation>
    </message>
    <message>
        <source>Blow %1 is larger or faster than any person&apos;s. The turbine may be faulty.</source>
        <translation>Wydech %1 jest większy lub szybszy, niż to możliwe u człowieka. Turbina może być uszkodzona.</translation>
    </message>
    <message>
        <source>it is not in a form that this version knows</source>
        <translation>ma postać nieznaną tej wersji programu</translation>
    </message>
    <message>
        <source>it is of a kind that this version does not know</source>
        <translation>jest rodzaju nieznanego tej wersji programu</translation>
    </message>
    <message>
        <source>it is cut off</source>
        <translation>jest ucięty</translation>
    </message>
    <message>
        <source>it holds more than it says</source>
        <translation>zawiera więcej, niż deklaruje</translation>
    </message>
    <message>
        <source>Done at %1 °C and %2 kPa.</source>
        <translation>Wykonano przy %1 °C i %2 kPa.</translation>
    </message>
    <message>
        <source>The unit&apos;s clock was not set, so the date that it gave is wrong.</source>
        <translation>Zegar aparatu nie był ustawiony, więc podana data jest błędna.</translation>
    </message>
    <message>
        <source>The unit&apos;s record cannot be read: %1. It is kept as it came.</source>
        <translation>Nie można odczytać zapisu aparatu: %1. Zachowano go w oryginalnej postaci.</translation>
    </message>
    <message>
        <source>this is no signal&apos;s line of a WFDB header</source>
        <translation>to nie jest wiersz sygnału nagłówka WFDB</translation>
    </message>
    <message>
        <source>Signal %1</source>
        <translation>Sygnał %1</translation>
    </message>
    <message>
        <source>the data file %1 is not beside its header</source>
        <translation>pliku danych %1 nie ma obok nagłówka</translation>
    </message>
    <message>
        <source>the header describes %1 of its %2 signals</source>
        <translation>nagłówek opisuje %1 z %2 sygnałów</translation>
    </message>
    <message>
        <source>a record of several segments is not read; give the header of one segment</source>
        <translation>zapis wielosegmentowy nie jest odczytywany; podaj nagłówek jednego segmentu</translation>
    </message>
    <message>
        <source>this is no WFDB header of a record with signals</source>
        <translation>to nie jest nagłówek WFDB zapisu z sygnałami</translation>
    </message>
    <message>
        <source>The header&apos;s date, %1, is no date.</source>
        <translation>Data w nagłówku, %1, jest nieprawidłowa.</translation>
    </message>
    <message>
        <source>its data file %1 is missing</source>
        <translation>brak jego pliku danych %1</translation>
    </message>
    <message>
        <source>the signals of %1 differ in format</source>
        <translation>sygnały w %1 różnią się formatem</translation>
    </message>
    <message>
        <source>its data file %1 is shorter than the header says: it holds %2 of %3 samples a signal</source>
        <translation>jego plik danych %1 jest krótszy, niż podaje nagłówek: zawiera %2 z %3 próbek na sygnał</translation>
    </message>
    <message>
        <source>The signal %1 is no voltage, and was left out.</source>
        <translation>Sygnał %1 nie jest napięciem i został pominięty.</translation>
    </message>
    <message>
        <source>The record is not calibrated. Its millivolts are a convention.</source>
        <translation>Zapis nie jest skalibrowany. Jego miliwolty są umowne.</translation>
    </message>
    <message>
        <source>The samples do not match the header&apos;s checksum, so the data file may be damaged or another record&apos;s.</source>
        <translation>Próbki nie zgadzają się z sumą kontrolną nagłówka, więc plik danych może być uszkodzony lub należeć do innego zapisu.</translation>
    </message>
    <message>
        <source>the XML has more levels or more elements than any export has</source>
        <translation>XML ma więcej poziomów lub elementów niż jakikolwiek eksport</translation>
    </message>
    <message>
        <source>the file is cut off before the end of its XML</source>
        <translation>plik jest ucięty przed końcem XML</translation>
    </message>
    <message>
        <source>the XML is damaged or cut off: %1</source>
        <translation>XML jest uszkodzony lub ucięty: %1</translation>
    </message>
    <message>
        <source>Someone else changed this after you opened it, so nothing of yours was stored. Open it again to see their change, and then repeat yours.</source>
        <translation>Ktoś inny zmienił te dane po ich otwarciu, więc Twoich zmian nie zapisano. Otwórz je ponownie, aby zobaczyć tamtą zmianę, i powtórz swoją.</translation>
    </message>
    <message>
        <source>Study code %1</source>
        <translation>Kod uczestnika %1</translation>
    </message>
    <message>
        <source>Unknown patient</source>
        <translation>Nieznany pacjent</translation>
    </message>
    <message>
        <source>%1 (no name)</source>
        <translation>%1 (bez nazwiska)</translation>
    </message>
    <message>
        <source>This is another instrument&apos;s record, which has no results here. It can only be saved as a file.</source>
        <translation>To zapis z innego przyrządu, który nie ma tu wyników. Można go tylko zapisać do pliku.</translation>
    </message>
    <message>
        <source>the model is damaged or incomplete</source>
        <translation>model jest uszkodzony lub niekompletny</translation>
    </message>
    <message>
        <source>this is no ECG model of PulmoDesk, or it is cut short</source>
        <translation>to nie jest model EKG programu PulmoDesk lub jest ucięty</translation>
    </message>
    <message>
        <source>the model was made by a version of PulmoDesk that this one cannot read</source>
        <translation>model utworzono w wersji PulmoDesk, której ta wersja nie odczytuje</translation>
    </message>
    <message>
        <source>Name each column&apos;s lead once, and give a rate of 50 to 2,000 lines a second and a scale other than 0.</source>
        <translation>Podaj odprowadzenie każdej kolumny jeden raz, częstotliwość od 50 do 2000 wierszy na sekundę i skalę różną od 0.</translation>
    </message>
    <message>
        <source>The link was lost, and the recording ends there.</source>
        <translation>Utracono łącze i zapis kończy się w tym miejscu.</translation>
    </message>
    <message>
        <source>The device fell silent, and the recording ends there.</source>
        <translation>Urządzenie zamilkło i zapis kończy się w tym miejscu.</translation>
    </message>
    <message>
        <source>The device sends about %1 lines a second, not %2, so times and the heart rate would be wrong.</source>
        <translation>Urządzenie wysyła około %1 wierszy na sekundę, a nie %2, więc czasy i częstość rytmu byłyby błędne.</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Łączenie…</translation>
    </message>
    <message>
        <source>No lines arrive yet. Check the port and the baud rate.</source>
        <translation>Nie nadchodzą jeszcze wiersze. Sprawdź port i prędkość transmisji.</translation>
    </message>
    <message>
        <source>The lines have %1 numbers, and %2 columns are named.</source>
        <translation>Liczba wartości w wierszu to %1, a nazwanych kolumn %2.</translation>
    </message>
    <message>
        <source>Counting the lines…</source>
        <translation>Zliczanie wierszy…</translation>
    </message>
    <message>
        <source>Simulated electrocardiograph</source>
        <translation>Symulowany elektrokardiograf</translation>
    </message>
    <message>
        <source>Serial electrocardiograph</source>
        <translation>Elektrokardiograf szeregowy</translation>
    </message>
    <message>
        <source>Lines that were damaged, and are gaps: %1.</source>
        <translation>Uszkodzone wiersze, które tworzą luki: %1.</translation>
    </message>
    <message>
        <source>Looking for the unit…</source>
        <translation>Szukanie aparatu…</translation>
    </message>
    <message>
        <source>The unit answers, but sends no live flow.</source>
        <translation>Aparat odpowiada, ale nie wysyła przepływu na żywo.</translation>
    </message>
    <message>
        <source>The device on this port is not a home unit, or its cable is faulty.</source>
        <translation>Urządzenie na tym porcie nie jest aparatem domowym lub jego kabel jest uszkodzony.</translation>
    </message>
    <message>
        <source>Nothing answers on this port. Check that the unit is on, and that this is its port.</source>
        <translation>Nic nie odpowiada na tym porcie. Sprawdź, czy aparat jest włączony i czy to jego port.</translation>
    </message>
    <message>
        <source>The unit speaks version %1 of the protocol, and PulmoDesk version %2.</source>
        <translation>Aparat używa wersji %1 protokołu, a PulmoDesk wersji %2.</translation>
    </message>
    <message>
        <source>The unit cannot write to its own memory.</source>
        <translation>Aparat nie może zapisywać we własnej pamięci.</translation>
    </message>
    <message>
        <source>The unit refused a request (status %1).</source>
        <translation>Aparat odrzucił żądanie (status %1).</translation>
    </message>
    <message>
        <source>Another unit was plugged in meanwhile.</source>
        <translation>W tym czasie podłączono inny aparat.</translation>
    </message>
    <message>
        <source>The unit stopped answering. Check its cable and its power.</source>
        <translation>Aparat przestał odpowiadać. Sprawdź kabel i zasilanie.</translation>
    </message>
    <message>
        <source>The unit&apos;s list of tests makes no sense.</source>
        <translation>Lista badań w aparacie jest nieprawidłowa.</translation>
    </message>
    <message>
        <source>The link damages too much. Try another cable.</source>
        <translation>Łącze przekłamuje zbyt wiele danych. Spróbuj użyć innego kabla.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Nie można odczytać %1: %2</translation>
    </message>
    <message>
        <source>Another simulator is using %1.</source>
        <translation>Inny symulator używa %1.</translation>
    </message>
    <message>
        <source>%1 is not a simulated unit&apos;s state.</source>
        <translation>%1 nie jest stanem symulowanego aparatu.</translation>
    </message>
    <message>
        <source>The unit is full: it holds %1 tests. Download them first.</source>
        <translation>Pamięć aparatu jest pełna (liczba badań: %1). Najpierw je pobierz.</translation>
    </message>
    <message>
        <source>%1 cannot be removed.</source>
        <translation>Nie można usunąć %1.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 dni</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 godz.</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>The unit %1 is not registered. Register it first, or connect it by cable.</source>
        <translation>Aparat %1 nie jest zarejestrowany. Najpierw go zarejestruj lub podłącz kablem.</translation>
    </message>
    <message>
        <source>The unit cannot hand over these tests whole, and keeps them: no. %1.</source>
        <translation>Aparat nie może przekazać tych badań w całości i je zachowuje: nr %1.</translation>
    </message>
    <message>
        <source>The clock was not set: the tests on the unit carry its wrong dates, and must be downloaded first.</source>
        <translation>Nie ustawiono zegara: badania w aparacie mają jego błędne daty i trzeba je najpierw pobrać.</translation>
    </message>
    <message>
        <source>%1 is new, and was registered.</source>
        <translation>Aparat %1 jest nowy i został zarejestrowany.</translation>
    </message>
    <message>
        <source>%1 answered.</source>
        <translation>Aparat %1 odpowiedział.</translation>
    </message>
    <message>
        <source>Tests stored: %1.</source>
        <translation>Zapisane badania: %1.</translation>
    </message>
    <message>
        <source>Another physician&apos;s patient</source>
        <translation>Pacjent innego lekarza</translation>
    </message>
    <message>
        <source>  In the Unassigned tray: %1</source>
        <translation>  Na liście „Nieprzypisane”: %1</translation>
    </message>
    <message>
        <source>Tests that were stored already: %1.</source>
        <translation>Badania zapisane już wcześniej: %1.</translation>
    </message>
    <message>
        <source>Tests still on the unit: %1.</source>
        <translation>Badania pozostałe w aparacie: %1.</translation>
    </message>
    <message>
        <source>No test is left on the unit.</source>
        <translation>W aparacie nie zostało żadne badanie.</translation>
    </message>
    <message>
        <source>It has its configuration. Patients: %1.</source>
        <translation>Aparat ma konfigurację. Pacjenci: %1.</translation>
    </message>
    <message>
        <source>Its clock was off by %1.</source>
        <translation>Odchyłka jego zegara: %1.</translation>
    </message>
    <message>
        <source>Its clock was set.</source>
        <translation>Ustawiono jego zegar.</translation>
    </message>
    <message>
        <source>Nothing is lost: the unit keeps every test until the archive has it.</source>
        <translation>Nic nie przepadło: aparat przechowuje każde badanie, dopóki nie trafi ono do archiwum.</translation>
    </message>
    <message>
        <source>The unit&apos;s clock was %1 ahead, so the date that it gave is in doubt.</source>
        <translation>Zegar aparatu spieszył się o %1, więc podana data jest niepewna.</translation>
    </message>
    <message>
        <source>The unit&apos;s clock was %1 behind, so the date that it gave is in doubt.</source>
        <translation>Zegar aparatu spóźniał się o %1, więc podana data jest niepewna.</translation>
    </message>
    <message>
        <source>Tests that %1 sent: %2. Still on the unit: %3.</source>
        <translation>Badania wysłane przez %1: %2. Pozostałe w aparacie: %3.</translation>
    </message>
    <message>
        <source>It has a new configuration.</source>
        <translation>Aparat ma nową konfigurację.</translation>
    </message>
    <message>
        <source>The server answered %1. %2</source>
        <translation>Serwer odpowiedział %1. %2</translation>
    </message>
    <message>
        <source>The answer is no receipt for the test.</source>
        <translation>Odpowiedź nie jest potwierdzeniem odbioru badania.</translation>
    </message>
    <message>
        <source>openssl made no certificate: %1</source>
        <translation>openssl nie utworzył certyfikatu: %1</translation>
    </message>
    <message>
        <source>%1 holds no broker configuration. Write one with pulmo broker-config.</source>
        <translation>%1 nie zawiera konfiguracji brokera. Utwórz ją poleceniem pulmo broker-config.</translation>
    </message>
    <message>
        <source>Give the name by which phones reach the broker, with --host.</source>
        <translation>Podaj opcją --host nazwę, pod którą telefony łączą się z brokerem.</translation>
    </message>
    <message>
        <source>%1 holds another broker&apos;s configuration, and was left as it is.</source>
        <translation>%1 zawiera konfigurację innego brokera i pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Nie można utworzyć folderu %1.</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Nie ma pliku %1.</translation>
    </message>
    <message>
        <source>The broker&apos;s certificate %1 cannot be read.</source>
        <translation>Nie można odczytać certyfikatu brokera %1.</translation>
    </message>
    <message>
        <source>No link to the broker, which is tried again by itself: %1</source>
        <translation>Brak połączenia z brokerem; próby są ponawiane automatycznie: %1</translation>
    </message>
    <message>
        <source>Receipt: %1. %2</source>
        <translation>Potwierdzenie: %1. %2</translation>
    </message>
    <message>
        <source>Message from %1: %2</source>
        <translation>Wiadomość (%1): %2</translation>
    </message>
    <message>
        <source>A test is asked for, and is done.</source>
        <translation>Zlecono badanie i jest ono wykonywane.</translation>
    </message>
    <message>
        <source>The sensor sent about %1 lines a second, not the %2 that are set.</source>
        <translation>Czujnik wysyłał około %1 wierszy na sekundę, a ustawiono %2.</translation>
    </message>
    <message>
        <source>Line sensor</source>
        <translation>Czujnik tekstowy</translation>
    </message>
    <message>
        <source>Nothing comes from this port. Check that the sensor is on, and that this is its port.</source>
        <translation>Z tego portu nic nie nadchodzi. Sprawdź, czy czujnik jest włączony i czy to jego port.</translation>
    </message>
    <message>
        <source>Its lines have %1 numbers, so there is no column %2.</source>
        <translation>Liczba wartości w wierszu to %1, więc nie ma kolumny %2.</translation>
    </message>
    <message>
        <source>The device on this port prints no lines of numbers. Check the baud rate.</source>
        <translation>Urządzenie na tym porcie nie wysyła wierszy liczb. Sprawdź prędkość transmisji.</translation>
    </message>
    <message>
        <source>Listening to the sensor…</source>
        <translation>Odbiór z czujnika…</translation>
    </message>
    <message>
        <source>Keep the sensor still, out of any draught, and press Zero.</source>
        <translation>Trzymaj czujnik nieruchomo, z dala od przeciągów, i naciśnij Zeruj.</translation>
    </message>
    <message>
        <source>The sensor has not sent a second of samples yet.</source>
        <translation>Czujnik nie wysłał jeszcze pełnej sekundy próbek.</translation>
    </message>
    <message>
        <source>Air was moving through the sensor, so it was not zeroed. Lay it down and try again.</source>
        <translation>Przez czujnik płynęło powietrze, więc go nie wyzerowano. Odłóż go i spróbuj ponownie.</translation>
    </message>
    <message>
        <source>Too many of the sensor&apos;s lines could not be read.</source>
        <translation>Nie udało się odczytać zbyt wielu wierszy z czujnika.</translation>
    </message>
    <message>
        <source>A few of the sensor&apos;s lines could not be read, and each was replaced by the one before.</source>
        <translation>Kilku wierszy z czujnika nie udało się odczytać i każdy zastąpiono poprzednim.</translation>
    </message>
    <message>
        <source>The sensor fell silent during a trial, which ends there.</source>
        <translation>Czujnik zamilkł w trakcie próby, która kończy się w tym miejscu.</translation>
    </message>
    <message>
        <source>A frame holds text where a number belongs, at byte %1.</source>
        <translation>Ramka zawiera tekst zamiast liczby, w bajcie %1.</translation>
    </message>
    <message>
        <source>A frame is no result of type F or G, and was not stored.</source>
        <translation>Ramka nie jest wynikiem typu F ani G i nie została zapisana.</translation>
    </message>
    <message>
        <source>The meter&apos;s %1 of %2 is not plausible, and was left out.</source>
        <translation>Pominięto niewiarygodną wartość z miernika: %1 %2.</translation>
    </message>
    <message>
        <source>The meter gives FEV10 %1 L and FEV1/FEV10 %2 %.</source>
        <translation>Miernik podaje FEV10 %1 L i FEV1/FEV10 %2 %.</translation>
    </message>
    <message>
        <source>One blow, which the meter calls good.</source>
        <translation>Jeden wydech, według miernika poprawny.</translation>
    </message>
    <message>
        <source>One blow, which the meter calls failed.</source>
        <translation>Jeden wydech, według miernika nieudany.</translation>
    </message>
    <message>
        <source>The meter&apos;s clock is wrong: this result came on %1.</source>
        <translation>Zegar miernika wskazuje błędny czas: ten wynik nadszedł %1.</translation>
    </message>
    <message>
        <source>A frame came damaged, and was refused. Check that each blow is among the results.</source>
        <translation>Odrzucono uszkodzoną ramkę. Sprawdź, czy każdy wydech jest wśród wyników.</translation>
    </message>
    <message>
        <source>Bytes came, and no result among them. Check the baud rate and the port.</source>
        <translation>Nadeszły dane, ale bez żadnego wyniku. Sprawdź prędkość transmisji i port.</translation>
    </message>
    <message>
        <source>The run of %1 ended early, with the signal that it was recording.</source>
        <translation>Seria z %1 skończyła się przedwcześnie, wraz z rejestrowanym sygnałem.</translation>
    </message>
    <message>
        <source>The run of %1 was stopped before its end.</source>
        <translation>Serię z %1 zatrzymano przed końcem.</translation>
    </message>
    <message>
        <source>The run of %1 ended at its limit of 15 minutes.</source>
        <translation>Seria z %1 skończyła się po osiągnięciu limitu 15 minut.</translation>
    </message>
    <message>
        <source>Replay of %1</source>
        <translation>Odtworzenie %1</translation>
    </message>
    <message>
        <source>Replayed from recorded traffic, which does not say whose run it was, or when.</source>
        <translation>Odtworzono z zapisanej transmisji, która nie podaje, czyja to seria ani kiedy ją wykonano.</translation>
    </message>
    <message>
        <source>Breaths that went by without their closure in the run of %1: %2.</source>
        <translation>Oddechy, w których nie doszło do zamknięcia, w serii z %1: %2.</translation>
    </message>
    <message>
        <source>The station has gone silent. Check its cable and its power.</source>
        <translation>Stacja zamilkła. Sprawdź kabel i zasilanie.</translation>
    </message>
    <message>
        <source>The station answers, and does not send samples at this sample time.</source>
        <translation>Stacja odpowiada, ale nie wysyła próbek przy tym okresie próbkowania.</translation>
    </message>
    <message>
        <source>The device on this port is not a station that this version knows.</source>
        <translation>Urządzenie na tym porcie nie jest stacją znaną tej wersji programu.</translation>
    </message>
    <message>
        <source>Nothing answers. Check the port, the cable and the station&apos;s power.</source>
        <translation>Nic nie odpowiada. Sprawdź port, kabel i zasilanie stacji.</translation>
    </message>
    <message>
        <source>The station speaks version %1 of the protocol, or states no range. PulmoDesk speaks version %2.</source>
        <translation>Stacja używa wersji %1 protokołu lub nie podaje zakresu. PulmoDesk używa wersji %2.</translation>
    </message>
    <message>
        <source>A command to close came too late, and the valve stayed open.</source>
        <translation>Polecenie zamknięcia nadeszło za późno i zawór pozostał otwarty.</translation>
    </message>
    <message>
        <source>The station refused to close (status %1).</source>
        <translation>Stacja odmówiła zamknięcia zaworu (status %1).</translation>
    </message>
    <message>
        <source>This part of the replay has a sample time of %1 ms. Set the same.</source>
        <translation>Ta część odtwarzanego zapisu ma okres próbkowania %1 ms. Ustaw taki sam.</translation>
    </message>
    <message>
        <source>it went out of reach, or was switched off</source>
        <translation>urządzenie jest poza zasięgiem lub zostało wyłączone</translation>
    </message>
    <message>
        <source>There is no Bluetooth link to %1: %2. Check that it is paired and on.</source>
        <translation>Brak połączenia Bluetooth z %1: %2. Sprawdź, czy urządzenie jest sparowane i włączone.</translation>
    </message>
    <message>
        <source>This computer has no Bluetooth adapter.</source>
        <translation>Ten komputer nie ma adaptera Bluetooth.</translation>
    </message>
    <message>
        <source>Bluetooth is switched off.</source>
        <translation>Bluetooth jest wyłączony.</translation>
    </message>
    <message>
        <source>%1 is not a Bluetooth address. Write it as bt:00:11:22:33:44:55.</source>
        <translation>%1 nie jest adresem Bluetooth. Wpisz go jako bt:00:11:22:33:44:55.</translation>
    </message>
    <message>
        <source>The Bluetooth search failed: %1</source>
        <translation>Wyszukiwanie Bluetooth nie powiodło się: %1</translation>
    </message>
    <message>
        <source>The connection to %1 was lost. Check the cable.</source>
        <translation>Utracono połączenie z %1. Sprawdź kabel.</translation>
    </message>
    <message>
        <source>There is no port %1. Check that the cable is plugged in.</source>
        <translation>Nie ma portu %1. Sprawdź, czy kabel jest podłączony.</translation>
    </message>
    <message>
        <source>%1 is not a serial port.</source>
        <translation>%1 nie jest portem szeregowym.</translation>
    </message>
    <message>
        <source>This account may not use %1. Add it to the group &quot;%2&quot;, and sign in again.</source>
        <translation>To konto nie może używać %1. Dodaj je do grupy „%2” i zaloguj się ponownie.</translation>
    </message>
    <message>
        <source>%1 is in use by another program.</source>
        <translation>Port %1 jest używany przez inny program.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2</source>
        <translation>Nie można otworzyć %1: %2</translation>
    </message>
    <message>
        <source>There is no connection to %1: %2.</source>
        <translation>Brak połączenia z %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not a network address. Write it as tcp://HOST:PORT.</source>
        <translation>%1 nie jest adresem sieciowym. Wpisz go jako tcp://HOST:PORT.</translation>
    </message>
    <message>
        <source>The server&apos;s address must start with https://, or with http:// on this computer.</source>
        <translation>Adres serwera musi zaczynać się od https://, a na tym komputerze może od http://.</translation>
    </message>
    <message>
        <source>%1 holds no certificate.</source>
        <translation>%1 nie zawiera certyfikatu.</translation>
    </message>
    <message>
        <source>The server did not answer: %1.</source>
        <translation>Serwer nie odpowiedział: %1.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Zatrzymano.</translation>
    </message>
    <message>
        <source>The device does not take the connection.</source>
        <translation>Urządzenie nie przyjmuje połączenia.</translation>
    </message>
    <message>
        <source>No pseudo-terminal can be made: %1</source>
        <translation>Nie można utworzyć pseudoterminala: %1</translation>
    </message>
    <message>
        <source>The link %1 cannot be made: %2</source>
        <translation>Nie można utworzyć dowiązania %1: %2</translation>
    </message>
    <message>
        <source>%1 holds something else, and was not replaced.</source>
        <translation>Plik %1 zawiera coś innego i nie został zastąpiony.</translation>
    </message>
    <message>
        <source>%1 is not a file of recorded traffic.</source>
        <translation>%1 nie jest plikiem zapisanej transmisji.</translation>
    </message>
    <message>
        <source>The replay has ended.</source>
        <translation>Odtwarzanie zakończone.</translation>
    </message>
    <message>
        <source>%1, line %2: this is not a line of traffic.</source>
        <translation>%1, wiersz %2: to nie jest wiersz transmisji.</translation>
    </message>
    <message>
        <source>%1 is an archive, and was not overwritten. Choose another name.</source>
        <translation>Plik %1 jest archiwum i nie został nadpisany. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>%1 exists and is no empty folder. Choose another name.</source>
        <translation>%1 istnieje i nie jest pustym folderem. Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was written.</source>
        <translation>Zatrzymano. Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>That trial has no curve.</source>
        <translation>Ta próba nie ma krzywej.</translation>
    </message>
    <message>
        <source>The printer or file did not accept the page.</source>
        <translation>Drukarka lub plik nie przyjęły strony.</translation>
    </message>
    <message>
        <source>This ECG</source>
        <translation>To EKG</translation>
    </message>
    <message>
        <source>This lead has no averaged cycle.</source>
        <translation>To odprowadzenie nie ma uśrednionego cyklu.</translation>
    </message>
    <message>
        <source>Averaged cycle, %1</source>
        <translation>Uśredniony cykl, %1</translation>
    </message>
    <message>
        <source>From the R peak</source>
        <translation>Od załamka R</translation>
    </message>
    <message>
        <source>% of a cycle</source>
        <translation>% cyklu</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>Napięcie</translation>
    </message>
    <message>
        <source>Periodogram, %1</source>
        <translation>Periodogram, %1</translation>
    </message>
    <message>
        <source>Harmonic of the cycle</source>
        <translation>Harmoniczna cyklu</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Moc</translation>
    </message>
    <message>
        <source>dB of 1 mV²</source>
        <translation>dB wzgl. 1 mV²</translation>
    </message>
    <message>
        <source>Canonical plot, of held-out cases</source>
        <translation>Wykres kanoniczny przypadków testowych</translation>
    </message>
    <message>
        <source>First variate</source>
        <translation>Pierwsza zmienna</translation>
    </message>
    <message>
        <source>Second variate</source>
        <translation>Druga zmienna</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupa</translation>
    </message>
    <message>
        <source>Research aid</source>
        <translation>Narzędzie badawcze</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Czas</translation>
    </message>
    <message>
        <source>%1: not recorded</source>
        <translation>%1: brak zapisu</translation>
    </message>
    <message>
        <source>%1: peak cut off</source>
        <translation>%1: szczyt ucięty</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Teraz</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Pomiar</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Model</translation>
    </message>
    <message>
        <source>Nothing to draw.</source>
        <translation>Brak danych do wykresu.</translation>
    </message>
    <message>
        <source>Flow-volume</source>
        <translation>Przepływ-objętość</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Objętość</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Przepływ</translation>
    </message>
    <message>
        <source>Volume-time</source>
        <translation>Objętość-czas</translation>
    </message>
    <message>
        <source>Residual: model − measured</source>
        <translation>Reszta: model − pomiar</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Reszta</translation>
    </message>
    <message>
        <source>Time from the command</source>
        <translation>Czas od polecenia</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Częstotliwość</translation>
    </message>
    <message>
        <source>The recording holds no occlusion.</source>
        <translation>Zapis nie zawiera okluzji.</translation>
    </message>
    <message>
        <source>post occlusion %1</source>
        <translation>okluzja %1 po leku</translation>
    </message>
    <message>
        <source>occlusion %1</source>
        <translation>okluzja %1</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Odrzucona</translation>
    </message>
    <message>
        <source>Not reliable</source>
        <translation>Niewiarygodne</translation>
    </message>
    <message>
        <source>D: fitted curve</source>
        <translation>D: dopasowana krzywa</translation>
    </message>
    <message>
        <source>C: fitted line</source>
        <translation>C: dopasowana prosta</translation>
    </message>
    <message>
        <source>A, B: two points</source>
        <translation>A, B: dwa punkty</translation>
    </message>
    <message>
        <source>Rint</source>
        <translation>Rint</translation>
    </message>
    <message>
        <source>Pressure change</source>
        <translation>Zmiana ciśnienia</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Ciśnienie</translation>
    </message>
    <message>
        <source>Pre</source>
        <translation>Przed</translation>
    </message>
    <message>
        <source>Model fit below 60 Hz</source>
        <translation>Dopasowanie modelu poniżej 60 Hz</translation>
    </message>
    <message>
        <source>Residual × 10</source>
        <translation>Reszta × 10</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>Impedancja</translation>
    </message>
    <message>
        <source>Imaginary</source>
        <translation>Urojona</translation>
    </message>
    <message>
        <source>Real</source>
        <translation>Rzeczywista</translation>
    </message>
    <message>
        <source>Model: %1 Hz</source>
        <translation>Model: %1 Hz</translation>
    </message>
    <message>
        <source>Pressure spectrum</source>
        <translation>Widmo ciśnienia</translation>
    </message>
    <message>
        <source>Real part</source>
        <translation>Część rzeczywista</translation>
    </message>
    <message>
        <source>Imaginary part</source>
        <translation>Część urojona</translation>
    </message>
    <message>
        <source>Impedance: %1</source>
        <translation>Impedancja: %1</translation>
    </message>
    <message>
        <source>Pressure over the flow before it</source>
        <translation>Ciśnienie / przepływ przed okluzją</translation>
    </message>
    <message>
        <source>Time from t_cl</source>
        <translation>Czas od t_cl</translation>
    </message>
    <message>
        <source>Pressure over flow</source>
        <translation>Ciśnienie / przepływ</translation>
    </message>
    <message>
        <source>Tick experiments that have accepted occlusions.</source>
        <translation>Zaznacz eksperymenty z przyjętymi okluzjami.</translation>
    </message>
    <message>
        <source>Shut</source>
        <translation>Zamkn.</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Zawór</translation>
    </message>
    <message>
        <source>Lost</source>
        <translation>Utracone</translation>
    </message>
    <message>
        <source>The recording has no valve channel.</source>
        <translation>Zapis nie ma kanału zaworu.</translation>
    </message>
    <message>
        <source>Experimental</source>
        <translation>Eksperymentalne</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Dźwięk</translation>
    </message>
    <message>
        <source>Waveform, trial %1</source>
        <translation>Przebieg, próba %1</translation>
    </message>
    <message>
        <source>% of full scale</source>
        <translation>% pełnej skali</translation>
    </message>
    <message>
        <source>Time-frequency map, top 35 dB</source>
        <translation>Spektrogram, górne 35 dB</translation>
    </message>
    <message>
        <source>Flow-volume, by sound</source>
        <translation>Przepływ-objętość, z dźwięku</translation>
    </message>
    <message>
        <source>% of the whole</source>
        <translation>% całości</translation>
    </message>
    <message>
        <source>% of the peak</source>
        <translation>% szczytu</translation>
    </message>
    <message>
        <source>Volume-time, by sound</source>
        <translation>Objętość-czas, z dźwięku</translation>
    </message>
    <message>
        <source>Pre, best</source>
        <translation>Przed, najlepsza</translation>
    </message>
    <message>
        <source>Best trial</source>
        <translation>Najlepsza próba</translation>
    </message>
    <message>
        <source>Post, best</source>
        <translation>Po, najlepsza</translation>
    </message>
    <message>
        <source>Not usable</source>
        <translation>Nieużyteczna</translation>
    </message>
    <message>
        <source>Other trials</source>
        <translation>Inne próby</translation>
    </message>
    <message>
        <source>This test has no forced curves.</source>
        <translation>To badanie nie ma krzywych natężonych.</translation>
    </message>
    <message>
        <source>Predicted range</source>
        <translation>Zakres normy</translation>
    </message>
    <message>
        <source>Slow manoeuvre</source>
        <translation>Manewr spokojny</translation>
    </message>
    <message>
        <source>Volume in</source>
        <translation>Objętość wdechowa</translation>
    </message>
    <message>
        <source>Trend of %1</source>
        <translation>Trend %1</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Data</translation>
    </message>
    <message>
        <source>% predicted</source>
        <translation>% należnej</translation>
    </message>
    <message>
        <source>z-score</source>
        <translation>z-score</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Należna</translation>
    </message>
    <message>
        <source>Lower limit of normal</source>
        <translation>Dolna granica normy</translation>
    </message>
    <message>
        <source>Upper limit of normal</source>
        <translation>Górna granica normy</translation>
    </message>
    <message>
        <source>Baseline at home</source>
        <translation>Wartość bazowa w domu</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Wartość bazowa</translation>
    </message>
    <message>
        <source>Transplant baseline</source>
        <translation>Bazowa po przeszczepieniu</translation>
    </message>
    <message>
        <source>80 % of it</source>
        <translation>80 % bazowej</translation>
    </message>
    <message>
        <source>Yellow zone below</source>
        <translation>Próg strefy żółtej</translation>
    </message>
    <message>
        <source>Red zone below</source>
        <translation>Próg strefy czerwonej</translation>
    </message>
    <message>
        <source>Clinic</source>
        <translation>Poradnia</translation>
    </message>
    <message>
        <source>After bronchodilator</source>
        <translation>Po leku</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Dom</translation>
    </message>
    <message>
        <source>Doubtful quality</source>
        <translation>Wątpliwa jakość</translation>
    </message>
    <message>
        <source>This test</source>
        <translation>To badanie</translation>
    </message>
    <message>
        <source>%1, on the right</source>
        <translation>%1, oś prawa</translation>
    </message>
    <message>
        <source>Assign this test to a patient to see its trend.</source>
        <translation>Przypisz to badanie do pacjenta, aby zobaczyć trend.</translation>
    </message>
    <message>
        <source>%1 has no reference for this scale here. Show it as measured.</source>
        <translation>%1 nie ma tu wartości należnej dla tej skali. Pokaż wartość zmierzoną.</translation>
    </message>
    <message>
        <source>No test in this period has a value of %1.</source>
        <translation>Żadne badanie z tego okresu nie ma wartości %1.</translation>
    </message>
    <message>
        <source>No test of this patient has a value of %1.</source>
        <translation>Żadne badanie tego pacjenta nie ma wartości %1.</translation>
    </message>
    <message>
        <source>LLN</source>
        <translation>DGN</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>od %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>do %1</translation>
    </message>
    <message>
        <source>the newest %1 only</source>
        <translation>tylko najnowsze (%1)</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Zakres</translation>
    </message>
    <message>
        <source>All entries</source>
        <translation>Wszystkie wpisy</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Wpisy</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Brak.</translation>
    </message>
    <message>
        <source>Newest first</source>
        <translation>Od najnowszych</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Dziennik audytu</translation>
    </message>
    <message>
        <source>25 mm/s, 10 mm/mV when printed at 100 %; unfiltered; ▲ marks an R peak</source>
        <translation>25 mm/s, 10 mm/mV przy wydruku w skali 100 %; bez filtrów; ▲ oznacza załamek R</translation>
    </message>
    <message>
        <source>the first 10 s are shown</source>
        <translation>pokazano pierwsze 10 s</translation>
    </message>
    <message>
        <source>other signals are not shown</source>
        <translation>innych sygnałów nie pokazano</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Komentarz</translation>
    </message>
    <message>
        <source>Earlier results</source>
        <translation>Wcześniejsze wyniki</translation>
    </message>
    <message>
        <source>Automatic interpretation</source>
        <translation>Interpretacja automatyczna</translation>
    </message>
    <message>
        <source>Bronchodilator: %1.</source>
        <translation>Lek rozszerzający oskrzela: %1.</translation>
    </message>
    <message>
        <source>A steady leak at the lips lowers Rint and is not detected.</source>
        <translation>Stały przeciek przy ustach zaniża Rint i nie jest wykrywany.</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Zapisy</translation>
    </message>
    <message>
        <source>Every occlusion (resistances in %1)</source>
        <translation>Wszystkie okluzje (opory w %1)</translation>
    </message>
    <message>
        <source>Reasons</source>
        <translation>Powody</translation>
    </message>
    <message>
        <source>The reduced model of occlusion %1. %2</source>
        <translation>Model zredukowany okluzji %1. %2</translation>
    </message>
    <message>
        <source>Spirometry model</source>
        <translation>Model spirometrii</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parametry</translation>
    </message>
    <message>
        <source>The pattern of change from the reference</source>
        <translation>Wzorzec zmian względem odniesienia</translation>
    </message>
    <message>
        <source>The model is that of Kalicka, Słomiński and Kuziemski (2008), and has not been validated on patients.</source>
        <translation>Model pochodzi z pracy Kalickiej, Słomińskiego i Kuziemskiego (2008) i nie był walidowany u pacjentów.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>od %1 do %2</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>Badania</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Zdarzenia</translation>
    </message>
    <message>
        <source>Clinic spirometry</source>
        <translation>Spirometria w poradni</translation>
    </message>
    <message>
        <source>Interrupter tests</source>
        <translation>Badania okluzyjne</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Alerty</translation>
    </message>
    <message>
        <source>None in this period.</source>
        <translation>Brak w tym okresie.</translation>
    </message>
    <message>
        <source>Only the patient&apos;s physician can make a monitoring report.</source>
        <translation>Raport z monitorowania może utworzyć tylko lekarz prowadzący.</translation>
    </message>
    <message>
        <source>Give the first and the last day of the period, the last no later than today.</source>
        <translation>Podaj pierwszy i ostatni dzień okresu; ostatni nie może być późniejszy niż dziś.</translation>
    </message>
    <message>
        <source>Monitoring report</source>
        <translation>Raport z monitorowania</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Raporty</translation>
    </message>
    <message>
        <source>Electrocardiogram</source>
        <translation>Elektrokardiogram</translation>
    </message>
    <message>
        <source>Phone test</source>
        <translation>Badanie telefonem</translation>
    </message>
    <message>
        <source>Interrupter report</source>
        <translation>Badanie okluzyjne</translation>
    </message>
    <message>
        <source>Spirometry report</source>
        <translation>Badanie spirometryczne</translation>
    </message>
    <message>
        <source>Tested at home %1</source>
        <translation>Badanie w domu %1</translation>
    </message>
    <message>
        <source>Tested %1</source>
        <translation>Data badania %1</translation>
    </message>
    <message>
        <source>Date of test not given</source>
        <translation>Nie podano daty badania</translation>
    </message>
    <message>
        <source>Device: %1.</source>
        <translation>Urządzenie: %1.</translation>
    </message>
    <message>
        <source>Test %1.</source>
        <translation>Badanie %1.</translation>
    </message>
    <message>
        <source>Name not given</source>
        <translation>Nie podano nazwiska</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>ID pacjenta</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Data ur.</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Płeć</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Wiek</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Wzrost</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Masa</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Rozpoznanie</translation>
    </message>
    <message>
        <source>It replaces version %1 of %2.</source>
        <translation>Zastępuje wersję %1 z %2.</translation>
    </message>
    <message>
        <source>Signed electronically by %1 on %2. Version %3. %4</source>
        <translation>Podpisano elektronicznie: %1, %2. Wersja %3. %4</translation>
    </message>
    <message>
        <source>Physician&apos;s name and signature</source>
        <translation>Imię, nazwisko i podpis lekarza</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>Wersja %1.</translation>
    </message>
    <message>
        <source>Printed %1.</source>
        <translation>Wydrukowano %1.</translation>
    </message>
    <message>
        <source>Page %1.</source>
        <translation>Strona %1.</translation>
    </message>
    <message>
        <source> … [the rest is in PulmoDesk]</source>
        <translation> … [reszta w PulmoDesk]</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Oszacowanie</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Ograniczenia</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Próby</translation>
    </message>
    <message>
        <source>↓ Below the lower limit of normal (LLN).</source>
        <translation>↓ Poniżej dolnej granicy normy (DGN).</translation>
    </message>
    <message>
        <source>● Pre, ◇ post.</source>
        <translation>● Przed lekiem, ◇ po leku.</translation>
    </message>
    <message>
        <source>Values at BTPS.</source>
        <translation>Wartości w BTPS.</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Jakość</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Pacjent</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Alert</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Powód</translation>
    </message>
    <message>
        <source>Past fall</source>
        <translation>Miniony spadek</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Gdzie</translation>
    </message>
    <message>
        <source>Latest</source>
        <translation>Ostatnie</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Home (%1)</source>
        <translation>Dom (%1)</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>symulacja</translation>
    </message>
    <message>
        <source>Tested</source>
        <translation>Data badania</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Zgłoszono</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stan</translation>
    </message>
    <message>
        <source>Over</source>
        <translation>Zakończony</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Przyjęto</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otwórz</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Zdarzenie</translation>
    </message>
    <message>
        <source>Week from</source>
        <translation>Tydzień od</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nazwa użytkownika</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Role</translation>
    </message>
    <message>
        <source>Not active</source>
        <translation>Nieaktywne</translation>
    </message>
    <message>
        <source>Demo, with no password</source>
        <translation>Demo, bez hasła</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktywne</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Kto</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Co</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Szczegóły</translation>
    </message>
    <message>
        <source>test …%1</source>
        <translation>badanie …%1</translation>
    </message>
    <message>
        <source>%1 n</source>
        <translation>%1 n</translation>
    </message>
    <message>
        <source>SD</source>
        <translation>SD</translation>
    </message>
    <message>
        <source>CV %</source>
        <translation>CV %</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Zmiana</translation>
    </message>
    <message>
        <source>A: two-point line, 15 ms after the valve shuts. B: that line at the upstroke. C: fitted line, %1 ms after the command. D: fitted curve, as the valve shuts. Rrs: model fit. † Rrs less an assumed tissue resistance; not measured.</source>
        <translation>A: prosta przez dwa punkty, 15 ms po zamknięciu zaworu. B: ta prosta w chwili narastania ciśnienia. C: dopasowana prosta, %1 ms po poleceniu. D: dopasowana krzywa, w chwili zamknięcia zaworu. Rrs: dopasowanie modelu. † Rrs minus założony opór tkanek; nie jest mierzony.</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>Czas (s)</translation>
    </message>
    <message>
        <source>Flow (L/s)</source>
        <translation>Przepływ (L/s)</translation>
    </message>
    <message>
        <source>Peak (Hz)</source>
        <translation>Szczyt (Hz)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Ocena</translation>
    </message>
    <message>
        <source>Raw, airways</source>
        <translation>Raw, drogi oddechowe</translation>
    </message>
    <message>
        <source>Law, airways</source>
        <translation>Law, drogi oddechowe</translation>
    </message>
    <message>
        <source>Et, tissue</source>
        <translation>Et, tkanki</translation>
    </message>
    <message>
        <source>Cm, mouth gas</source>
        <translation>Cm, gaz w ustach</translation>
    </message>
    <message>
        <source>Ru, cheeks</source>
        <translation>Ru, policzki</translation>
    </message>
    <message>
        <source>Lu, cheeks</source>
        <translation>Lu, policzki</translation>
    </message>
    <message>
        <source>Cu, cheeks</source>
        <translation>Cu, policzki</translation>
    </message>
    <message>
        <source>Cg, alveolar gas</source>
        <translation>Cg, gaz pęcherzykowy</translation>
    </message>
    <message>
        <source>Rt, tissue</source>
        <translation>Rt, tkanki</translation>
    </message>
    <message>
        <source>Lt, tissue</source>
        <translation>Lt, tkanki</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Dopasowanie</translation>
    </message>
    <message>
        <source>Rrs less assumed Rt</source>
        <translation>Rrs minus założony Rt</translation>
    </message>
    <message>
        <source>Loose: not a measurement</source>
        <translation>Niepewne: to nie pomiar</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Założenie</translation>
    </message>
    <message>
        <source>Element</source>
        <translation>Element</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wartość</translation>
    </message>
    <message>
        <source>± SD</source>
        <translation>± SD</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Podstawa</translation>
    </message>
    <message>
        <source>Rrs, in all</source>
        <translation>Rrs, łącznie</translation>
    </message>
    <message>
        <source>Post Rint A</source>
        <translation>Rint A po leku</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Przyjęto</translation>
    </message>
    <message>
        <source> (simulated)</source>
        <translation> (symulacja)</translation>
    </message>
    <message>
        <source>, not all expiratory</source>
        <translation>, nie wszystkie wydechowe</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>tak</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>Pred</source>
        <translation>Nal.</translation>
    </message>
    <message>
        <source>%pred</source>
        <translation>% w.n.</translation>
    </message>
    <message>
        <source>Trial</source>
        <translation>Próba</translation>
    </message>
    <message>
        <source>For FEV1</source>
        <translation>Dla FEV1</translation>
    </message>
    <message>
        <source>For FVC, VC</source>
        <translation>Dla FVC, VC</translation>
    </message>
    <message>
        <source>For FVC</source>
        <translation>Dla FVC</translation>
    </message>
    <message>
        <source>FEV0.75 only</source>
        <translation>Tylko FEV0.75</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Pozycja</translation>
    </message>
    <message>
        <source>Grade</source>
        <translation>Klasa</translation>
    </message>
    <message>
        <source>Reported</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Urządzenie</translation>
    </message>
    <message>
        <source>%1 only</source>
        <translation>tylko %1</translation>
    </message>
    <message>
        <source>Slow %1</source>
        <translation>Spokojna %1</translation>
    </message>
    <message>
        <source>Device %1</source>
        <translation>Aparat %1</translation>
    </message>
    <message>
        <source>Post FEV1 (L)</source>
        <translation>FEV1 po (L)</translation>
    </message>
    <message>
        <source>Grades</source>
        <translation>Klasy</translation>
    </message>
    <message>
        <source>Low flow</source>
        <translation>Mały przepływ</translation>
    </message>
    <message>
        <source>Medium flow</source>
        <translation>Średni przepływ</translation>
    </message>
    <message>
        <source>High flow</source>
        <translation>Duży przepływ</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Zaliczona</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Niezaliczona</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Niepełna</translation>
    </message>
    <message>
        <source>Syringe check: %1.</source>
        <translation>Kontrola strzykawką: %1.</translation>
    </message>
    <message>
        <source>not emptied</source>
        <translation>nie opróżniono</translation>
    </message>
    <message>
        <source>The limit is 3 %. Look for a leak, zero the sensor, and make each stroke whole.</source>
        <translation>Granica to 3 %. Poszukaj nieszczelności, wyzeruj czujnik i wykonuj pełne ruchy tłoka.</translation>
    </message>
    <message>
        <source>Checked</source>
        <translation>Data kontroli</translation>
    </message>
    <message>
        <source>%1, worst</source>
        <translation>%1, najgorszy</translation>
    </message>
    <message>
        <source>By, and the sensor&apos;s setup</source>
        <translation>Operator i ustawienia czujnika</translation>
    </message>
    <message>
        <source>Syringe checks</source>
        <translation>Kontrole strzykawką</translation>
    </message>
    <message>
        <source>Error of the worst stroke</source>
        <translation>Błąd najgorszego ruchu tłoka</translation>
    </message>
    <message>
        <source>No check has been logged.</source>
        <translation>Nie zapisano żadnej kontroli.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Granica</translation>
    </message>
    <message>
        <source>Limit of 3 %</source>
        <translation>Granica 3 %</translation>
    </message>
    <message>
        <source>There are no reference values without: %1.</source>
        <translation>Brak wartości należnych, bo brakuje danych: %1.</translation>
    </message>
    <message>
        <source>Quality is judged as for an adult.</source>
        <translation>Jakość oceniono jak u osoby dorosłej.</translation>
    </message>
    <message>
        <source>its lower limit falls to zero or below</source>
        <translation>dolna granica spada do zera lub niżej</translation>
    </message>
    <message>
        <source>This height is outside those that %1 studied.</source>
        <translation>Ten wzrost jest poza zakresem zbadanym w %1.</translation>
    </message>
    <message>
        <source>The volumes are far above those predicted. Check the patient, the height and the units.</source>
        <translation>Objętości znacznie przekraczają należne. Sprawdź pacjenta, wzrost i jednostki.</translation>
    </message>
    <message>
        <source>No limit of normal for %1: %2.</source>
        <translation>Brak granicy normy dla %1: %2.</translation>
    </message>
    <message>
        <source>no blow to analyse, so not counted here</source>
        <translation>brak wydechu do analizy, więc jej nie uwzględniono</translation>
    </message>
    <message>
        <source>a copy of an earlier trial, which makes the test look repeatable</source>
        <translation>kopia wcześniejszej próby, przez co badanie wydaje się powtarzalne</translation>
    </message>
    <message>
        <source>acceptability set by the operator (%1)</source>
        <translation>akceptowalność ustalona przez operatora (%1)</translation>
    </message>
    <message>
        <source>rejected on the device and counted here; override it if the device was right</source>
        <translation>odrzucona w urządzeniu, a tu uwzględniona; zmień ocenę, jeśli urządzenie miało rację</translation>
    </message>
    <message>
        <source>a flow offset of %1 L/s was subtracted</source>
        <translation>odjęto przesunięcie zera przepływu %1 L/s</translation>
    </message>
    <message>
        <source>it ends in a steady flow of %1 L/s, as from a leak or a wrong zero, so FVC may be off</source>
        <translation>kończy się stałym przepływem %1 L/s, jak przy przecieku lub błędnym zerze, więc FVC może być błędna</translation>
    </message>
    <message>
        <source>the recording holds more than one blow, and the strongest was analysed</source>
        <translation>zapis zawiera więcej niż jeden wydech; przeanalizowano najsilniejszy</translation>
    </message>
    <message>
        <source>the recording shows no deep breath in before the blow</source>
        <translation>zapis nie pokazuje głębokiego wdechu przed wydechem</translation>
    </message>
    <message>
        <source>the recording stops while air is still flowing</source>
        <translation>zapis kończy się, gdy powietrze jeszcze płynie</translation>
    </message>
    <message>
        <source>sampled below 100 Hz, so peak flow may read low</source>
        <translation>próbkowanie poniżej 100 Hz, więc przepływ szczytowy może być zaniżony</translation>
    </message>
    <message>
        <source>Trial %1: %2.</source>
        <translation>Próba %1: %2.</translation>
    </message>
    <message>
        <source>The slow VC is well under FVC, so it is probably not complete, and FEV1/VC reads too high.</source>
        <translation>Spokojna VC jest wyraźnie mniejsza od FVC, więc zapewne jest niepełna, a FEV1/VC zawyżony.</translation>
    </message>
    <message>
        <source>%1 is %2 L here and %3 L by the device.</source>
        <translation>%1 wynosi tu %2 L, a według urządzenia %3 L.</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Wycofane</translation>
    </message>
    <message>
        <source>Unassigned: patient not confirmed</source>
        <translation>Nieprzypisane: pacjent niepotwierdzony</translation>
    </message>
    <message>
        <source>This test is read for another sex than the patient&apos;s record gives.</source>
        <translation>To badanie oceniono dla innej płci niż podana w kartotece pacjenta.</translation>
    </message>
    <message>
        <source>Occlusion %1. %2.</source>
        <translation>Okluzja %1. %2.</translation>
    </message>
    <message>
        <source>Changed since it was signed</source>
        <translation>Zmienione po podpisaniu</translation>
    </message>
    <message>
        <source>Blast out at once, with no leak of air before it.</source>
        <translation>Dmuchnij od razu z całej siły, nie wypuszczając wcześniej powietrza.</translation>
    </message>
    <message>
        <source>Try not to cough in the first second; a sip of water may help.</source>
        <translation>Postaraj się nie kaszleć w pierwszej sekundzie; może pomóc łyk wody.</translation>
    </message>
    <message>
        <source>Keep the throat open and the chin up, and keep pushing.</source>
        <translation>Nie zaciskaj gardła, unieś brodę i dmuchaj dalej.</translation>
    </message>
    <message>
        <source>Keep blowing until told to stop.</source>
        <translation>Dmuchaj aż do polecenia, by przestać.</translation>
    </message>
    <message>
        <source>Do not breathe in until told to; use the nose clip.</source>
        <translation>Nie nabieraj powietrza bez polecenia; użyj klipsa na nos.</translation>
    </message>
    <message>
        <source>Fill the lungs completely before the blast.</source>
        <translation>Przed dmuchnięciem nabierz powietrza do pełna.</translation>
    </message>
    <message>
        <source>Breathe quietly</source>
        <translation>Oddychaj spokojnie</translation>
    </message>
    <message>
        <source>Now fill the lungs, then breathe out slowly</source>
        <translation>Teraz pełny wdech i powolny wydech</translation>
    </message>
    <message>
        <source>Fill the lungs, then blast out</source>
        <translation>Pełny wdech i mocno dmuchnij</translation>
    </message>
    <message>
        <source>Slowly, all the way out…</source>
        <translation>Powoli, do samego końca…</translation>
    </message>
    <message>
        <source>Keep blowing…</source>
        <translation>Dmuchaj dalej…</translation>
    </message>
    <message>
        <source>✓ Empty: breathe normally</source>
        <translation>✓ Koniec: oddychaj normalnie</translation>
    </message>
    <message>
        <source>✓ Empty: now breathe in fully</source>
        <translation>✓ Koniec: teraz pełny wdech</translation>
    </message>
    <message>
        <source>✓ All three flows are done</source>
        <translation>✓ Wykonano wszystkie trzy przepływy</translation>
    </message>
    <message>
        <source>Empty it in about 6 s, and fill it</source>
        <translation>Opróżnij w około 6 s i napełnij</translation>
    </message>
    <message>
        <source>Now empty it in about 2 s</source>
        <translation>Teraz opróżnij w około 2 s</translation>
    </message>
    <message>
        <source>Now empty it in under 1 s</source>
        <translation>Teraz opróżnij w mniej niż 1 s</translation>
    </message>
    <message>
        <source>Trial %1: %2. %3.</source>
        <translation>Próba %1: %2. %3.</translation>
    </message>
    <message>
        <source>Breathe quietly and evenly until told to fill the lungs.</source>
        <translation>Oddychaj spokojnie i równo aż do polecenia pełnego wdechu.</translation>
    </message>
    <message>
        <source>Acceptable slow trials still needed: %1.</source>
        <translation>Brakujące akceptowalne próby spokojne: %1.</translation>
    </message>
    <message>
        <source>Acceptable trials still needed: %1.</source>
        <translation>Brakujące akceptowalne próby: %1.</translation>
    </message>
    <message>
        <source>Enough: three are acceptable, and the best two agree.</source>
        <translation>Wystarczy: trzy próby są akceptowalne, a dwie najlepsze powtarzalne.</translation>
    </message>
    <message>
        <source>The best two are too far apart. Try again, from the very fullest breath.</source>
        <translation>Dwie najlepsze próby zbyt się różnią. Powtórz, zaczynając od najgłębszego wdechu.</translation>
    </message>
    <message>
        <source>That was trial %1. More than eight seldom help and tire the patient, so consider stopping.</source>
        <translation>To była próba %1. Więcej niż osiem rzadko pomaga i męczy pacjenta, więc rozważ zakończenie.</translation>
    </message>
    <message>
        <source>All leads jointly</source>
        <translation>Wszystkie odprowadzenia łącznie</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Jak w publikacji</translation>
    </message>
    <message>
        <source>Heart rate %1 a minute, from %2 beats</source>
        <translation>Częstość rytmu %1/min, z %2 pobudzeń</translation>
    </message>
    <message>
        <source>No heart rate: too few beats were found</source>
        <translation>Brak częstości rytmu: wykryto za mało pobudzeń</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz</source>
        <translation>%1 s przy %2 Hz</translation>
    </message>
    <message>
        <source>No beat was found for %1 s, from %2 s on: a pause or a lost signal, which the heart rate may leave out.</source>
        <translation>Nie wykryto pobudzenia przez %1 s, począwszy od %2 s: pauza lub utrata sygnału, której częstość rytmu może nie uwzględniać.</translation>
    </message>
    <message>
        <source>%1 for %2 s</source>
        <translation>%1 przez %2 s</translation>
    </message>
    <message>
        <source>Flat leads: %1.</source>
        <translation>Płaskie odprowadzenia: %1.</translation>
    </message>
    <message>
        <source>Noisy leads: %1.</source>
        <translation>Zaszumione odprowadzenia: %1.</translation>
    </message>
    <message>
        <source>Leads with gaps: %1.</source>
        <translation>Odprowadzenia z lukami: %1.</translation>
    </message>
    <message>
        <source>Missing leads: %1.</source>
        <translation>Brakujące odprowadzenia: %1.</translation>
    </message>
    <message>
        <source>Flat once filtered and averaged: %1.</source>
        <translation>Płaskie po filtracji i uśrednieniu: %1.</translation>
    </message>
    <message>
        <source>Too noisy or irregular to average: %1.</source>
        <translation>Zbyt zaszumione lub niemiarowe do uśrednienia: %1.</translation>
    </message>
    <message>
        <source>For the analysis, worked out from other limb leads: %1.</source>
        <translation>Do analizy wyliczono z innych odprowadzeń kończynowych: %1.</translation>
    </message>
    <message>
        <source>No standard lead has an averaged cycle.</source>
        <translation>Żadne standardowe odprowadzenie nie ma uśrednionego cyklu.</translation>
    </message>
    <message>
        <source>Right for %1 of patients that it had not seen (95 % CI %2 to %3). Always naming the largest group gives %4.</source>
        <translation>Trafny u %1 pacjentów spoza zbioru uczącego (95 % CI od %2 do %3). Wskazywanie zawsze największej grupy daje %4.</translation>
    </message>
    <message>
        <source>So it is not shown to be better than that.</source>
        <translation>Nie wykazano więc, że model jest od tego lepszy.</translation>
    </message>
    <message>
        <source>Balanced accuracy %1, macro AUC %2, mean top posterior %3; %4 cases of %5 patients, in %6 folds by patient.</source>
        <translation>Trafność zrównoważona %1, makro-AUC %2, średnie najwyższe prawdopodobieństwo a posteriori %3; przypadki: %4, pacjenci: %5, podzbiory według pacjentów: %6.</translation>
    </message>
    <message>
        <source>It learnt from simulated ECGs.</source>
        <translation>Uczył się na symulowanych EKG.</translation>
    </message>
    <message>
        <source>Cannot tell: %1.</source>
        <translation>Nie można ocenić: %1.</translation>
    </message>
    <message>
        <source>This ECG is far from every group, so the posteriors mean little. The nearest is %1.</source>
        <translation>To EKG jest dalekie od wszystkich grup, więc prawdopodobieństwa a posteriori niewiele znaczą. Najbliższa grupa: %1.</translation>
    </message>
    <message>
        <source>Most like %1, with a posterior of %2.</source>
        <translation>Najbardziej podobna grupa: %1, z prawdopodobieństwem a posteriori %2.</translation>
    </message>
    <message>
        <source>Most like %1, by the mean posterior of %2; %3 of %4 leads say so.</source>
        <translation>Najbardziej podobna grupa: %1, ze średnim prawdopodobieństwem a posteriori %2; zgodne odprowadzenia: %3 z %4.</translation>
    </message>
    <message>
        <source>Labelled, and called</source>
        <translation>Etykieta i wskazanie</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Trafność</translation>
    </message>
    <message>
        <source>Posterior (D²)</source>
        <translation>A posteriori (D²)</translation>
    </message>
    <message>
        <source>All leads</source>
        <translation>Wszystkie odpr.</translation>
    </message>
    <message>
        <source>Lead</source>
        <translation>Odprowadzenie</translation>
    </message>
    <message>
        <source>Wilks&apos; Λ</source>
        <translation>Λ Wilksa</translation>
    </message>
    <message>
        <source>Harmonics, in order of entry</source>
        <translation>Harmoniczne, w kolejności włączania</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nie użyto</translation>
    </message>
    <message>
        <source>Functions of %1</source>
        <translation>Funkcje: %1</translation>
    </message>
    <message>
        <source>Constant</source>
        <translation>Stała</translation>
    </message>
    <message>
        <source>Harmonic %1</source>
        <translation>Harmoniczna %1</translation>
    </message>
    <message>
        <source>FEV1, FVC and FEV1/FVC are within normal limits.</source>
        <translation>FEV1, FVC i FEV1/FVC mieszczą się w granicach normy.</translation>
    </message>
    <message>
        <source>The low FEV1/FVC is consistent with airflow obstruction.</source>
        <translation>Obniżony wskaźnik FEV1/FVC odpowiada obturacji.</translation>
    </message>
    <message>
        <source>FVC is low and FEV1/FVC is not: possible restriction, or a non-specific pattern. It takes total lung capacity to tell.</source>
        <translation>Obniżona FVC bez obniżenia FEV1/FVC: podejrzenie restrykcji lub zaburzenia nieswoiste. Rozstrzyga pomiar całkowitej pojemności płuc.</translation>
    </message>
    <message>
        <source>FEV1/FVC and FVC are both low: consistent with obstruction, possibly with restriction. It takes total lung capacity to tell.</source>
        <translation>Obniżone FEV1/FVC i FVC: obraz odpowiada obturacji, z możliwą restrykcją. Rozstrzyga pomiar całkowitej pojemności płuc.</translation>
    </message>
    <message>
        <source>FEV1 is low while FVC and FEV1/FVC are not: a non-specific pattern.</source>
        <translation>Obniżona FEV1 bez obniżenia FVC i FEV1/FVC: zaburzenia nieswoiste.</translation>
    </message>
    <message>
        <source> or </source>
        <translation> ani </translation>
    </message>
    <message>
        <source>The pattern cannot be told: there is no usable %1.</source>
        <translation>Nie można określić typu zaburzeń: brak użytecznej wartości %1.</translation>
    </message>
    <message>
        <source>The pattern cannot be told: FEV1 and FVC give no ratio.</source>
        <translation>Nie można określić typu zaburzeń: z FEV1 i FVC nie da się wyliczyć wskaźnika.</translation>
    </message>
    <message>
        <source>The pattern cannot be told: the reference set has no values for this person.</source>
        <translation>Nie można określić typu zaburzeń: zestaw norm nie ma wartości dla tej osoby.</translation>
    </message>
    <message>
        <source>The pattern cannot be told from slow manoeuvres alone.</source>
        <translation>Nie można określić typu zaburzeń z samych manewrów spokojnych.</translation>
    </message>
    <message>
        <source>The quality does not support a firm reading; repeat the test if it matters.</source>
        <translation>Jakość nie pozwala na pewną interpretację; jeśli to istotne, powtórz badanie.</translation>
    </message>
    <message>
        <source>%1 % of predicted</source>
        <translation>%1 % w.n.</translation>
    </message>
    <message>
        <source>%1 % of the value before</source>
        <translation>%1 % wartości wyjściowej</translation>
    </message>
    <message>
        <source>cannot be told</source>
        <translation>nie do oceny</translation>
    </message>
    <message>
        <source>significant</source>
        <translation>dodatnia</translation>
    </message>
    <message>
        <source>not significant</source>
        <translation>ujemna</translation>
    </message>
    <message>
        <source>Bronchodilator response: %1 (2022 and 2005 rules).</source>
        <translation>Próba rozkurczowa: %1 (kryteria 2022 i 2005).</translation>
    </message>
    <message>
        <source>Bronchodilator response: %1 by the 2022 rule, %2 by the 2005 rule.</source>
        <translation>Próba rozkurczowa: %1 według kryteriów 2022, %2 według kryteriów 2005.</translation>
    </message>
    <message>
        <source>With this quality, a change may reflect effort alone.</source>
        <translation>Przy tej jakości zmiana może wynikać z samego wysiłku.</translation>
    </message>
    <message>
        <source>FEV1/FVC is %1 after the bronchodilator. If COPD is the diagnosis, this is GOLD grade %2.</source>
        <translation>FEV1/FVC po leku rozszerzającym oskrzela wynosi %1. Jeśli rozpoznano POChP, jest to stopień %2 według GOLD.</translation>
    </message>
    <message>
        <source>The quality makes that grade uncertain.</source>
        <translation>Ze względu na jakość ten stopień jest niepewny.</translation>
    </message>
    <message>
        <source>A GOLD grade would need values after a bronchodilator.</source>
        <translation>Stopień według GOLD wymagałby wartości po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>Pre: %1</source>
        <translation>Przed lekiem: %1</translation>
    </message>
    <message>
        <source>Post: %1</source>
        <translation>Po leku: %1</translation>
    </message>
    <message>
        <source>%1 has no equation for %2</source>
        <translation>%1 nie ma równania dla %2</translation>
    </message>
    <message>
        <source>%1 needs the ethnic group, and none is given</source>
        <translation>%1 wymaga grupy etnicznej, a jej nie podano</translation>
    </message>
    <message>
        <source>%1 has no equation for the group %2</source>
        <translation>%1 nie ma równania dla grupy „%2”</translation>
    </message>
    <message>
        <source>%1 covers an age of %2 to %3 years, not %4</source>
        <translation>%1 obejmuje wiek od %2 do %3 lat, a nie %4</translation>
    </message>
    <message>
        <source>%1 covers a height of %2 to %3 cm, not %4</source>
        <translation>%1 obejmuje wzrost od %2 do %3 cm, a nie %4</translation>
    </message>
    <message>
        <source>a height of %1 cm is not plausible at this age</source>
        <translation>wzrost %1 cm jest niewiarygodny w tym wieku</translation>
    </message>
    <message>
        <source>%1 predicts zero or less at this age and height</source>
        <translation>%1 daje dla tego wieku i wzrostu wartość zerową lub ujemną</translation>
    </message>
    <message>
        <source>Reference: the set &quot;%1&quot; is not known to this version.</source>
        <translation>Wartości należne: zestaw „%1” nie jest znany tej wersji programu.</translation>
    </message>
    <message>
        <source>Reference: %1.</source>
        <translation>Wartości należne: %1.</translation>
    </message>
    <message>
        <source>It matches FEV1 and PEF. As in the paper, FVC is matched with the constant left out, so the curve does not end at it.</source>
        <translation>Model odtwarza FEV1 i PEF. Jak w publikacji, FVC dopasowano z pominięciem stałej, więc krzywa nie kończy się na tej wartości.</translation>
    </message>
    <message>
        <source>All five are matched within 1 %.</source>
        <translation>Wszystkie pięć wartości odtworzono z dokładnością do 1 %.</translation>
    </message>
    <message>
        <source>FET is not matched: the model is empty after %1 s. The other four are.</source>
        <translation>Nie odtworzono FET: wydech w modelu kończy się po %1 s. Pozostałe cztery wartości odtworzono.</translation>
    </message>
    <message>
        <source>No fit: the flow stays too near its peak for an exponential decay.</source>
        <translation>Brak dopasowania: przepływ pozostaje zbyt blisko szczytu jak na zanik wykładniczy.</translation>
    </message>
    <message>
        <source>No fit: the flow after the first second is about as high as before it.</source>
        <translation>Brak dopasowania: przepływ po pierwszej sekundzie jest niemal tak duży jak wcześniej.</translation>
    </message>
    <message>
        <source>No fit: the blow lasts under a second, or its FEV1 does not go with its FVC and PEF.</source>
        <translation>Brak dopasowania: wydech trwa krócej niż sekundę lub jego FEV1 nie pasuje do FVC i PEF.</translation>
    </message>
    <message>
        <source>No fit: the test lacks FVC, FEV1, PEF or FET. The paper&apos;s mode can do without FET.</source>
        <translation>Brak dopasowania: w badaniu brak FVC, FEV1, PEF lub FET. Tryb z publikacji nie wymaga FET.</translation>
    </message>
    <message>
        <source>Research aid, not a diagnosis</source>
        <translation>Narzędzie badawcze, nie rozpoznanie</translation>
    </message>
    <message>
        <source>Fitted to the loop</source>
        <translation>Dopasowanie do pętli</translation>
    </message>
    <message>
        <source>With a two-exponential tail</source>
        <translation>Z ogonem dwuwykładniczym</translation>
    </message>
    <message>
        <source>, FET %1 s, FIT %2</source>
        <translation>, FET %1 s, FIT %2</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>założony</translation>
    </message>
    <message>
        <source>%1: FVC %2 L, FEV1 %3 L, PEF %4 L/s%5.</source>
        <translation>%1: FVC %2 L, FEV1 %3 L, PEF %4 L/s%5.</translation>
    </message>
    <message>
        <source>The device&apos;s results</source>
        <translation>Wyniki z urządzenia</translation>
    </message>
    <message>
        <source>No trial is usable, so the largest was taken.</source>
        <translation>Żadna próba nie jest użyteczna, więc wzięto największą.</translation>
    </message>
    <message>
        <source>In volume it is off by %1 L RMS, or %2 % of FVC.</source>
        <translation>Błąd objętości wynosi %1 L RMS, czyli %2 % FVC.</translation>
    </message>
    <message>
        <source>The two-exponential tail may follow this curve better.</source>
        <translation>Ogon dwuwykładniczy może lepiej oddać tę krzywą.</translation>
    </message>
    <message>
        <source>No decay of the tail does better than none.</source>
        <translation>Żaden zanik ogona nie daje lepszego wyniku niż jego brak.</translation>
    </message>
    <message>
        <source>There is no reference: it takes predicted FVC, FEV1 and PEF, and so sex, age and height, and outside 18 to 70 years the ethnic group.</source>
        <translation>Brak odniesienia: wymaga należnych FVC, FEV1 i PEF, a więc płci, wieku i wzrostu, a poza wiekiem 18–70 lat także grupy etnicznej.</translation>
    </message>
    <message>
        <source>The reference is the same fit to the predictions of %1, with FET 6 s and FIT assumed.</source>
        <translation>Odniesieniem jest to samo dopasowanie do wartości należnych %1, z FET 6 s i założonym FIT.</translation>
    </message>
    <message>
        <source>The cases take 20 % off FEV1, off FVC, and off both.</source>
        <translation>W przypadkach wzorcowych o 20 % zmniejszono FEV1, FVC oraz obie wartości.</translation>
    </message>
    <message>
        <source>The cases take 20 % off FEV1; off both FEV1 and FVC; and off both FVC and their ratio.</source>
        <translation>W przypadkach wzorcowych o 20 % zmniejszono: FEV1; FEV1 i FVC; FVC i ich stosunek.</translation>
    </message>
    <message>
        <source>They keep PEF, so a low PEF, as in severe obstruction, fits none of them.</source>
        <translation>PEF jest w nich zachowany, więc niski PEF, jak w ciężkiej obturacji, nie pasuje do żadnego.</translation>
    </message>
    <message>
        <source>Compare them with the refitted row, which like them assumes FIT and a constant tail.</source>
        <translation>Porównuj je z wierszem ponownego dopasowania, który tak jak one zakłada FIT i stały ogon.</translation>
    </message>
    <message>
        <source>The parameters only restate the inputs, and the first four follow the effort of breathing in.</source>
        <translation>Parametry tylko inaczej wyrażają dane wejściowe, a pierwsze cztery zależą od wysiłku wdechowego.</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parametr</translation>
    </message>
    <message>
        <source>SD at %1 %</source>
        <translation>SD przy %1 %</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Odniesienie</translation>
    </message>
    <message>
        <source>FIT assumed</source>
        <translation>FIT założony</translation>
    </message>
    <message>
        <source>poorly determined</source>
        <translation>słabo określony</translation>
    </message>
    <message>
        <source>const (L/s)</source>
        <translation>const (L/s)</translation>
    </message>
    <message>
        <source>Its decay (1/s)</source>
        <translation>Jej zanik (1/s)</translation>
    </message>
    <message>
        <source>by least squares</source>
        <translation>metodą najmn. kwadratów</translation>
    </message>
    <message>
        <source>Change (%)</source>
        <translation>Zmiana (%)</translation>
    </message>
    <message>
        <source>Refitted</source>
        <translation>Ponowne dopas.</translation>
    </message>
    <message>
        <source>Obstructive</source>
        <translation>Obturacyjny</translation>
    </message>
    <message>
        <source>Restrictive</source>
        <translation>Restrykcyjny</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Mieszany</translation>
    </message>
    <message>
        <source>at home</source>
        <translation>w domu</translation>
    </message>
    <message>
        <source>in the clinic</source>
        <translation>w poradni</translation>
    </message>
    <message>
        <source>%1 (from %2 day of tests)</source>
        <translation>%1 (z %2 dnia badań)</translation>
    </message>
    <message>
        <source>%1 (from %2 days of tests)</source>
        <translation>%1 (z %2 dni badań)</translation>
    </message>
    <message>
        <source>the baseline of %1</source>
        <translation>wartości bazowej %1</translation>
    </message>
    <message>
        <source>%1 was low from %2 to %3, at worst %4 below %5.</source>
        <translation>%1: obniżenie od %2 do %3, najniżej %4 poniżej %5.</translation>
    </message>
    <message>
        <source>%1 has been low since %2: about %3 up to %4, %5 below %6.</source>
        <translation>%1: obniżenie od %2, około %3 do dnia %4, czyli %5 poniżej %6.</translation>
    </message>
    <message>
        <source>%1 was %2 on %3, %4 below %5.</source>
        <translation>%1: %2 w dniu %3, czyli %4 poniżej %5.</translation>
    </message>
    <message>
        <source>That test was poor.</source>
        <translation>To badanie było słabej jakości.</translation>
    </message>
    <message>
        <source>Low tests since %1: %2.</source>
        <translation>Obniżone wyniki od %1: %2.</translation>
    </message>
    <message>
        <source>Ask for a repeat.</source>
        <translation>Poproś o powtórzenie badania.</translation>
    </message>
    <message>
        <source>A sustained fall cannot be found before it rests on %1 days.</source>
        <translation>Utrzymujący się spadek można wykryć dopiero, gdy wartość bazowa obejmie %1 dni.</translation>
    </message>
    <message>
        <source>%1 (%2 L/min)</source>
        <translation>%1 (%2 L/min)</translation>
    </message>
    <message>
        <source>Last %1 on %2.</source>
        <translation>Ostatnio %1 w dniu %2.</translation>
    </message>
    <message>
        <source>%1 zone: %2 of the year&apos;s highest, %3, since no personal best is set.</source>
        <translation>%1 strefa: %2 najwyższego wyniku z roku, %3, bo nie ustawiono najlepszego własnego wyniku.</translation>
    </message>
    <message>
        <source>%1 zone: %2 of the personal best, %3.</source>
        <translation>%1 strefa: %2 najlepszego własnego wyniku, %3.</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Zielona</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Żółta</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Czerwona</translation>
    </message>
    <message>
        <source>Daily variability %1 % over %2 days, which is excessive by GINA.</source>
        <translation>Zmienność dobowa %1 % w ciągu %2 dni, nadmierna według GINA.</translation>
    </message>
    <message>
        <source>Daily variability %1 % over %2 days, within GINA&apos;s limit.</source>
        <translation>Zmienność dobowa %1 % w ciągu %2 dni, w granicach według GINA.</translation>
    </message>
    <message>
        <source>Variability cannot be told: too few days have two tests.</source>
        <translation>Nie można ocenić zmienności: za mało dni z dwoma badaniami.</translation>
    </message>
    <message>
        <source>Transplanted %1.</source>
        <translation>Przeszczepienie: %1.</translation>
    </message>
    <message>
        <source>CLAD stage 0.</source>
        <translation>CLAD w stadium 0.</translation>
    </message>
    <message>
        <source>Within three months of the transplant, a fall is not called CLAD. Look for another cause.</source>
        <translation>W ciągu trzech miesięcy od przeszczepienia spadku nie uznaje się za CLAD. Szukaj innej przyczyny.</translation>
    </message>
    <message>
        <source>CLAD stage %1, confirmed by %2 on %3.</source>
        <translation>CLAD w stadium %1, potwierdzenie: %2, %3.</translation>
    </message>
    <message>
        <source>%1 Baseline FEV1 %2 %3, from %4 and %5. On %6 it was %7, or %8 %. %9</source>
        <translation>%1 Bazowa FEV1 %2: %3, z badań %4 i %5. W dniu %6 wynosiła %7, czyli %8 %. %9</translation>
    </message>
    <message>
        <source>Single fall</source>
        <translation>Pojedynczy spadek</translation>
    </message>
    <message>
        <source>Sustained fall</source>
        <translation>Utrzymujący się spadek</translation>
    </message>
    <message>
        <source>Missed tests</source>
        <translation>Pominięte badania</translation>
    </message>
    <message>
        <source>Poor technique</source>
        <translation>Słaba technika</translation>
    </message>
    <message>
        <source>Possible CLAD</source>
        <translation>Możliwa CLAD</translation>
    </message>
    <message>
        <source>Routine</source>
        <translation>Planowo</translation>
    </message>
    <message>
        <source>Change of medication</source>
        <translation>Zmiana leczenia</translation>
    </message>
    <message>
        <source>Exacerbation</source>
        <translation>Zaostrzenie</translation>
    </message>
    <message>
        <source>Lung transplant</source>
        <translation>Przeszczepienie płuc</translation>
    </message>
    <message>
        <source>New baseline</source>
        <translation>Nowa wartość bazowa</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Inne</translation>
    </message>
    <message>
        <source>CLAD confirmed</source>
        <translation>Potwierdzono CLAD</translation>
    </message>
    <message>
        <source>Physician</source>
        <translation>Lekarz</translation>
    </message>
    <message>
        <source>Lab staff</source>
        <translation>Personel pracowni</translation>
    </message>
    <message>
        <source>Technical staff</source>
        <translation>Personel techniczny</translation>
    </message>
    <message>
        <source>Signed in</source>
        <translation>Zalogowano</translation>
    </message>
    <message>
        <source>Failed to sign in</source>
        <translation>Nieudane logowanie</translation>
    </message>
    <message>
        <source>Signed out</source>
        <translation>Wylogowano</translation>
    </message>
    <message>
        <source>Screen locked</source>
        <translation>Zablokowano ekran</translation>
    </message>
    <message>
        <source>Was refused</source>
        <translation>Odmówiono</translation>
    </message>
    <message>
        <source>Viewed</source>
        <translation>Wyświetlono</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Wydrukowano</translation>
    </message>
    <message>
        <source>Exported</source>
        <translation>Wyeksportowano</translation>
    </message>
    <message>
        <source>Opened with a reason</source>
        <translation>Otwarto z podaniem powodu</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Zmieniono</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Podpisano</translation>
    </message>
    <message>
        <source>Merged</source>
        <translation>Scalono</translation>
    </message>
    <message>
        <source>Erased</source>
        <translation>Usunięto</translation>
    </message>
    <message>
        <source>Set an account</source>
        <translation>Ustawiono konto</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>Utworzono kopię</translation>
    </message>
    <message>
        <source>Restored</source>
        <translation>Przywrócono</translation>
    </message>
    <message>
        <source>Moved the archive</source>
        <translation>Przeniesiono archiwum</translation>
    </message>
    <message>
        <source>Spirometry</source>
        <translation>Spirometria</translation>
    </message>
    <message>
        <source>Spirometry, results only</source>
        <translation>Spirometria, tylko wyniki</translation>
    </message>
    <message>
        <source>Interrupter test</source>
        <translation>Badanie okluzyjne</translation>
    </message>
    <message>
        <source>Another instrument&apos;s record</source>
        <translation>Zapis z innego przyrządu</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Phone test (experimental)</source>
        <translation>Badanie telefonem (eksperymentalne)</translation>
    </message>
    <message>
        <source>No home test has arrived in the %1 days since the unit was given out on %2. The limit is %3 days.</source>
        <translation>Od wydania aparatu w dniu %2 nie nadeszło żadne badanie domowe. Liczba dni: %1, próg: %3.</translation>
    </message>
    <message>
        <source>No home test has arrived for %1 days; the last is of %2. The limit is %3 days.</source>
        <translation>Od %1 dni nie nadeszło żadne badanie domowe; ostatnie jest z %2. Próg w dniach: %3.</translation>
    </message>
    <message>
        <source>Of the five tests %1 up to %2, %3 were poor. Such tests can hide a fall.</source>
        <translation>Słabe badania wśród pięciu wykonanych %1 do %2: %3. Takie badania mogą ukryć spadek.</translation>
    </message>
    <message>
        <source>%1 Simulated.</source>
        <translation>%1 Symulacja.</translation>
    </message>
    <message>
        <source>CLAD stage %1 confirmed</source>
        <translation>Potwierdzono CLAD w stadium %1</translation>
    </message>
    <message>
        <source>In the clinic: %1.</source>
        <translation>W poradni: %1.</translation>
    </message>
    <message>
        <source>At home: none.</source>
        <translation>W domu: brak.</translation>
    </message>
    <message>
        <source>At home: %1, on %2 of %3 days. Poor among those: %4.</source>
        <translation>W domu: %1, dni z badaniem: %2 z %3. W tym słabej jakości: %4.</translation>
    </message>
    <message>
        <source>%1 %2: %3 a year (95 % CI %4 to %5), over %6 years.</source>
        <translation>%1 %2: %3 na rok (95 % CI od %4 do %5), w ciągu %6 roku.</translation>
    </message>
    <message>
        <source>Transplant</source>
        <translation>Przeszczepienie</translation>
    </message>
    <message>
        <source>Yearly change</source>
        <translation>Zmiana roczna</translation>
    </message>
    <message>
        <source>Peak flow at home</source>
        <translation>PEF w domu</translation>
    </message>
    <message>
        <source>Time to PEF</source>
        <translation>Czas do PEF</translation>
    </message>
    <message>
        <source>Rise time</source>
        <translation>Czas narastania</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Kobieta</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Mężczyzna</translation>
    </message>
    <message>
        <source>Caucasian</source>
        <translation>Kaukaska</translation>
    </message>
    <message>
        <source>African American</source>
        <translation>Afroamerykańska</translation>
    </message>
    <message>
        <source>North-East Asian</source>
        <translation>Azja Płn.-Wsch.</translation>
    </message>
    <message>
        <source>South-East Asian</source>
        <translation>Azja Płd.-Wsch.</translation>
    </message>
    <message>
        <source>Mexican American</source>
        <translation>Meksykańsko-amerykańska</translation>
    </message>
    <message>
        <source>Other or mixed</source>
        <translation>Inna lub mieszana</translation>
    </message>
    <message>
        <source>Acceptable</source>
        <translation>Akceptowalna</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Użyteczna</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Po</translation>
    </message>
    <message>
        <source>Forced</source>
        <translation>Natężona</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Spokojna</translation>
    </message>
    <message>
        <source>%1 y</source>
        <translation>%1 roku</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>o %1</translation>
    </message>
    <message>
        <source>PulmoDesk is not a certified medical device.</source>
        <translation>PulmoDesk nie jest certyfikowanym wyrobem medycznym.</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dane symulowane</translation>
    </message>
    <message>
        <source>the recording starts or ends too near it</source>
        <translation>zapis zaczyna się lub kończy zbyt blisko niej</translation>
    </message>
    <message>
        <source>samples were lost</source>
        <translation>utracono próbki</translation>
    </message>
    <message>
        <source>a signal is clipped</source>
        <translation>sygnał jest obcięty</translation>
    </message>
    <message>
        <source>too short: Rint needs the valve shut for 75 ms</source>
        <translation>za krótka: Rint wymaga zamknięcia zaworu na 75 ms</translation>
    </message>
    <message>
        <source>too little flow before it</source>
        <translation>za mały przepływ przed nią</translation>
    </message>
    <message>
        <source>the flow did not stop: the valve leaks, or the sensor is not zeroed</source>
        <translation>przepływ nie ustał: zawór jest nieszczelny lub czujnik niewyzerowany</translation>
    </message>
    <message>
        <source>the pressure is flat or falling: the lips parted or the glottis closed</source>
        <translation>ciśnienie jest stałe lub spada: rozchylone wargi lub zamknięta głośnia</translation>
    </message>
    <message>
        <source>the flow did not resume: the glottis closed or the breath ended</source>
        <translation>przepływ nie powrócił: zamknięta głośnia lub koniec oddechu</translation>
    </message>
    <message>
        <source>a signal is unsteady: voice, cough, movement, a spike or noise</source>
        <translation>sygnał jest niestabilny: głos, kaszel, ruch, impuls lub szum</translation>
    </message>
    <message>
        <source>After the bronchodilator, Rint A fell by %1 (%2 %).</source>
        <translation>Po leku rozszerzającym oskrzela Rint A zmalał o %1 (%2 %).</translation>
    </message>
    <message>
        <source>After the bronchodilator, Rint A rose by %1 (%2 %).</source>
        <translation>Po leku rozszerzającym oskrzela Rint A wzrósł o %1 (%2 %).</translation>
    </message>
    <message>
        <source>a fall of 0.26 %1 or of 1.25 z</source>
        <translation>spadek o 0,26 %1 lub o 1,25 z-score</translation>
    </message>
    <message>
        <source>There is no limit to judge that by without a child&apos;s reference value.</source>
        <translation>Bez wartości należnej dla dziecka nie ma progu do oceny tej zmiany.</translation>
    </message>
    <message>
        <source>That is a significant response: the limit is %1.</source>
        <translation>To istotna odpowiedź: próg to %1.</translation>
    </message>
    <message>
        <source>That is no significant response: the limit is %1.</source>
        <translation>To nie jest istotna odpowiedź: próg to %1.</translation>
    </message>
    <message>
        <source>No result: the recording holds no occlusion.</source>
        <translation>Brak wyniku: zapis nie zawiera okluzji.</translation>
    </message>
    <message>
        <source>No result: no occlusion was accepted, of %1.</source>
        <translation>Brak wyniku: nie przyjęto żadnej okluzji z %1.</translation>
    </message>
    <message>
        <source>No result: no accepted occlusion has a value of %1.</source>
        <translation>Brak wyniku: żadna przyjęta okluzja nie ma wartości %1.</translation>
    </message>
    <message>
        <source>%1 is %2, from %3 of %4 occlusions.</source>
        <translation>%1 wynosi %2, z %3 spośród %4 okluzji.</translation>
    </message>
    <message>
        <source>Rint A is above the upper limit of normal (z&#xa0;=&#xa0;%1).</source>
        <translation>Rint A przekracza górną granicę normy (z = %1).</translation>
    </message>
    <message>
        <source>Rint A is far below the predicted value (z&#xa0;=&#xa0;%1), as with a leak at the lips.</source>
        <translation>Rint A jest znacznie poniżej wartości należnej (z = %1), jak przy przecieku przy ustach.</translation>
    </message>
    <message>
        <source>Rint A is not raised (z&#xa0;=&#xa0;%1).</source>
        <translation>Rint A nie jest podwyższony (z = %1).</translation>
    </message>
    <message>
        <source>Fewer than %1 were accepted, so read it with caution.</source>
        <translation>Przyjęto mniej niż %1, więc interpretuj wynik ostrożnie.</translation>
    </message>
    <message>
        <source>%1: gaps in the signals: %2, of %3 s in all. They are marked, and not filled in.</source>
        <translation>%1: luki w sygnałach: %2, łącznie %3 s. Są zaznaczone i nie zostały wypełnione.</translation>
    </message>
    <message>
        <source>There is no valve channel, so the occlusions were found from the signals. Rint C counts from a command that is taken to come 8 ms before the flow stops.</source>
        <translation>Brak kanału zaworu, więc okluzje wykryto z sygnałów. Rint C liczy się od polecenia, które przyjęto na 8 ms przed ustaniem przepływu.</translation>
    </message>
    <message>
        <source>An occlusion that starts in a gap cannot be found, and is not listed.</source>
        <translation>Okluzji zaczynającej się w luce nie można wykryć i nie ma jej na liście.</translation>
    </message>
    <message>
        <source>The fit and the impedance hold only if this equipment delays pressure and flow alike.</source>
        <translation>Dopasowanie i impedancja są poprawne tylko wtedy, gdy ten sprzęt jednakowo opóźnia ciśnienie i przepływ.</translation>
    </message>
    <message>
        <source>At %1 Hz the impedance is reliable up to %2 Hz only.</source>
        <translation>Przy %1 Hz impedancja jest wiarygodna tylko do %2 Hz.</translation>
    </message>
    <message>
        <source>Occlusions in one breath are not repeats: Rint falls as the breath goes on.</source>
        <translation>Okluzje w jednym oddechu nie są powtórzeniami: Rint maleje w trakcie oddechu.</translation>
    </message>
    <message>
        <source>Antiresonance</source>
        <translation>Antyrezonans</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Mediana</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Średnia</translation>
    </message>
    <message>
        <source>Expiration</source>
        <translation>Wydech</translation>
    </message>
    <message>
        <source>Inspiration</source>
        <translation>Wdech</translation>
    </message>
    <message>
        <source>Peak flow</source>
        <translation>Szczyt przepływu</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Ręcznie</translation>
    </message>
    <message>
        <source>Healthy</source>
        <translation>Zdrowe</translation>
    </message>
    <message>
        <source>Narrowed</source>
        <translation>Zwężone oskrzela</translation>
    </message>
    <message>
        <source>Narrowed in the periphery</source>
        <translation>Zwężone obwodowo</translation>
    </message>
    <message>
        <source>Stiff</source>
        <translation>Sztywne</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>The valve leaks</source>
        <translation>Nieszczelny zawór</translation>
    </message>
    <message>
        <source>The lips part</source>
        <translation>Rozchylenie warg</translation>
    </message>
    <message>
        <source>The glottis closes</source>
        <translation>Zamknięcie głośni</translation>
    </message>
    <message>
        <source>Voice</source>
        <translation>Głos</translation>
    </message>
    <message>
        <source>Cough</source>
        <translation>Kaszel</translation>
    </message>
    <message>
        <source>Post %1</source>
        <translation>Po %1</translation>
    </message>
    <message>
        <source>Rejected: %1</source>
        <translation>Odrzucono: %1</translation>
    </message>
    <message>
        <source>Accepted by the operator (%1)</source>
        <translation>Przyjęta przez operatora (%1)</translation>
    </message>
    <message>
        <source>Rejected by the operator (%1)</source>
        <translation>Odrzucona przez operatora (%1)</translation>
    </message>
    <message>
        <source>%1, though %2</source>
        <translation>%1, mimo zastrzeżeń: %2</translation>
    </message>
    <message>
        <source>Kept by hand</source>
        <translation>Przyjęto ręcznie</translation>
    </message>
    <message>
        <source>✕ By hand</source>
        <translation>✕ Ręcznie</translation>
    </message>
    <message>
        <source>Low rate</source>
        <translation>Niska częst.</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Ucięta</translation>
    </message>
    <message>
        <source>Lost samples</source>
        <translation>Utrata próbek</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Obcięty sygnał</translation>
    </message>
    <message>
        <source>Too short</source>
        <translation>Za krótka</translation>
    </message>
    <message>
        <source>Little flow</source>
        <translation>Mały przepływ</translation>
    </message>
    <message>
        <source>Valve leak</source>
        <translation>Przeciek zaworu</translation>
    </message>
    <message>
        <source>No rise</source>
        <translation>Brak wzrostu</translation>
    </message>
    <message>
        <source>No flow after</source>
        <translation>Bez przepływu po</translation>
    </message>
    <message>
        <source>Unsteady</source>
        <translation>Niestabilna</translation>
    </message>
    <message>
        <source>No Rint:
%1.</source>
        <translation>Brak Rint:
%1.</translation>
    </message>
    <message>
        <source>No fit: it needs 80 ms of free breathing
before the closure, and must converge.</source>
        <translation>Brak dopasowania: wymaga 80 ms swobodnego
oddechu przed zamknięciem i zbieżności.</translation>
    </message>
    <message>
        <source>No fit: it starts from Rint B,
which this occlusion lacks.</source>
        <translation>Brak dopasowania: wychodzi ono od Rint B,
którego ta okluzja nie ma.</translation>
    </message>
    <message>
        <source>No impedance: it needs 30 ms before
and 60 ms after the valve shuts.</source>
        <translation>Brak impedancji: wymaga 30 ms przed
zamknięciem zaworu i 60 ms po nim.</translation>
    </message>
    <message>
        <source>No impedance:
%1.</source>
        <translation>Brak impedancji:
%1.</translation>
    </message>
    <message>
        <source> (above the reliable band, by the model alone)</source>
        <translation> (powyżej wiarygodnego pasma, tylko z modelu)</translation>
    </message>
    <message>
        <source>No antiresonance can be given.</source>
        <translation>Nie można podać antyrezonansu.</translation>
    </message>
    <message>
        <source>Antiresonance: %1.</source>
        <translation>Antyrezonans: %1.</translation>
    </message>
    <message>
        <source>at peak flow in %1</source>
        <translation>na szczycie przepływu (%1)</translation>
    </message>
    <message>
        <source>at %1 L/s in %2</source>
        <translation>przy %1 L/s (%2)</translation>
    </message>
    <message>
        <source>%1 ms into %2</source>
        <translation>po %1 ms fazy (%2)</translation>
    </message>
    <message>
        <source>by hand</source>
        <translation>ręcznie</translation>
    </message>
    <message>
        <source>%1 × %2 ms, %3 ms apart,</source>
        <translation>%1 × %2 ms, z odstępem %3 ms,</translation>
    </message>
    <message>
        <source>breath %1</source>
        <translation>oddech %1</translation>
    </message>
    <message>
        <source>%1 breaths from breath %2</source>
        <translation>oddechy: %1, od oddechu %2</translation>
    </message>
    <message>
        <source>sampled every %1 ms</source>
        <translation>próbkowanie co %1 ms</translation>
    </message>
    <message>
        <source>Only the first closure of a breath gets a fit: the others need to be 80 ms apart.</source>
        <translation>Dopasowanie ma tylko pierwsze zamknięcie w oddechu: kolejne wymagają odstępu 80 ms.</translation>
    </message>
    <message>
        <source>No antiresonance: it needs a sample time of 2 ms or less.</source>
        <translation>Bez antyrezonansu: wymaga okresu próbkowania do 2 ms.</translation>
    </message>
    <message>
        <source>Impedance is reliable up to %1 Hz only.</source>
        <translation>Impedancja jest wiarygodna tylko do %1 Hz.</translation>
    </message>
    <message>
        <source>No reference values in inspiration.</source>
        <translation>Brak wartości należnych dla wdechu.</translation>
    </message>
    <message>
        <source>%1 s at %2 Hz.</source>
        <translation>%1 s przy %2 Hz.</translation>
    </message>
    <message>
        <source>The trigger&apos;s delay was %1 ms at most.</source>
        <translation>Opóźnienie wyzwalania wyniosło najwyżej %1 ms.</translation>
    </message>
    <message>
        <source>Pressure zero %1 kPa, gain %3; flow zero %2 L/s, gain %4.</source>
        <translation>Ciśnienie: zero %1 kPa, wzmocnienie %3; przepływ: zero %2 L/s, wzmocnienie %4.</translation>
    </message>
    <message>
        <source>the height is not known</source>
        <translation>wzrost jest nieznany</translation>
    </message>
    <message>
        <source>the age is not known</source>
        <translation>wiek jest nieznany</translation>
    </message>
    <message>
        <source>they are for expiratory occlusions only</source>
        <translation>dotyczą tylko okluzji wydechowych</translation>
    </message>
    <message>
        <source>It rests on too few occlusions to be sure.</source>
        <translation>Ocena opiera się na zbyt małej liczbie okluzji, by była pewna.</translation>
    </message>
    <message>
        <source>The two stages are not wholly from the same phase of the breath, and are not compared.</source>
        <translation>Oba etapy nie pochodzą w całości z tej samej fazy oddechu i nie są porównywane.</translation>
    </message>
    <message>
        <source>There are no reference values: %1.</source>
        <translation>Brak wartości należnych: %1.</translation>
    </message>
    <message>
        <source>With no height, the fit assumes an adult of 175 cm. That makes a child&apos;s Raw too high.</source>
        <translation>Bez wzrostu dopasowanie zakłada osobę dorosłą o wzroście 175 cm. U dziecka zawyża to Raw.</translation>
    </message>
    <message>
        <source>Occlusion %1: the model fits poorly, so Raw and Rrs are doubtful.</source>
        <translation>Okluzja %1: model jest słabo dopasowany, więc Raw i Rrs są wątpliwe.</translation>
    </message>
    <message>
        <source>Inspiratory and expiratory occlusions are averaged together.</source>
        <translation>Okluzje wdechowe i wydechowe uśredniono razem.</translation>
    </message>
    <message>
        <source>Rint A varies by more than 20 % between occlusions.</source>
        <translation>Rint A różni się między okluzjami o ponad 20 %.</translation>
    </message>
    <message>
        <source>This resistance is not plausible. Check the units and the calibration.</source>
        <translation>Ten opór jest niewiarygodny. Sprawdź jednostki i kalibrację.</translation>
    </message>
    <message>
        <source>The calibration changed between the runs, which alone moves Rint by %1 %.</source>
        <translation>Między seriami zmieniła się kalibracja, co samo zmienia Rint o %1 %.</translation>
    </message>
    <message>
        <source>This height is not plausible at this age. Check both.</source>
        <translation>Ten wzrost jest niewiarygodny w tym wieku. Sprawdź obie wartości.</translation>
    </message>
    <message>
        <source>The same recording is given more than once, which makes the test look repeatable.</source>
        <translation>Ten sam zapis podano więcej niż raz, przez co badanie wydaje się powtarzalne.</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 z %2</translation>
    </message>
    <message>
        <source>Slow start: %1 L out before time zero, limit %2 L</source>
        <translation>Powolny start: %1 L wydechu przed czasem zero, granica %2 L</translation>
    </message>
    <message>
        <source>Cough at %1 s</source>
        <translation>Kaszel w %1 s</translation>
    </message>
    <message>
        <source>Glottic closure at %1 s</source>
        <translation>Zamknięcie głośni w %1 s</translation>
    </message>
    <message>
        <source>Early end: no plateau after %1 s, %2 L in the last second</source>
        <translation>Przedwczesny koniec: brak plateau po %1 s, %2 L w ostatniej sekundzie</translation>
    </message>
    <message>
        <source>Extra breath at %1 s</source>
        <translation>Dodatkowy wdech w %1 s</translation>
    </message>
    <message>
        <source>FIVC too large: %1 L over FVC, limit %2 L, so the lungs were not full</source>
        <translation>Za duża FIVC: %1 L ponad FVC, granica %2 L, więc wdech nie był pełny</translation>
    </message>
    <message>
        <source>Plateau reached</source>
        <translation>Osiągnięto plateau</translation>
    </message>
    <message>
        <source>No plateau, but long enough</source>
        <translation>Brak plateau, ale czas wystarczający</translation>
    </message>
    <message>
        <source>No plateau, but its FVC repeats</source>
        <translation>Brak plateau, ale FVC powtarzalna</translation>
    </message>
    <message>
        <source>No plateau shows that the lungs were emptied</source>
        <translation>Brak plateau potwierdzającego pełny wydech</translation>
    </message>
    <message>
        <source>No IC or ERV: fewer than three quiet breaths before it</source>
        <translation>Brak IC i ERV: mniej niż trzy spokojne oddechy przed manewrem</translation>
    </message>
    <message>
        <source>No IC or ERV: the quiet breaths do not end at one level</source>
        <translation>Brak IC i ERV: spokojne oddechy nie kończą się na jednym poziomie</translation>
    </message>
    <message>
        <source>%1 acceptable</source>
        <translation>akceptowalne: %1</translation>
    </message>
    <message>
        <source>, best two %1 L apart</source>
        <translation>, różnica dwóch najlepszych %1 L</translation>
    </message>
    <message>
        <source>, %1 usable</source>
        <translation>, użyteczne: %1</translation>
    </message>
    <message>
        <source>%1 grade %2 (%3)</source>
        <translation>%1 klasa %2 (%3)</translation>
    </message>
    <message>
        <source>%1 repeatable (%2)</source>
        <translation>%1 powtarzalna (%2)</translation>
    </message>
    <message>
        <source>%1 not repeatable (%2)</source>
        <translation>%1 niepowtarzalna (%2)</translation>
    </message>
    <message>
        <source>Slow %1.</source>
        <translation>Spokojna %1.</translation>
    </message>
    <message>
        <source>No deep breath in the curve</source>
        <translation>Brak głębokiego oddechu na krzywej</translation>
    </message>
    <message>
        <source>No forced expiration in the curve</source>
        <translation>Brak natężonego wydechu na krzywej</translation>
    </message>
    <message>
        <source>No curve in the file</source>
        <translation>Brak krzywej w pliku</translation>
    </message>
    <message>
        <source>The recording stops within the first second</source>
        <translation>Zapis kończy się w pierwszej sekundzie</translation>
    </message>
    <message>
        <source>Overridden: %1</source>
        <translation>Ocena ręczna: %1</translation>
    </message>
    <message>
        <source>Waited %1 s at full inflation; aim for 2 s or less</source>
        <translation>Pauza %1 s na szczycie wdechu; zalecane najwyżej 2 s</translation>
    </message>
    <message>
        <source>The flow took %1 s to rise; aim for 0.150 s or less</source>
        <translation>Przepływ narastał %1 s; zalecane najwyżej 0,150 s</translation>
    </message>
    <message>
        <source>The device&apos;s grade is %1.</source>
        <translation>Klasa według urządzenia: %1.</translation>
    </message>
    <message>
        <source>These are the device&apos;s values; with no curve they cannot be checked.</source>
        <translation>To wartości z urządzenia; bez krzywej nie można ich sprawdzić.</translation>
    </message>
    <message>
        <source>%1 (device)</source>
        <translation>%1 (urządzenie)</translation>
    </message>
    <message>
        <source>good blow (device)</source>
        <translation>poprawny wydech (urządzenie)</translation>
    </message>
    <message>
        <source>failed blow (device)</source>
        <translation>nieudany wydech (urządzenie)</translation>
    </message>
    <message>
        <source>post %1</source>
        <translation>po leku %1</translation>
    </message>
    <message>
        <source>too loud for the microphone</source>
        <translation>za głośno dla mikrofonu</translation>
    </message>
    <message>
        <source>much noise beside the blow</source>
        <translation>dużo hałasu poza wydechem</translation>
    </message>
    <message>
        <source>cut off before the blow ends</source>
        <translation>nagranie ucięte przed końcem wydechu</translation>
    </message>
    <message>
        <source>the blow starts before the recording</source>
        <translation>wydech zaczyna się przed nagraniem</translation>
    </message>
    <message>
        <source>another loud sound, which was left out</source>
        <translation>inny głośny dźwięk, który pominięto</translation>
    </message>
    <message>
        <source>samples are missing</source>
        <translation>brakuje próbek</translation>
    </message>
    <message>
        <source>no blow can be heard</source>
        <translation>nie słychać wydechu</translation>
    </message>
    <message>
        <source>Experimental, not a diagnosis</source>
        <translation>Eksperymentalne, nie rozpoznanie</translation>
    </message>
    <message>
        <source>FEV1/FVC by sound</source>
        <translation>FEV1/FVC z dźwięku</translation>
    </message>
    <message>
        <source>On real recordings this estimate did no better than always giving the average, and it can hide obstruction. It does not replace spirometry, and it raises no alert.</source>
        <translation>Na prawdziwych nagraniach to oszacowanie nie było lepsze niż podawanie zawsze średniej i może ukryć obturację. Nie zastępuje spirometrii i nie wywołuje alertów.</translation>
    </message>
    <message>
        <source>Phone %1 · experimental</source>
        <translation>Telefon %1 · eksperymentalne</translation>
    </message>
    <message>
        <source>%1 cannot be told (%2).</source>
        <translation>Nie można określić %1 (%2).</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2, the median of trials that all have a fault.</source>
        <translation>%1: %2, mediana prób, z których każda ma wadę.</translation>
    </message>
    <message>
        <source>%1: %2, the median of the trials with no fault.</source>
        <translation>%1: %2, mediana prób bez wad.</translation>
    </message>
    <message>
        <source>no blow</source>
        <translation>brak wydechu</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Wskaźnik</translation>
    </message>
    <message>
        <source>Faults</source>
        <translation>Wady</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>nie wykryto</translation>
    </message>
    <message>
        <source>Every trial has a fault</source>
        <translation>Każda próba ma wadę</translation>
    </message>
    <message>
        <source>There is no account &quot;%1&quot;.</source>
        <translation>Nie ma konta „%1”.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1” nie jest jedną z wartości: %2.</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nowe hasło</translation>
    </message>
    <message>
        <source>List or change the accounts. A password is asked for, or read from standard input</source>
        <translation>Wyświetl lub zmień konta. Program pyta o hasło albo czyta je ze standardowego wejścia</translation>
    </message>
    <message>
        <source>The person&apos;s name.</source>
        <translation>Imię i nazwisko.</translation>
    </message>
    <message>
        <source>Any of physician, lab, technical and patient, with commas between.</source>
        <translation>Dowolne z: physician, lab, technical, patient, rozdzielone przecinkami.</translation>
    </message>
    <message>
        <source>With the patient&apos;s role: a UUID or an identifier.</source>
        <translation>Dla roli pacjenta: UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>yes or no.</source>
        <translation>yes lub no.</translation>
    </message>
    <message>
        <source>Estimate FEV1/FVC from the sound of blows, which is experimental</source>
        <translation>Oszacuj FEV1/FVC z dźwięku wydechów (funkcja eksperymentalna)</translation>
    </message>
    <message>
        <source>Also write the report.</source>
        <translation>Zapisz także raport.</translation>
    </message>
    <message>
        <source>No alerts.
</source>
        <translation>Brak alertów.
</translation>
    </message>
    <message>
        <source>List the alerts that wait for a physician, the most urgent first</source>
        <translation>Wyświetl alerty czekające na lekarza, od najpilniejszych</translation>
    </message>
    <message>
        <source>This patient&apos;s findings and all their alerts, past ones too.</source>
        <translation>Wnioski i wszystkie alerty tego pacjenta, także minione.</translation>
    </message>
    <message>
        <source>
Patients: %1
Tests: %2
Trials: %3
Audit entries: %4
Their hash: %5
</source>
        <translation>
Pacjenci: %1
Badania: %2
Próby: %3
Wpisy audytu: %4
Ich skrót: %5
</translation>
    </message>
    <message>
        <source>--keep goes with a folder that exists.</source>
        <translation>--keep wymaga istniejącego folderu.</translation>
    </message>
    <message>
        <source>Passphrase</source>
        <translation>Hasło szyfrowania</translation>
    </message>
    <message>
        <source>Wrote and verified %1</source>
        <translation>Zapisano i sprawdzono %1</translation>
    </message>
    <message>
        <source>Wrote %1, which has the archive&apos;s own faults. Keep the older backups.</source>
        <translation>Zapisano %1 z błędami, które ma samo archiwum. Zachowaj starsze kopie.</translation>
    </message>
    <message>
        <source>Restored %1</source>
        <translation>Przywrócono %1</translation>
    </message>
    <message>
        <source>
What was there is kept as %1</source>
        <translation>
Poprzednią zawartość zachowano jako %1</translation>
    </message>
    <message>
        <source>Moved to %1, and verified there.
%2 stays as it was, and takes no more changes.
Set up the backups anew: a schedule does not move with the archive.</source>
        <translation>Przeniesiono do %1 i tam sprawdzono.
%2 pozostaje w dotychczasowym stanie i nie przyjmuje już zmian.
Ustaw kopie zapasowe od nowa: harmonogram nie przenosi się z archiwum.</translation>
    </message>
    <message>
        <source>%1 is sound.</source>
        <translation>Archiwum %1 jest w porządku.</translation>
    </message>
    <message>
        <source>%1 is damaged. It was left untouched.</source>
        <translation>Archiwum %1 jest uszkodzone. Pozostawiono je bez zmian.</translation>
    </message>
    <message>
        <source>Verify the archive, back it up, restore it, or move it to PostgreSQL</source>
        <translation>Sprawdź archiwum, utwórz lub przywróć kopię albo przenieś je do PostgreSQL</translation>
    </message>
    <message>
        <source>Encrypt the backup. The passphrase is asked for, or read from standard input.</source>
        <translation>Zaszyfruj kopię. Program pyta o hasło albo czyta je ze standardowego wejścia.</translation>
    </message>
    <message>
        <source>Where OUT is a folder: remove all but this many of the archive&apos;s backups in it.</source>
        <translation>Gdy OUT to folder: zostaw w nim tylko tyle kopii archiwum, a resztę usuń.</translation>
    </message>
    <message>
        <source>These are the newest %1. --limit gives more.</source>
        <translation>Pokazano najnowsze wpisy (%1). Więcej pokaże --limit.</translation>
    </message>
    <message>
        <source>Search the audit trail</source>
        <translation>Przeszukaj dziennik audytu</translation>
    </message>
    <message>
        <source>A UUID or an identifier.</source>
        <translation>UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>A user name, or the name of a system account.</source>
        <translation>Nazwa użytkownika lub konta systemowego.</translation>
    </message>
    <message>
        <source>One of: %1.</source>
        <translation>Jedno z: %1.</translation>
    </message>
    <message>
        <source>The first day.</source>
        <translation>Pierwszy dzień.</translation>
    </message>
    <message>
        <source>The last day.</source>
        <translation>Ostatni dzień.</translation>
    </message>
    <message>
        <source>The most entries. Default: %1.</source>
        <translation>Największa liczba wpisów. Domyślnie: %1.</translation>
    </message>
    <message>
        <source>Also write them as a PDF.</source>
        <translation>Zapisz je także jako PDF.</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>Brakuje argumentu.</translation>
    </message>
    <message>
        <source>The argument &quot;%1&quot; is one too many.</source>
        <translation>Argument „%1” jest nadmiarowy.</translation>
    </message>
    <message>
        <source>--%1 is given twice, with different values.</source>
        <translation>--%1 podano dwa razy, z różnymi wartościami.</translation>
    </message>
    <message>
        <source>--%1 needs a value.</source>
        <translation>--%1 wymaga wartości.</translation>
    </message>
    <message>
        <source>--%1 %2 is not plausible: it must lie between %3 and %4.</source>
        <translation>Wartość --%1 %2 jest niewiarygodna: musi wynosić od %3 do %4.</translation>
    </message>
    <message>
        <source>--%1 &quot;%2&quot; is not a number between %3 and %4.</source>
        <translation>--%1 „%2” nie jest liczbą od %3 do %4.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number.</source>
        <translation>--%1 wymaga liczby całkowitej.</translation>
    </message>
    <message>
        <source>--%1 &quot;%2&quot; is not one of: %3.</source>
        <translation>--%1 „%2” nie jest jedną z wartości: %3.</translation>
    </message>
    <message>
        <source>--%1 needs a date such as 2026-03-31.</source>
        <translation>--%1 wymaga daty, np. 2026-03-31.</translation>
    </message>
    <message>
        <source>--%1 needs an IP address and a port, such as %2.</source>
        <translation>--%1 wymaga adresu IP i portu, np. %2.</translation>
    </message>
    <message>
        <source>%1: it is read from standard input, which is empty.</source>
        <translation>%1: odczyt ze standardowego wejścia, które jest puste.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Powtórz</translation>
    </message>
    <message>
        <source>The two differ. Nothing was changed.</source>
        <translation>Wpisy się różnią. Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>Several patients have the ID %1. Give the UUID.</source>
        <translation>Kilku pacjentów ma ID %1. Podaj UUID.</translation>
    </message>
    <message>
        <source>%1 of %2 patients</source>
        <translation>Pacjenci: %1 z %2</translation>
    </message>
    <message>
        <source>Added to %1
Simulated patients: %2
Simulated tests: %3
</source>
        <translation>Dodano do %1
Symulowani pacjenci: %2
Symulowane badania: %3
</translation>
    </message>
    <message>
        <source>Add simulated patients to the archive</source>
        <translation>Dodaj do archiwum symulowanych pacjentów</translation>
    </message>
    <message>
        <source>How many. Default: %1.</source>
        <translation>Ilu. Domyślnie: %1.</translation>
    </message>
    <message>
        <source>Tests for each. Past 12, most are results from home. Default: as each story has them.</source>
        <translation>Liczba badań na osobę. Powyżej 12 większość to wyniki domowe. Domyślnie: według historii pacjenta.</translation>
    </message>
    <message>
        <source>This is the key of %1. It is shown only now.</source>
        <translation>To jest klucz urządzenia %1. Widać go tylko teraz.</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Nr seryjny</translation>
    </message>
    <message>
        <source>Last contact</source>
        <translation>Ostatni kontakt</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Klucz</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pacjenci</translation>
    </message>
    <message>
        <source>List the home devices, or change who has one, or its network key</source>
        <translation>Wyświetl urządzenia domowe, zmień ich pacjentów lub klucz sieciowy</translation>
    </message>
    <message>
        <source>add-phone: for pulmo simulate phone.</source>
        <translation>add-phone: dla pulmo simulate phone.</translation>
    </message>
    <message>
        <source>--%1 would overwrite %2, which may be a recording.</source>
        <translation>--%1 nadpisałoby plik %2, który może być zapisem badania.</translation>
    </message>
    <message>
        <source>%1 has no lead %2; it has %3.</source>
        <translation>%1 nie ma odprowadzenia %2; dostępne: %3.</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Próbka</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Czas (s)</translation>
    </message>
    <message>
        <source>The model would replace its labels.</source>
        <translation>Model zastąpiłby plik swoich etykiet.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Pominięto: %1</translation>
    </message>
    <message>
        <source>beats: this signal alone, counted from 1. Default: all together.</source>
        <translation>beats: tylko ten sygnał, licząc od 1. Domyślnie: wszystkie razem.</translation>
    </message>
    <message>
        <source>train: the model to write.</source>
        <translation>train: model do zapisania.</translation>
    </message>
    <message>
        <source>train: joint (default) or paper.</source>
        <translation>train: joint (domyślnie) lub paper.</translation>
    </message>
    <message>
        <source>classify: the model to use.</source>
        <translation>classify: model do użycia.</translation>
    </message>
    <message>
        <source>Of a table with no column of time.</source>
        <translation>Dla tabeli bez kolumny czasu.</translation>
    </message>
    <message>
        <source>Of a table that states none: mV or uV.</source>
        <translation>Dla tabeli, która jej nie podaje: mV lub uV.</translation>
    </message>
    <message>
        <source>s or ms.</source>
        <translation>s lub ms.</translation>
    </message>
    <message>
        <source>dmy or mdy.</source>
        <translation>dmy lub mdy.</translation>
    </message>
    <message>
        <source>The test has no trial %1; it has %2.</source>
        <translation>Badanie nie ma próby %1; liczba prób: %2.</translation>
    </message>
    <message>
        <source>A sound is exported with --format file, and any other trial with --format csv.</source>
        <translation>Dźwięk eksportuje się z --format file, a każdą inną próbę z --format csv.</translation>
    </message>
    <message>
        <source>One of --trial and --spectra goes with --format csv.</source>
        <translation>Z --format csv można podać jedną z opcji --trial i --spectra.</translation>
    </message>
    <message>
        <source>Only an interrupter test has spectra.</source>
        <translation>Tylko badanie okluzyjne ma widma.</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Zapisano %1</translation>
    </message>
    <message>
        <source>Write one test&apos;s report or results to a file</source>
        <translation>Zapisz do pliku raport lub wyniki jednego badania</translation>
    </message>
    <message>
        <source>The test&apos;s UUID, from pulmo list tests.</source>
        <translation>UUID badania, z pulmo list tests.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Plik do zapisania.</translation>
    </message>
    <message>
        <source>With csv: this trial&apos;s samples, counted from 1, in place of the results.</source>
        <translation>Z csv: próbki tej próby (licząc od 1) zamiast wyników.</translation>
    </message>
    <message>
        <source>With csv: an interrupter test&apos;s impedance and pressure spectra.</source>
        <translation>Z csv: widma impedancji i ciśnienia z badania okluzyjnego.</translation>
    </message>
    <message>
        <source>With pdf: this signed version. Default: the signed one, unless the test has changed since.</source>
        <translation>Z pdf: ta podpisana wersja. Domyślnie: podpisana, chyba że badanie potem zmieniono.</translation>
    </message>
    <message>
        <source>a4 or letter. Default: the clinic&apos;s setting.</source>
        <translation>a4 lub letter. Domyślnie: ustawienie poradni.</translation>
    </message>
    <message>
        <source>--date needs the form 2024-03-31 or 2024-03-31T14:30.</source>
        <translation>--date wymaga postaci 2024-03-31 lub 2024-03-31T14:30.</translation>
    </message>
    <message>
        <source>--dose-time needs the form 14:30.</source>
        <translation>--dose-time wymaga postaci 14:30.</translation>
    </message>
    <message>
        <source>%1: passed over for its extension; name it to import it</source>
        <translation>%1: pominięto z powodu rozszerzenia; aby zaimportować, podaj nazwę pliku</translation>
    </message>
    <message>
        <source>There is no file to import in %1.</source>
        <translation>W %1 nie ma pliku do importu.</translation>
    </message>
    <message>
        <source>%1 Test %2
</source>
        <translation>%1 Badanie %2
</translation>
    </message>
    <message>
        <source>Whose tests they are: a UUID or an identifier.</source>
        <translation>Czyje to badania: UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>A study code, in place of a patient.</source>
        <translation>Kod uczestnika zamiast pacjenta.</translation>
    </message>
    <message>
        <source>Join the curve files as trials of one test. --post and --slow imply it.</source>
        <translation>Połącz pliki krzywych jako próby jednego badania. Wynika to też z --post i --slow.</translation>
    </message>
    <message>
        <source>When the curves were blown, in ISO 8601. Default: the file&apos;s date, or now.</source>
        <translation>Czas wykonania krzywych, w ISO 8601. Domyślnie: data z pliku lub bieżąca.</translation>
    </message>
    <message>
        <source>Add the curves to this stored test.</source>
        <translation>Dodaj krzywe do tego zapisanego badania.</translation>
    </message>
    <message>
        <source>The bronchodilator.</source>
        <translation>Lek rozszerzający oskrzela.</translation>
    </message>
    <message>
        <source>Its dose.</source>
        <translation>Jego dawka.</translation>
    </message>
    <message>
        <source>When it was given.</source>
        <translation>Godzina podania.</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Rodzaj</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Nieprzypisane</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>wycofane</translation>
    </message>
    <message>
        <source>Only this patient: a UUID or an identifier.</source>
        <translation>Tylko ten pacjent: UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>Only patients whose name, ID or birth date holds these words.</source>
        <translation>Tylko pacjenci, których nazwisko, ID lub data urodzenia zawiera te słowa.</translation>
    </message>
    <message>
        <source>The archive: a file, or a postgresql:// URL. Default: %1</source>
        <translation>Archiwum: plik lub adres postgresql://. Domyślnie: %1</translation>
    </message>
    <message>
        <source>Print one JSON document, unrounded.</source>
        <translation>Wypisz jeden dokument JSON, bez zaokrągleń.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Pokaż tę pomoc.</translation>
    </message>
    <message>
        <source>Commands:</source>
        <translation>Polecenia:</translation>
    </message>
    <message>
        <source>Usage: pulmo COMMAND [--archive FILE] [--json] ...

%1
pulmo COMMAND --help lists its flags. %2
</source>
        <translation>Użycie: pulmo POLECENIE [--archive PLIK] [--json] ...

%1
pulmo POLECENIE --help wyświetla jego opcje. %2
</translation>
    </message>
    <message>
        <source>Flags:</source>
        <translation>Opcje:</translation>
    </message>
    <message>
        <source>Usage: pulmo %1 %2

%3.

%4</source>
        <translation>Użycie: pulmo %1 %2

%3.

%4</translation>
    </message>
    <message>
        <source>%1 See pulmo %2 --help.</source>
        <translation>%1 Zobacz pulmo %2 --help.</translation>
    </message>
    <message>
        <source>No command was given.</source>
        <translation>Nie podano polecenia.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Nie ma polecenia „%1”.</translation>
    </message>
    <message>
        <source>Merged into %1.</source>
        <translation>Scalono z: %1.</translation>
    </message>
    <message>
        <source>This would erase %1 and all their tests for good. Add --yes to do it.</source>
        <translation>To trwale usunie pacjenta %1 i wszystkie jego badania. Aby to zrobić, dodaj --yes.</translation>
    </message>
    <message>
        <source>The report&apos;s PDF, or a new folder for the export.</source>
        <translation>Plik PDF raportu lub nowy folder na eksport.</translation>
    </message>
    <message>
        <source>The report&apos;s first day. Default: for 90 days.</source>
        <translation>Pierwszy dzień raportu. Domyślnie: okres 90 dni.</translation>
    </message>
    <message>
        <source>Its last day. Default: today.</source>
        <translation>Ostatni dzień. Domyślnie: dziś.</translation>
    </message>
    <message>
        <source>The patient who is kept.</source>
        <translation>Pacjent, który pozostaje.</translation>
    </message>
    <message>
        <source>%1 needs a column &quot;ethnicity&quot;, or --ethnicity with one of its groups</source>
        <translation>%1 wymaga kolumny &quot;ethnicity&quot; lub opcji --ethnicity z jedną ze swoich grup</translation>
    </message>
    <message>
        <source>%1: the column %2 is not used. To use it, head it with the index and its unit alone.</source>
        <translation>%1: kolumna %2 nie jest używana. Aby jej użyć, wpisz w nagłówku tylko wskaźnik i jednostkę.</translation>
    </message>
    <message>
        <source>%1 has no equation for %2, so its cells stay empty. --second-reference may supply it.</source>
        <translation>%1 nie ma równania dla %2, więc te komórki pozostają puste. Może je uzupełnić --second-reference.</translation>
    </message>
    <message>
        <source>the ethnicity %1 is not a known group</source>
        <translation>grupa etniczna %1 nie jest znana</translation>
    </message>
    <message>
        <source>the lower limit of %1 falls to zero or below</source>
        <translation>dolna granica normy %1 spada do zera lub niżej</translation>
    </message>
    <message>
        <source>the height is outside those that %1 studied</source>
        <translation>wzrost jest poza zakresem zbadanym w %1</translation>
    </message>
    <message>
        <source>Add predicted values, limits and z-scores to a table of people</source>
        <translation>Dodaj do tabeli osób wartości należne, granice normy i z-score</translation>
    </message>
    <message>
        <source>Analyse interrupter recordings as one test, storing nothing</source>
        <translation>Przeanalizuj zapisy okluzji jako jedno badanie, niczego nie zapisując</translation>
    </message>
    <message>
        <source>In years, with decimals.</source>
        <translation>W latach, z częścią dziesiętną.</translation>
    </message>
    <message>
        <source>--certificate and --private-key go together.</source>
        <translation>--certificate i --private-key podaje się razem.</translation>
    </message>
    <message>
        <source>this is no PEM file</source>
        <translation>to nie jest plik PEM</translation>
    </message>
    <message>
        <source>Serving on %1</source>
        <translation>Serwer działa pod adresem %1</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Zatrzymano.</translation>
    </message>
    <message>
        <source>Phones that may connect: %1. They need %2.
Start the broker with: mosquitto -c %3
If it runs already, send it SIGHUP.
</source>
        <translation>Telefony, które mogą się łączyć: %1. Potrzebują %2.
Uruchom broker poleceniem: mosquitto -c %3
Jeśli już działa, wyślij mu SIGHUP.
</translation>
    </message>
    <message>
        <source>Default: 127.0.0.1:8080. Port 0 takes a free one.</source>
        <translation>Domyślnie: 127.0.0.1:8080. Port 0 oznacza dowolny wolny.</translation>
    </message>
    <message>
        <source>For TLS, in PEM, with its chain.</source>
        <translation>Dla TLS, w formacie PEM, z łańcuchem.</translation>
    </message>
    <message>
        <source>The certificate&apos;s key.</source>
        <translation>Klucz certyfikatu.</translation>
    </message>
    <message>
        <source>A proxy in front does the TLS, and appends to X-Forwarded-For.</source>
        <translation>TLS obsługuje serwer proxy, który dopisuje adres do X-Forwarded-For.</translation>
    </message>
    <message>
        <source>The folder that pulmo broker-config wrote.</source>
        <translation>Folder zapisany przez pulmo broker-config.</translation>
    </message>
    <message>
        <source>Write a Mosquitto configuration for the phones. An existing one keeps what no flag changes</source>
        <translation>Zapisz konfigurację Mosquitto dla telefonów. W istniejącej pozostaje to, czego nie zmienia żadna opcja</translation>
    </message>
    <message>
        <source>Default: 127.0.0.1:8883.</source>
        <translation>Domyślnie: 127.0.0.1:8883.</translation>
    </message>
    <message>
        <source>The name by which it is reached. Default: the address.</source>
        <translation>Nazwa, pod którą jest dostępny. Domyślnie: adres.</translation>
    </message>
    <message>
        <source>In PEM. Default: a new one, signed by itself.</source>
        <translation>W formacie PEM. Domyślnie: nowy, samopodpisany.</translation>
    </message>
    <message>
        <source>What vouches for it. Default: the system&apos;s list.</source>
        <translation>Certyfikat, który go poświadcza. Domyślnie: lista systemowa.</translation>
    </message>
    <message>
        <source>%1 is on %2. Ctrl+C stops it.</source>
        <translation>%1 działa na %2. Zatrzymanie: Ctrl+C.</translation>
    </message>
    <message>
        <source>A simulated station</source>
        <translation>Symulowana stacja</translation>
    </message>
    <message>
        <source>A simulated electrocardiograph (500 Hz, twelve leads in µV)</source>
        <translation>Symulowany elektrokardiograf (500 Hz, dwanaście odprowadzeń w µV)</translation>
    </message>
    <message>
        <source>A simulated line sensor (100 Hz, L/s in column 2)</source>
        <translation>Symulowany czujnik tekstowy (100 Hz, L/s w kolumnie 2)</translation>
    </message>
    <message>
        <source>The simulated unit %1</source>
        <translation>Symulowany aparat %1</translation>
    </message>
    <message>
        <source>Play a device, on a pseudo-terminal or over the network</source>
        <translation>Symuluj urządzenie na pseudoterminalu lub przez sieć</translation>
    </message>
    <message>
        <source>Where the port appears.</source>
        <translation>Gdzie ma się pojawić port.</translation>
    </message>
    <message>
        <source>Home unit, phone: the folder of its memory.</source>
        <translation>Aparat domowy, telefon: folder jego pamięci.</translation>
    </message>
    <message>
        <source>Home unit: how many tests a new folder starts with, up to 200. Phone: how many it does now.</source>
        <translation>Aparat domowy: początkowa liczba badań w nowym folderze, do 200. Telefon: ile badań wykona teraz.</translation>
    </message>
    <message>
        <source>Home unit: in place of --link, send its tests to this server, and end.</source>
        <translation>Aparat domowy: zamiast --link wyślij badania na ten serwer i zakończ.</translation>
    </message>
    <message>
        <source>With --upload: first do a test a day, up to today, for each of its patients.</source>
        <translation>Z --upload: najpierw wykonaj po jednym badaniu dziennie, do dziś, dla każdego pacjenta aparatu.</translation>
    </message>
    <message>
        <source>With --days: stable, decline, exacerbation.</source>
        <translation>Z --days: stable, decline, exacerbation.</translation>
    </message>
    <message>
        <source>Phone: the broker.</source>
        <translation>Telefon: broker.</translation>
    </message>
    <message>
        <source>Phone: from pulmo devices add-phone.</source>
        <translation>Telefon: z pulmo devices add-phone.</translation>
    </message>
    <message>
        <source>Holds the key of the unit or phone.</source>
        <translation>Zawiera klucz aparatu lub telefonu.</translation>
    </message>
    <message>
        <source>The certificate that vouches for the server or broker.</source>
        <translation>Certyfikat poświadczający serwer lub broker.</translation>
    </message>
    <message>
        <source>Phone: its blows&apos; true FEV1/FVC. Default: 0.8.</source>
        <translation>Telefon: rzeczywiste FEV1/FVC wydechów. Domyślnie: 0.8.</translation>
    </message>
    <message>
        <source>Phone: end once each test has its receipt, or fail after that many seconds.</source>
        <translation>Telefon: zakończ, gdy każde badanie ma potwierdzenie, albo zgłoś błąd po tylu sekundach.</translation>
    </message>
    <message>
        <source>ECG: %1.</source>
        <translation>EKG: %1.</translation>
    </message>
    <message>
        <source>Station, as the flags down to --sensor-errors: adult, child.</source>
        <translation>Stacja, tak jak opcje do --sensor-errors: adult, child.</translation>
    </message>
    <message>
        <source>In centimetres, in place of 175 for an adult and 110 for a child.</source>
        <translation>W centymetrach, zamiast 175 dla dorosłego i 110 dla dziecka.</translation>
    </message>
    <message>
        <source>Breaths of varying depth and length, with pauses.</source>
        <translation>Oddechy o zmiennej głębokości i długości, z przerwami.</translation>
    </message>
    <message>
        <source>Times the usual noise of the sensors. Default: 1.</source>
        <translation>Krotność zwykłego szumu czujników. Domyślnie: 1.</translation>
    </message>
    <message>
        <source>That a closure has the artefact. Default: 1.</source>
        <translation>Prawdopodobieństwo artefaktu w zamknięciu. Domyślnie: 1.</translation>
    </message>
    <message>
        <source>What is at the mouthpiece: %1.</source>
        <translation>Co jest przy ustniku: %1.</translation>
    </message>
    <message>
        <source>Offsets and gains for zeroing and calibration to take out.</source>
        <translation>Błędy zera i wzmocnienia do usunięcia przez zerowanie i kalibrację.</translation>
    </message>
    <message>
        <source>The chance that a byte is damaged.</source>
        <translation>Prawdopodobieństwo uszkodzenia bajtu.</translation>
    </message>
    <message>
        <source>Of the noise, the breaths and the damage.</source>
        <translation>Dla szumu, oddechów i uszkodzeń.</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>Nie można otworzyć %1: %2.</translation>
    </message>
    <message>
        <source>--mqtt needs a host and a port, such as 127.0.0.1:8883.</source>
        <translation>--mqtt wymaga hosta i portu, np. 127.0.0.1:8883.</translation>
    </message>
    <message>
        <source>Tests that still wait on the phone: %1.</source>
        <translation>Badania nadal czekające w telefonie: %1.</translation>
    </message>
    <message>
        <source>%1 needs --ethnicity to be one of its groups: %2.</source>
        <translation>%1 wymaga, aby --ethnicity wskazywało jedną z grup: %2.</translation>
    </message>
    <message>
        <source>Model (%1). %2</source>
        <translation>Model (%1). %2</translation>
    </message>
    <message>
        <source>Analyse the files as one test, storing nothing</source>
        <translation>Przeanalizuj pliki jako jedno badanie, niczego nie zapisując</translation>
    </message>
    <message>
        <source>Show FEF25, 50 and 75 as MEF75, 50 and 25.</source>
        <translation>Pokaż FEF25, 50 i 75 jako MEF75, 50 i 25.</translation>
    </message>
    <message>
        <source>Also fit the six-parameter model, a research aid.</source>
        <translation>Dopasuj także model sześcioparametrowy (narzędzie badawcze).</translation>
    </message>
    <message>
        <source>The measurement error behind its SDs. Default: 3.</source>
        <translation>Błąd pomiaru, z którego wynikają jego SD. Domyślnie: 3.</translation>
    </message>
    <message>
        <source>Take in a home unit&apos;s tests, and send its configuration and the time</source>
        <translation>Pobierz badania z aparatu domowego i wyślij mu konfigurację oraz czas</translation>
    </message>
    <message>
        <source>A serial port, bt:ADDRESS or tcp://HOST:PORT.</source>
        <translation>Port szeregowy, bt:ADRES lub tcp://HOST:PORT.</translation>
    </message>
    <message>
        <source>Register a new unit even though it is not on a cable.</source>
        <translation>Zarejestruj nowy aparat, choć nie jest podłączony kablem.</translation>
    </message>
    <message>
        <source>Choose one with --column HEADING.</source>
        <translation>Wybierz jedną opcją --column NAGŁÓWEK.</translation>
    </message>
    <message>
        <source>Give it with --unit: L/s, L/min or mL/s for flow, L or mL for volume.</source>
        <translation>Podaj ją opcją --unit: L/s, L/min lub mL/s dla przepływu, L lub mL dla objętości.</translation>
    </message>
    <message>
        <source>Give it with --unit mV or --unit uV.</source>
        <translation>Podaj ją opcją --unit mV lub --unit uV.</translation>
    </message>
    <message>
        <source>Give it with --time-unit s or --time-unit ms.</source>
        <translation>Podaj ją opcją --time-unit s lub --time-unit ms.</translation>
    </message>
    <message>
        <source>Give it with --rate HZ.</source>
        <translation>Podaj ją opcją --rate HZ.</translation>
    </message>
    <message>
        <source>Say which with --expiration positive or --expiration negative.</source>
        <translation>Wskaż to opcją --expiration positive lub --expiration negative.</translation>
    </message>
    <message>
        <source>Use --btps done or --btps needed; --temperature and --pressure give the conditions.</source>
        <translation>Użyj --btps done lub --btps needed; warunki podają --temperature i --pressure.</translation>
    </message>
    <message>
        <source>Map the channels with --pressure-column, --flow-column, --valve-column and --time-column or --rate; give units with --pressure-unit and --flow-unit, or for volts --pressure-scale and --flow-scale.</source>
        <translation>Przypisz kanały opcjami --pressure-column, --flow-column, --valve-column oraz --time-column lub --rate; jednostki podaj opcjami --pressure-unit i --flow-unit, a dla woltów --pressure-scale i --flow-scale.</translation>
    </message>
    <message>
        <source>Say which with --date-order dmy or --date-order mdy.</source>
        <translation>Wskaż to opcją --date-order dmy lub --date-order mdy.</translation>
    </message>
    <message>
        <source>--%1 &quot;%2&quot; is not a unit that fits.</source>
        <translation>--%1 „%2” nie jest pasującą jednostką.</translation>
    </message>
    <message>
        <source>A BTPS correction needs both --temperature and --pressure.</source>
        <translation>Korekcja BTPS wymaga obu opcji: --temperature i --pressure.</translation>
    </message>
    <message>
        <source>The reference set: %1.</source>
        <translation>Zestaw norm: %1.</translation>
    </message>
    <message>
        <source>A set for the indices that the first lacks.</source>
        <translation>Zestaw dla wskaźników, których brak w pierwszym.</translation>
    </message>
    <message>
        <source>A recording after a bronchodilator. Repeat it for each file.</source>
        <translation>Zapis po leku rozszerzającym oskrzela. Powtórz dla każdego pliku.</translation>
    </message>
    <message>
        <source>In centimetres.</source>
        <translation>W centymetrach.</translation>
    </message>
    <message>
        <source>In kilograms.</source>
        <translation>W kilogramach.</translation>
    </message>
    <message>
        <source>Of time, where the file gives none: s, ms.</source>
        <translation>Jednostka czasu, gdy plik jej nie podaje: s, ms.</translation>
    </message>
    <message>
        <source>Samples a second, where the file has no times.</source>
        <translation>Liczba próbek na sekundę, gdy plik nie podaje czasu.</translation>
    </message>
    <message>
        <source>The sign of breathing out: positive or negative.</source>
        <translation>Znak wydechu: positive lub negative.</translation>
    </message>
    <message>
        <source>For a date such as 03/04/2024: dmy or mdy.</source>
        <translation>Dla daty takiej jak 03/04/2024: dmy lub mdy.</translation>
    </message>
    <message>
        <source>A slow manoeuvre. Repeat it for each file.</source>
        <translation>Manewr spokojny. Powtórz dla każdego pliku.</translation>
    </message>
    <message>
        <source>A slow manoeuvre after a bronchodilator.</source>
        <translation>Manewr spokojny po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>The ATS/ERS quality rules: 2019 or 2005.</source>
        <translation>Kryteria jakości ATS/ERS: 2019 lub 2005.</translation>
    </message>
    <message>
        <source>Of flow or volume, where the file gives none: L/s, L/min, mL/s, L, mL.</source>
        <translation>Jednostka przepływu lub objętości, gdy plik jej nie podaje: L/s, L/min, mL/s, L, mL.</translation>
    </message>
    <message>
        <source>Whether the BTPS correction is done or needed, where the file does not say.</source>
        <translation>Czy korekcja BTPS jest wykonana (done), czy potrzebna (needed), gdy plik tego nie podaje.</translation>
    </message>
    <message>
        <source>Barometric, in kPa.</source>
        <translation>Atmosferyczne, w kPa.</translation>
    </message>
    <message>
        <source>Relative, in per cent. Default: 100.</source>
        <translation>Względna, w procentach. Domyślnie: 100.</translation>
    </message>
    <message>
        <source>The column of mouth pressure: its heading, or its number from 1.</source>
        <translation>Kolumna ciśnienia w ustach: nagłówek lub numer, licząc od 1.</translation>
    </message>
    <message>
        <source>The column of flow.</source>
        <translation>Kolumna przepływu.</translation>
    </message>
    <message>
        <source>The column of the valve, or none to find the occlusions from the signals.</source>
        <translation>Kolumna zaworu albo none, aby wykryć okluzje z sygnałów.</translation>
    </message>
    <message>
        <source>The column of time, or none to go by --rate.</source>
        <translation>Kolumna czasu albo none, aby użyć --rate.</translation>
    </message>
    <message>
        <source>Where the file gives none: kPa, Pa, hPa, cmH2O, mmHg.</source>
        <translation>Gdy plik jej nie podaje: kPa, Pa, hPa, cmH2O, mmHg.</translation>
    </message>
    <message>
        <source>Where the file gives none: L/s, L/min, mL/s.</source>
        <translation>Gdy plik jej nie podaje: L/s, L/min, mL/s.</translation>
    </message>
    <message>
        <source>For volts or counts: kPa for each.</source>
        <translation>Dla woltów lub kodów przetwornika: kPa na jednostkę.</translation>
    </message>
    <message>
        <source>For volts or counts: L/s for each.</source>
        <translation>Dla woltów lub kodów przetwornika: L/s na jednostkę.</translation>
    </message>
    <message>
        <source>What the column reads at no pressure.</source>
        <translation>Odczyt kolumny przy zerowym ciśnieniu.</translation>
    </message>
    <message>
        <source>What the column reads at no flow.</source>
        <translation>Odczyt kolumny przy zerowym przepływie.</translation>
    </message>
    <message>
        <source>The headline value: %1. Default: rint_a.</source>
        <translation>Wynik główny: %1. Domyślnie: rint_a.</translation>
    </message>
    <message>
        <source>Of the headline value: median (default) or mean.</source>
        <translation>Dla wyniku głównego: median (domyślnie) lub mean.</translation>
    </message>
    <message>
        <source>Accepted occlusions that a result needs. Default: 5.</source>
        <translation>Liczba przyjętych okluzji wymagana do wyniku. Domyślnie: 5.</translation>
    </message>
    <message>
        <source>When Rint C is read, after the command to close. Default: 20.</source>
        <translation>Chwila odczytu Rint C po poleceniu zamknięcia. Domyślnie: 20.</translation>
    </message>
    <message>
        <source>--pdf would overwrite the recording %1.</source>
        <translation>--pdf nadpisałoby zapis %1.</translation>
    </message>
    <message>
        <source>%1: the file holds %2 tests, which cannot form one. Import it as it is.</source>
        <translation>%1: plik zawiera kilka badań (%2), których nie można połączyć w jedno. Zaimportuj go bez łączenia.</translation>
    </message>
    <message>
        <source>The server cannot listen on %1, port %2: %3.</source>
        <translation>Serwer nie może nasłuchiwać na %1, port %2: %3.</translation>
    </message>
    <message>
        <source>The server did not start. The certificate and the private key must be a pair, in PEM, with no passphrase.</source>
        <translation>Serwer się nie uruchomił. Certyfikat i klucz prywatny muszą tworzyć parę, w formacie PEM, bez hasła.</translation>
    </message>
    <message>
        <source>The server did not start.</source>
        <translation>Serwer się nie uruchomił.</translation>
    </message>
    <message>
        <source>The body is over the limit of %1 bytes.</source>
        <translation>Treść żądania przekracza limit %1 B.</translation>
    </message>
    <message>
        <source>The server is stopping.</source>
        <translation>Serwer kończy pracę.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Wyniki</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Aparaty</translation>
    </message>
    <message>
        <source>Sign out</source>
        <translation>Wyloguj się</translation>
    </message>
    <message>
        <source>Signed in as %1.</source>
        <translation>Zalogowano jako %1.</translation>
    </message>
    <message>
        <source>Your clinic follows your lung function between visits. Tests that you do at home reach your physician, and you can read your results, reports and messages here.</source>
        <translation>Poradnia śledzi czynność Twoich płuc między wizytami. Badania wykonane w domu trafiają do Twojego lekarza, a tutaj możesz przeczytać swoje wyniki, raporty i wiadomości.</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Zaloguj się</translation>
    </message>
    <message>
        <source>Nobody watches these results around the clock. If you are short of breath or feel worse, call your physician or the emergency number.</source>
        <translation>Nikt nie śledzi tych wyników przez całą dobę. Jeśli masz duszność lub czujesz się gorzej, zadzwoń do lekarza lub pod numer alarmowy.</translation>
    </message>
    <message>
        <source>The tests</source>
        <translation>Badania</translation>
    </message>
    <message>
        <source>You fill your lungs and blow out as hard and as long as you can. FVC is all the air that comes out, and FEV1 that of the first second.</source>
        <translation>Nabierasz pełne płuca powietrza i wydmuchujesz je jak najmocniej i jak najdłużej. FVC to całe wydmuchane powietrze, a FEV1 to powietrze z pierwszej sekundy.</translation>
    </message>
    <message>
        <source>You breathe quietly while a valve shuts for a moment. It shows how much your airways resist the flow.</source>
        <translation>Oddychasz spokojnie, a zawór na chwilę się zamyka. Badanie pokazuje, jaki opór stawiają powietrzu drogi oddechowe.</translation>
    </message>
    <message>
        <source>You blow at your phone, which estimates FEV1/FVC from the sound. It is experimental.</source>
        <translation>Dmuchasz w stronę telefonu, który szacuje FEV1/FVC na podstawie dźwięku. To badanie eksperymentalne.</translation>
    </message>
    <message>
        <source>Your account</source>
        <translation>Twoje konto</translation>
    </message>
    <message>
        <source>The clinic gives you a user name and a password, and a new password if you forget it. Every look at your results is recorded. This site loads nothing from elsewhere, and its cookies only keep you signed in.</source>
        <translation>Poradnia nadaje Ci nazwę użytkownika i hasło, a jeśli je zapomnisz, wydaje nowe. Każdy wgląd w Twoje wyniki jest rejestrowany. Ta strona nie pobiera niczego z innych witryn, a jej pliki cookie służą tylko do utrzymania logowania.</translation>
    </message>
    <message>
        <source>Lung function at home</source>
        <translation>Czynność płuc w domu</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Hasło</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>Jeszcze %1</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Ur. %1</translation>
    </message>
    <message>
        <source>A phone test is asked for every day.</source>
        <translation>Badanie telefonem należy wykonywać codziennie.</translation>
    </message>
    <message>
        <source>None is due now.</source>
        <translation>Teraz nie trzeba go wykonywać.</translation>
    </message>
    <message>
        <source>One has been due since %1.</source>
        <translation>Czeka na wykonanie od %1.</translation>
    </message>
    <message>
        <source>Do it now</source>
        <translation>Wykonaj teraz</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trendy</translation>
    </message>
    <message>
        <source>Name, ID or birth date</source>
        <translation>Nazwisko, ID, data</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Szukaj</translation>
    </message>
    <message>
        <source>No alert is waiting.</source>
        <translation>Brak oczekujących alertów.</translation>
    </message>
    <message>
        <source>The first %1 patients</source>
        <translation>Pierwsi pacjenci (%1)</translation>
    </message>
    <message>
        <source>Your patients</source>
        <translation>Twoi pacjenci</translation>
    </message>
    <message>
        <source>Messages from the physician</source>
        <translation>Wiadomości od lekarza</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Na razie brak.</translation>
    </message>
    <message>
        <source>A new message</source>
        <translation>Nowa wiadomość</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Wyślij</translation>
    </message>
    <message>
        <source>None yet. They appear here as they arrive.</source>
        <translation>Na razie brak. Pojawią się tu, gdy nadejdą.</translation>
    </message>
    <message>
        <source>Go back, and write a message of up to 2,000 characters.</source>
        <translation>Wróć i napisz wiadomość o długości do 2000 znaków.</translation>
    </message>
    <message>
        <source>Network key</source>
        <translation>Klucz sieciowy</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nigdy</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Home units and phones</source>
        <translation>Aparaty domowe i telefony</translation>
    </message>
    <message>
        <source>None is registered. That is done in the workstation.</source>
        <translation>Żadnego nie zarejestrowano. Robi się to w stacji roboczej.</translation>
    </message>
    <message>
        <source>The broker is connected.</source>
        <translation>Połączono z brokerem.</translation>
    </message>
    <message>
        <source>MQTT result of a phone with no key: ignored</source>
        <translation>Wynik MQTT z telefonu bez klucza: pominięto</translation>
    </message>
    <message>
        <source>The server is busy. Try again in a moment.</source>
        <translation>Serwer jest zajęty. Spróbuj ponownie za chwilę.</translation>
    </message>
    <message>
        <source>The form was out of date, or cookies are off. Try again.</source>
        <translation>Formularz wygasł lub pliki cookie są wyłączone. Spróbuj ponownie.</translation>
    </message>
    <message>
        <source>There were too many tries from here. Wait a minute.</source>
        <translation>Zbyt wiele prób z tego adresu. Odczekaj minutę.</translation>
    </message>
    <message>
        <source>Sign in first.</source>
        <translation>Najpierw się zaloguj.</translation>
    </message>
    <message>
        <source>The page was out of date, so nothing was done. Go back, reload it, and try again.</source>
        <translation>Strona wygasła, więc niczego nie wykonano. Wróć, odśwież ją i spróbuj ponownie.</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nie znaleziono</translation>
    </message>
    <message>
        <source>That did not work</source>
        <translation>Nie udało się</translation>
    </message>
    <message>
        <source>To the first page</source>
        <translation>Do strony głównej</translation>
    </message>
    <message>
        <source>Other computers can reach %1, so it needs a certificate and its private key, or a proxy in front that has them.</source>
        <translation>Adres %1 jest dostępny z innych komputerów, więc wymaga certyfikatu i klucza prywatnego albo serwera proxy, który je ma.</translation>
    </message>
    <message>
        <source>There is no such page, or it is not yours to see.</source>
        <translation>Nie ma takiej strony lub nie masz do niej dostępu.</translation>
    </message>
    <message>
        <source>The archive did not answer, and nothing was stored. Try again later.</source>
        <translation>Archiwum nie odpowiedziało i niczego nie zapisano. Spróbuj ponownie później.</translation>
    </message>
    <message>
        <source>LLN is the lower limit of normal, and ↓ marks a value below it.</source>
        <translation>DGN to dolna granica normy, a ↓ oznacza wartość poniżej niej.</translation>
    </message>
    <message>
        <source>Signed by %1 on %2.</source>
        <translation>Podpis: %1, %2.</translation>
    </message>
    <message>
        <source>No physician has signed this result.</source>
        <translation>Tego wyniku nie podpisał lekarz.</translation>
    </message>
    <message>
        <source>The report as PDF</source>
        <translation>Raport w PDF</translation>
    </message>
    <message>
        <source>Sit upright in a quiet room.</source>
        <translation>Usiądź prosto w cichym pomieszczeniu.</translation>
    </message>
    <message>
        <source>Hold the phone&apos;s microphone 10 cm from your mouth.</source>
        <translation>Trzymaj mikrofon telefonu 10 cm od ust.</translation>
    </message>
    <message>
        <source>Press Record, and breathe in as far as you can.</source>
        <translation>Naciśnij Nagrywanie i nabierz jak najwięcej powietrza.</translation>
    </message>
    <message>
        <source>When it says so, blow as hard and as long as you can. Do this three times, and stop if you feel dizzy.</source>
        <translation>Na polecenie dmuchaj jak najmocniej i jak najdłużej. Zrób to trzy razy. Przerwij, jeśli zakręci Ci się w głowie.</translation>
    </message>
    <message>
        <source>Ready when you are.</source>
        <translation>Możesz zaczynać.</translation>
    </message>
    <message>
        <source>Breathe in fully…</source>
        <translation>Weź pełny wdech…</translation>
    </message>
    <message>
        <source>Blow! Keep going…</source>
        <translation>Dmuchaj! Jeszcze, jeszcze…</translation>
    </message>
    <message>
        <source>Good. Rest, and then do the next.</source>
        <translation>Dobrze. Odpocznij i wykonaj następny wydech.</translation>
    </message>
    <message>
        <source>No blow was heard. Hold the phone closer, and do it again.</source>
        <translation>Nie było słychać wydechu. Przysuń telefon i powtórz.</translation>
    </message>
    <message>
        <source>That was kept, but too loud. Hold the phone a little to the side.</source>
        <translation>Wydech zachowano, ale był za głośny. Trzymaj telefon nieco z boku.</translation>
    </message>
    <message>
        <source>Sending…</source>
        <translation>Wysyłanie…</translation>
    </message>
    <message>
        <source>It has not been sent. Your blows are kept while this tab is open, so you need not blow again.</source>
        <translation>Nie wysłano. Wydechy są zachowane, dopóki ta karta jest otwarta, więc nie trzeba dmuchać ponownie.</translation>
    </message>
    <message>
        <source>You are no longer signed in. Your blows are kept: reload this page, sign in, and open Phone test again.</source>
        <translation>Nastąpiło wylogowanie. Wydechy są zachowane: odśwież stronę, zaloguj się i ponownie otwórz Badanie telefonem.</translation>
    </message>
    <message>
        <source>No blow could be found in the recordings. Start again in a quieter place.</source>
        <translation>W nagraniach nie znaleziono wydechu. Zacznij od nowa w cichszym miejscu.</translation>
    </message>
    <message>
        <source>The microphone cannot be used. Allow it for this site, which must be opened with https.</source>
        <translation>Nie można użyć mikrofonu. Zezwól na niego tej stronie; musi być otwarta przez https.</translation>
    </message>
    <message>
        <source>Blows:</source>
        <translation>Wydechy:</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Nagrywanie</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Wyślij ponownie</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>Zacznij od nowa</translation>
    </message>
    <message>
        <source>The phone test needs JavaScript.</source>
        <translation>Badanie telefonem wymaga JavaScriptu.</translation>
    </message>
    <message>
        <source>%1 must be a whole number.</source>
        <translation>%1 musi być liczbą całkowitą.</translation>
    </message>
    <message>
        <source>That is not this unit&apos;s key.</source>
        <translation>To nie jest klucz tego aparatu.</translation>
    </message>
    <message>
        <source>Pulmo-Clock must be the unit&apos;s time in ISO 8601, with its offset.</source>
        <translation>Pulmo-Clock musi podawać czas aparatu w ISO 8601, z przesunięciem strefy.</translation>
    </message>
    <message>
        <source>The body does not have that CRC. Send it again.</source>
        <translation>Treść ma inną sumę CRC. Wyślij ją ponownie.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Zablokowano</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Odblokuj</translation>
    </message>
    <message>
        <source>%1 is signed in. Their work is as they left it.</source>
        <translation>Zalogowano jako %1. Praca czeka w niezmienionym stanie.</translation>
    </message>
    <message>
        <source>It holds all the staff roles, and can add the others&apos; accounts. Whoever can read the archive itself can read all of it, with or without a password.</source>
        <translation>To konto ma wszystkie role personelu i może dodawać kolejne konta. Kto ma dostęp do samego archiwum, może odczytać je w całości, z hasłem lub bez.</translation>
    </message>
    <message>
        <source>Create the first account</source>
        <translation>Utwórz pierwsze konto</translation>
    </message>
    <message>
        <source>Full name</source>
        <translation>Imię i nazwisko</translation>
    </message>
    <message>
        <source>As it stands under a signed report</source>
        <translation>Tak jak pod podpisanym raportem</translation>
    </message>
    <message>
        <source>Create it and sign in</source>
        <translation>Utwórz i zaloguj się</translation>
    </message>
    <message>
        <source>Enter as the demo user</source>
        <translation>Wejdź jako użytkownik demo</translation>
    </message>
    <message>
        <source>Signing in…</source>
        <translation>Logowanie…</translation>
    </message>
    <message>
        <source>Change my password</source>
        <translation>Zmień hasło</translation>
    </message>
    <message>
        <source>Present password</source>
        <translation>Obecne hasło</translation>
    </message>
    <message>
        <source>Open a shared archive</source>
        <translation>Otwórz archiwum wspólne</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Połącz</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>Database password</source>
        <translation>Hasło bazy danych</translation>
    </message>
    <message>
        <source>The address must have the form %1.</source>
        <translation>Adres musi mieć postać %1.</translation>
    </message>
    <message>
        <source>own patients; everything clinical; signs</source>
        <translation>właśni pacjenci; wszystkie sprawy kliniczne; podpisuje</translation>
    </message>
    <message>
        <source>adds patients; runs, imports and prints tests</source>
        <translation>dodaje pacjentów; wykonuje, importuje i drukuje badania</translation>
    </message>
    <message>
        <source>units, accounts and backups; sees no results</source>
        <translation>aparaty, konta i kopie zapasowe; nie widzi wyników</translation>
    </message>
    <message>
        <source>sees their own results</source>
        <translation>widzi własne wyniki</translation>
    </message>
    <message>
        <source>New account</source>
        <translation>Nowe konto</translation>
    </message>
    <message>
        <source>Edit the account</source>
        <translation>Edytuj konto</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Leave empty to keep the old one</source>
        <translation>Zostaw puste, aby nie zmieniać</translation>
    </message>
    <message>
        <source>May sign in</source>
        <translation>Może się logować</translation>
    </message>
    <message>
        <source>Make an account inactive to end it, so that the audit trail keeps its names. A change of roles holds at once.</source>
        <translation>Aby zamknąć konto, ustaw je jako nieaktywne; dziennik audytu zachowa wtedy jego nazwy. Zmiana ról działa od razu.</translation>
    </message>
    <message>
        <source>&amp;New account…</source>
        <translation>&amp;Nowe konto…</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Konta</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Edytuj…</translation>
    </message>
    <message>
        <source>Administration</source>
        <translation>Administracja</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Kopie zapasowe</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serwer</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Szukaj</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drukuj…</translation>
    </message>
    <message>
        <source>No entry matches.</source>
        <translation>Brak pasujących wpisów.</translation>
    </message>
    <message>
        <source>Anyone</source>
        <translation>Ktokolwiek</translation>
    </message>
    <message>
        <source>No patient matches.</source>
        <translation>Brak pasujących pacjentów.</translation>
    </message>
    <message>
        <source>Several patients match. Give the ID, or add the birth date.</source>
        <translation>Pasuje kilku pacjentów. Podaj ID lub dodaj datę urodzenia.</translation>
    </message>
    <message>
        <source>These are the newest %1. Narrow the search for older ones.</source>
        <translation>Pokazano najnowsze wpisy (%1). Zawęź wyszukiwanie, aby zobaczyć starsze.</translation>
    </message>
    <message>
        <source>Entries: %1.</source>
        <translation>Wpisy: %1.</translation>
    </message>
    <message>
        <source>Anything</source>
        <translation>Cokolwiek</translation>
    </message>
    <message>
        <source>Patient&apos;s name or ID</source>
        <translation>Nazwisko lub ID pacjenta</translation>
    </message>
    <message>
        <source>Best on another disk or computer</source>
        <translation>Najlepiej na innym dysku lub komputerze</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>The folder for backups</source>
        <translation>Folder kopii zapasowych</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Folder</translation>
    </message>
    <message>
        <source>Choose a folder that exists.</source>
        <translation>Wybierz istniejący folder.</translation>
    </message>
    <message>
        <source>Encrypt with a passphrase</source>
        <translation>Zaszyfruj hasłem</translation>
    </message>
    <message>
        <source>Leave empty to keep the schedule&apos;s</source>
        <translation>Puste: hasło z harmonogramu</translation>
    </message>
    <message>
        <source>Write the passphrase down, away from this computer. Without it nobody can restore the backup.</source>
        <translation>Zapisz hasło poza tym komputerem. Bez niego nikt nie przywróci kopii.</translation>
    </message>
    <message>
        <source>Patients: %1
Tests: %2
Trials: %3
Audit entries: %4</source>
        <translation>Pacjenci: %1
Badania: %2
Próby: %3
Wpisy audytu: %4</translation>
    </message>
    <message>
        <source>

Faults: %1
%2</source>
        <translation>

Błędy: %1
%2</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Kopia zapasowa</translation>
    </message>
    <message>
        <source>&amp;Back up now…</source>
        <translation>Utwórz &amp;kopię…</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Harmonogram</translation>
    </message>
    <message>
        <source>&amp;Schedule…</source>
        <translation>&amp;Harmonogram…</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrola</translation>
    </message>
    <message>
        <source>Reads every recording and signed report, and verifies the audit trail. It changes nothing.</source>
        <translation>Odczytuje każdy zapis i podpisany raport oraz sprawdza dziennik audytu. Niczego nie zmienia.</translation>
    </message>
    <message>
        <source>&amp;Check the archive</source>
        <translation>&amp;Sprawdź archiwum</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Przywróć</translation>
    </message>
    <message>
        <source>Puts a backup in the archive&apos;s place, for every computer. What is there now is kept in a file first.</source>
        <translation>Zastępuje archiwum kopią zapasową, dla wszystkich komputerów. Obecna zawartość jest najpierw zapisywana do pliku.</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>P&amp;rzywróć…</translation>
    </message>
    <message>
        <source>The last was written and verified on %1. Work can go on during a backup.</source>
        <translation>Ostatnią zapisano i sprawdzono %1. Podczas tworzenia kopii można pracować.</translation>
    </message>
    <message>
        <source>This archive has never been backed up.</source>
        <translation>To archiwum nie ma jeszcze kopii zapasowej.</translation>
    </message>
    <message>
        <source>This computer makes no backups by itself.</source>
        <translation>Ten komputer nie tworzy kopii automatycznie.</translation>
    </message>
    <message>
        <source>Every %1 h while someone is signed in on this computer, %2, into %3. The newest %4 are kept.</source>
        <translation>Co %1 h, gdy ktoś jest zalogowany na tym komputerze, %2, do %3. Liczba zachowywanych najnowszych kopii: %4.</translation>
    </message>
    <message>
        <source>encrypted</source>
        <translation>z szyfrowaniem</translation>
    </message>
    <message>
        <source>not encrypted</source>
        <translation>bez szyfrowania</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Utwórz kopię teraz</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Utwórz kopię</translation>
    </message>
    <message>
        <source>Writing and verifying the backup…</source>
        <translation>Zapisywanie i sprawdzanie kopii…</translation>
    </message>
    <message>
        <source>Written and verified:
%1

%2</source>
        <translation>Zapisano i sprawdzono:
%1

%2</translation>
    </message>
    <message>
        <source>Scheduled backups</source>
        <translation>Harmonogram kopii</translation>
    </message>
    <message>
        <source>With no folder, none are made.</source>
        <translation>Bez folderu kopie nie są tworzone.</translation>
    </message>
    <message>
        <source>Every (hours)</source>
        <translation>Co ile godzin</translation>
    </message>
    <message>
        <source>Backups kept</source>
        <translation>Liczba kopii</translation>
    </message>
    <message>
        <source>Checking the archive…</source>
        <translation>Sprawdzanie archiwum…</translation>
    </message>
    <message>
        <source>Archive check</source>
        <translation>Kontrola archiwum</translation>
    </message>
    <message>
        <source>The archive is sound.

%1</source>
        <translation>Archiwum jest w porządku.

%1</translation>
    </message>
    <message>
        <source>The check did not pass. The archive was left untouched.

%1</source>
        <translation>Kontrola nie powiodła się. Archiwum pozostawiono bez zmian.

%1</translation>
    </message>
    <message>
        <source>The backup to restore</source>
        <translation>Kopia do przywrócenia</translation>
    </message>
    <message>
        <source>Backups (*.backup);;All files (*)</source>
        <translation>Kopie zapasowe (*.backup);;Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>Restore a backup</source>
        <translation>Przywróć kopię zapasową</translation>
    </message>
    <message>
        <source>Verifying and restoring…</source>
        <translation>Sprawdzanie i przywracanie…</translation>
    </message>
    <message>
        <source>%1

What was there is kept as
%2</source>
        <translation>%1

Poprzednią zawartość zachowano jako
%2</translation>
    </message>
    <message>
        <source>The server did not start: %1.</source>
        <translation>Serwer się nie uruchomił: %1.</translation>
    </message>
    <message>
        <source>Address and port</source>
        <translation>Adres i port</translation>
    </message>
    <message>
        <source>127.0.0.1:8080, which only this computer can reach</source>
        <translation>127.0.0.1:8080, dostępny tylko z tego komputera</translation>
    </message>
    <message>
        <source>Certificate</source>
        <translation>Certyfikat</translation>
    </message>
    <message>
        <source>A PEM file. Any other address needs one, or a proxy</source>
        <translation>Plik PEM. Każdy inny adres wymaga go lub serwera proxy</translation>
    </message>
    <message>
        <source>Its private key</source>
        <translation>Klucz prywatny</translation>
    </message>
    <message>
        <source>A PEM file</source>
        <translation>Plik PEM</translation>
    </message>
    <message>
        <source>Broker&apos;s folder</source>
        <translation>Folder brokera</translation>
    </message>
    <message>
        <source>From pulmo broker-config. Without one, phones use the portal</source>
        <translation>Z pulmo broker-config. Bez niego telefony używają portalu</translation>
    </message>
    <message>
        <source>The server&apos;s log</source>
        <translation>Dziennik serwera</translation>
    </message>
    <message>
        <source>The server takes tests from home units and phones, and serves the portal. Started here, it runs until PulmoDesk is closed. Its log appears here.</source>
        <translation>Serwer przyjmuje badania z aparatów domowych i telefonów oraz udostępnia portal. Uruchomiony tutaj działa do zamknięcia PulmoDesk. Tu pojawi się jego dziennik.</translation>
    </message>
    <message>
        <source>The server is not running here</source>
        <translation>Serwer nie działa na tym stanowisku</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>Uruchamianie…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Zatrzymaj</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>U&amp;ruchom</translation>
    </message>
    <message>
        <source>A proxy in front does the TLS</source>
        <translation>TLS obsługuje serwer proxy</translation>
    </message>
    <message>
        <source>Another port or address</source>
        <translation>Inny port lub adres</translation>
    </message>
    <message>
        <source>Use it</source>
        <translation>Użyj</translation>
    </message>
    <message>
        <source>The path of a serial port, such as /dev/ttyACM0, or bt:ADDRESS, or tcp://HOST:PORT.</source>
        <translation>Ścieżka portu szeregowego, np. /dev/ttyACM0, albo bt:ADRES, albo tcp://HOST:PORT.</translation>
    </message>
    <message>
        <source>Type a path or an address.</source>
        <translation>Wpisz ścieżkę lub adres.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Zatrzymaj</translation>
    </message>
    <message>
        <source>home</source>
        <translation>dom</translation>
    </message>
    <message>
        <source>results only</source>
        <translation>tylko wyniki</translation>
    </message>
    <message>
        <source>ECG · %1 a minute</source>
        <translation>EKG · %1/min</translation>
    </message>
    <message>
        <source>ECG · no heart rate</source>
        <translation>EKG · brak częstości rytmu</translation>
    </message>
    <message>
        <source>No %1</source>
        <translation>Brak %1</translation>
    </message>
    <message>
        <source>%1: %2 is not a number.</source>
        <translation>%1: %2 nie jest liczbą.</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3.</source>
        <translation>%1: wartość musi wynosić od %2 do %3.</translation>
    </message>
    <message>
        <source>%1 is not a date</source>
        <translation>%1 nie jest datą</translation>
    </message>
    <message>
        <source>%1: %2. Write it as 1972-03-31 or 31.03.1972.</source>
        <translation>%1: %2. Wpisz ją jako 1972-03-31 lub 31.03.1972.</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>RRRR-MM-DD</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nieznana</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>Nie podano</translation>
    </message>
    <message>
        <source>Sex at birth</source>
        <translation>Płeć urodzeniowa</translation>
    </message>
    <message>
        <source>Height (cm)</source>
        <translation>Wzrost (cm)</translation>
    </message>
    <message>
        <source>Weight (kg)</source>
        <translation>Masa ciała (kg)</translation>
    </message>
    <message>
        <source>Ethnic group</source>
        <translation>Grupa etniczna</translation>
    </message>
    <message>
        <source>Only GLI-2012 and NHANES III need it.</source>
        <translation>Wymagają jej tylko GLI-2012 i NHANES III.</translation>
    </message>
    <message>
        <source>Reference set</source>
        <translation>Zestaw norm</translation>
    </message>
    <message>
        <source>For indices it lacks</source>
        <translation>Zestaw uzupełniający</translation>
    </message>
    <message>
        <source>Quality rules</source>
        <translation>Kryteria jakości</translation>
    </message>
    <message>
        <source>Headline value</source>
        <translation>Wynik główny</translation>
    </message>
    <message>
        <source>Averaged as</source>
        <translation>Uśrednianie</translation>
    </message>
    <message>
        <source>Occlusions needed</source>
        <translation>Wymagane okluzje</translation>
    </message>
    <message>
        <source>Rint C read at (ms)</source>
        <translation>Odczyt Rint C (ms)</translation>
    </message>
    <message>
        <source>Drug</source>
        <translation>Lek</translation>
    </message>
    <message>
        <source>Dose</source>
        <translation>Dawka</translation>
    </message>
    <message>
        <source>HH:MM</source>
        <translation>GG:MM</translation>
    </message>
    <message>
        <source>Time of dose</source>
        <translation>Godzina podania</translation>
    </message>
    <message>
        <source>Write the time of the dose as 14:30.</source>
        <translation>Wpisz godzinę podania jako 14:30.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>10 or more characters</source>
        <translation>Co najmniej 10 znaków</translation>
    </message>
    <message>
        <source>The two entries differ. Type them again.</source>
        <translation>Wpisy się różnią. Wpisz je ponownie.</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>No port found</source>
        <translation>Nie znaleziono portu</translation>
    </message>
    <message>
        <source>Another port or address…</source>
        <translation>Inny port lub adres…</translation>
    </message>
    <message>
        <source>That could not be done</source>
        <translation>Nie udało się tego wykonać</translation>
    </message>
    <message>
        <source>

And %1 more.</source>
        <translation>

I jeszcze %1.</translation>
    </message>
    <message>
        <source>For the broker to know it, run pulmo broker-config again and reload Mosquitto.</source>
        <translation>Aby broker o tym wiedział, uruchom ponownie pulmo broker-config i przeładuj Mosquitto.</translation>
    </message>
    <message>
        <source>I have copied it</source>
        <translation>Skopiowano</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>Enter it in the device now. It is not shown again.</source>
        <translation>Wprowadź go teraz do urządzenia. Nie zostanie pokazany ponownie.</translation>
    </message>
    <message>
        <source>The server will take no more tests from %1. They stay on the device.</source>
        <translation>Serwer nie przyjmie już badań z %1. Pozostaną w urządzeniu.</translation>
    </message>
    <message>
        <source>Revoke the key</source>
        <translation>Unieważnij klucz</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Whose phone is it?</source>
        <translation>Czyj to telefon?</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Dodaj</translation>
    </message>
    <message>
        <source>This is for an app that uses the broker. For the phone test in a browser, the patient needs only an account.</source>
        <translation>Dotyczy aplikacji korzystającej z brokera. Do badania telefonem w przeglądarce pacjentowi wystarczy konto.</translation>
    </message>
    <message>
        <source>Choose a patient, or add one.</source>
        <translation>Wybierz lub dodaj pacjenta.</translation>
    </message>
    <message>
        <source>None yet. A model needs two groups or more, with ECGs of five patients in each; forty in each is far better.</source>
        <translation>Na razie brak. Model wymaga co najmniej dwóch grup, z EKG pięciu pacjentów w każdej; znacznie lepiej po czterdziestu.</translation>
    </message>
    <message>
        <source>No patient has an ECG yet. Record or import some, or add a table of record, group and patient with its records beside it.</source>
        <translation>Żaden pacjent nie ma jeszcze EKG. Nagraj je lub zaimportuj albo dodaj tabelę z kolumnami record, group i patient, z zapisami w tym samym folderze.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupy</translation>
    </message>
    <message>
        <source>&amp;New…</source>
        <translation>&amp;Nowa…</translation>
    </message>
    <message>
        <source>ECGs</source>
        <translation>Zapisy EKG</translation>
    </message>
    <message>
        <source>&amp;Add labelled records…</source>
        <translation>&amp;Dodaj zapisy z etykietami…</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Data zapisu</translation>
    </message>
    <message>
        <source>No group</source>
        <translation>Bez grupy</translation>
    </message>
    <message>
        <source>New group</source>
        <translation>Nowa grupa</translation>
    </message>
    <message>
        <source>Rename the group</source>
        <translation>Zmień nazwę grupy</translation>
    </message>
    <message>
        <source>Remove the group %1? Its ECGs stay, with no label, and so do the models.</source>
        <translation>Usunąć grupę %1? Jej zapisy EKG pozostaną bez etykiety. Modele także pozostaną.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>A table of record, group and patient</source>
        <translation>Tabela z kolumnami record, group i patient</translation>
    </message>
    <message>
        <source>Add %1 records? Each patient of the table becomes a study code in this archive.</source>
        <translation>Dodać zapisy (%1)? Każdy pacjent z tabeli stanie się w tym archiwum kodem uczestnika.</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>Dodaj</translation>
    </message>
    <message>
        <source>Storing the ECGs…</source>
        <translation>Zapisywanie EKG…</translation>
    </message>
    <message>
        <source>Not everything was added</source>
        <translation>Nie wszystko dodano</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Zmień nazwę…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Usuń…</translation>
    </message>
    <message>
        <source>&amp;Label as…</source>
        <translation>&amp;Oznacz jako…</translation>
    </message>
    <message>
        <source>&amp;Classify</source>
        <translation>&amp;Klasyfikuj</translation>
    </message>
    <message>
        <source>There is no model yet. Label cases and train one on the ECG screen.</source>
        <translation>Nie ma jeszcze modelu. Oznacz przypadki i wytrenuj go na ekranie EKG.</translation>
    </message>
    <message>
        <source>This patient is a labelled case. If the model learnt from them, its verdict proves nothing.</source>
        <translation>Ten pacjent jest oznaczonym przypadkiem. Jeśli model się na nim uczył, jego wynik niczego nie dowodzi.</translation>
    </message>
    <message>
        <source>%1 (ECG model %2):</source>
        <translation>%1 (model EKG %2):</translation>
    </message>
    <message>
        <source>Added to the comments</source>
        <translation>Dodano do komentarzy</translation>
    </message>
    <message>
        <source>Posteriors</source>
        <translation>Prawdopodobieństwa a posteriori</translation>
    </message>
    <message>
        <source>Add it to the comments</source>
        <translation>Dodaj do komentarzy</translation>
    </message>
    <message>
        <source>Groups and cases</source>
        <translation>Grupy i przypadki</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modele</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Układ</translation>
    </message>
    <message>
        <source>3 × 4 and rhythm</source>
        <translation>3 × 4 i rytm</translation>
    </message>
    <message>
        <source>6 × 2</source>
        <translation>6 × 2</translation>
    </message>
    <message>
        <source>Each lead whole</source>
        <translation>Całe odprowadzenia</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Wzmocnienie</translation>
    </message>
    <message>
        <source>25 mm/s, %1 mm/mV</source>
        <translation>25 mm/s, %1 mm/mV</translation>
    </message>
    <message>
        <source>Samples…</source>
        <translation>Próbki…</translation>
    </message>
    <message>
        <source>Drag to measure. ▲ marks an R peak.</source>
        <translation>Przeciągnij, aby zmierzyć. ▲ to załamek R.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Od %1</translation>
    </message>
    <message>
        <source>Export the samples</source>
        <translation>Eksportuj próbki</translation>
    </message>
    <message>
        <source>The ECG</source>
        <translation>Zapis EKG</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 mV</source>
        <translation>%1 mV</translation>
    </message>
    <message>
        <source>as a cycle, %1 a minute</source>
        <translation>jako cykl: %1/min</translation>
    </message>
    <message>
        <source>Lead %1</source>
        <translation>Odprowadzenie %1</translation>
    </message>
    <message>
        <source>Canonical plot</source>
        <translation>Wykres kanoniczny</translation>
    </message>
    <message>
        <source>No model applies.</source>
        <translation>Żaden model nie ma zastosowania.</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Wersja %1</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Wczytaj…</translation>
    </message>
    <message>
        <source>&amp;Train</source>
        <translation>&amp;Trenuj</translation>
    </message>
    <message>
        <source>No model has been trained</source>
        <translation>Nie wytrenowano żadnego modelu</translation>
    </message>
    <message>
        <source>Label ECGs under Groups and cases, and press Train. Each training is kept as a new version.
A model knows only its own groups, and is worth what its cross-validation shows.</source>
        <translation>Oznacz zapisy EKG na karcie Grupy i przypadki i naciśnij Trenuj. Każdy trening jest zachowywany jako nowa wersja.
Model zna tylko własne grupy i jest wart tyle, ile pokazuje jego walidacja krzyżowa.</translation>
    </message>
    <message>
        <source>Training and cross-validating…</source>
        <translation>Trening i walidacja krzyżowa…</translation>
    </message>
    <message>
        <source>Cases that were left out</source>
        <translation>Pominięte przypadki</translation>
    </message>
    <message>
        <source>Save the model</source>
        <translation>Zapisz model</translation>
    </message>
    <message>
        <source>Load a model</source>
        <translation>Wczytaj model</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Zapisz…</translation>
    </message>
    <message>
        <source>Classification matrix</source>
        <translation>Macierz klasyfikacji</translation>
    </message>
    <message>
        <source>Each lead&apos;s model</source>
        <translation>Modele odprowadzeń</translation>
    </message>
    <message>
        <source>Classification functions</source>
        <translation>Funkcje klasyfikacyjne</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Czas zapisu</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The electrocardiograph</source>
        <translation>Elektrokardiograf</translation>
    </message>
    <message>
        <source>The numbers of a line</source>
        <translation>Liczby w wierszu</translation>
    </message>
    <message>
        <source>Name each number&apos;s lead, in order. Write - for one that is no lead, such as a counter.</source>
        <translation>Podaj po kolei odprowadzenie każdej liczby. Wpisz - dla liczby, która nim nie jest, np. licznika.</translation>
    </message>
    <message>
        <source>Lines a second</source>
        <translation>Wiersze na sekundę</translation>
    </message>
    <message>
        <source>µV for each unit</source>
        <translation>µV na jednostkę</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Prędkość (bod)</translation>
    </message>
    <message>
        <source>born %1</source>
        <translation>ur. %1</translation>
    </message>
    <message>
        <source>It lasted under a second, so nothing was stored.</source>
        <translation>Zapis trwał krócej niż sekundę, więc go nie zachowano.</translation>
    </message>
    <message>
        <source>Choose a port, or the simulator, and press Connect.</source>
        <translation>Wybierz port lub symulator i naciśnij Połącz.</translation>
    </message>
    <message>
        <source>heart rate %1 a minute</source>
        <translation>rytm %1/min</translation>
    </message>
    <message>
        <source>Recording, %1 s</source>
        <translation>Nagrywanie, %1 s</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>25 mm/s, 10 mm/mV</source>
        <translation>25 mm/s, 10 mm/mV</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>&amp;Rozłącz</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>Połąc&amp;z</translation>
    </message>
    <message>
        <source>Stored. %1. %2</source>
        <translation>Zapisano. %1. %2</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>Ustaw…</translation>
    </message>
    <message>
        <source>Record (F9)</source>
        <translation>Nagraj (F9)</translation>
    </message>
    <message>
        <source>End (Esc)</source>
        <translation>Zakończ (Esc)</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Otwórz wynik</translation>
    </message>
    <message>
        <source>By its heading</source>
        <translation>Według nagłówka</translation>
    </message>
    <message>
        <source>Unit as stated</source>
        <translation>Jednostka z pliku</translation>
    </message>
    <message>
        <source>Volts or counts</source>
        <translation>Wolty lub kody A/C</translation>
    </message>
    <message>
        <source>%1 for each</source>
        <translation>%1 na jednostkę</translation>
    </message>
    <message>
        <source>Reading at zero</source>
        <translation>Odczyt przy zerze</translation>
    </message>
    <message>
        <source>%1: say how many %2 one volt or count stands for.</source>
        <translation>%1: podaj, ile %2 odpowiada jednemu woltowi lub kodowi.</translation>
    </message>
    <message>
        <source>None: find the occlusions from the signals</source>
        <translation>Brak: wykryj okluzje z sygnałów</translation>
    </message>
    <message>
        <source>None: go by the rate</source>
        <translation>Brak: według częstotliwości</translation>
    </message>
    <message>
        <source>Only if the file has no times</source>
        <translation>Tylko gdy plik nie podaje czasu</translation>
    </message>
    <message>
        <source>By the pressure</source>
        <translation>Według ciśnienia</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Dodatni</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Ujemny</translation>
    </message>
    <message>
        <source>Breathing out is</source>
        <translation>Znak wydechu</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Próbki na sekundę</translation>
    </message>
    <message>
        <source>%1, born %2
Test of %3, %4</source>
        <translation>%1, ur. %2
Badanie z %3, %4</translation>
    </message>
    <message>
        <source>trials: %1</source>
        <translation>próby: %1</translation>
    </message>
    <message>
        <source>ECG · %1 leads · %2 s</source>
        <translation>EKG · odprowadzenia: %1 · %2 s</translation>
    </message>
    <message>
        <source>%1 · %2 of %3 occlusions accepted · Rint A %4 %5</source>
        <translation>%1 · przyjęte okluzje: %2 z %3 · Rint A %4 %5</translation>
    </message>
    <message>
        <source>%1 · slow · VC %2 L</source>
        <translation>%1 · spokojna · VC %2 L</translation>
    </message>
    <message>
        <source>Choose an answer.</source>
        <translation>Wybierz odpowiedź.</translation>
    </message>
    <message>
        <source>The curve</source>
        <translation>Krzywa</translation>
    </message>
    <message>
        <source>Is BTPS already</source>
        <translation>Jest już w BTPS</translation>
    </message>
    <message>
        <source>Needs correcting, by the file&apos;s conditions</source>
        <translation>Wymaga korekcji według warunków z pliku</translation>
    </message>
    <message>
        <source>Needs correcting, by these conditions</source>
        <translation>Wymaga korekcji według tych warunków</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatura (°C)</translation>
    </message>
    <message>
        <source>Pressure (kPa)</source>
        <translation>Ciśnienie (kPa)</translation>
    </message>
    <message>
        <source>Humidity (%)</source>
        <translation>Wilgotność (%)</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Kolumna</translation>
    </message>
    <message>
        <source>Flow in %1</source>
        <translation>Przepływ w %1</translation>
    </message>
    <message>
        <source>Volume in %1</source>
        <translation>Objętość w %1</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>Wartości to</translation>
    </message>
    <message>
        <source>The leads are in</source>
        <translation>Jednostka odprowadzeń</translation>
    </message>
    <message>
        <source>Time is in</source>
        <translation>Jednostka czasu</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekundy</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Milisekundy</translation>
    </message>
    <message>
        <source>Dates have the</source>
        <translation>Kolejność w datach</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Najpierw dzień</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Najpierw miesiąc</translation>
    </message>
    <message>
        <source>How to read the file</source>
        <translation>Jak odczytać plik</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Zastosuj</translation>
    </message>
    <message>
        <source>%1: a file that says it is BTPS is never corrected again.</source>
        <translation>%1: plik oznaczony jako BTPS nigdy nie jest korygowany ponownie.</translation>
    </message>
    <message>
        <source>The same for all %1 such files</source>
        <translation>Tak samo dla wszystkich takich plików (%1)</translation>
    </message>
    <message>
        <source>A workstation for lung function.</source>
        <translation>Stacja robocza do badań czynności płuc.</translation>
    </message>
    <message>
        <source>The archive to open or create: a file, or a postgresql:// URL. Default: the last one.</source>
        <translation>Archiwum do otwarcia lub utworzenia: plik lub adres postgresql://. Domyślnie: ostatnio używane.</translation>
    </message>
    <message>
        <source>Quit once the window is painted, to time the start.</source>
        <translation>Zakończ po narysowaniu okna, aby zmierzyć czas startu.</translation>
    </message>
    <message>
        <source>Files to import, with a preview.</source>
        <translation>Pliki do importu, z podglądem.</translation>
    </message>
    <message>
        <source>Acknowledge the alert</source>
        <translation>Przyjmij alert</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Przyjmij</translation>
    </message>
    <message>
        <source>%1, born %2
%3. %4</source>
        <translation>%1, ur. %2
%3. %4</translation>
    </message>
    <message>
        <source>What was done, or why nothing need be</source>
        <translation>Co zrobiono lub dlaczego nic nie trzeba robić</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notatka</translation>
    </message>
    <message>
        <source>It leaves the worklist. A fall returns if a repeat confirms it, or if it deepens by a tenth of the baseline.</source>
        <translation>Alert zniknie z listy roboczej. Spadek wróci, jeśli potwierdzi go kolejne badanie lub pogłębi się o dziesiątą część wartości bazowej.</translation>
    </message>
    <message>
        <source>This patient&apos;s limits</source>
        <translation>Progi tego pacjenta</translation>
    </message>
    <message>
        <source>Watch for falls in</source>
        <translation>Śledzony wskaźnik</translation>
    </message>
    <message>
        <source>Sustained fall (%)</source>
        <translation>Utrzymujący się spadek (%)</translation>
    </message>
    <message>
        <source>Single fall (%)</source>
        <translation>Pojedynczy spadek (%)</translation>
    </message>
    <message>
        <source>Days without a home test</source>
        <translation>Dni bez badania domowego</translation>
    </message>
    <message>
        <source>Poor tests among five</source>
        <translation>Słabe badania na pięć</translation>
    </message>
    <message>
        <source>The year&apos;s highest</source>
        <translation>Najwyższy z roku</translation>
    </message>
    <message>
        <source>Personal best PEF (L/min)</source>
        <translation>Najlepszy własny PEF (L/min)</translation>
    </message>
    <message>
        <source>Yellow zone below (%)</source>
        <translation>Strefa żółta poniżej (%)</translation>
    </message>
    <message>
        <source>Red zone below (%)</source>
        <translation>Strefa czerwona poniżej (%)</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Dodaj zdarzenie</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Co się stało</translation>
    </message>
    <message>
        <source>Events are marked on the trends. After a transplant or a new baseline, earlier tests no longer count for alerts.</source>
        <translation>Zdarzenia są zaznaczane na trendach. Po przeszczepieniu lub nowej wartości bazowej wcześniejsze badania nie liczą się do alertów.</translation>
    </message>
    <message>
        <source>Confirm CLAD stage %1</source>
        <translation>Potwierdź stadium %1 CLAD</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Potwierdź</translation>
    </message>
    <message>
        <source>By ISHLT 2019 the fall must have lasted three months, with infection, rejection and other causes excluded. PulmoDesk sees FEV1 alone.</source>
        <translation>Według ISHLT 2019 spadek musi trwać trzy miesiące, po wykluczeniu zakażenia, odrzucania i innych przyczyn. PulmoDesk widzi tylko FEV1.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>&amp;Limits…</source>
        <translation>Pro&amp;gi…</translation>
    </message>
    <message>
        <source>Monitoring &amp;report…</source>
        <translation>&amp;Raport z monitorowania…</translation>
    </message>
    <message>
        <source>Add &amp;event…</source>
        <translation>Dodaj &amp;zdarzenie…</translation>
    </message>
    <message>
        <source>There has been no alert.</source>
        <translation>Nie było alertów.</translation>
    </message>
    <message>
        <source>None. Add a change of medication, an exacerbation or a transplant.</source>
        <translation>Brak. Dodaj zmianę leczenia, zaostrzenie lub przeszczepienie.</translation>
    </message>
    <message>
        <source>Nothing to monitor here</source>
        <translation>Nie ma tu czego monitorować</translation>
    </message>
    <message>
        <source>Alerts and events are for the patient&apos;s own physician.</source>
        <translation>Alerty i zdarzenia widzi lekarz prowadzący pacjenta.</translation>
    </message>
    <message>
        <source>Retract this event? It leaves the trends and reports.

%1</source>
        <translation>Wycofać to zdarzenie? Zniknie z trendów i raportów.

%1</translation>
    </message>
    <message>
        <source>Retract</source>
        <translation>Wycofaj</translation>
    </message>
    <message>
        <source>Ac&amp;knowledge…</source>
        <translation>Przyj&amp;mij…</translation>
    </message>
    <message>
        <source>Retract…</source>
        <translation>Wycofaj…</translation>
    </message>
    <message>
        <source>Confirm the CLAD stage…</source>
        <translation>Potwierdź stadium CLAD…</translation>
    </message>
    <message>
        <source>%1 (%2; the first %3 are listed)</source>
        <translation>%1 (%2; pokazano pierwsze %3)</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Lista robocza</translation>
    </message>
    <message>
        <source>None of your patients has an alert. Falls, missed tests and poor technique appear here by themselves.</source>
        <translation>Żaden z Twoich pacjentów nie ma alertu. Spadki, pominięte badania i słaba technika pojawiają się tu automatycznie.</translation>
    </message>
    <message>
        <source>Every test has been reviewed.</source>
        <translation>Wszystkie badania przejrzano.</translation>
    </message>
    <message>
        <source>Working out the alerts…</source>
        <translation>Wyznaczanie alertów…</translation>
    </message>
    <message>
        <source>Last tests</source>
        <translation>Ostatnie badania</translation>
    </message>
    <message>
        <source>Tests to review</source>
        <translation>Badania do przejrzenia</translation>
    </message>
    <message>
        <source>Mark the chosen tests as reviewed, without signing them? Tests: %1. Their alerts stay.</source>
        <translation>Oznaczyć wybrane badania jako przejrzane, bez podpisywania? Liczba badań: %1. Ich alerty pozostaną.</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Oznacz jako przejrzane</translation>
    </message>
    <message>
        <source>Unassigned tests</source>
        <translation>Badania nieprzypisane</translation>
    </message>
    <message>
        <source>Mark as &amp;reviewed…</source>
        <translation>Oznacz jako p&amp;rzejrzane…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drukuj…</translation>
    </message>
    <message>
        <source>Zero the sensors</source>
        <translation>Zerowanie czujników</translation>
    </message>
    <message>
        <source>Calibrate the flow</source>
        <translation>Kalibracja przepływu</translation>
    </message>
    <message>
        <source>Calibrate the pressure</source>
        <translation>Kalibracja ciśnienia</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Zmierz</translation>
    </message>
    <message>
        <source>Leave the mouthpiece open to the room, away from any draught. It takes a second.</source>
        <translation>Zostaw ustnik otwarty, z dala od przeciągów. Potrwa to sekundę.</translation>
    </message>
    <message>
        <source>Zero the sensors first, and fit the syringe. Press Measure, wait a second, and empty it in one even stroke of about 3 s. The measurement lasts 10 s.</source>
        <translation>Najpierw wyzeruj czujniki i podłącz strzykawkę. Naciśnij Zmierz, odczekaj sekundę i opróżnij ją jednym równym ruchem w około 3 s. Pomiar trwa 10 s.</translation>
    </message>
    <message>
        <source>Zero the sensors first. Then hold a steady pressure on the pressure port, read from a manometer.</source>
        <translation>Najpierw wyzeruj czujniki. Następnie utrzymuj na króćcu ciśnienia stałe ciśnienie, odczytane z manometru.</translation>
    </message>
    <message>
        <source>Syringe (L)</source>
        <translation>Strzykawka (L)</translation>
    </message>
    <message>
        <source>The simulator sets this up by itself.</source>
        <translation>Symulator ustawia to sam.</translation>
    </message>
    <message>
        <source>Simulated subject</source>
        <translation>Symulowana osoba</translation>
    </message>
    <message>
        <source>Adult, 175 cm</source>
        <translation>Dorosły, 175 cm</translation>
    </message>
    <message>
        <source>Child, 110 cm</source>
        <translation>Dziecko, 110 cm</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Osoba</translation>
    </message>
    <message>
        <source>Lungs</source>
        <translation>Płuca</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefakt</translation>
    </message>
    <message>
        <source>In closures (%)</source>
        <translation>W zamknięciach (%)</translation>
    </message>
    <message>
        <source>Noise (times the usual)</source>
        <translation>Szum (krotność zwykłego)</translation>
    </message>
    <message>
        <source>Irregular breathing</source>
        <translation>Nieregularny oddech</translation>
    </message>
    <message>
        <source>The sensors need calibrating</source>
        <translation>Czujniki wymagają kalibracji</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Łącze</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Wyzwalanie</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Faza</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Aktywne</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Wył.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Szukanie</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Uzbrojone</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>Rozbrojone</translation>
    </message>
    <message>
        <source>Samples were lost meanwhile.</source>
        <translation>W tym czasie utracono próbki.</translation>
    </message>
    <message>
        <source>A sensor reached the end of its range. Go more gently.</source>
        <translation>Czujnik osiągnął granicę zakresu. Działaj łagodniej.</translation>
    </message>
    <message>
        <source>The signals were not steady. Nobody may breathe through the station meanwhile.</source>
        <translation>Sygnały nie były stabilne. W tym czasie nikt nie może oddychać przez stację.</translation>
    </message>
    <message>
        <source>No whole stroke was seen.</source>
        <translation>Nie wykryto pełnego ruchu tłoka.</translation>
    </message>
    <message>
        <source>The station read %1 %2, which is too far from the reference.</source>
        <translation>Stacja odczytała %1 %2, czyli zbyt daleko od wzorca.</translation>
    </message>
    <message>
        <source>Timing diagram</source>
        <translation>Diagram czasowy</translation>
    </message>
    <message>
        <source>A sketch, for an adult who breathes 15 times a minute with a peak of 0.5 L/s.</source>
        <translation>Szkic dla dorosłego, który oddycha 15 razy na minutę ze szczytowym przepływem 0,5 L/s.</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Wydech</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Wdech</translation>
    </message>
    <message>
        <source>Breath</source>
        <translation>Oddech</translation>
    </message>
    <message>
        <source>Shut for %1 ms (%2 samples)</source>
        <translation>Zamknięty %1 ms (próbki: %2)</translation>
    </message>
    <message>
        <source>%1, open for %2 ms</source>
        <translation>%1, otwarty %2 ms</translation>
    </message>
    <message>
        <source>Messages and phone tests</source>
        <translation>Wiadomości i badania telefonem</translation>
    </message>
    <message>
        <source>Save and send</source>
        <translation>Zapisz i wyślij</translation>
    </message>
    <message>
        <source>%1, born %2</source>
        <translation>%1, ur. %2</translation>
    </message>
    <message>
        <source>Messages that were sent</source>
        <translation>Wysłane wiadomości</translation>
    </message>
    <message>
        <source>No message has been sent.</source>
        <translation>Nie wysłano żadnej wiadomości.</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Wysłano</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Autor</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Wiadomość</translation>
    </message>
    <message>
        <source>Take it &amp;back</source>
        <translation>&amp;Wycofaj</translation>
    </message>
    <message>
        <source>New message</source>
        <translation>Nowa wiadomość</translation>
    </message>
    <message>
        <source>None are asked for</source>
        <translation>Nie zlecono</translation>
    </message>
    <message>
        <source>Days between phone tests</source>
        <translation>Dni między badaniami telefonem</translation>
    </message>
    <message>
        <source>The patient sees both in the portal and on their phone. The phone test is experimental, and raises no alert.</source>
        <translation>Pacjent widzi jedno i drugie w portalu i w telefonie. Badanie telefonem jest eksperymentalne i nie wywołuje alertów.</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nowy pacjent</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Edytuj pacjenta</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nazwisko</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Imię</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Data urodzenia</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numer</translation>
    </message>
    <message>
        <source>Issued by (optional)</source>
        <translation>Wystawca (opcjonalnie)</translation>
    </message>
    <message>
        <source>Further ID</source>
        <translation>Dodatkowy ID</translation>
    </message>
    <message>
        <source>Reference values need the birth date, sex and height.</source>
        <translation>Wartości należne wymagają daty urodzenia, płci i wzrostu.</translation>
    </message>
    <message>
        <source>A corrected birth date or sex carries into stored tests. Each test keeps its own height, weight and group; change those in its details.</source>
        <translation>Poprawiona data urodzenia lub płeć przechodzi do zapisanych badań. Każde badanie zachowuje własny wzrost, masę ciała i grupę; zmienia się je w jego szczegółach.</translation>
    </message>
    <message>
        <source>Physicians</source>
        <translation>Lekarze</translation>
    </message>
    <message>
        <source>In the care of</source>
        <translation>Lekarze prowadzący</translation>
    </message>
    <message>
        <source>A patient with no active physician is seen by every physician.</source>
        <translation>Pacjenta bez aktywnego lekarza widzą wszyscy lekarze.</translation>
    </message>
    <message>
        <source>Print several reports</source>
        <translation>Drukuj kilka raportów</translation>
    </message>
    <message>
        <source>Click each test that you want.</source>
        <translation>Kliknij każde potrzebne badanie.</translation>
    </message>
    <message>
        <source>Merge a duplicate</source>
        <translation>Scal duplikat</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Scal</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Powód</translation>
    </message>
    <message>
        <source>Choose the duplicate.</source>
        <translation>Wybierz duplikat.</translation>
    </message>
    <message>
        <source>Where to put the patient&apos;s folder</source>
        <translation>Gdzie umieścić folder pacjenta</translation>
    </message>
    <message>
        <source>Writing the patient&apos;s data…</source>
        <translation>Zapisywanie danych pacjenta…</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Zapisano %1</translation>
    </message>
    <message>
        <source>Erase the patient</source>
        <translation>Usuń pacjenta</translation>
    </message>
    <message>
        <source>Erase for good</source>
        <translation>Usuń trwale</translation>
    </message>
    <message>
        <source>%1
Tests: %2</source>
        <translation>%1
Badania: %2</translation>
    </message>
    <message>
        <source>Their details, tests, signed reports and account are erased, and it cannot be undone. Backups and exported files still hold them. Check first whether the law requires you to keep the record.</source>
        <translation>Dane, badania, podpisane raporty i konto pacjenta zostaną nieodwracalnie usunięte. Pozostaną w kopiach zapasowych i wyeksportowanych plikach. Najpierw sprawdź, czy prawo nie nakazuje przechowywać tej dokumentacji.</translation>
    </message>
    <message>
        <source>Type &quot;%1&quot;</source>
        <translation>Wpisz „%1”</translation>
    </message>
    <message>
        <source>Type the name to show that you mean this patient.</source>
        <translation>Wpisz nazwisko, aby potwierdzić, że chodzi o tego pacjenta.</translation>
    </message>
    <message>
        <source>Erasing…</source>
        <translation>Usuwanie…</translation>
    </message>
    <message>
        <source>&amp;Edit the details…</source>
        <translation>&amp;Edytuj dane…</translation>
    </message>
    <message>
        <source>&amp;Physicians…</source>
        <translation>&amp;Lekarze…</translation>
    </message>
    <message>
        <source>Messages and phone &amp;tests…</source>
        <translation>&amp;Wiadomości i badania telefonem…</translation>
    </message>
    <message>
        <source>Print &amp;several reports…</source>
        <translation>&amp;Drukuj kilka raportów…</translation>
    </message>
    <message>
        <source>&amp;Merge a duplicate into this patient…</source>
        <translation>&amp;Scal duplikat z tym pacjentem…</translation>
    </message>
    <message>
        <source>E&amp;xport all their data…</source>
        <translation>E&amp;ksportuj wszystkie dane…</translation>
    </message>
    <message>
        <source>Erase all their data…</source>
        <translation>Usuń wszystkie dane…</translation>
    </message>
    <message>
        <source>Type three letters or more. Your own patients are not listed.</source>
        <translation>Wpisz co najmniej trzy litery. Lista nie obejmuje Twoich pacjentów.</translation>
    </message>
    <message>
        <source>Your name and the reason go into the audit trail. The patient stays open to you for twelve hours.</source>
        <translation>Twoje nazwisko i powód trafią do dziennika audytu. Dostęp do pacjenta potrwa dwanaście godzin.</translation>
    </message>
    <message>
        <source>Bronchodilator</source>
        <translation>Lek rozszerzający oskrzela</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wybierz</translation>
    </message>
    <message>
        <source>Or a study code</source>
        <translation>Lub kod uczestnika</translation>
    </message>
    <message>
        <source>Age (years)</source>
        <translation>Wiek (lata)</translation>
    </message>
    <message>
        <source>With nobody chosen, the tests wait in the Unassigned tray.</source>
        <translation>Jeśli nikogo nie wybrano, badania czekają na liście „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>Experiments to overlay</source>
        <translation>Eksperymenty do nałożenia</translation>
    </message>
    <message>
        <source>Experiments to overlay, each as the mean of its accepted occlusions</source>
        <translation>Eksperymenty do nałożenia, każdy jako średnia przyjętych okluzji</translation>
    </message>
    <message>
        <source>no Rint</source>
        <translation>brak Rint</translation>
    </message>
    <message>
        <source>Save the &amp;record…</source>
        <translation>&amp;Zapisz do pliku…</translation>
    </message>
    <message>
        <source>Save the record</source>
        <translation>Zapisz do pliku</translation>
    </message>
    <message>
        <source>A record from another instrument</source>
        <translation>Zapis z innego przyrządu</translation>
    </message>
    <message>
        <source>%1, %2 bytes, brought in by %3.</source>
        <translation>%1, %2 B, przesłany przez %3.</translation>
    </message>
    <message>
        <source>PulmoDesk keeps it as it came, and does not read it.</source>
        <translation>PulmoDesk przechowuje go w oryginalnej postaci i go nie odczytuje.</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Tryb</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etap</translation>
    </message>
    <message>
        <source>Measurement error</source>
        <translation>Błąd pomiaru</translation>
    </message>
    <message>
        <source>On the report, in place of the other choice</source>
        <translation>W raporcie, zamiast poprzedniego wyboru</translation>
    </message>
    <message>
        <source>On the report</source>
        <translation>W raporcie</translation>
    </message>
    <message>
        <source>Patterns of change</source>
        <translation>Wzorce zmian</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Okluzja</translation>
    </message>
    <message>
        <source>Occlusion %1, rejected</source>
        <translation>Okluzja %1, odrzucona</translation>
    </message>
    <message>
        <source>The fit is poor: its residual is %1 times the noise in power.</source>
        <translation>Dopasowanie jest słabe: moc reszt to %1 × moc szumu.</translation>
    </message>
    <message>
        <source>The residual is %1 times the noise in power. The SDs leave out any error of the model itself.</source>
        <translation>Moc reszt to %1 × moc szumu. SD nie obejmują błędu samego modelu.</translation>
    </message>
    <message>
        <source>Elements of the reduced model</source>
        <translation>Elementy modelu zredukowanego</translation>
    </message>
    <message>
        <source>Comments</source>
        <translation>Komentarze</translation>
    </message>
    <message>
        <source>History of this test</source>
        <translation>Historia badania</translation>
    </message>
    <message>
        <source>Retract a comment…</source>
        <translation>Wycofaj komentarz…</translation>
    </message>
    <message>
        <source>New comment</source>
        <translation>Nowy komentarz</translation>
    </message>
    <message>
        <source>Your comment is printed on the report. Ctrl+Enter adds it.</source>
        <translation>Komentarz jest drukowany w raporcie. Dodaje go Ctrl+Enter.</translation>
    </message>
    <message>
        <source>Add comment</source>
        <translation>Dodaj komentarz</translation>
    </message>
    <message>
        <source>No comments yet.</source>
        <translation>Brak komentarzy.</translation>
    </message>
    <message>
        <source>It is shown to staff only.</source>
        <translation>Widzi ją tylko personel.</translation>
    </message>
    <message>
        <source>The signed report cannot be drawn. Save it as a PDF, and print that.</source>
        <translation>Nie można wyświetlić podpisanego raportu. Zapisz go jako PDF i wydrukuj ten plik.</translation>
    </message>
    <message>
        <source>This is signed version %1. The test has changed since.</source>
        <translation>To podpisana wersja %1. Badanie później zmieniono.</translation>
    </message>
    <message>
        <source>Choose from 1 to %1 tests.</source>
        <translation>Wybierz od 1 do %1 badań.</translation>
    </message>
    <message>
        <source>Print preview</source>
        <translation>Podgląd wydruku</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>&amp;Whole page</source>
        <translation>&amp;Cała strona</translation>
    </message>
    <message>
        <source>Page wi&amp;dth</source>
        <translation>&amp;Szerokość strony</translation>
    </message>
    <message>
        <source>&amp;Save as PDF…</source>
        <translation>&amp;Zapisz jako PDF…</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Zapisz raport</translation>
    </message>
    <message>
        <source>Export the results</source>
        <translation>Eksportuj wyniki</translation>
    </message>
    <message>
        <source>Export the spectra</source>
        <translation>Eksportuj widma</translation>
    </message>
    <message>
        <source>More indices</source>
        <translation>Więcej wskaźników</translation>
    </message>
    <message>
        <source>Draw all trials</source>
        <translation>Wszystkie krzywe</translation>
    </message>
    <message>
        <source>&amp;Override…</source>
        <translation>&amp;Oceń…</translation>
    </message>
    <message>
        <source>Occlusions</source>
        <translation>Okluzje</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Seria</translation>
    </message>
    <message>
        <source>Export the samples…</source>
        <translation>Eksportuj próbki…</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Seria %1</translation>
    </message>
    <message>
        <source>Writing the samples…</source>
        <translation>Zapisywanie próbek…</translation>
    </message>
    <message>
        <source>Sound…</source>
        <translation>Dźwięk…</translation>
    </message>
    <message>
        <source>Export the sound</source>
        <translation>Eksportuj dźwięk</translation>
    </message>
    <message>
        <source>Run %1 (%2): %3</source>
        <translation>Seria %1 (%2): %3</translation>
    </message>
    <message>
        <source>Override a trial</source>
        <translation>Zmień ocenę próby</translation>
    </message>
    <message>
        <source>Remove the override, and judge it automatically</source>
        <translation>Usuń ocenę ręczną i oceniaj automatycznie</translation>
    </message>
    <message>
        <source>The reason is kept with the test and printed on its report.</source>
        <translation>Powód jest przechowywany z badaniem i drukowany w raporcie.</translation>
    </message>
    <message>
        <source>%1.
Automatically: FEV1 %2, FVC %3.</source>
        <translation>%1.
Automatycznie: FEV1 %2, FVC %3.</translation>
    </message>
    <message>
        <source>For VC</source>
        <translation>Dla VC</translation>
    </message>
    <message>
        <source>Nothing to override</source>
        <translation>Nie ma czego oceniać</translation>
    </message>
    <message>
        <source>This occlusion has no Rint to accept: %1.</source>
        <translation>Ta okluzja nie ma Rint, który można by przyjąć: %1.</translation>
    </message>
    <message>
        <source>The rules accept it.</source>
        <translation>Według kryteriów jest przyjęta.</translation>
    </message>
    <message>
        <source>The rules reject it: %1.</source>
        <translation>Według kryteriów jest odrzucona: %1.</translation>
    </message>
    <message>
        <source>Accept it</source>
        <translation>Przyjmij</translation>
    </message>
    <message>
        <source>Reject it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Leave it to the rules</source>
        <translation>Według kryteriów</translation>
    </message>
    <message>
        <source>Move a trial</source>
        <translation>Przenieś próbę</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Przenieś</translation>
    </message>
    <message>
        <source>Bronchodilator stage</source>
        <translation>Przed lekiem lub po leku</translation>
    </message>
    <message>
        <source>Manoeuvre</source>
        <translation>Manewr</translation>
    </message>
    <message>
        <source>Test details</source>
        <translation>Szczegóły badania</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Data i godzina</translation>
    </message>
    <message>
        <source>These apply to this test alone. Each change is recorded in its history.</source>
        <translation>Dotyczą tylko tego badania. Każda zmiana trafia do jego historii.</translation>
    </message>
    <message>
        <source>Retract a comment</source>
        <translation>Wycofaj komentarz</translation>
    </message>
    <message>
        <source>It leaves the report. Its text stays in the history of the test.</source>
        <translation>Zniknie z raportu. Jego treść pozostanie w historii badania.</translation>
    </message>
    <message>
        <source>Restore the test</source>
        <translation>Przywróć badanie</translation>
    </message>
    <message>
        <source>Withdraw the test</source>
        <translation>Wycofaj badanie</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Wycofaj</translation>
    </message>
    <message>
        <source>A withdrawn test stays in the archive, and leaves the trends and the earlier results.</source>
        <translation>Wycofane badanie pozostaje w archiwum, ale znika z trendów i wcześniejszych wyników.</translation>
    </message>
    <message>
        <source>Sign the report</source>
        <translation>Podpisz raport</translation>
    </message>
    <message>
        <source>%1, born %2
Tested %3</source>
        <translation>%1, ur. %2
Badanie z %3</translation>
    </message>
    <message>
        <source>You sign as %1. The report is kept as it is now, with its comments. A later correction becomes a new version beside it.</source>
        <translation>Podpisujesz jako %1. Raport zostanie zachowany w obecnej postaci, z komentarzami. Późniejsza poprawka utworzy obok niego nową wersję.</translation>
    </message>
    <message>
        <source>Return to the Unassigned tray</source>
        <translation>Zwróć na listę „Nieprzypisane”</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Zwróć</translation>
    </message>
    <message>
        <source>The test leaves this patient&apos;s timeline, and waits until it is assigned again.</source>
        <translation>Badanie zniknie z osi czasu tego pacjenta i poczeka na ponowne przypisanie.</translation>
    </message>
    <message>
        <source>Assign the test</source>
        <translation>Przypisz badanie</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Przypisz</translation>
    </message>
    <message>
        <source>The file and the patient do not agree. Give a reason to assign it anyway.</source>
        <translation>Dane w pliku i dane pacjenta są niezgodne. Podaj powód, aby mimo to przypisać badanie.</translation>
    </message>
    <message>
        <source>Index to plot</source>
        <translation>Wskaźnik na wykresie</translation>
    </message>
    <message>
        <source>Model: %1</source>
        <translation>Model: %1</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>As measured</source>
        <translation>Wartość zmierzona</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Okres</translation>
    </message>
    <message>
        <source>All tests</source>
        <translation>Wszystkie badania</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Ostatnie 30 dni</translation>
    </message>
    <message>
        <source>Last 90 days</source>
        <translation>Ostatnie 90 dni</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Ostatni rok</translation>
    </message>
    <message>
        <source>Last 3 years</source>
        <translation>Ostatnie 3 lata</translation>
    </message>
    <message>
        <source>It has no limit of normal.</source>
        <translation>Nie ma granicy normy.</translation>
    </message>
    <message>
        <source>Raw is Rrs less an assumed tissue resistance. It has no limit of normal.</source>
        <translation>Raw to Rrs pomniejszony o założony opór tkanek. Nie ma granicy normy.</translation>
    </message>
    <message>
        <source>Only Rint A has a limit of normal.</source>
        <translation>Tylko Rint A ma granicę normy.</translation>
    </message>
    <message>
        <source>Fitted to each test&apos;s best loop. It has a reference value, and no limit of normal.</source>
        <translation>Z dopasowania do najlepszej pętli każdego badania. Ma wartość odniesienia, ale nie ma granicy normy.</translation>
    </message>
    <message>
        <source>this test lacks sex, age or height</source>
        <translation>w tym badaniu brak płci, wieku lub wzrostu</translation>
    </message>
    <message>
        <source>Limits by %1, for the age and height at each test.</source>
        <translation>Granice według %1, dla wieku i wzrostu w dniu każdego badania.</translation>
    </message>
    <message>
        <source>No limit of normal: %1.</source>
        <translation>Brak granicy normy: %1.</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>Wszystkie wyniki</translation>
    </message>
    <message>
        <source>Before or after the bronchodilator</source>
        <translation>Przed lekiem rozszerzającym oskrzela lub po nim</translation>
    </message>
    <message>
        <source>Every index of every trial</source>
        <translation>Wszystkie wskaźniki wszystkich prób</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Raport</translation>
    </message>
    <message>
        <source>The heading of every printed page.</source>
        <translation>Nagłówek każdej drukowanej strony.</translation>
    </message>
    <message>
        <source>Clinic name</source>
        <translation>Nazwa poradni</translation>
    </message>
    <message>
        <source>Address and phone</source>
        <translation>Adres i telefon</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Names of the flows</source>
        <translation>Nazwy przepływów</translation>
    </message>
    <message>
        <source>New tests</source>
        <translation>Nowe badania</translation>
    </message>
    <message>
        <source>A stored test keeps what it was read with. Change that in its details.</source>
        <translation>Zapisane badanie zachowuje ustawienia, z którymi je oceniono. Zmienia się je w jego szczegółach.</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Prywatność</translation>
    </message>
    <message>
        <source>It does not lock during a recording, or in the demo clinic.</source>
        <translation>Ekran nie blokuje się podczas pomiaru ani w poradni demo.</translation>
    </message>
    <message>
        <source>Lock the screen after</source>
        <translation>Blokuj ekran po</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Ten komputer</translation>
    </message>
    <message>
        <source>The archive is %1</source>
        <translation>Archiwum: %1</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Jak w systemie</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Jasny</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Ciemny</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Wygląd</translation>
    </message>
    <message>
        <source>Settings saved</source>
        <translation>Zapisano ustawienia</translation>
    </message>
    <message>
        <source>So far</source>
        <translation>Dotychczas</translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation>Ruchy tłoka</translation>
    </message>
    <message>
        <source>Candles to blow out</source>
        <translation>Świeczki do zdmuchnięcia</translation>
    </message>
    <message>
        <source>Well done!</source>
        <translation>Brawo!</translation>
    </message>
    <message>
        <source>A flow sensor that prints a line of numbers for each sample, such as &quot;1520, 0.482&quot; or &quot;flow:0.482&quot;.</source>
        <translation>Czujnik przepływu, który dla każdej próbki wysyła wiersz liczb, np. &quot;1520, 0.482&quot; lub &quot;flow:0.482&quot;.</translation>
    </message>
    <message>
        <source>Which number of a line</source>
        <translation>Która liczba w wierszu</translation>
    </message>
    <message>
        <source>L/s for each unit of it</source>
        <translation>L/s na jej jednostkę</translation>
    </message>
    <message>
        <source>A comma is its decimal mark</source>
        <translation>Przecinek to separator dziesiętny</translation>
    </message>
    <message>
        <source>Remove this sensor; its tests and its checks stay</source>
        <translation>Usuń ten czujnik; jego badania i kontrole pozostaną</translation>
    </message>
    <message>
        <source>The scale is 1 for L/s, 0.0166667 for L/min and 0.001 for mL/s. Make it negative if breathing out prints as negative.</source>
        <translation>Skala wynosi 1 dla L/s, 0,0166667 dla L/min i 0,001 dla mL/s. Podaj ujemną, jeśli wydech ma wartości ujemne.</translation>
    </message>
    <message>
        <source>There is a sensor of that name already.</source>
        <translation>Istnieje już czujnik o tej nazwie.</translation>
    </message>
    <message>
        <source>The HL7 receiver needs a host and a port, such as records.example:2575.</source>
        <translation>Odbiorca HL7 wymaga hosta i portu, np. records.example:2575.</translation>
    </message>
    <message>
        <source>A token has no blanks, and the system of identifiers is a URI.</source>
        <translation>Token nie zawiera spacji, a system identyfikatorów jest adresem URI.</translation>
    </message>
    <message>
        <source>The two GDT names must differ, and have up to 8 letters or digits.</source>
        <translation>Obie nazwy GDT muszą się różnić i mieć do 8 liter lub cyfr.</translation>
    </message>
    <message>
        <source>There is no folder %1. Give its whole path.</source>
        <translation>Nie ma folderu %1. Podaj pełną ścieżkę.</translation>
    </message>
    <message>
        <source>The watched folder must be another than the GDT folder.</source>
        <translation>Folder obserwowany musi być inny niż folder GDT.</translation>
    </message>
    <message>
        <source>A patient needs an ID and a birth date.</source>
        <translation>Pacjent musi mieć ID i datę urodzenia.</translation>
    </message>
    <message>
        <source>It is too like another record to be added.</source>
        <translation>Zbyt podobny do innej kartoteki, aby go dodać.</translation>
    </message>
    <message>
        <source>The diary names no patient. Say whose it is.</source>
        <translation>Dzienniczek nie wskazuje pacjenta. Podaj, do kogo należy.</translation>
    </message>
    <message>
        <source>Diary</source>
        <translation>Dzienniczek</translation>
    </message>
    <message>
        <source>That message is no longer waiting.</source>
        <translation>Ten komunikat już nie oczekuje.</translation>
    </message>
    <message>
        <source>Held back: the test has been withdrawn or reassigned since.</source>
        <translation>Wstrzymano: badanie zostało od tego czasu wycofane lub przypisane inaczej.</translation>
    </message>
    <message>
        <source>The result gives the ID %1, and no birth date to confirm it.</source>
        <translation>Wynik podaje ID %1, ale nie podaje daty urodzenia, która by go potwierdziła.</translation>
    </message>
    <message>
        <source>GDT records of type %1 are not supported</source>
        <translation>rekordy GDT typu %1 nie są obsługiwane</translation>
    </message>
    <message>
        <source>It gives the ID %1, and no birth date to confirm it.</source>
        <translation>Podano ID %1 bez daty urodzenia, która by go potwierdziła.</translation>
    </message>
    <message>
        <source>the file is too short to hold a blow, or is cut off: its rows of values number %1</source>
        <translation>plik jest za krótki, by zawierać wydech, albo jest ucięty; wiersze z wartościami: %1</translation>
    </message>
    <message>
        <source>the date %1 has day and month in another order than the rest</source>
        <translation>data %1 ma dzień i miesiąc w innej kolejności niż pozostałe</translation>
    </message>
    <message>
        <source>this build cannot read the file&apos;s character set</source>
        <translation>ta kompilacja nie odczyta zestawu znaków pliku</translation>
    </message>
    <message>
        <source>the birth date %1 is no date</source>
        <translation>data urodzenia %1 nie jest datą</translation>
    </message>
    <message>
        <source>The comments are too long for a GDT record.</source>
        <translation>Komentarze są za długie dla rekordu GDT.</translation>
    </message>
    <message>
        <source>the record is cut off: it has %1 of its %2 characters</source>
        <translation>rekord jest ucięty; znaki: %1 z %2</translation>
    </message>
    <message>
        <source>%1 is no GDT line</source>
        <translation>%1 nie jest wierszem GDT</translation>
    </message>
    <message>
        <source>the result has no valid date</source>
        <translation>wynik nie ma poprawnej daty</translation>
    </message>
    <message>
        <source>this GDT record, of type %1, holds no result</source>
        <translation>ten rekord GDT, typu %1, nie zawiera wyniku</translation>
    </message>
    <message>
        <source>The source says: %1</source>
        <translation>Źródło podaje: %1</translation>
    </message>
    <message>
        <source>the message&apos;s header does not name its delimiters</source>
        <translation>nagłówek komunikatu nie podaje separatorów</translation>
    </message>
    <message>
        <source>%1 is no HL7 segment</source>
        <translation>%1 nie jest segmentem HL7</translation>
    </message>
    <message>
        <source>the file holds no HL7 message</source>
        <translation>plik nie zawiera komunikatu HL7</translation>
    </message>
    <message>
        <source>The code %1 does not mean %2, so that value was left out.</source>
        <translation>Kod %1 nie oznacza %2, więc tę wartość pominięto.</translation>
    </message>
    <message>
        <source>The sender calls this a correction. Withdraw the test that it replaces.</source>
        <translation>Nadawca oznaczył ten wynik jako korektę. Wycofaj badanie, które on zastępuje.</translation>
    </message>
    <message>
        <source>The sender calls this result preliminary.</source>
        <translation>Nadawca oznaczył ten wynik jako wstępny.</translation>
    </message>
    <message>
        <source>this HL7 message, of type %1, holds no result</source>
        <translation>ten komunikat HL7, typu %1, nie zawiera wyniku</translation>
    </message>
    <message>
        <source>the column %1 means the same as an earlier one</source>
        <translation>kolumna %1 oznacza to samo co jedna z wcześniejszych</translation>
    </message>
    <message>
        <source>the table has more than %1 rows</source>
        <translation>liczba wierszy tabeli przekracza %1</translation>
    </message>
    <message>
        <source>a list of patients needs names and birth dates, and a diary a date with PEF or FEV1</source>
        <translation>lista pacjentów wymaga nazwisk i dat urodzenia, a dzienniczek daty oraz PEF lub FEV1</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Nieużyte kolumny: %1.</translation>
    </message>
    <message>
        <source>The file was read as %1. Check the spelling of the names.</source>
        <translation>Plik odczytano jako %1. Sprawdź pisownię nazwisk.</translation>
    </message>
    <message>
        <source>%1 is no date with a whole year</source>
        <translation>%1 nie jest datą z pełnym rokiem</translation>
    </message>
    <message>
        <source>%1 is not understood in its column</source>
        <translation>%1 nie pasuje do swojej kolumny</translation>
    </message>
    <message>
        <source>%1 does not tell the family name; write &quot;Family, Given&quot; or use two columns</source>
        <translation>%1 nie wskazuje, co jest nazwiskiem; wpisz „Nazwisko, Imię” lub użyj dwóch kolumn</translation>
    </message>
    <message>
        <source>a spreadsheet has rounded the ID %1</source>
        <translation>arkusz kalkulacyjny zaokrąglił ID %1</translation>
    </message>
    <message>
        <source>The column %1 has no unit, and was read as %2 by the size of its values.</source>
        <translation>Kolumna %1 nie ma jednostki; po wielkości wartości przyjęto %2.</translation>
    </message>
    <message>
        <source>Morning values are timed at 08:00, and evening values at 20:00.</source>
        <translation>Pomiarom porannym przypisano godzinę 08:00, a wieczornym 20:00.</translation>
    </message>
    <message>
        <source>%1 is no time of day</source>
        <translation>%1 nie jest godziną</translation>
    </message>
    <message>
        <source>%1 in column %2 is not plausible</source>
        <translation>wartość %1 w kolumnie %2 jest niewiarygodna</translation>
    </message>
    <message>
        <source>the row has no date</source>
        <translation>wiersz nie ma daty</translation>
    </message>
    <message>
        <source>The message gives values with no unit, which were read by their size.</source>
        <translation>Komunikat podaje wartości bez jednostek; odczytano je według wielkości.</translation>
    </message>
    <message>
        <source>%1 of %2 is not plausible, and was left out.</source>
        <translation>%1: wartość %2 jest niewiarygodna i została pominięta.</translation>
    </message>
    <message>
        <source>The message gives several values for %1, so it was left out.</source>
        <translation>Komunikat podaje kilka wartości %1, więc ją pominięto.</translation>
    </message>
    <message>
        <source>FEV1 is larger than FVC, which cannot be. Check the source.</source>
        <translation>FEV1 jest większa niż FVC, co jest niemożliwe. Sprawdź źródło.</translation>
    </message>
    <message>
        <source>FEV1/FVC was worked out from the two volumes.</source>
        <translation>FEV1/FVC obliczono z obu objętości.</translation>
    </message>
    <message>
        <source>The source&apos;s FEV1/FVC of %1 does not fit its volumes, which give %2. The latter is used.</source>
        <translation>Podany w źródle wskaźnik FEV1/FVC %1 nie zgadza się z objętościami, z których wynika %2. Użyto tej drugiej wartości.</translation>
    </message>
    <message>
        <source>A height or weight of %1 is not plausible, and was left out.</source>
        <translation>Wzrost lub masa ciała %1 to wartość niewiarygodna; pominięto ją.</translation>
    </message>
    <message>
        <source>The receiver refused it: %1</source>
        <translation>Odbiorca odmówił przyjęcia: %1</translation>
    </message>
    <message>
        <source>The practice system has not yet taken the last result from its folder.</source>
        <translation>System gabinetowy nie pobrał jeszcze poprzedniego wyniku ze swojego folderu.</translation>
    </message>
    <message>
        <source>Its receiver is no longer set up.</source>
        <translation>Odbiorca nie jest już skonfigurowany.</translation>
    </message>
    <message>
        <source>it was read, but cannot be deleted</source>
        <translation>odczytano go, ale nie można go usunąć</translation>
    </message>
    <message>
        <source>The receiver&apos;s answer is too long to be an acknowledgement.</source>
        <translation>Odpowiedź odbiorcy jest za długa jak na potwierdzenie.</translation>
    </message>
    <message>
        <source>No acknowledgement came: %1.</source>
        <translation>Nie nadeszło potwierdzenie: %1.</translation>
    </message>
    <message>
        <source>No acknowledgement came in time.</source>
        <translation>Potwierdzenie nie nadeszło na czas.</translation>
    </message>
    <message>
        <source>No receiver is set up for that. Technical staff set one under Admin, Record system.</source>
        <translation>Nie skonfigurowano takiego odbiorcy. Personel techniczny ustawia go w: Administracja, System medyczny.</translation>
    </message>
    <message>
        <source>GDT needs a patient ID in Latin letters and digits.</source>
        <translation>GDT wymaga ID pacjenta złożonego z liter łacińskich i cyfr.</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Nie można zapisać skoroszytu: %1</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>a state</comment>
        <translation>Otwarty</translation>
    </message>
    <message>
        <source>Name</source>
        <comment>of a person</comment>
        <translation>Imię i nazwisko</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Odrzucony</translation>
    </message>
    <message>
        <source>Stuck</source>
        <translation>Zalega</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Oczekuje</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Niewysłany</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Dostarczony</translation>
    </message>
    <message>
        <source>The test has changed since. Sign it or send it again.</source>
        <translation>Badanie zmieniono po wysłaniu. Podpisz je lub wyślij ponownie.</translation>
    </message>
    <message>
        <source>Taken back, or replaced by a newer message.</source>
        <translation>Cofnięty lub zastąpiony nowszym komunikatem.</translation>
    </message>
    <message>
        <source>New entry</source>
        <translation>Nowy wpis</translation>
    </message>
    <message>
        <source>Already stored</source>
        <translation>Już zapisany</translation>
    </message>
    <message>
        <source>To the tray</source>
        <translation>Do nieprzypisanych</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Pominięto</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>W kolejce od</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Tries</source>
        <translation>Próby</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Wiersz</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Wynik</translation>
    </message>
    <message>
        <source>New: %1. Already stored: %2. To the Unassigned tray: %3. Left out: %4.</source>
        <translation>Nowe: %1. Już zapisane: %2. Na listę „Nieprzypisane”: %3. Pominięte: %4.</translation>
    </message>
    <message>
        <source>Wrote %1. Tests: %2.</source>
        <translation>Zapisano %1. Badania: %2.</translation>
    </message>
    <message>
        <source>Write all tests as one table, for research</source>
        <translation>Zapisz wszystkie badania w jednej tabeli, do celów naukowych</translation>
    </message>
    <message>
        <source>Ending in .xlsx for a workbook. Any other is CSV.</source>
        <translation>Z końcówką .xlsx powstaje skoroszyt, z inną plik CSV.</translation>
    </message>
    <message>
        <source>In place of names, IDs and dates. The same study gets the same ones each time.</source>
        <translation>Zamiast nazwisk, ID i dat. Ten sam projekt dostaje zawsze te same.</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Ustawienie</translation>
    </message>
    <message>
        <source>The outbox is empty.</source>
        <translation>Kolejka wysyłki jest pusta.</translation>
    </message>
    <message>
        <source>Stored test %1.</source>
        <translation>Zapisano badanie %1.</translation>
    </message>
    <message>
        <source>Test %1 is in the Unassigned tray.</source>
        <translation>Badanie %1 jest na liście „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>The practice system&apos;s patient could not be matched by ID and birth date.</source>
        <translation>Pacjenta z systemu gabinetowego nie udało się dopasować według ID i daty urodzenia.</translation>
    </message>
    <message>
        <source>The practice system sent patient %1.</source>
        <translation>System gabinetowy przesłał pacjenta %1.</translation>
    </message>
    <message>
        <source>Some results wait in the outbox. None is lost: the window and pulmo exchange run try again.</source>
        <translation>Część wyników czeka w kolejce wysyłki. Żaden nie przepadł: okno programu i pulmo exchange run ponawiają próby.</translation>
    </message>
    <message>
        <source>Send results to the record system, and take in what its folders hold</source>
        <translation>Wyślij wyniki do systemu medycznego i wczytaj zawartość jego folderów</translation>
    </message>
    <message>
        <source>With send: the test&apos;s UUID.</source>
        <translation>Z send: UUID badania.</translation>
    </message>
    <message>
        <source>With send: hl7, fhir or gdt. Default: all that are set up.</source>
        <translation>Z send: hl7, fhir lub gdt. Domyślnie: wszystkie skonfigurowane.</translation>
    </message>
    <message>
        <source>With run: take what is there, try every waiting message now, and end.</source>
        <translation>Z run: wczytaj to, co jest, ponów teraz każdy oczekujący komunikat i zakończ.</translation>
    </message>
    <message>
        <source>With setup, as are those below: the MLLP receiver. An empty value turns a part off.</source>
        <translation>Z setup, jak i poniższe: odbiorca MLLP. Pusta wartość wyłącza daną część.</translation>
    </message>
    <message>
        <source>Receiving application</source>
        <translation>Aplikacja odbiorcy</translation>
    </message>
    <message>
        <source>Receiving facility</source>
        <translation>Placówka odbiorcy</translation>
    </message>
    <message>
        <source>The FHIR server&apos;s base address.</source>
        <translation>Adres bazowy serwera FHIR.</translation>
    </message>
    <message>
        <source>Read its bearer token from standard input.</source>
        <translation>Odczytaj jego token ze standardowego wejścia.</translation>
    </message>
    <message>
        <source>The system of patients&apos; first IDs on that server.</source>
        <translation>System pierwszych ID pacjentów na tym serwerze.</translation>
    </message>
    <message>
        <source>The folder that this computer shares with the practice system.</source>
        <translation>Folder, który ten komputer dzieli z systemem gabinetowym.</translation>
    </message>
    <message>
        <source>Our short name in GDT. Default: PULM.</source>
        <translation>Nasza krótka nazwa w GDT. Domyślnie: PULM.</translation>
    </message>
    <message>
        <source>The practice system&apos;s. Default: PRAX.</source>
        <translation>Nazwa systemu gabinetowego. Domyślnie: PRAX.</translation>
    </message>
    <message>
        <source>fixed for .GDT, or numbered for .001 and on.</source>
        <translation>fixed dla .GDT lub numbered dla .001 i kolejnych.</translation>
    </message>
    <message>
        <source>Where ndd exports and other instruments&apos; messages appear.</source>
        <translation>Miejsce, w którym pojawiają się eksporty ndd i komunikaty innych aparatów.</translation>
    </message>
    <message>
        <source>pdf, csv, json, hl7, fhir, gdt; or file, for what a home unit sent, or a trial&apos;s sound.</source>
        <translation>pdf, csv, json, hl7, fhir, gdt; lub file, dla danych z aparatu domowego albo dźwięku próby.</translation>
    </message>
    <message>
        <source>--study goes with neither --patient nor --preview.</source>
        <translation>--study nie łączy się z --patient ani z --preview.</translation>
    </message>
    <message>
        <source>This was a preview. Nothing was stored.</source>
        <translation>To był podgląd. Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>Say what would be stored, and store nothing.</source>
        <translation>Pokaż, co zostałoby zapisane, i niczego nie zapisuj.</translation>
    </message>
    <message>
        <source>en or pl, for messages and reports. Default: English, and for reports the clinic&apos;s setting.</source>
        <translation>en lub pl, dla komunikatów i raportów. Domyślnie: angielski, a dla raportów ustawienie poradni.</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a button</comment>
        <translation>Nagraj</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>a button</comment>
        <translation>Zmień</translation>
    </message>
    <message>
        <source>Record system</source>
        <translation>System medyczny</translation>
    </message>
    <message>
        <source>Restore</source>
        <comment>a heading</comment>
        <translation>Przywracanie</translation>
    </message>
    <message>
        <source>Host and port</source>
        <translation>Host i port</translation>
    </message>
    <message>
        <source>Base address</source>
        <translation>Adres bazowy</translation>
    </message>
    <message>
        <source>System of patient IDs</source>
        <translation>System ID pacjentów</translation>
    </message>
    <message>
        <source>The system&apos;s list</source>
        <translation>Lista systemowa</translation>
    </message>
    <message>
        <source>GDT, on this computer</source>
        <translation>GDT, na tym komputerze</translation>
    </message>
    <message>
        <source>The practice system sends patients and asks for tests through this folder, and gets results with their PDF.</source>
        <translation>Przez ten folder system gabinetowy przesyła pacjentów i zleca badania, a odbiera wyniki z plikiem PDF.</translation>
    </message>
    <message>
        <source>Our short name</source>
        <translation>Nasza krótka nazwa</translation>
    </message>
    <message>
        <source>Its short name</source>
        <translation>Jego krótka nazwa</translation>
    </message>
    <message>
        <source>Our files end in</source>
        <translation>Końcówka naszych plików</translation>
    </message>
    <message>
        <source>Watched folder, on this computer</source>
        <translation>Folder obserwowany, na tym komputerze</translation>
    </message>
    <message>
        <source>ndd exports, and HL7 and GDT results, are taken in as they appear. The files stay where they are.</source>
        <translation>Eksporty ndd oraz wyniki HL7 i GDT są wczytywane, gdy się pojawią. Pliki zostają na miejscu.</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Wybierz folder</translation>
    </message>
    <message>
        <source>Manual, in English</source>
        <translation>Podręcznik, po angielsku</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Spis treści</translation>
    </message>
    <message>
        <source>The manual has no page %1.</source>
        <translation>Podręcznik nie ma strony %1.</translation>
    </message>
    <message>
        <source>Export a cohort</source>
        <translation>Eksport kohorty</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Eksportuj…</translation>
    </message>
    <message>
        <source>One row for each test of your patients. Withdrawn and unassigned tests are left out.</source>
        <translation>Jeden wiersz na każde badanie Twoich pacjentów. Badania wycofane i nieprzypisane są pomijane.</translation>
    </message>
    <message>
        <source>Pseudonyms in place of names, IDs and dates</source>
        <translation>Pseudonimy zamiast nazwisk, ID i dat</translation>
    </message>
    <message>
        <source>Name of the study</source>
        <translation>Nazwa projektu</translation>
    </message>
    <message>
        <source>The same name gives the same pseudonyms next time. Such rows are still personal data.</source>
        <translation>Ta sama nazwa da następnym razem te same pseudonimy. Takie wiersze nadal są danymi osobowymi.</translation>
    </message>
    <message>
        <source>Name the study.</source>
        <translation>Podaj nazwę projektu.</translation>
    </message>
    <message>
        <source>Writing the table…</source>
        <translation>Zapisywanie tabeli…</translation>
    </message>
    <message>
        <source>Whose diary is it?</source>
        <translation>Czyj to dzienniczek?</translation>
    </message>
    <message>
        <source>Day or month first?</source>
        <translation>Najpierw dzień czy miesiąc?</translation>
    </message>
    <message>
        <source>Day first: 03/04 is 3 April</source>
        <translation>Najpierw dzień: 03/04 to 3 kwietnia</translation>
    </message>
    <message>
        <source>Month first: 03/04 is 4 March</source>
        <translation>Najpierw miesiąc: 03/04 to 4 marca</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daty</translation>
    </message>
    <message>
        <source>Reading the rows…</source>
        <translation>Odczytywanie wierszy…</translation>
    </message>
    <message>
        <source>Import a diary</source>
        <translation>Import dzienniczka</translation>
    </message>
    <message>
        <source>Import a list of patients</source>
        <translation>Import listy pacjentów</translation>
    </message>
    <message>
        <source>Import the new rows</source>
        <translation>Importuj nowe wiersze</translation>
    </message>
    <message>
        <source>The diary of %1, born %2</source>
        <translation>Dzienniczek: %1, ur. %2</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Wiersze</translation>
    </message>
    <message>
        <source>The first %1 rows are shown.</source>
        <translation>Pokazano tylko pierwsze wiersze: %1.</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Wysyłka</translation>
    </message>
    <message>
        <source>Nothing has been sent yet. A test goes out when it is signed, or by Send in its Test menu.</source>
        <translation>Niczego jeszcze nie wysłano. Badanie jest wysyłane po podpisaniu lub poleceniem Wyślij w menu Badanie.</translation>
    </message>
    <message>
        <source>No receiver is set up. Technical staff set one under Admin, Record system.</source>
        <translation>Nie skonfigurowano odbiorcy. Personel techniczny ustawia go w: Administracja, System medyczny.</translation>
    </message>
    <message>
        <source>Results go to: %1</source>
        <translation>Wyniki trafiają do: %1</translation>
    </message>
    <message>
        <source>These were not taken in, and are still in their folder:</source>
        <translation>Tych plików nie wczytano; nadal są w swoim folderze:</translation>
    </message>
    <message>
        <source>The record system will not get this result unless it is sent again.</source>
        <translation>System medyczny nie otrzyma tego wyniku, dopóki nie zostanie wysłany ponownie.</translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Cofnij wysyłkę</translation>
    </message>
    <message>
        <source>Trying again…</source>
        <translation>Ponawianie…</translation>
    </message>
    <message>
        <source>Show the test</source>
        <translation>Pokaż badanie</translation>
    </message>
    <message>
        <source>Try again now</source>
        <translation>Ponów teraz</translation>
    </message>
    <message>
        <source>It then goes to the record system.</source>
        <translation>Następnie trafi do systemu medycznego.</translation>
    </message>
    <message>
        <source>From %1</source>
        <comment>files</comment>
        <translation>Źródło: %1</translation>
    </message>
    <message>
        <source>Language of reports</source>
        <translation>Język raportów</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>The language changes when PulmoDesk is next started.</source>
        <translation>Język zmieni się przy następnym uruchomieniu PulmoDesk.</translation>
    </message>
    <message>
        <source>As the screen</source>
        <translation>Jak na ekranie</translation>
    </message>
    <message numerus="yes">
        <source>A phone test is asked for every %n days.</source>
        <translation>
            <numerusform>Badanie telefonem jest zlecane co %n dzień.</numerusform>
            <numerusform>Badanie telefonem jest zlecane co %n dni.</numerusform>
            <numerusform>Badanie telefonem jest zlecane co %n dni.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n cases</source>
        <translation>
            <numerusform>%n przypadek</numerusform>
            <numerusform>%n przypadki</numerusform>
            <numerusform>%n przypadków</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n minutes without a key or a click</source>
        <translation>
            <numerusform>%n minucie bezczynności</numerusform>
            <numerusform>%n minutach bezczynności</numerusform>
            <numerusform>%n minutach bezczynności</numerusform>
        </translation>
    </message>
    <message>
        <source>the times have too few decimals to show the rate</source>
        <translation>czasy mają za mało cyfr po przecinku, by wskazać częstotliwość</translation>
    </message>
    <message>
        <source>%1 is no time such as 09:30:00.002</source>
        <translation>%1 nie jest czasem w postaci 09:30:00.002</translation>
    </message>
    <message>
        <source>the file has more than the limit of 500,000 segments</source>
        <translation>plik przekracza limit 500 000 segmentów</translation>
    </message>
    <message>
        <source>the segments have more than the limit of 500,000 headings</source>
        <translation>segmenty przekraczają limit 500 000 nagłówków</translation>
    </message>
    <message>
        <source>the test has more than the limit of 100 trials</source>
        <translation>badanie przekracza limit 100 prób</translation>
    </message>
    <message>
        <source>the trial has more than the limit of 4 million samples</source>
        <translation>próba przekracza limit 4 milionów próbek</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has more parts than in any export</source>
        <translation>&lt;%1&gt; ma więcej części niż w jakimkolwiek eksporcie</translation>
    </message>
    <message>
        <source>the export has more than the limit of 50,000 tests</source>
        <translation>eksport przekracza limit 50 000 badań</translation>
    </message>
    <message>
        <source>the row has more than the limit of 2,000 cells</source>
        <translation>wiersz przekracza limit 2000 komórek</translation>
    </message>
    <message>
        <source>the table holds more than the limit of 32 million cells</source>
        <translation>tabela przekracza limit 32 milionów komórek</translation>
    </message>
    <message>
        <source>the signals of %1 are not listed together</source>
        <translation>sygnały pliku %1 nie są wymienione jeden po drugim</translation>
    </message>
    <message>
        <source>its data files are larger than the limit of %1 MiB</source>
        <translation>jego pliki danych przekraczają limit %1 MiB</translation>
    </message>
    <message>
        <source>an element has more than the limit of 100 attributes</source>
        <translation>element przekracza limit 100 atrybutów</translation>
    </message>
    <message>
        <source>the XML declares entities or attributes, which no export does</source>
        <translation>XML deklaruje encje lub atrybuty, czego nie robi żaden eksport</translation>
    </message>
    <message>
        <source>the file holds more values than any ECG model</source>
        <translation>plik zawiera więcej wartości niż jakikolwiek model EKG</translation>
    </message>
    <message>
        <source>Please keep up the weekly phone test until your next visit.</source>
        <translation>Proszę wykonywać cotygodniowe badanie telefonem aż do następnej wizyty.</translation>
    </message>
    <message>
        <source>Asthma</source>
        <translation>Astma</translation>
    </message>
    <message>
        <source>COPD</source>
        <translation>POChP</translation>
    </message>
    <message>
        <source>Tiotropium started</source>
        <translation>Włączono tiotropium</translation>
    </message>
    <message>
        <source>Pulmonary fibrosis</source>
        <translation>Włóknienie płuc</translation>
    </message>
    <message>
        <source>Sarcoidosis</source>
        <translation>Sarkoidoza</translation>
    </message>
    <message>
        <source>Recurrent wheeze</source>
        <translation>Nawracające świsty</translation>
    </message>
    <message>
        <source>Cystic fibrosis</source>
        <translation>Mukowiscydoza</translation>
    </message>
    <message>
        <source>Dornase alfa doubled</source>
        <translation>Podwojono dawkę dornazy alfa</translation>
    </message>
    <message>
        <source>Chronic cough</source>
        <translation>Przewlekły kaszel</translation>
    </message>
    <message>
        <source>Kyphoscoliosis</source>
        <translation>Kifoskolioza</translation>
    </message>
    <message>
        <source>Occupational asthma</source>
        <translation>Astma zawodowa</translation>
    </message>
    <message>
        <source>Budesonide halved</source>
        <translation>Zmniejszono dawkę budezonidu o połowę</translation>
    </message>
    <message>
        <source>alert limits</source>
        <translation>progi alertów</translation>
    </message>
    <message>
        <source>all their data</source>
        <translation>wszystkie dane pacjenta</translation>
    </message>
    <message>
        <source>assignment</source>
        <translation>przypisanie</translation>
    </message>
    <message>
        <source>audit trail</source>
        <translation>dziennik audytu</translation>
    </message>
    <message>
        <source>cohort</source>
        <translation>kohorta</translation>
    </message>
    <message>
        <source>cohort with pseudonyms</source>
        <translation>kohorta z pseudonimami</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>komentarz</translation>
    </message>
    <message>
        <source>details of the test</source>
        <translation>szczegóły badania</translation>
    </message>
    <message>
        <source>download</source>
        <translation>pobranie</translation>
    </message>
    <message>
        <source>ECG cases</source>
        <translation>przypadki EKG</translation>
    </message>
    <message>
        <source>ECG group</source>
        <translation>grupa EKG</translation>
    </message>
    <message>
        <source>ECG label</source>
        <translation>etykieta EKG</translation>
    </message>
    <message>
        <source>event</source>
        <translation>zdarzenie</translation>
    </message>
    <message>
        <source>event retracted</source>
        <translation>wycofanie zdarzenia</translation>
    </message>
    <message>
        <source>receivers and folders</source>
        <translation>odbiorcy i foldery</translation>
    </message>
    <message>
        <source>import</source>
        <translation>import</translation>
    </message>
    <message>
        <source>key issued</source>
        <translation>wydanie klucza</translation>
    </message>
    <message>
        <source>key revoked</source>
        <translation>unieważnienie klucza</translation>
    </message>
    <message>
        <source>lab setup</source>
        <translation>ustawienia pracowni</translation>
    </message>
    <message>
        <source>list of tests</source>
        <translation>lista badań</translation>
    </message>
    <message>
        <source>message</source>
        <translation>wiadomość</translation>
    </message>
    <message>
        <source>message retracted</source>
        <translation>wycofanie wiadomości</translation>
    </message>
    <message>
        <source>messages</source>
        <translation>wiadomości</translation>
    </message>
    <message>
        <source>monitoring report</source>
        <translation>raport z monitorowania</translation>
    </message>
    <message>
        <source>new patient</source>
        <translation>nowy pacjent</translation>
    </message>
    <message>
        <source>new unit</source>
        <translation>nowy aparat</translation>
    </message>
    <message>
        <source>outbox</source>
        <translation>wysyłka</translation>
    </message>
    <message>
        <source>override</source>
        <translation>ocena ręczna</translation>
    </message>
    <message>
        <source>patient&apos;s details</source>
        <translation>dane pacjenta</translation>
    </message>
    <message>
        <source>interval of phone tests</source>
        <translation>odstęp badań telefonem</translation>
    </message>
    <message>
        <source>physicians</source>
        <translation>lekarze prowadzący</translation>
    </message>
    <message>
        <source>recording</source>
        <translation>zapis</translation>
    </message>
    <message>
        <source>report</source>
        <translation>raport</translation>
    </message>
    <message>
        <source>marked as reviewed</source>
        <translation>oznaczenie jako przejrzane</translation>
    </message>
    <message>
        <source>search among others&apos; patients</source>
        <translation>wyszukiwanie wśród cudzych pacjentów</translation>
    </message>
    <message>
        <source>message taken back</source>
        <translation>cofnięcie wysyłki</translation>
    </message>
    <message>
        <source>server started</source>
        <translation>uruchomienie serwera</translation>
    </message>
    <message>
        <source>server stopped</source>
        <translation>zatrzymanie serwera</translation>
    </message>
    <message>
        <source>settings</source>
        <translation>ustawienia</translation>
    </message>
    <message>
        <source>signed report</source>
        <translation>podpisany raport</translation>
    </message>
    <message>
        <source>signed test</source>
        <translation>podpisane badanie</translation>
    </message>
    <message>
        <source>syringe check</source>
        <translation>kontrola strzykawką</translation>
    </message>
    <message>
        <source>test taken away</source>
        <translation>odebranie badania</translation>
    </message>
    <message>
        <source>timeline</source>
        <translation>oś czasu</translation>
    </message>
    <message>
        <source>tray</source>
        <translation>nieprzypisane</translation>
    </message>
    <message>
        <source>trial moved</source>
        <translation>przeniesienie próby</translation>
    </message>
    <message>
        <source>contact with a unit</source>
        <translation>kontakt z aparatem</translation>
    </message>
    <message>
        <source>unit given out</source>
        <translation>wydanie aparatu</translation>
    </message>
    <message>
        <source>unit returned</source>
        <translation>zwrot aparatu</translation>
    </message>
    <message>
        <source>withdrawal</source>
        <translation>wycofanie</translation>
    </message>
    <message>
        <source>worklist</source>
        <translation>lista robocza</translation>
    </message>
    <message>
        <source>queued as %1</source>
        <translation>w kolejce jako %1</translation>
    </message>
    <message>
        <source>delivered as %1</source>
        <translation>dostarczono jako %1</translation>
    </message>
    <message>
        <source>Since %1: %2.</source>
        <translation>Od %1: %2.</translation>
    </message>
    <message>
        <source>The two tests have no value in common.</source>
        <translation>Te badania nie mają wspólnej wartości.</translation>
    </message>
    <message>
        <source>Simulating patients…</source>
        <translation>Symulowanie pacjentów…</translation>
    </message>
    <message>
        <source>FVC is lower again. To be repeated in six months, with lung volumes.</source>
        <translation>FVC ponownie niższa. Powtórzyć za pół roku, z pomiarem objętości płuc.</translation>
    </message>
    <message>
        <source>&amp;Another printer…</source>
        <translation>&amp;Inna drukarka…</translation>
    </message>
    <message>
        <source>&amp;Print on %1</source>
        <translation>&amp;Drukuj na %1</translation>
    </message>
    <message>
        <source>Compare with an earlier test</source>
        <translation>Porównaj z wcześniejszym badaniem</translation>
    </message>
    <message>
        <source>The file %1 has been replaced or moved, so nothing is written to it. Start the program again.</source>
        <translation>Plik %1 został zastąpiony lub przeniesiony, więc nic nie jest w nim zapisywane. Uruchom program ponownie.</translation>
    </message>
    <message>
        <source>The archive %1 could not finish this, so none of it was stored.</source>
        <translation>Archiwum %1 nie mogło dokończyć tej operacji, więc niczego z niej nie zapisano.</translation>
    </message>
    <message>
        <source>The patient is erased, but a backup or another program is reading the archive. Traces stay in its file until every program has closed it.</source>
        <translation>Pacjenta usunięto, ale archiwum odczytuje właśnie kopia zapasowa lub inny program. Ślady pozostaną w pliku, aż zamkną go wszystkie programy.</translation>
    </message>
    <message>
        <source>%1 is no valid PESEL</source>
        <translation>%1 nie jest poprawnym numerem PESEL</translation>
    </message>
    <message>
        <source>An ethnic group that no reference set has is left empty.</source>
        <translation>Grupę etniczną, której nie ma w żadnym zestawie norm, pozostawiono pustą.</translation>
    </message>
    <message>
        <source>the PESEL gives another birth date</source>
        <translation>PESEL wskazuje inną datę urodzenia</translation>
    </message>
    <message>
        <source>a diary takes only values from before a bronchodilator</source>
        <translation>dzienniczek przyjmuje tylko wartości sprzed podania leku rozszerzającego oskrzela</translation>
    </message>
    <message>
        <source>this is the open archive</source>
        <translation>to jest otwarte archiwum</translation>
    </message>
    <message>
        <source>These values of the message were not read: %1.</source>
        <translation>Tych wartości z komunikatu nie odczytano: %1.</translation>
    </message>
    <message>
        <source>The volume is not plausible; check the sensor&apos;s scale.</source>
        <translation>Objętość jest niewiarygodna; sprawdź skalę czujnika.</translation>
    </message>
    <message>
        <source>Preliminary: no physician has signed this result.</source>
        <translation>Wynik wstępny: nie podpisał go jeszcze lekarz.</translation>
    </message>
    <message>
        <source>--%1 does not go with this job.</source>
        <translation>--%1 nie dotyczy tego zadania.</translation>
    </message>
    <message>
        <source>Normal range</source>
        <translation>W normie</translation>
    </message>
    <message>
        <source>Obstruction</source>
        <translation>Obturacja</translation>
    </message>
    <message>
        <source>Low FVC</source>
        <translation>Niska FVC</translation>
    </message>
    <message>
        <source>Obstruction, low FVC</source>
        <translation>Obturacja, niska FVC</translation>
    </message>
    <message>
        <source>Low FEV1</source>
        <translation>Niska FEV1</translation>
    </message>
    <message>
        <source>Several closures last 100 ms at most. Those that come as the breath ends are rejected.</source>
        <translation>Przy kilku zamknięciach każde trwa najwyżej 100 ms. Te pod koniec oddechu są odrzucane.</translation>
    </message>
    <message>
        <source>No backup has been made since the restore.</source>
        <translation>Od przywrócenia nie utworzono kopii zapasowej.</translation>
    </message>
    <message>
        <source>Verifying the backup…</source>
        <translation>Sprawdzanie kopii…</translation>
    </message>
    <message>
        <source>&amp;Copy the key</source>
        <translation>&amp;Kopiuj klucz</translation>
    </message>
    <message>
        <source>It leaves the worklist.</source>
        <translation>Alert zniknie z listy roboczej.</translation>
    </message>
    <message>
        <source>The printer did not take the pages.</source>
        <translation>Drukarka nie przyjęła stron.</translation>
    </message>
    <message>
        <source>Sent to %1</source>
        <translation>Wysłano do: %1</translation>
    </message>
    <message>
        <source>A value of patient %1 is not as it was stored (table %2).</source>
        <translation>Wartość w danych pacjenta %1 różni się od zapisanej (tabela %2).</translation>
    </message>
    <message>
        <source>A syringe check of %1 is not as it was stored.</source>
        <translation>Kontrola strzykawką urządzenia %1 różni się od zapisanej.</translation>
    </message>
    <message>
        <source>A value of test %1 is not as it was stored (table %2).</source>
        <translation>Wartość w badaniu %1 różni się od zapisanej (tabela %2).</translation>
    </message>
    <message>
        <source>No space left on its disk</source>
        <translation>Brak miejsca na jego dysku</translation>
    </message>
    <message>
        <source>it, or its disk, is read-only</source>
        <translation>ono lub jego dysk jest tylko do odczytu</translation>
    </message>
    <message>
        <source>The archive %1 cannot be written: %2. What was stored before is unchanged.</source>
        <translation>Nie można zapisać archiwum %1: %2. To, co zapisano wcześniej, pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>The details of patient %1 are not as they were stored. Restore a backup.</source>
        <translation>Dane pacjenta %1 różnią się od zapisanych. Przywróć kopię zapasową.</translation>
    </message>
    <message>
        <source>Test %1 is of the kind &quot;%2&quot;, which this version of PulmoDesk does not know. It was left untouched.</source>
        <translation>Badanie %1 jest rodzaju „%2”, którego ta wersja PulmoDesk nie zna. Pozostawiono je bez zmian.</translation>
    </message>
    <message>
        <source>a value of it is not as it was stored</source>
        <translation>jedna z jego wartości różni się od zapisanej</translation>
    </message>
    <message>
        <source>The archive %1 could not be locked for writing: %2. Nothing was stored.</source>
        <translation>Nie udało się zablokować archiwum %1 do zapisu: %2. Niczego nie zapisano.</translation>
    </message>
    <message>
        <source>A test of %1 stays erased. It proved to be an erased patient&apos;s.</source>
        <translation>Badanie z %1 pozostaje usunięte. Okazało się badaniem usuniętego pacjenta.</translation>
    </message>
    <message>
        <source>In the backup, the record of an erased patient is merged into that of %1. Undo that merge, and erase them again.</source>
        <translation>W kopii zapasowej karta usuniętego pacjenta jest scalona z kartą: %1. Cofnij to scalenie i usuń go ponownie.</translation>
    </message>
    <message>
        <source>%1 stays erased.</source>
        <translation>%1: dane pozostają usunięte.</translation>
    </message>
    <message>
        <source>%1 was erased, and comes back. Erase them again. %2</source>
        <translation>%1: dane zostały usunięte, ale wracają. Usuń je ponownie. %2</translation>
    </message>
    <message>
        <source>Repeated after a restore</source>
        <translation>Powtórzono po przywróceniu kopii</translation>
    </message>
    <message>
        <source>The test of %1 stays with %2.</source>
        <translation>Badanie z %1 pozostaje u pacjenta: %2.</translation>
    </message>
    <message>
        <source>The test of %1 was taken from a patient who is now erased. It goes to the Unassigned tray.</source>
        <translation>Badanie z %1 odpięto od pacjenta, którego dane potem usunięto. Trafia na listę „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>The account %1 is deactivated, since it has lost all the access that it has in the backup.</source>
        <translation>Konto %1 zostaje wyłączone, bo utraciło cały dostęp, który ma w kopii zapasowej.</translation>
    </message>
    <message>
        <source>The account %1 stays deactivated.</source>
        <translation>Konto %1 pozostaje nieaktywne.</translation>
    </message>
    <message>
        <source>The account %1 does not get back the roles that it has lost.</source>
        <translation>Konto %1 nie odzyskuje odebranych ról.</translation>
    </message>
    <message>
        <source>The account %1 keeps its present password.</source>
        <translation>Konto %1 zachowuje obecne hasło.</translation>
    </message>
    <message>
        <source>The account %1 is kept as it is, since no other could manage the accounts.</source>
        <translation>Konto %1 zostaje bez zmian, bo żadne inne nie mogłoby zarządzać kontami.</translation>
    </message>
    <message>
        <source>No account is left that can manage the accounts. Add one at once, since the window will offer that to anyone.</source>
        <translation>Nie zostaje żadne konto, które może zarządzać kontami. Dodaj je od razu, bo okno zaproponuje to każdemu.</translation>
    </message>
    <message>
        <source>%1 goes back to their former physicians.</source>
        <translation>%1: wracają poprzedni lekarze.</translation>
    </message>
    <message>
        <source>%1 keeps their present physicians.</source>
        <translation>%1: zostają obecni lekarze.</translation>
    </message>
    <message>
        <source>The key of %1 stays revoked.</source>
        <translation>Klucz urządzenia %1 pozostaje unieważniony.</translation>
    </message>
    <message>
        <source>%1 keeps its present key, and the old one stays void.</source>
        <translation>%1 zachowuje obecny klucz, a stary pozostaje nieważny.</translation>
    </message>
    <message>
        <source>%1 does not go back to %2.</source>
        <translation>%1 nie wraca do pacjenta: %2.</translation>
    </message>
    <message>
        <source>Results that were delivered or taken back since, and are not sent again: %1</source>
        <translation>Wyniki od tego czasu dostarczone lub wycofane, które nie będą wysłane ponownie: %1</translation>
    </message>
    <message>
        <source>The archive&apos;s audit trail cannot be read, so patients who were erased since the backup may come back. Erase them again, and check who each patient&apos;s physicians are.</source>
        <translation>Nie można odczytać dziennika audytu, więc mogą wrócić pacjenci usunięci po wykonaniu kopii. Usuń ich ponownie i sprawdź, którzy lekarze prowadzą każdego pacjenta.</translation>
    </message>
    <message>
        <source>Its keys cannot be read, so those that were revoked since work again. Revoke them again.</source>
        <translation>Nie można odczytać kluczy, więc te unieważnione od tego czasu znów działają. Unieważnij je ponownie.</translation>
    </message>
    <message>
        <source>Its accounts cannot be read, so those that were deactivated since are active again, with their old roles. Check each account.</source>
        <translation>Nie można odczytać kont, więc te wyłączone od tego czasu są znów aktywne, z dawnymi rolami. Sprawdź każde konto.</translation>
    </message>
    <message>
        <source>Passwords that were changed since the backup go back to the old ones.</source>
        <translation>Hasła zmienione po wykonaniu kopii wracają do poprzednich.</translation>
    </message>
    <message>
        <source>Its units cannot be read, so one that was returned since goes back to its former patient. Check who has each unit before taking in tests.</source>
        <translation>Nie można odczytać aparatów, więc aparat zwrócony od tego czasu wraca do poprzedniego pacjenta. Przed pobraniem badań sprawdź, kto ma każdy aparat.</translation>
    </message>
    <message>
        <source>Its outbox cannot be read, so results that waited at the time of the backup are sent again.</source>
        <translation>Nie można odczytać listy „Wysyłka”, więc wyniki, które czekały w chwili wykonania kopii, zostaną wysłane ponownie.</translation>
    </message>
    <message>
        <source>More tests, signatures, patients and changes may be undone than can be listed.</source>
        <translation>Cofniętych badań, podpisów, pacjentów i zmian może być więcej, niż da się wymienić.</translation>
    </message>
    <message>
        <source>The account %1 will be gone.</source>
        <translation>Konto %1 zniknie.</translation>
    </message>
    <message>
        <source>The account %1 loses the roles or the activation that it got since.</source>
        <translation>Konto %1 traci role lub aktywację, które otrzymało od tego czasu.</translation>
    </message>
    <message>
        <source>The account %1 signs in as %2.</source>
        <translation>Konto %1 loguje się jako %2.</translation>
    </message>
    <message>
        <source>The device %1 must be registered again.</source>
        <translation>Urządzenie %1 trzeba zarejestrować ponownie.</translation>
    </message>
    <message>
        <source>The device %1 needs a new key.</source>
        <translation>Urządzenie %1 potrzebuje nowego klucza.</translation>
    </message>
    <message>
        <source>There was no archive here to compare the backup with. If anyone was erased, or any key revoked, account deactivated or unit returned since the backup was made, do that again.</source>
        <translation>Nie było tu archiwum, z którym można by porównać kopię. Jeśli po jej wykonaniu usunięto pacjenta, unieważniono klucz, wyłączono konto lub przyjęto zwrot aparatu, zrób to ponownie.</translation>
    </message>
    <message>
        <source>The outbox has no such message.</source>
        <translation>W wysyłce nie ma takiej wiadomości.</translation>
    </message>
    <message>
        <source>That message is not in a wrong patient&apos;s record.</source>
        <translation>Ta wiadomość nie znajduje się w dokumentacji niewłaściwego pacjenta.</translation>
    </message>
    <message>
        <source>A result that was sent for the wrong patient is still in the record system. Remove it there, and confirm that in the Outbox. Nothing was erased.</source>
        <translation>Wynik wysłany dla niewłaściwego pacjenta nadal jest w systemie medycznym. Usuń go tam i potwierdź to na ekranie Wysyłka. Niczego nie usunięto.</translation>
    </message>
    <message>
        <source>Stored trials keep the BTPS correction that they were stored with.</source>
        <translation>Zapisane próby zachowują korekcję BTPS, z którą je zapisano.</translation>
    </message>
    <message>
        <source>The new trials get the room&apos;s BTPS factor for expiration, as that test&apos;s others have, until the whole test is corrected.</source>
        <translation>Do czasu skorygowania całego badania nowe próby, tak jak pozostałe, mają dla wydechu współczynnik BTPS otoczenia.</translation>
    </message>
    <message>
        <source>The import stopped. Tests left: %1. Import the same files again to go on; nothing is stored twice.</source>
        <translation>Import przerwano. Pozostało badań: %1. Aby dokończyć, zaimportuj te same pliki ponownie; nic nie zostanie zapisane dwa razy.</translation>
    </message>
    <message>
        <source>That test is withdrawn as part of a bronchial challenge.</source>
        <translation>To badanie jest wycofane jako część próby prowokacyjnej.</translation>
    </message>
    <message>
        <source>That test is withdrawn: its sender has cancelled it.</source>
        <translation>To badanie jest wycofane: anulował je nadawca.</translation>
    </message>
    <message>
        <source>Withdraws the stored test of %1 for %2.</source>
        <translation>Wycofuje zapisane badanie z %1 (%2).</translation>
    </message>
    <message>
        <source>That test was signed, so it needs signing again.</source>
        <translation>To badanie było podpisane, więc wymaga ponownego podpisu.</translation>
    </message>
    <message>
        <source>The file names %1; check whose test it is.</source>
        <translation>Plik podaje: %1; sprawdź, czyje to badanie.</translation>
    </message>
    <message>
        <source>Its post values follow a bronchial challenge of that day, and were left out.</source>
        <translation>Wartości „po” zmierzono po próbie prowokacyjnej z tego dnia, więc je pominięto.</translation>
    </message>
    <message>
        <source>This would change a signed test, so nothing was stored.</source>
        <translation>Zmieniłoby to podpisane badanie, więc niczego nie zapisano.</translation>
    </message>
    <message>
        <source>The result that it corrects was stored beside it, and is withdrawn.</source>
        <translation>Korygowany wynik był zapisany obok i zostaje wycofany.</translation>
    </message>
    <message>
        <source>It had been signed: tell whoever has its report.</source>
        <translation>Było podpisane: powiadom tych, którzy mają jego raport.</translation>
    </message>
    <message>
        <source>Its sender has cancelled the result.</source>
        <translation>Nadawca anulował ten wynik.</translation>
    </message>
    <message>
        <source>Its sender has cancelled a part of the result.</source>
        <translation>Nadawca anulował część tego wyniku.</translation>
    </message>
    <message>
        <source>The message cancels a result, but no stored test is certain to be that one. Nothing was changed.</source>
        <translation>Komunikat anuluje wynik, ale żadnego zapisanego badania nie da się z nim pewnie powiązać. Niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>It holds values of a bronchial challenge or of the recovery after it.</source>
        <translation>Zawiera wartości z próby prowokacyjnej lub z pomiarów po niej.</translation>
    </message>
    <message>
        <source>The values from before the challenge stay, as a test of their own.</source>
        <translation>Wartości sprzed prowokacji pozostają jako osobne badanie.</translation>
    </message>
    <message>
        <source>Taken out of a test that also held values of a bronchial challenge.</source>
        <translation>Wydzielone z badania, które zawierało też wartości z próby prowokacyjnej.</translation>
    </message>
    <message>
        <source>Left out, as part of a bronchial challenge or of the recovery after it.</source>
        <translation>Pominięto jako część próby prowokacyjnej lub pomiarów po niej.</translation>
    </message>
    <message>
        <source>The test that it was to join has been signed, withdrawn or moved, so it is stored as a test of its own.</source>
        <translation>Badanie, do którego zapis miał trafić, zostało podpisane, wycofane lub przeniesione, więc zapisano go jako osobne badanie.</translation>
    </message>
    <message>
        <source>It has new trials for the signed test of %1, which was left as it is. To add them, import the file in the window. Or assign this as a test of its own.</source>
        <translation>Zawiera nowe próby do podpisanego badania z dnia %1, którego nie zmieniono. Aby je dodać, zaimportuj plik w oknie programu. Możesz też przypisać je jako osobne badanie.</translation>
    </message>
    <message>
        <source>Withdrawn, since its trials were added to the signed test.</source>
        <translation>Wycofano, ponieważ jego próby dodano do podpisanego badania.</translation>
    </message>
    <message>
        <source>name</source>
        <translation>nazwisko i imię</translation>
    </message>
    <message>
        <source>diagnosis</source>
        <translation>rozpoznanie</translation>
    </message>
    <message>
        <source>The patient&apos;s record stays as it is; edit it if the list is right. Not applied: %1.</source>
        <translation>Kartoteka pacjenta pozostaje bez zmian; popraw ją, jeśli dane z listy są właściwe. Nie zastosowano: %1.</translation>
    </message>
    <message>
        <source>That day has another reading, and no time tells whether this corrects it. Both are kept: %1.</source>
        <translation>Z tego dnia jest już inny pomiar, a bez godziny nie wiadomo, czy to jego korekta. Zachowano oba: %1.</translation>
    </message>
    <message>
        <source>The import stopped, and no row was stored. Rows left: %1.</source>
        <translation>Import przerwano i nie zapisano żadnego wiersza. Pozostało wierszy: %1.</translation>
    </message>
    <message>
        <source>The source gives another surname than the patient&apos;s record: %1.</source>
        <translation>Źródło podaje inne nazwisko niż kartoteka pacjenta: %1.</translation>
    </message>
    <message>
        <source>Only the initial of the given name could be checked: the source names %1.</source>
        <translation>Dało się sprawdzić tylko inicjał imienia: źródło podaje %1.</translation>
    </message>
    <message>
        <source>grade %1 → %2</source>
        <translation>ocena %1 → %2</translation>
    </message>
    <message>
        <source>rejected → accepted</source>
        <translation>odrzucona → przyjęta</translation>
    </message>
    <message>
        <source>accepted → rejected</source>
        <translation>przyjęta → odrzucona</translation>
    </message>
    <message>
        <source>Changed by its source: %1.</source>
        <translation>Zmienione przez źródło: %1.</translation>
    </message>
    <message>
        <source>The test keeps its values, which are newer or fuller. Not applied: %1.</source>
        <translation>Badanie zachowuje swoje wartości, nowsze lub pełniejsze. Nie zastosowano: %1.</translation>
    </message>
    <message>
        <source>It was done under the name %1, not that of %2.</source>
        <translation>Wykonano je jako %1, a nie jako %2.</translation>
    </message>
    <message>
        <source>%1 has not been merged into another patient.</source>
        <translation>%1: tej kartoteki nie scalono z inną.</translation>
    </message>
    <message>
        <source>Merges are undone from the last to the first. Undo that of %1 (%2) first.</source>
        <translation>Scalenia cofa się od ostatniego do pierwszego. Najpierw cofnij scalenie kartoteki: %1 (%2).</translation>
    </message>
    <message>
        <source>The audit trail has no entry for that merge, so it cannot be undone.</source>
        <translation>W dzienniku audytu nie ma wpisu o tym scaleniu, więc nie można go cofnąć.</translation>
    </message>
    <message>
        <source>It has the patient&apos;s details from before the merge again.</source>
        <translation>Przywrócono w badaniu dane pacjenta sprzed scalenia.</translation>
    </message>
    <message>
        <source>A merge was undone, and the test is with its own patient again.</source>
        <translation>Cofnięto scalenie i badanie wróciło do swojego pacjenta.</translation>
    </message>
    <message>
        <source>It came while the records of %1 and %2 were merged, and may be either&apos;s.</source>
        <translation>Badanie wpłynęło, gdy kartoteki %1 oraz %2 były scalone, i może należeć do każdej z tych osób.</translation>
    </message>
    <message>
        <source>It came after a merge that was undone, and has left the kept patient.</source>
        <translation>Badanie wpłynęło po scaleniu, które cofnięto, i zostało zdjęte z zachowanej kartoteki.</translation>
    </message>
    <message>
        <source>A merge of two records gave it the details that it lacked.</source>
        <translation>Scalenie dwóch kartotek uzupełniło brakujące dane badania.</translation>
    </message>
    <message>
        <source>The names differ: %1 and %2. Nothing was merged.</source>
        <translation>Imiona lub nazwiska się różnią: %1 oraz %2. Niczego nie scalono.</translation>
    </message>
    <message>
        <source>The sex or height of this test may not be that of %1, so it cannot be signed. Take the patient&apos;s values or confirm the test&apos;s first.</source>
        <translation>Płeć lub wzrost w tym badaniu mogą nie odpowiadać pacjentowi (%1), więc nie można go podpisać. Najpierw przyjmij dane pacjenta albo potwierdź dane z badania.</translation>
    </message>
    <message>
        <source>The temperature of expired gas must be from %1 to %2 °C.</source>
        <translation>Temperatura gazu wydychanego musi wynosić od %1 do %2 °C.</translation>
    </message>
    <message>
        <source>It was stopped, and no test was changed.</source>
        <translation>Przerwano; żadne badanie nie zostało zmienione.</translation>
    </message>
    <message>
        <source>BTPS of expiration was changed from gas at %1 °C to gas at %2 °C: %3.</source>
        <translation>Korekcję BTPS wydechu zmieniono z gazu o temperaturze %1 °C na gaz o temperaturze %2 °C: %3.</translation>
    </message>
    <message>
        <source>BTPS of expiration was changed from the room&apos;s factor to gas at %1 °C: %2.</source>
        <translation>Korekcję BTPS wydechu zmieniono ze współczynnika otoczenia na gaz o temperaturze %1 °C: %2.</translation>
    </message>
    <message>
        <source>Only a device with a serial number or a name can be given a temperature.</source>
        <translation>Temperaturę można ustawić tylko dla urządzenia, które ma numer seryjny lub nazwę.</translation>
    </message>
    <message>
        <source>Give the patient&apos;s height on the day of the test.</source>
        <translation>Podaj wzrost pacjenta w dniu badania.</translation>
    </message>
    <message>
        <source>It is now read with the patient&apos;s values (%1) in place of its own (%2).</source>
        <translation>Badanie jest teraz oceniane według danych pacjenta (%1) zamiast własnych (%2).</translation>
    </message>
    <message>
        <source>The sex and height of this test are not in question.</source>
        <translation>Płeć i wzrost w tym badaniu nie budzą wątpliwości.</translation>
    </message>
    <message>
        <source>Its own values (%1) were confirmed for this patient: %2</source>
        <translation>Potwierdzono dane z badania (%1) dla tego pacjenta: %2</translation>
    </message>
    <message>
        <source>Analysed again by a later version, to be signed anew.</source>
        <translation>Przeanalizowano ponownie w nowszej wersji, do ponownego podpisania.</translation>
    </message>
    <message>
        <source>A part of a bronchial challenge cannot be restored as an ordinary test.</source>
        <translation>Części próby prowokacyjnej nie można przywrócić jako zwykłego badania.</translation>
    </message>
    <message>
        <source>%1 cannot be typed in for this kind of test.</source>
        <translation>%1 nie można wpisać dla tego rodzaju badania.</translation>
    </message>
    <message>
        <source>Type at least one value.</source>
        <translation>Wpisz co najmniej jedną wartość.</translation>
    </message>
    <message>
        <source>Give the date of the test.</source>
        <translation>Podaj datę badania.</translation>
    </message>
    <message>
        <source>A grade is one letter from A to F, or U, and only a spirometry has one.</source>
        <translation>Klasa jakości to jedna litera od A do F albo U i ma ją tylko spirometria.</translation>
    </message>
    <message>
        <source>%1 is not a PDF, or a picture in PNG, JPEG or TIFF.</source>
        <translation>%1 nie jest plikiem PDF ani obrazem PNG, JPEG lub TIFF.</translation>
    </message>
    <message>
        <source>These values have been typed in for that date already, as test %1.</source>
        <translation>Te wartości zostały już wpisane z tą datą jako badanie %1.</translation>
    </message>
    <message>
        <source>Typed in from a report.</source>
        <translation>Wpisano z wydruku.</translation>
    </message>
    <message>
        <source>A height of %1 cm is not plausible at this age. Give it in centimetres, and check the age.</source>
        <translation>Wzrost %1 cm jest niewiarygodny w tym wieku. Podaj go w centymetrach i sprawdź wiek.</translation>
    </message>
    <message>
        <source>A height of %1 cm is not plausible at this age, and was left out.</source>
        <translation>Wzrost %1 cm jest niewiarygodny w tym wieku i został pominięty.</translation>
    </message>
    <message>
        <source>several columns are headed %1; give its number</source>
        <translation>kilka kolumn ma nagłówek %1; podaj numer właściwej</translation>
    </message>
    <message>
        <source>the column %1 holds time</source>
        <translation>kolumna %1 zawiera czas</translation>
    </message>
    <message>
        <source>its temperature of expired gas is not plausible</source>
        <translation>podana temperatura gazu wydychanego jest nieprawdopodobna</translation>
    </message>
    <message>
        <source>a shutter interrupts the flow, so this is no blow; but %1</source>
        <translation>przepływ jest przerywany zaworem, więc nie jest to natężony wydech; jednak %1</translation>
    </message>
    <message>
        <source>a shutter interrupts the flow, so the file holds occlusions, not spirometry</source>
        <translation>przepływ jest przerywany zaworem, więc plik zawiera okluzje, a nie spirometrię</translation>
    </message>
    <message>
        <source>the record holds no ECG; its signals are %1</source>
        <translation>zapis nie zawiera EKG; jego sygnały to %1</translation>
    </message>
    <message>
        <source>no signal is named as an ECG lead or shows heartbeats; the signals are %1</source>
        <translation>żaden sygnał nie ma nazwy odprowadzenia EKG ani nie wykazuje uderzeń serca; sygnały to %1</translation>
    </message>
    <message>
        <source>Left out, as neither named as ECG leads nor showing heartbeats: %1.</source>
        <translation>Pominięto sygnały, które nie mają nazw odprowadzeń EKG ani nie wykazują uderzeń serca: %1.</translation>
    </message>
    <message>
        <source>The signal %1 is no ECG, and was left out.</source>
        <translation>Sygnał %1 nie jest zapisem EKG i został pominięty.</translation>
    </message>
    <message>
        <source>The slower leads were interpolated to the rate of the fastest.</source>
        <translation>Wolniej próbkowane odprowadzenia interpolowano do częstotliwości najszybszego.</translation>
    </message>
    <message>
        <source>ECG record in WFDB</source>
        <translation>Zapis EKG w formacie WFDB</translation>
    </message>
    <message>
        <source>Results in HL7</source>
        <translation>Wyniki w formacie HL7</translation>
    </message>
    <message>
        <source>Results in GDT</source>
        <translation>Wyniki w formacie GDT</translation>
    </message>
    <message>
        <source>Export from ndd&apos;s software</source>
        <translation>Eksport z oprogramowania ndd</translation>
    </message>
    <message>
        <source>Table of ECG leads</source>
        <translation>Tabela odprowadzeń EKG</translation>
    </message>
    <message>
        <source>Table of pressure and flow</source>
        <translation>Tabela ciśnienia i przepływu</translation>
    </message>
    <message>
        <source>Table of flow or volume</source>
        <translation>Tabela przepływu lub objętości</translation>
    </message>
    <message>
        <source>Readings after medication are no baseline, and were left out. Their lines: %1.</source>
        <translation>Pomiary po leku nie są wartościami wyjściowymi i zostały pominięte. Ich wiersze: %1.</translation>
    </message>
    <message>
        <source>Noon values are timed at 12:00, afternoon values at 15:00, and night values at 22:00.</source>
        <translation>Wartościom z południa przypisano godzinę 12:00, popołudniowym 15:00, a nocnym 22:00.</translation>
    </message>
    <message>
        <source>the file holds only cancelled results or steps of a bronchial challenge</source>
        <translation>plik zawiera tylko anulowane wyniki lub etapy próby prowokacyjnej</translation>
    </message>
    <message>
        <source>the date %1 has day and month in another order than was given</source>
        <translation>data %1 ma inną kolejność dnia i miesiąca, niż podano</translation>
    </message>
    <message>
        <source>the file names two patients, %1 and %2</source>
        <translation>plik wskazuje dwóch pacjentów: %1 i %2</translation>
    </message>
    <message>
        <source>The test at line %1 has the unknown stage %2, and was left out.</source>
        <translation>Badanie w wierszu %1 ma nieznany etap %2 i zostało pominięte.</translation>
    </message>
    <message>
        <source>The %1 test at line %2 is part of a bronchial challenge or of the recovery after it, and was left out.</source>
        <translation>Badanie %1 w wierszu %2 należy do próby prowokacyjnej lub do pomiarów po niej i zostało pominięte.</translation>
    </message>
    <message>
        <source>Heart rate</source>
        <translation>Częstość rytmu serca</translation>
    </message>
    <message>
        <source>Exhaled nitric oxide</source>
        <translation>Tlenek azotu w powietrzu wydychanym</translation>
    </message>
    <message>
        <source>By ATS 2011, FeNO is low under 25 ppb and high over 50 ppb; under 12 years, 20 and 35 ppb. These are cut-offs for decisions, not limits of normal.</source>
        <translation>Według ATS 2011 FeNO jest niskie poniżej 25 ppb, a wysokie powyżej 50 ppb; przed 12. rokiem życia odpowiednio 20 i 35 ppb. Są to progi decyzyjne, a nie granice normy.</translation>
    </message>
    <message>
        <source>FeNO cannot be banded, because the patient&apos;s age is not known.</source>
        <translation>Nie można ocenić FeNO, ponieważ wiek pacjenta nie jest znany.</translation>
    </message>
    <message>
        <source>FeNO is low (under %1 ppb). Eosinophilic airway inflammation is less likely, though corticosteroids and smoking also lower FeNO.</source>
        <translation>FeNO jest niskie (poniżej %1 ppb). Eozynofilowe zapalenie dróg oddechowych jest mniej prawdopodobne, choć FeNO obniżają także glikokortykosteroidy i palenie tytoniu.</translation>
    </message>
    <message>
        <source>FeNO is high (over %1 ppb). Eosinophilic airway inflammation is likely.</source>
        <translation>FeNO jest wysokie (powyżej %1 ppb). Eozynofilowe zapalenie dróg oddechowych jest prawdopodobne.</translation>
    </message>
    <message>
        <source>FeNO is intermediate (%1 to %2 ppb). Interpret it with caution, in its clinical context.</source>
        <translation>FeNO jest pośrednie (od %1 do %2 ppb). Należy je interpretować ostrożnie, w kontekście klinicznym.</translation>
    </message>
    <message>
        <source>Unknown kind of test</source>
        <translation>Nieznany rodzaj badania</translation>
    </message>
    <message>
        <source>A typed result takes no trials.</source>
        <translation>Do wpisanego wyniku nie można dodawać prób.</translation>
    </message>
    <message>
        <source>These are of different kinds, and cannot form one test: %1 and %2.</source>
        <translation>To badania różnych rodzajów, których nie można połączyć w jedno: %1 i %2.</translation>
    </message>
    <message>
        <source>Each %1 is a test of its own.</source>
        <translation>%1: każdy zapis jest osobnym badaniem.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number.</source>
        <translation>%1: „%2” nie jest liczbą.</translation>
    </message>
    <message>
        <source>%1 is not measured in %2.</source>
        <translation>%1 nie jest mierzone w %2.</translation>
    </message>
    <message>
        <source>%1 of %2 is not plausible: it must be from %3 to %4. If the report has another unit, type that after the number.</source>
        <translation>%1 równe %2 jest niewiarygodne: musi wynosić od %3 do %4. Jeśli na wydruku jest inna jednostka, wpisz ją po liczbie.</translation>
    </message>
    <message>
        <source>%1 is larger than %2, which cannot be. Check the report.</source>
        <translation>%1 jest większe niż %2, co jest niemożliwe. Sprawdź wydruk.</translation>
    </message>
    <message>
        <source>%1 of %2 does not fit the volumes, which give %3. Check the report.</source>
        <translation>%1 równe %2 nie pasuje do objętości, z których wynika %3. Sprawdź wydruk.</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>Nie można zapisać danych wyjściowych: %1.</translation>
    </message>
    <message>
        <source>The traffic is no longer recorded. %1</source>
        <translation>Transmisja nie jest już rejestrowana. %1</translation>
    </message>
    <message>
        <source>Grades of FEV1 and FVC</source>
        <translation>Klasy jakości FEV1 i FVC</translation>
    </message>
    <message>
        <source>no value</source>
        <translation>brak wartości</translation>
    </message>
    <message>
        <source>The interpretation is in the signed report.</source>
        <translation>Interpretacja znajduje się w podpisanym raporcie.</translation>
    </message>
    <message>
        <source>As signed</source>
        <translation>Podpisano</translation>
    </message>
    <message>
        <source>Analysed again</source>
        <translation>Ponowna analiza</translation>
    </message>
    <message>
        <source>%1: signed %2, now %3</source>
        <translation>%1: podpisano %2, obecnie %3</translation>
    </message>
    <message>
        <source>A later analysis differs from the signed result, which stands until it is signed again. %1.</source>
        <translation>Późniejsza analiza różni się od podpisanego wyniku, który obowiązuje do ponownego podpisania. %1.</translation>
    </message>
    <message>
        <source>Time from the start of the closure</source>
        <translation>Czas od początku zamknięcia</translation>
    </message>
    <message>
        <source>Flow and pressure</source>
        <translation>Przepływ i ciśnienie</translation>
    </message>
    <message>
        <source>Share of the step</source>
        <translation>Część skoku</translation>
    </message>
    <message>
        <source>The impedance is withheld.</source>
        <translation>Nie podano impedancji.</translation>
    </message>
    <message>
        <source>Typed in</source>
        <translation>Wpisane</translation>
    </message>
    <message>
        <source>Source: %1.</source>
        <translation>Źródło: %1.</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interpretacja</translation>
    </message>
    <message>
        <source>Earlier tests</source>
        <translation>Wcześniejsze badania</translation>
    </message>
    <message>
        <source>Wrong patient</source>
        <translation>Niewłaściwy pacjent</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Usunięto</translation>
    </message>
    <message>
        <source>The test is no longer this patient&apos;s, but their record still holds it. Remove it there, and confirm that.</source>
        <translation>Badanie nie należy już do tego pacjenta, ale nadal jest w jego dokumentacji. Usuń je tam i potwierdź to.</translation>
    </message>
    <message>
        <source>Its removal from this patient&apos;s record was confirmed on %1.</source>
        <translation>Usunięcie z dokumentacji tego pacjenta potwierdzono %1.</translation>
    </message>
    <message>
        <source>Corrects a stored entry</source>
        <translation>Koryguje zapisany wpis</translation>
    </message>
    <message>
        <source>Corrected: %1.</source>
        <translation>Skorygowane: %1.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Źródło</translation>
    </message>
    <message>
        <source>BTPS correction</source>
        <translation>Korekcja BTPS</translation>
    </message>
    <message>
        <source>temperature of expired gas</source>
        <translation>temperatura gazu wydychanego</translation>
    </message>
    <message>
        <source>typed in</source>
        <translation>wpisane ręcznie</translation>
    </message>
    <message>
        <source>analysed again</source>
        <translation>ponowna analiza</translation>
    </message>
    <message>
        <source>merge undone</source>
        <translation>cofnięcie scalenia</translation>
    </message>
    <message>
        <source>patient&apos;s sex and height taken</source>
        <translation>przyjęcie płci i wzrostu pacjenta</translation>
    </message>
    <message>
        <source>test&apos;s sex and height confirmed</source>
        <translation>potwierdzenie płci i wzrostu z badania</translation>
    </message>
    <message>
        <source>%1 result removed from the wrong record</source>
        <translation>usunięcie wyniku %1 z niewłaściwej dokumentacji</translation>
    </message>
    <message>
        <source>room at %1 °C, %2 kPa, %3 % humidity</source>
        <translation>otoczenie: %1 °C, %2 kPa, wilgotność %3 %</translation>
    </message>
    <message>
        <source>To correct</source>
        <translation>Do korekty</translation>
    </message>
    <message>
        <source>To correct and sign again</source>
        <translation>Do korekty i ponownego podpisu</translation>
    </message>
    <message>
        <source>Signed: left</source>
        <translation>Podpisane: bez zmian</translation>
    </message>
    <message>
        <source>Signed: left to the physician</source>
        <translation>Podpisane: decyduje lekarz</translation>
    </message>
    <message>
        <source>BTPS: expiration × %1 (gas at %2 °C, saturated), inspiration × %3 (%4).</source>
        <translation>BTPS: wydech × %1 (gaz %2 °C, nasycony parą wodną), wdech × %3 (%4).</translation>
    </message>
    <message>
        <source>BTPS: both directions × %1 (%2).</source>
        <translation>BTPS: oba kierunki × %1 (%2).</translation>
    </message>
    <message>
        <source>The other trials came at BTPS.</source>
        <translation>Pozostałe próby otrzymano już w warunkach BTPS.</translation>
    </message>
    <message>
        <source>Some earlier tests have the room&apos;s BTPS factor for expiration, and may read high beside this one for that reason alone.</source>
        <translation>Część wcześniejszych badań ma dla wydechu współczynnik BTPS otoczenia i już z tego powodu może dawać wartości wyższe niż to badanie.</translation>
    </message>
    <message>
        <source>This test keeps the BTPS correction that it was stored with: the room&apos;s factor for expiration too.</source>
        <translation>To badanie zachowuje korekcję BTPS, z którą je zapisano: współczynnik otoczenia także dla wydechu.</translation>
    </message>
    <message>
        <source>From a sensor at the mouth, FEV1, FVC and PEF then read about %1 % high.</source>
        <translation>Przy czujniku przy ustach FEV1, FVC i PEF są wtedy zawyżone o około %1 %.</translation>
    </message>
    <message>
        <source>Its trials are not all corrected alike, so repeatability and any bronchodilator response cannot be trusted.</source>
        <translation>Jego próby skorygowano niejednakowo, więc ocena powtarzalności i odpowiedzi na lek rozkurczowy jest niewiarygodna.</translation>
    </message>
    <message>
        <source>Only one of the two has the room&apos;s BTPS factor for expiration, which alone can make it read about 8 % higher.</source>
        <translation>Tylko jedno z tych badań ma dla wydechu współczynnik BTPS otoczenia, co samo może zawyżać jego wartości o około 8 %.</translation>
    </message>
    <message>
        <source>Earlier tests have the room&apos;s BTPS factor for expiration. Trends and alerts rescale them to match the later ones; their own reports keep the stored values.</source>
        <translation>Wcześniejsze badania mają dla wydechu współczynnik BTPS otoczenia. W trendach i alertach są przeliczone tak jak późniejsze; ich raporty zachowują zapisane wartości.</translation>
    </message>
    <message>
        <source>Imported files</source>
        <translation>Zaimportowane pliki</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Czujnik</translation>
    </message>
    <message>
        <source>Expired gas (°C)</source>
        <translation>Gaz wydychany (°C)</translation>
    </message>
    <message>
        <source>With another correction</source>
        <translation>Z inną korekcją</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Działanie</translation>
    </message>
    <message>
        <source>No test needs correcting.</source>
        <translation>Żadne badanie nie wymaga korekty.</translation>
    </message>
    <message>
        <source>Tests to correct to expired gas at %1 °C: %2. Signed tests that are left as they are: %3.</source>
        <translation>Badania do przeliczenia na gaz wydychany o temperaturze %1 °C: %2. Podpisane badania pozostawione bez zmian: %3.</translation>
    </message>
    <message>
        <source>Each keeps its old values in its history, and returns to the worklist. Results that were sent, and a best peak flow that a physician set, do not change by themselves.</source>
        <translation>Każde zachowa dawne wartości w historii i wróci na listę roboczą. Wysłane wyniki i najlepszy PEF ustalony przez lekarza nie zmienią się same.</translation>
    </message>
    <message>
        <source>Tests of other physicians&apos; patients, which are left to them: %1.</source>
        <translation>Badania pacjentów innych lekarzy, pozostawione im do decyzji: %1.</translation>
    </message>
    <message>
        <source>This test was assigned with its own sex and height (%1), which nobody has confirmed against the patient&apos;s record (%2). Predicted values and the interpretation may be wrong.</source>
        <translation>Badanie przypisano z jego własną płcią i wzrostem (%1), których nikt nie potwierdził wobec kartoteki pacjenta (%2). Wartości należne i interpretacja mogą być błędne.</translation>
    </message>
    <message>
        <source>Withdrawn: part of a bronchial challenge</source>
        <translation>Wycofane: część próby prowokacyjnej</translation>
    </message>
    <message>
        <source>Withdrawn: cancelled by its sender</source>
        <translation>Wycofane: anulowane przez nadawcę</translation>
    </message>
    <message>
        <source>Sex or height not confirmed</source>
        <translation>Płeć lub wzrost niepotwierdzone</translation>
    </message>
    <message>
        <source>Typed in from a report</source>
        <translation>Wpisano z wydruku</translation>
    </message>
    <message>
        <source>This test holds values from a bronchial challenge, which were stored as an ordinary test. They do not show the patient&apos;s usual lung function or a response to a bronchodilator, and are not interpreted.</source>
        <translation>To badanie zawiera wartości z próby prowokacyjnej, zapisane jako zwykłe badanie. Nie odzwierciedlają one zwykłej czynności płuc pacjenta ani odpowiedzi na lek rozszerzający oskrzela i nie są interpretowane.</translation>
    </message>
    <message>
        <source>Tests from before the merge that go back to %1: %2.</source>
        <translation>Badania sprzed scalenia, które wracają do kartoteki %1: %2.</translation>
    </message>
    <message>
        <source>Later tests whose file or home unit shows them to be of %1: %2.</source>
        <translation>Późniejsze badania, których plik lub aparat domowy wskazuje kartotekę %1: %2.</translation>
    </message>
    <message>
        <source>Later tests that may be of either, and go to the Unassigned tray: %1.</source>
        <translation>Późniejsze badania, które mogą należeć do każdej z tych osób i trafiają na listę „Nieprzypisane”: %1.</translation>
    </message>
    <message>
        <source>Events, messages, accounts and units that may be of either, and stay with %1: %2. Check them.</source>
        <translation>Zdarzenia, wiadomości, konta i aparaty, które mogą należeć do każdej z tych osób i zostają w kartotece %1: %2. Sprawdź je.</translation>
    </message>
    <message>
        <source>An earlier version made this merge, so it is undone by the audit trail. Both patients keep the present physicians. Check those, and the details and alert limits of both.</source>
        <translation>To scalenie wykonała wcześniejsza wersja, więc jest cofane na podstawie dziennika audytu. Obie osoby zachowują obecnych lekarzy. Sprawdź lekarzy, dane i progi alertów obu osób.</translation>
    </message>
    <message>
        <source>%1 (not plausible at this age)</source>
        <translation>%1 (niewiarygodny w tym wieku)</translation>
    </message>
    <message>
        <source>the pressure lags the flow by about %1 ms</source>
        <translation>ciśnienie jest opóźnione względem przepływu o około %1 ms</translation>
    </message>
    <message>
        <source>the flow lags the pressure by about %1 ms</source>
        <translation>przepływ jest opóźniony względem ciśnienia o około %1 ms</translation>
    </message>
    <message>
        <source>the model fits poorly</source>
        <translation>model jest słabo dopasowany</translation>
    </message>
    <message>
        <source>the fit contradicts Rint</source>
        <translation>dopasowanie przeczy wartości Rint</translation>
    </message>
    <message>
        <source>a resistance came out negative</source>
        <translation>opór wyszedł ujemny</translation>
    </message>
    <message>
        <source>Raw, Rrs, impedance and antiresonance are withheld: %1, which cannot be corrected. Rint is timed on each signal separately.</source>
        <translation>Nie podano Raw, Rrs, impedancji ani antyrezonansu: %1, czego nie można skorygować. Czasy dla Rint wyznaczono w każdym sygnale osobno.</translation>
    </message>
    <message>
        <source>Impedance and antiresonance are withheld: %1. Raw and Rrs are corrected for that.</source>
        <translation>Nie podano impedancji ani antyrezonansu: %1. Raw i Rrs skorygowano o to opóźnienie.</translation>
    </message>
    <message>
        <source>Occlusion %1: the impedance is withheld, as %2.</source>
        <translation>Okluzja %1: nie podano impedancji, ponieważ %2.</translation>
    </message>
    <message>
        <source>Occlusion %1: Raw and Rrs are withheld, as %2.</source>
        <translation>Okluzja %1: nie podano Raw ani Rrs, ponieważ %2.</translation>
    </message>
    <message>
        <source>The fit is withheld:
%1.</source>
        <translation>Nie podano dopasowania:
%1.</translation>
    </message>
    <message>
        <source>The impedance is withheld:
%1.</source>
        <translation>Nie podano impedancji:
%1.</translation>
    </message>
    <message>
        <source>The flow stops %1 ms after the valve&apos;s signal, so all times, that of C too, count from the closure that the signals show.</source>
        <translation>Przepływ ustaje %1 ms po sygnale zaworu, więc wszystkie czasy, także dla C, liczy się od zamknięcia widocznego w zapisie.</translation>
    </message>
    <message>
        <source>The flow stops %1 ms before the valve&apos;s signal, so all times, that of C too, count from the closure that the signals show.</source>
        <translation>Przepływ ustaje %1 ms przed sygnałem zaworu, więc wszystkie czasy, także dla C, liczy się od zamknięcia widocznego w zapisie.</translation>
    </message>
    <message>
        <source>%1 (kept before a restore)</source>
        <translation>%1 (zachowana przed przywróceniem)</translation>
    </message>
    <message>
        <source>%1 (kept before an upgrade)</source>
        <translation>%1 (zachowana przed aktualizacją)</translation>
    </message>
    <message>
        <source>%1 (a damaged archive)</source>
        <translation>%1 (uszkodzone archiwum)</translation>
    </message>
    <message>
        <source>%1 (left by the move to the server)</source>
        <translation>%1 (pozostała po przeniesieniu na serwer)</translation>
    </message>
    <message>
        <source>%1 (a backup)</source>
        <translation>%1 (kopia zapasowa)</translation>
    </message>
    <message>
        <source>The file from which the archive was moved on %1. Its place was not noted.</source>
        <translation>Plik, z którego przeniesiono archiwum (%1). Jego położenia nie zapisano.</translation>
    </message>
    <message>
        <source>In another computer&apos;s GDT folder: %1</source>
        <translation>W folderze GDT innego komputera: %1</translation>
    </message>
    <message>
        <source>Results that were delivered to the record system: %1</source>
        <translation>Wyniki dostarczone do systemu medycznego: %1</translation>
    </message>
    <message>
        <source>Printouts and exports: %1, the last on %2</source>
        <translation>Wydruki i eksporty: %1, ostatni: %2</translation>
    </message>
    <message>
        <source>The device %1, which they used</source>
        <translation>Urządzenie %1, którego pacjent używał</translation>
    </message>
    <message>
        <source>ECG model %1 and its exported files may hold figures from their ECG, with no name. Train a new model to leave them out.</source>
        <translation>Model EKG %1 i jego wyeksportowane pliki mogą zawierać liczby z EKG pacjenta, bez nazwiska. Aby je pominąć, wytrenuj nowy model.</translation>
    </message>
    <message>
        <source>Any copy that was made or moved by hand, and any backup that an earlier version of PulmoDesk wrote into another folder</source>
        <translation>Każda kopia wykonana lub przeniesiona ręcznie oraz każda kopia zapasowa, którą wcześniejsza wersja PulmoDesk zapisała w innym folderze</translation>
    </message>
    <message>
        <source>%1, signed by %2 on %3</source>
        <translation>%1, podpis: %2, %3</translation>
    </message>
    <message>
        <source>Not carried over</source>
        <translation>Nie przeniesiono</translation>
    </message>
    <message>
        <source>Carried over</source>
        <translation>Przeniesiono</translation>
    </message>
    <message>
        <source>Tests that the backup lacks: %1</source>
        <translation>Badania, których brak w kopii: %1</translation>
    </message>
    <message>
        <source>Signatures that it lacks: %1</source>
        <translation>Podpisy, których w niej brak: %1</translation>
    </message>
    <message>
        <source>Patients that it lacks: %1</source>
        <translation>Pacjenci, których w niej brak: %1</translation>
    </message>
    <message>
        <source>Other changes that are undone: %1</source>
        <translation>Inne cofane zmiany: %1</translation>
    </message>
    <message>
        <source>Accounts and devices</source>
        <translation>Konta i urządzenia</translation>
    </message>
    <message>
        <source>The backup holds all that the archive does, so nothing is undone.</source>
        <translation>Kopia zawiera wszystko, co jest w archiwum, więc nic nie zostaje cofnięte.</translation>
    </message>
    <message>
        <source>Copies of the archive that still hold them</source>
        <translation>Kopie archiwum, które nadal zawierają dane pacjenta</translation>
    </message>
    <message>
        <source>Encrypted or damaged copies, which may hold them</source>
        <translation>Kopie zaszyfrowane lub uszkodzone, które mogą je zawierać</translation>
    </message>
    <message>
        <source>Copies that are deleted, moved, or on a disk that is out of reach</source>
        <translation>Kopie usunięte, przeniesione lub na niedostępnym dysku</translation>
    </message>
    <message>
        <source>Their files in the exchange folders</source>
        <translation>Pliki pacjenta w folderach wymiany</translation>
    </message>
    <message>
        <source>Elsewhere</source>
        <translation>W innych miejscach</translation>
    </message>
    <message>
        <source>Backups in %1 that are dated in the future: %2. Check this computer&apos;s clock. They are not counted among those to keep, and are not removed.</source>
        <translation>Kopie zapasowe w %1 z datą z przyszłości: %2. Sprawdź zegar tego komputera. Nie są wliczane do zachowywanych ani usuwane.</translation>
    </message>
    <message>
        <source>Nothing was changed. This is what restoring %1 would do.</source>
        <translation>Niczego nie zmieniono. Oto skutki, jakie miałoby przywrócenie %1.</translation>
    </message>
    <message>
        <source>Say what the restore would undo and carry over, and change nothing.</source>
        <translation>Pokaż, co przywrócenie by cofnęło i przeniosło, niczego nie zmieniając.</translation>
    </message>
    <message>
        <source>With --change-signed the signed tests are corrected too, and need signing again.</source>
        <translation>Z opcją --change-signed korygowane są też podpisane badania; wymagają one ponownego podpisu.</translation>
    </message>
    <message>
        <source>Tests corrected: %1.</source>
        <translation>Skorygowane badania: %1.</translation>
    </message>
    <message>
        <source>Nothing was changed. Repeat this with --apply to correct them.</source>
        <translation>Niczego nie zmieniono. Aby je skorygować, powtórz polecenie z opcją --apply.</translation>
    </message>
    <message>
        <source>Give the temperature with --expired-temperature.</source>
        <translation>Podaj temperaturę opcją --expired-temperature.</translation>
    </message>
    <message>
        <source>The archive has no home unit or sensor %1. pulmo btps lists them.</source>
        <translation>W archiwum nie ma aparatu domowego ani czujnika %1. Ich listę podaje pulmo btps.</translation>
    </message>
    <message>
        <source>This holds for new tests. pulmo btps correct changes the stored ones.</source>
        <translation>Dotyczy to nowych badań. Zapisane zmienia pulmo btps correct.</translation>
    </message>
    <message>
        <source>List or set each sensor&apos;s temperature of expired gas, or correct its earlier tests</source>
        <translation>Wypisz lub ustaw temperaturę gazu wydychanego dla czujników albo skoryguj ich wcześniejsze badania</translation>
    </message>
    <message>
        <source>Of expired gas at the sensor, in °C. Default: 34.</source>
        <translation>Gazu wydychanego przy czujniku, w °C. Domyślnie: 34.</translation>
    </message>
    <message>
        <source>correct: the imported curves that have the room&apos;s factor, in place of a device.</source>
        <translation>correct: zaimportowane krzywe ze współczynnikiem otoczenia, zamiast urządzenia.</translation>
    </message>
    <message>
        <source>correct: this one test, in place of a device.</source>
        <translation>correct: to jedno badanie, zamiast urządzenia.</translation>
    </message>
    <message>
        <source>correct: signed tests too, which then need signing again.</source>
        <translation>correct: także podpisane badania, które będą wymagać ponownego podpisu.</translation>
    </message>
    <message>
        <source>correct: make the changes. Without it they are only shown.</source>
        <translation>correct: wprowadź zmiany. Bez tej opcji są tylko pokazywane.</translation>
    </message>
    <message>
        <source>This kind of test has no value &quot;%1&quot;. It has: %2.</source>
        <translation>Ten rodzaj badania nie ma wartości „%1”. Dostępne są: %2.</translation>
    </message>
    <message>
        <source>Write each value as KEY=VALUE, not as &quot;%1&quot;.</source>
        <translation>Każdą wartość zapisz jako KLUCZ=WARTOŚĆ, a nie „%1”.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 podano dwukrotnie.</translation>
    </message>
    <message>
        <source>--date takes a date such as 2026-03-15, or 2026-03-15T09:30.</source>
        <translation>--date przyjmuje datę taką jak 2026-03-15 lub 2026-03-15T09:30.</translation>
    </message>
    <message>
        <source>Typed in for %1. Test %2</source>
        <translation>Wpisano dla: %1. Badanie %2</translation>
    </message>
    <message>
        <source>Store a result that is typed from a report, such as feno_ppb=38, or fev1_l_post=2.4 after a bronchodilator</source>
        <translation>Zapisz wynik przepisany z wydruku, np. feno_ppb=38 lub fev1_l_post=2.4 po leku rozszerzającym oskrzela</translation>
    </message>
    <message>
        <source>Whose it is: a UUID or an identifier.</source>
        <translation>Czyj to wynik: UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>When the test was done.</source>
        <translation>Kiedy wykonano badanie.</translation>
    </message>
    <message>
        <source>The laboratory or instrument that the report is from.</source>
        <translation>Pracownia lub aparat, z którego pochodzi wydruk.</translation>
    </message>
    <message>
        <source>As on the report. Default: the patient&apos;s record.</source>
        <translation>Jak na wydruku. Domyślnie: z danych pacjenta.</translation>
    </message>
    <message>
        <source>The report&apos;s grade of a spirometry.</source>
        <translation>Klasa jakości spirometrii podana na wydruku.</translation>
    </message>
    <message>
        <source>A PDF or a scan of the report, to keep with the result.</source>
        <translation>PDF lub skan wydruku, przechowywany razem z wynikiem.</translation>
    </message>
    <message>
        <source>Withdrew test %1.</source>
        <translation>Wycofano badanie %1.</translation>
    </message>
    <message>
        <source>A result is in the wrong patient&apos;s record. Remove it in the record system, and then run pulmo exchange confirm-removal with its message&apos;s ID.</source>
        <translation>Wynik jest w dokumentacji niewłaściwego pacjenta. Usuń go w systemie medycznym, a potem uruchom pulmo exchange confirm-removal z identyfikatorem wiadomości.</translation>
    </message>
    <message>
        <source>Only a test from a home unit, or a typed result with its report attached, has a file of its own.</source>
        <translation>Własny plik ma tylko badanie z aparatu domowego albo wpisany wynik z załączonym wydrukiem.</translation>
    </message>
    <message>
        <source>%1: %2 does not apply to this file, or the file says otherwise. Correct the flag, or leave it out.</source>
        <translation>%1: opcja %2 nie dotyczy tego pliku albo plik podaje co innego. Popraw ją lub pomiń.</translation>
    </message>
    <message>
        <source>%1: read without %2, which does not apply to this file.</source>
        <translation>%1: odczytano bez opcji %2, która nie dotyczy tego pliku.</translation>
    </message>
    <message>
        <source>Files left, with this one: %1.</source>
        <translation>Pozostało plików, razem z tym: %1.</translation>
    </message>
    <message>
        <source>%1: %2 With --change-signed it is changed, and needs signing again.</source>
        <translation>%1: %2 Z opcją --change-signed zostanie zmienione i będzie wymagać ponownego podpisu.</translation>
    </message>
    <message>
        <source>--age %1 does not fit the birth date, which gives %2 years.</source>
        <translation>--age %1 nie zgadza się z datą urodzenia, z której wynika wiek %2 (w latach).</translation>
    </message>
    <message>
        <source>Allow a signed test to be added to or updated. It then needs signing again.</source>
        <translation>Pozwól uzupełnić lub zaktualizować podpisane badanie. Będzie wymagać ponownego podpisu.</translation>
    </message>
    <message>
        <source>No record has been merged into %1.</source>
        <translation>Z kartoteką %1 nie scalono żadnej innej.</translation>
    </message>
    <message>
        <source>Give the ID of the duplicate. These were merged into %1, the last first: %2.</source>
        <translation>Podaj identyfikator duplikatu. Z kartoteką %1 scalono, od ostatniej: %2.</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Pozostaje</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>If you have checked that they are one person, add --yes.</source>
        <translation>Jeśli sprawdzono, że to ta sama osoba, dodaj --yes.</translation>
    </message>
    <message>
        <source>To undo it: pulmo patient unmerge %1 --reason TEXT</source>
        <translation>Aby to cofnąć: pulmo patient unmerge %1 --reason TEXT</translation>
    </message>
    <message>
        <source>The merge is undone.</source>
        <translation>Cofnięto scalenie.</translation>
    </message>
    <message>
        <source>Erased the patient and their tests: %1. The erasure does not reach what follows.</source>
        <translation>Usunięto pacjenta i jego badania: %1. Usunięcie nie obejmuje tego, co poniżej.</translation>
    </message>
    <message>
        <source>Write a monitoring report or all of a patient&apos;s data, merge a duplicate or undo that, or erase a patient</source>
        <translation>Zapisz raport z monitorowania lub wszystkie dane pacjenta, scal duplikat lub cofnij scalenie albo usuń pacjenta</translation>
    </message>
    <message>
        <source>Why they are merged, or parted again.</source>
        <translation>Powód scalenia lub jego cofnięcia.</translation>
    </message>
    <message>
        <source>Erase, knowing that it cannot be undone. Merge, although the names differ.</source>
        <translation>Usuń ze świadomością, że nie można tego cofnąć. Scal mimo różnych imion lub nazwisk.</translation>
    </message>
    <message>
        <source>every row gives another ethnicity than --ethnicity; leave the flag out</source>
        <translation>każdy wiersz podaje inną grupę etniczną niż --ethnicity; pomiń tę opcję</translation>
    </message>
    <message>
        <source>%1: rows that give their own ethnicity keep it.</source>
        <translation>%1: wiersze z własną grupą etniczną zachowują ją.</translation>
    </message>
    <message>
        <source>The column that holds the blow: its heading, or its number from 1.</source>
        <translation>Kolumna z wydechem: jej nagłówek albo numer, licząc od 1.</translation>
    </message>
    <message>
        <source>Of the room, in °C. With --pressure, corrects to BTPS.</source>
        <translation>Otoczenia, w °C. Razem z --pressure koryguje do BTPS.</translation>
    </message>
    <message>
        <source>%1: an ECG or a sound cannot be marked as after a bronchodilator.</source>
        <translation>%1: EKG ani dźwięku nie można oznaczyć jako zapisu po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>A later version of the program reads this test differently. The signed values stand until the physician signs it again.</source>
        <translation>Nowsza wersja programu odczytuje to badanie inaczej. Podpisane wartości obowiązują, dopóki lekarz nie podpisze go ponownie.</translation>
    </message>
    <message>
        <source>Keep the password on this computer</source>
        <translation>Zachowaj hasło na tym komputerze</translation>
    </message>
    <message>
        <source>The address is remembered. The password is asked for at each start, unless it is kept in PostgreSQL&apos;s own file %1, as plain text that only your system account can read.</source>
        <translation>Adres zostanie zapamiętany. Hasło trzeba podawać przy każdym uruchomieniu, chyba że jest zachowane w pliku PostgreSQL %1, jawnym tekstem, który może odczytać tylko Twoje konto systemowe.</translation>
    </message>
    <message>
        <source>An empty database becomes a new archive.</source>
        <translation>Pusta baza danych staje się nowym archiwum.</translation>
    </message>
    <message>
        <source>%1
Made on %2
Tests: %3</source>
        <translation>%1
Wykonano: %2
Badania: %3</translation>
    </message>
    <message>
        <source>The archive goes back to that time on every computer. What the backup lacks will be only in a copy of the present archive, which is kept.</source>
        <translation>Archiwum wróci do tej chwili na wszystkich komputerach. To, czego brak w kopii zapasowej, zostanie tylko w zachowanej kopii obecnego archiwum.</translation>
    </message>
    <message>
        <source>About 34 °C for a sensor at the mouth, the set temperature for a heated one, and the instrument&apos;s own for a volume spirometer.</source>
        <translation>Około 34 °C dla czujnika przy ustach, temperatura nastawiona dla podgrzewanego, a temperatura aparatu dla spirometru objętościowego.</translation>
    </message>
    <message>
        <source>Working out the new values…</source>
        <translation>Obliczanie nowych wartości…</translation>
    </message>
    <message>
        <source>Earlier tests: %1</source>
        <translation>Wcześniejsze badania: %1</translation>
    </message>
    <message>
        <source>Correct them</source>
        <translation>Skoryguj</translation>
    </message>
    <message>
        <source>What would change</source>
        <translation>Co się zmieni</translation>
    </message>
    <message>
        <source>Correct the &amp;signed tests too. Their signed reports are kept.</source>
        <translation>Skoryguj także &amp;podpisane badania. Podpisane raporty zostaną zachowane.</translation>
    </message>
    <message>
        <source>Correcting the tests…</source>
        <translation>Korygowanie badań…</translation>
    </message>
    <message>
        <source>Inspiration is corrected by the room&apos;s conditions, and expiration by the temperature of the gas at each sensor. Stored tests keep their correction until you change it.</source>
        <translation>Wdech jest korygowany według warunków otoczenia, a wydech według temperatury gazu przy danym czujniku. Zapisane badania zachowują swoją korekcję, dopóki jej nie zmienisz.</translation>
    </message>
    <message>
        <source>No home unit or live sensor has been used yet.</source>
        <translation>Nie użyto jeszcze żadnego aparatu domowego ani czujnika.</translation>
    </message>
    <message>
        <source>Counting the tests…</source>
        <translation>Liczenie badań…</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Czujniki</translation>
    </message>
    <message>
        <source>Set its &amp;temperature…</source>
        <translation>Ustaw &amp;temperaturę…</translation>
    </message>
    <message>
        <source>Correct its &amp;earlier tests…</source>
        <translation>Skoryguj &amp;wcześniejsze badania…</translation>
    </message>
    <message>
        <source>Confirm removal…</source>
        <translation>Potwierdź usunięcie…</translation>
    </message>
    <message>
        <source>A result in the wrong record</source>
        <translation>Wynik w niewłaściwej dokumentacji</translation>
    </message>
    <message>
        <source>It has been removed</source>
        <translation>Wynik usunięto</translation>
    </message>
    <message>
        <source>Test of %1, delivered as %2 on %3</source>
        <translation>Badanie z %1, dostarczone jako %2 dnia %3</translation>
    </message>
    <message>
        <source>%1, born %2
A cancellation</source>
        <translation>%1, ur. %2
Anulowanie wyniku</translation>
    </message>
    <message>
        <source>As the file says, or 34</source>
        <translation>Według pliku albo 34</translation>
    </message>
    <message>
        <source>The recording is stored for %1.</source>
        <translation>Zapis zachowano dla pacjenta: %1.</translation>
    </message>
    <message>
        <source>The recording is in the Unassigned tray.</source>
        <translation>Zapis jest na liście „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>The two records</source>
        <translation>Obie kartoteki</translation>
    </message>
    <message>
        <source>I have checked that these two are one person</source>
        <translation>Potwierdzam, że to ta sama osoba</translation>
    </message>
    <message>
        <source>The duplicate gives its tests, IDs, units and physicians to the kept patient. The Patient menu can undo this.</source>
        <translation>Badania, identyfikatory, aparaty i lekarze duplikatu przejdą do pacjenta, który pozostaje. Można to cofnąć w menu Pacjent.</translation>
    </message>
    <message>
        <source>The names differ. They may be two people, such as twins.</source>
        <translation>Imiona lub nazwiska się różnią. To mogą być dwie osoby, na przykład bliźnięta.</translation>
    </message>
    <message>
        <source>Tick the box if you have checked that they are one person.</source>
        <translation>Zaznacz pole, jeśli sprawdzono, że to ta sama osoba.</translation>
    </message>
    <message>
        <source>Undo a merge</source>
        <translation>Cofnij scalenie</translation>
    </message>
    <message>
        <source>Undo the merge</source>
        <translation>Cofnij scalenie</translation>
    </message>
    <message>
        <source>These two were merged on %1, and become two patients again.</source>
        <translation>Te kartoteki scalono %1. Znów będą dwojgiem osobnych pacjentów.</translation>
    </message>
    <message>
        <source>Comes back</source>
        <translation>Wraca</translation>
    </message>
    <message>
        <source>This is the last of several merges. The one before it can be undone next.</source>
        <translation>To ostatnie z kilku scaleń. Po nim można cofnąć poprzednie.</translation>
    </message>
    <message>
        <source>The patient is erased. The erasure does not reach what follows.</source>
        <translation>Dane pacjenta zostały usunięte. Usunięcie nie obejmuje tego, co poniżej.</translation>
    </message>
    <message>
        <source>Type in a &amp;result…</source>
        <translation>Wpisz &amp;wynik…</translation>
    </message>
    <message>
        <source>&amp;Undo a merge…</source>
        <translation>&amp;Cofnij scalenie…</translation>
    </message>
    <message>
        <source>The test is signed</source>
        <translation>Badanie jest podpisane</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>The test of %1 for %2 was signed by %3.</source>
        <translation>Badanie z %1 (pacjent: %2) podpisał(a) %3.</translation>
    </message>
    <message>
        <source>Record a &amp;new test</source>
        <translation>Zapisz &amp;nowe badanie</translation>
    </message>
    <message>
        <source>&amp;Add to the signed test, which will need signing again</source>
        <translation>&amp;Dodaj do podpisanego badania; będzie wymagać ponownego podpisu</translation>
    </message>
    <message>
        <source>Before bronchodilator</source>
        <translation>Przed lekiem</translation>
    </message>
    <message>
        <source>Check this</source>
        <translation>Sprawdź</translation>
    </message>
    <message>
        <source>↓ low</source>
        <translation>↓ niskie</translation>
    </message>
    <message>
        <source>↑ high</source>
        <translation>↑ wysokie</translation>
    </message>
    <message>
        <source>Type in a result</source>
        <translation>Wpisz wynik</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Height then (cm)</source>
        <translation>Ówczesny wzrost (cm)</translation>
    </message>
    <message>
        <source>Grade on the report</source>
        <translation>Klasa jakości na wydruku</translation>
    </message>
    <message>
        <source>Scan or PDF</source>
        <translation>Skan lub PDF</translation>
    </message>
    <message>
        <source>A unit may follow a number, as in 420 L/min or 78 %.</source>
        <translation>Po liczbie można podać jednostkę, np. 420 L/min lub 78 %.</translation>
    </message>
    <message>
        <source>Attach…</source>
        <translation>Załącz…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Usuń %1</translation>
    </message>
    <message>
        <source>The laboratory or the instrument</source>
        <translation>Pracownia lub aparat</translation>
    </message>
    <message>
        <source>Height on the day of the test (cm)</source>
        <translation>Wzrost w dniu badania (cm)</translation>
    </message>
    <message>
        <source>Read it with the patient&apos;s values: %1</source>
        <translation>Oceń według danych pacjenta: %1</translation>
    </message>
    <message>
        <source>Keep the test&apos;s, for the reason below: %1</source>
        <translation>Zachowaj dane z badania, z powodu podanego niżej: %1</translation>
    </message>
    <message>
        <source>The patient&apos;s height is not known. Give it as it was on the day of the test.</source>
        <translation>Wzrost pacjenta nie jest znany. Podaj wzrost z dnia badania.</translation>
    </message>
    <message>
        <source>Their record gives %1.</source>
        <translation>W kartotece: %1.</translation>
    </message>
    <message>
        <source>Their test of %1 gives %2.</source>
        <translation>W badaniu z %1: %2.</translation>
    </message>
    <message>
        <source>A child grows, so give the height on the day of this test.</source>
        <translation>Dziecko rośnie, więc podaj wzrost z dnia tego badania.</translation>
    </message>
    <message>
        <source>Decide later. Until then it cannot be signed</source>
        <translation>Zdecyduj później. Do tego czasu nie można podpisać badania</translation>
    </message>
    <message>
        <source>The test and the patient</source>
        <translation>Badanie i pacjent</translation>
    </message>
    <message>
        <source>The file says</source>
        <translation>Według pliku</translation>
    </message>
    <message>
        <source>Until now</source>
        <translation>Dotychczas</translation>
    </message>
    <message>
        <source>Assign to</source>
        <translation>Przypisz do</translation>
    </message>
    <message>
        <source>Sex and height of the test</source>
        <translation>Płeć i wzrost w badaniu</translation>
    </message>
    <message>
        <source>The test</source>
        <translation>Badanie</translation>
    </message>
    <message>
        <source>Its patient</source>
        <translation>Pacjent</translation>
    </message>
    <message>
        <source>This changes the predicted values of this test alone. The patient&apos;s record stays as it is.</source>
        <translation>Zmienia to wartości należne tylko w tym badaniu. Kartoteka pacjenta pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Sygnały</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porównanie</translation>
    </message>
    <message>
        <source>Classification</source>
        <translation>Klasyfikacja</translation>
    </message>
    <message>
        <source>Save the attached report</source>
        <translation>Zapisz załączony wydruk</translation>
    </message>
    <message>
        <source>Settle…</source>
        <translation>Rozstrzygnij…</translation>
    </message>
    <message>
        <source>Its sex or height may be another person&apos;s. It cannot be signed until that is settled.</source>
        <translation>Płeć lub wzrost w badaniu mogą należeć do innej osoby. Do rozstrzygnięcia nie można go podpisać.</translation>
    </message>
    <message>
        <source>It was sent as %1 for %2, whose record in the record system still holds it.</source>
        <translation>Badanie wysłano jako %1 dla pacjenta: %2. Nadal jest w dokumentacji tej osoby w systemie medycznym.</translation>
    </message>
    <message>
        <source>Some of this needs your attention. See &quot;%1&quot; below.</source>
        <translation>Część wymaga Twojej uwagi. Zobacz „%1” poniżej.</translation>
    </message>
    <message>
        <source>Format key</source>
        <translation>Klucz formatu</translation>
    </message>
    <message>
        <source>File format</source>
        <translation>Format pliku</translation>
    </message>
    <message>
        <source>Suffixes</source>
        <translation>Rozszerzenia</translation>
    </message>
    <message>
        <source>Size limit (MiB)</source>
        <translation>Limit rozmiaru (MiB)</translation>
    </message>
    <message>
        <source>The curves were not added to the stored test. %1</source>
        <translation>Krzywych nie dodano do zapisanego badania. %1</translation>
    </message>
    <message>
        <source>It has further values for the signed test of %1, which was left as it is. To add them, import their file in the window. Or assign this as a test of its own.</source>
        <translation>Zawiera dalsze wartości do podpisanego badania z dnia %1, którego nie zmieniono. Aby je dodać, zaimportuj ich plik w oknie programu. Możesz też przypisać je jako osobne badanie.</translation>
    </message>
    <message>
        <source>This export has curves that another has corrected. The corrected ones stand.</source>
        <translation>Ten eksport zawiera krzywe, które poprawiono w innym. Obowiązują poprawione.</translation>
    </message>
    <message>
        <source>Its source has corrected this curve.</source>
        <translation>Źródło poprawiło tę krzywą.</translation>
    </message>
    <message>
        <source>Curves that their source has corrected: %1. The earlier ones are kept, and no longer count.</source>
        <translation>Krzywe poprawione przez źródło: %1. Wcześniejsze zachowano, ale nie są już uwzględniane.</translation>
    </message>
    <message>
        <source>The typed height of %1 cm differs from the %2 cm in the patient&apos;s record.</source>
        <translation>Wpisany wzrost %1 cm różni się od %2 cm w danych pacjenta.</translation>
    </message>
    <message>
        <source>Another result of this kind was typed in earlier for the same date. If this one corrects it, withdraw that one.</source>
        <translation>Z tą samą datą wpisano wcześniej inny wynik tego rodzaju. Jeśli ten go poprawia, wycofaj tamten.</translation>
    </message>
    <message>
        <source>FEV1 fell by %1 % after the bronchodilator. Check the effort, and that before and after are not swapped; otherwise this may be a paradoxical response.</source>
        <translation>FEV1 spadło o %1 % po leku rozszerzającym oskrzela. Sprawdź współpracę oraz czy nie zamieniono pomiarów przed lekiem i po nim; w przeciwnym razie może to być reakcja paradoksalna.</translation>
    </message>
    <message>
        <source>The quality of the test is not known.</source>
        <translation>Jakość badania nie jest znana.</translation>
    </message>
    <message>
        <source>No grade was reported, and there is no curve to check.</source>
        <translation>Nie podano klasy jakości i nie ma krzywej do sprawdzenia.</translation>
    </message>
    <message>
        <source>The reported grade is %1. There is no curve to check.</source>
        <translation>Podana klasa jakości to %1. Nie ma krzywej do sprawdzenia.</translation>
    </message>
    <message>
        <source>%1, from the patient&apos;s record</source>
        <translation>%1, z danych pacjenta</translation>
    </message>
    <message>
        <source>As on the report</source>
        <translation>Jak na wydruku</translation>
    </message>
    <message>
        <source>A record of the occlusion lab is not as it was stored (table %1).</source>
        <translation>Zapis pracowni okluzyjnej różni się od zapisanego (tabela %1).</translation>
    </message>
    <message>
        <source>The upgrade was stopped, and the archive is unchanged. It cannot be opened until it is upgraded.</source>
        <translation>Aktualizację zatrzymano, a archiwum pozostało bez zmian. Nie można go otworzyć przed aktualizacją.</translation>
    </message>
    <message>
        <source>A visit of patient %1 is not as it was stored. Restore a backup.</source>
        <translation>Wizyta pacjenta %1 różni się od zapisanej. Przywróć kopię zapasową.</translation>
    </message>
    <message>
        <source>A study is not as it was stored. Its tests are not affected. Check the archive.</source>
        <translation>Projekt różni się od zapisanego. Jego badania są nienaruszone. Sprawdź archiwum.</translation>
    </message>
    <message>
        <source>That study is no longer in the archive.</source>
        <translation>Tego projektu nie ma już w archiwum.</translation>
    </message>
    <message>
        <source>Your draft of the interpretation is not as it was stored. Write it again.</source>
        <translation>Twój szkic opisu różni się od zapisanego. Napisz go ponownie.</translation>
    </message>
    <message>
        <source>A cracked tube was replaced, and the test repeated.</source>
        <translation>Wymieniono pękniętą rurkę i powtórzono badanie.</translation>
    </message>
    <message>
        <source>asthma control</source>
        <translation>kontrola astmy</translation>
    </message>
    <message>
        <source>Budesonide with formoterol twice a day</source>
        <translation>Budezonid z formoterolem dwa razy dziennie</translation>
    </message>
    <message>
        <source>Budesonide with formoterol</source>
        <translation>Budezonid z formoterolem</translation>
    </message>
    <message>
        <source>Good effort. Audible wheeze before the bronchodilator.</source>
        <translation>Dobra współpraca. Słyszalne świsty przed lekiem rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>breathless on exertion</source>
        <translation>duszność wysiłkowa</translation>
    </message>
    <message>
        <source>Salbutamol as needed</source>
        <translation>Salbutamol doraźnie</translation>
    </message>
    <message>
        <source>Salbutamol</source>
        <translation>Salbutamol</translation>
    </message>
    <message>
        <source>Good effort. Needed a rest between blows.</source>
        <translation>Dobra współpraca. Konieczny odpoczynek między próbami.</translation>
    </message>
    <message>
        <source>progression of fibrosis</source>
        <translation>progresja włóknienia</translation>
    </message>
    <message>
        <source>Nintedanib 150 mg twice a day</source>
        <translation>Nintedanib 150 mg dwa razy dziennie</translation>
    </message>
    <message>
        <source>Good effort. Dry cough after each deep breath.</source>
        <translation>Dobra współpraca. Suchy kaszel po każdym głębokim wdechu.</translation>
    </message>
    <message>
        <source>response to treatment</source>
        <translation>odpowiedź na leczenie</translation>
    </message>
    <message>
        <source>Prednisolone 10 mg a day</source>
        <translation>Prednizolon 10 mg dziennie</translation>
    </message>
    <message>
        <source>wheeze with colds</source>
        <translation>świsty w czasie przeziębień</translation>
    </message>
    <message>
        <source>Cooperative, with a parent present.</source>
        <translation>Dziecko współpracuje; badanie w obecności rodzica.</translation>
    </message>
    <message>
        <source>Dornase alfa, hypertonic saline</source>
        <translation>Dornaza alfa, hipertoniczny roztwór soli</translation>
    </message>
    <message>
        <source>Good effort. Tested two hours after airway clearance.</source>
        <translation>Dobra współpraca. Badanie dwie godziny po drenażu oskrzeli.</translation>
    </message>
    <message>
        <source>Ramipril 5 mg a day</source>
        <translation>Ramipryl 5 mg dziennie</translation>
    </message>
    <message>
        <source>Hard of hearing, and found the instructions difficult. Tired after four blows.</source>
        <translation>Niedosłuch, trudności ze zrozumieniem poleceń. Zmęczenie po czterech próbach.</translation>
    </message>
    <message>
        <source>Tiotropium once a day</source>
        <translation>Tiotropium raz dziennie</translation>
    </message>
    <message>
        <source>Tiotropium</source>
        <translation>Tiotropium</translation>
    </message>
    <message>
        <source>Good effort. Last cigarette three hours before the test.</source>
        <translation>Dobra współpraca. Ostatni papieros trzy godziny przed badaniem.</translation>
    </message>
    <message>
        <source>Good effort. Height estimated from arm span.</source>
        <translation>Dobra współpraca. Wzrost oszacowano z rozpiętości ramion.</translation>
    </message>
    <message>
        <source>baker, exposed to flour</source>
        <translation>piekarz, narażenie na mąkę</translation>
    </message>
    <message>
        <source>Budesonide twice a day, salbutamol as needed</source>
        <translation>Budezonid dwa razy dziennie, salbutamol doraźnie</translation>
    </message>
    <message>
        <source>graft function</source>
        <translation>czynność przeszczepu</translation>
    </message>
    <message>
        <source>Tacrolimus, mycophenolate, prednisolone</source>
        <translation>Takrolimus, mykofenolan, prednizolon</translation>
    </message>
    <message>
        <source>Phrase %1 needs both a name and a text.</source>
        <translation>Fraza %1 musi mieć nazwę i treść.</translation>
    </message>
    <message>
        <source>The interpretation was amended.</source>
        <translation>Opis został poprawiony.</translation>
    </message>
    <message>
        <source>The physician&apos;s text replaced the automatic interpretation, which read: %1</source>
        <translation>Opis lekarza zastąpił interpretację automatyczną o treści: %1</translation>
    </message>
    <message>
        <source>%1 pack-years are not plausible.</source>
        <translation>Liczba paczkolat %1 jest niewiarygodna.</translation>
    </message>
    <message>
        <source>An SpO₂ of %1 is not plausible. Give it in per cent, from 50 to 100.</source>
        <translation>SpO₂ równe %1 jest niewiarygodne. Podaj je w procentach, od 50 do 100.</translation>
    </message>
    <message>
        <source>An oxygen flow of %1 L/min is not plausible.</source>
        <translation>Przepływ tlenu %1 L/min jest niewiarygodny.</translation>
    </message>
    <message>
        <source>%1 hours since the last inhaler are not plausible. Give 0 to 720.</source>
        <translation>Czas %1 godz. od ostatniej inhalacji jest niewiarygodny. Podaj od 0 do 720.</translation>
    </message>
    <message>
        <source>Someone who has never smoked has no pack-years.</source>
        <translation>Osoba, która nigdy nie paliła, nie ma paczkolat.</translation>
    </message>
    <message>
        <source>The answer that begins &quot;%1&quot; has more than %2 characters.</source>
        <translation>Odpowiedź zaczynająca się od „%1” ma ponad %2 znaków.</translation>
    </message>
    <message>
        <source>The technician&apos;s comment has more than %1 characters.</source>
        <translation>Komentarz technika ma ponad %1 znaków.</translation>
    </message>
    <message>
        <source>The visit would be before the patient&apos;s birth.</source>
        <translation>Wizyta wypadłaby przed urodzeniem pacjenta.</translation>
    </message>
    <message>
        <source>End-interruption Rint</source>
        <translation>Rint końca okluzji</translation>
    </message>
    <message>
        <source>Opening Rint</source>
        <translation>Rint otwarcia</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>Konduktancja</translation>
    </message>
    <message>
        <source>Oscillation amplitude</source>
        <translation>Amplituda oscylacji</translation>
    </message>
    <message>
        <source>Oscillation damping</source>
        <translation>Tłumienie oscylacji</translation>
    </message>
    <message>
        <source>Oscillation frequency</source>
        <translation>Częstotliwość oscylacji</translation>
    </message>
    <message>
        <source>Rint A in expiration</source>
        <translation>Rint A w wydechu</translation>
    </message>
    <message>
        <source>Rint A in inspiration</source>
        <translation>Rint A we wdechu</translation>
    </message>
    <message>
        <source>Limits by the equation that each test was read with. Unless another was chosen, that is Merkus et al. (2002), for expiratory occlusions in children of 3 to 13 years.</source>
        <translation>Granice według równania, z którym odczytano dane badanie. Jeśli nie wybrano innego, jest to Merkus i wsp. (2002), dla okluzji wydechowych u dzieci od 3 do 13 lat.</translation>
    </message>
    <message>
        <source>The sensor %1 had not had that day&apos;s syringe check.</source>
        <translation>Czujnik %1 nie miał tego dnia kontroli strzykawką.</translation>
    </message>
    <message>
        <source>The sensor %1 had failed its syringe check.</source>
        <translation>Czujnik %1 nie przeszedł kontroli strzykawką.</translation>
    </message>
    <message>
        <source>The details of its visit were recorded.</source>
        <translation>Zapisano dane wizyty.</translation>
    </message>
    <message>
        <source>The details of its visit were changed.</source>
        <translation>Zmieniono dane wizyty.</translation>
    </message>
    <message>
        <source>The text has %1 characters, and a report holds %2. Shorten it.</source>
        <translation>Liczba znaków tekstu to %1, a raport mieści %2. Skróć go.</translation>
    </message>
    <message>
        <source>No test that matches the filter has a value of %1.</source>
        <translation>Żadne badanie pasujące do filtra nie ma wartości %1.</translation>
    </message>
    <message>
        <source>Home spirometry by week: medians of the good-quality tests</source>
        <translation>Spirometria domowa według tygodni: mediany badań dobrej jakości</translation>
    </message>
    <message>
        <source>four in a row beyond 1 SD</source>
        <translation>cztery kolejne poza 1 SD</translation>
    </message>
    <message>
        <source>ten in a row on one side</source>
        <translation>dziesięć kolejnych po jednej stronie</translation>
    </message>
    <message>
        <source>beyond 2 SD</source>
        <translation>poza 2 SD</translation>
    </message>
    <message>
        <source>two in a row beyond 2 SD</source>
        <translation>dwa kolejne poza 2 SD</translation>
    </message>
    <message>
        <source>beyond 3 SD</source>
        <translation>poza 3 SD</translation>
    </message>
    <message>
        <source>Not judged (baseline)</source>
        <translation>Bez oceny (okres bazowy)</translation>
    </message>
    <message>
        <source>In control</source>
        <translation>Pod kontrolą</translation>
    </message>
    <message>
        <source>Out of control: %1</source>
        <translation>Poza kontrolą: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Ostrzeżenie: %1</translation>
    </message>
    <message>
        <source>There are no limits yet. The baseline takes a test on each of %1 days, and has %2.</source>
        <translation>Nie ma jeszcze granic. Okres bazowy wymaga badań z %1 różnych dni; dotąd: %2.</translation>
    </message>
    <message>
        <source>The values of the baseline are all alike, so they give no limits.</source>
        <translation>Wartości z okresu bazowego są jednakowe, więc nie wyznaczają granic.</translation>
    </message>
    <message>
        <source>The baseline is complete. The next test will be judged by it.</source>
        <translation>Okres bazowy jest zakończony. Następne badanie zostanie według niego ocenione.</translation>
    </message>
    <message>
        <source>Run the syringe check, look for a leak and ask whether the person is well, before you test patients on this instrument.</source>
        <translation>Zanim zbadasz pacjentów tym aparatem, wykonaj kontrolę strzykawką, poszukaj nieszczelności i zapytaj, czy osoba kontrolna jest zdrowa.</translation>
    </message>
    <message>
        <source>Run the syringe check and repeat the test.</source>
        <translation>Wykonaj kontrolę strzykawką i powtórz badanie.</translation>
    </message>
    <message>
        <source>Latest test, %1. %2.</source>
        <translation>Ostatnie badanie: %1. %2.</translation>
    </message>
    <message>
        <source>%1: mean %2 L, SD %3 L, CV %4 %.</source>
        <translation>%1: średnia %2 L, SD %3 L, CV %4 %.</translation>
    </message>
    <message>
        <source>Baseline of %1 test days from %2.</source>
        <translation>Okres bazowy: %1 dni badań od %2.</translation>
    </message>
    <message>
        <source>Tests left out for their quality: %1.</source>
        <translation>Badania pominięte z powodu jakości: %1.</translation>
    </message>
    <message>
        <source>Out of control: a value beyond 3 SD, or two in a row beyond 2 SD on one side. Warning: a value beyond 2 SD, four in a row beyond 1 SD on one side, or ten in a row on one side of the mean.</source>
        <translation>Poza kontrolą: wynik poza 3 SD albo dwa kolejne poza 2 SD po tej samej stronie. Ostrzeżenie: wynik poza 2 SD, cztery kolejne poza 1 SD po tej samej stronie albo dziesięć kolejnych po jednej stronie średniej.</translation>
    </message>
    <message>
        <source>Control chart of %1</source>
        <translation>Karta kontrolna %1</translation>
    </message>
    <message>
        <source>Rule broken</source>
        <translation>Naruszenie reguły</translation>
    </message>
    <message>
        <source>SD from mean</source>
        <translation>SD od średniej</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Wykonujący</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Podsumowanie</translation>
    </message>
    <message>
        <source>By operator</source>
        <translation>Według wykonujących</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Według miesięcy</translation>
    </message>
    <message>
        <source>Control limits</source>
        <translation>Granice kontrolne</translation>
    </message>
    <message>
        <source>Reviewed by, and date</source>
        <translation>Podpis sprawdzającego i data</translation>
    </message>
    <message>
        <source>Calibration log</source>
        <translation>Dziennik kalibracji</translation>
    </message>
    <message>
        <source>Test quality</source>
        <translation>Jakość badań</translation>
    </message>
    <message>
        <source>Biological control</source>
        <translation>Kontrola biologiczna</translation>
    </message>
    <message>
        <source>FEV1 A or B</source>
        <translation>FEV1 A lub B</translation>
    </message>
    <message>
        <source>FVC A or B</source>
        <translation>FVC A lub B</translation>
    </message>
    <message>
        <source>Both A or B</source>
        <translation>Oba A lub B</translation>
    </message>
    <message>
        <source>Under %1 %</source>
        <translation>Poniżej %1 %</translation>
    </message>
    <message>
        <source>All operators</source>
        <translation>Wszyscy</translation>
    </message>
    <message>
        <source>Operator not recorded</source>
        <translation>Nie zapisano wykonującego</translation>
    </message>
    <message>
        <source>No check was logged in this period. Run the syringe check on the Spirometry screen.</source>
        <translation>W tym okresie nie zapisano żadnej kontroli. Wykonaj kontrolę strzykawką na ekranie Spirometria.</translation>
    </message>
    <message>
        <source>Days with a check: %1. Passed: %2. Failed: %3. Incomplete: %4. A check passes if every stroke of the 3 L syringe is within 3 %, at low, medium and high flow.</source>
        <translation>Dni z kontrolą: %1. Zaliczone: %2. Niezaliczone: %3. Niepełne: %4. Kontrola jest zaliczona, gdy każdy ruch tłoka strzykawki 3 L mieści się w 3 % przy małym, średnim i dużym przepływie.</translation>
    </message>
    <message>
        <source>No spirometry was graded in the clinic in this period.</source>
        <translation>W tym okresie nie oceniono żadnej spirometrii wykonanej w poradni.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Miesiąc</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Pilność</translation>
    </message>
    <message>
        <source>Good-quality tests</source>
        <translation>Badania dobrej jakości</translation>
    </message>
    <message>
        <source>draft of the interpretation</source>
        <translation>szkic opisu</translation>
    </message>
    <message>
        <source>draft of the interpretation discarded</source>
        <translation>odrzucenie szkicu opisu</translation>
    </message>
    <message>
        <source>interpretation amended</source>
        <translation>poprawienie opisu</translation>
    </message>
    <message>
        <source>phrase library</source>
        <translation>biblioteka fraz</translation>
    </message>
    <message>
        <source>details of a visit</source>
        <translation>dane wizyty</translation>
    </message>
    <message>
        <source>calibration log</source>
        <translation>dziennik kalibracji</translation>
    </message>
    <message>
        <source>control chart</source>
        <translation>karta kontrolna</translation>
    </message>
    <message>
        <source>quality statistics</source>
        <translation>statystyka jakości</translation>
    </message>
    <message>
        <source>under 1 min after the dose</source>
        <translation>niecałą minutę po podaniu leku</translation>
    </message>
    <message>
        <source>%1 min after the dose</source>
        <translation>%1 min po podaniu leku</translation>
    </message>
    <message>
        <source>post trials %1</source>
        <translation>próby %1</translation>
    </message>
    <message>
        <source>The post trials were done %1, before the wait of %2 min was over, so the drug may not have had its full effect.</source>
        <translation>Próby wykonano %1, przed upływem wymaganych %2 min, więc lek mógł jeszcze nie zadziałać w pełni.</translation>
    </message>
    <message>
        <source>Spirometry within normal limits</source>
        <translation>Spirometria w granicach normy</translation>
    </message>
    <message>
        <source>Low FEV1/FVC with a normal FEV1</source>
        <translation>Obniżony FEV1/FVC przy prawidłowej FEV1</translation>
    </message>
    <message>
        <source>Obstruction with a low FVC</source>
        <translation>Obturacja z obniżoną FVC</translation>
    </message>
    <message>
        <source>Non-specific pattern</source>
        <translation>Zaburzenia nieswoiste</translation>
    </message>
    <message>
        <source>Since the clinic visit of %1: %2.</source>
        <translation>Od wizyty w poradni %1: %2.</translation>
    </message>
    <message>
        <source>Since the clinic visit of %1, after the bronchodilator: %2.</source>
        <translation>Od wizyty w poradni %1, po leku rozkurczowym: %2.</translation>
    </message>
    <message>
        <source>Since the clinic visit of %1, before the bronchodilator: %2.</source>
        <translation>Od wizyty w poradni %1, przed lekiem rozkurczowym: %2.</translation>
    </message>
    <message>
        <source>A home device can read differently from the clinic&apos;s.</source>
        <translation>Wskazania aparatu domowego mogą się różnić od wskazań aparatu w poradni.</translation>
    </message>
    <message>
        <source>Part of a bronchial challenge, not interpreted</source>
        <translation>Część próby prowokacyjnej, bez interpretacji</translation>
    </message>
    <message>
        <source>The pattern cannot be told</source>
        <translation>Nie można określić typu zaburzeń</translation>
    </message>
    <message>
        <source>measured after a bronchodilator only</source>
        <translation>pomiar tylko po leku rozkurczowym</translation>
    </message>
    <message>
        <source>significant bronchodilator response</source>
        <translation>dodatnia próba rozkurczowa</translation>
    </message>
    <message>
        <source>None yet: no good-quality spirometry from before a bronchodilator.</source>
        <translation>Na razie brak: nie ma spirometrii dobrej jakości sprzed leku rozszerzającego oskrzela.</translation>
    </message>
    <message>
        <source>The baseline takes two good-quality tests after it, three weeks apart.</source>
        <translation>Wartość bazowa wymaga dwóch badań dobrej jakości po nim, w odstępie trzech tygodni.</translation>
    </message>
    <message>
        <source>Progressive decline</source>
        <translation>Postępujący spadek</translation>
    </message>
    <message>
        <source>Urgent</source>
        <translation>Pilnie</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>W tym tygodniu</translation>
    </message>
    <message>
        <source>Too short a series to tell a yearly change: that needs half a year, with good-quality tests in four of its months.</source>
        <translation>Za krótka seria, by ocenić zmianę roczną: potrzeba pół roku, z badaniami dobrej jakości w czterech miesiącach.</translation>
    </message>
    <message>
        <source>sampled below 100 Hz, too slowly for Rint</source>
        <translation>próbkowanie poniżej 100 Hz, zbyt wolne dla Rint</translation>
    </message>
    <message>
        <source>the sex is not known</source>
        <translation>płeć nie jest znana</translation>
    </message>
    <message>
        <source>the equation gives no plausible value for this person</source>
        <translation>równanie nie daje dla tej osoby wiarygodnej wartości</translation>
    </message>
    <message>
        <source>1 pack-year</source>
        <translation>1 paczkorok</translation>
    </message>
    <message>
        <source>%1 pack-years</source>
        <translation>paczkolata: %1</translation>
    </message>
    <message>
        <source>%1 h before the test</source>
        <translation>%1 godz. przed badaniem</translation>
    </message>
    <message>
        <source>on oxygen, %1 L/min</source>
        <translation>przy tlenoterapii %1 L/min</translation>
    </message>
    <message>
        <source>on room air</source>
        <translation>bez tlenoterapii</translation>
    </message>
    <message>
        <source>Breathlessness</source>
        <translation>Duszność</translation>
    </message>
    <message>
        <source>Suspected asthma</source>
        <translation>Podejrzenie astmy</translation>
    </message>
    <message>
        <source>Suspected COPD</source>
        <translation>Podejrzenie POChP</translation>
    </message>
    <message>
        <source>Suspected interstitial lung disease</source>
        <translation>Podejrzenie choroby śródmiąższowej płuc</translation>
    </message>
    <message>
        <source>Follow-up</source>
        <translation>Badanie kontrolne</translation>
    </message>
    <message>
        <source>Preoperative assessment</source>
        <translation>Ocena przedoperacyjna</translation>
    </message>
    <message>
        <source>Occupational surveillance</source>
        <translation>Badanie w medycynie pracy</translation>
    </message>
    <message>
        <source>Never smoked</source>
        <translation>Nigdy</translation>
    </message>
    <message>
        <source>Former smoker</source>
        <translation>W przeszłości</translation>
    </message>
    <message>
        <source>Current smoker</source>
        <translation>Obecnie</translation>
    </message>
    <message>
        <source>Sitting</source>
        <translation>Siedząca</translation>
    </message>
    <message>
        <source>Standing</source>
        <translation>Stojąca</translation>
    </message>
    <message>
        <source>Supine</source>
        <translation>Leżąca</translation>
    </message>
    <message>
        <source>Checked, none found</source>
        <translation>Sprawdzono, brak</translation>
    </message>
    <message>
        <source>Checked, present</source>
        <translation>Sprawdzono, obecne</translation>
    </message>
    <message>
        <source>Indication</source>
        <translation>Wskazanie</translation>
    </message>
    <message>
        <source>Referred by</source>
        <translation>Lekarz kierujący</translation>
    </message>
    <message>
        <source>Smoking</source>
        <translation>Palenie tytoniu</translation>
    </message>
    <message>
        <source>Medication</source>
        <translation>Leki</translation>
    </message>
    <message>
        <source>Last inhaler</source>
        <translation>Ostatnia inhalacja</translation>
    </message>
    <message>
        <source>Posture</source>
        <translation>Pozycja</translation>
    </message>
    <message>
        <source>Contraindications</source>
        <translation>Przeciwwskazania</translation>
    </message>
    <message>
        <source>Backing up and upgrading the archive: %1 %</source>
        <translation>Tworzenie kopii i aktualizacja archiwum: %1 %</translation>
    </message>
    <message>
        <source>At home, %1</source>
        <translation>W domu, %1</translation>
    </message>
    <message>
        <source>Visit of %1</source>
        <translation>Wizyta z %1</translation>
    </message>
    <message>
        <source>Technician&apos;s comment</source>
        <translation>Komentarz technika</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Wizyta</translation>
    </message>
    <message>
        <source>As it heads a report</source>
        <translation>Tak jak w nagłówku wyniku</translation>
    </message>
    <message>
        <source>Set up the clinic</source>
        <translation>Ustaw dane poradni</translation>
    </message>
    <message>
        <source>All of this can be changed later under Settings.</source>
        <translation>Wszystko to można później zmienić w Ustawieniach.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>No test is waiting for review.</source>
        <translation>Żadne badanie nie czeka na ocenę.</translation>
    </message>
    <message>
        <source>No test is waiting for its patient.</source>
        <translation>Żadne badanie nie czeka na przypisanie.</translation>
    </message>
    <message>
        <source>New patient…</source>
        <translation>Nowy pacjent…</translation>
    </message>
    <message>
        <source>New test</source>
        <translation>Nowe badanie</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importuj pliki…</translation>
    </message>
    <message>
        <source>Nothing is waiting for you</source>
        <translation>Nic na Ciebie nie czeka</translation>
    </message>
    <message>
        <source>Start with your first patient</source>
        <translation>Zacznij od pierwszego pacjenta</translation>
    </message>
    <message>
        <source>New tests and alerts appear here by themselves.</source>
        <translation>Nowe badania i alerty pojawią się tu same.</translation>
    </message>
    <message>
        <source>Add a patient and test them, or import a spirometer&apos;s export, which brings its patients with it.</source>
        <translation>Dodaj pacjenta i wykonaj badanie albo zaimportuj eksport ze spirometru, który zawiera też dane pacjentów.</translation>
    </message>
    <message>
        <source>Telephone</source>
        <translation>Telefon</translation>
    </message>
    <message>
        <source>Email</source>
        <translation>E-mail</translation>
    </message>
    <message>
        <source>Home address</source>
        <translation>Adres zamieszkania</translation>
    </message>
    <message>
        <source>Today&apos;s &amp;visit…</source>
        <translation>Dzisiejsza &amp;wizyta…</translation>
    </message>
    <message>
        <source>Reference values need the height, age and sex.</source>
        <translation>Wartości należne wymagają wzrostu, wieku i płci.</translation>
    </message>
    <message>
        <source>Today&apos;s visit</source>
        <translation>Dzisiejsza wizyta</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>Where the tests were done</source>
        <translation>Miejsce wykonania badań</translation>
    </message>
    <message>
        <source>Clinic and home</source>
        <translation>Poradnia i dom</translation>
    </message>
    <message>
        <source>Choose the patient first.</source>
        <translation>Najpierw wybierz pacjenta.</translation>
    </message>
    <message>
        <source>Saving the visit…</source>
        <translation>Zapisywanie wizyty…</translation>
    </message>
    <message>
        <source>Last saved by %1 on %2.</source>
        <translation>Ostatni zapis: %1, %2.</translation>
    </message>
    <message>
        <source>These answers are from the visit of %1. Check that they still hold.</source>
        <translation>Te odpowiedzi pochodzą z wizyty z %1. Sprawdź, czy są aktualne.</translation>
    </message>
    <message>
        <source>Every answer is optional.</source>
        <translation>Żadna odpowiedź nie jest wymagana.</translation>
    </message>
    <message>
        <source>Other, or not given</source>
        <translation>Inne lub nie podano</translation>
    </message>
    <message>
        <source>Not asked</source>
        <translation>Nie pytano</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <comment>posture</comment>
        <translation>Nie zapisano</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nie sprawdzono</translation>
    </message>
    <message>
        <source>Effort, cooperation, cough, a missing nose clip</source>
        <translation>Wysiłek, współpraca, kaszel, brak zacisku na nos</translation>
    </message>
    <message>
        <source>The question asked</source>
        <translation>Pytanie kliniczne</translation>
    </message>
    <message>
        <source>Pack-years</source>
        <translation>Paczkolata</translation>
    </message>
    <message>
        <source>pack-years</source>
        <translation>paczkolat</translation>
    </message>
    <message>
        <source>Which drug</source>
        <translation>Nazwa leku</translation>
    </message>
    <message>
        <source>Hours since the last inhaler</source>
        <translation>Godziny od ostatniej inhalacji</translation>
    </message>
    <message>
        <source>hours before the test</source>
        <translation>godz. przed badaniem</translation>
    </message>
    <message>
        <source>Which, and who agreed</source>
        <translation>Jakie i kto wyraził zgodę</translation>
    </message>
    <message>
        <source>%, with oxygen at</source>
        <translation>%, tlen</translation>
    </message>
    <message>
        <source>Oxygen flow</source>
        <translation>Przepływ tlenu</translation>
    </message>
    <message>
        <source>L/min (0 for room air)</source>
        <translation>L/min (0 bez tlenoterapii)</translation>
    </message>
    <message>
        <source>A test of this visit is signed. Only the patient&apos;s physician can change these details, and the test will then need signing again.</source>
        <translation>Badanie z tej wizyty jest podpisane. Te dane może zmienić tylko lekarz pacjenta, a badanie trzeba będzie wtedy podpisać ponownie.</translation>
    </message>
    <message>
        <source>Last 12 months</source>
        <translation>Ostatnie 12 miesięcy</translation>
    </message>
    <message>
        <source>Last 3 months</source>
        <translation>Ostatnie 3 miesiące</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Ten miesiąc</translation>
    </message>
    <message>
        <source>Previous month</source>
        <translation>Poprzedni miesiąc</translation>
    </message>
    <message>
        <source>Quality control</source>
        <translation>Kontrola jakości</translation>
    </message>
    <message>
        <source>Biological controls</source>
        <translation>Kontrole biologiczne</translation>
    </message>
    <message>
        <source>Reading the tests…</source>
        <translation>Odczytywanie badań…</translation>
    </message>
    <message>
        <source>There is no biological control yet</source>
        <translation>Nie ma jeszcze kontroli biologicznej</translation>
    </message>
    <message>
        <source>Add a healthy, non-smoking member of staff as a patient, and tick Biological control in their details.
Then test them regularly on each instrument.</source>
        <translation>Dodaj zdrową, niepalącą osobę z personelu jako pacjenta i zaznacz w jej danych Kontrola biologiczna.
Potem badaj ją regularnie każdym aparatem.</translation>
    </message>
    <message>
        <source>Kind of test</source>
        <translation>Rodzaj badania</translation>
    </message>
    <message>
        <source>Tiotropium once a day, salbutamol as needed</source>
        <translation>Tiotropium raz dziennie, salbutamol doraźnie</translation>
    </message>
    <message>
        <source>Sample patient</source>
        <translation>Przykładowy pacjent</translation>
    </message>
    <message>
        <source>The technician&apos;s comment stands here.</source>
        <translation>Tutaj znajduje się komentarz technika.</translation>
    </message>
    <message>
        <source>Comments on the test stand here.</source>
        <translation>Tutaj znajdują się komentarze do badania.</translation>
    </message>
    <message>
        <source>A template needs a name of at most %1 characters.</source>
        <translation>Szablon musi mieć nazwę o długości do %1 znaków.</translation>
    </message>
    <message>
        <source>There is a template named &quot;%1&quot; already.</source>
        <translation>Szablon o nazwie „%1” już istnieje.</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standardowy</translation>
    </message>
    <message>
        <source>Extended</source>
        <translation>Rozszerzony</translation>
    </message>
    <message>
        <source>Child</source>
        <translation>Dziecięcy</translation>
    </message>
    <message>
        <source>Patient&apos;s copy</source>
        <translation>Kopia dla pacjenta</translation>
    </message>
    <message>
        <source>There is no template &quot;%1&quot;. There are: %2.</source>
        <translation>Nie ma szablonu „%1”. Dostępne są: %2.</translation>
    </message>
    <message>
        <source>The logo must be a PNG of at most %1 kB.</source>
        <translation>Logo musi być plikiem PNG o rozmiarze do %1 kB.</translation>
    </message>
    <message>
        <source>Reports are signed in the template &quot;%1&quot;, so it must have the table of results and the physician&apos;s section.</source>
        <translation>Raporty są podpisywane w szablonie „%1”, więc musi on zawierać tabelę wyników i część lekarza.</translation>
    </message>
    <message>
        <source>The template &quot;%1&quot; shows no results. Give it the table, or the plain words.</source>
        <translation>Szablon „%1” nie pokazuje wyników. Dodaj do niego tabelę lub wyniki prostym językiem.</translation>
    </message>
    <message>
        <source>Occlusion station</source>
        <translation>Stacja okluzyjna</translation>
    </message>
    <message>
        <source>Simulated station</source>
        <translation>Symulowana stacja</translation>
    </message>
    <message>
        <source>Home unit</source>
        <translation>Aparat domowy</translation>
    </message>
    <message>
        <source>Simulated home unit</source>
        <translation>Symulowany aparat domowy</translation>
    </message>
    <message>
        <source>Simulated line sensor</source>
        <translation>Symulowany czujnik tekstowy</translation>
    </message>
    <message>
        <source>Electrocardiograph</source>
        <translation>Elektrokardiograf</translation>
    </message>
    <message>
        <source>Phone microphone</source>
        <translation>Mikrofon telefonu</translation>
    </message>
    <message>
        <source>Vitalograph lung monitor</source>
        <translation>Vitalograph lung monitor</translation>
    </message>
    <message>
        <source>There is no device &quot;%1&quot;.</source>
        <translation>Nie ma urządzenia „%1”.</translation>
    </message>
    <message>
        <source>%1 has no simulator on a cable.</source>
        <translation>%1 nie ma symulatora podłączanego kablem.</translation>
    </message>
    <message>
        <source>The simulator is not running.</source>
        <translation>Symulator nie jest uruchomiony.</translation>
    </message>
    <message>
        <source>The simulator is in use on another screen.</source>
        <translation>Symulator jest używany na innym ekranie.</translation>
    </message>
    <message>
        <source>Accepted by the physician who signed.</source>
        <translation>Zaakceptowane przez podpisującego lekarza.</translation>
    </message>
    <message>
        <source>Not confirmed by a physician.</source>
        <translation>Niepotwierdzone przez lekarza.</translation>
    </message>
    <message>
        <source>%1 is too large for a logo. The limits are %2 MiB and %3 pixels a side.</source>
        <translation>Plik %1 jest za duży na logo. Limity to %2 MiB i %3 pikseli na bok.</translation>
    </message>
    <message>
        <source>%1 cannot be read as a picture. Choose a PNG or JPEG file.</source>
        <translation>Nie można odczytać pliku %1 jako obrazu. Wybierz plik PNG lub JPEG.</translation>
    </message>
    <message>
        <source>%1 signed this test&apos;s report on %2, as version %3. This copy is not the signed document.</source>
        <translation>Raport z tego badania podpisano (%1, %2, wersja %3). Ta kopia nie jest podpisanym dokumentem.</translation>
    </message>
    <message>
        <source>Not signed electronically</source>
        <translation>Bez podpisu elektronicznego</translation>
    </message>
    <message>
        <source>Physician&apos;s interpretation</source>
        <translation>Interpretacja lekarza</translation>
    </message>
    <message>
        <source>Page %1 of %2.</source>
        <translation>Strona %1 z %2.</translation>
    </message>
    <message>
        <source>The loop&apos;s predicted flows are by %1.</source>
        <translation>Przepływy należne na krzywej według %1.</translation>
    </message>
    <message>
        <source>What the test showed</source>
        <translation>Co wykazało badanie</translation>
    </message>
    <message>
        <source>Your values</source>
        <translation>Twoje wyniki</translation>
    </message>
    <message>
        <source>★ The best trial.</source>
        <translation>★ Najlepsza próba.</translation>
    </message>
    <message>
        <source>Clinic visits, the last %1 of %2.</source>
        <translation>Wizyty w poradni, ostatnie %1 z %2.</translation>
    </message>
    <message>
        <source>Clinic visits.</source>
        <translation>Wizyty w poradni.</translation>
    </message>
    <message>
        <source>Before a bronchodilator unless marked.</source>
        <translation>Przed lekiem, o ile nie zaznaczono inaczej.</translation>
    </message>
    <message>
        <source>Your %1 over time</source>
        <translation>Twoje %1 w kolejnych badaniach</translation>
    </message>
    <message>
        <source>Technical notes</source>
        <translation>Uwagi techniczne</translation>
    </message>
    <message>
        <source>Technician</source>
        <translation>Technik</translation>
    </message>
    <message>
        <source>Graded by %1.</source>
        <translation>Ocena według %1.</translation>
    </message>
    <message>
        <source>Notes for your doctor</source>
        <translation>Uwagi dla lekarza</translation>
    </message>
    <message>
        <source>Notes and cautions</source>
        <translation>Uwagi i ostrzeżenia</translation>
    </message>
    <message>
        <source>Your breathing test</source>
        <translation>Twoje badanie oddechu</translation>
    </message>
    <message>
        <source>Graded spirometry tests in the clinic: %1. Grade A or B in both FEV1 and FVC: %2 (%3).</source>
        <translation>Ocenione spirometrie z poradni: %1. Klasa A lub B zarówno dla FEV1, jak i FVC: %2 (%3).</translation>
    </message>
    <message>
        <source>Each test counts once, by its grades before a bronchodilator if it has them. Columns A to F count tests by the worse of their two grades. A share under %1 % is marked if it rests on %2 tests or more. Grades also depend on the patients, so compare operators with caution.</source>
        <translation>Każde badanie liczy się raz, według klas sprzed leku rozszerzającego oskrzela, jeśli je ma. Kolumny od A do F podają liczbę badań według gorszej z dwóch klas. Odsetek poniżej %1 % jest oznaczany, gdy opiera się na co najmniej %2 badaniach. Klasy zależą też od pacjentów, więc wykonujących porównuj ostrożnie.</translation>
    </message>
    <message>
        <source>Δ% is the change in per cent of the value before, Δ%pred of the predicted one.</source>
        <translation>Δ% to zmiana w procentach wartości sprzed leku, a Δ% w.n. w procentach wartości należnej.</translation>
    </message>
    <message>
        <source>Δ% is the change in per cent of the value before.</source>
        <translation>Δ% to zmiana w procentach wartości sprzed leku.</translation>
    </message>
    <message>
        <source>This test, at home</source>
        <translation>To badanie, w domu</translation>
    </message>
    <message>
        <source>A bronchodilator response cannot be told from a failed blow.</source>
        <translation>Na podstawie nieudanej próby nie można ocenić odpowiedzi na lek rozkurczowy.</translation>
    </message>
    <message>
        <source>FVC is low and FEV1/FVC is not.</source>
        <translation>FVC jest obniżona, a wskaźnik FEV1/FVC nie.</translation>
    </message>
    <message>
        <source>FEV1/FVC and FVC are both low: consistent with obstruction.</source>
        <translation>Wskaźnik FEV1/FVC i FVC są obniżone, co odpowiada obturacji.</translation>
    </message>
    <message>
        <source>%1 is mildly reduced (z %2).</source>
        <translation>Wartość %1 jest łagodnie obniżona (z %2).</translation>
    </message>
    <message>
        <source>%1 is moderately reduced (z %2).</source>
        <translation>Wartość %1 jest umiarkowanie obniżona (z %2).</translation>
    </message>
    <message>
        <source>%1 is severely reduced (z %2).</source>
        <translation>Wartość %1 jest znacznie obniżona (z %2).</translation>
    </message>
    <message>
        <source>%1 mildly reduced</source>
        <translation>łagodne obniżenie %1</translation>
    </message>
    <message>
        <source>%1 moderately reduced</source>
        <translation>umiarkowane obniżenie %1</translation>
    </message>
    <message>
        <source>%1 severely reduced</source>
        <translation>znaczne obniżenie %1</translation>
    </message>
    <message>
        <source>The pattern cannot be told without reference values. Missing: %1.</source>
        <translation>Bez wartości należnych nie można określić typu zaburzeń. Brakuje danych: %1.</translation>
    </message>
    <message>
        <source>The values stay within normal limits.</source>
        <translation>Wartości pozostają w granicach normy.</translation>
    </message>
    <message>
        <source>FEV1/FVC stays low.</source>
        <translation>Wskaźnik FEV1/FVC pozostaje obniżony.</translation>
    </message>
    <message>
        <source>FEV1 returns to within normal limits, and FEV1/FVC stays low.</source>
        <translation>FEV1 wraca do normy, a wskaźnik FEV1/FVC pozostaje obniżony.</translation>
    </message>
    <message>
        <source>The obstruction persists.</source>
        <translation>Obturacja się utrzymuje.</translation>
    </message>
    <message>
        <source>The pattern is the same.</source>
        <translation>Typ zaburzeń jest taki sam.</translation>
    </message>
    <message>
        <source>The device marked this blow as failed. Its values may be too low, and are not interpreted.</source>
        <translation>Aparat oznaczył tę próbę jako nieudaną. Jej wartości mogą być zaniżone i nie są interpretowane.</translation>
    </message>
    <message>
        <source>FVC is now normal, which speaks against restriction.</source>
        <translation>FVC jest teraz prawidłowa, co przemawia przeciw restrykcji.</translation>
    </message>
    <message>
        <source>Low FVC before the bronchodilator</source>
        <translation>Obniżona FVC przed lekiem rozkurczowym</translation>
    </message>
    <message>
        <source>Possible restriction</source>
        <translation>Możliwa restrykcja</translation>
    </message>
    <message>
        <source>Failed blow, not interpreted</source>
        <translation>Próba nieudana, bez interpretacji</translation>
    </message>
    <message>
        <source>quality not known</source>
        <translation>jakość nieznana</translation>
    </message>
    <message>
        <source>poor quality</source>
        <translation>niska jakość</translation>
    </message>
    <message>
        <source>FEV1/FVC is %1 after the bronchodilator, so GOLD&apos;s criterion for COPD, under 0.70, is not met.</source>
        <translation>FEV1/FVC po leku rozkurczowym wynosi %1, więc kryterium POChP według GOLD (poniżej 0,70) nie jest spełnione.</translation>
    </message>
    <message>
        <source>No GOLD grade is given, because FEV1 fell after the bronchodilator.</source>
        <translation>Nie podano stopnia GOLD, ponieważ FEV1 zmniejszyła się po leku rozkurczowym.</translation>
    </message>
    <message>
        <source>At least one of the two tests is of poor quality.</source>
        <translation>Co najmniej jedno z tych dwóch badań ma niską jakość.</translation>
    </message>
    <message>
        <source>The quality of at least one of the two tests is not known.</source>
        <translation>Jakość co najmniej jednego z tych dwóch badań jest nieznana.</translation>
    </message>
    <message>
        <source>The amount of air that you blew out, and its speed, were in the usual range.</source>
        <translation>Ilość wydmuchanego powietrza i szybkość wydechu były w normie.</translation>
    </message>
    <message>
        <source>You blew out less air in all than is usual. This test alone cannot show why.</source>
        <translation>Całkowita ilość wydmuchanego powietrza była mniejsza niż u zdrowych osób. Samo to badanie nie pokazuje, dlaczego.</translation>
    </message>
    <message>
        <source>You blew out less air in the first second than is usual. The total amount was in the usual range.</source>
        <translation>Ilość powietrza wydmuchanego w pierwszej sekundzie była mniejsza niż u zdrowych osób. Całkowita ilość była w normie.</translation>
    </message>
    <message>
        <source>This test cannot tell whether the inhaled medicine made a difference.</source>
        <translation>Z tego badania nie można stwierdzić, czy lek wziewny coś zmienił.</translation>
    </message>
    <message>
        <source>After the inhaled medicine your result was clearly better.</source>
        <translation>Po leku wziewnym wynik był wyraźnie lepszy.</translation>
    </message>
    <message>
        <source>After the inhaled medicine your result was not clearly better. That does not mean that your inhalers do not help, so keep taking them as prescribed.</source>
        <translation>Po leku wziewnym wynik nie był wyraźnie lepszy. Nie znaczy to, że Twoje leki wziewne nie pomagają, więc stosuj je dalej zgodnie z zaleceniami.</translation>
    </message>
    <message>
        <source>At your visit on %1 you blew out %2 litres in the first second, and this time %3 litres.</source>
        <translation>Na wizycie %1 ilość powietrza wydmuchanego w pierwszej sekundzie wyniosła %2 litra, a tym razem %3 litra.</translation>
    </message>
    <message>
        <source>A difference this small is usual between two visits.</source>
        <translation>Tak mała różnica między dwiema wizytami jest czymś zwykłym.</translation>
    </message>
    <message>
        <source>All the air that you blew out (FVC)</source>
        <translation>Całe wydmuchane powietrze (FVC)</translation>
    </message>
    <message>
        <source>The air in the first second (FEV1)</source>
        <translation>Powietrze w pierwszej sekundzie (FEV1)</translation>
    </message>
    <message>
        <source>The share that came out in the first second (FEV1/FVC)</source>
        <translation>Część wydmuchana w pierwszej sekundzie (FEV1/FVC)</translation>
    </message>
    <message>
        <source>The fastest flow (PEF)</source>
        <translation>Najszybszy przepływ (PEF)</translation>
    </message>
    <message>
        <source>All the air in a slow breath (VC)</source>
        <translation>Całe powietrze przy powolnym oddechu (VC)</translation>
    </message>
    <message>
        <source>in the usual range</source>
        <translation>w normie</translation>
    </message>
    <message>
        <source>This page is not a diagnosis. Your doctor will tell you what the result means for you. Do not change your medicines without asking.</source>
        <translation>Ta strona nie jest rozpoznaniem choroby. Lekarz wyjaśni, co ten wynik oznacza dla Ciebie. Nie zmieniaj leków bez konsultacji.</translation>
    </message>
    <message>
        <source>This test was withdrawn, and does not show how your lungs usually work.</source>
        <translation>To badanie zostało wycofane i nie pokazuje, jak zwykle pracują Twoje płuca.</translation>
    </message>
    <message>
        <source>This test measures how much air you can blow out, and how fast.</source>
        <translation>To badanie mierzy, ile powietrza możesz wydmuchać i jak szybko.</translation>
    </message>
    <message>
        <source>The sex or height used for this test is not confirmed, so the comparison with other people may be wrong.</source>
        <translation>Płeć lub wzrost użyte w tym badaniu nie są potwierdzone, więc porównanie z innymi osobami może być błędne.</translation>
    </message>
    <message>
        <source>Before the inhaled medicine: %1</source>
        <translation>Przed lekiem wziewnym: %1</translation>
    </message>
    <message>
        <source>The result as a whole could not be compared with that of healthy people.</source>
        <translation>Wyniku jako całości nie udało się porównać z wynikami zdrowych osób.</translation>
    </message>
    <message>
        <source>It is not certain that the blows show your best, so take these numbers with care. Your doctor may want to repeat the test.</source>
        <translation>Nie ma pewności, że wydechy pokazują pełnię Twoich możliwości, więc traktuj te liczby ostrożnie. Lekarz może zlecić powtórzenie badania.</translation>
    </message>
    <message>
        <source>What was measured</source>
        <translation>Co zmierzono</translation>
    </message>
    <message>
        <source>Before the medicine</source>
        <translation>Przed lekiem</translation>
    </message>
    <message>
        <source>Your result</source>
        <translation>Twój wynik</translation>
    </message>
    <message>
        <source>After the medicine</source>
        <translation>Po leku</translation>
    </message>
    <message>
        <source>The usual range</source>
        <translation>Norma</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 lub więcej</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>nieznana</translation>
    </message>
    <message>
        <source>The usual range is that of 95 in 100 healthy people of your age, sex and height.</source>
        <translation>W normie mieści się 95 na 100 zdrowych osób w Twoim wieku, tej samej płci i tego samego wzrostu.</translation>
    </message>
    <message>
        <source>L stands for litres.</source>
        <translation>L oznacza litry.</translation>
    </message>
    <message>
        <source>Details of the visit</source>
        <translation>Dane wizyty</translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation>Tabela wyników</translation>
    </message>
    <message>
        <source>Results in plain words</source>
        <translation>Wyniki prostym językiem</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Krzywe</translation>
    </message>
    <message>
        <source>Every trial</source>
        <translation>Wszystkie próby</translation>
    </message>
    <message>
        <source>Trend plot</source>
        <translation>Wykres trendu</translation>
    </message>
    <message>
        <source>Technician&apos;s section</source>
        <translation>Część technika</translation>
    </message>
    <message>
        <source>Physician&apos;s section</source>
        <translation>Część lekarza</translation>
    </message>
    <message>
        <source>--template goes with --format pdf, and not with --signed.</source>
        <translation>--template podaje się z --format pdf i bez --signed.</translation>
    </message>
    <message>
        <source>Only a spirometry report has templates.</source>
        <translation>Szablony ma tylko raport ze spirometrii.</translation>
    </message>
    <message>
        <source>With pdf: standard, extended, child, patient, or one of the clinic&apos;s own. A signed test gives a copy that says so.</source>
        <translation>Z pdf: standard, extended, child, patient lub własny szablon poradni. Dla podpisanego badania powstaje kopia z taką adnotacją.</translation>
    </message>
    <message>
        <source>Device key</source>
        <translation>Klucz urządzenia</translation>
    </message>
    <message>
        <source>Kinds of test</source>
        <translation>Rodzaje badań</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Łącza</translation>
    </message>
    <message>
        <source>List what the archive holds, unassigned tests included, or the file formats or devices that are known</source>
        <translation>Wypisz zawartość archiwum wraz z nieprzypisanymi badaniami albo znane formaty plików lub urządzenia</translation>
    </message>
    <message>
        <source>Send no faster than a line at this rate.</source>
        <translation>Nadawaj nie szybciej niż łącze o tej prędkości.</translation>
    </message>
    <message>
        <source>--template goes with --pdf.</source>
        <translation>--template podaje się z --pdf.</translation>
    </message>
    <message>
        <source>COPD is the diagnosis or the question, so print a GOLD grade.</source>
        <translation>POChP jest rozpoznaniem lub podejrzeniem, więc podaj stopień GOLD.</translation>
    </message>
    <message>
        <source>Contact</source>
        <translation>Kontakt</translation>
    </message>
    <message>
        <source>This is a copy in the chosen template, and not the signed report.</source>
        <translation>To kopia w wybranym szablonie, a nie podpisany raport.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Szablon</translation>
    </message>
    <message>
        <source>The signed report</source>
        <translation>Podpisany raport</translation>
    </message>
    <message>
        <source>Each as usual</source>
        <translation>Każdy jak zwykle</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>Sza&amp;blon</translation>
    </message>
    <message>
        <source>Logo and report &amp;templates…</source>
        <translation>Logo i sza&amp;blony raportów…</translation>
    </message>
    <message>
        <source>Logo and report templates</source>
        <translation>Logo i szablony raportów</translation>
    </message>
    <message>
        <source>Discard the changes to the logo and the templates?</source>
        <translation>Odrzucić zmiany logo i szablonów?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Keep editing</source>
        <translation>Edytuj dalej</translation>
    </message>
    <message>
        <source>Template to edit</source>
        <translation>Edytowany szablon</translation>
    </message>
    <message>
        <source>Choose a &amp;picture…</source>
        <translation>Wybierz &amp;obraz…</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Print and sign with</source>
        <translation>Szablon wydruku i podpisu</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopiuj</translation>
    </message>
    <message>
        <source>Templates lay out spirometry. Every page has the patient&apos;s identity, any warning banner and the state of the signature.</source>
        <translation>Szablony określają układ raportu ze spirometrii. Każda strona zawiera dane pacjenta, ewentualny pasek ostrzeżeń i stan podpisu.</translation>
    </message>
    <message>
        <source>Standard, or Child under 18 years</source>
        <translation>Standardowy, a do 18 lat Dziecięcy</translation>
    </message>
    <message>
        <source>Restore as shipped</source>
        <translation>Przywróć fabryczny</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>%1 (always)</source>
        <translation>%1 (zawsze)</translation>
    </message>
    <message>
        <source>Blocks, in their order</source>
        <translation>Bloki w kolejności</translation>
    </message>
    <message>
        <source>Further indices</source>
        <translation>Dodatkowe wskaźniki</translation>
    </message>
    <message>
        <source>FVC, FEV1 and FEV1/FVC are always printed, and these if they were measured. FEV0.75 is printed up to the age of 7.</source>
        <translation>FVC, FEV1 i FEV1/FVC są drukowane zawsze, a te wskaźniki, jeśli je zmierzono. FEV0.75 jest drukowane do 7. roku życia.</translation>
    </message>
    <message>
        <source>A column of predicted values</source>
        <translation>Kolumna wartości należnych</translation>
    </message>
    <message>
        <source>The last visit&apos;s curve behind this one&apos;s</source>
        <translation>Krzywa z poprzedniej wizyty w tle</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>W &amp;górę</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>W &amp;dół</translation>
    </message>
    <message>
        <source>Template&apos;s name</source>
        <translation>Nazwa szablonu</translation>
    </message>
    <message>
        <source>The trend plot shows</source>
        <translation>Wykres trendu pokazuje</translation>
    </message>
    <message>
        <source>The saved run is damaged, so it is not certain whose it is. It cannot be stored.</source>
        <translation>Zachowana seria jest uszkodzona, więc nie ma pewności, czyja jest. Nie można jej zapisać.</translation>
    </message>
    <message>
        <source>What was saved of it has been removed.</source>
        <translation>Jej zachowaną część usunięto.</translation>
    </message>
    <message>
        <source>Preschool wheeze</source>
        <translation>Świsty u przedszkolaków</translation>
    </message>
    <message>
        <source>Does salbutamol lower Rint, and does a quicker protocol agree?</source>
        <translation>Czy salbutamol obniża Rint i czy szybszy protokół daje zgodne wyniki?</translation>
    </message>
    <message>
        <source>Healthy controls</source>
        <translation>Grupa kontrolna</translation>
    </message>
    <message>
        <source>Wheeze</source>
        <translation>Świsty</translation>
    </message>
    <message>
        <source>At baseline</source>
        <translation>Wyjściowo</translation>
    </message>
    <message>
        <source>After salbutamol</source>
        <translation>Po salbutamolu</translation>
    </message>
    <message>
        <source>Six at peak flow</source>
        <translation>Sześć w szczycie przepływu</translation>
    </message>
    <message>
        <source>Three in each of two breaths</source>
        <translation>Po trzy w dwóch oddechach</translation>
    </message>
    <message>
        <source>The wait after a bronchodilator is from 1 to 120 minutes.</source>
        <translation>Czas oczekiwania po leku rozkurczowym wynosi od 1 do 120 minut.</translation>
    </message>
    <message>
        <source>Name the drug of each preset.</source>
        <translation>Podaj nazwę leku w każdym profilu.</translation>
    </message>
    <message>
        <source>This kind of test has no values after a bronchodilator.</source>
        <translation>Ten rodzaj badania nie ma wartości po leku rozkurczowym.</translation>
    </message>
    <message>
        <source>It was not added to the study. %1</source>
        <translation>Nie dodano go do projektu. %1</translation>
    </message>
    <message>
        <source>That run has been stored or discarded already.</source>
        <translation>Tę serię już zapisano lub odrzucono.</translation>
    </message>
    <message>
        <source>None of the run&apos;s samples can be read, so it cannot be stored.</source>
        <translation>Nie da się odczytać żadnej próbki tej serii, więc nie można jej zapisać.</translation>
    </message>
    <message>
        <source>The run of %1 was interrupted, and was recovered from what had been saved of it.</source>
        <translation>Seria z %1 została przerwana; odzyskano jej zachowaną część.</translation>
    </message>
    <message>
        <source>A study can have up to %1 groups, conditions and steps each.</source>
        <translation>Największa liczba grup, warunków lub kroków w projekcie: %1.</translation>
    </message>
    <message>
        <source>Name each group, condition and step.</source>
        <translation>Nazwij każdą grupę, każdy warunek i każdy krok.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is there twice. Give each its own name.</source>
        <translation>„%1” występuje dwa razy. Nadaj różne nazwy.</translation>
    </message>
    <message>
        <source>State the aim in up to 1000 letters.</source>
        <translation>Opisz cel w najwyżej 1000 znaków.</translation>
    </message>
    <message>
        <source>A study needs at least one condition and one step.</source>
        <translation>Projekt musi mieć co najmniej jeden warunek i jeden krok.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is in use, so it can only be renamed or moved.</source>
        <translation>Pozycja „%1” jest w użyciu, więc można tylko zmienić jej nazwę lub kolejność.</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Pierwotna</translation>
    </message>
    <message>
        <source>&quot;%1…&quot; is too long. A name can have up to 60 letters.</source>
        <translation>Nazwa „%1…” jest za długa. Może mieć najwyżej 60 znaków.</translation>
    </message>
    <message>
        <source>There is a study of that name already.</source>
        <translation>Projekt o tej nazwie już istnieje.</translation>
    </message>
    <message>
        <source>Only a study with no subjects can be deleted.</source>
        <translation>Usunąć można tylko projekt bez uczestników.</translation>
    </message>
    <message>
        <source>The study no longer has that step.</source>
        <translation>W projekcie nie ma już tego kroku.</translation>
    </message>
    <message>
        <source>The test is not of a subject of this study.</source>
        <translation>To badanie nie należy do uczestnika tego projektu.</translation>
    </message>
    <message>
        <source>Only an interrupter test that is not withdrawn can be part of a study.</source>
        <translation>Do projektu może należeć tylko niewycofane badanie okluzyjne.</translation>
    </message>
    <message>
        <source>Name the analysis.</source>
        <translation>Podaj nazwę analizy.</translation>
    </message>
    <message>
        <source>The study has an analysis of that name already.</source>
        <translation>Projekt ma już analizę o tej nazwie.</translation>
    </message>
    <message>
        <source>Only a reanalysis can be deleted.</source>
        <translation>Usunąć można tylko ponowną analizę.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an email address.</source>
        <translation>„%1” nie jest adresem e-mail.</translation>
    </message>
    <message>
        <source>The start and the end of the flow-volume line must lie at least its span apart.</source>
        <translation>Początek i koniec prostej przepływ–objętość muszą być odległe co najmniej o jej zakres.</translation>
    </message>
    <message>
        <source>The shortest occlusion cannot be longer than the longest.</source>
        <translation>Najkrótsza okluzja nie może być dłuższa od najdłuższej.</translation>
    </message>
    <message>
        <source>Give the equation a name of up to 60 letters, and its source in up to 200.</source>
        <translation>Podaj nazwę równania (do 60 znaków) i jego źródło (do 200 znaków).</translation>
    </message>
    <message>
        <source>Give either the equation&apos;s residual SD or its upper limit in per cent of predicted.</source>
        <translation>Podaj albo resztowe SD równania, albo jego górną granicę w procentach wartości należnej.</translation>
    </message>
    <message>
        <source>The residual SD must lie between 0.005 and 2, on the equation&apos;s own scale.</source>
        <translation>Resztowe SD musi wynosić od 0,005 do 2, w skali samego równania.</translation>
    </message>
    <message>
        <source>The upper limit must lie between 105 and 400 % of predicted.</source>
        <translation>Górna granica musi wynosić od 105 do 400 % wartości należnej.</translation>
    </message>
    <message>
        <source>The equation&apos;s ages must rise within 0 to 120 years, and its heights within 50 to 250 cm.</source>
        <translation>Zakres wieku musi być rosnący i mieścić się w 0–120 latach, a zakres wzrostu w 50–250 cm.</translation>
    </message>
    <message>
        <source>The equation gives no plausible Rint at %1 cm and %2 years, the middle of its ranges. It must give kPa·s/L from a height in cm.</source>
        <translation>Równanie nie daje wiarygodnego Rint dla %1 cm i wieku %2, czyli w środku swoich zakresów. Musi dawać kPa·s/L ze wzrostu w cm.</translation>
    </message>
    <message>
        <source>there is no Rint: it needs a sudden interruption of flow, sampled at 100 Hz or more, and this recording has %1 Hz</source>
        <translation>brak Rint: wymaga nagłego przerwania przepływu i próbkowania co najmniej 100 Hz, a ten zapis ma %1 Hz</translation>
    </message>
    <message>
        <source>the file has more than the limit of 200 blocks</source>
        <translation>plik przekracza limit 200 bloków</translation>
    </message>
    <message>
        <source>wait in minutes</source>
        <translation>czas oczekiwania w minutach</translation>
    </message>
    <message>
        <source>A bronchodilator was given: %1.</source>
        <translation>Podano lek rozkurczowy: %1.</translation>
    </message>
    <message>
        <source>The bronchodilator was corrected from (%1) to (%2).</source>
        <translation>Poprawiono dane leku rozkurczowego z (%1) na (%2).</translation>
    </message>
    <message>
        <source>The bronchodilator was not given after all: %1.</source>
        <translation>Leku rozkurczowego jednak nie podano: %1.</translation>
    </message>
    <message>
        <source>model of Rrs</source>
        <translation>model Rrs</translation>
    </message>
    <message>
        <source>reference equation</source>
        <translation>równanie wartości należnych</translation>
    </message>
    <message>
        <source>The pressure looks like a ventilator&apos;s, so inspiration is taken to be where it is higher.</source>
        <translation>Ciśnienie wygląda na pochodzące z respiratora, więc za wdech przyjęto fazę, w której jest wyższe.</translation>
    </message>
    <message>
        <source>Expiration is taken to be where the pressure at the mouth is higher.</source>
        <translation>Za wydech przyjęto fazę, w której ciśnienie w ustach jest wyższe.</translation>
    </message>
    <message>
        <source>Only the timing shows which way is out: the longer phase is taken for expiration. Check that.</source>
        <translation>Kierunek wydechu wynika tylko z czasu trwania faz: za wydech przyjęto dłuższą. Sprawdź to.</translation>
    </message>
    <message>
        <source>Nothing shows which way is out, so positive flow is taken for expiration. Check that.</source>
        <translation>Nic nie wskazuje kierunku wydechu, więc za wydech przyjęto przepływ dodatni. Sprawdź to.</translation>
    </message>
    <message>
        <source>The file has %1 blocks, and each is read as a recording of its own.</source>
        <translation>Liczba bloków w pliku: %1. Każdy odczytano jako osobny zapis.</translation>
    </message>
    <message>
        <source>Only interrupter tests have a row for each occlusion.</source>
        <translation>Wiersz dla każdej okluzji mają tylko badania okluzyjne.</translation>
    </message>
    <message>
        <source>Volume without drift</source>
        <translation>Objętość bez dryfu</translation>
    </message>
    <message>
        <source>The recording holds no whole breath.</source>
        <translation>Zapis nie zawiera pełnego oddechu.</translation>
    </message>
    <message>
        <source>One breath</source>
        <translation>Jeden oddech</translation>
    </message>
    <message>
        <source>Flow out</source>
        <translation>Przepływ wydechowy</translation>
    </message>
    <message>
        <source>No flow</source>
        <translation>Brak przepływu</translation>
    </message>
    <message>
        <source>Plateau</source>
        <translation>Plateau</translation>
    </message>
    <message>
        <source>The recording holds no occlusion
of 200 ms or more.</source>
        <translation>Zapis nie zawiera okluzji
trwającej co najmniej 200 ms.</translation>
    </message>
    <message>
        <source>At rest</source>
        <translation>W spoczynku</translation>
    </message>
    <message>
        <source>Passive expiration</source>
        <translation>Wydech bierny</translation>
    </message>
    <message>
        <source>Volume out</source>
        <translation>Objętość wydechu</translation>
    </message>
    <message>
        <source>There is no expiration to draw.</source>
        <translation>Brak wydechu do narysowania.</translation>
    </message>
    <message>
        <source>Multiple occlusion</source>
        <translation>Okluzje wielokrotne</translation>
    </message>
    <message>
        <source>Plateau pressure</source>
        <translation>Ciśnienie plateau</translation>
    </message>
    <message>
        <source>No line: it needs plateaus
at three or more different volumes.</source>
        <translation>Brak prostej: wymaga plateau
przy co najmniej trzech objętościach.</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Koniec</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Otwarcie</translation>
    </message>
    <message>
        <source>Damped sine</source>
        <translation>Sinusoida tłumiona</translation>
    </message>
    <message>
        <source>First peak</source>
        <translation>Pierwszy szczyt</translation>
    </message>
    <message>
        <source>First trough</source>
        <translation>Pierwsza dolina</translation>
    </message>
    <message>
        <source>End-interruption and opening</source>
        <translation>Koniec okluzji i otwarcie</translation>
    </message>
    <message>
        <source>Pressure, flow</source>
        <translation>Ciśnienie, przepływ</translation>
    </message>
    <message>
        <source>Oscillation</source>
        <translation>Oscylacja</translation>
    </message>
    <message>
        <source>Tidal breathing</source>
        <translation>Oddech spokojny</translation>
    </message>
    <message>
        <source>Passive mechanics</source>
        <translation>Mechanika bierna</translation>
    </message>
    <message>
        <source>Indices of the breaths that were used</source>
        <translation>Wskaźniki uwzględnionych oddechów</translation>
    </message>
    <message>
        <source>Every occlusion of 200 ms or more</source>
        <translation>Wszystkie okluzje trwające co najmniej 200 ms</translation>
    </message>
    <message>
        <source>Faults of trials</source>
        <translation>Błędy prób</translation>
    </message>
    <message>
        <source>The study no longer has that analysis.</source>
        <translation>W projekcie nie ma już tej analizy.</translation>
    </message>
    <message>
        <source>%1: box</source>
        <translation>%1: pudełko</translation>
    </message>
    <message>
        <source>%1: median</source>
        <translation>%1: mediana</translation>
    </message>
    <message>
        <source>No subject has a result in both.</source>
        <translation>Nikt nie ma obu wyników.</translation>
    </message>
    <message>
        <source>Choose two to compare.</source>
        <translation>Wybierz dwie pozycje.</translation>
    </message>
    <message>
        <source>Box plot</source>
        <translation>Wykres pudełkowy</translation>
    </message>
    <message>
        <source>No results yet.</source>
        <translation>Nie ma jeszcze wyników.</translation>
    </message>
    <message>
        <source>Paired values</source>
        <translation>Pary wyników</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Uczestnicy</translation>
    </message>
    <message>
        <source>Bland-Altman plot</source>
        <translation>Wykres Blanda-Altmana</translation>
    </message>
    <message>
        <source>Mean of the two</source>
        <translation>Średnia z obu</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Różnica</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Granice zgodności</translation>
    </message>
    <message>
        <source>Mean difference</source>
        <translation>Średnia różnica</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Cel</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Postęp</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokół</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Rozkład</translation>
    </message>
    <message>
        <source>Repeatability</source>
        <translation>Powtarzalność</translation>
    </message>
    <message>
        <source>%1 compared: %2</source>
        <translation>%1 – porównanie: %2</translation>
    </message>
    <message>
        <source>Definitions</source>
        <translation>Definicje</translation>
    </message>
    <message>
        <source>All subjects: %1</source>
        <translation>Wszyscy uczestnicy: %1</translation>
    </message>
    <message>
        <source>Each subject</source>
        <translation>Wyniki uczestników</translation>
    </message>
    <message>
        <source>Study report</source>
        <translation>Raport z projektu</translation>
    </message>
    <message>
        <source>too few</source>
        <translation>za mało</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kod</translation>
    </message>
    <message>
        <source>Steps done</source>
        <translation>Wykonano</translation>
    </message>
    <message>
        <source>Not done yet</source>
        <translation>Jeszcze nie wykonano</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>Między</translation>
    </message>
    <message>
        <source>a test&apos;s occlusions</source>
        <translation>okluzjami</translation>
    </message>
    <message>
        <source>repeated tests</source>
        <translation>badaniami</translation>
    </message>
    <message>
        <source>95 % CI %1 to %2</source>
        <translation>95 % CI od %1 do %2</translation>
    </message>
    <message>
        <source>mean difference %1 (%2)</source>
        <translation>średnia różnica %1 (%2)</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Warunki</translation>
    </message>
    <message>
        <source>Settings (steps)</source>
        <translation>Ustawienia (kroki)</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Metody</translation>
    </message>
    <message>
        <source>Analyses</source>
        <translation>Analizy</translation>
    </message>
    <message>
        <source>Study condition</source>
        <translation>Warunek</translation>
    </message>
    <message>
        <source>Protocol step</source>
        <translation>Krok protokołu</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analiza</translation>
    </message>
    <message>
        <source>Subjects finished: %1 of %2. Steps done: %3 of %4.</source>
        <translation>Uczestnicy z kompletem: %1 z %2. Wykonane kroki: %3 z %4.</translation>
    </message>
    <message>
        <source>Subjects left out because they are other physicians&apos; patients: %1.</source>
        <translation>Uczestnicy pominięci jako pacjenci innych lekarzy: %1.</translation>
    </message>
    <message>
        <source>Tests left out because they were withdrawn: %1.</source>
        <translation>Badania pominięte jako wycofane: %1.</translation>
    </message>
    <message>
        <source>Tests left out because they no longer belong to a subject: %1.</source>
        <translation>Badania pominięte, bo nie należą już do uczestnika: %1.</translation>
    </message>
    <message>
        <source>Simulated tests left out of this study of real ones: %1.</source>
        <translation>Badania symulowane, pominięte w projekcie z prawdziwymi: %1.</translation>
    </message>
    <message>
        <source>%1 was merged from records in different groups, and is in none until you choose one.</source>
        <translation>%1: scalono kartoteki z różnych grup. Uczestnik pozostaje bez grupy, dopóki jej nie wybierzesz.</translation>
    </message>
    <message>
        <source>Each test is read with its own settings.</source>
        <translation>Każde badanie jest analizowane z własnymi ustawieniami.</translation>
    </message>
    <message>
        <source>%1 minus %2</source>
        <translation>%1 minus %2</translation>
    </message>
    <message>
        <source>%1: %2, by Welch&apos;s t test.</source>
        <translation>%1: %2, test t Welcha.</translation>
    </message>
    <message>
        <source>%1: each group needs at least two subjects with a result.</source>
        <translation>%1: w każdej grupie potrzeba co najmniej dwóch uczestników z wynikiem.</translation>
    </message>
    <message>
        <source>%1: at least two subjects need a result in both.</source>
        <translation>%1: potrzeba co najmniej dwóch uczestników z oboma wynikami.</translation>
    </message>
    <message>
        <source>%1: %2, by the paired t test. Pairs: %3.</source>
        <translation>%1: %2, test t dla par. Pary: %3.</translation>
    </message>
    <message>
        <source>95 % limits of agreement: from %1 (%2) to %3 (%4). SD of the differences: %5.</source>
        <translation>Granice zgodności 95 %: od %1 (%2) do %3 (%4). SD różnic: %5.</translation>
    </message>
    <message>
        <source>Tests with too few values, which count here if they have any: %1.</source>
        <translation>Badania ze zbyt małą liczbą wartości, uwzględnione, o ile mają choć jedną: %1.</translation>
    </message>
    <message>
        <source>Tests left out for too few values from accepted occlusions: %1.</source>
        <translation>Badania pominięte z powodu zbyt małej liczby wartości z przyjętych okluzji: %1.</translation>
    </message>
    <message>
        <source>Tests with other settings or another phase of the breath than their step&apos;s: %1.</source>
        <translation>Badania z innymi ustawieniami lub w innej fazie oddechu niż w ich kroku: %1.</translation>
    </message>
    <message>
        <source>A box shows the quartiles and the median, and its whiskers reach to the last value within 1.5 interquartile ranges. Each subject counts by their first test with enough accepted occlusions. The p values are not corrected for multiple comparisons.</source>
        <translation>Pudełko pokazuje kwartyle i medianę, a wąsy sięgają ostatniej wartości w granicach 1,5 rozstępu międzykwartylowego. Liczy się pierwsze badanie uczestnika z wystarczającą liczbą przyjętych okluzji. Wartości p nie są korygowane na porównania wielokrotne.</translation>
    </message>
    <message>
        <source>Sw is the SD within each of n tests or subjects, and CV the coefficient of variation. Two values differ by less than CR (2.77 Sw) in 95 % of cases. ICC is the one-way intraclass correlation.</source>
        <translation>Sw to SD w obrębie każdego z n badań lub uczestników, a CV to współczynnik zmienności. Dwie wartości różnią się o mniej niż CR (2,77 Sw) w 95 % przypadków. ICC to korelacja wewnątrzklasowa w modelu jednoczynnikowym.</translation>
    </message>
    <message>
        <source>Shut (ms)</source>
        <translation>Czas (ms)</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Najlepszy</translation>
    </message>
    <message>
        <source>End Rint</source>
        <translation>Rint końca</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplituda</translation>
    </message>
    <message>
        <source>Damping (1/s)</source>
        <translation>Tłumienie (1/s)</translation>
    </message>
    <message>
        <source>Fitted in</source>
        <translation>Dopasowań</translation>
    </message>
    <message>
        <source>Median Rrs</source>
        <translation>Mediana Rrs</translation>
    </message>
    <message>
        <source>Residual (Pa)</source>
        <translation>Reszta (Pa)</translation>
    </message>
    <message>
        <source>Preferred in</source>
        <translation>Najlepszy w</translation>
    </message>
    <message>
        <source>Preferred</source>
        <translation>Najlepszy</translation>
    </message>
    <message>
        <source>E, elastance</source>
        <translation>E, elastancja</translation>
    </message>
    <message>
        <source>L, inertance</source>
        <translation>L, inertancja</translation>
    </message>
    <message>
        <source>R2, viscoelastic</source>
        <translation>R2, lepkosprężysty</translation>
    </message>
    <message>
        <source>τ2, its time constant</source>
        <translation>τ2, jego stała czasowa</translation>
    </message>
    <message>
        <source>Model: %1. It gives no Raw.</source>
        <translation>Model: %1. Nie daje on Raw.</translation>
    </message>
    <message>
        <source>unfinished run discarded</source>
        <translation>odrzucono niedokończoną serię</translation>
    </message>
    <message>
        <source>study</source>
        <translation>projekt</translation>
    </message>
    <message>
        <source>analysis of a study</source>
        <translation>analiza projektu</translation>
    </message>
    <message>
        <source>subject of a study</source>
        <translation>uczestnik projektu</translation>
    </message>
    <message>
        <source>removed from a study</source>
        <translation>usunięto z projektu</translation>
    </message>
    <message>
        <source>test put in a study</source>
        <translation>badanie dodano do projektu</translation>
    </message>
    <message>
        <source>test taken out of a study</source>
        <translation>badanie wyłączono z projektu</translation>
    </message>
    <message>
        <source>No result: the recording holds no whole breath.</source>
        <translation>Brak wyniku: zapis nie zawiera pełnego oddechu.</translation>
    </message>
    <message>
        <source>No result: every breath is occluded or has lost samples.</source>
        <translation>Brak wyniku: każdy oddech zawiera okluzję lub utracone próbki.</translation>
    </message>
    <message>
        <source>The rate is %1 a minute, the tidal volume %2 L and tPTEF/tE %3, as medians of %4 of %5 breaths.</source>
        <translation>Częstość oddechów wynosi %1 na minutę, objętość oddechowa %2 L, a tPTEF/tE %3; są to mediany z %4 spośród %5 oddechów.</translation>
    </message>
    <message>
        <source>That is fewer than %1, so read it with caution.</source>
        <translation>To mniej niż %1, więc interpretuj wynik ostrożnie.</translation>
    </message>
    <message>
        <source>By single occlusion, Crs is %1, Rrs %2 and the time constant %3 s, as means of %4 of %5 occlusions.</source>
        <translation>Metodą pojedynczej okluzji Crs wynosi %1, Rrs %2, a stała czasowa %3 s; są to średnie z %4 spośród %5 okluzji.</translation>
    </message>
    <message>
        <source>By multiple occlusion, Crs is %1 (n&#xa0;=&#xa0;%2, r²&#xa0;=&#xa0;%3).</source>
        <translation>Metodą okluzji wielokrotnych Crs wynosi %1 (n = %2, r² = %3).</translation>
    </message>
    <message>
        <source>Multiple occlusion gives no Crs: it needs %1 plateaus on a rising line with r² of %2 or more, and has %3 with %4.</source>
        <translation>Okluzje wielokrotne nie dają Crs: potrzeba %1 plateau na rosnącej prostej o r² co najmniej %2, a jest ich %3, przy r² %4.</translation>
    </message>
    <message>
        <source>Rate (1/min)</source>
        <translation>Częstość (1/min)</translation>
    </message>
    <message>
        <source>Ventilation (L/min)</source>
        <translation>Wentylacja (L/min)</translation>
    </message>
    <message>
        <source>In, as recorded (L)</source>
        <translation>Wdech, bez korekty (L)</translation>
    </message>
    <message>
        <source>Out, as recorded (L)</source>
        <translation>Wydech, bez korekty (L)</translation>
    </message>
    <message>
        <source>Occluded</source>
        <translation>Z okluzją</translation>
    </message>
    <message>
        <source>VT: tidal volume, without drift. PTIF, PTEF: peak tidal flow in and out. tPTEF/tE and VPTEF/VE: the shares of expiratory time and volume before that peak. Volumes are not corrected to BTPS.</source>
        <translation>VT: objętość oddechowa, bez dryfu. PTIF, PTEF: szczytowy przepływ spokojnego wdechu i wydechu. tPTEF/tE i VPTEF/VE: część czasu i objętości wydechu przed tym szczytem. Objętości nie są przeliczone na BTPS.</translation>
    </message>
    <message>
        <source>The volumes in and out differ by %1 % of the tidal volume, as with a leak or a flow offset of %2 L/s.</source>
        <translation>Objętości wdechu i wydechu różnią się o %1 % objętości oddechowej, jak przy nieszczelności lub przesunięciu zera przepływu o %2 L/s.</translation>
    </message>
    <message>
        <source>That is too much to correct the flow by, so times and peak flows are as recorded, and the tidal volume is uncertain.</source>
        <translation>To za dużo, by korygować przepływ, więc czasy i przepływy szczytowe podano bez korekty, a objętość oddechowa jest niepewna.</translation>
    </message>
    <message>
        <source>It was taken off the flow.</source>
        <translation>Przesunięcie odjęto od przepływu.</translation>
    </message>
    <message>
        <source>Every breath has an inspiratory pause, which counts towards tI.</source>
        <translation>Każdy oddech ma pauzę wdechową, którą wliczono do tI.</translation>
    </message>
    <message>
        <source>The breathing is irregular: its rate or depth varies by more than 25 %.</source>
        <translation>Oddech jest nieregularny: jego częstość lub głębokość waha się o ponad 25 %.</translation>
    </message>
    <message>
        <source>This tidal volume is not plausible. Check the unit of flow.</source>
        <translation>Ta objętość oddechowa jest niewiarygodna. Sprawdź jednostkę przepływu.</translation>
    </message>
    <message>
        <source>the pressure shows no elastic recoil</source>
        <translation>ciśnienie nie wykazuje odrzutu sprężystego</translation>
    </message>
    <message>
        <source>the pressure keeps falling, as with a leak or an inspiratory effort</source>
        <translation>ciśnienie stale spada, jak przy nieszczelności lub wysiłku wdechowym</translation>
    </message>
    <message>
        <source>the flow-volume curve is not straight, so the expiration was not passive, or the lungs empty unevenly</source>
        <translation>krzywa przepływ–objętość nie jest prosta, więc wydech nie był bierny albo płuca opróżniają się nierównomiernie</translation>
    </message>
    <message>
        <source>the apparatus accounts for all of the resistance</source>
        <translation>cały opór przypada na aparaturę</translation>
    </message>
    <message>
        <source>Plateau only</source>
        <translation>Tylko plateau</translation>
    </message>
    <message>
        <source>No expiration</source>
        <translation>Brak wydechu</translation>
    </message>
    <message>
        <source>No recoil</source>
        <translation>Brak odrzutu</translation>
    </message>
    <message>
        <source>No plateau</source>
        <translation>Brak plateau</translation>
    </message>
    <message>
        <source>Pressure falls</source>
        <translation>Ciśnienie spada</translation>
    </message>
    <message>
        <source>P: the plateau, above the pressure at rest. V: the volume out to where the flow-volume line reaches zero flow. Crs = V / P, in mL/kPa. Rrs = τ / Crs less the apparatus, in kPa·s/L. Both need a relaxed subject.</source>
        <translation>P: plateau ponad ciśnieniem spoczynkowym. V: objętość wydechu do punktu, w którym prosta przepływ–objętość osiąga zerowy przepływ. Crs = V / P, w mL/kPa. Rrs = τ / Crs minus opór aparatury, w kPa·s/L. Oba wymagają rozluźnienia osoby badanej.</translation>
    </message>
    <message>
        <source>There are no passive mechanics: they need an occlusion of 200 ms or more, with a plateau of pressure, and none was found.</source>
        <translation>Brak mechaniki biernej: wymaga okluzji trwającej co najmniej 200 ms, z plateau ciśnienia, a takiej nie znaleziono.</translation>
    </message>
    <message>
        <source>Crs varies by more than 10 % between occlusions.</source>
        <translation>Crs waha się między okluzjami o ponad 10 %.</translation>
    </message>
    <message>
        <source>This compliance is not plausible. Check the units and the calibration.</source>
        <translation>Ta podatność jest niewiarygodna. Sprawdź jednostki i kalibrację.</translation>
    </message>
    <message>
        <source>Occlusion %1: %2.</source>
        <translation>Okluzja %1: %2.</translation>
    </message>
    <message>
        <source>Short closures are read at their end, after about %1 ms, which gives a lower value.</source>
        <translation>Krótkie zamknięcia są odczytywane na końcu, po około %1 ms, co daje niższą wartość.</translation>
    </message>
    <message>
        <source>× height in cm</source>
        <translation>× wzrost w cm</translation>
    </message>
    <message>
        <source>× age in years</source>
        <translation>× wiek w latach</translation>
    </message>
    <message>
        <source>if male</source>
        <translation>dla płci męskiej</translation>
    </message>
    <message>
        <source>One compartment</source>
        <translation>Jednoprzedziałowy</translation>
    </message>
    <message>
        <source>Viscoelastic tissue</source>
        <translation>Tkanka lepkosprężysta</translation>
    </message>
    <message>
        <source>DuBois with cheeks</source>
        <translation>DuBois z policzkami</translation>
    </message>
    <message>
        <source>End-interruption time (ms)</source>
        <translation>Czas odczytu końca okluzji (ms)</translation>
    </message>
    <message>
        <source>End pressure averaged over (ms)</source>
        <translation>Uśrednianie ciśnienia końcowego (ms)</translation>
    </message>
    <message>
        <source>Opening flow read after (ms)</source>
        <translation>Odczyt przepływu po otwarciu (ms)</translation>
    </message>
    <message>
        <source>Breaths needed</source>
        <translation>Wymagane oddechy</translation>
    </message>
    <message>
        <source>Largest drift taken for an offset (% of VT)</source>
        <translation>Największy dryf uznawany za przesunięcie zera (% VT)</translation>
    </message>
    <message>
        <source>Shortest occlusion (ms)</source>
        <translation>Najkrótsza okluzja (ms)</translation>
    </message>
    <message>
        <source>Longest occlusion (ms)</source>
        <translation>Najdłuższa okluzja (ms)</translation>
    </message>
    <message>
        <source>Shortest plateau (ms)</source>
        <translation>Najkrótsze plateau (ms)</translation>
    </message>
    <message>
        <source>Largest SD of the plateau (Pa)</source>
        <translation>Największe SD plateau (Pa)</translation>
    </message>
    <message>
        <source>Largest change of the plateau (%)</source>
        <translation>Największa zmiana plateau (%)</translation>
    </message>
    <message>
        <source>Line starts at (% of volume left)</source>
        <translation>Początek prostej (% pozostałej objętości)</translation>
    </message>
    <message>
        <source>Line ends at (% of volume left)</source>
        <translation>Koniec prostej (% pozostałej objętości)</translation>
    </message>
    <message>
        <source>Least span of the line (%)</source>
        <translation>Najmniejszy zakres prostej (%)</translation>
    </message>
    <message>
        <source>Least r² of the line</source>
        <translation>Najmniejsze r² prostej</translation>
    </message>
    <message>
        <source>Single occlusions needed</source>
        <translation>Wymagane okluzje pojedyncze</translation>
    </message>
    <message>
        <source>Multiple occlusions needed</source>
        <translation>Wymagane okluzje wielokrotne</translation>
    </message>
    <message>
        <source>Least r² of multiple occlusions</source>
        <translation>Najmniejsze r² okluzji wielokrotnych</translation>
    </message>
    <message>
        <source>published</source>
        <translation>z publikacji</translation>
    </message>
    <message>
        <source>from memory, unchecked</source>
        <translation>z pamięci, niesprawdzone</translation>
    </message>
    <message>
        <source>our choice</source>
        <translation>nasz wybór</translation>
    </message>
    <message>
        <source>The oscillation needs 1000 samples a second or more.</source>
        <translation>Oscylacja wymaga co najmniej 1000 próbek na sekundę.</translation>
    </message>
    <message>
        <source>All models are fitted to the same spectra. ΔAIC is Akaike&apos;s information criterion above the lowest; the simplest model within 2 of that is preferred. The two simpler models have no cheeks, and read low in obstruction.</source>
        <translation>Wszystkie modele dopasowano do tych samych widm. ΔAIC to nadwyżka kryterium informacyjnego Akaikego nad najniższym; za najlepszy uznaje się najprostszy model z nadwyżką do 2. Dwa prostsze modele pomijają policzki i zaniżają wynik w obturacji.</translation>
    </message>
    <message>
        <source>No oscillation: it needs
1000 samples a second or more.</source>
        <translation>Brak oscylacji: wymaga
co najmniej 1000 próbek na sekundę.</translation>
    </message>
    <message>
        <source>No oscillation stands out
from the noise.</source>
        <translation>Żadna oscylacja nie wyróżnia się
z szumu.</translation>
    </message>
    <message>
        <source>%1, changed from %2</source>
        <translation>%1, zmienione z %2</translation>
    </message>
    <message>
        <source>* A setting whose default is from memory, and was not checked against its source.</source>
        <translation>* Ustawienie, którego wartość domyślna pochodzi z pamięci i nie została sprawdzona w źródle.</translation>
    </message>
    <message>
        <source>et al.</source>
        <translation>i wsp.</translation>
    </message>
    <message>
        <source>residual SD %1</source>
        <translation>resztowe SD %1</translation>
    </message>
    <message>
        <source>upper limit %1 % of predicted</source>
        <translation>górna granica %1 % wartości należnej</translation>
    </message>
    <message>
        <source>%1 to %2 years</source>
        <translation>wiek %1–%2</translation>
    </message>
    <message>
        <source>%1 to %2 cm</source>
        <translation>od %1 do %2 cm</translation>
    </message>
    <message>
        <source>The laboratory entered its own reference equation: %1. Source: %2.</source>
        <translation>Pracownia wprowadziła własne równanie wartości należnych: %1. Źródło: %2.</translation>
    </message>
    <message>
        <source>%1. Source: %2.</source>
        <translation>%1. Źródło: %2.</translation>
    </message>
    <message>
        <source>Impedance and antiresonance are withheld: %1. The model&apos;s fit allows for that.</source>
        <translation>Nie podano impedancji ani antyrezonansu: %1. Dopasowanie modelu to uwzględnia.</translation>
    </message>
    <message>
        <source>At %1 Hz there is no Rint B or D, DuBois fit or impedance, and the other values rest on few samples.</source>
        <translation>Przy %1 Hz nie ma Rint B ani D, dopasowania DuBois ani impedancji, a pozostałe wartości opierają się na niewielu próbkach.</translation>
    </message>
    <message>
        <source>Whether there is a response cannot be told.</source>
        <translation>Nie można ocenić, czy jest odpowiedź na lek.</translation>
    </message>
    <message>
        <source>Rint A is above the upper limit of normal (%1 % of predicted).</source>
        <translation>Rint A przekracza górną granicę normy (%1 % wartości należnej).</translation>
    </message>
    <message>
        <source>Rint A is not raised (%1 % of predicted).</source>
        <translation>Rint A nie jest podwyższony (%1 % wartości należnej).</translation>
    </message>
    <message>
        <source>No %1: the closures are too short.</source>
        <translation>Brak %1: zamknięcia są zbyt krótkie.</translation>
    </message>
    <message>
        <source>In expiration alone it is %1 (n&#xa0;=&#xa0;%2).</source>
        <translation>W samym wydechu wynosi %1 (n = %2).</translation>
    </message>
    <message>
        <source>In inspiration alone it is %1 (n&#xa0;=&#xa0;%2).</source>
        <translation>W samym wdechu wynosi %1 (n = %2).</translation>
    </message>
    <message>
        <source>Predicted Rint A is %1 and its upper limit of normal %2 (%3).</source>
        <translation>Należny Rint A wynosi %1, a jego górna granica normy %2 (%3).</translation>
    </message>
    <message>
        <source>they are for children of %1 to %2 years</source>
        <translation>dotyczą dzieci od %1 do %2 lat</translation>
    </message>
    <message>
        <source>they are for ages of %1 to %2 years</source>
        <translation>dotyczą wieku od %1 do %2 lat</translation>
    </message>
    <message>
        <source>they are for inspiratory occlusions only</source>
        <translation>dotyczą tylko okluzji wdechowych</translation>
    </message>
    <message>
        <source>they are for heights of %1 to %2 cm</source>
        <translation>dotyczą wzrostu od %1 do %2 cm</translation>
    </message>
    <message>
        <source>No Rint B or D, DuBois fit or impedance: they need a sample time of 5 ms or less.</source>
        <translation>Brak Rint B i D, dopasowania DuBois i impedancji: wymagają okresu próbkowania do 5 ms.</translation>
    </message>
    <message>
        <source>No Rint A to D or DuBois fit: they need a closure of about %1 ms.</source>
        <translation>Brak Rint A–D i dopasowania DuBois: wymagają zamknięcia na około %1 ms.</translation>
    </message>
    <message>
        <source>No Rint A to D, DuBois fit or impedance: impedance needs a closure of about %1 ms, and the rest %2 ms.</source>
        <translation>Brak Rint A–D, dopasowania DuBois i impedancji: impedancja wymaga zamknięcia na około %1 ms, a reszta na %2 ms.</translation>
    </message>
    <message>
        <source>Rejected: %1. The methods that need less time are given</source>
        <translation>Odrzucono: %1. Podano metody, które wymagają mniej czasu</translation>
    </message>
    <message>
        <source>No fit: it needs 80 ms of free breathing before
the closure and enough samples, and must converge.</source>
        <translation>Brak dopasowania: wymaga 80 ms swobodnego oddechu
przed zamknięciem, dość próbek i zbieżności.</translation>
    </message>
    <message>
        <source>No fit: this model needs
200 samples a second or more.</source>
        <translation>Brak dopasowania: ten model wymaga
co najmniej 200 próbek na sekundę.</translation>
    </message>
    <message>
        <source>No spectrum: it needs
200 samples a second or more.</source>
        <translation>Brak widma: wymaga
co najmniej 200 próbek na sekundę.</translation>
    </message>
    <message>
        <source>post trials done too early</source>
        <translation>próby po leku wykonano za wcześnie</translation>
    </message>
    <message>
        <source>No GOLD grade is given, because the wait after the bronchodilator was too short.</source>
        <translation>Nie podano stopnia GOLD, ponieważ czas oczekiwania po leku rozkurczowym był za krótki.</translation>
    </message>
    <message>
        <source>--rows occlusions needs --kind interrupter.</source>
        <translation>--rows occlusions wymaga --kind interrupter.</translation>
    </message>
    <message>
        <source>Only the tests and columns of this kind: %1. Without --out, the table is printed as CSV.</source>
        <translation>Tylko badania i kolumny tego rodzaju: %1. Bez --out tabela jest wypisywana jako CSV.</translation>
    </message>
    <message>
        <source>A row for each of the tests, or of an interrupter test&apos;s occlusions. Default: tests.</source>
        <translation>Wiersz dla każdego badania albo dla każdej okluzji badania okluzyjnego. Domyślnie: tests.</translation>
    </message>
    <message>
        <source>Take recordings of pressure and flow that hold no interruption, for tidal breathing or passive mechanics.</source>
        <translation>Przyjmij zapisy ciśnienia i przepływu bez przerwania przepływu, do analizy oddechu spokojnego lub mechaniki biernej.</translation>
    </message>
    <message>
        <source>No whole breath was found. Check the column of flow and its unit.</source>
        <translation>Nie znaleziono pełnego oddechu. Sprawdź kolumnę przepływu i jej jednostkę.</translation>
    </message>
    <message>
        <source>Analyse tidal breathing in recordings of flow, storing nothing</source>
        <translation>Analizuj oddech spokojny w zapisach przepływu, niczego nie zapisując</translation>
    </message>
    <message>
        <source>Find passive mechanics by single and multiple occlusion, storing nothing</source>
        <translation>Wyznacz mechanikę bierną metodą okluzji pojedynczej i wielokrotnej, niczego nie zapisując</translation>
    </message>
    <message>
        <source>--threshold takes KEY=NUMBER, with one of these keys: %1.</source>
        <translation>--threshold przyjmuje KLUCZ=LICZBA, z jednym z kluczy: %1.</translation>
    </message>
    <message>
        <source>--rint-reference takes merkus2002, imai2015 or a file, and there is no file %1.</source>
        <translation>--rint-reference przyjmuje merkus2002, imai2015 lub plik, a pliku %1 nie ma.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is no part of an equation, or its value does not fit.</source>
        <translation>%1: „%2” nie jest częścią równania albo ma niewłaściwą wartość.</translation>
    </message>
    <message>
        <source>%1: an equation is a JSON object with at least a name, source, scale and constant.</source>
        <translation>%1: równanie to obiekt JSON co najmniej z polami name, source, scale i constant.</translation>
    </message>
    <message>
        <source>The model that gives Rrs: %1. Default: dubois.</source>
        <translation>Model, który daje Rrs: %1. Domyślnie: dubois.</translation>
    </message>
    <message>
        <source>The reference equation: merkus2002, imai2015, or a JSON file with your own.</source>
        <translation>Równanie wartości należnych: merkus2002, imai2015 lub plik JSON z własnym.</translation>
    </message>
    <message>
        <source>Sets a limit of the further methods. Repeat it for each. The keys: %1.</source>
        <translation>Ustawia próg dalszych metod. Powtórz dla każdego. Klucze: %1.</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>A row for each occlusion</source>
        <translation>Wiersz dla każdej okluzji</translation>
    </message>
    <message>
        <source>Bronchodilator presets</source>
        <translation>Profile leków rozkurczowych</translation>
    </message>
    <message>
        <source>Wait (min)</source>
        <translation>Oczekiwanie (min)</translation>
    </message>
    <message>
        <source>They hold for the whole clinic. Empty a row to remove it.</source>
        <translation>Obowiązują w całej poradni. Aby usunąć wiersz, wyczyść go.</translation>
    </message>
    <message>
        <source>Start the wait</source>
        <translation>Zacznij odliczanie</translation>
    </message>
    <message>
        <source>Write the time of the dose as 14:30. It cannot be in the future.</source>
        <translation>Wpisz godzinę podania w postaci 14:30. Nie może być z przyszłości.</translation>
    </message>
    <message>
        <source>Name the drug.</source>
        <translation>Podaj nazwę leku.</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>%1, wait %2 min</source>
        <translation>%1, oczekiwanie %2 min</translation>
    </message>
    <message>
        <source>It was &amp;not given after all</source>
        <translation>Leku jednak &amp;nie podano</translation>
    </message>
    <message>
        <source>Best values so far</source>
        <translation>Dotychczas najlepsze wartości</translation>
    </message>
    <message>
        <source>Today and the last visit: %1</source>
        <translation>Dziś i ostatnia wizyta: %1</translation>
    </message>
    <message>
        <source>&amp;Visit details…</source>
        <translation>Dane wiz&amp;yty…</translation>
    </message>
    <message>
        <source>No details of today&apos;s visit yet.</source>
        <translation>Nie ma jeszcze danych dzisiejszej wizyty.</translation>
    </message>
    <message>
        <source>Contraindication noted</source>
        <translation>Odnotowano przeciwwskazanie</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Pierwsza pozycja</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Druga pozycja</translation>
    </message>
    <message>
        <source>All subjects</source>
        <translation>Wszyscy uczestnicy</translation>
    </message>
    <message>
        <source>Count tests with too few accepted occlusions</source>
        <translation>Uwzględnij badania ze zbyt małą liczbą okluzji</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>W górę</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nowy projekt</translation>
    </message>
    <message>
        <source>Study design</source>
        <translation>Plan projektu</translation>
    </message>
    <message>
        <source>Each subject goes through the protocol under each condition. Tick the conditions that come after a bronchodilator. A step is a copy of a preset, which you can make on the occlusion panel. F2 renames a line.</source>
        <translation>Każdy uczestnik przechodzi protokół w każdym warunku. Zaznacz warunki po leku rozszerzającym oskrzela. Krok jest kopią profilu, który można utworzyć w panelu okluzji. F2 zmienia nazwę pozycji.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Projekty</translation>
    </message>
    <message>
        <source>New study…</source>
        <translation>Nowy projekt…</translation>
    </message>
    <message>
        <source>No studies yet</source>
        <translation>Nie ma jeszcze projektów</translation>
    </message>
    <message>
        <source>A study takes its subjects through a protocol of occlusion presets, compares their results, and exports them for a statistician.</source>
        <translation>Projekt badawczy prowadzi uczestników przez protokół złożony z profili okluzji, porównuje ich wyniki i eksportuje je dla statystyka.</translation>
    </message>
    <message>
        <source>&amp;Design…</source>
        <translation>Pla&amp;n…</translation>
    </message>
    <message>
        <source>&amp;Reanalyse…</source>
        <translation>P&amp;rzelicz…</translation>
    </message>
    <message>
        <source>Parts of the study</source>
        <translation>Części projektu</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Więcej</translation>
    </message>
    <message>
        <source>Delete a reanalysis…</source>
        <translation>Usuń ponowną analizę…</translation>
    </message>
    <message>
        <source>Delete the study…</source>
        <translation>Usuń projekt…</translation>
    </message>
    <message>
        <source>Analysing the study…</source>
        <translation>Analizowanie projektu…</translation>
    </message>
    <message>
        <source>Delete a reanalysis</source>
        <translation>Usuń ponowną analizę</translation>
    </message>
    <message>
        <source>Delete the study &quot;%1&quot;?</source>
        <translation>Usunąć projekt „%1”?</translation>
    </message>
    <message>
        <source>now at %1</source>
        <translation>teraz w: %1</translation>
    </message>
    <message>
        <source>Add a subject</source>
        <translation>Dodaj uczestnika</translation>
    </message>
    <message>
        <source>Choose a patient or a study code.</source>
        <translation>Wybierz pacjenta lub kod uczestnika.</translation>
    </message>
    <message>
        <source>They are in this study already, as %1.</source>
        <translation>Ta osoba już jest w tym projekcie, jako %1.</translation>
    </message>
    <message>
        <source>The group of %1</source>
        <translation>Grupa: %1</translation>
    </message>
    <message>
        <source>Add a stored test</source>
        <translation>Dodaj zapisane badanie</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Badanie</translation>
    </message>
    <message>
        <source>%1 of %2 accepted</source>
        <translation>przyjęto %1 z %2</translation>
    </message>
    <message>
        <source>%1 has no test with occlusions yet. Measure them, or import their recordings first.</source>
        <translation>%1 nie ma jeszcze badania z okluzjami. Najpierw wykonaj pomiar lub zaimportuj zapisy.</translation>
    </message>
    <message>
        <source>Reanalyse the study</source>
        <translation>Ponowna analiza projektu</translation>
    </message>
    <message>
        <source>Reanalyse</source>
        <translation>Przelicz</translation>
    </message>
    <message>
        <source>Reanalysis %1</source>
        <translation>Ponowna analiza %1</translation>
    </message>
    <message>
        <source>The first results are kept, and no test or report of a patient changes.</source>
        <translation>Pierwotne wyniki zostają zachowane; żadne badanie ani raport pacjenta się nie zmienia.</translation>
    </message>
    <message>
        <source>Export the study</source>
        <translation>Eksport projektu</translation>
    </message>
    <message>
        <source>A row for each test</source>
        <translation>Wiersz dla każdego badania</translation>
    </message>
    <message>
        <source>Subjects appear by their codes, without names. Such rows are still personal data.</source>
        <translation>Uczestnicy występują pod kodami, bez nazwisk. Takie wiersze to nadal dane osobowe.</translation>
    </message>
    <message>
        <source>Wrote %1. Rows: %2.</source>
        <translation>Zapisano %1. Wiersze: %2.</translation>
    </message>
    <message>
        <source>&amp;Add a subject…</source>
        <translation>&amp;Dodaj uczestnika…</translation>
    </message>
    <message>
        <source>Group…</source>
        <translation>Grupa…</translation>
    </message>
    <message>
        <source>&amp;Measure</source>
        <translation>&amp;Zmierz</translation>
    </message>
    <message>
        <source>Add a stored test…</source>
        <translation>Dodaj zapisane badanie…</translation>
    </message>
    <message>
        <source>&amp;Open the test</source>
        <translation>Otwórz &amp;badanie</translation>
    </message>
    <message>
        <source>Take out…</source>
        <translation>Wyłącz…</translation>
    </message>
    <message>
        <source>No subjects yet. Add a patient, or a study code.</source>
        <translation>Nie ma jeszcze uczestników. Dodaj pacjenta lub kod uczestnika.</translation>
    </message>
    <message>
        <source>Protocol: %1</source>
        <translation>Protokół: %1</translation>
    </message>
    <message>
        <source>Remove %1 from the study? Their tests leave it too, and stay in their record.</source>
        <translation>Usunąć z projektu uczestnika %1? Badania tej osoby też z niego znikną, ale zostaną w jej kartotece.</translation>
    </message>
    <message>
        <source>Take this test out of the study? It stays in the subject&apos;s record.</source>
        <translation>Wyłączyć to badanie z projektu? Zostanie w kartotece uczestnika.</translation>
    </message>
    <message>
        <source>Take it out</source>
        <translation>Wyłącz</translation>
    </message>
    <message>
        <source>The subject&apos;s tests</source>
        <translation>Badania uczestnika</translation>
    </message>
    <message>
        <source>The station %1 had failed its last resistor check.</source>
        <translation>Stacja %1 nie przeszła ostatniej kontroli oporem wzorcowym.</translation>
    </message>
    <message>
        <source>The last closure</source>
        <translation>Ostatnie zamknięcie</translation>
    </message>
    <message>
        <source>The station read %1 kPa·s/L for %2 (%3 %).</source>
        <translation>Stacja zmierzyła %1 kPa·s/L przy wzorcu %2 (%3 %).</translation>
    </message>
    <message>
        <source>The resistor check passed.</source>
        <translation>Kontrola oporem wzorcowym zaliczona.</translation>
    </message>
    <message>
        <source>The resistor check failed.</source>
        <translation>Kontrola oporem wzorcowym niezaliczona.</translation>
    </message>
    <message>
        <source>The limit is 5 %. Look for a leak, and calibrate the flow and the pressure.</source>
        <translation>Granica to 5 %. Poszukaj nieszczelności oraz skalibruj przepływ i ciśnienie.</translation>
    </message>
    <message>
        <source>With the valve shut, %1 % of the flow remained. Zero the sensors, and look at the valve&apos;s seal.</source>
        <translation>Przy zamkniętym zaworze pozostało %1 % przepływu. Wyzeruj czujniki i sprawdź uszczelnienie zaworu.</translation>
    </message>
    <message>
        <source>A sensor reached the end of its range. Turn the blower down.</source>
        <translation>Czujnik osiągnął koniec zakresu. Zmniejsz moc dmuchawy.</translation>
    </message>
    <message>
        <source>Less than 0.15 L/s flowed. Turn the blower up, and look for a leak.</source>
        <translation>Przepływ był mniejszy niż 0,15 L/s. Zwiększ moc dmuchawy i poszukaj nieszczelności.</translation>
    </message>
    <message>
        <source>The flow was not steady. The check needs a blower, not a person.</source>
        <translation>Przepływ nie był stały. Do kontroli potrzebna jest dmuchawa, a nie oddech człowieka.</translation>
    </message>
    <message>
        <source>The signals did not show all five closures. Check the valve&apos;s power and the pressure tube.</source>
        <translation>W sygnałach nie widać wszystkich pięciu zamknięć. Sprawdź zasilanie zaworu i przewód ciśnieniowy.</translation>
    </message>
    <message>
        <source>The valve shuts %1 ms and opens %2 ms after its command.</source>
        <translation>Zawór zamyka się %1 ms, a otwiera %2 ms po poleceniu.</translation>
    </message>
    <message>
        <source>A delay of %1 ms of the pressure behind the flow is taken out of the samples.</source>
        <translation>Opóźnienie ciśnienia względem przepływu, %1 ms, jest usuwane z próbek.</translation>
    </message>
    <message>
        <source>Pressure and flow are in step.</source>
        <translation>Ciśnienie i przepływ są zgodne w czasie.</translation>
    </message>
    <message>
        <source>A delay of %1 ms of the pressure behind the flow stays in the samples, since the two sensors were not shown to be equally fast. Rint holds; the fit and the impedance may be withheld.</source>
        <translation>Opóźnienie ciśnienia względem przepływu, %1 ms, pozostaje w próbkach, bo nie wykazano, że oba czujniki są równie szybkie. Rint pozostaje ważny; dopasowanie i impedancja mogą nie zostać podane.</translation>
    </message>
    <message>
        <source>Resistor (kPa·s/L)</source>
        <translation>Wzorzec (kPa·s/L)</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Błąd (%)</translation>
    </message>
    <message>
        <source>Leak (%)</source>
        <translation>Przeciek (%)</translation>
    </message>
    <message>
        <source>Closing lag (ms)</source>
        <translation>Zamyka po (ms)</translation>
    </message>
    <message>
        <source>Opening lag (ms)</source>
        <translation>Otwiera po (ms)</translation>
    </message>
    <message>
        <source>Skew (ms)</source>
        <translation>Przesunięcie (ms)</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Wykonał(a)</translation>
    </message>
    <message>
        <source>Resistor checks</source>
        <translation>Kontrole oporem wzorcowym</translation>
    </message>
    <message>
        <source>Limit of 5 %</source>
        <translation>Granica 5 %</translation>
    </message>
    <message>
        <source>resistor check</source>
        <translation>kontrola oporem wzorcowym</translation>
    </message>
    <message>
        <source>up to %1 breaths from breath %2, until %3 are accepted</source>
        <translation>najwyżej %1 oddechów od oddechu %2, aż liczba przyjętych osiągnie %3</translation>
    </message>
    <message>
        <source>Irregular, turbulent, and with a resistance that varies from breath to breath.</source>
        <translation>Oddech nieregularny, turbulentny, z oporem zmiennym z oddechu na oddech.</translation>
    </message>
    <message>
        <source>The lags and the slow pressure of a commercial shutter.</source>
        <translation>Opóźnienia i powolny pomiar ciśnienia jak w komercyjnym przerywaczu.</translation>
    </message>
    <message>
        <source>No closure yet.</source>
        <translation>Jeszcze nie było zamknięcia.</translation>
    </message>
    <message>
        <source>Closure %1</source>
        <translation>Zamknięcie %1</translation>
    </message>
    <message>
        <source>Accepted: %1 of %2.</source>
        <translation>Przyjęte: %1 z %2.</translation>
    </message>
    <message>
        <source>CV %1 %.</source>
        <translation>CV %1 %.</translation>
    </message>
    <message>
        <source>Still needed: %1.</source>
        <translation>Brakuje jeszcze: %1.</translation>
    </message>
    <message>
        <source>The scatter of a real person</source>
        <translation>Rozrzut jak u prawdziwej osoby</translation>
    </message>
    <message>
        <source>A slow commercial shutter</source>
        <translation>Powolny przerywacz komercyjny</translation>
    </message>
    <message>
        <source>Check with a known resistor</source>
        <translation>Kontrola oporem wzorcowym</translation>
    </message>
    <message>
        <source>1. Zero the sensors, with the blower off.
2. Fit the resistor straight onto the mouthpiece port.
3. Connect a blower that holds its pressure, and set a flow of about 0.5 L/s.
4. Press Measure. The valve shuts five times in four seconds.</source>
        <translation>1. Wyzeruj czujniki przy wyłączonej dmuchawie.
2. Załóż opór wzorcowy bezpośrednio na króciec ustnika.
3. Podłącz dmuchawę utrzymującą stałe ciśnienie i ustaw przepływ około 0,5 L/s.
4. Naciśnij Zmierz. Zawór zamknie się pięć razy w ciągu czterech sekund.</translation>
    </message>
    <message>
        <source>Resistor checks of %1</source>
        <translation>Kontrole oporem wzorcowym: %1</translation>
    </message>
    <message>
        <source>A sensor reads too far from zero. Open the mouthpiece to the room. If the sensor is a new one, forget the calibration first.</source>
        <translation>Wskazanie czujnika jest zbyt dalekie od zera. Otwórz ustnik do otoczenia. Jeśli czujnik jest nowy, najpierw usuń kalibrację.</translation>
    </message>
    <message>
        <source>Quality %1</source>
        <translation>Jakość %1</translation>
    </message>
    <message>
        <source>%1, acknowledged</source>
        <translation>%1 (potwierdzono)</translation>
    </message>
    <message>
        <source>Also open, under Monitoring: %1.</source>
        <translation>Pozostałe alerty, na karcie Monitorowanie: %1.</translation>
    </message>
    <message>
        <source>Your interpretation is not signed yet, and only a signed one is on the report.</source>
        <translation>Twój opis nie jest jeszcze podpisany, a na raport trafia tylko podpisany.</translation>
    </message>
    <message>
        <source>Continue without it</source>
        <translation>Kontynuuj bez niego</translation>
    </message>
    <message>
        <source>You typed a comment on this test and have not added it.</source>
        <translation>Do tego badania wpisano komentarz, ale go nie dodano.</translation>
    </message>
    <message>
        <source>Add it first</source>
        <translation>Najpierw dodaj</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Pomiń</translation>
    </message>
    <message>
        <source>Signed. Ctrl+J opens the next test to review.</source>
        <translation>Podpisano. Ctrl+J otwiera następne badanie do przejrzenia.</translation>
    </message>
    <message>
        <source>The report of %1 is signed and printed.</source>
        <translation>Podpisano i wydrukowano raport: %1.</translation>
    </message>
    <message>
        <source>&amp;Details, height and how it is read…</source>
        <translation>&amp;Szczegóły, wzrost i sposób oceny…</translation>
    </message>
    <message>
        <source>&amp;Move a trial: pre or post, forced or slow…</source>
        <translation>Prze&amp;nieś próbę: przed lub po, natężona lub spokojna…</translation>
    </message>
    <message>
        <source>Save the attached re&amp;port…</source>
        <translation>Zapisz załączony w&amp;ydruk…</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Eksportuj</translation>
    </message>
    <message>
        <source>The results as CSV…</source>
        <translation>Wyniki jako CSV…</translation>
    </message>
    <message>
        <source>The spectra as CSV…</source>
        <translation>Widma jako CSV…</translation>
    </message>
    <message>
        <source>&amp;Send to the record system</source>
        <translation>Wyś&amp;lij do systemu medycznego</translation>
    </message>
    <message>
        <source>Mark as &amp;reviewed, unsigned</source>
        <translation>&amp;Oznacz jako przejrzane, bez podpisu</translation>
    </message>
    <message>
        <source>Signed &amp;versions</source>
        <translation>&amp;Podpisane wersje</translation>
    </message>
    <message>
        <source>&amp;Assign to another patient…</source>
        <translation>Przypisz do &amp;innego pacjenta…</translation>
    </message>
    <message>
        <source>Return to the &amp;Unassigned tray…</source>
        <translation>&amp;Zwróć na listę „Nieprzypisane”…</translation>
    </message>
    <message>
        <source>Wrong patient? A physician or technical staff can reassign it</source>
        <translation>Nie ten pacjent? Przypisanie zmienia lekarz lub personel techniczny</translation>
    </message>
    <message>
        <source>It is in the outbox, and goes out by itself.</source>
        <translation>Wynik jest w kolejce wysyłki i zostanie wysłany automatycznie.</translation>
    </message>
    <message>
        <source>&amp;Withdraw…</source>
        <translation>&amp;Wycofaj…</translation>
    </message>
    <message>
        <source>Version %1, %2, %3…</source>
        <translation>Wersja %1, %2, %3…</translation>
    </message>
    <message>
        <source>The results have changed since this text was written. Check it against them.</source>
        <translation>Wyniki zmieniły się od napisania tego opisu. Sprawdź, czy nadal im odpowiada.</translation>
    </message>
    <message>
        <source>Your draft of an interpretation could not be stored in the archive.</source>
        <translation>Nie udało się zapisać Twojego szkicu opisu w archiwum.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabilny</translation>
    </message>
    <message>
        <source>There is no clinically important change since the previous test.</source>
        <translation>Bez istotnej klinicznie zmiany w porównaniu z poprzednim badaniem.</translation>
    </message>
    <message>
        <source>Improved</source>
        <translation>Poprawa</translation>
    </message>
    <message>
        <source>Lung function has improved since the previous test.</source>
        <translation>Poprawa czynności płuc w porównaniu z poprzednim badaniem.</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>Pogorszenie</translation>
    </message>
    <message>
        <source>Lung function has declined since the previous test.</source>
        <translation>Pogorszenie czynności płuc w porównaniu z poprzednim badaniem.</translation>
    </message>
    <message>
        <source>Fits asthma</source>
        <translation>Odpowiada astmie</translation>
    </message>
    <message>
        <source>The findings are consistent with asthma, in the right clinical context.</source>
        <translation>Przy odpowiednim obrazie klinicznym wynik może odpowiadać astmie.</translation>
    </message>
    <message>
        <source>Fits COPD</source>
        <translation>Odpowiada POChP</translation>
    </message>
    <message>
        <source>Obstruction that persists after a bronchodilator is consistent with COPD, in the right clinical context.</source>
        <translation>Przy odpowiednim obrazie klinicznym obturacja utrzymująca się po leku rozkurczowym może odpowiadać POChP.</translation>
    </message>
    <message>
        <source>Volumes and transfer factor</source>
        <translation>Objętości płuc i DLCO</translation>
    </message>
    <message>
        <source>Measurement of lung volumes and transfer factor is recommended.</source>
        <translation>Wskazany pomiar objętości płuc i DLCO.</translation>
    </message>
    <message>
        <source>Bronchodilator test</source>
        <translation>Próba rozkurczowa</translation>
    </message>
    <message>
        <source>A test of bronchodilator responsiveness is recommended.</source>
        <translation>Wskazana próba rozkurczowa.</translation>
    </message>
    <message>
        <source>Repeat for technique</source>
        <translation>Powtórzyć z powodu techniki</translation>
    </message>
    <message>
        <source>The technique limits the interpretation. Repeating the test is recommended.</source>
        <translation>Technika wykonania ogranicza interpretację. Wskazane powtórzenie badania.</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Frazy</translation>
    </message>
    <message>
        <source>Name in the menu</source>
        <translation>Nazwa w menu</translation>
    </message>
    <message>
        <source>Text of the phrase</source>
        <translation>Treść frazy</translation>
    </message>
    <message>
        <source>New phrase</source>
        <translation>Nowa fraza</translation>
    </message>
    <message>
        <source>Add a phrase</source>
        <translation>Dodaj frazę</translation>
    </message>
    <message>
        <source>Remove it</source>
        <translation>Usuń ją</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>W dół</translation>
    </message>
    <message>
        <source>The clinic&apos;s phrases</source>
        <translation>Frazy poradni</translation>
    </message>
    <message>
        <source>Every physician of the clinic has these. Changing one changes no report.</source>
        <translation>Korzystają z nich wszyscy lekarze poradni. Zmiana frazy nie zmienia żadnego raportu.</translation>
    </message>
    <message>
        <source>Edit the phrases…</source>
        <translation>Edytuj frazy…</translation>
    </message>
    <message>
        <source>The report cannot be drawn.</source>
        <translation>Nie można narysować raportu.</translation>
    </message>
    <message>
        <source>You accept the automatic interpretation.</source>
        <translation>Zatwierdzasz interpretację automatyczną.</translation>
    </message>
    <message>
        <source>Your text replaces the automatic interpretation, which is kept in the history of the test.</source>
        <translation>Twój opis zastępuje interpretację automatyczną, która pozostaje w historii badania.</translation>
    </message>
    <message>
        <source>Sign, &amp;print and open the next test</source>
        <translation>Podpisz, &amp;drukuj i otwórz następne</translation>
    </message>
    <message>
        <source>&amp;Sign only</source>
        <translation>Tylko &amp;podpisz</translation>
    </message>
    <message>
        <source>The limit of a decline must lie between 5 and 50 %, or be 0 to turn it off.</source>
        <translation>Próg postępującego spadku musi wynosić od 5 do 50 % albo 0, co go wyłącza.</translation>
    </message>
    <message>
        <source>Lower cut-off</source>
        <translation>Dolny próg</translation>
    </message>
    <message>
        <source>Upper cut-off</source>
        <translation>Górny próg</translation>
    </message>
    <message>
        <source>Fitted decline</source>
        <translation>Linia spadku</translation>
    </message>
    <message>
        <source>ULN</source>
        <translation>GGN</translation>
    </message>
    <message>
        <source>%1 (from one visit)</source>
        <translation>%1 (z jednej wizyty)</translation>
    </message>
    <message>
        <source>%1 (median of %2 visits)</source>
        <translation>%1 (mediana z %2 wizyt)</translation>
    </message>
    <message>
        <source>No test has been back near the baseline since.</source>
        <translation>Od tego czasu żaden wynik nie wrócił w pobliże wartości bazowej.</translation>
    </message>
    <message>
        <source>That rate exceeds the limit of %1 in two years.</source>
        <translation>To tempo przekracza próg %1 w ciągu dwóch lat.</translation>
    </message>
    <message>
        <source>Possible CLAD, stage %1: at or under 80 % since %2, with no low test three weeks later yet. Look for a treatable cause, and repeat the test.</source>
        <translation>Możliwa CLAD, stadium %1: 80 % lub mniej od %2, jeszcze bez niskiego wyniku po trzech tygodniach. Poszukaj odwracalnej przyczyny i powtórz badanie.</translation>
    </message>
    <message>
        <source>Probable CLAD, stage %1: at or under 80 % since %2, for three weeks or more. It is definite after three months, if other causes are excluded.</source>
        <translation>Prawdopodobna CLAD, stadium %1: 80 % lub mniej od %2, przez co najmniej trzy tygodnie. Rozpoznanie jest pewne po trzech miesiącach, jeśli wykluczono inne przyczyny.</translation>
    </message>
    <message>
        <source>At or under 80 % since %2, for over three months. That is definite CLAD, stage %1, once a physician has excluded other causes.</source>
        <translation>80 % lub mniej od %2, przez ponad trzy miesiące. To pewna CLAD w stadium %1, o ile lekarz wykluczy inne przyczyny.</translation>
    </message>
    <message>
        <source>FEV1 was %1 on %2, %3 below the transplant&apos;s baseline of %4.</source>
        <translation>FEV1 w dniu %2 wynosiła %1, czyli %3 poniżej wartości bazowej po przeszczepieniu, %4.</translation>
    </message>
    <message>
        <source>Probable CLAD</source>
        <translation>Prawdopodobna CLAD</translation>
    </message>
    <message>
        <source>CLAD to confirm</source>
        <translation>CLAD do potwierdzenia</translation>
    </message>
    <message>
        <source>Over all tests: %1</source>
        <translation>Ze wszystkich badań: %1</translation>
    </message>
    <message>
        <source>In this period only: %1</source>
        <translation>Tylko w tym okresie: %1</translation>
    </message>
    <message>
        <source>Baseline for falls</source>
        <translation>Wartość bazowa do oceny spadków</translation>
    </message>
    <message>
        <source>It leaves the worklist, and returns if another tenth of the starting value is lost.</source>
        <translation>Alert zniknie z listy roboczej i wróci, jeśli ubędzie kolejna dziesiąta część wartości początkowej.</translation>
    </message>
    <message>
        <source>It leaves the worklist, and returns when the fall has lasted three weeks or three months, or if it deepens by a tenth of the baseline.</source>
        <translation>Alert zniknie z listy roboczej i wróci, gdy spadek potrwa trzy tygodnie lub trzy miesiące albo pogłębi się o dziesiątą część wartości bazowej.</translation>
    </message>
    <message>
        <source>Decline of FVC within two years (%)</source>
        <translation>Spadek FVC w ciągu dwóch lat (%)</translation>
    </message>
    <message>
        <source>Decline of FEV1 beyond ageing (%)</source>
        <translation>Spadek FEV1 ponad ubytek z wiekiem (%)</translation>
    </message>
    <message>
        <source>A 0 turns off any of the last four. A limit under 10 % gives many more false alerts.</source>
        <translation>Wartość 0 wyłącza każdy z czterech ostatnich progów. Próg poniżej 10 % daje znacznie więcej fałszywych alertów.</translation>
    </message>
    <message>
        <source>Error</source>
        <comment>of a measurement</comment>
        <translation>Błąd</translation>
    </message>
    <message>
        <source>Recover…</source>
        <translation>Odzyskaj…</translation>
    </message>
    <message>
        <source>The occlusion run of %1 was interrupted before it was stored. What it recorded has been saved.</source>
        <translation>Seria okluzji z %1 została przerwana przed zapisaniem. Zarejestrowaną część zachowano.</translation>
    </message>
    <message>
        <source>Further such runs: %1.</source>
        <translation>Kolejne takie serie: %1.</translation>
    </message>
    <message>
        <source>An interrupted run</source>
        <translation>Przerwana seria</translation>
    </message>
    <message>
        <source>Started %1 on the computer %2. Closures: %3.</source>
        <translation>Rozpoczęto %1 na komputerze %2. Zamknięcia: %3.</translation>
    </message>
    <message>
        <source>&amp;Store it, as far as it was recorded</source>
        <translation>&amp;Zapisz zarejestrowaną część</translation>
    </message>
    <message>
        <source>&amp;Discard it for good</source>
        <translation>&amp;Odrzuć bezpowrotnie</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Później</translation>
    </message>
    <message>
        <source>Storing the recording…</source>
        <translation>Zapisywanie w archiwum…</translation>
    </message>
    <message>
        <source>The study and step of the next run</source>
        <translation>Projekt i krok następnej serii</translation>
    </message>
    <message>
        <source>Research study</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Not for a study</source>
        <translation>Poza projektem</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>wykonano %1 z %2</translation>
    </message>
    <message>
        <source>another run is a repeat</source>
        <translation>kolejna seria to powtórzenie</translation>
    </message>
    <message>
        <source>The subject has changed. Check the study&apos;s step, and start again.</source>
        <translation>Zmieniono osobę badaną. Sprawdź krok projektu i zacznij ponownie.</translation>
    </message>
    <message>
        <source>The test that this run would join does not fit the study&apos;s step. Store the run as a new experiment, or choose another step.</source>
        <translation>Badanie, do którego trafiłaby ta seria, nie pasuje do kroku projektu. Zapisz ją jako nowy eksperyment albo wybierz inny krok.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (ciąg dalszy)</translation>
    </message>
    <message>
        <source>Continued on the next page.</source>
        <translation>Ciąg dalszy na następnej stronie.</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>Typ zaburzeń</translation>
    </message>
    <message>
        <source>Backing up the archive and upgrading it for this version…</source>
        <translation>Tworzenie kopii archiwum i jego aktualizacja do tej wersji…</translation>
    </message>
    <message>
        <source>A: the same line</source>
        <translation>A: ta sama prosta</translation>
    </message>
    <message>
        <source>Further methods, by phase of the breath</source>
        <translation>Dalsze metody, według fazy oddechu</translation>
    </message>
    <message>
        <source>The models compared</source>
        <translation>Porównanie modeli</translation>
    </message>
    <message>
        <source>in the %1 months to %2</source>
        <translation>w ciągu %1 miesięcy do %2</translation>
    </message>
    <message>
        <source>from %1 to %2, between two visits only</source>
        <translation>z %1 do %2, między zaledwie dwiema wizytami</translation>
    </message>
    <message>
        <source>from %1 to %2 on a line fitted through %3 visits</source>
        <translation>z %1 do %2 według prostej dopasowanej do %3 wizyt</translation>
    </message>
    <message>
        <source>FEV1 fell by %1 beyond ageing %2: %3. Ageing alone would leave %4.</source>
        <translation>Spadek FEV1 o %1 ponad ubytek związany z wiekiem %2: %3. Z samego wieku wynikałoby %4.</translation>
    </message>
    <message>
        <source>FEV1 fell %1 behind growth %2: it went %3. Growth would give %4.</source>
        <translation>Przyrost FEV1 nie nadąża za wzrastaniem (niedobór %1) %2: zmiana %3. Oczekiwano %4.</translation>
    </message>
    <message>
        <source>%1 fell by %2 %3: %4.</source>
        <translation>Spadek %1 o %2 %3: %4.</translation>
    </message>
    <message>
        <source>End-interruption: the pressure %1 ms after the valve shuts, or just before it reopens. Opening: the fall in pressure as it reopens, over the flow %2 ms later. Conductance: 1 / Rint A. Amplitude: first peak less first trough, over the end-interruption pressure.</source>
        <translation>Koniec okluzji: ciśnienie %1 ms po zamknięciu zaworu lub tuż przed jego otwarciem. Otwarcie: spadek ciśnienia przy otwarciu, podzielony przez przepływ %2 ms później. Konduktancja: 1 / Rint A. Amplituda: pierwszy szczyt minus pierwsza dolina, podzielone przez ciśnienie końca okluzji.</translation>
    </message>
    <message>
        <source>Its elements are withheld, as the fit contradicts Rint.</source>
        <translation>Nie podano jego elementów, ponieważ dopasowanie przeczy Rint.</translation>
    </message>
    <message>
        <source>The delay and slowness of the later channel were fitted too, in place of inertance.</source>
        <translation>Zamiast inertancji dopasowano także opóźnienie i bezwładność późniejszego kanału.</translation>
    </message>
    <message>
        <source>The simpler models allow for such a sensor. Choose one of them to have an Rrs.</source>
        <translation>Prostsze modele uwzględniają taki czujnik. Wybierz jeden z nich, aby uzyskać Rrs.</translation>
    </message>
    <message>
        <source>No Rint: these long occlusions are for passive mechanics, and none was accepted for Rint.</source>
        <translation>Brak Rint: te długie okluzje służą mechanice biernej i żadnej nie przyjęto do Rint.</translation>
    </message>
    <message>
        <source>Not chosen here</source>
        <translation>Nie wybrano tutaj</translation>
    </message>
    <message>
        <source>Model that gives Rrs</source>
        <translation>Model dający Rrs</translation>
    </message>
    <message>
        <source>Reference for Rint</source>
        <translation>Wartości należne Rint</translation>
    </message>
    <message>
        <source>Thresholds…</source>
        <translation>Progi…</translation>
    </message>
    <message>
        <source>%1, from</source>
        <translation>%1, od</translation>
    </message>
    <message>
        <source>%1, to</source>
        <translation>%1, do</translation>
    </message>
    <message>
        <source>The laboratory&apos;s own equation for Rint A</source>
        <translation>Własne równanie pracowni dla Rint A</translation>
    </message>
    <message>
        <source>Name in reports</source>
        <translation>Nazwa w raportach</translation>
    </message>
    <message>
        <source>It gives</source>
        <translation>Wynik równania</translation>
    </message>
    <message>
        <source>For each cm of height</source>
        <translation>Na każdy cm wzrostu</translation>
    </message>
    <message>
        <source>For each year of age</source>
        <translation>Na każdy rok życia</translation>
    </message>
    <message>
        <source>If male</source>
        <translation>Dla płci męskiej</translation>
    </message>
    <message>
        <source>Residual SD</source>
        <translation>Resztowe SD</translation>
    </message>
    <message>
        <source>Or upper limit (% of predicted)</source>
        <translation>Albo górna granica (% należnej)</translation>
    </message>
    <message>
        <source>Ages (years)</source>
        <translation>Wiek (lata)</translation>
    </message>
    <message>
        <source>Heights (cm)</source>
        <translation>Wzrost (cm)</translation>
    </message>
    <message>
        <source>Rint is in kPa·s/L, and the terms are added up. Each test keeps a copy of the equation that it was read with.</source>
        <translation>Rint jest w kPa·s/L, a składniki się sumują. Każde badanie zachowuje kopię równania, z którym je odczytano.</translation>
    </message>
    <message>
        <source>Own equation…</source>
        <translation>Własne równanie…</translation>
    </message>
    <message>
        <source>%1, changed</source>
        <translation>%1, zmienione</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Progi</translation>
    </message>
    <message>
        <source>Use them</source>
        <translation>Użyj ich</translation>
    </message>
    <message>
        <source>Further methods</source>
        <translation>Dalsze metody</translation>
    </message>
    <message>
        <source>Beside each field are its default and where that comes from. Check those from memory against the standard before you publish.</source>
        <translation>Obok każdego pola podano wartość domyślną i jej pochodzenie. Wartości z pamięci sprawdź w standardzie przed publikacją.</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analizowanie…</translation>
    </message>
    <message>
        <source>Breaths</source>
        <translation>Oddechy</translation>
    </message>
    <message>
        <source>The Research menu has what else this recording may give: further methods, tidal breathing and passive mechanics.</source>
        <translation>W menu Badawcze jest to, co jeszcze może dać ten zapis: dalsze metody, oddech spokojny i mechanika bierna.</translation>
    </message>
    <message>
        <source>Until five are accepted</source>
        <translation>Do pięciu przyjętych</translation>
    </message>
    <message>
        <source>%1, from at least %2 accepted occlusions. Rint C at %3 ms. Model: %4. Reference: %5.</source>
        <translation>%1; wymagane przyjęte okluzje: %2. Rint C po %3 ms. Model: %4. Norma: %5.</translation>
    </message>
    <message>
        <source>Made %1 by %2.</source>
        <translation>Utworzono %1 (%2).</translation>
    </message>
    <message>
        <source>each test&apos;s own</source>
        <translation>własna każdego badania</translation>
    </message>
    <message>
        <source>Volume held</source>
        <translation>Objętość</translation>
    </message>
    <message>
        <source>The details of its former visit did not move with it.</source>
        <translation>Dane poprzedniej wizyty nie zostały przeniesione razem z badaniem.</translation>
    </message>
    <message>
        <source>It now shows the details of the visit that this patient has on %1.</source>
        <translation>Badanie ma teraz dane wizyty tego pacjenta z dnia %1.</translation>
    </message>
    <message>
        <source>Short, but usable</source>
        <translation>Krótka, poprawna</translation>
    </message>
    <message>
        <source>%1 has fallen by %2 % since the clinic visit of %3, from %4 L to %5 L.</source>
        <translation>%1: spadek o %2 % od wizyty w poradni %3, z %4 L do %5 L.</translation>
    </message>
    <message>
        <source>These values are from before a bronchodilator.</source>
        <translation>Są to wartości sprzed podania leku rozkurczowego.</translation>
    </message>
    <message>
        <source>the pressure has no plateau, so the patient was not relaxed</source>
        <translation>ciśnienie nie ma plateau, więc osoba badana nie była rozluźniona</translation>
    </message>
    <message>
        <source>Crs by single and by multiple occlusion differ by more than 15 %. The patient may not have been relaxed.</source>
        <translation>Crs z pojedynczej okluzji i z okluzji wielokrotnych różnią się o ponad 15 %. Osoba badana mogła nie być rozluźniona.</translation>
    </message>
    <message>
        <source>Occlusion %1: not within %2 to %3 ms long, and used for its steady plateau.</source>
        <translation>Okluzja %1: czas trwania poza zakresem od %2 do %3 ms; użyto jej ze względu na stabilne plateau.</translation>
    </message>
    <message>
        <source>With no age, the patient is taken by height for a child of %1 to %2 years.</source>
        <translation>Wiek nie jest znany, więc na podstawie wzrostu przyjęto, że to dziecko w wieku od %1 do %2 lat.</translation>
    </message>
    <message>
        <source>In years, of a patient with no birth date.</source>
        <translation>W latach, dla osoby bez daty urodzenia.</translation>
    </message>
    <message>
        <source>Biological control: no alerts, and no tests to review</source>
        <translation>Kontrola biologiczna: bez alertów i badań do przejrzenia</translation>
    </message>
    <message>
        <source>It was started with no patient, and would go to the Unassigned tray.</source>
        <translation>Rozpoczęto ją bez wskazania osoby, więc trafi na listę „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>The details of the visit, with the technician&apos;s comment, do not move with the test. If they are someone else&apos;s answers, first clear them under Visit details.</source>
        <translation>Dane wizyty, w tym komentarz technika, nie zostaną przeniesione razem z badaniem. Jeśli to odpowiedzi innej osoby, najpierw usuń je w oknie „Dane wizyty”.</translation>
    </message>
    <message>
        <source>too little expiration follows the release</source>
        <translation>wydech po otwarciu jest zbyt krótki albo go brak</translation>
    </message>
    <message>
        <source>The sampling is slow for so short a time constant, so Crs and Rrs may be off by 5 % or more.</source>
        <translation>Próbkowanie jest wolne jak na tak krótką stałą czasową, więc błąd Crs i Rrs może wynosić 5 % lub więcej.</translation>
    </message>
    <message>
        <source>FEV1/FVC is low and FEV1 is not: obstruction, or a normal variant if there is no lung disease.</source>
        <translation>Wskaźnik FEV1/FVC jest obniżony, a FEV1 nie: obturacja albo wariant normy, jeśli nie ma choroby płuc.</translation>
    </message>
    <message>
        <source>%1 · breathing with no occlusion, so no Rint</source>
        <translation>%1 · oddychanie bez okluzji, więc bez Rint</translation>
    </message>
    <message>
        <source>Analysing the recording…</source>
        <translation>Analizowanie zapisu…</translation>
    </message>
    <message>
        <source>The air came out of your lungs more slowly than in most healthy people. The total amount was in the usual range.</source>
        <translation>Powietrze wydostawało się z płuc wolniej niż u większości zdrowych osób. Jego całkowita ilość była w normie.</translation>
    </message>
    <message>
        <source>The air came out of your lungs more slowly than in most healthy people, and there was less of it in all.</source>
        <translation>Powietrze wydostawało się z płuc wolniej niż u większości zdrowych osób i było go w sumie mniej.</translation>
    </message>
    <message>
        <source>below the usual range</source>
        <translation>poniżej normy</translation>
    </message>
    <message>
        <source>This test may not be finished: the patient has had a bronchodilator, and the trials after the wait are still to come. Signing takes them off the waiting bar.</source>
        <translation>To badanie może być niezakończone: pacjent otrzymał lek rozkurczowy, a prób po odczekaniu jeszcze nie wykonano. Podpisanie usunie go z paska oczekujących.</translation>
    </message>
    <message>
        <source>An order or a patient update is not as it was stored. Restore a backup.</source>
        <translation>Zlecenie lub zmiana danych pacjenta różni się od zapisanej postaci. Przywróć kopię zapasową.</translation>
    </message>
    <message>
        <source>The archive %1 is locked by another writer. Nothing was stored. Try again.</source>
        <translation>Archiwum %1 jest zablokowane przez inny zapis. Niczego nie zapisano. Spróbuj ponownie.</translation>
    </message>
    <message>
        <source>The challenge has no such step.</source>
        <translation>Próba nie ma takiego etapu.</translation>
    </message>
    <message>
        <source>A challenge has at most %1 steps.</source>
        <translation>Największa liczba etapów próby to %1.</translation>
    </message>
    <message>
        <source>The challenge has been stopped, so nothing more can be given.</source>
        <translation>Próbę przerwano, więc nie można już nic podać.</translation>
    </message>
    <message>
        <source>Measure the baseline first.</source>
        <translation>Najpierw zmierz wartość wyjściową.</translation>
    </message>
    <message>
        <source>The control step can only come before the first dose of an inhaled agent.</source>
        <translation>Etap kontrolny może poprzedzać tylko pierwszą dawkę czynnika wziewnego.</translation>
    </message>
    <message>
        <source>This test is not a challenge with steps.</source>
        <translation>To badanie nie jest próbą prowokacyjną z etapami.</translation>
    </message>
    <message>
        <source>This challenge has been withdrawn.</source>
        <translation>Ta próba została wycofana.</translation>
    </message>
    <message>
        <source>This challenge has ended.</source>
        <translation>Ta próba została zakończona.</translation>
    </message>
    <message>
        <source>A challenge needs a patient or a study code.</source>
        <translation>Próba prowokacyjna wymaga pacjenta lub kodu uczestnika.</translation>
    </message>
    <message>
        <source>This patient has an unfinished challenge. End that one first.</source>
        <translation>Ten pacjent ma niezakończoną próbę. Najpierw ją zakończ.</translation>
    </message>
    <message>
        <source>This challenge is measured with another instrument.</source>
        <translation>W tej próbie pomiary wykonuje się innym aparatem.</translation>
    </message>
    <message>
        <source>%1 is not plausible. It must be from %2 to %3 %4.</source>
        <translation>Wartość %1 jest niewiarygodna. Musi wynosić od %2 do %3 %4.</translation>
    </message>
    <message>
        <source>%1 To go on all the same, give a reason.</source>
        <translation>%1 Aby mimo to kontynuować, podaj powód.</translation>
    </message>
    <message>
        <source>Only a last step that has no measurement can be taken back.</source>
        <translation>Cofnąć można tylko ostatni etap, który nie ma pomiaru.</translation>
    </message>
    <message>
        <source>Nothing has been given, so there is nothing to recover from.</source>
        <translation>Niczego nie podano, więc pomiar końcowy nie jest potrzebny.</translation>
    </message>
    <message>
        <source>No recovery has been shown. Measure it, or explain why the challenge ends without.</source>
        <translation>Nie wykazano powrotu do wartości wyjściowej. Zmierz go albo wyjaśnij, dlaczego próba kończy się bez tego.</translation>
    </message>
    <message>
        <source>End the challenge before correcting its doses.</source>
        <translation>Zakończ próbę, zanim poprawisz jej dawki.</translation>
    </message>
    <message>
        <source>Simulated recordings and real ones cannot be mixed in one challenge.</source>
        <translation>W jednej próbie nie można łączyć zapisów symulowanych z prawdziwymi.</translation>
    </message>
    <message>
        <source>There is a schedule named &quot;%1&quot; already.</source>
        <translation>Schemat o nazwie „%1” już istnieje.</translation>
    </message>
    <message>
        <source>To fetch tokens, give the client ID, and either a client secret or a key file.</source>
        <translation>Aby pobierać tokeny, podaj ID klienta oraz sekret klienta albo plik klucza.</translation>
    </message>
    <message>
        <source>Give the ID under which the server knows the key.</source>
        <translation>Podaj ID, pod którym serwer zna ten klucz.</translation>
    </message>
    <message>
        <source>Certificates for HL7 are set, but TLS is off. Turn it on, or remove them.</source>
        <translation>Ustawiono certyfikaty dla HL7, ale TLS jest wyłączony. Włącz go albo je usuń.</translation>
    </message>
    <message>
        <source>A key for HL7 needs its certificate.</source>
        <translation>Klucz dla HL7 wymaga swojego certyfikatu.</translation>
    </message>
    <message>
        <source>Give the whole path of %1.</source>
        <translation>Podaj pełną ścieżkę pliku %1.</translation>
    </message>
    <message>
        <source>Tokens are to come from another server, so give the client secret again.</source>
        <translation>Tokeny mają pochodzić z innego serwera, więc podaj sekret klienta ponownie.</translation>
    </message>
    <message>
        <source>That message is not waiting for its patient to be confirmed.</source>
        <translation>Ta wiadomość nie czeka na potwierdzenie pacjenta.</translation>
    </message>
    <message>
        <source>The import stopped. Rows left: %1. Import the same file again to go on; nothing is stored twice.</source>
        <translation>Import został przerwany. Pozostało wierszy: %1. Aby kontynuować, zaimportuj ten sam plik ponownie; nic nie zostanie zapisane dwa razy.</translation>
    </message>
    <message>
        <source>The diary can be filled in for today and the two days before.</source>
        <translation>Dzienniczek można wypełnić za dziś i za dwa poprzednie dni.</translation>
    </message>
    <message>
        <source>Give the puffs as a whole number from 0 to %1.</source>
        <translation>Podaj liczbę dawek jako liczbę całkowitą od 0 do %1.</translation>
    </message>
    <message>
        <source>Only a patient can fill in their own diary.</source>
        <translation>Dzienniczek może wypełnić tylko sam pacjent.</translation>
    </message>
    <message>
        <source>New order %1.</source>
        <translation>Nowe zlecenie %1.</translation>
    </message>
    <message>
        <source>Order %1 was changed.</source>
        <translation>Zlecenie %1 zostało zmienione.</translation>
    </message>
    <message>
        <source>Order %1 was cancelled.</source>
        <translation>Zlecenie %1 zostało anulowane.</translation>
    </message>
    <message>
        <source>A patient was added.</source>
        <translation>Dodano pacjenta.</translation>
    </message>
    <message>
        <source>A patient&apos;s record was updated.</source>
        <translation>Zaktualizowano kartę pacjenta.</translation>
    </message>
    <message>
        <source>Two records of a patient were merged.</source>
        <translation>Scalono dwie karty pacjenta.</translation>
    </message>
    <message>
        <source>The patient of order %1 is in doubt. Settle that on the Today screen.</source>
        <translation>Pacjent ze zlecenia %1 budzi wątpliwości. Rozstrzygnij to na ekranie Dzisiaj.</translation>
    </message>
    <message>
        <source>A change to a patient&apos;s record is in doubt. Settle it on the Today screen.</source>
        <translation>Zmiana w karcie pacjenta budzi wątpliwości. Rozstrzygnij ją na ekranie Dzisiaj.</translation>
    </message>
    <message>
        <source>The message holds nothing new.</source>
        <translation>Komunikat nie zawiera nic nowego.</translation>
    </message>
    <message>
        <source>A later message has come already, so this one changes nothing.</source>
        <translation>Nadszedł już późniejszy komunikat, więc ten niczego nie zmienia.</translation>
    </message>
    <message>
        <source>The archive has no order %1, so nothing was changed.</source>
        <translation>W archiwum nie ma zlecenia %1, więc niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>The archive has no such patient, so nothing was changed.</source>
        <translation>W archiwum nie ma takiego pacjenta, więc niczego nie zmieniono.</translation>
    </message>
    <message>
        <source>order %1 is stored for another patient</source>
        <translation>zlecenie %1 jest zapisane dla innego pacjenta</translation>
    </message>
    <message>
        <source>The order does not ask for this test: %1.</source>
        <translation>Zlecenie nie obejmuje tego badania: %1.</translation>
    </message>
    <message>
        <source>That order is cancelled.</source>
        <translation>To zlecenie jest anulowane.</translation>
    </message>
    <message>
        <source>The patient of that order is in doubt. %1</source>
        <translation>Pacjent z tego zlecenia budzi wątpliwości. %1</translation>
    </message>
    <message>
        <source>The sender has put that order on hold.</source>
        <translation>Nadawca wstrzymał to zlecenie.</translation>
    </message>
    <message>
        <source>The archive has no order %1.</source>
        <translation>W archiwum nie ma zlecenia %1.</translation>
    </message>
    <message>
        <source>Several orders have the number %1. Give the UUID of one.</source>
        <translation>Kilka zleceń ma numer %1. Podaj UUID jednego z nich.</translation>
    </message>
    <message>
        <source>Choose the tests to order.</source>
        <translation>Wybierz badania do zlecenia.</translation>
    </message>
    <message>
        <source>An order&apos;s note has at most 1000 characters, and its number 100.</source>
        <translation>Uwaga do zlecenia może mieć najwyżej 1000 znaków, a jego numer 100.</translation>
    </message>
    <message>
        <source>An order cannot be for a day that has passed.</source>
        <translation>Nie można zlecić badania na dzień, który minął.</translation>
    </message>
    <message>
        <source>There is an order with the number %1 already.</source>
        <translation>Zlecenie o numerze %1 już istnieje.</translation>
    </message>
    <message>
        <source>That order no longer waits.</source>
        <translation>To zlecenie już nie oczekuje.</translation>
    </message>
    <message>
        <source>The patient of that order is not in doubt.</source>
        <translation>Pacjent z tego zlecenia nie budzi wątpliwości.</translation>
    </message>
    <message>
        <source>The ID %1 belongs to another record. Correct that, or merge the two, first.</source>
        <translation>ID %1 należy do innej karty. Najpierw to popraw albo scal obie karty.</translation>
    </message>
    <message>
        <source>Only a test of the order&apos;s patient that is not withdrawn can answer it.</source>
        <translation>Zlecenie można zrealizować tylko niewycofanym badaniem jego pacjenta.</translation>
    </message>
    <message>
        <source>The order file and the result file need two different names, without a folder.</source>
        <translation>Plik zlecenia i plik wyniku muszą mieć dwie różne nazwy, bez folderu.</translation>
    </message>
    <message>
        <source>ndd&apos;s exchange folder must be another than the watched folder.</source>
        <translation>Folder wymiany ndd musi być inny niż folder obserwowany.</translation>
    </message>
    <message>
        <source>That change concerns another physician&apos;s patient.</source>
        <translation>Ta zmiana dotyczy pacjenta innego lekarza.</translation>
    </message>
    <message>
        <source>That change no longer waits. Someone has settled it, or a later message has replaced it.</source>
        <translation>Ta zmiana już nie oczekuje. Ktoś ją rozstrzygnął albo zastąpił ją późniejszy komunikat.</translation>
    </message>
    <message>
        <source>This test is not finished, so it cannot be signed.</source>
        <translation>To badanie nie jest zakończone, więc nie można go podpisać.</translation>
    </message>
    <message>
        <source>The bounds must lie on the median beat, in their order and at least 20 ms apart.</source>
        <translation>Granice muszą leżeć na uśrednionym zespole, we właściwej kolejności i co najmniej 20 ms od siebie.</translation>
    </message>
    <message>
        <source>This test has no median beat on which to set bounds.</source>
        <translation>To badanie nie ma uśrednionego zespołu, na którym można ustawić granice.</translation>
    </message>
    <message>
        <source>A visit&apos;s report needs two clinic tests of one patient and day that are not withdrawn.</source>
        <translation>Raport z wizyty wymaga dwóch niewycofanych badań jednego pacjenta, wykonanych w poradni tego samego dnia.</translation>
    </message>
    <message>
        <source>the blocks were recorded on different days; export each test by itself</source>
        <translation>bloki zarejestrowano w różnych dniach; wyeksportuj każde badanie osobno</translation>
    </message>
    <message>
        <source>the table lists the blows of several people, or over 16; give each person&apos;s blows in a file of their own</source>
        <translation>tabela zawiera wydechy kilku osób albo ponad 16 wydechów; podaj wydechy każdej osoby w osobnym pliku</translation>
    </message>
    <message>
        <source>there are fewer times than samples</source>
        <translation>wartości czasu jest mniej niż próbek</translation>
    </message>
    <message>
        <source>a sampling rate of %1 Hz is outside 20 to 250,000 Hz; check the unit of time</source>
        <translation>częstotliwość próbkowania %1 Hz jest poza zakresem od 20 do 250 000 Hz; sprawdź jednostkę czasu</translation>
    </message>
    <message>
        <source>the leads have no sampling interval</source>
        <translation>odprowadzenia nie mają okresu próbkowania</translation>
    </message>
    <message>
        <source>the leads differ in length</source>
        <translation>odprowadzenia różnią się długością</translation>
    </message>
    <message>
        <source>the DICOM file has more levels or more elements than any ECG has</source>
        <translation>plik DICOM ma więcej poziomów lub elementów niż jakiekolwiek EKG</translation>
    </message>
    <message>
        <source>a deflated DICOM file is not read; export it without compression</source>
        <translation>plik DICOM skompresowany metodą deflate nie jest odczytywany; wyeksportuj go bez kompresji</translation>
    </message>
    <message>
        <source>the DICOM file is damaged or cut short</source>
        <translation>plik DICOM jest uszkodzony lub ucięty</translation>
    </message>
    <message>
        <source>DICOM samples of the kind %1 are not read</source>
        <translation>próbki DICOM rodzaju %1 nie są odczytywane</translation>
    </message>
    <message>
        <source>this DICOM file holds no waveform; a picture or a PDF of an ECG is not read</source>
        <translation>ten plik DICOM nie zawiera krzywej; obraz lub PDF z EKG nie jest odczytywany</translation>
    </message>
    <message>
        <source>just one sheet must have the columns record, group and patient</source>
        <translation>dokładnie jeden arkusz musi mieć kolumny record, group i patient</translation>
    </message>
    <message>
        <source>the record has more than the limit of %1 leads</source>
        <translation>zapis przekracza limit odprowadzeń, który wynosi %1</translation>
    </message>
    <message>
        <source>the file holds no rhythm tracing in volts; a median beat alone is not read</source>
        <translation>plik nie zawiera zapisu rytmu w woltach; sam uśredniony zespół nie jest odczytywany</translation>
    </message>
    <message>
        <source>the samples are damaged: they are not in base 64</source>
        <translation>próbki są uszkodzone: nie są zapisane w base 64</translation>
    </message>
    <message>
        <source>the sample %1 is no whole number</source>
        <translation>próbka %1 nie jest liczbą całkowitą</translation>
    </message>
    <message>
        <source>the lead %1 has fewer samples than the file states</source>
        <translation>odprowadzenie %1 ma mniej próbek, niż podaje plik</translation>
    </message>
    <message>
        <source>the lead %1 has no scale in volts</source>
        <translation>odprowadzenie %1 nie ma skali w woltach</translation>
    </message>
    <message>
        <source>a MUSE export is read only with 16-bit leads that start together</source>
        <translation>eksport z MUSE jest odczytywany tylko z 16-bitowymi odprowadzeniami, które zaczynają się jednocześnie</translation>
    </message>
    <message>
        <source>the OpenSignals header is damaged or cut short</source>
        <translation>nagłówek OpenSignals jest uszkodzony lub ucięty</translation>
    </message>
    <message>
        <source>the OpenSignals header does not fit the columns under it</source>
        <translation>nagłówek OpenSignals nie pasuje do kolumn pod nim</translation>
    </message>
    <message>
        <source>a sample is no count of a converter with %1 bits</source>
        <translation>próbka nie jest odczytem przetwornika %1-bitowego</translation>
    </message>
    <message>
        <source>the leads of the set %1 are not named</source>
        <translation>odprowadzenia zestawu %1 nie mają nazw</translation>
    </message>
    <message>
        <source>the compression %1 is not read</source>
        <translation>kompresja %1 nie jest odczytywana</translation>
    </message>
    <message>
        <source>Philips XML of version %1 is not read; 1.03 and 1.04 are</source>
        <translation>Philips XML w wersji %1 nie jest odczytywany; odczytywane są wersje 1.03 i 1.04</translation>
    </message>
    <message>
        <source>the SCP-ECG file is damaged: section %1 does not match its checksum</source>
        <translation>plik SCP-ECG jest uszkodzony: sekcja %1 nie zgadza się ze swoją sumą kontrolną</translation>
    </message>
    <message>
        <source>SCP-ECG with bimodal compression is not read; export the ECG without loss</source>
        <translation>SCP-ECG z kompresją bimodalną nie jest odczytywany; wyeksportuj EKG bezstratnie</translation>
    </message>
    <message>
        <source>SCP-ECG whose rhythm was thinned out is not read; export the ECG without loss</source>
        <translation>SCP-ECG z rozrzedzonym zapisem rytmu nie jest odczytywany; wyeksportuj EKG bezstratnie</translation>
    </message>
    <message>
        <source>SCP-ECG 3 is read only as a short recording without compression</source>
        <translation>SCP-ECG 3 jest odczytywany tylko jako krótki zapis bez kompresji</translation>
    </message>
    <message>
        <source>the SCP-ECG file is damaged or cut short</source>
        <translation>plik SCP-ECG jest uszkodzony lub ucięty</translation>
    </message>
    <message>
        <source>the rows above the samples give no rate, lead or unit</source>
        <translation>wiersze nad próbkami nie podają częstotliwości, odprowadzenia lub jednostki</translation>
    </message>
    <message>
        <source>%1 is no sample</source>
        <translation>%1 nie jest próbką</translation>
    </message>
    <message>
        <source>WFDB format %1 is not read</source>
        <translation>format WFDB %1 nie jest odczytywany</translation>
    </message>
    <message>
        <source>the compressed samples are damaged</source>
        <translation>skompresowane próbki są uszkodzone</translation>
    </message>
    <message>
        <source>ECG in DICOM</source>
        <translation>EKG w formacie DICOM</translation>
    </message>
    <message>
        <source>ECG in SCP-ECG</source>
        <translation>EKG w formacie SCP-ECG</translation>
    </message>
    <message>
        <source>Sound of a blow</source>
        <translation>Dźwięk wydechu</translation>
    </message>
    <message>
        <source>Any table in an Excel workbook</source>
        <translation>Dowolna tabela w skoroszycie Excela</translation>
    </message>
    <message>
        <source>ECG record in EDF or BDF</source>
        <translation>Zapis EKG w formacie EDF lub BDF</translation>
    </message>
    <message>
        <source>ECG in HL7 aECG</source>
        <translation>EKG w formacie HL7 aECG</translation>
    </message>
    <message>
        <source>ECG from GE MUSE</source>
        <translation>EKG z GE MUSE</translation>
    </message>
    <message>
        <source>ECG in Philips XML</source>
        <translation>EKG w formacie Philips XML</translation>
    </message>
    <message>
        <source>Recording from LabVIEW in TDMS</source>
        <translation>Zapis z LabVIEW w formacie TDMS</translation>
    </message>
    <message>
        <source>Results from MIR WinspiroPRO</source>
        <translation>Wyniki z programu MIR WinspiroPRO</translation>
    </message>
    <message>
        <source>Recording from LabVIEW as text</source>
        <translation>Zapis tekstowy z LabVIEW</translation>
    </message>
    <message>
        <source>ECG from OpenSignals</source>
        <translation>EKG z OpenSignals</translation>
    </message>
    <message>
        <source>ECG from a watch</source>
        <translation>EKG z zegarka</translation>
    </message>
    <message>
        <source>Log of a Puritan Bennett 840 ventilator</source>
        <translation>Zapis z respiratora Puritan Bennett 840</translation>
    </message>
    <message>
        <source>the export of Apple Health is cut off or damaged; export it again</source>
        <translation>eksport z Apple Health jest ucięty lub uszkodzony; wyeksportuj dane ponownie</translation>
    </message>
    <message>
        <source>the export holds more than the limit of 150,000 values of PEF, FEV1 and FVC</source>
        <translation>eksport przekracza limit 150 000 wartości PEF, FEV1 i FVC</translation>
    </message>
    <message>
        <source>%1 is no valid date</source>
        <translation>%1 nie jest poprawną datą</translation>
    </message>
    <message>
        <source>this export of Apple Health holds no peak flow, FEV1 or FVC</source>
        <translation>ten eksport z Apple Health nie zawiera PEF, FEV1 ani FVC</translation>
    </message>
    <message>
        <source>the table has no FEV1 for the baseline or the diluent</source>
        <translation>tabela nie ma FEV1 dla wartości wyjściowej ani dla rozpuszczalnika</translation>
    </message>
    <message>
        <source>the column %1 says that its doses are cumulative</source>
        <translation>kolumna %1 podaje, że jej dawki są skumulowane</translation>
    </message>
    <message>
        <source>this step has no dose</source>
        <translation>ten etap nie ma dawki</translation>
    </message>
    <message>
        <source>the step %1 is none of baseline, diluent, dose and recovery</source>
        <translation>etap %1 nie jest żadnym z: baseline, diluent, dose, recovery</translation>
    </message>
    <message>
        <source>the steps must come in the order baseline, diluent, dose, recovery</source>
        <translation>etapy muszą mieć kolejność: baseline, diluent, dose, recovery</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 steps</source>
        <translation>liczba etapów w tabeli przekracza limit %1</translation>
    </message>
    <message>
        <source>the doses are not those of the mannitol kit, so say whether they are cumulative, with --doses cumulative or --doses single</source>
        <translation>dawki nie odpowiadają zestawowi mannitolu, więc wskaż, czy są skumulowane, opcją --doses cumulative lub --doses single</translation>
    </message>
    <message>
        <source>the rows of %1 %2 may be further blows or further doses; give the doses as cumulative</source>
        <translation>wiersze %1 %2 mogą być kolejnymi wydechami albo kolejnymi dawkami; podaj dawki skumulowane</translation>
    </message>
    <message>
        <source>concentrations and times do not add up</source>
        <translation>stężeń i czasów nie sumuje się</translation>
    </message>
    <message>
        <source>cumulative doses must rise, but %1 follows %2</source>
        <translation>dawki skumulowane muszą rosnąć, a %1 następuje po %2</translation>
    </message>
    <message>
        <source>the table is larger than the limit of 1 MiB</source>
        <translation>tabela przekracza limit 1 MiB</translation>
    </message>
    <message>
        <source>the entry has more than 9 tries</source>
        <translation>wpis ma więcej niż 9 prób</translation>
    </message>
    <message>
        <source>the entries have more than the limit of 100 keys</source>
        <translation>wpisy przekraczają limit 100 kluczy</translation>
    </message>
    <message>
        <source>the JSON is cut off or damaged</source>
        <translation>plik JSON jest ucięty lub uszkodzony</translation>
    </message>
    <message>
        <source>the JSON holds several lists, and a diary is one list of entries</source>
        <translation>plik JSON zawiera kilka list, a dzienniczek to jedna lista wpisów</translation>
    </message>
    <message>
        <source>the JSON holds no list of entries</source>
        <translation>plik JSON nie zawiera listy wpisów</translation>
    </message>
    <message>
        <source>the date %1 could start with the day, the month or the year; if with the year, write that in full</source>
        <translation>data %1 może zaczynać się od dnia, miesiąca albo roku; jeśli od roku, zapisz go w całości</translation>
    </message>
    <message>
        <source>weights must be in kg or lb</source>
        <translation>masę ciała trzeba podać w kg lub lb</translation>
    </message>
    <message>
        <source>no column is headed PEF, and nothing says that %1 holds peak flow</source>
        <translation>żadna kolumna nie ma nagłówka PEF i nic nie wskazuje, że %1 zawiera szczytowy przepływ wydechowy</translation>
    </message>
    <message>
        <source>the record is cut off inside an object</source>
        <translation>rekord jest ucięty wewnątrz obiektu</translation>
    </message>
    <message>
        <source>the record has more levels of objects than any has</source>
        <translation>rekord ma nieprawdopodobnie wiele poziomów obiektów</translation>
    </message>
    <message>
        <source>the message holds no value of lung function that can be used</source>
        <translation>komunikat nie zawiera żadnej wartości czynności płuc, której można użyć</translation>
    </message>
    <message>
        <source>the message has more than the limit of %1 orders</source>
        <translation>komunikat przekracza limit zleceń, który wynosi %1</translation>
    </message>
    <message>
        <source>the order control code %1 is not supported</source>
        <translation>kod sterujący zlecenia %1 nie jest obsługiwany</translation>
    </message>
    <message>
        <source>the order has no number</source>
        <translation>zlecenie nie ma numeru</translation>
    </message>
    <message>
        <source>the order names no patient</source>
        <translation>zlecenie nie wskazuje pacjenta</translation>
    </message>
    <message>
        <source>the message holds no order</source>
        <translation>komunikat nie zawiera zlecenia</translation>
    </message>
    <message>
        <source>the patient has no ID</source>
        <translation>pacjent nie ma ID</translation>
    </message>
    <message>
        <source>the message has more than the limit of %1 patients</source>
        <translation>komunikat przekracza limit pacjentów, który wynosi %1</translation>
    </message>
    <message>
        <source>the message names no patient</source>
        <translation>komunikat nie wskazuje pacjenta</translation>
    </message>
    <message>
        <source>the merge does not name the record that it ends</source>
        <translation>scalenie nie wskazuje karty, którą zamyka</translation>
    </message>
    <message>
        <source>this is no WAV, FLAC, M4A, Ogg, WebM or MP3 file</source>
        <translation>to nie jest plik WAV, FLAC, M4A, Ogg, WebM ani MP3</translation>
    </message>
    <message>
        <source>the channels change their rates or their starts here</source>
        <translation>w tym miejscu kanały zmieniają częstotliwość albo początek</translation>
    </message>
    <message>
        <source>some channels state their rate, and others do not</source>
        <translation>część kanałów podaje częstotliwość próbkowania, a część nie</translation>
    </message>
    <message>
        <source>the TDMS file is damaged or cut off at byte %1</source>
        <translation>plik TDMS jest uszkodzony lub ucięty przy bajcie %1</translation>
    </message>
    <message>
        <source>the TDMS file holds data of the type %1, which is not read</source>
        <translation>plik TDMS zawiera dane typu %1, który nie jest odczytywany</translation>
    </message>
    <message>
        <source>the TDMS file has more than the limit of 2,000 groups and channels</source>
        <translation>plik TDMS przekracza limit 2000 grup i kanałów</translation>
    </message>
    <message>
        <source>the TDMS file has more than the limit of 200,000 properties</source>
        <translation>plik TDMS przekracza limit 200 000 właściwości</translation>
    </message>
    <message>
        <source>the TDMS file is written in more than the limit of 2 million pieces; defragment it in LabVIEW</source>
        <translation>plik TDMS przekracza limit 2 milionów fragmentów; zdefragmentuj go w LabVIEW</translation>
    </message>
    <message>
        <source>a channel holds more than the limit of 32 million values</source>
        <translation>kanał przekracza limit 32 milionów wartości</translation>
    </message>
    <message>
        <source>the channel %1 has a scale of the type %2, which is not read; save it scaled</source>
        <translation>kanał %1 ma skalę typu %2, który nie jest odczytywany; zapisz go po przeskalowaniu</translation>
    </message>
    <message>
        <source>the channel %1 holds an infinite value</source>
        <translation>kanał %1 zawiera wartość nieskończoną</translation>
    </message>
    <message>
        <source>the channel %1 is not as long as the others, and states no rate</source>
        <translation>kanał %1 ma inną długość niż pozostałe i nie podaje częstotliwości próbkowania</translation>
    </message>
    <message>
        <source>the TDMS file has no channel of numbers</source>
        <translation>plik TDMS nie ma żadnego kanału z liczbami</translation>
    </message>
    <message>
        <source>the TDMS file holds more than the limit of 128 million values</source>
        <translation>plik TDMS przekracza limit 128 milionów wartości</translation>
    </message>
    <message>
        <source>the log holds more than the limit of 4 million samples</source>
        <translation>zapis przekracza limit 4 milionów próbek</translation>
    </message>
    <message>
        <source>%1 is not a flow and a pressure</source>
        <translation>%1 to nie przepływ i ciśnienie</translation>
    </message>
    <message>
        <source>this is the log of a Puritan Bennett 840 ventilator, which holds no forced blow</source>
        <translation>to zapis z respiratora Puritan Bennett 840, który nie zawiera natężonego wydechu</translation>
    </message>
    <message>
        <source>there is no Rint: this is the log of a Puritan Bennett 840 ventilator. Its sampling rate of 50 Hz is too low, since Rint needs 100 Hz or more, and its pauses are no sudden interruptions of flow. It can be read for tidal breathing and passive mechanics</source>
        <translation>nie ma Rint: to zapis z respiratora Puritan Bennett 840. Jego częstotliwość próbkowania, 50 Hz, jest za mała, bo Rint wymaga co najmniej 100 Hz, a jego pauzy nie są nagłymi przerwaniami przepływu. Można z niego odczytać oddychanie spoczynkowe i mechanikę bierną</translation>
    </message>
    <message>
        <source>the sound file is damaged or cut short</source>
        <translation>plik dźwiękowy jest uszkodzony lub ucięty</translation>
    </message>
    <message>
        <source>this is a video or a picture, with no sound</source>
        <translation>to jest film lub obraz bez dźwięku</translation>
    </message>
    <message>
        <source>sound that is coded as %1 is not read</source>
        <translation>dźwięk zakodowany jako %1 nie jest odczytywany</translation>
    </message>
    <message>
        <source>compressed sound needs the package libavformat%1, which is not installed</source>
        <translation>skompresowany dźwięk wymaga pakietu libavformat%1, który nie jest zainstalowany</translation>
    </message>
    <message>
        <source>the XML has a tag or a comment that is longer than any export has</source>
        <translation>XML zawiera znacznik lub komentarz dłuższy niż w jakimkolwiek eksporcie</translation>
    </message>
    <message>
        <source>the file has changed since it was read; import it again</source>
        <translation>plik zmienił się od chwili odczytu; zaimportuj go ponownie</translation>
    </message>
    <message>
        <source>this is a spreadsheet in the format %1, which is not read; save it as XLSX or CSV</source>
        <translation>to arkusz w formacie %1, który nie jest odczytywany; zapisz go jako XLSX lub CSV</translation>
    </message>
    <message>
        <source>this is a data file of %1, which is not read; export the recording from there as text</source>
        <translation>to plik danych programu %1, który nie jest odczytywany; wyeksportuj stamtąd zapis jako tekst</translation>
    </message>
    <message>
        <source>this is a data file in the format %1, which is not read; export its table as CSV</source>
        <translation>to plik danych w formacie %1, który nie jest odczytywany; wyeksportuj jego tabelę jako CSV</translation>
    </message>
    <message>
        <source>this is a packed file (%1); unpack it, and import the files in it</source>
        <translation>to plik spakowany (%1); rozpakuj go i zaimportuj zawarte w nim pliki</translation>
    </message>
    <message>
        <source>this is a document (%1), from which no values are read; export the test as data, or type its results in</source>
        <translation>to dokument (%1), z którego nie odczytuje się wartości; wyeksportuj badanie jako dane albo wpisz jego wyniki</translation>
    </message>
    <message>
        <source>this is a picture (%1), from which no values are read; export the test as data, or type its results in</source>
        <translation>to obraz (%1), z którego nie odczytuje się wartości; wyeksportuj badanie jako dane albo wpisz jego wyniki</translation>
    </message>
    <message>
        <source>this is sound or video in the format %1, which is not read; save the sound as WAV</source>
        <translation>to dźwięk lub film w formacie %1, który nie jest odczytywany; zapisz dźwięk jako WAV</translation>
    </message>
    <message>
        <source>this is a program (%1), not a recording or a table</source>
        <translation>to program (%1), a nie zapis ani tabela</translation>
    </message>
    <message>
        <source>this is an encrypted backup of %1; it can be restored, but not imported</source>
        <translation>to zaszyfrowana kopia zapasowa %1; można ją przywrócić, ale nie zaimportować</translation>
    </message>
    <message>
        <source>this is a database (%1); export its table as CSV, or open or restore it if it is an archive of PulmoDesk</source>
        <translation>to baza danych (%1); wyeksportuj jej tabelę jako CSV, a jeśli to archiwum PulmoDesk, otwórz je lub przywróć</translation>
    </message>
    <message>
        <source>this is a file of %1 or Word with a password; save it without one</source>
        <translation>to plik programu %1 lub Word chroniony hasłem; zapisz go bez hasła</translation>
    </message>
    <message>
        <source>this is only the index of a %1 file; import the file that ends in .tdms</source>
        <translation>to tylko indeks pliku %1; zaimportuj plik z rozszerzeniem .tdms</translation>
    </message>
    <message>
        <source>the row does not have the five cells of a MIR result, and may be cut off</source>
        <translation>wiersz nie ma pięciu komórek wyniku MIR i może być ucięty</translation>
    </message>
    <message>
        <source>the file holds more than one session</source>
        <translation>plik zawiera więcej niż jedną sesję</translation>
    </message>
    <message>
        <source>The %1 test at line %2 is of a type that is not read, and was left out.</source>
        <translation>Badanie %1 w wierszu %2 jest typu, który nie jest odczytywany, więc je pominięto.</translation>
    </message>
    <message>
        <source>The %1 test at line %2 has no value that can be used, and was left out.</source>
        <translation>Badanie %1 w wierszu %2 nie ma wartości, której można użyć, więc je pominięto.</translation>
    </message>
    <message>
        <source>the export holds no test that can be read.</source>
        <translation>eksport nie zawiera badania, które można odczytać.</translation>
    </message>
    <message>
        <source>the sheet is damaged</source>
        <translation>arkusz jest uszkodzony</translation>
    </message>
    <message>
        <source>the workbook holds more text than the limit of %1 MiB</source>
        <translation>tekst w skoroszycie przekracza limit %1 MiB</translation>
    </message>
    <message>
        <source>the workbook has more than the limit of 100,000 formats</source>
        <translation>skoroszyt przekracza limit 100 000 formatów</translation>
    </message>
    <message>
        <source>the sheet %1 is empty</source>
        <translation>arkusz %1 jest pusty</translation>
    </message>
    <message>
        <source>the workbook has more than the limit of 1,000 sheets</source>
        <translation>skoroszyt przekracza limit 1000 arkuszy</translation>
    </message>
    <message>
        <source>this workbook or ZIP file is cut off or damaged</source>
        <translation>ten skoroszyt lub plik ZIP jest ucięty albo uszkodzony</translation>
    </message>
    <message>
        <source>the workbook is empty</source>
        <translation>skoroszyt jest pusty</translation>
    </message>
    <message>
        <source>several sheets hold data: %1</source>
        <translation>dane są w kilku arkuszach: %1</translation>
    </message>
    <message>
        <source>the workbook has no such sheet; these hold data: %1</source>
        <translation>skoroszyt nie ma takiego arkusza; dane są w tych: %1</translation>
    </message>
    <message>
        <source>the workbook is damaged in its part %1</source>
        <translation>skoroszyt jest uszkodzony w części %1</translation>
    </message>
    <message>
        <source>the ZIP file holds more than the limit of 100,000 files</source>
        <translation>plik ZIP przekracza limit 100 000 plików</translation>
    </message>
    <message>
        <source>the file is protected by a password; save it without one</source>
        <translation>plik jest chroniony hasłem; zapisz go bez hasła</translation>
    </message>
    <message>
        <source>the ZIP file is packed by a method other than Deflate; unpack it first</source>
        <translation>plik ZIP spakowano metodą inną niż Deflate; najpierw go rozpakuj</translation>
    </message>
    <message>
        <source>the file unpacks to more than the limit of %1 MiB</source>
        <translation>plik po rozpakowaniu przekracza limit %1 MiB</translation>
    </message>
    <message>
        <source>Largest fall in a challenge</source>
        <translation>Największy spadek w próbie</translation>
    </message>
    <message>
        <source>PD by Rint</source>
        <translation>PD wg Rint</translation>
    </message>
    <message>
        <source>PC by Rint</source>
        <translation>PC wg Rint</translation>
    </message>
    <message>
        <source>Largest rise in a challenge</source>
        <translation>Największy wzrost w próbie</translation>
    </message>
    <message>
        <source>Challenge positive (1) or negative (0)</source>
        <translation>Próba dodatnia (1) lub ujemna (0)</translation>
    </message>
    <message>
        <source>A challenge has only one of PD20, PC20 and PD15.</source>
        <translation>Próba ma tylko jedną z wartości PD20, PC20 i PD15.</translation>
    </message>
    <message>
        <source>By ERS 2017, a PD20 over 400 µg is normal, from 100 µg borderline, from 25 µg mild, from 6 µg moderate and under 6 µg marked hyperresponsiveness.</source>
        <translation>Według ERS 2017 PD20 powyżej 400 µg to reaktywność prawidłowa, od 100 µg nadreaktywność graniczna, od 25 µg łagodna, od 6 µg umiarkowana, a poniżej 6 µg znaczna.</translation>
    </message>
    <message>
        <source>By ERS 2017, a PC20 over 16 mg/mL is normal, from 4 borderline, from 1 mild, from 0.25 moderate and under 0.25 mg/mL marked hyperresponsiveness.</source>
        <translation>Według ERS 2017 PC20 powyżej 16 mg/mL to reaktywność prawidłowa, od 4 nadreaktywność graniczna, od 1 łagodna, od 0,25 umiarkowana, a poniżej 0,25 mg/mL znaczna.</translation>
    </message>
    <message>
        <source>A mannitol challenge is positive if FEV1 falls by 15 % in all, or by 10 % between two consecutive doses. A PD15 up to 35 mg is graded severe, up to 155 mg moderate, and beyond that mild.</source>
        <translation>Próba z mannitolem jest dodatnia, gdy FEV1 spada łącznie o 15 % albo o 10 % między dwiema kolejnymi dawkami. PD15 do 35 mg oznacza nadreaktywność ciężką, do 155 mg umiarkowaną, a powyżej łagodną.</translation>
    </message>
    <message>
        <source>The fall of FEV1 that counts as a response is 20 % for methacholine, 15 % for mannitol and 10 % for exercise.</source>
        <translation>Za odpowiedź uznaje się spadek FEV1 o 20 % po metacholinie, 15 % po mannitolu i 10 % po wysiłku.</translation>
    </message>
    <message>
        <source>There is no agreed threshold for Rint in a challenge. The laboratory sets its own, and the result is supportive only.</source>
        <translation>Nie ma uzgodnionego progu dla Rint w próbie prowokacyjnej. Pracownia ustala własny, a wynik ma znaczenie wyłącznie pomocnicze.</translation>
    </message>
    <message>
        <source>%1 of %2 %3: %4.</source>
        <translation>%1 wynosi %2 %3: %4.</translation>
    </message>
    <message>
        <source>No provocative dose was given with this result, so it is not graded.</source>
        <translation>Przy tym wyniku nie podano dawki prowokacyjnej, więc nie określono stopnia.</translation>
    </message>
    <message>
        <source>Bronchial challenge</source>
        <translation>Próba prowokacyjna</translation>
    </message>
    <message>
        <source>normal airway responsiveness</source>
        <translation>prawidłowa reaktywność oskrzeli</translation>
    </message>
    <message>
        <source>borderline airway hyperresponsiveness</source>
        <translation>graniczna nadreaktywność oskrzeli</translation>
    </message>
    <message>
        <source>mild airway hyperresponsiveness</source>
        <translation>łagodna nadreaktywność oskrzeli</translation>
    </message>
    <message>
        <source>moderate airway hyperresponsiveness</source>
        <translation>umiarkowana nadreaktywność oskrzeli</translation>
    </message>
    <message>
        <source>marked airway hyperresponsiveness</source>
        <translation>znaczna nadreaktywność oskrzeli</translation>
    </message>
    <message>
        <source>severe airway hyperresponsiveness</source>
        <translation>ciężka nadreaktywność oskrzeli</translation>
    </message>
    <message>
        <source>QTc Fridericia</source>
        <translation>QTc Fridericia</translation>
    </message>
    <message>
        <source>QTc Bazett</source>
        <translation>QTc Bazett</translation>
    </message>
    <message>
        <source>QRS axis</source>
        <translation>Oś QRS</translation>
    </message>
    <message>
        <source>PulmoDesk measures an ECG and does not interpret it, so it applies no limit of normal.</source>
        <translation>PulmoDesk mierzy EKG, ale go nie interpretuje, więc nie stosuje granic normy.</translation>
    </message>
    <message>
        <source>Limits are the 5th and 95th centiles of GLI&apos;s equations for lung volumes (%1), which come from people of European ancestry aged 5 to 80.</source>
        <translation>Granice normy to 5. i 95. centyl według równań GLI dla objętości płuc (%1), opracowanych dla osób pochodzenia europejskiego w wieku od 5 do 80 lat.</translation>
    </message>
    <message>
        <source>Limits are the 5th and 95th centiles of GLI&apos;s equations for transfer factor (%1, as corrected in 2020), which come from people of European ancestry aged 5 to 85.</source>
        <translation>Granice normy to 5. i 95. centyl według równań GLI dla zdolności dyfuzyjnej (%1, z poprawką z 2020 r.), opracowanych dla osób pochodzenia europejskiego w wieku od 5 do 85 lat.</translation>
    </message>
    <message>
        <source>Lung volumes</source>
        <translation>Objętości płuc</translation>
    </message>
    <message>
        <source>Transfer factor</source>
        <translation>Zdolność dyfuzyjna</translation>
    </message>
    <message>
        <source>TLCO adjusted for Hb</source>
        <translation>TLCO po korekcji na Hb</translation>
    </message>
    <message>
        <source>DLCO adjusted for Hb</source>
        <translation>DLCO po korekcji na Hb</translation>
    </message>
    <message>
        <source>Inspired volume</source>
        <translation>Objętość wdechu</translation>
    </message>
    <message>
        <source>%1 and %2 are one value in two units, and do not agree. Check the report.</source>
        <translation>%1 i %2 to ta sama wielkość w dwóch jednostkach, a wartości się nie zgadzają. Sprawdź wynik.</translation>
    </message>
    <message>
        <source>%1 is %2, but KCO times VA is %3. Check the values and their units.</source>
        <translation>%1 wynosi %2, a iloczyn KCO i VA to %3. Sprawdź wartości i ich jednostki.</translation>
    </message>
    <message>
        <source>Maximal mouth pressures</source>
        <translation>Maksymalne ciśnienia w jamie ustnej</translation>
    </message>
    <message>
        <source>MIP is from residual volume, and given without its sign; its limit is by Harik-Khan 1998. MEP is from TLC; its limit is by Evans 2009, and has not been checked against the paper.</source>
        <translation>MIP mierzy się od objętości zalegającej i podaje bez znaku; jego granica jest według Harik-Khan 1998. MEP mierzy się od TLC; jego granica jest według Evansa 2009 i nie została sprawdzona z publikacją.</translation>
    </message>
    <message>
        <source>%1 is within normal limits.</source>
        <translation>%1 mieści się w normie.</translation>
    </message>
    <message>
        <source>%1 has no limit of normal here, which needs sex, height, weight and an age of 20 to 90 years.</source>
        <translation>%1 nie ma tu granicy normy; wymaga ona płci, wzrostu, masy ciała i wieku od 20 do 90 lat.</translation>
    </message>
    <message>
        <source>%1 is reduced.</source>
        <translation>%1 jest obniżone.</translation>
    </message>
    <message>
        <source>This can reflect respiratory muscle weakness, a submaximal effort or a leak at the mouth.</source>
        <translation>Może to wynikać z osłabienia mięśni oddechowych, niepełnego wysiłku lub nieszczelności przy ustniku.</translation>
    </message>
    <message>
        <source>The limits are by Oostveen 2013, from white adults.</source>
        <translation>Granice według Oostveen 2013, z populacji dorosłych rasy białej.</translation>
    </message>
    <message>
        <source>The limits are by Gochicoa-Rangel 2023, from Mexicans tested by the impulse method.</source>
        <translation>Granice według Gochicoa-Rangel 2023, z populacji meksykańskiej badanej metodą impulsową.</translation>
    </message>
    <message>
        <source>Oscillometry</source>
        <translation>Oscylometria</translation>
    </message>
    <message>
        <source>R5−R20 of %1 does not fit R5 and R20, which give %2. Check the report.</source>
        <translation>R5−R20 równe %1 nie zgadza się z R5 i R20, które dają %2. Sprawdź raport.</translation>
    </message>
    <message>
        <source>Reactance is abnormal below its limit, and the other indices above theirs. Devices differ, so compare only results from one device.</source>
        <translation>Reaktancja jest nieprawidłowa poniżej swojej granicy, a pozostałe wskaźniki powyżej swoich. Aparaty różnią się, więc porównuj tylko wyniki z jednego aparatu.</translation>
    </message>
    <message>
        <source>Oscillometry has no limits of normal without sex, age, height and weight.</source>
        <translation>Oscylometria nie ma granic normy bez płci, wieku, wzrostu i masy ciała.</translation>
    </message>
    <message>
        <source>The reference set for oscillometry has no limits for these indices at this age and height.</source>
        <translation>Zestaw norm dla oscylometrii nie ma granic dla tych wskaźników w tym wieku i przy tym wzroście.</translation>
    </message>
    <message>
        <source>Oscillometry is within normal limits (%1).</source>
        <translation>Oscylometria w granicach normy (%1).</translation>
    </message>
    <message>
        <source>Oscillometry is outside normal limits in %1.</source>
        <translation>Oscylometria poza granicami normy: %1.</translation>
    </message>
    <message>
        <source>These values are from after a bronchodilator.</source>
        <translation>Te wartości zmierzono po leku rozkurczającym oskrzela.</translation>
    </message>
    <message>
        <source>Resistance is far above that predicted. Check that it is in kPa, not hPa or cmH2O.</source>
        <translation>Opór znacznie przekracza wartość należną. Sprawdź, czy podano go w kPa, a nie w hPa lub cmH2O.</translation>
    </message>
    <message>
        <source>Oscillometry shows a bronchodilator response (%1).</source>
        <translation>Oscylometria wykazuje odpowiedź na lek rozkurczający (%1).</translation>
    </message>
    <message>
        <source>Oscillometry shows no significant bronchodilator response (%1).</source>
        <translation>Oscylometria nie wykazuje istotnej odpowiedzi na lek rozkurczający (%1).</translation>
    </message>
    <message>
        <source>CAT is %1 of 40: low impact.</source>
        <translation>CAT wynosi %1 z 40: mały wpływ choroby.</translation>
    </message>
    <message>
        <source>CAT is %1 of 40: medium impact.</source>
        <translation>CAT wynosi %1 z 40: średni wpływ choroby.</translation>
    </message>
    <message>
        <source>CAT is %1 of 40: high impact.</source>
        <translation>CAT wynosi %1 z 40: duży wpływ choroby.</translation>
    </message>
    <message>
        <source>CAT is %1 of 40: very high impact.</source>
        <translation>CAT wynosi %1 z 40: bardzo duży wpływ choroby.</translation>
    </message>
    <message>
        <source>ACT is %1 of 25: asthma is not well controlled.</source>
        <translation>ACT wynosi %1 z 25: astma nie jest dobrze kontrolowana.</translation>
    </message>
    <message>
        <source>ACT is %1 of 25: asthma is well controlled.</source>
        <translation>ACT wynosi %1 z 25: astma jest dobrze kontrolowana.</translation>
    </message>
    <message>
        <source>ACT is %1 of 25: asthma is totally controlled.</source>
        <translation>ACT wynosi %1 z 25: astma jest w pełni kontrolowana.</translation>
    </message>
    <message>
        <source>Childhood ACT is %1 of 27: asthma is not well controlled.</source>
        <translation>ACT dla dzieci wynosi %1 z 27: astma nie jest dobrze kontrolowana.</translation>
    </message>
    <message>
        <source>Childhood ACT is %1 of 27: asthma is well controlled.</source>
        <translation>ACT dla dzieci wynosi %1 z 27: astma jest dobrze kontrolowana.</translation>
    </message>
    <message>
        <source>mMRC is %1 of 4, which counts as more breathless.</source>
        <translation>mMRC wynosi %1 z 4, co oznacza bardziej nasiloną duszność.</translation>
    </message>
    <message>
        <source>mMRC is %1 of 4, which counts as less breathless.</source>
        <translation>mMRC wynosi %1 z 4, co oznacza mniej nasiloną duszność.</translation>
    </message>
    <message>
        <source>Symptom scores</source>
        <translation>Skale objawów</translation>
    </message>
    <message>
        <source>Childhood ACT</source>
        <translation>ACT dla dzieci</translation>
    </message>
    <message>
        <source>%1 is a whole number.</source>
        <translation>%1 jest liczbą całkowitą.</translation>
    </message>
    <message>
        <source>CAT from 10, mMRC from 2 and ACT under 20 are marked. These are cut-offs for decisions, not limits of normal. A change of 2 in CAT matters.</source>
        <translation>Oznaczone są: CAT od 10, mMRC od 2 i ACT poniżej 20. To progi decyzyjne, a nie granice normy. Zmiana CAT o 2 jest istotna.</translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation>Test 6-minutowego chodu</translation>
    </message>
    <message>
        <source>Distance walked</source>
        <translation>Przebyty dystans</translation>
    </message>
    <message>
        <source>SpO2 at rest</source>
        <translation>SpO2 w spoczynku</translation>
    </message>
    <message>
        <source>Lowest SpO2</source>
        <translation>Najniższe SpO2</translation>
    </message>
    <message>
        <source>Pulse at rest</source>
        <translation>Tętno w spoczynku</translation>
    </message>
    <message>
        <source>Pulse at the end</source>
        <translation>Tętno na końcu</translation>
    </message>
    <message>
        <source>Borg dyspnoea at the end</source>
        <translation>Duszność w skali Borga na końcu</translation>
    </message>
    <message>
        <source>Oxygen, 0 for room air</source>
        <translation>Tlen, 0 dla powietrza</translation>
    </message>
    <message>
        <source>Give the distance walked.</source>
        <translation>Podaj przebyty dystans.</translation>
    </message>
    <message>
        <source>The distance is predicted by Enright and Sherrill 1998, for ages 40 to 80. A change of 30 m matters. Desaturation is a fall of SpO2 by 4 points, or to 88 %.</source>
        <translation>Dystans należny według Enrighta i Sherrilla 1998, dla wieku od 40 do 80 lat. Zmiana o 30 m jest istotna. Desaturacja to spadek SpO2 o 4 punkty lub do 88 %.</translation>
    </message>
    <message>
        <source>The walk was done on oxygen at %1 L/min.</source>
        <translation>Test wykonano z tlenem %1 L/min.</translation>
    </message>
    <message>
        <source>The six-minute walk distance is %1 m. It has no limit of normal, which needs sex, height, weight and an age of 40 to 80 years.</source>
        <translation>Dystans 6-minutowego chodu wynosi %1 m. Nie ma granicy normy; wymaga ona płci, wzrostu, masy ciała i wieku od 40 do 80 lat.</translation>
    </message>
    <message>
        <source>The six-minute walk distance is reduced: %1 m, %2 % of predicted.</source>
        <translation>Dystans 6-minutowego chodu jest skrócony: %1 m, %2 % wartości należnej.</translation>
    </message>
    <message>
        <source>The six-minute walk distance is within normal limits: %1 m, %2 % of predicted.</source>
        <translation>Dystans 6-minutowego chodu mieści się w normie: %1 m, %2 % wartości należnej.</translation>
    </message>
    <message>
        <source>SpO2 during the walk is not given.</source>
        <translation>Nie podano SpO2 podczas chodu.</translation>
    </message>
    <message>
        <source>SpO2 was as low as %1 % during the walk. Its resting value is not given.</source>
        <translation>SpO2 podczas chodu wynosiło najmniej %1 %. Nie podano wartości spoczynkowej.</translation>
    </message>
    <message>
        <source>The lowest SpO2 was %1 %. Without its resting value, a fall cannot be judged.</source>
        <translation>Najniższe SpO2 wynosiło %1 %. Bez wartości spoczynkowej nie można ocenić spadku.</translation>
    </message>
    <message>
        <source>SpO2 is low already at rest, %1 %, and its lowest on walking was %2 %.</source>
        <translation>SpO2 jest niskie już w spoczynku, %1 %, a najniższe podczas chodu wynosiło %2 %.</translation>
    </message>
    <message>
        <source>There is desaturation on walking, from %1 % to %2 %.</source>
        <translation>Desaturacja podczas chodu, z %1 % do %2 %.</translation>
    </message>
    <message>
        <source>There is no significant desaturation: SpO2 was %1 % at rest and %2 % at its lowest.</source>
        <translation>Bez istotnej desaturacji: SpO2 wynosiło %1 % w spoczynku, a najmniej %2 %.</translation>
    </message>
    <message>
        <source>A step of %1 %2 is not plausible. It must be from %3 to %4 %2.</source>
        <translation>Etap %1 %2 jest niewiarygodny. Musi wynosić od %3 do %4 %2.</translation>
    </message>
    <message>
        <source>The steps must rise, but %1 %3 follows %2 %3.</source>
        <translation>Etapy muszą rosnąć, a %1 %3 następuje po %2 %3.</translation>
    </message>
    <message>
        <source>Give the schedule a name and an agent.</source>
        <translation>Podaj nazwę schematu i czynnik prowokujący.</translation>
    </message>
    <message>
        <source>A schedule has from 1 to 20 steps.</source>
        <translation>Schemat ma od 1 do 20 etapów.</translation>
    </message>
    <message>
        <source>The times of a schedule are from 0 to 1200 s, in rising order.</source>
        <translation>Czasy w schemacie wynoszą od 0 do 1200 s i muszą rosnąć.</translation>
    </message>
    <message>
        <source>A mannitol challenge is read by FEV1 only.</source>
        <translation>Próbę z mannitolem ocenia się tylko według FEV1.</translation>
    </message>
    <message>
        <source>The rise of Rint that counts is from 10 to 200 %.</source>
        <translation>Istotny wzrost Rint wynosi od 10 do 200 %.</translation>
    </message>
    <message>
        <source>Name the agent.</source>
        <translation>Wskaż czynnik prowokujący.</translation>
    </message>
    <message>
        <source>The number of doses is %1, but that of the challenge&apos;s dose steps is %2.</source>
        <translation>Liczba dawek wynosi %1, a liczba etapów z dawką w tej próbie %2.</translation>
    </message>
    <message>
        <source>Methacholine by dose (example)</source>
        <translation>Metacholina według dawki (przykład)</translation>
    </message>
    <message>
        <source>Methacholine, fourfold concentrations</source>
        <translation>Metacholina, stężenia czterokrotne</translation>
    </message>
    <message>
        <source>Methacholine, doubling concentrations</source>
        <translation>Metacholina, stężenia podwajane</translation>
    </message>
    <message>
        <source>Mannitol</source>
        <translation>Mannitol</translation>
    </message>
    <message>
        <source>Exercise</source>
        <translation>Wysiłek</translation>
    </message>
    <message>
        <source>Methacholine by Rint, young child</source>
        <translation>Metacholina według Rint, małe dziecko</translation>
    </message>
    <message>
        <source>There is no predicted FEV1 to check the baseline against.</source>
        <translation>Brak należnej wartości FEV1, z którą można porównać wartość wyjściową.</translation>
    </message>
    <message>
        <source>Baseline FEV1 is %1 % of predicted, under the %2 % that this challenge needs.</source>
        <translation>Wyjściowe FEV1 wynosi %1 % wartości należnej, czyli mniej niż wymagane w tej próbie %2 %.</translation>
    </message>
    <message>
        <source>Baseline FEV1 is under 1.5 L.</source>
        <translation>Wyjściowe FEV1 jest mniejsze niż 1,5 L.</translation>
    </message>
    <message>
        <source>The patient is under 5 years old.</source>
        <translation>Pacjent ma mniej niż 5 lat.</translation>
    </message>
    <message>
        <source>The baseline does not have two acceptable blows that agree.</source>
        <translation>Pomiar wyjściowy nie ma dwóch poprawnych i zgodnych wydechów.</translation>
    </message>
    <message>
        <source>The patient has had a bronchodilator in another test today, which can hide a response.</source>
        <translation>Pacjent otrzymał dziś w innym badaniu lek rozszerzający oskrzela, co może ukryć odpowiedź.</translation>
    </message>
    <message>
        <source>Not every precaution was confirmed.</source>
        <translation>Nie potwierdzono wszystkich środków ostrożności.</translation>
    </message>
    <message>
        <source>The criterion for stopping has been met.</source>
        <translation>Kryterium przerwania próby zostało spełnione.</translation>
    </message>
    <message>
        <source>The step before has no measurement.</source>
        <translation>Poprzedni etap nie ma pomiaru.</translation>
    </message>
    <message>
        <source>The schedule&apos;s control step has not been given.</source>
        <translation>Nie wykonano etapu kontrolnego przewidzianego w schemacie.</translation>
    </message>
    <message>
        <source>FEV1 fell by 10 % or more after the diluent, which should be repeated first.</source>
        <translation>Po rozpuszczalniku FEV1 spadło o co najmniej 10 %, więc najpierw należy go powtórzyć.</translation>
    </message>
    <message>
        <source>The dose is higher than the schedule allows next.</source>
        <translation>Dawka jest większa niż następna w schemacie.</translation>
    </message>
    <message>
        <source>The step before was more than an hour ago.</source>
        <translation>Od poprzedniego etapu minęła ponad godzina.</translation>
    </message>
    <message>
        <source>%1 The operator&apos;s reason: %2</source>
        <translation>%1 Uzasadnienie wykonującego: %2</translation>
    </message>
    <message>
        <source>The challenge was started by the schedule &quot;%1&quot;.</source>
        <translation>Rozpoczęto próbę według schematu „%1”.</translation>
    </message>
    <message>
        <source>Step %1: a measurement was recorded from %2.</source>
        <translation>Etap %1: zapisano pomiar z aparatu %2.</translation>
    </message>
    <message>
        <source>Step %1: the typed value went from %2 to %3.</source>
        <translation>Etap %1: wpisaną wartość zmieniono z %2 na %3.</translation>
    </message>
    <message>
        <source>Step %1: the control was given.</source>
        <translation>Etap %1: podano kontrolę.</translation>
    </message>
    <message>
        <source>Step %1: %2 %3.</source>
        <translation>Etap %1: %2 %3.</translation>
    </message>
    <message>
        <source>Step %1: the inhalation or the exercise took %2 s.</source>
        <translation>Etap %1: czas inhalacji lub wysiłku wyniósł %2 s.</translation>
    </message>
    <message>
        <source>Step %1 was taken back as never given.</source>
        <translation>Etap %1 cofnięto jako niewykonany.</translation>
    </message>
    <message>
        <source>The operator stopped the challenge.</source>
        <translation>Wykonujący przerwał próbę.</translation>
    </message>
    <message>
        <source>Why it was stopped: %1</source>
        <translation>Powód przerwania: %1</translation>
    </message>
    <message>
        <source>Step %1: recovery. Bronchodilator: %2.</source>
        <translation>Etap %1: powrót. Lek rozszerzający oskrzela: %2.</translation>
    </message>
    <message>
        <source>The challenge was ended.</source>
        <translation>Próbę zakończono.</translation>
    </message>
    <message>
        <source>The challenge was ended with no recovery shown: %1</source>
        <translation>Próbę zakończono bez wykazania powrotu do wartości wyjściowej: %1</translation>
    </message>
    <message>
        <source>The agent and its steps went from %1 to %2.</source>
        <translation>Czynnik i jego etapy zmieniono z %1 na %2.</translation>
    </message>
    <message>
        <source>The export has further steps of this challenge.</source>
        <translation>Eksport zawiera dalsze etapy tej próby.</translation>
    </message>
    <message>
        <source>Held back: a test in the same report has been withdrawn or reassigned since. Check the report, and send it again.</source>
        <translation>Wstrzymano: jedno z badań w tym samym raporcie zostało od tego czasu wycofane lub przypisane inaczej. Sprawdź raport i wyślij go ponownie.</translation>
    </message>
    <message>
        <source>The server gave no token: %1</source>
        <translation>Serwer nie wydał tokenu: %1</translation>
    </message>
    <message>
        <source>On the server, the ID %1 belongs to: %2. Nothing was sent.</source>
        <translation>Na serwerze ID %1 należy do osoby: %2. Niczego nie wysłano.</translation>
    </message>
    <message>
        <source>The server has several patients with the ID %1. Have that put right there.</source>
        <translation>Na serwerze jest kilku pacjentów o ID %1. Trzeba to tam poprawić.</translation>
    </message>
    <message>
        <source>The server has merged the patient with the ID %1 into another. Give the patient their new ID here, and send the test again.</source>
        <translation>Serwer scalił pacjenta o ID %1 z innym. Wpisz tutaj nowe ID pacjenta i wyślij badanie ponownie.</translation>
    </message>
    <message>
        <source>The server neither found the patient nor confirmed that it had added them.</source>
        <translation>Serwer nie znalazł pacjenta ani nie potwierdził, że go dodał.</translation>
    </message>
    <message>
        <source>Another test on the signed report of its visit was changed.</source>
        <translation>Zmieniono inne badanie z podpisanego raportu tej wizyty.</translation>
    </message>
    <message>
        <source>It was signed again, with other tests than before.</source>
        <translation>Podpisano ponownie, z innymi badaniami niż poprzednio.</translation>
    </message>
    <message>
        <source>set for oscillometry</source>
        <translation>zestaw norm dla oscylometrii</translation>
    </message>
    <message>
        <source>PR %1, QRS %2, QT %3 ms</source>
        <translation>PR %1, QRS %2, QT %3 ms</translation>
    </message>
    <message>
        <source>The bounds on the median beat were moved, from %1 to %2.</source>
        <translation>Przesunięto granice na uśrednionym zespole: było %1, jest %2.</translation>
    </message>
    <message>
        <source>The bounds on the median beat are automatic again, from %1 to %2.</source>
        <translation>Granice na uśrednionym zespole są znów automatyczne: było %1, jest %2.</translation>
    </message>
    <message>
        <source>MVV %1</source>
        <translation>MVV %1</translation>
    </message>
    <message>
        <source>%1 was set to %2: %3</source>
        <translation>%1: ustawiono ocenę %2: %3</translation>
    </message>
    <message>
        <source>%1 is now read as a try at MVV.</source>
        <translation>%1 jest teraz odczytywana jako próba MVV.</translation>
    </message>
    <message>
        <source>The volumes were measured by gas washout or dilution.</source>
        <translation>Objętości zmierzono metodą wypłukiwania lub rozcieńczania gazu.</translation>
    </message>
    <message>
        <source>%1 of %2 was left out: its unit does not say whether it is in mmol/min/kPa or in mL/min/mmHg.</source>
        <translation>Pominięto %1 o wartości %2: z jednostki nie wynika, czy chodzi o mmol/min/kPa, czy o mL/min/mmHg.</translation>
    </message>
    <message>
        <source>The values are the means of the accepted manoeuvres, which number %1.</source>
        <translation>Wartości są średnimi z zaakceptowanych manewrów (liczba: %1).</translation>
    </message>
    <message>
        <source>An FVC of %1 L is hardly plausible for a person. Check the source.</source>
        <translation>FVC równa %1 L jest u człowieka mało wiarygodna. Sprawdź źródło.</translation>
    </message>
    <message>
        <source>It gives no birth date. The practice system had confirmed the ID %1 before.</source>
        <translation>Nie podano daty urodzenia. System gabinetowy potwierdził wcześniej ID %1.</translation>
    </message>
    <message>
        <source>The sender marks it as a message for training, but %1 is a real patient.</source>
        <translation>Nadawca oznaczył komunikat jako szkoleniowy, a %1 to prawdziwy pacjent.</translation>
    </message>
    <message>
        <source>Only the patient&apos;s physician can make this change.</source>
        <translation>Tę zmianę może wprowadzić tylko lekarz pacjenta.</translation>
    </message>
    <message>
        <source>The records of %1 and %2 contradict each other.</source>
        <translation>Karty %1 i %2 są ze sobą sprzeczne.</translation>
    </message>
    <message>
        <source>These records were merged before, and that was undone here.</source>
        <translation>Te karty były już scalone, a scalenie zostało tu cofnięte.</translation>
    </message>
    <message>
        <source>It was attached to an order, whose number it now quotes.</source>
        <translation>Dołączono je do zlecenia, którego numer teraz podaje.</translation>
    </message>
    <message>
        <source>Left out, as they hold no blow: parts %1 of the file.</source>
        <translation>Pominięte części pliku, w których nie ma wydechu: %1.</translation>
    </message>
    <message>
        <source>Left out, as they are too short or hold no occlusion: blocks %1 of the file.</source>
        <translation>Pominięte bloki pliku, zbyt krótkie lub bez okluzji: %1.</translation>
    </message>
    <message>
        <source>The file lists %1 blows, which are taken as one person&apos;s trials in one test.</source>
        <translation>Wydechy z pliku (%1) przyjęto za próby jednej osoby w jednym badaniu.</translation>
    </message>
    <message>
        <source>Pressure or flow is written in only some rows, so both are read at %1 Hz.</source>
        <translation>Ciśnienie lub przepływ zapisano tylko w części wierszy, więc oba odczytano z częstotliwością %1 Hz.</translation>
    </message>
    <message>
        <source>The recording has over 4 million samples, so each %1 of them were averaged.</source>
        <translation>Zapis ma ponad 4 miliony próbek, więc uśredniono je po %1.</translation>
    </message>
    <message>
        <source>The recorder did not close the file, so the end of the recording may be missing.</source>
        <translation>Rejestrator nie zamknął pliku, więc może brakować końca zapisu.</translation>
    </message>
    <message>
        <source>The columns were read by the saved mapping %1.</source>
        <translation>Kolumny odczytano według zapisanego przypisania %1.</translation>
    </message>
    <message>
        <source>The columns and their units were assigned at the import.</source>
        <translation>Kolumny i ich jednostki przypisano podczas importu.</translation>
    </message>
    <message>
        <source>The file holds more than one tracing, and only the main one was read.</source>
        <translation>Plik zawiera więcej niż jeden zapis; odczytano tylko główny.</translation>
    </message>
    <message>
        <source>Leads III, aVR, aVL and aVF were calculated from I and II.</source>
        <translation>Odprowadzenia III, aVR, aVL i aVF obliczono z I i II.</translation>
    </message>
    <message>
        <source>The electrocardiograph reports that lead %1 was off.</source>
        <translation>Elektrokardiograf zgłasza, że odprowadzenie %1 było odłączone.</translation>
    </message>
    <message>
        <source>Lead %1 does not match its checksum, so it may be damaged.</source>
        <translation>Odprowadzenie %1 nie zgadza się ze swoją sumą kontrolną, więc może być uszkodzone.</translation>
    </message>
    <message>
        <source>The patient&apos;s details do not match their checksum. They were edited or damaged, so check them.</source>
        <translation>Dane pacjenta nie zgadzają się ze swoją sumą kontrolną. Zostały zmienione lub uszkodzone, więc je sprawdź.</translation>
    </message>
    <message>
        <source>Samples that were lost in transmission are left as gaps: %1.</source>
        <translation>Próbki utracone podczas transmisji pozostawiono jako luki: %1.</translation>
    </message>
    <message>
        <source>The counts were turned into millivolts by the sensor&apos;s nominal range of 3 mV.</source>
        <translation>Odczyty przetwornika przeliczono na miliwolty według nominalnego zakresu czujnika, 3 mV.</translation>
    </message>
    <message>
        <source>The data file is one sample shorter than its header says.</source>
        <translation>Plik danych jest o jedną próbkę krótszy, niż podaje nagłówek.</translation>
    </message>
    <message>
        <source>A row with no date of its own takes the date above it.</source>
        <translation>Wiersz bez własnej daty przyjmuje datę z wiersza powyżej.</translation>
    </message>
    <message>
        <source>No column is headed PEF. These were read as peak flow: %1.</source>
        <translation>Żadna kolumna nie ma nagłówka PEF. Jako szczytowy przepływ wydechowy odczytano: %1.</translation>
    </message>
    <message>
        <source>Readings after medication are no baseline, so these columns were left out: %1.</source>
        <translation>Pomiary po leku nie są wartościami wyjściowymi, więc pominięto kolumny: %1.</translation>
    </message>
    <message>
        <source>Rows that sum up others, such as an average, were left out. Their lines: %1.</source>
        <translation>Pominięto wiersze podsumowań, takie jak średnia. Ich numery: %1.</translation>
    </message>
    <message>
        <source>Dates that are plain numbers were read as a spreadsheet&apos;s days since 1900. Check one of them.</source>
        <translation>Daty zapisane jako zwykłe liczby odczytano jak w arkuszu kalkulacyjnym, jako dni od 1900 roku. Sprawdź jedną z nich.</translation>
    </message>
    <message>
        <source>Years of birth have two digits. Each was put in the only century that a living patient can have been born in.</source>
        <translation>Lata urodzenia mają dwie cyfry. Każdy przypisano do jedynego stulecia, w którym mógł się urodzić żyjący pacjent.</translation>
    </message>
    <message>
        <source>The heights have no unit. They were read as inches, since in centimetres they do not fit the ages.</source>
        <translation>Wzrost podano bez jednostki. Odczytano go w calach, bo w centymetrach nie pasuje do wieku.</translation>
    </message>
    <message>
        <source>The weights were left out: beside heights in inches, and with no unit, they could be pounds or kilograms.</source>
        <translation>Pominięto masę ciała: podana bez jednostki, obok wzrostu w calach, może być w funtach albo w kilogramach.</translation>
    </message>
    <message>
        <source>A sex that is neither female nor male is left empty, since the reference equations have only those two.</source>
        <translation>Płeć inna niż żeńska i męska pozostaje pusta, bo równania wartości należnych uwzględniają tylko te dwie.</translation>
    </message>
    <message>
        <source>From Apple Health, which does not say whether medication was taken before a reading.</source>
        <translation>Z aplikacji Apple Health, która nie podaje, czy przed pomiarem przyjęto lek.</translation>
    </message>
    <message>
        <source>Where several readings have the same time, the highest counts.</source>
        <translation>Spośród kilku pomiarów z tym samym czasem liczy się najwyższy.</translation>
    </message>
    <message>
        <source>The sound was compressed with loss (%1), which can move the ratio and hide clipping.</source>
        <translation>Dźwięk skompresowano stratnie (%1), co może zmienić wskaźnik i ukryć przesterowanie.</translation>
    </message>
    <message>
        <source>it is no WAV, FLAC, M4A, Ogg, WebM or MP3 file</source>
        <translation>to nie jest plik WAV, FLAC, M4A, Ogg, WebM ani MP3</translation>
    </message>
    <message>
        <source>The broker did not grant a subscription with QoS 1. Check its access list.</source>
        <translation>Broker nie przyznał subskrypcji z QoS 1. Sprawdź jego listę dostępu.</translation>
    </message>
    <message>
        <source>The key in %1 must be RSA of at least 2048 bits, or on the curve P-384.</source>
        <translation>Klucz w pliku %1 musi być kluczem RSA o długości co najmniej 2048 bitów albo kluczem na krzywej P-384.</translation>
    </message>
    <message>
        <source>%1 is no peer. Give IP addresses or subnets, such as 10.1.2.3 or 10.1.2.0/24.</source>
        <translation>%1 nie określa nadawcy. Podaj adresy IP lub podsieci, np. 10.1.2.3 lub 10.1.2.0/24.</translation>
    </message>
    <message>
        <source>The listener needs a port, such as 2575, or an IP address and a port.</source>
        <translation>Nasłuch wymaga portu, np. 2575, albo adresu IP i portu.</translation>
    </message>
    <message>
        <source>Other computers can reach that address, so list the peers that may send orders.</source>
        <translation>Ten adres jest dostępny z innych komputerów, więc wymień nadawców, którzy mogą wysyłać zlecenia.</translation>
    </message>
    <message>
        <source>For TLS the listener needs a certificate of its own.</source>
        <translation>Do TLS nasłuch potrzebuje własnego certyfikatu.</translation>
    </message>
    <message>
        <source>it is not a listed peer</source>
        <translation>nadawcy nie ma na liście</translation>
    </message>
    <message>
        <source>there are too many connections</source>
        <translation>jest zbyt wiele połączeń</translation>
    </message>
    <message>
        <source>Another program has port %1. If that is pulmo serve or another window on this archive, it takes the orders.</source>
        <translation>Port %1 zajmuje inny program. Jeśli to pulmo serve lub inne okno z tym archiwum, to on przyjmuje zlecenia.</translation>
    </message>
    <message>
        <source>Orders cannot be taken on %1: %2</source>
        <translation>Nie można przyjmować zleceń na %1: %2</translation>
    </message>
    <message>
        <source>Taking orders on %1, with TLS.</source>
        <translation>Zlecenia są przyjmowane na %1, z TLS.</translation>
    </message>
    <message>
        <source>Taking orders on %1.</source>
        <translation>Zlecenia są przyjmowane na %1.</translation>
    </message>
    <message>
        <source>The connection from %1 was closed: %2.</source>
        <translation>Zamknięto połączenie z %1: %2.</translation>
    </message>
    <message>
        <source>its message took too long</source>
        <translation>przesyłanie komunikatu trwało zbyt długo</translation>
    </message>
    <message>
        <source>TLS with a peer failed: %1</source>
        <translation>Nie udało się nawiązać TLS z nadawcą: %1</translation>
    </message>
    <message>
        <source>it does not read its acknowledgements</source>
        <translation>nadawca nie odbiera potwierdzeń</translation>
    </message>
    <message>
        <source>it does not speak MLLP</source>
        <translation>nadawca nie używa MLLP</translation>
    </message>
    <message>
        <source>its message is over the limit of 1 MiB</source>
        <translation>komunikat przekracza limit 1 MiB</translation>
    </message>
    <message>
        <source>Message %1 was not taken, and its sender was told why (HL7 error %2).</source>
        <translation>Komunikat %1 nie został przyjęty, a nadawca otrzymał powód (błąd HL7 %2).</translation>
    </message>
    <message>
        <source>The link was down at the end, so check that the last blow is among the results. %1</source>
        <translation>Pod koniec nie było połączenia, więc sprawdź, czy ostatni wydech jest wśród wyników. %1</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Nie można odczytać %1: %2.</translation>
    </message>
    <message>
        <source>%1 holds no private key that can be used without a passphrase.</source>
        <translation>Plik %1 nie zawiera klucza prywatnego, którego można użyć bez hasła.</translation>
    </message>
    <message>
        <source>No symptoms</source>
        <translation>Bez objawów</translation>
    </message>
    <message>
        <source>Mild symptoms</source>
        <translation>Łagodne objawy</translation>
    </message>
    <message>
        <source>Moderate symptoms</source>
        <translation>Umiarkowane objawy</translation>
    </message>
    <message>
        <source>Severe symptoms</source>
        <translation>Ciężkie objawy</translation>
    </message>
    <message>
        <source>Reliever puffs</source>
        <translation>Dawki leku doraźnego</translation>
    </message>
    <message>
        <source>Symptoms: 1 mild, 3 severe</source>
        <translation>Objawy: 1 łagodne, 3 ciężkie</translation>
    </message>
    <message>
        <source>Woke at night</source>
        <translation>Wybudzenie w nocy</translation>
    </message>
    <message>
        <source>The patient&apos;s diary</source>
        <translation>Dzienniczek pacjenta</translation>
    </message>
    <message>
        <source>Per day</source>
        <translation>Na dobę</translation>
    </message>
    <message>
        <source>Filled in on %1 of the last 28 days. Days with symptoms: %2, of which severe: %3. Nights woken: %4.</source>
        <translation>Wypełniony w %1 z ostatnich 28 dni. Dni z objawami: %2, w tym ciężkimi: %3. Noce z wybudzeniem: %4.</translation>
    </message>
    <message>
        <source>Days with reliever: %1; the most puffs in a day: %2, on %3.</source>
        <translation>Dni z lekiem doraźnym: %1; najwięcej dawek na dobę: %2, dnia %3.</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dzień</translation>
    </message>
    <message>
        <source>Symptoms</source>
        <translation>Objawy</translation>
    </message>
    <message>
        <source>too few beats were found</source>
        <translation>znaleziono za mało pobudzeń</translation>
    </message>
    <message>
        <source>too few beats are alike, from noise or from beats of several shapes</source>
        <translation>za mało pobudzeń jest do siebie podobnych, z powodu zakłóceń lub różnych kształtów zespołów</translation>
    </message>
    <message>
        <source>fewer than two standard leads are usable</source>
        <translation>do użycia nadają się mniej niż dwa standardowe odprowadzenia</translation>
    </message>
    <message>
        <source>the recording has under 100 samples a second</source>
        <translation>zapis ma mniej niż 100 próbek na sekundę</translation>
    </message>
    <message>
        <source>there is too much noise</source>
        <translation>zakłócenia są zbyt duże</translation>
    </message>
    <message>
        <source>spikes like those of a pacemaker precede the beats</source>
        <translation>pobudzenia są poprzedzone impulsami jak ze stymulatora</translation>
    </message>
    <message>
        <source>no distinct P wave was found at a steady distance before the QRS</source>
        <translation>nie znaleziono wyraźnego załamka P w stałej odległości przed zespołem QRS</translation>
    </message>
    <message>
        <source>the T wave is too flat</source>
        <translation>załamek T jest zbyt płaski</translation>
    </message>
    <message>
        <source>the T wave has no clear end</source>
        <translation>załamek T nie ma wyraźnego końca</translation>
    </message>
    <message>
        <source>the rhythm is too irregular</source>
        <translation>rytm jest zbyt niemiarowy</translation>
    </message>
    <message>
        <source>fewer than two limb leads are usable</source>
        <translation>do użycia nadają się mniej niż dwa odprowadzenia kończynowe</translation>
    </message>
    <message>
        <source>the QRS is as much positive as negative in the limb leads</source>
        <translation>zespół QRS jest w odprowadzeniach kończynowych w równym stopniu dodatni i ujemny</translation>
    </message>
    <message>
        <source>a physician found no such bound</source>
        <translation>lekarz nie stwierdził takiej granicy</translation>
    </message>
    <message>
        <source>Cannot measure the intervals or the axis: %1.</source>
        <translation>Nie można zmierzyć odstępów ani osi: %1.</translation>
    </message>
    <message>
        <source>Cannot measure %1: %2.</source>
        <translation>Nie można zmierzyć (%1): %2.</translation>
    </message>
    <message>
        <source>P onset</source>
        <translation>Początek P</translation>
    </message>
    <message>
        <source>QRS onset</source>
        <translation>Początek QRS</translation>
    </message>
    <message>
        <source>QRS end</source>
        <translation>Koniec QRS</translation>
    </message>
    <message>
        <source>T end</source>
        <translation>Koniec T</translation>
    </message>
    <message>
        <source>No median beat</source>
        <translation>Brak uśrednionego zespołu</translation>
    </message>
    <message>
        <source>Median of %1 of %2 beats · R-R %3 ms</source>
        <translation>Mediana z %1 spośród %2 pobudzeń · R-R %3 ms</translation>
    </message>
    <message>
        <source>* Set by a physician: %1.</source>
        <translation>* Ustawione przez lekarza: %1.</translation>
    </message>
    <message>
        <source>A QRS this wide lengthens QT by itself, and QTc does not allow for that.</source>
        <translation>Tak szeroki zespół QRS sam wydłuża QT, a QTc tego nie uwzględnia.</translation>
    </message>
    <message>
        <source>Left out of the intervals, as noisy or flat: %1.</source>
        <translation>Pominięte w pomiarze odstępów jako zakłócone lub płaskie: %1.</translation>
    </message>
    <message>
        <source>With so few leads, the intervals can read shorter than in twelve.</source>
        <translation>Przy tak niewielu odprowadzeniach odstępy mogą wypaść krótsze niż przy dwunastu.</translation>
    </message>
    <message>
        <source>At %1 Hz the intervals are coarse, and pacing cannot be seen.</source>
        <translation>Przy %1 Hz odstępy są przybliżone, a stymulacji nie widać.</translation>
    </message>
    <message>
        <source>The intervals are those of the first %1 s.</source>
        <translation>Odstępy zmierzono w pierwszych %1 s.</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>Aparat</translation>
    </message>
    <message>
        <source>cannot measure</source>
        <translation>brak pomiaru</translation>
    </message>
    <message>
        <source>Machine&apos;s QTc (ms)</source>
        <translation>QTc z aparatu (ms)</translation>
    </message>
    <message>
        <source>Median beat</source>
        <translation>Uśredniony zespół</translation>
    </message>
    <message>
        <source>One GDT file has room for one report. Export these tests one by one.</source>
        <translation>W jednym pliku GDT mieści się jeden raport. Wyeksportuj te badania pojedynczo.</translation>
    </message>
    <message>
        <source>Withdrawn: this result must not be used.</source>
        <translation>Wycofano: tego wyniku nie wolno używać.</translation>
    </message>
    <message>
        <source>The correction or withdrawal of test %1 could not be queued. %2</source>
        <translation>Nie udało się dodać do kolejki korekty lub wycofania badania %1. %2</translation>
    </message>
    <message>
        <source>There is no test to send.</source>
        <translation>Nie ma badania do wysłania.</translation>
    </message>
    <message>
        <source>One message cannot carry the tests of two patients.</source>
        <translation>Jedna wiadomość nie może zawierać badań dwóch pacjentów.</translation>
    </message>
    <message>
        <source>The report of the whole visit is attached to its first test.</source>
        <translation>Raport z całej wizyty jest dołączony do jej pierwszego badania.</translation>
    </message>
    <message>
        <source>The result was sent for this patient in error. Remove it from their record.</source>
        <translation>Wynik wysłano dla tego pacjenta przez pomyłkę. Usuń go z jego dokumentacji.</translation>
    </message>
    <message>
        <source>%1, derived</source>
        <translation>%1, wyliczone</translation>
    </message>
    <message>
        <source>Rint did not rise.</source>
        <translation>Rint nie wzrósł.</translation>
    </message>
    <message>
        <source>FEV1 did not fall.</source>
        <translation>FEV1 nie spadło.</translation>
    </message>
    <message>
        <source>Rint has risen by %1 %.</source>
        <translation>Rint wzrósł o %1 %.</translation>
    </message>
    <message>
        <source>FEV1 has fallen by %1 %.</source>
        <translation>FEV1 spadło o %1 %.</translation>
    </message>
    <message>
        <source>%1: measure %2 again</source>
        <translation>%1: zmierz %2 ponownie</translation>
    </message>
    <message>
        <source>%1: measure %2</source>
        <translation>%1: zmierz %2</translation>
    </message>
    <message>
        <source>Each step needs five accepted occlusions, or a typed value.</source>
        <translation>Każdy etap wymaga pięciu przyjętych okluzji albo wpisanej wartości.</translation>
    </message>
    <message>
        <source>Each step needs two acceptable blows, or a typed value.</source>
        <translation>Każdy etap wymaga dwóch poprawnych wydechów albo wpisanej wartości.</translation>
    </message>
    <message>
        <source>That is close to the threshold of %1 %. Consider a smaller dose.</source>
        <translation>To blisko progu %1 %. Rozważ mniejszą dawkę.</translation>
    </message>
    <message>
        <source>Next dose: %1</source>
        <translation>Następna dawka: %1</translation>
    </message>
    <message>
        <source>Next: the exercise</source>
        <translation>Teraz wysiłek</translation>
    </message>
    <message>
        <source>6 to 8 minutes at 80 to 90 % of the maximal heart rate.</source>
        <translation>6 do 8 minut przy 80 do 90 % tętna maksymalnego.</translation>
    </message>
    <message>
        <source>The test is positive. Measure on to find the largest fall, but stop and give a bronchodilator if the patient is distressed.</source>
        <translation>Próba jest dodatnia. Mierz dalej, aby znaleźć największy spadek, ale w razie duszności przerwij i podaj lek rozszerzający oskrzela.</translation>
    </message>
    <message>
        <source>Next: measure at %1</source>
        <translation>Następny pomiar po %1</translation>
    </message>
    <message>
        <source>It fell by %1 % between two consecutive doses.</source>
        <translation>Między dwiema kolejnymi dawkami spadło o %1 %.</translation>
    </message>
    <message>
        <source>Give no more. Give a bronchodilator, stay with the patient and measure the recovery.</source>
        <translation>Nie podawaj więcej. Podaj lek rozszerzający oskrzela, zostań przy pacjencie i zmierz powrót do wartości wyjściowej.</translation>
    </message>
    <message>
        <source>If the patient is well enough, first confirm the value with another measurement.</source>
        <translation>Jeśli stan pacjenta pozwala, najpierw potwierdź wynik kolejnym pomiarem.</translation>
    </message>
    <message>
        <source>STOP: the airways have narrowed</source>
        <translation>STOP: skurcz oskrzeli</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Przerwano</translation>
    </message>
    <message>
        <source>Next: the empty capsule</source>
        <translation>Teraz pusta kapsułka</translation>
    </message>
    <message>
        <source>Next: the diluent</source>
        <translation>Teraz rozpuszczalnik</translation>
    </message>
    <message>
        <source>The check before starting comes first.</source>
        <translation>Najpierw kontrola przed rozpoczęciem.</translation>
    </message>
    <message>
        <source>Repeat the diluent</source>
        <translation>Powtórz rozpuszczalnik</translation>
    </message>
    <message>
        <source>The schedule is done</source>
        <translation>Schemat wykonany</translation>
    </message>
    <message>
        <source>Measure the recovery before the patient leaves.</source>
        <translation>Zanim pacjent wyjdzie, zmierz powrót do wartości wyjściowej.</translation>
    </message>
    <message>
        <source>Not yet recovered</source>
        <translation>Jeszcze bez powrotu do wartości wyjściowej</translation>
    </message>
    <message>
        <source>%1 is not back within 10 % of baseline. Measure again, repeat the bronchodilator, or call the physician.</source>
        <translation>%1 nadal odbiega od wartości wyjściowej o ponad 10 %. Zmierz ponownie, powtórz lek rozszerzający oskrzela albo wezwij lekarza.</translation>
    </message>
    <message>
        <source>Nothing was given. End the challenge.</source>
        <translation>Niczego nie podano. Zakończ próbę.</translation>
    </message>
    <message>
        <source>Recovered</source>
        <translation>Powrót do wartości wyjściowej</translation>
    </message>
    <message>
        <source>%1 is back within 10 % of baseline. End the challenge once the patient feels well.</source>
        <translation>%1 mieści się znów w granicach 10 % od wartości wyjściowej. Zakończ próbę, gdy pacjent poczuje się dobrze.</translation>
    </message>
    <message>
        <source>Time after exercise</source>
        <translation>Czas po wysiłku</translation>
    </message>
    <message>
        <source>Cumulative dose</source>
        <translation>Dawka skumulowana</translation>
    </message>
    <message>
        <source>Concentration</source>
        <translation>Stężenie</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Przed</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Po</translation>
    </message>
    <message>
        <source>Threshold, %1 %</source>
        <translation>Próg, %1 %</translation>
    </message>
    <message>
        <source>Response to exercise</source>
        <translation>Odpowiedź na wysiłek</translation>
    </message>
    <message>
        <source>Dose-response</source>
        <translation>Dawka–odpowiedź</translation>
    </message>
    <message>
        <source>Change of %1</source>
        <translation>Zmiana %1</translation>
    </message>
    <message>
        <source>Nothing has been measured yet.</source>
        <translation>Niczego jeszcze nie zmierzono.</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Powrót</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Najniższy</translation>
    </message>
    <message>
        <source>Last blow</source>
        <translation>Ostatni wydech</translation>
    </message>
    <message>
        <source>Methacholine, by delivered dose (µg)</source>
        <translation>Metacholina, według podanej dawki (µg)</translation>
    </message>
    <message>
        <source>Methacholine, by concentration (mg/mL)</source>
        <translation>Metacholina, według stężenia (mg/mL)</translation>
    </message>
    <message>
        <source>Mannitol (mg)</source>
        <translation>Mannitol (mg)</translation>
    </message>
    <message>
        <source>Exercise (minutes after it)</source>
        <translation>Wysiłek (minuty po nim)</translation>
    </message>
    <message>
        <source>Agent not known</source>
        <translation>Czynnik nieznany</translation>
    </message>
    <message>
        <source>The test was explained, and consent was given</source>
        <translation>Objaśniono badanie i uzyskano zgodę</translation>
    </message>
    <message>
        <source>No contraindication, such as a recent heart attack or stroke, an aneurysm or pregnancy</source>
        <translation>Brak przeciwwskazań, takich jak niedawny zawał lub udar, tętniak albo ciąża</translation>
    </message>
    <message>
        <source>Drugs that affect the airways were withheld as instructed</source>
        <translation>Leki wpływające na oskrzela odstawiono zgodnie z zaleceniem</translation>
    </message>
    <message>
        <source>No recent airway infection, and no smoking or hard exercise today</source>
        <translation>Bez niedawnego zakażenia dróg oddechowych, a dziś bez palenia i dużego wysiłku</translation>
    </message>
    <message>
        <source>A bronchodilator and oxygen are at hand, and a physician is within reach</source>
        <translation>Lek rozszerzający oskrzela i tlen są pod ręką, a lekarz jest w pobliżu</translation>
    </message>
    <message>
        <source>Methacholine challenge</source>
        <translation>Próba z metacholiną</translation>
    </message>
    <message>
        <source>Mannitol challenge</source>
        <translation>Próba z mannitolem</translation>
    </message>
    <message>
        <source>Exercise challenge</source>
        <translation>Próba wysiłkowa</translation>
    </message>
    <message>
        <source>Empty capsule</source>
        <translation>Pusta kapsułka</translation>
    </message>
    <message>
        <source>Diluent</source>
        <translation>Rozpuszczalnik</translation>
    </message>
    <message>
        <source>After exercise</source>
        <translation>Po wysiłku</translation>
    </message>
    <message>
        <source>Dose %1</source>
        <translation>Dawka %1</translation>
    </message>
    <message>
        <source>Not finished</source>
        <translation>Niezakończona</translation>
    </message>
    <message>
        <source>Doses not entered</source>
        <translation>Nie wpisano dawek</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>Nierozstrzygający</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Etapy</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>wpisano</translation>
    </message>
    <message>
        <source>as reported</source>
        <translation>ze źródła</translation>
    </message>
    <message>
        <source>Cumulative</source>
        <translation>Łącznie</translation>
    </message>
    <message>
        <source>Rise (%)</source>
        <translation>Wzrost (%)</translation>
    </message>
    <message>
        <source>Fall (%)</source>
        <translation>Spadek (%)</translation>
    </message>
    <message>
        <source>Good occlusions</source>
        <translation>Okluzje</translation>
    </message>
    <message>
        <source>Good blows</source>
        <translation>Wydechy</translation>
    </message>
    <message>
        <source>%1: not finished, so there is no result yet.</source>
        <translation>%1: niezakończona, więc nie ma jeszcze wyniku.</translation>
    </message>
    <message>
        <source>no response by Rint</source>
        <translation>bez odpowiedzi według Rint</translation>
    </message>
    <message>
        <source>negative</source>
        <translation>wynik ujemny</translation>
    </message>
    <message>
        <source>inconclusive</source>
        <translation>wynik nierozstrzygający</translation>
    </message>
    <message>
        <source>inconclusive, since the airways narrowed at the control step</source>
        <translation>wynik nierozstrzygający, ponieważ skurcz oskrzeli wystąpił na etapie kontrolnym</translation>
    </message>
    <message>
        <source>the result cannot be told until the agent and its doses are entered</source>
        <translation>wyniku nie można ustalić, dopóki nie zostaną wpisane czynnik i jego dawki</translation>
    </message>
    <message>
        <source>no result, since no dose was measured against a baseline</source>
        <translation>brak wyniku, ponieważ po żadnej dawce nie ma pomiaru porównanego z wartością wyjściową</translation>
    </message>
    <message>
        <source>a response by Rint, which is supportive only</source>
        <translation>odpowiedź według Rint, o znaczeniu wyłącznie pomocniczym</translation>
    </message>
    <message>
        <source>positive</source>
        <translation>wynik dodatni</translation>
    </message>
    <message>
        <source>positive, %1</source>
        <translation>wynik dodatni, %1</translation>
    </message>
    <message>
        <source>positive, at least %1</source>
        <translation>wynik dodatni, co najmniej %1</translation>
    </message>
    <message>
        <source>mild exercise-induced bronchoconstriction</source>
        <translation>łagodny powysiłkowy skurcz oskrzeli</translation>
    </message>
    <message>
        <source>moderate exercise-induced bronchoconstriction</source>
        <translation>umiarkowany powysiłkowy skurcz oskrzeli</translation>
    </message>
    <message>
        <source>severe exercise-induced bronchoconstriction</source>
        <translation>ciężki powysiłkowy skurcz oskrzeli</translation>
    </message>
    <message>
        <source>%1 below %2</source>
        <translation>%1 poniżej %2</translation>
    </message>
    <message>
        <source>FEV1 fell by %1 % between two consecutive doses</source>
        <translation>FEV1 spadło o %1 % między dwiema kolejnymi dawkami</translation>
    </message>
    <message>
        <source>%1 above %2</source>
        <translation>%1 powyżej %2</translation>
    </message>
    <message>
        <source>largest rise of Rint %1 %</source>
        <translation>największy wzrost Rint %1 %</translation>
    </message>
    <message>
        <source>largest fall of FEV1 %1 %</source>
        <translation>największy spadek FEV1 %1 %</translation>
    </message>
    <message>
        <source>at step %1</source>
        <translation>na etapie %1</translation>
    </message>
    <message>
        <source>%1 after the exercise</source>
        <translation>%1 po wysiłku</translation>
    </message>
    <message>
        <source>at a cumulative dose of %1</source>
        <translation>przy dawce skumulowanej %1</translation>
    </message>
    <message>
        <source>Rint rose by %1 % at the control step.</source>
        <translation>Na etapie kontrolnym Rint wzrósł o %1 %.</translation>
    </message>
    <message>
        <source>FEV1 fell by %1 % at the control step.</source>
        <translation>Na etapie kontrolnym FEV1 spadło o %1 %.</translation>
    </message>
    <message>
        <source>A negative result needs measurements until at least %1 after the exercise.</source>
        <translation>Wynik ujemny wymaga pomiarów co najmniej do %1 po wysiłku.</translation>
    </message>
    <message>
        <source>The challenge ended before the %1 that a negative result needs.</source>
        <translation>Próbę zakończono przed osiągnięciem %1, czego wymaga wynik ujemny.</translation>
    </message>
    <message>
        <source>The fall did not reach 15 % in all, so there is no PD15.</source>
        <translation>Łączny spadek nie osiągnął 15 %, więc nie ma PD15.</translation>
    </message>
    <message>
        <source>The response-dose ratio is %1 %/mg.</source>
        <translation>Wskaźnik odpowiedź–dawka wynosi %1 %/mg.</translation>
    </message>
    <message>
        <source>The operator stopped the challenge: %1</source>
        <translation>Wykonujący przerwał próbę: %1</translation>
    </message>
    <message>
        <source>The operator&apos;s explanation: %1</source>
        <translation>Wyjaśnienie wykonującego: %1</translation>
    </message>
    <message>
        <source>The recovery has not been measured yet.</source>
        <translation>Nie zmierzono jeszcze powrotu do wartości wyjściowej.</translation>
    </message>
    <message>
        <source>No recovery was measured.</source>
        <translation>Nie zmierzono powrotu do wartości wyjściowej.</translation>
    </message>
    <message>
        <source>Recovered: %1 was %2 at the end, %3 % of baseline.</source>
        <translation>Powrót do wartości wyjściowej: %1 na koniec %2, czyli %3 % tej wartości.</translation>
    </message>
    <message>
        <source>Not recovered: %1 was %2 at the end, %3 % of baseline.</source>
        <translation>Bez powrotu do wartości wyjściowej: %1 na koniec %2, czyli %3 % tej wartości.</translation>
    </message>
    <message>
        <source>the exercise lasted %1 s, which is under 6 minutes</source>
        <translation>wysiłek trwał %1 s, czyli krócej niż 6 minut</translation>
    </message>
    <message>
        <source>it was inhaled for %1 s in place of %2 s</source>
        <translation>inhalacja trwała %1 s zamiast %2 s</translation>
    </message>
    <message>
        <source>there is no usable measurement</source>
        <translation>brak użytecznego pomiaru</translation>
    </message>
    <message>
        <source>its value rests on fewer than five accepted occlusions</source>
        <translation>wartość opiera się na mniej niż pięciu przyjętych okluzjach</translation>
    </message>
    <message>
        <source>its value rests on fewer than two acceptable blows</source>
        <translation>wartość opiera się na mniej niż dwóch poprawnych wydechach</translation>
    </message>
    <message>
        <source>%1, given against advice. %2</source>
        <translation>%1: podano wbrew zaleceniu. %2</translation>
    </message>
    <message>
        <source>FEV1 had already fallen by %1 % at the control step, and the doses are compared with that lower value.</source>
        <translation>FEV1 spadło o %1 % już na etapie kontrolnym, a dawki porównano z tą niższą wartością.</translation>
    </message>
    <message>
        <source>The threshold was reached at one time only. Some laboratories ask for two in a row.</source>
        <translation>Próg osiągnięto tylko w jednym pomiarze. Niektóre pracownie wymagają dwóch kolejnych.</translation>
    </message>
    <message>
        <source>Doses are compared with the value after the control step; that step and the recovery, with the baseline.</source>
        <translation>Dawki porównuje się z wartością po etapie kontrolnym, a ten etap i powrót z wartością wyjściową.</translation>
    </message>
    <message>
        <source>Rint is the median Rint A. A rise of %1 % counts as a response.</source>
        <translation>Rint to mediana Rint A. Za odpowiedź uznaje się wzrost o %1 %.</translation>
    </message>
    <message>
        <source>A fall of FEV1 of 10 % after exercise is positive: mild under 25 %, moderate under 50 %, and severe from 50 %.</source>
        <translation>Spadek FEV1 o 10 % po wysiłku to wynik dodatni: łagodny poniżej 25 %, umiarkowany poniżej 50 %, a ciężki od 50 %.</translation>
    </message>
    <message>
        <source>Schedule: %1.</source>
        <translation>Schemat: %1.</translation>
    </message>
    <message>
        <source>Baseline FEV1 was %1 % of predicted.</source>
        <translation>Wyjściowe FEV1 wynosiło %1 % wartości należnej.</translation>
    </message>
    <message>
        <source>Not confirmed before starting: %1.</source>
        <translation>Przed rozpoczęciem nie potwierdzono: %1.</translation>
    </message>
    <message>
        <source>Every precaution was confirmed before starting.</source>
        <translation>Przed rozpoczęciem potwierdzono wszystkie środki ostrożności.</translation>
    </message>
    <message>
        <source>%1 with a bronchodilator</source>
        <translation>%1 z próbą rozkurczową</translation>
    </message>
    <message>
        <source>No test is named</source>
        <translation>Nie podano badania</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <comment>an order</comment>
        <translation>Anulowane</translation>
    </message>
    <message>
        <source>Done, then cancelled by its sender</source>
        <translation>Wykonane, potem anulowane przez nadawcę</translation>
    </message>
    <message>
        <source>No trials after a bronchodilator yet</source>
        <translation>Jeszcze bez prób po leku rozkurczowym</translation>
    </message>
    <message>
        <source>Done</source>
        <comment>an order</comment>
        <translation>Wykonane</translation>
    </message>
    <message>
        <source>Done without: %1</source>
        <translation>Wykonane z pominięciem: %1</translation>
    </message>
    <message>
        <source>Patient in doubt</source>
        <translation>Pacjent niepewny</translation>
    </message>
    <message>
        <source>On hold</source>
        <translation>Wstrzymane</translation>
    </message>
    <message>
        <source>Still to do: %1</source>
        <translation>Do wykonania: %1</translation>
    </message>
    <message>
        <source>Started</source>
        <comment>an order</comment>
        <translation>Rozpoczęte</translation>
    </message>
    <message>
        <source>Waiting</source>
        <comment>an order</comment>
        <translation>Oczekuje</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Rejestracja</translation>
    </message>
    <message>
        <source>Change of details</source>
        <translation>Zmiana danych</translation>
    </message>
    <message>
        <source>Merge of %1 into %2</source>
        <translation>Scalenie %1 z %2</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Numer zlecenia</translation>
    </message>
    <message>
        <source>Ordered</source>
        <translation>Zlecono</translation>
    </message>
    <message>
        <source>Limb leads</source>
        <translation>Kończynowe</translation>
    </message>
    <message>
        <source>Other leads</source>
        <translation>Pozostałe</translation>
    </message>
    <message>
        <source>%1; drawn at 50 mm/s, 10 mm/mV. Check the bounds before acting on a value.</source>
        <translation>%1; skala 50 mm/s, 10 mm/mV. Przed decyzją opartą na wyniku sprawdź granice.</translation>
    </message>
    <message>
        <source>The test is no longer this patient&apos;s, and a withdrawal was delivered. Check that their record no longer shows it, and confirm that.</source>
        <translation>Badanie nie należy już do tego pacjenta i dostarczono wycofanie. Sprawdź, czy nie ma go już w jego dokumentacji, i potwierdź to.</translation>
    </message>
    <message>
        <source>A withdrawal has been delivered since.</source>
        <translation>Później dostarczono wycofanie.</translation>
    </message>
    <message>
        <source>Unsigned result</source>
        <translation>Wynik niepodpisany</translation>
    </message>
    <message>
        <source>Signed result</source>
        <translation>Wynik podpisany</translation>
    </message>
    <message>
        <source>Corrected result</source>
        <translation>Wynik skorygowany</translation>
    </message>
    <message>
        <source>Withdrawal</source>
        <translation>Wycofanie</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Treść</translation>
    </message>
    <message>
        <source>%1, born %2
Visit of %3: %4</source>
        <translation>%1, ur. %2
Wizyta %3: %4</translation>
    </message>
    <message>
        <source>Lung function report</source>
        <translation>Badania czynnościowe płuc</translation>
    </message>
    <message>
        <source>The visit of test %1.</source>
        <translation>Wizyta z badaniem %1.</translation>
    </message>
    <message>
        <source>Signed electronically by %1 on %2.</source>
        <translation>Podpis elektroniczny: %1, %2.</translation>
    </message>
    <message>
        <source>It replaces what was signed of these tests up to %1.</source>
        <translation>Zastępuje to, co podpisano dla tych badań do %1.</translation>
    </message>
    <message>
        <source>%1 signed this visit&apos;s report on %2. This copy is not the signed document.</source>
        <translation>Raport z tej wizyty podpisano: %1, %2. Ta kopia nie jest podpisanym dokumentem.</translation>
    </message>
    <message>
        <source>It was read with other details than those above: %1.</source>
        <translation>Oceniono je przy innych danych niż podane wyżej: %1.</translation>
    </message>
    <message>
        <source>step of a bronchial challenge</source>
        <translation>etap próby prowokacyjnej</translation>
    </message>
    <message>
        <source>Deep and fast, keep going…</source>
        <translation>Głęboko i szybko, dalej…</translation>
    </message>
    <message>
        <source>Now breathe as deeply and fast as you can</source>
        <translation>Teraz oddychaj jak najgłębiej i jak najszybciej</translation>
    </message>
    <message>
        <source>✓ Done: breathe normally</source>
        <translation>✓ Koniec: oddychaj normalnie</translation>
    </message>
    <message>
        <source>%1: no clinic test from an earlier day has a value to compare with this one.</source>
        <translation>%1: żadne wcześniejsze badanie w poradni nie ma wartości, którą można porównać z tym badaniem.</translation>
    </message>
    <message>
        <source>%1: the clinic has no test of this kind from an earlier day to compare with.</source>
        <translation>%1: poradnia nie ma badania tego rodzaju z wcześniejszego dnia do porównania.</translation>
    </message>
    <message>
        <source>The inspired volume was only %1 % of the visit&apos;s largest vital capacity, so VA and the transfer factor may be too low.</source>
        <translation>Objętość wdechu wyniosła tylko %1 % największej pojemności życiowej z tej wizyty, więc VA i zdolność dyfuzyjna mogą być zaniżone.</translation>
    </message>
    <message>
        <source>VA (%1 L) is larger than TLC (%2 L), which cannot be. Check both tests.</source>
        <translation>VA (%1 L) jest większa niż TLC (%2 L), co jest niemożliwe. Sprawdź oba badania.</translation>
    </message>
    <message>
        <source>The values are far above those predicted. Check that mL/min/mmHg was not taken for mmol/min/kPa.</source>
        <translation>Wartości znacznie przekraczają należne. Sprawdź, czy nie wzięto mL/min/mmHg za mmol/min/kPa.</translation>
    </message>
    <message>
        <source>FVC (%1 L) is not smaller than TLC (%2 L), which cannot be. Check both tests.</source>
        <translation>FVC (%1 L) nie jest mniejsza niż TLC (%2 L), co jest niemożliwe. Sprawdź oba badania.</translation>
    </message>
    <message>
        <source>%1 is not interpreted, because the values contradict each other.</source>
        <translation>Nie zinterpretowano %1, ponieważ wartości są ze sobą sprzeczne.</translation>
    </message>
    <message>
        <source>%1 was not reported.</source>
        <translation>Nie podano %1.</translation>
    </message>
    <message>
        <source>%1 cannot be judged without the patient&apos;s sex, age and height.</source>
        <translation>Nie można ocenić %1 bez płci, wieku i wzrostu pacjenta.</translation>
    </message>
    <message>
        <source>%1 cannot be judged: %2.</source>
        <translation>Nie można ocenić %1: %2.</translation>
    </message>
    <message>
        <source>%1 is high (z %2).</source>
        <translation>Wartość %1 jest podwyższona (z %2).</translation>
    </message>
    <message>
        <source>%1 is within normal limits (z %2).</source>
        <translation>Wartość %1 mieści się w granicach normy (z %2).</translation>
    </message>
    <message>
        <source>%1 high</source>
        <translation>podwyższenie %1</translation>
    </message>
    <message>
        <source>%1 within normal limits</source>
        <translation>%1 w granicach normy</translation>
    </message>
    <message>
        <source>The unadjusted value was not reported.</source>
        <translation>Nie podano wartości bez korekcji.</translation>
    </message>
    <message>
        <source>It is not adjusted for haemoglobin, so anaemia may contribute.</source>
        <translation>Nie skorygowano jej na stężenie hemoglobiny, więc wpływ może mieć niedokrwistość.</translation>
    </message>
    <message>
        <source>%1 adjusted for an Hb of %2 g/dL</source>
        <translation>%1 po korekcji na Hb %2 g/dL</translation>
    </message>
    <message>
        <source>The haemoglobin can account for the abnormal value.</source>
        <translation>Stężenie hemoglobiny może tłumaczyć nieprawidłowy wynik.</translation>
    </message>
    <message>
        <source>Without VA it cannot be told whether a loss of volume is the cause.</source>
        <translation>Bez VA nie można ocenić, czy przyczyną jest ubytek objętości.</translation>
    </message>
    <message>
        <source>This is seen with increased pulmonary blood flow, alveolar haemorrhage and erythrocytosis.</source>
        <translation>Zdarza się to przy zwiększonym przepływie płucnym, krwawieniu pęcherzykowym i nadkrwistości.</translation>
    </message>
    <message>
        <source>VA is low (z %1) and KCO is high (z %2), which suggests a local loss of volume or incomplete expansion of the lungs.</source>
        <translation>VA jest obniżona (z %1), a KCO podwyższony (z %2), co sugeruje miejscowy ubytek objętości lub niepełne rozprężenie płuc.</translation>
    </message>
    <message>
        <source>%1 cannot be judged</source>
        <translation>nie można ocenić %1</translation>
    </message>
    <message>
        <source>Airflow obstruction without restriction: FEV1/FVC is low (z %1) and TLC is not.</source>
        <translation>Obturacja bez restrykcji: wskaźnik FEV1/FVC jest obniżony (z %1), a TLC nie.</translation>
    </message>
    <message>
        <source>Airflow obstruction: FEV1/FVC is low (z %1).</source>
        <translation>Obturacja: wskaźnik FEV1/FVC jest obniżony (z %1).</translation>
    </message>
    <message>
        <source>There is neither obstruction nor restriction: FEV1/FVC, FVC and TLC are not low.</source>
        <translation>Nie ma obturacji ani restrykcji: FEV1/FVC, FVC i TLC nie są obniżone.</translation>
    </message>
    <message>
        <source>FVC and FEV1/FVC are within normal limits.</source>
        <translation>FVC i FEV1/FVC mieszczą się w granicach normy.</translation>
    </message>
    <message>
        <source>There is no restriction: TLC is not low (z %1).</source>
        <translation>Nie ma restrykcji: TLC nie jest obniżona (z %1).</translation>
    </message>
    <message>
        <source>Mixed obstruction and restriction: FEV1/FVC (z %1) and TLC are both low.</source>
        <translation>Zaburzenia mieszane, obturacja i restrykcja: obniżone są zarówno FEV1/FVC (z %1), jak i TLC.</translation>
    </message>
    <message>
        <source>Restriction without obstruction: TLC is low and FEV1/FVC is not.</source>
        <translation>Restrykcja bez obturacji: TLC jest obniżona, a wskaźnik FEV1/FVC nie.</translation>
    </message>
    <message>
        <source>The low TLC shows restriction.</source>
        <translation>Obniżona TLC świadczy o restrykcji.</translation>
    </message>
    <message>
        <source>Non-specific pattern: FVC is low while FEV1/FVC and TLC are not, so there is no restriction.</source>
        <translation>Zaburzenia nieswoiste: FVC jest obniżona, a FEV1/FVC i TLC nie, więc nie ma restrykcji.</translation>
    </message>
    <message>
        <source>RV/TLC is high (z %1), so the restriction is complex, as with muscle weakness, a stiff chest wall or an obstruction that spirometry does not show.</source>
        <translation>Wskaźnik RV/TLC jest podwyższony (z %1), więc restrykcja jest złożona, jak przy osłabieniu mięśni, sztywnej ścianie klatki piersiowej lub obturacji niewidocznej w spirometrii.</translation>
    </message>
    <message>
        <source>There is air trapping with hyperinflation: RV/TLC (z %1) and %2 (z %3) are high.</source>
        <translation>Występuje pułapka powietrzna z rozdęciem płuc: RV/TLC (z %1) i %2 (z %3) są podwyższone.</translation>
    </message>
    <message>
        <source>There is air trapping: RV/TLC is high (z %1).</source>
        <translation>Występuje pułapka powietrzna: wskaźnik RV/TLC jest podwyższony (z %1).</translation>
    </message>
    <message>
        <source>RV/TLC is high (z %1): air trapping, muscle weakness or an incomplete breath out.</source>
        <translation>Wskaźnik RV/TLC jest podwyższony (z %1): pułapka powietrzna, osłabienie mięśni lub niepełny wydech.</translation>
    </message>
    <message>
        <source>TLC is high (z %1): hyperinflation, or large lungs.</source>
        <translation>TLC jest podwyższona (z %1): rozdęcie płuc lub duże płuca.</translation>
    </message>
    <message>
        <source>TLC is high (z %1) and RV/TLC is not: large lungs, which can be a normal variant.</source>
        <translation>TLC jest podwyższona (z %1), a wskaźnik RV/TLC nie: duże płuca, co może być wariantem normy.</translation>
    </message>
    <message>
        <source>RV/TLC is not high, so the restriction is simple.</source>
        <translation>Wskaźnik RV/TLC nie jest podwyższony, więc restrykcja jest prosta.</translation>
    </message>
    <message>
        <source>FRC is high (z %1), which suggests hyperinflation at rest.</source>
        <translation>FRC jest podwyższona (z %1), co sugeruje rozdęcie płuc w spoczynku.</translation>
    </message>
    <message>
        <source>RV/TLC shows no air trapping.</source>
        <translation>Wskaźnik RV/TLC nie wskazuje na pułapkę powietrzną.</translation>
    </message>
    <message>
        <source>Air trapping cannot be told without RV.</source>
        <translation>Bez RV nie można ocenić, czy występuje pułapka powietrzna.</translation>
    </message>
    <message>
        <source>FVC is normal after the bronchodilator, which speaks against restriction.</source>
        <translation>Po leku FVC jest prawidłowa, co przemawia przeciw restrykcji.</translation>
    </message>
    <message>
        <source>Whether there is restriction cannot be told without TLC.</source>
        <translation>Bez TLC nie można ocenić, czy występuje restrykcja.</translation>
    </message>
    <message>
        <source>A single-breath VA is no substitute.</source>
        <translation>VA z pojedynczego oddechu jej nie zastępuje.</translation>
    </message>
    <message>
        <source>Whether there is obstruction cannot be told without spirometry.</source>
        <translation>Bez spirometrii nie można ocenić, czy występuje obturacja.</translation>
    </message>
    <message>
        <source>Whether there is obstruction cannot be told: FEV1/FVC is missing, or has no limit of normal.</source>
        <translation>Nie można ocenić, czy występuje obturacja: brakuje wskaźnika FEV1/FVC lub jego granicy normy.</translation>
    </message>
    <message>
        <source>The quality of the spirometry does not support a firm reading.</source>
        <translation>Jakość spirometrii nie pozwala na pewną interpretację.</translation>
    </message>
    <message>
        <source>Spirometry was done after a bronchodilator only.</source>
        <translation>Spirometrię wykonano tylko po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>The volumes were measured with a gas, which misses trapped air and may underestimate them in obstruction.</source>
        <translation>Objętości zmierzono metodą gazową, która pomija uwięzione powietrze i w obturacji może je zaniżać.</translation>
    </message>
    <message>
        <source>The volumes were measured after a bronchodilator only.</source>
        <translation>Objętości zmierzono tylko po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>Obstruction with air trapping and hyperinflation</source>
        <translation>Obturacja z pułapką powietrzną i rozdęciem płuc</translation>
    </message>
    <message>
        <source>Obstruction with air trapping</source>
        <translation>Obturacja z pułapką powietrzną</translation>
    </message>
    <message>
        <source>Air trapping and hyperinflation</source>
        <translation>Pułapka powietrzna i rozdęcie płuc</translation>
    </message>
    <message>
        <source>High RV/TLC</source>
        <translation>Podwyższony wskaźnik RV/TLC</translation>
    </message>
    <message>
        <source>High TLC</source>
        <translation>Podwyższona TLC</translation>
    </message>
    <message>
        <source>No obstruction or restriction</source>
        <translation>Bez obturacji i restrykcji</translation>
    </message>
    <message>
        <source>No restriction</source>
        <translation>Bez restrykcji</translation>
    </message>
    <message>
        <source>Mixed obstruction and restriction</source>
        <translation>Obturacja z restrykcją</translation>
    </message>
    <message>
        <source>Restriction</source>
        <translation>Restrykcja</translation>
    </message>
    <message>
        <source>SI: TLCO in mmol/min/kPa</source>
        <translation>SI: TLCO w mmol/min/kPa</translation>
    </message>
    <message>
        <source>Traditional: DLCO in mL/min/mmHg</source>
        <translation>Tradycyjne: DLCO w mL/min/mmHg</translation>
    </message>
    <message>
        <source>TLC at this visit is low too (z %1), so the disorder is mixed.</source>
        <translation>TLC z tej wizyty też jest obniżona (z %1), więc zaburzenia są mieszane.</translation>
    </message>
    <message>
        <source>The low TLC at this visit (z %1) confirms restriction.</source>
        <translation>Obniżona TLC z tej wizyty (z %1) potwierdza restrykcję.</translation>
    </message>
    <message>
        <source>TLC at this visit is low (z %1), which shows restriction all the same.</source>
        <translation>TLC z tej wizyty jest jednak obniżona (z %1), co świadczy o restrykcji.</translation>
    </message>
    <message>
        <source>TLC at this visit is not low (z %1): a non-specific pattern, and no restriction.</source>
        <translation>TLC z tej wizyty nie jest obniżona (z %1): zaburzenia nieswoiste, bez restrykcji.</translation>
    </message>
    <message>
        <source>TLC at this visit is not low (z %1) and RV/TLC is high, so the low FVC is due to air trapping and not to restriction.</source>
        <translation>TLC z tej wizyty nie jest obniżona (z %1), a wskaźnik RV/TLC jest podwyższony, więc obniżenie FVC wynika z pułapki powietrznej, a nie z restrykcji.</translation>
    </message>
    <message>
        <source>TLC at this visit is not low (z %1), so there is no restriction.</source>
        <translation>TLC z tej wizyty nie jest obniżona (z %1), więc nie ma restrykcji.</translation>
    </message>
    <message>
        <source>Restriction by TLC</source>
        <translation>Restrykcja według TLC</translation>
    </message>
    <message>
        <source>Of a bronchial challenge: methacholine (in µg), methacholine-concentration (in mg/mL), mannitol (in mg) or exercise (with minutes in place of doses).</source>
        <translation>W próbie prowokacyjnej: methacholine (w µg), methacholine-concentration (w mg/mL), mannitol (w mg) lub exercise (z minutami zamiast dawek).</translation>
    </message>
    <message>
        <source>Work out PD20, PC20 or PD15 from a table with the columns step, dose and fev1_l</source>
        <translation>Oblicz PD20, PC20 lub PD15 z tabeli o kolumnach step, dose i fev1_l</translation>
    </message>
    <message>
        <source>cumulative, or single if they are to be added up. Default: methacholine&apos;s count as they stand, and mannitol&apos;s are recognised.</source>
        <translation>cumulative albo single, jeśli trzeba je zsumować. Domyślnie dawki metacholiny liczą się tak, jak je podano, a dawki mannitolu są rozpoznawane.</translation>
    </message>
    <message>
        <source>--pdf takes one record.</source>
        <translation>--pdf przyjmuje jeden zapis.</translation>
    </message>
    <message>
        <source>Find an ECG&apos;s R peaks, measure its intervals, or train and use a classifier, which is a research aid</source>
        <translation>Znajdź załamki R w EKG, zmierz odstępy albo wytrenuj i zastosuj klasyfikator, który jest narzędziem badawczym</translation>
    </message>
    <message>
        <source>beats, measure: also write the printed page.</source>
        <translation>beats, measure: zapisz także stronę do druku.</translation>
    </message>
    <message>
        <source>Client secret</source>
        <translation>Sekret klienta</translation>
    </message>
    <message>
        <source>The FHIR server has other details under a patient&apos;s ID. If it is the same person, run pulmo exchange same-patient with the message&apos;s ID. If not, correct the ID and send the test again.</source>
        <translation>Serwer FHIR ma pod ID pacjenta inne dane. Jeśli to ta sama osoba, uruchom pulmo exchange same-patient z ID wiadomości. Jeśli nie, popraw ID i wyślij badanie ponownie.</translation>
    </message>
    <message>
        <source>on to encrypt MLLP with TLS, or off.</source>
        <translation>on, aby szyfrować MLLP przez TLS, albo off.</translation>
    </message>
    <message>
        <source>Our certificate, for a receiver that asks for one.</source>
        <translation>Nasz certyfikat, dla odbiorcy, który go wymaga.</translation>
    </message>
    <message>
        <source>Its key, unless that is in the same file.</source>
        <translation>Jego klucz, o ile nie jest w tym samym pliku.</translation>
    </message>
    <message>
        <source>The status of an unsigned result: P, or R for not yet verified.</source>
        <translation>Status niepodpisanego wyniku: P albo R, czyli jeszcze niezweryfikowany.</translation>
    </message>
    <message>
        <source>full, or standard to keep within the field lengths of HL7 2.5.1.</source>
        <translation>full albo standard, aby nie przekraczać długości pól z HL7 2.5.1.</translation>
    </message>
    <message>
        <source>Fetch tokens here by client credentials, in place of a fixed one.</source>
        <translation>Pobieraj stąd tokeny na podstawie poświadczeń klienta, zamiast używać stałego.</translation>
    </message>
    <message>
        <source>Client ID</source>
        <translation>ID klienta</translation>
    </message>
    <message>
        <source>Read the client secret from standard input.</source>
        <translation>Odczytaj sekret klienta ze standardowego wejścia.</translation>
    </message>
    <message>
        <source>The private key that signs a JWT, in place of a secret.</source>
        <translation>Klucz prywatny, który podpisuje JWT, zamiast sekretu.</translation>
    </message>
    <message>
        <source>The ID under which the server knows that key.</source>
        <translation>ID, pod którym serwer zna ten klucz.</translation>
    </message>
    <message>
        <source>The scopes to ask for, with blanks between them.</source>
        <translation>Zakresy, o które prosić, rozdzielone spacjami.</translation>
    </message>
    <message>
        <source>--visit goes with --format pdf, hl7, fhir or gdt, and not with --template or --signed.</source>
        <translation>--visit łączy się z --format pdf, hl7, fhir lub gdt, a nie z --template ani --signed.</translation>
    </message>
    <message>
        <source>All the tests of that test&apos;s visit, as one report or message.</source>
        <translation>Wszystkie badania z wizyty tego badania, jako jeden raport lub komunikat.</translation>
    </message>
    <message>
        <source>--order does not go with --study.</source>
        <translation>Opcji --order nie łączy się z --study.</translation>
    </message>
    <message>
        <source>That order is for another patient, %1.</source>
        <translation>To zlecenie dotyczy innego pacjenta: %1.</translation>
    </message>
    <message>
        <source>The test may be another patient&apos;s, so it does not answer the order.</source>
        <translation>Badanie może należeć do innego pacjenta, więc nie realizuje zlecenia.</translation>
    </message>
    <message>
        <source>%1: an order names its own patient, so it takes neither --patient nor --order.</source>
        <translation>%1: zlecenie samo wskazuje pacjenta, więc nie przyjmuje --patient ani --order.</translation>
    </message>
    <message>
        <source>The order that they answer: its UUID or its number.</source>
        <translation>Zlecenie, które realizują: jego UUID lub numer.</translation>
    </message>
    <message>
        <source>Give either --patient or --new-patient.</source>
        <translation>Podaj albo --patient, albo --new-patient.</translation>
    </message>
    <message>
        <source>Doubt</source>
        <translation>Wątpliwość</translation>
    </message>
    <message>
        <source>No change to a patient&apos;s record waits.</source>
        <translation>Żadna zmiana w karcie pacjenta nie oczekuje.</translation>
    </message>
    <message>
        <source>No longer taking orders.</source>
        <translation>Zlecenia nie są już przyjmowane.</translation>
    </message>
    <message>
        <source>Type or cancel an order, settle what is in doubt, and set up the listener</source>
        <translation>Wpisz lub anuluj zlecenie, rozstrzygnij wątpliwości i skonfiguruj nasłuch</translation>
    </message>
    <message>
        <source>With place, assign and accept: a UUID or an identifier.</source>
        <translation>Z place, assign i accept: UUID lub identyfikator.</translation>
    </message>
    <message>
        <source>With assign and accept: whom the sender names is a new patient.</source>
        <translation>Z assign i accept: osoba wskazana przez nadawcę to nowy pacjent.</translation>
    </message>
    <message>
        <source>With place: the kinds of test, with commas between.</source>
        <translation>Z place: rodzaje badań, rozdzielone przecinkami.</translation>
    </message>
    <message>
        <source>With place: also after a bronchodilator.</source>
        <translation>Z place: także po leku rozkurczowym.</translation>
    </message>
    <message>
        <source>With place: the referral&apos;s number, which the result quotes.</source>
        <translation>Z place: numer skierowania, który zostanie podany w wyniku.</translation>
    </message>
    <message>
        <source>With place: when it is due, in ISO 8601. Default: today.</source>
        <translation>Z place: termin, w ISO 8601. Domyślnie: dzisiaj.</translation>
    </message>
    <message>
        <source>With place: it is urgent.</source>
        <translation>Z place: zlecenie jest pilne.</translation>
    </message>
    <message>
        <source>With place: who asks for it.</source>
        <translation>Z place: kto zleca.</translation>
    </message>
    <message>
        <source>With place: why.</source>
        <translation>Z place: wskazanie.</translation>
    </message>
    <message>
        <source>With place: a note for the technician.</source>
        <translation>Z place: uwaga dla technika.</translation>
    </message>
    <message>
        <source>With cancel and dismiss: why.</source>
        <translation>Z cancel i dismiss: powód.</translation>
    </message>
    <message>
        <source>With attach: the UUID of the test that answers the order.</source>
        <translation>Z attach: UUID badania, które realizuje zlecenie.</translation>
    </message>
    <message>
        <source>With setup, as are those below: where this computer takes orders over MLLP. A port alone means loopback, and an empty value turns it off.</source>
        <translation>Z setup, jak i poniższe: gdzie ten komputer przyjmuje zlecenia przez MLLP. Sam port oznacza adres lokalny, a pusta wartość wyłącza nasłuch.</translation>
    </message>
    <message>
        <source>The IP addresses and subnets that may send. Default: this computer.</source>
        <translation>Adresy IP i podsieci, które mogą wysyłać. Domyślnie: ten komputer.</translation>
    </message>
    <message>
        <source>Take only peers with a certificate that this vouches for.</source>
        <translation>Przyjmuj tylko nadawców z certyfikatem poświadczonym przez ten urząd.</translation>
    </message>
    <message>
        <source>The exchange folder of ndd&apos;s Easy on-PC.</source>
        <translation>Folder wymiany programu ndd Easy on-PC.</translation>
    </message>
    <message>
        <source>The name of the file that ndd&apos;s program reads.</source>
        <translation>Nazwa pliku, który czyta program ndd.</translation>
    </message>
    <message>
        <source>The name of the file that it writes.</source>
        <translation>Nazwa pliku, który ten program zapisuje.</translation>
    </message>
    <message>
        <source>%1: sex and ethnic are read by the GLI&apos;s codes. Sex 1 is male and 2 female; ethnic 1 is Caucasian, 2 African American, 3 North East Asian, 4 South East Asian and 5 other.</source>
        <translation>%1: kolumny sex i ethnic odczytano według kodów GLI. Płeć: 1 to męska, 2 to żeńska. Grupa: 1 to kaukaska, 2 afroamerykańska, 3 północno-wschodnioazjatycka, 4 południowo-wschodnioazjatycka, 5 inna.</translation>
    </message>
    <message>
        <source>Take orders and the tests of home units and phones, and serve the portal, until stopped</source>
        <translation>Przyjmuj zlecenia oraz badania z aparatów domowych i telefonów i udostępniaj portal, aż do zatrzymania</translation>
    </message>
    <message>
        <source>Choose one with --sheet NAME.</source>
        <translation>Wybierz jeden za pomocą --sheet NAZWA.</translation>
    </message>
    <message>
        <source>Of a workbook: the sheet&apos;s name, or its number from 1.</source>
        <translation>W skoroszycie: nazwa arkusza albo jego numer od 1.</translation>
    </message>
    <message>
        <source>%1: only its spirometry is read here. Import it to keep its other tests.</source>
        <translation>%1: odczytano tu tylko spirometrię. Zaimportuj plik, aby zachować pozostałe badania.</translation>
    </message>
    <message>
        <source>Today, %1</source>
        <translation>Dziś, %1</translation>
    </message>
    <message>
        <source>Which day is this about?</source>
        <translation>Którego dnia dotyczy wpis?</translation>
    </message>
    <message>
        <source>How much cough, wheeze or breathlessness did you have?</source>
        <translation>Jak nasilone były kaszel, świsty lub duszność?</translation>
    </message>
    <message>
        <source>Did your breathing wake you in the night before?</source>
        <translation>Czy problemy z oddychaniem obudziły Cię poprzedniej nocy?</translation>
    </message>
    <message>
        <source>Go back, and answer each question.</source>
        <translation>Wróć i odpowiedz na każde pytanie.</translation>
    </message>
    <message>
        <source>Your entry for %1 is stored. To correct it, send that day again.</source>
        <translation>Wpis za %1 został zapisany. Aby go poprawić, wyślij ten dzień ponownie.</translation>
    </message>
    <message>
        <source>Your last entries</source>
        <translation>Twoje ostatnie wpisy</translation>
    </message>
    <message>
        <source>Your diary</source>
        <translation>Twój dzienniczek</translation>
    </message>
    <message>
        <source>Signed results go to this receiver over MLLP. Without TLS, keep it within the clinic&apos;s network.</source>
        <translation>Podpisane wyniki trafiają do tego odbiorcy przez MLLP. Bez TLS używaj go tylko w sieci placówki.</translation>
    </message>
    <message>
        <source>Encryption</source>
        <translation>Szyfrowanie</translation>
    </message>
    <message>
        <source>Not encrypted</source>
        <translation>Bez szyfrowania</translation>
    </message>
    <message>
        <source>Authority&apos;s file</source>
        <translation>Plik urzędu (CA)</translation>
    </message>
    <message>
        <source>Our certificate</source>
        <translation>Nasz certyfikat</translation>
    </message>
    <message>
        <source>If it asks for one</source>
        <translation>Jeśli go wymaga</translation>
    </message>
    <message>
        <source>Our key file</source>
        <translation>Plik naszego klucza</translation>
    </message>
    <message>
        <source>Unsigned results</source>
        <translation>Wyniki niepodpisane</translation>
    </message>
    <message>
        <source>P, preliminary</source>
        <translation>P, wstępny</translation>
    </message>
    <message>
        <source>R, not yet verified</source>
        <translation>R, niezweryfikowany</translation>
    </message>
    <message>
        <source>IDs and codes</source>
        <translation>ID i kody</translation>
    </message>
    <message>
        <source>At full length</source>
        <translation>W pełnej długości</translation>
    </message>
    <message>
        <source>Short, as in 2.5.1</source>
        <translation>Krótkie, jak w 2.5.1</translation>
    </message>
    <message>
        <source>Signed results are posted to this R4 server. Give a fixed token, or an address for tokens with a client secret or a key.</source>
        <translation>Podpisane wyniki są wysyłane na ten serwer R4. Podaj stały token albo adres tokenów z sekretem klienta lub kluczem.</translation>
    </message>
    <message>
        <source>Fixed token</source>
        <translation>Stały token</translation>
    </message>
    <message>
        <source>Address for tokens</source>
        <translation>Adres tokenów</translation>
    </message>
    <message>
        <source>Key ID</source>
        <translation>ID klucza</translation>
    </message>
    <message>
        <source>Scopes</source>
        <translation>Zakresy</translation>
    </message>
    <message>
        <source>±%1 mV</source>
        <translation>±%1 mV</translation>
    </message>
    <message>
        <source>Bound</source>
        <translation>Granica</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Wstaw</translation>
    </message>
    <message>
        <source>Not saved yet. The report still has the former values.</source>
        <translation>Jeszcze nie zapisano. Raport ma nadal poprzednie wartości.</translation>
    </message>
    <message>
        <source>Drag a bound, or choose it with ↑ ↓ and move it with ← →. Shift moves it by 10 ms.</source>
        <translation>Przeciągnij granicę albo wybierz ją klawiszami ↑ ↓ i przesuń klawiszami ← →. Z klawiszem Shift krok wynosi 10 ms.</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Odstępy</translation>
    </message>
    <message>
        <source>Automatic bounds</source>
        <translation>Granice automatyczne</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Cofnij</translation>
    </message>
    <message>
        <source>Save bounds</source>
        <translation>Zapisz granice</translation>
    </message>
    <message>
        <source>A small square is 40 ms by 0.1 mV</source>
        <translation>Mała kratka to 40 ms na 0,1 mV</translation>
    </message>
    <message>
        <source>Which sheet?</source>
        <translation>Który arkusz?</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Arkusz</translation>
    </message>
    <message>
        <source>Peak flow in L/min</source>
        <translation>Szczytowy przepływ wydechowy w L/min</translation>
    </message>
    <message>
        <source>Is it peak flow?</source>
        <translation>Czy to szczytowy przepływ wydechowy?</translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation>Czy to ta sama osoba?</translation>
    </message>
    <message>
        <source>The same person</source>
        <translation>Ta sama osoba</translation>
    </message>
    <message>
        <source>In PulmoDesk: %1.</source>
        <translation>W PulmoDesk: %1.</translation>
    </message>
    <message>
        <source>If it is the same person, this result and their later ones go into that record. If not, cancel, correct the patient&apos;s ID or the test&apos;s patient, and send the test again.</source>
        <translation>Jeśli to ta sama osoba, ten wynik i jej późniejsze wyniki trafią do tamtej dokumentacji. Jeśli nie, anuluj, popraw ID pacjenta albo pacjenta badania i wyślij badanie ponownie.</translation>
    </message>
    <message>
        <source>The record system will not learn of the withdrawal, and keeps the result.</source>
        <translation>System medyczny nie dowie się o wycofaniu i zachowa wynik.</translation>
    </message>
    <message>
        <source>Compare the patients…</source>
        <translation>Porównaj pacjentów…</translation>
    </message>
    <message>
        <source>The test is no longer this patient&apos;s. A withdrawal was delivered, but only the record system can show whether the result has gone. Look there first. Your confirmation goes into the audit trail.</source>
        <translation>Badanie nie należy już do tego pacjenta. Dostarczono wycofanie, ale tylko w systemie medycznym widać, czy wynik zniknął. Najpierw sprawdź to tam. Twoje potwierdzenie trafi do dziennika audytu.</translation>
    </message>
    <message>
        <source>The test is no longer this patient&apos;s, and no withdrawal has been delivered. Remove it from their record in the record system first. Your confirmation goes into the audit trail.</source>
        <translation>Badanie nie należy już do tego pacjenta, a wycofania nie dostarczono. Najpierw usuń je z jego dokumentacji w systemie medycznym. Twoje potwierdzenie trafi do dziennika audytu.</translation>
    </message>
    <message>
        <source>By age</source>
        <translation>Według wieku</translation>
    </message>
    <message>
        <source>By age is Oostveen for the adults whom it covers, and Gochicoa-Rangel for all others.</source>
        <translation>Według wieku: Oostveen dla dorosłych, których obejmuje, a Gochicoa-Rangel dla pozostałych.</translation>
    </message>
    <message>
        <source>Set for oscillometry</source>
        <translation>Normy dla oscylometrii</translation>
    </message>
    <message>
        <source>The rate must lie between 20 and 250,000 samples a second.</source>
        <translation>Częstotliwość musi wynosić od 20 do 250 000 próbek na sekundę.</translation>
    </message>
    <message>
        <source>The file names no patient
Test of %1, %2</source>
        <translation>Plik nie wskazuje pacjenta
Badanie z %1, %2</translation>
    </message>
    <message>
        <source>Read, sign and print all the tests of this visit on one report (Ctrl+Shift+G)</source>
        <translation>Przeczytaj, podpisz i wydrukuj wszystkie badania z tej wizyty na jednym raporcie (Ctrl+Shift+G)</translation>
    </message>
    <message numerus="yes">
        <source>Whole visit, %n tests…</source>
        <translation>
            <numerusform>Cała wizyta, %n badanie…</numerusform>
            <numerusform>Cała wizyta, %n badania…</numerusform>
            <numerusform>Cała wizyta, %n badań…</numerusform>
        </translation>
    </message>
    <message>
        <source>It was sent as %1 for %2, and withdrawn. Check that their record no longer shows it.</source>
        <translation>Wysłano je jako %1 dla pacjenta %2, a potem wycofano. Sprawdź, czy nie ma go już w jego dokumentacji.</translation>
    </message>
    <message>
        <source>Weight then (kg)</source>
        <translation>Ówczesna masa ciała (kg)</translation>
    </message>
    <message>
        <source>These answers are from the order and the visit of %1. Check that they still hold.</source>
        <translation>Te odpowiedzi pochodzą ze zlecenia i z wizyty z dnia %1. Sprawdź, czy są nadal aktualne.</translation>
    </message>
    <message>
        <source>These answers are from the order.</source>
        <translation>Te odpowiedzi pochodzą ze zlecenia.</translation>
    </message>
    <message>
        <source>This test alone</source>
        <translation>Tylko to badanie</translation>
    </message>
    <message>
        <source>Units of transfer factor</source>
        <translation>Jednostki dyfuzji</translation>
    </message>
    <message>
        <source>This signs one of the %1 tests of this visit.</source>
        <translation>Podpisujesz jedno z %1 badań z tej wizyty.</translation>
    </message>
    <message>
        <source>Sign the whole &amp;visit instead…</source>
        <translation>Podpisz raczej całą &amp;wizytę…</translation>
    </message>
    <message>
        <source>Report of the visit</source>
        <translation>Raport z wizyty</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Eksport</translation>
    </message>
    <message>
        <source>&amp;Sign…</source>
        <translation>Po&amp;dpisz…</translation>
    </message>
    <message>
        <source>The visit is signed. Ctrl+J opens the next test to review.</source>
        <translation>Wizyta jest podpisana. Ctrl+J otwiera następne badanie do oceny.</translation>
    </message>
    <message>
        <source>A mapping needs a name of up to 60 characters, other than &quot;none&quot;.</source>
        <translation>Przypisanie wymaga nazwy o długości do 60 znaków, innej niż „none”.</translation>
    </message>
    <message>
        <source>There is no mapping named %1.</source>
        <translation>Nie ma przypisania o nazwie %1.</translation>
    </message>
    <message>
        <source>There is a mapping named %1 already.</source>
        <translation>Przypisanie o nazwie %1 już istnieje.</translation>
    </message>
    <message>
        <source>An archive holds up to 200 mappings. Delete one first.</source>
        <translation>Archiwum mieści do 200 przypisań. Najpierw usuń któreś z nich.</translation>
    </message>
    <message>
        <source>this is an export of Apple Health, which names nobody; import it as a patient&apos;s diary</source>
        <translation>to eksport z Apple Health, który nie wskazuje osoby; zaimportuj go jako dzienniczek pacjenta</translation>
    </message>
    <message>
        <source>another table with other headings starts here; give each a file or a sheet of its own</source>
        <translation>tu zaczyna się inna tabela z innymi nagłówkami; umieść każdą w osobnym pliku lub arkuszu</translation>
    </message>
    <message>
        <source>the column %1 does not say whether it is in SI or in traditional units; put the unit in its heading</source>
        <translation>z kolumny %1 nie wynika, czy jest w jednostkach SI, czy tradycyjnych; podaj jednostkę w nagłówku</translation>
    </message>
    <message>
        <source>the file holds no table</source>
        <translation>plik nie zawiera tabeli</translation>
    </message>
    <message>
        <source>line %1 is empty, or has no rows below it</source>
        <translation>wiersz %1 jest pusty albo nie ma pod nim żadnych wierszy</translation>
    </message>
    <message>
        <source>the column %1 cannot be %2 in this kind of table</source>
        <translation>w tabeli tego rodzaju kolumna %1 nie może mieć roli %2</translation>
    </message>
    <message>
        <source>the column %1 takes no unit</source>
        <translation>kolumna %1 nie ma jednostki</translation>
    </message>
    <message>
        <source>the column %1 needs one of these units: %2</source>
        <translation>kolumna %1 wymaga jednej z tych jednostek: %2</translation>
    </message>
    <message>
        <source>too many columns are marked as %1</source>
        <translation>zbyt wiele kolumn oznaczono jako %1</translation>
    </message>
    <message>
        <source>the column %1 takes no scale and no zero</source>
        <translation>kolumna %1 nie ma skali ani zera</translation>
    </message>
    <message>
        <source>the scale or the zero of the column %1 is not plausible</source>
        <translation>skala lub zero kolumny %1 są niewiarygodne</translation>
    </message>
    <message>
        <source>mark one column as the flow, or one as the volume</source>
        <translation>oznacz jedną kolumnę jako przepływ albo jedną jako objętość</translation>
    </message>
    <message>
        <source>mark one column as the flow and one as the pressure</source>
        <translation>oznacz jedną kolumnę jako przepływ i jedną jako ciśnienie</translation>
    </message>
    <message>
        <source>mark one column as the flow</source>
        <translation>oznacz jedną kolumnę jako przepływ</translation>
    </message>
    <message>
        <source>mark at least one column as a lead</source>
        <translation>oznacz co najmniej jedną kolumnę jako odprowadzenie</translation>
    </message>
    <message>
        <source>mark the date, and at least one column of PEF, FEV1 or FVC</source>
        <translation>oznacz datę i co najmniej jedną kolumnę PEF, FEV1 lub FVC</translation>
    </message>
    <message>
        <source>mark the name, and the date of birth or the PESEL</source>
        <translation>oznacz nazwisko oraz datę urodzenia lub PESEL</translation>
    </message>
    <message>
        <source>the mapping is for %1 columns, and the table has %2</source>
        <translation>liczba kolumn w przypisaniu to %1, a w tabeli %2</translation>
    </message>
    <message>
        <source>the mapping needs the column %1, which the table lacks; its headings are %2</source>
        <translation>przypisanie wymaga kolumny %1, której w tabeli nie ma; jej nagłówki to %2</translation>
    </message>
    <message>
        <source>the rate must lie between 20 and 250,000 samples a second</source>
        <translation>częstotliwość musi wynosić od 20 do 250 000 próbek na sekundę</translation>
    </message>
    <message>
        <source>a list has no sampling rate</source>
        <translation>lista nie ma częstotliwości próbkowania</translation>
    </message>
    <message>
        <source>this kind of table has no sign of breathing out</source>
        <translation>tabela tego rodzaju nie ma znaku wydechu</translation>
    </message>
    <message>
        <source>Patient&apos;s ID</source>
        <translation>ID pacjenta</translation>
    </message>
    <message>
        <source>Whole name</source>
        <translation>Imię i nazwisko</translation>
    </message>
    <message>
        <source>Date of birth</source>
        <translation>Data urodzenia</translation>
    </message>
    <message>
        <source>Mouth pressure</source>
        <translation>Ciśnienie w ustach</translation>
    </message>
    <message>
        <source>Another lead</source>
        <translation>Inne odprowadzenie</translation>
    </message>
    <message>
        <source>Time of day</source>
        <translation>Godzina</translation>
    </message>
    <message>
        <source>Morning or evening</source>
        <translation>Rano lub wieczorem</translation>
    </message>
    <message>
        <source>Before or after medication</source>
        <translation>Przed lekiem lub po leku</translation>
    </message>
    <message>
        <source>After medication: yes or no</source>
        <translation>Po leku: tak lub nie</translation>
    </message>
    <message>
        <source>%1, morning</source>
        <translation>%1, rano</translation>
    </message>
    <message>
        <source>%1, evening</source>
        <translation>%1, wieczorem</translation>
    </message>
    <message>
        <source>A spirometry curve</source>
        <translation>Krzywa spirometryczna</translation>
    </message>
    <message>
        <source>An interrupter recording</source>
        <translation>Zapis okluzji</translation>
    </message>
    <message>
        <source>An ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>A diary</source>
        <translation>Dzienniczek</translation>
    </message>
    <message>
        <source>A list of patients</source>
        <translation>Lista pacjentów</translation>
    </message>
    <message>
        <source>the column %1 states another unit than the mapping&apos;s %2</source>
        <translation>kolumna %1 podaje inną jednostkę niż %2 z przypisania</translation>
    </message>
    <message>
        <source>a recorder&apos;s channel cannot name the patient</source>
        <translation>kanał rejestratora nie może wskazywać pacjenta</translation>
    </message>
    <message>
        <source>a value is too large for its scale</source>
        <translation>wartość jest za duża dla swojej skali</translation>
    </message>
    <message>
        <source>the file states a rate of %1 Hz, and the mapping %2 Hz</source>
        <translation>plik podaje częstotliwość %1 Hz, a przypisanie %2 Hz</translation>
    </message>
    <message>
        <source>an ECG must be one block, and the file has %1</source>
        <translation>EKG musi być jednym blokiem, a plik ma ich %1</translation>
    </message>
    <message>
        <source>the table holds more than the limit of 24 million samples</source>
        <translation>tabela przekracza limit 24 milionów próbek</translation>
    </message>
    <message>
        <source>by its mapping the file is a diary or a list of patients; import it by itself</source>
        <translation>według przypisania plik jest dzienniczkiem lub listą pacjentów; zaimportuj go osobno</translation>
    </message>
    <message>
        <source>this is a recording, not a diary or a list of patients</source>
        <translation>to zapis sygnału, a nie dzienniczek ani lista pacjentów</translation>
    </message>
    <message>
        <source>several saved mappings have these headings, so one must be chosen: %1</source>
        <translation>te nagłówki ma kilka zapisanych przypisań, więc trzeba wybrać jedno: %1</translation>
    </message>
    <message>
        <source>this file is no table, so it has no columns to assign</source>
        <translation>ten plik nie jest tabelą, więc nie ma kolumn do przypisania</translation>
    </message>
    <message>
        <source>no saved mapping has its headings; import it once by hand, and save its columns</source>
        <translation>żadne zapisane przypisanie nie ma jego nagłówków; zaimportuj go raz ręcznie i zapisz przypisanie kolumn</translation>
    </message>
    <message>
        <source>mapping of columns saved</source>
        <translation>zapisano przypisanie kolumn</translation>
    </message>
    <message>
        <source>mapping of columns renamed</source>
        <translation>zmieniono nazwę przypisania kolumn</translation>
    </message>
    <message>
        <source>mapping of columns deleted</source>
        <translation>usunięto przypisanie kolumn</translation>
    </message>
    <message>
        <source>There is no list of &quot;%1&quot;; there are patients, tests, orders, mappings, formats and devices.</source>
        <translation>Nie ma listy „%1”; są: patients, tests, orders, mappings, formats i devices.</translation>
    </message>
    <message>
        <source>the table has no column of measured values, such as fev1_l, fvc_l, tlc_l or tlco</source>
        <translation>tabela nie ma kolumny z wartościami zmierzonymi, takiej jak fev1_l, fvc_l, tlc_l lub tlco</translation>
    </message>
    <message>
        <source>Add the patterns of spirometry, lung volumes and transfer factor to a table of people</source>
        <translation>Dodaj do tabeli osób typy zaburzeń według spirometrii, objętości płuc i zdolności dyfuzyjnej</translation>
    </message>
    <message>
        <source>there is no column %1; pulmo mapping show lists them</source>
        <translation>nie ma kolumny %1; wypisuje je pulmo mapping show</translation>
    </message>
    <message>
        <source>--column needs the form HEADING=ROLE:UNIT, with one of these: %1.</source>
        <translation>--column wymaga postaci NAGŁÓWEK=ROLA:JEDNOSTKA, z jedną z ról: %1.</translation>
    </message>
    <message>
        <source>The first row is what the headings suggest, with --as %1. Its roles: %2.</source>
        <translation>Pierwszy wiersz pokazuje, co wynika z nagłówków przy --as %1. Możliwe role: %2.</translation>
    </message>
    <message>
        <source>The mapping %1 is saved. %2. %3.</source>
        <translation>Zapisano przypisanie %1. %2. %3.</translation>
    </message>
    <message>
        <source>Say what the table holds with --as: %1.</source>
        <translation>Podaj zawartość tabeli w --as: %1.</translation>
    </message>
    <message>
        <source>The mapping %1 is deleted. Tests that were read by it are unchanged.</source>
        <translation>Usunięto przypisanie %1. Odczytane według niego badania pozostają bez zmian.</translation>
    </message>
    <message>
        <source>Read the columns by this saved mapping, or by none.</source>
        <translation>Odczytaj kolumny według tego zapisanego przypisania; none oznacza żadne.</translation>
    </message>
    <message>
        <source>Mapping</source>
        <translation>Przypisanie</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Zawartość</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolumny</translation>
    </message>
    <message>
        <source>No mapping is saved. pulmo mapping save makes one.</source>
        <translation>Nie zapisano żadnego przypisania. Tworzy je pulmo mapping save.</translation>
    </message>
    <message>
        <source>Say what a table&apos;s columns are: show FILE, save NAME FILE, rename NAME NEW, delete NAME</source>
        <translation>Określ, czym są kolumny tabeli: show PLIK, save NAZWA PLIK, rename NAZWA NOWA, delete NAZWA</translation>
    </message>
    <message>
        <source>What the table holds: %1.</source>
        <translation>Zawartość tabeli: %1.</translation>
    </message>
    <message>
        <source>A column, by its heading or number, as in ch2=flow:L/s. For volts or counts, add :SCALE:ZERO. Repeat it for each.</source>
        <translation>Kolumna, według nagłówka lub numeru, np. ch2=flow:L/s. Dla woltów lub zliczeń dodaj :SKALA:ZERO. Powtórz dla każdej.</translation>
    </message>
    <message>
        <source>The line of the headings, if it is not found, or 0 for none.</source>
        <translation>Wiersz nagłówków, jeśli nie został znaleziony, albo 0, gdy ich nie ma.</translation>
    </message>
    <message>
        <source>Replace a mapping of that name.</source>
        <translation>Zastąp przypisanie o tej nazwie.</translation>
    </message>
    <message>
        <source>%1 For lung volumes, gli-volumes; for transfer factor, gli-tlco.</source>
        <translation>%1 Dla objętości płuc: gli-volumes; dla zdolności dyfuzyjnej: gli-tlco.</translation>
    </message>
    <message>
        <source>Say what its columns are with pulmo mapping.</source>
        <translation>Określ jego kolumny poleceniem pulmo mapping.</translation>
    </message>
    <message>
        <source>Assign the col&amp;umns…</source>
        <translation>Kol&amp;umny…</translation>
    </message>
    <message>
        <source>Recorded %1</source>
        <translation>Zarejestrowano %1</translation>
    </message>
    <message>
        <source>Rows that can be read: %1 of %2.</source>
        <translation>Wiersze, które da się odczytać: %1 z %2.</translation>
    </message>
    <message>
        <source>Not read yet</source>
        <translation>Jeszcze nie odczytano</translation>
    </message>
    <message>
        <source>the recording holds no run of fast breaths; if it should, check the units</source>
        <translation>zapis nie zawiera serii szybkich oddechów; jeśli powinien, sprawdź jednostki</translation>
    </message>
    <message>
        <source>an MVV of %1 L/min is not plausible; check the units</source>
        <translation>MVV równe %1 L/min jest niewiarygodne; sprawdź jednostki</translation>
    </message>
    <message>
        <source>Maximal voluntary ventilation</source>
        <translation>Maksymalna wentylacja dowolna</translation>
    </message>
    <message>
        <source>bounds of the ECG&apos;s intervals</source>
        <translation>granice odstępów w EKG</translation>
    </message>
    <message>
        <source>Keep going until told to stop.</source>
        <translation>Oddychaj tak aż do sygnału końca.</translation>
    </message>
    <message>
        <source>Breathe faster, at about 90 a minute.</source>
        <translation>Oddychaj szybciej, około 90 razy na minutę.</translation>
    </message>
    <message>
        <source>Enough: two are acceptable, and they agree within 20 %.</source>
        <translation>Wystarczy: dwie próby są akceptowalne i różnią się najwyżej o 20 %.</translation>
    </message>
    <message>
        <source>MVV takes two acceptable tries within 20 %. Let the patient rest, then try again.</source>
        <translation>MVV wymaga dwóch akceptowalnych prób różniących się najwyżej o 20 %. Pozwól pacjentowi odpocząć i spróbuj ponownie.</translation>
    </message>
    <message>
        <source>interstitial lung disease</source>
        <translation>śródmiąższowej chorobie płuc</translation>
    </message>
    <message>
        <source>emphysema</source>
        <translation>rozedmie</translation>
    </message>
    <message>
        <source>interstitial lung disease or emphysema</source>
        <translation>śródmiąższowej chorobie płuc lub rozedmie</translation>
    </message>
    <message>
        <source>VA is preserved, which suggests emphysema or pulmonary vascular disease.</source>
        <translation>VA jest zachowana, co sugeruje rozedmę lub chorobę naczyń płucnych.</translation>
    </message>
    <message>
        <source>VA is low (z %1) and KCO does not make up for it (z %2), which suggests a loss of alveolar-capillary structure, as in %3.</source>
        <translation>VA jest obniżona (z %1), a KCO tego nie wyrównuje (z %2), co sugeruje utratę struktury pęcherzykowo-włośniczkowej, jak w %3.</translation>
    </message>
    <message>
        <source>The pattern cannot be told from MVV alone.</source>
        <translation>Z samego MVV nie można określić typu zaburzeń.</translation>
    </message>
    <message>
        <source>No run of fast breaths in the curve</source>
        <translation>Krzywa nie zawiera serii szybkich oddechów</translation>
    </message>
    <message>
        <source>Empey index %1</source>
        <translation>wskaźnik Empeya %1</translation>
    </message>
    <message>
        <source>FEV1 change score %1 since %2, beyond the ±1.96 of healthy children</source>
        <translation>Warunkowy wskaźnik zmiany FEV1 %1 od %2, poza zakresem ±1,96 zdrowych dzieci</translation>
    </message>
    <message>
        <source>FEV1 change score %1 since %2, within the ±1.96 of healthy children</source>
        <translation>Warunkowy wskaźnik zmiany FEV1 %1 od %2, w zakresie ±1,96 zdrowych dzieci</translation>
    </message>
    <message>
        <source>STAR stage %1, if this is COPD</source>
        <translation>Stopień %1 według STAR, jeśli to POChP</translation>
    </message>
    <message>
        <source>Look at the loop for a plateau: a narrow upper airway or a weak effort can give %1.</source>
        <translation>Sprawdź, czy pętla ma plateau: zwężenie górnych dróg oddechowych lub słaby wysiłek może dawać %1.</translation>
    </message>
    <message>
        <source>MVV is low for this FEV1. Check the effort; weak muscles or a narrow upper airway also lower it.</source>
        <translation>MVV jest niskie w stosunku do FEV1. Sprawdź wysiłek; obniża je też osłabienie mięśni lub zwężenie górnych dróg oddechowych.</translation>
    </message>
    <message>
        <source>MVV %1 L/min, at %2 breaths a minute</source>
        <translation>MVV %1 L/min, przy częstości oddechów %2 na minutę</translation>
    </message>
    <message>
        <source>Kept up for only %1 s of 12</source>
        <translation>Wysiłek trwał tylko %1 s z 12</translation>
    </message>
    <message>
        <source>MVV: the best two tries are within %1 %.</source>
        <translation>MVV: dwie najlepsze próby różnią się najwyżej o %1 %.</translation>
    </message>
    <message>
        <source>MVV is not repeatable: the best two tries are %1 % apart.</source>
        <translation>MVV nie jest powtarzalne: dwie najlepsze próby różnią się o %1 %.</translation>
    </message>
    <message>
        <source>MVV: one acceptable try, where two are needed.</source>
        <translation>MVV: jedna akceptowalna próba, a potrzebne są dwie.</translation>
    </message>
    <message>
        <source>MVV: no acceptable try.</source>
        <translation>MVV: brak akceptowalnej próby.</translation>
    </message>
    <message>
        <source>A try at maximal voluntary ventilation. Repeat it for each file.</source>
        <translation>Próba maksymalnej wentylacji dowolnej. Powtórz dla każdego pliku.</translation>
    </message>
    <message>
        <source>The same after a bronchodilator.</source>
        <translation>To samo po leku rozszerzającym oskrzela.</translation>
    </message>
    <message>
        <source>only a table of one curve can be read as a slow manoeuvre or MVV</source>
        <translation>jako manewr spokojny lub MVV można odczytać tylko tabelę z jedną krzywą</translation>
    </message>
    <message>
        <source>For MVV</source>
        <translation>Dla MVV</translation>
    </message>
    <message>
        <source>Cough-variant asthma</source>
        <translation>Wariant kaszlowy astmy</translation>
    </message>
    <message>
        <source>the table holds steps of a bronchial challenge, which are not the patient&apos;s usual values. &quot;pulmo challenge&quot; reads it</source>
        <translation>tabela zawiera etapy próby prowokacyjnej, które nie są zwykłymi wartościami pacjenta. Odczytuje ją „pulmo challenge”</translation>
    </message>
    <message>
        <source>Step %1: the reported value went from %2 to %3.</source>
        <translation>Etap %1: wartość podana przez źródło zmieniła się z %2 na %3.</translation>
    </message>
    <message>
        <source>The export lacks steps of the stored challenge, which stays as it is.</source>
        <translation>W eksporcie brakuje etapów zapisanej próby, która pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>A step of a bronchial challenge, which is no test of its own.</source>
        <translation>Etap próby prowokacyjnej, który nie jest osobnym badaniem.</translation>
    </message>
    <message>
        <source>A bronchial challenge followed this test. Its steps and the recovery after them are not part of it.</source>
        <translation>Po tym badaniu wykonano próbę prowokacyjną. Jej etapy i pomiar końcowy nie należą do niego.</translation>
    </message>
    <message>
        <source>Last blow: FEV1 %1 L, %2.</source>
        <translation>Ostatni wydech: FEV1 %1 L, %2.</translation>
    </message>
    <message>
        <source>Occlusions accepted in the last run: %1 of %2.</source>
        <translation>Okluzje przyjęte w ostatniej serii: %1 z %2.</translation>
    </message>
    <message>
        <source>Test step</source>
        <translation>Etap</translation>
    </message>
    <message>
        <source>The largest rise of Rint was %1 %, from %2 to %3, %4.</source>
        <translation>Największy wzrost Rint wyniósł %1 %, z %2 do %3, %4.</translation>
    </message>
    <message>
        <source>The largest fall of FEV1 was %1 %, from %2 to %3, %4.</source>
        <translation>Największy spadek FEV1 wyniósł %1 %, z %2 do %3, %4.</translation>
    </message>
    <message>
        <source>The dose given at each step of that challenge, such as 0.25,1,4.</source>
        <translation>Dawka podana na każdym etapie tej próby, na przykład 0.25,1,4.</translation>
    </message>
    <message>
        <source>Add up methacholine&apos;s doses for a cumulative PD20</source>
        <translation>Sumuj dawki metacholiny, aby uzyskać skumulowane PD20</translation>
    </message>
    <message>
        <source>--agent and --step-doses go together, and with one file.</source>
        <translation>--agent i --step-doses podaje się razem i z jednym plikiem.</translation>
    </message>
    <message>
        <source>--step-doses needs the form 0.25,1,4.</source>
        <translation>--step-doses wymaga postaci 0.25,1,4.</translation>
    </message>
    <message>
        <source>--step-doses is for a file with one challenge, and this one has %1.</source>
        <translation>--step-doses dotyczy pliku z jedną próbą, a w tym jest ich %1.</translation>
    </message>
    <message>
        <source>%1: the challenge has no result until its doses are known. Import the file again with --agent and --step-doses, or enter them in the window.</source>
        <translation>%1: próba nie ma wyniku, dopóki nie są znane jej dawki. Zaimportuj plik ponownie z --agent i --step-doses albo wpisz je w oknie programu.</translation>
    </message>
    <message>
        <source>The next step</source>
        <translation>Następny etap</translation>
    </message>
    <message>
        <source>The check before starting</source>
        <translation>Kontrola przed rozpoczęciem</translation>
    </message>
    <message>
        <source>Reason to go on</source>
        <translation>Powód kontynuacji</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Dalej</translation>
    </message>
    <message>
        <source>Start the exercise</source>
        <translation>Rozpocznij wysiłek</translation>
    </message>
    <message>
        <source>Start the inhalation</source>
        <translation>Rozpocznij inhalację</translation>
    </message>
    <message>
        <source>Baseline %1 is %2, %3 % of predicted.</source>
        <translation>Wartość wyjściowa %1 to %2, czyli %3 % należnej.</translation>
    </message>
    <message>
        <source>Baseline %1 is %2.</source>
        <translation>Wartość wyjściowa %1 to %2.</translation>
    </message>
    <message>
        <source>Measure at (min after it)</source>
        <translation>Pomiar po (min od wysiłku)</translation>
    </message>
    <message>
        <source>Dose (%1)</source>
        <translation>Dawka (%1)</translation>
    </message>
    <message>
        <source>The schedule has no further step. Type the one that you want.</source>
        <translation>Schemat nie ma dalszych etapów. Wpisz własny.</translation>
    </message>
    <message>
        <source>The protocol advises against this step. To go on all the same, give a reason.</source>
        <translation>Protokół odradza ten etap. Aby mimo to kontynuować, podaj powód.</translation>
    </message>
    <message>
        <source>%1 stayed within 10 % of baseline at every step.</source>
        <translation>%1 na każdym etapie w granicach 10 % od wartości wyjściowej.</translation>
    </message>
    <message>
        <source>Type a value</source>
        <translation>Wpisz wartość</translation>
    </message>
    <message>
        <source>The best of the step&apos;s blows, from another instrument. Empty the field to remove it.</source>
        <translation>Najlepszy wydech tego etapu, z innego aparatu. Wyczyść pole, aby usunąć wartość.</translation>
    </message>
    <message>
        <source>It stands in place of the step&apos;s occlusions. Empty the field to remove it.</source>
        <translation>Zastępuje okluzje tego etapu. Wyczyść pole, aby usunąć wartość.</translation>
    </message>
    <message>
        <source>End the challenge</source>
        <translation>Zakończenie próby</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Zakończ</translation>
    </message>
    <message>
        <source>Why it was stopped</source>
        <translation>Powód przerwania</translation>
    </message>
    <message>
        <source>Explanation</source>
        <translation>Wyjaśnienie</translation>
    </message>
    <message>
        <source>Agent and doses</source>
        <translation>Czynnik i dawki</translation>
    </message>
    <message>
        <source>The file does not say what was given. Until it is entered, the challenge has no result.</source>
        <translation>Plik nie podaje, co zastosowano. Dopóki nie zostanie to wpisane, próba nie ma wyniku.</translation>
    </message>
    <message>
        <source>Agent</source>
        <translation>Czynnik</translation>
    </message>
    <message>
        <source>Dose %1, followed by %2 %3</source>
        <translation>Dawka %1, po niej %2 %3</translation>
    </message>
    <message>
        <source>Give each dose as it was given at its step. Those of mannitol are always added up.</source>
        <translation>Wpisz każdą dawkę tak, jak ją podano na jej etapie. Dawki mannitolu są zawsze sumowane.</translation>
    </message>
    <message>
        <source>%1: &quot;%2&quot; is not a number. Part the numbers by blanks.</source>
        <translation>%1: „%2” nie jest liczbą. Rozdziel liczby odstępami.</translation>
    </message>
    <message>
        <source>since the measurement was due</source>
        <translation>od terminu pomiaru</translation>
    </message>
    <message>
        <source>of exercise left</source>
        <translation>do końca wysiłku</translation>
    </message>
    <message>
        <source>of inhalation left</source>
        <translation>do końca inhalacji</translation>
    </message>
    <message>
        <source>until the measurement</source>
        <translation>do pomiaru</translation>
    </message>
    <message>
        <source>Steps: %1 %2, measured by %3.</source>
        <translation>Etapy: %1 %2, pomiar %3.</translation>
    </message>
    <message>
        <source>Go on with the challenge</source>
        <translation>Kontynuuj próbę</translation>
    </message>
    <message>
        <source>Agent and doses…</source>
        <translation>Czynnik i dawki…</translation>
    </message>
    <message>
        <source>Type a value…</source>
        <translation>Wpisz wartość…</translation>
    </message>
    <message>
        <source>The station is not ready yet. Start again when the link is live.</source>
        <translation>Stacja nie jest jeszcze gotowa. Zacznij ponownie, gdy łącze będzie aktywne.</translation>
    </message>
    <message>
        <source>Choose a device, and switch its link on.</source>
        <translation>Wybierz urządzenie i włącz łącze.</translation>
    </message>
    <message>
        <source>Closures so far: %1.</source>
        <translation>Dotychczas zamknięć: %1.</translation>
    </message>
    <message>
        <source>The run ended before any closure, so there was nothing to store.</source>
        <translation>Seria skończyła się przed pierwszym zamknięciem, więc nie było czego zapisać.</translation>
    </message>
    <message>
        <source>Challenge not finished</source>
        <translation>Niezakończona próba prowokacyjna</translation>
    </message>
    <message>
        <source>not yet cleared to leave</source>
        <translation>jeszcze nie może wyjść</translation>
    </message>
    <message>
        <source>nothing given yet</source>
        <translation>jeszcze nic nie podano</translation>
    </message>
    <message>
        <source>Challenge schedules</source>
        <translation>Schematy prób prowokacyjnych</translation>
    </message>
    <message>
        <source>Dose schedule</source>
        <translation>Schemat dawek</translation>
    </message>
    <message>
        <source>Name of the schedule</source>
        <translation>Nazwa schematu</translation>
    </message>
    <message>
        <source>Measured by</source>
        <translation>Mierzony wskaźnik</translation>
    </message>
    <message>
        <source>Inhalation or exercise (s)</source>
        <translation>Inhalacja lub wysiłek (s)</translation>
    </message>
    <message>
        <source>Measure after each dose at (s)</source>
        <translation>Pomiar po każdej dawce po (s)</translation>
    </message>
    <message>
        <source>Rise of Rint that counts (%)</source>
        <translation>Istotny wzrost Rint (%)</translation>
    </message>
    <message>
        <source>They hold for the whole clinic. The dose that a nebuliser delivers depends on its output, so enter your own. Stored challenges keep the schedule that they were done by.</source>
        <translation>Obowiązują w całej poradni. Dawka podawana przez nebulizator zależy od jego wydajności, więc wpisz własne. Zapisane próby zachowują schemat, według którego je wykonano.</translation>
    </message>
    <message>
        <source>Copy of %1</source>
        <translation>Kopia: %1</translation>
    </message>
    <message>
        <source>Add a copy</source>
        <translation>Dodaj kopię</translation>
    </message>
    <message>
        <source>Begin with the diluent, or the empty capsule</source>
        <translation>Zacznij od rozpuszczalnika lub pustej kapsułki</translation>
    </message>
    <message>
        <source>There was no blow in the recording, so nothing was stored.</source>
        <translation>W zapisie nie było wydechu, więc niczego nie zachowano.</translation>
    </message>
    <message>
        <source>Simulated record system</source>
        <translation>Symulowany system medyczny</translation>
    </message>
    <message>
        <source>Wheeze at night</source>
        <translation>Świsty w nocy</translation>
    </message>
    <message>
        <source>Before an operation</source>
        <translation>Przed operacją</translation>
    </message>
    <message>
        <source>ndd&apos;s program has not answered the last order yet. Finish that test, or stop waiting.</source>
        <translation>Program ndd nie odpowiedział jeszcze na ostatnie zlecenie. Dokończ tamto badanie albo przestań czekać.</translation>
    </message>
    <message>
        <source>at a sampling rate of %1 Hz the recording lasts only %2 s; check the unit of time</source>
        <translation>przy częstotliwości próbkowania %1 Hz zapis trwa tylko %2 s; sprawdź jednostkę czasu</translation>
    </message>
    <message>
        <source>%1 cannot be deleted: %2.</source>
        <translation>Nie można usunąć %1: %2.</translation>
    </message>
    <message>
        <source>The answer from ndd&apos;s program does not fit the patient who was sent. Its test is in the Unassigned tray, with the reason.</source>
        <translation>Odpowiedź programu ndd nie pasuje do wysłanego pacjenta. Jej badanie trafiło do Nieprzypisanych, z podanym powodem.</translation>
    </message>
    <message>
        <source>The result from ndd&apos;s program is stored.</source>
        <translation>Wynik z programu ndd został zapisany.</translation>
    </message>
    <message>
        <source>The answer from ndd&apos;s program holds no test.</source>
        <translation>Odpowiedź programu ndd nie zawiera badania.</translation>
    </message>
    <message>
        <source>ndd&apos;s program sent a test that was not awaited. It is stored for the patient whom it names, or in the Unassigned tray.</source>
        <translation>Program ndd przesłał badanie, na które nie czekano. Zapisano je u wskazanego w nim pacjenta albo w Nieprzypisanych.</translation>
    </message>
    <message>
        <source>The order still waits.</source>
        <translation>Zlecenie nadal oczekuje.</translation>
    </message>
    <message>
        <source>ndd&apos;s program reports an error: %1</source>
        <translation>Program ndd zgłasza błąd: %1</translation>
    </message>
    <message>
        <source>A part of it was not read: %1. The file is kept as %2.</source>
        <translation>Części nie odczytano: %1. Plik zachowano jako %2.</translation>
    </message>
    <message>
        <source>No folder for ndd&apos;s program is set. Technical staff set one under Admin, Orders.</source>
        <translation>Nie ustawiono folderu programu ndd. Personel techniczny ustawia go w: Administracja, Zlecenia.</translation>
    </message>
    <message>
        <source>The answer from ndd&apos;s program is incomplete or cannot be read, and stays in its folder. %1</source>
        <translation>Odpowiedź programu ndd jest niepełna lub nieczytelna i pozostaje w swoim folderze. %1</translation>
    </message>
    <message>
        <source>The answer from ndd&apos;s program could not be taken in, and stays in its folder. %1</source>
        <translation>Nie udało się przyjąć odpowiedzi programu ndd; pozostaje w swoim folderze. %1</translation>
    </message>
    <message>
        <source>The result is reported under order %1.</source>
        <translation>Wynik podano przy zleceniu %1.</translation>
    </message>
    <message>
        <source>Ready for post trials</source>
        <translation>Można wykonać próby po leku</translation>
    </message>
    <message>
        <source>Bronchodilator wait until %1</source>
        <translation>Oczekiwanie po leku do %1</translation>
    </message>
    <message>
        <source>Since or due</source>
        <translation>Od lub termin</translation>
    </message>
    <message>
        <source>%1, with no order</source>
        <translation>%1, bez zlecenia</translation>
    </message>
    <message>
        <source>In the order&apos;s words</source>
        <translation>Treść zlecenia</translation>
    </message>
    <message>
        <source>Referrer</source>
        <translation>Lekarz kierujący</translation>
    </message>
    <message>
        <source>The order gives</source>
        <translation>Zlecenie podaje</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Otrzymano</translation>
    </message>
    <message>
        <source>order answered</source>
        <translation>zlecenie zrealizowane</translation>
    </message>
    <message>
        <source>patient of an order settled</source>
        <translation>ustalono pacjenta zlecenia</translation>
    </message>
    <message>
        <source>attached to an order</source>
        <translation>dołączono do zlecenia</translation>
    </message>
    <message>
        <source>order cancelled</source>
        <translation>zlecenie anulowane</translation>
    </message>
    <message>
        <source>order changed</source>
        <translation>zlecenie zmienione</translation>
    </message>
    <message>
        <source>order finished</source>
        <translation>zlecenie zakończone</translation>
    </message>
    <message>
        <source>new order</source>
        <translation>nowe zlecenie</translation>
    </message>
    <message>
        <source>listener and ndd&apos;s folder</source>
        <translation>nasłuch i folder ndd</translation>
    </message>
    <message>
        <source>order started</source>
        <translation>zlecenie rozpoczęte</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>zlecenia</translation>
    </message>
    <message>
        <source>test ordered on an ndd spirometer</source>
        <translation>badanie zlecone na spirometrze ndd</translation>
    </message>
    <message>
        <source>sender&apos;s change accepted</source>
        <translation>przyjęto zmianę nadawcy</translation>
    </message>
    <message>
        <source>sender&apos;s change dismissed</source>
        <translation>odrzucono zmianę nadawcy</translation>
    </message>
    <message>
        <source>sender&apos;s change in doubt</source>
        <translation>wątpliwa zmiana nadawcy</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>Zlecenia</translation>
    </message>
    <message>
        <source>Orders over MLLP, on this computer</source>
        <translation>Zlecenia przez MLLP, na tym komputerze</translation>
    </message>
    <message>
        <source>The record system sends orders and changes to patients to this port, while the window or pulmo serve runs. A port alone can be reached only from this computer.</source>
        <translation>System medyczny wysyła na ten port zlecenia i zmiany danych pacjentów, gdy działa okno lub pulmo serve. Sam port jest dostępny tylko z tego komputera.</translation>
    </message>
    <message>
        <source>Peers that may send</source>
        <translation>Dozwoleni nadawcy</translation>
    </message>
    <message>
        <source>Only this computer</source>
        <translation>Tylko ten komputer</translation>
    </message>
    <message>
        <source>Authority of peers</source>
        <translation>Urząd certyfikacji nadawców</translation>
    </message>
    <message>
        <source>Peers need no certificate</source>
        <translation>Nadawcy nie potrzebują certyfikatu</translation>
    </message>
    <message>
        <source>ndd Easy on-PC, on this computer</source>
        <translation>ndd Easy on-PC, na tym komputerze</translation>
    </message>
    <message>
        <source>Tests are ordered through the folder that its EMR plug-in watches. Give the same folder and file names there, and turn on trial values and curves.</source>
        <translation>Badania zleca się przez folder, który obserwuje jego wtyczka EMR. Podaj w niej ten sam folder i te same nazwy plików oraz włącz wartości prób i krzywe.</translation>
    </message>
    <message>
        <source>Order file</source>
        <translation>Plik zlecenia</translation>
    </message>
    <message>
        <source>Result file</source>
        <translation>Plik wyniku</translation>
    </message>
    <message>
        <source>The listener is off.</source>
        <translation>Nasłuch jest wyłączony.</translation>
    </message>
    <message>
        <source>Post trials to come</source>
        <translation>Będą próby po leku</translation>
    </message>
    <message>
        <source>Forced expiration (FVC)</source>
        <translation>Natężony wydech (FVC)</translation>
    </message>
    <message>
        <source>Flow-volume loop (FVL)</source>
        <translation>Pętla przepływ–objętość (FVL)</translation>
    </message>
    <message>
        <source>Slow vital capacity (SVC)</source>
        <translation>Wolna pojemność życiowa (SVC)</translation>
    </message>
    <message>
        <source>Transfer factor (DLCO)</source>
        <translation>Pojemność dyfuzyjna (DLCO)</translation>
    </message>
    <message>
        <source>Waiting for ndd Easy on-PC since %1: %2.</source>
        <translation>Oczekiwanie na ndd Easy on-PC od %1: %2.</translation>
    </message>
    <message>
        <source>No answer from ndd Easy on-PC since %1: %2. Check that it runs with its EMR plug-in, and that both use the same folder and file names.</source>
        <translation>Brak odpowiedzi z ndd Easy on-PC od %1: %2. Sprawdź, czy program działa z wtyczką EMR i czy po obu stronach ustawiono ten sam folder i nazwy plików.</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>Przestań czekać</translation>
    </message>
    <message>
        <source>Test on an ndd spirometer</source>
        <translation>Badanie na spirometrze ndd</translation>
    </message>
    <message>
        <source>Send to ndd</source>
        <translation>Wyślij do ndd</translation>
    </message>
    <message>
        <source>Do the test in ndd&apos;s program. You can work on here meanwhile.</source>
        <translation>Wykonaj badanie w programie ndd. W tym czasie możesz tu dalej pracować.</translation>
    </message>
    <message>
        <source>A new patient</source>
        <translation>Nowy pacjent</translation>
    </message>
    <message>
        <source>The sender&apos;s patient and ours</source>
        <translation>Pacjent nadawcy i nasz</translation>
    </message>
    <message>
        <source>Who is meant</source>
        <translation>O kogo chodzi</translation>
    </message>
    <message>
        <source>The sender says</source>
        <translation>Nadawca podaje</translation>
    </message>
    <message>
        <source>Our record</source>
        <translation>Nasza karta</translation>
    </message>
    <message>
        <source>Choose who is meant.</source>
        <translation>Wybierz, o kogo chodzi.</translation>
    </message>
    <message>
        <source>Also after a bronchodilator</source>
        <translation>Także po leku rozkurczowym</translation>
    </message>
    <message>
        <source>New order</source>
        <translation>Nowe zlecenie</translation>
    </message>
    <message>
        <source>Add to the list</source>
        <translation>Dodaj do listy</translation>
    </message>
    <message>
        <source>If the referral has one</source>
        <translation>Jeśli skierowanie go ma</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Termin</translation>
    </message>
    <message>
        <source>Cancel the order</source>
        <translation>Anuluj zlecenie</translation>
    </message>
    <message>
        <source>Finish the order</source>
        <translation>Zakończ zlecenie</translation>
    </message>
    <message>
        <source>The tests that were done stay, and the rest will not be done.</source>
        <translation>Wykonane badania zostają, a pozostałe nie będą wykonane.</translation>
    </message>
    <message>
        <source>The system that sent the order is not told. Tell whoever ordered it.</source>
        <translation>System, który wysłał zlecenie, nie zostanie powiadomiony. Powiadom osobę zlecającą.</translation>
    </message>
    <message>
        <source>Attach a stored test</source>
        <translation>Dołącz zapisane badanie</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Dołącz</translation>
    </message>
    <message>
        <source>Its result then quotes the order. A test that is signed will need signing again.</source>
        <translation>Jego wynik będzie podawał numer zlecenia. Podpisane badanie trzeba będzie podpisać ponownie.</translation>
    </message>
    <message>
        <source>Whose order is it?</source>
        <translation>Czyje to zlecenie?</translation>
    </message>
    <message>
        <source>Ask the patient for their name and birth date. Our record gains the sender&apos;s ID, and keeps its other details: correct those under Patients if they are wrong.</source>
        <translation>Zapytaj pacjenta o nazwisko i datę urodzenia. Nasza karta otrzyma ID nadawcy, a inne jej dane się nie zmienią: jeśli są błędne, popraw je na ekranie Pacjenci.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Przyjmij</translation>
    </message>
    <message>
        <source>The record takes the sender&apos;s details. Another birth date or sex changes the predicted values of its tests, and signed reports then need signing again.</source>
        <translation>Karta przyjmie dane nadawcy. Inna data urodzenia lub płeć zmienia wartości należne jej badań, a podpisane wyniki trzeba wtedy podpisać ponownie.</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Our records stay as they are, and the sender is not told.</source>
        <translation>Nasze karty się nie zmienią, a nadawca nie zostanie powiadomiony.</translation>
    </message>
    <message>
        <source>Looking for orders…</source>
        <translation>Wyszukiwanie zleceń…</translation>
    </message>
    <message>
        <source>Not everything was imported</source>
        <translation>Nie wszystko zaimportowano</translation>
    </message>
    <message>
        <source>The order asks for something that is not known here. Read its own words, and choose the test.</source>
        <translation>Zlecenie obejmuje coś, czego program nie rozpoznaje. Przeczytaj jego treść i wybierz badanie.</translation>
    </message>
    <message>
        <source>Start on ndd…</source>
        <translation>Rozpocznij na ndd…</translation>
    </message>
    <message>
        <source>Open the patient</source>
        <translation>Otwórz kartę pacjenta</translation>
    </message>
    <message>
        <source>Attach a stored test…</source>
        <translation>Dołącz zapisane badanie…</translation>
    </message>
    <message>
        <source>The test to start</source>
        <translation>Badanie do rozpoczęcia</translation>
    </message>
    <message>
        <source>%1, after the bronchodilator</source>
        <translation>%1, po leku rozkurczowym</translation>
    </message>
    <message>
        <source>Settle whose it is…</source>
        <translation>Ustal, czyje to zlecenie…</translation>
    </message>
    <message>
        <source>Start the test</source>
        <translation>Rozpocznij badanie</translation>
    </message>
    <message>
        <source>Type in the result…</source>
        <translation>Wpisz wynik…</translation>
    </message>
    <message>
        <source>Go on with the test</source>
        <translation>Kontynuuj badanie</translation>
    </message>
    <message>
        <source>Open the test</source>
        <translation>Otwórz badanie</translation>
    </message>
    <message>
        <source>Finish without the rest…</source>
        <translation>Zakończ bez pozostałych…</translation>
    </message>
    <message>
        <source>Cancel the order…</source>
        <translation>Anuluj zlecenie…</translation>
    </message>
    <message>
        <source>Who is being tested?</source>
        <translation>Kto jest badany?</translation>
    </message>
    <message>
        <source>Orders and changes to patients taken in: %1.</source>
        <translation>Przyjęte zlecenia i zmiany danych pacjentów: %1.</translation>
    </message>
    <message>
        <source>Which orders are listed</source>
        <translation>Które zlecenia są na liście</translation>
    </message>
    <message>
        <source>Changes from the record system that are in doubt</source>
        <translation>Wątpliwe zmiany z systemu medycznego</translation>
    </message>
    <message>
        <source>Today&apos;s list</source>
        <translation>Dzisiejsza lista</translation>
    </message>
    <message>
        <source>Today (%1)</source>
        <translation>Dzisiaj (%1)</translation>
    </message>
    <message>
        <source>Left from earlier days (%1)</source>
        <translation>Zaległe (%1)</translation>
    </message>
    <message>
        <source>Coming days (%1)</source>
        <translation>Kolejne dni (%1)</translation>
    </message>
    <message>
        <source>Nobody is waiting. Orders from the record system appear here by themselves, and New order adds one by hand.</source>
        <translation>Nikt nie czeka. Zlecenia z systemu medycznego pojawiają się tu same, a przycisk Nowe zlecenie dodaje je ręcznie.</translation>
    </message>
    <message>
        <source>No order that waits fits these words.</source>
        <translation>Żadne oczekujące zlecenie nie pasuje do tych słów.</translation>
    </message>
    <message>
        <source>Name, ID or order number</source>
        <translation>Nazwisko, ID lub numer zlecenia</translation>
    </message>
    <message>
        <source>Changes in doubt</source>
        <translation>Wątpliwe zmiany</translation>
    </message>
    <message>
        <source>New &amp;order…</source>
        <translation>N&amp;owe zlecenie…</translation>
    </message>
    <message>
        <source>Compare and accept…</source>
        <translation>Porównaj i przyjmij…</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Odrzuć…</translation>
    </message>
    <message>
        <source>Test on ndd…</source>
        <translation>Zbadaj na ndd…</translation>
    </message>
    <message>
        <source>write the height %1 in feet and inches, as 5&apos;7&quot;</source>
        <translation>zapisz wzrost %1 w stopach i calach, np. 5&apos;7&quot;</translation>
    </message>
    <message>
        <source>after inhaling %1</source>
        <translation>po inhalacji %1</translation>
    </message>
    <message>
        <source>Clear the field before you type a new token or secret.</source>
        <translation>Wyczyść pole, zanim wpiszesz nowy token lub sekret.</translation>
    </message>
    <message>
        <source>Breaths counted</source>
        <translation>Liczone oddechy</translation>
    </message>
    <message>
        <source>* marks a response.</source>
        <translation>* oznacza odpowiedź.</translation>
    </message>
    <message>
        <source>Home unit, line sensor: what is blown live, again and again: forced, slow, mvv or syringe.</source>
        <translation>Aparat domowy, czujnik tekstowy: manewr powtarzany na żywo: forced, slow, mvv lub syringe.</translation>
    </message>
    <message>
        <source>Give it now</source>
        <translation>Podaj teraz</translation>
    </message>
    <message>
        <source>Override a blow…</source>
        <translation>Zmień ocenę wydechu…</translation>
    </message>
    <message>
        <source>The merge is for %1, but record %2 is that of %3.</source>
        <translation>Scalenie dotyczy osoby %1, a karta %2 należy do osoby %3.</translation>
    </message>
    <message>
        <source>This record is merged into the chosen one, with all its tests and orders: %1.</source>
        <translation>Ta karta zostanie scalona z wybraną, wraz ze wszystkimi badaniami i zleceniami: %1.</translation>
    </message>
    <message>
        <source>the row holds no value that can be used</source>
        <translation>wiersz nie zawiera żadnej wartości, której można użyć</translation>
    </message>
    <message>
        <source>%1 of %2 was left out: its unit is missing or does not fit it.</source>
        <translation>%1: wartość %2 pominięto, bo nie ma jednostki lub jednostka do niej nie pasuje.</translation>
    </message>
    <message>
        <source>all</source>
        <comment>of the blows in a file</comment>
        <translation>wszystkie</translation>
    </message>
    <message>
        <source>the file lists %1 blows and does not say whose they are; give the number of one, or &quot;%2&quot; if they are one person&apos;s trials</source>
        <translation>plik zawiera kilka wydechów (%1) i nie podaje, czyje są; podaj numer jednego albo „%2”, jeśli to próby jednej osoby</translation>
    </message>
    <message>
        <source>Another test of its visit, which its signed interpretation drew on, was changed.</source>
        <translation>Zmieniono inne badanie z tej wizyty, na którym opierała się podpisana interpretacja.</translation>
    </message>
    <message>
        <source>The file lists %1 blows and does not say whose. The operator said that they are one person&apos;s.</source>
        <translation>Plik zawiera kilka wydechów (%1) i nie podaje, czyje są. Operator potwierdził, że należą do jednej osoby.</translation>
    </message>
    <message>
        <source>another program still has it open for writing; it is read once that closes it</source>
        <translation>inny program wciąż ma go otwartego do zapisu; plik zostanie odczytany po zamknięciu</translation>
    </message>
    <message>
        <source>The doses are read as µg, but they are the usual concentrations in mg/mL. If that is what they are, the result is a PC20, and this grade does not hold.</source>
        <translation>Dawki odczytano w µg, ale odpowiadają one typowym stężeniom w mg/mL. Jeśli są to stężenia, wynikiem jest PC20, a podany stopień nie obowiązuje.</translation>
    </message>
    <message>
        <source>How many puffs of your reliever inhaler did you take? Write 0 if you took none. Leave it empty if you have no such inhaler.</source>
        <translation>Ile dawek leku doraźnego przyjęto? Jeśli żadnej, wpisz 0. Zostaw puste, jeśli nie masz takiego inhalatora.</translation>
    </message>
    <message>
        <source>The PDF and the interpretation of this visit are taken back, because another test in it was withdrawn or reassigned.</source>
        <translation>Plik PDF i interpretacja z tej wizyty zostają wycofane, ponieważ inne badanie z tej wizyty wycofano lub przypisano inaczej.</translation>
    </message>
    <message>
        <source>The patient&apos;s ID was corrected. The result is sent again under the new one.</source>
        <translation>Poprawiono identyfikator pacjenta. Wynik zostaje wysłany ponownie pod nowym identyfikatorem.</translation>
    </message>
    <message>
        <source>--batch goes with --format fhir.</source>
        <translation>Opcji --batch używa się z --format fhir.</translation>
    </message>
    <message>
        <source>With fhir: a batch in place of a transaction, for a Medplum server.</source>
        <translation>Z fhir: pakiet typu batch zamiast transakcji, dla serwera Medplum.</translation>
    </message>
    <message>
        <source>FEV1 has risen by %1 %, which is unusual. Check the values before going on.</source>
        <translation>Wzrost FEV1 o %1 % jest nietypowy. Sprawdź wartości, zanim przejdziesz dalej.</translation>
    </message>
    <message>
        <source>%1 is far above its predicted value. Check the numbers, and if the report has another unit, type that after the number.</source>
        <translation>%1: wynik znacznie powyżej wartości należnej. Sprawdź liczby, a jeśli na wydruku jest inna jednostka, wpisz ją po liczbie.</translation>
    </message>
    <message>
        <source>The patient has no recent test that can answer this order. It must be of a kind that the order asks for, and simulated data cannot answer a real patient&apos;s order.</source>
        <translation>Pacjent nie ma niedawnego badania, które można dołączyć do tego zlecenia. Musi to być badanie zleconego rodzaju, a danych symulowanych nie można dołączyć do zlecenia prawdziwego pacjenta.</translation>
    </message>
    <message>
        <source>Readings of this diary are stored already for another patient. Check whose diary it is.</source>
        <translation>Pomiary z tego dzienniczka są już zapisane u innego pacjenta. Sprawdź, czyj to dzienniczek.</translation>
    </message>
    <message>
        <source>Readings of this diary are stored already for %1. Check whose diary it is.</source>
        <translation>Pomiary z tego dzienniczka są już zapisane u pacjenta: %1. Sprawdź, czyj to dzienniczek.</translation>
    </message>
    <message>
        <source>The diary names %1, but gives no patient ID. Say whose it is.</source>
        <translation>Dzienniczek podaje nazwisko (%1), ale nie podaje identyfikatora pacjenta. Podaj, do kogo należy.</translation>
    </message>
    <message>
        <source>the recording holds regular breathing and no forced expiration, so it is no spirometry; with a pressure channel it can be read for tidal breathing and passive mechanics</source>
        <translation>zapis zawiera regularne oddechy bez natężonego wydechu, więc nie jest spirometrią; jeśli ma kanał ciśnienia, można z niego odczytać oddychanie spoczynkowe i mechanikę bierną</translation>
    </message>
    <message>
        <source>the year of birth in %1 could be %2 or %3; write it with four digits</source>
        <translation>rok urodzenia w %1 może oznaczać %2 lub %3; zapisz go czterema cyframi</translation>
    </message>
    <message>
        <source>An FVC of %1 L is hardly plausible at the age of %2. Check the file&apos;s unit, and whose test it is.</source>
        <translation>FVC %1 L jest mało wiarygodne w tym wieku (lata: %2). Sprawdź jednostkę w pliku oraz czyje to badanie.</translation>
    </message>
    <message>
        <source>Heights that cannot be read, or are not plausible in their unit at that age, were left out, and the rest of each row was read. Their lines: %1.</source>
        <translation>Pominięto wzrost tam, gdzie jest nieczytelny albo niewiarygodny w tej jednostce i w tym wieku; resztę wiersza odczytano. Wiersze: %1.</translation>
    </message>
    <message>
        <source>Weights that cannot be read as kg or lb, or are not plausible, were left out, and the rest of each row was read. Their lines: %1.</source>
        <translation>Pominięto masę ciała tam, gdzie nie da się jej odczytać w kg ani lb albo jest niewiarygodna; resztę wiersza odczytano. Wiersze: %1.</translation>
    </message>
    <message>
        <source>The list has no column for sex. A patient has no reference values until it is entered.</source>
        <translation>Lista nie ma kolumny z płcią. Bez podania płci pacjent nie ma wartości należnych.</translation>
    </message>
    <message>
        <source>Store recordings, ndd exports, HL7 and GDT results and orders, tables of results, lists of patients and diaries</source>
        <translation>Zapisz nagrania, eksporty ndd, wyniki i zlecenia HL7 i GDT, tabele wyników, listy pacjentów oraz dzienniczki</translation>
    </message>
    <message>
        <source>The next step compares them with the archive.</source>
        <translation>W następnym kroku zostaną porównane z archiwum.</translation>
    </message>
    <message>
        <source>That order is not started, or has a test already.</source>
        <translation>To zlecenie nie zostało rozpoczęte albo ma już badanie.</translation>
    </message>
    <message>
        <source>An order can be reopened only if it was cancelled here, and not by its sender too.</source>
        <translation>Zlecenie można przywrócić tylko wtedy, gdy anulowano je tutaj, a nadawca go nie anulował.</translation>
    </message>
    <message>
        <source>A mannitol challenge ends at 635 mg, so a PD15 cannot be higher. Check the value: a negative challenge has no PD15.</source>
        <translation>Próba z mannitolem kończy się na 635 mg, więc PD15 nie może być wyższe. Sprawdź wartość: ujemna próba nie ma PD15.</translation>
    </message>
    <message>
        <source>The source names %1, not %2.</source>
        <translation>Źródło podaje: %1, a nie %2.</translation>
    </message>
    <message>
        <source>The source&apos;s ID %1 belongs to %2, not to %3.</source>
        <translation>ID %1 ze źródła wskazuje pacjenta %2, a nie %3.</translation>
    </message>
    <message>
        <source>The source gives the ID %1, which is not in the patient&apos;s record.</source>
        <translation>Źródło podaje identyfikator %1, którego nie ma w kartotece pacjenta.</translation>
    </message>
    <message>
        <source>The source gives a name, and no patient ID.</source>
        <translation>Źródło podaje nazwisko, ale nie podaje ID pacjenta.</translation>
    </message>
    <message>
        <source>The source names %1, and an initial is not enough to tell that this is %2.</source>
        <translation>Źródło podaje: %1, a inicjał nie wystarcza, by stwierdzić, że to %2.</translation>
    </message>
    <message>
        <source>The source gives the birth date %1, but %2 was born on %3.</source>
        <translation>Źródło podaje datę urodzenia %1, ale %2 ma datę urodzenia %3.</translation>
    </message>
    <message>
        <source>The source gives another sex than that of %1.</source>
        <translation>Źródło podaje inną płeć, niż ma %1.</translation>
    </message>
    <message>
        <source>The source gives the ID %1, which is not that of %2.</source>
        <translation>Źródło podaje identyfikator %1, inny niż ma %2.</translation>
    </message>
    <message>
        <source>Ordered twice</source>
        <translation>Zlecone dwukrotnie</translation>
    </message>
    <message>
        <source>order reopened</source>
        <translation>przywrócono zlecenie</translation>
    </message>
    <message>
        <source>order put back to waiting</source>
        <translation>cofnięto zlecenie do oczekujących</translation>
    </message>
    <message>
        <source>Another order asks for the same test of this patient, and a test answers only one of them. Ask whoever ordered them whether both are meant.</source>
        <translation>Inne zlecenie dotyczy tego samego badania u tego pacjenta, a badanie realizuje tylko jedno z nich. Zapytaj zlecającego, czy oba są potrzebne.</translation>
    </message>
    <message>
        <source>Reopen the order</source>
        <translation>Przywróć zlecenie</translation>
    </message>
    <message>
        <source>Put back to waiting</source>
        <translation>Cofnij do oczekujących</translation>
    </message>
    <message>
        <source>This result was sent to the record system, which will be told that it is withdrawn.</source>
        <translation>Ten wynik wysłano do systemu medycznego, który zostanie powiadomiony o jego wycofaniu.</translation>
    </message>
    <message>
        <source>The order asks for a bronchodilator test, but there are no results after a bronchodilator. Signing ends the wait for them.</source>
        <translation>Zlecono próbę rozkurczową, ale brak wyników po leku rozkurczowym. Podpisanie kończy oczekiwanie na nie.</translation>
    </message>
    <message>
        <source>ACT is %1 of 25. It is not banded, because it is meant for ages from 12 years.</source>
        <translation>ACT wynosi %1 z 25. Wyniku nie sklasyfikowano, ponieważ test jest przeznaczony dla osób od 12 lat.</translation>
    </message>
    <message>
        <source>Childhood ACT is %1 of 27. It is not banded, because it is meant for ages 4 to 11 years.</source>
        <translation>ACT dla dzieci wynosi %1 z 27. Wyniku nie sklasyfikowano, ponieważ test jest przeznaczony dla dzieci od 4 do 11 lat.</translation>
    </message>
    <message>
        <source>* From a bound that was moved by hand.</source>
        <translation>* Z granicy przesuniętej ręcznie.</translation>
    </message>
    <message>
        <source>&amp;Type it in again…</source>
        <translation>Wpisz po&amp;nownie…</translation>
    </message>
    <message>
        <source>To&amp;day</source>
        <translation>&amp;Dzisiaj</translation>
    </message>
    <message>
        <source>This test was signed with its visit. The visit&apos;s other tests will lose their signature, and must be signed again.</source>
        <translation>To badanie podpisano razem z wizytą. Pozostałe badania z tej wizyty stracą podpis i trzeba je będzie podpisać ponownie.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ArchiveWatch</name>
    <message>
        <source>The archive does not answer, and is tried again by itself. %1</source>
        <translation>Archiwum nie odpowiada; próby są ponawiane automatycznie. %1</translation>
    </message>
    <message>
        <source>There is no folder %1.</source>
        <translation>Nie ma folderu %1.</translation>
    </message>
    <message>
        <source>The scheduled backup failed. %1</source>
        <translation>Zaplanowana kopia zapasowa nie powiodła się. %1</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ChallengeScreen</name>
    <message>
        <source>The recording is not stored yet, and is kept until you store or discard it. %1</source>
        <translation>Zapis nie trafił jeszcze do archiwum i czeka, aż go zachowasz albo odrzucisz. %1</translation>
    </message>
    <message>
        <source>Take back &quot;%1&quot;? Do so only if it was never given.</source>
        <translation>Cofnąć etap „%1”? Zrób to tylko wtedy, gdy go nie wykonano.</translation>
    </message>
    <message>
        <source>Take it back</source>
        <translation>Cofnij wysyłkę</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>A recording could not be stored.</source>
        <translation>Nie udało się umieścić zapisu w archiwum.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Etapy</translation>
    </message>
    <message>
        <source>Schedules…</source>
        <translation>Schematy…</translation>
    </message>
    <message>
        <source>Start a challen&amp;ge</source>
        <translation>&amp;Rozpocznij próbę</translation>
    </message>
    <message>
        <source>&amp;Review and print</source>
        <translation>&amp;Wynik i wydruk</translation>
    </message>
    <message>
        <source>STOP (F12)</source>
        <translation>STOP (F12)</translation>
    </message>
    <message>
        <source>Measure (F9)</source>
        <translation>Mierz (F9)</translation>
    </message>
    <message>
        <source>End (Esc)</source>
        <translation>Zakończ (Esc)</translation>
    </message>
    <message>
        <source>Type a &amp;value…</source>
        <translation>&amp;Wpisz…</translation>
    </message>
    <message>
        <source>Next step… (F8)</source>
        <translation>Dalej… (F8)</translation>
    </message>
    <message>
        <source>Finished no&amp;w</source>
        <translation>&amp;Już koniec</translation>
    </message>
    <message>
        <source>&amp;Bronchodilator…</source>
        <translation>Podanie &amp;leku…</translation>
    </message>
    <message>
        <source>&amp;End the challenge…</source>
        <translation>Z&amp;akończ próbę…</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>W&amp;ięcej</translation>
    </message>
    <message>
        <source>Store it again</source>
        <translation>Ponów zapis</translation>
    </message>
    <message>
        <source>Each step is stored as soon as it is done.</source>
        <translation>Każdy etap jest zapisywany zaraz po wykonaniu.</translation>
    </message>
    <message>
        <source>Dose schedule</source>
        <translation>Schemat dawek</translation>
    </message>
    <message>
        <source>How the simulated airways respond</source>
        <translation>Jak reagują symulowane oskrzela</translation>
    </message>
    <message>
        <source>Simulated airways: hyperresponsive</source>
        <translation>Symulowane oskrzela: nadreaktywne</translation>
    </message>
    <message>
        <source>Simulated airways: normal</source>
        <translation>Symulowane oskrzela: prawidłowe</translation>
    </message>
    <message>
        <source>No further dose can be given. The recovery follows.</source>
        <translation>Nie będzie można podać kolejnej dawki. Następnie mierzy się powrót do wartości wyjściowej.</translation>
    </message>
    <message>
        <source>Measure the &amp;recovery without a bronchodilator</source>
        <translation>Zmierz &amp;powrót bez leku rozszerzającego oskrzela</translation>
    </message>
    <message>
        <source>&amp;Override the last blow…</source>
        <translation>Zmień &amp;ocenę ostatniego wydechu…</translation>
    </message>
    <message>
        <source>&amp;Take back the last step…</source>
        <translation>&amp;Cofnij ostatni etap…</translation>
    </message>
    <message>
        <source>The challenge has ended</source>
        <translation>Próba zakończona</translation>
    </message>
    <message>
        <source>Choose a schedule, and start</source>
        <translation>Wybierz schemat i rozpocznij</translation>
    </message>
    <message>
        <source>A patient in a bronchial challenge is not yet cleared to leave. Make sure that someone watches them until they have recovered.</source>
        <translation>Pacjent w trakcie próby prowokacyjnej nie może jeszcze opuścić pracowni. Upewnij się, że ktoś go obserwuje, dopóki czynność płuc nie wróci do wartości wyjściowych.</translation>
    </message>
    <message>
        <source>Leave PulmoDesk anyway</source>
        <translation>Mimo to wyjdź z PulmoDesk</translation>
    </message>
    <message>
        <source>Stay in PulmoDesk</source>
        <translation>Zostań w PulmoDesk</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ColumnGrid</name>
    <message>
        <source>The first rows of the table</source>
        <translation>Pierwsze wiersze tabeli</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Zawartość</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednostka</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Zero</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Kolumna %1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wybierz…</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>Pominięta</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::DevicesScreen</name>
    <message>
        <source>Registered devices</source>
        <translation>Zarejestrowane urządzenia</translation>
    </message>
    <message>
        <source>Home unit &amp;simulator…</source>
        <translation>&amp;Symulator aparatu…</translation>
    </message>
    <message>
        <source>Add a ph&amp;one…</source>
        <translation>Dodaj &amp;telefon…</translation>
    </message>
    <message>
        <source>None yet.</source>
        <translation>Na razie brak.</translation>
    </message>
    <message>
        <source>No device is registered</source>
        <translation>Brak zarejestrowanych urządzeń</translation>
    </message>
    <message>
        <source>Plug a home unit in, choose its port, and press Download.
With none at hand, try the simulator.</source>
        <translation>Podłącz aparat domowy, wybierz port i naciśnij Pobierz.
Jeśli nie masz aparatu, wypróbuj symulator.</translation>
    </message>
    <message>
        <source>&amp;Register the unit</source>
        <translation>Za&amp;rejestruj aparat</translation>
    </message>
    <message>
        <source>Send its &amp;configuration</source>
        <translation>Wyślij &amp;konfigurację</translation>
    </message>
    <message>
        <source>Set its c&amp;lock</source>
        <translation>Ustaw &amp;zegar</translation>
    </message>
    <message>
        <source>&amp;Unit</source>
        <translation>&amp;Aparat</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Find &amp;ports</source>
        <translation>Szuka&amp;j portów</translation>
    </message>
    <message>
        <source>&amp;Bluetooth…</source>
        <translation>&amp;Bluetooth…</translation>
    </message>
    <message>
        <source>&amp;Download</source>
        <translation>P&amp;obierz</translation>
    </message>
    <message>
        <source>&amp;Assign a patient…</source>
        <translation>P&amp;rzypisz pacjenta…</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>symulacja</translation>
    </message>
    <message>
        <source>Last contact %1</source>
        <translation>Ostatni kontakt: %1</translation>
    </message>
    <message>
        <source>Firmware %1</source>
        <translation>Oprogramowanie %1</translation>
    </message>
    <message>
        <source>Has a network key</source>
        <translation>Ma klucz sieciowy</translation>
    </message>
    <message>
        <source>Revoke the &amp;key…</source>
        <translation>Unieważnij &amp;klucz…</translation>
    </message>
    <message>
        <source>Issue a network &amp;key…</source>
        <translation>Wydaj &amp;klucz sieciowy…</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Symulacja</translation>
    </message>
    <message>
        <source>Technical staff give out the units. Only patients whom you may see are listed.</source>
        <translation>Aparaty wydaje personel techniczny. Na liście są tylko pacjenci, do których masz dostęp.</translation>
    </message>
    <message>
        <source>The unit has not been told of this list yet. Connect it, and download or send its configuration.</source>
        <translation>Aparat nie zna jeszcze tej listy. Podłącz go i pobierz badania lub wyślij konfigurację.</translation>
    </message>
    <message>
        <source>It has no patient, so new tests go to the Unassigned tray.</source>
        <translation>Nie ma pacjenta, więc nowe badania trafiają na listę „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Pacjent</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Data ur.</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Tests from it</source>
        <translation>Badania z urządzenia</translation>
    </message>
    <message>
        <source>The latest</source>
        <translation>Ostatnie</translation>
    </message>
    <message>
        <source>Searching by Bluetooth…</source>
        <translation>Wyszukiwanie przez Bluetooth…</translation>
    </message>
    <message>
        <source>Bluetooth devices in reach, now in the list of ports: %1.</source>
        <translation>Urządzenia Bluetooth w zasięgu, dodane do listy portów: %1.</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Symulator</translation>
    </message>
    <message>
        <source>No port is chosen. Plug the device in and press Find ports, or open the simulator.</source>
        <translation>Nie wybrano portu. Podłącz urządzenie i naciśnij Szukaj portów albo otwórz symulator.</translation>
    </message>
    <message>
        <source>Downloading the tests…</source>
        <translation>Pobieranie badań…</translation>
    </message>
    <message>
        <source>Talking to the unit…</source>
        <translation>Komunikacja z aparatem…</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Odbieraj</translation>
    </message>
    <message>
        <source>The meter sends each result as it is blown. Results go to the patient who is assigned to the meter, and else to the Unassigned tray.</source>
        <translation>Miernik wysyła wynik po każdym wydechu. Wyniki trafiają do pacjenta przypisanego do miernika, a gdy go nie ma, na listę „Nieprzypisane”.</translation>
    </message>
    <message>
        <source>Baud rate, on a cable</source>
        <translation>Prędkość (bod), przez kabel</translation>
    </message>
    <message>
        <source>Listening to the meter. Press Stop after the last blow.</source>
        <translation>Odbiór z miernika. Po ostatnim wydechu naciśnij Zatrzymaj.</translation>
    </message>
    <message>
        <source>Results stored: %1, of which in the Unassigned tray: %2. Stored already: %3.</source>
        <translation>Zapisane wyniki: %1, w tym na liście „Nieprzypisane”: %2. Zapisane już wcześniej: %3.</translation>
    </message>
    <message>
        <source>Who takes %1 home?</source>
        <translation>Kto zabiera %1 do domu?</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Przypisz</translation>
    </message>
    <message>
        <source>Choose a patient, or add one.</source>
        <translation>Wybierz lub dodaj pacjenta.</translation>
    </message>
    <message>
        <source>Its patients</source>
        <translation>Przypisani pacjenci</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>Odłąc&amp;z</translation>
    </message>
    <message>
        <source>B&amp;TPS correction…</source>
        <translation>Korekcja B&amp;TPS…</translation>
    </message>
    <message>
        <source>Listen: %1…</source>
        <translation>Nasłuchuj: %1…</translation>
    </message>
    <message>
        <source>Quality control…</source>
        <translation>Kontrola jakości…</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ExchangeWatch</name>
    <message>
        <source>Tests taken in from a folder: %1.</source>
        <translation>Badania wczytane z folderu: %1.</translation>
    </message>
    <message>
        <source>Tests withdrawn by a file in a folder: %1.</source>
        <translation>Badania wycofane przez plik z folderu: %1.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Importuj</translation>
    </message>
    <message>
        <source>&amp;Choose…</source>
        <translation>&amp;Wybierz…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>The curves belong to</source>
        <translation>Osoba badana</translation>
    </message>
    <message>
        <source>Date, if the file has none</source>
        <translation>Data, jeśli brak w pliku</translation>
    </message>
    <message>
        <source>Height that day (cm)</source>
        <translation>Wzrost w tym dniu (cm)</translation>
    </message>
    <message>
        <source>Bronchodilator</source>
        <translation>Lek rozszerzający oskrzela</translation>
    </message>
    <message>
        <source>Reading the files…</source>
        <translation>Odczytywanie plików…</translation>
    </message>
    <message>
        <source>reading was stopped</source>
        <translation>odczyt zatrzymano</translation>
    </message>
    <message>
        <source>Storing the tests…</source>
        <translation>Zapisywanie badań…</translation>
    </message>
    <message>
        <source>Matching patients…</source>
        <translation>Dopasowywanie pacjentów…</translation>
    </message>
    <message>
        <source>A&amp;dd to the test of %1</source>
        <translation>&amp;Dodaj do badania z %1</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Plik</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Zawartość</translation>
    </message>
    <message>
        <source>On import</source>
        <translation>Po imporcie</translation>
    </message>
    <message>
        <source>Needs an answer</source>
        <translation>Wymaga odpowiedzi</translation>
    </message>
    <message>
        <source>Cannot be read</source>
        <translation>Nie można odczytać</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Pominięto</translation>
    </message>
    <message>
        <source>A trial of the same test.</source>
        <translation>Próba tego samego badania.</translation>
    </message>
    <message>
        <source>&amp;Answer…</source>
        <translation>&amp;Odpowiedz…</translation>
    </message>
    <message>
        <source>Ch&amp;annels…</source>
        <translation>&amp;Kanały…</translation>
    </message>
    <message>
        <source>&amp;Ambient conditions…</source>
        <translation>W&amp;arunki otoczenia…</translation>
    </message>
    <message>
        <source>Mark as &amp;post-bronchodilator</source>
        <translation>Oznacz: &amp;po leku</translation>
    </message>
    <message>
        <source>Mark as &amp;pre-bronchodilator</source>
        <translation>Oznacz: &amp;przed lekiem</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
    <message>
        <source>Nobody yet: they wait in the Unassigned tray</source>
        <translation>Na razie nikt: trafią na listę „Nieprzypisane”</translation>
    </message>
    <message>
        <source>Whose recordings are these?</source>
        <translation>Czyje to zapisy?</translation>
    </message>
    <message>
        <source>Files passed over for their extension: %1</source>
        <translation>Pliki pominięte z powodu rozszerzenia: %1</translation>
    </message>
    <message>
        <source>Files to import</source>
        <translation>Pliki do importu</translation>
    </message>
    <message>
        <source>&amp;Read as pressure and flow…</source>
        <translation>&amp;Czytaj jako ciśnienie i przepływ…</translation>
    </message>
    <message>
        <source>S&amp;low manoeuvre</source>
        <translation>Manewr &amp;spokojny</translation>
    </message>
    <message>
        <source>The curves are trials of &amp;one test</source>
        <translation>Krzywe to próby &amp;jednego badania</translation>
    </message>
    <message>
        <source>This import changes tests that have been signed:

%1

The signed reports are kept, and the tests will need signing again.</source>
        <translation>Ten import zmienia podpisane badania:

%1

Podpisane raporty zostaną zachowane, a badania będą wymagać ponownego podpisu.</translation>
    </message>
    <message>
        <source>Change the signed tests</source>
        <translation>Zmień podpisane badania</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Wróć</translation>
    </message>
    <message>
        <source>Read as tidal &amp;breathing</source>
        <translation>Odczytaj jako oddech spoko&amp;jny</translation>
    </message>
    <message>
        <source>Analysing the recording…</source>
        <translation>Analizowanie zapisu…</translation>
    </message>
    <message>
        <source>Assign the col&amp;umns…</source>
        <translation>Kol&amp;umny…</translation>
    </message>
    <message>
        <source>None of these files has the ending of a format that can be imported.</source>
        <translation>Żaden z tych plików nie ma rozszerzenia formatu, który można zaimportować.</translation>
    </message>
    <message>
        <source>Nothing to draw.
If it is a table,
assign its columns.</source>
        <translation>Nie ma czego narysować.
Jeśli to tabela,
przypisz jej kolumny.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::InterpretationPanel</name>
    <message>
        <source>Interpretation</source>
        <translation>Interpretacja</translation>
    </message>
    <message>
        <source>Put the automatic text back. Ctrl+Z undoes that</source>
        <translation>Przywróć tekst automatyczny. Ctrl+Z to cofa</translation>
    </message>
    <message>
        <source>Put the signed text back. Ctrl+Z undoes that</source>
        <translation>Przywróć tekst podpisany. Ctrl+Z to cofa</translation>
    </message>
    <message>
        <source>Insert one of the clinic&apos;s phrases (Ctrl+Space)</source>
        <translation>Wstaw jedną z fraz poradni (Ctrl+Spacja)</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Frazy</translation>
    </message>
    <message>
        <source>Technician&apos;s comment: %1</source>
        <translation>Uwagi technika: %1</translation>
    </message>
    <message>
        <source>A draft could not be stored yet. This window keeps it, and tries again. %1</source>
        <translation>Nie udało się jeszcze zapisać szkicu. To okno go przechowuje i ponawia próbę. %1</translation>
    </message>
    <message>
        <source>If this is left empty, the automatic text is signed.</source>
        <translation>Jeśli pole pozostanie puste, podpisany zostanie tekst automatyczny.</translation>
    </message>
    <message>
        <source>Your draft. Version %1 stands until you sign.</source>
        <translation>Twój szkic. Do podpisania obowiązuje wersja %1.</translation>
    </message>
    <message>
        <source>Automatic, not signed</source>
        <translation>Automatyczna, niepodpisana</translation>
    </message>
    <message>
        <source>Your draft, not signed</source>
        <translation>Twój szkic, niepodpisany</translation>
    </message>
    <message>
        <source>As last signed, before the test changed</source>
        <translation>Ostatnio podpisana, sprzed zmiany badania</translation>
    </message>
    <message>
        <source>It still holds</source>
        <translation>Nadal aktualny</translation>
    </message>
    <message>
        <source>Amend</source>
        <translation>Popraw</translation>
    </message>
    <message>
        <source>Signed text</source>
        <translation>Tekst podpisany</translation>
    </message>
    <message>
        <source>Automatic text</source>
        <translation>Tekst automatyczny</translation>
    </message>
    <message>
        <source>Edit the signed text, and sign it as a correction (F2)</source>
        <translation>Zmień podpisany opis i podpisz go jako korektę (F2)</translation>
    </message>
    <message>
        <source>Automatic. Edit it (F2), or sign it as it is.</source>
        <translation>Automatyczna. Zmień ją (F2) albo podpisz bez zmian.</translation>
    </message>
    <message>
        <source>Of the whole visit, signed by %1. Amend it in the visit&apos;s report.</source>
        <translation>Dla całej wizyty, podpis: %1. Zmień ją w raporcie z wizyty.</translation>
    </message>
    <message>
        <source>Automatic. Edit and sign it in the visit&apos;s report.</source>
        <translation>Automatyczna. Edytuj i podpisz ją w raporcie z wizyty.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::MainWindow</name>
    <message>
        <source>Welcome to PulmoDesk</source>
        <translation>Witamy w PulmoDesk</translation>
    </message>
    <message>
        <source>Look around a demo clinic of simulated patients, or start your own archive.
They are separate files, and the File menu switches between them.

%1</source>
        <translation>Obejrzyj poradnię demo z symulowanymi pacjentami albo załóż własne archiwum.
To osobne pliki, a przełącza się je w menu Plik.

%1</translation>
    </message>
    <message>
        <source>Open the &amp;demo clinic</source>
        <translation>Otwórz poradnię &amp;demo</translation>
    </message>
    <message>
        <source>Start an &amp;empty archive</source>
        <translation>Załóż pu&amp;ste archiwum</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Plik</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importuj…</translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation>&amp;Nowy pacjent…</translation>
    </message>
    <message>
        <source>&amp;Find a patient</source>
        <translation>&amp;Znajdź pacjenta</translation>
    </message>
    <message>
        <source>Open another &amp;physician&apos;s patient…</source>
        <translation>Otwórz pacjenta innego &amp;lekarza…</translation>
    </message>
    <message>
        <source>&amp;Reload</source>
        <translation>&amp;Odśwież</translation>
    </message>
    <message>
        <source>Open &amp;my archive</source>
        <translation>Otwórz &amp;moje archiwum</translation>
    </message>
    <message>
        <source>&amp;Open another archive…</source>
        <translation>Otwórz inne &amp;archiwum…</translation>
    </message>
    <message>
        <source>Open a &amp;shared archive…</source>
        <translation>Otwórz archiwum &amp;wspólne…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Za&amp;kończ</translation>
    </message>
    <message>
        <source>&amp;User</source>
        <translation>&amp;Użytkownik</translation>
    </message>
    <message>
        <source>&amp;Lock the screen</source>
        <translation>&amp;Zablokuj ekran</translation>
    </message>
    <message>
        <source>Change my &amp;password…</source>
        <translation>Zmień &amp;hasło…</translation>
    </message>
    <message>
        <source>&amp;Sign out</source>
        <translation>&amp;Wyloguj się</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Pomo&amp;c</translation>
    </message>
    <message>
        <source>&amp;About PulmoDesk</source>
        <translation>&amp;O programie PulmoDesk</translation>
    </message>
    <message>
        <source>About</source>
        <translation>O programie</translation>
    </message>
    <message>
        <source>PulmoDesk %1, a workstation for lung function.

%2 Its results support a physician&apos;s judgement and do not replace it.

Built with Qt %3, QCustomPlot, Poppler and libsodium.</source>
        <translation>PulmoDesk %1, stacja robocza do badań czynności płuc.

%2 Jego wyniki wspierają ocenę lekarza, ale jej nie zastępują.

Zbudowano z użyciem Qt %3, QCustomPlot, Poppler i libsodium.</translation>
    </message>
    <message>
        <source>Demo clinic. For real patients, choose File, Open my archive.</source>
        <translation>Poradnia demo. Do pracy z prawdziwymi pacjentami wybierz Plik, Otwórz moje archiwum.</translation>
    </message>
    <message>
        <source>Archive: %1</source>
        <translation>Archiwum: %1</translation>
    </message>
    <message>
        <source>Demo clinic</source>
        <translation>Poradnia demo</translation>
    </message>
    <message>
        <source>Open an archive</source>
        <translation>Otwórz archiwum</translation>
    </message>
    <message>
        <source>A comment that you typed has not been added to its test.</source>
        <translation>Wpisany komentarz nie został dodany do badania.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Go to that test</source>
        <translation>Przejdź do badania</translation>
    </message>
    <message>
        <source>Export a &amp;cohort…</source>
        <translation>Eksportuj &amp;kohortę…</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Podręcznik</translation>
    </message>
    <message>
        <source>Next &amp;test to review</source>
        <translation>Nas&amp;tępne badanie do przejrzenia</translation>
    </message>
    <message>
        <source>The database password is no longer kept among PulmoDesk&apos;s settings. It is filled in for the last time. If you do not know it, choose to keep it on this computer.</source>
        <translation>Hasło bazy danych nie jest już przechowywane w ustawieniach PulmoDesk. Zostało wpisane po raz ostatni. Jeśli go nie znasz, zachowaj je na tym komputerze.</translation>
    </message>
    <message>
        <source>Qua&amp;lity control…</source>
        <translation>Kontrola &amp;jakości…</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::MappingDialog</name>
    <message>
        <source>Reading the files…</source>
        <translation>Odczytywanie plików…</translation>
    </message>
    <message>
        <source>Analysing the recording…</source>
        <translation>Analizowanie zapisu…</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Jeszcze nie ma</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Brak</translation>
    </message>
    <message>
        <source>Rename the mapping</source>
        <translation>Zmiana nazwy przypisania</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Zmień nazwę</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nowa nazwa</translation>
    </message>
    <message>
        <source>Delete the mapping %1? Files with its headings will no longer be read by it, also in the watched folder. Stored tests are unchanged.</source>
        <translation>Usunąć przypisanie %1? Pliki z jego nagłówkami nie będą już według niego odczytywane, także w obserwowanym folderze. Zapisane badania pozostaną bez zmian.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Replace the saved mapping %1? It now reads: %2.</source>
        <translation>Zastąpić zapisane przypisanie %1? Obecnie odczytuje: %2.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Wróć</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Zmień &amp;nazwę…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Usuń…</translation>
    </message>
    <message>
        <source>The values are &amp;volts or counts</source>
        <translation>&amp;Wartości to wolty lub zliczenia</translation>
    </message>
    <message>
        <source>Leave empty to use it once</source>
        <translation>Puste: użyj tylko raz</translation>
    </message>
    <message>
        <source>The rows as they are read</source>
        <translation>Wiersze po odczytaniu</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Zastosuj</translation>
    </message>
    <message>
        <source>The columns of %1</source>
        <translation>Kolumny pliku %1</translation>
    </message>
    <message>
        <source>Value in the unit = (reading − zero) × scale.</source>
        <translation>Wartość w jednostce = (odczyt − zero) × skala.</translation>
    </message>
    <message>
        <source>By the shape of the recording</source>
        <translation>Według kształtu zapisu</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Dodatni</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Ujemny</translation>
    </message>
    <message>
        <source>As the dates show</source>
        <translation>Jak wynika z dat</translation>
    </message>
    <message>
        <source>Day first: 03/04 is 3 April</source>
        <translation>Najpierw dzień: 03/04 to 3 kwietnia</translation>
    </message>
    <message>
        <source>Month first: 03/04 is 4 March</source>
        <translation>Najpierw miesiąc: 03/04 to 4 marca</translation>
    </message>
    <message>
        <source>The table &amp;holds</source>
        <translation>&amp;Tabela to</translation>
    </message>
    <message>
        <source>&amp;Line of headings</source>
        <translation>Wiersz na&amp;główków</translation>
    </message>
    <message>
        <source>Saved &amp;mapping</source>
        <translation>&amp;Przypisanie</translation>
    </message>
    <message>
        <source>Samples a second</source>
        <translation>Próbki na sekundę</translation>
    </message>
    <message>
        <source>Breathing out is</source>
        <translation>Znak wydechu</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Daty</translation>
    </message>
    <message>
        <source>&amp;Save the mapping as</source>
        <translation>&amp;Zapisz przypisanie jako</translation>
    </message>
    <message>
        <source>A saved mapping reads every file with these headings, here, on the command line and in the watched folder.</source>
        <translation>Zapisane przypisanie służy do odczytu każdego pliku z tymi nagłówkami: tutaj, w wierszu poleceń i w obserwowanym folderze.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>%1, as the file says</source>
        <translation>%1, według pliku</translation>
    </message>
    <message>
        <source>Only if the file has no times</source>
        <translation>Tylko gdy plik nie podaje czasu</translation>
    </message>
    <message>
        <source>The rows appear here once the columns are assigned.</source>
        <translation>Wiersze pojawią się tu po przypisaniu kolumn.</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Podgląd</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::OcclusionScreen</name>
    <message>
        <source>The station is not ready yet. Start again when the link is live.</source>
        <translation>Stacja nie jest jeszcze gotowa. Zacznij ponownie, gdy łącze będzie aktywne.</translation>
    </message>
    <message>
        <source>Not now: the valve stays open for half a second between closures.</source>
        <translation>Nie teraz: między zamknięciami zawór pozostaje otwarty przez pół sekundy.</translation>
    </message>
    <message>
        <source>Choose a device, and switch its link on.</source>
        <translation>Wybierz urządzenie i włącz łącze.</translation>
    </message>
    <message>
        <source>Looking for the station…</source>
        <translation>Szukanie stacji…</translation>
    </message>
    <message>
        <source>What was recorded is kept; the run goes on when the link is back.</source>
        <translation>Dotychczasowy zapis zachowano; seria będzie kontynuowana po powrocie łącza.</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Pomiar…</translation>
    </message>
    <message>
        <source>Samples lost: %1.</source>
        <translation>Utracone próbki: %1.</translation>
    </message>
    <message>
        <source>Ready: %1.</source>
        <translation>Gotowe: %1.</translation>
    </message>
    <message>
        <source>Breath %1.</source>
        <translation>Oddech %1.</translation>
    </message>
    <message>
        <source>Waiting for a breath in.</source>
        <translation>Oczekiwanie na wdech.</translation>
    </message>
    <message>
        <source>Closures: %1. Stop ends the run.</source>
        <translation>Zamknięcia: %1. Stop kończy serię.</translation>
    </message>
    <message>
        <source>Closed in %1 of %2.</source>
        <translation>Oddechy z zamknięciem: %1 z %2.</translation>
    </message>
    <message>
        <source>Trigger delay %1 ms.</source>
        <translation>Opóźnienie wyzwalania %1 ms.</translation>
    </message>
    <message>
        <source>Breaths that did not reach the trigger: %1.</source>
        <translation>Oddechy, które nie osiągnęły progu wyzwalania: %1.</translation>
    </message>
    <message>
        <source>The run ended before any closure, so there was nothing to store.</source>
        <translation>Seria skończyła się przed pierwszym zamknięciem, więc nie było czego zapisać.</translation>
    </message>
    <message>
        <source>Start (F9)</source>
        <translation>Start (F9)</translation>
    </message>
    <message>
        <source>Close now (F8)</source>
        <translation>Zamknij zawór (F8)</translation>
    </message>
    <message>
        <source>Stop (Esc)</source>
        <translation>Stop (Esc)</translation>
    </message>
    <message>
        <source>&amp;Open the analysis</source>
        <translation>&amp;Otwórz analizę</translation>
    </message>
    <message>
        <source>Closed in %1 of %2 at most.</source>
        <translation>Zamknięto w %1 z najwyżej %2.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::PatientFinder</name>
    <message>
        <source>Name, ID or birth date</source>
        <translation>Nazwisko, ID, data</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pacjenci</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nowy pacjent</translation>
    </message>
    <message>
        <source>There are more. Type to narrow the list.</source>
        <translation>Jest ich więcej. Pisz, aby zawęzić listę.</translation>
    </message>
    <message>
        <source>No patient matches.</source>
        <translation>Brak pasujących pacjentów.</translation>
    </message>
    <message>
        <source>No patients yet.</source>
        <translation>Brak pacjentów.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::PatientsScreen</name>
    <message>
        <source>No patient matches</source>
        <translation>Brak pasujących pacjentów</translation>
    </message>
    <message>
        <source>Try part of the name, the ID or the birth date, or add the patient.</source>
        <translation>Wpisz część nazwiska, ID lub datę urodzenia albo dodaj pacjenta.</translation>
    </message>
    <message>
        <source>There are no patients to show yet</source>
        <translation>Nie ma jeszcze pacjentów do pokazania</translation>
    </message>
    <message>
        <source>Drop an ndd export on this window, and its patients are added with their tests.
For CSV curves, add the patient first.</source>
        <translation>Upuść na to okno eksport ndd, a jego pacjenci zostaną dodani wraz z badaniami.
Dla krzywych CSV najpierw dodaj pacjenta.</translation>
    </message>
    <message>
        <source>No test matches the filter</source>
        <translation>Żadne badanie nie pasuje do filtra</translation>
    </message>
    <message>
        <source>Change the filter above the timeline.</source>
        <translation>Zmień filtr nad osią czasu.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::PlotFrame</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Resetuj powiększenie</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Eksportuj wykres</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Zapisz jako %1…</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::RecordingSession</name>
    <message>
        <source>The recording is not stored yet, and is kept until you store or save it. %1</source>
        <translation>Zapisu nie ma jeszcze w archiwum. Jest przechowywany, dopóki nie zapiszesz go w archiwum lub w pliku. %1</translation>
    </message>
    <message>
        <source>Storing the recording…</source>
        <translation>Zapisywanie w archiwum…</translation>
    </message>
    <message>
        <source>Save the recording</source>
        <translation>Zapisz do pliku</translation>
    </message>
    <message>
        <source>The recording is in %1. Import that file to store it.</source>
        <translation>Zapis jest w pliku %1. Zaimportuj ten plik, aby trafił do archiwum.</translation>
    </message>
    <message>
        <source>A recording could not be stored.</source>
        <translation>Nie udało się umieścić zapisu w archiwum.</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Odrzuć</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Store it again</source>
        <translation>Ponów zapis</translation>
    </message>
    <message>
        <source>Save it as a file…</source>
        <translation>Zapisz do pliku…</translation>
    </message>
    <message>
        <source>The run is not being saved as it goes. %1</source>
        <translation>Seria nie jest zachowywana na bieżąco. %1</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::ScreenHost</name>
    <message>
        <source>Screens</source>
        <translation>Ekrany</translation>
    </message>
    <message>
        <source>Worklist</source>
        <translation>Lista robocza</translation>
    </message>
    <message>
        <source>Patients</source>
        <translation>Pacjenci</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Nieprzypisane</translation>
    </message>
    <message>
        <source>Spirometry</source>
        <translation>Spirometria</translation>
    </message>
    <message>
        <source>Occlusion</source>
        <translation>Okluzja</translation>
    </message>
    <message>
        <source>ECG</source>
        <translation>EKG</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Urządzenia</translation>
    </message>
    <message>
        <source>Outbox</source>
        <translation>Wysyłka</translation>
    </message>
    <message>
        <source>Admin</source>
        <translation>Admin</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Another physician&apos;s patient</source>
        <translation>Pacjent innego lekarza</translation>
    </message>
    <message>
        <source>The test is stored for a patient who is not yours, and is on their physician&apos;s worklist.</source>
        <translation>Badanie zapisano u pacjenta innego lekarza i jest na liście roboczej tego lekarza.</translation>
    </message>
    <message>
        <source>Unassigned
(%1)</source>
        <translation>Nieprzypisane
(%1)</translation>
    </message>
    <message>
        <source>The result is on its way to the practice system.</source>
        <translation>Wynik jest w drodze do systemu gabinetowego.</translation>
    </message>
    <message>
        <source>The practice system</source>
        <translation>System gabinetowy</translation>
    </message>
    <message>
        <source>The result could not be sent back. Use Send in its Test menu. %1</source>
        <translation>Nie udało się odesłać wyniku. Użyj polecenia Wyślij w menu Badanie. %1</translation>
    </message>
    <message>
        <source>It sent a patient who cannot be matched, so nobody was opened. %1</source>
        <translation>Przesłanego pacjenta nie da się dopasować, więc nikogo nie otwarto. %1</translation>
    </message>
    <message>
        <source>The practice system asks for a test of this patient.</source>
        <translation>System gabinetowy zleca badanie tego pacjenta.</translation>
    </message>
    <message>
        <source>The practice system sent this patient.</source>
        <translation>System gabinetowy przesłał tego pacjenta.</translation>
    </message>
    <message>
        <source>It sent another physician&apos;s patient.</source>
        <translation>Przesłano pacjenta innego lekarza.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importuj</translation>
    </message>
    <message>
        <source>Only physicians and lab staff import tests.</source>
        <translation>Badania importują tylko lekarze i personel pracowni.</translation>
    </message>
    <message numerus="yes">
        <source>%n tests are in the archive, %1 of them in the Unassigned tray.</source>
        <translation>
            <numerusform>W archiwum jest %n badanie, w tym na liście „Nieprzypisane”: %1.</numerusform>
            <numerusform>W archiwum są %n badania, w tym na liście „Nieprzypisane”: %1.</numerusform>
            <numerusform>W archiwum jest %n badań, w tym na liście „Nieprzypisane”: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not everything was imported</source>
        <translation>Nie wszystko zaimportowano</translation>
    </message>
    <message>
        <source>These were left out. The files themselves are unchanged.

%1</source>
        <translation>Te pliki pominięto. Same pliki pozostały bez zmian.

%1</translation>
    </message>
    <message>
        <source>Recordings, results and lists (%1);;All files (*)</source>
        <translation>Zapisy, wyniki i listy (%1);;Wszystkie pliki (*)</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Projekty</translation>
    </message>
    <message>
        <source>Challenge</source>
        <translation>Prowokacja</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Dzisiaj</translation>
    </message>
    <message>
        <source>No single test has the date and time that it gave. Choose the test in the timeline.</source>
        <translation>Podana data i godzina nie wskazują jednego badania. Wybierz badanie na osi czasu.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::SensorPanel</name>
    <message>
        <source>Sensor</source>
        <translation>Czujnik</translation>
    </message>
    <message>
        <source>What the simulated patient does</source>
        <translation>Co robi symulowany pacjent</translation>
    </message>
    <message>
        <source>Blows well</source>
        <translation>Dmucha poprawnie</translation>
    </message>
    <message>
        <source>Starts slowly</source>
        <translation>Zaczyna powoli</translation>
    </message>
    <message>
        <source>Coughs</source>
        <translation>Kaszle</translation>
    </message>
    <message>
        <source>Closes the glottis</source>
        <translation>Zamyka głośnię</translation>
    </message>
    <message>
        <source>Stops early</source>
        <translation>Kończy za wcześnie</translation>
    </message>
    <message>
        <source>Takes an extra breath</source>
        <translation>Dobiera powietrza</translation>
    </message>
    <message>
        <source>Does not fill the lungs</source>
        <translation>Nie napełnia płuc</translation>
    </message>
    <message>
        <source>Ambient conditions</source>
        <translation>Warunki otoczenia</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatura (°C)</translation>
    </message>
    <message>
        <source>Pressure (kPa)</source>
        <translation>Ciśnienie (kPa)</translation>
    </message>
    <message>
        <source>Humidity (%)</source>
        <translation>Wilgotność (%)</translation>
    </message>
    <message>
        <source>Add a line sensor…</source>
        <translation>Dodaj czujnik tekstowy…</translation>
    </message>
    <message>
        <source>No port is chosen. Plug the sensor in and choose its port, or choose a simulated sensor.</source>
        <translation>Nie wybrano portu. Podłącz czujnik i wybierz jego port albo wybierz czujnik symulowany.</translation>
    </message>
    <message>
        <source>The sensor is zeroed.</source>
        <translation>Czujnik wyzerowano.</translation>
    </message>
    <message>
        <source>Not connected.</source>
        <translation>Brak połączenia.</translation>
    </message>
    <message>
        <source>Ready: %1 %2.</source>
        <translation>Gotowe: %1 %2.</translation>
    </message>
    <message>
        <source>Dis&amp;connect</source>
        <translation>&amp;Rozłącz</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>Połąc&amp;z</translation>
    </message>
    <message>
        <source>Today&apos;s syringe check is missing. Do it before the first patient.</source>
        <translation>Brak dzisiejszej kontroli strzykawką. Wykonaj ją przed pierwszym pacjentem.</translation>
    </message>
    <message>
        <source>✓ Today&apos;s syringe check passed.</source>
        <translation>✓ Dzisiejsza kontrola strzykawką zaliczona.</translation>
    </message>
    <message>
        <source>Today&apos;s syringe check failed. Do not test with this sensor.</source>
        <translation>Dzisiejsza kontrola strzykawką niezaliczona. Nie badaj tym czujnikiem.</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>Ustaw…</translation>
    </message>
    <message>
        <source>&amp;Zero</source>
        <translation>Z&amp;eruj</translation>
    </message>
    <message>
        <source>Saturated</source>
        <translation>Nasycone</translation>
    </message>
    <message>
        <source>Expired gas (°C)</source>
        <translation>Gaz wydychany (°C)</translation>
    </message>
    <message>
        <source>At this sensor, and kept for it. It corrects expiration to BTPS, and the room corrects inspiration.</source>
        <translation>Przy tym czujniku; wartość jest dla niego zapamiętywana. Koryguje wydech do BTPS, a warunki otoczenia korygują wdech.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::SettingsPanel</name>
    <message>
        <source>Trigger</source>
        <translation>Wyzwalanie</translation>
    </message>
    <message>
        <source>Closure and sampling</source>
        <translation>Zamknięcie i próbkowanie</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Zapisz…</translation>
    </message>
    <message>
        <source>Save these settings as a preset, and choose its headline value</source>
        <translation>Zapisz te ustawienia jako profil i wybierz jego wynik główny</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Own settings</source>
        <translation>Własne ustawienia</translation>
    </message>
    <message>
        <source>Headline: %1, from at least %2 accepted.</source>
        <translation>Wynik główny: %1, z co najmniej %2 przyjętych.</translation>
    </message>
    <message>
        <source>Save a preset</source>
        <translation>Zapisz profil</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Zapisz</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nazwa</translation>
    </message>
    <message>
        <source>There is a preset of that name.</source>
        <translation>Istnieje profil o tej nazwie.</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Zastąp</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wybierz inną nazwę.</translation>
    </message>
    <message>
        <source>Delete the preset &quot;%1&quot;? Stored experiments keep their settings.</source>
        <translation>Usunąć profil „%1”? Zapisane eksperymenty zachowają swoje ustawienia.</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Close in inspiration</source>
        <translation>Zamykaj na wdechu</translation>
    </message>
    <message>
        <source>Expiration</source>
        <translation>Wydech</translation>
    </message>
    <message>
        <source>Inspiration</source>
        <translation>Wdech</translation>
    </message>
    <message>
        <source>At a flow of</source>
        <translation>Przy przepływie</translation>
    </message>
    <message>
        <source>Into the phase</source>
        <translation>Od początku fazy</translation>
    </message>
    <message>
        <source>In breath no.</source>
        <translation>W oddechu nr</translation>
    </message>
    <message>
        <source>Breaths in a row</source>
        <translation>Kolejne oddechy</translation>
    </message>
    <message>
        <source>Shut for</source>
        <translation>Czas zamknięcia</translation>
    </message>
    <message>
        <source>Times a breath</source>
        <translation>Razy na oddech</translation>
    </message>
    <message>
        <source>Apart by</source>
        <translation>Odstęp</translation>
    </message>
    <message>
        <source>Sample time</source>
        <translation>Okres próbkowania</translation>
    </message>
    <message>
        <source>End sooner, once this many are accepted</source>
        <translation>Zakończ wcześniej po tylu przyjętych</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::SpirometryScreen</name>
    <message>
        <source>Record</source>
        <translation>Pomiar</translation>
    </message>
    <message>
        <source>Whose syringe checks are shown</source>
        <translation>Czujnik, którego kontrole są pokazane</translation>
    </message>
    <message>
        <source>Connect a sensor</source>
        <translation>Podłącz czujnik</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Gotowe</translation>
    </message>
    <message>
        <source>The sensor is not ready</source>
        <translation>Czujnik nie jest gotowy</translation>
    </message>
    <message>
        <source>The log of %1</source>
        <translation>Dziennik: %1</translation>
    </message>
    <message>
        <source>Nothing was logged. %1</source>
        <translation>Niczego nie zapisano w dzienniku. %1</translation>
    </message>
    <message>
        <source>The syringe was not emptied through the sensor.</source>
        <translation>Strzykawki nie opróżniono przez czujnik.</translation>
    </message>
    <message>
        <source>There was no such manoeuvre in the recording, so nothing was stored.</source>
        <translation>W zapisie nie było takiego manewru, więc niczego nie zachowano.</translation>
    </message>
    <message>
        <source>Candles, for a c&amp;hild</source>
        <translation>Świeczki dla &amp;dziecka</translation>
    </message>
    <message>
        <source>Start (F9)</source>
        <translation>Start (F9)</translation>
    </message>
    <message>
        <source>End (Esc)</source>
        <translation>Zakończ (Esc)</translation>
    </message>
    <message>
        <source>&amp;Review and print</source>
        <translation>&amp;Wynik i wydruk</translation>
    </message>
    <message>
        <source>Override…</source>
        <translation>Oceń…</translation>
    </message>
    <message>
        <source>Today&apos;s check has passed</source>
        <translation>Dzisiejsza kontrola zaliczona</translation>
    </message>
    <message>
        <source>F&amp;orced manoeuvre (FVC)</source>
        <translation>Manewr &amp;natężony (FVC)</translation>
    </message>
    <message>
        <source>S&amp;low manoeuvre (VC)</source>
        <translation>&amp;Manewr spokojny (VC)</translation>
    </message>
    <message>
        <source>S&amp;yringe check (3 L)</source>
        <translation>&amp;Kontrola strzykawką (3 L)</translation>
    </message>
    <message>
        <source>Post trials in %1</source>
        <translation>Próby po leku za %1</translation>
    </message>
    <message>
        <source>Acceptable and repeatable</source>
        <translation>Próby poprawne i powtarzalne</translation>
    </message>
    <message>
        <source>Sou&amp;nd at the plateau and at 15 s</source>
        <translation>&amp;Sygnał przy plateau i po 15 s</translation>
    </message>
    <message>
        <source>Ma&amp;ximum ventilation (MVV)</source>
        <translation>Maks&amp;ymalna wentylacja (MVV)</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::StationBar</name>
    <message>
        <source>&amp;Station</source>
        <translation>S&amp;tacja</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Urządzenie</translation>
    </message>
    <message>
        <source>&amp;Zero the sensors…</source>
        <translation>&amp;Zeruj czujniki…</translation>
    </message>
    <message>
        <source>Calibrate the &amp;flow with a syringe…</source>
        <translation>Kalibruj &amp;przepływ strzykawką…</translation>
    </message>
    <message>
        <source>Calibrate the &amp;pressure…</source>
        <translation>Kalibruj &amp;ciśnienie…</translation>
    </message>
    <message>
        <source>F&amp;orget the calibration…</source>
        <translation>&amp;Usuń kalibrację…</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>Usuń</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Zachowaj</translation>
    </message>
    <message>
        <source>&amp;Simulated subject…</source>
        <translation>&amp;Symulowana osoba…</translation>
    </message>
    <message>
        <source>&amp;Record the traffic to a file…</source>
        <translation>&amp;Rejestruj transmisję do pliku…</translation>
    </message>
    <message>
        <source>Simulator</source>
        <translation>Symulator</translation>
    </message>
    <message>
        <source>Replay of %1</source>
        <translation>Odtworzenie %1</translation>
    </message>
    <message>
        <source>Another port or address…</source>
        <translation>Inny port lub adres…</translation>
    </message>
    <message>
        <source>Replay recorded traffic…</source>
        <translation>Odtwórz zapisaną transmisję…</translation>
    </message>
    <message>
        <source>Replay recorded traffic</source>
        <translation>Odtwórz zapisaną transmisję</translation>
    </message>
    <message>
        <source>Record the traffic</source>
        <translation>Rejestruj transmisję</translation>
    </message>
    <message>
        <source>That file is being replayed. Choose another.</source>
        <translation>Ten plik jest właśnie odtwarzany. Wybierz inny.</translation>
    </message>
    <message>
        <source>The measurement was not finished. The calibration is unchanged.</source>
        <translation>Pomiaru nie ukończono. Kalibracja pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>%1 The calibration is unchanged.</source>
        <translation>%1 Kalibracja pozostaje bez zmian.</translation>
    </message>
    <message>
        <source>Zeroed. The sensors were off by %1 kPa and %2 L/s.</source>
        <translation>Wyzerowano. Odchyłki czujników wynosiły %1 kPa i %2 L/s.</translation>
    </message>
    <message>
        <source>Calibrated. The station read %1 for %2, and its gain is now %3.</source>
        <translation>Skalibrowano. Stacja odczytała %1 przy wzorcu %2, a jej wzmocnienie wynosi teraz %3.</translation>
    </message>
    <message>
        <source>Zeroed at %1.</source>
        <translation>Wyzerowano o %1.</translation>
    </message>
    <message>
        <source>Not zeroed today.</source>
        <translation>Dziś nie zerowano.</translation>
    </message>
    <message>
        <source>Flow calibrated %1.</source>
        <translation>Kalibracja przepływu: %1.</translation>
    </message>
    <message>
        <source>Pressure calibrated %1.</source>
        <translation>Kalibracja ciśnienia: %1.</translation>
    </message>
    <message>
        <source>Link to the station</source>
        <translation>Łącze ze stacją</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Wył.</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Wł.</translation>
    </message>
    <message>
        <source>&amp;Check with a known resistor…</source>
        <translation>Kontrola oporem &amp;wzorcowym…</translation>
    </message>
    <message>
        <source>&amp;Log of the resistor checks…</source>
        <translation>&amp;Dziennik kontroli oporem…</translation>
    </message>
    <message>
        <source>Go back to this station&apos;s own zeros and gains, and forget its timing?</source>
        <translation>Wrócić do własnych zer i wzmocnień tej stacji i usunąć zmierzone opóźnienia?</translation>
    </message>
    <message>
        <source>It plays a slow commercial shutter.</source>
        <translation>Odgrywa powolny przerywacz komercyjny.</translation>
    </message>
    <message>
        <source>Resistor check failed %1.</source>
        <translation>Kontrola oporem niezaliczona %1.</translation>
    </message>
    <message>
        <source>Resistor check passed %1.</source>
        <translation>Kontrola oporem zaliczona %1.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::SubjectBar</name>
    <message>
        <source>Where the next recording is stored</source>
        <translation>Gdzie trafi następny zapis</translation>
    </message>
    <message>
        <source>Unassigned</source>
        <translation>Nieprzypisane</translation>
    </message>
    <message>
        <source>Choose a patient or a study code.</source>
        <translation>Wybierz pacjenta lub kod uczestnika.</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Ur. %1</translation>
    </message>
    <message>
        <source>Height not given</source>
        <translation>Nie podano wzrostu</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>As a new experiment</source>
        <translation>Jako nowy eksperyment</translation>
    </message>
    <message>
        <source>A new test</source>
        <translation>Nowe badanie</translation>
    </message>
    <message>
        <source>Add to that of %1</source>
        <translation>Do eksperymentu z %1</translation>
    </message>
    <message>
        <source>Pre, in the test of %1</source>
        <translation>Przed lekiem, badanie z %1</translation>
    </message>
    <message>
        <source>After the drug, to %1</source>
        <translation>Po leku, eksperyment z %1</translation>
    </message>
    <message>
        <source>Post, in the test of %1</source>
        <translation>Po leku, badanie z %1</translation>
    </message>
    <message>
        <source>Another patient is open. This recording stays with the one named here.</source>
        <translation>Otwarto innego pacjenta. Ten zapis trafi do osoby wskazanej tutaj.</translation>
    </message>
    <message>
        <source>Once the patient has a test today, further recordings can join it, before or after a bronchodilator.</source>
        <translation>Gdy pacjent ma już dziś badanie, można do niego dołączać kolejne zapisy, przed lekiem rozszerzającym oskrzela lub po nim.</translation>
    </message>
    <message>
        <source>Who is being tested?</source>
        <translation>Kto jest badany?</translation>
    </message>
    <message>
        <source>No patient chosen</source>
        <translation>Nie wybrano pacjenta</translation>
    </message>
    <message>
        <source>Record a bronchodilator, and start its wait</source>
        <translation>Zapisz podanie leku rozkurczowego i zacznij odliczanie</translation>
    </message>
    <message>
        <source>%1 has %2 left to wait after %3. A trial now may miss a response.</source>
        <translation>%1: do końca oczekiwania zostało %2 (%3). Próba wykonana teraz może nie wykazać odpowiedzi na lek.</translation>
    </message>
    <message>
        <source>Record now</source>
        <translation>Wykonaj teraz</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Poczekaj</translation>
    </message>
    <message>
        <source>%1 has had %2, but this trial would be stored as before the bronchodilator.</source>
        <translation>%1: podano już lek (%2), a ta próba zostałaby zapisana jako wykonana przed lekiem.</translation>
    </message>
    <message>
        <source>Record it as pre</source>
        <translation>Zapisz jako przed lekiem</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anuluj</translation>
    </message>
    <message>
        <source>&amp;Bronchodilator…</source>
        <translation>Podanie &amp;leku…</translation>
    </message>
    <message>
        <source>Pa&amp;tient…</source>
        <translation>Pacjen&amp;t…</translation>
    </message>
    <message>
        <source>%1 is in a bronchial challenge. A recording here would be stored as their usual lung function. Measure it in the challenge, or end that first.</source>
        <translation>%1 jest w trakcie próby prowokacyjnej. Zapis wykonany tutaj zostałby uznany za zwykłą czynność płuc. Wykonaj pomiar w próbie albo najpierw ją zakończ.</translation>
    </message>
    <message>
        <source>Go to the challenge</source>
        <translation>Przejdź do próby</translation>
    </message>
    <message>
        <source>%1 has had a bronchial challenge today, whose agent or bronchodilator may still act. This recording would be stored as their usual lung function, and enter their trend.</source>
        <translation>%1: dziś wykonano próbę prowokacyjną, a jej czynnik lub lek rozszerzający oskrzela mogą jeszcze działać. Ten zapis zostałby uznany za zwykłą czynność płuc i trafił do trendu.</translation>
    </message>
    <message>
        <source>Record it all the same</source>
        <translation>Mimo to wykonaj zapis</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::TestHeading</name>
    <message>
        <source>Save the report as PDF</source>
        <translation>Zapisz raport jako PDF</translation>
    </message>
    <message>
        <source>Preview and print the report</source>
        <translation>Podgląd i druk raportu</translation>
    </message>
    <message>
        <source>Run spirometry now</source>
        <translation>Wykonaj teraz spirometrię</translation>
    </message>
    <message>
        <source>Birth date not known</source>
        <translation>Data urodzenia nieznana</translation>
    </message>
    <message>
        <source>Known by a study code only</source>
        <translation>Znany jest tylko kod uczestnika</translation>
    </message>
    <message>
        <source>Born %1</source>
        <translation>Ur. %1</translation>
    </message>
    <message>
        <source>ID %1</source>
        <translation>ID %1</translation>
    </message>
    <message>
        <source>Simulated data</source>
        <translation>Dane symulowane</translation>
    </message>
    <message>
        <source>%1. Sign again to make a new version.</source>
        <translation>%1. Podpisz ponownie, aby utworzyć nową wersję.</translation>
    </message>
    <message>
        <source>Signed</source>
        <translation>Podpisano</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Podpisz…</translation>
    </message>
    <message>
        <source>Version %1, by %2 on %3</source>
        <translation>Wersja %1, podpis: %2, %3</translation>
    </message>
    <message>
        <source>Sign the report (Ctrl+G)</source>
        <translation>Podpisz raport (Ctrl+G)</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Pacjent</translation>
    </message>
    <message>
        <source>&amp;Assign…</source>
        <translation>Przyp&amp;isz…</translation>
    </message>
    <message>
        <source>New test</source>
        <translation>Nowe badanie</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importuj…</translation>
    </message>
    <message>
        <source>PDF…</source>
        <translation>PDF…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Drukuj…</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Badanie</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::TestPane</name>
    <message>
        <source>No tests yet</source>
        <translation>Brak badań</translation>
    </message>
    <message>
        <source>This test cannot be shown</source>
        <translation>Nie można wyświetlić tego badania</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>Z urządzenia %1.</translation>
    </message>
    <message>
        <source>Your role does not see its results.</source>
        <translation>Twoja rola nie daje wglądu w jego wyniki.</translation>
    </message>
    <message>
        <source>Import files…</source>
        <translation>Importuj pliki…</translation>
    </message>
    <message>
        <source>New patient…</source>
        <translation>Nowy pacjent…</translation>
    </message>
    <message>
        <source>Opening the test…</source>
        <translation>Otwieranie badania…</translation>
    </message>
    <message>
        <source>Record one with New test, or drop curves, occlusion recordings or an ndd export on this window.</source>
        <translation>Wybierz Nowe badanie albo upuść na to okno krzywe, zapisy okluzji lub eksport ndd.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::TestTabs</name>
    <message>
        <source>Views of the test</source>
        <translation>Widoki badania</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Wyniki</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Trendy</translation>
    </message>
    <message>
        <source>Monitoring</source>
        <translation>Monitorowanie</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Uwagi</translation>
    </message>
    <message>
        <source>Research aids</source>
        <translation>Narzędzia badawcze</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Uwagi (%1)</translation>
    </message>
    <message>
        <source>Research</source>
        <translation>Badawcze</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::TimelinePane</name>
    <message>
        <source>Visit details…</source>
        <translation>Dane wizyty…</translation>
    </message>
    <message>
        <source>Kind of test</source>
        <translation>Rodzaj badania</translation>
    </message>
    <message>
        <source>The indication, smoking, medication and comment of the selected test&apos;s visit</source>
        <translation>Wskazanie, palenie, leki i komentarz z wizyty, do której należy wybrane badanie</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Oś czasu</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Wszystkie</translation>
    </message>
    <message>
        <source>No tests yet.</source>
        <translation>Brak badań.</translation>
    </message>
    <message>
        <source>No test matches the filter.</source>
        <translation>Żadne badanie nie pasuje do filtra.</translation>
    </message>
    <message>
        <source>signed</source>
        <translation>podpisane</translation>
    </message>
    <message>
        <source>Clinic visit</source>
        <translation>Wizyta</translation>
    </message>
    <message numerus="yes">
        <source>%n tests</source>
        <translation>
            <numerusform>%n badanie</numerusform>
            <numerusform>%n badania</numerusform>
            <numerusform>%n badań</numerusform>
        </translation>
    </message>
    <message>
        <source>latest withdrawn</source>
        <translation>ostatnie wycofane</translation>
    </message>
    <message>
        <source>latest %1</source>
        <translation>ostatnie %1</translation>
    </message>
    <message>
        <source>Click the heading, or press the right arrow, to list them.</source>
        <translation>Kliknij nagłówek albo naciśnij strzałkę w prawo, aby je rozwinąć.</translation>
    </message>
    <message>
        <source>Home, %1</source>
        <translation>Dom, %1</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::UnassignedScreen</name>
    <message>
        <source>Unassigned tests</source>
        <translation>Badania nieprzypisane</translation>
    </message>
    <message>
        <source>Waiting for a patient</source>
        <translation>Czekają na pacjenta</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Brak.</translation>
    </message>
    <message>
        <source>Every test has its patient</source>
        <translation>Każde badanie ma pacjenta</translation>
    </message>
    <message>
        <source>A test whose patient is unknown or doubtful waits here until you assign it.</source>
        <translation>Badanie, którego pacjent jest nieznany lub niepewny, czeka tu na przypisanie.</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::UnitSimulatorWindow</name>
    <message>
        <source>Home unit simulator</source>
        <translation>Symulator aparatu domowego</translation>
    </message>
    <message>
        <source>&amp;Do the tests</source>
        <translation>&amp;Wykonaj badania</translation>
    </message>
    <message>
        <source>Let the clock &amp;lose its time</source>
        <translation>Skasuj czas &amp;zegara</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zamknij</translation>
    </message>
    <message>
        <source>&amp;Upload…</source>
        <translation>&amp;Prześlij…</translation>
    </message>
    <message>
        <source>Received configuration</source>
        <translation>Odebrana konfiguracja</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Pacjent</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Badanie</translation>
    </message>
    <message>
        <source>Spirometry</source>
        <translation>Spirometria</translation>
    </message>
    <message>
        <source>Interrupter</source>
        <translation>Okluzja</translation>
    </message>
    <message>
        <source>An oximeter&apos;s record</source>
        <translation>Zapis pulsoksymetru</translation>
    </message>
    <message>
        <source>Course</source>
        <translation>Przebieg</translation>
    </message>
    <message>
        <source>Stable</source>
        <translation>Stabilny</translation>
    </message>
    <message>
        <source>Slow decline</source>
        <translation>Powolny spadek</translation>
    </message>
    <message>
        <source>Exacerbation</source>
        <translation>Zaostrzenie</translation>
    </message>
    <message>
        <source>Days, with a test on each</source>
        <translation>Liczba dni z badaniem</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Ostatni dzień</translation>
    </message>
    <message>
        <source>Today, by the unit&apos;s clock</source>
        <translation>Dziś, według zegara aparatu</translation>
    </message>
    <message>
        <source>Temperature (°C)</source>
        <translation>Temperatura (°C)</translation>
    </message>
    <message>
        <source>Pressure (kPa)</source>
        <translation>Ciśnienie (kPa)</translation>
    </message>
    <message>
        <source>Tests in memory: %1 of %2. Its clock says %3.</source>
        <translation>Badania w pamięci: %1 z %2. Zegar wskazuje %3.</translation>
    </message>
    <message>
        <source>It has no patients yet: assign some on the Devices screen, and send the configuration.</source>
        <translation>Aparat nie ma jeszcze pacjentów: przypisz ich na ekranie Urządzenia i wyślij konfigurację.</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Data ur.</translation>
    </message>
    <message>
        <source>Sex and height</source>
        <translation>Płeć i wzrost</translation>
    </message>
    <message>
        <source>Somebody whom the archive does not know</source>
        <translation>Osoba spoza archiwum</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Symulowanie…</translation>
    </message>
    <message>
        <source>Upload to the server</source>
        <translation>Prześlij na serwer</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>Prześlij</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Serwer</translation>
    </message>
    <message>
        <source>The unit&apos;s key</source>
        <translation>Klucz aparatu</translation>
    </message>
    <message>
        <source>Start the server under Admin, and issue the key on the Devices screen.</source>
        <translation>Uruchom serwer na ekranie Admin i wydaj klucz na ekranie Urządzenia.</translation>
    </message>
    <message>
        <source>Uploading…</source>
        <translation>Przesyłanie…</translation>
    </message>
</context>
<context>
    <name>pulmo::ui::WaitingBar</name>
    <message>
        <source>Waiting after a bronchodilator</source>
        <translation>Oczekują po leku rozkurczowym</translation>
    </message>
    <message>
        <source>✓ ready</source>
        <translation>✓ można badać</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>jeszcze %1</translation>
    </message>
</context>
</TS>
