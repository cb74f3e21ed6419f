#pragma once

void registerStudyBenchmarks();
