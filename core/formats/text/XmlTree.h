#pragma once

#include <QString>

#include <vector>

namespace pulmo {

struct XmlElement {
    QString name;
    /// Not Qt's own list, which reserves room even when it is empty.
    std::vector<std::pair<QString, QString>> attributes;
    QString text;
    int line = 0;
    std::vector<XmlElement> children;

    /// Every element at the end of a path such as "Trials/Trial".
    std::vector<const XmlElement*> all(const QString& path) const;
    /// The first of them, or an empty element.
    const XmlElement& at(const QString& path) const;
    QString attribute(const QString& key) const;
};

bool isXml(QStringView start);
/// The name of the first element, without its prefix. Empty if it does not begin within `start`.
QString xmlRootOf(QStringView start);

/// Throws InputError for XML that is ill-formed, cut off or too deep, or that declares entities or the like.
XmlElement parseXml(const QString& text);

} // namespace pulmo
