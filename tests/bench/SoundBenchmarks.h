#pragma once

void registerSoundBenchmarks();
