#include "app/workstation/access/SignInPage.h"

#include "app/workstation/common/Background.h"
#include "app/workstation/forms/Fields.h"
#include "core/archive/ServerAddress.h"
#include "core/clinic/access/Accounts.h"

#include <QCheckBox>
#include <QTimer>
#include <QUrl>
#include <QVBoxLayout>

namespace pulmo::ui {

namespace {

/// What the first report needs to know about the clinic.
class ClinicFields {
public:
    ClinicFields(QFormLayout& form, const Settings& stored)
        : m_stored(stored), m_name(newField("firstClinicName", stored.clinicName, Text::tr("As it heads a report"))),
          m_paper(newChoice<Paper>("firstPaper", stored.paper)),
          m_set(newSetChoice("firstReferenceSet", stored.reading.referenceSet))
    {
        form.addRow(newLabel(Text::tr("Set up the clinic"), "title"));
        form.addRow(newLabel(Text::tr("All of this can be changed later under Settings."), "quiet"));
        addField(form, Text::tr("Clinic name"), m_name);
        addField(form, Text::tr("Paper"), m_paper);
        addField(form, Text::tr("Reference set"), m_set);
        form.addItem(new QSpacerItem(0, 14));
    }

    void saveTo(Clinic& clinic) const
    {
        Settings settings = m_stored;
        settings.clinicName = m_name->text().simplified();
        settings.paper = choiceIn<Paper>(m_paper).value_or(m_stored.paper);
        settings.reading.referenceSet = m_set->currentData().toString();
        if (settings != m_stored) {
            clinic.saveSettings(settings, m_stored);
        }
    }

private:
    Settings m_stored;
    QLineEdit* m_name;
    QComboBox* m_paper;
    QComboBox* m_set;
};

class SignInPage final : public QWidget {
public:
    SignInPage(Authenticator& authenticator, std::function<void(const SessionToken&)> admit)
        : m_address(authenticator.archiveAddress()), m_admit(std::move(admit)),
          m_isFirst(authenticator.needsFirstAccount())
    {
        auto* column = new QWidget;
        column->setFixedWidth(m_isFirst ? 520 : 420);
        auto* form = new QFormLayout(column);
        form->setSpacing(10);
        QLabel* hint = newParagraph("signInHint", "quiet");
        hint->setText(m_isFirst
                          ? Text::tr("It holds all the staff roles, and can add the others' accounts. Whoever can read "
                                     "the archive itself can read all of it, with or without a password.")
                          : authenticator.archivePath());
        if (m_isFirst) {
            m_clinicFields.emplace(*form, Clinic(m_address, Opening::Again).settings());
        }
        form->addRow(newLabel(m_isFirst ? Text::tr("Create the first account") : Text::tr("Sign in"), "title"));
        hint->setMinimumHeight(m_isFirst ? 50 : 34);
        hint->setAlignment(Qt::AlignTop);
        form->addRow(hint);
        addField(*form, Text::tr("User name"), m_login);
        if (m_isFirst) {
            addField(*form, Text::tr("Full name"),
                     m_name = newField("fullName", {}, Text::tr("As it stands under a signed report")));
            m_password = addNewPassword(*form, Text::tr("Password"));
        } else {
            QLineEdit* field = newPasswordField("password");
            addField(*form, Text::tr("Password"), field);
            m_password = [field] {
                QString typed = field->text();
                field->clear();
                return typed;
            };
        }
        QPushButton* enter = newAction(
            m_isFirst ? Text::tr("Create it and sign in") : Text::tr("Sign in"), "signIn", [this] { signIn(); }, {},
            "primary");
        form->addRow(QString(), enter);
        if (authenticator.offersDemo()) {
            form->addRow(QString(), newAction(Text::tr("Enter as the demo user"), "enterDemo", [this] {
                             admitLater(Authenticator(m_address, Opening::Again).enterDemo());
                         }));
        }
        form->addRow(m_error);
        m_error->setMinimumHeight(50);
        m_error->setAlignment(Qt::AlignTop);
        auto* layout = new QVBoxLayout(this);
        layout->addStretch(2);
        layout->addWidget(column, 0, Qt::AlignHCenter);
        layout->addStretch(3);
        const QList<QLineEdit*> fields = findChildren<QLineEdit*>();
        for (QLineEdit* field : fields) {
            // Enter goes on to the next field, so that no empty password is counted as a wrong try.
            connect(field, &QLineEdit::returnPressed, this, [this, enter, isLast = field == fields.last()] {
                if (isLast) {
                    enter->click();
                } else {
                    focusNextChild();
                }
            });
        }
        setFocusProxy(fields.first());
    }

private:
    void signIn()
    {
        try {
            std::optional<SessionToken> sessionToken;
            runInBackground(
                this, Text::tr("Signing in…"),
                [&, login = m_login->text(), name = m_isFirst ? m_name->text() : QString(),
                 password = m_password()](const Progress& /*progress*/) {
                    Authenticator authenticator(m_address, Opening::Again);
                    sessionToken = m_isFirst ? authenticator.createFirstAccount(login, name, password)
                                             : authenticator.signIn(login, password);
                },
                1500);
            if (m_clinicFields) {
                // The account exists now, so a failure here must not keep its owner out.
                guarded(this, [&, &fields = *m_clinicFields] {
                    Clinic clinic(sessionToken.value());
                    fields.saveTo(clinic);
                });
            }
            admitLater(sessionToken.value());
        } catch (const Error& error) {
            m_error->setText(error.message());
        }
    }

