#!/usr/bin/env bash
# Refuses any way of writing a file but core/platform/Files.h, since Qt's own ways can miss a full disk.
set -euo pipefail
cd "${1:-$(dirname "$0")/..}"

ways='QSaveFile|QTemporaryFile|QImageWriter|ofstream|\bfstream|std::cout|std::filesystem|\bstdout\b|STDOUT_FILENO'
ways+='|\b(fopen|freopen|fwrite|creat|mkstemp|printf|puts|renameat2?)\(|(::|\.|>)rename\(|QFile::copy|O_(WRONLY|CREAT|TMPFILE)'
ways+='|::(WriteOnly|ReadWrite|Append|NewOnly)\b|set(StandardOutputFile|OutputFileName|FileName)\(|QPdfWriter \w+\([^&]'
ways+='|save(Png|Pdf|Jpg|Bmp)\(|(image|picture|pixmap|grab\(\))\.save\([^&]|VACUUM INTO'

# Memory and the serial port are no files.
harmless='^core/platform/|buffer\.open\(|m_port\.open\('

if grep -rnE --include='*.cpp' --include='*.h' "$ways" app core devices reports | grep -vE "$harmless"; then
    echo "Write files through core/platform/Files.h." >&2
    exit 1
fi
