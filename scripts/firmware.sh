#!/usr/bin/env bash
# Builds the reference station's firmware as FOLDER/station.elf and station.hex. Usage: firmware.sh FOLDER [SERIAL]
set -euo pipefail
root=$(realpath "$(dirname "$0")/..")
folder=$1
serial=${2:-AVR-1}

if ! LC_ALL=C grep -qxzE '[A-Za-z0-9._-]{1,20}' < <(printf %s "$serial"); then
    echo "A serial number has up to 20 letters, digits, dots, hyphens and underscores." >&2
    exit 2
fi

mkdir -p "$folder"
avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -DSERIAL_NUMBER="\"$serial\"" -std=c11 -O2 -flto \
    -Wall -Wextra -Wshadow -Wno-missing-field-initializers -Werror -I"$root" \
    "$root"/devices/station/firmware/{,board/}*.c -o "$folder/station.elf"
avr-objcopy -O ihex -j .text -j .data "$folder/station.elf" "$folder/station.hex"
avr-size --format=avr --mcu=atmega328p "$folder/station.elf" | grep -E '^(Program|Data):'
echo "Station $serial: $folder/station.hex"