    void admitLater(const SessionToken& sessionToken)
    {
        QTimer::singleShot(0, window(), [admit = m_admit, sessionToken] { admit(sessionToken); });
    }

    QString m_address;
    std::function<void(const SessionToken&)> m_admit;
    bool m_isFirst;
    std::optional<ClinicFields> m_clinicFields;
    QLineEdit* m_login = newField("login");
    QLineEdit* m_name = nullptr;
    std::function<QString()> m_password;
    QLabel* m_error = newParagraph("signInError", "error");
};

} // namespace

QWidget* newSignInPage(Authenticator& authenticator, std::function<void(const SessionToken&)> admit)
{
    return new SignInPage(authenticator, std::move(admit));
}

void changePassword(QWidget* parent, Clinic& clinic)
{
    FormDialog dialog(parent, "passwordDialog", Text::tr("Change my password"), Text::tr("Change", "a button"));
    QLineEdit* old = newPasswordField("password");
    addField(dialog.form(), Text::tr("Present password"), old);
    const auto password = addNewPassword(dialog.form(), Text::tr("New password"));
    dialog.run([&] { Accounts(clinic).changeOwnPassword(old->text(), password()); });
}

bool askForServer(QWidget* parent, const QString& known, const QString& why,
                  const std::function<void(const QString&)>& open)
{
    FormDialog dialog(parent, "serverDialog", Text::tr("Open a shared archive"), Text::tr("Connect"));
    if (!why.isEmpty()) {
        dialog.addNote(why, "notice");
    }
    const QString shown = withoutSecrets(known);
    QLineEdit* address = newField("serverAddress", shown, "postgresql://USER@HOST:5432/DATABASE");
    QLineEdit* password = newPasswordField("serverPassword");
    password->setText(passwordIn(known));
    auto* keep = new QCheckBox(Text::tr("Keep the password on this computer"));
    keep->setObjectName("keepPassword");
    addField(dialog.form(), Text::tr("Address"), address);
    addField(dialog.form(), Text::tr("Database password"), password);
    dialog.form().addRow(QString(), keep);
    dialog.addNote(Text::tr("The address is remembered. The password is asked for at each start, unless it is kept in "
                            "PostgreSQL's own file %1, as plain text that only your system account can read.")
                       .arg(passwordFilePath()));
    if (known.isEmpty()) {
        dialog.addNote(Text::tr("An empty database becomes a new archive."));
    } else {
        password->setFocus();
    }
    return dialog.run([&] {
        const QString typed = address->text().trimmed();
        // The known address may also hold the password of a private key.
        QUrl url(typed == shown && password->text() == passwordIn(known) ? known : typed);
        if (!Database::isUrl(typed) || !url.isValid()) {
            throw Error(Text::tr("The address must have the form %1.").arg(address->placeholderText()));
        }
        if (!password->text().isEmpty()) {
            url.setPassword(password->text());
        }
        const QString whole = url.toString(QUrl::FullyEncoded);
        open(whole);
        if (keep->isChecked() && !passwordIn(whole).isEmpty()) {
            keepInPasswordFile(whole);
        }
    });
}

} // namespace pulmo::ui
