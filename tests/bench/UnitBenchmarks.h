#pragma once

void registerUnitBenchmarks();
