// libFuzzer's entry points. `pulmo_fuzz` lists the targets, and `pulmo_fuzz --target=NAME` fuzzes one or repeats an
// input. With `--seeds=FOLDER` it only writes that target's seeds. With `--analyse`, what is read is analysed too.

#include "tests/fuzz/Targets.h"
#include "tests/support/Shared.h"

#include <QCoreApplication>

#include <cstdio>
#include <random>

using namespace pulmo;

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

namespace {

const fuzz::Target* chosen = nullptr;

QString optionOf(const QString& prefix)
{
    return QCoreApplication::arguments().filter(prefix).value(0).mid(prefix.size());
}

/// Changing single bytes seldom turns a number in text into one that is far larger or smaller.
void replaceNumber(QByteArray& text, std::minstd_rand& random)
{
    static const QByteArrayList edges =
        QByteArray("0 -1 1 1e-9 1e-320 1e-300 1e9 1e19 1e154 1e308 -1e308 255 1799 20000 65536 999999 2147483647 "
                   "-2147483648 4294967296 9223372036854775807 NaN")
            .split(' ');
    const auto inNumber = [](char c) { return (c >= '0' && c <= '9') || c == '.' || c == '-'; };
    // Half of the time near the start or the end, where the headers and the last time are.
    const auto size = static_cast<std::size_t>(text.size());
    const std::size_t near = random() % std::min<std::size_t>(size, 1 + random() % 800);
    const std::size_t place = random() % 2 == 0 ? random() % size : random() % 2 == 0 ? near : size - 1 - near;
    char* first = std::find_if(text.begin() + place, text.end(), inNumber);
    const char* last = std::find_if_not(first, text.end(), inNumber);
    while (first > text.begin() && inNumber(first[-1])) {
        --first;
    }
    const QByteArray& edge = edges[static_cast<qsizetype>(random()) % edges.size()];
    // Fields of a fixed width keep their places.
    text.replace(first - text.begin(),
                 random() % 4 == 0 ? std::min<qsizetype>(edge.size(), text.end() - first) : last - first, edge);
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** arguments)
{
    static const QCoreApplication application(*count, *arguments);
    // qUncompress warns of each damaged input.
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
    if (QCoreApplication::arguments().contains("--analyse")) {
        fuzz::setDepth(fuzz::Depth::Analysis);
    }
    const QString name = optionOf("--target=");
    for (const fuzz::Target& target : fuzz::targets()) {
        chosen = name == target.name ? &target : chosen;
    }
    if (chosen == nullptr) {
        for (const fuzz::Target& target : fuzz::targets()) {
            std::puts(target.name);
        }
        std::exit(name.isEmpty() ? 0 : 2);
    }
    if (const QString folder = optionOf("--seeds="); !folder.isEmpty()) {
        int number = 0;
        for (const QByteArray& seed : chosen->seeds() + fuzz::sharedSeeds(*chosen)) {
            test::writeFile(folder + "/seed-" + QString::number(++number), seed);
        }
        std::exit(0);
    }
    return 0;
}

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed)
{
    std::minstd_rand random(seed);
    if (size == 0 || random() % 3 != 0) {
        return LLVMFuzzerMutate(data, size, room);
    }
    QByteArray text(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size));
    replaceNumber(text, random);
    text.truncate(static_cast<qsizetype>(room));
    std::ranges::copy(text, data);
    return static_cast<std::size_t>(text.size());
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    fuzz::run(*chosen, QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
