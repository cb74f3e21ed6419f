#pragma once

void registerClinicBenchmarks();
